"""Getting MDTraj to open other programs' files: under any name, cut short, and without its chatter."""

import math
import os
import shutil
import struct
import sys
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from scipy.io import netcdf_file

from .text import format_of


@contextmanager
def quietly() -> Iterator[None]:
    """MDTraj's readers in C print as they go."""
    sys.stdout.flush()
    with open(os.devnull, "w") as sink, warnings.catch_warnings():  # noqa: PTH123
        warnings.simplefilter("ignore")
        kept = [os.dup(stream) for stream in (1, 2)]
        try:
            for stream in (1, 2):
                os.dup2(sink.fileno(), stream)
            yield
        finally:
            for stream, original in enumerate(kept, 1):
                os.dup2(original, stream)
                os.close(original)


def _start_of(path: Path) -> bytes:
    return np.fromfile(path, np.uint8, 4096).tobytes() if path.is_file() else b""


def true_format(path: Path) -> str:
    """The suffix by which MDTraj knows the content. Amber writes NetCDF under the names of its text formats."""
    start, suffix = _start_of(path), format_of(path)
    if start.startswith(b"CDF"):
        return ".ncrst" if b"AMBERRESTART" in start else ".nc"
    if start.startswith(b"%VERSION"):
        return ".prmtop"
    if suffix == ".crd" and start.startswith(b"*"):  # CHARMM's coordinates, not Amber's trajectory
        return ".cor"
    return {".rst": ".rst7", ".trj": ".mdcrd"}.get(suffix, suffix)


@contextmanager
def openable(path: Path) -> Iterator[tuple[Path, bool]]:
    """A file that MDTraj can open, and whether frames had to be left out of it."""
    suffix = true_format(path)
    with tempfile.TemporaryDirectory() as scratch:
        if path.suffix not in (suffix, ".gz", ".GZ"):
            Path(scratch, f"link{suffix}").symlink_to(path.resolve())
            path = Path(scratch, f"link{suffix}")
        if not (suffix == ".nc" and _start_of(path).startswith(b"CDF")):
            yield path, False
            return
        counted, record = struct.unpack(">I", _start_of(path)[4:8])[0], _record_bytes(path)
        if record and path.stat().st_size < (counted + 1) * record:
            yield path, False
            return
        # A copy whose header counts the whole frames. That of a killed writer counts too many, or too few.
        copy = Path(shutil.copyfile(path, Path(scratch, "copy.nc")))
        low, high = 0, path.stat().st_size // (record or 12) + 1
        while high - low > 1:
            _set_netcdf_length(copy, middle := (low + high) // 2)
            low, high = (middle, high) if _record_bytes(copy) else (low, middle)
        _set_netcdf_length(copy, low)
        yield copy, low < counted < 2**32 - 1


def _record_bytes(path: Path) -> int:
    """The size of a frame of a NetCDF file; 0 if the file lacks some that its header counts."""
    try:
        with quietly(), netcdf_file(path, mmap=True) as file:
            sizes = [each.itemsize() * math.prod(each.shape[1:]) for each in file.variables.values() if each.isrec]
        return sum(sizes)
    except (ValueError, TypeError, IndexError, OSError):
        return 0


def _set_netcdf_length(path: Path, frames: int) -> None:
    with path.open("r+b") as file:
        file.seek(4)
        file.write(struct.pack(">I", frames))


def ends_within_a_frame(path: Path, atoms: int, frames: int) -> bool:
    """For the formats that MDTraj reads up to a cut in silence. `frames` is how many it has read."""
    start, suffix = _start_of(path), format_of(path)
    if start[4:8] == b"CORD":
        words = np.frombuffer(start[:96], "<i4" if start[0] else ">i4").tolist()
        promised, fixed, has_box, title = words[2], words[10], words[12], words[23]
        whole = 112 + title + frames * (12 * atoms + 24 + 56 * bool(has_box))
        return promised > frames or (not fixed and path.stat().st_size > whole)
    if suffix in (".mdcrd", ".crd", ".xyz"):
        with path.open("rb") as file:
            last = max(number for number, line in enumerate(file, 1) if line.strip())
        each = atoms + 2 if suffix == ".xyz" else -(-3 * atoms // 10)
        return last not in (
            [frames * each] if suffix == ".xyz" else [1 + frames * each, 1 + frames * (each + 1)]
        )  # a box
    return False
