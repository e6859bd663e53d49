"""A model as it is sent to other processes."""

from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ...cluster.pool import Pool, find_pool
from ...cluster.ranks import Ranks
from ...engine.openmm.platforms import device_in_words
from ...engine.protocol import Engine, EngineOptions
from ...models.protocol import Model
from .plan import stored_model
from .progress import Progress


@dataclass(frozen=True)
class PortableModel:
    """`options.workers` is the number of cores for whatever is made, or None for all that its process has."""

    plan: dict[str, Any]
    options: EngineOptions

    @classmethod
    def of(cls, plan: dict[str, Any], workers: int | None) -> "PortableModel":
        return cls(
            {name: plan[name] for name in ("model", "model_arguments")},
            replace(EngineOptions(**plan["engine"]), workers=workers),
        )

    def model(self) -> Model:
        return stored_model(self.plan)

    def engine(self, positions: np.ndarray, temperatures: np.ndarray, seed: int, first: int) -> Engine:
        return self.model().create_engine(positions, temperatures, seed, self.options, first)


def open_pool(executor: Executor | None, options: EngineOptions, progress: Progress) -> Pool | None:
    """The user's executor, or else the MPI ranks, if there are any. What these were dealt is told once."""
    pool = find_pool(executor, options.workers)
    if pool and isinstance(ranks := pool.executor, Ranks) and ranks.assignment:
        asked = partial(device_in_words, options.platform) if options.engine == "openmm" else None
        for placement, device in zip(ranks.assignment, ranks.each([asked] * ranks.size), strict=True):
            progress.say(f"{placement}, {device}" if device else placement)
        ranks.assignment = []
    return pool
