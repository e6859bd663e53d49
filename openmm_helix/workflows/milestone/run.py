"""The loop of a `milestone`: round after round, stored as they go, until the budget ends it."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable

import numpy as np

from ...cluster.interrupts import DeferredInterrupt
from ...errors import SimulationError
from ...sampling.milestoning.dispatch import Dispatcher
from ..common import lifecycle
from ..common.progress import Progress
from ..common.tally import Stopwatch
from .forecast import beside_plain
from .state import MOST_ANCHORS, SPLITTING_STAGES, STAGES, MilestoneBudget, MilestoneTally, Recipe, cluster

_ROUGH = 0.4  # the relative error from which the cost of a run is forecast


class Run(ABC):
    """A scheme fills in the abstract methods."""

    def __init__(
        self, recipe: Recipe, tally: MilestoneTally, dispatcher: Dispatcher, budget: MilestoneBudget, progress: Progress
    ) -> None:
        self.recipe, self.tally, self._dispatcher, self._budget, self._progress = (
            recipe,
            tally,
            dispatcher,
            budget,
            progress,
        )
        self._stopwatch = Stopwatch(tally, lambda: dispatcher.helper_cpu_seconds)
        self._has_compared = False

    @abstractmethod
    def _advance(self, stop: Callable[[], bool]) -> str | None:
        """Do or plan a round, or tell why the run ends."""

    @abstractmethod
    def _store(self) -> None:
        """Write a checkpoint."""

    @abstractmethod
    def _state_of_work(self) -> tuple[int, str]:
        """The trajectories done, and what to add to the name of the stage."""

    @property
    @abstractmethod
    def estimate(self) -> tuple[np.ndarray, float] | None:
        """The times of folding and unfolding in intervals, and their larger relative error."""

    def _spent(self) -> float:
        """The share of the budget."""
        seconds, steps = self._stopwatch.seconds, sum(self.tally.steps.values())
        return max(seconds / (self._budget.seconds or math.inf), steps / (self._budget.steps or math.inf))

    def _clustered(self, centres: np.ndarray, points: np.ndarray) -> np.ndarray:
        found, self.tally.radius = cluster(centres, points, self.tally.radius, self.recipe)
        if found is None:
            raise SimulationError(f"There are over {MOST_ANCHORS:,} anchors. Start a new run with a larger --radius.")
        return found

    def _commit(self, only_if_due: bool = False) -> None:
        if not only_if_due or self._stopwatch.unrecorded > lifecycle.CHECKPOINT_SECONDS:
            self._stopwatch.record()
            self._store()

    def _show(self) -> None:
        tally, budget, (trajectories, more) = self.tally, self._budget, self._state_of_work()
        stages = SPLITTING_STAGES if self.recipe.splitting else STAGES
        detail = (f"round {tally.forward_rounds}" if tally.stage == "forward" else stages[tally.stage]) + more
        done = max(self._spent(), trajectories / (budget.trajectories or math.inf))
        if self.estimate:
            times, error = self.estimate
            detail += f", error {error:.0%}"
            done = max(done, budget.stop_at_precision * (budget.precision / max(error, 1e-9)) ** 2)
            if error < _ROUGH and not self._has_compared:
                self._has_compared, steps = True, sum(tally.steps.values())
                self._progress.say(beside_plain(times * self.recipe.interval, error, steps, budget.precision))
        self._progress.update(min(done, 0.99), None, detail)

    def run(self) -> None:
        """Until `ended_by` of the tally tells why not."""
        tally, budget = self.tally, self._budget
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
                    tally.ended_by = self._advance(stop) or tally.ended_by
                    self._commit(only_if_due=True)
            except SimulationError:
                self._commit()
                raise
            self._commit()
