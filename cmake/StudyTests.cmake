# sdpd_add_tests(SCHEME name [PLUGIN target] [TIER quick|ci|paper] [STUDIES study...]
#                [OPTIONS argument...])
#
# Registers a test <scheme>.<study>.<tier> for each study, by default all. Its labels are "sdpd",
# the tier and the study. OPTIONS go to `sdpd run`. Reports land in sdpd-results/<test name>.
function(sdpd_add_tests)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "SCHEME;PLUGIN;TIER" "STUDIES;OPTIONS")
  if(NOT arg_SCHEME OR arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "usage: sdpd_add_tests(SCHEME name [PLUGIN target] [TIER tier] "
                        "[STUDIES study...] [OPTIONS argument...])")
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
  foreach(study IN LISTS arg_STUDIES)
    set(test "${arg_SCHEME}.${study}.${arg_TIER}")
    add_test(NAME "${test}"
             COMMAND sdpd::sdpd run "${study}" --tier "${arg_TIER}" --scheme "${arg_SCHEME}"
                     --out "${CMAKE_CURRENT_BINARY_DIR}/sdpd-results/${test}" ${arg_OPTIONS})
    set_tests_properties("${test}" PROPERTIES LABELS "sdpd;${arg_TIER};${study}" RUN_SERIAL ON
                                              TIMEOUT 86400)
  endforeach()
endfunction()
