"""The results of a `melt` in words, for the terminal and the page alike."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...analysis.estimate import with_error
from ...analysis.mixing import FEWEST_PASSAGES
from ...report.sentences import short_name, temperature, why_it_ended
from ...storage.files import plain

if TYPE_CHECKING:
    from ...sampling.equilibrium.ladder import SamplerDescription
    from .convergence import Verdict

NO_HISTORIES = (
    "Without the walkers' histories it cannot be checked that they pass between helix and coil, that none is trapped, "
    "that they have forgotten their starts, or that each trajectory is of one temperature. Swaps can sort walkers that "
    "never change into a smooth curve with tiny errors. So the run does not count as converged, and has no transition "
    "temperature and no fit. Give --exchanges with GROMACS's md.log, or `--exchanges none` if there were none."
)


def not_known_yet(results: dict[str, Any]) -> str:
    """For a transition that the samples do not support."""
    unknown, unit = results["transition_unknown"], " K" * (results["temperature_unit"] == "K")
    sides = " and ".join(f"{side} {unknown[side]:.3g}{unit}" for side in ("above", "below") if unknown[side])
    return "not known yet" + f" (the two starts put its midpoint {sides})" * bool(sides)


def answer(results: dict[str, Any]) -> str:
    """The result in one sentence."""
    temperatures, helicity = results["temperatures"], results["curves"]["helicity"]
    unit = " K" if results["temperature_unit"] == "K" else ""
    cold, hot = (
        f"{with_error(helicity.mean[end], helicity.error[end])} at T = {temperatures[end]:.3g}{unit}" for end in (0, -1)
    )
    name = ("" if results["converged"] else "Not converged, so provisional: ") + short_name(results)
    clustered = ""
    if found := results["curves"].get("clustered"):
        share = with_error(found.mean[0], found.error[0])
        where = f" at T = {temperatures[0]:.3g}" * (len(temperatures) > 1)
        clustered = f"; the share of chains in clusters is {share}{where}"
    if len(temperatures) == 1:
        return f"{name} has a helicity of {cold}{clustered}."
    course = f"its helicity goes from {cold} to {hot}{clustered}"
    if results["transition_unknown"]:
        known = f"{short_name(results)} has a transition temperature that is {not_known_yet(results)}"
        return f"Not converged, so provisional: {known}; {course}."
    if results["transition_temperature"] is None:
        return f"{name} shows no clear transition in this range of temperatures; {course}."
    transition = temperature(results["transition_temperature"], results)
    if helicity.mean.max() < 0.5:
        return f"{name} is never mostly helical, but has a transition at {transition}; {course}."
    return f"{name} melts at {transition}; {course}."


def beside_predict(results: dict[str, Any]) -> str:
    """The run's fraction helix at its coldest temperature, and that of the helix-coil model."""
    predicted = results.get("predicted")
    if not predicted:
        return ""
    ours, theirs = (plain(each["fraction_helix"]) for each in (results["curves"], predicted))
    if ours["mean"][0] is None or theirs["mean"][0] is None:
        return ""
    ours, theirs = (with_error(each["mean"][0], each["error"][0] or 0) for each in (ours, theirs))
    meaning = (
        "The two agree by construction, to about 0.05, since that model guides this run. Against a measurement, take "
        "its error."
        if predicted["guides"]
        else "That is fitted to measurements, and this potential is not; --ph and --salt give one that is."
    )
    return (
        f"At {results['temperatures'][0]:.3g} K the fraction helix, as CD would see it, is {ours}. `predict` gives "
        f"{theirs} at pH {predicted['ph']:g} and an ionic strength of {predicted['salt']:g} M. {meaning}"
    )


