"""Whether walkers pass between states and forget their starts, judged by each one's own history.

Averages by temperature cannot tell: swaps sort walkers that never change into a smooth melting curve. Series here have
the shape (samples, walkers), and `rungs` holds each sample's place on the ladder.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

HELIX_TO_COIL = 0.25
"""The least span of helicity that counts as two states."""
FEWEST_PASSAGES = 20
"""Each way. With fewer, the populations are known to worse than a third of kT, and their error hardly at all."""
_MOST_RANKED = 2**15


def _thinned(series: np.ndarray) -> np.ndarray:
    return series[:: max(1, min(series.size // _MOST_RANKED, len(series) // 64))]


@dataclass(frozen=True)
class Passages:
    """From below `low` to above `high` and back, so that crossing one line to and fro is none. Arrays are by walker."""

    low: float
    high: float
    rises: np.ndarray
    falls: np.ndarray
    overdue: np.ndarray
    """The passages that other walkers would have made in its longest stay, at the same temperatures and from the same
    state. Zero unless that stay is over half of the samples."""

    @property
    def span(self) -> float:
        """Of the values that the walkers usually have."""
        return 2 * (self.high - self.low)

    @property
    def each_way(self) -> int:
        return int(min(self.rises.sum(), self.falls.sum()))


def passages(series: np.ndarray, rungs: np.ndarray) -> Passages:
    """The thresholds lie a quarter and three quarters of the way over the usual values.

    Those are the central 90%, widened to hold every walker's median, so that one in a state of its own counts.
    """
    few, (length, count) = _thinned(series), series.shape
    usual = np.append(np.quantile(few, [0.05, 0.95]), np.median(few, axis=0))
    low, high = usual.min() + np.ptp(usual) * np.array([0.25, 0.75])
    side = (high < series.T).astype(np.int8) - (low > series.T)
    # Between the thresholds a walker is in the state that it last visited, or at first in none.
    state = np.take_along_axis(side, np.maximum.accumulate((side != 0) * np.arange(length), axis=1), axis=1)
    leaves = np.zeros(state.shape, bool)
    leaves[:, :-1] = state[:, 1:] * state[:, :-1] < 0
    kind = 3 * rungs.T.astype(np.intp) + state + 1
    size = 3 * (int(rungs.max()) + 1)
    time, left = np.bincount(kind.ravel(), minlength=size), np.bincount(kind[leaves], minlength=size)
    overdue = np.zeros(count)
    for walker in range(count):
        marks = np.concatenate([[0], np.flatnonzero(leaves[walker]) + 1, [length]])
        longest = np.diff(marks).argmax()
        if 2 * len(stay := kind[walker, marks[longest] : marks[longest + 1]]) > length:
            own = np.bincount(stay, minlength=size)
            rate = (left / np.maximum(time - own, 1)).reshape(-1, 3)
            rate[:, 1] = rate[:, [0, 2]].min(axis=1)
            # No rate is known from much less time than this walker has spent there.
            overdue[walker] = np.minimum(own, 4 * (time - own)) @ rate.ravel()
    rises, falls = (np.count_nonzero(leaves & (state == each), axis=1) for each in (-1, 1))
    return Passages(float(low), float(high), rises, falls, overdue)


def standardised(series: np.ndarray, rungs: np.ndarray) -> np.ndarray:
    """Less the mean at each temperature, over the standard deviation there."""
    place = rungs.ravel().astype(np.intp)
    counts = np.maximum(np.bincount(place), 1)
    away = series - (np.bincount(place, series.ravel()) / counts)[rungs]
    return away / (np.sqrt(np.bincount(place, away.ravel() ** 2) / counts) + 1e-9)[rungs]


def normal_scores(series: np.ndarray, rungs: np.ndarray) -> np.ndarray:
    """Of the ranks among the samples at the same temperature, for some thousands of evenly spaced samples.

    Ties are broken at random, so that the scores are standard normal at every temperature. A walker that lingers at one
    end of the ladder then stands out only if it differs from the others that come there.
    """
    series, place = _thinned(series), _thinned(rungs).ravel().astype(np.intp)
    shuffled = np.random.default_rng(0).permutation(series.size)
    order = shuffled[np.lexsort((series.ravel()[shuffled], place[shuffled]))]
    counts, ranks = np.bincount(place), np.empty(series.size)
    ranks[order] = np.arange(series.size)
    return ndtri((ranks - (np.cumsum(counts) - counts)[place] + 0.5) / counts[place]).reshape(series.shape)


def split_r_hat(scores: np.ndarray) -> float:
    """The rank-normalised split R̂ of Vehtari et al. (2021), from normal scores. NaN for under four samples.

    It is the larger of those of the scores and of their distances from the median. R̂² − 1 is about one over the
    independent samples in half a walker's history.
    """
    if (half := len(scores) // 2) < 2:
        return np.nan
    halves = np.hstack([scores[:half], scores[-half:]])
    folded = ndtri(np.clip(2 * ndtr(np.abs(halves)) - 1, 0.5 / halves.size, 1))
    with np.errstate(divide="ignore", invalid="ignore"):  # in a very short run no score may change
        ratios = [each.mean(axis=0).var(ddof=1) / each.var(axis=0, ddof=1).mean() for each in (halves, folded)]
    return float(np.sqrt(1 - 1 / half + max(ratios)))
