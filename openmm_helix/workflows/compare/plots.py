"""The figures of a comparison. What is not known is NaN, and leaves a gap."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...analysis.estimate import Estimate
from ...report.figures import BLUE, GREY, ORANGE, new_axes

# The reference's, then those of Okabe & Ito, which the colour-blind can tell apart.
COLOURS = ("#374151", "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00")
_MOST_POINTS, _MOST_NAMED = 40, 2
Ticks = Callable[[Axes], None] | None


class Curve(NamedTuple):
    label: str
    colour: str
    across: np.ndarray
    values: Estimate
    mutations: Sequence[dict[str, Any]] = ()
    smooth: bool = False


def shorten(name: str, most: int = 28) -> str:
    return name if len(name) <= most else f"{name[: most - 1]}…"


def _draw(axes: Axes, curve: Curve, colour: str, dots: bool = True) -> Any:
    x, mean, error = np.asarray(curve.across), curve.values.mean, curve.values.error
    mean = np.where(np.isfinite(error), mean, np.nan)
    if curve.smooth:  # thinned, for the size of the page
        kept = np.unique(np.linspace(0, len(x) - 1, _MOST_POINTS if not dots else len(x)).round().astype(int))
        x, mean, error = x[kept], mean[kept], error[kept]
    axes.fill_between(x, mean - error, mean + error, color=colour, alpha=0.2, linewidth=0)
    return axes.plot(x, mean, color=colour, linewidth=1.3, marker="." * (dots and not curve.smooth), markersize=4)[0]


def _mark(axes: Axes, curve: Curve, colour: str, row: int = 0) -> None:
    """Above the curves, a row for each peptide."""
    placed = [each for each in curve.mutations if each["place"] is not None]
    places, height, top = [each["place"] for each in placed], 0.96 - 0.07 * row, axes.get_xaxis_transform()
    axes.plot(places, [height] * len(places), "v", color=colour, markersize=4, transform=top)
    if 0 < len(places) <= _MOST_NAMED:
        axes.vlines(places, 0, height, color=colour, linewidth=0.7, linestyle=":", transform=top)
        side = 1 if np.mean(places) < np.mean(curve.across) else -1  # where there is room
        names, at = ", ".join(shorten(each["name"], 14) for each in placed), (places[-1 if side > 0 else 0], height)
        style: dict[str, Any] = {"ha": "left" if side > 0 else "right", "va": "center", "fontsize": "x-small"}
        axes.annotate(names, at, (5 * side, 0), top, "offset points", color=colour, in_layout=False, **style)


def overlay(curves: list[Curve], across: str, ticks: Ticks, differences: bool = False) -> Axes:
    axes = new_axes()
    lines = [_draw(axes, curve, curve.colour) for curve in curves]
    low, high = (0.0, 1.02)
    if differences:
        axes.axhline(0, color=COLOURS[0], linewidth=0.8)
        low, high = axes.get_ylim()
    marked = [curve for curve in curves if curve.mutations]
    for row, curve in enumerate(marked):
        _mark(axes, curve, curve.colour, row)
    if ticks:
        ticks(axes)
    quantity = "Change in helicity" if differences else "Helicity"
    axes.set(xlabel=across, ylabel=quantity, ylim=(low, low + (high - low) / (1 - 0.07 * len(marked))))
    if not differences:
        axes.set_yticks(np.linspace(0, 1, 6))
    labels = [curve.label for curve in curves]
    axes.figure.legend(lines, labels, loc="outside upper center", ncols=2, fontsize="small", columnspacing=1)
    return axes


def grid(curves: list[Curve], across: str, ticks: Ticks) -> Axes:
    """A small plot for each of many peptides, over the first. Its margins are fixed, since a layout would take long."""
    reference, *others = curves
    columns = 3 if len(others) <= 9 else 5
    rows = -(-len(others) // columns)
    height = rows * (2.2 if columns == 3 else 1.6) + 0.55
    figure = Figure(figsize=(9.9, height))
    margins = {"left": 0.065, "right": 0.99, "bottom": 0.55 / height, "top": 1 - 0.25 / height}
    cells = figure.add_gridspec(rows, columns, wspace=0.1, hspace=0.42, **margins)
    places = [each["place"] for curve in curves for each in curve.mutations if each["place"] is not None]
    reach = np.concatenate([places, *(curve.across for curve in curves)])
    for number, curve in enumerate(others):
        axes = figure.add_subplot(cells[number])
        _draw(axes, reference, GREY, dots=False)
        _draw(axes, curve, BLUE, dots=False)
        _mark(axes, curve, ORANGE)
        axes.set_title(curve.label, fontsize="small", loc="left", y=1, pad=3)
        axes.set(ylim=(0, 1.15), yticks=[0, 0.5, 1])
        axes.set_xlim(reach.min() - 0.03 * np.ptp(reach), reach.max() + 0.03 * np.ptp(reach))
        if ticks:
            ticks(axes)
        axes.locator_params(axis="x", nbins=5)
        axes.tick_params(labelleft=number % columns == 0, labelsize="small")
    figure.supxlabel(across, fontsize="medium", y=0.03 / height)
    figure.supylabel("Helicity", fontsize="medium", x=0.005)
    return axes


def forest(labels: list[str], differences: list[Estimate | str], real: list[bool], quantity: str) -> Axes:
    """A row for each peptide, with its difference or the reason why it has none."""
    axes = Figure(figsize=(4.8, 0.9 + 0.19 * max(3, len(labels))), layout="constrained").add_subplot()
    axes.axvline(0, color=COLOURS[0], linewidth=0.8)
    for row, (each, is_real) in enumerate(zip(differences, real, strict=True)):
        if isinstance(each, str):
            style: dict[str, Any] = {"fontsize": "small", "color": GREY, "bbox": {"fc": "white", "lw": 0, "pad": 0}}
            axes.text(0.5, row, each, ha="center", va="center", transform=axes.get_yaxis_transform(), **style)
        else:
            face = BLUE if is_real else "white"
            axes.errorbar(each.mean, row, xerr=each.error, fmt="o", color=BLUE, mfc=face, markersize=4.5, linewidth=1)
    axes.set_yticks(range(len(labels)), labels, fontsize="small")
    axes.grid(axis="y", color="#e5e7eb", linewidth=0.6)
    axes.locator_params(axis="x", nbins=5)
    axes.tick_params(axis="x", top=len(labels) > 20, labeltop=len(labels) > 20)
    axes.set(xlabel=quantity, ylim=(len(labels) - 0.4, -0.6), axisbelow=True)
    return axes
