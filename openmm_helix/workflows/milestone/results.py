"""From the stored trajectories of a `milestone` to its results, tables and page."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...analysis.estimate import Estimate
from ...analysis.kinetics.milestones import analyse
from ...analysis.kinetics.network import Network, from_key, node_key
from ...engine.protocol import Arrays
from ...errors import NoResultsYet
from ...formats.writers import xtc_bytes
from ...sampling.milestoning.crossings import NOWHERE
from ...sampling.milestoning.tasks import Stage
from ...storage import files
from ...storage.folder import POINTS, REPORT, RESULTS, TABLES, TRAJECTORIES, Checkpoint, RunFolder
from ...storage.record_file import map_records
from ..common.lifecycle import results_head
from ..common.result import MilestoneResult
from . import sentences
from .page import render
from .stages import has_converged
from .state import MilestoneTally, Recipe, counted, current
from .store import read_fragments

_TIMES = ("folding_time", "unfolding_time", "relaxation_time")


def _bond_patterns(fragments: np.ndarray, state: Arrays, bonds: int) -> list[str]:
    """A bond counts if it is there in most of the stored points at which trajectories entered the anchor's cell."""
    arrivals, anchors = current(fragments, state), len(state["centres"])
    arrivals = arrivals.compress((arrivals["kept"] > 0) & (arrivals["end"] != NOWHERE))
    counts = np.bincount(arrivals["end"], minlength=anchors)
    formed = [np.bincount(arrivals["end"], (arrivals["bonds"] >> np.uint64(k)) % 2 > 0, anchors) for k in range(bonds)]
    return ["".join("01"[int(2 * each[a] > n)] if n else "?" for each in formed) for a, n in enumerate(counts)]


def _counts(forward: np.ndarray, found: dict[str, Any] | None) -> dict[str, Any]:
    """Of every milestone that has trajectories or was reached, with the results of those in the network."""
    ended = forward.compress(forward["end"] != NOWHERE)
    starts, ends = (
        node_key(forward["origin"], forward["cell"], 0 * forward["cell"]),
        node_key(ended["cell"], ended["end"], 0 * ended["end"]),
    )
    keys = np.union1d(starts, ends)
    origins, cells, _ = from_key(keys)
    places, size = np.searchsorted(keys, starts), len(keys)
    table: dict[str, Any] = {
        "origin": origins,
        "destination": cells,
        "trajectories": np.bincount(places, minlength=size),
        "sampled": np.bincount(places[forward["sampled"]], minlength=size),
        "unfinished": np.bincount(places[forward["end"] == NOWHERE], minlength=size),
        "arrivals": np.bincount(np.searchsorted(keys, ends), minlength=size),
    }
    solved: dict[str, Any] = dict(found["milestones"]) if found else {"origin": origins[:0], "destination": cells[:0]}
    inside = np.searchsorted(keys, node_key(solved.pop("origin"), solved["destination"], 0 * solved.pop("destination")))
    for name, estimate in solved.items():
        if estimate:
            whole = np.full((2, size), np.nan)
            whole[:, inside] = estimate.mean, estimate.error
            table[name] = Estimate(*whole)
    return table | {"connected": np.isin(np.arange(size), inside)}


