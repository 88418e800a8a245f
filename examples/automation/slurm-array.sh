#!/usr/bin/env bash
# The paper tier as a job array, with no MPI: run ./slurm-array.sh on the login node.
# It has not been run under Slurm. The integration tests run it with a stand-in for sbatch.
set -euo pipefail

shards=16
array=$(sbatch --parsable --array="1-$shards" --cpus-per-task=4 --time=00:30:00 \
  --wrap "sdpd run --tier paper --shard \$SLURM_ARRAY_TASK_ID/$shards \
            --out sdpd-shards/\$SLURM_ARRAY_TASK_ID")

# It runs even if a task failed, so as to name the shard.
sbatch --dependency="afterany:${array%%;*}" --cpus-per-task=16 --time=01:00:00 \
  --wrap "sdpd report sdpd-shards/* --out sdpd-paper"
