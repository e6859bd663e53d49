"""What can be done with any run folder: go on with it, or report on it."""

from concurrent.futures import Executor
from typing import Any

from ..cluster.ranks import collective
from ..errors import InputError
from ..storage.folder import RunFolder
from .analyze import publish_analysis
from .compare import continue_comparison
from .comparison_results import publish_comparison
from .fold import continue_fold
from .fold_results import publish_fold
from .melt import continue_melt
from .melt_results import publish
from .milestone import continue_milestone
from .milestone_results import publish_milestone
from .progress import Progress
from .result import Analysis, Comparison, FoldResult, MeltResult, MilestoneResult
from .walkers import Folder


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
    progress: Progress | None = None,
) -> MeltResult | Comparison | FoldResult | MilestoneResult:
    """Go on with the run in `folder` from its last checkpoint.

    Any of `steps` (a walker's total), `max_time` (from now) and `precision` replaces the old budget.
    A `fold` or a `milestone` also takes a new total of `trajectories`, and a longer `limit` or duration for each,
    and an `executor` to run them on.
    """
    stored = RunFolder(folder)
    changes = {"steps": steps, "max_time": max_time, "precision": precision, "workers": workers, "platform": platform}
    command = stored.read_settings().get("command")
    if command == "analyze":
        raise InputError(f"{stored.path} holds an analysis, which is finished. Only simulations can be resumed.")
    if command in ("fold", "milestone"):
        go_on = continue_fold if command == "fold" else continue_milestone
        return go_on(stored, changes | {"trajectories": trajectories, "limit": limit}, executor, progress or Progress())
    if executor is not None:
        raise InputError("An executor is for `fold` and `milestone`. To spread this run, start it under mpiexec.")
    if trajectories is not None or limit is not None:
        raise InputError("--trajectories and --limit are for `fold` and `milestone`. For this run give --steps.")
    return (continue_comparison if command == "compare" else continue_melt)(stored, changes, progress or Progress())


def write_report(folder: Folder) -> MeltResult | Comparison | FoldResult | MilestoneResult | Analysis:
    """Write results, tables and page again from what `folder` holds. The run may still be going."""
    stored = RunFolder(folder)
    command = stored.read_settings().get("command")
    if command == "analyze":
        return publish_analysis(stored)
    if command == "fold":
        return publish_fold(stored)
    if command == "milestone":
        return publish_milestone(stored)
    return publish_comparison(stored) if command == "compare" else publish(stored)
