"""Spreading independent tasks over Shooters, one to a thread or to a process."""

import queue
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from typing import Any

from ..engine.processes import Remote
from ..engine.shooting import Shooter

Task = Callable[[Shooter], Any]
_POLL_SECONDS = 0.2


class Shooters:
    """One for each of `makers`. With `threads`, each lives in a process that may use so many."""

    def __init__(self, makers: list[Callable[[], Shooter]], threads: int | None = None) -> None:
        self._all = [make() if threads is None else Remote(make, threads) for make in makers]
        self._idle: queue.SimpleQueue[Shooter | Remote] = queue.SimpleQueue()
        for each in self._all:
            self._idle.put(each)
        self._remote, self.helper_cpu_seconds = threads is not None, 0.0

    def _do(self, task: Task) -> tuple[Any, float]:
        shooter = self._idle.get()
        try:
            return shooter.call(task) if isinstance(shooter, Remote) else (task(shooter), 0.0)
        finally:
            self._idle.put(shooter)

    def call(self, task: Task) -> Any:
        return self._do(task)[0]

    def run(self, tasks: Iterable[Task], stop: Callable[[], bool]) -> Iterator[tuple[Task, Any]]:
        """Each task with its result, as they finish. After `stop` says so, the Shooters may not be used again.

        A task in a process may take hours, so it is then dropped. One in a thread is short, and is waited for.
        """
        waiting = iter(tasks)
        running: dict[Future, Task] = {}
        with ThreadPoolExecutor(len(self._all)) as pool:
            try:
                while True:
                    stopped = stop()
                    if stopped and self._remote:
                        return
                    while not stopped and len(running) < len(self._all) and (task := next(waiting, None)):
                        running[pool.submit(self._do, task)] = task
                    if not running:
                        return
                    for job in wait(running, _POLL_SECONDS, FIRST_COMPLETED).done:
                        result, seconds = job.result()
                        self.helper_cpu_seconds += seconds
                        yield running.pop(job), result
            finally:
                if running:
                    self.close()

    def close(self) -> None:
        for each in self._all:
            if isinstance(each, Remote):
                each.kill()
