#!/usr/bin/env bats
# Which edits of the source make stored jobs stale.

load helpers

setup_file() {
  mkdir "$BATS_FILE_TMPDIR/source"
  cp -r "$BATS_TEST_DIRNAME"/../../{cmake,engine,studies} "$BATS_FILE_TMPDIR/source"
}

copy=$BATS_FILE_TMPDIR/source

# Prints "NAME DIGEST FILE" for each protocol, and for what every job depends on.
identities() {
  cmake -DSOURCE_DIR="$copy" -DOUTPUT="$PWD/info.cpp" -P "$copy/cmake/WriteBuildInfo.cmake"
  sed -nE 's|.*"([0-9a-f]{64})", \{$|every-job \1|p; s|^ *\{"(.*)", "(.*)"\},  // |\1 \2 |p' info.cpp
}

# Usage: changed_by FILE... Prints the names whose digests change with an edit of these files.
changed_by() {
  identities >before
  for file in "$@"; do echo '// edited' >>"$copy/$file"; done
  identities | diff before - | awk '$1 == ">" { print $2 }' | xargs
}

@test "every protocol has a digest, which follows the file that defines it" {
  identities >all
  declared=$(grep -rE '^(extern )?const Protocol [a-z_]+( = )?\{' "$copy/studies" | wc -l)
  (($(wc -l <all) == declared + 1))
  # shellcheck disable=SC2046
  [[ $(changed_by $(awk 'NF == 3 { print $3 }' all)) == "$(awk 'NF == 3 { print $1 }' all | xargs)" ]]
}

@test "no protocol's digest follows a message, a reader, a plan, an analysis or a figure" {
  cd "$copy"
  mapfile -t files < <(find studies/{check,cli} studies/harness/{io,verdicts,report,run} -type f
    find studies/{catalogue,protocols} -type f | grep -E '/(study|plan|table|law|criteria|diagnosis|terms|figures|runs)\.cpp$'
    ls studies/harness/study/{keys,lacks,request,validation}.cpp)
  cd "$BATS_TEST_TMPDIR"
  [[ -z $(changed_by "${files[@]}") ]]
}

@test "the engine counts for every job, and a protocol's helpers for that protocol" {
  [[ $(changed_by engine/passes/sweep.cpp) == every-job ]]
  [[ $(changed_by studies/harness/jobs/job.cpp) == every-job ]]
  [[ $(changed_by studies/protocols/piston/protocol.cpp) == "mirrored_wall piston" ]]
  [[ $(changed_by studies/protocols/equilibrium/structure.cpp) == "equilibrium settled" ]]
  [[ $(changed_by studies/catalogue/invariants/moves/sweeps.cpp) == moves ]]
}
