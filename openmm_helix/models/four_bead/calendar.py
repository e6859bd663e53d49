"""When each link is due, and which is first.

Only the two beads of an event predict their links anew, and enter their earliest in the tournament. A third bead
may so be left with a link that is no longer due then. That does no harm, since whoever changed the link has entered
it, and it is put right when it comes to the top.

Times are never negative, so they are kept as the integers with the same bits, which have the same order.
"""

import math
from typing import Any

import numpy as np
from llvmlite import ir
from numba.extending import intrinsic

from ...engine.jit import inline
from ...engine.points import Point, along, dot, minus
from .system import Lists

# Indices without a sign spare the kernel the test for those that count from the end.
_unsigned: Any = np.uint32
signed: Any = np.int64
NEVER = int(np.float64(np.inf).view(np.int64))


@intrinsic
def _either(typing: Any, condition: Any, if_true: Any, if_false: Any) -> Any:
    """A choice without a branch. These are coin tosses, on which a processor's guesses fail."""

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> ir.Value:
        choice = builder.select(*values)
        choice.set_metadata("unpredictable", builder.module.add_metadata([]))
        return choice

    return if_true(condition, if_true, if_true), lower


@inline
def as_time(due: int) -> float:
    return signed(due).view(np.float64)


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
def predict(link: Any, start: Point, motion: Point, other: Any, now: float, side: float) -> int:
    """The next root t of |r + v t|² = inner or outer, for a bead with that origin and velocity.

    `now` only tells whether the two approach, so the result has the same bits whenever it is worked out.
    """
    r, v = nearest_image(minus(start, origin(other)), side), minus(motion, velocity(other))
    approach, speed_squared = dot(r, v), dot(v, v)
    common = approach * approach - speed_squared * dot(r, r)
    inward = common + speed_squared * link.inner
    hits = (approach + speed_squared * now < 0.0) & (inward > 0.0)
    root = math.sqrt(abs(_either(hits, inward, common + speed_squared * link.outer)))
    time = (_either(hits, -root, root) - approach) / speed_squared
    return np.float64(_either(time > now, time, now)).view(signed)  # rounding may put it just past


@inline
def _enter(tree: np.ndarray, bead: int, link: int, due: int) -> None:
    """Node k holds the earlier of nodes 2k and 2k + 1, and the beads are the second half."""
    one = np.uint64(1)
    node, entry = np.uint64(len(tree) // 2 + bead), np.uint64(bead) << np.uint64(32) | np.uint64(link)
    while node > one:
        tree[node].due, tree[node].entry = due, entry
        rival = tree[node ^ one]
        earlier = rival.due < due
        due, entry = _either(earlier, rival.due, due), _either(earlier, rival.entry, entry)
        node >>= one
    tree[1].due, tree[1].entry = due, entry


@inline
def first_up(tree: np.ndarray) -> tuple[int, int, int]:
    """The bead that leads the tournament, its link, and when it takes that to be due."""
    return _unsigned(tree[1].entry >> np.uint64(32)), _unsigned(tree[1].entry), tree[1].due


@inline
def reschedule(lists: Lists, index: int, now: float, side: float) -> None:
    """For a bead whose velocity or links have changed."""
    bead = lists.beads[index]
    start, motion = origin(bead), velocity(bead)
    soonest, first = NEVER + 1, _unsigned(0)
    for place in range(bead.first, bead.stop):
        entry = lists.entries[np.uint64(place)]
        link = lists.links[entry.link]
        link.due = due = predict(link, start, motion, lists.beads[entry.other], now, side)
        earlier = due < soonest
        soonest, first = _either(earlier, due, soonest), _either(earlier, entry.link, first)
    _enter(lists.tree, index, first, soonest)


@inline
def _earliest(lists: Lists, bead: Any) -> tuple[int, int]:
    soonest, first = NEVER + 1, _unsigned(0)
    for place in range(bead.first, bead.stop):
        link = lists.entries[np.uint64(place)].link
        due = lists.links[link].due
        earlier = due < soonest
        soonest, first = _either(earlier, due, soonest), _either(earlier, link, first)
    return first, soonest


@inline
def look_again(lists: Lists, index: int) -> None:
    """For a bead whose earliest link was changed by the bead at its other end."""
    link, due = _earliest(lists, lists.beads[index])
    _enter(lists.tree, index, link, due)


@inline
def schedule_all(lists: Lists, links: int, now: float, side: float) -> None:
    for index in range(links):
        link = lists.links[index]
        bead = lists.beads[link.a]
        link.due = predict(link, origin(bead), velocity(bead), lists.beads[link.b], now, side)
    tree, beads = lists.tree, len(lists.tree) // 2
    for index in range(beads):
        first, tree[beads + index].due = _earliest(lists, lists.beads[index])
        tree[beads + index].entry = np.uint64(index) << np.uint64(32) | np.uint64(first)
    for node in range(beads - 1, 0, -1):
        winner = tree[2 * node + (tree[2 * node + 1].due < tree[2 * node].due)]
        tree[node].due, tree[node].entry = winner.due, winner.entry
