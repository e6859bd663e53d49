"""The page of an `analyze`, from its results as JSON holds them."""

from typing import Any

import numpy as np

from ...report import figures, pages
from ...report import structure_sections as parts
from ...report.pages import Panel, panel
from ...report.sentences import short_name
from ...report.structure_sections import Section, Table, number
from ..common.own_results import own_panels

_IN_TIME = ("helicity", "rmsd", "radius_of_gyration", "native_hydrogen_bonds", "clustered", "largest_sheet")


def answer(data: dict[str, Any]) -> str:
    frames = f"{data['frames']:,} frame{'s' * (data['frames'] > 1)}"
    if data.get("time_unit") == "ns":
        frames += f" ({data['frames'] * data['frame_time']:.4g} ns)"
    elif "time_unit" not in data:
        frames += f" reweighted to T = {data['temperature']:.4g}{' K' * (data['temperature_unit'] == 'K')}"
    found = data["averages"]
    clauses = [f"a helicity of {number(found['helicity'])}"] if "helicity" in found else []
    if "native_contacts" in found:
        clauses.append(f"{number(found['native_contacts'])} of its native contacts")
    clauses.append(f"a radius of gyration of {number(found['radius_of_gyration'])} Å")
    if "in_sheets" in found:
        clauses.append(
            f"{number(found['clustered'])} of the chains in clusters and {number(found['in_sheets'])} in sheets"
        )
    listed = " and ".join(filter(None, (", ".join(clauses[:-1]), clauses[-1])))
    return f"Over {frames}, {short_name(data)} has {listed}."


def _history(data: dict[str, Any]) -> list[Panel]:
    history, clock, panels = data["history"], f"Time ({data['time_unit']})", []
    edges, labels = np.array(history["edges"]), data["observables"]["helicity_by_residue"]["index"]
    axes, rows = figures.new_axes(), np.arange(len(labels) + 1) - 0.5
    mesh = axes.pcolormesh(edges, rows, np.transpose(history["helicity_by_residue"]), vmin=0, vmax=1, rasterized=True)
    axes.figure.colorbar(mesh, label="Helicity")
    parts.label_residues(axes.yaxis, labels)
    axes.set_xlabel(clock)
    panels.append(panel(axes, "Helicity by residue and time", ""))
    shown = [*_IN_TIME, *data.get("own_observables", ())]
    for name in (name for name in history if name in shown or name.startswith("distance_")):
        axes = figures.new_axes()
        axes.stairs(history[name], edges, baseline=None, color=figures.BLUE)
        axes.set(xlabel=clock, ylabel=parts.axis_name(data, name))
        panels.append(
            panel(
                axes,
                data["observables"][name]["label"],
                f"means over {len(edges) - 1} stretches of the run" * (len(edges) <= data["frames"]),
            )
        )
    return panels


def _times(data: dict[str, Any]) -> list[Table]:
    unit, tables = data["time_unit"], []
    if found := data["transitions"]:
        rows = [
            [kind.title(), str(found.get(f"{kind}_events", "")), number(found[f"{kind}_time"])]
            for kind in ("folding", "unfolding", "relaxation")
        ]
        note = (
            f"The states are `{found['observable']}` at or beyond {found['unfolded']:g} (unfolded) and "
            f"{found['folded']:g} (folded). A frame between them belongs to the one last visited."
        )
        tables.append(Table("", ["", "Events", f"Time ({unit})"], rows, note))
    rows = [
        [data["observables"][name]["label"], *map(number, times.values())]
        for name, times in data["correlation"].items()
        if times["correlation_time"]
    ]
    note = "The integral of the autocorrelation function, and the exponential that fits it from 0.6 down to 0.1."
    header = ["Measure", f"Correlation time ({unit})", f"Relaxation time ({unit})"]
    return tables + [Table("", header, rows, note)] * bool(rows)


def render(data: dict[str, Any], settings: dict[str, Any]) -> str:
    in_time = "history" in data and data["frames"] > 1
    with figures.house_style():
        backbone = parts.secondary_structure(data)
        if data["ramachandran"]:
            image = figures.ramachandran(np.array(data["ramachandran"]))
            backbone.append(panel(image, "Ramachandran map", "of all residues; the box counts as helical"))
        bonds = parts.by_pair(data, "native_hydrogen_bonds_by_pair", "Probability")
        chains = parts.by_pair(data, "helicity_by_chain", "Helicity")
        chains += parts.by_pair(data, "radius_of_gyration_by_chain", "Radius of gyration (Å)")
        sections = [
            Section("Backbone", backbone),
            Section("Averages", [], [parts.averages(data)]),
            Section("Your observables", own_panels(data["over_temperature"]) if "over_temperature" in data else []),
            Section("Chains", [], chains),
            Section("In time", _history(data), _times(data)) if in_time else Section(""),
            Section("Landscapes", parts.maps(data)),
            parts.clusters(data),
            Section("Bonds", [], bonds + parts.by_pair(data, "salt_bridges_by_pair", "Probability", True)),
            Section("Patterns", [], parts.patterns(data)),
            parts.experiments(data),
        ]
    return pages.render(__package__, results=data, settings=settings, name=short_name(data), sections=sections)