def ending(results: dict[str, Any]) -> str:
    """What ended the run, and what it had done by then."""
    work = results["work"]
    if results["ended_by"] == "imported":
        converged = f"Converged: the error on helicity is at most {results['helicity_error'] or 0:.2g}. "
        read = f"{results['sampling']['rounds']:,} frames at each of {work['walkers']} temperatures were read."
        return converged * results["converged"] + read
    each = f" for each of {work['walkers']} walkers" * (work["walkers"] > 1)
    return why_it_ended(
        results,
        f"{work['steps_per_walker']:,} steps{each}",
        f"Converged: the error on helicity is at most {results['helicity_error'] or 0:.2g}.",
        stalled="its error had stopped falling",
    )


def _of_solute_tempering(tempering: dict[str, Any], sampling: dict[str, Any], too_short: bool) -> list[str]:
    found = []
    for name, words in (("cis_bonds", "A peptide bond turned cis"), ("inverted_centres", "A centre was inverted")):
        if len(walkers := tempering[f"walkers_with_{name}"]):
            found.append(
                f"{words} in replica {', '.join(map(str, walkers))}. That seldom reverses, so its share is not that of "
                "equilibrium, and the errors leave it out. Start a new run with a cooler end to the ladder."
            )
    if sampling["mbar_failure"]:
        found.append(f"Only the first rung's samples were used, because {sampling['mbar_failure']}. Use more rungs.")
    elif not (sampling["round_trips"] or too_short):
        found.append("No walker went from the first rung to the last and back. Run for longer.")
    return found


def warnings(
    results: dict[str, Any], settings: dict[str, Any], sampler: "SamplerDescription", verdict: "Verdict", folder: Path
) -> list[str]:
    """What is wrong with the run, each with its remedy."""
    sampling, shortfall, factor, found = results["sampling"], verdict.shortfall, verdict.factor, []
    imported = settings.get("imported")
    if blind := imported and not imported["histories"]:
        found.append(NO_HISTORIES)
    elif shortfall and results["ended_by"] == "stalled":
        found.append(
            f"The run has not converged: {shortfall}. Its error has stopped falling, as when walkers are trapped, so "
            "more time may hardly help. Start a new run whose temperatures reach well above the transition."
        )
    elif shortfall:
        longer = "How much longer it needs is not known"
        if factor is not None:
            longer = f"It needs at least {float(f'{max(factor, 1.1):.2g}'):,g} times its length"
        how = f"with `openmm-helix resume {folder} --precision {results['precision']:g}`"
        how = "and analyse it again" if imported else how
        found.append(f"The run has not converged: {shortfall}. {longer}. Extend it {how}.")
    if results["transition_unknown"] and not blind:
        found.append(
            "There is no transition temperature, and no fit, until the walkers have forgotten their starts and pass "
            f"between the states, at least {FEWEST_PASSAGES} times each way. A longer run settles that, and a hotter "
            "end to the ladder often does so sooner."
        )
    if tempering := results["solute_tempering"]:
        found += _of_solute_tempering(tempering, sampling, bool(shortfall))
    elif len(results["temperatures"]) > 1 and settings.get("reweighting", True):
        if sampling["mbar_failure"]:
            found.append(
                f"There are no smooth curves and no transition temperature, because {sampling['mbar_failure']}. "
                "Each temperature stands on its own samples. Use more closely spaced temperatures."
            )
        elif sampling["round_trips"] == 0 and sampler.changes_temperature and not shortfall:
            found.append("No walker went from the coldest temperature to the hottest and back. Run for longer.")
    if sampling["recoveries"]:
        first = sampling["recoveries"][0]
        found.append(
            f"Walkers blew up {len(sampling['recoveries'])} time(s), first replica {first['replica']} at step "
            f"{first['step']:,}, and were put back to their last good state. A shorter time step avoids this."
        )
    if sampling.get("move_acceptance", 1) < 0.2:
        found.append(f"Only {sampling['move_acceptance']:.0%} of the moves were kept. Use a shorter time step.")
    for name, meaning in settings["description"].get("alarms", {}).items():
        if (share := results["curves"][name].mean.max()) > 0:
            found.append(f"In up to {100 * share:.2g}% of the samples at a temperature, {meaning}")
    found += settings["description"].get("caveats", [])
    return found + [caveat for method in settings["methods"] for caveat in method["caveats"]]
