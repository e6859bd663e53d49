"""The figures and tables of a structural analysis, from its results as JSON holds them."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes

from ..analysis.estimate import Estimate, with_error
from . import figures
from .chain_picture import chain_pictures
from .pages import Panel, panel
from .sentences import Table

_MOST_ROWS, _PICTURES, _HIGHEST = 12, 4, 8.0


@dataclass(frozen=True)
class Section:
    title: str
    panels: list[Panel] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)


def estimate(found: dict[str, Any]) -> Estimate:
    mean, error = (np.array(found[part], float)[()] for part in ("mean", "error"))
    return Estimate(mean, error)


def number(found: dict[str, Any] | None) -> str:
    return with_error(*vars(estimate(found)).values()) if found else "–"


def axis_name(data: dict[str, Any], name: str) -> str:
    return figures.axis_label(data["observables"][name]["label"], data["observables"][name]["unit"])


def label_residues(axis: Any, labels: list[str]) -> None:
    shown = np.arange(0, len(labels), -(-len(labels) // 20))
    axis.set_ticks(shown, [labels[k] for k in shown], fontsize="small", rotation=90 * (axis.axis_name == "x"))


def _along_chain(data: dict[str, Any], names: dict[str, str], quantity: str) -> Axes:
    axes = figures.new_axes()
    for (name, label), colour in zip(names.items(), (figures.BLUE, figures.GREY, figures.ORANGE), strict=False):
        found = estimate(data["averages"][name])
        places, error = np.arange(len(found.mean)), np.nan_to_num(found.error)
        axes.errorbar(places, found.mean, error, fmt=".-", color=colour, linewidth=1.2, label=label)
    label_residues(axes.xaxis, data["observables"][name]["index"])
    axes.set_ylabel(quantity)
    if len(names) > 1:
        axes.set_ylim(-0.02, 1.02)
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, fontsize="small", columnspacing=1)
    return axes


def secondary_structure(data: dict[str, Any]) -> list[Panel]:
    if "helix_by_residue" not in data["averages"]:
        return []
    names = {"helicity_by_residue": "helicity", "helix_by_residue": "DSSP helix", "sheet_by_residue": "DSSP sheet"}
    caption = (
        "helicity is from φ and ψ, and zero by definition for two residues at each end; DSSP is from hydrogen bonds"
    )
    return [panel(_along_chain(data, names, "Probability"), "Secondary structure", caption)]


def maps(data: dict[str, Any]) -> list[Panel]:
    panels = []
    for each in data["maps"]:
        axes, free_energy = figures.new_axes(), np.array(each["free_energy"], float).T
        edges = [_edges(np.array(each[key])) for key in ("xs", "ys")]
        colours = colormaps["viridis"].resampled(int(2 * _HIGHEST))  # steps of half a kT
        mesh = axes.pcolormesh(*edges, free_energy, cmap=colours, vmin=0, vmax=_HIGHEST, rasterized=True)
        axes.figure.colorbar(mesh, label=figures.axis_label("Free energy", "k_BT"), extend="max")
        axes.set(xlabel=axis_name(data, each["x"]), ylabel=axis_name(data, each["y"]))
        caption = "blank where no frame fell"
        if (each["x"], each["y"]) == ("pc1", "pc2"):
            caption += "; the two hold {:.0%} and {:.0%} of the variance".format(*data["variance_explained"])
        panels.append(panel(axes, "Free-energy map", caption))
    return panels


def _edges(centres: np.ndarray) -> np.ndarray:
    width = centres[1] - centres[0] if len(centres) > 1 else 1.0
    return np.append(centres, centres[-1] + width) - width / 2


def clusters(data: dict[str, Any], pictures: int = _PICTURES) -> Section:
    found = data["clusters"]
    if not found:
        return Section("Clusters")
    traces = [np.array(cluster["trace"]) for cluster in found[:pictures]]
    labels = data["observables"].get("helicity_by_residue", {}).get("index", ())
    panels = [
        each.panel(
            f"Cluster {k + 1}", f"population {number(found[k]['population'])}; from blue at the N-terminus to red"
        )
        for k, each in enumerate(chain_pictures(traces, labels if len(labels) == len(traces[0]) else ()))
    ]
    names = list(found[0]["centre"])
    rows = [[f"`{c['file']}`", number(c["population"]), *(f"{c['centre'][name]:.2f}" for name in names)] for c in found]
    note = f"A cluster is the frames within {data['cluster_cutoff']:g} Å Cα RMSD of its centre, whose values these are."
    return Section(
        "Clusters", panels, [Table("", ["File", "Population", *(_heading(data, n) for n in names)], rows, note)]
    )


def _heading(data: dict[str, Any], name: str) -> str:
    label, unit = (data["observables"][name][key] for key in ("label", "unit"))
    return f"{label} ({unit})" if unit else label


def averages(data: dict[str, Any]) -> Table:
    rows = [
        [_heading(data, name), f"`{name}`", number(data["averages"][name]), meaning["definition"]]
        for name, meaning in data["observables"].items()
        if meaning["index"] is None and not name.startswith("pc")
    ]
    return Table("", ["Measure", "Name", "Mean", "Definition"], rows)


def by_pair(data: dict[str, Any], name: str, quantity: str, largest_first: bool | None = None) -> list[Table]:
    if not data["observables"].get(name, {}).get("index"):
        return []
    meaning, found = data["observables"][name], estimate(data["averages"][name])
    order = (
        np.arange(len(found.mean))
        if largest_first is None
        else np.argsort(found.mean * (1 - 2 * largest_first), kind="stable")
    )
    rows = [[meaning["index"][k], with_error(found.mean[k], found.error[k])] for k in order[: 2 * _MOST_ROWS]]
    more = f" All {len(order)} are in tables/averages.csv." * (len(order) > len(rows))
    return [
        Table(
            "",
            [meaning["label"], quantity],
            rows,
            f"{meaning['definition'][:1].upper()}{meaning['definition'][1:]}.{more}",
        )
    ]


def patterns(data: dict[str, Any]) -> list[Table]:
    return [
        Table(
            data["observables"][name]["label"],
            ["Pattern", "Population", "Cooperativity"],
            [
                [f"`{row['pattern']}`", number(row["population"]), number(row["cooperativity"])]
                for row in rows[:_MOST_ROWS]
            ],
            f"1 is {data['observables'][name]['definition']}, from {data['observables'][name]['index'][0]} on. "
            "Cooperativity is the population over that of independent places (Jas et al. 2012). "
            "More are in tables/patterns.csv.",
        )
        for name, rows in data["patterns"].items()
    ]


def experiments(data: dict[str, Any]) -> Section:
    panels, tables = [], by_pair(data, "chosen_distances", "Distance (Å)")
    if "j_coupling" in data["averages"]:
        axes = _along_chain(data, {"j_coupling": ""}, "³J(HN-Hα) (Hz)")
        panels.append(panel(axes, "Scalar couplings", data["observables"]["j_coupling"]["definition"]))
    if found := data["ellipticity_222"]:
        row = [f"Ellipticity at 222 nm and {found['temperature']:.0f} K", f"{number(found)} deg cm²/dmol"]
        tables.insert(0, Table("", [], [row], "What the helicity implies, by the baselines of Luo & Baldwin (1997)."))
    return Section(
        "What experiments would see", panels, tables + by_pair(data, "proton_distances", "Distance (Å)", False)
    )
