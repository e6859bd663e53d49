"""What experiments see: scalar couplings and circular dichroism."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...errors import InputError, positive, whole_number
from ...units import in_degree_array

_KARPLUS = (8.40, -1.36, 0.33)  # Hz


def j_coupling(phi: Any) -> np.ndarray:
    """³J(HN-Hα) = 8.40 cos²θ − 1.36 cos θ + 0.33 Hz, with θ = φ − 60° (Vögeli, Ying, Grishaev & Bax 2007).

    `phi` is in degrees, or a Quantity. Average the couplings, not the angles.
    """
    cosine = np.cos(np.radians(in_degree_array(phi) - 60))
    return (_KARPLUS[0] * cosine + _KARPLUS[1]) * cosine + _KARPLUS[2]


def ellipticity(helicity: Any, residues: int, temperature: float) -> np.ndarray:
    """The mean residue ellipticity at 222 nm, in deg cm²/dmol, that a helical fraction implies at a temperature in K.

    With t in °C, the helix has (−44,000 + 250 t)(1 − 3/N) and the coil 2,220 − 53 t (Luo & Baldwin 1997).
    """
    celsius = positive("The temperature", temperature) - 273.15
    helix = (-44_000 + 250 * celsius) * (1 - 3 / whole_number("The number of residues", residues, 4))
    coil = 2220 - 53 * celsius
    return coil + (helix - coil) * np.asarray(helicity, float)


@dataclass(frozen=True)
class SpectralComponents:
    """The table is the sum over k of `singular_values[k]` × `spectra[k]` × `amplitudes[k]`, the largest first."""

    singular_values: np.ndarray
    spectra: np.ndarray
    """Of shape (components, wavelengths), each of length 1."""
    amplitudes: np.ndarray
    """Of shape (components, temperatures), each of length 1 and positive at the first temperature."""
    significant: int
    """How many stand above the noise (Gavish & Donoho 2014). Two suggest two states."""


def decompose_spectra(table: Any) -> SpectralComponents:
    """The SVD of spectra of shape (wavelengths, temperatures), as in Jas et al. 2012, Fig. 2."""
    try:
        table = np.asarray(table, float)
    except (TypeError, ValueError):
        raise InputError("Give the spectra as a table of numbers, without its headings.") from None
    if table.ndim != 2 or min(table.shape) < 2 or not np.isfinite(table).all():
        raise InputError(
            "Give the spectra as a full table with a row for each wavelength and a column for each temperature."
        )
    spectra, values, amplitudes = np.linalg.svd(table, full_matrices=False)
    signs = np.where(amplitudes[:, :1] < 0, -1, 1)
    noise = np.polyval([0.56, -0.95, 1.82, 1.43], min(table.shape) / max(table.shape)) * np.median(values)
    return SpectralComponents(
        values, signs * spectra.T, signs * amplitudes, int(np.sum(values > max(noise, 1e-12 * values[0])))
    )
