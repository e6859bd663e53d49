"""Slow cooling from random coils, in search of the lowest state."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from openmm import unit

from ..analysis.estimate import Estimate
from ..engine.protocol import Arrays, EngineOptions
from ..errors import whole_number
from ..models.protocol import Model
from ..sampling.cooling import SAMPLES_PER_STAGE, slow_cooling
from .common.walkers import MOST_WALKERS, read_seed, settle_options, starting_positions


@dataclass(frozen=True)
class CoolingResult:
    """In the model's units. The quenched states are sorted by energy, the lowest first."""

    lowest_energy: float
    times_found: int
    """How many walkers ended within 0.001 of `lowest_energy`. If few, there may be a lower state."""
    seed: int
    recoveries: int
    """How often a walker blew up and was put back."""
    positions: unit.Quantity = field(repr=False)
    """The quenched states, of shape (walkers, atoms, 3)."""
    quenched: Arrays = field(repr=False)
    """Their energies and observables."""
    temperatures: np.ndarray = field(repr=False)
    """Falling."""
    curves: dict[str, Estimate] = field(repr=False)
    """Averages on the way down, with errors over walkers. Trapped walkers keep them from equilibrium."""


def cool(
    model: Model,
    *,
    temperatures: Any = None,
    steps: int | None = None,
    walkers: int = 50,
    seed: int | None = None,
    workers: int | None = None,
    engine: str | None = None,
    platform: str | None = None,
) -> CoolingResult:
    """Cool `walkers` random coils through `temperatures`, `steps` steps at each, and quench them.

    For the Cα model the defaults are those of Klimov et al. 1998: from 1.5 to 0.02 by 0.02, with
    2,500 τ_L at each. Nothing is written to disk.
    """
    options = settle_options(model, EngineOptions(engine, platform, workers))
    plan = model.plan_cooling()
    schedule = plan.temperatures
    if temperatures is not None:
        schedule = model.temperature_scale.read_ladder(temperatures, lambda *_: len(plan.temperatures))[::-1]
    steps = whole_number("The number of steps", plan.steps if steps is None else steps, SAMPLES_PER_STAGE)
    walkers, seed = whole_number("The number of walkers", walkers, 2, MOST_WALKERS), read_seed(seed)

    coils = starting_positions(model, np.zeros(walkers, bool), seed, model.plan_melt(options).coils)
    simulation = model.create_engine(coils, np.full(walkers, schedule[0]), seed, options)
    cooled = slow_cooling(simulation, schedule, steps, plan.quench_steps)
    energies = cooled.quenched["energy"]
    order = np.argsort(energies, kind="stable")
    return CoolingResult(
        lowest_energy=float(energies.min()),
        times_found=int(np.sum(energies < energies.min() + 1e-3)),
        seed=seed,
        recoveries=cooled.recoveries,
        positions=unit.Quantity(cooled.frames[order].astype(float), unit.nanometer),
        quenched={name: values[order] for name, values in cooled.quenched.items()},
        temperatures=schedule,
        curves={
            name: Estimate(values.mean(axis=1), values.std(axis=1, ddof=1) / np.sqrt(walkers))
            for name, values in cooled.averages.items()
        },
    )
