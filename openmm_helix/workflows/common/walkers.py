"""Checks and starting points that every workflow needs."""

import os
import secrets
from dataclasses import replace
from typing import Any

import numpy as np
from openmm import unit

from ...engine.protocol import EngineOptions
from ...errors import InputError, whole_number
from ...models.protocol import Model
from ...streams import Purpose, stream

MOST_WALKERS, MOST_ATOMS = 8192, 20_000_000  # the atoms of all walkers; a checkpoint has up to 130 bytes for each
Folder = str | os.PathLike[str]


def read_seed(seed: Any) -> int:
    """A new one if none is given."""
    return secrets.randbelow(2**31) if seed is None else whole_number("The seed", seed, 0)


def require_model(model: Model) -> None:
    # isinstance would evaluate the properties, which may take long.
    if not hasattr(type(model), "create_engine"):
        raise InputError(f"Give a model, such as TorsionModel('Ac-(AAQAA)3-NH2'), not {model!r}.")


def with_checked_workers(options: EngineOptions) -> EngineOptions:
    if options.workers is None:
        return options
    return replace(options, workers=whole_number("The number of workers", options.workers, 1, 4096))


def require_room(model: Model, walkers: int) -> None:
    if walkers * (atoms := model.topology.getNumAtoms()) > MOST_ATOMS:
        raise InputError(
            f"{walkers:,} walkers of {atoms:,} atoms are too many: a run holds up to {MOST_ATOMS:,} atoms in all. "
            "Give fewer --walkers or --temperatures, or a smaller system."
        )


def settle_options(model: Model, options: EngineOptions) -> EngineOptions:
    require_model(model)
    return model.settle(with_checked_workers(options))


def starting_positions(model: Model, helical: np.ndarray, seed: int, coils: int | None = None) -> np.ndarray:
    """The helix or the given structure where `helical` is true, and otherwise a random coil.

    Each walker has a coil of its own, unless they take turns with that many `coils`.
    """
    positions = np.tile(model.start_positions.value_in_unit(unit.nanometer), (len(helical), 1, 1))
    unfolded = np.flatnonzero(~helical)
    count = len(unfolded) if coils is None else coils
    for turn, walker in enumerate(unfolded[:count].tolist()):
        positions[unfolded[turn::count]] = model.random_coil(stream(seed, Purpose.START, walker))
    return positions
