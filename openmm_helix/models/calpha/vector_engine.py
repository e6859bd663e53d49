"""The Cα model's own engine for CPUs: one chain a SIMD lane, blocks of 16 shared among the cores."""

import numpy as np

from ...engine.protocol import Arrays, Dynamics, velocity_scale
from ...simd import lanes
from ...simd.lane_random import seed_words
from ...simd.threads import Team
from ...streams import unit_velocities
from .arrival import OFF, allowed_pairs, create_watch
from .dynamics import Block, advance
from .observables import Observer
from .potential import Potential, create_scratch


class VectorEngine:
    """`positions` has shape (walkers, beads, 3), in nm; `length_unit` is a in nm."""

    boltzmann = 1.0
    watched = "overlap"

    def __init__(
        self,
        potential: Potential,
        observer: Observer,
        positions: np.ndarray,
        temperatures: np.ndarray,
        *,
        dynamics: Dynamics,
        seed: int,
        length_unit: float,
        workers: int | None = None,
        first: int = 0,
    ) -> None:
        self.n_walkers, self._beads = positions.shape[:2]
        self.time_step = dynamics.time_step
        self.method = dynamics.describe("τ_L")
        self._potential, self._observer = potential, observer
        self._dynamics = (dynamics.brownian, float(dynamics.friction), float(dynamics.time_step))
        self._seed, self._first, self._length_unit = seed, first, length_unit
        self._steps, self._in_phase = 0, True
        self._placements = np.zeros(self.n_walkers, int)
        self._all = Block(
            positions=lanes.pack(np.zeros(positions.shape)),
            velocities=lanes.pack(np.zeros(positions.shape)),
            temperatures=lanes.pack(np.asarray(temperatures, float)),
            generator=lanes.pack(np.array([seed_words(seed, first + walker) for walker in range(self.n_walkers)])),
        )
        self._team = Team(len(self._all.positions), workers)
        self._watch = create_watch(observer.native, len(self._all.positions))
        self._scratch = [create_scratch(self._beads) for _ in range(self._team.size)]
        self.summary = f"vector engine on {self._team}"
        self.place(np.arange(self.n_walkers), positions)
        # Compile now, so that a run's clock does not count it.
        self.advance(0)
        self.measure()

    def _work(self, board: np.ndarray, member: int) -> None:
        advance(board, member, self._all, self._potential, self._scratch[member], self._dynamics, self._watch)

    def advance(self, steps: int) -> None:
        # Recentring rounds the positions. Lanes that began at different times must all meet it at the same ages.
        self._team.run(self._work, self._steps if self._in_phase else 0, steps)
        self._steps += int(steps)

    def advance_watching(self, steps: int, most: float) -> np.ndarray:
        self._in_phase = False
        self._watch.arrivals[...], self._watch.allowed[0] = 0, allowed_pairs(self._beads, most)
        self.advance(steps)
        self._watch.allowed[0] = OFF
        return self._watch.arrivals.ravel()[: self.n_walkers].astype(int)

    def measure(self) -> Arrays:
        return self._observer.measure_packed(self._all.positions, self.n_walkers)

    def frames(self) -> np.ndarray:
        return lanes.unpack(self._all.positions, self.n_walkers) * self._length_unit

    def set_temperatures(self, temperatures: np.ndarray) -> None:
        new = np.resize(temperatures, self._all.temperatures.shape).astype(np.float32)
        self._all.velocities[...] *= velocity_scale(self._all.temperatures, new)[:, None, None, :]
        self._all.temperatures[...] = new

    def place(self, walkers: np.ndarray, positions: np.ndarray) -> None:
        self._put(walkers, positions, unit_velocities(self._seed, walkers, self._placements, self._beads, self._first))

    def restart(self, walker: int, positions: np.ndarray, seed: int) -> None:
        self._in_phase = False
        self._all.generator[walker // lanes.LANES, :, walker % lanes.LANES] = seed_words(seed, 0)
        velocities = unit_velocities(seed, np.zeros(1, int), np.zeros(1, int), self._beads)
        self._put(np.array([walker]), positions[None], velocities)

    def _put(self, walkers: np.ndarray, positions: np.ndarray, velocities: np.ndarray) -> None:
        block, lane = np.divmod(walkers, lanes.LANES)
        centred = positions - positions.mean(axis=1, keepdims=True)
        self._all.positions[block, ..., lane] = centred / self._length_unit
        self._all.velocities[block, ..., lane] = (
            velocities * np.sqrt(self._all.temperatures[block, lane])[:, None, None]
        )

    def get_state(self) -> Arrays:
        by_walker = {name: lanes.unpack(array, self.n_walkers) for name, array in self._all._asdict().items()}
        return {**by_walker, "placements": self._placements.copy(), "steps": np.array(self._steps)}

    def set_state(self, state: Arrays) -> None:
        for name, array in self._all._asdict().items():
            array[...] = lanes.pack(state[name])
        self._placements[...] = state["placements"]
        self._steps = int(state["steps"])
