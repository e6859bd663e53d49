"""Spreading the tasks of milestoning over Propagators: in threads, in processes of ours, or in those of a pool."""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from typing import Any, Protocol

from ...cluster.cache import borrowed, drop
from ...cluster.pool import Pool
from ...cluster.processes import Remote
from ...engine.propagator import Propagator


class Task(Protocol):
    @property
    def seed(self) -> int: ...

    def __call__(self, propagator: Propagator) -> Any: ...


@dataclass(frozen=True)
class _Runner:
    """Goes to wherever a task does. A new Propagator takes the seed of its first task, which no other has."""

    token: str
    create: Callable[[int], Propagator | Remote]

    def __call__(self, task: Task) -> tuple[Any, float]:
        with borrowed(self.token, partial(self.create, task.seed)) as propagator:
            return propagator.call(task) if isinstance(propagator, Remote) else (task(propagator), 0.0)


class Dispatcher:
    """`create` takes a seed. `pool` is another's, or else the number of threads to start here.

    If tasks are `costly` they may take hours, and a stop drops those that are running.
    """

    def __init__(self, create: Callable[[int], Propagator | Remote], pool: Pool | int, costly: bool = False) -> None:
        self._own, self._costly, self._create = isinstance(pool, int), costly, create
        self._pool = Pool(ThreadPoolExecutor(pool), pool) if isinstance(pool, int) else pool
        self._runner = _Runner(self._pool.token, self._create_here if self._own else create)
        self._started: list[Propagator | Remote] = []
        self.size, self._seconds = self._pool.size, 0.0

    @property
    def helper_cpu_seconds(self) -> float:
        return self._seconds + self._pool.cpu_seconds

    def _create_here(self, seed: int) -> Propagator | Remote:
        self._started.append(propagator := self._create(seed))
        return propagator

    def run(self, tasks: Iterable[Task], stop: Callable[[], bool]) -> Iterator[tuple[Task, Any]]:
        """Each task with its result, as they finish."""
        take = partial(next, iter(tasks), None)
        for task, (result, seconds) in self._pool.run(take, self._runner, stop, patient=not self._costly):
            self._seconds += seconds
            yield task, result

    def close(self) -> None:
        for propagator in self._started:
            if isinstance(propagator, Remote):
                propagator.kill()
        if self._own:
            self._pool.executor.shutdown()
        drop(self._pool.token)
