# What pip installs, as the component "wheel": the Python package, with the library inside it.
add_custom_target(rookery_wheel DEPENDS rookery_python $<TARGET_NAME_IF_EXISTS:rookery_mpi>)
set_target_properties(rookery_python PROPERTIES BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH $ORIGIN/lib
                                                INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS rookery_python LIBRARY DESTINATION rookery COMPONENT wheel)
install(TARGETS rookery LIBRARY DESTINATION rookery/lib COMPONENT wheel)
if(TARGET rookery_mpi)
  install(TARGETS rookery_mpi LIBRARY DESTINATION rookery/lib COMPONENT wheel)
endif()
