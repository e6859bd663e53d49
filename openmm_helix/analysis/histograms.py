"""Distributions of samples: the free-energy profile, and Ramachandran maps."""

from typing import Any

import numpy as np

from ..errors import InputError, positive, whole_number
from ..peptide.helix import backbone_angles
from ..units import KILOCALORIES_PER_KELVIN


def _sample_weights(weights: Any, samples: int) -> np.ndarray:
    checked = np.ones(samples) if weights is None else np.asarray(weights, float)
    if checked.shape != (samples,) or not (np.all(checked >= 0) and 0 < checked.sum() < np.inf):
        raise InputError(f"Give at least one sample and, if any weights, {samples} that are not negative or all zero.")
    return checked


def free_energy_of(probability: np.ndarray, thermal_energy: float) -> np.ndarray:
    """−kT ln P, from zero at the most likely bin. An empty bin has NaN."""
    return -thermal_energy * np.log(np.where(probability > 0, probability, np.nan) / probability.max())


def free_energy_profile(
    values: Any, temperature: float, *, weights: Any = None, bins: Any = 40, boltzmann: float = KILOCALORIES_PER_KELVIN
) -> tuple[np.ndarray, np.ndarray]:
    """The centres of the bins, and F = −kT ln P there: zero at its lowest, NaN where there is no sample.

    `values` are energies or any other number, sampled at `temperature` or brought there by `weights`.
    `bins` is a count or the edges. F is in kcal/mol, unless `boltzmann` gives k in other units.
    """
    values = np.asarray(values, float)
    if values.ndim != 1 or not np.isfinite(values).all():
        raise InputError("values must be a flat array of finite numbers, one for each sample.")
    counts, edges = np.histogram(values, bins, weights=_sample_weights(weights, len(values)))
    if not counts.any():
        raise InputError("No sample lies within the bins.")
    thermal_energy = positive("The temperature", temperature) * positive("boltzmann", boltzmann)
    return (edges[1:] + edges[:-1]) / 2, free_energy_of(counts / np.diff(edges), thermal_energy)


def ramachandran_counts(phi: np.ndarray, psi: np.ndarray, weights: np.ndarray, bins: int) -> np.ndarray:
    """For angles of shape (samples, residues), from −180 up to 180; NaN counts nowhere."""
    known = np.isfinite(phi) & np.isfinite(psi)
    row, column = (np.clip((angles[known] + 180) * bins / 360, 0, bins - 1).astype(int) for angles in (phi, psi))
    each = np.broadcast_to(weights[:, None], known.shape)[known]
    return np.bincount(row * bins + column, each, bins * bins).reshape(bins, bins)


def ramachandran_map(phi: Any, psi: Any, *, weights: Any = None, bins: int = 72) -> tuple[np.ndarray, np.ndarray]:
    """The centres of the bins in degrees, and the probability of each, with φ as its first axis.

    The angles are in degrees, or Quantities, of shape (samples,) or (samples, residues). NaN is skipped.
    """
    phi, psi = (angles.reshape(len(angles), angles[:1].size) for angles in backbone_angles(phi, psi))
    bins = whole_number("The number of bins", bins, 1, 3600)
    counts = ramachandran_counts(phi, psi, _sample_weights(weights, len(phi)), bins)
    if not counts.any():
        raise InputError("No residue has both its phi and its psi.")
    return (np.arange(bins) + 0.5) * 360 / bins - 180, counts / counts.sum()
