"""Putting off Ctrl-C until a run can stop cleanly."""

import signal
import threading
from types import FrameType
from typing import Any

SCHEDULER_SIGNALS = tuple(getattr(signal, name) for name in ("SIGTERM", "SIGUSR1", "SIGUSR2") if hasattr(signal, name))
"""Those by which a scheduler warns of a job's end."""


class DeferredInterrupt:
    """Within it, a first Ctrl-C or a scheduler's signal only sets `received`; a second Ctrl-C acts as usual."""

    def __init__(self) -> None:
        self.received = False
        self._previous: dict[int, Any] = {}

    def __enter__(self) -> "DeferredInterrupt":
        if threading.current_thread() is threading.main_thread():  # the only one that may set handlers
            self._previous = {
                number: signal.signal(number, self._note) for number in (signal.SIGINT, *SCHEDULER_SIGNALS)
            }
        return self

    def _note(self, number: int, frame: FrameType | None) -> None:
        if self.received and number == signal.SIGINT:
            raise KeyboardInterrupt
        self.received = True

    def __exit__(self, *exception: object) -> None:
        for number, handler in self._previous.items():
            signal.signal(number, signal.SIG_DFL if handler is None else handler)
