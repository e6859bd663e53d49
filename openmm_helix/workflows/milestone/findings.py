"""What the stored trajectories of either scheme of a `milestone` have found."""

from typing import Any, NamedTuple

import numpy as np

from ...analysis.estimate import Estimate
from ...analysis.kinetics.milestones import analyse
from ...analysis.kinetics.network import Network, from_key, node_key
from ...analysis.kinetics.splitting_network import analyse_splitting
from ...analysis.kinetics.torsion_states import pattern_tables
from ...engine.protocol import Arrays
from ...sampling.milestoning.crossings import NOWHERE
from ...sampling.milestoning.tasks import SEEN, Stage, fragment_type
from ...storage.folder import POINTS, Checkpoint, RunFolder
from ...storage.record_file import map_records
from ..common.plan import Plan
from .directional.stages import has_converged
from .directional.store import read_fragments
from .splitting import NAMES, ensembles_of, passages_of
from .state import MilestoneTally, Recipe, anchors_of, counted, current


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


def _directional_kernel(forward: np.ndarray, anchors: int) -> dict[str, Any]:
    shape = (anchors + 1,) * 3
    passages = np.ravel_multi_index((forward["origin"], forward["cell"], forward["end"] - NOWHERE), shape)
    passages, counts = np.unique(passages, return_counts=True)
    origins, cells, ends = np.unravel_index(passages, shape)
    totals = np.unique(passages // shape[2], return_inverse=True)[1]
    kernel: dict[str, Any] = {"origin": origins, "destination": cells, "next": ends + NOWHERE}
    return kernel | {"trajectories": counts, "probability": counts / np.bincount(totals, counts)[totals]}


class Found(NamedTuple):
    """What a scheme has to tell."""

    converged: bool
    analysis: dict[str, Any]
    """As `analyse` gives it, with all that is known of the milestones; empty before there is any."""
    work: dict[str, int]
    flaws: dict[str, float] | None
    doubts: dict[str, str | None]
    bond_patterns: list[str]
    structures: np.ndarray | None
    """Of the anchors."""
    kernel: dict[str, Any]
    durations: np.ndarray


def of_directional(folder: RunFolder, checkpoint: Checkpoint, settings: Plan, interval_time: float) -> Found:
    recipe, tally, state = Recipe(**settings["recipe"]), MilestoneTally.of(checkpoint), checkpoint.state
    fragments, structures = read_fragments(folder, checkpoint), None
    forward, bonds = (
        counted(current(fragments, state), recipe.exact),
        _bond_patterns(fragments, state, settings["hydrogen_bonds"]),
    )
    network, found = Network(forward) if len(forward) else None, {}
    if network := network if network and len(network.keys) else None:
        patterns: dict = {"torsion_pattern": recipe.states.patterns(state["centres"]), "bond_pattern": bonds}
        if SEEN[0] in (forward.dtype.names or ()):
            helical, broken, formed = (forward[name] for name in SEEN)
            patterns = pattern_tables(helical, broken, formed, (recipe.states.sites, settings["hydrogen_bonds"]))
        found = analyse(network, recipe.states, state["centres"], interval_time, patterns)
    if state["homes"].all() and (folder.path / POINTS).exists():
        points = map_records(folder.path / POINTS, checkpoint.sizes[POINTS])
        places = {number: place for place, number in enumerate(points["number"].tolist())}
        structures = points["phase"][[places[home] for home in state["homes"].tolist()], 0]
    return Found(
        bool(network and has_converged(network, recipe, tally, settings["budget"]["precision"])),
        found | {"milestones": _counts(forward, found)},
        {"trajectories": int(np.count_nonzero(fragments["stage"] == Stage.FORWARD)), "counted": len(forward)},
        network.flaws() if network else None,
        {},
        bonds,
        structures,
        _directional_kernel(forward, len(bonds)),
        forward["looks"] * interval_time,
    )


def of_splitting(checkpoint: Checkpoint, settings: Plan, interval_time: float) -> Found:
    recipe, state, places = Recipe(**settings["recipe"]), checkpoint.state, settings["hydrogen_bonds"]
    passages = {NAMES[start]: passages_of(each) for start, each in ensembles_of(state).items()}
    both, anchors = [passages["folding"], passages["unfolding"]], len(state["centres"])
    found = {"milestones": _counts(np.zeros(0, fragment_type(1)), None)}
    if known := all(each.known for each in both):
        found = analyse_splitting(both, anchors, recipe.states, places, interval_time)
    table, doubts = found["milestones"], {name: each.doubt() for name, each in passages.items()}
    flux = table["flux"].mean if known else np.zeros(0)
    # Where a walker came from is forgotten, or in a deep cell not known, so the kernel is that of the cells.
    kernel = {"origin": 0 * table["origin"] + NOWHERE, "destination": table["origin"], "next": table["destination"]}
    leaving = np.maximum(np.bincount(table["origin"], flux), 1e-300)[table["origin"]]
    structures, bonds = None, ["?" * places] * anchors
    if "structures" in state:
        # Of the user's anchors some may never have been neared.
        nearest = anchors_of({"centres": state["structure_torsions"], "shifts": state["shifts"]}).nearest(
            state["centres"]
        )
        own = anchors_of(state).nearest(state["structure_torsions"])[nearest] == np.arange(anchors)
        structures = np.where(own[:, None, None], state["structures"][nearest], np.nan)
        formed = state["structure_bonds"][nearest].tolist()
        bonds = [
            "".join(str(each >> k & 1) for k in range(places)) if own[a] else bonds[a] for a, each in enumerate(formed)
        ]
    return Found(
        known and not any(doubts.values()) and max(each.error for each in both) <= settings["budget"]["precision"],
        found,
        {"trajectories": MilestoneTally.of(checkpoint).crossings, "counted": int(table["trajectories"].sum())},
        dict.fromkeys(("lost", "unfinished", "unsampled"), 0.0) if known else None,
        doubts,
        bonds,
        structures,
        kernel | {"trajectories": table["trajectories"], "probability": flux / leaving},
        np.zeros(0),
    )
