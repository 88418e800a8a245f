# sdpd_add_tests(SCHEME name [PLUGIN target | ENGINE command] [GATE folder] [TIER quick|ci|paper]
#                [STUDIES study...] [OPTIONS argument...])
#
# Registers a test <scheme>.<study>.<tier> for each study, by default all. Its labels are "sdpd",
# the tier and the study. GATE is the folder that `sdpd gate` fills. With ENGINE, the scheme is the
# name that the engine gives itself. OPTIONS go to `sdpd run`. Reports land in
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
                                              TIMEOUT 86400)
  endforeach()
  # The paper's scheme has the shipped baselines, and --against borrows them.
  if(arg_GATE OR NOT ((arg_SCHEME STREQUAL "shardlow" AND NOT arg_ENGINE) OR
                      "--against" IN_LIST arg_OPTIONS))
    _sdpd_say_if_ungated()
  endif()
endfunction()

# Plain `ctest` shows no test's output. So a script that it reads as it starts looks for the
# baselines, and if there are none it says so and adds a disabled test, which the summary lists.
function(_sdpd_say_if_ungated)
  set(folder "")
  set(advice "Name a folder with GATE in sdpd_add_tests(), and fill it with `sdpd gate`.")
  list(FIND arg_OPTIONS --references place)
  if(place GREATER_EQUAL 0)
    math(EXPR value "${place} + 1")
    list(GET arg_OPTIONS ${value} folder)
    list(REMOVE_AT arg_OPTIONS ${place} ${value})
    cmake_path(ABSOLUTE_PATH folder BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    set(advice "To store them:\n  sdpd gate")
    foreach(word IN ITEMS "${folder}" ${arg_STUDIES} --tier ${arg_TIER} ${arg_OPTIONS}
                          --out "${CMAKE_CURRENT_BINARY_DIR}/sdpd-results/gate")
      if(word MATCHES "[^-A-Za-z0-9_./=,]")
        string(REPLACE "'" "'\\''" word "${word}")
        set(word "'${word}'")
      endif()
      string(APPEND advice " ${word}")
    endforeach()
  endif()
  string(MD5 call "${arg_STUDIES} ${arg_TIER} ${arg_SCHEME}")
  set(script "${CMAKE_CURRENT_BINARY_DIR}/sdpd-gate-${call}.cmake")
  string(CONFIGURE [===[
set(folder [==[@folder@]==])
set(rows "")
if(NOT [==[@arg_GATE@]==] STREQUAL "")
  file(MAKE_DIRECTORY "${folder}")
endif()
foreach(study @arg_STUDIES@)
  if(folder AND NOT rows AND EXISTS "${folder}/baselines/${study}.csv")
    # The scheme's cell is followed by that of the tiers, which older files leave empty under --set.
    file(STRINGS "${folder}/baselines/${study}.csv" rows ENCODING UTF-8
         REGEX [==[[,;]"?@arg_SCHEME@(:[^,;]*)?"?[,;]([,;]|("[^"]*|[^,;]*)@arg_TIER@)]==])
  endif()
endforeach()
if(NOT rows)
  message([==[sdpd: @arg_SCHEME@ has no baselines yet at the @arg_TIER@ tier, so only theory judges it, and a change in its results goes unnoticed. @advice@]==])
  add_test([==[@arg_SCHEME@.has-no-baselines-yet.@arg_TIER@]==] true)
  set_tests_properties([==[@arg_SCHEME@.has-no-baselines-yet.@arg_TIER@]==] PROPERTIES
                       DISABLED ON LABELS "sdpd;@arg_TIER@")
endif()
]===] content @ONLY)
  # There is one script, so it names the plugin of the first configuration.
  set(condition 1)
  if(CMAKE_CONFIGURATION_TYPES AND CMAKE_GENERATOR MATCHES "Multi-Config")
    list(GET CMAKE_CONFIGURATION_TYPES 0 first)
    set(condition "$<CONFIG:${first}>")
  endif()
  file(GENERATE OUTPUT "${script}" CONTENT "${content}" CONDITION "${condition}")
  set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES "${script}")
endfunction()
