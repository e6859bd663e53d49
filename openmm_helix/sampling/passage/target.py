"""Where a trajectory has arrived: conditions on its observables, such as `helicity>=0.8,rmsd<2`."""

import math
import re
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ...engine.protocol import Arrays
from ...errors import InputError

_CONDITION = re.compile(r"\s*([a-z_][a-z0-9_]*)\s*(<=|>=|==|[<>=≤≥])\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,2})?)\s*")
_SPELLINGS = {"≤": "<=", "≥": ">=", "==": "="}
# Observables are single precision, in which 4/5 is not 0.8.
_ROUNDING = 1e-6


@dataclass(frozen=True)
class Condition:
    observable: str
    relation: str
    value: float

    @property
    def bounds(self) -> tuple[float, float]:
        slack = _ROUNDING * max(1.0, abs(self.value)) * (1 if "=" in self.relation else -1)
        low, high = self.value - slack, self.value + slack
        return -math.inf if "<" in self.relation else low, math.inf if ">" in self.relation else high


@dataclass(frozen=True)
class Target:
    """All its conditions must hold at once."""

    conditions: tuple[Condition, ...]

    def __str__(self) -> str:
        return ",".join(f"{each.observable}{each.relation}{each.value:.12g}" for each in self.conditions)

    def holds(self, measured: Arrays) -> np.ndarray:
        tests = [
            (measured[each.observable] >= each.bounds[0]) & (measured[each.observable] <= each.bounds[1])
            for each in self.conditions
        ]
        return np.all(tests, axis=0)

    def ceiling(self, observable: str | None) -> float | None:
        """If all that it asks is that this observable, which is never negative, be at most some value: that value."""
        first = self.conditions[0]
        if len(self.conditions) == 1 and first.observable == observable and first.bounds[0] <= 0:
            return first.bounds[1]
        return None


def read_target(text: object, observables: Collection[str]) -> Target:
    conditions = []
    for part in re.split(r",|\band\b", str(text).lower().replace("−", "-")):
        if not (found := _CONDITION.fullmatch(part)):
            raise InputError(
                f"{str(text)[:80]!r} is not a target. Write it in quotes, like 'helicity>=0.8' or 'rmsd<2,energy<0'."
            )
        if found[1] not in observables:
            raise InputError(f"A target cannot use {found[1]!r}. Choose from: {', '.join(observables)}.")
        conditions.append(Condition(found[1], _SPELLINGS.get(found[2], found[2]), float(found[3])))
    return Target(tuple(conditions))
