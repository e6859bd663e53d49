"""Chains of ideal geometry that do not overlap, and boxes of them. Every search has a limit. Lengths are in Å."""

import numpy as np
from scipy.spatial.distance import cdist
from scipy.spatial.transform import Rotation

from ...errors import InputError
from ...peptide.geometry import build_chain, cross, place, unit_vectors
from .beads import PARAMETERS, Chain
from .geometry import nearest

_LENGTHS = PARAMETERS["bonds"]["covalent"]
_ANGLES = {label: np.radians(angle) for label, angle in PARAMETERS["angles"].items()}
_PROPOSALS = 128  # at a time, for one residue
_SPREADS = np.append(0, np.geomspace(0.02, 3, _PROPOSALS - 1))  # radians about the wanted torsions
_DEAD_ENDS = 300
_PLACINGS = 400  # for one chain
_CLEAR = 1e-6


def _towards_side_chain(nitrogen: np.ndarray, alpha: np.ndarray, carbon: np.ndarray) -> np.ndarray:
    """The unit vector at the paper's two angles, on the side that makes the residue L."""
    n, c = unit_vectors(nitrogen - alpha), unit_vectors(carbon - alpha)
    between, to_n, to_c = (np.cos(_ANGLES[label]) for label in ("N CA C", "CB CA N", "CB CA C"))
    x, y = np.linalg.solve([[1, between], [between, 1]], [to_n, to_c])
    return x * n + y * c + np.sqrt(1 - x * to_n - y * to_c) * unit_vectors(cross(n, c))


def _propose(start: np.ndarray, torsions: np.ndarray) -> np.ndarray:
    """From C(i−1), N and CA, and pairs of φ and ψ: C, CB, N(i+1) and CA(i+1), of shape (pairs, 4, 3)."""
    before, nitrogen, alpha = start
    carbon = place(before, nitrogen, alpha, _LENGTHS["CA C"], _ANGLES["N CA C"], torsions[:, 0])
    next_nitrogen = place(nitrogen, alpha, carbon, _LENGTHS["C +N"], _ANGLES["CA C +N"], torsions[:, 1])
    next_alpha = place(alpha, carbon, next_nitrogen, _LENGTHS["N CA"], _ANGLES["C +N +CA"], np.pi)
    side = alpha + _LENGTHS["CA CB"] * _towards_side_chain(nitrogen, alpha, carbon)
    return np.stack([carbon, side, next_nitrogen, next_alpha], axis=1)


def _fitting(chain: Chain, positions: np.ndarray, beads: np.ndarray, proposals: np.ndarray) -> np.ndarray:
    """Which `proposals` for those `beads` overlap neither themselves nor the beads before them."""
    cores, earlier = chain.cores[0, beads], beads.min()
    to_earlier = cdist(proposals.reshape(-1, 3), positions[:earlier]).reshape(*proposals.shape[:2], -1)
    among = np.linalg.norm(proposals[:, :, None] - proposals[:, None], axis=-1)
    clear = np.concatenate([to_earlier, among], axis=2) >= np.hstack([cores[:, :earlier], cores[:, beads]]) * (
        1 + _CLEAR
    )
    return np.flatnonzero(clear.all(axis=(1, 2)))


