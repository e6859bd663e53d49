"""The frames of anyone's trajectory files, as one run."""

import os
from collections.abc import Iterator
from typing import Any

import mdtraj
import numpy as np

from ...analysis.structure.measures import Meaning, Values
from ...errors import InputError
from ...formats.frames import WITHOUT_ANGLES, Frames, first_frame, frames_of, read_frames
from ...formats.mdtraj_files import true_format
from ...formats.text import user_path
from ...formats.trajectory_topology import atoms_in, box_angles, mismatch, topology_atoms
from ...formats.unwrap import Unwrapper
from ...peptide import periodic
from ...peptide.structure import Structure, assemble
from ...units import picoseconds
from .progress import Progress

_IN_MEMORY = 2000  # frames at a time
_TURNED = (
    "The box does not fit the frames: they seem to have been rotated onto a reference while the chains lay in "
    "different periodic images. All that is measured between chains, Rg included, may be wrong. Give the frames from "
    "before the fit."
)


def read_frame_time(value: Any) -> float:
    if not (time := picoseconds(value, "a time between frames")):
        raise InputError(f"{value!r} is not a time between frames. Write it like 10ps or 0.1ns.")
    return time


class TrajectorySource:
    def __init__(self, trajectories: Any, top: Any, progress: Progress, trust_times: bool = True) -> None:
        self._trust_times = trust_times
        self.warnings: list[str] = []
        self._starts: list[float]
        self.meanings: dict[str, Meaning] = {}
        self._progress, self._memory = progress, trajectories if isinstance(trajectories, mdtraj.Trajectory) else None
        if self._memory is not None:
            if self._memory.topology is None or not len(self._memory):
                raise InputError("Give a trajectory that has a topology and at least one frame.")
            atoms = atoms_in(self._memory.topology, frames_of(self._memory[0], False))
            self.paths, self._starts, self.structure = [], [], assemble(atoms, "the first frame")
            return
        given = [trajectories] if isinstance(trajectories, str | os.PathLike) else list(trajectories)
        self.paths = [user_path(path) for path in given]
        if not self.paths:
            raise InputError("Give at least one trajectory.")
        top = self.paths[0] if top is None else user_path(top)
        atoms = topology_atoms(top, self.paths[0])
        self.structure = assemble(atoms, top.name)
        self._angles = {path: box_angles(top, atoms) for path in self.paths if true_format(path) in WITHOUT_ANGLES}
        self._starts = []

    def check(self, structure: Structure) -> None:
        """Every file, before any is read through."""
        for path in self.paths:
            first = first_frame(path, len(structure.atoms.records)).with_angles(self._angles.get(path))
            self._starts.append(np.nan if first.times is None else first.times[0])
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
            stored = read_frames(path, structure, self.warnings)
            yield str(path), (each.with_angles(self._angles.get(path)) for each in stored)

    def chunks(self, structure: Structure, only: int | None = None) -> Iterator[tuple[np.ndarray, Values]]:
        """Whole chains, and `time` in ps, which is NaN where a file has none. Of `only` one file, also `volume`."""
        unwrapper, total, last = Unwrapper(structure), 0, None
        for number, (name, pieces) in enumerate(self._files(structure)):
            if only not in (None, number):
                continue
            resumed = self._starts[number + 1] if number + 1 < len(self._starts) else np.nan
            done, overlap = 0, _Overlap(resumed, self._trust_times)
            for piece in pieces:
                frames, sound = unwrapper.unwrap(piece)
                if _TURNED not in self.warnings and unwrapper.were_fitted(piece[:sound]):
                    self.warnings.append(_TURNED)
                kept = overlap.kept(frames[:sound])
                # A continued run repeats the frame at which it went on.
                kept[:1] &= bool(done or last is None or not sound or not _same_moment(last, frames))
                if kept.any():
                    last = frames[:sound] if kept.all() else frames[np.flatnonzero(kept)]
                    given = {"time": np.full(len(last), np.nan) if last.times is None else last.times}
                    yield last.positions, given if only is None else given | {"volume": _volumes(last)}
                done, total = done + sound, total + sound
                self._progress.update(number / max(1, len(self.paths)), None, f"{total:,} frames")
                if sound < len(frames):
                    self.warnings.append(
                        f"{name} has no sound coordinates in frame {done + 1:,}. It was analysed up to there."
                    )
                    break
            if overlap.dropped > 1:
                self.warnings.append(
                    f"A restart covers the times of {overlap.dropped:,} frames of {name} again, so those were left "
                    "out. If they are of another run, give --frame-time, and all are kept."
                )
        if last is None:
            raise InputError("The first frame has no sound coordinates: a bond in it is drawn out or not a number.")


class _Overlap:
    """Which frames of one file a restart has made again. `resumed` is the time at which the next file begins.

    A clock that goes back to its start, or to one step after it, is that of another run, and none is dropped for it.
    """

    def __init__(self, resumed: float, trusted: bool) -> None:
        self._resumed, self._trusted, self.dropped = resumed, trusted, 0
        self._seen: list[float] = []  # the first two times
        self._latest = self._before = -np.inf

    def kept(self, frames: Frames) -> np.ndarray:
        if frames.times is None or not (len(frames) and self._trusted):
            return np.ones(len(frames), bool)
        times, rounding = frames.times, 1 - 1e-7
        self._seen = [*self._seen, *times[:2]][:2]
        found = times < self._resumed * rounding if self._resumed > self._seen[-1] else np.ones(len(times), bool)
        # Within one file the earlier frames have been used already, so it is the later ones that go.
        if times[0] < self._latest or np.any(np.diff(times) < 0):
            for place, time in enumerate(times):
                if time < self._before and time <= self._seen[-1]:
                    self._latest = -np.inf
                found[place] &= time > self._latest
                self._latest, self._before = max(self._latest, time), time
        else:
            self._latest = self._before = times[-1]
        self.dropped += int(np.count_nonzero(~found))
        return found


def _volumes(frames: Frames) -> np.ndarray:
    boxes = np.zeros((len(frames), 3, 3)) if frames.boxes is None else frames.boxes.astype(float)
    return np.where(periodic.is_real(boxes), np.abs(np.linalg.det(np.nan_to_num(boxes))), np.nan)


def _same_moment(before: Frames, after: Frames) -> bool:
    if before.times is None or after.times is None or before.times[-1] != after.times[0]:
        return False
    return np.allclose(before.positions[-1], after.positions[0], atol=2e-3)


def spacing(times: np.ndarray, warned: list[str]) -> float | None:
    """The time between frames in ps, if the files tell it."""
    steps = np.diff(times)
    if not len(steps) or not np.isfinite(steps).all() or not (steps > 0).any():
        return None
    if times[0] in (0, 1) and np.all(steps == 1):
        warned.append(
            f"The times {times[0]:g}, {times[1]:g}, … ps may only count the frames, as in a file that was converted "
            "from one without times. If so, give --frame-time."
        )
    # Files keep times in single precision, so one step may be off, but not a sum of many.
    typical, rounding = np.median(steps[steps > 0]), 2.5e-7 * np.abs(times[1:])
    regular = np.abs(steps - typical) <= 0.01 * typical + rounding
    if not regular.all():
        warned.append(
            f"The clock jumps or restarts {np.sum(~regular):,} time(s), first after frame {regular.argmin() + 1:,}. "
            "The frames were taken as one even run, so times may be off; averages are not."
        )
    return float(steps[regular].mean()) if regular.any() else float(typical)
