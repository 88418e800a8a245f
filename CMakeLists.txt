cmake_minimum_required(VERSION 3.25)
project(sdpd VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Validation suite for energy-conserving Smoothed Dissipative Particle Dynamics")

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(BuildOptions)
include(CTest)
include(HeaderLibraries)

# Programs find their reference data and the Python module here as they do once installed.
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/share/sdpd")
foreach(folder IN ITEMS reference_data python)
  file(CREATE_LINK "${PROJECT_SOURCE_DIR}/${folder}" "${PROJECT_BINARY_DIR}/share/sdpd/${folder}"
       SYMBOLIC)
endforeach()

add_subdirectory(engine)
add_subdirectory(studies)
if(BUILD_TESTING)
  add_subdirectory(examples)
  add_subdirectory(tests)
endif()

include(Installation)
