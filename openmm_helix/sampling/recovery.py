"""Getting over a walker that blows up."""

import numpy as np

from ..engine.last_good import LastGood
from ..engine.protocol import Arrays, Engine
from ..errors import SimulationError

MOST_IN_A_ROW = 3


class Recovery:
    """Measures an engine, and puts any walker without a finite energy back where it was last measured.

    That is a rejected move of sorts, harmless while rare. The run ends where it is not.
    """

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self.last_good: LastGood = getattr(engine, "last_good", None) or LastGood(engine)
        self._in_a_row = np.zeros(engine.n_walkers, int)
        self._checks = 0
        self.recoveries = np.empty((0, 2), int)  # step, walker

    def measure(self, step: int) -> Arrays:
        measured = self._engine.measure()
        failed = ~np.isfinite(measured["energy"])
        self._in_a_row = (self._in_a_row + 1) * failed
        self._checks += len(failed)
        if failed.any():
            walkers = np.flatnonzero(failed)
            self.recoveries = np.vstack([self.recoveries, [(step, walker) for walker in walkers]])
            too_often = len(self.recoveries) > len(failed) + self._checks / 1000
            if too_often or self._in_a_row.max() > MOST_IN_A_ROW:
                raise SimulationError(
                    f"Replica {self._in_a_row.argmax()} blew up at step {step:,}, and retries from the last good "
                    f"state have not helped ({len(self.recoveries)} failures in all). "
                    "Start a new run, in another folder, with a shorter time step or lower temperatures."
                )
            self.last_good.put_back(walkers)
            measured = self._engine.measure()
        self.last_good.note()
        return measured

    def get_state(self) -> Arrays:
        return {
            "frames": self.last_good.frames(),
            "in_a_row": self._in_a_row,
            "checks": np.array(self._checks),
            "recoveries": self.recoveries,
        }

    def set_state(self, state: Arrays) -> None:
        self.last_good.load(state["frames"])
        self._in_a_row = state["in_a_row"]
        self._checks, self.recoveries = int(state["checks"]), state["recoveries"]
