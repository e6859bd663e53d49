"""What a prediction is asked for, read and checked."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from ...errors import InputError, whole_number
from ...peptide.notation import read_sequence
from ...peptide.sequence import Peptide
from ...temperatures import TemperatureScale

MODEL = "helix-coil"
MOST_RESIDUES = 1000
TEMPERATURE, PH, SALT = 298.15, 7.0, 0.1
_SCALE = TemperatureScale("K", 1.0, 250.0, 400.0)
_MOST_SALT = 6.0  # mol/L, about saturated NaCl
_CONCENTRATION = re.compile(r"(.*?)\s*(mM|mmol/L|M|mol/L)?")
_POSITIONS = re.compile(r"(\d+)(?:-(\d+))?")


class Conditions(NamedTuple):
    temperature: float
    ph: float
    salt: float

    def __str__(self) -> str:
        return f"{self.temperature:g} K, pH {self.ph:g} and an ionic strength of {self.salt:g} M"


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


def read_conditions(temperature: Any, ph: Any, salt: Any) -> Conditions:
    return Conditions(_SCALE.read(temperature), read_ph(ph), read_salt(salt))


def read_peptide(source: Any) -> Peptide:
    """From a sequence or a Structure."""
    if hasattr(source, "chains"):
        from ...peptide.plain_chain import plain_peptide

        peptide = plain_peptide(source, MODEL)
    else:
        peptide = read_sequence(source)
    if len(peptide) > MOST_RESIDUES:
        raise InputError(
            f"The chain is too long: it has {len(peptide):,} residues, and the {MODEL} model takes up to "
            f"{MOST_RESIDUES:,}. Give a part of it."
        )
    return peptide


def read_kept(keep: Any, residues: int) -> list[int]:
    """Places, from text such as "3,7-10,N" or from a list. The end groups N and C are the places 0 and n + 1."""
    words = keep if isinstance(keep, Iterable) and not isinstance(keep, str) else re.split(r"[,\s]+", str(keep))
    kept: set[int] = set()
    for word in filter(None, (str(word).upper() for word in words)):
        if word in ("N", "C"):
            kept.add(0 if word == "N" else residues + 1)
        elif span := _POSITIONS.fullmatch(word):
            ends = [whole_number("A position to keep", end, 1, residues) for end in span.groups(span[1])]
            kept.update(range(min(ends), max(ends) + 1))
        else:
            raise InputError(f"{word[:20]!r} is not a position. Write --keep like 3,7-10, with N and C for the ends.")
    return sorted(kept)
