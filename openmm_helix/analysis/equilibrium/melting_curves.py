"""Two-state and square-well fits of melting curves, and the fit of the heat capacity (Irbäck et al. 2003).

All rest on ln K = (1/kT − 1/kT_m) ΔE. Temperatures are in kelvin and energies in kcal/mol, unless
`boltzmann` gives k in other units. `errors` are standard errors or a covariance matrix; without
them, the scatter about the curve stands in.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from scipy import stats
from scipy.special import expit

from ...errors import InputError, positive
from ...units import KILOCALORIES_PER_KELVIN
from ..estimate import Estimate
from ..fitting import Curve, Fit, Solution, solve

# That noise about a straight line passes for a transition. Without errors the test has little power to spare.
_CHANCE, _CHANCE_WITHOUT_ERRORS = 0.001, 0.02
_LEAST_SEEN = 1 / 6  # of the whole transition, on each side of its midpoint


def _square_well(log_k: np.ndarray) -> np.ndarray:
    """K/(K − 1) − 1/ln K, which is 1/2 at K = 1."""
    near = np.abs(log_k) < 1e-3
    safe = np.where(near, 1.0, log_k)
    return np.where(near, 0.5 + log_k / 12, 0.5 + 0.5 / np.tanh(safe / 2) - 1 / safe)


def _log_k(temperatures: Any, melting: float, energy: float, boltzmann: float) -> np.ndarray:
    return (1 / temperatures - 1 / melting) * energy / boltzmann


def _guesses(data: Curve, boltzmann: float, melting: float | None) -> list[tuple[float, float]]:
    """Of T_m and ΔE: transitions all over the range, from very broad to sharp."""
    across = boltzmann / (1 / data.low - 1 / data.high)
    midpoints = np.linspace(data.low, data.high, 13) if melting is None else [melting]
    return [(midpoint, energy) for midpoint in midpoints for energy in across * np.geomspace(1, 128, 8)]


def _no_transition(data: Curve, solution: Solution, melting: float, ends: np.ndarray) -> Fit | None:
    """`ends` has the fitted folded fraction at the lowest and the highest temperature."""
    extra = len(solution.best) - 2
    gain = data.regress([np.ones_like(data.values), data.temperatures])[1] - solution.chi2
    scatter = solution.chi2 / solution.freedom
    if data.has_errors:
        distinct = gain > stats.chi2.isf(_CHANCE, extra)
    else:
        distinct = gain > extra * stats.f.isf(_CHANCE_WITHOUT_ERRORS, extra, solution.freedom) * scatter
    if not distinct or np.ptp(data.values) <= 1e-12 * np.abs(data.values).max():
        reason = "it cannot be told from a straight line" + " without its errors" * (not data.has_errors)
    elif not data.low <= melting <= data.high:
        reason = f"its midpoint would lie {'below' if melting < data.low else 'above'} that range"
    elif np.abs(ends - 0.5).min() < _LEAST_SEEN:
        reason = "that range does not reach far enough to both sides of a midpoint"
    elif extra > 1 and not np.sqrt(solution.covariance[-1, -1]) < (data.high - data.low) / 4:
        reason = "its points do not fix a midpoint"
    else:
        return None
    return Fit({}, remark=f"The curve shows no transition from T = {data.low:g} to {data.high:g}: {reason}.")


def _fit_step(
    folded: Callable[[np.ndarray], np.ndarray], arrays: tuple[Any, Any, Any], given: Any, boltzmann: float
) -> Fit:
    boltzmann = positive("boltzmann", boltzmann)
    held, doubt = (given.mean, given.error) if isinstance(given, Estimate) else (given, 0.0)
    held = None if held is None else positive("The melting temperature", held)
    data = Curve(*arrays, unknowns=4 if held is None else 3)

    def fit_at(melting: float | None) -> Fit:
        def formula(temperatures: np.ndarray, p: np.ndarray) -> np.ndarray:
            return p[0] + (p[1] - p[0]) * folded(_log_k(temperatures, melting or p[3], p[2], boltzmann))

        starts = []
        for midpoint, energy in _guesses(data, boltzmann, melting):
            fraction = folded(_log_k(data.temperatures, midpoint, energy, boltzmann))
            starts.append([*data.regress([1 - fraction, fraction])[0], energy, midpoint][: 3 if melting else 4])
        solution = solve(data, formula, starts, ([-np.inf, -np.inf, 0, data.low / 10][: len(starts[0])], np.inf))
        midpoint = melting or solution.best[3]
        ends = folded(_log_k(np.array([data.low, data.high]), midpoint, solution.best[2], boltzmann))
        names = ("unfolded", "folded", "energy_change", "melting_temperature")[: len(solution.best)]
        return _no_transition(data, solution, midpoint, ends) or solution.fit(data, formula, solution.named(*names))

    fit, freedom = fit_at(held), len(data.values) - 3
    # The long tails of the square well, or a held midpoint that fits badly, would make a transition of the end of one.
    fits_well = held and fit.reduced_chi2 * freedom < stats.chi2.isf(_CHANCE, freedom)
    if (held or folded is not expit) and not fits_well and len(np.unique(data.temperatures)) > 4:
        plain = _fit_step(expit, arrays, None, boltzmann)
        fit = plain if plain.remark else fit
    if held is None or fit.remark:
        return fit
    parameters = dict(fit.parameters)
    if doubt > 0:  # what the doubt about T_m does to the others, from a small step towards the middle
        nearby = fit_at(held + 0.1 * doubt * np.sign((data.low + data.high) / 2 - held + 1e-9)).parameters
        for name, found in fit.parameters.items():
            shift = 10 * (nearby[name].mean - found.mean) if nearby else np.nan
            parameters[name] = Estimate(found.mean, float(np.hypot(found.error, shift)))
    return replace(fit, parameters=parameters | {"melting_temperature": Estimate(held, doubt)})


def _fit_with_slopes(data: Curve, boltzmann: float) -> Fit:
    def columns(at: np.ndarray, energy: float, melting: float) -> list[np.ndarray]:
        folded = expit(_log_k(at, melting, energy, boltzmann))
        return [1 - folded, folded, (1 - folded) * (at - melting), folded * (at - melting)]

    def formula(at: np.ndarray, p: np.ndarray) -> np.ndarray:
        return np.tensordot(p[:4], columns(at, p[4], p[5]), 1)

    guesses = _guesses(data, boltzmann, None)
    starts = [[*data.regress(columns(data.temperatures, e, melting))[0], e, melting] for melting, e in guesses]
    solution = solve(data, formula, starts, ([-np.inf] * 4 + [0, data.low / 10], np.inf))
    ends = columns(np.array([data.low, data.high]), *solution.best[4:])[1]
    if ends[0] < 0.9 or ends[1] > 0.1:  # a slope can then stand in for any part of the transition
        return Fit({}, remark=f"The curve does not reach both baselines from T = {data.low:g} to {data.high:g}.")
    names = ("unfolded", "folded", "unfolded_slope", "folded_slope", "energy_change", "melting_temperature")
    return _no_transition(data, solution, solution.best[5], ends) or solution.fit(data, formula, solution.named(*names))


def fit_two_state(
    temperatures: Any,
    values: Any,
    errors: Any = None,
    *,
    melting_temperature: float | Estimate | None = None,
    boltzmann: float = KILOCALORIES_PER_KELVIN,
    sloping_baselines: bool = False,
) -> Fit:
    """X = (X_u + K X_f)/(1 + K). Gives `unfolded`, `folded`, `energy_change` and `melting_temperature`.

    The paper holds the last fixed, at the peak of the heat capacity. With `sloping_baselines`, X_u and X_f are lines:
    those two are then their values at T_m, beside `unfolded_slope` and `folded_slope`.
    """
    if sloping_baselines:
        if melting_temperature is not None:
            raise InputError("A fit with sloping baselines finds its own melting temperature. Leave it out.")
        return _fit_with_slopes(Curve(temperatures, values, errors, unknowns=6), positive("boltzmann", boltzmann))
    return _fit_step(expit, (temperatures, values, errors), melting_temperature, boltzmann)


def fit_square_well(
    temperatures: Any,
    values: Any,
    errors: Any = None,
    *,
    melting_temperature: float | Estimate | None = None,
    boltzmann: float = KILOCALORIES_PER_KELVIN,
) -> Fit:
    """X = X_u + (X_f − X_u)[K/(K − 1) − 1/ln K]: at T_m, F(E) is flat over the width `energy_change`."""
    return _fit_step(_square_well, (temperatures, values, errors), melting_temperature, boltzmann)


def fit_heat_capacity(
    temperatures: Any, heat_capacity: Any, errors: Any = None, *, boltzmann: float = KILOCALORIES_PER_KELVIN
) -> Fit:
    """Cv = ΔE_cal |dK/dT|/(1 + K)² + c₀ + c₁(T − T_m), for Cv in energy per temperature.

    Gives `calorimetric_energy`, `baseline` (c₀), `baseline_slope` (c₁), `energy_change` and `melting_temperature`.
    """
    boltzmann, data = positive("boltzmann", boltzmann), Curve(temperatures, heat_capacity, errors, unknowns=5)

    def columns(at: np.ndarray, energy: float, melting: float) -> list[np.ndarray]:
        log_k = _log_k(at, melting, energy, boltzmann)
        return [expit(log_k) * expit(-log_k) * energy / (boltzmann * at**2), np.ones_like(at), at - melting]

    def formula(at: np.ndarray, p: np.ndarray) -> np.ndarray:
        return np.tensordot(p[:3], columns(at, p[3], p[4]), 1)

    starts = []
    for melting, energy in _guesses(data, boltzmann, None):
        height, *baseline = data.regress(columns(data.temperatures, energy, melting))[0]
        starts.append([max(height, 0.0), *baseline, energy, melting])
    solution = solve(data, formula, starts, ([0, -np.inf, -np.inf, 0, data.low / 10], np.inf))
    *_, energy, melting = solution.best
    ends = expit(_log_k(np.array([data.low, data.high]), melting, energy, boltzmann))
    names = ("calorimetric_energy", "baseline", "baseline_slope", "energy_change", "melting_temperature")
    return _no_transition(data, solution, melting, ends) or solution.fit(data, formula, solution.named(*names))
