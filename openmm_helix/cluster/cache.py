"""What a process keeps from one task to the next, since it is slow to make: a model, an engine, a Context."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

_MOST_RUNS = 2
_LOCK = threading.Lock()
_idle: dict[str, list[Any]] = {}


@contextmanager
def borrowed(token: str, create: Callable[[], Any]) -> Iterator[Any]:
    """One that no other thread is using. Those of older runs are dropped, since no Executor tells when a run ends."""
    with _LOCK:
        _idle[token] = shelf = _idle.pop(token, [])
        for older in list(_idle)[:-_MOST_RUNS]:
            del _idle[older]
        found = shelf.pop() if shelf else None
    found = create() if found is None else found
    yield found
    with _LOCK:
        shelf.append(found)


def drop(token: str | None = None) -> None:
    """By default, those of all runs."""
    with _LOCK:
        for each in [token] if token else list(_idle):
            _idle.pop(each, None)
