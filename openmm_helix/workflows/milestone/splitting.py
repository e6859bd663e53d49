"""The rounds of a `milestone` by splitting. Each is planned from those before it, and counts only once it is whole."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from ...analysis.kinetics.steady_state import Passages
from ...engine.propagator import squared_distance
from ...engine.protocol import Arrays
from ...sampling.milestoning.anchors import FOLDED, UNFOLDED, as_bits, with_shifts
from ...sampling.milestoning.ensemble import Ensemble
from ...sampling.milestoning.splitting import (
    AGE,
    ARRIVAL_COUNT,
    CELL,
    CELL_ROUTE,
    CORE,
    CROSSING_COUNT,
    EVENT,
    FAMILY,
    LANE,
    TAGS,
    Event,
    Outcome,
    SplittingTask,
    Walkers,
    joined,
)
from ...sampling.milestoning.tasks import FragmentTask, Rules, Stage, fragment_type
from ...storage.folder import Checkpoint, RunFolder
from ...streams import Purpose, derived_seed, stream
from .run import Run
from .state import anchors_of

NAMES = {FOLDED: "unfolding", UNFOLDED: "folding"}
# Each has a value for costly trajectories, and one for others.
_LANES = {True: 8, False: 32}
_TASKS = {True: 8, False: 2}
_ARRIVALS = {True: 64, False: 512}  # that are kept as starts
_SAMPLING = {True: 1, False: 8}
_SPLITS = {True: 8, False: 64}  # in the first rounds
_TASK_STEPS = {True: 5e4, False: 5e6}

_GROWTH, _LEAST_SHARE = 0.1, 0.25
_READY = 16  # arrivals each way, after which the anchors are fixed
_LONGER, _LOW_BARRIER = 4, 6.0  # under so many kT of importance, splits are so many times rarer


def ensembles_of(state: Arrays) -> dict[int, Ensemble]:
    return {start: Ensemble.restored(state, name) for start, name in NAMES.items()}


def passages_of(ensemble: Ensemble) -> Passages:
    events, plain = [np.empty(0, EVENT), *ensemble.events[ensemble.counted]], ensemble.walkers.scales[:, 1] == 0
    oldest = int(ensemble.walkers.tags[plain, AGE].max(initial=0))
    return Passages(np.array(ensemble.sums[ensemble.counted]), np.concatenate(events), oldest)


class SplittingRun(Run):
    """`start` is the phase from which all begins, `torsions` measures phases, and `bonds` flags hydrogen bonds."""

    def __init__(
        self,
        folder: RunFolder,
        checkpoint: Checkpoint | None,
        start: np.ndarray,
        torsions: Callable[[np.ndarray], np.ndarray],
        bonds: Callable[[np.ndarray], np.ndarray],
        *shared: Any,
    ) -> None:
        super().__init__(*shared)
        self._folder, self._start, self._torsions, self._bonds = folder, start, torsions, bonds
        self._lanes = _LANES[self.recipe.costly]
        if checkpoint:
            self.ensembles = ensembles_of(checkpoint.state)
            self.state = {name: value for name, value in checkpoint.state.items() if "." not in name}
        else:
            self.ensembles = {each: Ensemble.empty(start.shape) for each in NAMES}
            self.state = with_shifts(np.array(self.recipe.centres or [self.recipe.native]), self.recipe.shift)._asdict()
        self._estimate: tuple[np.ndarray, float] | None = None
        self._update_estimate()

    def _store(self) -> None:
        state = dict(self.state)
        for start, name in NAMES.items():
            state |= self.ensembles[start].stored(name)
        self._folder.write_checkpoint(Checkpoint(state, self.tally.stored(), {}))

    @property
    def estimate(self) -> tuple[np.ndarray, float] | None:
        return self._estimate

    def _update_estimate(self) -> None:
        both = [passages_of(self.ensembles[start]) for start in (UNFOLDED, FOLDED)]
        known = all(each.known for each in both)
        self._estimate = (np.array([each.time for each in both]), max(each.error for each in both)) if known else None

    def _state_of_work(self) -> tuple[int, str]:
        return self.tally.crossings, ""

    def _advance(self, stop: Callable[[], bool]) -> str | None:
        tally = self.tally
        if "home" not in self.state:
            self._settle(stop)
            return None
        if tally.crossings >= (self._budget.trajectories or math.inf):
            return "trajectories"
        if not (going := self._going()):
            return "precision"
        tasks = [task for start in going for task in self._tasks(start)]
        done = {id(task): outcome for task, outcome in self._dispatcher.run(tasks, stop)}
        if len(done) == len(tasks):
            for start in going:
                own = [task for task in tasks if task.start == start]
                self._collect(start, own[0].splits * own[0].looks, [done[id(task)] for task in own])
            tally.rounds, tally.forward_rounds = tally.rounds + 1, tally.forward_rounds + self._counts
            if not self._counts and all(map(self._is_ready, self.ensembles.values())):
                self._fix_anchors()
            self._update_estimate()
        return None

    @property
    def _counts(self) -> bool:
        return self.tally.stage == "forward"

    def _settle(self, stop: Callable[[], bool]) -> None:
        recipe, fragment = self.recipe, np.zeros(1, fragment_type(len(self.recipe.native)))
        fragment["stage"], rules = (
            Stage.SETTLE,
            Rules(anchors_of(self.state), recipe.states, recipe.interval, recipe.steering, 0),
        )
        task = FragmentTask(fragment, self._start[None], rules, derived_seed(recipe.seed, Purpose.START))
        for _, (fragment, phases, _) in self._dispatcher.run([task], stop):
            self.tally.steps["settle"], self.tally.stage = int(fragment["steps"][0]), "explore"
            self.state |= {"home": phases, "structures": phases[:0, 0], "structure_torsions": self.state["centres"][:0]}
            self._see(phases)
            self.ensembles[FOLDED].begin(self._starts(FOLDED), self._lanes, stream(recipe.seed, Purpose.START))

    def _starts(self, start: int) -> Walkers:
        """The arrivals of the other ensemble. Before the first folding, the first anchor stands in."""
        arrivals = self.ensembles[FOLDED + UNFOLDED - start].arrivals
        if len(arrivals.tags) or start == UNFOLDED:
            return arrivals
        tags = np.zeros((self._lanes, TAGS), np.int64)
        tags[:, FAMILY], tags[:, CORE] = np.arange(self._lanes), as_bits(np.ones((1, self.recipe.states.sites)))
        return Walkers(np.repeat(self.state["home"], self._lanes, axis=0), tags, np.ones((self._lanes, 2)))

    def _is_ready(self, ensemble: Ensemble) -> bool:
        counts = np.sum(ensemble.sums, axis=0)[:, ARRIVAL_COUNT] if ensemble.sums else np.zeros(0)
        return bool(counts.sum() >= _READY and np.count_nonzero(counts) >= self._lanes / 4)

    def _going(self) -> list[int]:
        """The states whose ensembles have most to gain."""
        ensembles, goal = self.ensembles, self._budget.precision * self._budget.stop_at_precision
        if not self._counts:
            going = [start for start, each in ensembles.items() if len(each.walkers.tags) and not self._is_ready(each)]
        else:
            both = {start: passages_of(each) for start, each in ensembles.items()}
            needs = {start: math.inf if each.doubt() else each.cautious_error for start, each in both.items()}
            going = [
                start
                for start, need in needs.items()
                if need > (goal or 0) and (goal or need >= 0.85 * max(needs.values()))
            ]
        # One's error may be that of its starts, which are the other's arrivals.
        least = _LEAST_SHARE * max((ensembles[start].steps for start in going), default=0)
        behind = [start for start, each in ensembles.items() if len(each.walkers.tags) and each.steps < least]
        if behind and self._counts and self.recipe.costly:  # such a run has too few rounds to catch up on the way
            return behind
        return [start for start in ensembles if start in going or start in behind]

    def _tasks(self, start: int) -> list[SplittingTask]:
        recipe, ensemble, count = self.recipe, self.ensembles[start], _TASKS[self.recipe.costly]
        importance, bottom = ensemble.importance()
        looks = recipe.splitting * (_LONGER if importance[-1] < _LOW_BARRIER else 1)
        most = _TASK_STEPS[recipe.costly] * count / len(ensemble.walkers.tags) / recipe.interval
        splits = math.ceil(min(max(_GROWTH * ensemble.clock, _SPLITS[recipe.costly] * recipe.splitting), most) / looks)
        anchors = anchors_of(self.state) if self._counts else with_shifts(self.state["centres"][:1], None)
        shared = self._starts(start), start, recipe.states, anchors, importance, bottom, self._lanes
        times = splits, looks, recipe.interval, _SAMPLING[recipe.costly]
        return [
            SplittingTask(
                ensemble.walkers.take(ensemble.walkers.tags[:, LANE] % count == k),
                *shared,
                *times,
                derived_seed(recipe.seed, Purpose.TRAJECTORY, self.tally.rounds, start, k),
            )
            for k in range(count)
        ]

    def _collect(self, start: int, looks: int, outcomes: list[Outcome]) -> None:
        ensemble, other, tally = self.ensembles[start], self.ensembles[FOLDED + UNFOLDED - start], self.tally
        random = stream(self.recipe.seed, Purpose.STORING, tally.rounds, start)
        sums = np.sum([each.sums for each in outcomes], axis=0)
        samples = joined([each.samples for each in outcomes])
        bonds = np.zeros(len(samples.tags) * self._counts, EVENT)
        if len(bonds):
            bonds["family"], bonds["kind"], bonds["a"] = (
                samples.tags[:, FAMILY],
                Event.BONDS,
                as_bits(self._bonds(samples.phases)),
            )
            bonds["weight"], bonds["count"] = 1 / samples.scales[:, 0], 1
        ensemble.walkers = joined([each.walkers for each in outcomes])
        ensemble.add(looks, sums, np.concatenate([bonds, *(each.events for each in outcomes)]))
        ensemble.keep(joined([each.arrivals for each in outcomes]), _ARRIVALS[self.recipe.costly], random)
        ensemble.steps += (steps := sum(each.steps for each in outcomes))
        tally.steps[tally.stage] += steps
        tally.crossings += int(sums[:, CROSSING_COUNT].sum())
        if len(ensemble.arrivals.tags) and not len(other.walkers.tags):
            other.begin(ensemble.arrivals, self._lanes, random)
        self._see(np.concatenate([ensemble.walkers.phases, ensemble.arrivals.phases]))

    def _see(self, phases: np.ndarray) -> None:
        """Walkers are spread evenly along the way between the states, so they make good anchors.

        An anchor's structure is the nearest that was seen.
        """
        state, torsions = self.state, self._torsions(phases)
        if not self._counts and self.recipe.centres is None:
            state |= with_shifts(self._clustered(state["centres"], torsions), self.recipe.shift)._asdict()
        positions = np.concatenate([state["structures"], phases[:, 0]])
        torsions = np.concatenate([state["structure_torsions"], torsions])
        cells = anchors_of(state).nearest(torsions)
        order = np.lexsort((squared_distance(torsions, state["centres"][cells]), cells))
        best = order[np.unique(cells[order], return_index=True)[1]]
        state |= {"structures": positions[best], "structure_torsions": torsions[best]}
        state["structure_bonds"] = as_bits(self._bonds(positions[best]))

    def _fix_anchors(self) -> None:
        self.tally.stage = "forward"
        for ensemble in self.ensembles.values():
            ensemble.counted_from = ensemble.clock
            for walkers in (ensemble.walkers, ensemble.arrivals):
                walkers.tags[:, CELL], walkers.tags[:, CELL_ROUTE] = (
                    anchors_of(self.state).nearest(self._torsions(walkers.phases)),
                    0,
                )
