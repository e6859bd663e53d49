"""Storing the trajectories of a `milestone`, and the points at which some of them ended.

One that was taken further has a later record, which counts.
"""

from typing import Any

import numpy as np

from ....engine.protocol import Arrays
from ....errors import InputError
from ....storage.folder import FRAGMENTS, POINTS, Checkpoint, RunFolder
from ....storage.growing_files import GrowingFiles
from ....storage.record_file import latest, map_records, read_records


def read_fragments(folder: RunFolder, checkpoint: Checkpoint) -> np.ndarray:
    """In the order of their numbers."""
    if not checkpoint.sizes[FRAGMENTS]:
        return checkpoint.state["queue"][:0]
    fragments = read_records(folder.path / FRAGMENTS, checkpoint.sizes[FRAGMENTS])
    return latest(fragments, fragments["number"])


def require_points(folder: RunFolder, checkpoint: Checkpoint | None) -> None:
    if checkpoint and checkpoint.sizes.get(POINTS) and not (folder.path / POINTS).exists():
        raise InputError(f"Without {folder.path / POINTS} the run cannot go on. Restore it, or start a new run.")


class FragmentStore:
    """`fragments` and `phases` know what has been committed. `nothing` is an empty array of fragments."""

    def __init__(self, folder: RunFolder, checkpoint: Checkpoint | None, nothing: np.ndarray) -> None:
        self._folder = folder
        self._files = GrowingFiles(folder, checkpoint, (FRAGMENTS, POINTS))
        self._fragments = [read_fragments(folder, checkpoint) if checkpoint else nothing]
        self._new: dict[str, list[np.ndarray]] = {FRAGMENTS: [], POINTS: []}
        self._places: dict[int, int] = {}
        self._mapped = 0

    def add(self, fragments: np.ndarray, phases: np.ndarray) -> None:
        """With the phases at the ends of those whose `kept` is not zero."""
        points = np.empty(len(phases), [("number", "i8"), ("phase", "f4", phases.shape[1:])])
        points["number"], points["phase"] = fragments["number"][fragments["kept"] > 0], phases
        self._new[FRAGMENTS].append(fragments)
        self._new[POINTS].append(points)

    def commit(self, state: Arrays, progress: dict[str, Any]) -> None:
        """Append what is new, then write the checkpoint that makes it count."""
        for name, parts in self._new.items():
            self._files.append_records(name, parts)
        self._fragments += self._new[FRAGMENTS]
        self._new = {FRAGMENTS: [], POINTS: []}
        self._files.commit(state, progress)

    @property
    def fragments(self) -> np.ndarray:
        if len(self._fragments) > 1:
            joined = np.concatenate([part.view(np.uint8) for part in self._fragments]).view(self._fragments[0].dtype)
            self._fragments = [latest(joined, joined["number"])]
        return self._fragments[0]

    def phases(self, numbers: np.ndarray) -> np.ndarray:
        points = map_records(self._folder.path / POINTS, self._files.sizes[POINTS])
        self._places.update(
            zip(points["number"][self._mapped :].tolist(), range(self._mapped, len(points)), strict=True)
        )
        self._mapped = len(points)
        return np.array(points["phase"][[self._places[number] for number in numbers.tolist()]])
