"""Many trajectories after a jump in temperature: start such a run, or go on with it."""

import math
from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from threadpoolctl import threadpool_limits

from ..cluster.launcher import available_cores
from ..cluster.pool import Pool
from ..cluster.ranks import collective
from ..engine.protocol import CostlyEngine, Engine, EngineOptions, Method
from ..errors import InputError, SimulationError
from ..models.protocol import Model
from ..report.fold_sentences import intention, time_in_words
from ..sampling.first_passage import Ensemble
from ..sampling.shifts import PooledEnsemble
from ..storage.folder import RunFolder
from ..storage.passages import PassageRecorder, read_unfinished
from . import costs
from .budget import Budget
from .elsewhere import Portable, engage_pool
from .equilibrium import CHECKPOINT_SECONDS
from .fold_plan import FoldBudget, course_of, plan_fold, revise_fold
from .fold_results import publish_fold, relative_error
from .fold_run import FoldRun, FoldTally
from .fold_source import ModelSource
from .opening import Plan, introduce, run_folder, stopped, stored_model, write_topology
from .progress import Progress
from .result import FoldResult
from .versions import library_versions
from .walkers import Folder

# Each checkpoint waits for the slowest engine to finish its interval.
_COSTLY_CHECKPOINT_SECONDS = 120.0
_SHIFTS = 4  # from one checkpoint to the next, where trajectories run in a pool


class _Parts(NamedTuple):
    source: ModelSource
    example: Engine
    """An engine like those that will run."""
    crews: int
    """The number that will."""
    pool: Pool | None


