#!/usr/bin/env bash
#SBATCH --job-name=zcubes-part
#SBATCH --time=12:00:00
#SBATCH --requeue
#SBATCH --signal=B:USR1@120
#SBATCH --output=part-%a.log
#SBATCH --open-mode=append
# One part. Near its time limit it saves and joins the queue again; if its node fails, Slurm requeues
# it. Either way it resumes from its checkpoint.
set -u
parts=$1 part=$SLURM_ARRAY_TASK_ID
shift

zcubes "$@" --part "$part/$parts" --threads "${SLURM_CPUS_PER_TASK:-1}" --progress \
    --checkpoint "$part.checkpoint" -o "$part.part" &
worker=$!
save() {
    trap - TERM
    kill -TERM "$worker"
    wait "$worker"
}
trap 'save; scontrol requeue "${SLURM_ARRAY_JOB_ID}_$part"; sleep 60' USR1
trap save TERM
wait "$worker"
