"""What is fixed about a `milestone` run, and how far it has come."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...analysis.kinetics.network import node_key
from ...engine.protocol import Arrays
from ...sampling.milestoning.anchors import Anchors, States, greedy_centres
from ...sampling.milestoning.tasks import Stage
from ..common.tally import Tally

MOST_ANCHORS, MOST_TRAJECTORIES = 1000, 5_000_000
STAGES = {
    "settle": "settling at the first anchor",
    "explore": "exploring",
    "steer": "steering to the anchors",
    "filter": "testing the anchors",
    "search": "searching for milestones",
    "forward": "sampling, backward tests and forward runs",
}
SPLITTING_STAGES = STAGES | {"explore": "finding the way between the states", "forward": "counting passages"}
NEGLIGIBLE = 0.01
"""The share of the flux that may be lost, unfinished or borrowed in a run that has converged."""


@dataclass(frozen=True)
class Recipe:
    """Times are in intervals of `interval` steps. Angles are in radians."""

    seed: int
    temperature: float
    native: list[float]
    per_site: int
    folded: int
    unfolded: int
    radius: float
    interval: int
    limit: int
    steering: int
    spacing: int
    exploring: int
    hottest: float
    costly: bool = False
    """Whether trajectories are run one by one."""
    radius_given: bool = True
    """If not, it grows until the anchors are few enough."""
    centres: list[list[float]] | None = None
    """Those from the user's trajectory. Without them the run explores."""
    shift: float | None = None
    shortest_stay: int = 0
    searches: int = 32
    """From each anchor."""
    first: int = 16
    """Trajectories from each new milestone."""
    exact: bool = False
    splitting: int = 0
    """The time from one split to the next; 0 for directional milestoning."""
    most_anchors: int = 200
    """Unless the radius is given."""

    @property
    def states(self) -> States:
        return States(np.array(self.native, np.float32), self.per_site, self.folded, self.unfolded)


@dataclass(frozen=True)
class MilestoneBudget:
    """The first limit that is reached ends the run. All count from its very start."""

    trajectories: int | None
    steps: int | None
    seconds: float | None
    precision: float
    """The relative error of both times under which a run has converged."""
    stop_at_precision: bool


@dataclass
class MilestoneTally(Tally):
    radius: float
    stage: str = "settle"
    """That of the queue, or of the last one."""
    rounds: int = 0
    forward_rounds: int = 0
    numbered: int = 0
    limit: int = 0
    """That up to which unfinished trajectories have been queued."""
    explored: dict[str, Any] = field(default_factory=dict)
    """The temperature that the exploration is at, its intervals there, and its changes of state."""
    removed: dict[str, int] = field(default_factory=lambda: {"unreached": 0, "fleeting": 0})
    added: int = 0
    steps: dict[str, int] = field(default_factory=lambda: dict.fromkeys(STAGES, 0))
    invocations: int = 0
    crossings: int = 0
    """Of milestones, by splitting trajectories."""


def cluster(centres: np.ndarray, points: np.ndarray, radius: float, recipe: Recipe) -> tuple[np.ndarray | None, float]:
    """The greedy centres and their radius. Unless that is given, it grows until they are few enough to sample."""
    most = MOST_ANCHORS if recipe.radius_given else recipe.most_anchors
    while (found := greedy_centres(centres, points, radius, most)) is None and not recipe.radius_given:
        centres, points, radius = centres[:1], np.concatenate([centres[1:], points]), 1.1 * radius
    return found, radius


def anchors_of(state: Arrays) -> Anchors:
    """From the arrays of a checkpoint."""
    return Anchors(state["centres"], state["shifts"])


def current(fragments: np.ndarray, state: Arrays) -> np.ndarray:
    """The searching and forward trajectories of cells that no new anchor has changed since."""
    # Earlier stages may name an anchor that is gone. `compress` copies records far faster than a mask does.
    since = state["since"].take(fragments["cell"], mode="clip")
    return fragments.compress((fragments["stage"] >= Stage.SEARCH) & (fragments["number"] >= since))


def counted(fragments: np.ndarray, exact: bool = False) -> np.ndarray:
    """Of the `current` ones, those that the results rest on.

    Exact milestoning improves its starting points round by round, so the first half from each milestone is left out.
    """
    fragments = fragments.compress(fragments["stage"] == Stage.FORWARD)
    if not exact:
        return fragments
    _, nodes, counts = np.unique(start_keys(fragments), return_inverse=True, return_counts=True)
    return fragments.compress(ranks_within(nodes) >= counts[nodes] // 2)


def start_keys(fragments: np.ndarray) -> np.ndarray:
    return node_key(fragments["origin"], fragments["cell"], fragments["colour"])


def ranks_within(groups: np.ndarray) -> np.ndarray:
    """How many earlier entries are of the same group."""
    order, ranks = np.argsort(groups, kind="stable"), np.empty(len(groups), int)
    ranks[order] = np.arange(len(groups)) - np.searchsorted(groups[order], groups[order])
    return ranks
