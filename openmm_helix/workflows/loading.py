"""Opening a folder without writing to it."""

import json
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import mdtraj
import numpy as np
from openmm import app

from ..analysis.estimate import Estimate
from ..errors import InputError, whole_number
from ..report.notebook import collecting
from ..storage.folder import CHECKPOINT, CLUSTERS, PREVIOUS, REPORT, RESULTS, SETTINGS, TABLES, RunFolder
from .common.result import MeltResult, Prepared
from .common.walkers import Folder
from .compare.results import summarise
from .compare.start import member_results
from .melt.frames import RunSource
from .melt.stored_run import open_run
from .prepare import START
from .stored import write_report

_COPIED = (SETTINGS, CHECKPOINT, PREVIOUS, RESULTS)  # a run replaces these, and only appends to the others


def load(folder: Folder) -> Any:
    """The result of whichever command wrote `folder`, as that command returned it. Nothing is written there.

    The folder may be read-only. A run that is still going, or was made by an earlier release, is analysed afresh as of
    its last checkpoint.
    """
    stored = RunFolder(folder)
    if not (stored.path / SETTINGS).exists() and (stored.path / START).exists():
        return Prepared(stored.path, app.PDBFile(str(stored.path / START)).getPositions(True), stored.read_results())
    if stored.read_settings().get("command") == "compare":
        return summarise(stored, member_results(stored, lambda member: load(member.path)))
    if data := _current_melt(stored):
        return _melt_result(stored.path, data)
    with collecting(), reported_elsewhere(stored.path) as result:
        return _moved(result, str(result.folder), str(stored.path))


def _current_melt(folder: RunFolder) -> dict[str, Any] | None:
    """Its results.json, if that has all samples and was judged by today's rules and for the present precision."""
    if (settings := folder.read_settings()).get("command") == "melt":
        with suppress(InputError):
            data, checkpoint = folder.read_results(), folder.read_checkpoint()
            if (
                checkpoint
                and "solute_tempering" in data
                and data["sampling"]["rounds"] == checkpoint.progress["rounds"]
                and data["precision"] == settings["budget"]["precision"]
            ):
                return data
    return None


def _melt_result(path: Path, data: dict[str, Any]) -> MeltResult:
    def curves(source: dict[str, Any]) -> dict[str, Estimate]:
        return {name: Estimate(*(np.array(each[k], float) for k in ("mean", "error"))) for name, each in source.items()}

    smooth, transition = data["smooth"], data["transition_temperature"]
    return MeltResult(
        summary=data["summary"],
        converged=data["converged"],
        transition_temperature=transition and Estimate(**transition),
        folder=path,
        warnings=tuple(data["warnings"]),
        temperatures=np.array(data["temperatures"]),
        curves=curves(data["curves"]),
        smooth_temperatures=smooth and np.array(smooth["temperatures"]),
        smooth_curves=curves(smooth["curves"]) if smooth else {},
        data=data,
    )


def _mirror(source: Path, target: Path, rewritten: bool) -> None:
    """Links to the files that a report only reads. It replaces a link, and so never writes through one."""
    target.mkdir()
    for path in sorted(source.iterdir(), key=lambda path: path.name not in _COPIED):
        if path.name.startswith(".") or path.name == REPORT or (rewritten and path.name in (TABLES, CLUSTERS)):
            continue
        if path.name in _COPIED:
            with suppress(FileNotFoundError):
                shutil.copyfile(path, target / path.name)
        elif path.is_dir() and not path.is_symlink():
            _mirror(path, target / path.name, rewritten)
        else:
            (target / path.name).symlink_to(path.resolve())


@contextmanager
def reported_elsewhere(path: Path) -> Iterator[Any]:
    """The result of `write_report` on a mirror of the folder, which lasts as long as this context."""
    rewritten = RunFolder(path).read_settings().get("command") not in ("analyze", "predict")
    with tempfile.TemporaryDirectory() as scratch:
        _mirror(path, mirror := Path(scratch, "run"), rewritten)
        try:
            yield write_report(mirror)
        except InputError as error:
            raise type(error)(str(error).replace(str(mirror), str(path))) from None


def _moved(result: Any, old: str, new: str) -> Any:
    """With the real folder wherever it names the mirror."""
    spelled = json.dumps(old)[1:-1], json.dumps(new)[1:-1]
    changes = {
        "folder": Path(str(result.folder).replace(old, new)),
        "warnings": tuple(each.replace(old, new) for each in result.warnings),
        "data": json.loads(json.dumps(result.data).replace(*spelled)),
    }
    return replace(result, **changes)


def draw_frames(folder: RunFolder, temperature: Any, count: Any, seed: int) -> mdtraj.Trajectory:
    """By systematic resampling, in a random order."""
    count, run, random = (
        whole_number("The number of frames", count, 1, 10**6),
        open_run(folder),
        np.random.default_rng(seed),
    )
    source = RunSource(run, run.read_temperature(temperature))
    weights = np.concatenate([given["weight"] for _, given in source.chunks(source.structure)])
    chosen = np.searchsorted(np.cumsum(weights) / weights.sum(), (np.arange(count) + random.random()) / count)
    chosen, found, first = np.minimum(chosen, len(weights) - 1), [], 0
    for positions, _ in source.chunks(source.structure):
        found.append(positions[chosen[(chosen >= first) & (chosen < first + len(positions))] - first])
        first += len(positions)
    return mdtraj.Trajectory(
        random.permutation(np.concatenate(found)), mdtraj.Topology.from_openmm(source.structure.topology)
    )
