#!/usr/bin/env bats
# Engines that are written with the Python module.

load helpers

numpy=$BATS_TEST_DIRNAME/../../examples/engines/numpy

# Debian's NumPy is only for Debian's interpreter.
with_numpy() { PATH=$SDPD_BUILD/bin:/usr/bin:$PATH "$@"; }

@test "the NumPy example serves P = c²ρ at the speed of sound that is set, and a loop that ends early is named" {
  short=(with_numpy sdpd run weak-order --set cells=5 --set steps=30 --set thermo_every=2
    --set "dt=0.004,0.008" --set sound_speed=1000 --threads 1 --all)
  # Such short runs are no evidence, so they have no further rounds.
  run -3 "${short[@]}" --engine "$numpy"
  says "fluid proportional"
  checks_are sdpd-results '.quantity, (.value | fabs < 20)' "temperature_bias_at_zero_step true"

  sed 's/^main(simulate,/main(lambda run: print("chatter"),/' "$numpy/run" >early
  chmod +x early
  run -1 "${short[@]}" --engine ./early
  says chatter "it must loop over all of run.frames()" "echo run | PYTHONPATH="
}
