"""All that is worked out from a milestoning network, with errors from resampling its trajectories."""

from typing import Any

import numpy as np

from ...sampling.milestoning.anchors import FOLDED, UNFOLDED, States
from ..estimate import Estimate
from .flux_paths import paths_with_errors
from .network import Network, Solution, from_key, node_key
from .torsion_states import Links, PatternTable, StateNetwork

RESAMPLES = 60


class _Summaries:
    """The results of one Solution as named arrays, in intervals. Each sums over the colours of a milestone."""

    def __init__(
        self, network: Network, states: States, cores: np.ndarray, labels: dict[str, np.ndarray], tables: dict
    ) -> None:
        self._network, self._anchors, self._sites = network, len(cores), states.sites
        self._patterns, self._tables, self.cores = labels, tables, PatternTable(cores, states.sites)
        self.keys, self._milestone = np.unique(
            node_key(network.origins, network.cells, 0 * network.cells), return_inverse=True
        )
        self.origins, self.cells, _ = from_key(self.keys)
        self._links = Links(self.origins, self.cells)
        groups = self.cores.groups
        self.core_network = StateNetwork(self.cores.labels, groups[self.origins], groups[self.cells], states)
        self._guesses: dict[str, np.ndarray] = {}

    def __call__(self, found: Solution) -> dict[str, np.ndarray]:
        network, totals = self._network, found.totals
        flux = np.bincount(self._milestone, found.flux)
        by_anchor = np.bincount(network.cells, found.probabilities, self._anchors)
        entering = np.bincount(network.cells, found.flux, self._anchors)
        values = {
            "populations": np.array([totals["in_folded"], totals["in_unfolded"], totals["helical"] / self._sites]),
            "flux": flux / (found.flux @ found.lifetimes),
            "lifetime": np.bincount(self._milestone, found.flux * found.lifetimes) / flux,
            "probability": np.bincount(self._milestone, found.probabilities),
            "anchor_probability": by_anchor,
            "anchor_free_energy": -np.log(np.where(entering > 0, by_anchor, np.nan)),
            **{name: np.bincount(groups, by_anchor) for name, groups in self._patterns.items()},
        }
        stays = found.chances * found.flux[network.sources] * network.tallies["looks"]
        stays = np.bincount(network.fragment, stays, len(network.fragments))
        values |= {name: table(stays) for name, table in self._tables.items()}
        if not network.joined:
            return values
        by_node = {
            "committor": network.committors(found, self._guesses.get("committor")),
            "to_folded": network.passage_times(found, FOLDED, self._guesses.get("to_folded")),
            "to_unfolded": network.passage_times(found, UNFOLDED, self._guesses.get("to_unfolded")),
        }
        self._guesses = self._guesses or by_node
        for name, each in by_node.items():
            values[name] = np.bincount(self._milestone, found.flux * each) / flux
            values[f"anchor_{name}"] = np.bincount(network.cells, found.flux * each, self._anchors) / np.where(
                entering, entering, np.nan
            )
        # Of the crossings that last were unfolded, those that will fold first are part of a folding.
        folding = np.bincount(self._milestone, found.flux * by_node["committor"] * (network.colours == UNFOLDED))
        folding = folding / (found.flux @ found.lifetimes) / totals["foldings"]
        times = found.times
        return values | {
            "times": np.append(times, 1 / np.sum(1 / times)),
            "net_flux": self._links.net(folding)[self._links.groups],
            "core_probability": self.cores(by_anchor)[0],
            "core_flux": self.core_network(folding),
        }


def _grouped(labels: list[str]) -> tuple[list[str], np.ndarray]:
    distinct, groups = np.unique(labels, return_inverse=True)
    return distinct.tolist(), groups


def named_parts(
    best: dict[str, np.ndarray], errors: dict[str, np.ndarray], interval_time: float
) -> tuple[dict[str, Estimate], dict[str, Any]]:
    """Summaries in intervals as estimates in the unit of time, and the results that are simply parts of those."""
    scales = {"flux": 1 / interval_time} | {n: interval_time for n in best if n in ("times", "lifetime") or "to_" in n}
    found = {name: Estimate(scales.get(name, 1) * best[name], scales.get(name, 1) * errors[name]) for name in best}

    def parts(name: str, *names: str) -> dict[str, Estimate | None]:
        whole = found.get(name)
        return {each: whole and Estimate(float(whole.mean[k]), float(whole.error[k])) for k, each in enumerate(names)}

    kinetic = ("committor", "to_folded", "to_unfolded")
    return found, {
        **parts("times", "folding_time", "unfolding_time", "relaxation_time"),
        "populations": parts("populations", "folded", "unfolded", "helical"),
        "anchors": {name: found.get(f"anchor_{name}") for name in ("probability", "free_energy", *kinetic)},
        "milestones": {name: found.get(name) for name in ("flux", "lifetime", "probability", *kinetic, "net_flux")},
    }


def analyse(
    network: Network,
    states: States,
    centres: np.ndarray,
    interval_time: float,
    patterns: dict[str, PatternTable] | dict[str, list[str]] | None = None,
) -> dict[str, Any]:
    """`patterns` has for each kind a table with a sample of each trajectory, or else a label for each anchor.

    Resampling gives each start a random, exponential weight. Unlike draws, that never cuts the network in two.
    """
    tables = {kind: each for kind, each in (patterns or {}).items() if isinstance(each, PatternTable)}
    labels = {kind: _grouped(each) for kind, each in (patterns or {}).items() if isinstance(each, list)}
    groups = {kind: each for kind, (_, each) in labels.items()}
    summarise = _Summaries(network, states, states.nearer_bits(centres), groups, tables)
    best, random = summarise(network.best), np.random.default_rng(0)
    weights = (random.standard_exponential(len(network.fragments))[network.families] for _ in range(RESAMPLES))
    others = [summarise(network.solve(each)) for each in weights]
    errors = {name: np.std([each[name] for each in others], axis=0, ddof=1) for name in best}
    found, results = named_parts(best, errors, interval_time)
    results["milestones"] = {"origin": summarise.origins, "destination": summarise.cells} | results["milestones"]
    results["patterns"] = {kind: {"labels": names, "probability": found[kind]} for kind, (names, _) in labels.items()}
    results["patterns"] |= {kind: table.results(found[kind]) for kind, table in tables.items()}
    if not network.joined:
        return results | {"paths": [], "torsion_states": None}
    paths = paths_with_errors(summarise.origins, summarise.cells, found["net_flux"])
    return results | {
        "paths": paths,
        "torsion_states": summarise.core_network.results(found["core_probability"], found["core_flux"]),
    }
