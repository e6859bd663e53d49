"""What samplers that move walkers along a ladder of temperatures have in common."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ...engine.protocol import Arrays, Engine, Method

_UNKNOWN, _RISING, _FALLING = range(3)


class LadderLog:
    """Attempts and successes between neighbours, and each walker's trips from coldest to hottest and back."""

    def __init__(self, rungs: int, walkers: int) -> None:
        self.attempted = np.zeros(rungs - 1, int)
        self.accepted = np.zeros(rungs - 1, int)
        self.round_trips = np.zeros(walkers, int)
        self.heading = np.full(walkers, _UNKNOWN)

    def record(self, pairs: np.ndarray, accepted: np.ndarray, rungs: np.ndarray) -> None:
        """`pairs` holds the lower rung of each attempt, and `rungs` the walkers' places afterwards."""
        top = len(self.attempted)
        self.attempted += np.bincount(pairs.ravel(), minlength=top)
        self.accepted += np.bincount(pairs[accepted], minlength=top)
        if top > 0:
            self.round_trips += (rungs == 0) & (self.heading == _FALLING)
            self.heading[rungs == 0] = _RISING
            self.heading[(rungs == top) & (self.heading == _RISING)] = _FALLING

    def get_state(self) -> Arrays:
        return {name: array.copy() for name, array in vars(self).items()}

    def set_state(self, state: Arrays) -> None:
        for name, array in vars(self).items():
            array[...] = state[name]


@dataclass(frozen=True)
class SamplerDescription:
    """All that plans and reports need to know of a sampler."""

    title: str
    walkers_per_move: int
    """Those whose temperatures one move changes."""
    scales_solute: bool = False
    """Whether only the solute feels a rung's temperature, so that only the first rung is physical."""

    @property
    def changes_temperature(self) -> bool:
        return self.walkers_per_move > 0


class LadderSampler(Protocol):
    description: SamplerDescription
    method: Method
    rungs: np.ndarray
    """The index of each walker's temperature."""
    groups: np.ndarray
    """Walkers in different groups are statistically independent."""
    settled_at: int | None
    """The round from which its rules have not changed; None while it is learning them."""

    def __init__(self, engine: Engine, temperatures: np.ndarray, seed: int) -> None: ...

    def mix(self, energies: np.ndarray, round_number: int) -> None:
        """Try to change the walkers' temperatures."""

    def get_state(self) -> Arrays: ...

    def set_state(self, state: Arrays) -> None: ...
