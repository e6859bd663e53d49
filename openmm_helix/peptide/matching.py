"""Choosing the same peptide from a simulation and from its reference, which may be numbered differently."""

from contextlib import suppress
from itertools import product
from typing import Any

from ..errors import InputError
from .structure import Structure, peptide_of


def _letters(structure: Structure) -> str:
    return "".join(peptide_of(chain).residues for chain in structure.chains)


def _choices(structure: Structure, chain: Any, residues: Any) -> list[tuple[bool, bool, Structure]]:
    """The structure with and without each of the two choices, where they can be made; the narrowest first."""
    found = []
    for by_range, by_chain in product((True, False), repeat=2):
        with suppress(InputError):
            found.append(
                (by_chain, by_range, structure.select(chain if by_chain else None, residues if by_range else None))
            )
    return found


def match(structure: Structure, reference: Structure, chain: Any, residues: Any) -> tuple[Structure, Structure]:
    """`chain` and `residues` are applied to both, or to the one of which the other is that part.

    Equal sequences are preferred, but a mutant may be set against its wild type.
    """
    pairs = [
        (mine[2], theirs[2])
        for mine, theirs in product(_choices(structure, chain, residues), _choices(reference, chain, residues))
        if (mine[0] or theirs[0]) and (mine[1] or theirs[1])
    ]
    if not pairs:
        return structure, reference.select(chain, residues)  # which raises, and says what there is
    if not (alike := [pair for pair in pairs if len(_letters(pair[0])) == len(_letters(pair[1]))]):
        mine, theirs = (_letters(each) for each in pairs[0])
        raise InputError(
            f"{structure.source} has {len(mine)} residues ({mine[:12]}…) and the reference {len(theirs)} "
            f"({theirs[:12]}…). Choose the same part with --chain and --residues; "
            f"{reference.source} has {reference.overview()}."
        )
    return min(alike, key=lambda pair: len(differences(*pair)))


def differences(structure: Structure, reference: Structure) -> list[str]:
    """Such as "A7G", for a G where the reference has its seventh residue A."""
    pairs = enumerate(zip(_letters(reference), _letters(structure), strict=True), 1)
    return [f"{theirs}{number}{mine}" for number, (theirs, mine) in pairs if mine != theirs]
