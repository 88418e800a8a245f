find_package(benchmark QUIET)
if(benchmark_FOUND)
  add_executable(bench-passes passes.cpp)
  target_link_libraries(bench-passes PRIVATE sdpd_protocols sdpd_integrators Boost::headers benchmark::benchmark)
endif()

add_executable(bench-targets targets.cpp)
target_link_libraries(bench-targets PRIVATE sdpd_protocols sdpd_integrators)
target_compile_definitions(bench-targets PRIVATE
  SDPD_YARDSTICK="${CMAKE_CURRENT_SOURCE_DIR}/yardstick.in"
  SDPD_EXAMPLE_PLUGIN="$<TARGET_FILE:mine>")
add_dependencies(bench-targets mine)
foreach(program IN ITEMS bench-passes bench-targets)
  if(TARGET ${program})
    sdpd_favour_build_time(${program})
  endif()
endforeach()
