#!/usr/bin/env bats
# A few cheap faults, so that the suite cannot go blind unnoticed.

load helpers

# Usage: caught FAULT STUDY QUANTITY
caught() {
  run -0 sdpd audit faults "$1" --study "$2" --seeds 1
  grep -E "^ *$1 +1 +0 +0 .*$2 $3" <<<"$output"
}

@test "stale forces are caught by the drift" { caught fault-stale-forces energy-drift drift_; }

@test "a viscosity 15% high is caught by a shear wave" {
  caught fault-viscosity-15-percent-high viscosity shear_viscosity
}

@test "noise 1% high is caught by single steps" {
  caught fault-noise-1-percent-high invariants velocity_noise
}

@test "a leak of momentum is caught by its identity" {
  caught fault-momentum-leak invariants momentum_error
}

@test "a wrong force is caught by its work, at walls and under tension too" {
  caught fault-remainder-not-kicked invariants force_error
  caught fault-wall-pressure-mirrored invariants wall_force_error
  caught fault-tension-clipped invariants force_error
}

@test "the identities hold far from the paper's states" {
  for setting in K=1000000 density=2500; do
    run -0 sdpd run invariants --set "$setting" --set cells=6x6x6
    says force_error
  done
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
