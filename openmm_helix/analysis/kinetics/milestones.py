"""All that is worked out from a milestoning network, with errors from resampling its trajectories."""

from typing import Any

import numpy as np

from ...sampling.milestoning.anchors import FOLDED, UNFOLDED
from ..estimate import Estimate
from .flux_paths import max_flux_paths
from .network import Network, Solution, from_key, node_key

RESAMPLES = 60


class _Summaries:
    """The results of one Solution as named arrays, in intervals. Each sums over the colours of a milestone."""

    def __init__(self, network: Network, anchors: int, sites: int, patterns: dict[str, np.ndarray]) -> None:
        self._network, self._anchors, self._sites, self._patterns = network, anchors, sites, patterns
        self.keys, self._milestone = np.unique(
            node_key(network.origins, network.cells, 0 * network.cells), return_inverse=True
        )
        self.origins, self.cells, _ = from_key(self.keys)
        opposite = node_key(self.cells, self.origins, 0 * self.cells)
        self._opposite = np.where(np.isin(opposite, self.keys), np.searchsorted(self.keys, opposite), len(self.keys))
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
            "net_flux": folding - np.append(folding, 0)[self._opposite],
        }


def _grouped(labels: list[str]) -> tuple[list[str], np.ndarray]:
    distinct, groups = np.unique(labels, return_inverse=True)
    return distinct.tolist(), groups


def analyse(network: Network, sites: int, labels: dict[str, list[str]], interval_time: float) -> dict[str, Any]:
    """`labels` has a pattern for each anchor, by kind. `interval_time` is the length of an interval.

    Resampling gives each start a random, exponential weight. Unlike draws, that never cuts the network in two.
    """
    anchors, patterns = len(next(iter(labels.values()))), {kind: _grouped(each) for kind, each in labels.items()}
    summarise = _Summaries(network, anchors, sites, {kind: groups for kind, (_, groups) in patterns.items()})
    best, random = summarise(network.best), np.random.default_rng(0)
    weights = (random.standard_exponential(len(network.fragments))[network.families] for _ in range(RESAMPLES))
    others = [summarise(network.solve(each)) for each in weights]
    scales = {"flux": 1 / interval_time} | {n: interval_time for n in best if n in ("times", "lifetime") or "to_" in n}
    found = {
        name: Estimate(
            scales.get(name, 1) * value, scales.get(name, 1) * np.std([each[name] for each in others], axis=0, ddof=1)
        )
        for name, value in best.items()
    }

    def parts(name: str, *names: str) -> dict[str, Estimate | None]:
        whole = found.get(name)
        return {each: whole and Estimate(float(whole.mean[k]), float(whole.error[k])) for k, each in enumerate(names)}

    paths = []
    if network.joined:
        net, errors = np.zeros((2, anchors, anchors))
        net[summarise.origins, summarise.cells] = np.maximum(found["net_flux"].mean, 0)
        errors[summarise.origins, summarise.cells] = found["net_flux"].error
        paths = [
            {"anchors": path, "share": Estimate(share, share * errors[weakest] / net[weakest]), "bottleneck": weakest}
            for path, share, weakest in max_flux_paths(net)
        ]
    kinetic = ("committor", "to_folded", "to_unfolded")
    return {
        **parts("times", "folding_time", "unfolding_time", "relaxation_time"),
        "populations": parts("populations", "folded", "unfolded", "helical"),
        "patterns": {kind: {"labels": names, "probability": found[kind]} for kind, (names, _) in patterns.items()},
        "anchors": {name: found.get(f"anchor_{name}") for name in ("probability", "free_energy", *kinetic)},
        "milestones": {"origin": summarise.origins, "destination": summarise.cells}
        | {name: found.get(name) for name in ("flux", "lifetime", "probability", *kinetic, "net_flux")},
        "paths": paths,
    }