def grow(chain: Chain, generator: np.random.Generator, wanted: np.ndarray | None = None) -> np.ndarray:
    """A centred random coil; or, with `wanted` φ and ψ in degrees, a chain that is as near to them as fits."""
    length, positions = len(chain.residues), np.zeros((chain.size, 3))
    added = np.column_stack([chain.beads(name) for name in ("C", "CB", "+N", "+CA")])
    starts = np.zeros((length + 1, 3, 3))
    starts[0] = build_chain(
        np.array([_LENGTHS["C +N"], _LENGTHS["N CA"]]), np.array([_ANGLES["C +N +CA"]]), np.empty(0)
    )
    positions[:2] = starts[0, 1:]
    residue = furthest = dead_ends = 0
    while residue < length:
        if wanted is None:
            torsions = generator.uniform(-np.pi, np.pi, (_PROPOSALS, 2))
        else:  # after a dead end, the nearest torsions would only lead to it again
            spreads = _SPREADS + 0.02 * dead_ends * (residue < furthest)
            torsions = np.radians(np.broadcast_to(wanted, (length, 2))[residue])
            torsions = torsions + spreads[:, None] * generator.standard_normal((_PROPOSALS, 2))
        proposals = _propose(starts[residue], torsions)
        there = added[residue] >= 0
        if len(fitting := _fitting(chain, positions, added[residue, there], proposals[:, there])):
            positions[added[residue, there]] = proposals[fitting[0], there]
            starts[residue + 1] = proposals[fitting[0], [0, 2, 3]]
            residue += 1
            if residue > furthest:
                furthest, dead_ends = residue, 0
        elif (dead_ends := dead_ends + 1) > _DEAD_ENDS:
            raise InputError(f"Residue {furthest + 1} found no room, so the side chains are too large to build.")
        else:
            residue = max(0, furthest - int(generator.integers(2 + dead_ends // 10)))
    return positions - positions.mean(axis=0)


def on_backbone(chain: Chain, backbone: np.ndarray) -> np.ndarray:
    """All beads, from the N, CA and C of each residue in turn."""
    positions, corners = np.zeros((chain.size, 3)), backbone.reshape(-1, 3, 3)[chain.sizes > 0].swapaxes(0, 1)
    positions[chain.names != "CB"] = backbone
    positions[chain.names == "CB"] = corners[1] + _LENGTHS["CA CB"] * _towards_side_chain(*corners)
    return positions


def _overlaps(chain: Chain, new: np.ndarray, other: np.ndarray, side: float) -> bool:
    between = nearest(new[:, None] - other, side)
    return bool((np.einsum("ijx,ijx->ij", between, between) < chain.cores[1] ** 2 * (1 + _CLEAR)).any())


def _meets_its_image(chain: Chain, new: np.ndarray, side: float) -> bool:
    if np.ptp(new, axis=0).max() < side - chain.diameters.max():
        return False
    return bool((np.linalg.norm(nearest(new[:, None] - new, side), axis=-1) < chain.cores[0]).any())


def fill_box(
    chain: Chain, shapes: list[np.ndarray], chains: int, side: float, generator: np.random.Generator
) -> np.ndarray:
    """Copies of the centred `shapes` in turn, at random places and orientations. Of shape (beads, 3)."""
    placed, centres = np.zeros((chains, chain.size, 3)), np.zeros((chains, 3))
    reach = 2 * max(np.linalg.norm(shape, axis=1).max() for shape in shapes) + chain.diameters.max()
    for number in range(chains):
        for _ in range(_PLACINGS):
            centres[number] = generator.uniform(0, side, 3)
            new = Rotation.from_quat(generator.standard_normal(4)).apply(shapes[number % len(shapes)]) + centres[number]
            distances = np.linalg.norm(nearest(centres[:number] - centres[number], side), axis=1)
            near = np.argsort(distances)[: np.count_nonzero(distances < reach)]  # the nearest are likeliest to overlap
            if not (
                any(_overlaps(chain, new, placed[other], side) for other in near) or _meets_its_image(chain, new, side)
            ):
                placed[number] = new
                break
        else:
            raise InputError(
                f"The box is too full to fill: there was room for only {number} of the {chains} chains. "
                "Lower the concentration."
            )
    return placed.reshape(-1, 3)


def deviation(first: np.ndarray, second: np.ndarray) -> float:
    """The RMSD of two sets of points after the best rigid fit."""
    return Rotation.align_vectors(first - first.mean(axis=0), second - second.mean(axis=0))[1] / len(first) ** 0.5
