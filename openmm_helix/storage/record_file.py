"""An ordinary NumPy file of records that grows at its end. The checkpoint says how many of its bytes count."""

import io
import math
from pathlib import Path

import numpy as np
from numpy.lib import format as npy

from ..errors import InputError


def header(dtype: np.dtype, shape: tuple[int, ...]) -> bytes:
    """NumPy pads it so that its length does not change as the first axis grows."""
    buffer = io.BytesIO()
    npy.write_array_header_1_0(buffer, {"descr": npy.dtype_to_descr(dtype), "fortran_order": False, "shape": shape})
    return buffer.getvalue()


def _layout(path: Path, size: int) -> tuple[np.dtype, int, tuple[int, ...]]:
    """The type, the offset and the shape of the records in the first `size` bytes."""
    with path.open("rb") as file:
        try:
            npy.read_magic(file)
            (_, *row), _, dtype = npy.read_array_header_1_0(file)
        except (ValueError, SyntaxError, EOFError):
            raise InputError(f"{path} is damaged. Restore it from a copy, or start a new run.") from None
        return dtype, file.tell(), ((size - file.tell()) // (dtype.itemsize * math.prod(row)), *row)


def write_count(path: Path, size: int) -> None:
    """For those who open the file with `numpy.load`."""
    dtype, _, shape = _layout(path, size)
    with path.open("r+b") as file:
        file.write(header(dtype, shape))


def read_records(path: Path, size: int) -> np.ndarray:
    dtype, offset, (count,) = _layout(path, size)
    return np.fromfile(path, dtype, count, offset=offset)


def map_records(path: Path, size: int) -> np.ndarray:
    """Without reading them."""
    dtype, offset, shape = _layout(path, size)
    return np.memmap(path, dtype, "r", offset, shape)


def latest(records: np.ndarray, keys: np.ndarray) -> np.ndarray:
    """The last record of each key, in the order of the keys."""
    return records.take(len(keys) - 1 - np.unique(keys[::-1], return_index=True)[1])
