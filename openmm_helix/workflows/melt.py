"""Equilibrium over a ladder of temperatures: plan a run, start it, or go on with it."""

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

from ..cluster.ranks import collective
from ..engine.protocol import CostlyEngine, Engine, EngineOptions
from ..engine.spread import spread_engine
from ..errors import InputError, SimulationError, choose, whole_number
from ..models.protocol import Model
from ..sampling import LADDER_SAMPLERS
from ..sampling.rounds import Rounds
from ..storage import files
from ..storage.folder import RunFolder
from ..units import picoseconds
from . import costs
from .budget import Budget, read_budget
from .elsewhere import Portable, engage_pool
from .equilibrium import EquilibriumRun
from .ladders import read_acceptance, read_ladder, trial_ladder
from .melt_results import publish
from .opening import Plan, introduce, plan_head, run_folder, stopped, stored_model, write_topology
from .progress import Progress
from .result import MeltResult
from .versions import library_versions
from .walkers import MOST_WALKERS, Folder, read_seed, require_model, require_room, settle_options, starting_positions


@collective
def melt(
    model: Model,
    *,
    out: Folder | None = None,
    temperatures: Any = None,
    steps: int | None = None,
    max_time: str | float | None = None,
    precision: float | None = None,
    seed: int | None = None,
    sampler: str | None = None,
    walkers: int | None = None,
    workers: int | None = None,
    engine: str | None = None,
    platform: str | None = None,
    dynamics: str | None = None,
    friction: float | None = None,
    time_step: float | None = None,
    acceptance: float | None = None,
    equilibration: Any = None,
    progress: Progress | None = None,
) -> MeltResult:
    """Sample `model` at equilibrium, and write its melting curves and report to the folder `out`.

    The keywords are the options of `openmm-helix melt`; see docs/melt.md. `temperatures` may also be
    a sequence of numbers, strings or Quantities. Bad input raises InputError before anything is
    written. Ctrl-C stores the run and its report, then raises KeyboardInterrupt.
    """
    require_model(model)
    folder = run_folder("melt", model.describe(), out)
    if acceptance is not None:  # its trial runs take time
        folder.require_unused()
    plan = plan_melt(
        model,
        temperatures=temperatures,
        steps=steps,
        max_time=max_time,
        precision=precision,
        seed=seed,
        sampler=sampler,
        walkers=walkers,
        workers=workers,
        engine=engine,
        platform=platform,
        dynamics=dynamics,
        friction=friction,
        time_step=time_step,
        acceptance=acceptance,
        equilibration=equilibration,
        progress=progress,
    )
    return start_melt(model, plan, folder, progress or Progress())


