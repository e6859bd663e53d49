"""From an ensemble to curves over temperature and the transition that they show."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..estimate import Blocked, Estimate, circular_mean, propagate
from ..transition import cooperativity, crossing, locate, peak, summarize
from .helix_coil import zimm_bragg_from_segments
from .mbar import Ensemble

SMOOTH_POINTS = 121
_THRESHOLDS = 15
_BASIN_FEATURES = ("native_basin_overlap", "native_basin_midpoint", "cooperativity", "cooperativity_of_helicity")
Derived = Mapping[str, Callable[[np.ndarray], np.ndarray]]
"""By name, functions from records to one number each."""


@dataclass(frozen=True)
class Thermodynamics:
    curves: dict[str, Estimate]
    """At the temperatures that were sampled, which are the first axis."""
    blocked: dict[str, Blocked]
    """The same, with the correlations between the temperatures."""
    smooth_temperatures: np.ndarray | None
    """None where the samples cannot be reweighted."""
    smooth_curves: dict[str, Estimate]
    features: dict[str, Estimate | None]
    """`transition_temperature` and the like; None for one that is not in the range."""


def thermodynamics(
    ensemble: Ensemble,
    shapes: dict[str, tuple[int, ...]],
    temperatures: np.ndarray,
    boltzmann: float,
    overlap: str | None,
    ratios: Mapping[str, str] | None = None,
    segment_residues: int | None = None,
    with_transition: bool = True,
    derived: Derived | None = None,
    periods: Mapping[str, float] | None = None,
) -> Thermodynamics:
    """Curves of the observables in `shapes`, and of the heat capacity Cv/k_B = var(E)/(k_B T)².

    The transition is at the peak of Cv. With an `overlap` χ it is at the peak of Δχ = var(χ), and
    the native basin is all that has χ ≤ ⟨χ⟩ there (Klimov et al. 1998, eqs 21-23). Where the model allows no
    reweighting, it is where the helicity last falls through one half.

    `ratios` names the curves that are divided by another. `segment_residues` is as in a Description. Without
    `with_transition`, nothing that rests on one is worked out. `derived` adds curves of what the records do not hold.
    `periods` names the angles, whose means are circular.
    """
    fine = np.geomspace(
        temperatures[0], temperatures[-1], 0 if ensemble.failure or len(temperatures) == 1 else SMOOTH_POINTS
    )
    both = np.concatenate([temperatures, fine])
    betas = 1 / (boltzmann * both)
    sampled, smooth = slice(len(temperatures)), slice(len(temperatures), None)

    curves, variances = _moments(ensemble, shapes, betas, ["energy", overlap] if overlap else ["energy"], derived or {})
    curves["heat_capacity"] = propagate(lambda variance: variance * betas**2, variances["energy"])
    for name, count in (ratios or {}).items():
        curves[name] = propagate(np.divide, curves[name], curves[count])
    for name, period in (periods or {}).items():
        curves[name] = circular_mean(curves[f"{name}_cos"], curves[f"{name}_sin"], period)
        order = np.argsort(both, kind="stable")
        known = order[np.isfinite(curves[name].mean[order])]
        curves[name].mean[known] = np.unwrap(curves[name].mean[known], period=period)  # no jump at 180°
    if segment_residues:
        both_values = propagate(
            lambda n, length: np.transpose(zimm_bragg_from_segments(n / segment_residues, length)),
            curves["helical_residues"],
            curves["segment_length"],
        )
        curves["zimm_bragg_sigma"], curves["zimm_bragg_s"] = both_values[:, 0], both_values[:, 1]
    features: dict[str, Estimate | None] = {"transition_temperature": None, "heat_capacity_peak": None}
    if overlap:
        curves["overlap_fluctuation"] = variances[overlap]
    if with_transition and not ensemble.reweighting:
        features["transition_temperature"] = _midpoint(temperatures, curves["helicity"])
    if with_transition and len(fine):
        features["heat_capacity_peak"] = locate(peak, fine, curves["heat_capacity"][smooth])
        marker = curves["overlap_fluctuation" if overlap else "heat_capacity"][smooth]
        features["transition_temperature"] = locate(peak, fine, marker)
        if overlap and features["transition_temperature"]:
            basin = _NativeBasin(fine, marker, curves[overlap][smooth])
            curves["native_probability"] = native = basin.probability(ensemble, overlap, betas)
            curves["folding_free_energy"] = propagate(lambda p: np.log((1 - p) / p), native)
            features |= basin.features(native[smooth], curves["helicity"][smooth])
    if overlap and not with_transition:
        features |= dict.fromkeys(_BASIN_FEATURES)
    return Thermodynamics(
        curves={name: curve[sampled].estimate() for name, curve in curves.items()},
        blocked={name: curve[sampled] for name, curve in curves.items()},
        smooth_temperatures=fine if len(fine) else None,
        smooth_curves={name: curve[smooth].estimate() for name, curve in curves.items() if len(fine)},
        features=features,
    )


def _midpoint(temperatures: np.ndarray, helicity: Blocked) -> Estimate | None:
    """The last fall through one half, since walkers that are trapped at the cold end may make another.

    A curve that falls all the way between two temperatures may do so anywhere there, which adds to the error.
    """
    if not (found := locate(lambda t, curve: crossing(t[::-1], -curve[::-1], -0.5), temperatures, helicity)):
        return None
    gap = np.searchsorted(temperatures[1:], found.mean)
    between = np.diff(temperatures)[gap] * np.diff(helicity.mean)[gap] / np.sqrt(12)
    return Estimate(found.mean, float(np.hypot(found.error, between)))


def _moments(
    ensemble: Ensemble, shapes: dict[str, tuple[int, ...]], betas: np.ndarray, squared: list[str], derived: Derived
) -> tuple[dict[str, Blocked], dict[str, Blocked]]:
    """The mean of every observable, and the variance of those in `squared`."""

    def values(records: np.ndarray) -> np.ndarray:
        squares = [records[name].astype(float) ** 2 for name in squared]
        return np.column_stack(
            [*squares, *(records[name] for name in shapes), *(each(records) for each in derived.values())]
        )

    table = ensemble.averages(values, betas)
    means, first = {}, len(squared)
    for name, shape in (shapes | dict.fromkeys(derived, ())).items():
        width = shape[0] if shape else 1
        means[name] = table[:, slice(first, first + width) if shape else first]
        first += width
    variances = {
        name: propagate(lambda square, mean: square - mean**2, table[:, column], means[name])
        for column, name in enumerate(squared)
    }
    return means, variances


class _NativeBasin:
    """The basin's edge, ⟨χ⟩ at T_F, is itself uncertain, and often the larger part of the error."""

    def __init__(self, temperatures: np.ndarray, fluctuation: Blocked, overlap: Blocked) -> None:
        self._temperatures = temperatures
        self._folding = peak(temperatures, fluctuation.mean)
        self._foldings = np.array([peak(temperatures, curve) for curve in fluctuation.replicates()])
        self._edge = float(np.interp(self._folding, temperatures, overlap.mean))
        pairs = zip(self._foldings, overlap.replicates(), strict=True)
        self._edges = np.array([np.interp(folding, temperatures, curve) for folding, curve in pairs])

    def probability(self, ensemble: Ensemble, overlap: str, betas: np.ndarray) -> Blocked:
        """P_NBA. The doubt about the edge enters as one more block."""
        quantiles = np.nanquantile(self._edges, (np.arange(_THRESHOLDS) + 0.5) / _THRESHOLDS)
        edges = np.array([self._edge, *quantiles])
        table = ensemble.averages(lambda records: (records[overlap][:, None] <= edges).astype(float), betas)
        best = table[:, 0]
        from_edge = np.sqrt(np.mean((table.mean[:, 1:] - best.mean[:, None]) ** 2, axis=1))
        return Blocked(best.mean, np.vstack([best.shares, from_edge]))

    def features(self, native: Blocked, helicity: Blocked) -> dict[str, Estimate | None]:
        def cooperativity_of(curve: Blocked) -> Estimate | None:
            pairs = zip(curve.replicates(), self._foldings, strict=True)
            best = cooperativity(self._temperatures, curve.mean, self._folding)
            return summarize(best, [cooperativity(self._temperatures, *pair) for pair in pairs])

        edge = summarize(self._edge, list(self._edges))
        midpoint = locate(partial(crossing, level=0.5), self._temperatures, native)
        found = edge, midpoint, cooperativity_of(native), cooperativity_of(helicity)
        return dict(zip(_BASIN_FEATURES, found, strict=True))
