"""An ensemble of independent trajectories, each of which runs to a target or a limit.

Trajectories are taken in the order of their numbers, whatever becomes of them. So when a run is stopped, the age
at which each is cut off says nothing of when it would have arrived, which is what survival analysis needs.
"""

import threading
from collections import deque
from collections.abc import Callable
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait

import numpy as np

from ..engine.protocol import Engine
from ..engine.streams import Purpose, derived_seed
from .crew import Course, Crew, Harvest, Source, saved_type
from .logbook import Logbook

_POLL_SECONDS = 0.1


class Ensemble:
    """`example` is an engine with `course.lanes` walkers. `sitting` counts how often the run has been resumed."""

    def __init__(self, course: Course, source: Source, example: Engine, crews: int, sitting: int = 0) -> None:
        frames = example.frames()
        observed = source.observe(example.measure(), frames)
        atoms = source.stored(frames).shape[1]
        self.logbook = Logbook(observed, atoms, course.interval, course.settling, course.stride)
        self.saved_type = saved_type(self.logbook, example)
        self._crews = [
            Crew(course, source, self.logbook, self.saved_type, derived_seed(course.seed, Purpose.CONTEXT, sitting, k))
            for k in range(crews)
        ]
        self.begun, self.wanted, self._ended_elsewhere = 0, 0, 0
        self._waiting: deque[np.ndarray] = deque()
        self._lock = threading.Lock()

    def take_up(self, begun: int, saved: list[np.ndarray]) -> None:
        """Of the `begun` trajectories the `saved` ones go on, before any new one begins. The others have ended."""
        self.begun, self._ended_elsewhere = begun, begun - len(saved)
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
        return self._ended_elsewhere + sum(crew.ended for crew in self._crews)

    @property
    def steps(self) -> int:
        """Of all trajectories, since this object was made."""
        return sum(crew.steps for crew in self._crews)

    @property
    def helper_cpu_seconds(self) -> float:
        return sum(crew.helper_cpu_seconds for crew in self._crews)

    def run(self, stop: Callable[[], bool]) -> None:
        """Until all that are wanted have ended, or `stop`, which only this thread calls, says so."""
        if len(self._crews) == 1:  # a device's Context stays with the thread that made it
            self._crews[0].work(self._take, stop)
            return
        halt = threading.Event()
        with ThreadPoolExecutor(len(self._crews)) as pool:
            jobs = [pool.submit(crew.work, self._take, halt.is_set) for crew in self._crews]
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
        parts = [crew.save(crew.busy) for crew in self._crews]
        saved = np.concatenate([*parts, np.array(list(self._waiting), self.saved_type)])
        return saved[np.argsort(saved["log"]["trajectory"])]

    def reap(self) -> Harvest:
        whole = Harvest()
        for crew in self._crews:
            whole.extend(crew.harvest)
            crew.harvest = Harvest()
        return whole
