"""Peaks and widths of curves over temperature."""

from collections.abc import Callable

import numpy as np

from .estimate import Blocked, Estimate

# A feature that more of the replicates than this lack is not resolved.
_MOST_MISSING = 0.16


def peak(temperatures: np.ndarray, curve: np.ndarray) -> float:
    """Where the curve is highest, by a parabola through three points; NaN if that is at an end."""
    top = int(np.argmax(curve))
    if not 0 < top < len(curve) - 1 or not np.isfinite(curve).all():
        return np.nan
    near = slice(top - 1, top + 2)
    curvature, slope, _ = np.polyfit(temperatures[near] - temperatures[top], curve[near], 2)
    return float(temperatures[top] - slope / (2 * curvature)) if curvature < 0 else np.nan


def crossing(temperatures: np.ndarray, curve: np.ndarray, level: float) -> float:
    """Where the curve first falls through `level`; NaN if it does not."""
    falls = np.flatnonzero((curve[:-1] >= level) & (curve[1:] < level))
    if not len(falls):
        return np.nan
    i = falls[0]
    return float(np.interp(level, curve[[i + 1, i]], temperatures[[i + 1, i]]))


def cooperativity(temperatures: np.ndarray, folded: np.ndarray, folding_temperature: float) -> float:
    """Ω_c = T_F² max|df/dT| / ΔT, ΔT being the full width of |df/dT| at half its height.

    Klimov et al. 1998, eq. 23. `folded` is f at the rising `temperatures`.
    NaN if the range does not hold the whole width.
    """
    temperatures = np.asarray(temperatures, float)
    slope = -np.gradient(folded, temperatures)
    top = int(np.argmax(slope))
    above = crossing(temperatures[top:], slope[top:], slope[top] / 2)
    below = crossing(temperatures[top::-1], slope[top::-1], slope[top] / 2)
    return float(folding_temperature**2 * slope[top] / (above - below))


def summarize(best: float, replicates: list[float]) -> Estimate | None:
    """`best` with the spread of its replicates, or None if the feature is not clearly there."""
    values = np.array(replicates)
    found = np.isfinite(values)
    if not np.isfinite(best) or 1 - found.mean() > _MOST_MISSING:
        return None
    return Estimate(best, float(values[found].std(ddof=1)))


def locate(
    feature: Callable[[np.ndarray, np.ndarray], float], temperatures: np.ndarray, curve: Blocked
) -> Estimate | None:
    """A feature of a curve, such as `peak`, with its error."""
    return summarize(feature(temperatures, curve.mean), [feature(temperatures, r) for r in curve.replicates()])
