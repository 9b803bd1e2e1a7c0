#!/usr/bin/env bash
#SBATCH --job-name=zcubes-part
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=4
#SBATCH --time=12:00:00
#SBATCH --requeue
#SBATCH --signal=B:USR1@120
#SBATCH --output=part-%a.log
#SBATCH --open-mode=append
# Task i of TASKS does the parts i, i + TASKS, ... Near its time limit it saves and joins the queue
# again; if its node fails, Slurm requeues it. Either way it resumes from its checkpoints.
set -u
tasks=$1 parts=$2
shift 2

save() {
    trap - TERM
    kill -TERM $!
    wait
}
trap 'save; scontrol requeue "${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID"; sleep 60; exit 1' USR1
trap 'save; exit 1' TERM

# Unlike --threads, this lets zcubes use fewer where the memory is short.
export OMP_NUM_THREADS=${SLURM_CPUS_ON_NODE:-$SLURM_CPUS_PER_TASK}

# New parts are cut like one that is there, whichever release made it.
model=
for file in ./*.checkpoint ./*.part; do
    [[ ! -e $file ]] || model=$file
done

# In the background, because bash runs no trap while it waits for a command in the foreground.
for ((part = SLURM_ARRAY_TASK_ID; part <= parts; part += tasks)); do
    zcubes "$@" --part "$part/$parts" ${model:+--like "$model"} --progress --checkpoint "$part.checkpoint" -o "$part.part" &
    wait $! || exit
done
