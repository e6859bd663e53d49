"""The first MPI rank runs the job and alone writes its files. The others make the calls that it sends them."""

import os
import queue
import signal
import sys
import time
import traceback
from collections.abc import Callable, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from functools import partial, wraps
from typing import Any, NamedTuple, ParamSpec, TypeVar

from ..errors import InputError, SimulationError
from . import cache
from .interrupts import DeferredInterrupt
from .launcher import CORES, LOCAL_RANK, SWITCH, may_be_launched, own_cores, visible_gpus
from .messages import Channel
from .processes import kill_all

_CALL, _CANCEL, _END = range(3)
_POLL_SECONDS = 0.1
P = ParamSpec("P")
T = TypeVar("T")


class _Placement(NamedTuple):
    host: str
    cores: set[int]
    out: str


class _Answer(NamedTuple):
    value: Any
    failure: str | None
    cpu_seconds: float
    signalled: bool


class Ranks(Executor):
    """As the first rank sees them, itself included. A task goes to whichever is idle."""

    def __init__(self, channel: Channel) -> None:
        self.channel, self.size, self.helper_cpu_seconds = channel, channel.size, 0.0
        self.assignment: list[str] = []
        self._pool, self._signalled = ThreadPoolExecutor(self.size), False
        self._idle: queue.SimpleQueue[int] = queue.SimpleQueue()
        for rank in reversed(range(self.size)):  # the first has other work too
            self._idle.put(rank)

    def each(self, calls: Sequence[Callable[[], Any] | None]) -> list[Any]:
        """Rank k makes call k, all at once. None is no call."""
        others = [rank for rank in range(1, len(calls)) if calls[rank]]
        for rank in others:
            self.channel.send(rank, (_CALL, calls[rank]))
        try:
            own = calls[0]() if calls[0] else None
        finally:
            answers = {rank: self.channel.receive(rank) for rank in others}
        return [own, *(self._value(rank, answers[rank]) if rank in answers else None for rank in range(1, len(calls)))]

    def submit(self, fn: Callable[..., T], /, *args: Any, **kwargs: Any) -> Future[T]:
        return self._pool.submit(self._on_an_idle_rank, partial(fn, *args, **kwargs))

    def _on_an_idle_rank(self, call: Callable[[], T]) -> T:
        rank = self._idle.get()
        try:
            if not rank:
                return call()
            self.channel.send(rank, (_CALL, call))
            return self._value(rank, self.channel.receive(rank))
        finally:
            self._idle.put(rank)

    def _value(self, rank: int, answer: _Answer) -> Any:
        self.helper_cpu_seconds += answer.cpu_seconds
        if answer.signalled and not self._signalled:  # a scheduler may reach any rank first, or alone
            self._signalled = True
            os.kill(os.getpid(), signal.SIGTERM)
        if answer.failure is not None:
            raise SimulationError(f"Rank {rank} has failed: {answer.failure}")
        return answer.value

    def cancel(self) -> None:
        """Drop the tasks that are left, and what the ranks hold."""
        self._signalled = True  # it is too late for a signal to save anything
        for rank in range(1, self.size):
            self.channel.send(rank, (_CANCEL, None))
        kill_all()
        self._pool.shutdown(cancel_futures=True)
        self._pool = ThreadPoolExecutor(self.size)
        cache.drop()


_channel: Channel | None = None
_leading: list[Ranks] = []


def current_ranks() -> Ranks | None:
    """None unless this process leads several."""
    return _leading[0] if _leading else None


def on_first_rank(job: Callable[[], T], out: object = None) -> T:
    """Under a launcher, every rank must call this with the same `out`. All then return or raise what `job` does."""
    global _channel
    if _leading or not may_be_launched():
        return job()
    _channel = channel = _channel or Channel()
    if channel.size == 1:
        return job()
    placement = _Placement(channel.host, own_cores(), str(out))
    try:
        result, error = _follow(channel, placement) if channel.rank else _lead(channel, placement, job)
    except BaseException:  # the ranks may now be out of step, and would wait for each other for ever
        print(f"Rank {channel.rank} has failed:", traceback.format_exc(), file=sys.stderr, flush=True)
        channel.abort()
    if error:
        raise error
    return result


