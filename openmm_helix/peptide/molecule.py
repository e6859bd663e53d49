"""A peptide's atoms, bonds and free torsions, from the rows of forcefields/torsion-geometry.toml.

Atoms are in an order in which every torsion turns one unbroken stretch of them.
"""

import re
from dataclasses import dataclass

from openmm import app

from .. import parameters
from .sequence import THREE_LETTER, Peptide

GEOMETRY = parameters.load("torsion-geometry")
_BACKBONE = GEOMETRY["backbone"]
_CAPS = {"Ac": "ACE", "Suc": "SIN", "NH2": "NH2", "NMe": "NME"}

Label = tuple[int, str]
"""A residue's number and the name of one of its atoms or torsions. Caps are residues 0 and n + 1."""


@dataclass(frozen=True)
class Atom:
    """Placed from `references` A, B, C by |CX|, the angle B-C-X and the torsion A-B-C-X (Å, degrees)."""

    label: Label
    references: tuple[Label, Label, Label]
    length: float
    angle: float
    torsion: Label | None
    offset: float
    """From the free `torsion`, if there is one."""

    @property
    def element(self) -> str:
        return self.label[1][0]


@dataclass(frozen=True)
class Torsion:
    """Raising it turns the atoms from `first` up to `stop` about the axis, by the right-hand rule."""

    label: Label
    axis: tuple[int, int]
    first: int
    stop: int


class Molecule:
    def __init__(self, peptide: Peptide) -> None:
        self.length = len(peptide)
        self.residue_names = {number: THREE_LETTER[code] for number, code in enumerate(peptide.residues, 1)}
        if peptide.n_cap:
            self.residue_names = {0: _CAPS[peptide.n_cap], **self.residue_names}
        if peptide.c_cap:
            self.residue_names[self.length + 1] = _CAPS[peptide.c_cap]
        self.atoms = [atom for number in self.residue_names for atom in self._residue(number)]
        self.index = {atom.label: i for i, atom in enumerate(self.atoms)}
        self.bonds = [(self.index[a.references[2]], i) for i, a in enumerate(self.atoms) if a.label != (1, "N")]
        for number, name in self.residue_names.items():
            for first, second in map(str.split, GEOMETRY["ring_closures"].get(name, [])):
                self.bonds.append((self.index[number, first], self.index[number, second]))
        self.backbone_torsions = self._backbone_torsions()
        self.side_torsions = self._side_torsions()
        self.torsions = self.backbone_torsions + self.side_torsions

    def _residue(self, number: int) -> list[Atom]:
        name = self.residue_names[number]
        # What a cap hangs on, and what its phi or psi belongs to.
        host = min(max(number, 1), self.length)
        n, ca, c = (host, "N"), (host, "CA"), (host, "C")
        ways = {"N": (c, ca, n), "CA": (c, n, ca), "C": (n, ca, c)}

        def rows(lines: list[str]) -> list[Atom]:
            atoms = []
            for atom, parent, length, angle, torsion in map(str.split, lines):
                free, offset = re.fullmatch(r"([a-z]+\d?)?(.*)", torsion).groups()  # type: ignore[union-attr]
                label: Label | None = (host if free in ("phi", "psi") else number, free) if free else None
                shift = float(offset or 0)
                if free == "phi" and self.residue_names[host] == "PRO":
                    label, shift = None, shift + _BACKBONE["proline_phi"]
                atoms.append(Atom((number, atom), ways[parent], float(length), float(angle), label, shift))
                ways[atom] = (*ways[parent][1:], (number, atom))
            return atoms

        if number != host:
            return rows(GEOMETRY["caps"][name])
        on_nitrogen = _BACKBONE["amide" if number - 1 in self.residue_names else "ammonium"]
        main_n, main_ca, main_c = self._main_chain(number)
        return [
            main_n,
            *rows(on_nitrogen[1:] if name == "PRO" else on_nitrogen),
            main_ca,
            *rows(_BACKBONE["glycine" if name == "GLY" else "alpha"] + GEOMETRY["side_chains"][name]),
            main_c,
            *rows(_BACKBONE["carbonyl"] + ([] if number + 1 in self.residue_names else _BACKBONE["carboxylate"])),
        ]

    def _main_chain(self, number: int) -> tuple[Atom, Atom, Atom]:
        """N, CA and C. Those of residue 1 are not placed from their references, but fix the frame."""
        before_n, before_ca, before_c = ((number - 1, name) for name in ("N", "CA", "C"))
        n, ca, c = ((number, name) for name in ("N", "CA", "C"))
        rigid = self.residue_names[number] == "PRO"
        phi = (None, _BACKBONE["proline_phi"]) if rigid else ((number, "phi"), 0.0)
        return (
            Atom(n, (before_n, before_ca, before_c), _BACKBONE["c_n"], _BACKBONE["ca_c_n"], (number - 1, "psi"), 0),
            Atom(ca, (before_ca, before_c, n), _BACKBONE["n_ca"], _BACKBONE["c_n_ca"], None, 180),
            Atom(c, (before_c, n, ca), _BACKBONE["ca_c"], _BACKBONE["n_ca_c"], *phi),
        )

    def _backbone_torsions(self) -> list[Torsion]:
        torsions = []
        for number in range(1, self.length + 1):
            n, ca, c = (self.index[number, name] for name in ("N", "CA", "C"))
            if self.residue_names[number] != "PRO":
                torsions.append(Torsion((number, "phi"), (n, ca), ca + 1, len(self.atoms)))
            torsions.append(Torsion((number, "psi"), (ca, c), c + 1, len(self.atoms)))
        return torsions

    def _side_torsions(self) -> list[Torsion]:
        """The χ angles, rotors included, and those within caps."""
        torsions: dict[Label, Torsion] = {}
        for first, atom in enumerate(self.atoms):
            if atom.torsion and atom.torsion[1].startswith("chi") and atom.torsion not in torsions:
                _, base, hub = atom.references
                branch, stop = {hub}, first
                while stop < len(self.atoms) and self.atoms[stop].references[2] in branch:
                    branch.add(self.atoms[stop].label)
                    stop += 1
                torsions[atom.torsion] = Torsion(atom.torsion, (self.index[base], self.index[hub]), first, stop)
        return list(torsions.values())

    def create_topology(self) -> app.Topology:
        topology = app.Topology()
        chain = topology.addChain()
        residues = {
            number: topology.addResidue(name, chain, str(number)) for number, name in self.residue_names.items()
        }
        atoms = [
            topology.addAtom(atom.label[1], app.Element.getBySymbol(atom.element), residues[atom.label[0]])
            for atom in self.atoms
        ]
        for first, second in self.bonds:
            topology.addBond(atoms[first], atoms[second])
        return topology
