"""Engines whose first-passage times are known, and the least that the sampler needs around them."""

import numpy as np
from scipy.integrate import quad

from openmm_helix.engine.protocol import Method
from openmm_helix.sampling.passage.ensemble import Ensemble
from openmm_helix.sampling.passage.time_series import BONDS, CONTACTS


def double_well_time(barrier, diffusion, start, end):
    """The mean first-passage time in U/kT = barrier (x² − 1)²: ∫ dy e^U(y) ∫ dz e^−U(z) / D, for z < y."""

    def potential(x):
        return barrier * (x * x - 1) ** 2

    def inner(y):
        return np.exp(potential(y)) * quad(lambda z: np.exp(-potential(z)), -4, y)[0]

    return quad(inner, start, end)[0] / diffusion


class Conveyor:
    """Each walker's x grows by one a step, so one that starts at −n first has x ≥ 0 after n steps."""

    boltzmann, time_step, summary, method = 1.0, 1.0, "conveyor", Method("")

    def __init__(self, positions):
        self.x, self.n_walkers = np.array(positions, float), len(positions)

    def advance(self, steps):
        self.x += steps

    def measure(self):
        return {"energy": self.x[:, 0, 0] * 0}

    def frames(self):
        return self.x.copy()

    def set_temperatures(self, temperatures):
        pass

    def place(self, walkers, positions):
        self.x[walkers] = positions

    def get_state(self):
        return {"x": self.x.copy()}

    def set_state(self, state):
        self.x = state["x"].copy()


class Line:
    """A source of particles whose one observable is x."""

    reference = np.zeros((1, 3))

    def __init__(self, create_engine, starts):
        self.create_engine, self._starts = create_engine, starts

    def start(self, trajectory):
        return np.array([[self._starts[trajectory], 0.0, 0.0]])

    def observe(self, measured, frames):
        nothing = np.zeros((len(frames), 0), bool)
        return {"x": frames[:, 0, 0], BONDS: nothing, CONTACTS: nothing}

    def stored(self, frames):
        return frames


def run(schedule, source, count, batches=1, stop=lambda: False):
    """The logs of all that have begun, in order, and the Ensemble."""
    example = source.create_engine(np.zeros((schedule.lanes, 1, 3)), np.ones(schedule.lanes), 0)
    ensemble = Ensemble(schedule, source, example, batches)
    ensemble.wanted = count
    ensemble.run(stop)
    logs = np.concatenate([*ensemble.take_output().ended, ensemble.unfinished()["log"]])
    return np.sort(logs, order="trajectory"), ensemble
