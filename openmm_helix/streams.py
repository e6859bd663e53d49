"""Random streams. Each depends on the seed, its purpose and its index, and on nothing else."""

from enum import IntEnum

import numpy as np


class Purpose(IntEnum):
    DYNAMICS = 0
    START = 1
    SAMPLER = 2
    CONTEXT = 3
    TRAJECTORY = 4
    STORING = 5


def stream(seed: int, purpose: Purpose, *index: int) -> np.random.Generator:
    return np.random.default_rng(np.random.SeedSequence(seed, spawn_key=(int(purpose), *index)))


def derived_seed(seed: int, purpose: Purpose, *index: int) -> int:
    return int(stream(seed, purpose, *index).integers(2**63))


def unit_velocities(seed: int, walkers: np.ndarray, placements: np.ndarray, atoms: int, first: int = 0) -> np.ndarray:
    """Velocities at kT/m = 1 for walkers that are put somewhere new, which `placements` counts.

    `first` is the number, in the whole run, of the engine's walker 0.
    """
    placements[walkers] += 1
    streams = (stream(seed, Purpose.DYNAMICS, first + int(walker), int(placements[walker])) for walker in walkers)
    return np.reshape([generator.standard_normal((atoms, 3)) for generator in streams], (-1, atoms, 3))
