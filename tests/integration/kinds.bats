#!/usr/bin/env bats
# The kinds of code that people have, by the program of tests/faults/plain.

load helpers

# Usage: blames QUANTITY TEXT
blames() {
  jq --raw-output ".checks[] | select(.quantity == \"$1\" and .verdict == \"fail\") | .diagnosis" \
    sdpd-results/results.json | grep -F "$2"
}

# The suite must also find out which kind it is.
is_green() {
  local digits="double precision" noise="fresh noise" seed="a seed that repeats"
  [[ $1 != *single* ]] || digits="7 digits"
  [[ $1 != *carried* ]] || noise="noise that is carried"
  [[ $1 != *no-repeats* ]] || seed="a seed that does not repeat"
  rm -rf sdpd-results
  run -0 env VARIANT="$1" sdpd run invariants --engine plain-dpde
  says "The code's runs show $digits, $noise" "$seed" "; 1% in the variance of the noise"
  checks_are sdpd-results 'select(.quantity | test("^(second_leg|reported)")) | .verdict' "pass pass"
}

# Any two choices meet in one of the next six.
@test "sound DPD is green" {
  is_green "bath single text"
  is_green "bath carried no-repeats"
}

@test "sound DPDE is green, and confirms no claim of the paper" {
  is_green ""
  is_green "carried no-repeats single text"
  checks_are sdpd-results 'select(.claim != "")' ""
}

@test "sound SDPD is green, also with densities from the continuity equation" {
  is_green "sdpd no-repeats text continuity"
  is_green "sdpd carried single"
}

@test "all 48 kinds are green" {
  [[ -n ${SDPD_ALL_KINDS:-} ]] || skip "set SDPD_ALL_KINDS=1"
  for kind in {bath,dpde,sdpd}{," carried"}{," no-repeats"}{," single"}{," text"}; do is_green "$kind"; done
}

@test "faults of a code with velocity Verlet are each named, with their place" {
  run -1 env VARIANT="bath carried weak-hash fixed-seed old-images no-first-force seeded-again virial-sign" \
    sdpd run invariants --engine plain-dpde
  blames noise_covariance "the noise of different pairs"
  blames seed_echo "two seeds give the same noise"
  blames border_error "of a periodic face"
  blames moving_force_error "are the forces computed before the first kick"
  blames second_leg_error "the noise of the first leg comes again"
  blames reported_error "counts the friction's virial -1 times"
  [[ $output != *"rule out"* ]]
  # Without a first force, no force is computed while the particles lie on the lattice.
  run -1 env VARIANT="bath carried on-face-lost" sdpd run invariants --engine plain-dpde --out tie
  says "fail: invariants/tie_error" "of a periodic face"
}

@test "in single precision and with no seed that repeats, a noise 3% strong is seen" {
  run -1 env VARIANT="bath carried single no-repeats loud old-step" sdpd run invariants --engine plain-dpde
  checks_are sdpd-results 'select(.verdict != "pass") | .quantity' "noise_strength second_leg_error"
  blames noise_strength "is its amplitude right"
  blames second_leg_error "the old 1/√Δt"
}

@test "SDPD whose noise is a ninth too weak along the pair is told so" {
  run -1 env VARIANT="sdpd carried weak-along" sdpd run invariants --engine plain-dpde --fail-fast
  blames noise_strength "weaker along a pair"
  grep -m1 'likely  ' <<<"$output" | grep "weaker along a pair"
}
