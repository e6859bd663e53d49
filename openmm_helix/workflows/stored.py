"""What can be done with any run folder: go on with it, or report on it."""

from ..storage.folder import RunFolder
from .compare import continue_comparison
from .comparison_results import publish_comparison
from .melt import continue_melt
from .melt_results import publish
from .progress import Progress
from .result import Comparison, MeltResult
from .walkers import Folder


def resume(
    folder: Folder,
    *,
    steps: int | None = None,
    max_time: str | float | None = None,
    precision: float | None = None,
    workers: int | None = None,
    platform: str | None = None,
    progress: Progress | None = None,
) -> MeltResult | Comparison:
    """Go on with the run in `folder` from its last checkpoint.

    Any of `steps` (a walker's total), `max_time` (from now) and `precision` replaces the old budget.
    """
    stored = RunFolder(folder)
    changes = {"steps": steps, "max_time": max_time, "precision": precision, "workers": workers, "platform": platform}
    go_on = continue_comparison if _is_comparison(stored) else continue_melt
    return go_on(stored, changes, progress or Progress())


def write_report(folder: Folder) -> MeltResult | Comparison:
    """Write results, tables and page again from what `folder` holds. The run may still be going."""
    stored = RunFolder(folder)
    return publish_comparison(stored) if _is_comparison(stored) else publish(stored)


def _is_comparison(folder: RunFolder) -> bool:
    return folder.read_settings().get("command") == "compare"
