#!/usr/bin/env bats
# Engines of DPDE and DPD, by the program of tests/faults/plain.

load helpers

fails_in() { checks_are sdpd-results 'select(.verdict == "fail" and (.follows // "") == "") | .quantity' "$1"; }

@test "an engine of DPDE meets no study of SDPD" {
  run sdpd run gamma-law shock-states --engine plain-dpde --set K=5 --set cells=4 --set steps=40 --set thermo_every=2
  says "shock-states: its checks do not apply, as the engine plain solves dpde"
}

@test "lost heat and a shared random number are each named" {
  run -1 env VARIANT="no-repeats lost-heat shared-noise" sdpd run invariants --engine plain-dpde --fail-fast
  fails_in "energy_leak heat_noise_sharing"
  says "the heat and the impulse of a pair share a random number" "is the heat the kinetic energy lost"
}

@test "DPD has the published pressure, and with a short cut-off it has not" {
  short=(sdpd run weak-order --engine plain-dpde --set cells=5 --set "dt=0.06,0.12"
    --set steps=800 --set thermo_every=20)
  run env VARIANT=bath "${short[@]}"
  checks_are sdpd-results 'select(.verdict == "fail")' ""
  checks_are sdpd-results 'select(.quantity == "pressure_at_zero_step") | .value - 23.635 | fabs < 0.15' true
  run ! env VARIANT="bath short-cutoff" "${short[@]}"
  checks_are sdpd-results 'select(.quantity == "pressure_at_zero_step") | .verdict != "pass" and .value > 23.9' true
}

@test "DPDE's energies follow the Gamma law of shape C + 1, and its energy drifts as a power of the step" {
  run sdpd run gamma-law --engine plain-dpde --set K=5 --set cells=4 --set steps=2000 --set thermo_every=20
  # With the shape C it would be a fifth off.
  checks_are sdpd-results 'select(.quantity | startswith("kinetic_over")) | .value - 1 | fabs < 0.05' true
  checks_are sdpd-results 'select(.quantity == "energy_skewness") | 4 / .reference / .reference | round' 6
  run -0 sdpd run energy-drift --engine plain-dpde --set K=10 --set dt=0.2,0.3 --set steps=1000 --set thermo_every=5 --set cells=4
  checks_are sdpd-results 'select(.quantity == "drift_exponent") | .value > 3' true
  says "divide them by 4.561"
}

@test "a key of another model is refused before any work" {
  run -2 sdpd run --engine plain-dpde --set viscosity=1e-3
  says "viscosity=1e-3: the engine plain solves dpde"
  run -2 env VARIANT=bath sdpd run --engine plain-dpde --set heat_friction=1
  run -2 sdpd run --engine plain-dpde --against shardlow
  run -2 sdpd run --set model=dpde --set viscosity=1e-3
  run -2 sdpd run --engine plain-dpde --set model=dpd
  run -2 sdpd run --set model=dpd,dpde
  run -2 sdpd simulate --set repulsion=30
  says "solves sdpd"
  [[ ! -e sdpd-results ]]
}
