"""What a prediction is asked for, read and checked."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from ...errors import InputError
from ...models.helix_coil.buffer import SCALE, read_ph, read_salt
from ...peptide.notation import read_sequence
from ...peptide.sequence import Peptide, number_of

MODEL = "helix-coil"
MOST_RESIDUES = 1000
_POSITIONS = re.compile(r"(-?\d+[A-Z]?)(?:-(-?\d+[A-Z]?))?")


class Conditions(NamedTuple):
    temperature: float
    ph: float
    salt: float

    def __str__(self) -> str:
        return f"{self.temperature:g} K, pH {self.ph:g} and an ionic strength of {self.salt:g} M"


def read_conditions(temperature: Any, ph: Any, salt: Any) -> Conditions:
    return Conditions(SCALE.read(temperature), read_ph(ph), read_salt(salt))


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


def read_kept(keep: Any, peptide: Peptide) -> list[int]:
    """Places, from text such as "3,7-10,N" or from a list. The end groups N and C are the places 0 and n + 1."""
    words = keep if isinstance(keep, Iterable) and not isinstance(keep, str) else re.split(r"[,\s]+", str(keep))
    numbers = [number_of(place, peptide.numbers) for place in range(1, len(peptide) + 1)]
    kept: set[int] = set()
    for word in filter(None, (str(word).upper() for word in words)):
        if word in ("N", "C"):
            kept.add(0 if word == "N" else len(peptide) + 1)
        elif not (span := _POSITIONS.fullmatch(word)):
            raise InputError(f"{word[:20]!r} is not a position. Write --keep like 3,7-10, with N and C for the ends.")
        elif set(ends := span.groups(span[1])) <= set(numbers):
            first, last = sorted(numbers.index(end) + 1 for end in ends)
            kept.update(range(first, last + 1))
        else:
            raise InputError(f"A position to keep must be from {numbers[0]} to {numbers[-1]}, not {word[:20]}.")
    return sorted(kept)
