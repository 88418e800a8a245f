sdpd_add_library(sdpd_harness)
target_link_libraries(sdpd_harness
  PUBLIC sdpd_engine
  PRIVATE Boost::headers Eigen3::Eigen nlohmann_json::nlohmann_json tomlplusplus::tomlplusplus
          Threads::Threads)

file(GLOB report_sources report/*.cpp)
set_source_files_properties(${report_sources} PROPERTIES COMPILE_OPTIONS -O0)

string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
string(SHA256 options "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}} ${SDPD_SANITIZE}")
add_custom_target(sdpd_build_info
  COMMAND "${CMAKE_COMMAND}" "-DSOURCE_DIR=${PROJECT_SOURCE_DIR}"
          "-DOUTPUT=${CMAKE_CURRENT_BINARY_DIR}/build_info.cpp" "-DVERSION=${PROJECT_VERSION}"
          "-DCOMPILER=${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}" "-DOPTIONS=${options}"
          -P "${PROJECT_SOURCE_DIR}/cmake/WriteBuildInfo.cmake"
  BYPRODUCTS build_info.cpp COMMENT "Identifying the code" VERBATIM)
target_sources(sdpd_harness PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/build_info.cpp")

file(GLOB bookkeeping CONFIGURE_DEPENDS auditing/*.cpp comparing/*.cpp drift/*.cpp
     equilibrium/consistency.cpp judging/*.cpp running/*.cpp settings/*.cpp suite/*.cpp)
set_source_files_properties(${bookkeeping} PROPERTIES COMPILE_OPTIONS -O0)

if(SDPD_MPI)
  set(MPI_CXX_SKIP_MPICXX ON CACHE BOOL "Only the C interface of MPI is used")
  find_package(MPI QUIET COMPONENTS CXX)
endif()
if(SDPD_MPI AND MPI_CXX_FOUND)
  target_link_libraries(sdpd_harness PRIVATE $<LINK_ONLY:MPI::MPI_CXX>)
  list(TRANSFORM MPI_CXX_INCLUDE_DIRS PREPEND -isystem OUTPUT_VARIABLE mpi_headers)
  set_property(SOURCE running/messenger.cpp APPEND PROPERTY COMPILE_OPTIONS ${mpi_headers})
  set_property(SOURCE running/messenger.cpp PROPERTY COMPILE_DEFINITIONS SDPD_WITH_MPI=1
               ${MPI_CXX_COMPILE_DEFINITIONS})
  set_property(GLOBAL PROPERTY SDPD_MPIEXEC "${MPIEXEC_EXECUTABLE}")
else()
  set_property(SOURCE running/messenger.cpp PROPERTY COMPILE_DEFINITIONS SDPD_WITH_MPI=0)
endif()
