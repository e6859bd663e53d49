"""The options of a `fold`, checked, with the model's choices filled in."""

import math
import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Any

from ...engine.protocol import EngineOptions
from ...errors import InputError, whole_number
from ...models.protocol import Clock, FoldPlan, Model
from ...sampling.passage.batch import Schedule
from ...sampling.passage.target import read_target
from ...storage import files
from ..common.budget import read_budget
from ..common.observables import own_meanings, plan_observables
from ..common.plan import LONGEST_INTERVAL, MOST_STEPS, Plan, plan_head, read_ladder, read_steps, revised_options
from ..common.walkers import read_seed, require_model, with_checked_workers
from .source import scalar_observables

MOST_TRAJECTORIES = 100_000
PRECISION = 0.2
_WITH_FRAMES = 8
_FEWEST_INTERVALS = {True: 20, False: 400}  # to a limit, and in a fixed time
_FEWEST_SETTLING_FRAMES = 40
_CONFORMATIONS = {"coil": "coil", "coils": "coil", "random": "coil", "helix": "helix", "structure": "structure"}


@dataclass(frozen=True)
class FoldBudget:
    trajectories: int
    """At each temperature."""
    seconds: float | None
    precision: float
    """The relative error of the main time under which a run has converged."""
    add_trajectories: bool
    """Whether more are run until it has."""


def _read_span(clock: Clock, **given: Any) -> int | None:
    """From one of limit, duration and steps."""
    given = {name: value for name, value in given.items() if value is not None}
    if len(given) > 1:
        raise InputError(f"--{' and --'.join(given)} each say how long a trajectory may be. Give one of them.")
    for name, value in given.items():
        if name == "steps":
            return whole_number("The number of steps", value, 1, MOST_STEPS)
        return read_steps(value, clock, f"--{name}")
    return None


