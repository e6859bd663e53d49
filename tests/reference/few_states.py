"""An exactly solvable peptide: coil, helix and perhaps a third state, with the noise of 120 degrees of freedom."""

import math

import numpy as np

from openmm_helix.analysis.equilibrium.thermodynamics import thermodynamics
from openmm_helix.engine.protocol import Method
from openmm_helix.sampling.equilibrium.rounds import Rounds
from openmm_helix.workflows.melt.convergence import FEWEST_ROUNDS, judge
from openmm_helix.workflows.melt.sample_file import to_records

K, LADDER = 0.0083144626, np.geomspace(280, 420, 8)
COIL, HELIX, THIRD = range(3)
HELICITY, ENERGY, RADIUS = np.array([[0.05, 0.9, 0.05], [0.0, -40.0, -40.0], [9.0, 7.0, 5.5]])


def entropies(melting=325.0, third=0.0):
    """Over k. `third` is the weight of that state beside the helix's."""
    helix = ENERGY[HELIX] / (K * melting)
    return np.array([0, helix, helix + math.log(third) if third else -np.inf])


def exact(entropy):
    """The helicity on the ladder, and the peak of the heat capacity."""
    temperatures = np.append(LADDER, np.linspace(280, 420, 14001))
    weights = np.exp(entropy - ENERGY / (K * temperatures[:, None]))
    weights /= weights.sum(axis=1, keepdims=True)
    capacity = (weights @ ENERGY**2 - (weights @ ENERGY) ** 2) / temperatures**2
    return (weights @ HELICITY)[: len(LADDER)], temperatures[capacity.argmax()]


class FewStates:
    """In a step a walker tries a passage with the probability `rate`, or one to or from the third state with `rare`."""

    boltzmann, time_step, summary, method = K, 1.0, "few states", Method("")

    def __init__(self, states, seed, rate, entropy=None, rare=0.0, drift=0.0):
        self.states, self.n_walkers, self.rng = np.array(states), len(states), np.random.default_rng(seed)
        self.rate, self.rare, self.drift = rate, rare, drift
        self.entropy = entropies() if entropy is None else entropy.copy()

    def advance(self, steps):
        self.entropy[HELIX] += self.drift * steps
        for _ in range(steps):
            for other, chance in ((HELIX, self.rate), (THIRD, self.rare)):
                if np.any(chance):
                    tries, threshold = self.rng.random((2, self.n_walkers))
                    gain = self.entropy[other] - ENERGY[other] / (K * self.temperatures)
                    gain, tries = np.where(self.states == COIL, gain, -gain), tries < chance
                    moves = tries & (np.log(threshold) < gain) & ((self.states == COIL) | (self.states == other))
                    self.states[moves] = other - self.states[moves]

    def measure(self):
        noise = self.rng.standard_normal((2, self.n_walkers))
        return {
            "energy": ENERGY[self.states] + self.rng.gamma(60, K * self.temperatures),
            "helicity": HELICITY[self.states] + 0.02 * noise[0],
            "radius_of_gyration": RADIUS[self.states] + 0.5 * noise[1],
        }

    def frames(self):
        return np.zeros((self.n_walkers, 1, 3))

    def set_temperatures(self, temperatures):
        self.temperatures = np.array(temperatures)


def by_ladder(ladders):
    """As `melt` starts them."""
    return np.repeat(1 - np.arange(ladders) % 2, len(LADDER))


def until_converged(engine, sampler_class, seed, precision, most_rounds):
    """By the schedule of `melt`. Returns the last verdict, the samples, and the helicity and T_m as reported."""
    sampler = sampler_class(engine, LADDER, seed)
    rounds, records, due = Rounds(engine, sampler, 1), [], FEWEST_ROUNDS
    while True:
        while len(records) < min(due, most_rounds):
            rounds.advance(1)
            records.append(to_records(rounds.collect()))
        samples = np.array(records)
        verdict = judge(samples, LADDER, K, sampler.groups, precision, rounds.first_useful, rounds.learning)
        if verdict.shortfall is None or len(records) >= most_rounds:
            shapes = {"energy": (), "helicity": ()}
            found = thermodynamics(verdict.ensemble, shapes, LADDER, K, None, with_transition=not verdict.unsupported)
            return verdict, samples, found.curves["helicity"], found.features["transition_temperature"]
        due = math.ceil(len(records) * verdict.growth)
