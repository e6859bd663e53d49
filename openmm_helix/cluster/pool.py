"""Where independent trajectories go, if not to this process's own threads: a user's Executor, or the MPI ranks."""

import os
import platform
import secrets
import time
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, CancelledError, Executor, Future, wait
from dataclasses import dataclass, field
from typing import Any, TypeVar

from ..errors import InputError, SimulationError
from .launcher import available_cores
from .ranks import Ranks, current_ranks

_POLL_SECONDS = 0.1
T = TypeVar("T")


def _this_process() -> tuple[str, int]:
    return platform.node(), os.getpid()


def _timed(work: Callable[[T], Any], task: T) -> tuple[Any, float, tuple[str, int]]:
    started = time.thread_time()
    return work(task), time.thread_time() - started, _this_process()


@dataclass
class Pool:
    """It keeps `size` tasks going. Under `token` their processes hold what they share."""

    executor: Executor
    size: int
    token: str = field(default_factory=lambda: secrets.token_hex(16))
    cpu_seconds: float = 0.0
    """Of the tasks that ran in other processes."""

    def cores_each(self, workers: int | None) -> int | None:
        """For a task. Under MPI `workers` counts the cores of a rank, and None is all that it was dealt."""
        return workers if isinstance(self.executor, Ranks) else 1

    def run(
        self, take: Callable[[], T | None], work: Callable[[T], Any], stop: Callable[[], bool], patient: bool = True
    ) -> Iterator[tuple[T, Any]]:
        """Each task with its result, as they finish, until `take` has none and none is running.

        After `stop` says so none begins. Those that have are waited for if `patient`, and else dropped.
        """
        running: dict[Future, T] = {}
        try:
            while not (stopped := stop()) or (patient and running):
                while not stopped and len(running) < self.size and (task := take()) is not None:
                    running[self.executor.submit(_timed, work, task)] = task
                if not running:
                    return
                for job in wait(running, _POLL_SECONDS, FIRST_COMPLETED).done:
                    result, seconds, process = job.result()
                    self.cpu_seconds += seconds * (process != _this_process())
                    yield running.pop(job), result
        except (BrokenExecutor, CancelledError) as error:
            raise SimulationError(f"The executor has failed: {error!r}. The run can be resumed.") from None
        finally:
            for job in running:
                job.cancel()
            if running and isinstance(self.executor, Ranks):
                self.executor.cancel()


def _size_of(executor: Any) -> int:
    """No Executor has a public size. These are the places of the standard library's, and of Dask's."""
    if hasattr(executor, "_client"):
        return sum(executor._client.nthreads().values()) or 1
    return getattr(executor, "_max_workers", None) or available_cores()


def find_pool(executor: Executor | None, workers: int | None) -> Pool | None:
    """With an `executor`, `workers` is the number of its tasks at a time."""
    if executor is None:
        return Pool(ranks, ranks.size) if (ranks := current_ranks()) else None
    if not isinstance(executor, Executor):
        raise InputError(f"Give a concurrent.futures.Executor, such as Dask's client.get_executor(), not {executor!r}.")
    return Pool(executor, workers or _size_of(executor))
