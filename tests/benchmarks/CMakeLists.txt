find_package(benchmark QUIET)
if(NOT benchmark_FOUND)
  return()
endif()
foreach(name IN ITEMS passes ratios)
  add_executable(bench-${name} ${name}.cpp)
  target_link_libraries(bench-${name} PRIVATE sdpd_protocols sdpd_integrators Boost::headers benchmark::benchmark)
  sdpd_favour_build_time(bench-${name})
  # Each kind of benchmark runs once, so that none rots. No time is judged.
  add_test(NAME benchmark.${name} COMMAND bench-${name} --benchmark_repetitions=1 --benchmark_min_time=0
                                          "--benchmark_filter=-^(SCALAR|large-box|walls)")
  set_tests_properties(benchmark.${name} PROPERTIES LABELS integration)
endforeach()
target_compile_definitions(bench-ratios PRIVATE SDPD_BENCHMARKS="${CMAKE_CURRENT_SOURCE_DIR}"
                                                SDPD_EXAMPLE_PLUGIN="$<TARGET_FILE:mine>")
add_dependencies(bench-ratios mine)
