"""pymbar, without the advice that it logs when imported."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any


@contextmanager
def quiet_pymbar() -> Iterator[Any]:
    """Callers check its results themselves, so its warnings are of no use to our users."""
    logger = logging.getLogger("pymbar")
    level = logger.level
    logger.setLevel(logging.ERROR)
    try:
        import pymbar

        yield pymbar
    finally:
        logger.setLevel(level)
