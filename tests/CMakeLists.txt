find_package(GTest REQUIRED)
find_package(Boost 1.74 REQUIRED)
include(GoogleTest)

add_custom_target(sdpd_unit_tests)

# For the tests' own headers.
include_directories("${PROJECT_SOURCE_DIR}")

# One GoogleTest program from the files of unit/<area>/, linked with the libraries that follow.
function(sdpd_add_unit_tests area)
  file(GLOB sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/tests/unit/${area}/*.cpp")
  add_executable(test-${area} ${sources})
  add_dependencies(sdpd_unit_tests test-${area})
  sdpd_favour_build_time(test-${area})
  target_link_libraries(test-${area} PRIVATE ${ARGN} Boost::headers GTest::gmock GTest::gtest_main)
  target_compile_definitions(test-${area} PRIVATE SDPD_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  gtest_discover_tests(test-${area} DISCOVERY_MODE PRE_TEST PROPERTIES LABELS unit)
endfunction()

sdpd_add_unit_tests(engine sdpd_protocols sdpd_integrators)
sdpd_add_unit_tests(tables sdpd_io)
sdpd_add_unit_tests(statistics sdpd_verdicts)
sdpd_add_unit_tests(report sdpd_report)
sdpd_add_unit_tests(check sdpd_check)
sdpd_add_unit_tests(run sdpd_run sdpd_protocols)
sdpd_add_unit_tests(cli sdpd_cli)
sdpd_add_unit_tests(studies sdpd_run)
get_property(catalogue GLOBAL PROPERTY SDPD_STUDIES)
sdpd_offer_studies(test-studies ${catalogue})

add_subdirectory(fuzz)
add_subdirectory(faults)
add_subdirectory(benchmarks)
add_subdirectory(integration)

# All but the unit tests, which ./check builds once, with the sanitizers.
add_custom_target(sdpd_test_subjects)
add_dependencies(sdpd_test_subjects sdpd_programs toy-sdpd test_plugin mine self_diffusion
                 plain-dpde blind-dpd fuzz-readers)
if(TARGET bench-passes)
  add_dependencies(sdpd_test_subjects bench-passes bench-ratios)
endif()
