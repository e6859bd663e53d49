"""From a sequence or a structure to what models without water can hold: one plain chain of L amino acids."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from ..errors import InputError
from .chains import is_break
from .geometry import chain_torsions
from .residues import Residue
from .sequence import ONE_LETTER, Peptide
from .structure import Structure, peptide_of

_OTHER_STATES = {
    "HIP",
    "HSP",
    "HISH",
    "HISP",
    "ASH",
    "ASPH",
    "ASPP",
    "GLH",
    "GLUH",
    "GLUP",
    "LYN",
    "LYSN",
    "LSN",
    "CYM",
    "ARGN",
    "ARN",
}


def _is_in_other_state(residue: Residue) -> bool:
    """By its name, or by its hydrogens."""
    protons = {"HIS": ("HD1 HE2", 2), "ASP": ("HD1 HD2", 1), "GLU": ("HE1 HE2", 1), "LYS": ("HZ1 HZ2 HZ3", 2)}
    names, telling = protons.get(residue.name, ("", -1))
    return residue.written.upper() in _OTHER_STATES or sum(name in residue.atoms for name in names.split()) == telling


def _points(structure: Structure, *labels: tuple[Residue, str]) -> np.ndarray | None:
    if all(name in residue.atoms for residue, name in labels):
        return structure.atoms.positions[[residue.atoms[name] for residue, name in labels]]
    return None


def _obstacle(structure: Structure) -> str | None:
    """The first thing that a plain chain cannot have, by name, and its mend."""
    as_text = "Choose other --residues, or give the sequence to simulate the chain without it"
    for before, after in pairwise(structure.chains):
        if is_break(before, after):
            return f"a chain break between {before[-1]} and {after[0]}. {as_text}"
    for link in structure.links:
        return f"a {link.kind} between {link.first} and {link.second}. {as_text}"
    if len(structure.chains) > 1:
        return f"several chains at once. Choose one with --chain, by number or label: {structure.overview()}"
    for residue in structure.residues:
        corners = _points(structure, *((residue, name) for name in ("CA", "N", "C", "CB")))
        if corners is not None and np.linalg.det(corners[1:] - corners[0]) < 0:
            return f"the D residue {residue}. {as_text}"
        if not (residue.is_cap or residue.name in ONE_LETTER):
            return f"the residue {residue}, which is not one of the 20 amino acids. {as_text}"
    for first, second in pairwise(structure.residues):
        bond = _points(structure, (first, "CA"), (first, "C"), (second, "N"), (second, "CA"))
        if bond is not None and abs(chain_torsions(bond)[0]) < np.pi / 2:
            return f"the cis peptide bond between {first} and {second}. {as_text}"
    return None


def plain_peptide(structure: Structure, model: str) -> Peptide:
    """Its sequence, with the reader's remarks; or a refusal that names what `model` cannot represent."""
    if obstacle := _obstacle(structure):
        raise InputError(f"In {structure.source}, the {model} model cannot represent {obstacle}.")
    remarks = list(structure.remarks)
    if other := [str(residue) for residue in structure.residues if _is_in_other_state(residue)]:
        remarks.append(f"The model has only the protonation states of pH 7, so these change: {', '.join(other)}.")
    if (first := next(residue for residue in structure.residues if not residue.is_cap)).number != "1":
        remarks.append(f"Residues are numbered from 1, which is the file's {first}.")
    return replace(peptide_of(structure.chains[0]), remarks=tuple(remarks))
