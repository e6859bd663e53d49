"""From a file's atoms to residues with the PDB's standard names, whichever program wrote them."""

import re
from collections import Counter, defaultdict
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
_SIDE_CHAINS = {
    "GLY": "", "ALA": "CB", "SER": "CB OG", "CYS": "CB SG", "THR": "CB OG1 CG2", "VAL": "CB CG1 CG2", "PRO": "CB CG CD",
    "LEU": "CB CG CD1 CD2", "ILE": "CB CG1 CG2 CD1", "MET": "CB CG SD CE", "ASP": "CB CG OD1 OD2",
    "ASN": "CB CG OD1 ND2", "GLU": "CB CG CD OE1 OE2", "GLN": "CB CG CD OE1 NE2", "LYS": "CB CG CD CE NZ",
    "HIS": "CB CG ND1 CD2 CE1 NE2", "PHE": "CB CG CD1 CD2 CE1 CE2 CZ", "TYR": "CB CG CD1 CD2 CE1 CE2 CZ OH",
    "ARG": "CB CG CD NE CZ NH1 NH2", "TRP": "CB CG CD1 CD2 NE1 CE2 CE3 CZ2 CZ3 CH2",
}  # fmt: skip
_HEAVY_ATOMS = {name: {"N", "CA", "C", "O", *atoms.split()} for name, atoms in _SIDE_CHAINS.items()}
_HEAVY_ATOMS |= {"ACE": {"CH3", "C", "O"}, "NME": {"N", "C"}, "NH2": {"N"}}
# The PDB's codes of other residues. A file may lack the very atoms in which they differ.
_OTHERS = {
    *"UNK ASX GLX MSE SEC PYL AIB ABA NLE NVA ORN DAB CIR HYP SAR PCA SEP TPO PTR TYS ALY MLY MLZ M3L KCX CGU".split(),  # noqa: SIM905
    *"CSO CSD CME OCS FME DAL DAR DAS DCY DGL DGN DHI DIL DLE DLY DPN DPR DSG DSN DTH DTR DTY DVA MED".split(),  # noqa: SIM905
}
_LIGHT = re.compile(r"\d*[HD]|M[NCW]|LP|EP|V|X|Q")  # hydrogens, Drude particles, virtual sites and pseudo-atoms
_BONDED = 0.19  # nm, at most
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
    foreign: tuple[str, ...] = ()
    """Heavy atoms that a residue of this name does not have."""
    by_atoms: bool = False
    """Whether it got its `name` from its atoms."""

    def __str__(self) -> str:
        return f"{self.written} {self.chain}{':' * bool(self.chain)}{self.number}"

    @property
    def heavy_atoms(self) -> list[str]:
        return [name for name in self.atoms if not _LIGHT.match(name)]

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


def _foreign(residue: Residue) -> tuple[str, ...]:
    """By the count of each element, since programs name the atoms variously. A C-terminus has one more oxygen."""
    usual = _HEAVY_ATOMS.get(residue.name, set())
    room, found = Counter(name[0] for name in usual), Counter(name[0] for name in residue.heavy_atoms)
    room["O"] += any(re.fullmatch(r"OXT|O[TC]?[12]|OT|O['\"]+|OX", name) for name in residue.atoms)
    if not usual or len(found) == 1 == found.total() or not (excess := found - room):
        return ()
    return tuple(name for name in residue.heavy_atoms if name not in usual and name[0] in excess)


def _identified(residue: Residue, positions: np.ndarray) -> Residue:
    """One with an unknown name, or with too many atoms for its name, is the L amino acid that has just its atoms."""
    renamed = _renamed(residue)
    renamed.foreign = _foreign(renamed)
    if residue.name in _OTHERS or (residue.name in _HEAVY_ATOMS and not renamed.foreign):
        return renamed
    if not {"N", "CA", "C"} <= residue.atoms.keys():
        return renamed
    corners = positions[[residue.atoms[name] for name in ("CA", "N", "C", "CB") if name in residue.atoms]]
    if len(corners) == 4 and np.linalg.det(corners[1:] - corners[0]) < 0:
        return renamed
    for name in _SIDE_CHAINS:
        trial = _renamed(replace(residue, name=name, by_atoms=True))
        # Any residue that has lost its side chain has the heavy atoms of these two.
        hydrogens = {"GLY": {"HA2", "HA3"}, "ALA": {"HB1", "HB2", "HB3"}}.get(name, set())
        if set(trial.heavy_atoms) - {"OXT"} == _HEAVY_ATOMS[name] and hydrogens <= trial.atoms.keys():
            return trial
    return renamed


def _continues(last: Residue, piece: Residue, positions: np.ndarray) -> bool:
    """Whether it is more of the same residue under another name, as patches and constant-pH tools leave them."""
    if (last.chain, last.number) != (piece.chain, piece.number) or last.atoms.keys() & piece.atoms.keys():
        return False
    if last.is_cap or piece.is_cap or {last.name, piece.name} & WATERS:
        return False
    offsets = positions[list(last.atoms.values())][:, None] - positions[list(piece.atoms.values())]
    return last.name == piece.name or np.linalg.norm(offsets, axis=2).min() < _BONDED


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
        elif residues and _continues(residues[-1], piece, atoms.positions):
            if "CA" in piece.atoms:
                residues[-1].name, residues[-1].written = piece.name, piece.written
            residues[-1].atoms |= piece.atoms
        else:
            alike.append(piece)
            residues.append(piece)
    parts = (part for residue in residues for part in _split_patches(residue))
    return [part if part.name in WATERS else _identified(part, atoms.positions) for part in parts]
