option(SDPD_FUZZ "Build the libFuzzer target fuzz-readers (needs Clang)" OFF)
if(NOT SDPD_FUZZ)
  # Compiled all the same, so that it keeps up with the readers.
  add_library(fuzz-readers OBJECT readers.cpp)
  sdpd_favour_build_time(fuzz-readers)
  target_link_libraries(fuzz-readers PRIVATE sdpd_harness)
  return()
endif()

# The sources are compiled anew, with the fuzzer's instrumentation.
set(harness "${PROJECT_SOURCE_DIR}/studies/harness")
file(GLOB sources CONFIGURE_DEPENDS
     "${harness}/tables/*.cpp" "${harness}/statistics/*.cpp" "${harness}/checking/*.cpp")
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
add_executable(fuzz-readers readers.cpp ${sources})
target_include_directories(fuzz-readers PRIVATE "${PROJECT_SOURCE_DIR}")
target_link_libraries(fuzz-readers
  PRIVATE Boost::headers Eigen3::Eigen fmt::fmt nlohmann_json::nlohmann_json)
set(sanitizers -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_compile_options(fuzz-readers PRIVATE ${sanitizers} -O1 -g1 -D_GLIBCXX_ASSERTIONS)
target_link_options(fuzz-readers PRIVATE ${sanitizers})
