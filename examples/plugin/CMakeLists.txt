cmake_minimum_required(VERSION 3.25)
project(mine LANGUAGES CXX)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

find_package(sdpd 0.1 REQUIRED)
add_library(mine MODULE mine.cpp)
target_link_libraries(mine PRIVATE sdpd::engine)

enable_testing()
sdpd_add_tests(SCHEME mine PLUGIN mine STUDIES invariants energy-drift gamma-law)
