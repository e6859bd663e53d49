"""What a workflow tells of itself while it runs."""

import sys
import time
from typing import Any

_SECONDS = 0.5


class Progress:
    """Shows itself in a Jupyter notebook, and elsewhere does nothing. The command line has its own."""

    _bar: Any = None
    _next_time = 0.0

    def say(self, message: str) -> None:
        """A line worth keeping."""
        if _in_notebook():
            print(message, flush=True)

    def update(self, done: float, seconds_left: float | None, detail: str) -> None:
        """`done` is a fraction of the expected work."""
        if _in_notebook() and (done == 1 or time.monotonic() >= self._next_time):
            from html import escape

            self._next_time, shown = time.monotonic() + _SECONDS, sys.modules["IPython.display"]
            left = "" if seconds_left is None else f"{seconds_left:,.0f} s left, "
            bar = shown.HTML("" if done == 1 else f'<progress value="{done:.3f}"></progress> {left}{escape(detail)}')
            if self._bar:
                self._bar.update(bar)
            else:
                self._bar = shown.display(bar, display_id=True)


def _in_notebook() -> bool:
    return "IPython.display" in sys.modules and hasattr(sys.modules["IPython"].get_ipython(), "kernel")
