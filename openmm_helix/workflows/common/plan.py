"""What the plans of `melt`, `fold` and `milestone` have in common."""

from dataclasses import replace
from typing import Any

import numpy as np

from ...engine.protocol import EngineOptions
from ...errors import InputError
from ...models import find_model
from ...models.protocol import Clock, Description, MeltPlan, Model
from ...storage.folder import RunFolder
from ...units import NUMBER_AND_UNIT
from .walkers import Folder, with_checked_workers

MOST_STEPS, LONGEST_INTERVAL = 10**15, 10**7

Plan = dict[str, Any]
"""The part of settings.json that is known before anything runs, in the types of JSON."""


def plan_head(command: str, model: Model, temperatures: np.ndarray) -> Plan:
    return {
        "command": command,
        "model": model.name,
        "model_arguments": model.arguments(),
        "temperatures": temperatures,
        "temperature_unit": model.temperature_scale.unit,
        "kelvin_per_unit": model.temperature_scale.kelvin,
    }


def stored_model(plan: Plan) -> Model:
    return find_model(plan["model"]).create(**plan["model_arguments"])


def run_folder(command: str, description: Description, out: Folder | None) -> RunFolder:
    return RunFolder(f"{command}-{description.sequences[0][:40]}" if out is None else out)


def read_ladder(model: Model, defaults: MeltPlan, temperatures: Any) -> np.ndarray:
    ladder = model.temperature_scale.read_ladder(
        f"{defaults.coldest}:{defaults.hottest}" if temperatures is None else temperatures,
        lambda low, high: 1 + int(np.ceil(defaults.rungs_per_e_fold * np.log(high / low))),
    )
    require_liquid(defaults, ladder)
    return ladder


def require_liquid(defaults: MeltPlan, ladder: np.ndarray) -> None:
    if ladder[-1] > defaults.hottest_allowed:
        raise InputError(
            f"At a fixed pressure the water would boil at {ladder[-1]:g} K. "
            f"Stay under {defaults.hottest_allowed:g} K, or leave out --pressure."
        )


def read_steps(value: Any, clock: Clock, name: str, least: int = 1) -> int:
    """From a time in the clock's unit, or in another that it knows."""
    units = {"": 1.0, clock.unit: 1.0, **clock.other_units}
    found = NUMBER_AND_UNIT.fullmatch(str(value).strip().lower())
    if not (found and found[2] in units):
        examples = "500ps, 20ns or 2.4us" if clock.unit == "ns" else f"1e6, since this model counts {clock.unit}"
        raise InputError(f"{value!r} is not a time for {name}. Write it like {examples}.")
    steps = round(float(found[1]) * units[found[2]] / clock.step)
    if not least <= steps <= MOST_STEPS:
        raise InputError(
            f"A time of {value} for {name} is {steps:.3g} steps. Give from {least * clock.step:.3g} to "
            f"{MOST_STEPS * clock.step:.3g} {clock.unit}."
        )
    return steps


def revised_options(plan: Plan, changes: dict[str, Any]) -> EngineOptions:
    """With the workers and the platform that `resume` was given."""
    options = EngineOptions(**plan["engine"])
    platform = changes["platform"] or options.platform
    return with_checked_workers(replace(options, workers=changes["workers"], platform=platform))
