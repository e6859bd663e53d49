"""All the atoms of a peptide: those of a structure where they are, and the rest from ideal geometry."""

from collections.abc import Mapping

import networkx as nx
import numpy as np
from openmm import app

from .geometry import chain_torsions, place, unit_vectors
from .molecule import GEOMETRY, Label, Molecule
from .sequence import Peptide

# For each protonation state, the hydrogens that it adds to the ideal residue, and those that it lacks.
# An added one has its three reference atoms, its angle and its torsion.
_ADDED = {
    "HIE": ("HE2", ("CG", "CD2", "NE2"), 126.0, 180.0),
    "HIP": ("HE2", ("CG", "CD2", "NE2"), 126.0, 180.0),
    "ASH": ("HD2", ("OD1", "CG", "OD2"), 110.0, 0.0),
    "GLH": ("HE2", ("OE1", "CD", "OE2"), 110.0, 0.0),
}
_LACKING = {"HIE": "HD1", "LYN": "HZ3", "CYX": "HG"}
_STRAND = {"phi": -140.0, "psi": 150.0}
_TO_HYDROGEN = {"C": 1.09, "N": 1.01, "O": 0.96, "S": 1.34}  # Å


def _place_missing(molecule: Molecule, points: dict[Label, np.ndarray]) -> None:
    """In Å. A free torsion that known atoms show is kept; the others are those of a strand."""
    torsions: dict[Label | None, float] = {None: 0.0}
    for atom in molecule.atoms:
        quartet = (*atom.references, atom.label)
        if atom.torsion not in torsions and all(label in points for label in quartet):
            found = chain_torsions(np.array([points[label] for label in quartet]))[0]
            torsions[atom.torsion] = np.degrees(found) - atom.offset
    missing = [atom for atom in molecule.atoms if atom.label not in points]
    while missing:
        for atom in missing:
            if all(label in points for label in atom.references):
                free = torsions.get(atom.torsion, _STRAND.get(atom.torsion[1] if atom.torsion else "", 180.0))
                a, b, c = (points[label] for label in atom.references)
                points[atom.label] = place(a, b, c, atom.length, np.radians(atom.angle), np.radians(free + atom.offset))
        missing = [atom for atom in missing if atom.label not in points]


def _tidy_hydrogens(graph: nx.Graph, points: dict[Label, np.ndarray]) -> None:
    """Set them by their real neighbours, which in a file may be puckered, or named the other way round."""
    for centre in graph:
        hydrogens = [label for label in graph[centre] if label[1][0] == "H"]
        if centre[1][0] == "H" or not hydrogens:
            continue
        arms = unit_vectors(np.array([points[label] for label in graph[centre] if label[1][0] != "H"]) - points[centre])
        ways = unit_vectors(np.array([points[label] for label in hydrogens]) - points[centre])
        if len(arms) > 1:
            away = -unit_vectors(arms.sum(axis=0))
            side = unit_vectors(np.cross(arms[0], arms[1]))
            side *= 1 if side @ (ways[0] - ways[-1]) > 0 else -1
            ways = away[None] if len(hydrogens) == 1 else 0.59 * away + np.outer([0.81, -0.81], side)
        for label, way in zip(hydrogens, ways, strict=True):
            points[label] = points[centre] + _TO_HYDROGEN[centre[1][0]] * way


def build_peptide(
    peptide: Peptide, states: Mapping[int, str], known: Mapping[Label, np.ndarray]
) -> tuple[app.Topology, np.ndarray]:
    """Topology and positions in nm. Disulfide bonds are not among the bonds.

    `states` names protonation states by residue number. `known` has the positions of heavy atoms, in
    nm: none, or at least the whole backbone.
    """
    molecule, backbone = Molecule(peptide), GEOMETRY["backbone"]
    points = {label: 10 * np.asarray(point) for label, point in known.items() if label in molecule.index}
    if not points:
        angle = np.radians(backbone["n_ca_c"])
        carbonyl = backbone["ca_c"] * np.array([np.cos(angle), np.sin(angle), 0])
        points = {(1, "N"): np.array([backbone["n_ca"], 0, 0]), (1, "CA"): np.zeros(3), (1, "C"): carbonyl}
    _place_missing(molecule, points)

    graph = nx.Graph()
    graph.add_nodes_from(molecule.index)
    graph.add_edges_from((molecule.atoms[i].label, molecule.atoms[j].label) for i, j in molecule.bonds)
    for number, state in states.items():
        if state in _LACKING:
            graph.remove_node((number, _LACKING[state]))
        if state in _ADDED:
            name, references, angle, torsion = _ADDED[state]
            a, b, c = (points[number, reference] for reference in references)
            points[number, name] = place(a, b, c, 1.0, np.radians(angle), np.radians(torsion))
            graph.add_edge((number, references[-1]), (number, name))
    _tidy_hydrogens(graph, points)

    topology, atoms = app.Topology(), {}
    chain = topology.addChain()
    for number, name in molecule.residue_names.items():
        residue = topology.addResidue(name, chain, str(number))
        for label in (label for label in graph if label[0] == number):
            atoms[label] = topology.addAtom(label[1], app.Element.getBySymbol(label[1][0]), residue)
    for first, second in graph.edges:
        topology.addBond(atoms[first], atoms[second])
    return topology, np.array([points[label] for label in atoms]) / 10
