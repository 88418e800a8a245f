find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(ICU REQUIRED COMPONENTS uc i18n)
find_package(nlohmann_json REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
sdpd_header_library(libfccp csv.h
  REPOSITORY https://github.com/ben-strasser/fast-cpp-csv-parser.git TAG 9bf299c)
sdpd_header_library(kainjow mustache.hpp REPOSITORY https://github.com/kainjow/Mustache.git TAG v4.1)
include(Studies)

# What a plugin with a study includes.
add_library(sdpd_plugin_header INTERFACE)
sdpd_expose(sdpd_plugin_header INTERFACE plugin.hpp)
sdpd_expose(sdpd_plugin_header INTERFACE study.hpp)

# Each library sees the headers of those that it links, and no others.
add_subdirectory(harness)

sdpd_add_library(sdpd_theory theory)
target_link_libraries(sdpd_theory PRIVATE $<LINK_ONLY:sdpd_engine> Boost::headers Random123)
foreach(header IN ITEMS vec3.hpp noise.hpp model/equation_of_state.hpp model/units.hpp)
  sdpd_expose(sdpd_theory PRIVATE ../engine/${header})
endforeach()

sdpd_add_library(sdpd_protocols protocols)
target_link_libraries(sdpd_protocols PUBLIC sdpd_study sdpd_theory)

sdpd_add_library(sdpd_check check)
target_link_libraries(sdpd_check PUBLIC sdpd_report)
# Its time goes into the libraries below it.
target_compile_options(sdpd_check PRIVATE -O1)

sdpd_add_library(sdpd_cli cli)
target_link_libraries(sdpd_cli PUBLIC sdpd_run sdpd_protocols PRIVATE sdpd_check CLI11::CLI11)

# Only what runs at each step or sample needs to be fast.
foreach(folder IN ITEMS cli protocols)
  file(GLOB_RECURSE bookkeeping CONFIGURE_DEPENDS ${folder}/*.cpp)
  list(FILTER bookkeeping EXCLUDE REGEX "/(protocol|structure|thermometers|averages|estimates|probe|lone_pairs)\\.cpp$")
  sdpd_favour_build_time(sdpd_${folder} ${bookkeeping})
endforeach()

# The studies, in the order of the report.
sdpd_add_study(invariants)
# It tries every built-in scheme, whichever is under test.
target_link_libraries(sdpd_study_invariants PRIVATE sdpd_integrators)
sdpd_add_study(energy-drift)
sdpd_add_study(weak-order)
sdpd_add_study(gamma-law)
sdpd_add_study(ideal-consistency)
sdpd_add_study(lj-distributions)
sdpd_add_study(lj-consistency)
sdpd_add_study(viscosity)
sdpd_add_study(transport)
sdpd_add_study(shock-states)
sdpd_add_study(shock-profiles)

get_property(studies GLOBAL PROPERTY SDPD_STUDIES)
sdpd_add_program(sdpd sdpd_main ${studies})
set_property(GLOBAL APPEND PROPERTY SDPD_PROGRAMS sdpd)
get_property(programs GLOBAL PROPERTY SDPD_PROGRAMS)
add_custom_target(sdpd_programs DEPENDS ${programs})
