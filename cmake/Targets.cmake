# What every user of the headers needs. Contraction is off so that an FMA happens only where the source asks for one.
# Type-based aliasing is off because GCC 12 miscompiles row expressions with it: where two temporaries share a stack
# slot it drops a store as redundant, then moves a load above the store that is left (seen in csa-fpa on arm64).
add_library(rookery_flags INTERFACE)
target_compile_features(rookery_flags INTERFACE cxx_std_20)
target_compile_options(rookery_flags INTERFACE -ffp-contract=off -fno-math-errno -fno-strict-aliasing -Wno-psabi
                       $<$<CXX_COMPILER_ID:Clang>:-Wno-parentheses-equality>)  # It misfires on fold expressions.

# What the project's own code gets besides.
add_library(rookery_internal INTERFACE)
target_link_libraries(rookery_internal INTERFACE rookery_flags)
target_include_directories(rookery_internal INTERFACE ${PROJECT_SOURCE_DIR})
target_include_directories(rookery_internal SYSTEM INTERFACE ${PROJECT_BINARY_DIR})
target_compile_options(rookery_internal INTERFACE -fno-semantic-interposition -Wall -Wextra -Wpedantic -Wshadow
                       -Wconversion -Wno-sign-conversion $<$<BOOL:${ROOKERY_WARNINGS_AS_ERRORS}>:-Werror>)

# -O3 gains nothing here, where the vector code is explicit, and takes longer to compile.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

# Every source file below a folder, so that a new file needs no line here. Its dependencies follow the folder.
function(rookery_layer folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/(main|mpi_module)\\.cpp$")
  add_library(rookery_${folder} OBJECT ${sources})
  target_link_libraries(rookery_${folder} PRIVATE rookery_internal ${ARGN})
  if(NOT CMAKE_BUILD_TYPE)
    target_compile_options(rookery_${folder} PRIVATE -O2)  # Also inside a project that chose no build type.
  endif()
endfunction()

# Makes "generated/<header>.hpp", in which rookery::generated::style_css is the text of style.css, and so on.
function(rookery_embed header)
  set(definitions "")
  foreach(path IN LISTS ARGN)
    file(READ ${path} text)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
    cmake_path(GET path FILENAME name)
    string(MAKE_C_IDENTIFIER ${name} name)
    string(APPEND definitions "inline constexpr std::string_view ${name} = R\"embedded(${text})embedded\";\n")
  endforeach()
  file(CONFIGURE OUTPUT generated/${header}.hpp @ONLY CONTENT
       "#pragma once\n#include <string_view>\nnamespace rookery::generated {\n@definitions@}\n")
endfunction()
