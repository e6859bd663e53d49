"""Equilibrium over a ladder of temperatures: plan a run, start it, or go on with it."""

from dataclasses import replace
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

from ..engine.protocol import EngineOptions
from ..errors import choose, whole_number
from ..models import find_model
from ..models.protocol import Model
from ..sampling import LADDER_SAMPLERS
from ..sampling.rounds import Rounds
from ..storage import files
from ..storage.folder import TOPOLOGY, RunFolder
from ..storage.trajectories import pdb_text
from .budget import Budget, read_budget
from .equilibrium import EquilibriumRun
from .melt_results import publish
from .progress import Progress
from .result import MeltResult
from .versions import library_versions
from .walkers import MOST_WALKERS, Folder, read_seed, settle_options, starting_positions

Plan = dict[str, Any]
"""The part of settings.json that is known before anything runs, in the types of JSON."""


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
    progress: Progress | None = None,
) -> MeltResult:
    """Sample `model` at equilibrium, and write its melting curves and report to the folder `out`.

    The keywords are the options of `openmm-helix melt`; see docs/melt.md. `temperatures` may also be
    a sequence of numbers, strings or Quantities. Bad input raises InputError before anything is
    written. Ctrl-C stores the run and its report, then raises KeyboardInterrupt.
    """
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
    )
    folder = RunFolder(f"melt-{model.describe().sequences[0][:40]}" if out is None else out)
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
    **engine_options: Any,
) -> Plan:
    """The options of `melt`, checked, with the model's choices filled in."""
    options = settle_options(model, EngineOptions(**engine_options))
    defaults = model.plan_melt(options)
    ladder = model.temperature_scale.read_ladder(
        f"{defaults.coldest}:{defaults.hottest}" if temperatures is None else temperatures,
        lambda low, high: 1 + int(np.ceil(defaults.rungs_per_e_fold * np.log(high / low))),
    )
    wanted = defaults.walkers if walkers is None else whole_number("The number of walkers", walkers, 1, MOST_WALKERS)
    plan = {
        "command": "melt",
        "model": model.name,
        "model_arguments": model.arguments(),
        "temperatures": ladder,
        "temperature_unit": model.temperature_scale.unit,
        "kelvin_per_unit": model.temperature_scale.kelvin,
        "walkers": len(ladder) * max(1 if walkers else 2, wanted // len(ladder)),
        "steps_per_round": defaults.steps_per_round,
        "seed": read_seed(seed),
        "sampler": choose("The sampler", defaults.sampler if sampler is None else sampler, LADDER_SAMPLERS),
        "engine": options,
        "budget": read_budget(steps, max_time, precision, defaults.precision),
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
    progress.say(f"{description.title}: {', '.join(description.sequences)}")
    for remark in description.remarks:
        progress.say(remark)
    rounds = _set_up(model, plan, progress)
    settings = plan | {
        "description": description,
        "boltzmann": rounds.engine.boltzmann,
        "groups": rounds.sampler.groups,
        "methods": [rounds.engine.method, rounds.sampler.method],
        "versions": library_versions(),
    }
    with folder.locked():
        folder.require_unused()  # again: another process may have come while this one compiled
        folder.write_settings(settings)
        return _run(model, rounds, plan, folder, progress)


def revised_settings(model: Model, folder: RunFolder, changes: dict[str, Any]) -> Plan:
    checkpoint = folder.read_checkpoint()
    folder.require_whole(checkpoint)
    return revise_plan(model, folder.read_settings(), changes, checkpoint.progress["wall_seconds"] if checkpoint else 0)


def continue_melt(folder: RunFolder, changes: dict[str, Any], progress: Progress) -> MeltResult:
    with folder.locked():
        settings = folder.read_settings()
        model = find_model(settings["model"]).create(**settings["model_arguments"])
        settings = revised_settings(model, folder, changes)
        rounds = _set_up(model, settings, progress)
        folder.write_settings(settings)
        return _run(model, rounds, settings, folder, progress)


def _set_up(model: Model, plan: Plan, progress: Progress) -> Rounds:
    ladder, seed, options = np.array(plan["temperatures"]), plan["seed"], EngineOptions(**plan["engine"])
    progress.update(0.0, None, "preparing (a first run compiles its kernels)")
    # Ladders start in turn as helices and as coils. Until they agree, the errors stay large.
    ladders, rungs = np.divmod(np.arange(plan["walkers"]), len(ladder))
    helical = (ladders if ladders.any() else rungs) % 2 == 0
    engine = model.create_engine(starting_positions(model, helical, seed), ladder[rungs], seed, options)
    sampler = LADDER_SAMPLERS[plan["sampler"]](engine, ladder, seed)
    span = (
        f"{len(ladder)} temperatures from {ladder[0]:.4g} to {ladder[-1]:.4g}"
        if len(ladder) > 1
        else f"{ladder[0]:.4g}"
    )
    progress.say(
        f"{engine.n_walkers} walkers at {span} {model.temperature_scale.unit}; {sampler.title}; "
        f"{engine.summary}; seed {seed}"
    )
    return Rounds(engine, sampler, plan["steps_per_round"])


def _run(model: Model, rounds: Rounds, plan: Plan, folder: RunFolder, progress: Progress) -> MeltResult:
    ladder, budget = np.array(plan["temperatures"]), Budget(**plan["budget"])
    if not (folder.path / TOPOLOGY).exists():
        files.replace(folder.path / TOPOLOGY, pdb_text(model.topology, model.start_positions))
    run = EquilibriumRun(rounds, ladder, folder, rounds.engine.time_step * model.units.picoseconds)
    before = run.tally.steps
    # Idle BLAS threads spin, and would take cores from the engine after every check.
    with threadpool_limits(1, user_api="blas"):
        run.run(budget, progress)
    if run.tally.steps == before:
        progress.say("This run has spent its budget. To extend it, give more steps or time, or a finer precision.")
    progress.update(1.0, None, "writing the report")
    result = publish(folder)
    if run.tally.ended_by == "interrupt":
        raise KeyboardInterrupt(f"Stopped and saved. Go on with `openmm-helix resume {folder.path}`.")
    return result
