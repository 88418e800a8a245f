#!/usr/bin/env bats
# Other programs, behind the contract of docs/your-engine.md.
# shellcheck disable=SC2016,SC2030,SC2031

load helpers

own=$BATS_TEST_DIRNAME/simulate-as-engine
fortran=$BATS_TEST_DIRNAME/../../examples/engines/fortran
export XDG_CACHE_HOME=$BATS_FILE_TMPDIR
# Eight jobs for each K.
short=(toy-sdpd run plain --set steps=4 --set thermo_every=2)

has_ended() { ! grep -qs '^State:.[^Z]' "/proc/$1/status"; }

@test "the Fortran engine obeys the laws, and what it lacks is skipped by name" {
  cp -r "$fortran" counted
  sed -i "2i echo \"\$1\" >>'$PWD/launches'" counted/run
  run -0 sdpd run invariants lj-consistency shock-states --engine counted --threads 2 --all
  (($(grep -c serve launches) < 12))
  checks_are sdpd-results 'select(.verdict != "pass")' ""
  grep -q /noise_strength/ sdpd-results/results.json
  grep -q /conduction_balance/ sdpd-results/results.json
  says "the engine fortran lacks walls: wall_acceleration_error" \
    "lj-consistency: its checks do not apply: the engine fortran lacks the equation of state" \
    "does not solve SDPD on the built-in engine, which these checks look inside: "
  [[ -z $(ls sdpd-results/engine) ]]
}

@test "the example engine is compiled anew, so a bad flag or included file is an error" {
  cp -r "$fortran" edited
  echo '! nothing' >edited/part.f90
  sed -i "1i include 'part.f90'" edited/sdpd.f90
  sed -i 's/-O3/-O0/' edited/run
  edited/run describe
  echo 'no Fortran' >edited/part.f90
  run ! edited/run describe
  echo '! nothing' >edited/part.f90
  sed -i 's/-O0/-O0 -no-such-flag/' edited/run
  run -2 "${short[@]}" --engine edited
  says no-such-flag
}

@test "an engine that serves gives the checks that it gives in text, and its bad output is named" {
  cp -r "$fortran" text
  sed -i /serves=/d text/run
  run "${short[@]}" --engine text --out by-text
  run "${short[@]}" --engine "$fortran"
  [[ $(jq '[.checks[].value]' by-text/results.json) == "$(jq '[.checks[].value]' sdpd-results/results.json)" ]]
  checks_are sdpd-results 'select(.verdict == "error")' ""

  fails_with() {
    rm -rf sdpd-results spoilt
    cp -r "$fortran" spoilt
    sed -i "s/^  exec \(.*\)/  $1; exit/" spoilt/run
    run -1 "${short[@]}" --engine spoilt --threads 1
    says "the engine fortran failed at step" "${@:2}"
  }
  fails_with 'echo Welcome aboard; \1' "must start with the double 2," "is something else printed"
  fails_with 'head -n 1 | \1 | head -c 100' "cut short after 1 of its 125 particles"
  fails_with 'head -n 1 | \1' "ended early; it exited with status 0"
  repeat=$(grep -m1 -o 'To repeat it: .*' <<<"$output")
  bash -c "${repeat#*: } && wc -c <frames.bin" >size
  (($(<size) == 8 * (2 * (1 + 7 * 125 + 2) + 1)))
}

@test "runs that an engine cannot take are skipped, and its steps are timed" {
  sed 's/eos=ideal /eos=ideal-printed /' "$own" >printed
  chmod +x printed
  run -0 sdpd run energy-drift --tier ci --against shardlow --engine ./printed --dry-run
  says "held_drift eos=ideal-printed"
  [[ $output != *"eos=ideal "* ]]
  run sdpd run energy-drift --set K=10 --set dt=0.2 --set steps=200 --engine "$own"
  jq --exit-status '.provenance.step_cost != null' sdpd-results/results.json
}

@test "a plugin's study of averages advances an outside engine" {
  TEST_PLUGIN=advance run -0 sdpd run equipartition --plugin "$SDPD_BUILD/lib/libtest_plugin.so" \
    --set steps=200 --engine "$own"
}

@test "an engine that prints too few digits is told so" {
  run -1 env SPOIL="sed -E 's/(\.[0-9]{4})[0-9]+/\1/g'" "${short[@]}" --engine "$own"
  says "significant digits, and need 6"
}

@test "bad output is an error that names the job, and leaves a folder to repeat it in" {
  fails_with() {
    rm -rf sdpd-results
    run -1 env SPOIL="$1" "${short[@]}" --engine "$own"
    says "error: plain/" "replica 0: the engine own failed at step" "${@:2}"
  }
  fails_with 'no-such-program' "ended early; it exited with status" "no-such-program: command not found"
  fails_with 'cat; exit 3' "all frames came; it exited with status 3"
  fails_with 'sed 1s/125/124/' "must start with the 125 particles"
  fails_with 'sed 140d' "particle 125 of 125 is not a row of 11 cells"
  fails_with 'sed -E "140s/ [^ ]+/ NaN/"' 'after 140 lines of output: "NaN" is not a finite number'
  fails_with 'head -c -5' "cut short after 124 of its 125 particles"
  fails_with 'sed s/step=2/step=1/' "lacks step=2"
  fails_with 'cat; echo Done' "more follows the last frame"
  fails_with 'cat /dev/zero' "past the limit"
  repeat=$(grep -m1 -o 'To repeat it: .*' <<<"$output")
  bash -c "${repeat#*: }" >frames.xyz
  [[ $(grep -o ' step=[0-9]*' frames.xyz | xargs) == "step=0 step=2 step=4" ]]
}

