"""What the benchmarks share."""

import json
import math
import os
import platform
import statistics
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
from llvmlite import binding

from openmm_helix.analysis import FirstPassage, fit_first_passage
from openmm_helix.cluster.launcher import available_cores


def print_machine() -> None:
    print(f"{binding.get_host_cpu_name()}, {available_cores()} cores, Python {platform.python_version()}")


def spread(values: list[float], digits: int = 3) -> str:
    """The median, then the range."""
    return f"{statistics.median(values):.{digits}g} ({min(values):.{digits}g} to {max(values):.{digits}g})"


def ratios(above: list[float], below: list[float]) -> list[float]:
    """Pair by pair, so that a drift in the machine's speed cancels."""
    return [a / b for a, b in zip(above, below, strict=True)]


def run_command(*arguments: str, **environment: str) -> tuple[float, float]:
    """Wall seconds and peak megabytes of `openmm-helix ARGUMENTS` as a process of its own."""
    started = time.perf_counter()
    command = [sys.executable, "-m", "openmm_helix", *arguments]
    process = subprocess.Popen(
        command, env=os.environ | environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"failed: {' '.join(command)}")
    return time.perf_counter() - started, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def read_results(folder: Path) -> dict:
    return json.loads((folder / "results.json").read_text())


def coverage(misses: list) -> str:
    """The shares within one error and within two, from misses in units of the error."""
    return f"{np.mean(np.abs(misses) < 1):4.0%} {np.mean(np.abs(misses) < 2):4.0%}" if len(misses) else "    –    "


def until_precise(times: np.ndarray, precision: float = 0.2) -> tuple[FirstPassage, int] | None:
    """The fit and the number of `times` at which `fold --precision` would stop adding; None if they run out."""
    count = 32
    while count <= len(times):
        found = fit_first_passage(times[:count], exponentials=1)
        relative = found.mean_time.error / found.mean_time.mean
        if (factor := max((relative / precision) ** 2, found.trajectories_needed / count)) <= 1:
            return found, count
        count = math.ceil(count * min(4, 1.2 * factor))
    return None


def skip_figures() -> None:
    """For studies of many runs, in which drawing would take longer than sampling."""
    from openmm_helix.report import figures

    figures.embed = lambda axes: ""
