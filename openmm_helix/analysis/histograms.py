"""Distributions of samples: free-energy profiles and maps, and Ramachandran maps."""

from typing import Any

import numpy as np

from ..errors import InputError, positive, whole_number
from ..peptide.helix import backbone_angles
from ..units import KILOCALORIES_PER_KELVIN

RAMACHANDRAN_BINS = 72


def sample_weights(weights: Any, samples: int) -> np.ndarray:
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
    counts, edges = np.histogram(values, bins, weights=sample_weights(weights, len(values)))
    if not counts.any():
        raise InputError("No sample lies within the bins.")
    thermal_energy = positive("The temperature", temperature) * positive("boltzmann", boltzmann)
    return (edges[1:] + edges[:-1]) / 2, free_energy_of(counts / np.diff(edges), thermal_energy)


def bin_edges(values: np.ndarray, weights: np.ndarray, bins: int) -> np.ndarray:
    """Counts and fractions of a count get a bin for each value, since finer bins would leave false gaps."""
    heavy = values[weights >= 1e-4 * weights.mean()]  # frames from far hotter temperatures must not set the range
    low, high, levels = heavy.min(), heavy.max(), np.unique(heavy[:: 1 + len(heavy) // 20_000])
    if len(levels) > 1:
        step = np.diff(levels).min()
        span = (high - low) / step
        if span < 1000 and np.allclose((levels - low) / step, np.round((levels - low) / step), atol=0.02):
            step, each = (high - low) / round(span), -(-(round(span) + 1) // bins)
            return low + step * (np.arange(round(span) // each + 2) * each - 0.5)
    return np.linspace(low, high, bins + 1) if high > low else low + np.array([-0.5, 0.5])


def free_energy_map(
    x: Any, y: Any, *, weights: Any = None, bins: int = 40
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The centres of the bins in x and in y, and F/kT = −ln P with x as its first axis.

    F is zero at its lowest, and NaN where there is no sample.
    """
    x, y, bins = np.asarray(x, float), np.asarray(y, float), whole_number("The number of bins", bins, 1, 10_000)
    if x.ndim != 1 or x.shape != y.shape or not np.isfinite(x + y).all():
        raise InputError("x and y must be flat arrays of finite numbers, each with one for every sample.")
    weights = sample_weights(weights, len(x))
    counts, *edges = np.histogram2d(x, y, [bin_edges(values, weights, bins) for values in (x, y)], weights=weights)
    return (edges[0][1:] + edges[0][:-1]) / 2, (edges[1][1:] + edges[1][:-1]) / 2, free_energy_of(counts, 1.0)


def ramachandran_cells(phi: np.ndarray, psi: np.ndarray, bins: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The sample, the residue and the flat cell of each pair of angles (samples, residues) from −180 to 180 but NaN."""
    known = np.isfinite(phi + psi)
    row, column = (np.clip((angles[known] + 180) * (bins / 360), 0, bins - 1).astype(int) for angles in (phi, psi))
    sample, residue = np.nonzero(known)
    return sample, residue, row * bins + column


def ramachandran_counts(phi: np.ndarray, psi: np.ndarray, weights: np.ndarray, bins: int) -> np.ndarray:
    sample, _, cell = ramachandran_cells(phi, psi, bins)
    return np.bincount(cell, weights[sample], bins * bins).reshape(bins, bins)


def ramachandran_map(
    phi: Any, psi: Any, *, weights: Any = None, bins: int = RAMACHANDRAN_BINS
) -> tuple[np.ndarray, np.ndarray]:
    """The centres of the bins in degrees, and the probability of each, with φ as its first axis.

    The angles are in degrees, or Quantities, of shape (samples,) or (samples, residues). NaN is skipped.
    """
    phi, psi = (angles.reshape(len(angles), angles[:1].size) for angles in backbone_angles(phi, psi))
    bins = whole_number("The number of bins", bins, 1, 3600)
    counts = ramachandran_counts(phi, psi, sample_weights(weights, len(phi)), bins)
    if not counts.any():
        raise InputError("No residue has both its phi and its psi.")
    return (np.arange(bins) + 0.5) * 360 / bins - 180, counts / counts.sum()
