"""Groups of chains that cannot touch each other within a period, and so are moved one after another.

The events are the same as in one loop over all chains. But an island fits in the processor's cache, so that an
event costs as much in a large dilute system as in a small one.
"""

import numpy as np

from ...simd.jit import inline
from ...simd.points import along, dot, minus, row, set_row
from .calendar import origin, velocity
from .neighbours import are_near, enclose
from .system import NO_PARTNER, ROAMING, SKIN, UNDRAWN, Lists, System, Walkers


@inline
def _root(islands: np.ndarray, chain: int) -> int:
    while islands[chain] != chain:
        chain = islands[chain]
    return chain


@inline
def _may_touch(system: System, lists: Lists, first: int, second: int) -> bool:
    length, gap = len(system.residue_starts) - 1, system.reach + 2 * ROAMING
    if are_near(lists.chain_spheres, first, second, gap, system.side):
        for k in range(first * length, (first + 1) * length):
            for m in range(second * length, (second + 1) * length):
                if are_near(lists.residue_spheres, k, m, gap, system.side):
                    return True
    return False


@inline
def start_period(system: System, walkers: Walkers, walker: int, lists: Lists, time: float) -> None:
    """Bring all chains to `time`, and name each one's island by its first chain."""
    size, islands, starts = len(system.masses), walkers.islands[walker], walkers.starts[walker]
    for chain in range(system.chains):
        clock = walkers.clocks[walker, chain]
        for bead in range(chain * size, (chain + 1) * size):
            place = along(row(walkers.origins[walker], bead), row(walkers.velocities[walker], bead), clock.now)
            set_row(walkers.origins[walker], bead, place)
            set_row(walkers.anchors[walker], bead, place)
            set_row(starts, bead, place)
        clock.epoch, clock.now, clock.next_ghost, islands[chain] = time, 0.0, UNDRAWN, chain
    enclose(system, lists, starts)
    for first in range(system.chains):
        for second in range(first):
            if _may_touch(system, lists, first, second):
                roots = _root(islands, first), _root(islands, second)
                islands[max(roots)] = min(roots)
    for chain in range(system.chains):
        islands[chain] = _root(islands, chain)


@inline
def load_island(system: System, walkers: Walkers, walker: int, first: int, whole: Lists) -> Lists:
    """`whole`, cut down to the island whose first chain is `first`, with its beads side by side."""
    size, chains = len(system.masses), 0
    for chain in range(first, system.chains):
        if walkers.islands[walker, chain] == first:
            whole.members[chains], whole.places[chain] = chain, chains
            chains += 1
    count = chains * size
    for place in range(chains):
        for local in range(size):
            index, source = place * size + local, whole.members[place] * size + local
            bead, anchor, partner = whole.beads[index], whole.beads[count + index], walkers.partners[walker, source]
            bead.x, bead.y, bead.z = row(walkers.origins[walker], source)
            bead.u, bead.v, bead.w = row(walkers.velocities[walker], source)
            anchor.x, anchor.y, anchor.z = row(walkers.anchors[walker], source)
            anchor.u, anchor.v, anchor.w, bead.local = 0.0, 0.0, 0.0, local
            if partner != NO_PARTNER:
                partner = whole.places[partner // size] * size + partner % size
            whole.partners[index] = partner
    cut = whole.members[:chains], whole.beads[: 2 * count], whole.paired_at[:count], whole.tree[: 2 * count]
    return Lists(*cut, *whole[4:])


@inline
def save_island(system: System, walkers: Walkers, walker: int, lists: Lists) -> None:
    size, count, first = len(system.masses), len(lists.paired_at), walkers.clocks[walker, lists.members[0]]
    for place, chain in enumerate(lists.members):
        clock = walkers.clocks[walker, chain]
        clock.epoch, clock.now = first.epoch, first.now
        for local in range(size):
            index, target = place * size + local, chain * size + local
            set_row(walkers.origins[walker], target, origin(lists.beads[index]))
            set_row(walkers.velocities[walker], target, velocity(lists.beads[index]))
            set_row(walkers.anchors[walker], target, origin(lists.beads[count + index]))
            partner = lists.partners[index]
            if partner != NO_PARTNER:
                partner = lists.members[partner // size] * size + partner % size
            walkers.partners[walker, target] = partner


@inline
def has_strayed(system: System, starts: np.ndarray, lists: Lists) -> bool:
    """Whether a bead might reach another island before its next anchor."""
    if len(lists.members) == system.chains:
        return False
    size, count, farthest = len(system.masses), len(lists.paired_at), 0.0
    for place, chain in enumerate(lists.members):
        for local in range(size):
            moved = minus(origin(lists.beads[count + place * size + local]), row(starts, chain * size + local))
            farthest = max(farthest, dot(moved, moved))
    return farthest > (ROAMING - SKIN / 2) ** 2
