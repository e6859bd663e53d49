"""The shoulder rule's potential, for a whole chain at once."""

import numpy as np

from ....simd import points
from ....simd.jit import inline
from ....simd.lane_math import dot, load3
from ....simd.lanes import LANES, flags, load, lowest_flag, vector
from ....simd.points import minus, row
from ..system import NO_PARTNER, System
from .tables import Pivots, Room

FORBIDDEN = -1.0


@inline
def distance2(x: np.ndarray, a: int, b: int) -> float:
    gap = minus(row(x, a), row(x, b))
    return points.dot(gap, gap)


@inline
def _is_clear(system: System, x: np.ndarray, own: int, partner: int) -> bool:
    return (distance2(x, own + system.flanks[own, 0], partner) > system.auxiliary[own, 0] ** 2) & (
        distance2(x, own + system.flanks[own, 1], partner) > system.auxiliary[own, 1] ** 2
    )


@inline
def _near(x: np.ndarray, bead: int, others: np.ndarray, chunk: int, limits2: np.ndarray, place: int) -> int:
    """A flag for each lane of that chunk of `others` that is within its limit of `bead`."""
    gap = load3(others, chunk) - vector(x[bead, 0], x[bead, 1], x[bead, 2])
    return flags(dot(gap, gap) < load(limits2, place))


@inline
def find_bonds(system: System, pivots: Pivots, x: np.ndarray, partners: np.ndarray, room: Room) -> float:
    """Returns −E/ε, or FORBIDDEN where a bead would have two."""
    for slot, bead in enumerate(pivots.acceptors):
        partners[bead] = NO_PARTNER
        for axis in range(3):
            room.in_lanes[slot >> 4, axis, slot & 15] = x[bead, axis]
    depth, chunks = 0.0, pivots.wells2.shape[1]
    for place, donor in enumerate(pivots.donors):
        partners[donor] = NO_PARTNER
        for chunk in range(chunks):
            near = _near(x, donor, room.in_lanes, chunk, pivots.wells2, place * chunks + chunk)
            while near:
                other = pivots.acceptors[chunk * LANES + lowest_flag(near)]
                near &= near - 1
                within = distance2(x, donor, other) < system.wells[0, donor, other] ** 2
                if within & _is_clear(system, x, donor, other) & _is_clear(system, x, other, donor):
                    if partners[donor] != NO_PARTNER or partners[other] != NO_PARTNER:
                        return FORBIDDEN
                    partners[donor], partners[other] = other, donor
                    depth += 1.0
    for k, a in enumerate(pivots.oily):
        for b in pivots.oily[:k]:
            depth += system.hydrophobicity * (distance2(x, a, b) < system.wells[0, a, b] ** 2)
    return depth


@inline
def overlaps(system: System, pivots: Pivots, x: np.ndarray, first: int, last: int, room: Room) -> bool:
    """Of a bead from `first` on with one before `last`. No other pair has moved."""
    for bead in range(last):
        for axis in range(3):
            room.in_lanes[bead >> 4, axis, bead & 15] = x[bead, axis]
    chunks = pivots.cores2.shape[1]
    for bead in range(first, len(x)):
        for chunk in range((last + 15) >> 4):
            near = _near(x, bead, room.in_lanes, chunk, pivots.cores2, bead * chunks + chunk)
            while near:
                other = chunk * LANES + lowest_flag(near)
                near &= near - 1
                if distance2(x, bead, other) < system.cores[0, bead, other] ** 2:
                    return True
    return False
