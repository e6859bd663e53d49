"""Spacing the temperatures of a `melt` by trial runs."""

import math
from typing import Any

import numpy as np
from scipy.special import erfc, erfcinv

from ...engine.protocol import CostlyEngine, EngineOptions
from ...errors import InputError, positive
from ...models.protocol import Model
from ...sampling.equilibrium.ladder import SamplerDescription
from ...sampling.equilibrium.spacing import even_ladder, mean_energies
from ...temperatures import MOST_TEMPERATURES
from ..common.progress import Progress
from ..common.walkers import starting_positions

# Where steps are costly, the solvent sets the energy, and it settles soon and varies smoothly.
_TRIAL_RUNGS, _TRIAL_ROUNDS = 12, 200
_COSTLY_RUNGS, _COSTLY_ROUNDS = 4, 20


def is_range(temperatures: Any) -> bool:
    """Whether their number is left open."""
    return temperatures is None or (isinstance(temperatures, str) and temperatures.count(":") == 1)


def read_acceptance(acceptance: Any, temperatures: Any, sampler: SamplerDescription) -> float:
    """As that of replica exchange. Tempering changes one walker, not two, so it is accepted more often."""
    if not 0.01 <= (wanted := positive("The acceptance", acceptance)) <= 0.95:
        raise InputError(f"The acceptance is a fraction from 0.01 to 0.95, such as 0.3, not {acceptance}.")
    if not sampler.changes_temperature:
        raise InputError("Independent temperatures have no acceptance. Leave it out, or give --sampler exchange.")
    if not is_range(temperatures):
        raise InputError("An acceptance sets the number of temperatures. Give only their range, as low:high.")
    return float(erfc(math.sqrt(2) * erfcinv(wanted))) if sampler.walkers_per_move == 1 else wanted


def trial_ladder(
    model: Model, ends: np.ndarray, acceptance: float, seed: int, options: EngineOptions, progress: Progress
) -> np.ndarray:
    plan = model.plan_melt(options)
    rungs, rounds = (_COSTLY_RUNGS, _COSTLY_ROUNDS) if plan.equilibration else (_TRIAL_RUNGS, _TRIAL_ROUNDS)
    trials = np.geomspace(ends[0], ends[1], rungs)
    copies = max(1, plan.walkers // rungs)
    progress.say(f"Trial runs at {rungs} temperatures, to space the ladder.")
    positions = starting_positions(model, np.ones(copies * rungs, bool), seed)
    engine = model.create_engine(positions, np.tile(trials, copies), seed, options)
    if isinstance(engine, CostlyEngine):
        engine.equilibrate(rounds * plan.steps_per_round // 2, hold_solute=False)
    energies = mean_energies(engine, rounds, plan.steps_per_round).reshape(copies, rungs, -1).mean(axis=0)
    ladder = even_ladder(trials, energies, engine.boltzmann, acceptance)
    if len(ladder) > MOST_TEMPERATURES:
        raise InputError(
            f"That acceptance needs {len(ladder)} temperatures, and the most is {MOST_TEMPERATURES}. "
            "Lower it, or narrow their range."
        )
    return ladder
