#!/bin/sh
#SBATCH --job-name=fuzzyplex-study
#SBATCH --cpus-per-task=1
#SBATCH --output=study-%A_%a.log
#
# Runs a study as a job array. The file holds the arguments of "fuzzyplex compare", such as
#
#     models --every-ranking --store runs
#
# and the store must be a folder that every node sees. Submit the shares, numbered from 1, and then
# one job that sums them up, and that makes any run which a share did not finish:
#
#     shares=$(sbatch --parsable --array=1-8 study.sbatch study.args)
#     sbatch --dependency=afterany:$shares study.sbatch study.args --output summary.json
set -eu
arguments=$1
shift
if [ -n "${SLURM_ARRAY_TASK_ID:-}" ]; then
  # A share that is submitted again by itself needs SHARES, since its array is then smaller.
  set -- "$@" --shard "$SLURM_ARRAY_TASK_ID/${SHARES:-$SLURM_ARRAY_TASK_MAX}"
fi
exec "${FUZZYPLEX:-fuzzyplex}" compare "@$arguments" --jobs "${SLURM_CPUS_PER_TASK:-1}" "$@"
