#!/usr/bin/env bash
# One run on 16 GPUs, over as many jobs as it takes:
#
#     sbatch examples/slurm.sh run melt Ac-A5-NMe --model explicit --temperatures 280:450:64
#
# The first word is the run's folder. Ten minutes before the limit SLURM signals the ranks, which store the run and
# end. The job then requeues itself, and resumes. The same happens after a node fails or the job is preempted.
#
#SBATCH --nodes=4
#SBATCH --ntasks-per-node=4
#SBATCH --gpus-per-node=4
#SBATCH --cpus-per-task=2
#SBATCH --time=24:00:00
#SBATCH --signal=TERM@600
#SBATCH --requeue
#SBATCH --open-mode=append
set -u
folder=$1
shift

if [ -e "$folder/settings.json" ]; then
    set -- resume "$folder"
else
    set -- "$@" --out "$folder"
fi
# Your site may want --mpi=pmi2 or --mpi=pmix here.
srun --kill-on-bad-exit=1 openmm-helix "$@"
status=$?

# 130: stopped and saved. 143: the signal came while there was nothing to save.
if [ $status = 130 ] || [ $status = 143 ]; then
    scontrol requeue "$SLURM_JOB_ID"
fi
exit $status
