"""The helix-coil models of Lifson & Roig (1960) and Zimm & Bragg (1959), by transfer matrix.

`residues` is the length N of the chain. As in `helix_content`, the first and last residue are coil,
and helicity is the number of helical units (those with the weight w or s) over N − 4.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from ...errors import InputError, positive, whole_number
from ...units import KILOCALORIES_PER_KELVIN
from ..fitting import Curve, Fit, solve

_LOG_LIMIT = 30.0  # on ln w, ln s and ln σ, far beyond any peptide's


def _weights(nucleation: Any, propagation: Any) -> list[np.ndarray]:
    pair = np.broadcast_arrays(np.asarray(nucleation, float), np.asarray(propagation, float))
    if not all(np.all(np.isfinite(weight) & (weight >= 0)) for weight in pair):
        raise InputError("Statistical weights must be finite and not negative.")
    return list(pair)


def _matrices(rows: list[list[Any]]) -> np.ndarray:
    """Of shape (..., n, n), from rows of numbers and arrays."""
    entries = np.broadcast_arrays(*(entry for row in rows for entry in row))
    return np.stack(entries, axis=-1).reshape(*entries[0].shape, len(rows), len(rows))


def _mean_count(matrix: np.ndarray, counted: np.ndarray, units: int, last: list[int]) -> np.ndarray:
    """How many of the steps from state 0 use the `counted` part of `matrix`, on paths that end where `last` is 1."""
    sums = np.zeros((*matrix.shape[:-2], 1, matrix.shape[-1]))
    sums[..., 0] = 1
    counts = np.zeros_like(sums)
    for _ in range(units):
        sums, counts = sums @ matrix, counts @ matrix + sums @ counted
        scale = sums.sum(axis=-1, keepdims=True)  # so that long chains do not overflow
        sums, counts = sums / scale, counts / scale
    return ((counts @ last) / (sums @ last))[..., 0]


def lifson_roig(residues: int, v: Any, w: Any) -> np.ndarray:
    """Helicity. An h between two h has the weight w, any other h the weight v, and a c the weight 1."""
    residues = whole_number("The number of residues", residues, 5)
    v, w = _weights(v, w)
    # The states are: c; an h after a c; an h after an h. A step pays for the residue that it leaves.
    matrix = _matrices([[1, 1, 0], [v, 0, v], [v, 0, w]])
    counted = _matrices([[0, 0, 0], [0, 0, 0], [0, 0, w]])
    return _mean_count(matrix, counted, residues - 1, [1, 0, 0]) / (residues - 4)


def zimm_bragg(residues: int, sigma: Any, s: Any) -> np.ndarray:
    """Helicity of N − 4 units. A helical one has the weight s, or σs if it begins a segment."""
    units = whole_number("The number of residues", residues, 5) - 4
    sigma, s = _weights(sigma, s)
    matrix, counted = _matrices([[1, sigma * s], [1, s]]), _matrices([[0, sigma * s], [0, s]])
    return _mean_count(matrix, counted, units, [1, 1]) / units


def lifson_roig_to_zimm_bragg(v: Any, w: Any) -> tuple[Any, Any]:
    """σ = v²/(1 + v)⁴ and s = w/(1 + v) (Qian & Schellman 1992)."""
    v, w = _weights(v, w)
    return v**2 / (1 + v) ** 4, w / (1 + v)


def zimm_bragg_to_lifson_roig(sigma: Any, s: Any) -> tuple[Any, Any]:
    """v and w; of the two roots, that with v ≤ 1. There is none for σ above 1/16."""
    sigma, s = _weights(sigma, s)
    if np.any(sigma > 1 / 16):
        raise InputError("No Lifson-Roig weights correspond to a sigma above 1/16.")
    root = np.sqrt(sigma)
    v = 2 * root / (1 - 2 * root + np.sqrt(1 - 4 * root))
    return v, s * (1 + v)


def zimm_bragg_from_segments(fraction: np.ndarray, length: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """σ and s of an endless chain with that helical fraction θ and mean length l of a segment.

    Smith & Hall 2001, eqs 3 and 4, solved: with q = (l − 1)(1 − θ) − (2θ − 1), s = (l − 1)(1 − θ)/q and
    σ = θ(1 − θ)/(s q²). Both are NaN where q ≤ 0, which no such chain has.
    """
    growth = (length - 1) * (1 - fraction)
    q = growth - (2 * fraction - 1)
    q = np.where(q > 0, q, np.nan)
    return fraction * (1 - fraction) / (growth * q), growth / q


def _fit_chain(
    model: Callable[[int, Any, Any], np.ndarray],
    names: tuple[str, str],
    data: Curve,
    residues: int,
    reference: float,
    boltzmann: float,
) -> Fit:
    """The unknowns are the logarithms of the two weights at `reference`, and the energy of the second."""
    reference, boltzmann = positive("The reference temperature", reference), positive("boltzmann", boltzmann)
    if np.any(np.abs(data.values - 0.5) > 0.75):
        raise InputError("Helicity must be a fraction from 0 to 1. Divide percentages by 100.")

    def formula(temperatures: np.ndarray, p: np.ndarray) -> np.ndarray:
        log_propagation = p[1] + (1 / temperatures - 1 / reference) * p[2] / boltzmann
        return model(residues, np.exp(p[0]), np.exp(np.clip(log_propagation, -_LOG_LIMIT, _LOG_LIMIT)))

    middle = 1 / (1 / data.low + 1 / data.high) * 2
    starts = [
        [log_nucleation, log_middle - (1 / middle - 1 / reference) * energy / boltzmann, energy]
        for log_nucleation in (-8.0, -5.0, -2.5)
        for log_middle in (-0.3, 0.2, 0.7)
        for energy in boltzmann * middle * np.array([0.7, 2.5])
    ]
    solution = solve(data, formula, starts, ([-_LOG_LIMIT, -np.inf, -np.inf], [0, np.inf, np.inf]))
    energy = solution.named("", "", "energy_change")["energy_change"]
    if not (energy.mean > 2 * energy.error and solution.covariance[1, 1] < 1) or np.ptp(data.values) < 1e-9:
        reason = "Within its errors the helicity melts too little in this range, or as sharply as with two states"
        return Fit({}, remark=f"{reason}, so it does not fix the helix-coil parameters.")
    weights = {name: solution.derived(lambda p, k=k: np.exp(p[k])) for k, name in enumerate(names)}  # type: ignore[misc]
    if model is lifson_roig:
        for k, name in enumerate(("sigma", "s")):
            weights[name] = solution.derived(lambda p, k=k: lifson_roig_to_zimm_bragg(*np.exp(p[:2]))[k])  # type: ignore[misc]
    return solution.fit(data, formula, {**weights, "energy_change": energy})


def fit_lifson_roig(
    temperatures: Any,
    helicity: Any,
    errors: Any = None,
    *,
    residues: int,
    reference_temperature: float = 273.0,
    boltzmann: float = KILOCALORIES_PER_KELVIN,
) -> Fit:
    """A constant v, and w(T) = w(T₀) exp[(1/kT − 1/kT₀) ΔE], with T₀ the `reference_temperature`.

    Gives `v`, `w` at T₀, `energy_change` (ΔE, for one residue), and the `sigma` and `s` that correspond.
    """
    data = Curve(temperatures, helicity, errors, unknowns=3)
    return _fit_chain(lifson_roig, ("v", "w"), data, residues, reference_temperature, boltzmann)


def fit_zimm_bragg(
    temperatures: Any,
    helicity: Any,
    errors: Any = None,
    *,
    residues: int,
    reference_temperature: float = 273.0,
    boltzmann: float = KILOCALORIES_PER_KELVIN,
) -> Fit:
    """As `fit_lifson_roig`, with a constant σ. Gives `sigma`, `s` at T₀ and `energy_change`."""
    data = Curve(temperatures, helicity, errors, unknowns=3)
    return _fit_chain(zimm_bragg, ("sigma", "s"), data, residues, reference_temperature, boltzmann)
