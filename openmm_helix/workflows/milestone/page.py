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
from .state import SPLITTING_STAGES, STAGES

_JAS = (
    "Jas, Hegefeld, Májek, Kuczera & Elber (2012). Experiments and comprehensive simulations of the formation of a "
    "helical turn."
)
_EXACT = "Bello-Rivas & Elber (2015). J. Chem. Phys. 142, 094102."
_SPLITTING = (
    "Villén-Altamirano & Villén-Altamirano (1991). RESTART: a method for accelerating rare event simulations.",
    "Hill (1989). Free Energy Transduction and Biochemical Cycle Kinetics.",
)
_PATTERNS = {"torsion_pattern": "Torsion patterns", "bond_pattern": "Hydrogen-bond patterns"}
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
        "and ~ between; a helical hydrogen bond is 1 if "
        + ("the anchor's structure has it." if results["scheme"] == "splitting" else "most trajectories came with it.")
    )
    panels = [
        panel(
            plots.projection(results, name, label),
            f"Anchors by {title}",
            "where anchors of one value differ in their committor, it is no reaction coordinate; the area of a point "
            "grows with the anchor's share of the foldings",
        )
        for name, title, label in (
            ("radius_of_gyration", "size", "Radius of gyration of the Cα atoms (Å)"),
            ("distance_from_helix", "distance from the helix", "Distance from the first anchor (rad)"),
        )
        if results["folding_time"] and np.isfinite(anchors[name]).any()
    ]
    return Section("Anchors", panels, [Table("", header, rows, note)])


def _patterns(results: dict[str, Any]) -> Section:
    found, tables = results["patterns"], []
    how = "measured along the trajectories" if "helical_pattern" in found else "summed over the anchors that have each"
    panels = [
        panel(plots.patterns(found[k]), title, how) for k, title in _PATTERNS.items() if len(found[k]["labels"]) > 1
    ]
    for kind, title in (("helical_pattern", "Helical sites"), ("bond_pattern", "Hydrogen bonds")):
        if (table := found.get(kind, {})).get("cooperativity") and len(table["labels"]) > 1:
            rows = [
                [table["labels"][k], _number(table["probability"], k), _number(table["cooperativity"], k)]
                for k in np.argsort(-table["probability"].mean)[:_ROWS]
            ]
            note = "The cooperativity is the probability over what it would be if all places were independent."
            tables.append(Table("", [title, "Probability", "Cooperativity"], rows, note))
    return Section("Patterns", panels, tables)


def _torsion_states(results: dict[str, Any]) -> Section:
    network = results["torsion_states"]
    if not network or not network["paths"]:
        return Section("")
    rows = [[_number(path["share"]), " → ".join(each[:24] for each in path["states"])] for path in network["paths"]]
    meaning = (
        "A site is 1 from when it was last helical until it is next broken."
        if results["scheme"] == "splitting"
        else "Each anchor stands for the state that it is nearest to."
    )
    note = (
        f"{meaning} The share of the foldings that go straight from an unfolded state to a folded one is "
        f"{_number(network['direct'])}. Dead ends, which are as likely as a state of the first path but carry under 2% "
        f"of the foldings: {', '.join(network['dead_ends'][:_ROWS]) or 'none'}."
    )
    about = "by their number of helical sites; an area grows with the probability, and dead ends are grey"
    figure = panel(plots.torsion_states(network), "Net flux among the torsion states", about)
    return Section("Torsion states", [figure], [Table("", ["Share", "States"], rows, note)])


def _counts(results: dict[str, Any], durations: np.ndarray) -> Section:
    table, unit = results["milestones"], results["time_unit"]
    if not len(table["origin"]):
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
    note = "The busiest. All are in tables/milestones.csv."
    if not len(durations):
        kept = [0, 4, 5, 6] if results["scheme"] == "splitting" else range(len(header))
        return Section(
            "Milestones", [], [Table("", [header[k] for k in kept], [[row[k] for k in kept] for row in rows], note)]
        )
    panels = [
        panel(
            plots.counts(table),
            "Trajectories from each milestone",
            "further ones went where they cut the error most",
        ),
        panel(plots.durations(durations, results), "Their lengths", "until the next milestone"),
    ]
    return Section("Milestones", panels, [Table("", header, rows, note)])


def _cost(results: dict[str, Any], step: float) -> Section:
    unit, work = results["time_unit"], results["work"]
    stages = SPLITTING_STAGES if results["scheme"] == "splitting" else STAGES
    rows = [
        [stages[name].capitalize(), time_in_words(steps * step, unit)]
        for name, steps in work["steps_by_stage"].items()
        if steps
    ]
    note = ""
    if work["plain_steps"]:
        spent, needed = (time_in_words(float(f"{work[key] * step:.2g}"), unit) for key in ("steps", "plain_steps"))
        note = f"In all {spent}. For the same error, plain dynamics would need about {needed}."
    return Section("Cost", [], [Table("", ["Stage", "Simulated time"], rows, note)] if rows else [])


def _splitting_method(results: dict[str, Any], recipe: dict[str, Any]) -> str:
    every, anchors = (
        time_in_words(results["interval"], results["time_unit"]),
        "the user's frames" if recipe["centres"] else "the first trajectories",
    )
    return (
        f"Kinetics is from two ensembles of trajectories in the space of {len(recipe['native'])} torsions, one leaving "
        "each state. A trajectory that arrived began again where one of the other ensemble had arrived, and a time is "
        "the time spent over the number of arrivals (Hill 1989). On their way trajectories were split, with weights "
        "that keep every mean (Villén-Altamirano & Villén-Altamirano 1991). At least the first quarter of each "
        f"ensemble was left out. States and directional milestones (Jas et al. 2012) were tested every {every}. The "
        f"anchors, from {anchors} and {results['clustering']['radius']:.3g} rad apart, describe the paths and do not "
        "affect the times. "
        "Errors are from leaving out each independent family of trajectories in turn."
    )


def _directional_method(results: dict[str, Any], recipe: dict[str, Any]) -> str:
    made, unit = results["clustering"], results["time_unit"]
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
    return (
        f"Kinetics is by directional milestoning (Jas et al. 2012) in the space of {len(recipe['native'])} torsions. "
        f"Anchors came from {source}, by greedy clustering with a radius of {made['radius']:.3g} rad; "
        f"{made['removed']['unreached']} could not be reached, {made['removed']['fleeting']} were left too quickly, "
        f"and {made['added']} were added later. Δ was {shift}. Crossings were tested every "
        f"{time_in_words(results['interval'], unit)}. {starts}Errors are from resampling the starts, and leave "
        "out any memory of where on a milestone one began."
    )


def render(results: dict[str, Any], settings: dict[str, Any], durations: np.ndarray) -> str:
    """`durations` are those of the forward trajectories."""
    with figures.house_style():
        sections = [_counts(results, durations), _cost(results, settings["clock"]["step"])]
        if results["populations"]:
            sections = [
                Section("Times and populations", [], [_overview(results)]),
                _paths(results),
                _torsion_states(results),
                _patterns(results),
                _states(results),
                *sections,
            ]
    splits, recipe = results["scheme"] == "splitting", settings["recipe"]
    own = (_splitting_method if splits else _directional_method)(results, recipe)
    return pages.render_run(
        __package__,
        results,
        settings,
        [_JAS, *(_SPLITTING if splits else [_EXACT] * recipe["exact"])],
        ending=words.ending(results),
        sections=sections,
        methods=" ".join([settings["description"]["method"], *(each["text"] for each in settings["methods"]), own]),
    )
