find_package(GTest REQUIRED)
include(GoogleTest)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp)
if(NOT TARGET rookery_peer)
  list(FILTER sources EXCLUDE REGEX "/pagmo_test\\.cpp$")
  message(STATUS "pagmo was not found: the tests against it are skipped")
endif()
add_executable(rookery_tests ${sources} support/fixtures.cpp)
target_link_libraries(rookery_tests PRIVATE rookery rookery_internal fmt::fmt GTest::gtest_main HDF5::HDF5
                      nlohmann_json::nlohmann_json $<TARGET_NAME_IF_EXISTS:rookery_peer>)
target_compile_definitions(rookery_tests PRIVATE ROOKERY_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_compile_options(rookery_tests PRIVATE -O1)
gtest_discover_tests(rookery_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES)

# The quick part of the sanitizer run: these files are compiled again, and take the place of the library's copies.
if(ROOKERY_SANITIZED_TESTS)
  file(GLOB checked ../runner/archive/*.cpp ../runner/plan/s[wy]*.cpp ../core/*.cpp)
  add_executable(rookery_sanitized_tests runner/archive_test.cpp runner/sweep_test.cpp support/fixtures.cpp ${checked})
  set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
  target_compile_options(rookery_sanitized_tests PRIVATE -O0 ${sanitizers})
  target_link_options(rookery_sanitized_tests PRIVATE ${sanitizers})
  target_compile_definitions(rookery_sanitized_tests PRIVATE _GLIBCXX_ASSERTIONS)
  target_link_libraries(rookery_sanitized_tests PRIVATE rookery rookery_internal fmt::fmt GTest::gtest_main HDF5::HDF5
                        ZLIB::ZLIB tomlplusplus::tomlplusplus)
  set_target_properties(rookery_sanitized_tests PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
  add_test(NAME sanitized COMMAND rookery_sanitized_tests)
endif()

foreach(edition 1 2)
  add_library(draft_${edition} MODULE support/draft_plugin.cpp)
  target_link_libraries(draft_${edition} PRIVATE rookery)
  target_compile_definitions(draft_${edition} PRIVATE EDITION=${edition})
endforeach()
set_target_properties(draft_2 PROPERTIES EXPORT_COMPILE_COMMANDS OFF)

add_library(replay_bridge MODULE support/replay_bridge.cpp support/fixtures.cpp)
target_link_libraries(replay_bridge PRIVATE rookery rookery_internal fmt::fmt)
target_compile_options(replay_bridge PRIVATE -O1)

add_subdirectory(../examples/plugin examples)
add_subdirectory(fuzz)

# These drive the program as a user does, and check it against Python's packages.
find_program(ROOKERY_PYTHON python3 DOC "A Python with the packages of tests/requirements.txt")
file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.py)
if(NOT ROOKERY_PYTHON_PACKAGE)
  list(FILTER scripts EXCLUDE REGEX "^python/")
endif()
foreach(script IN LISTS scripts)
  add_test(NAME ${script} COMMAND ${ROOKERY_PYTHON} -B -m pytest -q -rs -p no:cacheprovider ${script}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${script} PROPERTIES ENVIRONMENT ROOKERY_BUILD=${PROJECT_BINARY_DIR} TIMEOUT 900 COST 100)
  if(NOT DEFINED ENV{CI})
    set_tests_properties(${script} PROPERTIES SKIP_REGULAR_EXPRESSION "No module named '?(pytest|numpy|h5py|pandas)")
  endif()
endforeach()
