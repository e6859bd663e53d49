"""From the short trajectories of milestoning to the kinetics of a long one (Jas et al. 2012, eq. 6).

A node is a milestone together with a colour: the state, folded or unfolded, that was visited last. The stationary
flux over the nodes gives what an endless trajectory would: the time that it spends in each colour, and how often it
changes. The states are regions of torsion space, so no result refers to the anchors but for its error.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ...sampling.milestoning.anchors import FOLDED, NEITHER, UNFOLDED
from ...sampling.milestoning.crossings import NOWHERE
from .markov import Chain

_ANCHORS = 1 << 15


def node_key(origins: np.ndarray, cells: np.ndarray, colours: np.ndarray) -> np.ndarray:
    return (cells.astype(np.int64) * 4 + colours) * _ANCHORS + origins


def from_key(keys: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Origins, cells and colours."""
    groups, origins = np.divmod(keys, _ANCHORS)
    return origins, *np.divmod(groups, 4)


@dataclass(frozen=True)
class Solution:
    """One for each set of weights on the trajectories. Times are in intervals, and arrays are over the nodes."""

    chances: np.ndarray
    """Of each entry, among those from its node."""
    flux: np.ndarray
    lifetimes: np.ndarray
    totals: dict[str, float]
    """Each tally of the trajectories, for an interval of the endless one."""

    @property
    def probabilities(self) -> np.ndarray:
        return self.flux * self.lifetimes / (self.flux @ self.lifetimes)

    @property
    def times(self) -> np.ndarray:
        """Of folding and unfolding; NaN if the two states are not joined."""
        return np.array([self.totals["as_unfolded"], self.totals["as_folded"]]) / (self.totals["foldings"] or np.nan)


