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

# The samples of every job depend on these.
file(GLOB_RECURSE files RELATIVE "${SOURCE_DIR}" "${SOURCE_DIR}/engine/*")
list(FILTER files INCLUDE REGEX "/[^./][^/]*\\.(cpp|hpp|h|inc|txt)$")
digest_of(identity "${COMPILER} ${OPTIONS}" ${files} cmake/BuildOptions.cmake
          studies/harness/study/case.cpp studies/harness/jobs/job.cpp)

# Those of one protocol also depend on the file that defines it, and on all that this can call.
set(protocols "")
file(GLOB_RECURSE files RELATIVE "${SOURCE_DIR}" "${SOURCE_DIR}/studies/*.?pp")
foreach(file IN LISTS files)
  file(READ "${SOURCE_DIR}/${file}" text)
  string(REGEX MATCHALL "Protocol [a-z_0-9]+( = )?{[ \n]*(\\.name = )?\"[^\";\\]+\"" definitions
         "${text}")
  if(NOT definitions)
    continue()
  endif()
  sdpd_included_files(reached "${SOURCE_DIR}" WITH_DEFINITIONS SKIP "^engine/" FILES "${file}")
  digest_of(digest "" ${reached})
  foreach(definition IN LISTS definitions)
    string(REGEX MATCH "\".*\"" name "${definition}")
    string(APPEND protocols "{${name}, \"${digest}\"}, ")
  endforeach()
endforeach()

file(CONFIGURE OUTPUT "${OUTPUT}" @ONLY CONTENT [[
#include "studies/harness/jobs/build_info.hpp"

const sdpd::BuildInfo& sdpd::build_info() {
  static const BuildInfo info{"@VERSION@", "@commit@", "@COMPILER@", "@identity@", {@protocols@}};
  return info;
}
]])
