sdpd_add_library(sdpd_harness)
target_link_libraries(sdpd_harness
  PUBLIC sdpd_engine
  PRIVATE Boost::headers Eigen3::Eigen nlohmann_json::nlohmann_json tomlplusplus::tomlplusplus
          Threads::Threads)
