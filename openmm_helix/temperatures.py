"""Temperatures as people write them: 0.3, 300K, 27C, lists and ranges."""

import math
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from .errors import InputError, whole_number

MOST_TEMPERATURES = 256
_ZERO_CELSIUS = 273.15
_WRITTEN = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*°?\s*([KC]?)", re.IGNORECASE)


@dataclass(frozen=True)
class TemperatureScale:
    """A model's unit of temperature, and the range in which the model makes sense."""

    unit: str
    kelvin: float
    lowest: float
    highest: float

    def read(self, value: Any) -> float:
        """A number, text or Quantity as a temperature in the model's unit."""
        if hasattr(value, "value_in_unit"):
            if str(value.unit) != "kelvin":
                raise InputError(f"{value} is not a temperature.")
            value = f"{value.value_in_unit(value.unit)}K"
        text = str(value).strip().replace("−", "-")
        written = _WRITTEN.fullmatch(text)
        if not written:
            raise InputError(f"{text!r} is not a temperature. Write a number in {self.unit}, or 300K or 27C.")
        number, suffix = float(written[1]), written[2].upper()
        readings = {"": number, "K": number / self.kelvin, "C": (number + _ZERO_CELSIUS) / self.kelvin}
        if self.lowest <= readings[suffix] <= self.highest:
            return readings[suffix]
        # Of the readings that make sense, the one nearest to room temperature.
        sensible = [other for other, reading in readings.items() if self.lowest <= reading <= self.highest]
        likely = min(sensible, key=lambda other: abs(readings[other] * self.kelvin - 300), default=None)
        in_kelvin = f" ({self.lowest * self.kelvin:.0f} to {self.highest * self.kelvin:.0f} K)"
        raise InputError(
            f"The temperature {text} is absurd for this model, which runs from {self.lowest:g} to "
            f"{self.highest:g} {self.unit}{in_kelvin if self.unit != 'K' else ''}."
            + (f" Did you mean {number:g}{likely}?" if likely is not None and number != 0 else "")
        )

    def read_ladder(self, value: Any, rungs_between: Callable[[float, float], int]) -> np.ndarray:
        """Rising temperatures from "low:high:count", "low:high", "a,b,c", a sequence or one value.

        A range is spaced geometrically, which evens out exchange rates at constant heat capacity.
        """
        if isinstance(value, str) and ":" in value:
            parts = value.split(":")
            if len(parts) > 3 or "," in value:
                raise InputError(f"{value!r} is not a range of temperatures. Write low:high or low:high:count.")
            low, high = sorted(self.read(part) for part in parts[:2])
            count = parts[2] if len(parts) == 3 else min(rungs_between(low, high), MOST_TEMPERATURES)
            ladder = np.geomspace(low, high, whole_number("The count of temperatures", count, 2, MOST_TEMPERATURES))
        else:
            ladder = np.sort([self.read(item) for item in _items(value)])
        whole_number("The count of temperatures", len(ladder), 1, MOST_TEMPERATURES)
        for low, high in pairwise(ladder):
            if math.isclose(low, high):
                raise InputError(f"The temperature {low:g} is given twice. Each may appear once.")
        return ladder


def _items(value: Any) -> list[Any]:
    if isinstance(value, str):
        return [item for item in value.split(",") if item.strip()]
    inner = value.value_in_unit(value.unit) if hasattr(value, "value_in_unit") else value
    return list(value) if isinstance(inner, Iterable) else [value]
