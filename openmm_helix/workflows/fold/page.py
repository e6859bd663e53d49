"""The page of a `fold`."""

from collections.abc import Collection
from typing import Any

import numpy as np

from ...analysis.estimate import Estimate, with_error
from ...analysis.kinetics.passages import Kinetics
from ...report import figures, pages
from ...report.chain_picture import draw_chains
from ...report.pages import Panel, panel
from ...report.sentences import temperature_in_words, time_in_words
from ...report.structure_sections import Section, Table
from ...sampling.passage.time_series import BONDS, LASTING
from ..common.observables import own_meanings
from . import plots
from . import sentences as words

_REFERENCES = ("Kaplan & Meier (1958). J. Am. Stat. Assoc. 53, 457.", "Schwarz (1978). Ann. Stat. 6, 461.")
_MOST_COURSES = 6


def _each(values: Estimate) -> list[Estimate]:
    return [Estimate(float(mean), float(error)) for mean, error in zip(values.mean, values.error, strict=True)]


def _number(value: Estimate) -> str:
    return with_error(value.mean, value.error)


def _phases(fit: dict[str, Any], unit: str) -> list[str]:
    """Two cells: the times, and the amplitudes."""
    times = "; ".join(time_in_words(each, unit) for each in _each(fit["time_constants"]))
    return [times or "–", "; ".join(map(_number, _each(fit["amplitudes"]))) or "–"]


def _times_table(results: dict[str, Any]) -> Table:
    unit = results["time_unit"]
    rows = [
        [
            f"{found['temperature']:.4g}",
            f"{found['arrived']} of {len(found['trajectories'])}",
            words.folding_time(passage, unit),
            words.interval(passage, unit),
            *_phases(passage, unit),
            f"{100 * passage['missed_share']:.2g}%",
        ]
        for found in results["by_temperature"]
        if (passage := found.get("first_passage"))
    ]
    header = [f"T ({results['temperature_unit']})", "Arrived", "Mean time τ_F", "95% interval", "Phases", "Amplitudes"]
    header.append("Could be missed")
    note = (
        "The first phase is the fast one, and its amplitude is the partition factor Φ. “More than” marks a lower "
        "bound. A slow phase with the last column's amplitude is absent from one run in 20, and would lengthen τ_F."
    )
    return Table("", header, rows, note)


def _over_temperature(results: dict[str, Any]) -> list[Panel]:
    panels, unit = [], results["time_unit"]
    if time := results["folding_time"]:
        axes = plots.against_temperature(results, time, f"Mean time ({unit})", time["lower_bound"])
        if np.nanmax(time["mean"]) > 0:
            axes.set_yscale("log", nonpositive="mask")
        panels.append(panel(axes, "Folding time τ_F", f"the mean time to reach {results['target']}"))
        panels.append(panel(plots.unfolded_at_each(results), "Unfolded fraction", "at each temperature"))
    if share := results["partition_factor"]:
        axes = plots.against_temperature(results, vars(share), "Φ")
        axes.set_ylim(0, 1.05)
        panels.append(panel(axes, "Partition factor Φ", "the share of the fastest phase; 1 where one phase is enough"))
    if time := results["relaxation_time"]:
        axes = plots.against_temperature(results, vars(time), f"Relaxation time ({unit})")
        panels.append(panel(axes, "Relaxation time", "the slowest, of the observable that the table below names first"))
    return panels


def _relaxation_table(results: dict[str, Any]) -> Table:
    rows = []
    for found in results["by_temperature"]:
        fits = found.get("relaxation", {})
        for name in sorted(fits, key=lambda name: name != found["relaxing"]):
            fit = fits[name]
            cells = [*_phases(fit, results["time_unit"]), _number(fit["final"]), f"{fit['reduced_chi2']:.1f}"]
            label = results["observables"][name]["label"]
            rows.append(
                [f"{found['temperature']:.4g}", label, *([fit["remark"], "", "", ""] if fit["remark"] else cells)]
            )
    header = [f"T ({results['temperature_unit']})", "Observable", "Times", "Amplitudes", "Final value", "χ²/dof"]
    return Table("", header, rows, "Successive times are correlated, so χ²/dof scatters widely about 1.")


def _courses(results: dict[str, Any], found: dict[str, Any], kinetics: Kinetics, own: Collection[str]) -> list[Panel]:
    held = "" if results["fixed_time"] else "; a trajectory that has arrived keeps its last value"
    return [
        panel(
            plots.course(found, name, results, kinetics.relaxations.get(name)),
            results["observables"][name]["label"],
            f"{results['observables'][name]['definition']}; " * (name in own) + f"the mean over the trajectories{held}",
        )
        for place, name in enumerate(results["observables"])
        if (place < _MOST_COURSES or name in own)
        and len(found["times"]) > 2
        and np.ptp(found["courses"][name].mean) > 0
    ]


