#!/usr/bin/env bats
# Plugins, and the path from a new scheme to `sdpd compare` and `sdpd timestep`.

load helpers

library=${SDPD_BUILD:-}/lib/libtest_plugin.so
plugin=(--plugin "$library")
tiny=(--set cells=5 --set steps=20 --set thermo_every=20)
small_drift=(energy-drift --set K=10 --set steps=600)

# Usage: last_value COLUMN ARGUMENT..., for `sdpd simulate`.
last_value() { sdpd simulate "${tiny[@]}" "${@:2}" | tail -1 | cut -d, -f"$1"; }
holds() { awk "BEGIN { exit !($1) }"; }

@test "a plugin that is missing, foreign, of another version or throwing is refused" {
  run -2 sdpd run --plugin absent.so
  says "absent.so" "no such file"
  echo text >text.so
  run -2 sdpd run --plugin text.so
  says "does not load"
  run -2 sdpd run --plugin "$SDPD_BUILD/lib/libsdpd_engine.so"
  says "no SDPD_PLUGIN block"
  TEST_PLUGIN=version run -2 sdpd run "${plugin[@]}"
  says "built for interface version" "rebuild"
  TEST_PLUGIN=throw run -2 sdpd run "${plugin[@]}"
  says "threw: no licence"
  TEST_PLUGIN=clash run -2 sdpd run "${plugin[@]}"
  says "'shardlow' is taken"
}

@test "a scheme that throws fails the run, with its message" {
  run -1 sdpd run "${small_drift[@]}" "${plugin[@]}" --scheme throwing
  says "'throwing' threw at step 1: out of ideas"
}

@test "a plugin's equation of state gives what the same built-in one does" {
  ours=$(last_value 6 "${plugin[@]}" --set eos=plain-gas)
  # The built-in fluid's sweep has its coefficients in single precision.
  holds "($ours / $(last_value 6) - 1) ^ 2 < 1e-7 ^ 2"
}

@test "a plugin's kernel gives its own density" {
  ours=$(last_value 7 "${plugin[@]}" --set kernel=own-wendland)
  holds "$ours != $(last_value 7) && $ours > 1150 && $ours < 1250"
}

@test "a plugin's kernel and equation of state are held to their own laws" {
  own=(invariants "${plugin[@]}" --scheme strang --set kernel=own-wendland --set eos=plain-gas)
  run -0 sdpd run "${own[@]}" --set smoothing_length=2.2
  own=(equipartition "${own[@]:1}" --set steps=200 --set cells=5 --fail-fast)
  TEST_PLUGIN=slope run -1 sdpd run "${own[@]}" --out slope
  says "fail: equipartition/kernel_gradient_error" "F = −W′/r"
  TEST_PLUGIN=capacity run -1 sdpd run "${own[@]}" --out capacity
  says "fail: equipartition/heat_capacity_error"
  TEST_PLUGIN=pressure run -1 sdpd run shock-states "${plugin[@]}" --set eos=plain-gas --out pressure
  says "error: shock-states/plan" "eos=plain-gas is most likely broken"
}

@test "studies choose by a fluid's properties, and count what they skip" {
  run -3 sdpd run gamma-law "${plugin[@]}" --set eos=plain-gas --set K=10 "${tiny[@]}"
  grep -q gamma-law/energy_skewness sdpd-results/results.json
  run -0 sdpd run weak-order equipartition "${plugin[@]}" --set body_force=1 --set steps=200 --all
  says "Not applicable: weak-order" "skipped: 1 study" "a fluid that is left alone"
  jq --exit-status '.skipped[0].study == "weak-order"' sdpd-results/results.json
  run -2 sdpd run weak-order --set body_force=1
}

