find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(hwy 1.0.3 REQUIRED)
sdpd_header_library(Random123 philox.h
  REPOSITORY https://github.com/DEShawResearch/random123.git TAG v1.14.0 FOLDER include/Random123)

sdpd_add_library(sdpd_engine "${CMAKE_CURRENT_SOURCE_DIR}")
add_library(sdpd::engine ALIAS sdpd_engine)
target_link_libraries(sdpd_engine PUBLIC $<BUILD_INTERFACE:fmt::fmt>
                      PRIVATE Boost::headers hwy::hwy Random123 ${CMAKE_DL_LIBS})
# Each further target would cost build time: SSE serves only processors from before 2013, and the
# passes use nothing that came after AVX-512. They keep vectors in structs, which rules out the
# sizeless ones of SVE and RISC-V. The fallback is SCALAR with every compiler.
set(targets HWY_AVX3|HWY_AVX2|HWY_NEON|HWY_SCALAR)
if(SDPD_SANITIZE)
  # A sanitizer sees only the code that runs here.
  include(CheckCXXSourceRuns)
  check_cxx_source_runs("int main() { return !__builtin_cpu_supports(\"avx512f\"); }" SDPD_HAS_AVX512)
  if(NOT SDPD_HAS_AVX512)
    string(REPLACE "HWY_AVX3|" "" targets "${targets}")
  endif()
endif()
target_compile_definitions(sdpd_engine PRIVATE HWY_BROKEN_EMU128=1 "HWY_DISABLED_TARGETS=(~(${targets}))")
# GCC otherwise keeps a struct of vectors in memory. Its version 12 also does so for a const one.
target_compile_options(sdpd_engine PRIVATE
  $<$<CXX_COMPILER_ID:GNU>:--param=sra-max-scalarization-size-Ospeed=1024>)
# Strict ISO mode would forbid fused multiply-adds.
target_compile_options(sdpd_engine PRIVATE -ffp-contract=fast)
# For plugins.
target_compile_options(sdpd_engine INTERFACE ${SDPD_VECTOR_MATH})
# Highway compiles each of these once for every instruction set, by including it again.
file(GLOB passes passes/*.cpp)
set_source_files_properties(${passes} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
