# Sets rookery_data_folder. The CEC organisers' files carry no licence, so they are not part of this project. They are
# fetched by the script that the Python package uses, which also says where from.

function(rookery_fetch_cec_data folder)
  message(STATUS "Fetching the CEC data (13 MB) with pip")
  execute_process(COMMAND python3 -I ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../python/rookery/_data.py ${folder}
                  RESULT_VARIABLE result ERROR_VARIABLE complaint)
  if(NOT IS_DIRECTORY ${folder})
    if(NOT complaint)
      set(complaint "python3 could not be run: ${result}")
    endif()
    message(WARNING "The build goes on without the CEC suites. Configure again to retry, or set ROOKERY_DATA_DIR.\n"
                    " ${complaint}")
  endif()
endfunction()

if(SKBUILD)
  set(rookery_data_folder "")  # A wheel holds no data, and no path of this machine.
elseif(ROOKERY_DATA_DIR)
  if(NOT IS_DIRECTORY ${ROOKERY_DATA_DIR})
    message(FATAL_ERROR "ROOKERY_DATA_DIR is ${ROOKERY_DATA_DIR}, which is not a folder. Correct it or leave it empty.")
  endif()
  set(rookery_data_folder ${ROOKERY_DATA_DIR})
else()
  set(rookery_data_folder ${PROJECT_BINARY_DIR}/share/rookery/cec)
  if(ROOKERY_FETCH_DATA AND NOT EXISTS ${rookery_data_folder}/cec2021)
    file(REMOVE_RECURSE ${rookery_data_folder})  # An earlier release fetched fewer suites.
    rookery_fetch_cec_data(${rookery_data_folder})
  endif()
endif()
