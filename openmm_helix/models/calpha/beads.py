"""From a sequence to hydrophobic (B) and hydrophilic (L) beads."""

import numpy as np

from ...errors import InputError
from ...forces._chain import PARAMETERS
from ...peptide.notation import read_sequence
from ...peptide.plain_chain import plain_peptide
from ...peptide.sequence import Peptide
from ...peptide.structure import Structure

FEWEST_BEADS, MOST_BEADS = 5, 500


def alpha_carbons(structure: Structure) -> np.ndarray:
    """In units of the bond a, which is 3.8 Å in a real chain."""
    residues = [residue for residue in structure.residues if not residue.is_cap]
    if lacking := [residue for residue in residues if "CA" not in residue.atoms]:
        raise InputError(f"{lacking[0]} in {structure.source} has no CA atom. Leave it out with --residues.")
    return structure.atoms.positions[[residue.atoms["CA"] for residue in residues]] / PARAMETERS["units"]["length_nm"]


def read_beads(text: str | Structure) -> tuple[Peptide, str]:
    """The sequence, and its beads.

    Only the letters B and L: beads. Anything else, leucines written by name or with caps too: amino
    acids, of which V, L, I, F, Y, W and M are hydrophobic.
    """
    if isinstance(text, Structure):
        peptide, only_beads = plain_peptide(text, "calpha"), False
    else:
        peptide = read_sequence(text, also="B")
        only_beads = {letter for letter in text.upper() if letter.isalpha()} <= set("BL")
    letters = peptide.residues
    meant_as_beads = only_beads or ("B" in letters and 2 * sum(map(letters.count, "BL")) > len(letters))
    for position, letter in enumerate(letters, 1):
        if meant_as_beads and letter not in "BL":
            raise InputError(
                f"{letter!r} at position {position} is not a bead. Use only B (hydrophobic) and L "
                "(hydrophilic), or only amino acids."
            )
        if not meant_as_beads and letter == "B":
            raise InputError(
                f"'B' at position {position} is not an amino acid. Use only amino acids, or only the beads B and L."
            )
    if not FEWEST_BEADS <= len(letters) <= MOST_BEADS:
        raise InputError(
            f"The chain is too {'short' if len(letters) < FEWEST_BEADS else 'long'}: it has {len(letters)} "
            f"residues, and the calpha model takes {FEWEST_BEADS} to {MOST_BEADS}."
        )
    if meant_as_beads:
        return peptide, letters
    return peptide, "".join("B" if code in PARAMETERS["mapping"]["hydrophobic"] else "L" for code in letters)
