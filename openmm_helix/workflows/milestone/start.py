"""Milestoning: start such a run, or go on with it."""

import time
from concurrent.futures import Executor
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from openmm import unit

from ...cluster.launcher import available_cores
from ...cluster.processes import Remote
from ...cluster.ranks import collective
from ...engine.propagator import Propagator
from ...engine.protocol import EngineOptions, Method
from ...engine.torsions import torsions_of
from ...errors import InputError
from ...models.protocol import MilestonePlan, Model
from ...sampling.milestoning.anchors import MOST_BITS
from ...sampling.milestoning.dispatch import Dispatcher
from ...storage import files
from ...storage.folder import Checkpoint
from ...streams import Purpose, derived_seed
from ..common.lifecycle import Outcome, Simulation
from ..common.plan import Plan, run_folder
from ..common.portable_model import PortableModel, open_pool
from ..common.progress import Progress
from ..common.result import MilestoneResult
from ..common.walkers import Folder, require_model, with_checked_workers
from .anchor_source import read_torsions
from .directional.run import DirectionalRun
from .directional.stages import Stages, first_state
from .directional.store import FragmentStore, require_points
from .forecast import stage_times, within_budget
from .plan import plan_milestone, revise_milestone
from .results import publish
from .run import Run
from .sentences import states_in_words
from .splitting import SplittingRun
from .state import MOST_ANCHORS, MilestoneBudget, MilestoneTally, Recipe, cluster

_TIMING_SECONDS = 0.5


@collective
def milestone(
    model: Model,
    *,
    out: Folder | None = None,
    temperature: Any = None,
    scheme: str | None = None,
    anchors_from: Any = None,
    top: Folder | None = None,
    torsions: Any = None,
    native: Any = None,
    folded: int | None = None,
    unfolded: int | None = None,
    radius: float | None = None,
    shift: float | None = None,
    shortest_stay: Any = None,
    exploration: Any = None,
    equilibration: Any = None,
    spacing: Any = None,
    searches: int | None = None,
    per_milestone: int | None = None,
    exact: bool | None = None,
    limit: Any = None,
    interval: Any = None,
    trajectories: int | None = None,
    steps: int | None = None,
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
) -> MilestoneResult:
    """Run milestoning on `model`, and write its rates, free energies, paths and report to the folder `out`.

    The keywords are the options of `openmm-helix milestone`; see docs/milestone.md. Bad input raises InputError
    before anything is written. Ctrl-C stores the run and its report, then raises KeyboardInterrupt.
    """
    given = dict(locals())
    require_model(model)
    defaults = model.plan_milestones(
        with_checked_workers(EngineOptions(engine, platform, workers, dynamics, friction, time_step))
    )
    plan, description, progress = plan_milestone(model, defaults, given), model.describe(), progress or Progress()
    folder = run_folder("milestone", description, out)
    folder.require_unused()
    if anchors_from is not None:
        plan = _with_anchors(plan, model, defaults, anchors_from, top, progress)
    elif top is not None:
        raise InputError("--top goes with the trajectory of --anchors-from. Give that too, or leave it out.")
    return Milestoning(folder, progress, executor).start(model, plan)