def collective(workflow: Callable[P, T]) -> Callable[P, T]:
    """For the public functions. One that is given an Executor leaves the ranks alone: they may be its workers."""

    @wraps(workflow)
    def spread(*args: P.args, **kwargs: P.kwargs) -> T:
        job = partial(workflow, *args, **kwargs)
        return job() if kwargs.get("executor") is not None else on_first_rank(job, _folder(args, kwargs))

    return spread


def _folder(args: tuple, kwargs: dict[str, Any]) -> object:
    named = [each for each in args if isinstance(each, str | os.PathLike)]
    return kwargs.get("out") or kwargs.get("folder") or next(iter(named), None)


def _claim_resources(local: int, cores: int) -> str:
    os.environ[LOCAL_RANK], os.environ[CORES] = str(local), str(cores)
    gpus = visible_gpus()
    return f"{cores} core{'s' * (cores > 1)}" + (f", GPU {gpus[local % len(gpus)]}" if gpus else "")


def _deal(ranks: Ranks, placements: list[_Placement]) -> None:
    """Ranks that may run on the same cores divide them."""
    if len({placement.out for placement in placements}) > 1:
        raise InputError(f"The ranks share one run, so give all the same folder. For a run each, set {SWITCH}=0.")
    calls = []
    for rank, placement in enumerate(placements):
        here = [k for k, other in enumerate(placements) if other.host == placement.host]
        sharing = sum(bool(placements[k].cores & placement.cores) for k in here)
        calls.append(partial(_claim_resources, here.index(rank), max(1, len(placement.cores) // sharing)))
    ranks.assignment = [f"Rank {k} on {placements[k].host}: {words}" for k, words in enumerate(ranks.each(calls))]


def _lead(channel: Channel, placement: _Placement, job: Callable[[], Any]) -> tuple[Any, BaseException | None]:
    ranks, placements = Ranks(channel), [placement, *(channel.receive(rank) for rank in range(1, channel.size))]
    result, error = None, None
    _leading.append(ranks)
    try:
        _deal(ranks, placements)
        result = job()
    except BaseException as raised:
        error = raised
    finally:
        _leading.clear()
    ranks.cancel()
    # Other kinds of error may not unpickle, and their traceback is the first rank's to show.
    plain = error is None or isinstance(error, InputError | SimulationError | KeyboardInterrupt | SystemExit | OSError)
    for rank in range(1, channel.size):
        channel.send(rank, (_END, (result, error if plain else SimulationError(f"Rank 0 has failed: {error!r}"))))
    return result, error


def _attempt(call: Callable[[], Any]) -> tuple[Any, str | None, float]:
    started = time.process_time()
    try:
        return call(), None, time.process_time() - started
    except (InputError, SimulationError) as error:
        return None, str(error), 0.0
    except Exception as error:
        return None, f"{type(error).__name__}: {error}", 0.0


def _follow(channel: Channel, placement: _Placement) -> tuple[Any, BaseException | None]:
    """Calls run in one other thread, so that this one can hear that they are no longer wanted."""
    channel.send(0, placement)
    with DeferredInterrupt() as interrupt, ThreadPoolExecutor(1) as thread:
        while True:
            kind, content = channel.receive(0)
            if kind == _END:
                return content
            if kind == _CALL:
                running = thread.submit(_attempt, content)
                while not wait([running], _POLL_SECONDS).done:
                    if channel.has_message(0):
                        kill_all()
                channel.send(0, _Answer(*running.result(), interrupt.received))
            else:
                thread.submit(cache.drop).result()
