# sdpd_add_tests(SCHEME name [PLUGIN target | ENGINE command] [GATE folder] [TIER quick|ci|paper]
#                [STUDIES study...] [OPTIONS argument...])
#
# Registers a test <scheme>.<study>.<tier> for each study, by default all. Its labels are "sdpd",
# the tier and the study. GATE is the folder that `sdpd gate` fills. With ENGINE, the scheme is the
# name that the engine gives itself. GATE and ENGINE are relative to the source folder. OPTIONS go to
# `sdpd run`. A study that does not apply to the code is skipped. Reports land in
# sdpd-results/<test name>.
function(sdpd_add_tests)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "SCHEME;PLUGIN;ENGINE;GATE;TIER" "STUDIES;OPTIONS")
  if(NOT arg_SCHEME OR arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "usage: sdpd_add_tests(SCHEME name [PLUGIN target] [ENGINE command] "
                        "[GATE folder] [TIER tier] [STUDIES study...] [OPTIONS argument...])")
  endif()
  if(NOT arg_TIER)
    set(arg_TIER quick)
  endif()
  if(NOT arg_STUDIES)
    set(arg_STUDIES ${SDPD_STUDIES})
  endif()
  if(arg_PLUGIN)
    list(APPEND arg_OPTIONS --plugin "$<TARGET_FILE:${arg_PLUGIN}>")
  endif()
  if(arg_ENGINE)
    # Anything else is a program that the build makes, or one on the PATH.
    if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/${arg_ENGINE}")
      cmake_path(ABSOLUTE_PATH arg_ENGINE NORMALIZE)
    endif()
    list(APPEND arg_OPTIONS --engine "${arg_ENGINE}")
  else()
    list(APPEND arg_OPTIONS --scheme "${arg_SCHEME}")
  endif()
  if(arg_GATE)
    cmake_path(ABSOLUTE_PATH arg_GATE NORMALIZE)
    list(APPEND arg_OPTIONS --references "${arg_GATE}")
  endif()
  foreach(study IN LISTS arg_STUDIES)
    set(test "${arg_SCHEME}.${study}.${arg_TIER}")
    add_test(NAME "${test}"
             COMMAND sdpd::sdpd run "${study}" --tier "${arg_TIER}" ${arg_OPTIONS}
                     --out "${CMAKE_CURRENT_BINARY_DIR}/sdpd-results/${test}")
    set_tests_properties("${test}" PROPERTIES LABELS "sdpd;${arg_TIER};${study}" RUN_SERIAL ON
                                              TIMEOUT 86400 SKIP_REGULAR_EXPRESSION "No study applies\\.")
  endforeach()
endfunction()
