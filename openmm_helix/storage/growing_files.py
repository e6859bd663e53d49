"""The files that a run appends to, and the checkpoints that make what it has appended count."""

import os
from collections.abc import Iterable
from typing import Any

import numpy as np

from ..engine.protocol import Arrays
from . import files
from .folder import Checkpoint, RunFolder
from .record_file import header, write_count


class GrowingFiles:
    """For the holder of the lock. What was written after the `checkpoint` is dropped.

    A file that was deleted, to save space perhaps, starts again from here.
    """

    def __init__(self, folder: RunFolder, checkpoint: Checkpoint | None, names: Iterable[str]) -> None:
        self._folder, kept = folder, checkpoint.sizes if checkpoint else {}
        self.sizes = {name: kept.get(name, 0) if (folder.path / name).exists() else 0 for name in names}
        for name, size in self.sizes.items():
            (path := folder.path / name).parent.mkdir(exist_ok=True)
            if size:
                os.truncate(path, size)
            else:
                path.unlink(missing_ok=True)

    def append(self, name: str, content: bytes) -> None:
        self.sizes[name] = files.append(self._folder.path / name, content)

    def append_records(self, name: str, parts: list[np.ndarray]) -> None:
        """To a NumPy file, along the first axis."""
        if any(map(len, parts)):
            start = b"" if self.sizes[name] else header(parts[0].dtype, (0, *parts[0].shape[1:]))
            self.append(name, b"".join([start, *(np.asarray(part, parts[0].dtype).tobytes() for part in parts)]))

    def commit(self, state: Arrays, progress: dict[str, Any]) -> None:
        self._folder.write_checkpoint(Checkpoint(state, progress, self.sizes))
        for name, size in self.sizes.items():
            if size and name.endswith(".npy"):
                write_count(self._folder.path / name, size)
