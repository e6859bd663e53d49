"""When each link is due, and which is first.

Only the two beads of an event predict their links anew, and enter their earliest in the tournament. A third bead
may so be left with a link that is no longer due then. That does no harm, since whoever changed the link has entered
it, and it is put right when it comes to the top.
"""

from typing import Any

import numpy as np
from llvmlite import ir
from numba.extending import intrinsic

from ...simd.double_lanes import fields, from_integers, lane_numbers, scatter, smallest
from ...simd.jit import inline
from ...simd.lanes import Doubles, absolute, item, rounded, sqrt, where
from ...simd.points import Point, along, dot, minus
from .system import BLOCK, EDGE, EDGE_UNIT, NUMBER, Lists, System

# Indices without a sign spare the kernel the test for those that count from the end.
_unsigned: Any = np.uint32
signed: Any = np.int64
_FAR = 1e100


@intrinsic
def _either(typing: Any, condition: Any, if_true: Any, if_false: Any) -> Any:
    """A choice without a branch. These are coin tosses, on which a processor's guesses fail."""

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> ir.Value:
        choice = builder.select(*values)
        choice.set_metadata("unpredictable", builder.module.add_metadata([]))
        return choice

    return if_true(condition, if_true, if_true), lower


@inline
def origin(bead: Any) -> Point:
    return bead.x, bead.y, bead.z


@inline
def velocity(bead: Any) -> Point:
    return bead.u, bead.v, bead.w


@inline
def position(bead: Any, now: float) -> Point:
    return along(origin(bead), velocity(bead), now)


@inline
def nearest_image(r: Point, side: float) -> Point:
    if dot(r, r) < 0.25 * side * side:
        return r
    return along(r, (np.rint(r[0] / side), np.rint(r[1] / side), np.rint(r[2] / side)), -side)


@inline
def separation(a: Any, b: Any, now: float, side: float) -> Point:
    return along(nearest_image(minus(origin(a), origin(b)), side), minus(velocity(a), velocity(b)), now)


@inline
def _meeting_times(system: System, bead: Any, others: Any, edges: Doubles, bonded: Any, now: float) -> Doubles:
    """For eight links, the next root t of |r + v t| = their inner or outer limit.

    `now` only tells whether two beads approach, so a time has the same bits whenever it is worked out.
    """
    x, y, z = bead.x - others[0], bead.y - others[1], bead.z - others[2]
    u, v, w = bead.u - others[3], bead.v - others[4], bead.w - others[5]
    if system.side < np.inf:
        side, inverse = system.side, 1.0 / system.side
        x, y, z = x - side * rounded(x * inverse), y - side * rounded(y * inverse), z - side * rounded(z * inverse)
    inner = where(bonded, edges * (1.0 - system.tolerance), edges)
    outer = where(bonded, edges * (1.0 + system.tolerance), where(edges < 0.0, edges, _FAR))
    approach, speed_squared = x * u + y * v + z * w, u * u + v * v + w * w
    common, slowness = approach * approach - speed_squared * (x * x + y * y + z * z), 1.0 / speed_squared
    inward = common + speed_squared * (inner * inner)
    hits = (approach + speed_squared * now < 0.0) & (inward > 0.0) & (edges > 0.0)
    root = sqrt(absolute(where(hits, inward, common + speed_squared * (outer * outer))))
    times = (where(hits, 0.0 - root, root) - approach) * slowness
    return where(times > now, times, now)  # rounding may put one just past


@inline
def _enter(tree: np.ndarray, bead: int, time: float) -> None:
    """Node k holds the earlier of nodes 2k and 2k + 1, and the beads are the second half.

    Times are never negative, so they are compared as the integers with the same bits, which is faster.
    """
    one, due = np.uint64(1), np.float64(time).view(np.int64)
    node = np.uint64(len(tree) // 2 + bead)
    while node > one:
        tree[node].due, tree[node].bead = due, bead
        rival = tree[node ^ one]
        earlier = rival.due < due
        due, bead = _either(earlier, rival.due, due), _either(earlier, rival.bead, bead)
        node >>= one
    tree[1].due, tree[1].bead = due, bead


@inline
def first_up(tree: np.ndarray) -> tuple[int, float]:
    """The bead that leads the tournament, and when it takes its link to be due."""
    return _unsigned(tree[1].bead), np.int64(tree[1].due).view(np.float64)


@inline
def _start_of(lists: Lists, index: int, level: int) -> int:
    """Of a block, in `rows` counted as if it were flat."""
    return (level * lists.rows.shape[1] + signed(index)) * lists.rows.shape[2] * BLOCK


@inline
def _wait_for(lists: Lists, index: int, slot: int, time: float) -> None:
    bead, place = lists.beads[_unsigned(index)], _start_of(lists, index, slot // BLOCK) + slot % BLOCK
    bead.slot, bead.other, bead.link = slot, item(lists.rows, place), item(lists.rows, place + NUMBER * BLOCK)
    _enter(lists.tree, signed(index), time)


@inline
def reschedule(system: System, lists: Lists, index: int, now: float) -> None:
    """For a bead whose velocity or links have changed."""
    bead, slots = lists.beads[_unsigned(index)], lane_numbers()
    soonest, best_slots, links, bonds = slots + np.inf, slots, float(bead.links), float(bead.bonds)
    for level in range((bead.links + BLOCK - 1) // BLOCK):
        start = _start_of(lists, index, level)
        edges = from_integers(lists.rows, start + EDGE * BLOCK) * EDGE_UNIT
        times = _meeting_times(system, bead, fields(lists.beads, lists.rows, start), edges, slots < bonds, now)
        scatter(lists.due, lists.rows, start + NUMBER * BLOCK, times)
        earlier = (slots < links) & (times < soonest)
        soonest, best_slots = where(earlier, times, soonest), where(earlier, slots, best_slots)
        slots += BLOCK
    time = smallest(soonest)
    _wait_for(lists, index, _unsigned(smallest(where(soonest <= time, best_slots, np.inf))), time)


@inline
def look_again(lists: Lists, index: int) -> None:
    """For a bead whose earliest link was changed by the bead at its other end."""
    soonest, best = signed(np.iinfo(np.int64).max), 0
    for slot in range(lists.beads[index].links):
        link = item(lists.rows, _start_of(lists, index, slot // BLOCK) + NUMBER * BLOCK + slot % BLOCK)
        due = np.float64(item(lists.due, link)).view(np.int64)
        earlier = due < soonest
        soonest, best = _either(earlier, due, soonest), _either(earlier, slot, best)
    _wait_for(lists, index, best, signed(soonest).view(np.float64))
