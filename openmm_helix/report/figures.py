"""Figures as images that a page can hold. They use no pyplot, so they leave its state alone."""

import base64
import io
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import matplotlib.style
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from matplotlib.ticker import MaxNLocator

from ..analysis.estimate import Estimate
from ..analysis.histograms import free_energy_of
from ..peptide.helix import HELICAL_PHI, HELICAL_PSI
from ..peptide.sequence import number_of

BLUE, ORANGE, GREY = "#1f5fa8", "#d1600f", "#6b7280"
_LARGE = 100_000  # bytes
_MOST_PIXELS = 4e6
_STYLE = {
    "font.size": 10,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": GREY,
    "legend.frameon": False,
    "mathtext.default": "regular",
    "svg.hashsalt": "openmm-helix",
}


@contextmanager
def house_style() -> Iterator[None]:
    with matplotlib.style.context(["default", _STYLE]):
        yield


def new_axes() -> Axes:
    return Figure(figsize=(4.8, 3.3), layout="constrained").add_subplot()


def embed(axes: Axes) -> str:
    """The figure as a data URL: as lines, unless it has so many that pixels take less room."""
    figure, found = axes.get_figure(root=True), {}
    assert figure is not None
    dpi = min(150, int((_MOST_PIXELS / figure.get_size_inches().prod()) ** 0.5))
    for kind, metadata in (("svg+xml", {"Date": None, "Creator": None}), ("png", {"Software": None})):
        figure.savefig(buffer := io.BytesIO(), format=kind[:3], dpi=dpi, metadata=metadata)
        found[kind] = buffer.getvalue()
        if len(found[kind]) < _LARGE:
            break
    kind = min(found, key=lambda kind: len(found[kind]))
    return f"data:image/{kind};base64,{base64.b64encode(found[kind]).decode()}"


def axis_label(label: str, unit: str = "") -> str:
    return re.sub(r"_(\w)", r"$_\1$", f"{label} ({unit})" if unit else label)


def temperature_label(results: dict[str, Any]) -> str:
    return axis_label("Temperature", results["temperature_unit"])


def curve(results: dict[str, Any], name: str) -> Axes:
    """Points where the run sampled; between them the reweighted curve with a band of one error."""
    axes, sampled = new_axes(), results["curves"][name]
    if results["smooth"]:
        fine, smooth = results["smooth"]["temperatures"], results["smooth"]["curves"][name]
        mean, error = _known(smooth)
        axes.fill_between(fine, mean - error, mean + error, color=BLUE, alpha=0.25, linewidth=0)
        axes.plot(fine, mean, color=BLUE, linewidth=1.3)
    axes.errorbar(results["temperatures"], *_known(sampled), fmt="o", color=BLUE, markersize=3.5, linewidth=1)
    if transition := results["transition_temperature"]:
        low, high = transition.mean - transition.error, transition.mean + transition.error
        axes.axvspan(low, high, color=ORANGE, alpha=0.18, linewidth=0)
        axes.axvline(transition.mean, color=ORANGE, linewidth=1, linestyle="--", label="transition")
    if name == "fraction_helix" and results["predicted"]:
        mean, error = _known(results["predicted"][name])
        axes.fill_between(results["temperatures"], mean - error, mean + error, color=GREY, alpha=0.15, linewidth=0)
        axes.plot(results["temperatures"], mean, color=GREY, linestyle=":", label="predict, with its error")
    if (measured := results.get("measured")) and measured["curve"] == name:
        across = np.array(measured["values"]) / results["kelvin_per_unit"]
        axes.plot(across, measured["helicity"], "s", color="black", markersize=2.5, label="measured")
    if axes.get_legend_handles_labels()[0]:
        axes.legend(loc="best")
    observable = results["observables"][name]
    axes.set(xlabel=temperature_label(results), ylabel=axis_label(observable["label"], observable["unit"]))
    if name in ("helicity", "fraction_helix", "native_probability"):
        axes.set_ylim(0, 1.02)
    return axes


def _known(estimate: Estimate) -> tuple[np.ndarray, np.ndarray]:
    return np.where(np.isfinite(estimate.mean), estimate.mean, np.nan), np.nan_to_num(estimate.error, posinf=0)


def chain_map(results: dict[str, Any], name: str) -> Axes:
    """A probability by place in the chain and by temperature."""
    axes, source, observable = new_axes(), results["smooth"] or results, results["observables"][name]
    temperatures, places = source["temperatures"], np.array(observable["index"])
    ends = temperatures[[0, -1]] * ([0.99, 1.01] if len(temperatures) == 1 else 1)
    rows = np.concatenate([ends[:1], (temperatures[1:] + temperatures[:-1]) / 2, ends[1:]])
    columns = np.append(places, places[-1] + 1) - 0.5
    mesh = axes.pcolormesh(columns, rows, source["curves"][name].mean, vmin=0, vmax=1, rasterized=True)
    axes.figure.colorbar(mesh, label=observable["label"])
    axes.set(xlabel=observable["index_label"], ylabel=temperature_label(results))
    residue_ticks(axes, results["residue_numbers"])
    return axes


