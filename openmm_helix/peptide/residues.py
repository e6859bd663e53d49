"""From a file's atoms to residues with the PDB's standard names, whichever program wrote them."""

import re
from collections import defaultdict
from dataclasses import dataclass, field, replace
from functools import cache
from typing import NamedTuple

import numpy as np
from openmm import app

from .sequence import ONE_LETTER

N_CAPS, C_CAPS = {"ACE": "Ac", "SIN": "Suc"}, {"NH2": "NH2", "NME": "NMe"}
WATERS = {"HOH", "WAT", "SOL", "H2O", "DOD", "TIP", "TIP3", "TIP4", "TIP5", "TP3", "T3P", "T4P", "SPC", "SPCE", "OPC"}
_NAMES = {
    "HIS": "HID HIE HIP HIN HSD HSE HSP HISA HISB HISD HISE HISH HISP HIS1",
    "CYS": "CYX CYM CYS2 CYSH CYN CYS1",
    "ASP": "ASH ASPH ASPP",
    "GLU": "GLH GLUH GLUP",
    "LYS": "LYN LYP LYSH LYSN LSN",
    "ARG": "ARGN ARN",
    "ACE": "ACP",
    "NME": "NAC NMA CT3",
    "NH2": "NHE NHH CT2",
}
_ALIASES = {alias: name for name, aliases in _NAMES.items() for alias in aliases.split()}
# What OpenMM's own table of atom names lacks.
_ATOM_ALIASES = {
    "ACE": {"CAY": "CH3", "CY": "C", "OY": "O", "CA": "CH3"},
    "NME": {"NT": "N", "CAT": "C", "HNT": "H", "CA": "C"},
    "NH2": {"NT": "N", "H": "HN1", "H1": "HN1", "H2": "HN2", "HT1": "HN1", "HT2": "HN2", "1HN": "HN1", "2HN": "HN2"},
}
_ELEMENTS = {"H", "C", "N", "O", "S", "P"}


class Record(NamedTuple):
    name: str
    residue: str
    chain: str
    number: str
    """With any insertion code."""
    element: str = ""
    location: str = ""
    occupancy: float = 1.0


@dataclass(frozen=True)
class Atoms:
    """One model of a file, with one location for each atom."""

    records: list[Record]
    positions: np.ndarray  # nm
    box: np.ndarray | None = None  # its rows are the vectors, in nm
    time: float | None = None  # ps
    had_alternatives: bool = False


@dataclass
class Residue:
    name: str
    written: str
    """The name in the file, which may tell a protonation state."""
    chain: str
    number: str
    atoms: dict[str, int] = field(default_factory=dict)
    """Each atom's place in the file."""

    def __str__(self) -> str:
        return f"{self.written} {self.chain}{':' * bool(self.chain)}{self.number}"

    @property
    def is_cap(self) -> bool:
        return self.name in N_CAPS or self.name in C_CAPS

    @property
    def is_amino_acid(self) -> bool:
        """Known by its name, or else by its backbone."""
        if self.name in ONE_LETTER:
            return bool({"N", "CA", "C"} & self.atoms.keys())
        return not self.is_cap and {"N", "CA", "C"} <= self.atoms.keys()

    @property
    def order(self) -> int:
        """The number without its insertion code."""
        found = re.match(r"-?\d+", self.number)
        return int(found[0]) if found else 0


def element_of(record: Record) -> app.Element | None:
    """Of an atom in a peptide, where CA is never calcium. None for a virtual site."""
    if record.name.upper() in ("SE", "CL", "BR") or record.element.upper() in ("SE", "CL", "BR", "F", "I"):
        return app.Element.getBySymbol(record.element or record.name)
    letter = "H" if record.element == "D" else record.name.lstrip("0123456789")[:1].upper()
    return app.Element.getBySymbol(letter) if letter in _ELEMENTS else None


def _standard_name(written: str) -> str:
    name = written.upper()
    inner = _ALIASES.get(name[1:], name[1:])
    if name not in _ALIASES and name[:1] in ("N", "C") and inner in ONE_LETTER:  # a terminus, as NALA or CHIE
        return inner
    return _ALIASES.get(name, name)


@cache
def _atom_names(residue: str) -> dict[str, str]:
    app.PDBFile._loadNameReplacementTables()
    return app.PDBFile._atomNameReplacements.get(residue, {}) | _ATOM_ALIASES.get(residue, {})


def standard_atom_name(residue: Residue, name: str) -> str:
    return name if name in residue.atoms else _atom_names(residue.name).get(name, name)


def _renamed(residue: Residue) -> Residue:
    """An atom whose standard name is taken keeps its own, so that none is lost."""
    table, atoms = _atom_names(residue.name), {}
    wanted = [table.get(name, name) for name in residue.atoms]
    for (name, index), standard in zip(residue.atoms.items(), wanted, strict=True):
        atoms[standard if wanted.count(standard) == 1 else name] = index
    return replace(residue, atoms=atoms if len(atoms) == len(wanted) else residue.atoms)


def _split_patches(residue: Residue) -> list[Residue]:
    """CHARMM keeps caps inside the first and last residue."""
    if residue.is_cap or not {"CAY", "NT"} & residue.atoms.keys() or "CA" not in residue.atoms:
        return [residue]

    def cap(name: str, pattern: str, step: int) -> list[Residue]:
        atoms = {atom: residue.atoms.pop(atom) for atom in list(residue.atoms) if re.fullmatch(pattern, atom)}
        return [Residue(name, name, residue.chain, str(residue.order + step), atoms)]

    before = cap("ACE", r"CAY|CY|OY|HY\d", -1) if "CAY" in residue.atoms else []
    after = cap("NME" if "CAT" in residue.atoms else "NH2", r"NT|CAT|HNT|HT\d", 1) if "NT" in residue.atoms else []
    return [*before, residue, *after]


def find_residues(atoms: Atoms) -> list[Residue]:
    """Atoms under one label are one residue, wherever they stand, until a name repeats."""
    pieces: list[Residue] = []
    for index, record in enumerate(atoms.records):
        name, last = record.name.upper(), pieces[-1] if pieces else None
        if last is None or (last.written, last.chain, last.number) != record[1:4]:
            pieces.append(Residue(_standard_name(record.residue), *record[1:4]))
        elif name in last.atoms:
            if name.lstrip("0123456789").startswith("H") and last.name not in WATERS:
                name = f"{name}_{index}"  # some programs call every hydrogen H
            else:
                pieces.append(replace(last, atoms={}))
        pieces[-1].atoms[name] = index

    residues: list[Residue] = []
    by_label: dict[tuple[str, str, str], list[Residue]] = defaultdict(list)
    for piece in pieces:
        alike = [] if piece.name in WATERS else by_label[piece.written, piece.chain, piece.number]
        if hosts := [residue for residue in alike if not residue.atoms.keys() & piece.atoms.keys()]:
            here = atoms.positions[min(piece.atoms.values())]
            host = min(
                hosts, key=lambda other: float(np.linalg.norm(atoms.positions[min(other.atoms.values())] - here))
            )
            host.atoms |= piece.atoms
        else:
            alike.append(piece)
            residues.append(piece)
    return [part if part.name in WATERS else _renamed(part) for residue in residues for part in _split_patches(residue)]
