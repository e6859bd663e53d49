"""Temperature, pH and salt as users give them, and the ranges in which the model makes sense."""

import re
from typing import Any

from ...errors import InputError
from ...temperatures import TemperatureScale

TEMPERATURE, PH, SALT = 298.15, 7.0, 0.1
SCALE = TemperatureScale("K", 1.0, 250.0, 400.0)
_MOST_SALT = 6.0  # mol/L, about saturated NaCl
_CONCENTRATION = re.compile(r"(.*?)\s*(mM|mmol/L|M|mol/L)?")


def read_ph(value: Any) -> float:
    number = _number("The pH", value, "7.4")
    if not 0 <= number <= 14:
        hint = f" Did you mean {number / 10:g}?" if 14 < number <= 140 else ""
        raise InputError(f"The pH must be from 0 to 14, not {number:g}.{hint}")
    return number


def read_salt(value: Any) -> float:
    """An ionic strength in mol/L, from a number in that unit, text such as 150mM, or a Quantity."""
    if hasattr(value, "value_in_unit"):
        from openmm import unit

        if not value.unit.is_compatible(unit.molar):
            raise InputError(f"{value} is not a concentration.")
        value = value.value_in_unit(unit.molar)
    written = _CONCENTRATION.fullmatch(" ".join(str(value).split()))
    assert written
    number = _number("The salt", written[1], "0.15 or 150mM") / (1000 if written[2] in ("mM", "mmol/L") else 1)
    if number < 0:
        raise InputError(f"The salt cannot be negative, as {value} is. Give the ionic strength in mol/L, such as 0.15.")
    if not number <= _MOST_SALT:
        hint = f" Did you mean {number:g}mM?" if number <= 1000 * _MOST_SALT and not written[2] else ""
        raise InputError(f"The salt is an ionic strength of up to {_MOST_SALT:g} mol/L, not {value}.{hint}")
    return number


def _number(name: str, value: Any, example: str) -> float:
    try:
        return float(str(value).replace("−", "-")) + 0.0  # no −0
    except ValueError:
        raise InputError(f"{name} must be a number, such as {example}, not {str(value)[:30]!r}.") from None
