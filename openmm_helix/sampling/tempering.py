"""Simulated tempering (Lyubartsev et al. 1992; Marinari & Parisi 1992)."""

import numpy as np

from ..engine.protocol import Arrays, Engine, Method
from ..engine.streams import Purpose, stream
from .ladder import LadderLog

_FIRST_STAGE = 64  # rounds
_LAST_STAGE = 2**15
_FLAT = 0.5  # the least share of visits that a temperature must have, over its fair share
_METHOD = Method(
    "Equilibrium was sampled by simulated tempering (Lyubartsev et al. 1992; Marinari & Parisi 1992). The weights "
    "of the temperatures were learned from the mean energies (Park & Pande 2007), and frozen once the walkers "
    "travelled evenly over the ladder; only rounds after that were used, or the second half of a shorter run.",
    (
        "Lyubartsev, Martsinovski, Shevkunov & Vorontsov-Velyaminov (1992). J. Chem. Phys. 96, 1776.",
        "Marinari & Parisi (1992). Europhys. Lett. 19, 451.",
        "Park & Pande (2007). Phys. Rev. E 76, 016703.",
    ),
)


class SimulatedTempering:
    """Each walker goes up and down the ladder by itself, with the probability ∝ exp(g_k − β_k E) of rung k.

    The ladder is visited evenly when g_k = −ln Z_k, that is when dg/dβ = ⟨E⟩. All walkers learn those
    weights together, in stages that double in length and forget all but the stage before. Any fixed
    weights give the right averages; good ones only give them sooner.
    """

    title = "simulated tempering"
    method = _METHOD

    def __init__(self, engine: Engine, temperatures: np.ndarray, seed: int) -> None:
        self._engine, self._temperatures, self._seed = engine, temperatures, seed
        self._betas = 1 / (engine.boltzmann * temperatures)
        self.groups = np.arange(engine.n_walkers)
        self.rungs = self.groups % len(temperatures)
        self.log = LadderLog(len(temperatures), engine.n_walkers)
        self.weights = np.zeros(len(temperatures))
        self.settled_at: int | None = None if len(temperatures) > 1 else 0
        self._sums = np.zeros((2, 2, len(temperatures)))  # visits and energy, in the last stage and in this one
        self._earlier_trips = 0
        engine.set_temperatures(temperatures[self.rungs])

    def mix(self, energies: np.ndarray, round_number: int) -> None:
        """Even and odd pairs of rungs take turns, so that a walker keeps its direction until it is refused."""
        if self.settled_at is None:
            self._learn(energies, round_number + 1)
        wanted = self.rungs + 1 - 2 * ((self.rungs + round_number) % 2)
        thresholds = stream(self._seed, Purpose.SAMPLER, round_number).standard_exponential(len(wanted))
        walkers = np.flatnonzero((wanted >= 0) & (wanted < len(self._betas)))
        old, new = self.rungs[walkers], wanted[walkers]
        loss = (self._betas[new] - self._betas[old]) * energies[walkers] - (self.weights[new] - self.weights[old])
        accepted = loss < thresholds[walkers]
        self.rungs[walkers[accepted]] = new[accepted]
        self.log.record(np.minimum(old, new), accepted, self.rungs)
        self._engine.set_temperatures(self._temperatures[self.rungs])

    def _learn(self, energies: np.ndarray, rounds: int) -> None:
        count = len(self._betas)
        self._sums[1] += [np.bincount(self.rungs, minlength=count), np.bincount(self.rungs, energies, count)]
        visits, total = self._sums.sum(axis=0)
        seen = visits > 0
        # A rung that nobody visits takes its neighbours' energy, which soon draws walkers there.
        means = np.interp(self._temperatures, self._temperatures[seen], total[seen] / visits[seen])
        self.weights[1:] = np.cumsum(np.diff(self._betas) * (means[1:] + means[:-1]) / 2)
        if rounds & (rounds - 1):  # stages end at powers of two
            return
        trips, visits = int(self.log.round_trips.sum()), self._sums[1, 0]
        even = visits.min() >= _FLAT * visits.mean() and trips - self._earlier_trips >= len(self.rungs)
        if rounds >= _FIRST_STAGE and (even or rounds >= _LAST_STAGE):
            self.settled_at = rounds
        self._sums[0], self._sums[1], self._earlier_trips = self._sums[1], 0, trips

    def get_state(self) -> Arrays:
        return {
            "rungs": self.rungs.copy(),
            "weights": self.weights.copy(),
            "sums": self._sums.copy(),
            "learning": np.array([-1 if self.settled_at is None else self.settled_at, self._earlier_trips]),
            **self.log.get_state(),
        }

    def set_state(self, state: Arrays) -> None:
        self.rungs[...], self.weights[...], self._sums[...] = state["rungs"], state["weights"], state["sums"]
        settled_at, self._earlier_trips = state["learning"].tolist()
        self.settled_at = None if settled_at < 0 else settled_at
        self.log.set_state(state)
