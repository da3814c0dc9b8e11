find_package(PkgConfig REQUIRED)
pkg_check_modules(highway REQUIRED IMPORTED_TARGET libhwy>=1.0.3)
pkg_check_modules(sleef REQUIRED IMPORTED_TARGET sleef)
find_package(TBB 2021 REQUIRED)
find_package(HDF5 1.10.7 REQUIRED COMPONENTS C)
find_package(ZLIB REQUIRED)
find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS context program_options)
# Eigen takes a requested version to exclude later major ones, and 3.4.0 refuses a range that spans them.
find_package(Eigen3 REQUIRED NO_MODULE)
if(Eigen3_VERSION VERSION_LESS 3.4)
  message(FATAL_ERROR "Eigen ${Eigen3_VERSION} in ${Eigen3_DIR} is too old. Set Eigen3_DIR to Eigen 3.4 or later.")
endif()
find_package(fmt 9 REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
if(ROOKERY_MPI)
  find_package(MPI COMPONENTS C)
endif()

# Kernels are built for AVX-512, AVX2, NEON and the portable fallback. Highway's other targets are switched off by
# keeping only these bits, which also holds for targets that later Highway releases add. Left to itself, Highway
# drops the fallback on arm64, yet its NEON target needs the AES instructions, which some of those CPUs lack.
add_library(rookery_highway INTERFACE)
target_link_libraries(rookery_highway INTERFACE PkgConfig::highway)
target_compile_definitions(rookery_highway INTERFACE HWY_COMPILE_ALL_ATTAINABLE
                           "HWY_DISABLED_TARGETS=(~(HWY_AVX3|HWY_AVX2|HWY_NEON|HWY_EMU128|HWY_SCALAR))")
