"""What the forces of the Cα model share: parameters, units and the walk along a chain."""

import operator
from collections.abc import Iterable, Iterator

from openmm import unit

from .. import parameters
from ..errors import InputError
from ..units import magnitude

PARAMETERS = parameters.load("calpha")
ENERGY_UNIT = PARAMETERS["units"]["energy_kcal_per_mol"] * unit.kilocalorie_per_mole
LENGTH_UNIT = PARAMETERS["units"]["length_nm"] * unit.nanometer


def in_kilojoules(energy_unit: unit.Quantity | float) -> float:
    return magnitude(energy_unit, unit.kilojoule_per_mole, "energy_unit")


def in_nanometers(length_unit: unit.Quantity | float) -> float:
    return magnitude(length_unit, unit.nanometer, "length_unit")


def chain_indices(beads: Iterable[int]) -> list[int]:
    """The particle indices as Python integers, which OpenMM's bindings insist on."""
    indices = [operator.index(bead) for bead in beads]
    if len(set(indices)) < len(indices) or min(indices, default=0) < 0:
        raise InputError("beads must be distinct particle indices, 0 or more, in chain order.")
    return indices


def windows(beads: Iterable[int], size: int) -> Iterator[list[int]]:
    """Every run of `size` successive beads."""
    indices = chain_indices(beads)
    return (indices[start : start + size] for start in range(len(indices) - size + 1))
