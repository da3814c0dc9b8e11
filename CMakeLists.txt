cmake_minimum_required(VERSION 3.22)

# pip shows this only if the build fails. It comes first, since the compiler may be what is missing.
if(SKBUILD)
  execute_process(COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/tools/install-packages.sh --missing pip
                  OUTPUT_VARIABLE missing OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  if(missing)
    message(WARNING "Packages that the build needs are missing. Unless you have your own copies, install them as root:\n"
                    " apt-get install ${missing}")
  endif()
endif()

project(rookery VERSION 0.2.0 LANGUAGES C CXX DESCRIPTION "An experiment runner for optimisation algorithms")

option(ROOKERY_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(ROOKERY_BENCHMARKS "Build the benchmarks, which need pagmo" OFF)
option(ROOKERY_PYTHON_PACKAGE "Build the Python package, which needs nanobind" OFF)
option(ROOKERY_WARNINGS_AS_ERRORS "Stop at any compiler warning" OFF)
option(ROOKERY_FUZZ "Build the libFuzzer targets, which need Clang" OFF)
option(ROOKERY_SANITIZED_TESTS "Also test the code that reads and writes files under ASan and UBSan" OFF)
option(ROOKERY_UNITY_BUILD "Share the parsing of headers among files: a full build is quicker, and one edit dearer" ON)
option(ROOKERY_MPI "Spread sweeps over MPI ranks, if MPI is found" ON)
option(ROOKERY_FETCH_DATA "Fetch the CEC data with pip while configuring" ON)
set(ROOKERY_DATA_DIR "" CACHE PATH "A folder with cec2013/, cec2014/, ..., to use instead of fetching them")

if(NOT CMAKE_BUILD_TYPE AND PROJECT_IS_TOP_LEVEL)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)

if(ROOKERY_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

if(SKBUILD)
  add_compile_options(-ffile-prefix-map=${PROJECT_SOURCE_DIR}/=)  # A wheel holds no path of this machine.
endif()

include(GNUInstallDirs)
include(cmake/Dependencies.cmake)
include(cmake/Targets.cmake)
include(cmake/CecData.cmake)

rookery_layer(core rookery_highway PkgConfig::sleef Boost::headers)
rookery_layer(problems rookery_highway)
rookery_layer(algorithms Boost::headers Eigen3::Eigen)
rookery_layer(runner TBB::tbb HDF5::HDF5 ZLIB::ZLIB Boost::context Boost::program_options fmt::fmt
              tomlplusplus::tomlplusplus nlohmann_json::nlohmann_json)
rookery_layer(api fmt::fmt)

include(cmake/Version.cmake)
rookery_embed(cec_checksums problems/cec/checksums.txt)
rookery_embed(report_style runner/report/style.css)
file(GLOB matlab_files CONFIGURE_DEPENDS matlab/*.m matlab/*/*.m)
rookery_embed(matlab_files ${matlab_files})
file(GLOB studies CONFIGURE_DEPENDS studies/*.toml studies/*.csv)
rookery_embed(studies ${studies})
file(RELATIVE_PATH data_from_library /${CMAKE_INSTALL_LIBDIR} /${CMAKE_INSTALL_DATADIR}/rookery/cec)
set_source_files_properties(problems/cec/data.cpp PROPERTIES COMPILE_DEFINITIONS
                            "ROOKERY_INSTALLED_DATA=\"${data_from_library}\";ROOKERY_BUILD_DATA=\"${rookery_data_folder}\"")

file(RELATIVE_PATH program_from_library /${CMAKE_INSTALL_LIBDIR} /${CMAKE_INSTALL_BINDIR})
set_source_files_properties(runner/external/front_end.cpp PROPERTIES COMPILE_DEFINITIONS
                            "ROOKERY_INSTALLED_PROGRAM=\"${program_from_library}\"")

if(ROOKERY_UNITY_BUILD)
  include(cmake/QuickBuild.cmake)
endif()

# One shared library, so that the program and its plug-ins share one copy, and users need none of its dependencies.
add_library(rookery SHARED)
target_link_libraries(rookery PUBLIC rookery_flags
                      PRIVATE rookery_core rookery_problems rookery_algorithms rookery_runner rookery_api ${CMAKE_DL_LIBS})
target_link_options(rookery PRIVATE LINKER:-Bsymbolic-functions LINKER:--as-needed)
target_include_directories(rookery INTERFACE $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>)
add_library(rookery::rookery ALIAS rookery)

add_executable(rookery_program runner/main.cpp)
set_target_properties(rookery_program PROPERTIES OUTPUT_NAME rookery EXPORT_NAME program)
target_link_libraries(rookery_program PRIVATE rookery rookery_internal)
add_executable(rookery::program ALIAS rookery_program)

if(MPI_C_FOUND)
  add_library(rookery_mpi MODULE runner/execute/mpi_module.cpp)
  target_compile_definitions(rookery_mpi PRIVATE OMPI_SKIP_MPICXX MPICH_SKIP_MPICXX)
  target_link_libraries(rookery_mpi PRIVATE rookery_internal MPI::MPI_C)
  add_dependencies(rookery_program rookery_mpi)
endif()

include(cmake/Install.cmake)

if(ROOKERY_PYTHON_PACKAGE)
  add_subdirectory(python)
endif()
if(SKBUILD)
  include(cmake/Wheel.cmake)
endif()

if(ROOKERY_TESTS OR ROOKERY_BENCHMARKS)
  include(cmake/Peer.cmake)
endif()
if(ROOKERY_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(ROOKERY_BENCHMARKS)
  add_subdirectory(tests/benchmarks)
endif()
