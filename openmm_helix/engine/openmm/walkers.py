"""What the engines on OpenMM share: walkers that are kept outside the Contexts, and what to make of a NaN."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
import openmm

from ...streams import unit_velocities
from ...units import plain
from ..protocol import Arrays, velocity_scale


@contextmanager
def stopping_at_nan() -> Iterator[None]:
    """Some platforms raise at a NaN and others carry it on. This leaves the block, for the caller to find it."""
    try:
        yield
    except openmm.OpenMMException as error:
        if "nan" not in str(error).lower():
            raise


class WalkerArrays:
    """Positions, velocities, boxes and temperatures, by walker. The walkers are numbered from `first` in the run."""

    _STATE: tuple[str, ...]
    """The arrays that a checkpoint holds, in the order in which `fold` stores them."""

    def __init__(
        self, system: openmm.System, shape: tuple[int, ...], temperatures: np.ndarray, seed: int, first: int
    ) -> None:
        self.n_walkers, self._atoms, self._seed, self._first = shape[0], shape[1], seed, first
        box = np.array([plain(side) for side in system.getDefaultPeriodicBoxVectors()], float)
        self._boxes = np.tile(box, (self.n_walkers, 1, 1))
        self._positions, self._velocities = np.zeros(shape), np.zeros(shape)
        self._temperatures = np.array(temperatures, float)
        self._placements = np.zeros(self.n_walkers, int)

    def _put(self, walkers: np.ndarray, positions: np.ndarray, spread: np.ndarray) -> None:
        """With new velocities, whose standard deviation is `spread`."""
        self._positions[walkers] = positions
        velocities = unit_velocities(self._seed, walkers, self._placements, self._atoms, self._first)
        self._velocities[walkers] = spread * velocities

    def frames(self) -> np.ndarray:
        return self._positions.copy()

    def set_temperatures(self, temperatures: np.ndarray) -> None:
        new = np.array(temperatures, float)
        self._velocities *= velocity_scale(self._temperatures, new)[:, None, None]
        self._temperatures = new

    def get_state(self) -> Arrays:
        return {name: getattr(self, f"_{name}").copy() for name in self._STATE}

    def set_state(self, state: Arrays) -> None:
        for name in self._STATE:
            getattr(self, f"_{name}")[...] = state[name]
