"""First-passage times of which some are censored: the unfolded fraction, its exponentials and its mean."""

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy.optimize import minimize
from scipy.special import gammaincinv

from ...errors import InputError, whole_number
from ..estimate import Estimate

MOST_EXPONENTIALS = 3
_ARRIVALS_NEEDED = (1, 10, 30)  # to try one, two and three exponentials
_RESAMPLES = 200
_GRAIN = 0.01  # times within this fraction of each other are pooled, so that the cost does not grow with their number
# The mean is an estimate only if the data nearly settle it: see `fit_first_passage`.
_MOST_UNFOLDED, _MOST_EXTRAPOLATED, _MOST_UPPER_ERROR = 0.05, 0.15, 0.5
_FEWEST_NEEDED, _MOST_NEEDED = 20, 600
_BEYOND_LONGEST = 1.5  # how far above the mean the time that a sample has missed lies, over how far its longest does


@dataclass(frozen=True)
class Survival:
    """The fraction that has not arrived by each of `times`, which run to the end of the longest trajectory."""

    times: np.ndarray
    unfolded: Estimate
    area: Estimate
    """Its integral: the mean time if the curve reaches zero, and otherwise a lower bound."""

    def __call__(self, times: Any) -> np.ndarray:
        return np.append(1.0, self.unfolded.mean)[np.searchsorted(self.times, times, "right")]


@dataclass(frozen=True)
class FirstPassage:
    """P_u(t) = Σ amplitudes · exp(−t / time_constants), fastest first; call it with times."""

    mean_time: Estimate
    """τ_F; or, if `lower_bound` is true, a lower bound on it."""
    lower_bound: bool
    amplitudes: Estimate
    """Those that start in the target are in no phase, and the amplitudes sum to the share of the others."""
    time_constants: Estimate
    """An error is infinite where the data set no upper limit."""
    bic: tuple[float, ...]
    """For each number of exponentials that was tried."""
    survival: Survival = field(repr=False)
    interval: tuple[float, float] = (math.nan, math.nan)
    """Holds τ_F 95 times in 100, once there are `trajectories_needed`. It reaches further up than down."""
    missed_share: float = math.nan
    """A slow phase of this amplitude would be absent from one sample in 20 of this size."""
    trajectories_needed: int = 0
    """Before the error of τ_F can be trusted, however small it looks."""

    @property
    def partition_factor(self) -> Estimate | None:
        """Φ, the amplitude of the fastest phase. None if nothing arrived."""
        return Estimate(float(self.amplitudes.mean[0]), float(self.amplitudes.error[0])) if self.bic else None

    @property
    def fast_time(self) -> Estimate | None:
        return Estimate(float(self.time_constants.mean[0]), float(self.time_constants.error[0])) if self.bic else None

    def __call__(self, times: Any) -> np.ndarray:
        return np.exp(-np.asarray(times, float)[..., None] / self.time_constants.mean) @ self.amplitudes.mean

    def slow_share(self, times: np.ndarray, arrived: np.ndarray) -> np.ndarray:
        """For each trajectory, the probability that it is not of the fastest phase."""
        return 1 - _memberships(np.log(self.amplitudes.mean), self.time_constants.mean, times, arrived)[0][:, 0]


def _checked(times: Any, arrived: Any) -> tuple[np.ndarray, np.ndarray]:
    try:
        times = np.asarray(times, float)
        flags = np.ones(times.shape) if arrived is None else np.asarray(arrived, float)
    except (TypeError, ValueError):
        raise InputError("Give the times as a plain array of numbers, and `arrived` as booleans.") from None
    if times.ndim != 1 or not len(times) or flags.shape != times.shape or not np.isin(flags, (0, 1)).all():
        raise InputError("Give one time for each trajectory, and in `arrived` True or False for each.")
    if not (np.isfinite(times).all() and times.min() >= 0):
        raise InputError(
            "Times must be finite and not negative. For a trajectory that did not arrive, "
            "give the time that it ran, with False in `arrived`."
        )
    return times, flags > 0


def kaplan_meier(times: Any, arrived: Any = None) -> Survival:
    """P_u(t) = Π (1 − d_i / n_i), where d_i of the n_i still running arrive at t_i ≤ t; errors by Greenwood's formula.

    Where `arrived` is false, the time is that at which the trajectory was cut off.

    >>> kaplan_meier([1, 2, 3, 4], [True, False, True, True]).unfolded.mean.tolist()
    [0.75, 0.75, 0.375, 0.0]
    """
    times, arrived = _checked(times, arrived)
    distinct, place, leaving = np.unique(times, return_inverse=True, return_counts=True)
    arriving, running = np.bincount(place, arrived), np.cumsum(leaving[::-1])[::-1]
    unfolded = np.cumprod(1 - arriving / running)
    weights = arriving / (running * np.maximum(running - arriving, 1))
    beyond = np.append(np.cumsum((unfolded[:-1] * np.diff(distinct))[::-1])[::-1], 0)
    variance = np.sum(beyond**2 * weights) * arrived.sum() / max(1, arrived.sum() - 1)
    area = Estimate(float(distinct[0] + beyond[0]), float(np.sqrt(variance)))
    return Survival(distinct, Estimate(unfolded, unfolded * np.sqrt(np.cumsum(weights))), area)


