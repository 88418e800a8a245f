find_package(GTest REQUIRED)
find_package(Boost 1.74 REQUIRED)
include(GoogleTest)

add_custom_target(sdpd_unit_tests)

# One GoogleTest program from the files of unit/<area>/, linked with the libraries that follow.
function(sdpd_add_unit_tests area)
  file(GLOB sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/tests/unit/${area}/*.cpp")
  if(NOT sources)
    return()
  endif()
  add_executable(test-${area} ${sources})
  add_dependencies(sdpd_unit_tests test-${area})
  sdpd_favour_build_time(test-${area})
  target_link_libraries(test-${area} PRIVATE ${ARGN} Boost::headers GTest::gmock GTest::gtest_main)
  target_compile_definitions(test-${area} PRIVATE SDPD_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  gtest_discover_tests(test-${area} DISCOVERY_MODE PRE_TEST PROPERTIES LABELS unit)
endfunction()

sdpd_add_unit_tests(engine sdpd_harness)

sdpd_add_unit_tests(statistics sdpd_harness)
sdpd_add_unit_tests(tables sdpd_harness)
sdpd_add_unit_tests(checking sdpd_cli)
add_subdirectory(fuzz)

sdpd_add_unit_tests(running sdpd_harness)

sdpd_add_unit_tests(report sdpd_harness)
sdpd_add_unit_tests(shocks sdpd_study_shock_states)
add_subdirectory(benchmarks)
add_subdirectory(integration)
