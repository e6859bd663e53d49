"""An ensemble whose trajectories run in other processes, a few seconds at a time. Between shifts they are here."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..cluster.held import borrowed
from ..cluster.pool import Pool
from ..engine.protocol import Engine
from ..engine.streams import Purpose, derived_seed
from .crew import Course, Crew, Harvest, Source
from .first_passage import Ensemble
from .logbook import Logbook

_BUSY_SHARE = 0.75


class Worked(NamedTuple):
    harvest: Harvest
    unfinished: np.ndarray
    steps: int
    helper_cpu_seconds: float


@dataclass(frozen=True)
class Shift:
    """All its `trajectories` begin at once. It ends after `seconds`, or sooner if so few are left as `fewest`."""

    course: Course
    token: str
    create_source: Callable[[], Source]
    logbook: Logbook
    saved_type: np.dtype
    seed: int
    trajectories: list[int | np.ndarray]
    seconds: float
    fewest: int

    def work(self) -> Worked:
        started, waiting = time.perf_counter(), list(self.trajectories)
        with borrowed(self.token, self.create_source) as source:
            crew = Crew(self.course, source, self.logbook, self.saved_type, self.seed)

            def stop() -> bool:
                over = len(crew.busy) <= self.fewest or time.perf_counter() - started >= self.seconds
                return over and crew.steps > 0

            crew.work(lambda: waiting.pop(0) if waiting else None, stop)
            return Worked(crew.harvest, crew.save(crew.busy), crew.steps, crew.helper_cpu_seconds)


class PooledEnsemble(Ensemble):
    """`create_source` is called once in each process. A shift takes up to `seconds`, and so may a stop."""

    def __init__(
        self,
        course: Course,
        source: Source,
        example: Engine,
        sitting: int,
        pool: Pool,
        create_source: Callable[[], Source],
        seconds: float,
    ) -> None:
        super().__init__(course, source, example, 0)
        self._course, self._sitting, self._pool = course, sitting, pool
        self._create_source, self._seconds = create_source, seconds
        self._harvest, self._shifts, self._steps, self._cpu_seconds = Harvest(), 0, 0, 0.0

    @property
    def steps(self) -> int:
        return self._steps

    @property
    def helper_cpu_seconds(self) -> float:
        return self._cpu_seconds + self._pool.cpu_seconds

    def _next_shift(self, origin: float) -> Shift | None:
        lanes, taken = self._course.lanes, list[int | np.ndarray]()
        while len(taken) < lanes and (trajectory := self._take()) is not None:
            taken.append(trajectory)
        if not taken:
            return None
        self._shifts += 1
        seed = derived_seed(self._course.seed, Purpose.CONTEXT, self._sitting, self._shifts, 0)
        # Shifts end together, so that none is idle while a checkpoint waits for the last.
        seconds = self._seconds - (time.perf_counter() - origin) % self._seconds
        fewest = math.floor(_BUSY_SHARE * lanes) if self._waiting or self.begun < self.wanted else 0
        shared = self._course, self._pool.token, self._create_source, self.logbook, self.saved_type
        return Shift(*shared, seed, taken, seconds, fewest)

    def run(self, stop: Callable[[], bool]) -> None:
        """Every shift is waited for. Those that end early are the fast ones, so to drop the others would be a bias."""
        origin = time.perf_counter()
        for shift, worked in self._pool.run(lambda: self._next_shift(origin), Shift.work, stop):
            self._harvest.extend(worked.harvest)
            self._waiting.extend(worked.unfinished)
            self._ended_elsewhere += len(shift.trajectories) - len(worked.unfinished)
            self._steps += worked.steps
            self._cpu_seconds += worked.helper_cpu_seconds

    def reap(self) -> Harvest:
        harvest, self._harvest = self._harvest, Harvest()
        return harvest
