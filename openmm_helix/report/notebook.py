"""What every result offers in a notebook."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from html import escape
from pathlib import Path
from typing import Any

from ..errors import InputError

drawn: ContextVar[dict[str, Any] | None] = ContextVar("drawn", default=None)
"""Where a page's figures are kept by title, while someone asks for them."""


@contextmanager
def collecting() -> Iterator[dict[str, Any]]:
    """Figures are then kept, and not rendered, which saves most of a report's time."""
    kept: dict[str, Any] = {}
    token = drawn.set(kept)
    try:
        yield kept
    finally:
        drawn.reset(token)


def result_html(summary: str, warnings: tuple[str, ...], folder: Path | None) -> str:
    lines = [f"<p><b>{escape(summary)}</b></p>", *(f"<p>⚠ {escape(warning)}</p>" for warning in warnings)]
    lines += [f"<p><small>Report: <code>{escape(str(folder / 'report.html'))}</code></small></p>"] if folder else []
    return f"<div>{''.join(lines)}</div>"


def require_pandas() -> Any:
    try:
        import pandas
    except ImportError:
        raise InputError("Tables as DataFrames need pandas: `pip install pandas`.") from None
    return pandas