def _memberships(
    log_amplitudes: np.ndarray, constants: np.ndarray, times: np.ndarray, arrived: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Each trajectory's probability of each phase, and its log-likelihood."""
    terms = log_amplitudes - times[:, None] / constants - arrived[:, None] * np.log(constants)
    largest = terms.max(axis=1)
    terms = np.exp(terms - largest[:, None])
    total = terms.sum(axis=1)
    return terms / total[:, None], largest + np.log(total)


class _Mixture:
    """Pooled positive times. A phase is a column of (ln amplitude, ln time constant)."""

    def __init__(self, times: np.ndarray, arrived: np.ndarray) -> None:
        keys = 2 * np.round(np.log(times) / _GRAIN).astype(int) + arrived
        distinct, place, self.counts = np.unique(keys, return_inverse=True, return_counts=True)
        self.times, self.arrived = np.bincount(place, times) / self.counts, (distinct % 2).astype(float)
        self.shortest, self.longest = np.log(times.min()), np.log(1000 * times.sum())

    def improve(self, phases: np.ndarray, counts: np.ndarray) -> tuple[np.ndarray, float]:
        """The nearest maximum of the likelihood, and its logarithm."""
        size, total = phases.shape[1], counts.sum()
        if size == 1:
            arrivals, exposure = counts @ self.arrived, counts @ self.times
            constant = np.log(exposure / arrivals) if arrivals else self.longest
            return np.array([[0.0], [constant]]), -arrivals * (constant + 1)

        def cost(guess: np.ndarray) -> tuple[float, np.ndarray]:
            weights, constants = guess[:size] - np.logaddexp.reduce(guess[:size]), np.exp(guess[size:])
            shares, likelihoods = _memberships(weights, constants, self.times, self.arrived)
            by_weight = counts @ shares - total * np.exp(weights)
            by_constant = counts @ (shares * (self.times[:, None] / constants - self.arrived[:, None]))
            return -(counts @ likelihoods), -np.append(by_weight, by_constant)

        bounds = [(-25.0, 5.0)] * size + [(self.shortest, self.longest)] * size
        found = minimize(cost, phases.ravel(), jac=True, method="L-BFGS-B", bounds=bounds, options={"ftol": 1e-12})
        best = found.x.reshape(2, size)
        best[0] -= np.logaddexp.reduce(best[0])
        return best[:, np.argsort(best[1])], -found.fun

    def fits(self, most: int) -> list[tuple[np.ndarray, float]]:
        """With one phase up to `most`. Each starts from the one before, with a phase added at several places."""
        found = [self.improve(np.zeros((2, 1)), self.counts)]
        while len(found) < most:
            phases = found[-1][0]
            places = np.linspace(phases[1, 0] - 3, np.log(self.times.max()) + 1, 6)
            tries = [self.improve(np.column_stack([phases, (-1.5, place)]), self.counts) for place in places]
            found.append(max(tries, key=lambda each: each[1]))
        return found

    def extrapolated(self, phases: np.ndarray) -> float:
        """The time that the unfinished trajectories are expected to need yet, in all."""
        shares = _memberships(phases[0], np.exp(phases[1]), self.times, self.arrived)[0]
        return float((self.counts * (1 - self.arrived)) @ shares @ np.exp(phases[1]))


def _spread(resampled: np.ndarray) -> np.ndarray:
    """Half the range of the central 68%, which one wild resample does not spoil."""
    return np.ptp(np.quantile(resampled, [0.1587, 0.8413], axis=0), axis=0) / 2


def _trajectories_needed(times: np.ndarray) -> int:
    """32 c⁴, where c is the times' coefficient of variation plus twice its error for an exponential.

    A sample that has missed a slow phase has both a low mean and a low error, so that a test of the error alone selects
    it. But it nearly always spreads more than one exponential does, and then hundreds are asked for.
    """
    if len(times) < 2 or not times.any():
        return _FEWEST_NEEDED
    spread = times.std(ddof=1) / times.mean() + 2 / math.sqrt(len(times))
    return math.ceil(np.clip(32 * spread**4, _FEWEST_NEEDED, _MOST_NEEDED))


def _with_one_more(plain: Estimate, longest: float, count: int) -> tuple[Estimate, tuple[float, float]]:
    """The error and the gamma interval that allow for one more time, beyond the longest (Fay & Feuer 1997)."""
    step = _BEYOND_LONGEST * max(0.0, longest - plain.mean) / count
    error = math.hypot(plain.error, step)
    if not (plain.error > 0 and plain.mean > 0):
        return Estimate(plain.mean, error), (math.nan, math.nan)
    sides = ((plain.mean, plain.error, 0.025), (plain.mean + step, error, 0.975))
    low, high = (float(gammaincinv((mean / spread) ** 2, share) * spread**2 / mean) for mean, spread, share in sides)
    return Estimate(plain.mean, error), (low, high)


def fit_first_passage(times: Any, arrived: Any = None, *, exponentials: int | None = None) -> FirstPassage:
    """One to three exponentials by maximum likelihood. Where `arrived` is false, the time is only a lower limit.

    Unless `exponentials` is given, the number with the lowest BIC = −2 ln L + (2k − 1) ln(arrivals) is taken.
    Errors are from resampling the trajectories. If all arrived, the mean time is their plain mean. Otherwise it
    is that of the fit, provided that at most 5% are unfolded at the end, at most 15% of it is extrapolated and its
    upper error is under a half. If not, the area under the Kaplan-Meier curve is given as a lower bound.
    The error of a mean allows for one more trajectory, slower than the slowest.

    >>> fit = fit_first_passage([1.0, 2.0, 6.0, 9.0], [True, True, True, False])
    >>> round(fit.fast_time.mean, 3), fit.mean_time.mean, fit.lower_bound
    (6.0, 4.5, True)
    """
    times, arrived = _checked(times, arrived)
    survival, moving = kaplan_meier(times, arrived), times > 0
    most = sum(int(np.count_nonzero(arrived & moving) >= needed) for needed in _ARRIVALS_NEEDED)
    if exponentials is not None:
        exponentials = whole_number("The number of exponentials", exponentials, 1, MOST_EXPONENTIALS)
        if exponentials > most:
            raise InputError(f"{exponentials} exponential(s) need {_ARRIVALS_NEEDED[exponentials - 1]} arrival(s).")
    doubts = 1 - 0.05 ** (1 / len(times)), _trajectories_needed(times)
    if not most:
        nothing, unknown = Estimate(np.empty(0), np.empty(0)), (math.nan, math.nan)
        return FirstPassage(survival.area, not arrived.all(), nothing, nothing, (), survival, unknown, *doubts)

    data, penalty = _Mixture(times[moving], arrived[moving]), np.log(np.count_nonzero(arrived & moving))
    fits = data.fits(exponentials or most)
    bic = tuple(float(-2 * likelihood + (2 * k + 1) * penalty) for k, (_, likelihood) in enumerate(fits))
    best = fits[exponentials - 1 if exponentials else int(np.argmin(bic))][0]
    pools = np.append(data.counts, np.count_nonzero(arrived & ~moving))
    draws = np.random.default_rng(0).multinomial(pools.sum(), pools / pools.sum(), _RESAMPLES)
    draws = draws[draws[:, :-1].any(axis=1)]
    phases = np.exp([best, *(data.improve(best, draw[:-1])[0] for draw in draws)])
    phases[:, 0] *= 1 - np.append(pools[-1], draws[:, -1])[:, None] / pools.sum()
    amplitudes, constants, means = phases[:, 0], phases[:, 1], phases.prod(axis=1).sum(axis=1)

    unbounded = np.quantile(constants[1:], 0.8413, axis=0) > 30 * times.max()
    if best.shape[1] == 1:  # resampling sees no spread in one arrival, or in equal ones
        errors = np.maximum(_spread(constants[1:]), constants[0] * np.exp(-penalty / 2) * (penalty < np.log(10)))
    else:
        errors = _spread(constants[1:])
    settled = (
        survival.unfolded.mean[-1] <= _MOST_UNFOLDED
        and data.extrapolated(best) <= _MOST_EXTRAPOLATED * means[0] * pools.sum()
        and np.quantile(means[1:], 0.8413) <= (1 + _MOST_UPPER_ERROR) * means[0]
    )
    mean_time = Estimate(float(means[0]), float(_spread(means[1:]))) if settled and not arrived.all() else survival.area
    if len(times) == 1:
        mean_time = Estimate(mean_time.mean, np.nan)
    lower_bound = not (settled or arrived.all())
    widened, (low, high) = _with_one_more(mean_time, times.max(), len(times))
    return FirstPassage(
        mean_time if lower_bound else widened,
        lower_bound,
        Estimate(amplitudes[0], _spread(amplitudes[1:])),
        Estimate(constants[0], np.where(unbounded, np.inf, errors)),
        bic,
        survival,
        (low, math.inf if lower_bound else high),
        *doubts,
    )
