cmake_minimum_required(VERSION 3.22)
project(jaya LANGUAGES CXX)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
if(NOT TARGET rookery::rookery)
  find_package(rookery REQUIRED)
endif()

add_library(jaya MODULE jaya.cpp)
target_link_libraries(jaya PRIVATE rookery::rookery)

foreach(program own_sweep own_study)
  add_executable(${program} ${program}.cpp)
  target_link_libraries(${program} PRIVATE rookery::rookery)
endforeach()
