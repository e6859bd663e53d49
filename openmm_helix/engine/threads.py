"""Spreading kernel calls over cores. Kernels release the GIL, so plain threads do."""

import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait


def available_cores() -> int:
    """The cores that this process may use, which under a scheduler are not all of the machine's."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class Team:
    """Threads that share out `tasks` numbered tasks, the caller being one of them."""

    def __init__(self, tasks: int, workers: int | None) -> None:
        self.size = min(tasks, workers or available_cores())
        self._tasks = tasks
        self._pool = ThreadPoolExecutor(max(1, self.size - 1))

    def run(self, task: Callable[[int], None]) -> None:
        """Call `task` once with each number. Whichever thread is free takes the next."""
        numbers = iter(range(self._tasks))

        def work() -> None:
            for number in numbers:
                task(number)

        helpers = [self._pool.submit(work) for _ in range(self.size - 1)]
        try:
            work()
        finally:
            wait(helpers)
        for helper in helpers:
            helper.result()
