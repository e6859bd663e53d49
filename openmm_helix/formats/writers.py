"""Coordinates in the formats that other programs open."""

import contextlib
import errno
import io
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np
from mdtraj.formats import XTCTrajectoryFile
from openmm import app, unit

from ..peptide.residues import C_CAPS, N_CAPS
from ..peptide.sequence import number_of


def pdb_text(topology: app.Topology, positions: unit.Quantity, keep_numbers: bool = False) -> str:
    text = io.StringIO()
    if topology.getPeriodicBoxVectors() is not None:
        app.PDBFile.writeHeader(topology, text)
    app.PDBFile.writeModel(topology, positions, text, keepIds=keep_numbers)
    app.PDBFile.writeFooter(topology, text)
    return text.getvalue()


def numbered_pdb(
    topology: app.Topology, positions: unit.Quantity, alpha_carbons: Iterable[int], numbers: Sequence[str] | None
) -> str:
    """In which each peptide chain has the `numbers` of the file that it came from, if any."""
    text = pdb_text(topology, positions)
    if not numbers:
        return text
    atoms = list(topology.atoms())
    places = {atoms[atom].residue.index: k % len(numbers) + 1 for k, atom in enumerate(alpha_carbons)}
    for residue in topology.residues():
        beside = (residue.name in C_CAPS) - (residue.name in N_CAPS)
        if beside and residue.index - beside in places:
            places[residue.index] = places[residue.index - beside] + beside
    lines, written, place = text.splitlines(), iter(atoms), None
    for row, line in enumerate(lines):
        if line.startswith(("ATOM", "HETATM")):
            place = places.get(next(written).residue.index)
        if place is not None and line.startswith(("ATOM", "HETATM", "TER")):
            number = number_of(place, numbers)
            lines[row] = f"{line[:22]}{(number + ' ' * number[-1].isdigit())[-5:]:>5}{line[27:]}"
    return "\n".join([*lines, ""])


def xtc_bytes(frames: np.ndarray, times: np.ndarray, rounds: np.ndarray, box: float | None = None) -> bytes:
    """Frames in nm, times in ps and the side of a periodic cube, as XTC. Such pieces, end to end, make a valid file.

    The format's `step` holds the round, which is the frame's row in samples.npy.
    """
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch) / "piece.xtc"
        boxes = np.tile(np.eye(3, dtype=np.float32) * (box or 0), (len(frames), 1, 1))
        # On a full disk the library raises this or nothing, so the piece itself is checked.
        with contextlib.suppress(RuntimeError), XTCTrajectoryFile(str(path), "w") as file:
            file.write(frames.astype(np.float32), times.astype(np.float32), rounds.astype(np.int32), boxes)
        piece = path.read_bytes()
    if not _is_whole(piece, *frames.shape[:2]):
        raise OSError(errno.ENOSPC, "No space left for temporary files", tempfile.gettempdir())
    return piece


def _is_whole(piece: bytes, frames: int, atoms: int) -> bool:
    """Up to nine atoms are stored plainly. For more, a header of 92 bytes ends with the size of the rest."""
    end = 0
    for _ in range(frames):
        end += 56 + 12 * atoms if atoms <= 9 else 92 + -(-int.from_bytes(piece[end + 88 : end + 92]) // 4) * 4
    return end == len(piece)


def first_round(path: Path) -> int:
    with XTCTrajectoryFile(str(path)) as file:
        return int(file.read(1)[2][0])
