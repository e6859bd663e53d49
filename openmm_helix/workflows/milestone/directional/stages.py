"""The stages of milestoning (Jas et al. 2012, section III.2.2), as rounds of independent trajectories.

A round is planned from those before it, and from the seed. So it does not matter in what order its tasks finish.
"""

from collections.abc import Callable, Iterator

import numpy as np

from ....analysis.kinetics.network import Network, from_key
from ....engine.protocol import Arrays
from ....sampling.milestoning.anchors import as_bits, greedy_centres, with_shifts
from ....sampling.milestoning.crossings import NOWHERE
from ....sampling.milestoning.tasks import FragmentTask, Rules, Stage, fragment_type
from ....streams import Purpose, derived_seed, stream
from ..state import (
    MOST_ANCHORS,
    MOST_TRAJECTORIES,
    NEGLIGIBLE,
    MilestoneBudget,
    MilestoneTally,
    Recipe,
    anchors_of,
    counted,
    current,
)
from .allocation import allocate, arrival_keys, changed_cells, new_anchors
from .store import FragmentStore

FEWEST_ROUNDS = {False: 3, True: 16}  # of forward trajectories, without and with exact milestoning
_REACH = 1.5  # radii
_FILTER_FRAGMENTS, _TRIES, _HOPELESS_ROUNDS = 3, 4, 10
_TASK_STEPS, _TASK_SIZES = 4e6, (48, 2000)
# The ends that are stored for each milestone before they are thinned. Trajectories that share one count for less.
_POINTS, _POINT_BYTES = (8, 1000), 1_000_000


def first_state(recipe: Recipe) -> Arrays:
    """The arrays of a checkpoint. `since` is the first trajectory of each cell that counts; `homes` its structure."""
    anchors = with_shifts(np.array(recipe.centres or [recipe.native]), recipe.shift)
    lists = {name: np.zeros(len(anchors.centres), int) for name in ("since", "homes")}
    return {**anchors._asdict(), **lists, "queue": np.zeros(0, fragment_type(len(recipe.native)))}


def has_converged(network: Network, recipe: Recipe, tally: MilestoneTally, precision: float) -> bool:
    return _is_precise(network, recipe, tally, precision) and max(network.flaws().values()) <= NEGLIGIBLE


def _is_precise(network: Network, recipe: Recipe, tally: MilestoneTally, precision: float) -> bool:
    if not network.joined or tally.forward_rounds < FEWEST_ROUNDS[recipe.exact]:
        return False
    return network.error <= precision


