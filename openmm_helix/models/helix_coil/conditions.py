"""Temperature, pH and salt, and what they do to the terms and to the ionisable groups."""

from typing import Any

import numpy as np

from ...peptide.sequence import SIDE_CHAIN_PKA
from .terms import ACIDS, BASES, CODES

GAS_CONSTANT = 0.0019872043  # kcal/mol/K
REFERENCE = 273.15  # K
RT = GAS_CONSTANT * REFERENCE
_KAPPA = 0.329  # per Å, at an ionic strength of 1 M
FUNCTIONS = ("constant", "enthalpy", "heat capacity", "molarity", "screening")
# The free ends are from the same source as the side chains. Succinyl is taken as acetic acid; Arg is always charged.
PKA = {"h": 8.0, "o": 3.67, "s": 4.76, **SIDE_CHAIN_PKA, "R": 13.8}
# Typical heats of deprotonation in kcal/mol. Those of the acids are near zero.
_HEATS = {"h": 10.5, "H": 7.0, "C": 8.0, "Y": 6.0, "K": 12.5, "R": 12.5}
CHARGE = np.array([(code in BASES) - (code in ACIDS) for code in CODES], float)
_PKA = np.array([PKA.get(code, 0.0) for code in CODES])
_SLOPE = np.array([_HEATS.get(code, 0.0) for code in CODES]) / (GAS_CONSTANT * np.log(10))


def functions(temperature: np.ndarray, salt: np.ndarray) -> np.ndarray:
    """What multiplies a parameter in kcal/mol to give kT, of the shape (chains, FUNCTIONS).

    g/kT = [g₀ + h (T₀/T − 1) + c T₀ (1 − T₀/T − ln(T/T₀)) + m I + s (1 − exp(−3I))] / RT₀
    """
    ratio = REFERENCE / temperature
    heat = REFERENCE * (1 - ratio + np.log(ratio))
    return np.array([np.ones(len(ratio)), ratio - 1, heat, salt, -np.expm1(-3 * salt)]).T / RT


def inverse_debye_length(salt: np.ndarray) -> np.ndarray:
    return _KAPPA * np.sqrt(salt)


def coil_pka(temperature: np.ndarray) -> np.ndarray:
    """Of the shape (chains, CODES)."""
    return _PKA + _SLOPE * (1 / temperature[:, None] - 1 / 298.15)


def ionisation_in_coil(codes: np.ndarray, temperature: np.ndarray, ph: np.ndarray) -> np.ndarray:
    """Of each place, by Henderson-Hasselbalch."""
    ionised = np.abs(CHARGE) / (1 + 10 ** (CHARGE * (ph[:, None] - coil_pka(temperature))))
    return ionised[np.arange(len(codes))[:, None], codes]


def ellipticity_baselines(residues: Any, temperature: Any) -> tuple[Any, Any]:
    """θ222 of the coil, and that of the helix less it, as for the fitting data (Scholtz et al. 1991)."""
    celsius = temperature - 273.15
    coil = 640 - 45 * celsius
    return coil, np.where(residues > 3, -40_000 * (1 - 2.5 / residues) + 100 * celsius - coil, np.nan)[()]
