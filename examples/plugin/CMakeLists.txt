cmake_minimum_required(VERSION 3.25)
project(mine LANGUAGES CXX)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

find_package(sdpd 0.1 REQUIRED)
add_library(mine MODULE mine.cpp)
target_link_libraries(mine PRIVATE sdpd::engine)

add_library(self_diffusion MODULE self_diffusion.cpp)
target_link_libraries(self_diffusion PRIVATE sdpd::study)
target_compile_definitions(self_diffusion PRIVATE
                           REFERENCES_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/references")

enable_testing()
sdpd_add_tests(SCHEME mine PLUGIN mine GATE gate STUDIES invariants energy-drift gamma-law)
