"""An object, such as one that has a Context, in a process of its own.

OpenMM's CPU platform does more with one thread a Context than with all threads on one, and its Contexts
share one random stream in a process. `multiprocessing` would either fork a process that has threads, or
run the user's script again in every child.
"""

import os
import pickle
import signal
import subprocess
import sys
import time
import weakref
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from ..errors import SimulationError
from .interrupts import SCHEDULER_SIGNALS

_ALIVE: weakref.WeakSet["Remote"] = weakref.WeakSet()


class Remote:
    """Holds what `create` returns. The process ends with this object, or when the one that made it dies."""

    def __init__(self, create: Callable[[], Any], threads: int) -> None:
        limits = {"OPENMM_CPU_THREADS": str(threads), "OPENBLAS_NUM_THREADS": "1"}
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | limits | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
            start_new_session=True,  # Ctrl-C is for the parent, which saves the run first
        )
        weakref.finalize(self, _end, self._process)
        _ALIVE.add(self)
        self._unsent: list[Any] = [create]

    def call(self, function: Callable[[Any], Any]) -> tuple[Any, float]:
        """What `function` gives for the object, and the CPU seconds that it took."""
        pipe_in, pipe_out = self._process.stdin, self._process.stdout
        assert pipe_in and pipe_out
        try:
            for message in (*self._unsent, function):
                pickle.dump(message, pipe_in)
            pipe_in.flush()
            self._unsent = []
            answer = pickle.load(pipe_out)
        except (EOFError, BrokenPipeError, pickle.UnpicklingError):
            answer = f"it ended with status {self._process.wait()}, perhaps for lack of memory"
        if isinstance(answer, str):
            raise SimulationError(f"A process that moves replicas has failed: {answer}")
        return answer

    def kill(self) -> None:
        self._process.kill()


def kill_all() -> None:
    """A call that waits for one of them then fails at once."""
    for remote in list(_ALIVE):
        remote.kill()


def _end(process: subprocess.Popen) -> None:
    process.kill()
    with suppress(OSError, ValueError):
        process.communicate()


def serve() -> None:
    for number in SCHEDULER_SIGNALS:  # a scheduler sends it to all, and the parent needs this round
        signal.signal(number, signal.SIG_IGN)
    from openmm import OpenMMException

    requests, answers = sys.stdin.buffer, os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # what a library prints must not get among the answers
    with suppress(EOFError, BrokenPipeError, pickle.UnpicklingError):
        create, held = pickle.load(requests), None
        while True:
            function, started = pickle.load(requests), time.process_time()
            try:
                held = held or create()
                answer: tuple[Any, float] | str = function(held), time.process_time() - started
            except (OpenMMException, SimulationError) as error:
                answer = str(error)
            pickle.dump(answer, answers)
            answers.flush()
    os._exit(0)  # nobody is left to flush to
