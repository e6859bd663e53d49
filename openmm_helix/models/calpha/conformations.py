"""The helical minimum and random coils, in reduced units."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize

from ...errors import SimulationError
from ...forces._chain import PARAMETERS
from ...peptide.geometry import build_chain, chain_torsions, cross, place, unit_vectors

REST_ANGLE = PARAMETERS["angle"]["rest_radians"]


@dataclass(frozen=True)
class HelicalMinimum:
    """The local minimum reached from all dihedrals at 60°. Lengths are in a, the energy in ε_h."""

    positions: np.ndarray
    energy: float

    @property
    def dihedrals(self) -> np.ndarray:
        """In degrees."""
        return np.degrees(chain_torsions(self.positions))

    @property
    def mean_dihedral(self) -> float:
        """In degrees."""
        return float(self.dihedrals.mean())

    @property
    def pitch(self) -> float:
        """Beads per turn, which is the paper's sense of the word."""
        # In a regular helix the bisector of each bend points at the axis.
        inward = unit_vectors(np.diff(unit_vectors(np.diff(self.positions, axis=0)), axis=0))
        return float(2 * np.pi / np.arccos(np.sum(inward[:-1] * inward[1:], axis=1)).mean())

    @property
    def radius_of_gyration(self) -> float:
        return float(np.sqrt(self.positions.var(axis=0).sum()))

    @property
    def contacts(self) -> list[tuple[int, int]]:
        """Beads, counted from 0, that are three or more apart in the chain and closer than 2 a."""
        close = np.triu(distances(self.positions) < PARAMETERS["tolerances"]["contact"], 3)
        return [(int(i), int(j)) for i, j in np.argwhere(close)]


def distances(positions: np.ndarray) -> np.ndarray:
    return np.linalg.norm(positions[:, None] - positions[None], axis=-1)


def _internal_gradient(positions: np.ndarray, gradient: np.ndarray) -> np.ndarray:
    """∂V/∂(lengths, angles, dihedrals), from the force and torque on the chain beyond each."""
    pull = np.cumsum(gradient[::-1], axis=0)[::-1][1:]
    moment = np.cumsum(cross(positions, gradient)[::-1], axis=0)[::-1][1:]
    torque = moment - cross(positions[:-1], pull)  # of the beads after i, about bead i
    tangents = unit_vectors(np.diff(positions, axis=0))
    opening_axes = unit_vectors(cross(tangents[1:], tangents[:-1]))
    products = (tangents * pull, opening_axes * torque[1:], tangents[1:-1] * torque[2:])
    return np.concatenate(products).sum(axis=1)


def find_helical_minimum(
    beads: int, energy_and_gradient: Callable[[np.ndarray], tuple[float, np.ndarray]]
) -> HelicalMinimum:
    """Minimise in internal coordinates, where a long rod's soft bending does not slow the search."""

    def build(internal: np.ndarray) -> np.ndarray:
        return build_chain(*np.split(internal, [beads - 1, 2 * beads - 3]))

    def objective(internal: np.ndarray) -> tuple[float, np.ndarray]:
        positions = build(internal)
        energy, gradient = energy_and_gradient(positions)
        return energy, _internal_gradient(positions, gradient)

    counts = [beads - 1, beads - 2, beads - 3]
    start = np.repeat([1.0, REST_ANGLE, np.pi / 3], counts)
    # The bounds only keep trial steps inside the basin; the test below fails if one is reached.
    reach = np.repeat([0.4, 0.5, 0.9], counts)
    bounds = np.column_stack([start - reach, start + reach])
    found = minimize(objective, start, jac=True, bounds=bounds, options={"ftol": 0.0, "gtol": 1e-6})
    if np.abs(found.jac).max() > 1e-3:
        raise SimulationError("This sequence has no helical minimum with these options.")
    positions = build(found.x)
    positions -= positions.mean(axis=0)
    positions.flags.writeable = False
    return HelicalMinimum(positions, float(found.fun))


def random_coil(beads: int, generator: np.random.Generator) -> np.ndarray:
    """Ideal bonds and angles, and each dihedral uniform among those that keep all pairs a apart."""
    positions = np.zeros((beads, 3))
    positions[:3] = build_chain(np.ones(2), np.array([REST_ANGLE]), np.empty(0))
    grown = 3
    while grown < beads:
        first, second, third = positions[grown - 3 : grown]
        trials = place(first, second, third, 1.0, REST_ANGLE, generator.uniform(-np.pi, np.pi, 4))
        free = np.linalg.norm(trials[:, None] - positions[: grown - 2], axis=-1).min(axis=1) >= 1.0
        if free.any():
            positions[grown] = trials[free.argmax()]
            grown += 1
        else:  # a dead end
            grown = max(3, grown - int(generator.integers(1, 8)))
    return positions - positions.mean(axis=0)
