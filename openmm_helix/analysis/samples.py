"""Samples from a ladder of temperatures, read a piece at a time so that memory stays bounded."""

from collections.abc import Iterator
from typing import Protocol

import numpy as np

_PIECE_BYTES = 8_000_000


class Samples(Protocol):
    """Records of shape (rounds, walkers) with the fields `rung`, `energy` and the observables.

    A structured NumPy array is one such thing, and a run folder's sample file another.
    """

    @property
    def shape(self) -> tuple[int, ...]: ...

    @property
    def dtype(self) -> np.dtype: ...

    def __getitem__(self, rounds: slice, /) -> np.ndarray: ...


def pieces(samples: Samples, start: int, stop: int) -> Iterator[tuple[int, np.ndarray]]:
    """The rounds from `start` to `stop` in pieces, each with the number of its first round."""
    rounds = max(1, _PIECE_BYTES // (samples.shape[1] * samples.dtype.itemsize))
    for first in range(start, stop, rounds):
        yield first, samples[first : min(first + rounds, stop)]
