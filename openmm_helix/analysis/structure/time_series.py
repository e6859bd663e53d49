"""Times from one long trajectory: how long it remembers, and how long it stays folded or unfolded."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import fft

from ...errors import InputError, positive
from ..estimate import Estimate

_PARTS = 8
_WINDOW = 6  # correlation times over which the correlation function is summed (Madras & Sokal 1988)
_TAIL = (0.1, 0.6)


@dataclass(frozen=True)
class CorrelationTimes:
    """None where the series is too short to tell, or does not vary."""

    correlation_time: Estimate | None
    """The integral of the autocorrelation function C(t); half a frame for independent frames."""
    relaxation_time: Estimate | None
    """Of the exponential that fits C(t) from 0.6 down to 0.1, which is the slower part of its decay."""


@dataclass(frozen=True)
class TransitionTimes:
    """A time is None if there was no such event. `relaxation_time` is 1/(1/τ_f + 1/τ_u)."""

    folding_events: int
    unfolding_events: int
    folding_time: Estimate | None
    unfolding_time: Estimate | None
    relaxation_time: Estimate | None


def _checked(series: Any) -> np.ndarray:
    values = np.asarray(series, float)
    if values.ndim != 1 or not np.isfinite(values).all():
        raise InputError("A series must be a flat array of finite numbers, one for each frame.")
    return values


def _first(condition: np.ndarray) -> int | None:
    return int(condition.argmax()) if condition.any() else None


def correlation_times(series: Any, frame_time: float = 1.0) -> CorrelationTimes:
    """In the unit of `frame_time`. Errors are by the jackknife, over eight parts of the series."""
    values, frame_time = _checked(series), positive("The time between frames", frame_time)
    length = len(values) // _PARTS
    if length < 16 or np.ptp(values) == 0:
        return CorrelationTimes(None, None)
    parts = (values - values.mean())[: _PARTS * length].reshape(_PARTS, length).astype(np.float32)
    size, lags = fft.next_fast_len(3 * length // 2 + 1, real=True), np.arange(length // 2)
    sums = fft.irfft(np.abs(fft.rfft(parts, size)) ** 2, size)[:, lags] / (length - lags)
    curves = np.vstack([sums.sum(axis=0), sums.sum(axis=0) - sums])  # all parts, then all but each
    if curves[:, 0].min() <= 1e-6 * curves[0, 0]:  # all that happens is in one part
        return CorrelationTimes(None, None)
    curves /= curves[:, :1]

    def jackknife(times: np.ndarray) -> Estimate | None:
        return (
            Estimate(times[0] * frame_time, times[1:].std() * np.sqrt(_PARTS - 1) * frame_time)
            if times[0] > 0
            else None
        )

    window = _first(lags >= _WINDOW * (np.cumsum(curves[0]) - 0.5))
    if window is None:
        return CorrelationTimes(None, None)
    start, stop = _first(curves[0] < _TAIL[1]), _first(curves[0] < _TAIL[0])
    relaxation = None
    if start and stop and stop - start >= 2 and curves[:, start:stop].min() > 0:
        slopes = np.polyfit(lags[start:stop], np.log(curves[:, start:stop]).T, 1, w=curves[0, start:stop])[0]
        relaxation = jackknife(-1 / np.minimum(slopes, -1e-300)) if slopes.max() < 0 else None
    return CorrelationTimes(jackknife(curves[:, : window + 1].sum(axis=1) - 0.5), relaxation)


def transition_times(series: Any, unfolded: float, folded: float, frame_time: float = 1.0) -> TransitionTimes:
    """Mean waiting times between two states: the series at or beyond `unfolded`, and at or beyond `folded`.

    A frame in between belongs to the state last visited, so that crossing one threshold to and fro is no
    event. Each time is all that was spent in a state over the exits from it, so the last, unfinished stay counts.
    """
    values, frame_time = _checked(series), positive("The time between frames", frame_time)
    if not abs(folded - unfolded) > 0:
        raise InputError("The unfolded and the folded state need two different thresholds.")
    progress = (values - unfolded) / (folded - unfolded)
    visits = np.flatnonzero(np.abs(progress - 0.5) >= 0.5 - 1e-6)
    is_folded, stays = progress[visits] > 0.5, np.diff(visits, append=len(values) - 1)
    events = [int(np.sum((is_folded[:-1] == state) & (is_folded[1:] != state))) for state in (False, True)]
    folding, unfolding = (
        Estimate(time := frame_time * stays[is_folded == state].sum() / count, time / np.sqrt(count)) if count else None
        for state, count in zip((False, True), events, strict=True)
    )
    relaxation = None
    if folding and unfolding:
        mean = 1 / (1 / folding.mean + 1 / unfolding.mean)
        relaxation = Estimate(mean, mean**2 * np.hypot(*(time.error / time.mean**2 for time in (folding, unfolding))))
    return TransitionTimes(events[0], events[1], folding, unfolding, relaxation)
