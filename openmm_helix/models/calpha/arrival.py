"""The test, at every step, of whether χ has fallen to its target."""

import math
from typing import NamedTuple

import numpy as np

from ...simd import lanes
from ...simd.jit import inline
from ...simd.lane_math import dot, load3
from ...simd.lanes import flags, load, splat, store, where
from .observables import Native

OFF = -1


class Watch(NamedTuple):
    nearest: np.ndarray  # (beads, beads): the least squared distance that is native
    farthest: np.ndarray
    allowed: np.ndarray  # (1,): how many pairs may be misplaced, or OFF
    arrivals: np.ndarray  # (blocks, 16): the step of the first arrival, or 0; exact up to 2²⁴


def create_watch(native: Native, blocks: int) -> Watch:
    nearest, farthest = (np.maximum(native.distances + sign * native.distance_tolerance, 0) ** 2 for sign in (-1, 1))
    return Watch(nearest.astype(np.float32), farthest.astype(np.float32), np.array([OFF]), lanes.zeros((blocks,)))


def allowed_pairs(beads: int, overlap: float) -> int:
    """The most pairs that can be misplaced at that χ."""
    return max(OFF, math.floor(overlap * ((beads - 2) * (beads - 3) // 2)))


@inline
def note_arrivals(positions: np.ndarray, watch: Watch, block: int, step: int) -> None:
    """Pairs far apart in the chain come first. They are the most often misplaced, so few need be looked at."""
    misplaced, allowed = splat(0.0), watch.allowed[0] + 0.5
    for gap in range(len(positions) - 1, 2, -1):
        for i in range(len(positions) - gap):
            offset = load3(positions, i + gap) - load3(positions, i)
            square = dot(offset, offset)
            misplaced += where((square >= watch.nearest[i, i + gap]) & (square <= watch.farthest[i, i + gap]), 0.0, 1.0)
        if flags(misplaced < allowed) == 0:
            return
    earlier = load(watch.arrivals, block)
    store(watch.arrivals, block, where((misplaced < allowed) & (earlier < 0.5), step, earlier))
