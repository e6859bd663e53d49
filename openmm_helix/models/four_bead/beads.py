"""From a sequence to beads, their bonds, and the distances at which they meet."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from openmm import app, unit
from scipy.sparse import coo_array, csgraph

from ... import parameters
from ...errors import InputError
from ...peptide.sequence import THREE_LETTER
from .system import EDGE_UNIT, PERIOD, System

PARAMETERS = parameters.load("four-bead")
ALANINE = PARAMETERS["diameters"]["CB"]
_SMALLEST, _LARGEST = 2.0, 6.2  # Å; a larger side chain overlaps the C before it however it is turned
_BOND, _SIDE = PARAMETERS["hydrogen_bond"], PARAMETERS["side_chains"]


def _whole(distances: np.ndarray) -> np.ndarray:
    return np.rint(distances / EDGE_UNIT) * EDGE_UNIT


def _diameter(value: Any) -> float:
    try:
        size = float(value.value_in_unit(unit.angstrom) if unit.is_quantity(value) else value)
    except (TypeError, ValueError):
        raise InputError(f"{value!r} is not the diameter of a side chain. Write it in Å, like 4.9 or L=5.4.") from None
    if size > _LARGEST:
        raise InputError(f"A side chain of {size:g} Å is too large to build. About 6 Å fits; alanine's is {ALANINE} Å.")
    if not (size == 0 or size >= _SMALLEST):
        raise InputError(f"Side chains have diameters from {_SMALLEST:g} Å up, or 0 for none, not {size:g}. Is it nm?")
    return size


def read_sizes(given: Any) -> dict[str, float]:
    """Diameters by one-letter code, from one for all but glycine, from "L=5.4,S=4", or from a mapping."""
    if given is None:
        return {}
    if isinstance(given, str) and "=" in given:
        given = dict(item.partition("=")[::2] for item in given.split(",") if item.strip())
    if not isinstance(given, Mapping):
        return dict.fromkeys(THREE_LETTER.keys() - {"G"}, _diameter(given))
    codes = {name: code for code, three in THREE_LETTER.items() for name in (code, three)}
    if unknown := [name for name in given if str(name).strip().upper() not in codes]:
        raise InputError(f"{unknown[0]!r} is not a residue. Give side chains by their residue, like L=5.4,Ser=4.")
    sizes = {codes[name.strip().upper()]: _diameter(size) for name, size in given.items()}
    if sizes.pop("G", 0):
        raise InputError("Glycine has no side chain. Give the size to another residue.")
    return sizes


class Chain:
    """One chain's beads, in the order N, CA, C, CB of each residue. An index of −1 is a bead that is not there."""

    def __init__(self, residues: str, sizes: Mapping[str, float], shortening: float = 0.0) -> None:
        """`shortening` is taken off the auxiliary distances."""
        self.residues, self.shortening = residues, shortening
        self.sizes = np.array([0.0 if code == "G" else sizes.get(code, ALANINE) for code in residues])
        labels = [(k, name) for k, size in enumerate(self.sizes) for name in ("N", "CA", "C", "CB")[: 3 + (size > 0)]]
        self._index = {label: bead for bead, label in enumerate(labels)}
        self.residue_of, self.names = (np.array(column) for column in zip(*labels, strict=True))
        self.size = len(labels)
        self.masses = np.array([PARAMETERS["masses"][name] for name in self.names])
        self.diameters = np.array([self.sizes[k] if n == "CB" else PARAMETERS["diameters"][n] for k, n in labels])
        self.hydrophobic = np.array([n == "CB" and residues[k] in _SIDE["hydrophobic"] for k, n in labels])
        self._make_bonds()
        self._make_cores()
        self._make_donors_and_acceptors()

    def beads(self, name: str) -> np.ndarray:
        """That bead of each residue; "+N" is that of the next, and "-C" of the one before."""
        shift = {"+": 1, "-": -1}.get(name[0], 0)
        return np.array([self._index.get((k + shift, name.lstrip("+-")), -1) for k in range(len(self.residues))])

    def _make_bonds(self) -> None:
        covalent = PARAMETERS["bonds"]["covalent"]
        rows: list[tuple] = []
        for label, length in (covalent | PARAMETERS["bonds"]["pseudo"]).items():
            first, second = label.split()
            rows += [
                (*ends, length, label in covalent) for ends in zip(self.beads(first), self.beads(second), strict=True)
            ]
        table = np.array(sorted(row for row in rows if min(row[:2]) >= 0))
        self.bonds, self.is_covalent = table[:, :2].astype(int), table[:, 3] > 0
        self.bond_lengths = table[:, 2].copy()  # contiguous: Numba compiles the kernel again for each layout

    def _make_cores(self) -> None:
        ends = tuple(self.bonds[self.is_covalent].T.astype(np.int32))
        graph = coo_array((np.ones(len(ends[0])), ends), shape=(self.size, self.size))
        apart = csgraph.shortest_path(graph.tocsr(), directed=False)
        between = (self.diameters[:, None] + self.diameters) / 2
        within = between * np.select(
            [apart <= int(n) for n in PARAMETERS["overlap"]],
            [1 - share for share in PARAMETERS["overlap"].values()],
            1.0,
        )
        within[*self.bonds.T] = within[*self.bonds.T[::-1]] = 0
        np.fill_diagonal(within, 0)
        self.cores = _whole(np.array([within, between]))

    def _make_donors_and_acceptors(self) -> None:
        """The first N and the last C lack a neighbour to place an H or O by, and proline has no H."""
        self.virtual = np.zeros(self.size)
        self.flanks, self.auxiliary = np.zeros((self.size, 2), int), np.zeros((self.size, 2))
        for name, neighbours in _BOND["auxiliary"].items():
            flanks = np.column_stack([self.beads(neighbour) for neighbour in neighbours])
            able = (flanks.min(axis=1) >= 0) & [name == "C" or code != "P" for code in self.residues]
            beads = self.beads(name)[able]
            self.virtual[beads] = _BOND["virtual"][name]
            self.auxiliary[beads] = np.round(np.array(list(neighbours.values())) - self.shortening, 6)
            self.flanks[beads] = flanks[able] - beads[:, None]

    def _wells(self, hydrophobic: bool) -> np.ndarray:
        apart = np.abs(self.residue_of[:, None] - self.residue_of)
        bonding = np.outer(self.virtual, self.virtual).astype(bool) & (self.names[:, None] != self.names)
        bonds = _BOND["well"] * bonding
        contacts = _SIDE["width"] * self.cores[1] * np.outer(self.hydrophobic, self.hydrophobic) * hydrophobic
        within = bonds * (apart >= _BOND["least_separation"]) + contacts * (apart >= _SIDE["least_separation"])
        return _whole(np.array([within, bonds + contacts]))

    def create_system(
        self, chains: int, side: float, shoulders: bool, hydrophobicity: float, breaking: float
    ) -> System:
        """A step is the time in which one event is expected, if bonds have the paper's share of the events.

        A bond of reduced mass μ and play w meets its limits √(2/πμ)/w times in a unit of time.
        """
        tolerance = PARAMETERS["bonds"]["tolerance"]
        rates = np.sqrt(2 / np.pi * (1 / self.masses[self.bonds]).sum(axis=1)) / (2 * tolerance * self.bond_lengths)
        events, wells = chains * rates.sum() / PARAMETERS["events"]["bond"], self._wells(hydrophobicity > 0)
        return System(
            chains=chains,
            side=float(side),
            masses=self.masses,
            mobilities=1 / self.masses,
            residue_starts=np.append(self.beads("N"), self.size),
            bonds=self.bonds,
            bond_lengths=self.bond_lengths,
            tolerance=tolerance,
            cores=self.cores,
            wells=wells,
            reach=float(max(self.cores.max(), wells.max())),
            virtual=self.virtual,
            flanks=self.flanks,
            auxiliary=self.auxiliary,
            shoulders=shoulders,
            capture_cosine=math.cos(math.radians(_BOND["least_angle"])),
            breaking_cosine=math.cos(math.radians(breaking)),
            hydrophobicity=float(hydrophobicity),
            ghost_rate=events * PARAMETERS["events"]["ghost"] / (chains * self.size),
            step=1 / events,
            period=int(PERIOD * events) if chains > 1 else 2**62,
        )

    def create_topology(self, chains: int, side: float) -> app.Topology:
        topology = app.Topology()
        for _ in range(chains):
            chain = topology.addChain()
            residues = [
                topology.addResidue(THREE_LETTER[code], chain, str(k + 1)) for k, code in enumerate(self.residues)
            ]
            atoms = [
                topology.addAtom(str(name), app.Element.getBySymbol(name[0]), residues[k])
                for k, name in zip(self.residue_of, self.names, strict=True)
            ]
            for a, b in self.bonds[self.is_covalent]:
                topology.addBond(atoms[a], atoms[b])
        if math.isfinite(side):
            topology.setUnitCellDimensions([side / 10] * 3)
        return topology
