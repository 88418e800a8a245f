#!/usr/bin/env bats
# A user's gate: from the first baseline, through a red, to `git bisect run`.

load helpers

export TOY_UNPUBLISHED=1
changing=(--plugin "${SDPD_BUILD:-}/lib/libtest_plugin.so" --scheme changing)
drift=(energy-drift --set K=10 --set steps=600 "${changing[@]}")

commit() { git add "$@" && git -c user.name=a -c user.email=a@example.org commit --quiet -m "$1"; }

@test "a gate holds only the user's baselines and commit, and never replaces one" {
  git init --quiet .
  echo 1 >code
  commit code
  run -0 toy-sdpd gate my-gate
  says "stored 1 baselines" "sdpd run --gate my-gate"
  [[ $(find my-gate -type f | sort | xargs) == "my-gate/baselines/stored.csv my-gate/gate.toml" ]]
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

@test "a gate that is damaged in any one way, or called wrongly, gives the same checks or is not green" {
  toy-sdpd gate whole --scheme two-stage --set K=10
  toy-sdpd run --gate whole
  compared() { jq --compact-output '[.checks[] | [.id, .value, .reference, .verdict]]' sdpd-results/results.json; }
  expected=$(compared)
  [[ $expected == *'/baseline"'* ]]
  same_or_not_green() { ! toy-sdpd run "$@" || [[ $(compared) == "$expected" ]]; }
  calls=("--gate gate" "--scheme two-stage --set K=10 --references gate")
  for file in baselines/stored.csv gate.toml; do
    damages=("rm gate/$file" "mv gate/$file gate/${file/./_old.}" "truncate -s 0 gate/$file" "truncate -s -40 gate/$file")
    for line in $(seq "$(wc -l <"whole/$file")"); do damages+=("sed -i ${line}d gate/$file"); done
    for word in two-stage quick K=10 stored temperature; do damages+=("sed -i s/$word/x$word/ gate/$file"); done
    for damage in "${damages[@]}"; do
      echo "$damage"
      rm -rf gate && cp -r whole gate && $damage
      # shellcheck disable=SC2086
      for call in "${calls[@]}"; do same_or_not_green $call; done
    done
  done
  for change in "--scheme strang" "--set lambda=0.25" "--set temperature=300" "--set steps=200" "--tier ci" "--against strang"; do
    # shellcheck disable=SC2086
    run ! toy-sdpd run --gate whole $change
  done
}

@test "a gate that lapses gives the status 3, and says what is missing and why" {
  own=(stored --scheme two-stage --set K=10)
  toy-sdpd gate gate "${own[@]}"
  lapses() {
    run -3 toy-sdpd run "${@:2}"
    says "$1"
    grep -q '<failure' sdpd-results/junit.xml
  }
  lapses "is a new name" stored --scheme strang --references gate
  lapses "is a new setting of the scheme" "${own[@]}" --set lambda=0.25 --references gate
  lapses "is a new setting or tier" "${own[@]}" --set temperature=300 --references gate
  lapses "Name the folder above it" "${own[@]}" --references gate/baselines
  lapses "Was the gate checked in?" --gate absent
  mkdir empty
  lapses "has not filled it" "${own[@]}" --references empty
  sed -i '$d' gate/baselines/stored.csv
  lapses "temperature/K=10 (gate.toml lists baselines that gate/baselines/stored.csv lacks. The likely cause is a lost row" --gate gate
  run -2 toy-sdpd gate gate "${own[@]}"
  says "has lost baselines"
  toy-sdpd baseline update stored --gate gate --scheme two-stage --write
  run -0 toy-sdpd run --gate gate
  rm gate/baselines/stored.csv
  lapses "is a lost file" --gate gate
  sed -i s/two-stage/renamed/ gate/gate.toml
  lapses "is a new name" --gate gate
}

@test "a gate runs from its folder alone, from anywhere, with each study's own settings" {
  cp "$SDPD_BUILD/lib/libtest_plugin.so" mine.so
  toy-sdpd gate gate stored --plugin mine.so --scheme changing --set temperature=300
  toy-sdpd gate gate --plugin mine.so --scheme changing --set K=20 stored plain
  mkdir clone && mv gate mine.so clone
  run -0 toy-sdpd run --gate clone/gate
  checks_are sdpd-results 'select(.kind == "baseline") | .parameters | .K, .temperature' "20 1000 10 300"
  checks_are sdpd-results 'select(.study == "plain") | .parameters.K' 20
  run -0 toy-sdpd run plain --gate clone/gate
}

@test "every tier and setting of a gate is compared, and renewed" {
  own=(stored --scheme two-stage)
  toy-sdpd gate gate --scheme two-stage
  toy-sdpd gate gate "${own[@]}" --set temperature=300
  toy-sdpd gate gate "${own[@]}" --set K=20 --tier ci
  run -0 toy-sdpd run --gate gate --tier ci
  for row in K=20 temperature=300; do
    sed -i -E "/$row/s/thermo_every=10,[0-9.]+/thermo_every=10,1400/" gate/baselines/stored.csv
    run -1 toy-sdpd run --gate gate
    [[ $row == K=20 ]] || run -1 toy-sdpd run "${own[@]}" --references gate
    toy-sdpd baseline update --gate gate --write
    run -0 toy-sdpd run --gate gate
  done
  grep -x 'guards = 4' gate/gate.toml
  run -0 toy-sdpd gate gate stored --scheme strang
  says "sdpd run --gate gate --scheme strang"
}

@test "the gates of each format go on gating" {
  for form in gate gate-with-guards; do
    cp -r "$BATS_TEST_DIRNAME/../formats/1/$form" .
    own=(stored --scheme two-stage --references "$form")
    run -0 toy-sdpd run "${own[@]}"
    checks_are sdpd-results 'select(.kind == "baseline") | .verdict' pass
    toy-sdpd gate "$form" plain --scheme two-stage
    run -0 toy-sdpd run --gate "$form"
    checks_are sdpd-results '.study' "stored stored stored plain"
    sed -i -E 's/thermo_every=10,[0-9.]+/thermo_every=10,1200/' "$form/baselines/stored.csv"
    run -1 toy-sdpd run "${own[@]}"
  done
  # The first gates name a run with the defaults that were typed, and may hold published values.
  cp -r "$BATS_TEST_DIRNAME/../formats/1/gate" typed
  mkdir typed/paper
  sed -i 's|,quick,|,quick/kernel=cubic,|' typed/baselines/stored.csv
  run -0 toy-sdpd gate typed stored --scheme two-stage --set kernel=cubic
  says "kept its 1 baselines"
  grep -x 'guards = 1' typed/gate.toml
  run -3 toy-sdpd run stored --scheme strang --references typed
}

@test "two writers lose no row, and a user's comments and columns stay" {
  toy-sdpd gate gate stored
  sed -i -e '2a# Agreed in May' -e '3s/$/,owner/' -e '4s/$/,"Lab 2, room 7"/' gate/baselines/stored.csv
  for K in 20 30 40; do toy-sdpd gate gate stored --set K=$K --out "jobs-$K" & done
  wait
  toy-sdpd baseline update stored --tier quick --seed 2 --references gate --write
  grep -x '# Agreed in May' gate/baselines/stored.csv
  grep ',quick,32,2,.*,"Lab 2, room 7"$' gate/baselines/stored.csv
  run -0 toy-sdpd run --gate gate
  checks_are sdpd-results 'select(.kind == "baseline") | .parameters.K' "10 20 30 40"
}

@test "gate stores nothing from a run that shows nothing, or with --dry-run" {
  run -2 sdpd gate gate ideal-consistency --set K=10 --set steps=20
  says "shows nothing" "set steps=2000"
  run -0 toy-sdpd gate gate --dry-run
  says "32 jobs, 32 to run"
  [[ ! -e gate ]]
}

@test "a scheme that drifts more is red at its baselines' steps, though the pilot chooses others" {
  sdpd gate gate "${drift[@]}"
  run -0 sdpd run "${drift[@]}" --references gate
  checks_are sdpd-results 'select(.quantity == "drift_rate" and .kind == "baseline") | .verdict' pass
  TEST_PLUGIN=hot run -1 sdpd run "${drift[@]}" --references gate --out worse --fail-fast
  says "fail: energy-drift/stable_step" "the stable step has shrunk from"
  checks_are worse 'select(.quantity == "drift_rate" and .kind == "baseline") | .verdict' fail
  [[ $output != *"baseline update"* && $output != *error:* ]]
  TEST_PLUGIN=fragile run -1 sdpd run "${drift[@]}" --references gate --out fragile --fail-fast
  says "fail: energy-drift/stable_step" "now blows up" "too late for the pilot"
}

@test "an isothermal code has a gate, which guards its temperature at its own step" {
  sdpd gate gate weak-order --scheme isothermal --set dt=0.02 --set steps=600 --set cells=5
  awk -F, -v OFS=, '$1 == "temperature_ratio" { $3 *= 1.1 } 1' gate/baselines/weak-order.csv >hotter
  mv hotter gate/baselines/weak-order.csv
  run -1 sdpd run --gate gate --fail-fast
  checks_are sdpd-results 'select(.kind == "baseline") | .quantity, .verdict == "fail"' \
    "temperature_ratio true reduced_pressure false short_time_diffusion false"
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
  run -125 toy-sdpd run plain --bisect --tier huge
  run -125 toy-sdpd run --bisect --gate absent
  TOY_SIGNAL=6 TOY_SIGNAL_AT=1 run -1 toy-sdpd run plain --bisect --out aborted
  TOY_SIGNAL=9 TOY_SIGNAL_AT=1 run -125 toy-sdpd run plain --bisect --out killed
}

@test "baseline update --dry-run forecasts, and writes nothing" {
  run -0 toy-sdpd baseline update --dry-run
  says "replica=39" "40 jobs, 40 to run"
  [[ ! -e sdpd-results && $(jobs_started) == 0 ]]
  run -2 toy-sdpd baseline update --dry-run --write
}
