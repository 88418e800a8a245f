#!/usr/bin/env bats
# The study of flows and conduction, beyond its own test in each tier.

load helpers

@test "a wave of temperature that does not decay fails the balance of its heat" {
  run -1 sdpd run transport --plugin "$SDPD_BUILD/lib/sdpd/libsdpd_faults.so" \
    --scheme fault-conductivity-ignored --set K=10000 --set cells=5,5,10
  checks_are sdpd-results 'select(.verdict == "fail") | .quantity' heat_wave_balance
}

@test "a wave that is observed too seldom is refused, and only this study takes a body force" {
  run -2 sdpd run transport --set steps=4
  says "at least 8 observations"
  run -2 sdpd run gamma-law --set body_force=1e11
  says "name transport"
  run -0 sdpd run transport --set body_force=1e11 --dry-run
  says "body_force=100000000000 "
}

@test "a plugin's study cannot take a built-in name" {
  TEST_PLUGIN=transport run -2 sdpd list --plugin "$SDPD_BUILD/lib/libtest_plugin.so"
  says "'transport' is taken; rename it"
}
