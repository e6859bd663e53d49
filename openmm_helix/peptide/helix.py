"""Helix content from backbone torsions, as Irbäck et al. 2003 define it."""

from typing import Any

import numpy as np

from ..errors import InputError
from ..units import in_degree_array

HELICAL_PHI, HELICAL_PSI = (-90.0, -30.0), (-77.0, -17.0)


def backbone_angles(phi: Any, psi: Any) -> tuple[np.ndarray, np.ndarray]:
    """φ and ψ as two arrays of one shape, in degrees from −180 up to 180."""
    phi, psi = in_degree_array(phi), in_degree_array(psi)
    if phi.shape != psi.shape or phi.ndim == 0:
        raise InputError(
            f"phi and psi must have one shape, with an entry for every residue, not {phi.shape} and {psi.shape}."
        )
    return phi - 360 * np.floor(phi / 360 + 0.5), psi - 360 * np.floor(psi / 360 + 0.5)


def helical_residues(phi: Any, psi: Any) -> np.ndarray:
    """Whether each residue is in a helical segment: whether it and both its neighbours are "h".

    A residue is h if −90° < φ < −30° and −77° < ψ < −17°; the first and last never are, so their
    angles may be NaN. `phi` and `psi` are in degrees, or Quantities, of shape (..., residues).

    >>> helical_residues([-60] * 6, [-47] * 6).astype(int).tolist()
    [0, 0, 1, 1, 0, 0]
    """
    phi, psi = backbone_angles(phi, psi)
    h = (phi > HELICAL_PHI[0]) & (phi < HELICAL_PHI[1]) & (psi > HELICAL_PSI[0]) & (psi < HELICAL_PSI[1])
    helical = np.zeros_like(h)
    helical[..., 2:-2] = h[..., 1:-3] & h[..., 2:-2] & h[..., 3:-1]
    return helical


def helix_content(phi: Any, psi: Any) -> np.ndarray:
    """The residues in helical segments over the most there can be, N − 4. Shorter chains have none."""
    return fraction_helical(helical_residues(phi, psi))


def fraction_helical(helical: np.ndarray) -> np.ndarray:
    return helical.sum(axis=-1) / max(1, helical.shape[-1] - 4)
