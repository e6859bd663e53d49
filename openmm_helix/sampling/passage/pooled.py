"""An ensemble whose trajectories run in other processes, a few seconds at a time. Between segments they are here."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...cluster.cache import borrowed
from ...cluster.pool import Pool
from ...engine.protocol import Engine
from ...streams import Purpose, derived_seed
from .batch import Batch, Output, Schedule, Source
from .ensemble import Ensemble
from .time_series import TimeSeries

_BUSY_SHARE = 0.75


class SegmentResult(NamedTuple):
    output: Output
    unfinished: np.ndarray
    steps: int
    helper_cpu_seconds: float


@dataclass(frozen=True)
class Segment:
    """All its `trajectories` begin at once. It ends after `seconds`, or sooner if so few are left as `fewest`."""

    schedule: Schedule
    token: str
    create_source: Callable[[], Source]
    time_series: TimeSeries
    saved_type: np.dtype
    seed: int
    trajectories: list[int | np.ndarray]
    seconds: float
    fewest: int

    def work(self) -> SegmentResult:
        started, waiting = time.perf_counter(), list(self.trajectories)
        with borrowed(self.token, self.create_source) as source:
            batch = Batch(self.schedule, source, self.time_series, self.saved_type, self.seed)

            def stop() -> bool:
                over = len(batch.busy) <= self.fewest or time.perf_counter() - started >= self.seconds
                return over and batch.steps > 0

            batch.work(lambda: waiting.pop(0) if waiting else None, stop)
            return SegmentResult(batch.output, batch.save(batch.busy), batch.steps, batch.helper_cpu_seconds)


class PooledEnsemble(Ensemble):
    """`create_source` is called once in each process. A segment takes up to `seconds`, and so may a stop."""

    def __init__(
        self,
        schedule: Schedule,
        source: Source,
        example: Engine,
        invocation: int,
        pool: Pool,
        create_source: Callable[[], Source],
        seconds: float,
    ) -> None:
        super().__init__(schedule, source, example, 0)
        self._schedule, self._invocation, self._pool = schedule, invocation, pool
        self._create_source, self._seconds = create_source, seconds
        self._output, self._segments, self._steps, self._cpu_seconds = Output(), 0, 0, 0.0

    @property
    def steps(self) -> int:
        return self._steps

    @property
    def helper_cpu_seconds(self) -> float:
        return self._cpu_seconds + self._pool.cpu_seconds

    def _next_segment(self, origin: float) -> Segment | None:
        lanes, taken = self._schedule.lanes, list[int | np.ndarray]()
        while len(taken) < lanes and (trajectory := self._take()) is not None:
            taken.append(trajectory)
        if not taken:
            return None
        self._segments += 1
        seed = derived_seed(self._schedule.seed, Purpose.CONTEXT, self._invocation, self._segments, 0)
        # Segments end together, so that none is idle while a checkpoint waits for the last.
        seconds = self._seconds - (time.perf_counter() - origin) % self._seconds
        fewest = math.floor(_BUSY_SHARE * lanes) if self._waiting or self.begun < self.wanted else 0
        shared = self._schedule, self._pool.token, self._create_source, self.time_series, self.saved_type
        return Segment(*shared, seed, taken, seconds, fewest)

    def run(self, stop: Callable[[], bool]) -> None:
        """Every segment is waited for. Those that end early are the fast ones, so dropping others would be a bias."""
        origin = time.perf_counter()
        for segment, result in self._pool.run(lambda: self._next_segment(origin), Segment.work, stop):
            self._output.extend(result.output)
            self._waiting.extend(result.unfinished)
            self._ended_before += len(segment.trajectories) - len(result.unfinished)
            self._steps += result.steps
            self._cpu_seconds += result.helper_cpu_seconds

    def take_output(self) -> Output:
        output, self._output = self._output, Output()
        return output
