#!/usr/bin/env bash
# One run on 16 GPUs, over as many jobs as it takes:
#
#     sbatch examples/slurm.sh run melt Ac-A5-NMe --model explicit --temperatures 280:450:64
#
# The first word is the run's folder. Ten minutes before the limit SLURM signals the ranks, which store the run and
# end. The job then requeues itself, and resumes; a job that has failed does not. SLURM itself requeues it
# after a node fails or the job is preempted.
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
most_restarts=30
folder=$1
shift

if [ -e "$folder/settings.json" ]; then
    set -- resume "$folder"
else
    set -- "$@" --out "$folder"
fi
log=$(mktemp)
# Your site may want --mpi=pmi2 or --mpi=pmix here.
srun --kill-on-bad-exit=1 openmm-helix "$@" 2>&1 | tee "$log"
status=${PIPESTATUS[0]}

# A run that has stopped and saved ends with 130, and says so. But when one rank ends srun kills the others, and
# then gives 143 or 137, just as it does after a failure. So those count only with the message.
if [ "$status" = 130 ] || { [ "$status" != 0 ] && grep -q '^Stopped and saved' "$log"; }; then
    if [ "${SLURM_RESTART_COUNT:-0}" -lt "$most_restarts" ]; then
        scontrol requeue "$SLURM_JOB_ID"
    else
        echo "Not requeued, since the job has restarted $most_restarts times. Submit it again to go on." >&2
    fi
fi
rm -f "$log"
exit "$status"
