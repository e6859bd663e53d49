"""Results in words, for the terminal and the page alike."""

import math
from pathlib import Path
from typing import Any

from ..analysis.estimate import Estimate

_ENDINGS = {
    "precision": "it reached its precision",
    "steps": "its budget of steps was spent",
    "max_time": "its time was up",
    "stalled": "its error had stopped falling",
    "interrupt": "it was interrupted",
}


def with_error(mean: float, error: float) -> str:
    """To the digit that the error reaches, and one more if the error begins with 1 or 2."""
    if not math.isfinite(mean):
        return "–"
    if not (math.isfinite(error) and error > 1e-9):
        return f"{mean:.4g}"
    digits = min(6, max(0, -math.floor(math.log10(error / 3))))
    return f"{mean:.{digits}f} ± {error:.{digits}f}"


def temperature(estimate: Estimate, results: dict[str, Any]) -> str:
    text, kelvin = with_error(estimate.mean, estimate.error), results["kelvin_per_unit"]
    if results["temperature_unit"] == "K":
        return f"{text} K"
    return f"{text} {results['temperature_unit']} ({with_error(estimate.mean * kelvin, estimate.error * kelvin)} K)"


def chains_in_words(sequences: list[str], joint: str = " + ") -> str:
    if len(sequences) > 2 and len(set(sequences)) == 1:
        return f"{len(sequences)} × {sequences[0]}"
    return joint.join(sequences)


def short_name(results: dict[str, Any]) -> str:
    name = chains_in_words(results["sequences"])
    return name if len(name) <= 48 else f"{name[:30]}…{name[-10:]}"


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
    if results["transition_temperature"] is None:
        return f"{name} shows no clear transition in this range of temperatures; {course}."
    transition = temperature(results["transition_temperature"], results)
    if helicity.mean.max() < 0.5:
        return f"{name} is never mostly helical, but has a transition at {transition}; {course}."
    return f"{name} melts at {transition}; {course}."


def ending(results: dict[str, Any]) -> str:
    """What ended the run, and what it had done by then."""
    work = results["work"]
    each = f" for each of {work['walkers']} walkers" * (work["walkers"] > 1)
    done = f"{work['steps_per_walker']:,} steps{each} in {work['wall_seconds']:.0f} s"
    if results["ended_by"] is None:
        return f"The run has not ended; its last checkpoint came after {done}."
    converged = ""
    if results["converged"]:
        converged = f"Converged: the error on helicity is at most {results['helicity_error']:.2g}. "
    return f"{converged}The run ended because {_ENDINGS[results['ended_by']]}, after {done}."


def warnings(
    results: dict[str, Any], settings: dict[str, Any], shortfall: str | None, factor: float, folder: Path
) -> list[str]:
    """What is wrong with the run, each with its mend."""
    sampling, found = results["sampling"], []
    if shortfall and results["ended_by"] == "stalled":
        found.append(
            "The run has not converged, and more time will hardly help: some walkers stay trapped. "
            "Start a new run whose temperatures reach well above the transition."
        )
    elif shortfall:
        longer = f" (about {factor:.2g} times as long)" if 1.1 < factor < 100 and sampling["equilibrated"] else ""
        found.append(
            f"The run has not converged: {shortfall}. "
            f"Extend it{longer} with `openmm-helix resume {folder} --precision {results['precision']:g}`."
        )
    if len(results["temperatures"]) > 1 and settings.get("reweighting", True):
        if sampling["mbar_failure"]:
            found.append(
                f"There are no smooth curves and no transition temperature, because {sampling['mbar_failure']}. "
                "Each temperature stands on its own samples. Use more closely spaced temperatures."
            )
        elif sampling["round_trips"] == 0 and sampling["sampler"] != "independent" and not shortfall:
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
    return found + [caveat for method in settings["methods"] for caveat in method["caveats"]]
