"""Hydrogen bonds, contacts and flaws of conformations, outside the kernel. Lengths are in Å."""

import numpy as np
from scipy.spatial import cKDTree

from ...peptide.geometry import unit_vectors
from .system import NO_PARTNER, System

_ROUNDING = 1e-9


def nearest(between: np.ndarray, side: float) -> np.ndarray:
    return between - side * np.rint(between / side) if np.isfinite(side) else between


def _distances(system: System, positions: np.ndarray, a: np.ndarray, b: np.ndarray) -> np.ndarray:
    return np.linalg.norm(nearest(positions[a] - positions[b], system.side), axis=-1)


def _within(
    system: System, table: np.ndarray, positions: np.ndarray, among: np.ndarray, slack: float = 0.0
) -> np.ndarray:
    """The pairs, of the beads for which `among` is true, that are nearer than `table` says. Shape (2, pairs)."""
    size, beads = len(system.masses), np.flatnonzero(np.tile(among, system.chains))
    points, box = positions[beads], system.side if np.isfinite(system.side) else None
    if box:
        points = points % box % box  # the first may round up to the side itself
    a, b = beads[cKDTree(points, boxsize=box).query_pairs(system.reach, output_type="ndarray")].T
    limits = table[(a // size != b // size).astype(int), a % size, b % size]
    return np.array([a, b])[:, _distances(system, positions, a, b) < limits - slack]


def contacts(system: System, positions: np.ndarray) -> np.ndarray:
    """The pairs of side chains that are in each other's well."""
    if not system.hydrophobicity:
        return np.empty((2, 0), int)
    return _within(system, system.wells, positions, system.wells[1].any(axis=0) & (system.virtual == 0))


def _virtual_bonds(system: System, positions: np.ndarray, beads: np.ndarray) -> np.ndarray:
    local = beads % len(system.masses)
    away = unit_vectors(positions[beads, None] - positions[beads[:, None] + system.flanks[local]])
    return system.virtual[local, None] * unit_vectors(away.sum(axis=1))


def bond_shapes(system: System, positions: np.ndarray, a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """Three rows: the cosines of the angles at the virtual atoms of `a` and of `b`, and the distance between those."""
    own, other = _virtual_bonds(system, positions, a), _virtual_bonds(system, positions, b)
    gap = nearest(positions[b] - positions[a], system.side) + other - own
    length = np.linalg.norm(gap, axis=1)
    cosines = -np.sum(unit_vectors(own) * gap, axis=1) / length, np.sum(unit_vectors(other) * gap, axis=1) / length
    return np.array([*cosines, length])


def _clears_auxiliaries(system: System, positions: np.ndarray, own: np.ndarray, partner: np.ndarray) -> np.ndarray:
    local = own % len(system.masses)
    distances = _distances(system, positions, own[:, None] + system.flanks[local], partner[:, None])
    return (distances > system.auxiliary[local]).all(axis=1)


def initial_partners(system: System, positions: np.ndarray) -> np.ndarray:
    """Each bead's partner in a conformation that has no history. An N and a C that could be bonded are."""
    a, b = _within(system, system.wells, positions, system.virtual > 0)
    able = _clears_auxiliaries(system, positions, a, b) & _clears_auxiliaries(system, positions, b, a)
    if not system.shoulders:
        able &= bond_shapes(system, positions, a, b)[:2].max(axis=0) <= system.capture_cosine
    partners = np.full(len(positions), NO_PARTNER)
    for first, second in sorted(zip(a[able], b[able], strict=True)):
        if partners[first] == partners[second] == NO_PARTNER:
            partners[first], partners[second] = second, first
    return partners


def flaw(system: System, positions: np.ndarray) -> str | None:
    """The first thing that the model forbids, in words."""
    size = len(system.masses)
    chains = positions.reshape(system.chains, size, 3)
    lengths = np.linalg.norm(chains[:, system.bonds[:, 0]] - chains[:, system.bonds[:, 1]], axis=-1)
    strained = np.abs(lengths - system.bond_lengths) > system.tolerance * system.bond_lengths + _ROUNDING
    for chain, bond in np.argwhere(strained):
        a, b = chain * size + system.bonds[bond] + 1
        return f"beads {a} and {b} are {lengths[chain, bond]:.2f} Å apart, which their bond does not allow"
    for a, b in _within(system, system.cores, positions, np.ones(size, bool), _ROUNDING).T + 1:
        return f"beads {a} and {b} overlap"
    starts = system.residue_starts[:-1][np.diff(system.residue_starts) == 4]
    arms = chains[:, starts[:, None] + [0, 2, 3]] - chains[:, starts + 1, None]
    for chain, residue in np.argwhere(np.linalg.det(arms) < 0):
        return f"the residue of bead {chain * size + starts[residue] + 1} is D"
    return None
