"""Many trajectories after a jump in temperature: start such a run, or go on with it."""

import math
import pickle
from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...cluster.launcher import available_cores
from ...cluster.ranks import collective
from ...engine.protocol import CostlyEngine, EngineOptions, Method
from ...errors import InputError
from ...models.protocol import Model
from ...report.sentences import time_in_words
from ...sampling.passage.ensemble import Ensemble
from ...sampling.passage.pooled import PooledEnsemble
from ...storage.folder import Checkpoint, RunFolder
from ..common import lifecycle
from ..common.budget import Budget, affordable_equilibration, seconds_in_words
from ..common.lifecycle import Outcome, Simulation
from ..common.observables import functions_among, own_meanings
from ..common.plan import Plan, run_folder
from ..common.portable_model import PortableModel, open_pool
from ..common.progress import Progress
from ..common.result import FoldResult
from ..common.walkers import Folder
from .plan import FoldBudget, plan_fold, revise_fold, schedule_of
from .results import publish, too_few_by
from .run import FoldRun, FoldTally
from .sentences import intention
from .source import ModelSource, remote_source
from .store import PassageRecorder, read_unfinished

# Each checkpoint waits for the slowest engine to finish its interval.
_COSTLY_CHECKPOINT_SECONDS = 120.0
_SEGMENTS = 4  # from one checkpoint to the next, where trajectories run in a pool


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
    observables: Any = None,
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
    text such as "2.4us", or Quantities. `observables` are your own, by name; see docs/observables.md. Bad input
    raises InputError before anything is written. Ctrl-C stores the run and its report, then raises KeyboardInterrupt.
    """
    given = dict(locals())
    plan = plan_fold(model, EngineOptions(engine, platform, workers, dynamics, friction, time_step), given)
    return Fold(run_folder("fold", model.describe(), out), progress, executor, given).start(model, plan)


class Fold(Simulation[FoldResult]):
    """`given` has the keywords of `fold`, for a new run."""

    how_to_extend = "more --trajectories or a longer --limit"
    publish = staticmethod(publish)

    def __init__(
        self,
        folder: RunFolder,
        progress: Progress | None,
        executor: Executor | None,
        given: dict[str, Any] | None = None,
    ) -> None:
        super().__init__(folder, progress, executor)
        self._given = given or {}
        self.functions = functions_among(self._given.get("observables"))

    def revise(self, settings: Plan, checkpoint: Checkpoint | None, changes: dict[str, Any]) -> Plan:
        tally = FoldTally.of(checkpoint)
        settings = revise_fold(self.model, settings, changes, tally.begun, tally.wall_seconds)
        if checkpoint:
            read_unfinished(self.folder, checkpoint, schedule_of(settings))  # so that a refusal leaves all as it was
        return settings

    def set_up(self, plan: Plan, checkpoint: Checkpoint | None) -> None:
        options, lanes, seed = EngineOptions(**plan["engine"]), plan["lanes"], plan["seed"]
        defaults, cores = self.model.plan_fold(options), options.workers or available_cores()
        most = math.ceil(plan["budget"]["trajectories"] * len(plan["temperatures"]) / lanes)
        batches = 1 if defaults.one_engine else min(cores, most)
        each: int | None = cores // batches
        self._pool = pool = open_pool(self.executor, options, self.progress)
        if pool:
            _require_portable(self.functions)
            batches, each = min(pool.size, most), pool.cores_each(options.workers)
        self._batches = batches
        options = replace(options, workers=each)
        self._source = source = ModelSource(self.model, defaults, options, plan["start"], seed, own=self.own)
        temperatures = np.full(lanes, plan["temperatures"][0])
        self._example = source.create_engine(np.tile(source.reference, (lanes, 1, 1)), temperatures, seed)
        say = self.progress.say
        say(f"{intention(plan)}; {f'{batches} × ' * (batches > 1)}{self._example.summary}; seed {seed}")
        if source.description.start == "structure" and plan["start"] == "coil":
            say("The trajectories do not start from the file's structure. For that, give --start structure.")

    def complete(self, plan: Plan) -> Plan:
        source, example = self._source, self._example
        _refuse_start_in_target(source, plan)
        methods = [example.method]
        if isinstance(example, CostlyEngine):
            plan, caveats = _fit_to_budget(plan, self._given, example.seconds_per_step(), self._batches, self.progress)
            methods.append(Method("", (), caveats))
        return plan | {
            "legend": source.legend(own_meanings(plan)),
            "lead": source.description.overlap or "helicity",
            "step_ps": example.time_step * self.model.units.picoseconds,
            "methods": methods,
        }

    def stored_positions(self) -> np.ndarray:
        return self._source.stored(self._source.reference[None])[0]

    def sample(self, settings: Plan, checkpoint: Checkpoint | None) -> Outcome:
        folder, source, example = self.folder, self._source, self._example
        schedule, tally, budget = schedule_of(settings), FoldTally.of(checkpoint), FoldBudget(**settings["budget"])
        period = _COSTLY_CHECKPOINT_SECONDS if isinstance(example, CostlyEngine) else lifecycle.CHECKPOINT_SECONDS
        ensemble: Ensemble
        if self._pool:
            portable = PortableModel.of(settings, source.options.workers)
            own = settings.get("observables"), self.functions
            create = partial(remote_source, portable, settings["start"], settings["seed"], source.reference, *own)
            segment = min(period, max(budget.seconds or math.inf, 1.0)) / _SEGMENTS
            ensemble = PooledEnsemble(schedule, source, example, tally.invocations, self._pool, create, segment)
        else:
            ensemble = Ensemble(schedule, source, example, self._batches, tally.invocations)
        if checkpoint:
            ensemble.take_up(tally.begun, read_unfinished(folder, checkpoint, schedule))
        recorder = PassageRecorder(
            folder, checkpoint, schedule.with_frames, settings["step_ps"], source.description.box
        )
        run = FoldRun(ensemble, recorder, tally, len(schedule.temperatures))
        run.run(budget, lambda: too_few_by(folder, budget.precision), period, self.progress)
        return Outcome(tally.ended_by, not ensemble.steps and tally.invocations > 1)


def _require_portable(functions: dict[str, Any]) -> None:
    for name, function in functions.items():
        try:
            pickle.dumps(function)
        except (pickle.PicklingError, AttributeError, TypeError):
            raise InputError(
                f"The function of {name} cannot be sent to other processes. Define it at the top of a module."
            ) from None


def _refuse_start_in_target(source: ModelSource, plan: Plan) -> None:
    target = schedule_of(plan).target
    if target is None or plan["fixed_time"] or plan["start"] == "coil" or plan["start_temperature"] is not None:
        return
    engine = source.create_engine(source.start(0)[None], np.array(plan["temperatures"][:1]), 0)
    if target.holds(source.observe(engine.measure(), engine.frames()))[0]:
        raise InputError(
            f"The {plan['start']} meets the target {target} already. Give another --target, or a --duration."
        )


def _fit_to_budget(
    plan: Plan, given: dict[str, Any], seconds_per_step: float, batches: int, progress: Progress
) -> tuple[Plan, tuple[str, ...]]:
    """Says what costly steps will take, and shortens an equilibration or an interval that would take most of it."""
    budget, settling, interval, clock = FoldBudget(**plan["budget"]), plan["settling"], plan["interval"], plan["clock"]
    if given["equilibration"] is None:
        whole = Budget(4 * plan["limit"], budget.seconds, budget.precision, False)
        settling = affordable_equilibration(settling, whole, seconds_per_step)
    if given["interval"] is None and budget.seconds:
        interval = max(1, min(interval, int(budget.seconds / seconds_per_step / 20)))
    each = (settling + plan["limit"]) * seconds_per_step
    turns = math.ceil(budget.trajectories * len(plan["temperatures"]) / batches)
    progress.say(
        f"Estimate: a trajectory that runs to its end takes {seconds_in_words(each)}, and the run "
        f"{seconds_in_words(turns * each)} if all do{'' if budget.seconds else '; --max-time sets a limit'}."
    )
    usual, cut = (time_in_words(steps * clock["step"], clock["unit"]) for steps in (plan["settling"], settling))
    caveat = (
        f"To fit the budget, equilibration was cut from {usual} to {cut}. For results to rely on, give --equilibration."
    )
    return plan | {"settling": settling, "interval": interval}, (caveat,) * (settling < plan["settling"])
