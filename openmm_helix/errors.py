"""The two ways in which a job fails with a message for its user, and checks that raise the first."""

import math
from collections.abc import Collection
from decimal import Decimal
from typing import Any


class InputError(ValueError):
    """The request cannot be carried out as given. The message names the cause and the remedy."""


class NoResultsYet(InputError):
    """A run has stored too little for any result."""


class SimulationError(RuntimeError):
    """A run could not go on. What it had stored is intact."""


def choose(name: str, value: object, choices: Collection[str]) -> str:
    """The one of `choices` that `value` spells, in any case."""
    for choice in choices:
        if isinstance(value, str) and value.lower() == choice.lower():
            return choice
    raise InputError(f"{name} {value!r} is not known. Choose from: {', '.join(choices)}.")


def whole_number(name: str, value: object, least: int, most: float = math.inf) -> int:
    """`value` as an integer within limits; 1e6 and "1e6" count as whole."""
    try:
        number = Decimal(str(value))
        if least <= number <= min(most, 2**128) and number == int(number):
            return int(number)
    except ArithmeticError:
        pass
    limits = f"of {least} or more" if most == math.inf else f"from {least} to {most:,}"
    raise InputError(f"{name} must be a whole number {limits}, not {value}.")


def positive(name: str, value: Any) -> float:
    """`value` as a finite number above zero."""
    try:
        if 0 < float(value) < math.inf:
            return float(value)
    except (TypeError, ValueError):
        pass
    raise InputError(f"{name} must be a positive number, not {value}.")
