sdpd_add_library(sdpd_theory)
target_link_libraries(sdpd_theory PUBLIC sdpd_engine PRIVATE Boost::headers)
