sdpd_add_library(sdpd_cli)
sdpd_favour_build_time(sdpd_cli)
target_link_libraries(sdpd_cli PUBLIC sdpd_harness PRIVATE CLI11::CLI11)
