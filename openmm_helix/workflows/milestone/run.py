"""The loop of a `milestone`: explore, run round after round, store them as they go, and end by the budget."""

import math
from collections.abc import Callable

import numpy as np

from ...cluster.interrupts import DeferredInterrupt
from ...errors import SimulationError
from ...sampling.milestoning.anchors import greedy_centres
from ...sampling.milestoning.crossings import LOG
from ...sampling.milestoning.dispatch import Dispatcher
from ...sampling.milestoning.tasks import Exploration, Stage
from ...streams import Purpose, derived_seed
from ..common import lifecycle
from ..common.progress import Progress
from ..common.tally import Stopwatch
from .stages import Stages
from .state import MOST_ANCHORS, STAGES, MilestoneBudget

_EXPLORERS, _LANES, _PIECES = 4, 64, 8
_WARMING, _EXPLORING_SHARE = 1.15, 0.25
_ENOUGH_CHANGES = {True: 20, False: 100}  # if costly, and if not; a channel that none of them took gets no anchors
_HANDY_ANCHORS = 200


def cluster(centres: np.ndarray, points: np.ndarray, radius: float, fixed: bool) -> tuple[np.ndarray | None, float]:
    """The greedy centres and their radius. Unless that is `fixed`, it grows until they are few enough to sample."""
    while (found := greedy_centres(centres, points, radius, MOST_ANCHORS if fixed else _HANDY_ANCHORS)) is None:
        if fixed:
            break
        centres, points, radius = centres[:1], np.concatenate([centres[1:], points]), 1.1 * radius
    return found, radius


class MilestoneRun:
    def __init__(self, stages: Stages, dispatcher: Dispatcher, budget: MilestoneBudget, progress: Progress) -> None:
        self._stages, self._dispatcher, self._budget, self._progress = stages, dispatcher, budget, progress
        self._tally = tally = stages.tally
        self._stopwatch = Stopwatch(tally, lambda: dispatcher.helper_cpu_seconds)
        self._planned = 0  # forward trajectories, by the end of the present round

    def _spent(self) -> float:
        """The share of the budget."""
        seconds, steps = self._stopwatch.seconds, sum(self._tally.steps.values())
        return max(seconds / (self._budget.seconds or math.inf), steps / (self._budget.steps or math.inf))

    def _commit(self) -> None:
        self._stopwatch.record()
        self._stages.store.commit(self._stages.state, self._tally.stored())

    def _show(self) -> None:
        tally, stages, done = self._tally, self._stages, self._spent()
        detail = f"round {tally.forward_rounds}" if tally.stage == "forward" else STAGES[tally.stage]
        if tally.stage != "explore":
            detail += f", {len(stages.state['queue']):,} trajectories to go"
        if tally.stage == "forward" and self._budget.trajectories:
            done = max(done, (self._planned - len(stages.state["queue"])) / self._budget.trajectories)
        if math.isfinite(stages.error):
            detail += f", error {stages.error:.0%}"
            done = max(done, self._budget.stop_at_precision * (self._budget.precision / max(stages.error, 1e-9)) ** 2)
        self._progress.update(min(done, 0.99), None, detail)

    def run(self) -> None:
        """Until `ended_by` of the tally tells why not."""
        tally, stages, budget = self._tally, self._stages, self._budget
        tally.ended_by, tally.invocations = None, tally.invocations + 1

        def stop() -> bool:
            self._show()
            if interrupt.received:
                tally.ended_by = "interrupt"
            elif self._spent() >= 1:
                tally.ended_by = "steps" if sum(tally.steps.values()) >= (budget.steps or math.inf) else "max_time"
            return bool(tally.ended_by)

        with DeferredInterrupt() as interrupt:
            self._commit()
            try:
                while not tally.ended_by and not stop():
                    if len(stages.state["queue"]):
                        self._run_round(stop)
                    elif tally.rounds == 1 and stages.recipe.centres is None and not tally.explored.get("done"):
                        self._explore(stop)
                    else:
                        tally.ended_by = stages.plan(budget)
                    self._commit()
            except SimulationError:
                self._commit()
                raise

    def _run_round(self, stop: Callable[[], bool]) -> None:
        both = self._stages.store.fragments, self._stages.state["queue"]
        self._planned = sum(int(np.sum(fragments["stage"] == Stage.FORWARD)) for fragments in both)
        for task, (fragments, phases) in self._dispatcher.run(self._stages.tasks(), stop):
            self._stages.collect(task, fragments, phases)  # type: ignore[arg-type]
            if self._stopwatch.unrecorded > lifecycle.CHECKPOINT_SECONDS:
                self._commit()

    def _explore(self, stop: Callable[[], bool]) -> None:
        """One piece. From the run's temperature, it warms until the walkers go to and fro between the states."""
        stages, tally, recipe, state = self._stages, self._tally, self._stages.recipe, self._stages.state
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
        centres, tally.radius = cluster(state["centres"], np.concatenate(seen), tally.radius, recipe.radius_given)
        if centres is None:
            raise SimulationError(f"There are over {MOST_ANCHORS:,} anchors. Start a new run with a larger --radius.")
        stages.set_centres(centres)
        state["explorers"], state["logs"] = phases, logs
        tally.steps["explore"] += len(phases) * intervals * recipe.interval
        now["looks"], now["pieces"] = now["looks"] + intervals, now["pieces"] + 1
        now["changes"] = int(logs["foldings"].sum() + logs["unfoldings"].sum())
        over, enough = now["looks"] >= recipe.exploring, now["changes"] >= _ENOUGH_CHANGES[recipe.costly]
        if self._spent() >= _EXPLORING_SHARE and len(centres) > 1:
            now["done"] = "budget"
        elif over and (enough or now["temperature"] >= recipe.hottest):
            now["done"] = "changes" if enough else "hottest"
        elif over:
            now["temperature"], now["looks"] = min(recipe.hottest, _WARMING * now["temperature"]), 0
        if now.get("done"):
            del state["explorers"], state["logs"]