def whole_ticks(axes: Axes) -> None:
    axes.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1, steps=[1, 2, 5, 10]))


def residue_ticks(axes: Axes, numbers: Sequence[str] | None) -> None:
    """On an axis of places in the chain, shows the `numbers` of the file."""
    whole_ticks(axes)
    axes.xaxis.set_major_formatter(lambda place, _: number_of(round(place), numbers))


def chain_profile(results: dict[str, Any]) -> Axes:
    """Helicity along the chain at up to four of the sampled temperatures."""
    axes, temperatures = new_axes(), results["temperatures"]
    residues = results["observables"]["helicity_by_residue"]["index"]
    mean, error = _known(results["curves"]["helicity_by_residue"])
    rungs = np.unique(np.linspace(0, len(temperatures) - 1, 4).round().astype(int))
    for rung, colour in zip(rungs, (BLUE, "#2a9d8f", ORANGE, "#9b1c31"), strict=False):
        axes.fill_between(residues, mean[rung] - error[rung], mean[rung] + error[rung], color=colour, alpha=0.25, lw=0)
        axes.plot(residues, mean[rung], ".-", color=colour, linewidth=1.3, label=f"T = {temperatures[rung]:.3g}")
    axes.set(xlabel="Residue", ylabel="Helicity", ylim=(0, 1.02))
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=4, fontsize="small", columnspacing=1)
    residue_ticks(axes, results["residue_numbers"])
    return axes


def energy_profile(results: dict[str, Any]) -> Axes:
    axes, profile, unit = new_axes(), results["energy_profile"], results["observables"]["energy"]["unit"]
    mean, error = _known(profile.free_energy)
    axes.fill_between(profile.energies, mean - error, mean + error, color=BLUE, alpha=0.25, linewidth=0)
    axes.plot(profile.energies, mean, ".-", color=BLUE, linewidth=1.3, markersize=3)
    axes.set(xlabel=axis_label("Energy", unit), ylabel=axis_label("Free energy", unit))
    return axes


def ramachandran(probability: np.ndarray, window: Any = None) -> Axes:
    """φ is the first axis. Where no sample fell, the map is blank. `window` has the helical ranges of φ and ψ."""
    axes, ticks = new_axes(), np.arange(-180, 181, 90)
    free_energy = free_energy_of(probability, 1.0).T
    image = axes.imshow(
        free_energy, origin="lower", extent=(-180, 180, -180, 180), vmin=0, vmax=10, interpolation="none"
    )
    axes.figure.colorbar(image, label=axis_label("Free energy", "k_BT"), extend="max")
    phi, psi = window or (HELICAL_PHI, HELICAL_PSI)
    axes.add_patch(Rectangle((phi[0], psi[0]), np.ptp(phi), np.ptp(psi), fill=False, edgecolor=ORANGE))
    axes.set(xlabel="φ (degrees)", ylabel="ψ (degrees)", xticks=ticks, yticks=ticks)
    return axes


def acceptance(results: dict[str, Any]) -> Axes:
    axes, temperatures, sampling = new_axes(), results["temperatures"], results["sampling"]
    between = (temperatures[1:] + temperatures[:-1]) / 2
    axes.plot(between, sampling["acceptance"], "o-", color=BLUE, markersize=3.5, label="changes accepted")
    axes.plot(between, sampling["mbar_overlap"], "s-", color=ORANGE, markersize=3.5, label="MBAR overlap")
    axes.set(xlabel=temperature_label(results), ylabel="Between neighbours", ylim=(0, 1.02))
    axes.legend()
    return axes


def history(edges: np.ndarray, series: np.ndarray, discarded: int, label: str) -> Axes:
    """An observable over the run, one thin line for each independent group of walkers."""
    axes, rounds = new_axes(), (edges[1:] + edges[:-1]) / 2
    axes.axvspan(0, discarded, color=GREY, alpha=0.2, linewidth=0, label="discarded")
    axes.plot(rounds, series[:, :8], color=BLUE, alpha=0.25, linewidth=0.6)
    axes.plot(rounds, series.mean(axis=1), color=BLUE, linewidth=1.3, label="all walkers")
    axes.set(xlabel="Round", ylabel=label, xlim=(0, edges[-1]))
    axes.legend(loc="lower right")
    return axes


def by_walker(series: np.ndarray, sampling: dict[str, Any], label: str, highest: float, lowest: float = 0) -> Axes:
    """A row for each walker, from evenly spaced samples of the shape (rounds, walkers)."""
    axes, extent = new_axes(), (0, sampling["rounds"], -0.5, series.shape[1] - 0.5)
    style: dict[str, Any] = {"cmap": "coolwarm" if lowest else "viridis", "vmin": lowest, "vmax": highest}
    image = axes.imshow(series.T, aspect="auto", origin="lower", extent=extent, interpolation="nearest", **style)
    axes.figure.colorbar(image, label=label)
    axes.axvline(sampling["discarded_rounds"], color="black", linewidth=1, linestyle="--")
    axes.set(xlabel="Round; those left of the line are discarded", ylabel="Walker")
    axes.yaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
    return axes
