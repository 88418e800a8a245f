# Run at every build, with SOURCE_DIR, OUTPUT, VERSION, COMPILER and OPTIONS defined.
# It touches OUTPUT only if something in it changed.

set(commit unknown)
if(EXISTS "${SOURCE_DIR}/.git")
  execute_process(COMMAND git describe --always --dirty --abbrev=12 --exclude=*
                  WORKING_DIRECTORY "${SOURCE_DIR}" RESULT_VARIABLE failed
                  OUTPUT_VARIABLE described OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  if(NOT failed)
    set(commit "${described}")
  endif()
endif()

# Protocols live with the studies and may call theory and statistics, so only the command line and
# the report are sure to leave samples alone.
file(GLOB_RECURSE files RELATIVE "${SOURCE_DIR}"
     "${SOURCE_DIR}/engine/*" "${SOURCE_DIR}/studies/*" "${SOURCE_DIR}/cmake/BuildOptions.cmake")
list(FILTER files EXCLUDE REGEX "^studies/(cli|harness/report)/")
list(FILTER files INCLUDE REGEX "/[^./][^/]*\\.(cpp|hpp|h|inc|txt|cmake)$")
set(digests "${COMPILER} ${OPTIONS}")
foreach(file IN LISTS files)
  file(SHA256 "${SOURCE_DIR}/${file}" digest)
  string(APPEND digests " ${file} ${digest}")
endforeach()
string(SHA256 identity "${digests}")

file(CONFIGURE OUTPUT "${OUTPUT}" @ONLY CONTENT [[
#include "studies/harness/build_info.hpp"

const sdpd::BuildInfo& sdpd::build_info() {
  static const BuildInfo info{"@VERSION@", "@commit@", "@COMPILER@", "@identity@"};
  return info;
}
]])
