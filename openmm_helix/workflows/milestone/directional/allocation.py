"""Where the next forward trajectories of a `milestone` go, and from which points they begin."""

import numpy as np

from ....analysis.kinetics.network import Network, from_key, node_key
from ....engine.propagator import squared_distance
from ....sampling.milestoning.anchors import FOLDED, NEITHER, UNFOLDED, Anchors
from ....sampling.milestoning.crossings import NOWHERE
from ..state import Recipe, ranks_within, start_keys

_EVEN_SHARE = 0.25
_GROWTH = {True: 0.2, False: 0.5}  # of the cost in a round; exact milestoning needs many rounds, so they are smaller
_LARGEST_ROUND = {True: 2000, False: 150_000}  # for costly trajectories, and for others
_ASTRAY = 0.02


def arrival_keys(fragments: np.ndarray, recipe: Recipe) -> np.ndarray:
    """The milestone at which each ended; for exact milestoning, with its colour."""
    colours = np.where(fragments["last"] == NEITHER, fragments["colour"], fragments["last"])
    if recipe.exact:  # one from the search may have none, and its point is soon outweighed
        colours = np.where(colours == NEITHER, np.where(fragments["number"] % 2, FOLDED, UNFOLDED), colours)
    return node_key(fragments["cell"], fragments["end"], colours * recipe.exact)


def trajectory_weights(network: Network) -> np.ndarray:
    """Each one's share of the stationary flux."""
    return np.bincount(
        network.fragment, network.best.chances * network.best.flux[network.sources], len(network.fragments)
    )


def _means(groups: np.ndarray, values: np.ndarray, size: int) -> np.ndarray:
    counts = np.bincount(groups, minlength=size)
    return np.where(counts, np.bincount(groups, values, size) / np.maximum(counts, 1), np.mean(values))


def _further(network: Network, keys: np.ndarray, precision: float, growth: float, most: int) -> np.ndarray:
    """For each milestone, a number that need not be whole.

    For a given cost the variance Σ σ²/n is least with n ∝ σ/√cost. A part goes evenly to all cells instead, since
    σ says nothing of the ways out that have not been seen yet.

    σ for a unit of flux, and the cost, are those of the whole cell. A milestone's own would bias the result: one that
    has seen a rare way out would get more trajectories, which dilute it, and one that has not would get none.
    """
    fragments, size = network.fragments, len(keys)
    places, cells = np.searchsorted(keys, start_keys(fragments)), from_key(keys)[1]
    counts, by_cell = np.bincount(places, minlength=size), cells.max() + 1
    costs = _means(fragments["cell"], fragments["steps"], by_cell)[cells]
    flux = np.bincount(places, trajectory_weights(network), size) if len(network.keys) else np.zeros(size)
    even = np.sqrt(flux) + 1e-150
    even = even / np.bincount(cells, even * costs)[cells] / len(np.unique(cells))
    spent = float(fragments["steps"].sum())
    if not network.joined:
        return even * min(spent, most / even.sum())

    squares, worst = network.variances(), network.error**2
    budget = spent * float(np.clip(1.1 * worst / max(precision, 1e-9) ** 2 - 1, growth / 3, growth))
    relative = np.divide(squares * counts[places] ** 2, flux[places] ** 2, out=0 * squares, where=flux[places] > 1e-150)
    summed = np.bincount(cells[places], relative * (flux / np.maximum(counts, 1))[places], by_cell)
    pooled = np.maximum(summed, 0) / np.maximum(np.bincount(cells, flux, by_cell), 1e-300)
    spreads = flux * np.sqrt(pooled[cells])
    ideal, low, high = spreads / np.sqrt(costs), 0.0, (spent + budget) / max(spreads @ np.sqrt(costs), 1e-300)
    for _ in range(30):  # those that have more than their share keep it
        scale = (low + high) / 2
        low, high = (scale, high) if np.maximum(scale * ideal - counts, 0) @ costs < budget else (low, scale)
    more = (1 - _EVEN_SHARE) * np.maximum(high * ideal - counts, 0) + _EVEN_SHARE * budget * even
    return more * min(1, most / more.sum())


def allocate(
    fragments: np.ndarray,
    network: Network | None,
    recipe: Recipe,
    precision: float,
    most: int,
    random: np.random.Generator,
) -> tuple[np.ndarray, np.ndarray]:
    """At most `most` starts, as the keys of their milestones and the numbers of their points. `fragments` are current.

    A point is the end of an earlier trajectory, drawn by the flux that this carries.
    """
    ends = fragments.compress((fragments["kept"] > 0) & (fragments["end"] != NOWHERE))
    arrivals, weights = arrival_keys(ends, recipe), np.full(len(ends), 1e-200)
    keys, counts, most = np.unique(arrivals), np.zeros(0, int), min(most, _LARGEST_ROUND[recipe.costly])
    wanted = np.full(len(keys), recipe.first)
    if network:
        sampled, counts = np.unique(start_keys(network.fragments), return_counts=True)
        seeded, further = np.isin(sampled, keys), _further(network, sampled, precision, _GROWTH[recipe.exact], most)
        further = (further + random.random(len(further))).astype(int)
        wanted[np.searchsorted(keys, sampled[seeded])] = np.maximum(further, recipe.first // 2 - counts)[seeded]
        if len(network.keys):
            places = np.minimum(
                np.searchsorted(network.fragments["number"], ends["number"]), len(network.fragments) - 1
            )
            weights += trajectory_weights(network)[places] * (network.fragments["number"][places] == ends["number"])
    nodes = np.repeat(np.arange(len(keys)), wanted)
    nodes = np.sort(nodes[np.argsort(ranks_within(nodes), kind="stable")[:most]])  # a short round reaches all

    order = np.argsort(arrivals, kind="stable")
    owners, weights = np.searchsorted(keys, arrivals[order]), (weights / ends["kept"])[order]
    cumulative = np.cumsum(weights / np.bincount(owners, weights)[owners])
    # Evenly spaced draws repeat a point no more often than its weight demands.
    draws = (ranks_within(nodes) + random.random(len(keys))[nodes]) / np.bincount(nodes, minlength=len(keys))[nodes]
    first, last = np.searchsorted(owners, nodes), np.searchsorted(owners, nodes, "right") - 1
    chosen = np.clip(np.searchsorted(cumulative, nodes + draws), first, last)
    return keys[nodes], ends["number"][order][chosen]


def new_anchors(network: Network, anchors: Anchors) -> np.ndarray:
    """A point far from all anchors, for each cell in which a colour spends a noticeable time at such points."""
    fragments = network.fragments.take(network.fragment)
    astray = network.shares(network.tallies["looks"]) * fragments["astray"] / fragments["looks"]
    cells = np.flatnonzero(np.bincount(fragments["cell"], astray, len(anchors.centres)) > _ASTRAY)
    return fragments["stray"][[np.argmax(astray * (fragments["cell"] == cell)) for cell in cells]]


def changed_cells(fragments: np.ndarray, old: Anchors, added: np.ndarray) -> np.ndarray:
    """Those that new anchors take a part of: the ones that border on them, or whose trajectories came near them."""
    strays, changed = fragments[fragments["astray"] > 0], []
    own = squared_distance(strays["stray"], old.centres[old.nearest(strays["stray"])])
    for centre in added:
        halfway = old.centres + ((centre - old.centres + np.pi) % (2 * np.pi) - np.pi) / 2
        changed += [np.flatnonzero(old.nearest(halfway) == np.arange(len(halfway)))]
        changed += [strays["cell"][squared_distance(strays["stray"], centre) < own]]
    return np.unique(np.concatenate(changed))
