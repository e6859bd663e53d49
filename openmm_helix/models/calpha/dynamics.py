"""Langevin and Brownian dynamics of 16 chains at once, in reduced units (unit mass, k_B = 1)."""

import math
from typing import NamedTuple

import numpy as np

from ...simd.jit import inline, kernel
from ...simd.lane_math import load3, store3
from ...simd.lane_random import fill_normal
from ...simd.lanes import load, sqrt, store, vector
from ...simd.threads import assignment, claim, finish
from .arrival import Watch, note_arrivals
from .potential import Potential, Scratch, evaluate

# Chains diffuse away from the origin, where float32 has fewer digits left for their shape.
RECENTRE_EVERY = 256


class Block(NamedTuple):
    """The state of 16 walkers."""

    positions: np.ndarray  # (beads, 3, 16)
    velocities: np.ndarray  # (beads, 3, 16)
    temperatures: np.ndarray  # (16,)
    generator: np.ndarray  # (4, 16)


@inline
def recentre(positions: np.ndarray) -> None:
    total = vector(0.0, 0.0, 0.0)
    for i in range(len(positions)):
        total += load3(positions, i)
    centre = total * (1.0 / len(positions))
    for i in range(len(positions)):
        store3(positions, i, load3(positions, i) - centre)


@inline
def _kick(block: Block, work: Scratch, duration: float) -> None:
    for row in range(3 * len(block.positions)):
        store(block.velocities, row, load(block.velocities, row) + duration * load(work.force, row))


@inline
def _langevin_move(block: Block, work: Scratch, friction: float, step: float) -> None:
    """BAOAB but for its last half kick, which needs the forces at the new positions."""
    decay = np.float32(math.exp(-friction * step))
    # From the rounded decay, so that noise and friction balance exactly.
    amplitude = sqrt(load(block.temperatures, 0) * (1.0 - np.float64(decay) ** 2))
    for row in range(3 * len(block.positions)):
        before = load(block.velocities, row) + 0.5 * step * load(work.force, row)
        after = decay * before + amplitude * load(work.noise, row)
        store(block.velocities, row, after)
        store(block.positions, row, load(block.positions, row) + 0.5 * step * (before + after))


@inline
def brownian_move(block: Block, work: Scratch, friction: float, step: float) -> None:
    """x += (h/ζ) F + √(2 T h/ζ) ξ (Klimov et al. 1998, eqs 13 and 14)."""
    mobility = step / friction
    amplitude = sqrt(load(block.temperatures, 0) * (2.0 * mobility))
    for row in range(3 * len(block.positions)):
        move = mobility * load(work.force, row) + amplitude * load(work.noise, row)
        store(block.positions, row, load(block.positions, row) + move)


@inline
def _advance_block(
    blocks: Block,
    potential: Potential,
    work: Scratch,
    dynamics: tuple[bool, float, float],
    watch: Watch,
    task: tuple[int, int, int],
) -> None:
    brownian, friction, step = dynamics
    i, clock, steps = task
    block = Block(blocks.positions[i], blocks.velocities[i], blocks.temperatures[i], blocks.generator[i])
    for done in range(steps + 1):
        evaluate(block.positions, potential, work)
        if done > 0 and not brownian:
            _kick(block, work, 0.5 * step)
        if done == steps:
            break
        fill_normal(block.generator, work.noise)
        if brownian:
            brownian_move(block, work, friction, step)
        else:
            _langevin_move(block, work, friction, step)
        if (clock + done) % RECENTRE_EVERY == 0:
            recentre(block.positions)
        if watch.allowed[0] >= 0:
            note_arrivals(block.positions, watch, i, clock + done + 1)


@kernel
def advance(
    board: np.ndarray,
    member: int,
    blocks: Block,
    potential: Potential,
    work: Scratch,
    dynamics: tuple[bool, float, float],
    watch: Watch,
) -> None:
    """Do a team member's share. `blocks` has one more axis, in front; `dynamics` is (brownian, friction, step)."""
    ticket = claim(board, member)
    while ticket >= 0:
        task = assignment(board, ticket)
        if task[2] > 0:
            _advance_block(blocks, potential, work, dynamics, watch, task)
        finish(board, ticket)
        ticket = claim(board, member)
