"""Storing the trajectories of a `milestone`, and the points at which some of them ended.

One that was taken further has a later record, which counts.
"""

from typing import Any

import numpy as np

from ..engine.protocol import Arrays
from ..errors import InputError
from .folder import POINTS, SHOTS, Checkpoint, RunFolder
from .record_file import append_records, latest, map_records, read_records, write_count


def read_shots(folder: RunFolder, checkpoint: Checkpoint) -> np.ndarray:
    """In the order of their numbers."""
    if not checkpoint.sizes[SHOTS]:
        return checkpoint.state["queue"][:0]
    shots = read_records(folder.path / SHOTS, checkpoint.sizes[SHOTS])
    return latest(shots, shots["number"])


def require_points(folder: RunFolder, checkpoint: Checkpoint | None) -> None:
    if checkpoint and checkpoint.sizes[POINTS] and not (folder.path / POINTS).exists():
        raise InputError(f"Without {folder.path / POINTS} the run cannot go on. Restore it, or start a new run.")


class ShotStore:
    """`shots` and `phases` know what has been committed. `nothing` is an empty array of shots."""

    def __init__(self, folder: RunFolder, checkpoint: Checkpoint | None, nothing: np.ndarray) -> None:
        self._folder = folder
        self._sizes = {name: checkpoint.sizes[name] if checkpoint else 0 for name in (SHOTS, POINTS)}
        folder.cut_back(self._sizes)
        self._shots = [read_shots(folder, checkpoint) if checkpoint else nothing]
        self._new: dict[str, list[np.ndarray]] = {SHOTS: [], POINTS: []}
        self._places: dict[int, int] = {}
        self._mapped = 0

    def add(self, shots: np.ndarray, phases: np.ndarray) -> None:
        """With the phases at the ends of those whose `kept` is not zero."""
        points = np.empty(len(phases), [("number", "i8"), ("phase", "f4", phases.shape[1:])])
        points["number"], points["phase"] = shots["number"][shots["kept"] > 0], phases
        self._new[SHOTS].append(shots)
        self._new[POINTS].append(points)

    def commit(self, state: Arrays, progress: dict[str, Any]) -> None:
        """Append what is new, then write the checkpoint that makes it count."""
        for name, parts in self._new.items():
            if sum(map(len, parts)):
                self._sizes[name] = append_records(self._folder.path / name, np.concatenate(parts))
        self._shots += self._new[SHOTS]
        self._new = {SHOTS: [], POINTS: []}
        self._folder.write_checkpoint(Checkpoint(state, progress, self._sizes))
        for name, size in self._sizes.items():
            if size:
                write_count(self._folder.path / name, size)

    @property
    def shots(self) -> np.ndarray:
        if len(self._shots) > 1:
            joined = np.concatenate([part.view(np.uint8) for part in self._shots]).view(self._shots[0].dtype)
            self._shots = [latest(joined, joined["number"])]
        return self._shots[0]

    def phases(self, numbers: np.ndarray) -> np.ndarray:
        points = map_records(self._folder.path / POINTS, self._sizes[POINTS])
        self._places.update(
            zip(points["number"][self._mapped :].tolist(), range(self._mapped, len(points)), strict=True)
        )
        self._mapped = len(points)
        return np.array(points["phase"][[self._places[number] for number in numbers.tolist()]])
