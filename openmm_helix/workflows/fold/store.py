"""Storing and reading the trajectories of a `fold`. One that was taken further has later records, which count."""

from typing import Any

import numpy as np

from ...errors import InputError
from ...formats.writers import xtc_bytes
from ...sampling.passage.batch import Output, Schedule
from ...storage.folder import PASSAGES, PAUSED, SAMPLES, TRAJECTORIES, Checkpoint, RunFolder
from ...storage.growing_files import GrowingFiles
from ...storage.record_file import latest, read_records

UNFINISHED = "unfinished"


class PassageRecorder:
    def __init__(
        self, folder: RunFolder, checkpoint: Checkpoint | None, with_frames: int, step_ps: float, box: float | None
    ) -> None:
        self._step_ps, self._box = step_ps, box
        self._xtc_files = [f"{TRAJECTORIES}/trajectory_{number:03d}.xtc" for number in range(with_frames)]
        self._files = GrowingFiles(folder, checkpoint, (SAMPLES, PASSAGES, PAUSED, *self._xtc_files))

    def commit(self, output: Output, unfinished: np.ndarray, progress: dict[str, Any]) -> None:
        """Append the output, then write the checkpoint that makes it count."""
        for name, parts in {SAMPLES: output.rows, PASSAGES: output.ended, PAUSED: output.paused}.items():
            self._files.append_records(name, parts)
        if output.frames:
            logs = np.concatenate(output.frames)
            for number in np.unique(logs["trajectory"]):
                mine, name = logs[logs["trajectory"] == number], self._xtc_files[number]
                xtc = xtc_bytes(mine["frame"], mine["steps"] * self._step_ps, mine["trajectory"], self._box)
                self._files.append(name, xtc)
        self._files.commit({UNFINISHED: unfinished}, progress)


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


def read_unfinished(folder: RunFolder, checkpoint: Checkpoint, schedule: Schedule) -> list[np.ndarray]:
    """The saved trajectories that have further to go: those that were running, and those whose limit was raised."""
    running, logs = checkpoint.state[UNFINISHED], read_logs(folder, checkpoint)
    extended = logs[~schedule.is_over(logs) & ~np.isin(logs["trajectory"], running["log"]["trajectory"])]
    if not len(extended):
        return list(running)
    path = folder.path / PAUSED
    paused = read_records(path, checkpoint.sizes[PAUSED]) if path.exists() else running[:0]
    paused = latest(paused, paused["log"]["trajectory"])
    paused = paused[np.isin(paused["log"]["trajectory"], extended["trajectory"])]
    if not np.array_equal(paused["log"]["steps"], extended["steps"]):
        raise InputError(f"Without {path} the limit cannot be raised. Restore it from a copy, or start a new run.")
    return [*running, *paused]