@test "a hung job is ended with its children, the others keep their results, and it is tried again" {
  # Only jobs that never end meet the short patience, so the machine's speed does not matter.
  export MORE=$PWD/more
  export SPOIL='[[ $K == 10 || -e '"'$PWD/mended'"' ]] || { sleep 600 & echo $! >>'"'$PWD/pids'"'; wait; }; cat'
  run "${short[@]}" --set K=10 --engine "$own"
  touch pids
  echo patience_s=1 >"$MORE"
  run -1 "${short[@]}" --set K=10,20 --engine "$own" --threads 8
  says "it hangs"
  checks_are sdpd-results 'select(.quantity == "temperature") | .verdict == "error"' "false true"
  while read -r pid; do wait_until has_ended "$pid"; done <pids
  touch mended
  rm "$MORE"
  run "${short[@]}" --set K=10,20 --engine "$own"
  says "8 jobs to run, 8 already finished"
  checks_are sdpd-results 'select(.verdict == "error")' ""
}

@test "the forecast times an engine in the boxes that its jobs and its probes will use" {
  spy='grep ^particles= parameters.txt >>'"'$PWD/boxes'"'; cat'
  SPOIL=$spy "${short[@]}" --set cells=5,5,7 --engine "$own" --dry-run
  [[ $(sort -u boxes) == particles=175 ]]
  SPOIL=$spy sdpd run invariants --engine "$own" --dry-run
  grep -qx particles=2 boxes
}

@test "endless standard error counts as silence, and little of it is kept" {
  run -1 env SAYS=patience_s=0.5 SPOIL='yes noise >&2' "${short[@]}" --engine "$own" --threads 8
  says "it hangs"
  run -1 env SPOIL='yes noise | head -c 300000 >&2; exit 1' "${short[@]}" --engine "$own"
  says noise
  grep -q 'left out' sdpd-results/engine/*/stderr.txt
  [[ -z $(find sdpd-results/engine -size +70k) ]]
  run -0 env SPOIL='head -c 300000 /dev/zero >&2; cat' "${short[@]}" --engine "$own"
}

@test "an engine does not take the launcher's place for its own, and keeps the user's settings" {
  run -0 env OMPI_COMM_WORLD_RANK=0 PMI_RANK=0 PMIX_NAMESPACE=a SLURM_STEP_ID=0 OMPI_MCA_btl=self \
    SPOIL="env >'$PWD/seen'; cat" "${short[@]}" --engine "$own" --threads 1
  [[ $(grep -E '^(OMPI|PMI|SLURM)' seen) == OMPI_MCA_btl=self ]]
}

@test "no signal leaves a child or a folder, and the same command then gives the same checks" {
  run "${short[@]}" --engine "$own" --out whole
  for signal in INT KILL; do
    run env --default-signal SPOIL="sleep 600 & echo \$! >'$PWD/pid'; kill -$signal \$(<'$PWD/parent'); wait" \
      bash -c 'echo $$ >parent; exec "$@"' - "${short[@]}" --engine "$own" --threads 1
    ((status > 128))
    wait_until has_ended "$(<pid)"
    [[ -z $(ls sdpd-results/engine) ]]
  done
  run "${short[@]}" --engine "$own"
  same_checks whole sdpd-results
}

@test "a changed program reuses no job, wherever it is kept" {
  folder="it's \"my\" \$(code)"
  mkdir "$folder"
  cp "$own" "$folder/run"
  export PART="a part"
  echo 1 >"$folder/$PART"
  again() { run "${short[@]}" --engine "$folder" --out "$folder/out"; }
  again
  checks_are "$folder/out" 'select(.verdict == "error")' ""
  again
  says "0 jobs to run"
  for file in "$PART" run; do
    echo '#' >>"$folder/$file"
    again
    [[ $output != *"already finished"* ]]
  done
}

@test "a variable that the engine names counts as a change, and no other does" {
  run "${short[@]}" --engine "$own"
  run env UNRELATED=1 "${short[@]}" --engine "$own"
  says "0 jobs to run"
  run -1 env SPOIL='sed 140d' "${short[@]}" --engine "$own"
  [[ $output != *corrupt* ]]
}

@test "an engine's standard error and the user's folders stay in the terminal and in engine/" {
  run -1 env TOKEN=hunter2 SPOIL='echo "$TOKEN" >&2; exit 1' \
    "${short[@]}" --engine "$own" --out "$PWD/out"
  says hunter2 "$PWD/out/engine/"
  grep -q hunter2 out/engine/*/stderr.txt
  run -1 grep -r --exclude-dir=engine -e hunter2 -e "$PWD" -e "$BATS_TEST_DIRNAME" out
  [[ $(jq .provenance.host out/results.json) == '""' ]]
}

@test "shards of an engine's run join to the whole" {
  run "${short[@]}" --engine "$own" --out whole
  for shard in 1 2; do "${short[@]}" --engine "$own" --shard "$shard/2" --out "$shard"; done
  run -2 toy-sdpd report 1 2
  says "name it with --engine"
  run toy-sdpd report 1 2 --engine "$own"
  same_checks whole sdpd-results
}

@test "an engine that is missing or says the wrong thing is refused before any work" {
  run -2 sdpd run --engine ./absent
  says "absent: there is no such file"
  run -2 env SAYS=walls=perhaps sdpd run --engine "$own"
  says "describe\`, line 6" "perhaps"
  run -2 sdpd run --engine "$own" --scheme strang
  run -2 sdpd timestep --engine "$own" --set eos=lennard-jones
  says "lacks the equation of state"
  run -2 env SAYS=isothermal=yes sdpd timestep --engine "$own"
  says "weak-order"
  [[ ! -e sdpd-results ]]
}
