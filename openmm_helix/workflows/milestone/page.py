"""The page of a `milestone`."""

from typing import Any

import numpy as np

from ...analysis.estimate import Estimate
from ...report import figures, pages
from ...report.pages import panel
from ...report.sentences import time_in_words
from ...report.structure_sections import Section, Table
from . import plots
from . import sentences as words

_JAS = (
    "Jas, Hegefeld, Májek, Kuczera & Elber (2012). Experiments and comprehensive simulations of the formation of a "
    "helical turn."
)
_EXACT = "Bello-Rivas & Elber (2015). J. Chem. Phys. 142, 094102."
_ROWS = 12


def _number(values: Estimate | None, place: Any = ()) -> str:
    """Probabilities span many powers of ten."""
    mean, error = (np.asarray(part)[place] for part in vars(values).values()) if values else (np.nan, np.nan)
    if not np.isfinite(mean):
        return "–"
    if not mean or not error > 1e-9 * abs(mean):
        return f"{mean:.3g}"
    power = int(np.floor(np.log10(abs(mean)))) if abs(mean) < 1e-3 else 0
    digits = min(4, max(0, power - int(np.floor(np.log10(error / 3)))))
    text = f"{mean / 10**power:.{digits}f} ± {max(error / 10**power, 10**-digits):.{digits}f}"
    return f"({text})e{power}" if power else text


def _time(values: Estimate | None, place: int, unit: str) -> str:
    known = values and np.isfinite(values.mean[place])
    return time_in_words(Estimate(values.mean[place], values.error[place]), unit) if values and known else "–"


def _overview(results: dict[str, Any]) -> Table:
    times = {"folding_time": "Folding time", "unfolding_time": "Unfolding time", "relaxation_time": "Relaxation time"}
    shares = {"folded": "Time spent folded", "unfolded": "Time spent unfolded", "helical": "Share of helical sites"}
    rows = [[label, time_in_words(results[key], results["time_unit"])] for key, label in times.items() if results[key]]
    rows += [[label, _number(results["populations"][key])] for key, label in shares.items()]
    note = (
        "Each time runs from a first arrival in one state to the next in the other. Their rates add to the relaxation."
    )
    return Table("", [], rows, note)


def _paths(results: dict[str, Any]) -> Section:
    if not results["paths"]:
        return Section("")
    patterns = results["anchors"]["torsion_pattern"]
    rows = [
        [
            _number(path["share"]),
            " → ".join(f"{a} ({patterns[a][:24]})" for a in path["anchors"]),
            "{} → {}".format(*path["bottleneck"]),
        ]
        for path in results["paths"]
    ]
    panels = [
        panel(
            plots.network(results),
            "Net flux of folding",
            "the busiest anchors, each with its number and torsion pattern; an arrow is as wide as its flux, "
            "and the first MaxFlux path is orange",
        ),
        panel(
            plots.landscape(results),
            "All anchors",
            "the free energy of each cell against its probability of folding before unfolding",
        ),
    ]
    note = "Each path has the strongest weakest link of what the paths above it leave."
    return Section("Paths", panels, [Table("", ["Share", "Anchors", "Bottleneck"], rows, note)])


def _states(results: dict[str, Any]) -> Section:
    anchors, unit = results["anchors"], results["time_unit"]
    on_paths = [a for path in results["paths"][:2] for a in path["anchors"]]
    likely = np.argsort(-anchors["probability"].mean)[: min(_ROWS, np.count_nonzero(anchors["probability"].mean))]
    rows = [
        [str(a), anchors["torsion_pattern"][a], anchors["bond_pattern"][a] or "–"]
        + [_number(anchors[name], a) for name in ("probability", "free_energy", "committor")]
        + [_time(anchors["to_folded"], a, unit)]
        for a in dict.fromkeys([*likely, *on_paths])
    ]
    header = ["Anchor", "Torsions", "Bonds", "Probability", "F/kT", "Committor", "Time to fold"]
    note = (
        "The likeliest anchors, and those on the first paths. From the N-terminus, a site is 1 if helical, 0 if broken "
        "and ~ between; a helical hydrogen bond is 1 if most trajectories entered the cell with it."
    )
    panels = [
        panel(plots.patterns(found), title, "summed over the anchors that have each")
        for kind, title in (("torsion_pattern", "Torsion patterns"), ("bond_pattern", "Hydrogen-bond patterns"))
        if len((found := results["patterns"][kind])["labels"]) > 1
    ]
    return Section("States", panels, [Table("", header, rows, note)])


