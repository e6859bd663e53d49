"""What the benchmarks share."""

import json
import os
import platform
import statistics
import subprocess
import sys
import time
from pathlib import Path

from llvmlite import binding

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
