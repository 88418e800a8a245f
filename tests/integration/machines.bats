#!/usr/bin/env bats
# Shards and MPI give the checks of one process.

load helpers

# References that leave a check inconclusive, so that further rounds are needed.
references_on_the_edge() {
  make_references
  toy-sdpd run stored --references refs --out pilot
  paper_row "$(jq '.checks[0].value / 1.05' pilot/results.json)"
  run -3 toy-sdpd run --references refs --out whole
  forget_observations
}

run_shards() {
  for index in 1 2 3; do toy-sdpd run --shard $index/3 --out shard-$index "$@"; done
}

ranks() {
  OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_rmaps_base_oversubscribe=1 \
    OMPI_MCA_btl=self,vader OMPI_MCA_pml=ob1 OMPI_MCA_oob_tcp_if_include=lo "$SDPD_MPIEXEC" "$@"
}

needs_mpi() { [[ -n ${SDPD_MPIEXEC:-} ]] || skip "built without MPI"; }

@test "shards run each job once, and join to the checks of one process" {
  references_on_the_edge
  run_shards --references refs
  [[ $(jobs_started) == 16 ]]
  run -3 toy-sdpd report shard-3 shard-1 shard-2 --out joined
  [[ $(jobs_started) == 40 ]]
  same_checks whole joined
}

@test "a missing, repeated, unfinished or foreign shard is named" {
  run_shards plain
  run -2 toy-sdpd report shard-1 shard-3
  says "shard 2/3 is missing"
  run -2 toy-sdpd report shard-1 shard-3 nowhere
  says "shard 2/3 is missing" "nowhere holds no shard"
  run -2 toy-sdpd report shard-1 shard-2 shard-3 shard-3
  says "shard 3/3 is given twice"
  toy-sdpd run plain --shard 2/3 --seed 5 --out foreign
  run -2 toy-sdpd report shard-1 foreign shard-3
  says "foreign is of" "--seed 5"
  run -137 env TOY_SIGNAL=9 TOY_SIGNAL_AT=15 toy-sdpd run plain --shard 2/3 --threads 1 --out cut
  run -2 toy-sdpd report shard-1 cut shard-3
  says "shard 2/3 in cut lacks 2 of its 3 jobs"
  sed -i "s/^code = .*/code = 'other'/" shard-2/shard.toml
  run -2 toy-sdpd report shard-1 shard-2 shard-3
  says "another build"
  [[ ! -e sdpd-results ]]
}

@test "more shards than jobs, with a plugin, still join" {
  plugin=(--plugin "$SDPD_BUILD/lib/libmine.so")
  toy-sdpd run plain "${plugin[@]}" --scheme mine --out whole
  for index in {1..9}; do
    toy-sdpd run plain "${plugin[@]}" --scheme mine --shard "$index/9" --out "shard-$index"
  done
  run -2 toy-sdpd report shard-*
  says "--plugin"
  toy-sdpd report shard-* "${plugin[@]}"
  same_checks whole sdpd-results
}

@test "a job that breaks in a shard fails the shard and the joined run" {
  run -1 toy-sdpd run plain --set dt=30 --shard 1/1 --out shard
  run -1 toy-sdpd report shard
  says "particle"
}

@test "the example of a Slurm array runs every shard and joins them" {
  mkdir stand-ins
  ln -s "$SDPD_BUILD/bin/toy-sdpd" stand-ins/sdpd
  cat >stand-ins/sbatch <<'END'
#!/bin/bash
tasks=1
[[ $* =~ --array=1-([0-9]+) ]] && tasks=${BASH_REMATCH[1]}
for task in $(seq "$tasks"); do SLURM_ARRAY_TASK_ID=$task sh -c "${!#}" >&2; done
echo 1
END
  chmod +x stand-ins/sbatch
  PATH=$PWD/stand-ins:$PATH "$BATS_TEST_DIRNAME/../../examples/automation/slurm-array.sh"
  run -1 toy-sdpd run --tier paper --out whole # the toy studies have no references here
  same_checks whole sdpd-paper
}

@test "each task of a batch system runs its own shard" {
  toy-sdpd run plain --out whole
  for rank in 0 1 2; do
    PMI_SIZE=3 PMI_RANK=$rank toy-sdpd run plain --shard $((rank + 1))/3 --out "shard-$rank"
  done
  toy-sdpd report shard-*
  same_checks whole sdpd-results
}

@test "MPI ranks run their own shards, or share the one that all were given" {
  needs_mpi
  toy-sdpd run plain --out whole
  forget_observations
  ranks -n 1 toy-sdpd run plain --shard 1/3 --out shard-1 : \
    -n 1 toy-sdpd run plain --shard 2/3 --out shard-2
  ranks -n 2 toy-sdpd run plain --shard 3/3 --out shard-3
  toy-sdpd report shard-*
  [[ $(jobs_started) == 8 ]]
  same_checks whole sdpd-results
}

@test "a pilot run is a job, which shards and later runs do not repeat" {
  drift=(sdpd run energy-drift --scheme strang --set K=10 --set cells=5 --set steps=100)
  run "${drift[@]}" --out whole
  says "pilot runs: 1 jobs to run"
  run "${drift[@]}" --out whole
  says "pilot runs: 0 jobs to run"
  for index in 1 2; do "${drift[@]}" --shard $index/2 --out shard-$index; done
  run sdpd report shard-1 shard-2
  [[ $output != *pilot* ]]
  same_checks whole sdpd-results
}

@test "every MPI rank computes, and the checks are those of one process" {
  needs_mpi
  references_on_the_edge
  export SDPD_CHECKPOINT_SECONDS=1e-9
  run -3 ranks -n 3 toy-sdpd run --references refs --out spread
  same_checks whole spread
  [[ $(jobs_started) == 40 && $(cut -d' ' -f1 "$TOY_LOG" | sort -u | wc -l) == 3 ]]
}

@test "an MPI run whose rank is killed ends, and resumes" {
  needs_mpi
  toy-sdpd run plain --out whole
  run ! ranks -n 1 toy-sdpd run plain : -n 1 env TOY_SIGNAL=9 TOY_SIGNAL_AT=5 toy-sdpd run plain
  [[ ! -e sdpd-results/results.json ]]
  ranks -n 2 toy-sdpd run plain
  same_checks whole sdpd-results
}

@test "ranks with different code refuse to work together" {
  needs_mpi
  run -2 ranks -n 1 toy-sdpd run plain : \
    -n 1 toy-sdpd run plain --plugin "$SDPD_BUILD/lib/libmine.so"
  says "rank 1 has another build"
}

@test "bad input ends every rank with status 2" {
  needs_mpi
  touch file
  run -2 ranks -n 2 toy-sdpd run plain --out file/out
}
