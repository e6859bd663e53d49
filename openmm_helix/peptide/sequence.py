"""A peptide: its residues and its caps."""

from dataclasses import dataclass, field

THREE_LETTER = {
    "A": "ALA", "C": "CYS", "D": "ASP", "E": "GLU", "F": "PHE", "G": "GLY", "H": "HIS", "I": "ILE", "K": "LYS",
    "L": "LEU", "M": "MET", "N": "ASN", "P": "PRO", "Q": "GLN", "R": "ARG", "S": "SER", "T": "THR", "V": "VAL",
    "W": "TRP", "Y": "TYR",
}  # fmt: skip
ONE_LETTER = {name: code for code, name in THREE_LETTER.items()}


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
