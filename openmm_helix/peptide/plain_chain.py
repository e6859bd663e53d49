"""From a sequence or a structure to what models can hold: one chain of L amino acids."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from ..errors import InputError
from .chains import is_break
from .geometry import chain_torsions
from .notation import read_sequence
from .protonation import state_in_file
from .residues import Residue
from .sequence import ONE_LETTER, Peptide
from .structure import Structure, peptide_of


def _is_in_other_state(residue: Residue) -> bool:
    return state_in_file(residue) not in (None, "HID", "HIE") or residue.written.upper() in ("CYM", "ARGN", "ARN")


def _points(structure: Structure, *labels: tuple[Residue, str]) -> np.ndarray | None:
    if all(name in residue.atoms for residue, name in labels):
        return structure.atoms.positions[[residue.atoms[name] for residue, name in labels]]
    return None


def _obstacle(structure: Structure, flexible: bool) -> str | None:
    """The first thing that a plain chain cannot have, by name, and its remedy."""
    as_text = "Choose other --residues, or give the sequence to simulate the chain without it"
    for before, after in pairwise(structure.chains):
        if is_break(before, after):
            return f"a chain break between {before[-1]} and {after[0]}. {as_text}"
    chosen = {id(residue) for residue in structure.residues}
    for link in structure.links:
        if flexible and link.kind == "disulfide" and {id(link.first), id(link.second)} <= chosen:
            continue
        return f"a {link.kind} between {link.first} and {link.second}. {as_text}"
    if len(structure.chains) > 1:
        return f"several chains at once. Choose one with --chain, by number or label: {structure.overview()}"
    for residue in structure.residues:
        corners = _points(structure, *((residue, name) for name in ("CA", "N", "C", "CB")))
        if corners is not None and np.linalg.det(corners[1:] - corners[0]) < 0:
            return f"the D residue {residue}. {as_text}"
        if not (residue.is_cap or residue.name in ONE_LETTER):
            return f"the residue {residue}, which is not one of the 20 amino acids. {as_text}"
        if residue.foreign:
            kind = "a phosphate" if "P" in residue.foreign else "a modification"
            return f"{residue}, which carries {kind} ({', '.join(residue.foreign[:8])}). {as_text}"
    for first, second in () if flexible else pairwise(structure.residues):
        bond = _points(structure, (first, "CA"), (first, "C"), (second, "N"), (second, "CA"))
        if bond is not None and abs(chain_torsions(bond)[0]) < np.pi / 2:
            return f"the cis peptide bond between {first} and {second}. {as_text}"
    return None


def plain_peptide(structure: Structure, model: str, flexible: bool = False) -> Peptide:
    """Its sequence, with the reader's remarks; or a refusal that names what `model` cannot represent.

    A `flexible` model can have disulfides, cis peptide bonds and other protonation states.
    """
    if obstacle := _obstacle(structure, flexible):
        raise InputError(f"In {structure.source}, the {model} model cannot represent {obstacle}.")
    remarks = list(structure.remarks)
    if not flexible and (other := [str(residue) for residue in structure.residues if _is_in_other_state(residue)]):
        remarks.append(f"The model has only the protonation states of pH 7, so these change: {', '.join(other)}.")
    return replace(peptide_of(structure.chains[0]), remarks=tuple(remarks))


def read_peptide(source: str | Structure, model: str, most: int, remedy: str) -> Peptide:
    """From a sequence or a structure, for a `model` that takes up to `most` residues. `remedy` is for longer ones."""
    peptide = plain_peptide(source, model) if isinstance(source, Structure) else read_sequence(source)
    if len(peptide) > most:
        raise InputError(
            f"The chain is too long: it has {len(peptide)} residues, and the {model} model takes up to {most}. {remedy}"
        )
    return peptide
