"""Slow cooling and the search for the lowest state (Klimov, Betancourt & Thirumalai 1998)."""

from dataclasses import dataclass

import numpy as np

from ..engine.protocol import Arrays, Engine
from .recovery import Recovery

# Of each stage's samples the first fifth is left out, as in the paper.
SAMPLES_PER_STAGE = 25
_SETTLING = SAMPLES_PER_STAGE // 5


@dataclass(frozen=True)
class Cooled:
    averages: Arrays
    """Each observable's time average, of shape (stages, walkers, ...)."""
    quenched: Arrays
    """The observables at T = 0."""
    frames: np.ndarray
    recoveries: int


def slow_cooling(engine: Engine, temperatures: np.ndarray, steps_per_stage: int, quench_steps: int) -> Cooled:
    """Hold all walkers at each temperature in turn, then let them sink into their minima at T = 0."""
    recovery = Recovery(engine)
    step = 0

    def hold(temperature: float, steps: int) -> list[Arrays]:
        nonlocal step
        engine.set_temperatures(np.full(engine.n_walkers, temperature))
        samples = []
        for stretch in np.diff(np.linspace(0, steps, SAMPLES_PER_STAGE + 1).astype(int)).tolist():
            engine.advance(stretch)
            step += stretch
            samples.append(recovery.measure(step))
        return samples

    stages = []
    for temperature in temperatures:
        settled = hold(temperature, steps_per_stage)[_SETTLING:]
        stages.append({name: np.mean([s[name] for s in settled], axis=0, dtype=float) for name in settled[0]})
    quenched = hold(0.0, quench_steps)[-1]
    averages = {name: np.array([stage[name] for stage in stages]) for name in quenched}
    return Cooled(averages, quenched, recovery.last_good.frames(), len(recovery.recoveries))