def _examples(results: dict[str, Any], kinetics: Kinetics) -> list[Panel]:
    """The trajectories a quarter and nineteen twentieths of the way from the fastest to the slowest."""
    found, panels = kinetics.trajectories, []
    order = np.argsort(found.observed, kind="stable")
    chosen = {order[len(order) // 4]: "A fast", order[len(order) * 19 // 20]: "A slow"} if found.arrived.any() else {}
    series = found.series(BONDS)
    for place, kind in chosen.items():
        length = np.isfinite(series[place, :, 0]).sum()
        if length > 2:
            axes = plots.bond_map(found.times[:length], series[place, :length], results, found.passage_times[place])
            fate = "arrived (dashed) after" if found.arrived[place] else "had not arrived after"
            time = time_in_words(found.observed[place], results["time_unit"])
            panels.append(
                panel(axes, f"{kind} trajectory", f"number {found.logs['trajectory'][place]}, which {fate} {time}")
            )
    return panels


def _bond_panels(results: dict[str, Any], found: dict[str, Any], kinetics: Kinetics, rule: str) -> list[Panel]:
    if not (bonds := found["bonds"]) or len(found["times"]) <= 2:
        return []
    axes = plots.bond_map(found["times"], bonds["probability"].mean, results)
    panels = [panel(axes, "Each bond over time", f"the mean over the trajectories; a bond is formed {rule}")]
    if bonds["order"]:
        axes = plots.bond_order(bonds["order"]["rank"], results)
        caption = f"1 is the first to be seen in {LASTING} observations in a row, in the trajectories that arrived"
        panels.append(panel(axes, "Order of formation", caption))
    panels += _examples(results, kinetics)
    if bonds["delays"] and bonds["delays"]["events"].any():
        caption = "the time from the forming of a bond to that of a missing neighbour (Smith & Hall 2001, Fig. 14)"
        panels.append(panel(plots.delays(bonds["delays"], results["time_unit"]), "Local cooperativity", caption))
    return panels


def _traps(
    results: dict[str, Any], found: dict[str, Any], kinetics: Kinetics, legend: dict[str, Any], where: str
) -> Section:
    if not (traps := found["traps"]):
        return Section("")
    columns = traps["contacts"], traps["native"], _each(traps["while_trapped"]), _each(traps["in_fast_folders"])
    rows = [
        [plots.pair_in_words(pair, results), "native" if native else "not native", _number(slow), _number(fast)]
        for pair, native, slow, fast in zip(*columns, strict=True)
    ]
    note = (
        f"{len(traps['trajectories'])} trajectories are more likely of a slow phase than of the fast one. "
        + (
            "Listed is the share of their time before arrival for which they held"
            if rows
            else "They share no excess of"
        )
        + f" a contact: two Cα atoms within {10 * legend['contact_nm']:.2g} Å."
    )
    logs = kinetics.trajectories.logs[kinetics.trapped & ~kinetics.trajectories.arrived][:2]
    pictures = draw_chains(list(logs["frame"][:, legend["trace_atoms"]])) if len(logs) and rows else []
    panels = [
        panel(
            axes, f"Trajectory {number}", "where it was when cut off, from the first residue (blue) to the last (red)"
        )
        for axes, number in zip(pictures, logs["trajectory"], strict=False)
    ]
    header = ["Residues", "Contact", "Trapped", "Fast"] if rows else []
    return Section(f"Traps{where}", panels, [Table("", header, rows, note)])


def _methods(results: dict[str, Any], settings: dict[str, Any], every_step: bool) -> str:
    unit, step = results["time_unit"], settings["clock"]["step"]
    text = f"{results['work']['trajectories']} independent trajectories started from {words.origin(results)}"
    if settling := settings["settling"]:
        length = time_in_words(settling * step, unit)
        if results["start_temperature"] is None:
            text += f", after the solvent had settled around each for {length}"
        else:
            text += f", which each had {length} to reach from a {results['start']}"
    text += f". They were observed every {time_in_words(results['interval'], unit)}"
    text += f" for {'' if results['fixed_time'] else 'up to '}{time_in_words(results['limit'], unit)}. "
    if results["target"]:
        text += (
            f"The target, {results['target']}, was tested at every {'step' if every_step else 'observation'}. "
            "The unfolded "
            "fraction is the estimate of Kaplan & Meier (1958). Exponentials were fitted by maximum likelihood with "
            "unfinished trajectories censored, and their number has the lowest BIC (Schwarz 1978). Errors are from "
            "resampling the trajectories. "
        )
    if results["fixed_time"]:
        text += (
            "Means were fitted by weighted least squares. Each of up to two exponentials was kept if the ensemble's "
            "own noise would lower χ² as much less than once in a hundred times."
        )
    return " ".join([settings["description"]["method"], *(method["text"] for method in settings["methods"]), text])


def render(results: dict[str, Any], settings: dict[str, Any], analysed: list[Kinetics]) -> str:
    """Of several temperatures, the coldest that has trajectories is shown in full."""
    found, kinetics = next(pair for pair in zip(results["by_temperature"], analysed, strict=True) if "times" in pair[0])
    several, unit = len(analysed) > 1, results["time_unit"]
    where = f" at {temperature_in_words(found['temperature'], results)}" * several
    with figures.house_style():
        panels = _over_temperature(results) if several else []
        if kinetics.passage and not several:
            panels = [
                panel(plots.unfolded(kinetics.passage, unit, logarithmic), "Unfolded fraction", caption)
                for logarithmic, caption in (
                    (True, f"the trajectories that have not yet met {results['target']}"),
                    (False, "the same, where each exponential is a straight line"),
                )
            ]
        tables = [table for table in (_relaxation_table(results), _times_table(results)) if table.rows]
        passages = Section("Times", panels, tables)
        courses = Section(f"After the jump{where}", _courses(results, found, kinetics, own_meanings(settings)))
        sections = [
            passages,
            *([courses] * results["fixed_time"]),
            Section(f"Hydrogen bonds{where}", _bond_panels(results, found, kinetics, settings["legend"]["bond_rule"])),
            _traps(results, found, kinetics, settings["legend"], where),
            *([courses] * (not results["fixed_time"])),
        ]
    return pages.render_run(
        __package__,
        results,
        settings,
        _REFERENCES * bool(results["target"]),
        ending=words.ending(results),
        sections=sections,
        methods=_methods(results, settings, kinetics.trajectories.schedule.every_step),
    )
