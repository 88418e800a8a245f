find_package(fmt REQUIRED)
find_package(hwy 1.0.3 REQUIRED)
find_path(RANDOM123_INCLUDE_DIR Random123/philox.h REQUIRED)

sdpd_add_library(sdpd_engine)
target_include_directories(sdpd_engine SYSTEM PRIVATE "${RANDOM123_INCLUDE_DIR}")
target_link_libraries(sdpd_engine PUBLIC fmt::fmt PRIVATE hwy::hwy)
