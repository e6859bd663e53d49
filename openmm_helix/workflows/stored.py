"""What can be done with any run folder: go on with it, or report on it."""

import html
from collections.abc import Callable
from concurrent.futures import Executor
from typing import Any

from ..analysis.structure.observables import read_definitions
from ..cluster.ranks import collective
from ..errors import InputError
from ..storage.folder import SETTINGS, RunFolder
from .analyze.start import report_analysis
from .common.lifecycle import Simulation
from .common.observables import functions_among, require_known
from .common.progress import Progress
from .common.result import Analysis, Comparison, FoldResult, MeltResult, MilestoneResult
from .common.walkers import Folder
from .compare.start import report_comparison, resume_comparison
from .fold.start import Fold
from .melt.start import Melt
from .milestone.start import Milestoning
from .predict.store import StoredPrediction, report_prediction

_SIMULATIONS: dict[str, type[Simulation[Any]]] = {"melt": Melt, "fold": Fold, "milestone": Milestoning}
_REPORTS: dict[str, Callable[[RunFolder], Any]] = {
    "analyze": report_analysis,
    "compare": report_comparison,
    "predict": report_prediction,
}


@collective
def resume(
    folder: Folder,
    *,
    steps: int | None = None,
    max_time: str | float | None = None,
    precision: float | None = None,
    trajectories: int | None = None,
    limit: Any = None,
    workers: int | None = None,
    platform: str | None = None,
    executor: Executor | None = None,
    allow_pickle: bool = False,
    observables: Any = None,
    progress: Progress | None = None,
) -> MeltResult | Comparison | FoldResult | MilestoneResult:
    """Go on with the run in `folder` from its last checkpoint.

    Any of `steps` (a walker's total), `max_time` (from now) and `precision` replaces the old budget.
    A `fold` or a `milestone` also takes a new total of `trajectories`, and a longer `limit` or duration for each,
    and an `executor` to run them on. A System with a PythonForce is stored as a pickle, which can run any code, and
    is loaded only with `allow_pickle`. Those `observables` that are Python functions must be given again.
    """
    stored = RunFolder(folder)
    changes = {"steps": steps, "max_time": max_time, "precision": precision, "workers": workers, "platform": platform}
    command = _command(stored)
    if finished := {"analyze": "an analysis", "predict": "a prediction"}.get(command):
        raise InputError(f"{stored.path} holds {finished}, which is finished. Only simulations can be resumed.")
    if "imported" in stored.read_settings():
        raise InputError(f"{stored.path} holds another program's run. Extend it there, and analyse it again.")
    if command in ("fold", "milestone"):
        changes |= {"trajectories": trajectories, "limit": limit}
    elif executor is not None:
        raise InputError("An executor is for `fold` and `milestone`. To spread this run, start it under mpiexec.")
    elif trajectories is not None or limit is not None:
        raise InputError("--trajectories and --limit are for `fold` and `milestone`. For this run give --steps.")
    require_known(stored.read_settings(), read_definitions(observables))
    if not allow_pickle:
        _refuse_pickles(stored)
    if command == "compare":
        return resume_comparison(stored, changes, progress or Progress())
    simulation = _SIMULATIONS[command](stored, progress, executor)
    simulation.functions = functions_among(observables)
    return simulation.resume(changes)


def write_report(
    folder: Folder,
) -> MeltResult | Comparison | FoldResult | MilestoneResult | Analysis | StoredPrediction:
    """Write results, tables and page again from what `folder` holds. The run may still be going."""
    command = _command(stored := RunFolder(folder))
    return (_REPORTS.get(command) or _SIMULATIONS[command].report)(stored)


def _refuse_pickles(folder: RunFolder) -> None:
    """Before any model is made from the folder, or from those of a comparison inside it."""
    settings = folder.read_settings()
    for member in settings.get("members", ()):
        if (folder.path / member["folder"] / SETTINGS).exists():
            _refuse_pickles(RunFolder(folder.path / member["folder"]))
    for plan in (settings, *(member["plan"] for member in settings.get("members", ()))):
        if "PythonForce" in html.unescape(str(plan.get("model_arguments"))):  # XML may spell a letter as an entity
            raise InputError(
                f"The System in {folder.path} has a PythonForce, which is stored as a pickle, and loading that can "
                "run any code. If you trust whoever made the folder, give --allow-pickle."
            )


def _command(folder: RunFolder) -> str:
    if (command := str(folder.read_settings().get("command"))) not in _SIMULATIONS.keys() | _REPORTS.keys():
        raise InputError(f"{folder.path} is from a command that this release does not have. Upgrade openmm-helix.")
    return command