def _columns(table: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    for name, values in table.items():
        if isinstance(values, Estimate):
            yield from ((name, values.mean), (f"{name}_error", values.error))
        elif values is not None:
            yield name, values


def _write_tables(folder: RunFolder, results: dict[str, Any], forward: np.ndarray) -> None:
    anchors = dict(results["anchors"])
    angles = {f"torsion_{k}": each for k, each in enumerate(anchors.pop("torsions").T, 1)}
    # A letter in front keeps the zeros of a pattern in a spreadsheet.
    anchors |= {name: [f"p{each}" for each in anchors[name]] for name in ("torsion_pattern", "bond_pattern")}
    shape = (len(anchors["shift"]) + 1,) * 3
    passages = np.ravel_multi_index((forward["origin"], forward["cell"], forward["end"] - NOWHERE), shape)
    passages, counts = np.unique(passages, return_counts=True)
    origins, cells, ends = np.unravel_index(passages, shape)
    totals = np.unique(passages // shape[2], return_inverse=True)[1]
    kernel: dict[str, Any] = {"origin": origins, "destination": cells, "next": ends + NOWHERE}
    kernel |= {"trajectories": counts, "probability": counts / np.bincount(totals, counts)[totals]}
    tables = {
        "anchors": {"anchor": range(len(anchors["shift"]))} | anchors | angles,
        "milestones": results["milestones"],
        "kernel": kernel,
    }
    (folder.path / TABLES).mkdir(exist_ok=True)
    for name, table in tables.items():
        columns = dict(_columns(table))
        files.write_csv(folder.path / TABLES / f"{name}.csv", list(columns), zip(*columns.values(), strict=True))


def _write_anchors(folder: RunFolder, checkpoint: Checkpoint, atoms: list[int] | None) -> None:
    if checkpoint.state["homes"].all() and (folder.path / POINTS).exists():
        points, homes = map_records(folder.path / POINTS, checkpoint.sizes[POINTS]), checkpoint.state["homes"]
        places = {number: place for place, number in enumerate(points["number"].tolist())}
        frames, numbers = points["phase"][[places[home] for home in homes.tolist()], 0], np.arange(len(homes))
        frames = frames[:, atoms] if atoms else frames
        (folder.path / TRAJECTORIES).mkdir(exist_ok=True)
        xtc = xtc_bytes(frames - frames.mean(axis=1, keepdims=True), numbers.astype(float), numbers, None)
        files.replace(folder.path / TRAJECTORIES / "anchors.xtc", xtc)


def publish(folder: RunFolder) -> MilestoneResult:
    settings, checkpoint = folder.read_settings(), folder.read_checkpoint()
    if checkpoint is None:
        raise NoResultsYet(f"{folder.path} has no checkpoint yet. Wait for it, or resume the run.")
    recipe, tally, state = Recipe(**settings["recipe"]), MilestoneTally.of(checkpoint), checkpoint.state
    fragments, clock, precision = read_fragments(folder, checkpoint), settings["clock"], settings["budget"]["precision"]
    forward, interval_time = counted(current(fragments, state), recipe.exact), recipe.interval * clock["step"]
    labels = {
        "torsion_pattern": recipe.states.patterns(state["centres"]),
        "bond_pattern": _bond_patterns(fragments, state, settings["hydrogen_bonds"]),
    }
    network = Network(forward) if len(forward) else None
    network = network if network and len(network.keys) else None
    found = analyse(network, len(recipe.native) // recipe.per_site, labels, interval_time) if network else None
    anchors = {"torsions": np.degrees(state["centres"]), "shift": state["shifts"], **labels}
    results = {
        **results_head(settings, bool(network and has_converged(network, recipe, tally, precision)), tally.ended_by),
        "stage": tally.stage,
        "work": {
            "steps": sum(tally.steps.values()),
            "steps_by_stage": tally.steps,
            "trajectories": int(np.count_nonzero(fragments["stage"] == Stage.FORWARD)),
            "counted": len(forward),
            "rounds": tally.forward_rounds,
            "cpu_seconds": tally.cpu_seconds,
            "wall_seconds": tally.wall_seconds,
        },
        "time_unit": clock["unit"],
        "time_meaning": clock["meaning"],
        "limit": recipe.limit * interval_time,
        "interval": interval_time,
        "states": sentences.states_in_words(settings),
        **{name: found and found[name] for name in (*_TIMES, "populations", "patterns")},
        "flaws": network and network.flaws(),
        "clustering": {
            "radius": tally.radius,
            "removed": tally.removed,
            "added": tally.added,
            "exploration": tally.explored,
        },
        "anchors": anchors | (found["anchors"] if found else {}),
        "milestones": _counts(forward, found),
        "paths": found["paths"] if found else [],
    }
    results["summary"] = sentences.answer(results)
    results["warnings"] = sentences.warnings(results, folder.path)
    _write_tables(folder, results, forward)
    _write_anchors(folder, checkpoint, settings["description"]["stored_atoms"])
    files.write_json(folder.path / RESULTS, results)
    files.replace(folder.path / REPORT, render(results, settings, forward["looks"] * interval_time))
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
