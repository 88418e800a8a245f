#!/usr/bin/env bats

load helpers

small=(--set cells=5 --set steps=25 --set thermo_every=10)

@test "a row comes at the start, every thermo_every steps and at the end" {
  sdpd simulate "${small[@]}" >run.csv
  [[ $(head -1 run.csv) == step,time,total_energy,t_kin_K,t_int_K,pressure_Pa,density_kg_m3* ]]
  [[ $(cut -d, -f1 run.csv | xargs) == "step 0 10 20 25" ]]
  [[ $(awk -F, 'NR == 2 { printf "%.3f %.3f", $4, $5 }' run.csv) == "1000.000 1000.000" ]]
}

@test "the seed alone selects the noise, and a longer run continues a shorter one" {
  sdpd simulate "${small[@]}" >short.csv
  sdpd simulate "${small[@]}" --set steps=40 >long.csv
  sdpd simulate "${small[@]}" --seed 2 >other.csv
  cmp <(head -4 short.csv) <(head -4 long.csv)
  run -1 cmp short.csv other.csv
}

@test "a case file gives what --set gives, and yields to it" {
  printf 'K = 20\ncells = [5, 5, 6]\nsteps = 1000\nkernel = "lucy"\n' >case.toml
  sdpd simulate case.toml --set steps=10 >file.csv
  sdpd simulate --set K=20 --set cells=5,5,6 --set kernel=lucy --set steps=10 >set.csv
  cmp file.csv set.csv
}

@test "the example cases run" {
  for file in "$BATS_TEST_DIRNAME"/../../examples/cases/*.toml; do
    sdpd simulate "$file" --set steps=2
  done
}

@test "the trajectory is extended XYZ with the columns that it declares" {
  sdpd simulate "${small[@]}" --trajectory run.xyz --trajectory-every 20
  [[ $(grep -o ' step=[0-9]*' run.xyz | xargs) == "step=0 step=20 step=25" ]]
  [[ $(sed -n 2p run.xyz) == 'Lattice="5 0 0 0 5 0 0 0 5" Properties=species:S:1:pos:R:3:'* ]]
  columns=$(($(sed -n 2p run.xyz | grep -o ':[SR]:[0-9]' | cut -d: -f3 | paste -sd+)))
  awk -v columns="$columns" '
    NR % 127 == 1 && $0 != 125 { exit 1 }
    NR % 127 != 1 && NR % 127 != 2 && (NF != columns || $2 < 0 || $2 > 5) { exit 1 }' run.xyz
  [[ $(wc -l <run.xyz) == $((3 * 127)) ]]
}

@test "a trajectory replaces neither the user's file nor an earlier trajectory" {
  echo 'steps = 1' >case.toml
  run -2 sdpd simulate "${small[@]}" --trajectory case.toml
  says case.toml
  [[ $(cat case.toml) == 'steps = 1' ]]
  sdpd simulate "${small[@]}" --trajectory run.xyz
  cp run.xyz first.xyz
  run -2 sdpd simulate "${small[@]}" --seed 2 --trajectory run.xyz
  cmp run.xyz first.xyz
}

@test "the default step is printed, and keeps the energy with a narrow kernel" {
  sdpd simulate --set smoothing_length=1.8 --set cells=4 --set steps=20000 >run.csv 2>said
  grep -q '^simulate: dt = 0\.0' said
  awk -F, 'NR == 2 { start = $3 } END { exit !($1 == 20000 && ($3 / start - 1) ^ 2 < 0.005 ^ 2) }' run.csv
}

@test "behind a piston the default step gives the temperature of a tenth of it" {
  shock=(--set piston_velocity=500 --set "cells=5,5,20")
  sdpd simulate "${shock[@]}" --set steps=200 >default.csv 2>said
  tenth=$(awk '{ print $4 / 10 }' said)
  sdpd simulate "${shock[@]}" --set steps=2000 --set "dt=$tenth" >fine.csv
  paste -d, <(tail -1 default.csv | cut -d, -f5) <(tail -1 fine.csv | cut -d, -f5) |
    awk -F, '{ exit !($2 > 1200 && ($1 / $2 - 1) ^ 2 < 0.02 ^ 2) }'
  run -2 sdpd simulate "${shock[@]}"
  says "steps=500000" "meets the far wall"
}

@test "a scheme that drifts at the default step is stopped, and one with the user's step is not" {
  cooling=(--set cells=5 --set steps=7000 --plugin "$SDPD_BUILD/lib/libtest_plugin.so" --scheme cooling)
  run -1 sdpd simulate "${cooling[@]}"
  says "the energy has drifted by -0.5" "sdpd timestep"
  sdpd simulate "${cooling[@]}" --set dt=0.06
}

@test "a start goes on with its fluid, kernel and scheme, unless they are set anew" {
  made=(--set eos=tait --set kernel=wendland --set K=20 --set viscosity=1e-3 --scheme two-stage --set lambda=0.2)
  sdpd simulate "${small[@]}" "${made[@]}" --trajectory run.xyz >/dev/null
  sdpd simulate --set steps=5 --start run.xyz >carried.csv
  sdpd simulate --set steps=5 --start run.xyz "${made[@]}" | cmp carried.csv
  for anew in --set=kernel=cubic --set=eos=ideal --set=lambda=0.25 --scheme=shardlow; do
    sdpd simulate --set steps=5 --start run.xyz "$anew" >other.csv
    run -1 cmp carried.csv other.csv
  done
  sed 's/two-stage:lambda=0.2/mine/' run.xyz >other.xyz
  run -2 sdpd simulate --start other.xyz
  says "'mine'" other.xyz:383 --plugin
}

@test "stored trajectories open, and one that names no fluid does not go on as another" {
  formats=$BATS_TEST_DIRNAME/../formats/1
  fluid=(--set kernel=wendland --set smoothing_length=1.5 --set eos=tait)
  sdpd simulate --set steps=1 --start "$formats/trajectory.xyz" "${fluid[@]}" >older.csv
  sdpd simulate --set steps=1 --start "$formats/with-parts/trajectory.xyz" | cmp older.csv
  [[ $(awk -F, 'NR == 2 { printf "%d %.4g", $1, $6 }' older.csv) == "20 6.659e+08" ]]
  run -2 sdpd simulate --start "$formats/trajectory.xyz" "${fluid[@]:0:4}"
  says "trajectory.xyz:2:" "set the eos"
  sdpd simulate "${small[@]}" --set kernel=lucy --trajectory run.xyz >/dev/null
  sed 's/ sdpd_fluid=.*//' run.xyz >older.xyz
  run -2 sdpd simulate --start older.xyz
  says "set the kernel"
}

