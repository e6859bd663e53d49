"""The loop of a `fold`: run the ensemble, store it now and then, and end it by its budget."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from ...cluster.interrupts import DeferredInterrupt
from ...sampling.passage.ensemble import Ensemble
from ..common.progress import Progress
from ..common.tally import Stopwatch, Tally
from .plan import MOST_TRAJECTORIES, FoldBudget
from .store import PassageRecorder


@dataclass
class FoldTally(Tally):
    begun: int = 0
    wanted: int = 0
    """At each temperature, if more were added for the sake of the precision."""
    invocations: int = 0
    steps: int = 0


class FoldRun:
    def __init__(self, ensemble: Ensemble, recorder: PassageRecorder, tally: FoldTally, temperatures: int) -> None:
        self._ensemble, self._recorder, self.tally, self._temperatures = ensemble, recorder, tally, temperatures

    def run(self, budget: FoldBudget, too_few_by: Callable[[], float], period: float, progress: Progress) -> None:
        """Until `tally.ended_by` tells why not. `too_few_by` judges the trajectories as of the last checkpoint."""
        ensemble, tally = self._ensemble, self.tally
        tally.ended_by, tally.invocations = None, tally.invocations + 1
        tally.wanted = max(budget.trajectories, tally.wanted * budget.add_trajectories)
        ensemble.wanted = tally.wanted * self._temperatures
        self._stopwatch, self._earlier_steps = Stopwatch(tally, lambda: ensemble.helper_cpu_seconds), tally.steps
        first_ended, first_seconds = ensemble.ended, tally.wall_seconds

        def stop() -> bool:
            seconds, ended = self._stopwatch.seconds, ensemble.ended
            done = max(ended / ensemble.wanted, seconds / (budget.seconds or math.inf))
            pace = (seconds - first_seconds) / (ended - first_ended) if ended > first_ended else math.inf
            left = min(pace * max(1, ensemble.wanted - ended), (budget.seconds or math.inf) - seconds)
            detail = f"{ended:,} of {ensemble.wanted:,} trajectories ended"
            progress.update(min(done, 0.99), max(0.0, left) if math.isfinite(left) else None, detail)
            if interrupt.received:
                tally.ended_by = "interrupt"
            elif budget.seconds is not None and seconds >= budget.seconds and ensemble.steps:
                tally.ended_by = "max_time"
            # On a slow disk a checkpoint can outlast the period, and the run must still get on.
            moved = self._earlier_steps + ensemble.steps > tally.steps
            return bool(tally.ended_by) or (moved and self._stopwatch.unrecorded >= period)

        with DeferredInterrupt() as interrupt:
            self._commit()
            while not tally.ended_by:
                ensemble.run(stop)
                if ensemble.ended == ensemble.wanted and tally.ended_by != "interrupt":
                    tally.ended_by = None
                    self._commit()
                    self._finish_or_add(budget, too_few_by)
                self._commit()

    def _finish_or_add(self, budget: FoldBudget, too_few_by: Callable[[], float]) -> None:
        """Only whole batches are judged: the first trajectories to end are the fast ones."""
        tally, most = self.tally, MOST_TRAJECTORIES // self._temperatures
        excess = too_few_by() if budget.add_trajectories else math.nan
        if excess > 1 and tally.wanted < most:
            tally.wanted = min(most, math.ceil(tally.wanted * min(4.0, 1.2 * excess)))
            self._ensemble.wanted = tally.wanted * self._temperatures
        else:
            tally.ended_by = "precision" if excess <= 1 else "trajectories"

    def _commit(self) -> None:
        ensemble, tally = self._ensemble, self.tally
        tally.begun, tally.steps = ensemble.begun, self._earlier_steps + ensemble.steps
        self._stopwatch.record()
        self._recorder.commit(ensemble.take_output(), ensemble.unfinished(), tally.stored())
