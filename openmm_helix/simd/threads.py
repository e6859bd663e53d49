"""Spreading a kernel's walkers over cores.

A round lasts milliseconds, and on a busy or virtual machine a sleeping thread can take as long to
wake. So helper threads stay inside the kernel from one round to the next, without the GIL, and get
their work from a shared board. A kernel's loop is

    ticket = claim(board, member)
    while ticket >= 0:
        unit, clock, steps = assignment(board, ticket)
        ...  # move that unit of walkers from step number `clock` on
        finish(board, ticket)
        ticket = claim(board, member)

Each unit's steps are cut into a few stretches, so that the threads finish nearly together.
"""

import os
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from ..cluster.launcher import available_cores
from .jit import inline

# The board: these entries, then the stretches that each unit has finished. Counts never restart.
_NEXT, _OPEN, _REQUESTED, _FINISHED, _CLOCK, _STEPS, _UNITS = range(7)
_STRETCHES = 4
_PATIENCE = 20_000  # looks at an empty board, some milliseconds in all, before a helper leaves


class Team:
    """Threads that call `work(board, member)`. The caller is member 0, and could do it all alone."""

    def __init__(self, units: int, workers: int | None) -> None:
        self.size = min(units, workers or available_cores())
        self._units = units
        self._board = np.zeros(_UNITS + units, np.int64)
        self._pool = ThreadPoolExecutor(max(1, self.size - 1))
        self._helpers: dict[int, Future] = {}

    def __str__(self) -> str:
        return f"{self.size} core{'s' * (self.size > 1)}"

    def run(self, work: Callable[[np.ndarray, int], None], clock: int, steps: int) -> None:
        """A helper may still be in an earlier call of `work`, so its arguments must never change."""
        self._board[[_CLOCK, _STEPS]] = clock, steps
        self._board[_REQUESTED] += self._units * _STRETCHES
        for member in range(1, self.size):
            if steps and (member not in self._helpers or self._helpers[member].done()):
                self._helpers[member] = self._pool.submit(work, self._board, member)
        work(self._board, 0)


def _entry(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> ir.Value:
    return builder.gep(context.make_array(signature.args[0])(context, builder, values[0]).data, [values[1]])


@intrinsic
def _read(typing: Any, board: Any, index: Any) -> Any:
    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> ir.Value:
        return builder.load_atomic(_entry(context, builder, signature, values), "seq_cst", 8)

    return types.int64(board, types.intp), lower


@intrinsic
def _add(typing: Any, board: Any, index: Any, amount: Any) -> Any:
    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> ir.Value:
        return builder.atomic_rmw("add", _entry(context, builder, signature, values), values[2], "seq_cst")

    return types.int64(board, types.intp, types.int64), lower


@intrinsic
def _replace(typing: Any, board: Any, index: Any, old: Any, new: Any) -> Any:
    """Compare and swap; whether it did."""

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> ir.Value:
        swap = builder.cmpxchg(_entry(context, builder, signature, values), values[2], values[3], "seq_cst")
        return builder.extract_value(swap, 1)

    return types.boolean(board, types.intp, types.int64, types.int64), lower


@intrinsic
def _give_way(typing: Any) -> Any:
    """Let another thread have the core, if one wants it."""

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> None:
        if os.name == "posix":
            prototype = ir.FunctionType(ir.IntType(32), [])
            builder.call(cgutils.get_or_insert_function(builder.module, prototype, "sched_yield"), [])

    return types.void(), lower


@inline
def claim(board: np.ndarray, member: int) -> int:
    """A ticket, or −1: for member 0 when all is finished, for a helper when nothing has come for a while."""
    if member == 0:  # opening the tickets here, atomically, also publishes the clock and the steps
        _add(board, _OPEN, board[_REQUESTED] - _read(board, _OPEN))
    units, looks = len(board) - _UNITS, 0
    while looks < _PATIENCE or member == 0:
        ticket = _read(board, _NEXT)
        if ticket < _read(board, _OPEN):
            if _replace(board, _NEXT, ticket, ticket + 1):
                while _read(board, _UNITS + ticket % units) < ticket // units:  # the stretch before
                    _give_way()
                return ticket
        elif member == 0 and _read(board, _FINISHED) == ticket:
            break
        else:
            looks += 1
            _give_way()
    return -1


@inline
def assignment(board: np.ndarray, ticket: int) -> tuple[int, int, int]:
    """The unit to move, the number of its next step, and how many steps to take."""
    units = len(board) - _UNITS
    stretch = ticket // units % _STRETCHES
    start, stop = board[_STEPS] * stretch // _STRETCHES, board[_STEPS] * (stretch + 1) // _STRETCHES
    return ticket % units, board[_CLOCK] + start, stop - start


@inline
def finish(board: np.ndarray, ticket: int) -> None:
    _add(board, _UNITS + ticket % (len(board) - _UNITS), 1)
    _add(board, _FINISHED, 1)