@test "a plugin's study is listed, judged and sharded, and a scheme's parameter is set" {
  run -0 sdpd list "${plugin[@]}"
  says "equipartition"
  own=(equipartition "${plugin[@]}" --scheme heating --set steps=200)
  run -0 sdpd run "${own[@]}"
  run -1 sdpd run "${own[@]}" --set rate=0.1
  says "fail: equipartition/kinetic_temperature" "heating:rate=0.1"
  for n in 1 2; do sdpd run "${own[@]}" --set rate=0.1 --shard $n/2 --out shard-$n; done
  run -1 sdpd report shard-1 shard-2 "${plugin[@]}" --out joined
  same_checks sdpd-results joined
  run -2 sdpd run "${own[@]}" --set rate=-1
  says "rate must not be negative"
  TEST_PLUGIN=study run -2 sdpd list "${plugin[@]}"
  says "'equipartition' needs" "a tolerance"
}

@test "a plugin's study whose particles never move is inconclusive" {
  run -3 sdpd run equipartition "${plugin[@]}" --scheme still --set steps=200
  says "the particles never left their places"
}

@test "a study of averages has scans, a figure and baselines" {
  own=(equipartition "${plugin[@]}" --set steps=200 --set "K=10,50" --references refs)
  mkdir refs
  run -3 sdpd run "${own[@]}" --all
  says "none is stored yet"
  grep -q 'K=50' sdpd-results/figures/equipartition-kinetic_temperature.svg
  sdpd baseline update "${own[@]}" --tier quick --write
  run -0 sdpd run "${own[@]}"
  checks_are sdpd-results '.parameters.K, .kind' "10 theory 10 baseline 50 theory 50 baseline"
}

@test "the example's study of self-diffusion is gated by its own baselines" {
  own=(self-diffusion --plugin "$SDPD_BUILD/lib/libself_diffusion.so")
  run -0 sdpd run "${own[@]}"
  checks_are sdpd-results '.kind, .verdict' "baseline pass baseline pass baseline pass"
  [[ -s sdpd-results/figures/self-diffusion.svg ]]
  cp -r "$BATS_TEST_DIRNAME/../../examples/plugin/references" doubled
  awk -F, -v OFS=, '$1 == "diffusion" { $3 *= 2 } 1' doubled/baselines/self-diffusion.csv >changed
  mv changed doubled/baselines/self-diffusion.csv
  run -1 sdpd run "${own[@]}" --references doubled
  run -3 sdpd run "${own[@]}" --set K=20 --set steps=200
  says "diffusion is " "m²/s, which no reference judges"
}

@test "a kernel that a scheme widens is not cut off" {
  box=(--set cells=6 --set dt=0.1)
  [[ $(last_value 7 "${box[@]}" "${plugin[@]}" --scheme wide) == $(last_value 7 "${box[@]}" --set smoothing_length=3) ]]
  run -0 sdpd run equipartition "${plugin[@]}" --scheme wide --set steps=200
}

@test "the drift study finds the law of a scheme that cools" {
  run -0 sdpd run "${small_drift[@]}" "${plugin[@]}" --scheme cooling --all
  says "the scheme cooling has none" "the rates are slopes alone"
  checks_are sdpd-results 'select(.quantity | IN("drift_exponent", "shared_steps_exponent")) | [.kind, (.value * 1e6 | round), .verdict][]' \
    "theory 2000000 pass paper 2000000 differs"
  grep -q cooling sdpd-results/index.html
}

@test "the drift study says so where there is no drift" {
  run -0 sdpd run "${small_drift[@]}" "${plugin[@]}" --scheme exact
  says "the scheme has no drift"
}

@test "a run that never moves is inconclusive, and its report ends with the same status" {
  run -3 sdpd run "${small_drift[@]}" "${plugin[@]}" --scheme still
  says "never left their places"
  checks_are sdpd-results 'select(.verdict != "inconclusive")' ""
  run -3 sdpd report sdpd-results
}

@test "the drift study keeps an explicit scheme clear of its instability" {
  run -0 sdpd run "${small_drift[@]}" --scheme ser
  says "no power law is fitted" "is below"
  checks_are sdpd-results 'select(.quantity == "drift_rate") | .parameters.dt < 0.04' "true true true true"
}

