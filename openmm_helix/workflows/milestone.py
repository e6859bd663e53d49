"""Directional milestoning: start such a run, or go on with it."""

from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from openmm import unit
from threadpoolctl import threadpool_limits

from ..cluster.launcher import available_cores
from ..cluster.ranks import collective
from ..engine.protocol import EngineOptions, Method
from ..engine.shooting import Shooter
from ..engine.streams import Purpose, derived_seed
from ..errors import InputError
from ..models.protocol import MilestonePlan, Model
from ..report.milestone_sentences import states_in_words
from ..sampling.shooters import Shooters
from ..storage import files
from ..storage.folder import RunFolder
from ..storage.shots import ShotStore, require_points
from .anchor_source import read_torsions
from .elsewhere import Portable, create_shooter, engage_pool
from .milestone_plan import plan_milestone, revise_milestone
from .milestone_recipe import MOST_ANCHORS, MilestoneBudget, MilestoneTally, Recipe
from .milestone_results import publish_milestone
from .milestone_run import MilestoneRun, cluster
from .milestone_stages import Stages, first_state
from .opening import Plan, introduce, run_folder, stopped, stored_model, write_topology
from .progress import Progress
from .result import MilestoneResult
from .versions import library_versions
from .walkers import Folder, require_model, with_checked_workers


@collective
def milestone(
    model: Model,
    *,
    out: Folder | None = None,
    temperature: Any = None,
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
    """Run directional milestoning on `model`, and write its rates, free energies, paths and report to the folder `out`.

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
    introduce(description, progress)
    shooters, start, method = _set_up(model, defaults, plan, 0, executor, progress)
    settings = plan | {
        "description": description,
        "methods": [method],
        "hydrogen_bonds": min(64, defaults.bonds(start[:1]).shape[1]),
        "versions": library_versions(),
    }
    with folder.locked():
        folder.require_unused()  # again: another process may have come while this one compiled
        folder.write_settings(settings)
        return _run(folder, model, shooters, start, defaults.bonds, progress)


def continue_milestone(
    folder: RunFolder, changes: dict[str, Any], executor: Executor | None, progress: Progress
) -> MilestoneResult:
    with folder.locked():
        settings, checkpoint = folder.read_settings(), folder.recover(progress.say)
        require_points(folder, checkpoint)
        model = stored_model(settings)
        tally = MilestoneTally(**checkpoint.progress) if checkpoint else MilestoneTally(0)
        settings, defaults = revise_milestone(model, settings, changes, tally.wall_seconds)
        shooters, start, _ = _set_up(model, defaults, settings, tally.sittings, executor, progress)
        folder.write_settings(settings)
        return _run(folder, model, shooters, start, defaults.bonds, progress)


def _with_anchors(plan: Plan, model: Model, defaults: MilestonePlan, source: Any, top: Any, progress: Progress) -> Plan:
    recipe, frames = Recipe(**plan["recipe"]), 0
    centres, radius, by_name = np.array([recipe.native]), recipe.radius, recipe.per_site > 1
    for torsions in read_torsions(
        source, top, model, np.array(plan["torsions"]), defaults.residues * by_name, progress
    ):
        found, radius = cluster(centres, torsions, radius, recipe.radius_given)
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


def _set_up(
    model: Model, defaults: MilestonePlan, plan: Plan, sitting: int, executor: Executor | None, progress: Progress
) -> tuple[Shooters, np.ndarray, Method]:
    """The Shooters, the phase from which all begins, and how they move."""
    progress.update(0.0, None, "preparing (a first run compiles its kernels)")
    recipe, workers = Recipe(**plan["recipe"]), defaults.options.workers
    place = np.array(plan["torsions"]), recipe.temperature
    if pool := engage_pool(executor, defaults.options, progress):
        shooters = Shooters(partial(Portable.of(plan, pool.cores_each(workers)).shooter, *place), pool, defaults.costly)
    else:
        count = 1 if defaults.one_engine else workers or available_cores()
        create = partial(create_shooter, defaults, workers if defaults.one_engine else 1, *place)
        shooters = Shooters(create, count, defaults.costly)
    positions = model.start_positions if plan["from_structure"] else model.native_positions
    first = _FirstPhase(
        np.asarray(positions.value_in_unit(unit.nanometer)), derived_seed(recipe.seed, Purpose.CONTEXT, sitting)
    )
    ((_, (start, summary, method)),) = shooters.run([first], lambda: False)
    progress.say(f"{states_in_words(plan)} {f'{shooters.size} × ' * (shooters.size > 1)}{summary}; seed {recipe.seed}")
    return shooters, start, method


@dataclass(frozen=True)
class _FirstPhase:
    """It takes a step too, so that compiling is not counted as sampling."""

    positions: np.ndarray
    seed: int

    def __call__(self, shooter: Shooter) -> tuple[np.ndarray, str, Method]:
        phases = shooter.phases(self.positions[None])
        shooter.torsions(shooter.run(phases, 1, 1))
        return phases[0], shooter.summary, shooter.method


def _run(
    folder: RunFolder,
    model: Model,
    shooters: Shooters,
    start: np.ndarray,
    bonds: Callable[[np.ndarray], np.ndarray],
    progress: Progress,
) -> MilestoneResult:
    settings, checkpoint = folder.read_settings(), folder.read_checkpoint()
    recipe = Recipe(**settings["recipe"])
    tally = MilestoneTally(**checkpoint.progress) if checkpoint else MilestoneTally(recipe.radius, limit=recipe.limit)
    state, before = checkpoint.state if checkpoint else first_state(recipe), sum(tally.steps.values())
    write_topology(folder, model)
    stages = Stages(recipe, tally, state, ShotStore(folder, checkpoint, state["queue"][:0]), start, bonds)
    try:
        with threadpool_limits(1, user_api="blas"):
            MilestoneRun(stages, shooters, MilestoneBudget(**settings["budget"]), progress).run()
    finally:
        shooters.close()
    if checkpoint and sum(tally.steps.values()) == before and tally.ended_by != "interrupt":
        progress.say("This run has spent its budget. To extend it, give more --trajectories or a finer --precision.")
    progress.update(1.0, None, "writing the report")
    result = publish_milestone(folder)
    if tally.ended_by == "interrupt":
        raise stopped(folder)
    return result
