"""The results of a `fold` in words, for the terminal and the page alike."""

import math
from pathlib import Path
from typing import Any

import numpy as np

from ...analysis.estimate import Estimate, with_error
from ...analysis.kinetics.passages import FEWEST_ARRIVALS
from ...report.sentences import scale_for, short_name, temperature_in_words, time_in_words, why_it_ended

_KOLMOGOROV = 1.63  # √n times the largest gap between a sample and its law exceeds this once in a hundred


def origin(run: dict[str, Any]) -> str:
    if run["start_temperature"] is not None:
        return f"equilibrium at {temperature_in_words(run['start_temperature'], run)}"
    return {"coil": "random coils", "helix": "the helix", "structure": "the given structure"}[run["start"]]


def _temperatures(run: dict[str, Any]) -> str:
    first, last = (temperature_in_words(run["temperatures"][end], run) for end in (0, -1))
    return first if first == last else f"each of {len(run['temperatures'])} temperatures from {first} to {last}"


def intention(plan: dict[str, Any]) -> str:
    count, span = (
        plan["budget"]["trajectories"],
        time_in_words(plan["limit"] * plan["clock"]["step"], plan["clock"]["unit"]),
    )
    course = f"for {span}" if plan["fixed_time"] else f"until {plan['target']} or {span}"
    return f"{count} trajector{'ies' if count > 1 else 'y'} at {_temperatures(plan)}, from {origin(plan)}, {course}"


def folding_time(passage: dict[str, Any], unit: str) -> str:
    return "more than " * passage["lower_bound"] + time_in_words(passage["mean_time"], unit)


def interval(passage: dict[str, Any], unit: str) -> str:
    low, high = passage["interval"]
    if not math.isfinite(high):
        return "–"
    size, name = scale_for(passage["mean_time"].mean, unit)
    return (
        " to ".join(
            f"{float(f'{each / size:.2g}' if high > 1.5 * low else f'{each / size:.3g}'):g}" for each in (low, high)
        )
        + f" {name}"
    )


def _main_time(results: dict[str, Any], found: dict[str, Any]) -> str:
    unit = results["time_unit"]
    if not len(found["trajectories"]):
        return "a time that is not known yet"
    if not results["fixed_time"]:
        return folding_time(found["first_passage"], unit) + " (a lower bound)" * found["first_passage"]["lower_bound"]
    if not found["relaxing"]:
        return "a time that these trajectories do not fix"
    constants = found["relaxation"][found["relaxing"]]["time_constants"]
    label = results["observables"][found["relaxing"]]["label"]
    return f"{time_in_words(Estimate(constants.mean[-1], constants.error[-1]), unit)} ({label})"


def answer(results: dict[str, Any]) -> str:
    """The result in a sentence or two."""
    details = results["by_temperature"]
    name = ("" if results["converged"] else "Not converged, so provisional: ") + short_name(results)
    verb = "relaxes" if results["fixed_time"] else f"reaches {results['target']}"
    ends = [
        f"in {_main_time(results, each)} at {temperature_in_words(each['temperature'], results)}"
        for each in (details if len(details) == 1 else (details[0], details[-1]))
    ]
    sentence = f"{name} {verb} from {origin(results)} {' and '.join(ends)}"
    if results["fixed_time"] or not len(details[0]["trajectories"]):
        return f"{sentence}."
    if len(details) > 1:
        measured = [each for each in details if each.get("first_passage") and not each["first_passage"]["lower_bound"]]
        best = min(measured, key=lambda each: each["first_passage"]["mean_time"].mean, default=details[0])
        if best is not details[0] and best is not details[-1]:
            where = temperature_in_words(best["temperature"], results)
            sentence += f"; the shortest time is {_main_time(results, best)}, at {where}"
        return f"{sentence}."
    passage = details[0]["first_passage"]
    if math.isfinite(passage["interval"][1]):
        sentence += f" (95% interval: {interval(passage, results['time_unit'])})"
    sentence += f"; {details[0]['arrived']} of {len(details[0]['trajectories'])} trajectories arrived"
    if len(details[0]["first_passage"]["amplitudes"].mean) > 1:
        share, time = results["partition_factor"], time_in_words(results["fast_time"], results["time_unit"])
        sentence += f", and a fraction {with_error(share.mean, share.error)} is of a fast phase of {time}"
    return f"{sentence}. A slow phase of up to {100 * passage['missed_share']:.2g}% could have been missed."


