"""Equilibrium over a ladder of temperatures: start a run, go on with one, or report on one."""

import os
import sys
from dataclasses import replace
from importlib.metadata import version
from typing import Any

import numpy as np
import openmm
from threadpoolctl import threadpool_limits

from .. import __version__
from ..engine.protocol import EngineOptions
from ..errors import whole_number
from ..models import find_model
from ..models.protocol import Model
from ..sampling.exchange import ReplicaExchange
from ..sampling.rounds import Rounds
from ..storage import files
from ..storage.folder import TOPOLOGY, RunFolder
from ..storage.trajectories import pdb_text
from .budget import Budget, read_budget
from .equilibrium import EquilibriumRun
from .melt_results import publish
from .progress import Progress
from .result import MeltResult
from .walkers import MOST_WALKERS, read_seed, settle_options, starting_positions

Folder = str | os.PathLike[str]


def melt(
    model: Model,
    *,
    out: Folder | None = None,
    temperatures: Any = None,
    steps: int | None = None,
    max_time: str | float | None = None,
    precision: float | None = None,
    seed: int | None = None,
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
    options = settle_options(model, EngineOptions(engine, platform, workers, dynamics, friction, time_step))
    plan = model.plan_melt(options)
    ladder = model.temperature_scale.read_ladder(
        f"{plan.coldest}:{plan.hottest}" if temperatures is None else temperatures,
        lambda low, high: 1 + int(np.ceil(plan.rungs_per_e_fold * np.log(high / low))),
    )
    wanted = plan.walkers if walkers is None else whole_number("The number of walkers", walkers, 1, MOST_WALKERS)
    budget = read_budget(steps, max_time, precision, plan.precision)
    settings = {
        "command": "melt",
        "model": model.name,
        "model_arguments": model.arguments(),
        "temperatures": ladder,
        "walkers": len(ladder) * max(1 if walkers else 2, wanted // len(ladder)),
        "steps_per_round": plan.steps_per_round,
        "seed": read_seed(seed),
        "engine": options,
        "budget": budget,
    }
    description = model.describe()
    folder = RunFolder(f"melt-{description.sequences[0][:40]}" if out is None else out)
    folder.require_unused()
    progress = progress or Progress()
    progress.say(f"{description.title}: {', '.join(description.sequences)}")
    for remark in description.remarks:
        progress.say(remark)

    rounds = _set_up(model, settings, options, progress)
    settings |= {
        "description": description,
        "temperature_unit": model.temperature_scale.unit,
        "kelvin_per_unit": model.temperature_scale.kelvin,
        "boltzmann": rounds.engine.boltzmann,
        "groups": rounds.sampler.groups,
        "sampler": "exchange",
        "methods": [rounds.engine.method, rounds.sampler.method],
        "versions": _versions(),
    }
    with folder.locked():
        folder.require_unused()  # again: another process may have come while this one compiled
        folder.write_settings(settings)
        return _run(model, rounds, ladder, folder, budget, progress)


def resume(
    folder: Folder,
    *,
    steps: int | None = None,
    max_time: str | float | None = None,
    precision: float | None = None,
    workers: int | None = None,
    platform: str | None = None,
    progress: Progress | None = None,
) -> MeltResult:
    """Go on with the run in `folder` from its last checkpoint.

    Any of `steps` (a walker's total), `max_time` (from now) and `precision` replaces the old budget.
    """
    stored = RunFolder(folder)
    settings = stored.read_settings()
    progress = progress or Progress()
    with stored.locked():
        checkpoint = stored.read_checkpoint()
        budget = Budget(**settings["budget"])
        if (steps, max_time, precision) != (None, None, None):
            spent = checkpoint.progress["wall_seconds"] if checkpoint else 0.0
            budget = read_budget(steps, max_time, precision, budget.precision, spent)
        model = find_model(settings["model"]).create(**settings["model_arguments"])
        options = EngineOptions(**settings["engine"])
        options = settle_options(model, replace(options, workers=workers, platform=platform or options.platform))
        rounds = _set_up(model, settings, options, progress)
        stored.require_whole(checkpoint)
        stored.write_settings(settings | {"budget": budget, "engine": options})
        return _run(model, rounds, np.array(settings["temperatures"]), stored, budget, progress)


def write_report(folder: Folder) -> MeltResult:
    """Write results, tables and page again from what `folder` holds. The run may still be going."""
    with threadpool_limits(1):
        return publish(RunFolder(folder))


def _set_up(model: Model, settings: dict[str, Any], options: EngineOptions, progress: Progress) -> Rounds:
    ladder, seed = np.array(settings["temperatures"]), settings["seed"]
    progress.update(0.0, None, "preparing (a first run compiles its kernels)")
    # Ladders start in turn as helices and as coils. Until they agree, the errors stay large.
    ladders, rungs = np.divmod(np.arange(settings["walkers"]), len(ladder))
    helical = (ladders if ladders.any() else rungs) % 2 == 0
    engine = model.create_engine(starting_positions(model, helical, seed), ladder[rungs], seed, options)
    sampler = ReplicaExchange(engine, ladder, seed)
    span = (
        f"{len(ladder)} temperatures from {ladder[0]:.4g} to {ladder[-1]:.4g}"
        if len(ladder) > 1
        else f"{ladder[0]:.4g}"
    )
    progress.say(
        f"{engine.n_walkers} walkers at {span} {model.temperature_scale.unit}; {sampler.title}; "
        f"{engine.summary}; seed {seed}"
    )
    return Rounds(engine, sampler, settings["steps_per_round"])


def _run(
    model: Model, rounds: Rounds, ladder: np.ndarray, folder: RunFolder, budget: Budget, progress: Progress
) -> MeltResult:
    if not (folder.path / TOPOLOGY).exists():
        files.replace(folder.path / TOPOLOGY, pdb_text(model.topology, model.native_positions))
    run = EquilibriumRun(rounds, ladder, folder, rounds.engine.time_step * model.units.picoseconds)
    before = run.tally.steps
    # Idle BLAS threads spin, and would take cores from the engine after every check.
    with threadpool_limits(1, user_api="blas"):
        run.run(budget, progress)
    if run.tally.steps == before:
        progress.say("This run has spent its budget. To extend it, give more steps or time, or a finer precision.")
    progress.update(1.0, None, "writing the report")
    result = write_report(folder.path)
    if run.tally.ended_by == "interrupt":
        raise KeyboardInterrupt(f"Stopped and saved. Go on with `openmm-helix resume {folder.path}`.")
    return result


def _versions() -> dict[str, str]:
    libraries = {name: version(name) for name in ("numpy", "scipy", "numba", "mdtraj", "pymbar")}
    return {
        "openmm-helix": __version__,
        "python": sys.version.split()[0],
        "openmm": openmm.__version__,
        **libraries,
    }
