"""GROMACS's TRR files. MDTraj fills the records that hold only velocities or forces with whatever was in memory."""

import struct
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from .text import CutShort

_HEAD = struct.Struct(">3i12s13i")
_MAGIC = 1993


def trr_frames(path: Path) -> Iterator[tuple[np.ndarray, np.ndarray, float]]:
    """Positions, box and time of each record that has positions. A box of zeros is none."""
    size = path.stat().st_size
    with path.open("rb") as file:
        while head := file.read(_HEAD.size):
            if len(head) < _HEAD.size or (words := _HEAD.unpack(head))[0] != _MAGIC:
                raise CutShort(f"{path} is cut short.")
            box, virial, pressure, _, _, positions, velocities, forces, atoms = words[6:15]
            width = box // 9 or (positions or velocities or forces) // max(1, 3 * atoms)
            before, after = 2 * width + box + virial + pressure, velocities + forces
            sound = width in (4, 8) and min(words[4:15]) >= 0 and positions in (0, 3 * atoms * width)
            if not sound or file.tell() + before + positions + after > size:
                raise CutShort(f"{path} is cut short.")
            numbers = np.frombuffer(file.read(before + positions), f">f{width}")
            file.seek(after, 1)
            if positions:
                vectors = numbers[2:11].reshape(3, 3) if box else np.zeros((3, 3))
                yield numbers[before // width :].reshape(-1, 3), vectors, float(numbers[0])
