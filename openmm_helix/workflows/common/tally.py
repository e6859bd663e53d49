"""How far a run has come, and the time that it has taken."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Self

from ...storage.folder import Checkpoint

_STORED_AS = {"invocations": "sittings"}


@dataclass(kw_only=True)
class Tally:
    """Each checkpoint holds one. A command adds its own counts."""

    wall_seconds: float = 0.0
    cpu_seconds: float = 0.0
    ended_by: str | None = None

    @classmethod
    def of(cls, checkpoint: Checkpoint | None, **at_first: Any) -> Self:
        names = {key: name for name, key in _STORED_AS.items()}
        given = checkpoint.progress if checkpoint else at_first
        return cls(**{names.get(key, key): value for key, value in given.items()})

    def stored(self) -> dict[str, Any]:
        return {_STORED_AS.get(name, name): value for name, value in vars(self).items()}


class Stopwatch:
    """Goes on from the times in `tally`. `helper_cpu_seconds` gives what other processes have spent."""

    def __init__(self, tally: Tally, helper_cpu_seconds: Callable[[], float]) -> None:
        self._tally, self._helper_cpu_seconds = tally, helper_cpu_seconds
        self._wall_origin = time.perf_counter() - tally.wall_seconds
        self._cpu_origin = self._cpu_clock() - tally.cpu_seconds

    def _cpu_clock(self) -> float:
        return time.process_time() + self._helper_cpu_seconds()

    @property
    def seconds(self) -> float:
        """Since the very start of the run."""
        return time.perf_counter() - self._wall_origin

    @property
    def unrecorded(self) -> float:
        """The seconds since the last `record`."""
        return self.seconds - self._tally.wall_seconds

    def record(self) -> None:
        self._tally.wall_seconds, self._tally.cpu_seconds = self.seconds, self._cpu_clock() - self._cpu_origin
