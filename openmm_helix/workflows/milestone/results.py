"""From what a `milestone` has found to its results, tables and page."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...analysis.estimate import Estimate
from ...engine.propagator import squared_distance
from ...errors import NoResultsYet
from ...formats.writers import xtc_bytes
from ...storage import files
from ...storage.folder import REPORT, RESULTS, TABLES, TRAJECTORIES, RunFolder
from ..common.lifecycle import results_head
from ..common.result import MilestoneResult
from . import sentences
from .findings import Found, of_directional, of_splitting
from .forecast import plain_steps
from .page import render
from .state import MilestoneTally, Recipe

_TIMES = ("folding_time", "unfolding_time", "relaxation_time")


def _columns(table: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    for name, values in table.items():
        if isinstance(values, Estimate):
            yield from ((name, values.mean), (f"{name}_error", values.error))
        elif values is not None:
            yield name, values


def _write_tables(folder: RunFolder, results: dict[str, Any], kernel: dict[str, Any]) -> None:
    def marked(patterns: list[str]) -> list[str]:
        """A letter in front keeps the zeros of a pattern in a spreadsheet."""
        return [f"p{each}" for each in patterns]

    anchors = dict(results["anchors"])
    angles = {f"torsion_{k}": each for k, each in enumerate(anchors.pop("torsions").T, 1)}
    anchors |= {name: marked(anchors[name]) for name in ("torsion_pattern", "bond_pattern")}
    later = {name: anchors.pop(name) for name in ("radius_of_gyration", "distance_from_helix")}
    tables = {
        "anchors": {"anchor": range(len(anchors["shift"]))} | anchors | angles | later,
        "milestones": results["milestones"],
        "kernel": kernel,
    }
    for kind, table in (results["patterns"] or {}).items():
        tables[f"{kind}s"] = {"pattern": marked(table["labels"])} | {k: v for k, v in table.items() if k != "labels"}
    if network := results["torsion_states"]:
        ends = {end: marked([network["labels"][k] for k in network["links"][end]]) for end in ("origin", "destination")}
        tables["torsion_states"] = network["links"] | ends
    (folder.path / TABLES).mkdir(exist_ok=True)
    for name, table in tables.items():
        columns = dict(_columns(table))
        files.write_csv(folder.path / TABLES / f"{name}.csv", list(columns), zip(*columns.values(), strict=True))


def _write_anchors(folder: RunFolder, structures: np.ndarray, atoms: list[int] | None) -> None:
    """A frame's time is the number of its anchor."""
    numbers = np.flatnonzero(np.isfinite(structures[:, 0, 0]))
    frames = structures[numbers][:, atoms] if atoms else structures[numbers]
    (folder.path / TRAJECTORIES).mkdir(exist_ok=True)
    xtc = xtc_bytes(frames - frames.mean(axis=1, keepdims=True), numbers.astype(float), numbers, None)
    files.replace(folder.path / TRAJECTORIES / "anchors.xtc", xtc)


def _anchors(found: Found, state: dict[str, np.ndarray], recipe: Recipe, trace: list[int]) -> dict[str, Any]:
    centres, sizes = state["centres"], np.full(len(state["centres"]), np.nan)
    if found.structures is not None and len(trace):
        sizes = 10 * np.sqrt(found.structures[:, trace].var(axis=1).sum(axis=1))
    return {
        "torsions": np.degrees(centres),
        "shift": state["shifts"],
        "torsion_pattern": recipe.states.patterns(centres),
        "bond_pattern": found.bond_patterns,
        **found.analysis.get("anchors", {}),
        "radius_of_gyration": sizes,
        "distance_from_helix": np.sqrt(squared_distance(centres, centres[0])),
    }


def publish(folder: RunFolder) -> MilestoneResult:
    settings, checkpoint = folder.read_settings(), folder.read_checkpoint()
    if checkpoint is None:
        raise NoResultsYet(f"{folder.path} has no checkpoint yet. Wait for it, or resume the run.")
    recipe, tally, clock = Recipe(**settings["recipe"]), MilestoneTally.of(checkpoint), settings["clock"]
    stored = checkpoint, settings, (interval_time := recipe.interval * clock["step"])
    found, plain = of_splitting(*stored) if recipe.splitting else of_directional(folder, *stored), None
    if all(times := [found.analysis.get(name) for name in _TIMES[:2]]):
        means, errors = np.transpose([(each.mean, each.error) for each in times if each])
        plain = plain_steps(means / clock["step"], max(errors / means))
    results = {
        **results_head(settings, found.converged, tally.ended_by),
        "scheme": "splitting" if recipe.splitting else "directional",
        "stage": tally.stage,
        "work": {
            "steps": sum(tally.steps.values()),
            "steps_by_stage": tally.steps,
            "plain_steps": plain,
            **found.work,
            "rounds": tally.forward_rounds,
            "cpu_seconds": tally.cpu_seconds,
            "wall_seconds": tally.wall_seconds,
        },
        "time_unit": clock["unit"],
        "time_meaning": clock["meaning"],
        "limit": recipe.limit * interval_time,
        "interval": interval_time,
        "states": sentences.states_in_words(settings),
        **{name: found.analysis.get(name) for name in (*_TIMES, "populations", "patterns", "torsion_states")},
        "flaws": found.flaws,
        "doubts": {name: doubt for name, doubt in found.doubts.items() if doubt},
        "clustering": {
            "radius": tally.radius,
            "removed": tally.removed,
            "added": tally.added,
            "exploration": tally.explored,
        },
        "anchors": _anchors(found, checkpoint.state, recipe, settings["description"]["trace_atoms"]),
        "milestones": found.analysis["milestones"],
        "paths": found.analysis.get("paths", []),
    }
    results["summary"] = sentences.answer(results)
    results["warnings"] = sentences.warnings(results, folder.path)
    _write_tables(folder, results, found.kernel)
    if found.structures is not None:
        _write_anchors(folder, found.structures, settings["description"]["stored_atoms"])
    files.write_json(folder.path / RESULTS, results)
    files.replace(folder.path / REPORT, render(results, settings, found.durations))
    return MilestoneResult(
        summary=results["summary"],
        converged=results["converged"],
        **{name: results[name] for name in _TIMES},
        time_unit=clock["unit"],
        populations=results["populations"] or {},
        folder=folder.path,
        warnings=tuple(results["warnings"]),
        data=files.plain(results),
    )
