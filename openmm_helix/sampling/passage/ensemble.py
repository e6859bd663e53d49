"""An ensemble of independent trajectories, each of which runs to a target or a limit.

Trajectories are taken in the order of their numbers, whatever becomes of them. So when a run is stopped, the age
at which each is cut off says nothing of when it would have arrived, which is what survival analysis needs.
"""

import threading
from collections import deque
from collections.abc import Callable
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait

import numpy as np

from ...engine.protocol import Engine
from ...streams import Purpose, derived_seed
from .batch import Batch, Output, Schedule, Source, saved_type
from .time_series import TimeSeries

_POLL_SECONDS = 0.1


class Ensemble:
    """`example` is an engine with `schedule.lanes` walkers. `invocation` counts how often the run has been resumed."""

    def __init__(self, schedule: Schedule, source: Source, example: Engine, batches: int, invocation: int = 0) -> None:
        frames = example.frames()
        observed = source.observe(example.measure(), frames)
        observed = {name: each for name, each in observed.items() if name not in schedule.angles}
        atoms = source.stored(frames).shape[1]
        self.time_series = TimeSeries(observed, atoms, schedule.interval, schedule.settling, schedule.stride)
        self.saved_type = saved_type(self.time_series, example)
        self._batches = [
            Batch(
                schedule,
                source,
                self.time_series,
                self.saved_type,
                derived_seed(schedule.seed, Purpose.CONTEXT, invocation, k),
            )
            for k in range(batches)
        ]
        self.begun, self.wanted, self._ended_before = 0, 0, 0
        self._waiting: deque[np.ndarray] = deque()
        self._lock = threading.Lock()

    def take_up(self, begun: int, saved: list[np.ndarray]) -> None:
        """Of the `begun` trajectories the `saved` ones go on, before any new one begins. The others have ended."""
        self.begun, self._ended_before = begun, begun - len(saved)
        self._waiting.extend(saved)

    def _take(self) -> int | np.ndarray | None:
        with self._lock:
            if self._waiting:
                return self._waiting.popleft()
            if self.begun >= self.wanted:
                return None
            self.begun += 1
            return self.begun - 1

    @property
    def ended(self) -> int:
        return self._ended_before + sum(batch.ended for batch in self._batches)

    @property
    def steps(self) -> int:
        """Of all trajectories, since this object was made."""
        return sum(batch.steps for batch in self._batches)

    @property
    def helper_cpu_seconds(self) -> float:
        return sum(batch.helper_cpu_seconds for batch in self._batches)

    def run(self, stop: Callable[[], bool]) -> None:
        """Until all that are wanted have ended, or `stop`, which only this thread calls, says so."""
        if len(self._batches) == 1:  # a device's Context stays with the thread that made it
            self._batches[0].work(self._take, stop)
            return
        halt = threading.Event()
        with ThreadPoolExecutor(len(self._batches)) as pool:
            jobs = [pool.submit(batch.work, self._take, halt.is_set) for batch in self._batches]
            try:
                while not stop():
                    done, going = wait(jobs, _POLL_SECONDS, FIRST_EXCEPTION)
                    if not going or any(job.exception() for job in done):
                        break
            finally:
                halt.set()
        for job in jobs:
            job.result()

    def unfinished(self) -> np.ndarray:
        """Those that have begun and not ended, with all that they need to go on."""
        parts = [batch.save(batch.busy) for batch in self._batches]
        saved = np.concatenate([*parts, np.array(list(self._waiting), self.saved_type)])
        return saved[np.argsort(saved["log"]["trajectory"])]

    def take_output(self) -> Output:
        whole = Output()
        for batch in self._batches:
            whole.extend(batch.output)
            batch.output = Output()
        return whole
