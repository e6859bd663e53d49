"""From the stored trajectories of a `fold` to its results, tables and page."""

import math
from typing import Any

import numpy as np

from ...analysis.estimate import Estimate
from ...analysis.kinetics.passages import Kinetics, Trajectories
from ...errors import NoResultsYet
from ...formats.writers import xtc_bytes
from ...storage import files
from ...storage.folder import REPORT, RESULTS, SAMPLES, TRAJECTORIES, Checkpoint, RunFolder
from ..common.lifecycle import results_head
from ..common.result import FoldResult
from . import sentences
from .page import render
from .plan import schedule_of
from .store import read_logs, read_rows
from .tables import write_fold_tables

_UNKNOWN = Estimate(math.nan, math.nan)
_OF_THE_TIME = {"folding_time_interval": "interval", "missed_share": "missed_share"}


def _open(folder: RunFolder) -> tuple[dict[str, Any], Checkpoint, np.ndarray, list[Kinetics]]:
    settings, checkpoint = folder.read_settings(), folder.read_checkpoint()
    logs = read_logs(folder, checkpoint) if checkpoint and checkpoint.sizes[SAMPLES] else None
    if checkpoint is None or logs is None or not np.any(logs["steps"] >= 0):
        raise NoResultsYet(
            f"No trajectory in {folder.path} is past its equilibration yet. "
            f"Wait for it, or go on with `openmm-helix resume {folder.path}`."
        )
    logs, rows, schedule = logs[logs["steps"] >= 0], read_rows(folder, checkpoint), schedule_of(settings)
    count, legend, found = len(schedule.temperatures), settings["legend"], []
    for place in range(count):
        mine = logs[logs["trajectory"] % count == place]
        theirs = rows[np.isin(rows["trajectory"], mine["trajectory"])]
        found.append(
            Kinetics(Trajectories(mine, theirs, schedule, settings["clock"]["step"]), legend, settings["lead"])
        )
    return settings, checkpoint, logs, found


def too_few_by(folder: RunFolder, precision: float) -> float:
    """The largest over the temperatures; NaN where more trajectories would not give a time."""
    return float(np.max([each.too_few_by(precision) for each in _open(folder)[3]]))


def _gather(estimates: list[Estimate | None]) -> Estimate | None:
    """One temperature's own, or arrays over several."""
    if len(estimates) == 1 or not any(estimates):
        return estimates[0]
    known = [each or _UNKNOWN for each in estimates]
    return Estimate(np.array([each.mean for each in known]), np.array([each.error for each in known]))


def _stacked(arrays: list[np.ndarray]) -> np.ndarray:
    """One temperature's own, or all padded with NaN to one shape."""
    whole = np.full((len(arrays), *np.max([array.shape for array in arrays], axis=0)), np.nan)
    for place, array in enumerate(arrays):
        whole[place][tuple(slice(length) for length in array.shape)] = array
    return whole if len(arrays) > 1 else whole[0]


def publish(folder: RunFolder) -> FoldResult:
    settings, checkpoint, logs, found = _open(folder)
    tally, clock, budget = checkpoint.progress, settings["clock"], settings["budget"]
    details = [{"temperature": t} | each.results() for t, each in zip(settings["temperatures"], found, strict=True)]

    def each_or_only(values: list[Any]) -> Any:
        return values if len(values) > 1 else values[0]

    passages = [each.passage for each in found]
    folding_time = _gather([each.mean_time if each else None for each in passages])
    lower_bound = each_or_only([bool(passage and passage.lower_bound) for passage in passages])
    further = {
        key: each_or_only([each and getattr(each, name) for each in passages]) for key, name in _OF_THE_TIME.items()
    }
    ended = int(np.count_nonzero(schedule_of(settings).is_over(logs)))
    wanted = max(tally["wanted"], budget["trajectories"]) * len(found)
    converged = all(each.too_few_by(budget["precision"]) <= 1 for each in found) and ended == wanted
    results = {
        **results_head(settings, converged, tally["ended_by"]),
        "work": {"trajectories": len(logs), "ended": ended, "wanted": wanted}
        | {name: tally[name] for name in ("steps", "cpu_seconds", "wall_seconds")},
        **{name: settings[name] for name in ("start", "start_temperature", "target", "fixed_time")},
        "time_unit": clock["unit"],
        "time_meaning": clock["meaning"],
        "other_time_units": clock["other_units"],
        "limit": settings["limit"] * clock["step"],
        "interval": settings["interval"] * clock["step"],
        "folding_time": folding_time and vars(folding_time) | {"lower_bound": lower_bound},
        **further,
        "partition_factor": _gather([each.partition_factor if each else None for each in passages]),
        "fast_time": _gather([each.fast_time if each else None for each in passages]),
        "relaxation_time": _gather([each.relaxation_time for each in found]),
        "first_passage_times": each_or_only([each.trajectories.passage_times for each in found]),
        "observed_times": each_or_only([each.trajectories.observed for each in found]),
        "observables": settings["legend"]["observables"],
        "hydrogen_bonds": settings["legend"]["bonds"],
        "by_temperature": details,
    }
    for detail, each in zip(details, found, strict=True):
        detail["too_few_by"] = each.too_few_by(budget["precision"])
    results["summary"] = sentences.answer(results)
    results["warnings"] = sentences.warnings(results, settings, folder.path)
    write_fold_tables(folder, results)
    (folder.path / TRAJECTORIES).mkdir(exist_ok=True)
    last = xtc_bytes(
        logs["frame"], logs["steps"] * settings["step_ps"], logs["trajectory"], settings["description"]["box"]
    )
    files.replace(folder.path / TRAJECTORIES / "last_frames.xtc", last)
    files.write_json(folder.path / RESULTS, results)
    files.replace(folder.path / REPORT, render(results, settings, found))
    names = results["observables"] if settings["fixed_time"] else ()
    return FoldResult(
        summary=results["summary"],
        converged=results["converged"],
        folding_time=folding_time,
        lower_bound=lower_bound,
        relaxation_time=results["relaxation_time"],
        time_unit=clock["unit"],
        folder=folder.path,
        warnings=tuple(results["warnings"]),
        temperatures=np.array(settings["temperatures"]),
        first_passage_times=_stacked([each.trajectories.passage_times for each in found]),
        observed_times=_stacked([each.trajectories.observed for each in found]),
        times=max((each.trajectories.times for each in found), key=len),
        series={name: _stacked([each.trajectories.series(name) for each in found]) for name in names},
        data=files.plain(results),
    )
