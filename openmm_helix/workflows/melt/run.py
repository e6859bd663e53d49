"""The loop of an equilibrium run: sample, store, and now and then ask whether that is enough."""

import math
import time
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...cluster.interrupts import DeferredInterrupt
from ...engine.protocol import CostlyEngine
from ...models.protocol import Description
from ...sampling.equilibrium.rounds import Rounds
from ...storage.folder import SAMPLES, Checkpoint, RunFolder
from ..common import lifecycle
from ..common.budget import Budget
from ..common.observables import RunObservables
from ..common.progress import Progress
from ..common.tally import Stopwatch, Tally
from .convergence import FEWEST_ROUNDS, judge
from .sample_file import SampleFile
from .store import Recorder

# The engine is called for about this long, so that Ctrl-C and the time limit act soon.
_SLICE_SECONDS = 0.5
# A run this many times longer should have an eighth of the error. One that has over half is stuck.
_STALL_FACTOR = 64


@dataclass
class MeltTally(Tally):
    steps: int = 0
    rounds: int = 0
    first_useful: int = 0
    learning: bool = False
    engine_seconds: float = 0.0
    next_check: int = FEWEST_ROUNDS
    """In rounds, not seconds, so that a seeded run ends at the same step on any machine."""
    expected_steps: float | None = None
    errors: list[tuple[int, float]] = field(default_factory=list)
    """The rounds and the error at each check."""


class EquilibriumRun:
    def __init__(
        self,
        rounds: Rounds,
        temperatures: np.ndarray,
        folder: RunFolder,
        checkpoint: Checkpoint | None,
        step_ps: float,
        description: Description,
        reweighting: bool,
        two_starts: bool,
        own: RunObservables | None = None,
    ) -> None:
        self._own = own
        self._rounds, self._temperatures, self._folder = rounds, temperatures, folder
        self._rules = description.watched, reweighting, two_starts
        # Such an engine pays for each call, so it gets whole rounds, unless time is about to run out.
        self._costly = rounds.engine if isinstance(rounds.engine, CostlyEngine) else None
        self.tally = MeltTally.of(checkpoint)
        if checkpoint:
            rounds.set_state(checkpoint.state)
        self._recorder = Recorder(
            folder, checkpoint, len(temperatures), step_ps, description.stored_atoms, description.box
        )
        if not checkpoint:  # so that samples never exist without one
            self._recorder.commit(rounds.get_state(), self.tally.stored())

    def run(self, budget: Budget, progress: Progress) -> None:
        """Until the budget or a signal ends it, which `tally.ended_by` then tells."""
        tally = self.tally
        was_finished, tally.ended_by = tally.ended_by == "precision", None
        self._stopwatch = Stopwatch(tally, lambda: getattr(self._rounds.engine, "helper_cpu_seconds", 0.0))
        self._committed, self._slice = tally.wall_seconds, 1
        with DeferredInterrupt() as interrupt:
            # A kill may have come between a checkpoint and the check that was due there.
            if (was_finished or tally.rounds >= tally.next_check) and budget.stop_at_precision:
                self._check(budget)
            while not tally.ended_by:
                self._stopwatch.record()
                may_stop = tally.rounds or self._rounds.equilibration_left
                if budget.steps is not None and tally.steps >= budget.steps:
                    tally.ended_by = "steps"
                elif budget.seconds is not None and tally.wall_seconds >= budget.seconds and may_stop:
                    tally.ended_by = "max_time"
                elif interrupt.received and may_stop:
                    tally.ended_by = "interrupt"
                elif self._rounds.equilibration_left:
                    self._equilibrate(budget, progress)
                else:
                    self._sample(budget)
                    progress.update(*self._outlook(budget))
            self._commit()

    def _equilibrate(self, budget: Budget, progress: Progress) -> None:
        rounds, tally = self._rounds, self.tally
        started = time.perf_counter()
        steps = rounds.equilibrate(self._slice)
        seconds_per_step = self._pace(steps, started, budget)
        if tally.wall_seconds - self._committed >= lifecycle.CHECKPOINT_SECONDS:
            self._commit()
        left = rounds.equilibration_left
        progress.update(1 - left / rounds.equilibration, left * seconds_per_step, "equilibrating")

    def _pace(self, steps: int, started: float, budget: Budget) -> float:
        """Set the next slice by the last, and return the seconds that a step took."""
        elapsed = max(time.perf_counter() - started, 1e-6)
        self.tally.engine_seconds += elapsed
        self._slice = max(1, int(steps * _SLICE_SECONDS / elapsed))
        if self._costly:
            seconds_left = (budget.seconds or math.inf) - self.tally.wall_seconds - elapsed
            self._slice = max(self._slice, int(min(self._rounds.steps_per_round, steps * seconds_left / elapsed)))
        return elapsed / steps

    def _sample(self, budget: Budget) -> None:
        rounds, tally = self._rounds, self.tally
        started = time.perf_counter()
        rounds.advance(self._slice if budget.steps is None else min(self._slice, budget.steps - rounds.step))
        self._pace(rounds.step - tally.steps, started, budget)
        if sample := rounds.collect():
            if own := self._own:
                sample = replace(sample, measured=sample.measured | own(rounds.frames(None, own.atoms)))
            self._recorder.add(sample, rounds.frames)
        tally.steps, tally.rounds = rounds.step, rounds.completed
        if sample and budget.stop_at_precision and tally.rounds >= tally.next_check:
            self._commit()
            self._check(budget)
        elif tally.wall_seconds - self._committed >= lifecycle.CHECKPOINT_SECONDS:
            self._commit()

    def _commit(self) -> None:
        self._stopwatch.record()
        self.tally.first_useful, self.tally.learning = self._rounds.first_useful, self._rounds.learning
        self._recorder.commit(self._rounds.get_state(), self.tally.stored())
        self._committed = self.tally.wall_seconds

    def _check(self, budget: Budget) -> None:
        tally, rounds = self.tally, self._rounds
        samples = SampleFile(self._folder.path / SAMPLES, tally.rounds)
        verdict = judge(
            samples,
            self._temperatures,
            rounds.engine.boltzmann,
            rounds.sampler.groups,
            budget.precision,
            tally.first_useful,
            tally.learning,
            *self._rules,
        )
        if math.isfinite(verdict.error):
            tally.errors.append((tally.rounds, verdict.error))
        if verdict.shortfall is None:
            tally.ended_by = "precision"
            return
        earlier = [error for then, error in tally.errors if _STALL_FACTOR * then <= tally.rounds]
        unmixed = verdict.histories.flaws or not verdict.blocks.long_enough
        if earlier and verdict.error > earlier[-1] / 2 and unmixed:
            tally.ended_by, tally.errors = "stalled", []
        tally.next_check = math.ceil(tally.rounds * verdict.growth)
        tally.expected_steps = verdict.factor and tally.steps * max(1.05 * verdict.factor, verdict.growth)

    def _outlook(self, budget: Budget) -> tuple[float, float | None, str]:
        tally = self.tally
        limits: list[tuple[float, Any]] = [
            (tally.steps, budget.steps),
            (tally.wall_seconds, budget.seconds),
            (tally.steps, tally.expected_steps if budget.stop_at_precision else None),
        ]
        done = min(1.0, max((used / limit for used, limit in limits if limit), default=0.0))
        detail = f"{tally.steps:,} steps"
        if budget.stop_at_precision and tally.errors:
            detail += f", error {tally.errors[-1][1]:.2g} (goal {budget.precision:g})"
        return done, tally.wall_seconds * (1 - done) / done if done else None, detail