class Stages:
    """`start` is the phase from which all begins, and `bonds` flags the hydrogen bonds of positions."""

    def __init__(
        self,
        recipe: Recipe,
        tally: MilestoneTally,
        state: Arrays,
        store: FragmentStore,
        start: np.ndarray,
        bonds: Callable[[np.ndarray], np.ndarray],
    ) -> None:
        self.recipe, self.tally, self.state, self.store = recipe, tally, state, store
        self._start, self._bonds = start, bonds
        self.estimate: tuple[np.ndarray, float] | None = None
        """The two times and their larger relative error, as of the last plan."""

    def set_centres(self, centres: np.ndarray, keep_shifts: bool = False) -> None:
        state = self.state
        state |= with_shifts(centres, self.recipe.shift, anchors_of(state) if keep_shifts else None)._asdict()
        for name in ("since", "homes"):
            state[name] = np.append(state[name], np.zeros(len(centres), int))[: len(centres)]

    # Running a round.

    def tasks(self) -> Iterator[FragmentTask]:
        """The tasks that are left in the queue."""
        queue, recipe, tally = self.state["queue"], self.recipe, self.tally
        # What is worked out here must not depend on how much of the round is done.
        earlier = current(self.store.fragments[: self._round_begins()], self.state)
        ended = earlier.compress(earlier["end"] != NOWHERE)
        self._arrivals = np.unique(arrival_keys(ended, recipe), return_counts=True)
        limits = {Stage.SETTLE: recipe.steering, Stage.STEER: recipe.steering, Stage.FILTER: recipe.shortest_stay}
        rules = Rules(
            anchors_of(self.state),
            recipe.states,
            recipe.interval,
            limits.get(queue["stage"][0], recipe.limit),
            _REACH * tally.radius,
            1.1 * float(np.quantile(ended["depth"], 0.99)) if len(ended) else 0.0,
            recipe.spacing,
            0 if recipe.exact and tally.forward_rounds > 1 else _TRIES,
        )
        for fragments in np.split(queue, np.flatnonzero(np.diff(queue["task"])) + 1):
            phases = (
                self._start[None] if fragments["stage"][0] == Stage.SETTLE else self.store.phases(fragments["point"])
            )
            yield FragmentTask(fragments, phases, rules, self._seed(Purpose.TRAJECTORY, fragments))

    def _seed(self, purpose: Purpose, fragments: np.ndarray) -> int:
        return derived_seed(self.recipe.seed, purpose, self.tally.rounds, int(fragments["task"][0]))

    def collect(self, task: FragmentTask, fragments: np.ndarray, phases: np.ndarray, seen: np.ndarray) -> None:
        """Ends are stored ever more rarely as a milestone gathers them. `kept` lets a draw make up for that."""
        (keys, counts), chances = self._arrivals, np.full(len(fragments), float(fragments["stage"][0] != Stage.FILTER))
        if len(keys):
            arrivals = arrival_keys(fragments, self.recipe)
            places = np.minimum(np.searchsorted(keys, arrivals), len(keys) - 1)
            known = (keys[places] == arrivals) & (fragments["end"] != NOWHERE) & (fragments["stage"] == Stage.FORWARD)
            most = _POINTS[1] if self.recipe.exact else np.clip(_POINT_BYTES // self._start.nbytes, *_POINTS)
            chances[known] = np.minimum(1, most / counts[places[known]])
        kept = np.random.default_rng(self._seed(Purpose.STORING, fragments)).random(len(fragments)) < chances
        fragments["kept"] = chances * kept
        if kept.any():
            fragments["bonds"][kept] = as_bits(self._bonds(phases[kept, 0]))
        if "seen_bonds" in (fragments.dtype.names or ()) and (new := np.isfinite(seen[:, 0, 0])).any():
            fragments["seen_bonds"][new] = as_bits(self._bonds(seen[new]))
        self.store.add(fragments, phases[kept])
        self.tally.steps[Stage(fragments["stage"][0]).name.lower()] += int(
            np.sum(fragments["steps"] - task.fragments["steps"])
        )
        self.state["queue"] = self.state["queue"].compress(self.state["queue"]["task"] != fragments["task"][0])

    # Planning the next.

    def _enqueue(self, stage: Stage, cells: np.ndarray, points: np.ndarray, **more: np.ndarray) -> None:
        fragments = np.zeros(len(cells), self.state["queue"].dtype)
        fragments["origin"] = fragments["end"] = NOWHERE
        numbers = self.tally.numbered + np.arange(len(cells))
        for name, values in {"number": numbers, "stage": stage, "cell": cells, "point": points, **more}.items():
            fragments[name] = values
        self.tally.stage = stage.name.lower()
        self._begin_round(fragments)
        self.tally.numbered += len(cells)

    def _begin_round(self, fragments: np.ndarray) -> None:
        """Cheap trajectories share tasks, of about equal cost."""
        shares = np.ones(len(fragments))
        if not self.recipe.costly:
            known, size = current(self.store.fragments, self.state), len(self.state["centres"])
            costs = np.bincount(known["cell"], known["steps"], size) / (np.bincount(known["cell"], minlength=size) + 1)
            shares = np.clip(costs[fragments["cell"]] / _TASK_STEPS, 1 / _TASK_SIZES[1], 1 / _TASK_SIZES[0])
        fragments["task"] = np.cumsum(shares) - shares + 1e-9
        self.state["queue"], self.state["round_start"] = fragments, np.array(self.tally.numbered)
        self.tally.rounds += 1

    def _from_homes(self, stage: Stage, cells: np.ndarray, each: int) -> None:
        self._enqueue(stage, np.repeat(cells, each), np.repeat(self.state["homes"][cells], each))

    def _round_begins(self) -> int:
        return int(np.searchsorted(self.store.fragments["number"], self.state["round_start"]))

    def _last_round(self) -> np.ndarray:
        return self.store.fragments[self._round_begins() :]

    def _remove(self, cells: np.ndarray, reason: str) -> None:
        """The first anchor always stays. No trajectory that counts refers to one that goes."""
        kept = ~np.isin(np.arange(len(self.state["centres"])), cells[cells > 0])
        self.tally.removed[reason] += int(np.sum(~kept))
        self.state |= {name: self.state[name][kept] for name in ("since", "homes")}
        self.set_centres(self.state["centres"][kept])

    def plan(self, budget: MilestoneBudget) -> str | None:
        """Fill the empty queue, or tell why the run ends. An exploration comes after the stage `settle`."""
        tally, recipe, state = self.tally, self.recipe, self.state
        if not tally.rounds:
            self._enqueue(Stage.SETTLE, np.zeros(1, int), np.zeros(1, int))
        elif tally.stage in ("settle", "explore"):
            self._from_homes(Stage.STEER, np.arange(len(state["centres"])), 1)
        elif tally.stage == "steer":
            steered = self._last_round()
            state["homes"][steered["cell"]] = steered["number"]
            if tally.forward_rounds:
                self._from_homes(Stage.SEARCH, np.flatnonzero(state["since"] == state["since"].max()), recipe.searches)
                return None
            self._remove(steered["cell"][steered["end"] != steered["cell"]], "unreached")
            if recipe.shortest_stay <= 1:
                return self._search()
            self._from_homes(Stage.FILTER, np.arange(len(state["centres"])), _FILTER_FRAGMENTS)
        elif tally.stage == "filter":
            left = self._last_round()[self._last_round()["end"] != NOWHERE]
            self._remove(np.flatnonzero(2 * np.bincount(left["cell"]) > _FILTER_FRAGMENTS), "fleeting")
            return self._search()
        else:
            return self._plan_forward(budget)
        return None

    def _search(self) -> str | None:
        if len(self.state["centres"]) < 2:
            self.tally.stage = "search"
            return "no_milestones"
        self._from_homes(Stage.SEARCH, np.arange(len(self.state["centres"])), self.recipe.searches)
        return None

    def _plan_forward(self, budget: MilestoneBudget) -> str | None:
        tally, recipe = self.tally, self.recipe
        fragments = current(self.store.fragments, self.state)
        if tally.limit < recipe.limit and self._extend(fragments):
            return None
        forward = counted(fragments, recipe.exact)
        network = Network(forward) if len(forward) else None
        left = (budget.trajectories or MOST_TRAJECTORIES) - int(np.sum(self.store.fragments["stage"] == Stage.FORWARD))
        if left <= 0:
            return "trajectories"
        if network and len(network.keys) and tally.stage == "forward" and self._add_anchors(network, fragments):
            return None
        if network and network.joined:
            self.estimate = network.best.times, network.error
        if network and budget.stop_at_precision:
            flaws = network.flaws() if network.joined else {}
            if (
                _is_precise(network, recipe, tally, budget.precision)
                and flaws["lost"] + flaws["unsampled"] <= NEGLIGIBLE
            ):
                return "precision"
            unlimited = not (budget.trajectories or budget.steps or budget.seconds)
            if unlimited and not network.joined and tally.forward_rounds >= _HOPELESS_ROUNDS:
                return "stalled"
        random = stream(recipe.seed, Purpose.SAMPLER, tally.rounds)
        keys, points = allocate(fragments, network, recipe, budget.precision * budget.stop_at_precision, left, random)
        if not len(keys):
            return "stalled" if network else "no_milestones"
        origins, cells, colours = from_key(keys)
        self._enqueue(Stage.FORWARD, cells, points, origin=origins, colour=colours)
        tally.forward_rounds += 1
        return None

    def _extend(self, fragments: np.ndarray) -> bool:
        """Those that met a limit which has since been raised go on from where they stood."""
        self.tally.limit, fragments = (
            self.recipe.limit,
            fragments[(fragments["end"] == NOWHERE) & (fragments["looks"] < self.recipe.limit)],
        )
        if len(fragments):
            fragments["point"] = fragments["number"]
            self._begin_round(fragments)
        return bool(len(fragments))

    def _add_anchors(self, network: Network, fragments: np.ndarray) -> bool:
        """The cells that they change begin again. Keeping just the trajectories that missed them would be a bias."""
        old, state = anchors_of(self.state), self.state
        centres = greedy_centres(old.centres, new_anchors(network, old), self.tally.radius, MOST_ANCHORS)
        if centres is None or len(centres) == len(old.centres):
            return False
        new = np.arange(len(old.centres), len(centres))
        changed = np.append(changed_cells(fragments, old, centres[new]), new)
        self.set_centres(centres, keep_shifts=True)
        state["since"][changed], state["homes"][new] = self.tally.numbered, state["homes"][old.nearest(centres[new])]
        self.tally.added += len(new)
        self._from_homes(Stage.STEER, new, 1)
        return True
