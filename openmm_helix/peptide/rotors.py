"""New conformations of an all-atom peptide, by turning its single bonds. Lengths are in nm."""

import networkx as nx
import numpy as np
from openmm import app
from scipy.sparse.csgraph import dijkstra
from scipy.spatial.distance import cdist
from scipy.spatial.transform import Rotation

from .geometry import chain_torsions, unit_vectors

# φ and ψ of the β, polyproline and α regions in degrees, and the shares of a coil's residues in each.
_REGIONS, _SHARES, _SPREAD = np.array([[-120, 135], [-70, 145], [-70, -30]]), (0.35, 0.45, 0.2), 15.0
_TRIES = 12


def bond_graph(topology: app.Topology) -> nx.Graph:
    graph = nx.empty_graph(topology.getNumAtoms())
    graph.add_edges_from((first.index, second.index) for first, second in topology.bonds())
    return graph


def backbone_quartets(topology: app.Topology) -> np.ndarray:
    """The atoms of φ and ψ, of shape (amino acids, 2, 4). At a free end another atom stands in for the neighbour's."""
    graph, atoms, quartets = bond_graph(topology), list(topology.atoms()), []
    for residue in topology.residues():
        named = {atom.name: atom.index for atom in residue.atoms()}
        if {"N", "CA", "C"} <= named.keys():
            n, ca, c = named["N"], named["CA"], named["C"]
            before, after = (
                min(
                    set(graph[end]) - {ca},
                    key=lambda i: (
                        atoms[i].element.symbol in "HO",
                        atoms[i].name == "O",
                        atoms[i].residue is residue,
                        atoms[i].name == "CD",
                        i,
                    ),
                )
                for end in (n, c)
            )
            quartets.append([[before, n, ca, c], [n, ca, c, after]])
    return np.array(quartets, int).reshape(-1, 2, 4)


class Rotors:
    """Bonds in rings, and so those between the ends of a disulfide, never turn."""

    def __init__(self, topology: app.Topology) -> None:
        graph, atoms = bond_graph(topology), list(topology.atoms())
        self._residues = np.array([atom.residue.index for atom in atoms])
        self._heavy = np.array([atom.element is not app.element.hydrogen for atom in atoms])
        self._core = np.isin([atom.name for atom in atoms], ("N", "H", "CA", "CB", "C", "O", "CH3"))
        radii = np.where(self._heavy, 0.145, 0.08)
        bonds_apart = dijkstra(nx.to_scipy_sparse_array(graph).astype(float), limit=3)
        self._contact = np.where(np.isinf(bonds_apart), radii[:, None] + radii, 0.0)
        self._quartets = backbone_quartets(topology)

        self._beyond: dict[tuple[int, int], np.ndarray] = {}
        """For a bond (a, b), which atoms are on the side of b."""
        for a, b in list(nx.bridges(graph)):
            degrees = sorted((graph.degree[a], graph.degree[b]))
            if degrees[0] > 1 and degrees[1] == 4:  # a tetrahedral atom at one end, so no amide
                side = np.zeros(len(atoms), bool)
                side[list(nx.node_connected_component(nx.restricted_view(graph, [], [(a, b)]), b))] = True
                self._beyond[a, b], self._beyond[b, a] = side, ~side
        backbone = {frozenset(quartet[1:3]) for quartet in self._quartets.reshape(-1, 4).tolist()}
        # From the smaller side of each, the largest first, so that χ1 comes before χ2.
        outward = sorted((b for b, side in self._beyond.items() if 2 * side.sum() <= len(side)), key=self._reach)
        self._outward = outward[::-1]
        self._side_chains = [bond for bond in self._outward if frozenset(bond) not in backbone]

    def _reach(self, bond: tuple[int, int]) -> int:
        return int(self._beyond[bond].sum())

    def _turned(self, positions: np.ndarray, bond: tuple[int, int], angle: float) -> np.ndarray:
        pivot, side, turned = positions[bond[1]], self._beyond[bond], positions.copy()
        rotation = Rotation.from_rotvec(angle * unit_vectors(pivot - positions[bond[0]]))
        turned[side] = rotation.apply(positions[side] - pivot) + pivot
        return turned

    def _overlap(self, positions: np.ndarray, some: np.ndarray, others: np.ndarray) -> float:
        depths = self._contact[np.ix_(some, others)] - cdist(positions[some], positions[others])
        return float(np.sum(np.maximum(depths, 0) ** 2))

    def closest_pair(self, positions: np.ndarray, among: np.ndarray | None = None) -> tuple[float, int, int]:
        """Of the heavy atoms more than three bonds apart: their distance, and which they are."""
        chosen = self._heavy if among is None else self._heavy & among
        distances = np.where((self._contact > 0) & np.outer(chosen, chosen), cdist(positions, positions), np.inf)
        first, second = np.unravel_index(distances.argmin(), distances.shape)
        return float(distances[first, second]), int(first), int(second)

    def relieve(self, positions: np.ndarray, movable: np.ndarray | None = None) -> np.ndarray:
        """Turn side chains out of the way, or any bond that moves only `movable` atoms."""
        bonds = self._side_chains
        if movable is not None:
            bonds = [bond for bond in self._outward if np.count_nonzero(self._beyond[bond] & ~movable) <= 1]
        for bond in bonds * 3:
            side = self._beyond[bond]
            if self._overlap(positions, side, ~side) > 1e-4:
                # Staggered ones come first, and eclipsed ones must be clearly better.
                turns = {0: 0, 120: 0, 240: 0, 60: 1e-3, 180: 1e-3, 300: 1e-3}
                options = [(self._turned(positions, bond, np.radians(turn)), cost) for turn, cost in turns.items()]
                positions = min(options, key=lambda option: self._overlap(option[0], side, ~side) + option[1])[0]
        return positions

    def _with_torsions(self, positions: np.ndarray, quartets: np.ndarray, degrees: np.ndarray) -> np.ndarray:
        for quartet, wanted in zip(quartets, np.radians(degrees), strict=True):
            if (bond := (quartet[1], quartet[2])) in self._beyond:
                positions = self._turned(positions, bond, wanted - chain_torsions(positions[quartet])[0])
        return positions

    def regular(self, positions: np.ndarray, phi: float, psi: float) -> np.ndarray:
        degrees = np.tile([phi, psi], len(self._quartets))
        return self.relieve(self._with_torsions(positions, self._quartets.reshape(-1, 4), degrees))

    def coil(self, positions: np.ndarray, generator: np.random.Generator) -> np.ndarray:
        """Grown from the N-terminus. It avoids itself where it can; `closest_pair` tells if it did."""
        for quartets in self._quartets:
            residue = self._residues[quartets[0, 2]]
            new = self._core & np.isin(self._residues, (residue, residue + 1))
            for _ in range(_TRIES):
                degrees = generator.normal(_REGIONS[generator.choice(len(_SHARES), p=_SHARES)], _SPREAD)
                positions = self._with_torsions(positions, quartets, degrees)
                if self._overlap(positions, new, self._residues <= residue) < 0.01:
                    break
        return self.relieve(positions)
