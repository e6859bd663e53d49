"""How kernels are compiled."""

from collections.abc import Callable
from typing import Any, TypeVar

import numba

Function = TypeVar("Function", bound=Callable[..., Any])

# Kernels allocate nothing, so they can do without reference counts, whose atomic updates would
# otherwise dominate short loops. Division by zero gives inf, as it does in the vector lanes.
_OPTIONS = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}


def inline(function: Function) -> Function:
    """A helper that only kernels call, and that is always merged into its caller."""
    return numba.njit(forceinline=True, no_cpython_wrapper=True, **_OPTIONS)(function)


def kernel(function: Function) -> Function:
    """A function that Python calls. It releases the GIL, and is cached on disk where that can be done."""
    try:
        return numba.njit(nogil=True, cache=True, **_OPTIONS)(function)
    except RuntimeError:  # Numba found no writable folder
        return numba.njit(nogil=True, **_OPTIONS)(function)
