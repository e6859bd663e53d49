"""Checks and starting points that every workflow needs."""

import os
import secrets
from dataclasses import replace
from typing import Any

import numpy as np
from openmm import unit

from ..engine.protocol import EngineOptions
from ..engine.streams import Purpose, stream
from ..errors import InputError, whole_number
from ..models.protocol import Model

MOST_WALKERS = 8192
Folder = str | os.PathLike[str]


def read_seed(seed: Any) -> int:
    """A new one if none is given."""
    return secrets.randbelow(2**31) if seed is None else whole_number("The seed", seed, 0)


def require_model(model: Model) -> None:
    if not isinstance(model, Model):
        raise InputError(f"Give a model, such as TorsionModel('Ac-(AAQAA)3-NH2'), not {model!r}.")


def settle_options(model: Model, options: EngineOptions) -> EngineOptions:
    require_model(model)
    if options.workers is not None:
        options = replace(options, workers=whole_number("The number of workers", options.workers, 1, 4096))
    return model.settle(options)


def starting_positions(model: Model, helical: np.ndarray, seed: int) -> np.ndarray:
    """The helix or the given structure where `helical` is true, and otherwise a random coil of the walker's own."""
    helix = model.start_positions.value_in_unit(unit.nanometer)
    return np.array(
        [helix if folded else model.random_coil(stream(seed, Purpose.START, w)) for w, folded in enumerate(helical)]
    )
