cmake_minimum_required(VERSION 3.25)
project(sdpd VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Validation suite for energy-conserving Smoothed Dissipative Particle Dynamics")

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(BuildOptions)
include(CTest)
include(HeaderLibraries)

# Programs find their reference data here as they do once installed.
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/share/sdpd")
file(CREATE_LINK "${PROJECT_SOURCE_DIR}/reference_data"
     "${PROJECT_BINARY_DIR}/share/sdpd/reference_data" SYMBOLIC)

add_subdirectory(engine)
add_subdirectory(studies)
if(BUILD_TESTING)
  add_subdirectory(examples)
  add_subdirectory(tests)
endif()

include(Installation)
