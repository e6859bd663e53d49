"""The peptide chains among a file's atoms."""

import re
from collections import Counter
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from openmm import app, unit

from ..errors import InputError
from . import periodic
from .chains import Link, bond_tree, find_chains, find_links, is_break
from .residues import C_CAPS, N_CAPS, WATERS, Atoms, Residue, element_of, find_residues
from .sequence import ONE_LETTER, Peptide

_RANGE = re.compile(r"(-?\d+[A-Za-z]?)(?:\s*(?:[-–—:]|\.\.)\s*(-?\d+[A-Za-z]?))?")


def peptide_of(chain: list[Residue]) -> Peptide:
    """A residue that is not one of the 20 is an X."""
    letters = "".join(
        ONE_LETTER.get(residue.name, residue.name if len(residue.name) == 1 else "X")
        for residue in chain
        if not residue.is_cap
    )
    numbers = tuple(residue.number for residue in chain if not residue.is_cap)
    return Peptide(letters, N_CAPS.get(chain[0].name), C_CAPS.get(chain[-1].name), numbers=numbers)


def with_caps(chain: list[Residue], start: int, stop: int | None) -> list[Residue]:
    """A slice of the chain. A cap goes with the residue that carries it."""
    return chain[
        start - (start == 1 and chain[0].is_cap) : None if stop == len(chain) - 1 and chain[-1].is_cap else stop
    ]


@dataclass(frozen=True)
class Structure:
    """The peptide chains of one model of a file, whole, with standard names.

    `sequences`, `disulfides`, `remarks`, `topology` and `positions` are for users; models take the whole object.
    """

    source: str
    remarks: tuple[str, ...]
    """What was dropped or chosen."""
    chains: list[list[Residue]] = field(repr=False)
    """Each is unbroken, so a chain with a gap is two."""
    links: list[Link] = field(repr=False)
    atoms: Atoms = field(repr=False)
    """All of the file's."""
    tree: np.ndarray = field(repr=False)
    """Bonds that span each chain, by place in the file."""

    @property
    def sequences(self) -> list[str]:
        return [str(peptide_of(chain)) for chain in self.chains]

    @property
    def disulfides(self) -> list[tuple[str, str]]:
        return [(str(link.first), str(link.second)) for link in self.links if link.kind == "disulfide"]

    @cached_property
    def residues(self) -> list[Residue]:
        return [residue for chain in self.chains for residue in chain]

    @cached_property
    def indices(self) -> np.ndarray:
        """The place in the file of each atom of `topology`."""
        return np.array([index for residue in self.residues for index in residue.atoms.values()])

    @property
    def chain_slices(self) -> list[slice]:
        edges = np.cumsum([0, *(sum(len(residue.atoms) for residue in chain) for chain in self.chains)])
        return [slice(*pair) for pair in pairwise(edges)]

    @property
    def positions(self) -> unit.Quantity:
        return unit.Quantity(self.atoms.positions[self.indices], unit.nanometer)

    @cached_property
    def topology(self) -> app.Topology:
        topology = app.Topology()
        for residues in self.chains:
            chain = topology.addChain(residues[0].chain or None)
            for residue in residues:
                insertion = residue.number.lstrip("-0123456789")
                added = topology.addResidue(residue.name, chain, str(residue.order), insertion)
                for name, index in residue.atoms.items():
                    topology.addAtom(name.partition("_")[0], element_of(self.atoms.records[index]), added)
        topology.createStandardBonds()
        by_index = dict(zip(self.indices.tolist(), topology.atoms(), strict=True))
        for first, second, kind in self.links:
            if kind == "disulfide" and {first.atoms["SG"], second.atoms["SG"]} <= by_index.keys():
                topology.addBond(by_index[first.atoms["SG"]], by_index[second.atoms["SG"]])
        return topology

    def overview(self) -> str:
        """The chains, for a message."""
        spans = [[residue.number for residue in chain if not residue.is_cap] for chain in self.chains]
        parts = [
            f"chain {number}{f' ({chain[0].chain})' if chain[0].chain else ''} with residues {span[0]}-{span[-1]}"
            for number, (chain, span) in enumerate(zip(self.chains, spans, strict=True), 1)
        ]
        return ", ".join(parts[:6]) + ", …" * (len(parts) > 6)

    def select(self, chain: Any = None, residues: Any = None) -> "Structure":
        chains = self.chains if chain is None else self._chains_called(str(chain).strip())
        return self.with_chains(chains if residues is None else self._cut(chains, residues))

    def with_chains(self, chains: list[list[Residue]]) -> "Structure":
        """Only those, each at its periodic image nearest to the others."""
        remarks = list(self.remarks)
        kept = {id(residue) for each in chains for residue in each}
        if left := sum(not residue.is_cap for residue in self.residues if id(residue) not in kept):
            remarks.append(f"Left out {left} residue{'s' * (left > 1)} of {self.source} that were not chosen.")
        links = [link for link in self.links if {id(link.first), id(link.second)} & kept]
        part = replace(self, chains=chains, links=links, remarks=tuple(remarks))
        if self.atoms.box is None or not periodic.is_real(self.atoms.box):
            return part
        positions, together = self.atoms.positions.copy(), self.atoms.positions[None, part.indices]
        periodic.gather_chains(together, self.atoms.box[None], part.chain_slices)
        positions[part.indices] = together[0]
        return replace(part, atoms=replace(self.atoms, positions=positions))

    def _chains_called(self, name: str) -> list[list[Residue]]:
        """By label, or else by number, which tells apart chains with one label or none."""
        found = [chain for chain in self.chains if chain[0].chain == name]
        found = found or [chain for chain in self.chains if chain[0].chain == name.upper()]
        found = found or [chain for number, chain in enumerate(self.chains, 1) if str(number) == name]
        if not found:
            raise InputError(f"{self.source} has no chain {name}. It has {self.overview()}.")
        return found

    def _cut(self, chains: list[list[Residue]], wanted: Any) -> list[list[Residue]]:
        text = "-".join(map(str, wanted)) if isinstance(wanted, tuple | list) else str(wanted).strip()
        if not (found := _RANGE.fullmatch(text)):
            raise InputError(f"{text!r} is not a range of residues. Write it like 41-56.")
        first, last = found[1].upper(), (found[2] or found[1]).upper()
        cut: list[list[Residue]] = []
        pending: list[list[Residue]] = []  # a range may run over a gap, and is taken from every chain that has it
        for number, chain in enumerate(chains):
            if not (number and is_break(chains[number - 1], chain)):
                pending = []
            numbers = [residue.number for residue in chain]
            start = 0 if pending else numbers.index(first) if first in numbers else len(chain)
            stop = numbers.index(last, start) + 1 if last in numbers[start:] else None
            if start < len(chain):
                pending.append(with_caps(chain, start, stop))
            if stop:
                cut, pending = cut + pending, []
        cut = [chain for chain in cut if not all(residue.is_cap for residue in chain)]
        if not cut:
            raise InputError(f"{self.source} has no residues {text}. It has {replace(self, chains=chains).overview()}.")
        return cut


