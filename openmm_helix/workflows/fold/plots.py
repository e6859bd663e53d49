"""The figures of a `fold`. `found` is one temperature's part of its results."""

from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.ticker import LogLocator, NullFormatter

from ...analysis.estimate import Estimate
from ...analysis.kinetics.relaxation import Relaxation
from ...analysis.kinetics.survival import FirstPassage
from ...peptide.sequence import number_of
from ...report.figures import BLUE, GREY, ORANGE, axis_label, new_axes, temperature_label, whole_ticks
from ...report.sentences import scale_for


def _time_label(unit: str, label: str = "Time") -> str:
    return f"{label} ({unit})"


def _logarithmic_time(axes: Axes, unit: str) -> None:
    axes.set(xscale="log", xlabel=_time_label(unit))
    axes.xaxis.set_minor_locator(LogLocator(subs="auto"))
    axes.xaxis.set_minor_formatter(NullFormatter())


def unfolded(passage: FirstPassage, unit: str, logarithmic: bool) -> Axes:
    """With either the time or the fraction on a logarithmic axis."""
    axes, survival = new_axes(), passage.survival
    size, unit = (1.0, unit) if logarithmic else scale_for(survival.times[-1], unit)
    first = survival.times[survival.times > 0].min(initial=survival.times[-1] or 1.0) / 2 if logarithmic else 0.0
    times = np.append(first, np.maximum(survival.times, first))
    mean, error = np.append(1, survival.unfolded.mean), np.append(0, survival.unfolded.error)
    axes.fill_between(times / size, mean - error, mean + error, step="post", color=BLUE, alpha=0.25, linewidth=0)
    axes.step(times / size, mean, where="post", color=BLUE, linewidth=1.3, label="Kaplan-Meier")
    if count := len(passage.amplitudes.mean):
        fine = (np.geomspace if logarithmic else np.linspace)(first, times[-1], 300)
        axes.plot(fine / size, passage(fine), "--", color=ORANGE, label=f"{count} exponential{'s' * (count > 1)}")
    axes.set(xlabel=_time_label(unit), ylabel="Fraction that has not arrived")
    if logarithmic:
        _logarithmic_time(axes, unit)
        axes.set_ylim(0, 1.02)
    else:
        axes.set(yscale="log", ylim=(min(0.1, mean[mean > 0].min() / 2), 1.1))
    axes.legend(loc="lower left" if logarithmic else "upper right")
    return axes


def course(found: dict[str, Any], name: str, results: dict[str, Any], fit: Relaxation | None) -> Axes:
    axes, times, values = new_axes(), found["times"][1:], found["courses"][name]
    mean, error = values.mean[1:], np.nan_to_num(values.error[1:])
    axes.fill_between(times, mean - error, mean + error, color=BLUE, alpha=0.25, linewidth=0)
    axes.plot(times, mean, color=BLUE, linewidth=1.3)
    axes.axhline(values.mean[0], color=GREY, linewidth=0.8, linestyle=":", label="start")
    if fit and not fit.remark:
        axes.plot(times, fit(times), "--", color=ORANGE, label="fit")
    _logarithmic_time(axes, results["time_unit"])
    axes.set_ylabel(axis_label(results["observables"][name]["label"], results["observables"][name]["unit"]))
    axes.legend()
    return axes


def pair_in_words(places: Any, results: dict[str, Any]) -> str:
    return "-".join(number_of(place, results["residue_numbers"]) for place in places)


def _bond_ticks(axis: Any, results: dict[str, Any]) -> None:
    bonds = results["hydrogen_bonds"]
    shown = range(0, len(bonds), -(-len(bonds) // 12))
    axis.set_ticks(shown, [pair_in_words(bonds[k], results) for k in shown], fontsize="small")
    axis.set_label_text("Hydrogen bond, CO-NH")


def bond_map(times: np.ndarray, probability: np.ndarray, results: dict[str, Any], arrival: float = np.nan) -> Axes:
    """`probability` has a row for each of `times`, of which the first is the start and is left out."""
    axes, bonds, times = new_axes(), results["hydrogen_bonds"], times[1:]
    edges = np.concatenate([times[:1] / 1.5, np.sqrt(times[1:] * times[:-1]), times[-1:] * 1.03])
    shades = probability[1:].T
    mesh = axes.pcolormesh(edges, np.arange(len(bonds) + 1) - 0.5, shades, vmin=0, vmax=1, rasterized=True)
    axes.figure.colorbar(mesh, label="Probability")
    if arrival > 0:
        axes.axvline(arrival, color=ORANGE, linestyle="--", linewidth=1.2)
    _logarithmic_time(axes, results["time_unit"])
    _bond_ticks(axes.yaxis, results)
    return axes


def bond_order(rank: Estimate, results: dict[str, Any]) -> Axes:
    axes = new_axes()
    axes.errorbar(
        range(len(rank.mean)), rank.mean, np.nan_to_num(rank.error), fmt="o-", color=BLUE, markersize=3.5, lw=1
    )
    axes.set_ylabel("Mean place in the order")
    _bond_ticks(axes.xaxis, results)
    axes.tick_params("x", labelrotation=45)
    return axes


def delays(found: dict[str, Any], unit: str) -> Axes:
    axes, time = new_axes(), found["time"]
    size, unit = scale_for(np.nan_to_num(time.mean).max(), unit)
    axes.errorbar(found["offsets"], time.mean / size, np.nan_to_num(time.error) / size, fmt="o", color=BLUE, ms=3.5)
    axes.set(xlabel="Neighbour, towards the C-terminus", ylabel=_time_label(unit, "Delay"))
    axes.set_ylim(bottom=0)
    whole_ticks(axes)
    return axes


def against_temperature(results: dict[str, Any], values: Any, label: str, bounds: Any = False) -> Axes:
    """`bounds` marks the values that are only lower bounds."""
    axes, temperatures = new_axes(), np.array(results["temperatures"])
    mean, error = np.array(values["mean"], float), np.nan_to_num(np.array(values["error"], float), posinf=0)
    bounds = np.broadcast_to(bounds, mean.shape)
    axes.errorbar(temperatures, np.where(bounds, np.nan, mean), error, fmt="o-", color=BLUE, markersize=3.5, lw=1)
    if bounds.any():
        axes.plot(temperatures[bounds], mean[bounds], "^", color=ORANGE, label="lower bound")
        axes.legend()
    axes.set(xlabel=temperature_label(results), ylabel=label)
    return axes


def unfolded_at_each(results: dict[str, Any]) -> Axes:
    axes, details = new_axes(), results["by_temperature"]
    for found, shade in zip(details, np.linspace(0, 0.9, len(details)), strict=True):
        if passage := found.get("first_passage"):
            later = passage["times"] > 0
            label = f"{found['temperature']:.3g}"
            colour = colormaps["plasma"](shade)
            axes.step(passage["times"][later], passage["unfolded"].mean[later], where="post", color=colour, label=label)
    _logarithmic_time(axes, results["time_unit"])
    axes.set(ylabel="Fraction that has not arrived", ylim=(0, 1.02))
    if len(details) <= 12:
        axes.legend(fontsize="small", title="T", loc="upper left", bbox_to_anchor=(1, 1))
    return axes