class Milestoning(Simulation[MilestoneResult]):
    how_to_extend = "more --trajectories or a finer --precision"
    publish = staticmethod(publish)

    def revise(self, settings: Plan, checkpoint: Checkpoint | None, changes: dict[str, Any]) -> Plan:
        require_points(self.folder, checkpoint)
        return revise_milestone(self.model, settings, changes, MilestoneTally.of(checkpoint, radius=0).wall_seconds)

    def set_up(self, plan: Plan, checkpoint: Checkpoint | None) -> None:
        model, recipe = self.model, Recipe(**plan["recipe"])
        self._defaults = defaults = model.plan_milestones(EngineOptions(**plan["engine"]))
        workers, place = defaults.options.workers, (np.array(plan["torsions"]), recipe.temperature)
        if pool := open_pool(self.executor, defaults.options, self.progress):
            portable = PortableModel.of(plan, pool.cores_each(workers))
            self._dispatcher = Dispatcher(partial(_remote_propagator, portable, *place), pool, defaults.costly)
        else:
            count = 1 if defaults.one_engine else workers or available_cores()
            create = partial(_propagator, defaults, workers if defaults.one_engine else 1, *place)
            self._dispatcher = Dispatcher(create, count, defaults.costly)
        positions = model.start_positions if plan["from_structure"] else model.native_positions
        seed = derived_seed(recipe.seed, Purpose.CONTEXT, MilestoneTally.of(checkpoint, radius=0).invocations)
        first, size = _FirstPhase(np.asarray(positions.value_in_unit(unit.nanometer)), seed), self._dispatcher.size
        ((_, (self._start, summary, self._method, self._rate)),) = self._dispatcher.run([first], lambda: False)
        scheme = "Splitting trajectories" if recipe.splitting else "Directional milestoning"
        self.progress.say(f"{states_in_words(plan)} {scheme}; {f'{size} × ' * (size > 1)}{summary}; seed {recipe.seed}")

    def complete(self, plan: Plan) -> Plan:
        recipe, budget, size = Recipe(**plan["recipe"]), MilestoneBudget(**plan["budget"]), self._dispatcher.size
        if recipe.costly:
            if not plan["steering_given"] and (fitted := within_budget(recipe, budget, size * self._rate)) != recipe:
                self.progress.say(
                    "To fit the budget, steering is shorter than usual and anchors may be fewer. Both stay so."
                )
                recipe = fitted
            picosecond = 1e-3 / plan["clock"]["step"] / recipe.interval
            self.progress.say(stage_times(recipe, budget, self._rate, size, picosecond))
        bonds = min(MOST_BITS, self._defaults.bonds(self._start[:1]).shape[1])
        return {"methods": [self._method], "hydrogen_bonds": bonds, "recipe": files.plain(recipe)}

    def sample(self, settings: Plan, checkpoint: Checkpoint | None) -> Outcome:
        recipe, bonds = Recipe(**settings["recipe"]), self._defaults.bonds
        tally = MilestoneTally.of(checkpoint, radius=recipe.radius, limit=recipe.limit)
        before, shared = (
            sum(tally.steps.values()),
            (self._dispatcher, MilestoneBudget(**settings["budget"]), self.progress),
        )
        if recipe.splitting:
            torsions = partial(torsions_of, quartets=np.array(settings["torsions"]))
            run: Run = SplittingRun(self.folder, checkpoint, self._start, torsions, bonds, recipe, tally, *shared)
        else:
            state = checkpoint.state if checkpoint else first_state(recipe)
            store = FragmentStore(self.folder, checkpoint, state["queue"][:0])
            run = DirectionalRun(Stages(recipe, tally, state, store, self._start, bonds), *shared)
        with closing(self._dispatcher):
            run.run()
        return Outcome(tally.ended_by, checkpoint is not None and sum(tally.steps.values()) == before)


def _propagator(
    defaults: MilestonePlan, cores: int | None, quartets: np.ndarray, temperature: float, seed: int
) -> Propagator | Remote:
    create = defaults.propagator(quartets, temperature, seed)
    return Remote(create, cores or available_cores()) if defaults.costly else create()


def _remote_propagator(portable: PortableModel, *arguments: Any) -> Propagator | Remote:
    return _propagator(portable.model().plan_milestones(portable.options), portable.options.workers, *arguments)


def _with_anchors(plan: Plan, model: Model, defaults: MilestonePlan, source: Any, top: Any, progress: Progress) -> Plan:
    recipe, frames = Recipe(**plan["recipe"]), 0
    centres, radius, by_name = np.array([recipe.native]), recipe.radius, recipe.per_site > 1
    for torsions in read_torsions(
        source, top, model, np.array(plan["torsions"]), defaults.residues * by_name, progress
    ):
        found, radius = cluster(centres, torsions, radius, recipe)
        if found is None:
            raise InputError(f"That gives over {MOST_ANCHORS:,} anchors. Give a larger --radius than {radius:g}.")
        centres, frames = found, frames + len(torsions)
    if len(centres) < 2:
        raise InputError(
            f"None of the {frames:,} frames is {radius:.3g} rad from the first anchor. "
            "Give a trajectory that unfolds, or a smaller --radius."
        )
    progress.say(f"{len(centres)} anchors, {radius:.3g} rad apart, from {frames:,} frames")
    return plan | files.plain({"recipe": replace(recipe, centres=centres.tolist(), radius=radius)})


@dataclass(frozen=True)
class _FirstPhase:
    """It takes a step too, so that compiling is not counted as sampling."""

    positions: np.ndarray
    seed: int

    def __call__(self, propagator: Propagator) -> tuple[np.ndarray, str, Method, float]:
        """The last is its steps a second."""
        phases = propagator.phases(self.positions[None])
        propagator.torsions(propagator.run(phases, 1, 1))
        started, moved = time.perf_counter(), propagator.run(phases, 1, 1)[:, 0]
        steps = int(np.clip(_TIMING_SECONDS / (time.perf_counter() - started), 10, 1000))
        started = time.perf_counter()
        propagator.run(moved, 1, steps)
        return phases[0], propagator.summary, propagator.method, steps / (time.perf_counter() - started)