def ending(results: dict[str, Any]) -> str:
    work = results["work"]
    done = f"{work['steps']:,} steps"
    if results["ended_by"] != "trajectories":
        done = f"{work['ended']:,} of {work['wanted']:,} trajectories and {done}"
    return why_it_ended(results, done)


def _shortfalls(results: dict[str, Any], resume: str) -> list[str]:
    work, details, unit = results["work"], results["by_temperature"], results["time_unit"]
    if work["ended"] < work["wanted"]:
        return [
            f"The run has not converged: {work['wanted'] - work['ended']:,} trajectories have not ended. Those that "
            f"have begun count for the time that they ran. Go on with `{resume}`."
        ]
    errors, found = np.array([each["relative_error"] for each in details]), []
    if np.isnan(errors).any():
        where = ", ".join(
            temperature_in_words(each["temperature"], results) for each in np.array(details)[np.isnan(errors)]
        )
        longer = f"`{resume} --limit {4 * results['limit']:g}{'ns' * (unit == 'ns')}`"
        if results["fixed_time"]:
            found.append(
                f"At {where} no relaxation is both clear and over. Extend the trajectories with {longer}, or run more."
            )
        elif any(each["first_passage"]["lower_bound"] for each in details):
            found.append(
                f"At {where} too many trajectories met the limit for more than a lower bound. "
                f"Extend them with {longer}."
            )
        else:
            found.append(f"At {where} all trajectories began in the target. Start a new run with a stricter one.")
    if (factor := np.nan_to_num([each["too_few_by"] for each in details], posinf=np.inf).max()) > 1:
        count, worst = work["wanted"] // len(details), np.nanmax(errors)
        more = 2 * FEWEST_ARRIVALS if math.isinf(worst) else math.ceil(1.2 * count * factor)
        cause = "the trajectories are too few" if math.isinf(worst) else f"the error of its time is {worst:.0%}"
        if worst <= results["precision"]:
            cause = f"times that spread this widely may hide a slow phase, which {count:,} trajectories could miss"
        found.append(f"The run has not converged: {cause}. Add more with `{resume} --trajectories {more}`.")
    return found


def warnings(results: dict[str, Any], settings: dict[str, Any], folder: Path) -> list[str]:
    """What is wrong with the run, each with its remedy."""
    found = _shortfalls(results, f"openmm-helix resume {folder}")
    details = [each for each in results["by_temperature"] if len(each["trajectories"])]
    if any(abs(drift.mean) > 4 * drift.error for each in details for drift in each["drift"].values() if drift):
        found.append(
            "The starts were still drifting at the end of their equilibration. "
            "Start a new run with a longer --equilibration."
        )
    misfits = [
        temperature_in_words(each["temperature"], results)
        for each in details
        if (passage := each["first_passage"])
        and passage["bic"]
        and passage["largest_misfit"] * math.sqrt(each["arrived"]) > _KOLMOGOROV
    ]
    if misfits:
        found.append(
            f"At {', '.join(misfits)} exponentials do not describe the unfolded fraction well, as happens when folding "
            "begins with a lag. Φ and the phases are then rough. If all arrived, the mean needs no fit."
        )
    if recoveries := sum(each["recoveries"] for each in details):
        found.append(
            f"Trajectories blew up {recoveries} time(s), and were put back to their last observation. "
            "A shorter time step avoids this."
        )
    for name, meaning in settings["description"]["alarms"].items():
        if (share := max(np.max(each["courses"][name].mean) for each in details)) > 0:
            found.append(f"In up to {100 * share:.2g}% of the trajectories at one time, {meaning}")
    # A caveat that points to other dynamics for equilibrium is not for a run that needs these.
    return found + [caveat for method in settings["methods"][1:] for caveat in method["caveats"]]
