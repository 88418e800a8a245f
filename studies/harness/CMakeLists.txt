# A library for each folder, which links the one before it.
find_package(fmt REQUIRED)
set(below $<BUILD_INTERFACE:fmt::fmt>)
foreach(folder IN ITEMS io statistics study integrators verdicts jobs report run)
  sdpd_add_library(sdpd_${folder} ${folder})
  target_link_libraries(sdpd_${folder} PUBLIC ${below})
  set(below sdpd_${folder})
endforeach()
foreach(folder IN ITEMS study verdicts jobs report run)
  sdpd_favour_build_time(sdpd_${folder})
endforeach()
# Only what reads each frame needs to be fast.
file(GLOB_RECURSE seldom_run CONFIGURE_DEPENDS integrators/*.cpp)
list(FILTER seldom_run EXCLUDE REGEX "(frames|stepper)\\.cpp$")
sdpd_favour_build_time(sdpd_integrators ${seldom_run})

target_link_libraries(sdpd_io PRIVATE Boost::headers libfccp ICU::uc ICU::i18n ZLIB::ZLIB)
# The CSV parser shortens a long file name on purpose.
target_compile_options(sdpd_io PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-stringop-truncation>)
target_link_libraries(sdpd_statistics PRIVATE Boost::headers Eigen3::Eigen)
# These spend little time, in templates that take long to optimise.
sdpd_favour_build_time(sdpd_statistics ${CMAKE_CURRENT_SOURCE_DIR}/statistics/distributions.cpp
                       ${CMAKE_CURRENT_SOURCE_DIR}/statistics/fit.cpp ${CMAKE_CURRENT_SOURCE_DIR}/statistics/wave_fit.cpp)
# GCC 16 sees an uninitialised value inside Boost's inverse of the Gamma function.
target_compile_options(sdpd_statistics PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-error=maybe-uninitialized>)
target_link_libraries(sdpd_study PUBLIC sdpd_engine PRIVATE tomlplusplus::tomlplusplus)
target_link_libraries(sdpd_integrators PRIVATE sdpd_theory)
target_link_libraries(sdpd_jobs PRIVATE Threads::Threads)
target_link_libraries(sdpd_report PRIVATE Boost::headers ICU::uc kainjow nlohmann_json::nlohmann_json)
# In one batch with the JSON library, it would double the compiler's memory.
set_property(SOURCE report/renderings.cpp PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)
file(GLOB templates CONFIGURE_DEPENDS report/templates/*)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${templates})
foreach(template IN LISTS templates)
  file(READ "${template}" text)
  cmake_path(GET template FILENAME name)
  string(MAKE_C_IDENTIFIER "${name}" name)
  string(APPEND report_templates "{\"${name}\", R\"text(${text})text\"},\n")
endforeach()
configure_file(report/report_templates.hpp.in report/report_templates.hpp @ONLY)
target_include_directories(sdpd_report PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/report")
target_link_libraries(sdpd_run PRIVATE tomlplusplus::tomlplusplus sdpd_plugin_header ${CMAKE_DL_LIBS})

string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
string(SHA256 options "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}} ${SDPD_SANITIZE}")
add_custom_target(sdpd_build_info
  COMMAND "${CMAKE_COMMAND}" "-DSOURCE_DIR=${PROJECT_SOURCE_DIR}"
          "-DOUTPUT=${CMAKE_CURRENT_BINARY_DIR}/build_info.cpp" "-DVERSION=${PROJECT_VERSION}"
          "-DCOMPILER=${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}" "-DOPTIONS=${options}"
          -P "${PROJECT_SOURCE_DIR}/cmake/WriteBuildInfo.cmake"
  BYPRODUCTS build_info.cpp COMMENT "Identifying the code" VERBATIM)
target_sources(sdpd_jobs PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/build_info.cpp")
set_property(SOURCE "${CMAKE_CURRENT_BINARY_DIR}/build_info.cpp" PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)

if(SDPD_MPI)
  set(MPI_CXX_SKIP_MPICXX ON CACHE BOOL "Only the C interface of MPI is used")
  find_package(MPI QUIET COMPONENTS CXX)
endif()
if(SDPD_MPI AND MPI_CXX_FOUND)
  target_link_libraries(sdpd_jobs PRIVATE $<LINK_ONLY:MPI::MPI_CXX>)
  list(TRANSFORM MPI_CXX_INCLUDE_DIRS PREPEND -isystem OUTPUT_VARIABLE mpi_headers)
  set_property(SOURCE jobs/messenger.cpp APPEND PROPERTY COMPILE_OPTIONS ${mpi_headers})
  set_property(SOURCE jobs/messenger.cpp PROPERTY COMPILE_DEFINITIONS SDPD_WITH_MPI=1
               ${MPI_CXX_COMPILE_DEFINITIONS})
  set_property(GLOBAL PROPERTY SDPD_MPIEXEC "${MPIEXEC_EXECUTABLE}")
else()
  set_property(SOURCE jobs/messenger.cpp PROPERTY COMPILE_DEFINITIONS SDPD_WITH_MPI=0)
endif()
