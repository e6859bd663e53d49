"""By which way trajectories fold: the order of their hydrogen bonds, and what holds the slow ones back."""

import numpy as np
from scipy.stats import rankdata

from ..estimate import Estimate


def mean_of(values: np.ndarray) -> Estimate:
    """Over the first axis, which holds independent trajectories."""
    mean = values.mean(axis=0)
    return Estimate(mean, values.std(axis=0, ddof=1) / np.sqrt(len(values)) if len(values) > 1 else mean * np.nan)


def bond_order(formed: np.ndarray, arrivals: np.ndarray) -> dict[str, Estimate]:
    """From the time at which each bond formed to last, of shape (trajectories, bonds); negative for never.

    A bond that had not by the arrival forms then. Ties share their ranks, and share in being `first`.
    """
    times = np.where(formed < 0, arrivals[:, None], np.minimum(formed, arrivals[:, None]))
    first = times == times.min(axis=1, keepdims=True)
    return {
        "time": mean_of(times),
        "rank": mean_of(rankdata(times, axis=1)),
        "first": mean_of(first / first.sum(axis=1, keepdims=True)),
    }


def ratio_of_sums(sums: np.ndarray, counts: np.ndarray) -> Estimate:
    """The mean over events, which are independent only between trajectories (the first axis)."""
    total, contributing = counts.sum(axis=0), np.count_nonzero(counts, axis=0)
    with np.errstate(invalid="ignore", divide="ignore"):  # no event, or all in one trajectory
        mean = sums.sum(axis=0) / total
        variance = np.sum((sums - mean * counts) ** 2, axis=0) * contributing / (contributing - 1)
        return Estimate(mean, np.where(contributing > 1, np.sqrt(variance) / total, np.nan))


def trap_contacts(occupancy: np.ndarray, trapped: np.ndarray, most: int = 8) -> tuple[np.ndarray, Estimate, Estimate]:
    """The contacts that trapped trajectories hold more than the others do, by over three errors; the clearest first.

    `occupancy` is the share of its time for which each trajectory held each contact. Returns their columns, and
    their means in the two groups.
    """
    slow, fast = mean_of(occupancy[trapped]), mean_of(occupancy[~trapped])
    excess = slow.mean - fast.mean
    clear = np.flatnonzero((excess > 3 * np.hypot(slow.error, fast.error)) & (excess > 0.05))
    chosen = clear[np.argsort(-excess[clear])][:most]
    return chosen, Estimate(slow.mean[chosen], slow.error[chosen]), Estimate(fast.mean[chosen], fast.error[chosen])
