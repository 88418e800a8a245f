#!/usr/bin/env bats
# Nothing is lost to signals, damaged files, full disks or a second run.

load helpers

# One run has 8 jobs of 11 observations.

@test "after Ctrl-C or SIGTERM the same command repeats no step" {
  toy-sdpd run plain --out whole
  for signal in 2 15; do
    forget_observations
    run -$((128 + signal)) env TOY_SIGNAL=$signal TOY_SIGNAL_AT=27 \
      toy-sdpd run plain --threads 1 --out "after-$signal"
    says "the same command resumes"
    run -0 toy-sdpd run plain --out "after-$signal"
    says "1 from a checkpoint" "2 already finished"
    [[ $(observations) == 88 ]]
    same_checks whole "after-$signal"
  done
}

@test "after SIGKILL a job goes on from its last checkpoint" {
  toy-sdpd run plain --out whole
  forget_observations
  run -137 env TOY_SIGNAL=9 TOY_SIGNAL_AT=27 SDPD_CHECKPOINT_SECONDS=1e-9 \
    toy-sdpd run plain --threads 1 --out killed
  toy-sdpd run plain --out killed
  [[ $(observations) == 89 ]]
  same_checks whole killed
}

@test "kills from outside at arbitrary moments change no bit, with walls and argon too" {
  shock=(toy-sdpd run plain --set eos=lennard-jones --set molecule_mass=6.64e-26 --set dt=0.02
    --set piston_velocity=100 --set "cells=5,5,8" --set steps=200)
  # The piston heats the fluid, so the study's check fails. Only its bits matter here.
  run -1 "${shock[@]}" --out whole
  checks_are whole .verdict fail
  for round in 1 2 3 4 5 6; do
    forget_observations
    SDPD_CHECKPOINT_SECONDS=1e-9 "${shock[@]}" --out killed 3>&- &
    while kill -0 $! && ! has_lines "$TOY_LOG" $((3 * round)); do sleep 0.005; done
    kill -KILL $! || true
    wait $! || true
  done
  run -1 "${shock[@]}" --out killed
  [[ $output != *corrupt* && -z $(find killed/jobs -name '*.tmp') ]]
  same_checks whole killed
}

@test "finished jobs are reused, but not for another seed, scheme or parameter" {
  toy-sdpd run plain
  toy-sdpd run plain
  [[ $(jobs_started) == 8 ]]
  toy-sdpd run plain --seed 2
  toy-sdpd run plain --scheme strang
  toy-sdpd run plain --set viscosity=0.0020000000000001
  [[ $(jobs_started) == 32 ]]
}

@test "--prune deletes the jobs that the run does not use, and no others" {
  toy-sdpd run plain --seed 2
  run -0 toy-sdpd run plain --prune
  says "Pruned 8 stored jobs"
  forget_observations
  toy-sdpd run plain
  [[ $(jobs_started) == 0 && $(find sdpd-results/jobs -type f | wc -l) == 8 ]]
  run -2 toy-sdpd run plain --prune --fail-fast
}

@test "--prune deletes nothing after a run that checked nothing, or broke down" {
  toy-sdpd run plain
  run -3 toy-sdpd run plain --prune --scheme isothermal
  says "Nothing was pruned"
  run -1 toy-sdpd run plain --prune-all --set dt=30
  says "Nothing was pruned"
  run -0 toy-sdpd run plain --dry-run
  says "8 jobs, 0 to run"
}

@test "what cannot fit in memory is refused before the work, with its size and the remedy" {
  for command in "toy-sdpd run plain --threads 1" "sdpd simulate"; do
    run -2 bash -c "ulimit -v 500000; $command --set cells=100 --set steps=10"
    says "1000000 particles" "1200 MB" "limit here is 512 MB" "fewer cells"
  done
  run -2 sdpd run gamma-law --set steps=2e12 --set thermo_every=1
  says "GB of memory" "larger thermo_every"
  [[ ! -e sdpd-results/jobs ]]
}

@test "truncated, altered, emptied and swapped job files are recomputed, with a note" {
  toy-sdpd run plain --out whole
  cp -r whole damaged
  files=(damaged/jobs/*.job)
  truncate --size=-9 "${files[0]}"
  printf 'XY' | dd of="${files[1]}" bs=1 seek=$(($(stat -c %s "${files[1]}") - 20)) conv=notrunc
  : >"${files[2]}"
  cp "${files[4]}" "${files[3]}"
  forget_observations
  run -0 toy-sdpd run plain --out damaged
  [[ $(grep -c 'truncated or corrupt' <<<"$output") == 4 && $(jobs_started) == 4 ]]
  same_checks whole damaged
}

@test "a refused write is a clear error and harms nothing" {
  toy-sdpd run plain --out kept
  cp -r kept before
  run -2 env -u TOY_LOG bash -c "trap '' XFSZ; ulimit -f 0; toy-sdpd run plain --seed 2 --out kept"
  says "cannot write kept/jobs/" "File too large"
  diff -r before kept
}

@test "a full disk is a clear error and harms nothing" {
  mkdir disk
  on_small_disk() {
    unshare --map-root-user --mount bash -ec "mount -t tmpfs -o size=1m none disk; $1"
  }
  on_small_disk true || skip "this system lets no user mount a small disk"
  run -0 on_small_disk '
    toy-sdpd run plain --out disk/out
    cp -r disk/out before
    cat /dev/zero >disk/filler 2>/dev/null || true
    toy-sdpd run plain --out disk/out --seed 2 || echo "new jobs: $?"
    toy-sdpd run plain --out disk/out || echo "new report: $?"
    diff -r before disk/out
    rm disk/filler
    toy-sdpd run plain --out disk/out --seed 2'
  says "No space left on device" "new jobs: 2" "new report: 2"
}

@test "a second run is refused while the first holds the folder" {
  toy-sdpd run plain --set steps=1e9 --set thermo_every=10 --threads 1 3>&- &
  first=$!
  wait_until has_lines "$TOY_LOG" 1 || true
  run toy-sdpd run plain
  kill -KILL $first
  wait $first || true
  [[ $status == 2 ]]
  says "in use by another run"
  toy-sdpd run plain
}

# Usage: memory_is_steady LOG, for the last background process, which writes 10 steps a line.
memory_is_steady() {
  local peaks=()
  for lines in 100 1000; do
    wait_until has_lines "$1" $lines || break
    peaks+=("$(awk '/^VmHWM/ { print $2 }' /proc/$!/status)")
  done
  kill -KILL $!
  wait $! || true
  echo "peak memory in kB: ${peaks[*]}"
  ((${#peaks[@]} == 2 && peaks[1] - peaks[0] < 512))
}

@test "memory does not grow with the length of a run" {
  endless=(--set cells=5 --set dt=0.05 --set steps=1e9 --set thermo_every=10)
  toy-sdpd run plain "${endless[@]}" --threads 1 3>&- &
  memory_is_steady "$TOY_LOG"
  : >run.csv
  sdpd simulate "${endless[@]}" >run.csv 3>&- &
  memory_is_steady run.csv
}
