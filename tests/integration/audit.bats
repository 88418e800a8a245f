#!/usr/bin/env bats
# A few cheap faults, so that the suite cannot go blind unnoticed.

load helpers

faults=(--plugin "${SDPD_BUILD:-}/lib/sdpd/libsdpd_faults.so")

# Usage: caught FAULT STUDY QUANTITY [OPTION...]
caught() {
  run -0 sdpd audit faults "$1" --study "$2" --seeds 1 "${@:4}"
  grep -E "^ *$1 +1 +0 +0 .*$2 $3" <<<"$output"
}

# Usage: breaks FAULT QUANTITY [EOS]
breaks() {
  run -1 sdpd run invariants "${faults[@]}" --scheme "$1" --set "eos=${3:-ideal}" --out "$1"
  jq --exit-status "any(.checks[]; .quantity == \"$2\" and .verdict == \"fail\")" "$1/results.json"
}

@test "stale forces are caught by the energy that they gain" {
  caught fault-stale-forces gamma-law heating_by_drift --set temperature=999 --set K=10 --set cells=6
}

@test "a viscosity 15% high is caught by a shear wave" {
  caught fault-viscosity-15-percent-high viscosity shear_viscosity --against shardlow
}

@test "with no flag, each law catches a fault of its kind" {
  breaks fault-momentum-leak momentum_error
  breaks fault-drag-on-the-flow galilean_error
  breaks fault-forces-weak acceleration_error
  breaks fault-wall-pressure-mirrored wall_force_error
  breaks fault-sweep-short pair_shear_viscosity
  breaks fault-one-density symmetry_error
  breaks fault-noise-1-percent-high temperature_balance
  breaks fault-heat-to-one-particle spread_balance
  breaks fault-noise-shared noise_covariance
  breaks fault-cached-temperatures memory_error
  breaks fault-tension-clipped force_error lennard-jones
}

@test "each law of conduction catches a fault of its kind" {
  breaks fault-conductivity-1-percent-high pair_conductivity
  breaks fault-conduction-loses-energy conduction_energy_leak
  breaks fault-conduction-of-dpde conduction_balance
  breaks fault-heat-noise-shared heat_noise_sharing
}

@test "a scheme that conducts unasked is told so once, and its forces are still judged" {
  run -1 sdpd run invariants "${faults[@]}" --scheme fault-conduction-unasked --set eos=ideal
  checks_are sdpd-results 'select(.verdict != "pass") | .quantity' unasked_conduction
  grep -q /acceleration_error/ sdpd-results/results.json
  run -2 sdpd simulate "${faults[@]}" --scheme sound-euler-update --set conductivity=0.1
  says "does not say that it conducts heat"
}

@test "each kind of bookkeeping has a fault that is caught" {
  breaks fault-euler-noise stiff_noise_error
  # Wendland's kernel has next to no force where this list loses pairs.
  run -1 sdpd run invariants "${faults[@]}" --scheme fault-list-whole-skin --set eos=ideal \
    --set kernel=wendland --set smoothing_length=3.12 --fail-fast
  says "fail: invariants/moving_force_error"
  breaks fault-128-neighbours wide_kernel_error
  breaks fault-sweep-ends-at-10000 size_error
  breaks fault-16-bit-step aged_noise_error
  # That fault's noise also ignores the seed.
  says "does every run draw the same random numbers"
}

@test "a list that is rebuilt too late gets one message, which names the cause" {
  run -1 sdpd run invariants "${faults[@]}" --scheme fault-list-every-20 --set eos=ideal
  says "right at first and wrong by step" "is the neighbour list rebuilt in time?"
  [[ $(grep -c '^fail: ' <<<"$output") == 1 ]]
}

@test "the quick tier tries every built-in fluid, kernel and scheme" {
  choices() { sdpd simulate "$@" 2>&1 | sed 's/.*choices are:\? //; s/,//g'; }
  run -0 sdpd run invariants
  for name in $(choices --set eos=none) $(choices --set kernel=none); do
    grep -qE "/acceleration_error/[^\"]*=$name/" sdpd-results/results.json
  done
  for name in $(choices --scheme none); do
    grep -q "/scheme_${name//-/_}_error/" sdpd-results/results.json
  done
}

@test "a wrong sign of the heat fails, and its claim is not confirmed" {
  run -1 sdpd run invariants "${faults[@]}" --scheme fault-misprinted-heat-sign --set eos=ideal
  says "fail: invariants/energy_leak" "conservation of energy"
  checks_are sdpd-results 'select(.quantity == "exchange_energy_error") | .claim, .verdict' "S1 differs"
}

@test "sound schemes pass, and are told how they differ from the paper" {
  run -0 sdpd audit faults sound-memory sound-fused-step sound-verlet-list sound-isothermal \
    --study invariants --seeds 1 --set eos=ideal
  run -0 sdpd run invariants --scheme constant-sigma --set eos=ideal
  says "friction along the pair +"
  run -0 sdpd run invariants "${faults[@]}" --scheme sound-central-friction --set eos=ideal --all
  says "keeps angular momentum"
  run -1 sdpd run invariants --scheme constant-sigma --set eos=ideal --against strang
  says "fail: invariants/friction_error" "invariants/friction_along"
}

@test "round-off raises no alarm where a particle has next to no energy left" {
  run -0 sdpd run invariants --seed 1010 --set eos=lennard-jones
  run -0 sdpd run invariants --seed 2019 --set eos=ideal
}

@test "the identities hold far from the paper's states" {
  run -0 sdpd run invariants --set K=1000000 --set eos=ideal --set cells=6x6x6
  grep -q /force_error/ sdpd-results/results.json
  run -0 sdpd run invariants --set density=2500 --set eos=lennard-jones --set cells=6x6x6
  grep -q /force_error/ sdpd-results/results.json
  run -0 sdpd run invariants --set K=100000 --set eos=ideal-printed
  run -0 sdpd run invariants --set K=25000 --set eos=lennard-jones --set density=1600 \
    --set temperature=300
}

@test "a fault that survives fails the audit, and a harmless change does not" {
  run -1 sdpd audit faults fault-stale-forces harmless-pair-order \
    --study viscosity --seeds 1
  says "1 of 2 ended as they should on every seed; not fault-stale-forces"
}

@test "false alarms are counted, with their bound and the scatter of each measurement" {
  run -0 toy-sdpd audit false-alarms --study plain --seeds 10
  says "0 of 10 seeds did not pass" "below 25.9%" "plain temperature"
  run -1 toy-sdpd audit false-alarms --study stored --seeds 2
  says "2 of 2 seeds did not pass"
}

@test "an audit runs the state point that --set names, and no other" {
  run -0 toy-sdpd audit false-alarms --study plain --seeds 3 --set K=20
  says "plain temperature K=20"
  [[ $output != *K=10* ]]
  run -2 sdpd audit faults fault-nan --set K=many
  says K many
}

@test "an unknown fault or instruction set is refused with the choices" {
  run -2 sdpd audit faults fault-of-mine
  says fault-stale-forces
  run -2 sdpd audit false-alarms --instruction-set Z80
  says "the choices are" SCALAR
}
