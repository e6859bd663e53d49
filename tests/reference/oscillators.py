"""An exactly solvable engine: harmonic coordinates under exact Ornstein-Uhlenbeck dynamics."""

import numpy as np
from scipy.special import erf

from openmm_helix.engine.protocol import Method
from openmm_helix.sampling.equilibrium.rounds import Rounds
from openmm_helix.workflows.melt.sample_file import to_records

ATOMS = 4
DIMENSIONS = 3 * ATOMS


def exact(temperature):
    """E = |x|²/2, and "helicity" is the fraction of coordinates with |x| < 1."""
    return {
        "energy": DIMENSIONS / 2 * temperature,
        "heat_capacity": np.full_like(temperature, DIMENSIONS / 2),
        "helicity": erf(1 / np.sqrt(2 * temperature)),
    }


class Oscillators:
    boltzmann, time_step, summary, method = 1.0, 1.0, "oscillators", Method("")

    def __init__(self, walkers, seed, memory=0.7, start=0.0):
        self.n_walkers, self.memory = walkers, memory
        self.generator = np.random.default_rng(seed)
        self.x = np.full((walkers, ATOMS, 3), float(start))
        self.temperatures = np.ones(walkers)

    def advance(self, steps):
        kept = self.memory**steps
        spread = np.sqrt((1 - kept**2) * self.temperatures)[:, None, None]
        self.x = kept * self.x + spread * self.generator.standard_normal(self.x.shape)

    def measure(self):
        return {"energy": np.sum(self.x**2, axis=(1, 2)) / 2, "helicity": np.mean(np.abs(self.x) < 1, axis=(1, 2))}

    def frames(self):
        return self.x.copy()

    def set_temperatures(self, temperatures):
        self.temperatures = np.array(temperatures)

    def place(self, walkers, positions):
        self.x[walkers] = positions


def collect(engine, sampler, rounds, steps_per_round=1):
    """Records of shape (rounds, walkers)."""
    driver, records = Rounds(engine, sampler, steps_per_round), []
    while len(records) < rounds:
        driver.advance(steps_per_round)
        records.append(to_records(driver.collect()))
    return np.array(records)
