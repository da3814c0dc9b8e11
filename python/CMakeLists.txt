# The Python package. It is laid out in build/python/rookery, so that PYTHONPATH=build/python imports it.
if(ROOKERY_PYTHON AND NOT Python_EXECUTABLE)
  set(Python_EXECUTABLE ${ROOKERY_PYTHON})
endif()
find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir OUTPUT_VARIABLE nanobind_ROOT
                OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
find_package(nanobind CONFIG REQUIRED)

set(package ${PROJECT_BINARY_DIR}/python/rookery)
file(GLOB sources CONFIGURE_DEPENDS binding/*.cpp)
# The stable ABI has no way to set a trace function, with which search.cpp ends a run that will not end.
nanobind_add_module(rookery_python NOMINSIZE NB_SUPPRESS_WARNINGS NB_DOMAIN rookery ${sources})
target_link_libraries(rookery_python PRIVATE rookery rookery_internal fmt::fmt)
set_target_properties(rookery_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY $<1:${package}>)
set_target_properties(nanobind-static PROPERTIES EXPORT_COMPILE_COMMANDS OFF)  # Not ours to lint.

# Links, so that an edit needs no build.
file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/rookery rookery/*.py rookery/*.pyi rookery/py.typed)
file(MAKE_DIRECTORY ${package})
foreach(file IN LISTS files)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/rookery/${file} ${package}/${file} SYMBOLIC COPY_ON_ERROR)
endforeach()
