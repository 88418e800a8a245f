add_executable(toy-sdpd toy_studies.cpp)
sdpd_favour_build_time(toy-sdpd)
target_link_libraries(toy-sdpd PRIVATE sdpd_cli)

add_library(test_plugin MODULE test_plugin.cpp)
target_link_libraries(test_plugin PRIVATE sdpd::engine sdpd_plugin_header)

get_property(mpiexec GLOBAL PROPERTY SDPD_MPIEXEC)
file(GLOB scripts CONFIGURE_DEPENDS *.bats)
foreach(script IN LISTS scripts)
  cmake_path(GET script STEM name)
  add_test(NAME integration.${name} COMMAND bats --timing --print-output-on-failure "${script}")
  set_tests_properties(integration.${name} PROPERTIES LABELS integration
                       ENVIRONMENT "SDPD_BUILD=${PROJECT_BINARY_DIR};SDPD_MPIEXEC=${mpiexec}")
endforeach()