def assemble(atoms: Atoms, source: str) -> Structure:
    if not np.isfinite(atoms.positions).all():
        raise InputError(f"{source} has coordinates that are not numbers. Give a file from before the run blew up.")
    box = atoms.box if atoms.box is not None and periodic.is_real(atoms.box) else None
    residues = find_residues(atoms)
    chains = [chain for chain in find_chains(residues, atoms, box) if not all(residue.is_cap for residue in chain)]
    if any(len(chain) > 1 for chain in chains):  # beside a peptide, a free amino acid is a ligand
        chains = [chain for chain in chains if len(chain) > 1 or "OXT" not in chain[0].atoms]
    kept = {id(residue) for chain in chains for residue in chain}
    dropped = Counter("water" if r.name in WATERS else r.written for r in residues if id(r) not in kept)
    others = ", ".join(f"{count} {name}" for name, count in dropped.most_common(8)) + ", …" * (len(dropped) > 8)
    if not chains:
        raise InputError(
            f"{source} has no peptide, {f'only {others}' if others else 'nor any atom'}. Give another file."
        )
    for residue in (residue for chain in chains for residue in chain):  # virtual sites are no atoms
        residue.atoms = {name: i for name, i in residue.atoms.items() if element_of(atoms.records[i])}

    remarks = [f"Dropped from {source}: {others}."] if dropped else []
    if known := {f"{r.written} as {r.name}": 0 for chain in chains for r in chain if r.by_atoms}:
        remarks.append(f"By their atoms, read {', '.join(known)}.")
    if patched := [f"{r} ({', '.join(r.foreign)})" for chain in chains for r in chain if r.foreign]:
        remarks.append(f"These have heavy atoms beyond those of their names: {', '.join(patched[:8])}.")
    if atoms.had_alternatives:
        remarks.append("Of alternate locations, each residue keeps the most occupied.")
    tree = np.array([bond for chain in chains for bond in bond_tree(chain, atoms.positions, box)], int).reshape(-1, 2)
    if box is not None:
        whole = np.array([atoms.positions])
        periodic.make_whole(whole, np.array([box], whole.dtype), tree, np.zeros(1))
        atoms = replace(atoms, positions=whole[0])
    for first, second in pairwise(chains):
        if is_break(first, second):
            remarks.append(f"{source} has a chain break between {first[-1]} and {second[0]}.")
    return Structure(source, tuple(remarks), chains, find_links(residues, chains, atoms, box), atoms, tree)
