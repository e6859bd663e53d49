"""Choosing the same peptide from a simulation and from its reference, which may be numbered differently."""

from contextlib import suppress
from itertools import product
from typing import Any

from ..errors import InputError
from .structure import Structure, peptide_of, with_caps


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


def _same_part(structure: Structure, part: Structure) -> Structure | None:
    """The stretch of `structure` that has the sequence of `part`, if there is just one."""
    wanted, found = _letters(part), []
    for chain in structure.chains:
        letters, first = peptide_of(chain).residues, int(chain[0].is_cap)
        starts = [k + first for k in range(len(letters)) if letters.startswith(wanted, k)]
        found += [with_caps(chain, start, start + len(wanted)) for start in starts]
    return structure.with_chains(found) if len(found) == 1 else None


def match(structure: Structure, reference: Structure, chain: Any, residues: Any) -> tuple[Structure, Structure]:
    """`chain` and `residues` are applied to both, or to one, whose sequence is then looked for in the other.

    Equal sequences are preferred, but a mutant may be set against its wild type.
    """
    ours, theirs = _choices(structure, chain, residues), _choices(reference, chain, residues)
    pairs = [(a[2], b[2]) for a, b in product(ours, theirs) if (a[0] or b[0]) and (a[1] or b[1])]
    if not pairs:
        return structure, reference.select(chain, residues)  # which raises, and says what there is
    if residues is not None:
        pairs += [(found, b[2]) for b in theirs if all(b[:2]) and (found := _same_part(structure, b[2]))]
    pairs += [(a[2], found) for a in ours if all(a[:2]) and (found := _same_part(reference, a[2]))]
    alike = [pair for pair in pairs if len(_letters(pair[0])) == len(_letters(pair[1]))]
    best = min(alike, key=lambda pair: len(differences(*pair)), default=None)
    if best is None or 2 * len(differences(*best)) > len(_letters(best[0])):
        mine, other = (_letters(each) for each in best or pairs[0])
        raise InputError(
            f"{structure.source} has {len(mine)} residues ({mine[:12]}…) and the reference {len(other)} "
            f"({other[:12]}…). Choose the same part with --chain and --residues; "
            f"{reference.source} has {reference.overview()}."
        )
    return best


def differences(structure: Structure, reference: Structure) -> list[str]:
    """Such as "A7G", for a G with the number 7 where the reference has an A."""
    numbers = (residue.number for residue in structure.residues if not residue.is_cap)
    changes = zip(_letters(reference), numbers, _letters(structure), strict=True)
    return [f"{theirs}{number}{mine}" for theirs, number, mine in changes if mine != theirs]
