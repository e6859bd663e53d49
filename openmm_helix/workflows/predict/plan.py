"""What a prediction is asked for, read and checked."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from ...errors import InputError, whole_number
from ...models.helix_coil.buffer import SCALE, read_ph, read_salt
from ...peptide.notation import read_sequence
from ...peptide.sequence import Peptide

MODEL = "helix-coil"
MOST_RESIDUES = 1000
_POSITIONS = re.compile(r"(\d+)(?:-(\d+))?")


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