@test "a blow-up is a finding at a step that the program chose, and an error at the user's" {
  fragile=("${plugin[@]}" --scheme fragile)
  run -0 sdpd run energy-drift --set K=10 --set steps=3000 "${fragile[@]}"
  says "the steps from 0.35 on are left out as unstable" "too late for the pilot"
  run -1 sdpd run "${small_drift[@]}" "${fragile[@]}" --set dt=0.2,0.4
  sdpd timestep "${fragile[@]}" --set steps=100 --budget 5% --accuracy 10%,viscosity=none --json >step.json
  jq --exit-status '.dt <= 0.3 and .limited_by == "stability" and (.notes[0] | test("too late"))' step.json
}

@test "compare tells a worse scheme, and cannot tell a run from itself" {
  sdpd run energy-drift --set K=10 --set steps=3000 --set dt=0.15,0.3 --scheme strang --out a >a.log
  sdpd run "${small_drift[@]}" --set dt=0.15,0.3 "${plugin[@]}" --scheme cooling --out b
  sdpd run energy-drift --set K=10 --set steps=2000 --scheme projection --out p
  run -0 sdpd compare a p
  says "The drift laws are not compared" "Give each --set dt=0.15,0.3"
  [[ $output != *"drift exponent"* ]]
  sdpd compare a b p --json >ranking.json
  jq --exit-status '.ranking[] | select(.scheme == "projection") | .limited_by == "viscosity"' ranking.json
  sdpd compare a b p --accuracy viscosity=none --json >ranking.json
  jq --exit-status '.ranking[0] | .scheme == "projection" and .dt < 0.6 and .limited_by != "stability"' ranking.json
  grep -q 'C: projection' sdpd-comparison/error-against-cost.svg
  run -0 sdpd compare a b
  grep -E '^ *drift exponent K=10 .* worse$' <<<"$output"
  law=$(grep -o 'rate = .* from 0.15 to 0.3, .*' a.log)
  says "CPU ms a unit of time" "A: strang   $law" "B: cooling"
  grep -qF "$law" a/index.html
  grep -q 'B: cooling' sdpd-comparison/drift-comparison.svg
  grep -q 'A: strang, exponent [0-9]' sdpd-comparison/drift-comparison.svg
  grep -q 'printed, K = 10' a/figures/figure-1-energy-drift.csv
  run -0 sdpd compare --label before a b --label "<b>, it's"
  says "A: before (a)"
  grep -qF "B: &lt;b>, it's" sdpd-comparison/drift-comparison.svg
  run -2 sdpd compare a b --label before
  says "one for each of the 2 folders"
  run -0 sdpd compare a a
  says "better in 0, worse in 0"
  toy-sdpd run plain --out c
  run -2 sdpd compare a c
  says "share no measurement"
  run -2 sdpd compare a
  says "two runs or more"
  run -2 sdpd compare a absent
  says "absent/results.json"
}

@test "the step that timestep proposes keeps a long run within the budget, and twice it does not" {
  state=(--set cells=6 --set steps=8000)
  run -0 sdpd timestep "${state[@]}" --budget 2% --accuracy 5%,viscosity=none
  says "limited by the drift"
  dt=$(sed -n 's/^dt = \([0-9.]*\) keeps.*/\1/p' <<<"$output")
  percent_gained() {
    sdpd simulate "${state[@]}" --set "dt=$1" --seed 2 |
      awk -F, 'NR == 2 { start = $3 } END { print 100 * ($3 / start - 1) }'
  }
  holds "($(percent_gained "$dt")) ^ 2 < 2 ^ 2"
  holds "$(percent_gained "$(awk "BEGIN { print 2 * $dt }")") > 2"
}

@test "timestep keeps the viscosity of a scheme that has no drift" {
  sdpd timestep --scheme projection --set K=50 --set steps=100 --accuracy 10% --json >step.json
  jq --exit-status '.dt > 0.1 and .dt < 0.25 and .limited_by == "viscosity"' step.json
}

@test "timestep refuses an unclear budget or length" {
  run -2 sdpd timestep --budget 0.5
  says "such as 0.5%"
  run -2 sdpd timestep --accuracy speed=1%
  says "speed" "pressure"
  run -2 sdpd timestep --time 100 --set steps=100
  says "keep one"
  run -2 sdpd timestep --set piston_velocity=500
  says "periodic box"
}
