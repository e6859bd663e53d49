"""Least squares for curves over temperature, with errors that allow for correlated points."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy.optimize import approx_fprime, least_squares

from ..errors import InputError
from .estimate import Estimate

Formula = Callable[[np.ndarray, np.ndarray], np.ndarray]
"""From temperatures and parameters to a curve."""


@dataclass(frozen=True)
class Fit:
    """A fitted curve; call it with temperatures. Where the data do not support one, `remark` says why.

    The errors are statistical. A `reduced_chi2` far above 1 means that the formula does not quite hold.
    """

    parameters: dict[str, Estimate]
    """Empty if there is a `remark`."""
    reduced_chi2: float = np.nan
    """χ² per degree of freedom; NaN for data without errors."""
    remark: str | None = None
    _curve: Callable[[np.ndarray], np.ndarray] | None = field(default=None, repr=False, compare=False)

    @property
    def melting_temperature(self) -> Estimate | None:
        return self.parameters.get("melting_temperature")

    def __call__(self, temperatures: Any) -> np.ndarray:
        if self._curve is None:
            raise InputError(f"There is no fitted curve. {self.remark}")
        return self._curve(np.asarray(temperatures, float))


class Curve:
    """Checked data. `errors` are standard errors, a covariance matrix, or None if unknown."""

    def __init__(self, temperatures: Any, values: Any, errors: Any, unknowns: int) -> None:
        try:
            self.temperatures, self.values = np.asarray(temperatures, float), np.asarray(values, float)
            given = np.asarray(1.0 if errors is None else errors, float)
        except (TypeError, ValueError):
            raise InputError("Give temperatures (in kelvin), values and errors as plain arrays of numbers.") from None
        count = self.temperatures.size
        if self.temperatures.shape != (count,) or self.values.shape != (count,):
            raise InputError(
                f"Give a value for each temperature, not the shapes {self.temperatures.shape} and {self.values.shape}."
            )
        if not (np.isfinite(self.temperatures).all() and np.isfinite(self.values).all()):
            raise InputError("Temperatures and values must be finite. Leave out the points that are missing.")
        if len(np.unique(self.temperatures)) <= unknowns:
            raise InputError(f"A fit of {unknowns} parameters needs at least {unknowns + 1} different temperatures.")
        if self.temperatures.min() <= 0:
            raise InputError("Temperatures must be absolute. Add 273.15 to degrees Celsius.")
        if given.shape not in ((), (count,), (count, count)):
            raise InputError(f"errors must be one number, {count} numbers or their covariance matrix.")
        self.covariance = given if given.ndim == 2 else np.diag(np.broadcast_to(given * np.abs(given), count))
        if not (np.isfinite(self.covariance).all() and np.all(np.diag(self.covariance) > 0)):
            raise InputError("Every error must be a positive number. If the errors are not known, leave them out.")
        self.errors, self.has_errors = np.sqrt(np.diag(self.covariance)), errors is not None
        self.low, self.high = float(self.temperatures.min()), float(self.temperatures.max())

    def regress(self, columns: Sequence[np.ndarray]) -> tuple[np.ndarray, float]:
        """The best multiples of `columns`, and the χ² that they leave."""
        design, target = np.column_stack(columns) / self.errors[:, None], self.values / self.errors
        factors = np.linalg.lstsq(design, target)[0]
        return factors, float(np.sum((design @ factors - target) ** 2))

    def chi2(self, curve: np.ndarray) -> float:
        return float(np.sum(((curve - self.values) / self.errors) ** 2))


@dataclass(frozen=True)
class Solution:
    best: np.ndarray
    covariance: np.ndarray
    chi2: float
    freedom: int

    def derived(self, function: Callable[[np.ndarray], float]) -> Estimate:
        """A function of the parameters, with its error to first order."""
        slope = approx_fprime(self.best, function, 1e-7 * (np.abs(self.best) + 1e-3))
        return Estimate(float(function(self.best)), float(np.sqrt(max(slope @ self.covariance @ slope, 0))))

    def named(self, *names: str) -> dict[str, Estimate]:
        errors = np.sqrt(np.maximum(np.diag(self.covariance), 0))
        return {name: Estimate(float(self.best[k]), float(errors[k])) for k, name in enumerate(names)}

    def fit(self, data: Curve, formula: Formula, parameters: dict[str, Estimate]) -> Fit:
        reduced = self.chi2 / self.freedom if data.has_errors else np.nan
        return Fit(parameters, reduced, None, lambda temperatures: formula(temperatures, self.best))


def solve(
    data: Curve, formula: Formula, starts: Sequence[Sequence[float]], bounds: Any = (-np.inf, np.inf)
) -> Solution:
    """From the best of `starts`. Points are weighted by their own errors; correlations enter the parameters' errors.

    Weighting by the whole covariance would be unstable, since reweighted points are nearly dependent.
    """
    start = min(map(np.array, starts), key=lambda guess: data.chi2(formula(data.temperatures, guess)))
    with np.errstate(all="ignore"):  # flat data leave parameters undetermined, which the callers report
        found = least_squares(
            lambda guess: (formula(data.temperatures, guess) - data.values) / data.errors,
            start,
            bounds=bounds,
            x_scale="jac",
            gtol=None,  # its test is not relative, and would stop at once on data in small units
            max_nfev=300,
        )
    lengths = np.linalg.norm(found.jac, axis=0) + 1e-150
    response = np.linalg.pinv(found.jac / lengths, 1e-14) / lengths[:, None] / data.errors
    chi2, freedom = 2 * found.cost, len(data.values) - len(start)
    scale = 1.0 if data.has_errors else chi2 / freedom
    return Solution(found.x, scale * response @ data.covariance @ response.T, chi2, freedom)
