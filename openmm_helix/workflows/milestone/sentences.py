"""The results of a `milestone` in words, for the terminal and the page alike."""

from pathlib import Path
from typing import Any

import numpy as np

from ...report.sentences import short_name, temperature_in_words, time_in_words, why_it_ended
from .state import NEGLIGIBLE, STAGES

_DOUBTS = {
    "few_families": "few of the trajectories have had a share in the {}s",
    "drifting": "the earlier and later trajectories of {} differ",
    "unmixed": "the trajectories of {} have each kept to conformations of their own",
    "slow_passages": "one {} has lasted half the run, so there may be a slow phase",
}


def states_in_words(plan: dict[str, Any]) -> str:
    recipe = plan["recipe"]
    sites, kind = len(recipe["native"]) // recipe["per_site"], "residue" if recipe["per_site"] > 1 else "torsion"

    def some(count: int) -> str:
        return (
            f"the {kind}"
            if sites == 1
            else f"all {sites} {kind}s"
            if count == sites
            else f"at least {count} of {sites} {kind}s"
        )

    return (
        f"Folded is {some(recipe['folded'])} within 30° of the first anchor, "
        f"and unfolded is {some(recipe['unfolded'])} over 100° from it."
    )


def _splits(results: dict[str, Any]) -> bool:
    return results.get("scheme") == "splitting"


def answer(results: dict[str, Any]) -> str:
    """The result in one sentence."""
    name, where = short_name(results), temperature_in_words(results["temperatures"][0], results)
    if not results["folding_time"]:
        return f"The folding time of {name} at {where} is not known yet."
    folding, unfolding = (
        time_in_words(results[key], results["time_unit"]) for key in ("folding_time", "unfolding_time")
    )
    anchors, milestones = len(results["anchors"]["shift"]), int(np.sum(results["milestones"]["connected"]))
    how = "splitting trajectories across " * _splits(results)
    return (
        f"{'' if results['converged'] else 'Not converged, so provisional: '}{name} folds in {folding} and unfolds in "
        f"{unfolding} at {where}, by {how}{milestones:,} milestones between {anchors} anchors."
    )


def ending(results: dict[str, Any]) -> str:
    work = results["work"]
    kind = "crossings of milestones" if _splits(results) else "forward trajectories"
    done = f"{work['trajectories']:,} {kind} and {work['steps']:,} steps"
    return why_it_ended(
        results, done, stalled="more trajectories did not join the two states", no_milestones="it found no milestone"
    )


def _listed(anchors: np.ndarray) -> str:
    return f"anchor{'s' * (len(anchors) > 1)} {', '.join(map(str, anchors[:6]))}{', …' * (len(anchors) > 6)}"


def _no_time(results: dict[str, Any], more: str) -> str:
    if results["ended_by"] == "no_milestones":
        if len(results["anchors"]["shift"]) < 2:
            return "Only one anchor is left. Start a new run with a smaller --radius, or with --anchors-from."
        return "No trajectory left its anchor. Resume with a longer --limit, or start again with a smaller --radius."
    if not results["work"]["counted"]:
        stage = STAGES[results["stage"]]
        return f"No forward trajectory is done yet: the run has got as far as {stage}. Go on with {more}."
    populations = results["populations"] or {}
    unseen = [name for name in ("folded", "unfolded") if populations and not populations[name].mean]
    cause = f"none of them reaches the {' or the '.join(unseen)} state" if unseen else "they do not lead both ways"
    return (
        f"The network is disconnected: the milestones do not join the two states, since {cause}. Go on with {more}. "
        "If that does not help, start a new run with a smaller --radius, with anchors from a trajectory that visits "
        "both states, or with a lower --folded or --unfolded."
    )


def _splitting_warnings(results: dict[str, Any], folder: Path) -> list[str]:
    more = f"Go on with `openmm-helix resume {folder} --precision {results['precision']:g}`."
    if not results["folding_time"]:
        return [
            f"Too few trajectories have passed between the states to give a time. {more} If none does, the states may "
            "be too far apart, or be parted by something that the torsions do not show: lower --folded or --unfolded."
        ]
    error = max(results[key].error / results[key].mean for key in ("folding_time", "unfolding_time"))
    reasons = [f"the error of its times is {error:.0%}"] * bool(error > results["precision"])
    reasons += [_DOUBTS[doubt].format(name) for name, doubt in results["doubts"].items()]
    small = " Until then its errors may be too small." * bool(results["doubts"])
    return [f"The run has not converged: {'; '.join(reasons)}. {more}{small}"] * bool(reasons)


def warnings(results: dict[str, Any], folder: Path) -> list[str]:
    """What is wrong with the run, each with its remedy."""
    if _splits(results):
        return _splitting_warnings(results, folder)
    resume, table, flaws, found = f"openmm-helix resume {folder}", results["milestones"], results["flaws"] or {}, []
    more = f"`{resume} --trajectories {max(1000, 2 * results['work']['trajectories'])}`"
    if not results["folding_time"]:
        found.append(_no_time(results, more))
    elif not results["converged"]:
        error = max(results[key].error / results[key].mean for key in ("folding_time", "unfolding_time"))
        if error > results["precision"] or flaws["unfinished"] <= NEGLIGIBLE:
            found.append(
                f"The run has not converged: after {results['work']['rounds']} round(s) the error of its times is "
                f"{error:.0%}. Go on with `{resume} --precision {results['precision']:g}`."
            )
    if unfinished := int(table["unfinished"].sum()):
        cells, longer = np.unique(table["destination"][table["unfinished"] > 0]), 4 * results["limit"]
        found.append(
            f"{unfinished:,} trajectories at {_listed(cells)} met the limit before a milestone. Their time counts, "
            "as if they had no memory of it. "
            f"Take them further with `{resume} --limit {longer:g}{results['time_unit']}`."
        )
    if (share := flaws.get("lost", 0) + flaws.get("unsampled", 0)) > NEGLIGIBLE and results["folding_time"]:
        found.append(
            f"{share:.0%} of the flux goes to milestones that have no trajectories yet, or from which none came back. "
            f"Go on with {more}."
        )
    outside = np.setdiff1d(np.arange(len(results["anchors"]["shift"])), table["destination"][table["connected"]])
    if len(outside) and results["folding_time"]:
        found.append(
            f"No trajectories lead both to and from {_listed(outside)} ({len(outside)} in all), so the results leave "
            "them out. That is right if they are rare; more trajectories would tell."
        )
    if results["folding_time"]:
        found.append(
            "Directional milestoning has errors of its own from the choice of anchors, and runs scatter by up to twice "
            "what they state. Repeat it with another --seed, or give --scheme splitting, whose errors hold."
        )
    return found
