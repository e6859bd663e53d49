"""samples.npy: an ordinary NumPy file of shape (rounds, walkers) that grows at its end."""

from pathlib import Path

import numpy as np
from numpy.lib import format as npy

from ...sampling.equilibrium.rounds import Sample


def to_records(sample: Sample) -> np.ndarray:
    """One record a walker."""
    columns = {"rung": sample.rungs.astype(np.uint8), **sample.measured}
    layout = [(name, column.dtype, column.shape[1:]) for name, column in columns.items()]
    records = np.empty(len(sample.rungs), layout)
    for name, column in columns.items():
        records[name] = column
    return records


class SampleFile:
    """The first `rounds` rounds. They are read, not mapped, so that they do not count as memory in use."""

    def __init__(self, path: Path, rounds: int) -> None:
        self._path = path
        with path.open("rb") as file:
            npy.read_magic(file)
            (_, walkers), _, self.dtype = npy.read_array_header_1_0(file)
            self._offset = file.tell()
        self.shape = (rounds, walkers)

    def __getitem__(self, rounds: slice) -> np.ndarray:
        start, stop, _ = rounds.indices(self.shape[0])
        walkers = self.shape[1]
        offset = self._offset + start * walkers * self.dtype.itemsize
        return np.fromfile(self._path, self.dtype, (stop - start) * walkers, offset=offset).reshape(-1, walkers)
