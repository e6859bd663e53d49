"""The model's helices in a chain that has backbone torsions. Angles are in degrees, with residues on the last axis."""

import numpy as np

from .ensemble import CAP_SHARE
from .fitted import fitted_parameters
from .terms import NASCENT, SHORTEST, STARTS

WIDE_PHI, WIDE_PSI = (-125.0, -20.0), (-90.0, 10.0)
"""Wider than the window of Irbäck et al. (2003), outside which DSSP still finds much helix."""
DEFINITION = (
    "the quantity that CD measures and `predict` gives: residues in runs of four or more with −125° < φ < −20° and "
    "−90° < ψ < 10°, a quarter for each that caps a run, and the fitted share of nascent helix for the rest"
)


def can_be_helical(chain: str) -> np.ndarray:
    """By residue. One at a free end has no cap beyond it."""
    found = np.ones(len(chain) - 2, bool)
    found[0] &= chain[0] != "h"
    found[-1] &= chain[-1] != "o"
    return found


def in_helices(chain: str, phi: np.ndarray, psi: np.ndarray) -> np.ndarray:
    """Whether each place, the two end groups included, is inside a helix."""
    flags = (
        (phi > WIDE_PHI[0]) & (phi < WIDE_PHI[1]) & (psi > WIDE_PSI[0]) & (psi < WIDE_PSI[1]) & can_be_helical(chain)
    )
    found, count = np.zeros((*flags.shape[:-1], len(chain)), bool), max(0, flags.shape[-1] - SHORTEST + 1)
    begins = np.logical_and.reduce([flags[..., k : k + count] for k in range(SHORTEST)])
    for k in range(SHORTEST):
        found[..., k + 1 : k + 1 + count] |= begins
    return found


def helices(inside: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """From rows of `in_helices`: for each helix its row, and the places of its two caps."""
    steps = np.diff(inside.astype(np.int8), axis=1)
    rows, n_caps = np.nonzero(steps > 0)
    return rows, n_caps, np.nonzero(steps < 0)[1] + 1


def fraction_helix(chain: str, phi: np.ndarray, psi: np.ndarray) -> np.ndarray:
    inside = in_helices(chain, phi, psi).astype(np.float32)
    share = inside[..., 1:-1] + CAP_SHARE * (1 - inside[..., 1:-1]) * (inside[..., :-2] + inside[..., 2:])
    nascent = fitted_parameters().values[STARTS["nascent"]] * np.array([code in NASCENT for code in chain[1:-1]])
    return (share @ (1 - nascent) + nascent.sum()) / len(nascent)
