"""How like a reference structure a chain is: its RMSD, hydrogen bonds and contacts. Lengths are in nm."""

import numpy as np
from openmm import app

from ...peptide.rotors import bond_graph

BOND_LENGTH = 0.36
"""The longest N···O of a hydrogen bond."""
_LONGEST_TO_HYDROGEN = 0.27
_LEAST_GAP = 3  # residues


def rmsd(chains: np.ndarray, reference: np.ndarray) -> np.ndarray:
    """After the best proper rotation (Kabsch), of chains of shape (n, atoms, 3)."""
    chains = np.ascontiguousarray(chains, float)  # or the order of the sums would depend on the other chains
    chains, reference = chains - chains.mean(axis=1, keepdims=True), reference - reference.mean(axis=0)
    overlaps = reference.T @ chains
    singular = np.linalg.svd(overlaps, compute_uv=False)
    singular[:, 2] *= np.sign(np.linalg.det(overlaps))
    squares = np.sum(chains**2, axis=(1, 2)) + np.sum(reference**2) - 2 * singular.sum(axis=1)
    return np.sqrt(np.maximum(squares, 0) / len(reference))


def backbone_bonds(topology: app.Topology, positions: np.ndarray) -> np.ndarray:
    """The pairs (O, N) of the backbone that are bonded, each N to the O that is nearest to its H."""
    atoms, graph, pairs = list(topology.atoms()), bond_graph(topology), []
    oxygens = [atom for atom in atoms if atom.name == "O"]
    for nitrogen in (atom for atom in atoms if atom.name == "N"):
        hydrogens = [other for other in graph[nitrogen.index] if atoms[other].element == app.element.hydrogen]
        able = [o.index for o in oxygens if abs(o.residue.index - nitrogen.residue.index) >= _LEAST_GAP]
        if hydrogens and able:
            reach = np.linalg.norm(positions[able][:, None] - positions[hydrogens], axis=-1).min(axis=1)
            if reach.min() < _LONGEST_TO_HYDROGEN:
                pairs.append((able[reach.argmin()], nitrogen.index))
    return np.array(sorted(pairs), int).reshape(-1, 2)


def distant_pairs(residues: int) -> np.ndarray:
    """All that can be a contact, counted from 0."""
    return np.column_stack(np.triu_indices(residues, _LEAST_GAP))


def within(positions: np.ndarray, pairs: np.ndarray, distance: float) -> np.ndarray:
    offsets = positions.take(pairs[:, 0], axis=-2) - positions.take(pairs[:, 1], axis=-2)
    return np.einsum("...x,...x->...", offsets, offsets) < distance**2
