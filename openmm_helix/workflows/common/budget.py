"""When a run ends."""

import math
import re
from dataclasses import dataclass
from typing import Any

from ...errors import InputError, positive, whole_number

_SECONDS = {"": 1, "s": 1, "sec": 1, "m": 60, "min": 60, "h": 3600, "d": 86400}
_LARGEST_SHARE = 1 / 4
_SPANS = {"days": 86400, "h": 3600, "min": 60}
_DURATION = re.compile(r"(\d+\.?\d*|\.\d+)\s*([a-z]*)\s*")
_CLOCK = re.compile(r"(?:(\d+)-)?(\d+):(\d\d):(\d\d)")


def read_duration(value: Any) -> float:
    """Seconds from a number, from "90s", "5min" or "1h30m", or from a scheduler's "1-12:00:00"."""
    if not isinstance(value, str):
        return positive("The time limit", value)
    text = value.strip().lower()
    if clock := _CLOCK.fullmatch(text):
        parts = [(number or "0", unit) for number, unit in zip(clock.groups(), "dhms", strict=True)]
    else:
        parts = _DURATION.findall(text)
        units = [unit for _, unit in parts]
        if _DURATION.sub("", text) or not set(units) <= set(_SECONDS) or ("" in units and len(units) > 1):
            raise InputError(f"{value!r} is not a length of time. Write it like 90s, 5m, 1h30m or 12:00:00.")
    return positive("The time limit", sum(float(number) * _SECONDS[unit] for number, unit in parts))


@dataclass(frozen=True)
class Budget:
    """The first limit that is reached ends the run. Steps and seconds count from its very start."""

    steps: int | None
    seconds: float | None
    precision: float
    """The error on helicity under which a run has converged."""
    stop_at_precision: bool


def read_budget(steps: Any, max_time: Any, precision: Any, default_precision: float, spent: float = 0) -> Budget:
    """Steps or time, when given alone, are spent in full. `max_time` comes on top of `spent` seconds."""
    goal = default_precision if precision is None else positive("The precision", precision)
    if goal >= 1:
        raise InputError(f"The precision is an error on a fraction, such as 0.01; {precision} is too large.")
    return Budget(
        steps=None if steps is None else whole_number("The number of steps", steps, 1, 10**15),
        seconds=None if max_time is None else spent + read_duration(max_time),
        precision=goal,
        stop_at_precision=precision is not None or (steps is None and max_time is None),
    )


def affordable_equilibration(steps: int, budget: Budget, seconds_per_step: float) -> int:
    """The usual `steps`, or a quarter of a budget too small for them."""
    limits = (budget.steps or math.inf, (budget.seconds or math.inf) / seconds_per_step)
    return int(min(steps, _LARGEST_SHARE * min(limits)))


def seconds_in_words(seconds: float) -> str:
    name, length = next((pair for pair in _SPANS.items() if seconds >= 2 * pair[1]), ("s", 1))
    return f"{seconds / length:.{int(seconds < 10 * length)}f} {name}"
