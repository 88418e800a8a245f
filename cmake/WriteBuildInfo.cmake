# Run at every build, with SOURCE_DIR, OUTPUT, VERSION, COMPILER and OPTIONS defined.
# It touches OUTPUT only if something in it changed.

cmake_minimum_required(VERSION 3.25)
include("${CMAKE_CURRENT_LIST_DIR}/IncludedFiles.cmake")

set(commit unknown)
if(EXISTS "${SOURCE_DIR}/.git")
  execute_process(COMMAND git describe --always --dirty --abbrev=12 --exclude=*
                  WORKING_DIRECTORY "${SOURCE_DIR}" RESULT_VARIABLE failed
                  OUTPUT_VARIABLE described OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  if(NOT failed)
    set(commit "${described}")
  endif()
endif()

function(digest_of result salt)
  foreach(file IN LISTS ARGN)
    file(SHA256 "${SOURCE_DIR}/${file}" digest)
    string(APPEND salt " ${file} ${digest}")
  endforeach()
  string(SHA256 digest "${salt}")
  set(${result} "${digest}" PARENT_SCOPE)
endfunction()

# A digest of these files and of the project's code that they can call. That leaves out the engine,
# which counts for every job, and io/, which only reads files and words messages.
function(digest_of_reach result)
  sdpd_included_files(reached "${SOURCE_DIR}" WITH_DEFINITIONS
                      SKIP "^(engine|studies/harness/io)/" FILES ${ARGN})
  digest_of(digest "" ${reached})
  set(${result} "${digest}" PARENT_SCOPE)
endfunction()

# The samples of every job depend on these.
set(harness studies/harness)
file(GLOB_RECURSE files RELATIVE "${SOURCE_DIR}" "${SOURCE_DIR}/engine/*")
list(FILTER files INCLUDE REGEX "/[^./][^/]*\\.(cpp|hpp|h|inc|txt)$")
digest_of(identity "${COMPILER} ${OPTIONS}" ${files} cmake/BuildOptions.cmake
          ${harness}/integrators/built_in.cpp ${harness}/study/integrator.cpp ${harness}/jobs/job.cpp)
digest_of(outside_driver "" ${harness}/integrators/frames.cpp
          ${harness}/integrators/outside/parameters.cpp ${harness}/integrators/outside/stepper.cpp
          ${harness}/integrators/outside/binary_frames.cpp
          ${harness}/integrators/outside/habits.cpp)
digest_of_reach(plugin_protocols ${harness}/study/protocol.hpp ${harness}/statistics/power_law.hpp
                ${harness}/statistics/series.hpp)

# Those of one protocol also depend on the file that defines it.
set(protocols "")
file(GLOB_RECURSE files RELATIVE "${SOURCE_DIR}" "${SOURCE_DIR}/studies/*.?pp")
foreach(file IN LISTS files)
  file(READ "${SOURCE_DIR}/${file}" text)
  string(REGEX MATCHALL "Protocol [a-z_0-9]+( = )?{[ \n]*(\\.name = )?\"[^\";\\]+\"" definitions
         "${text}")
  if(NOT definitions OR file MATCHES "^${harness}/")
    continue()
  endif()
  digest_of_reach(digest "${file}")
  foreach(definition IN LISTS definitions)
    string(REGEX MATCH "\".*\"" name "${definition}")
    string(APPEND protocols "\n    {${name}, \"${digest}\"},  // ${file}")
  endforeach()
endforeach()

file(GLOB studies "${SOURCE_DIR}/studies/catalogue/*/study.cpp")
list(LENGTH studies study_count)

file(CONFIGURE OUTPUT "${OUTPUT}" @ONLY CONTENT [[
#include "studies/harness/jobs/build_info.hpp"

const sdpd::BuildInfo& sdpd::build_info() {
  static const BuildInfo info{"@VERSION@", "@commit@", "@COMPILER@", "@identity@", {@protocols@
    }, "@plugin_protocols@", "@outside_driver@", @study_count@};
  return info;
}
]])
