"""Results in words, for the terminal and the page alike."""

import math
from dataclasses import dataclass
from typing import Any

from ..analysis.estimate import Estimate, with_error  # released examples take with_error from here

_ENDINGS = {
    "precision": "it reached its precision",
    "steps": "its budget of steps was spent",
    "max_time": "its time was up",
    "trajectories": "all its trajectories were done",
    "interrupt": "it was interrupted",
}
_SCALES = {"ns": ((1e3, "µs"), (1.0, "ns"), (1e-3, "ps"))}


@dataclass(frozen=True)
class Table:
    title: str
    header: list[str]
    rows: list[list[str]]
    note: str = ""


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


def scale_for(time: float, unit: str) -> tuple[float, str]:
    """A unit in which `time` is a handy number, and its size."""
    scales = _SCALES.get(unit, ((1e6, f"million {unit}"), (1e3, f"thousand {unit}"), (1.0, unit)))
    return next((scale for scale in scales if time >= scale[0]), scales[-1])


def time_in_words(time: Estimate | float, unit: str) -> str:
    mean, error = (time.mean, time.error) if isinstance(time, Estimate) else (time, math.nan)
    size, name = scale_for(mean, unit)
    if error == math.inf:
        return "too slow to measure"
    return f"{with_error(mean / size, error / size)} {name}"


def temperature_in_words(temperature: float, run: dict[str, Any]) -> str:
    return f"{temperature:.4g} K" if run["temperature_unit"] == "K" else f"T = {temperature:.4g}"


def why_it_ended(results: dict[str, Any], done: str, converged: str = "Converged.", **reasons: str) -> str:
    """`done` is the work in words, and `reasons` are the command's own values of `ended_by`."""
    done += f" in {results['work']['wall_seconds']:.0f} s"
    if results["ended_by"] is None:
        return f"The run has not ended; its last checkpoint came after {done}."
    reason = (_ENDINGS | reasons)[results["ended_by"]]
    return f"{f'{converged} ' * results['converged']}The run ended because {reason}, after {done}."
