"""Equilibrium sampling in rounds: move, measure, mix the temperatures."""

from dataclasses import dataclass

import numpy as np

from ..engine.protocol import Arrays, Engine
from .guard import Guard
from .ladder import LadderSampler


@dataclass(frozen=True)
class Sample:
    """All walkers at the end of a round."""

    round_number: int
    step: int
    rungs: np.ndarray
    measured: Arrays
    frames: np.ndarray


class Rounds:
    """Rounds end at steps 1, 2, … 10, 20, … 100, 200, … until they are `steps_per_round` long.

    So the shortest run has samples, and the samples of a run do not depend on its budget.
    """

    def __init__(self, engine: Engine, sampler: LadderSampler, steps_per_round: int) -> None:
        self.engine, self.sampler = engine, sampler
        self._guard = Guard(engine)
        self._steps_per_round = steps_per_round
        self.step = 0
        self.completed = 0
        self._round_end = 1

    def advance(self, most_steps: int) -> None:
        """Move on, by `most_steps` or to the end of the round if that comes first."""
        steps = min(most_steps, self._round_end - self.step)
        self.engine.advance(steps)
        self.step += steps

    def collect(self) -> Sample | None:
        """At the end of a round, its sample; the next round then begins."""
        if self.step < self._round_end:
            return None
        measured = self._guard.measure(self.step)
        sample = Sample(self.completed, self.step, self.sampler.rungs.copy(), measured, self._guard.frames)
        self.sampler.mix(measured["energy"], self.completed)
        self.completed += 1
        self._round_end += self._length_from(self.step)
        return sample

    def _length_from(self, step: int) -> int:
        return min(self._steps_per_round, 10 ** (len(str(step)) - 1))

    @property
    def first_useful(self) -> int:
        """The first round fit for averages: past the short ones and the sampler's learning, or else halfway."""
        number, end = 0, 1
        while self._length_from(end) < self._steps_per_round and 2 * end < self.step:
            number, end = number + 1, end + self._length_from(end)
        learned = self.completed // 2 if self.learning else self.sampler.settled_at
        return min(max(number, learned or 0), max(0, self.completed - 1))

    @property
    def learning(self) -> bool:
        """Whether the sampler changed its rules in the second half of the run so far, or still does."""
        return self.sampler.settled_at is None or self.sampler.settled_at > self.completed // 2

    def _parts(self) -> dict[str, Engine | LadderSampler | Guard]:
        return {"engine": self.engine, "sampler": self.sampler, "guard": self._guard}

    def get_state(self) -> Arrays:
        state = {"clock": np.array([self.step, self.completed, self._round_end])}
        for prefix, part in self._parts().items():
            state.update({f"{prefix}.{name}": array for name, array in part.get_state().items()})
        return state

    def set_state(self, state: Arrays) -> None:
        self.step, self.completed, self._round_end = state["clock"].tolist()
        for prefix, part in self._parts().items():
            part.set_state({key.partition(".")[2]: state[key] for key in state if key.startswith(f"{prefix}.")})
