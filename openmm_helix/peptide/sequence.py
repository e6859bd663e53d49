"""A peptide: its residues and its caps."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

THREE_LETTER = {
    "A": "ALA", "C": "CYS", "D": "ASP", "E": "GLU", "F": "PHE", "G": "GLY", "H": "HIS", "I": "ILE", "K": "LYS",
    "L": "LEU", "M": "MET", "N": "ASN", "P": "PRO", "Q": "GLN", "R": "ARG", "S": "SER", "T": "THR", "V": "VAL",
    "W": "TRP", "Y": "TYR",
}  # fmt: skip
ONE_LETTER = {name: code for code, name in THREE_LETTER.items()}
# In unfolded peptides at 25 °C (Thurlkill, Grimsley, Scholtz & Pace 2006).
SIDE_CHAIN_PKA = {"D": 3.67, "E": 4.25, "H": 6.54, "C": 8.55, "Y": 9.84, "K": 10.4}


def number_of(place: int, numbers: Sequence[str] | None) -> str:
    """What to call a place in the chain, where residues count from 1 and caps are 0 and n + 1.

    `numbers` are those of the file that the chain came from, if any.

    >>> [number_of(place, ("52", "52A")) for place in range(4)]
    ['51', '52', '52A', '53']
    """
    if not numbers:
        return str(place)
    nearest = min(max(place, 1), len(numbers))
    whole = re.match(r"-?\d+", numbers[nearest - 1])
    return numbers[place - 1] if place == nearest else str(int(whole[0] if whole else 0) + place - nearest)


@dataclass(frozen=True)
class Peptide:
    residues: str
    """One-letter codes."""
    n_cap: str | None = None
    """Either "Ac" or "Suc", or None for a free amine."""
    c_cap: str | None = None
    """Either "NH2" or "NMe", or None for a free acid."""
    remarks: tuple[str, ...] = field(default=(), compare=False)
    """Where the text could have been read in another way, how it was read."""
    numbers: tuple[str, ...] | None = field(default=None, compare=False)
    """Those of its residues in the file that it came from, with insertion codes."""

    def __str__(self) -> str:
        return "-".join(filter(None, (self.n_cap, self.residues, self.c_cap)))

    def unambiguous(self) -> str:
        """In three-letter names, which always read back as this peptide. Ac-ALA would be one residue."""
        names = "-".join(THREE_LETTER[code].title() for code in self.residues)
        return "-".join(filter(None, (self.n_cap, names, self.c_cap)))

    def spelled_out(self) -> str:
        """For a reader who wants to see that the text was understood."""
        start = {"Ac": "acetylated", "Suc": "succinylated", None: "free (NH3+)"}[self.n_cap]
        end = {"NH2": "amidated", "NMe": "N-methylamidated", None: "free (COO-)"}[self.c_cap]
        return f"{len(self)} residue{'s' * (len(self) > 1)}, with the N-terminus {start} and the C-terminus {end}"

    def __len__(self) -> int:
        return len(self.residues)
