"""Quantities at the public edge, plain numbers inside."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from openmm import unit

from .errors import InputError, positive

GAS_CONSTANT = 0.00831446261815324  # kJ/mol/K


def magnitude(value: Any, in_unit: Any, name: str) -> float:
    """A positive Quantity as a number in `in_unit`. As in OpenMM, a bare number is in that unit."""
    try:
        number = value.value_in_unit(in_unit) if hasattr(value, "value_in_unit") else value
    except TypeError:
        raise InputError(f"{name} must be a quantity that converts to {in_unit}, not {value}.") from None
    return positive(name, number)


def in_nanometer_array(positions: Any) -> np.ndarray:
    """From a Quantity, from nested lists of them, or from plain numbers in nm."""
    if unit.is_quantity(positions):
        return np.asarray(positions.value_in_unit(unit.nanometer), float)
    if isinstance(positions, list | tuple):
        return np.array([in_nanometer_array(part) for part in positions])
    return np.asarray(positions, float)


@dataclass(frozen=True)
class Units:
    """The units in which a model states temperatures, energies and times, in those of OpenMM."""

    kelvin: float = 1.0
    kilojoules_per_mole: float = 1.0
    picoseconds: float = 1.0
    time_name: str = "ps"

    @property
    def boltzmann(self) -> float:
        """k_B in the model's energy unit per its temperature unit."""
        return GAS_CONSTANT * self.kelvin / self.kilojoules_per_mole
