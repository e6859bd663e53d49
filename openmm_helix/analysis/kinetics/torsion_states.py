"""Patterns along weighted trajectories, and the network of folding among them (Jas et al. 2012, Figs 6 and 7)."""

from typing import Any

import numpy as np

from ...sampling.milestoning.anchors import MOST_BITS, States
from ..estimate import Estimate
from .flux_paths import paths_with_errors

_MOST_LISTED, _OFF_THE_PATHS = 256, 0.02


class PatternTable:
    """Groups samples by their bits. A place is 1 in `ones`; else 0, unless `zeros` are given and it is in neither."""

    def __init__(self, ones: np.ndarray, places: int, zeros: np.ndarray | None = None) -> None:
        codes = np.column_stack([ones, ~ones if zeros is None else zeros])
        distinct, groups = np.unique(codes, axis=0, return_inverse=True)
        self._ones, known = np.moveaxis(distinct[..., None] >> np.arange(min(places, MOST_BITS)) & 1 > 0, 1, 0)
        self.groups, self._binary = groups.ravel(), zeros is None
        self.labels = ["".join(row) for row in np.where(self._ones, "1", np.where(known, "0", "~"))]

    def __call__(self, weights: np.ndarray) -> np.ndarray:
        """Each pattern's probability, and that over what it would be if all places were independent."""
        found = np.bincount(self.groups, weights, len(self.labels)) / weights.sum()
        singles = found @ self._ones
        apart = np.where(self._ones, singles, 1 - singles).prod(axis=1)
        return np.array([found, np.divide(found, apart, out=np.full(len(found), np.nan), where=apart > 0)])

    def results(self, found: Estimate) -> dict[str, Any]:
        listed = sorted(np.argsort(-found.mean[0])[:_MOST_LISTED], key=self.labels.__getitem__)
        probability, cooperativity = (Estimate(found.mean[k, listed], found.error[k, listed]) for k in (0, 1))
        labels = [self.labels[k] for k in listed]
        return {"labels": labels, "probability": probability, "cooperativity": cooperativity if self._binary else None}


def pattern_tables(helical: np.ndarray, broken: np.ndarray, bonds: np.ndarray, places: tuple[int, int]) -> dict:
    """`places` are the numbers of sites and of hydrogen bonds."""
    return {
        "torsion_pattern": PatternTable(helical, places[0], broken),
        "helical_pattern": PatternTable(helical, places[0]),
        "bond_pattern": PatternTable(bonds, places[1]),
    }


class Links:
    """Groups steps by the two places that they join."""

    def __init__(self, origins: np.ndarray, destinations: np.ndarray) -> None:
        size = max(origins.max(initial=0), destinations.max(initial=0)) + 1
        keys, self.groups = np.unique(origins.astype(np.int64) * size + destinations, return_inverse=True)
        self.origins, self.destinations = np.divmod(keys, size)
        opposite = self.destinations * size + self.origins
        self._opposite = np.where(np.isin(opposite, keys), np.searchsorted(keys, opposite), len(keys))

    def net(self, fluxes: np.ndarray) -> np.ndarray:
        """From one for each step."""
        summed = np.bincount(self.groups, fluxes, len(self.origins) + 1)
        return summed[:-1] - summed[self._opposite]


class StateNetwork:
    """`origins` and `destinations` are the patterns that some steps join, by their places in `labels`."""

    def __init__(self, labels: list[str], origins: np.ndarray, destinations: np.ndarray, states: States) -> None:
        self._labels, self._links = labels, Links(origins, destinations)
        ones = np.array([label.count("1") for label in labels])
        unfolded = len(labels[0]) - ones[self._links.origins] >= states.unfolded
        self._direct = unfolded & (ones[self._links.destinations] >= states.folded)

    def __call__(self, shares: np.ndarray) -> np.ndarray:
        """From each step's share of the foldings: the net one on each link, and then that of all direct links."""
        net = self._links.net(shares)
        return np.append(net, net @ self._direct)

    def results(self, probability: Estimate, net: Estimate) -> dict[str, Any]:
        """A dead end is as likely as some state of the first path, and yet next to no folding goes through it."""
        labels, forward = self._labels, np.flatnonzero(net.mean[:-1] > 0)
        origins, ends = self._links.origins[forward], self._links.destinations[forward]
        paths = paths_with_errors(origins, ends, flux := Estimate(net.mean[forward], net.error[forward]))
        through = np.maximum(*(np.bincount(each, flux.mean, len(labels)) for each in (origins, ends)))
        likely = probability.mean >= max(1e-300, probability.mean[paths[0]["anchors"]].min()) if paths else False
        return {
            "labels": labels,
            "probability": probability,
            "share_of_foldings": through,
            "dead_ends": [labels[k] for k in np.flatnonzero(likely & (through < _OFF_THE_PATHS))],
            "direct": Estimate(float(net.mean[-1]), float(net.error[-1])),
            "links": {"origin": origins, "destination": ends, "net_flux": flux},
            "paths": [{"states": [labels[k] for k in path["anchors"]], "share": path["share"]} for path in paths],
        }
