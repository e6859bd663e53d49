"""Removing the flaws of a chain by small moves: for large side chains, and for coordinates from a file."""

import numpy as np
from scipy.optimize import minimize
from scipy.spatial.distance import cdist

from .geometry import flaw
from .system import System

_MARGIN, _MOVEMENT = 0.002, 3.0  # Å


def _limits(system: System, positions: np.ndarray, partners: np.ndarray) -> np.ndarray:
    """Four rows: two beads, and their least and greatest distance."""
    a, b = np.nonzero(np.triu((system.cores[0] > 0) & (cdist(positions, positions) < system.cores[0] + _MOVEMENT)))
    play, bonded = system.tolerance * system.bond_lengths, np.flatnonzero(partners >= 0)
    parts = [
        (a, b, system.cores[0, a, b], np.inf),
        (*system.bonds.T, system.bond_lengths - play, system.bond_lengths + play),
        (bonded, partners[bonded], 0, system.wells[0, bonded, partners[bonded]]),
        *((bonded + system.flanks[bonded, k], partners[bonded], system.auxiliary[bonded, k], np.inf) for k in (0, 1)),
    ]
    return np.hstack([np.broadcast_arrays(*part) for part in parts])


def _eased(system: System, positions: np.ndarray, partners: np.ndarray) -> np.ndarray:
    limits = _limits(system, positions, partners)
    a, b = limits[:2].astype(int)

    def strain(flat: np.ndarray) -> tuple[float, np.ndarray]:
        between = flat.reshape(-1, 3)[a] - flat.reshape(-1, 3)[b]
        distances = np.linalg.norm(between, axis=1)
        excess = distances - np.clip(distances, limits[2] + _MARGIN, limits[3] - _MARGIN)
        pulls = between.T * (excess / distances)
        gradient = [np.bincount(a, pull, len(positions)) - np.bincount(b, pull, len(positions)) for pull in pulls]
        return excess @ excess / 2, np.ravel(gradient, "F")

    options = {"maxiter": 1000, "ftol": 1e-13, "gtol": 1e-6}
    return minimize(strain, positions.ravel(), jac=True, method="L-BFGS-B", options=options).x.reshape(-1, 3)


def ease(system: System, positions: np.ndarray, partners: np.ndarray) -> np.ndarray | None:
    """One chain, moved a little so that it has no flaw; with its hydrogen bonds if it can be. None if that fails."""
    for kept in (partners, np.full_like(partners, -1)):
        if not flaw(system, eased := _eased(system, positions, kept)):
            return eased - eased.mean(axis=0)
    return None
