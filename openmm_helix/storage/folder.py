"""A run folder: its settings, its growing files, and the checkpoint that says how much of them counts."""

import io
import json
import os
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np
from filelock import FileLock, Timeout

from ..engine.protocol import Arrays
from ..errors import InputError
from ..peptide.text import user_path
from . import files

FORMAT_VERSION = 1
SETTINGS, CHECKPOINT, SAMPLES, TOPOLOGY = "settings.json", "checkpoint.npz", "samples.npy", "topology.pdb"
RESULTS, REPORT, TABLES, TRAJECTORIES = "results.json", "report.html", "tables", "trajectories"
CLUSTERS, SERIES, PASSAGES, PAUSED = "clusters", "series.npy", "passages.npy", "paused.npy"
SHOTS, POINTS = "shots.npy", "points.npy"
_OURS = (
    *(SETTINGS, CHECKPOINT, SAMPLES, TOPOLOGY, RESULTS, REPORT, TABLES, TRAJECTORIES),
    *(CLUSTERS, SERIES, PASSAGES, PAUSED, SHOTS, POINTS),
)


@dataclass(frozen=True)
class Checkpoint:
    state: Arrays
    progress: dict[str, Any]
    sizes: dict[str, int]
    """Bytes in each growing file. Any beyond were written after this checkpoint and do not count."""


class RunFolder:
    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.path = user_path(path)

    def require_unused(self, *more: str) -> None:
        """The folder may exist and hold other files, such as a scheduler's log, but none of ours."""
        if self.path.exists() and not self.path.is_dir():
            raise InputError(f"{self.path} is a file. Choose another name for the output folder.")
        taken = [name for name in (*_OURS, *more) if os.path.lexists(self.path / name)]
        if SETTINGS in taken and RESULTS in taken and CHECKPOINT not in taken:
            raise InputError(f"{self.path} already holds results. Choose another output folder.")
        if SETTINGS in taken:
            raise InputError(
                f"{self.path} already holds a run. Go on with `openmm-helix resume {self.path}`, "
                "or choose another output folder."
            )
        if taken:
            raise InputError(f"{self.path} holds {taken[0]}, which a run would overwrite. Choose another folder.")

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Keeps out other writers. The system frees the lock when a process dies."""
        try:
            self.path.mkdir(parents=True, exist_ok=True)
            held = FileLock(self.path / ".lock").acquire(blocking=False)
        except Timeout:
            raise InputError(f"Another process is running in {self.path}. Let it end first.") from None
        except OSError as error:
            raise InputError(f"Cannot write to {self.path}: {error.strerror}. Choose another folder.") from None
        with held:
            yield

    def write_settings(self, settings: Mapping[str, Any]) -> None:
        files.write_json(self.path / SETTINGS, {"format_version": FORMAT_VERSION, **settings})

    def read_settings(self) -> dict[str, Any]:
        try:
            settings = json.loads((self.path / SETTINGS).read_text(encoding="utf-8-sig"))
            version = int(settings["format_version"])
        except (FileNotFoundError, NotADirectoryError):
            raise InputError(f"{self.path} holds no run: it has no {SETTINGS}. Give a run's output folder.") from None
        except (ValueError, KeyError, TypeError):
            raise InputError(f"{self.path / SETTINGS} is damaged, or is not from an openmm-helix run.") from None
        if version > FORMAT_VERSION:
            raise InputError(
                f"{self.path} has format {version}, and this release reads up to {FORMAT_VERSION}. "
                "Upgrade openmm-helix."
            )
        return settings

    def read_results(self) -> dict[str, Any]:
        try:
            return json.loads((self.path / RESULTS).read_text(encoding="utf-8-sig"))
        except (FileNotFoundError, ValueError):
            raise InputError(
                f"{self.path / RESULTS} is missing or damaged. Run the command again, into a new folder."
            ) from None

    def write_checkpoint(self, checkpoint: Checkpoint) -> None:
        """One rename commits all walkers and all growing files together."""
        record = json.dumps({"progress": files.plain(checkpoint.progress), "sizes": checkpoint.sizes})
        buffer = io.BytesIO()
        np.savez(buffer, allow_pickle=False, record=np.array(record), **checkpoint.state)
        files.replace(self.path / CHECKPOINT, buffer.getvalue())

    def read_checkpoint(self) -> Checkpoint | None:
        """None before the first one."""
        path = self.path / CHECKPOINT
        if not path.exists():
            if (self.path / SAMPLES).exists() or (self.path / SHOTS).exists():
                raise InputError(f"{path} is missing. Restore it from a copy, or start a new run in another folder.")
            return None
        try:
            with path.open("rb") as file, np.load(file, allow_pickle=False) as archive:
                state = dict(archive)
            record = json.loads(str(state.pop("record")))
        except (ValueError, KeyError, EOFError, zipfile.BadZipFile):
            raise InputError(f"{path} is damaged. Restore it from a copy, or start a new run.") from None
        checkpoint = Checkpoint(state, record["progress"], record["sizes"])
        for name in (SAMPLES, PASSAGES, SHOTS):
            self._require_bytes(name, checkpoint.sizes.get(name, 0))
        return checkpoint

    def _require_bytes(self, name: str, size: int) -> None:
        path = self.path / name
        if size and not (path.exists() and path.stat().st_size >= size):
            raise InputError(f"{path} is missing or cut short. Restore it from a copy, or start a new run.")

    def require_whole(self, checkpoint: Checkpoint | None) -> None:
        """Each growing file that is there must hold all that the checkpoint counts."""
        for name, size in checkpoint.sizes.items() if checkpoint else ():
            if (self.path / name).exists():
                self._require_bytes(name, size)

    def cut_back(self, sizes: Mapping[str, int]) -> None:
        """Drop what was written to the growing files after the checkpoint that has these sizes."""
        for name, size in sizes.items():
            if size:
                os.truncate(self.path / name, size)
            else:
                (self.path / name).unlink(missing_ok=True)
