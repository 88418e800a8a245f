option(SDPD_FUZZ "Build the libFuzzer target fuzz-readers (needs Clang)" OFF)
if(NOT SDPD_FUZZ)
  # Compiled all the same, so that it keeps up with the readers.
  add_library(fuzz-readers OBJECT readers.cpp)
  sdpd_favour_build_time(fuzz-readers)
  target_link_libraries(fuzz-readers PRIVATE sdpd_check)
  return()
endif()

# The sources are compiled anew, with the fuzzer's instrumentation.
set(studies "${PROJECT_SOURCE_DIR}/studies")
file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${studies}/harness/io/*.cpp"
     "${studies}/harness/statistics/*.cpp" "${studies}/check/*.cpp")
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(ICU REQUIRED COMPONENTS uc i18n)
find_package(ZLIB REQUIRED)
add_executable(fuzz-readers readers.cpp ${sources})
target_link_libraries(fuzz-readers PRIVATE sdpd_check Boost::headers Eigen3::Eigen libfccp ZLIB::ZLIB
                      ICU::uc ICU::i18n)
set(sanitizers -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_compile_options(fuzz-readers PRIVATE ${sanitizers} -O1 -g1 -D_GLIBCXX_ASSERTIONS)
target_link_options(fuzz-readers PRIVATE ${sanitizers})
