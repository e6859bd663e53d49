"""Short Brownian trajectories of the Cα model for milestoning, 16 at a time."""

import numpy as np

from ...engine.propagator import Restraint, restrain_by_rejection
from ...engine.protocol import Dynamics
from ...engine.torsions import torsions_of
from ...simd import lanes
from ...simd.jit import kernel
from ...simd.lane_random import fill_normal
from .dynamics import Block, brownian_move, recentre
from .potential import Potential, Scratch, create_scratch, evaluate


@kernel
def _run(
    phases: np.ndarray,
    block: Block,
    potential: Potential,
    work: Scratch,
    numbers: tuple[float, float, float],
    interval: int,
    history: np.ndarray,
) -> None:
    friction, step, length = numbers
    walkers, beads = len(phases), len(block.positions)
    for first in range(0, walkers, lanes.LANES):
        busy = min(lanes.LANES, walkers - first)
        for lane in range(lanes.LANES):
            for bead in range(beads):
                for axis in range(3):
                    block.positions[bead, axis, lane] = phases[first + lane % busy, 0, bead, axis] / length
        for interval_time in range(history.shape[1]):
            for _ in range(interval):
                evaluate(block.positions, potential, work)
                fill_normal(block.generator, work.noise)
                brownian_move(block, work, friction, step)
            recentre(block.positions)
            for lane in range(busy):
                frame = history[first + lane, interval_time, 0]
                for bead in range(beads):
                    for axis in range(3):
                        frame[bead, axis] = block.positions[bead, axis, lane] * length


class BeadPropagator:
    """`length_unit` is a in nm."""

    most_intervals = 2048
    summary = "Brownian dynamics on the vector engine"

    def __init__(
        self, potential: Potential, quartets: np.ndarray, temperature: float, dynamics: Dynamics, length_unit: float
    ) -> None:
        beads = len(potential.pair_signs)
        self._potential, self._quartets, self._temperature = potential, quartets, temperature
        self._numbers = (float(dynamics.friction), float(dynamics.time_step), float(length_unit))
        self._work = create_scratch(beads)
        self._block = Block(lanes.zeros((beads, 3)), lanes.zeros((0, 3)), lanes.zeros(()), lanes.zeros((4,), np.uint32))
        self.method = dynamics.describe("τ_L")
        self.reseed(0)

    def reseed(self, seed: int) -> None:
        self._random = np.random.default_rng(seed)
        self._block.generator[...] = self._random.integers(1, 2**32, (4, lanes.LANES), dtype=np.uint32)

    def phases(self, positions: np.ndarray) -> np.ndarray:
        return positions[:, None].astype(np.float32)

    def torsions(self, phases: np.ndarray) -> np.ndarray:
        return torsions_of(phases, self._quartets)

    def run(self, phases: np.ndarray, intervals: int, interval: int, temperature: float | None = None) -> np.ndarray:
        self._block.temperatures[...] = temperature or self._temperature
        history = np.empty((len(phases), intervals, *phases.shape[1:]), np.float32)
        _run(np.ascontiguousarray(phases), self._block, self._potential, self._work, self._numbers, interval, history)
        return history

    def reverse(self, phases: np.ndarray) -> np.ndarray:
        return phases.copy()

    def restrain(self, phases: np.ndarray, restraint: Restraint, intervals: int, interval: int) -> np.ndarray:
        return restrain_by_rejection(self, phases, restraint, intervals, interval, self._random)
