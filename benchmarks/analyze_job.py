"""`analyze` on a long trajectory of a 20-residue peptide, against the time that MDTraj takes to read it.

Both are whole processes, timed in turn. The frames are from the torsion model, in a periodic box.
"""

import argparse
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import mdtraj
import numpy as np
from common import print_machine, ratios, run_command, spread

import openmm_helix as helix
from openmm_helix.engine.protocol import EngineOptions

TRP_CAGE, DISTINCT, SIDE = "NLYIQWLKDGGPSSGRPPPS", 5000, 8.0
READ = "import sys, mdtraj; [0 for _ in mdtraj.iterload(sys.argv[1], top=sys.argv[2], chunk=2000)]"


def write_trajectory(folder: Path, frames: int, suffix: str, wrapped: bool) -> Path:
    model = helix.TorsionModel(TRP_CAGE)
    start = helix.prepare(model, out=folder).positions._value
    engine = model.create_engine(np.array([start] * 2), np.array([280.0, 330.0]), 1, EngineOptions())
    positions = np.concatenate([engine.advance(100) or engine.frames() for _ in range(min(frames, DISTINCT) // 2)])
    positions = (positions % SIDE if wrapped else positions + SIDE / 2).astype(np.float32)
    boxes, path = np.tile(SIDE * np.eye(3, dtype=np.float32), (len(positions), 1, 1)), folder / f"md.{suffix}"
    with mdtraj.open(str(path), "w") as file:
        for first in range(0, frames, len(positions)):
            if suffix == "xtc":
                file.write(positions, time=np.arange(first, first + len(positions), dtype=np.float32), box=boxes)
            else:
                file.write(10 * positions, np.full((len(boxes), 3), 10 * SIDE), np.full((len(boxes), 3), 90.0))
    return path


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--frames", type=int, default=1_000_000)
    parser.add_argument("--format", choices=("xtc", "dcd"), default="xtc")
    parser.add_argument("--wrapped", action="store_true", help="split the peptide across the box in every frame")
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    print_machine()
    with tempfile.TemporaryDirectory() as scratch:
        path = str(write_trajectory(Path(scratch), arguments.frames, arguments.format, arguments.wrapped))
        top, reading, ours = f"{scratch}/start.pdb", [], []
        for repeat in range(arguments.repeats):
            started = time.perf_counter()
            subprocess.run([sys.executable, "-c", READ, path, top], check=True, capture_output=True)
            reading.append(time.perf_counter() - started)
            ours.append(run_command("analyze", path, "--top", top, "--reference", top, "-o", f"{scratch}/{repeat}"))
    seconds, megabytes = zip(*ours, strict=True)
    print(f"MDTraj reads in {spread(reading)} s; analyze takes {spread(seconds)} s and {max(megabytes):.0f} MB")
    print(f"analyze over reading: {spread(ratios(seconds, reading))}")


if __name__ == "__main__":
    main()
