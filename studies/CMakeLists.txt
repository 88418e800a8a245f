find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(nlohmann_json REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)
include(Studies)

add_subdirectory(harness)
add_subdirectory(theory)
add_subdirectory(cli)

# The studies, in the order of the report.
sdpd_add_study(shock-states)
sdpd_add_study(shock-profiles)
target_link_libraries(sdpd_study_shock_profiles PUBLIC sdpd_study_shock_states)
sdpd_favour_build_time(sdpd_study_shock_profiles)

get_property(studies GLOBAL PROPERTY SDPD_STUDIES)
sdpd_add_program(sdpd sdpd_command ${studies})
set_property(GLOBAL APPEND PROPERTY SDPD_PROGRAMS sdpd)
get_property(programs GLOBAL PROPERTY SDPD_PROGRAMS)
add_custom_target(sdpd_programs DEPENDS ${programs})
