find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(hwy 1.0.3 REQUIRED)
find_path(RANDOM123_INCLUDE_DIR Random123/philox.h REQUIRED)

# Shared, so that a plugin and the program that loads it see the same registries.
sdpd_add_library(sdpd_engine "${CMAKE_CURRENT_SOURCE_DIR}" SHARED)
add_library(sdpd::engine ALIAS sdpd_engine)
target_include_directories(sdpd_engine SYSTEM PRIVATE "${RANDOM123_INCLUDE_DIR}")
target_link_libraries(sdpd_engine PUBLIC fmt::fmt PRIVATE Boost::headers hwy::hwy ${CMAKE_DL_LIBS})
# The passes keep vectors in structs, which rules out the sizeless ones of SVE and RISC-V. SSE would
# cost build time and serve only processors from before 2013.
target_compile_definitions(sdpd_engine PRIVATE
  "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SSE4|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")
# Strict ISO mode would forbid fused multiply-adds.
target_compile_options(sdpd_engine PRIVATE -ffp-contract=fast -fno-math-errno)
