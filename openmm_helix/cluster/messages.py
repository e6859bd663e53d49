"""Messages between MPI ranks."""

import pickle
import sys
import threading
import time
from typing import Any

from ..errors import InputError
from .launcher import SWITCH, launched_size

_LONGEST_NAP, _NAP_SHARE = 0.02, 0.02  # s; and of the time waited so far


class Channel:
    """Any thread may use it. `traffic` counts the messages and bytes that were sent and received."""

    def __init__(self) -> None:
        alone = f"To make each a run of its own, with a folder of its own, set {SWITCH}=0."
        try:
            from mpi4py import MPI
        except (ImportError, RuntimeError, OSError) as error:
            raise InputError(
                f"A launcher has started several processes, and mpi4py cannot be loaded ({str(error).splitlines()[0]})."
                f" Install this package's `mpi` extra and an MPI library, or start one process. {alone}"
            ) from None
        self._comm = MPI.COMM_WORLD.Dup()  # a script's own messages stay apart
        self.rank, self.size, self.host = self._comm.rank, self._comm.size, MPI.Get_processor_name()
        if self.size < launched_size():
            raise InputError(
                f"The launcher has started {launched_size()} processes, but MPI joins only {self.size}. Use the "
                f"mpiexec of the library that mpi4py loads, or srun with --mpi=pmi2 or --mpi=pmix. {alone}"
            )
        self._lock = threading.Lock()
        self.traffic = {"messages": 0, "bytes": 0}
        _abort_on_uncaught_errors()

    def _count(self, content: bytes) -> None:
        self.traffic["messages"] += 1
        self.traffic["bytes"] += len(content)

    def send(self, rank: int, message: Any) -> None:
        content, started = pickle.dumps(message, pickle.HIGHEST_PROTOCOL), time.perf_counter()
        with self._lock:
            request = self._comm.isend(content, rank)
            self._count(content)
        while True:
            with self._lock:
                if request.test()[0]:
                    return
            _nap(started)

    def has_message(self, rank: int) -> bool:
        with self._lock:
            return self._comm.iprobe(rank)

    def receive(self, rank: int) -> Any:
        started = time.perf_counter()
        while not self.has_message(rank):
            _nap(started)
        with self._lock:
            content = self._comm.recv(source=rank)
            self._count(content)
        return pickle.loads(content)

    def abort(self) -> None:
        self._comm.Abort(1)


def _abort_on_uncaught_errors() -> None:
    """A script that fails on one rank between two calls would else wait at its exit for ranks that wait for it."""
    from mpi4py.run import set_abort_status

    show = sys.excepthook

    def show_and_abort(*error: Any) -> None:
        show(*error)
        set_abort_status(1)

    sys.excepthook = show_and_abort


def _nap(started: float) -> None:
    """MPI's own waits spin, and would take a core from the ranks that are working."""
    time.sleep(min(_LONGEST_NAP, _NAP_SHARE * (time.perf_counter() - started)))