@test "a blow-up names step, particle and remedy" {
  run -1 sdpd simulate --set cells=5 --set dt=30
  says "at step" "particle" "smaller dt"
}

@test "a full disk under the output is an error" {
  for k in {1..40}; do printf 'step time e\n0 0 1\n1 1 2\n' >"series-$k"; done
  for command in "simulate --set cells=5" list --help "check drift $(printf 'series-%s ' {1..40})--json"; do
    run -2 bash -c "sdpd $command >/dev/full"
    says "standard output: No space left"
  done
  run -2 sdpd simulate --set cells=5 --trajectory /dev/full
  says "No space left"
}

@test "a limit on the size of files is an error that names the file" {
  run -2 bash -c 'ulimit -f 1; sdpd simulate --set cells=5 --trajectory run.xyz >/dev/null'
  says "run.xyz: File too large"
}

@test "a start that cannot fit in memory is refused, and names its file" {
  awk 'BEGIN {
    print 216000; print "Lattice=\"60 0 0 0 60 0 0 0 60\" Properties=pos:R:3:velo:R:3:internal_energy:R:1"
    for (k = 0; k < 216000; k++) print k % 60, int(k / 60) % 60, int(k / 3600), 0, 0, 0, 1 }' >large.xyz
  run -2 bash -c 'ulimit -v 200000; sdpd simulate --set steps=1 --start large.xyz'
  says "large.xyz:2: 216000 particles need about 259 MB"
}

@test "a plugin's scheme runs" {
  sdpd simulate "${small[@]}" --plugin "$SDPD_BUILD/lib/libmine.so" --scheme mine >mine.csv
  sdpd simulate "${small[@]}" >default.csv
  has_lines mine.csv 5
  run -1 cmp mine.csv default.csv
}

@test "a run goes on from its own trajectory, with a piston too" {
  for case in "--set K=20" "--set piston_velocity=300"; do
    read -r -a settings <<<"$case --set dt=0.02 --set steps=100"
    rm -f first.xyz second.xyz
    sdpd simulate "${settings[@]}" --set cells=5,5,12 --trajectory first.xyz >first.csv
    sdpd simulate "${settings[@]}" --start first.xyz --trajectory second.xyz >second.csv
    [[ $(cut -d, -f1,2 second.csv | xargs) == "step,time 100,2 200,4" ]]
    paste -d, <(tail -1 first.csv | cut -d, -f3-7) <(sed -n 2p second.csv | cut -d, -f3-7) |
      awk -F, '{ for (k = 1; k <= 5; k++) if (($k / $(k + 5) - 1) ^ 2 > 1e-14) exit 1 }'
  done
}

@test "a start reads the same as people save it, and a bad one is refused with its line" {
  sdpd simulate "${small[@]}" --trajectory run.xyz >/dev/null
  sdpd simulate --set steps=5 --start run.xyz >clean.csv
  (printf '\xEF\xBB\xBF' && sed -E '/^X/s/ ([^ e]+)( |$)/ \1D0\2/g; s/$/\r/' run.xyz) | head -c -2 >saved.xyz
  sdpd simulate --set steps=5 --start saved.xyz | cmp clean.csv
  head -n -1 run.xyz >cut.xyz
  run -2 sdpd simulate --start cut.xyz
  says "cut.xyz:507: the frame is cut short"
  run -2 sdpd simulate --start run.xyz --set K=20
  says "run.xyz:383: length_unit_m"
  run -2 sdpd simulate --start run.xyz --trajectory run.xyz
  says run.xyz
}

@test "a start's comment line is read by the grammar of extended XYZ" {
  sdpd simulate "${small[@]}" --trajectory run.xyz >/dev/null
  sdpd simulate --set steps=1 --start run.xyz >clean.csv
  for edit in 's/pbc="T T T"/pbc=[T, True, true]/' "s/\"/'/g" 's/ step=/ Timestep=/' \
    's/Lattice="[^"]*"/Lattice=[[5, 0, 0], [0, 5, 0], [0, 0, 5]]/' 's/Lattice="[^"]*"/Lattice={5 5 5}/' \
    's/ Time=/ note="a \\"b\\" step=3" Time = /'; do
    sed "$edit" run.xyz >other.xyz
    sdpd simulate --set steps=1 --start other.xyz | cmp clean.csv
  done
  sed 's/length_unit_m=[^ ]*/"length_unit_m"=1e-3/' run.xyz >other.xyz
  run -2 sdpd simulate --start other.xyz
  says "length_unit_m is not this run's"
  sed 's/internal_energy/energy/' run.xyz >other.xyz
  run -0 sdpd simulate --set steps=1 --start other.xyz
  says "no column is named internal_energy"
}
