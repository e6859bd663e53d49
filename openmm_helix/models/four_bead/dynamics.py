"""The event loop (Alder & Wainwright 1959)."""

from typing import Any

import numpy as np

from ...simd.jit import inline, kernel
from ...simd.points import along, minus, row, set_row
from ...simd.threads import assignment, claim, finish
from .calendar import first_up, look_again, position, reschedule, signed
from .collisions import ghost_interval, meet_edge, meet_ghost, scale_radial_speed
from .islands import has_strayed, load_island, save_island, start_period
from .neighbours import OVERFULL, link_bonds, link_pairs, list_pairs, pairs_are_stale
from .pivots.moves import make_moves
from .pivots.tables import Pivots, Room
from .system import BOND, FORCED, GHOST, PIVOT, RELISTING, UNDRAWN, UNGROUPED, Lists, System, Walkers


@inline
def _start_epoch(lists: Lists, clock: Any) -> None:
    """Anchor the beads where they are. The clock starts again from zero, and so never loses digits."""
    count = len(lists.paired_at)
    for index in range(count):
        bead, anchor = lists.beads[index], lists.beads[count + index]
        anchor.x, anchor.y, anchor.z = bead.x, bead.y, bead.z = position(bead, clock.now)
    clock.epoch += clock.now
    clock.next_ghost -= clock.now
    clock.now = 0.0


@inline
def _run_epoch(system: System, walkers: Walkers, walker: int, lists: Lists, end: float) -> bool:
    """Until the time `end`, or until a bead reaches the end of its tether. Returns whether one did."""
    clock, generator = walkers.clocks[walker, lists.members[0]], walkers.generators[walker, lists.members[0]]
    counts, everyone = walkers.counts[walker], (0, 1, len(lists.paired_at))
    now, (changed, stride, how_many) = clock.now, everyone
    while True:
        for turn in range(how_many):
            reschedule(system, lists, changed + turn * stride, now)
        index, now = first_up(lists.tree)
        while lists.due[lists.beads[index].link] != now:
            look_again(lists, index)
            index, now = first_up(lists.tree)
        if min(now, clock.next_ghost) > end:
            clock.now = max(clock.now, end)
            return False
        bead = lists.beads[index]
        changed, stride, how_many = signed(index), signed(bead.other) - signed(index), 2
        if clock.next_ghost <= now:
            now, event, how_many = clock.next_ghost, GHOST, 1
            changed = meet_ghost(system, lists, generator, now)
            clock.next_ghost += ghost_interval(system, lists, generator)
        elif bead.slot < bead.bonds:
            event = BOND
            scale_radial_speed(system, bead, lists.beads[bead.other], -1.0, now)
        elif bead.slot > bead.bonds:
            event = meet_edge(system, lists, (changed, changed + stride), walkers.depths[walker], now)
            if event == FORCED:
                changed, stride, how_many = everyone
        else:
            clock.now = now
            counts[RELISTING] += 1
            return True
        counts[event] += 1


@inline
def _run_island(system: System, walkers: Walkers, walker: int, lists: Lists, end: float) -> bool:
    """Returns whether all went well."""
    clock, pairs = walkers.clocks[walker, lists.members[0]], OVERFULL
    if clock.next_ghost == UNDRAWN:
        clock.next_ghost = ghost_interval(system, lists, walkers.generators[walker, lists.members[0]])
    link_bonds(system, lists)
    while True:
        if pairs == OVERFULL or pairs_are_stale(lists):
            pairs = list_pairs(system, lists)
        if pairs == OVERFULL or not link_pairs(system, lists, pairs, clock.now):
            return False
        if not _run_epoch(system, walkers, walker, lists, end - clock.epoch):
            return True
        _start_epoch(lists, clock)
        if has_strayed(system, walkers.starts[walker], lists):
            return False


@inline
def _pivot(system: System, pivots: Pivots, walkers: Walkers, walker: int, room: Room) -> None:
    """Velocities do not depend on positions, and so stay as they are."""
    origins, velocities, clock = walkers.origins[walker], walkers.velocities[walker], walkers.clocks[walker, 0]
    start = along(row(origins, 0), row(velocities, 0), clock.now)
    for bead in range(len(origins)):
        set_row(room.positions[0], bead, minus(along(row(origins, bead), row(velocities, bead), clock.now), start))
    accepted = make_moves(system, pivots, walkers.depths[walker], walkers.generators[walker, 0], room)
    if accepted > 0:
        for bead in range(len(origins)):
            set_row(origins, bead, row(room.positions[0], bead))
            walkers.partners[walker, bead] = room.partners[0, bead]
        clock.now, walkers.islands[walker, 0] = 0.0, UNGROUPED
        walkers.counts[walker, PIVOT] += accepted


@inline
def _run(system: System, walkers: Walkers, walker: int, whole: Lists, step: int, last: int) -> None:
    while step < last and not walkers.failed[walker]:
        if step % system.period == 0 or walkers.islands[walker, 0] == UNGROUPED:
            start_period(system, walkers, walker, whole, step * system.step)
        step = min(last, step + system.period - step % system.period)
        for chain in range(system.chains):
            if walkers.islands[walker, chain] == chain:
                lists = load_island(system, walkers, walker, chain, whole)
                if not _run_island(system, walkers, walker, lists, step * system.step):
                    walkers.failed[walker] = True
                save_island(system, walkers, walker, lists)


@kernel
def advance(
    board: np.ndarray, member: int, system: System, walkers: Walkers, lists: Lists, pivots: Pivots, room: Room
) -> None:
    """A step is a fixed time. Samples that were taken at every nth event would favour crowded conformations."""
    ticket = claim(board, member)
    while ticket >= 0:
        walker, step, steps = assignment(board, ticket)
        last = step + steps
        while step < last:
            if pivots.cycle and step % pivots.cycle == 0:
                _pivot(system, pivots, walkers, walker, room)
            stop = min(last, step + pivots.cycle - step % pivots.cycle) if pivots.cycle else last
            _run(system, walkers, walker, lists, step, stop)
            step = stop
        finish(board, ticket)
        ticket = claim(board, member)