def _read_budget(old: FoldBudget, count: int, trajectories: Any, max_time: Any, precision: Any, spent: float) -> Any:
    general = read_budget(None, max_time, precision, old.precision, spent)
    if trajectories is not None:
        trajectories = whole_number("The number of trajectories", trajectories, 1, MOST_TRAJECTORIES // count)
    adds = trajectories is None and (precision is not None or old.add_trajectories)
    return FoldBudget(trajectories or old.trajectories, general.seconds, general.precision, adds)


def _read_start(model: Model, defaults: FoldPlan, start: Any, coldest: float) -> tuple[str, float | None]:
    """The conformation, and the temperature at which it is first equilibrated."""
    word, from_structure = str("coil" if start is None else start).strip().lower(), model.describe().start != "helix"
    conformation, temperature = _CONFORMATIONS.get(word), None
    if conformation is None:
        if not re.search(r"\d", word):
            raise InputError(f"The start {start!r} is not known. Give coil, helix, structure or a temperature.")
        temperature = model.temperature_scale.read(start)
        # Equilibrium comes soonest from the side that it is on.
        conformation = "coil" if temperature > coldest else "structure" if from_structure else "helix"
    if conformation == "structure" and not from_structure:
        raise InputError("There is no structure to start from. Give a structure file as the peptide, or --start helix.")
    if conformation == "coil" and model.plan_melt(defaults.options).coils == 0:
        if temperature is None:
            raise InputError("This model makes no coils. Give --start structure, helix or a high temperature.")
        conformation = "structure" if from_structure else "helix"
    return conformation, temperature


def _read_goal(
    model: Model, defaults: FoldPlan, target: Any, conformation: str, fixed: bool, own: Collection[str]
) -> str | None:
    description = model.describe()
    if target is not None:
        return str(read_target(target, [*scalar_observables(description), *own]))
    towards_structure = description.start == "structure" and conformation != "structure"
    usual = defaults.structure_target if towards_structure and defaults.structure_target else defaults.target
    if conformation == "helix" and usual == defaults.target:
        if not fixed:
            raise InputError(
                "Trajectories that start from the helix are already folded. Follow them for a --duration, "
                "or give a --target such as 'helicity<=0.2'."
            )
        return None
    if usual is None and not fixed:
        raise InputError("This chain is too short for a helix. Give a --target, or follow it for a --duration.")
    return usual


def plan_fold(model: Model, options: EngineOptions, given: dict[str, Any]) -> Plan:
    """`given` has the other keywords of `fold`."""
    require_model(model)
    defaults = model.plan_fold(with_checked_workers(options))
    clock, fixed = defaults.clock, given["duration"] is not None
    if given["temperature"] is not None and given["temperatures"] is not None:
        raise InputError("Give --temperature or --temperatures, not both.")
    wanted = next(t for t in (given["temperature"], given["temperatures"], defaults.temperature) if t is not None)
    melting = model.plan_melt(defaults.options)
    temperatures = read_ladder(model, replace(melting, rungs_per_e_fold=6), wanted)
    conformation, start_temperature = _read_start(model, defaults, given["start"], temperatures[0])
    if start_temperature is not None:
        read_ladder(model, melting, start_temperature)
    own = plan_observables(model, given["observables"])
    target = _read_goal(model, defaults, given["target"], conformation, fixed, own["meanings"] if own else ())

    limit = _read_span(clock, **{name: given[name] for name in ("limit", "duration", "steps")}) or defaults.limit
    interval = min(defaults.interval, limit, max(defaults.shortest_interval, limit // _FEWEST_INTERVALS[not fixed]))
    if given["interval"] is not None:
        interval = read_steps(given["interval"], clock, "--interval")
        if interval > min(limit, LONGEST_INTERVAL):
            raise InputError(f"The interval can be at most {min(limit, LONGEST_INTERVAL) * clock.step:g} {clock.unit}.")
    settling = defaults.solvent_settling if start_temperature is None else defaults.equilibration
    if given["equilibration"] is not None:
        if not settling:
            raise InputError("These starts are not equilibrated. Give a temperature as --start, or leave it out.")
        settling = read_steps(given["equilibration"], clock, "--equilibration", least=0)
    usual = FoldBudget(min(defaults.trajectories, MOST_TRAJECTORIES // len(temperatures)), None, PRECISION, False)
    budget = _read_budget(usual, len(temperatures), given["trajectories"], given["max_time"], given["precision"], 0)
    return files.plain(
        {
            **plan_head("fold", model, temperatures),
            "seed": read_seed(given["seed"]),
            "engine": defaults.options,
            "clock": clock,
            "start": conformation,
            "start_temperature": start_temperature,
            "target": target,
            "observables": own,
            "fixed_time": fixed,
            "limit": limit,
            "interval": interval,
            "settling": settling,
            "settling_interval": defaults.interval,
            "solvent_settling": defaults.solvent_settling,
            "fleeting": defaults.fleeting,
            "lanes": min(defaults.lanes, max(2, budget.trajectories * len(temperatures)))
            if defaults.one_engine
            else defaults.lanes,
            "budget": budget,
        }
    )


def revise_fold(model: Model, plan: Plan, changes: dict[str, Any], begun: int, spent: float) -> Plan:
    """With the `changes` that `resume` was given."""
    count, clock = len(plan["temperatures"]), Clock(**plan["clock"])
    limit = _read_span(clock, limit=changes["limit"], steps=changes["steps"]) or plan["limit"]
    if limit < plan["limit"]:
        raise InputError(f"The limit is {plan['limit'] * clock.step:g} {clock.unit} already, and can only be raised.")
    old = FoldBudget(**plan["budget"])
    budget = _read_budget(old, count, changes["trajectories"], changes["max_time"], changes["precision"], spent)
    if budget.trajectories * count < begun:
        raise InputError(f"{math.ceil(begun / count)} trajectories have begun already. Give a total of that or more.")
    options = model.plan_fold(revised_options(plan, changes)).options
    return plan | files.plain({"limit": limit, "budget": budget, "engine": options})


def schedule_of(plan: Plan) -> Schedule:
    interval, target = plan["interval"], None
    if plan["target"]:
        target = read_target(plan["target"], re.findall("[a-z_][a-z0-9_]*", plan["target"]))
    stride = max(1, min(plan["settling_interval"], plan["settling"] // _FEWEST_SETTLING_FRAMES) // interval)
    intervals = stride * math.ceil(plan["settling"] / (stride * interval))
    held = intervals if plan["start_temperature"] is None else min(intervals // 2, plan["solvent_settling"] // interval)
    return Schedule(
        seed=plan["seed"],
        temperatures=plan["temperatures"],
        target=target,
        limit=plan["limit"],
        interval=interval,
        stop_at_target=not plan["fixed_time"],
        every_step=target is not None and target.ceiling(plan["fleeting"]) is not None,
        settling=intervals * interval,
        stride=stride,
        held=held * interval,
        start_temperature=plan["start_temperature"],
        lanes=plan["lanes"],
        with_frames=max(_WITH_FRAMES, len(plan["temperatures"])),
        angles=tuple(name for name, each in own_meanings(plan).items() if each["period"]),
    )
