#!/usr/bin/env bats
# DPDE and DPD: on the built-in engine, and by the program of tests/faults/plain.

load helpers

fails_in() { checks_are sdpd-results 'select(.verdict == "fail" and (.follows // "") == "") | .quantity' "$1"; }

@test "an engine of DPDE meets no study of SDPD" {
  run sdpd run gamma-law shock-states --engine plain-dpde --set K=5 --set cells=4 --set steps=40 --set thermo_every=2 --all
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
  run -0 sdpd run energy-drift --engine plain-dpde --set K=10 --set dt=0.25,0.33 --set steps=4000 --set thermo_every=5 --set cells=4
  checks_are sdpd-results 'select(.quantity == "drift_exponent") | .value > 3' true
  says "divide them by 4.561"
}

@test "simulate solves DPD in its units, and DPDE goes on from its trajectory" {
  sdpd simulate --set model=dpd --set cells=5 --set steps=2000 --set thermo_every=20 >dpd.csv
  awk -F, 'NR == 1 { if ($4 $6 != "t_kinpressure") exit 1; next } { t += $4; p += $6; ++n }
    END { exit !((t / n - 1) ^ 2 < 0.04 ^ 2 && (p / n - 23.635) ^ 2 < 0.25 ^ 2) }' dpd.csv
  [[ $(sed -n 2p dpd.csv) == *,0,0 ]]

  # This cut-off is SDPD's default, and not DPDE's.
  sdpd simulate --set model=dpde --set smoothing_length=2.5 --set repulsion=5 --set heat_friction=1 \
    --set cells=5 --set steps=20 --trajectory a.xyz >first.csv
  sdpd simulate --start a.xyz --set steps=20 >second.csv
  diff <(tail -1 first.csv | awk -F, '{ printf "%d %.5g %.5g %.5g", $1, $3, $5, $6 }') \
    <(sed -n 2p second.csv | awk -F, '{ printf "%d %.5g %.5g %.5g", $1, $3, $5, $6 }')
}

@test "a gate keeps the model of a plugin's scheme, and compare names it" {
  short=(energy-drift --set model=dpde --set K=10 --set "dt=0.2,0.3" --set steps=300 --set thermo_every=5 --set cells=4)
  run -0 sdpd gate gate "${short[@]}" --plugin "$SDPD_BUILD/lib/libmine.so" --scheme mine
  run -0 sdpd run --gate gate --out mine
  checks_are mine 'select(.kind == "baseline" and .quantity == "drift_exponent") | .parameters.model' dpde
  run sdpd run "${short[@]}" --out usual
  run -0 sdpd compare usual mine
  says "drift exponent K=10 model=dpde dt=0.2,0.3"
}

@test "viscosity holds a DPD code to the built-in model" {
  run -1 env VARIANT="bath short-cutoff" sdpd run viscosity --engine plain-dpde --set cells=3,3,11 --set steps=120 --fail-fast
  checks_are sdpd-results 'select(.quantity | startswith("sound_speed")) | .verdict' fail
  checks_are sdpd-results 'select(.quantity | startswith("sound_speed")) | .reference | round' 4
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
