#!/usr/bin/env bats
# Away from the paper's states: what gates, what is a finding, and what shows nothing.

load helpers

faults=(--plugin "${SDPD_BUILD:-}/lib/sdpd/libsdpd_faults.so")
narrow=(ideal-consistency --set smoothing_length=2 --set K=10 --set kernel=cubic --set cells=5 --fail-fast)

@test "a kernel's own bias is a finding, and a wrong force or noise on that kernel fails" {
  run -0 sdpd run "${narrow[@]}"
  says "% below the equation of state's" "smoothing length 2;"
  run -1 grep -q 'Figure 3\|paper: ±' sdpd-results/index.html sdpd-results/figures/*.gp
  run -1 sdpd run "${narrow[@]}" "${faults[@]}" --scheme graded-pressure-force-25
  says "fail: ideal-consistency/configurational" "do not feel the pressure forces"
  run -1 sdpd run "${narrow[@]}" "${faults[@]}" --scheme graded-noise-2
  says "fail: ideal-consistency/kinetic_over_internal" "friction and noise do not balance"
}

@test "a plugin's kernel is judged in every study that uses it" {
  TEST_PLUGIN=norm run -1 sdpd run gamma-law --set K=10 --set cells=5 --set kernel=own-wendland \
    --plugin "$SDPD_BUILD/lib/libtest_plugin.so" --fail-fast
  says "fail: gamma-law/kernel_norm_error"
}

@test "waves at another viscosity are gated by a reference run" {
  run -0 sdpd run viscosity --set viscosity=5e-4
  run -1 sdpd run viscosity --set viscosity=5e-4 "${faults[@]}" --scheme fault-misprinted-kappa
  says "shear_viscosity_against_reference"
}

@test "where sound is overdamped, the shear wave is still judged, and the sound is said not to be" {
  run -0 sdpd run viscosity --set K=10
  says "the sound is damped before it oscillates; set cells=" "could not be judged: 2 checks"
  checks_are sdpd-results '.quantity' "shear_viscosity shear_viscosity_against_reference"
}

@test "a run that is too short or observed once neither passes nor fails, and says so first" {
  for settings in "steps=1" "dt=0.5 --set thermo_every=5000" "dt=1e-9 --set steps=100"; do
    # shellcheck disable=SC2086
    run -3 sdpd run gamma-law --set K=10 --set cells=5 --set $settings
    [[ ${lines[0]} == "warning: gamma-law: "* ]]
    checks_are sdpd-results 'select(.verdict != "inconclusive")' ""
  done
  run -2 sdpd run gamma-law --set dt=1e-9
  says "steps to settle"
  run -3 sdpd run viscosity --set steps=3
  run -3 sdpd run lj-distributions --set K=1000 --set cells=5 --set steps=1000
}

@test "a study that could not judge the forces says so, and is inconclusive" {
  run -3 sdpd run ideal-consistency --set eos=tait --set K=300 --set kernel=cubic --set dt=0.2
  says "no verdict: ideal-consistency could not judge the forces" "this may give a verdict: sdpd run ideal-consistency"
}

@test "the first drawn setting of an equilibrium study passes" {
  run -0 sdpd audit settings --study ideal-consistency --seeds 1
  says "0 of 1 were red" "1 of 1 ended with a verdict"
}

@test "a fault is judged where a sound scheme would also conduct" {
  run -0 sdpd audit settings --faults --seed 7025 --seeds 1
  says "1 of 1 were red"
}

@test "single precision raises no alarm in a cold liquid" {
  run -0 sdpd run invariants --seed 370 --scheme two-stage --set eos=lennard-jones --set K=16 \
    --set density=1400 --set temperature=107 --set viscosity=3.79e-4 --set kernel=lucy \
    --set smoothing_length=2.18
}
