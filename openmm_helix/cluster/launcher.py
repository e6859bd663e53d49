"""What the environment says of a launcher such as mpiexec or srun. It loads no MPI library."""

import os

SWITCH = "OPENMM_HELIX_MPI"
"""Set to 0, it makes each process of a launcher a run of its own."""
LOCAL_RANK, CORES = "OPENMM_HELIX_LOCAL_RANK", "OPENMM_HELIX_CORES"
"""What a rank was dealt. They are in the environment so that the processes which it starts have them too."""

# A launcher's own names come before SLURM's, whose step may hold just the launcher's daemons. SLURM_NTASKS is
# not among them: a batch script has it too, and is one process.
_SIZES = ("OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "MV2_COMM_WORLD_SIZE", "SLURM_STEP_NUM_TASKS")
_RANKS = ("OMPI_COMM_WORLD_RANK", "PMI_RANK", "MV2_COMM_WORLD_RANK", "PMIX_RANK", "SLURM_PROCID")
_LOCAL_RANKS = ("OMPI_COMM_WORLD_LOCAL_RANK", "MPI_LOCALRANKID", "MV2_COMM_WORLD_LOCAL_RANK", "SLURM_LOCALID")
_GPU_SIGNS = {"CUDA": ("CUDA_VISIBLE_DEVICES", "/dev/nvidiactl"), "HIP": ("ROCR_VISIBLE_DEVICES", "/dev/kfd")}


def _first(names: tuple[str, ...]) -> int | None:
    return next((int(os.environ[name]) for name in names if os.environ.get(name, "").isdecimal()), None)


def launched_rank() -> int:
    return _first(_RANKS) or 0


def launched_size() -> int:
    """The processes that were started together; where the launcher does not tell, the fewest that there can be."""
    if os.environ.get(SWITCH) == "0":
        return 1
    return _first(_SIZES) or launched_rank() + 1


def may_be_launched() -> bool:
    """Under PMIx alone, only MPI can tell the first rank that there are others."""
    untold = _first(_SIZES) is None and "PMIX_RANK" in os.environ and os.environ.get(SWITCH) != "0"
    return launched_size() > 1 or untold


def local_rank() -> int | None:
    """Among the ranks on this machine, if this process belongs to one. So do those that are each a run of its own."""
    return _first((LOCAL_RANK, *_LOCAL_RANKS * (os.environ.get(SWITCH) == "0")))


def dealt_cores() -> int | None:
    return _first((CORES,))


def visible_gpus() -> list[str]:
    """Those that the scheduler named, in order."""
    named = os.environ.get("CUDA_VISIBLE_DEVICES") or os.environ.get("ROCR_VISIBLE_DEVICES", "")
    return [name.strip() for name in named.split(",") if name.strip() not in ("", "-1", "NoDevFiles")]


def has_gpu(kind: str) -> bool:
    """Whether one for CUDA, or for HIP, is visible: as a scheduler says, or else by its driver's device file."""
    variable, device = _GPU_SIGNS[kind]
    if any(name in os.environ for name, _ in _GPU_SIGNS.values()):
        return bool(os.environ.get(variable) and visible_gpus())
    return os.path.exists(device)  # noqa: PTH110 (never raises)


def own_cores() -> set[int]:
    """Under a scheduler they are not all of the machine's."""
    if hasattr(os, "sched_getaffinity"):
        return os.sched_getaffinity(0)
    return set(range(os.cpu_count() or 1))


def available_cores() -> int:
    """The cores that this process may use, less those of other ranks."""
    return dealt_cores() or len(own_cores())
