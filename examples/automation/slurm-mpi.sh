#!/usr/bin/env bash
# The paper tier on 64 cores: sbatch slurm-mpi.sh. If time runs out, submit it again to resume.
# It has not been run under Slurm. The integration tests cover `mpirun sdpd run`.
#SBATCH --job-name=sdpd
#SBATCH --ntasks=64
#SBATCH --time=00:30:00
set -euo pipefail

mpirun sdpd run --tier paper --out sdpd-paper
