"""A model as it travels to other processes, and what they make of it."""

from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ..cluster.launcher import available_cores
from ..cluster.pool import Pool, find_pool
from ..cluster.processes import Remote
from ..cluster.ranks import Ranks
from ..engine.platforms import device_in_words
from ..engine.protocol import Engine, EngineOptions
from ..engine.shooting import Shooter
from ..models.protocol import MilestonePlan
from .fold_source import ModelSource
from .opening import stored_model
from .progress import Progress


@dataclass(frozen=True)
class Portable:
    """`options.workers` is the number of cores for whatever is made, or None for all that its process has."""

    plan: dict[str, Any]
    options: EngineOptions

    @classmethod
    def of(cls, plan: dict[str, Any], workers: int | None) -> "Portable":
        return cls(
            {name: plan[name] for name in ("model", "model_arguments")},
            replace(EngineOptions(**plan["engine"]), workers=workers),
        )

    def engine(self, positions: np.ndarray, temperatures: np.ndarray, seed: int, first: int) -> Engine:
        return stored_model(self.plan).create_engine(positions, temperatures, seed, self.options, first)

    def source(self, start: str, seed: int, reference: np.ndarray) -> ModelSource:
        model = stored_model(self.plan)
        return ModelSource(model, model.plan_fold(self.options), self.options, start, seed, reference)

    def shooter(self, quartets: np.ndarray, temperature: float, seed: int) -> Shooter | Remote:
        defaults = stored_model(self.plan).plan_milestones(self.options)
        return create_shooter(defaults, self.options.workers, quartets, temperature, seed)


def create_shooter(
    defaults: MilestonePlan, cores: int | None, quartets: np.ndarray, temperature: float, seed: int
) -> Shooter | Remote:
    create = defaults.shooter(quartets, temperature, seed)
    return Remote(create, cores or available_cores()) if defaults.costly else create()


def engage_pool(executor: Executor | None, options: EngineOptions, progress: Progress) -> Pool | None:
    """The user's executor, or else the MPI ranks, if there are any. What these were dealt is told once."""
    pool = find_pool(executor, options.workers)
    if pool and isinstance(ranks := pool.executor, Ranks) and ranks.assignment:
        asked = partial(device_in_words, options.platform) if options.engine == "openmm" else None
        for seat, device in zip(ranks.assignment, ranks.each([asked] * ranks.size), strict=True):
            progress.say(f"{seat}, {device}" if device else seat)
        ranks.assignment = []
    return pool
