"""What is measured on every walker in every round."""

from copy import copy

import numpy as np
from openmm import app
from scipy.spatial import KDTree

from ...engine.protocol import Arrays
from ...peptide.geometry import chain_torsions
from ...peptide.helix import fraction_helical, helical_residues
from ...peptide.periodic import image_distances
from ...peptide.rotors import backbone_quartets, bond_graph
from .solvation import DENSITY

CONTACT, HYDROGEN_BOND, IMAGE_CONTACT = 0.65, 0.36, 0.6  # nm


def _within(positions: np.ndarray, pairs: np.ndarray, distance: float) -> np.ndarray:
    return np.linalg.norm(positions[:, pairs[:, 0]] - positions[:, pairs[:, 1]], axis=-1) < distance


class Observer:
    """`topology` and `native` are those of the peptide, which is the `atoms` of the whole system.

    `mass` is that of a periodic system in Da, or None.
    """

    def __init__(self, topology: app.Topology, native: np.ndarray, atoms: np.ndarray, mass: float | None) -> None:
        self.atoms, self._mass = atoms, mass
        elements = [atom.element for atom in topology.atoms()]
        self._weights = np.array([element.mass._value for element in elements])
        self.heavy = np.array([element.symbol != "H" for element in elements])
        self.quartets = backbone_quartets(topology)
        self.alpha_carbons = self.quartets[:, 0, 2]
        close = sorted(KDTree(native[self.alpha_carbons]).query_pairs(CONTACT))
        self.contacts = self.alpha_carbons[np.array([(i, j) for i, j in close if j > i + 1], int).reshape(-1, 2)]

        # Each carbonyl and nitrogen of a peptide bond, those with a cap included.
        graph = bond_graph(topology)
        joints = [self.quartets[0, 0, :2], *self.quartets[:, 1, 2:]]
        amides = [
            (oxygen, nitrogen)
            for carbon, nitrogen in joints
            for oxygen in graph[carbon]
            if elements[oxygen].symbol == "O" and elements[nitrogen].symbol == "N"
        ]
        donors = {n for _, n in amides if not self.heavy[list(graph[n])].all()}
        pairs = [(o, n) for (o, _), (_, n) in zip(amides, amides[3:], strict=False) if n in donors]
        self.hydrogen_bonds = np.array(pairs, int).reshape(-1, 2)

        # The torsion O-C-N-C of a trans bond is 0. Proline's is that to its Cα, and an NH2 cap has none.
        self._omegas = np.array(
            [
                (
                    oxygen,
                    next(iter(graph[oxygen])),
                    nitrogen,
                    min(after, key=lambda atom: atom not in self.alpha_carbons),
                )
                for oxygen, nitrogen in amides
                if (after := [atom for atom in graph[nitrogen] if self.heavy[atom] and atom not in graph[oxygen]])
            ],
            int,
        ).reshape(-1, 4)
        neighbours = ([atom, *(other for other in graph[atom] if self.heavy[other])] for atom in graph)
        self._centres = np.array([row for row in neighbours if len(row) == len(graph[row[0]]) == 4], int).reshape(-1, 4)
        self._hands, self._counts_isomers = self._handedness(native), False

    def with_stereochemistry(self) -> "Observer":
        """A copy that also counts the peptide bonds that are cis, and the centres that are inverted."""
        other = copy(self)
        other._counts_isomers = True
        return other

    def _handedness(self, x: np.ndarray) -> np.ndarray:
        return np.linalg.det(x[..., self._centres[:, 1:], :] - x[..., self._centres[:, :1], :]) > 0

    def formed(self, positions: np.ndarray) -> np.ndarray:
        """A flag for each of `hydrogen_bonds`."""
        return _within(positions, self.atoms[self.hydrogen_bonds], HYDROGEN_BOND)

    def __call__(self, positions: np.ndarray, boxes: np.ndarray) -> Arrays:
        x = positions[:, self.atoms]

        phi, psi = np.moveaxis(np.degrees(chain_torsions(x[:, self.quartets])[..., 0]), -1, 0)
        helical = helical_residues(phi, psi)
        squares = np.sum((x - np.average(x, axis=1, weights=self._weights)[:, None]) ** 2, axis=-1)
        found = {
            "helicity": fraction_helical(helical),
            "radius_of_gyration": 10 * np.sqrt(np.average(squares, axis=1, weights=self._weights)),
            "helical_hydrogen_bonds": self.formed(positions).sum(axis=1),
            "phi": phi,
            "psi": psi,
        }
        flags = {"helicity_by_residue": helical}
        if len(self.contacts):
            found["overlap"] = 1 - _within(x, self.contacts, CONTACT).mean(axis=1)
        if self._counts_isomers:
            found["cis_bonds"] = np.sum(np.abs(chain_torsions(x[:, self._omegas])[..., 0]) > np.pi / 2, axis=1)
            found["inverted_centres"] = np.sum(self._handedness(x) != self._hands, axis=1)
        if self._mass:
            found["density"] = self._mass / np.linalg.det(boxes) / DENSITY
            flags["image_contact"] = image_distances(x[:, self.heavy], boxes, IMAGE_CONTACT) < IMAGE_CONTACT
        return {name: values.astype(np.float32) for name, values in found.items()} | flags
