"""Storing and reading the trajectories of a `fold`. One that was taken further has later records, which count."""

from typing import Any

import numpy as np

from ..errors import InputError
from ..sampling.crew import Course, Harvest
from . import files
from .folder import PASSAGES, PAUSED, SAMPLES, TRAJECTORIES, Checkpoint, RunFolder
from .record_file import append_records, latest, read_records, write_count
from .trajectories import xtc_bytes

UNFINISHED = "unfinished"


class PassageRecorder:
    def __init__(
        self, folder: RunFolder, checkpoint: Checkpoint | None, filmed: int, step_ps: float, box: float | None
    ) -> None:
        self._folder, self._step_ps, self._box = folder, step_ps, box
        self._films = [f"{TRAJECTORIES}/trajectory_{number:03d}.xtc" for number in range(filmed)]
        # A file that was deleted, to save space perhaps, starts again from here.
        kept, names = checkpoint.sizes if checkpoint else {}, (SAMPLES, PASSAGES, PAUSED, *self._films)
        self._sizes = {name: kept.get(name, 0) if (folder.path / name).exists() else 0 for name in names}
        (folder.path / TRAJECTORIES).mkdir(exist_ok=True)
        folder.cut_back(self._sizes)

    def commit(self, harvest: Harvest, unfinished: np.ndarray, progress: dict[str, Any]) -> None:
        """Append the harvest, then write the checkpoint that makes it count."""
        path, grown = self._folder.path, {SAMPLES: harvest.rows, PASSAGES: harvest.ended, PAUSED: harvest.paused}
        for name, parts in grown.items():
            if parts:
                self._sizes[name] = append_records(path / name, np.concatenate(parts, dtype=parts[0].dtype))
        if harvest.filmed:
            logs = np.concatenate(harvest.filmed)
            for number in np.unique(logs["trajectory"]):
                mine, name = logs[logs["trajectory"] == number], self._films[number]
                film = xtc_bytes(mine["frame"], mine["steps"] * self._step_ps, mine["trajectory"], self._box)
                self._sizes[name] = files.append(path / name, film)
        self._folder.write_checkpoint(Checkpoint({UNFINISHED: unfinished}, progress, self._sizes))
        for name in grown:
            if self._sizes[name]:
                write_count(path / name, self._sizes[name])


def read_logs(folder: RunFolder, checkpoint: Checkpoint) -> np.ndarray:
    """The log of every trajectory that has begun, ended or not, in the order of their numbers."""
    logs = checkpoint.state[UNFINISHED]["log"]
    if size := checkpoint.sizes[PASSAGES]:
        logs = np.concatenate([read_records(folder.path / PASSAGES, size), logs])
    return latest(logs, logs["trajectory"])


def read_rows(folder: RunFolder, checkpoint: Checkpoint) -> np.ndarray:
    """In the order of trajectory and window."""
    rows = read_records(folder.path / SAMPLES, checkpoint.sizes[SAMPLES])
    return latest(rows, (rows["trajectory"].astype(np.int64) << 16) + rows["window"])


def read_unfinished(folder: RunFolder, checkpoint: Checkpoint, course: Course) -> list[np.ndarray]:
    """The saved trajectories that have further to go: those that were running, and those whose limit was raised."""
    running, logs = checkpoint.state[UNFINISHED], read_logs(folder, checkpoint)
    extended = logs[~course.is_over(logs) & ~np.isin(logs["trajectory"], running["log"]["trajectory"])]
    if not len(extended):
        return list(running)
    path = folder.path / PAUSED
    paused = read_records(path, checkpoint.sizes[PAUSED]) if path.exists() else running[:0]
    paused = latest(paused, paused["log"]["trajectory"])
    paused = paused[np.isin(paused["log"]["trajectory"], extended["trajectory"])]
    if not np.array_equal(paused["log"]["steps"], extended["steps"]):
        raise InputError(f"Without {path} the limit cannot be raised. Restore it from a copy, or start a new run.")
    return [*running, *paused]