def plan_melt(
    model: Model,
    *,
    temperatures: Any = None,
    steps: Any = None,
    max_time: Any = None,
    precision: Any = None,
    seed: Any = None,
    sampler: Any = None,
    walkers: Any = None,
    acceptance: Any = None,
    equilibration: Any = None,
    progress: Progress | None = None,
    **engine_options: Any,
) -> Plan:
    """The options of `melt`, checked, with the model's choices filled in."""
    options = settle_options(model, EngineOptions(**engine_options))
    defaults = model.plan_melt(options)
    ladder, seed = read_ladder(model, defaults, temperatures), read_seed(seed)
    wanted = defaults.walkers if walkers is None else whole_number("The number of walkers", walkers, 1, MOST_WALKERS)
    sampler = choose("The sampler", defaults.sampler if sampler is None else sampler, LADDER_SAMPLERS)
    if defaults.balance_needs and (sampler != "independent" or acceptance is not None):
        raise InputError(
            f"With these options the {model.name} model does not obey detailed balance, so walkers cannot change "
            f"temperature. Leave out --sampler and --acceptance, or use {defaults.balance_needs}."
        )
    budget = read_budget(steps, max_time, precision, defaults.precision)
    if equilibration is not None and not defaults.equilibration:
        raise InputError(f"The {model.name} model finds its own equilibration time. Leave that option out.")
    settling = None if equilibration is None else picoseconds(equilibration, "a time for equilibration")
    require_room(model, max(wanted, len(ladder)) if walkers else len(ladder) * defaults.fewest_ladders)
    if acceptance is not None:
        rate = read_acceptance(acceptance, temperatures, sampler)
        ladder = trial_ladder(model, ladder[[0, -1]], rate, seed, options, progress or Progress())
    plan = {
        **plan_head("melt", model, ladder),
        "walkers": len(ladder) * max(1 if walkers else defaults.fewest_ladders, wanted // len(ladder)),
        "steps_per_round": defaults.steps_per_round,
        "seed": seed,
        "sampler": sampler,
        "engine": options,
        "budget": budget,
        "coils": defaults.coils,
        "reweighting": not defaults.balance_needs,
        "equilibration_ps": settling,
    }
    return files.plain(plan)


def revise_plan(model: Model, plan: Plan, changes: dict[str, Any], spent: float = 0.0) -> Plan:
    """With the `changes` that `resume` was given, for a run that has sampled for `spent` seconds."""
    if not changes:
        return plan
    budget, limits = plan["budget"], [changes[name] for name in ("steps", "max_time", "precision")]
    if any(limit is not None for limit in limits):
        budget = read_budget(limits[0], limits[1], limits[2], budget["precision"], spent)
    options = EngineOptions(**plan["engine"])
    options = replace(options, workers=changes["workers"], platform=changes["platform"] or options.platform)
    return plan | files.plain({"budget": budget, "engine": settle_options(model, options)})


def start_melt(model: Model, plan: Plan, folder: RunFolder, progress: Progress) -> MeltResult:
    folder.require_unused()
    description = model.describe()
    introduce(description, progress)
    rounds = _set_up(model, plan, progress)
    methods = [rounds.engine.method, rounds.sampler.method]
    defaults, budget = model.plan_melt(EngineOptions(**plan["engine"])), Budget(**plan["budget"])
    if defaults.without_budget and budget.steps is None and budget.seconds is None:
        progress.say(defaults.without_budget)
    if isinstance(engine := rounds.engine, CostlyEngine):
        seconds, usual = engine.seconds_per_step(), defaults.equilibration
        steps = costs.affordable_equilibration(usual, budget, seconds)
        if (asked := plan["equilibration_ps"]) is not None:
            steps = usual = round(asked / engine.time_step)
        rounds.equilibration = rounds.equilibration_left = steps
        methods.append(costs.equilibration_method(steps * engine.time_step, usual * engine.time_step * (steps < usual)))
        progress.say(costs.estimate(rounds, plan, seconds, len(description.stored_atoms or ()), folder.path))
    settings = plan | {
        "equilibration_steps": rounds.equilibration,
        "description": description,
        "boltzmann": rounds.engine.boltzmann,
        "groups": rounds.sampler.groups,
        "methods": methods,
        "versions": library_versions(),
    }
    with folder.locked():
        folder.require_unused()  # again: another process may have come while this one compiled
        folder.write_settings(settings)
        return _run(model, rounds, plan, folder, progress)


def revised_settings(model: Model, folder: RunFolder, changes: dict[str, Any], progress: Progress) -> Plan:
    checkpoint = folder.recover(progress.say)
    return revise_plan(model, folder.read_settings(), changes, checkpoint.progress["wall_seconds"] if checkpoint else 0)


def continue_melt(folder: RunFolder, changes: dict[str, Any], progress: Progress) -> MeltResult:
    with folder.locked():
        settings = folder.read_settings()
        model = stored_model(settings)
        settings = revised_settings(model, folder, changes, progress)
        checkpoint = folder.read_checkpoint()
        rounds = _set_up(model, settings, progress, checkpoint.state["guard.frames"] if checkpoint else None)
        folder.write_settings(settings)
        return _run(model, rounds, settings, folder, progress)


def _set_up(model: Model, plan: Plan, progress: Progress, positions: np.ndarray | None = None) -> Rounds:
    ladder, seed, options = np.array(plan["temperatures"]), plan["seed"], EngineOptions(**plan["engine"])
    progress.update(0.0, None, "preparing (a first run compiles its kernels)")
    # Ladders start in turn as helices and as coils. Until they agree, the errors stay large.
    ladders, rungs = np.divmod(np.arange(plan["walkers"]), len(ladder))
    helical = (ladders if ladders.any() else rungs) % 2 == 0
    if positions is None:
        positions = starting_positions(model, helical, seed, plan.get("coils"))
    engine: Engine
    if pool := engage_pool(None, options, progress):
        create, starts = Portable.of(plan, options.workers).engine, positions
        engine = spread_engine(
            pool, len(rungs), lambda share: partial(create, starts[share], ladder[rungs[share]], seed, int(share[0]))
        )
    else:
        engine = model.create_engine(positions, ladder[rungs], seed, options)
    sampler = LADDER_SAMPLERS[plan["sampler"]](engine, ladder, seed)
    span = (
        f"{len(ladder)} temperatures from {ladder[0]:.4g} to {ladder[-1]:.4g}"
        if len(ladder) > 1
        else f"{ladder[0]:.4g}"
    )
    progress.say(
        f"{engine.n_walkers} walker{'s' * (engine.n_walkers > 1)} at {span} {model.temperature_scale.unit}; "
        f"{sampler.title}; {engine.summary}; seed {seed}"
    )
    return Rounds(engine, sampler, plan["steps_per_round"], plan.get("equilibration_steps", 0))


def _run(model: Model, rounds: Rounds, plan: Plan, folder: RunFolder, progress: Progress) -> MeltResult:
    ladder, budget = np.array(plan["temperatures"]), Budget(**plan["budget"])
    description = model.describe()
    write_topology(folder, model)
    step_ps = rounds.engine.time_step * model.units.picoseconds
    run = EquilibriumRun(rounds, ladder, folder, step_ps, description, plan.get("reweighting", True))
    before = run.tally.steps
    # Idle BLAS threads spin, and would take cores from the engine after every check.
    with threadpool_limits(1, user_api="blas"):
        run.run(budget, progress)
    if not run.tally.rounds:
        if run.tally.ended_by == "interrupt":
            raise stopped(folder)
        raise SimulationError(
            "The time was up before equilibration had ended, so there are no results yet. "
            f"Go on with `openmm-helix resume {folder.path} --max-time TIME`."
        )
    if run.tally.steps == before:
        progress.say("This run has spent its budget. To extend it, give more steps or time, or a finer precision.")
    progress.update(1.0, None, "writing the report")
    result = publish(folder)
    if run.tally.ended_by == "interrupt":
        raise stopped(folder)
    return result