def _counts(results: dict[str, Any], durations: np.ndarray) -> Section:
    table, unit = results["milestones"], results["time_unit"]
    if not len(durations):
        return Section("")
    weight = table.get("net_flux") or table.get("flux")
    busiest = np.argsort(-np.nan_to_num(weight.mean) if weight else -table["trajectories"])[:_ROWS]
    rows = [
        [f"{table['origin'][m]} → {table['destination'][m]}"]
        + [f"{table[name][m]:,}" for name in ("trajectories", "sampled", "unfinished", "arrivals")]
        + [_time(table.get("lifetime"), m, unit), _number(table.get("net_flux"), m)]
        for m in busiest
    ]
    header = ["Milestone", "Trajectories", "From sampled points", "Unfinished", "Arrivals", "Lifetime", "Net flux"]
    panels = [
        panel(
            plots.counts(table),
            "Trajectories from each milestone",
            "further ones went where they cut the error most",
        ),
        panel(plots.durations(durations, results), "Their lengths", "until the next milestone"),
    ]
    return Section("Milestones", panels, [Table("", header, rows, "The busiest. All are in tables/milestones.csv.")])


def _cost(results: dict[str, Any], step: float) -> Section:
    unit, work = results["time_unit"], results["work"]
    rows = [
        [words.STAGES[name].capitalize(), time_in_words(steps * step, unit)]
        for name, steps in work["steps_by_stage"].items()
        if steps
    ]
    note = ""
    if results["folding_time"]:
        times = results["folding_time"], results["unfolding_time"]
        plain = sum(each.mean for each in times) / max(each.error / each.mean for each in times) ** 2
        spent, needed = (time_in_words(float(f"{each:.2g}"), unit) for each in (work["steps"] * step, plain))
        note = f"In all {spent}. For the same error, plain dynamics would need about {needed}."
    return Section("Cost", [], [Table("", ["Stage", "Simulated time"], rows, note)] if rows else [])


def _methods(results: dict[str, Any], settings: dict[str, Any]) -> str:
    recipe, made, unit = settings["recipe"], results["clustering"], results["time_unit"]
    source = "the user's frames"
    if not recipe["centres"]:
        source = (
            f"an exploration at temperatures up to {made['exploration'].get('temperature', recipe['temperature']):.3g}"
        )
    shift = "the distance to the nearest anchor" if recipe["shift"] is None else f"at most {recipe['shift']:g} rad"
    starts = (
        "Points were sampled on each milestone under a restraint, and kept if a backward trajectory showed them to "
        "be first hits. Where four in a row failed, the end of an earlier trajectory stood in. "
    )
    if recipe["exact"]:
        starts += (
            "After that first round, trajectories began where earlier ones had ended, drawn by their flux and with a "
            "memory of the last state (Bello-Rivas & Elber 2015). The first half from each milestone was left out. "
        )
    text = (
        f"Kinetics is by directional milestoning (Jas et al. 2012) in the space of {len(recipe['native'])} torsions. "
        f"Anchors came from {source}, by greedy clustering with a radius of {made['radius']:.3g} rad; "
        f"{made['removed']['unreached']} could not be reached, {made['removed']['fleeting']} were left too quickly, "
        f"and {made['added']} were added later. Δ was {shift}. Crossings were tested every "
        f"{time_in_words(results['interval'], unit)}. {starts}Errors are from resampling the starts, and leave "
        "out any memory of where on a milestone one began."
    )
    return " ".join([settings["description"]["method"], *(method["text"] for method in settings["methods"]), text])


def render(results: dict[str, Any], settings: dict[str, Any], durations: np.ndarray) -> str:
    """`durations` are those of the forward trajectories."""
    with figures.house_style():
        sections = [_counts(results, durations), _cost(results, settings["clock"]["step"])]
        if results["populations"]:
            sections = [
                Section("Times and populations", [], [_overview(results)]),
                _paths(results),
                _states(results),
                *sections,
            ]
    return pages.render_run(
        __package__,
        results,
        settings,
        [_JAS, *[_EXACT] * settings["recipe"]["exact"]],
        ending=words.ending(results),
        sections=sections,
        methods=_methods(results, settings),
    )
