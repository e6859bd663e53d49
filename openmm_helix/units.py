"""Quantities at the public edge, plain numbers inside."""

import re
from dataclasses import dataclass
from typing import Any

import numpy as np
from openmm import unit

from .errors import InputError, positive

GAS_CONSTANT = 0.00831446261815324  # kJ/mol/K
KILOCALORIE = 4.184  # kJ
BAR = 0.0602214076  # kJ/mol/nm³
KILOCALORIES_PER_KELVIN = GAS_CONSTANT / KILOCALORIE  # k_B, for a mole
PICOSECONDS = {"fs": 1e-3, "": 1.0, "ps": 1.0, "ns": 1e3, "us": 1e6, "µs": 1e6, "μs": 1e6}


def plain(quantity: unit.Quantity) -> Any:
    """The number or array, in OpenMM's units."""
    return quantity.value_in_unit_system(unit.md_unit_system)


def magnitude(value: Any, in_unit: Any, name: str) -> float:
    """A positive Quantity as a number in `in_unit`. As in OpenMM, a bare number is in that unit."""
    try:
        number = value.value_in_unit(in_unit) if hasattr(value, "value_in_unit") else value
    except TypeError:
        raise InputError(f"{name} must be a quantity that converts to {in_unit}, not {value}.") from None
    return positive(name, number)


NUMBER_AND_UNIT = re.compile(r"((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,2})?)\s*(\D*)")


def picoseconds(value: Any, name: str) -> float:
    """From a number, from "10ps" or "0.1 ns", or from a Quantity. It may be zero."""
    found = NUMBER_AND_UNIT.fullmatch(str(value).strip().lower())
    if not (found and found[2] in PICOSECONDS):
        raise InputError(f"{value!r} is not {name}. Write it like 10ps or 0.1ns.")
    return float(found[1]) * PICOSECONDS[found[2]]


def _array_in(values: Any, in_unit: Any) -> np.ndarray:
    """From a Quantity, from nested lists of them, or from plain numbers in `in_unit`."""
    try:
        if unit.is_quantity(values):
            return np.asarray(values.value_in_unit(in_unit), float)
        if isinstance(values, list | tuple):
            return np.array([_array_in(part, in_unit) for part in values])
        return values if getattr(values, "dtype", None) == np.float32 else np.asarray(values, float)
    except (TypeError, ValueError):
        raise InputError(f"Give an array of numbers, or of quantities that convert to {in_unit}.") from None


def in_nanometer_array(positions: Any) -> np.ndarray:
    return np.asarray(_array_in(positions, unit.nanometer), float)


def checked_positions(positions: Any, atoms: int) -> np.ndarray:
    """One finite conformation, in nm."""
    checked = in_nanometer_array(positions)
    if checked.shape != (atoms, 3) or not np.isfinite(checked).all():
        raise InputError(f"start must be finite positions of the shape ({atoms}, 3), not {checked.shape}.")
    return checked


def in_degree_array(angles: Any) -> np.ndarray:
    """Single precision stays single, for speed."""
    return _array_in(angles, unit.degree)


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