@collective
def fold(
    model: Model,
    *,
    out: Folder | None = None,
    temperature: Any = None,
    temperatures: Any = None,
    trajectories: int | None = None,
    start: Any = None,
    target: str | None = None,
    limit: Any = None,
    duration: Any = None,
    steps: int | None = None,
    interval: Any = None,
    equilibration: Any = None,
    max_time: str | float | None = None,
    precision: float | None = None,
    seed: int | None = None,
    workers: int | None = None,
    engine: str | None = None,
    platform: str | None = None,
    dynamics: str | None = None,
    friction: float | None = None,
    time_step: float | None = None,
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> FoldResult:
    """Run many trajectories of `model`, and write their folding or relaxation times and report to the folder `out`.

    The keywords are the options of `openmm-helix fold`; see docs/fold.md. Times are numbers in the model's unit,
    text such as "2.4us", or Quantities. Bad input raises InputError before anything is written. Ctrl-C stores the
    run and its report, then raises KeyboardInterrupt.
    """
    given = dict(locals())
    plan = plan_fold(model, EngineOptions(engine, platform, workers, dynamics, friction, time_step), given)
    description, progress = model.describe(), progress or Progress()
    folder = run_folder("fold", description, out)
    folder.require_unused()
    introduce(description, progress)
    source, example, crews, _ = parts = _set_up(model, plan, executor, progress)
    _refuse_start_in_target(source, plan)
    methods = [example.method]
    if isinstance(example, CostlyEngine):
        plan, caveats = _fit_to_budget(plan, given, example.seconds_per_step(), crews, progress)
        methods.append(Method("", (), caveats))
    settings = plan | {
        "description": description,
        "legend": source.legend(),
        "lead": description.overlap or "helicity",
        "step_ps": example.time_step * model.units.picoseconds,
        "methods": methods,
        "versions": library_versions(),
    }
    with folder.locked():
        folder.require_unused()  # again: another process may have come while this one compiled
        folder.write_settings(settings)
        return _run(folder, parts, progress)


def continue_fold(
    folder: RunFolder, changes: dict[str, Any], executor: Executor | None, progress: Progress
) -> FoldResult:
    with folder.locked():
        settings, checkpoint = folder.read_settings(), folder.recover(progress.say)
        model = stored_model(settings)
        tally = FoldTally(**checkpoint.progress) if checkpoint else FoldTally()
        settings = revise_fold(model, settings, changes, tally.begun, tally.wall_seconds)
        if checkpoint:
            read_unfinished(folder, checkpoint, course_of(settings))  # so that a refusal leaves all as it was
        parts = _set_up(model, settings, executor, progress)
        folder.write_settings(settings)
        return _run(folder, parts, progress)


def _set_up(model: Model, plan: Plan, executor: Executor | None, progress: Progress) -> _Parts:
    progress.update(0.0, None, "preparing (a first run compiles its kernels)")
    options, lanes = EngineOptions(**plan["engine"]), plan["lanes"]
    defaults, cores = model.plan_fold(options), options.workers or available_cores()
    total = plan["budget"]["trajectories"] * len(plan["temperatures"])
    crews = 1 if defaults.one_engine else min(cores, math.ceil(total / lanes))
    each: int | None = cores // crews
    if pool := engage_pool(executor, options, progress):
        crews, each = min(pool.size, math.ceil(total / lanes)), pool.cores_each(options.workers)
    source = ModelSource(model, defaults, replace(options, workers=each), plan["start"], plan["seed"])
    temperatures = np.full(lanes, plan["temperatures"][0])
    example = source.create_engine(np.tile(source.reference, (lanes, 1, 1)), temperatures, plan["seed"])
    progress.say(f"{intention(plan)}; {f'{crews} × ' * (crews > 1)}{example.summary}; seed {plan['seed']}")
    if source.description.start == "structure" and plan["start"] == "coil":
        progress.say("The trajectories do not start from the file's structure. For that, give --start structure.")
    return _Parts(source, example, crews, pool)


def _refuse_start_in_target(source: ModelSource, plan: Plan) -> None:
    target = course_of(plan).target
    if target is None or plan["fixed_time"] or plan["start"] == "coil" or plan["start_temperature"] is not None:
        return
    engine = source.create_engine(source.start(0)[None], np.array(plan["temperatures"][:1]), 0)
    if target.holds(source.observe(engine.measure(), engine.frames()))[0]:
        raise InputError(
            f"The {plan['start']} meets the target {target} already. Give another --target, or a --duration."
        )


def _fit_to_budget(
    plan: Plan, given: dict[str, Any], seconds_per_step: float, crews: int, progress: Progress
) -> tuple[Plan, tuple[str, ...]]:
    """Says what costly steps will take, and shortens an equilibration or an interval that would take most of it."""
    budget, settling, interval, clock = FoldBudget(**plan["budget"]), plan["settling"], plan["interval"], plan["clock"]
    if given["equilibration"] is None:
        whole = Budget(4 * plan["limit"], budget.seconds, budget.precision, False)
        settling = costs.affordable_equilibration(settling, whole, seconds_per_step)
    if given["interval"] is None and budget.seconds:
        interval = max(1, min(interval, int(budget.seconds / seconds_per_step / 20)))
    each = (settling + plan["limit"]) * seconds_per_step
    turns = math.ceil(budget.trajectories * len(plan["temperatures"]) / crews)
    progress.say(
        f"Estimate: a trajectory that runs to its end takes {costs.duration(each)}, and the run "
        f"{costs.duration(turns * each)} if all do{'' if budget.seconds else '; --max-time sets a limit'}."
    )
    usual, cut = (time_in_words(steps * clock["step"], clock["unit"]) for steps in (plan["settling"], settling))
    caveat = (
        f"To fit the budget, equilibration was cut from {usual} to {cut}. For results to rely on, give --equilibration."
    )
    return plan | {"settling": settling, "interval": interval}, (caveat,) * (settling < plan["settling"])


def _run(folder: RunFolder, parts: _Parts, progress: Progress) -> FoldResult:
    source, example, crews, pool = parts
    settings, checkpoint = folder.read_settings(), folder.read_checkpoint()
    course, tally = course_of(settings), FoldTally(**checkpoint.progress) if checkpoint else FoldTally()
    write_topology(folder, source.model, source.stored(source.reference[None])[0])
    period = _COSTLY_CHECKPOINT_SECONDS if isinstance(example, CostlyEngine) else CHECKPOINT_SECONDS
    if pool:
        create = partial(
            Portable.of(settings, source.options.workers).source, settings["start"], settings["seed"], source.reference
        )
        shift = min(period, max(settings["budget"]["seconds"] or math.inf, 1.0)) / _SHIFTS
        ensemble: Ensemble = PooledEnsemble(course, source, example, tally.sittings, pool, create, shift)
    else:
        ensemble = Ensemble(course, source, example, crews, tally.sittings)
    if checkpoint:
        ensemble.take_up(tally.begun, read_unfinished(folder, checkpoint, course))
    recorder = PassageRecorder(folder, checkpoint, course.filmed, settings["step_ps"], source.description.box)
    with threadpool_limits(1, user_api="blas"):
        run = FoldRun(ensemble, recorder, tally, len(course.temperatures))
        run.run(FoldBudget(**settings["budget"]), lambda: relative_error(folder), period, progress)
    if not ensemble.steps and tally.sittings > 1 and tally.ended_by != "interrupt":
        progress.say("This run has spent its budget. To extend it, give more --trajectories or a longer --limit.")
    progress.update(1.0, None, "writing the report")
    try:
        result = publish_fold(folder)
    except InputError as error:  # nothing has got past its equilibration
        if tally.ended_by == "interrupt":
            raise stopped(folder) from None
        raise SimulationError(str(error)) from None
    if tally.ended_by == "interrupt":
        raise stopped(folder)
    return result
