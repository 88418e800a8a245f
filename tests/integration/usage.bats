#!/usr/bin/env bats
# Help, bad input, and what suits a terminal.

load helpers

# Usage: refused TEXT COMMAND... It must exit 2 and say TEXT, with nothing simulated or written.
refused() {
  run -2 "${@:2}"
  says "$1"
  [[ $output != *step,time* && ! -e sdpd-results && ! -s $TOY_LOG ]]
}

subcommands_of() { sdpd "$@" --help | sed -n '/^Subcommands:/,/^$/s/^  \([a-z-]\+\).*/\1/p'; }

@test "every command has help with an example" {
  commands=$(subcommands_of)
  [[ $commands == *simulate* ]]
  for command in $commands; do
    for inner in "" $(subcommands_of "$command"); do
      run -0 sdpd "$command" ${inner:+"$inner"} --help
      says "Example:" "sdpd $command"
    done
  done
}

@test "each study has a program of its own" {
  for study in $(sdpd list | cut -d' ' -f1); do
    run -0 "sdpd-$study" --dry-run
    says "to run: expect about"
  done
}

@test "the laws are listed, and each is explained" {
  run -0 sdpd list laws
  says "momentum_error" "conservation of momentum"
  run -0 sdpd list heat_noise
  says "within 0.03" "not judged where: the code holds the temperature fixed"
  run -2 sdpd list heat-noise
}

@test "a figure or table of the paper stands for the study that makes it" {
  run -0 sdpd list
  for item in figure-{1..7} table-{1,2}; do
    [[ $(grep -c "$item" <<<"$output") == 1 ]]
  done
  grep '^lj-consistency .*figure-5' <<<"$output"
  run sdpd run figure-2 --set steps=200 --set cells=5 --set K=10
  says "figure-2: sdpd-results/figures/figure-2-gamma-law.svg"
  jq --exit-status '.checks | all(.study == "gamma-law")' sdpd-results/results.json
  run sdpd run table-1 --set steps=200 --set cells=6 --set K=10
  says "table-1 was not made"
  run -2 sdpd run figure-8
  says figure-7
}

@test "--version names the commit" {
  commit=$(git -C "$BATS_TEST_DIRNAME" rev-parse --short=12 HEAD) || commit=unknown
  run -0 sdpd --version
  says "commit $commit"
}

@test "an unknown name is refused with the choices" {
  refused "stored, plain" toy-sdpd run nonesuch
  refused "bulk_viscosity" toy-sdpd run --set colour=red
  refused "shardlow" toy-sdpd run --scheme nonesuch
  refused "shardlow" toy-sdpd run --against nonesuch
  refused "shardlow" sdpd simulate --scheme nonesuch
  refused "quick, ci, paper" toy-sdpd run --tier nonesuch
  refused "cubic, lucy" toy-sdpd run --set kernel=square
  refused "lennard-jones" sdpd simulate --set eos=water
  refused "simulate" sdpd nonesuch
}

@test "a bad value is refused by run and by simulate, which name its key" {
  for setting in K=1 K=0.5 K=abc K= dt=0 dt=-1 dt=nan dt=inf dt=1e999 dt=0.1x steps=0 steps=1.5 \
    steps=1e30 thermo_every=0 temperature=-3 density=0 viscosity=-1 viscosity=1,5 molecule_mass=0 \
    piston_velocity=-5 cells=4 cells=9,9,4 cells=5,5 cells=2000 cells=1e12 bulk_viscosity=0.004; do
    refused "${setting%%=*}=" toy-sdpd run --set "$setting"
    refused "${setting%%=*}=" sdpd simulate --set "$setting"
  done
}

@test "other bad arguments are refused" {
  refused "KEY=VALUE" toy-sdpd run --set K
  refused "listed twice" toy-sdpd run --set K=10,1e1
  refused "--seed" toy-sdpd run --seed -1
  refused "--threads" toy-sdpd run --threads 0
  refused "limit" toy-sdpd run --threads 1000000
  for shard in 0/2 3/2 1 1/0 a/b 1/2/3; do refused "I/N" toy-sdpd run --shard "$shard"; done
  refused "--fail-fast" toy-sdpd run --shard 1/2 --fail-fast
  refused "nowhere" toy-sdpd baseline update --references nowhere
  refused "no such file" toy-sdpd run --plugin nowhere.so
  refused "SDPD_CHECKPOINT_SECONDS" env SDPD_CHECKPOINT_SECONDS=soon toy-sdpd run
  refused "nowhere.toml" sdpd simulate nowhere.toml
  refused "nowhere/run.xyz" sdpd simulate --trajectory nowhere/run.xyz
}

@test "an output folder that cannot be written is refused" {
  touch file
  refused "file/out" toy-sdpd run plain --out file/out
}

@test "a bad file of references is refused with its line" {
  paper_row many
  refused "stored.csv:3" toy-sdpd run --references refs
  cp -rL "$SDPD_BUILD/share/sdpd/reference_data" copy
  sed -i 's/^pressure,/pressure,x/' copy/md/equilibrium.csv
  refused "equilibrium.csv:5" sdpd run lj-consistency --references copy
}

on_terminal() { TERM=xterm script --quiet --return --command "$1" /dev/null </dev/null; }

@test "colour and progress bars appear only on a terminal without NO_COLOR" {
  unset NO_COLOR
  run -0 on_terminal "toy-sdpd run plain --all"
  says $'\e[32mpass'
  run -0 on_terminal "NO_COLOR=1 toy-sdpd run plain"
  [[ $output != *$'\e'* ]]
  run -0 toy-sdpd run plain
  [[ $output != *$'\e'* && $output != *$'\r'* ]]

  script --quiet --flush --command "TERM=xterm exec sdpd simulate --set steps=1e9 >/dev/null" \
    screen.log </dev/null >/dev/null 3>&- &
  seen=0
  wait_until grep -qs '\] simulate: .* left' screen.log || seen=1
  kill $!
  return $seen
}
