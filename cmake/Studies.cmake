# Gives a target the named studies, and a header offered.hpp that lists them.
function(sdpd_offer_studies target)
  foreach(name IN LISTS ARGN)
    string(REPLACE "-" "_" stem "${name}")
    string(APPEND declarations "namespace ${stem} { extern const Study study; }\n")
    string(APPEND pointers "&${stem}::study, ")
    target_link_libraries(${target} PRIVATE sdpd_study_${stem})
  endforeach()
  configure_file("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/offered.hpp.in" ${target}/offered.hpp @ONLY)
  target_include_directories(${target} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/${target}")
endfunction()

# A program made of one of the functions of studies/cli/programs.hpp and the named studies.
function(sdpd_add_program program main_function)
  add_executable(${program} main.cpp)
  target_compile_definitions(${program} PRIVATE SDPD_MAIN=${main_function})
  sdpd_offer_studies(${program} ${ARGN})
  sdpd_favour_build_time(${program})
  target_link_libraries(${program} PRIVATE sdpd_cli)
endfunction()

# Builds the study in catalogue/<stem>, where the stem is the name with underscores. It defines
# `sdpd::<stem>::study`, and gets the library sdpd_study_<stem>, the program
# sdpd-<name>, a test for each tier and a place in sdpd.
function(sdpd_add_study name)
  string(REPLACE "-" "_" stem "${name}")
  sdpd_add_library(sdpd_study_${stem} catalogue/${stem} STATIC)
  file(GLOB analysis CONFIGURE_DEPENDS catalogue/${stem}/*.cpp)
  list(FILTER analysis EXCLUDE REGEX "/protocol\\.cpp$")
  sdpd_favour_build_time(sdpd_study_${stem} ${analysis})
  target_link_libraries(sdpd_study_${stem} PUBLIC sdpd_protocols)
  set_property(GLOBAL APPEND PROPERTY SDPD_STUDIES ${name})
  sdpd_add_program(sdpd-${name} study_main ${name})
  set_property(GLOBAL APPEND PROPERTY SDPD_PROGRAMS sdpd-${name})
  foreach(tier quick ci paper)
    add_test(NAME ${name}.${tier}
             COMMAND sdpd-${name} --tier ${tier} --out "${PROJECT_BINARY_DIR}/results/${tier}/${name}")
    set_tests_properties(${name}.${tier} PROPERTIES LABELS "${tier};${name}" RUN_SERIAL ON
                                                    TIMEOUT 86400)
  endforeach()
endfunction()
