# What makes a full build quicker. Most of a compiler's time goes into the headers that files share.

# Each folder of the runner is one unit.
set_target_properties(rookery_runner PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
get_target_property(sources rookery_runner SOURCES)
foreach(source IN LISTS sources)
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET folder FILENAME group)
  # CMake itself leaves out a file that has its own compile definitions.
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()
# It includes the commit, so its folder would be compiled again after each one.
set_source_files_properties(runner/support/machine.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# No run passes through these folders, which mostly put text together.
foreach(group cli commands exchange report studies)
  set_source_files_properties(${PROJECT_BINARY_DIR}/CMakeFiles/rookery_runner.dir/Unity/unity_${group}_cxx.cxx
                              PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
endforeach()

set(standard_headers <algorithm> <array> <atomic> <cmath> <functional> <memory> <optional> <span> <string>
                     <unordered_map> <vector>)
target_precompile_headers(rookery_core PRIVATE ${standard_headers})
target_precompile_headers(rookery_problems PRIVATE ${standard_headers})
target_precompile_headers(rookery_algorithms PRIVATE ${standard_headers} algorithms/shared/operators.hpp)