class Network:
    """`fragments` are forward trajectories, as `sampling.fragments` records them. There must be at least one.

    An entry is a trajectory with the colour that it starts with; one that remembers none is an entry for each.
    One that met the limit leads back to its own milestone, so its time counts and it has no end. A milestone without
    trajectories borrows those of another into the same cell. Only nodes that lead to each other are kept.
    """

    def __init__(self, fragments: np.ndarray) -> None:
        self.fragments = fragments
        each = [
            np.flatnonzero((fragments["colour"] == NEITHER) | (fragments["colour"] == c)) for c in (FOLDED, UNFOLDED)
        ]
        fragment, colour = np.concatenate(each), np.repeat([FOLDED, UNFOLDED], [len(part) for part in each])
        origin, cell, end, last = (fragments[name][fragment] for name in ("origin", "cell", "end", "last"))
        ended, onward = end != NOWHERE, np.where(last == NEITHER, colour, last)
        keys, sources = np.unique(node_key(origin, cell, colour), return_inverse=True)
        wanted = node_key(np.where(ended, cell, origin), np.where(ended, end, cell), onward)
        targets, borrowed = _places(keys, np.bincount(sources), wanted)
        inside = _component(keys, sources, targets, ended, onward != colour)
        kept = inside[sources] & (targets >= 0) & inside[targets]
        renumbered = np.cumsum(inside) - 1
        self.keys, self.fragment, self.colour = keys[inside], fragment[kept], colour[kept]
        self.origins, self.cells, self.colours = from_key(self.keys)
        self.sources, self.targets, self._borrowed = (
            renumbered[sources[kept]],
            renumbered[targets[kept]],
            borrowed[kept],
        )
        self._lost = (np.bincount(sources, ~kept) / np.bincount(sources))[inside]
        self.tallies = _tallies(fragments, self.fragment, self.colour)
        self.joined = bool(self.tallies["foldings"].any())
        # Trajectories that began at the end of the same earlier one are not independent. Each start is one draw.
        self._starts, self.families = np.unique(
            np.where(fragments["sampled"], -1 - fragments["number"], fragments["point"]), return_inverse=True
        )

    @cached_property
    def chain(self) -> Chain:
        return Chain(self.sources, self.targets, self.keys // _ANCHORS)

    def mean(self, chances: np.ndarray, values: np.ndarray) -> np.ndarray:
        """Over the entries from each node."""
        return np.bincount(self.sources, chances * values, len(self.keys))

    def solve(self, weights: np.ndarray | None = None) -> Solution:
        """`weights` has one for each trajectory."""
        chances = np.ones(len(self.fragment)) if weights is None else weights[self.fragment]
        chances = chances / np.bincount(self.sources, chances)[self.sources]
        flux = self.chain.stationary(self.chain.matrix(chances), None if weights is None else self.best.flux)
        through = chances * flux[self.sources]
        totals = {name: float(through @ values) for name, values in self.tallies.items()}
        totals = {name: value / totals["looks"] for name, value in totals.items()}
        return Solution(chances, flux, self.mean(chances, self.tallies["looks"]), totals)

    @cached_property
    def best(self) -> Solution:
        return self.solve()

    @cached_property
    def _visits(self) -> dict[int, np.ndarray]:
        return {
            FOLDED: self.fragments["to_folded"][self.fragment],
            UNFOLDED: self.fragments["to_unfolded"][self.fragment],
        }

    def passage_times(self, found: Solution, state: int, guess: np.ndarray | None = None) -> np.ndarray:
        """τ = (I − K)⁻¹ ⟨t⟩ from each node, where `state` absorbs."""
        visits = self._visits[state]
        lifetimes = self.mean(found.chances, np.where(visits, visits, self.tallies["looks"]))
        return self.chain.accumulate(self.chain.matrix(found.chances * (visits == 0)), lifetimes, found.flux, guess)

    def committors(self, found: Solution, guess: np.ndarray | None = None) -> np.ndarray:
        """The probability of folding before unfolding."""
        first = _first_state(self._visits[FOLDED], self._visits[UNFOLDED])[0]
        matrix, at_once = (
            self.chain.matrix(found.chances * (first == NEITHER)),
            self.mean(found.chances, first == FOLDED),
        )
        return np.clip(self.chain.accumulate(matrix, at_once, found.flux, guess), 0, 1)

    @cached_property
    def influences(self) -> np.ndarray:
        """Of each trajectory on the logarithms of the two times, to first order."""
        best, chain = self.best, self.chain
        # What a node is worth is its sum over the trajectories that follow, until they meet one chosen node.
        going = self.targets != best.flux.argmax()
        matrix, through, worth = chain.matrix(best.chances * going), best.chances * best.flux[self.sources], {}
        for name in ("as_unfolded", "as_folded", "foldings"):
            values = self.tallies[name] / (through @ self.tallies[name])
            later = chain.accumulate(matrix, self.mean(best.chances, values), best.flux)
            worth[name] = through * (values + going * later[self.targets] - later[self.sources])
        both = (worth[name] - worth["foldings"] for name in ("as_unfolded", "as_folded"))
        return np.array([np.bincount(self.fragment, each, len(self.fragments)) for each in both])

    @cached_property
    def _family_influences(self) -> np.ndarray:
        return np.array([np.bincount(self.families, each) for each in self.influences])

    @property
    def error(self) -> float:
        """The larger relative error of the two times."""
        return float(np.linalg.norm(self._family_influences, axis=1).max())

    def variances(self) -> np.ndarray:
        """Each trajectory's part of both squared errors. What a family shares goes to the one that gave its start."""
        own = np.sum(self.influences**2, axis=0)
        shared = np.sum(self._family_influences**2, axis=0) - np.bincount(self.families, own)
        places = np.minimum(np.searchsorted(self.fragments["number"], self._starts), len(own) - 1)
        return own + np.bincount(places, shared * (self.fragments["number"][places] == self._starts), len(own))

    def shares(self, values: np.ndarray) -> np.ndarray:
        """Each entry's part of the sum of `values` over the endless trajectory, within its colour."""
        weighted = self.best.chances * self.best.flux[self.sources] * values
        return weighted / np.bincount(self.colour, weighted)[self.colour]

    def flaws(self) -> dict[str, float]:
        """In the worse colour: the flux that left the network, met the limit, or found a new milestone."""
        shares, ended = self.shares(np.ones(1)), self.fragments["end"][self.fragment] != NOWHERE
        parts = {"lost": self._lost[self.sources], "unfinished": ~ended, "unsampled": self._borrowed}
        return {name: float(np.bincount(self.colour, shares * part).max()) for name, part in parts.items()}


def _places(keys: np.ndarray, counts: np.ndarray, wanted: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The node for each wanted key, or −1; and whether that is only the best-sampled of its cell and colour."""
    places = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
    deputies, order = np.full(max(keys.max(), wanted.max()) // _ANCHORS + 1, -1), np.argsort(counts, kind="stable")
    deputies[keys[order] // _ANCHORS] = order
    borrowed = keys[places] != wanted
    return np.where(borrowed, deputies[wanted // _ANCHORS], places), borrowed


def _component(
    keys: np.ndarray, sources: np.ndarray, targets: np.ndarray, ended: np.ndarray, changes: np.ndarray
) -> np.ndarray:
    """The strongly connected nodes with the most trajectories; of those that join the two states, if any do."""
    known = targets >= 0
    graph = sparse.coo_array((np.ones(known.sum()), (sources[known], targets[known])), shape=(len(keys),) * 2)
    count, labels = connected_components(graph, connection="strong")
    within = known & ended & (labels[sources] == labels[targets])
    sizes, joins = (np.bincount(labels[sources], within & part, count) for part in (within, changes))
    return (labels == np.lexsort((sizes, joins > 0))[-1]) & within.any()


def _first_state(to_folded: np.ndarray, to_unfolded: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """And the intervals until then."""
    folded = (to_folded > 0) & ((to_folded < to_unfolded) | (to_unfolded == 0))
    return np.where(folded, FOLDED, (to_unfolded > 0) * UNFOLDED), np.where(folded, to_folded, to_unfolded)


def _tallies(fragments: np.ndarray, fragment: np.ndarray, colour: np.ndarray) -> dict[str, np.ndarray]:
    found = {name: fragments[name][fragment].astype(float) for name in ("looks", "in_folded", "in_unfolded", "helical")}
    first, before = _first_state(fragments["to_folded"][fragment], fragments["to_unfolded"][fragment])
    as_folded = fragments["since_folded"][fragment] + (colour == FOLDED) * np.where(
        first == NEITHER, found["looks"], before
    )
    foldings = fragments["foldings"][fragment] + 1.0 * ((colour == UNFOLDED) & (first == FOLDED))
    return found | {"as_folded": as_folded, "as_unfolded": found["looks"] - as_folded, "foldings": foldings}
