"""Coordinates in the formats that other programs open."""

import io
import tempfile
from pathlib import Path

import numpy as np
from mdtraj.formats import XTCTrajectoryFile
from openmm import app, unit


def pdb_text(topology: app.Topology, positions: unit.Quantity, keep_numbers: bool = False) -> str:
    text = io.StringIO()
    if topology.getPeriodicBoxVectors() is not None:
        app.PDBFile.writeHeader(topology, text)
    app.PDBFile.writeModel(topology, positions, text, keepIds=keep_numbers)
    app.PDBFile.writeFooter(topology, text)
    return text.getvalue()


def xtc_bytes(frames: np.ndarray, times: np.ndarray, rounds: np.ndarray, box: float | None = None) -> bytes:
    """Frames in nm, times in ps and the side of a periodic cube, as XTC. Such pieces, end to end, make a valid file.

    The format's `step` holds the round, which is the frame's row in samples.npy.
    """
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch) / "piece.xtc"
        with XTCTrajectoryFile(str(path), "w") as file:
            boxes = np.tile(np.eye(3, dtype=np.float32) * (box or 0), (len(frames), 1, 1))
            file.write(frames.astype(np.float32), times.astype(np.float32), rounds.astype(np.int32), boxes)
        return path.read_bytes()


def first_round(path: Path) -> int:
    with XTCTrajectoryFile(str(path)) as file:
        return int(file.read(1)[2][0])
