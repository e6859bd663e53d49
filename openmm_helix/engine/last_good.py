"""The positions to which a walker goes back if it blows up."""

from collections.abc import Sequence

import numpy as np

from .protocol import Engine


class LastGood:
    """An engine whose walkers are elsewhere has one of its own, as `last_good`, which keeps the positions there."""

    def __init__(self, engine: Engine) -> None:
        self._engine, self._frames = engine, engine.frames()

    def note(self) -> None:
        self._frames = self._engine.frames()

    def put_back(self, walkers: np.ndarray) -> None:
        if len(walkers):
            self._engine.place(walkers, self._frames[walkers])

    def frames(self, count: int | None = None, atoms: Sequence[int] | None = None) -> np.ndarray:
        """Of the first `count` walkers."""
        return self._frames[:count] if atoms is None else self._frames[:count, atoms]

    def load(self, frames: np.ndarray) -> None:
        self._frames = frames
