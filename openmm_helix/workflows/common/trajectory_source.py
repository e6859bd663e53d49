"""The frames of anyone's trajectory files, as one run."""

import os
from collections.abc import Iterator
from typing import Any

import mdtraj
import numpy as np

from ...analysis.structure.measures import Meaning, Values
from ...errors import InputError
from ...formats.frames import Frames, first_frame, frames_of, read_frames
from ...formats.text import user_path
from ...formats.trajectory_topology import atoms_in, mismatch, topology_atoms
from ...formats.unwrap import Unwrapper
from ...peptide.structure import Structure, assemble
from ...units import picoseconds
from .progress import Progress

_IN_MEMORY = 2000  # frames at a time


def read_frame_time(value: Any) -> float:
    if not (time := picoseconds(value, "a time between frames")):
        raise InputError(f"{value!r} is not a time between frames. Write it like 10ps or 0.1ns.")
    return time


class TrajectorySource:
    def __init__(self, trajectories: Any, top: Any, progress: Progress) -> None:
        self.warnings: list[str] = []
        self.meanings: dict[str, Meaning] = {}
        self._progress, self._memory = progress, trajectories if isinstance(trajectories, mdtraj.Trajectory) else None
        if self._memory is not None:
            if self._memory.topology is None or not len(self._memory):
                raise InputError("Give a trajectory that has a topology and at least one frame.")
            atoms = atoms_in(self._memory.topology, frames_of(self._memory[0], False))
            self.paths, self.structure = [], assemble(atoms, "the first frame")
            return
        given = [trajectories] if isinstance(trajectories, str | os.PathLike) else list(trajectories)
        self.paths = [user_path(path) for path in given]
        if not self.paths:
            raise InputError("Give at least one trajectory.")
        top = self.paths[0] if top is None else user_path(top)
        self.structure = assemble(topology_atoms(top, self.paths[0]), top.name)

    def check(self, structure: Structure) -> None:
        """Every file, before any is read through."""
        for path in self.paths:
            first = first_frame(path, len(structure.atoms.records))
            if not Unwrapper(structure).fits(first.with_atoms(structure.indices)):
                raise mismatch(path, structure.source)

    def _files(self, structure: Structure) -> Iterator[tuple[str, Iterator[Frames]]]:
        if (memory := self._memory) is not None:
            whole = frames_of(memory, not np.array_equal(memory.time, np.arange(len(memory))))
            pieces = (whole[first : first + _IN_MEMORY] for first in range(0, len(whole), _IN_MEMORY))
            yield (
                "The trajectory",
                (each.with_atoms(structure.indices) for each in pieces),
            )
        for path in self.paths:
            yield str(path), read_frames(path, structure, self.warnings)

    def chunks(self, structure: Structure) -> Iterator[tuple[np.ndarray, Values]]:
        """Whole chains, and `time` in ps, which is NaN where a file has none."""
        unwrapper, total, last = Unwrapper(structure), 0, None
        for number, (name, pieces) in enumerate(self._files(structure)):
            done = 0
            for piece in pieces:
                frames, sound = unwrapper.unwrap(piece)
                # A continued run repeats the frame at which it went on.
                skip = int(not done and last is not None and sound > 0 and _same_moment(last, frames))
                if sound > skip:
                    last = frames[skip:sound]
                    yield last.positions, {"time": np.full(len(last), np.nan) if last.times is None else last.times}
                done, total = done + sound, total + sound
                self._progress.update(number / max(1, len(self.paths)), None, f"{total:,} frames")
                if sound < len(frames):
                    self.warnings.append(
                        f"{name} has no sound coordinates in frame {done + 1:,}. It was analysed up to there."
                    )
                    break
        if last is None:
            raise InputError("The first frame has no sound coordinates: a bond in it is drawn out or not a number.")


def _same_moment(before: Frames, after: Frames) -> bool:
    if before.times is None or after.times is None or before.times[-1] != after.times[0]:
        return False
    return np.allclose(before.positions[-1], after.positions[0], atol=2e-3)


def spacing(times: np.ndarray, warned: list[str]) -> float | None:
    """The time between frames in ps, if the files tell it."""
    steps = np.diff(times)
    if not len(steps) or not np.isfinite(steps).all() or not (steps > 0).any():
        return None
    # Files keep times in single precision, so one step may be off, but not a sum of many.
    typical, rounding = np.median(steps[steps > 0]), 2.5e-7 * np.abs(times[1:])
    regular = np.abs(steps - typical) <= 0.01 * typical + rounding
    if not regular.all():
        warned.append(
            f"The clock jumps or restarts {np.sum(~regular):,} time(s), first after frame {regular.argmin() + 1:,}. "
            "The frames were taken as one even run, so times may be off; averages are not."
        )
    return float(steps[regular].mean()) if regular.any() else float(typical)
