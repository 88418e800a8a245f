#!/usr/bin/env bats
# A user's gate: from the first baseline, through a red, to `git bisect run`.

load helpers

changing=(--plugin "${SDPD_BUILD:-}/lib/libtest_plugin.so" --scheme changing)
drift=(energy-drift --set K=10 --set steps=600 "${changing[@]}")

commit() { git add "$@" && git -c user.name=a -c user.email=a@example.org commit --quiet -m "$1"; }

@test "a gate holds only the user's baselines and commit, and never replaces one" {
  git init --quiet .
  echo 1 >code
  commit code
  run -0 toy-sdpd gate my-gate
  says "stored 1 baselines" "--references my-gate"
  [[ $(find my-gate -type f) == my-gate/baselines/stored.csv ]]
  grep ",quick,32,1,$(git rev-parse --short=12 HEAD)," my-gate/baselines/stored.csv
  commit my-gate
  run -0 toy-sdpd gate my-gate
  says "kept its 1 baselines"
  echo 2 >code
  toy-sdpd gate my-gate --tier ci
  toy-sdpd gate my-gate --set K=20
  grep ',ci quick,32,1,[0-9a-f]*,' my-gate/baselines/stored.csv
  grep ',quick/K=20,32,1,[0-9a-f]*-dirty,' my-gate/baselines/stored.csv
  run -2 toy-sdpd gate stored
  says "Name the folder first"
  run -3 toy-sdpd gate empty plain
}

@test "a scheme that drifts more is red at its baselines' steps, though the pilot chooses others" {
  sdpd gate gate "${drift[@]}"
  run -0 sdpd run "${drift[@]}" --references gate
  checks_are sdpd-results 'select(.quantity == "drift_rate" and .kind == "baseline") | .verdict' pass
  TEST_PLUGIN=hot run -1 sdpd run "${drift[@]}" --references gate --out worse
  says "fail: energy-drift/stable_step" "the stable step has shrunk from"
  checks_are worse 'select(.quantity == "drift_rate" and .kind == "baseline") | .verdict' fail
  [[ $output != *"baseline update"* && $output != *error:* ]]
  TEST_PLUGIN=fragile run -1 sdpd run "${drift[@]}" --references gate --out fragile
  says "fail: energy-drift/stable_step" "now blows up" "too late for the pilot"
}

@test "an outside engine gets baselines" {
  own=(--set steps=4 --set thermo_every=2 --engine "$BATS_TEST_DIRNAME/simulate-as-engine")
  paper_row 1000
  toy-sdpd gate refs stored "${own[@]}"
  run -0 toy-sdpd run stored "${own[@]}" --references refs
  checks_are sdpd-results 'select(.kind == "baseline") | .verdict' pass
}

@test "--bisect skips a commit that gives no verdict" {
  run -0 toy-sdpd run plain --bisect
  run -1 toy-sdpd run plain --bisect --set dt=30
  run -125 toy-sdpd run plain --bisect --plugin absent.so
  run -125 toy-sdpd run plain --bisect --scheme isothermal
}

@test "baseline update --dry-run forecasts, and writes nothing" {
  run -0 toy-sdpd baseline update --dry-run
  says "replica=39" "40 jobs, 40 to run"
  [[ ! -e sdpd-results && $(jobs_started) == 0 ]]
  run -2 toy-sdpd baseline update --dry-run --write
}
