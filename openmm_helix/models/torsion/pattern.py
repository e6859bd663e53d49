"""Which residues are helical, as the kernel follows it, and the energy that a guide gives to that pattern."""

import math
from typing import NamedTuple

import numpy as np

from ...simd.jit import inline
from ..helix_coil.patterns import WIDE_PHI, WIDE_PSI
from ..helix_coil.terms import SHORTEST

_PHI, _PSI = ((math.radians(sum(each) / 2), math.radians(each[1] - each[0]) / 2) for each in (WIDE_PHI, WIDE_PSI))


class Backbone(NamedTuple):
    phi: np.ndarray  # the number of each residue's φ among the torsions; −1 for proline
    psi: np.ndarray
    residues: np.ndarray  # of each backbone torsion
    proline_phi: float


class Guide(NamedTuple):
    """A helix with its caps at the places i and j adds `constant`[i, j] + `enthalpy`[i, j]/kT to the energy over kT."""

    base_thermal_energy: float  # kT of all other terms, whatever the temperature; 0 where there is no guide
    constant: np.ndarray
    enthalpy: np.ndarray
    shared: np.ndarray  # by place, for one that caps two helices
    allowed: np.ndarray  # by residue, whether it can be in a helix


def no_guide() -> Guide:
    return Guide(0.0, np.zeros((0, 0)), np.zeros((0, 0)), np.zeros(0), np.zeros(0, bool))


@inline
def wrapped(angle: float) -> float:
    return angle - 2.0 * math.pi * math.floor(angle / (2.0 * math.pi) + 0.5)


@inline
def angles_of(backbone: Backbone, torsions: np.ndarray, residue: int) -> tuple[float, float]:
    phi = backbone.phi[residue]
    return torsions[phi] if phi >= 0 else backbone.proline_phi, torsions[backbone.psi[residue]]


@inline
def is_helical(phi: float, psi: float) -> bool:
    return abs(wrapped(phi - _PHI[0])) < _PHI[1] and abs(wrapped(psi - _PSI[0])) < _PSI[1]


@inline
def residue_is_helical(backbone: Backbone, torsions: np.ndarray, residue: int) -> bool:
    """False beyond the ends."""
    if residue < 0 or residue >= len(backbone.psi):
        return False
    phi, psi = angles_of(backbone, torsions, residue)
    return is_helical(phi, psi)


@inline
def _guide_energy(guide: Guide, helical: np.ndarray, beta: float) -> float:
    energy, cap, last_cap = 0.0, 0, -1
    for place in range(1, len(helical) + 2):
        if place > len(helical) or not (helical[place - 1] and guide.allowed[place - 1]):
            if place - cap > SHORTEST:
                energy += guide.constant[cap, place] + beta * guide.enthalpy[cap, place]
                energy += guide.shared[cap] if cap == last_cap else 0.0
                last_cap = place
            cap = place
    return energy


@inline
def guide_change(
    guide: Guide,
    backbone: Backbone,
    torsions: np.ndarray,
    moved: np.ndarray,
    turns: np.ndarray,
    flags: np.ndarray,
    beta: float,
) -> float:
    """Over kT, when the backbone torsions `moved` turn. `flags` has the present pattern, and gets the trial one."""
    for residue in range(flags.shape[1]):
        flags[1, residue] = flags[0, residue]
    changed = False
    for torsion in moved:
        residue = backbone.residues[torsion]
        phi, psi = angles_of(backbone, torsions, residue)
        for k, other in enumerate(moved):
            phi += turns[k] if other == backbone.phi[residue] else 0.0
            psi += turns[k] if other == backbone.psi[residue] else 0.0
        flags[1, residue] = is_helical(phi, psi)
        changed |= flags[1, residue] != flags[0, residue]
    return _guide_energy(guide, flags[1], beta) - _guide_energy(guide, flags[0], beta) if changed else 0.0
