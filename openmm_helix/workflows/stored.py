"""What can be done with any run folder: go on with it, or report on it."""

from ..errors import InputError
from ..storage.folder import RunFolder
from .analyze import publish_analysis
from .compare import continue_comparison
from .comparison_results import publish_comparison
from .melt import continue_melt
from .melt_results import publish
from .progress import Progress
from .result import Analysis, Comparison, MeltResult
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
    command = stored.read_settings().get("command")
    if command == "analyze":
        raise InputError(f"{stored.path} holds an analysis, which is finished. Only runs of `melt` can be resumed.")
    return (continue_comparison if command == "compare" else continue_melt)(stored, changes, progress or Progress())


def write_report(folder: Folder) -> MeltResult | Comparison | Analysis:
    """Write results, tables and page again from what `folder` holds. The run may still be going."""
    stored = RunFolder(folder)
    command = stored.read_settings().get("command")
    if command == "analyze":
        return publish_analysis(stored)
    return publish_comparison(stored) if command == "compare" else publish(stored)
