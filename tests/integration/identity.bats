#!/usr/bin/env bats
# Which edits of the source make stored jobs stale.

load helpers

# Prints the engine's digest and that of the protocol "piston", for the copy in ./source.
identities() {
  cmake -DSOURCE_DIR="$PWD/source" -DOUTPUT="$PWD/info.cpp" -P source/cmake/WriteBuildInfo.cmake
  grep -oE '"[0-9a-f]{64}", \{\{|"piston", "[0-9a-f]{64}"' info.cpp
}

# Usage: edit_changes FILE COUNT, where COUNT is how many of the two digests change.
edit_changes() {
  identities >before
  echo '// edited' >>"source/$1"
  identities >after
  [[ $(wc -l <after) == 2 && $(diff before after | grep -c '^>') == "$2" ]]
}

@test "the engine and a protocol's own code count, but not analysis, report or command line" {
  mkdir source
  cp -r "$BATS_TEST_DIRNAME"/../../{cmake,engine,studies} source
  edit_changes engine/passes/sweep.cpp 1
  edit_changes studies/harness/jobs/job.cpp 1
  edit_changes studies/protocols/piston/protocol.cpp 1
  edit_changes studies/protocols/piston/protocol.hpp 1
  edit_changes studies/protocols/piston/runs.cpp 0
  edit_changes studies/harness/report/report.cpp 0
  edit_changes studies/cli/run.cpp 0
}
