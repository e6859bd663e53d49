"""The rounds of directional milestoning, and the exploration that finds its anchors."""

from collections.abc import Callable

import numpy as np

from ....engine.propagator import wrapped
from ....sampling.milestoning.crossings import LOG
from ....sampling.milestoning.dispatch import Dispatcher
from ....sampling.milestoning.tasks import Exploration, Stage
from ....streams import Purpose, derived_seed
from ...common.progress import Progress
from ..run import Run
from ..state import MilestoneBudget
from .stages import Stages

_EXPLORERS, _LANES, _PIECES = 4, 64, 8
_WARMING, _EXPLORING_SHARE = 1.15, 0.25
_ENOUGH_CHANGES = {True: 20, False: 100}  # if costly, and if not; a channel that none of them took gets no anchors


def _frayed(helix: np.ndarray, per_site: int) -> np.ndarray:
    """With ever more sites broken from each end, by half a turn of their last torsion. Steering needs no more."""
    points, counts = [], range(1, len(helix) // per_site + 1)
    for broken in [slice(count) for count in counts] + [slice(-count, None) for count in counts]:
        points.append(helix.copy())
        points[-1].reshape(-1, per_site)[broken, -1] += np.pi
    return wrapped(np.array(points))


class DirectionalRun(Run):
    def __init__(self, stages: Stages, dispatcher: Dispatcher, budget: MilestoneBudget, progress: Progress) -> None:
        super().__init__(stages.recipe, stages.tally, dispatcher, budget, progress)
        self._stages, self._planned = stages, 0  # forward trajectories, by the end of the present round

    @property
    def estimate(self) -> tuple[np.ndarray, float] | None:
        return self._stages.estimate

    def _store(self) -> None:
        self._stages.store.commit(self._stages.state, self.tally.stored())

    def _state_of_work(self) -> tuple[int, str]:
        left, stage = len(self._stages.state["queue"]), self.tally.stage
        return (self._planned - left) * (stage == "forward"), f", {left:,} trajectories to go" * (stage != "explore")

    def _advance(self, stop: Callable[[], bool]) -> str | None:
        stages, tally, reason = self._stages, self.tally, None
        if len(stages.state["queue"]):
            self._run_round(stop)
        elif tally.rounds == 1 and stages.recipe.centres is None and not tally.explored.get("done"):
            self._explore(stop)
        else:
            reason = stages.plan(self._budget)
        self._commit()  # the next round begins at what is stored
        return reason

    def _run_round(self, stop: Callable[[], bool]) -> None:
        both = self._stages.store.fragments, self._stages.state["queue"]
        self._planned = sum(int(np.sum(fragments["stage"] == Stage.FORWARD)) for fragments in both)
        for task, outcome in self._dispatcher.run(self._stages.tasks(), stop):
            self._stages.collect(task, *outcome)  # type: ignore[arg-type]
            self._commit(only_if_due=True)

    def _explore(self, stop: Callable[[], bool]) -> None:
        """One piece. From the run's temperature, it warms until the walkers go to and fro between the states."""
        stages, tally, recipe, state = self._stages, self.tally, self._stages.recipe, self._stages.state
        if not tally.explored:
            tally.stage, walkers = "explore", _EXPLORERS * (1 if recipe.costly else _LANES)
            tally.explored = {"temperature": recipe.temperature, "looks": 0, "pieces": 0, "changes": 0}
            state["explorers"], state["logs"] = stages.store.phases(np.zeros(walkers, int)), np.zeros(walkers, LOG)
        now = tally.explored
        # The first pieces are short, so that a small budget is not spent on one.
        intervals = max(1, min(2 ** now["pieces"], recipe.exploring // _PIECES))
        seeds = [derived_seed(recipe.seed, Purpose.START, now["pieces"], k) for k in range(_EXPLORERS)]
        parts = zip(np.split(state["explorers"], _EXPLORERS), np.split(state["logs"], _EXPLORERS), seeds, strict=True)
        tasks = [
            Exploration(*part[:2], recipe.states, now["temperature"], intervals, recipe.interval, part[2])
            for part in parts
        ]
        done = {id(task): result for task, result in self._dispatcher.run(tasks, stop)}
        if len(done) < len(tasks):
            return
        phases, logs, seen = (np.concatenate(each) for each in zip(*(done[id(task)] for task in tasks), strict=True))
        centres = self._clustered(state["centres"], np.concatenate(seen))
        stages.set_centres(centres)
        state["explorers"], state["logs"] = phases, logs
        tally.steps["explore"] += len(phases) * intervals * recipe.interval
        now["looks"], now["pieces"] = now["looks"] + intervals, now["pieces"] + 1
        now["changes"] = int(logs["foldings"].sum() + logs["unfoldings"].sum())
        over, enough = now["looks"] >= recipe.exploring, now["changes"] >= _ENOUGH_CHANGES[recipe.costly]
        if self._spent() >= _EXPLORING_SHARE:
            now["done"] = "budget"
            if len(centres) == 1:
                stages.set_centres(self._clustered(centres, _frayed(centres[0], recipe.per_site)))
        elif over and (enough or now["temperature"] >= recipe.hottest):
            now["done"] = "changes" if enough else "hottest"
        elif over:
            now["temperature"], now["looks"] = min(recipe.hottest, _WARMING * now["temperature"]), 0
        if now.get("done"):
            del state["explorers"], state["logs"]
