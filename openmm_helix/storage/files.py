"""Writing files so that a reader, or a crash, never meets half of one."""

import csv
import dataclasses
import io
import json
import math
import os
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

_NUMBER = re.compile(r"[+-]?\d+(\.\d*)?([eE][+-]?\d+)?")


def _write_through(path: Path, mode: str, content: bytes) -> None:
    with path.open(mode) as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def replace(path: Path, content: bytes | str) -> None:
    """The file has its old content or the new at every moment."""
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        _write_through(partial, "wb", content.encode() if isinstance(content, str) else content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def keep_as(path: Path, other: Path) -> None:
    """`other` gets what `path` has now, and keeps it when that is replaced."""
    other.unlink(missing_ok=True)
    try:
        os.link(path, other)
    except OSError:  # a file system without links
        replace(other, path.read_bytes())


def append(path: Path, content: bytes) -> int:
    """Returns the new size."""
    _write_through(path, "ab", content)
    return path.stat().st_size


def plain(value: Any) -> Any:
    """`value` in the types of strict JSON, with null for a number that is not finite."""
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    if isinstance(value, np.ndarray | np.generic):
        return plain(value.tolist())
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if dataclasses.is_dataclass(value):
        return plain(vars(value))
    return value


def write_json(path: Path, value: Any) -> None:
    replace(path, json.dumps(plain(value), indent=1, allow_nan=False) + "\n")


def _cell(value: Any) -> Any:
    """A spreadsheet would take text that begins with one of these signs for a formula."""
    if isinstance(value, str) and value.lstrip().startswith(tuple("=+-@")) and not _NUMBER.fullmatch(value):
        return f"'{value}"
    return f"{value:.7g}" if isinstance(value, float) else value


def csv_text(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(_cell, header))
    writer.writerows(map(_cell, plain(row)) for row in rows)
    return text.getvalue()


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    replace(path, csv_text(header, rows))
