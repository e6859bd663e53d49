"""Progress on the screen: a bar in a terminal, plain lines in a log."""

import sys
import time
from datetime import timedelta
from types import TracebackType

import typer
from rich.console import Console
from rich.progress import BarColumn, TaskProgressColumn, TextColumn
from rich.progress import Progress as Bar

from ..workflows.common.progress import Progress

_BAR_SECONDS, _LOG_SECONDS = 0.2, 15.0
_INTERRUPTED = 130


class Terminal(Progress):
    def __init__(self) -> None:
        self._console = Console(stderr=True, markup=False, emoji=False, highlight=False)
        self._live = sys.stderr.isatty() and self._console.is_interactive
        # Drawn by `update`, since a thread of its own would compete with the engine for the GIL.
        self._bar = Bar(
            BarColumn(bar_width=20),
            TaskProgressColumn(),
            TextColumn("{task.description}", markup=False),
            console=self._console,
            auto_refresh=False,
            transient=True,
            redirect_stdout=False,
        )
        self._task = self._bar.add_task("")
        self._next_time = 0.0 if self._live else time.monotonic() + _LOG_SECONDS

    def __enter__(self) -> "Terminal":
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, traceback: TracebackType | None) -> None:
        if self._bar.live.is_started:
            self._bar.stop()
        if isinstance(error, KeyboardInterrupt):
            self.say(str(error) or "Stopped. A run that had begun can be resumed from its last checkpoint.")
            raise typer.Exit(_INTERRUPTED)

    def say(self, message: str) -> None:
        self._console.print(message, soft_wrap=True)

    def update(self, done: float, seconds_left: float | None, detail: str) -> None:
        now = time.monotonic()
        if now < self._next_time and not (self._live and done == 1):
            return
        self._next_time = now + (_BAR_SECONDS if self._live else _LOG_SECONDS)
        text = detail if seconds_left is None else f"{timedelta(seconds=round(min(seconds_left, 1e9)))} left, {detail}"
        if self._live:
            self._bar.update(self._task, completed=100 * done, description=text)
            self._bar.start()
            self._bar.refresh()
        else:
            self.say(f"{done:4.0%} {text}")
