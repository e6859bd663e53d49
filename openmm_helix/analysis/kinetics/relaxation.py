"""The relaxation of an ensemble's mean after a jump, as one or two exponentials."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.optimize import least_squares

from ...errors import InputError, whole_number
from ..estimate import Estimate

FEWEST_TRAJECTORIES, FEWEST_TIMES = 4, 8
_REPEATS, _GRID = 400, 70
_FALSE_ALARM = 0.01


@dataclass(frozen=True)
class Relaxation:
    """O(t) = final + Σ amplitudes · exp(−t / time_constants), fastest first; call it with times."""

    time_constants: Estimate
    """Empty if the mean shows no change."""
    amplitudes: Estimate
    final: Estimate
    reduced_chi2: float
    """Near 1 for a good fit, but it scatters widely, since successive times are correlated."""
    remark: str | None = None
    """Why the slowest time is not to be relied on, if it is not."""

    @property
    def slowest(self) -> Estimate | None:
        """None if there is a `remark`."""
        constants = self.time_constants
        return None if self.remark else Estimate(float(constants.mean[-1]), float(constants.error[-1]))

    def __call__(self, times: Any) -> np.ndarray:
        decays = np.exp(-np.asarray(times, float)[..., None] / self.time_constants.mean)
        return self.final.mean + decays @ self.amplitudes.mean


class _Decays:
    """Weighted least squares for curves at `times`, which decay to zero unless they have an `offset`."""

    def __init__(self, times: np.ndarray, errors: np.ndarray, offset: bool) -> None:
        self.times, self.errors, self.offset = times, errors, offset
        self.grid = np.geomspace(times[times > 0].min() / 2, 5 * times.max(), _GRID)
        self._level = (1 / errors) / np.linalg.norm(1 / errors) * offset
        shapes = self._without_level(np.exp(-times / self.grid[:, None]))
        self._shapes = shapes / np.linalg.norm(shapes, axis=1, keepdims=True)
        first, second = np.triu_indices(_GRID, 1)
        distinct = self.grid[second] >= 2 * self.grid[first]
        self._pairs = first[distinct], second[distinct]

    def _without_level(self, curves: np.ndarray) -> np.ndarray:
        weighted = curves / self.errors
        return weighted - np.outer(weighted @ self._level, self._level)

    def scan(self, curves: np.ndarray) -> tuple[np.ndarray, list[np.ndarray]]:
        """How far χ² falls with the first and then the second exponential, and the first curve's best constants."""
        along = self._without_level(curves) @ self._shapes.T
        first, second = self._pairs
        cosine = np.sum(self._shapes[first] * self._shapes[second], axis=1)
        one = along**2
        two = one[:, first] + (along[:, second] - cosine * along[:, first]) ** 2 / np.maximum(1 - cosine**2, 1e-12)
        pair = two[0].argmax()
        gains = np.array([one.max(axis=1), two.max(axis=1) - one.max(axis=1)])
        return gains, [self.grid[[one[0].argmax()]], self.grid[[first[pair], second[pair]]]]

    def _columns(self, constants: np.ndarray) -> np.ndarray:
        level = np.ones((len(self.times), int(self.offset)))
        return np.hstack([np.exp(-self.times[:, None] / constants), level]) / self.errors[:, None]

    def fit(self, curve: np.ndarray, constants: np.ndarray, deviations: np.ndarray) -> Relaxation:
        """From a guess at the constants. The outer products of `deviations` sum to the covariance of `curve`."""

        def factors_and_misfit(logarithms: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            columns = self._columns(np.exp(logarithms))
            factors = np.linalg.lstsq(columns, curve / self.errors)[0]
            return factors, columns @ factors - curve / self.errors

        size, logarithms = len(constants), np.log(constants)
        if size:
            bounds = np.log(self.grid[[0, -1]]) + np.array([-0.01, 0.01])
            logarithms = np.sort(least_squares(lambda guess: factors_and_misfit(guess)[1], logarithms, bounds=bounds).x)
        (factors, misfit), constants = factors_and_misfit(logarithms), np.exp(logarithms)
        columns = self._columns(constants)
        slopes = columns[:, :size] * factors[:size] * self.times[:, None] / constants**2
        jacobian = np.hstack([slopes, columns])
        lengths = np.linalg.norm(jacobian, axis=0) + 1e-150
        response = np.linalg.pinv(jacobian / lengths, 1e-14) / lengths[:, None]
        errors = np.linalg.norm(response @ (deviations / self.errors).T, axis=1)
        return Relaxation(
            Estimate(constants, errors[:size]),
            Estimate(factors[:size], errors[size : 2 * size]),
            Estimate(float(factors[-1]), float(errors[-1])) if self.offset else Estimate(0.0, 0.0),
            float(misfit @ misfit / (len(curve) - jacobian.shape[1])),
        )


def _remark(fit: Relaxation, times: np.ndarray) -> str | None:
    constants, errors = fit.time_constants.mean, fit.time_constants.error
    if not len(constants):
        return "its mean does not change beyond its noise"
    if constants[-1] > times.max():
        return "it relaxes too slowly for the length of the trajectories"
    if constants[-1] < times[times > 0].min():
        return "it relaxes faster than the trajectories were observed"
    return "the trajectories are too few to fix its time" if errors[-1] > constants[-1] else None


def fit_relaxation(
    times: Any, series: Any, *, final: float | None = None, exponentials: int | None = None
) -> Relaxation:
    """Fit the mean of `series`, of shape (trajectories, times). `final` is the equilibrium value, if it is known.

    Unless `exponentials` is given, each of up to two is kept if noise like that of the trajectories would lower χ²
    as much less than once in a hundred times. Errors allow for the correlation between successive times.

    >>> times = np.linspace(0, 10, 50)
    >>> noise = np.random.default_rng(1).normal(0, 0.01, (100, 50))
    >>> round(fit_relaxation(times, np.exp(-times / 2) + noise).slowest.mean, 1)
    2.0
    """
    try:
        times, series, level = np.asarray(times, float), np.asarray(series, float), float(final or 0)
    except (TypeError, ValueError):
        raise InputError("Give the times and the series as plain arrays of numbers.") from None
    if series.ndim != 2 or times.shape != series.shape[1:]:
        raise InputError(f"series must have the shape (trajectories, {times.size}), not {series.shape}.")
    if len(series) < FEWEST_TRAJECTORIES or len(np.unique(times)) < FEWEST_TIMES:
        raise InputError(f"A relaxation needs {FEWEST_TRAJECTORIES} trajectories and {FEWEST_TIMES} different times.")
    if not (np.isfinite(series).all() and np.isfinite(times + level).all() and times.min() >= 0):
        raise InputError("All values must be finite, and times must count from the jump.")
    size = None if exponentials is None else whole_number("The number of exponentials", exponentials, 1, 2)

    count, mean = len(series), series.mean(axis=0)
    deviations = (series - mean) / np.sqrt(count * (count - 1))
    if count > len(times):  # the same covariance in fewer rows
        deviations = np.linalg.qr(deviations, mode="r")
    errors = np.linalg.norm(deviations, axis=0)
    # Near a common start the spread vanishes, and those few times would decide the whole fit.
    errors = np.maximum(errors, max(np.median(errors), errors.mean()) / 2 or 1.0)
    decays, curve = _Decays(times, errors, final is None), mean - level
    gains, guesses = decays.scan(curve[None])
    fit = decays.fit(curve, guesses[size - 1] if size else np.empty(0), deviations)
    generator = np.random.default_rng(0)
    # Student's t, since the size of the noise is itself an estimate.
    noise = generator.standard_normal((_REPEATS, len(deviations))) @ deviations
    noise *= np.sqrt((count - 1) / generator.chisquare(count - 1, (_REPEATS, 1)))
    for term in range(0 if size else 2):
        by_chance = decays.scan(fit(times) + noise)[0][term]
        if gains[term, 0] <= np.quantile(by_chance, 1 - _FALSE_ALARM) + 1e-9:
            break
        fit = decays.fit(curve, guesses[term], deviations)
    ending = Estimate(fit.final.mean + level, fit.final.error)
    return Relaxation(fit.time_constants, fit.amplitudes, ending, fit.reduced_chi2, _remark(fit, times))
