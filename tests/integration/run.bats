#!/usr/bin/env bats
# Verdicts, references and baselines.

load helpers

@test "a run passes against all three kinds of reference and writes its report" {
  make_references
  run -0 toy-sdpd run stored --references refs
  checks_are sdpd-results '.kind + ":" + .verdict' \
    "theory:pass paper:pass baseline:pass theory:pass"
  ls sdpd-results/{junit.xml,summary.md,README.md,index.html}
}

@test "a report of older results gets today's names, unless the run had references of its own" {
  mkdir old own
  jq '.figures = [] | .checks |= map(select(.claim == "D5") | .name = "stale" | del(.against))' \
    "$BATS_TEST_DIRNAME/../../reports/results.json" >old/results.json
  jq '.checks[].rerun_command += " --references mine"' old/results.json >own/results.json
  sdpd report old own
  grep -q 'ratio of the drift rates.*(our bound)' old/summary.md
  grep -q stale own/summary.md
}

@test "the checks are the same for any number of threads, and differ with the seed" {
  toy-sdpd run plain --threads 1 --out one
  toy-sdpd run plain --threads 5 --out five
  toy-sdpd run plain --seed 2 --out other
  same_checks one five
  [[ $(jq '.checks[0].value' one/results.json) != $(jq '.checks[0].value' other/results.json) ]]
}

@test "studies share equal jobs" {
  make_references
  toy-sdpd run --references refs
  [[ $(jobs_started) == 16 ]]
}

@test "a failure exits 1 with a command that gives the same checks" {
  make_references
  paper_row 2000
  run -1 toy-sdpd run stored --references refs --seed 7 --out first
  says "fail: stored/temperature/K=10" "reference" "tolerance" "sdpd run stored"
  rerun=$(jq --raw-output '.checks[1].rerun_command' first/results.json)
  run -1 bash -c "toy-$rerun --out second"
  same_checks first second
}

@test "a study's failure is said before the report, with the check that failed first" {
  make_references
  paper_row 2000
  run -1 bash -c 'toy-sdpd run --references refs 2>&1 >/dev/null'
  says "stored: failed, first at stored/temperature/K=10"
  [[ $output != *plain* ]]
}

@test "the instruction set can be chosen" {
  run -2 env SDPD_INSTRUCTIONS=abacus toy-sdpd run plain
  says SDPD_INSTRUCTIONS SCALAR
  SDPD_INSTRUCTIONS=SCALAR toy-sdpd run plain --set steps=4 --set thermo_every=2 || true
  [[ $(jq --raw-output .provenance.instruction_set sdpd-results/results.json) == SCALAR ]]
}

@test "a value on the edge of the tolerance takes every round and exits 3" {
  make_references
  toy-sdpd run stored --references refs --out pilot
  edge=$(jq '.checks[0].value / 1.05' pilot/results.json)
  paper_row "$edge"
  forget_observations
  run -3 toy-sdpd run stored --references refs
  [[ $(jobs_started) == $((32 + 8)) ]]
}

@test "a missing reference is an error" {
  mkdir refs
  run -1 toy-sdpd run stored --references refs
  checks_are sdpd-results .verdict "pass error error pass"
  says "paper/stored.csv" "sdpd baseline update"
}

@test "a job that blows up does not cost the others their verdicts" {
  run -1 toy-sdpd run plain --set dt=0.1,30
  checks_are sdpd-results 'select(.quantity == "temperature") | .verdict' "pass error"
  says "at step" "particle" "smaller dt"
}

@test "--fail-fast starts with the cheapest study and stops there" {
  make_references
  run -1 toy-sdpd run --references refs --set dt=30 --fail-fast
  says "stopped the run before stored"
  [[ $(jobs_started) -le 9 ]]
}

@test "--dry-run lists the jobs and the time, and does none of them" {
  run -0 toy-sdpd run plain --dry-run
  says "replica=7" "8 jobs, 8 to run: expect about"
  [[ ! -e sdpd-results && $(jobs_started) == 0 ]]
  toy-sdpd run plain
  run -0 toy-sdpd run plain --dry-run
  says "8 jobs, 0 to run"
}

@test "baseline update writes only when told, and then simulates nothing more" {
  paper_row 1000
  run -0 toy-sdpd baseline update --references refs
  says "new     temperature" "--write"
  [[ ! -e refs/baselines ]]
  run -0 toy-sdpd baseline update --references refs --write
  says "0 jobs to run, 40 already finished"
  [[ $(grep -c '^temperature' refs/baselines/stored.csv) == 1 ]]
  grep ',shardlow,ci quick,40,1,' refs/baselines/stored.csv
  run -0 toy-sdpd baseline update --references refs
  says "stored.csv: 0 of 1 rows differ"
}

@test "a baseline that blows up is not stored" {
  paper_row 1000
  run -1 toy-sdpd baseline update --references refs --write --set dt=30
  [[ ! -e refs/baselines ]]
}

@test "a changed plugin does not reuse the jobs of the old one" {
  cp "$SDPD_BUILD/lib/libmine.so" .
  mine=(toy-sdpd run plain --plugin libmine.so --scheme mine)
  "${mine[@]}"
  "${mine[@]}"
  [[ $(jobs_started) == 8 ]]
  echo >>libmine.so
  "${mine[@]}"
  [[ $(jobs_started) == 16 ]]
}

@test "a report joins runs of different studies, each with the time of its jobs" {
  make_references
  toy-sdpd run plain --out work
  toy-sdpd report work --out published
  toy-sdpd run stored --references refs --out work
  run -0 toy-sdpd run stored --references refs --out work
  [[ $output != *"  pass  "* ]]
  run -0 toy-sdpd report published work --out published --all
  says "  pass  "
  checks_are published .study "plain stored stored stored stored"
  jq --exit-status '.runs[1].provenance | .reused_jobs == 16 and .study_times[0].job_seconds > 0' \
    published/results.json
}

@test "no command replaces a user's file or another run, and each is refused before the work" {
  mkdir jobs
  echo mine | tee index.html jobs/paper.job
  run -2 toy-sdpd run plain --out . --prune
  says "index.html was not written by sdpd"
  [[ $(jobs_started) == 0 ]]
  mv index.html mine.html
  toy-sdpd run plain --out . --prune
  [[ $(<jobs/paper.job) == mine ]]

  toy-sdpd run plain --seed 2 --out keep
  run -2 toy-sdpd report . --out keep
  says "keep holds the results of" "--seed 2"
  toy-sdpd report . --out joined
  toy-sdpd report . --out joined
  run -1 toy-sdpd run plain --set dt=30 --out red
  run -2 toy-sdpd report red keep --out both
  says "would lose a result of folder 1"
}
