"""The event loop (Alder & Wainwright 1959; Rapaport 1980)."""

from typing import Any

import numpy as np

from ...engine.jit import inline, kernel
from ...engine.points import row, set_row
from ...engine.threads import assignment, claim, finish
from .calendar import as_time, first_up, look_again, origin, position, reschedule, schedule_all, velocity
from .collisions import meet_edge, meet_ghost, scale_radial_speed
from .neighbours import OVERFULL, link_bonds, link_pairs, list_pairs, pairs_are_stale, sort_links
from .system import CORE, GHOST, RELISTING, TETHER, Lists, System, Walkers


@inline
def _load(system: System, walkers: Walkers, walker: int, lists: Lists) -> None:
    count = len(lists.paired_at)
    for index in range(count):
        bead, anchor = lists.beads[index], lists.beads[count + index]
        bead.x, bead.y, bead.z = row(walkers.origins[walker], index)
        bead.u, bead.v, bead.w = row(walkers.velocities[walker], index)
        bead.mobility = 1.0 / system.masses[index % len(system.masses)]
        anchor.x, anchor.y, anchor.z = row(walkers.anchors[walker], index)


@inline
def _save(walkers: Walkers, walker: int, lists: Lists) -> None:
    count = len(lists.paired_at)
    for index in range(count):
        set_row(walkers.origins[walker], index, origin(lists.beads[index]))
        set_row(walkers.velocities[walker], index, velocity(lists.beads[index]))
        set_row(walkers.anchors[walker], index, origin(lists.beads[count + index]))


@inline
def _start_epoch(lists: Lists, state: Any) -> None:
    """Anchor the beads where they are. The clock starts again from zero, and so never loses digits."""
    count = len(lists.paired_at)
    for index in range(count):
        bead, anchor = lists.beads[index], lists.beads[count + index]
        anchor.x, anchor.y, anchor.z = bead.x, bead.y, bead.z = position(bead, state.now)
    state.epoch += state.now
    state.next_ghost -= state.now
    state.now = 0.0


@inline
def _run_epoch(system: System, walkers: Walkers, walker: int, lists: Lists, end: float) -> bool:
    """Until the time `end`, or until a bead reaches the end of its tether. Returns whether one did."""
    state, counts, side = walkers.scalars[walker], walkers.counts[walker], system.side
    while True:
        leader, index, due = first_up(lists.tree)
        link, now = lists.links[index], min(as_time(due), state.next_ghost)
        if now > end:
            state.now = max(state.now, end)
            return False
        if now == state.next_ghost:
            leader, state.next_ghost = meet_ghost(system, lists, walkers.generators[walker], now)
            counts[GHOST] += 1
            reschedule(lists, leader, now, side)
        elif link.due != due:
            look_again(lists, leader)
        elif link.kind == TETHER:
            state.now = now
            counts[RELISTING] += 1
            return True
        else:
            if link.kind <= CORE:
                scale_radial_speed(lists, link, -1.0, now, side)
                counts[link.kind] += 1
            else:
                counts[meet_edge(system, lists, link, walkers.partners[walker], state.depth, now)] += 1
            reschedule(lists, link.a, now, side)
            reschedule(lists, link.b, now, side)


@inline
def _run(system: System, walkers: Walkers, walker: int, lists: Lists, end: float) -> None:
    state = walkers.scalars[walker]
    _load(system, walkers, walker, lists)
    fixed, pairs = link_bonds(system, lists), OVERFULL
    while True:
        if pairs == OVERFULL or pairs_are_stale(lists):
            pairs = list_pairs(system, lists)
        links = link_pairs(system, lists, walkers.partners[walker], fixed, pairs, state.now)
        if OVERFULL in (pairs, links):
            state.overfull = 1
            break
        sort_links(lists, links)
        schedule_all(lists, links, state.now, system.side)
        if not _run_epoch(system, walkers, walker, lists, end - state.epoch):
            break
        _start_epoch(lists, state)
    _save(walkers, walker, lists)


@kernel
def advance(board: np.ndarray, member: int, system: System, walkers: Walkers, lists: Lists) -> None:
    """A step is a fixed time. Samples that were taken at every nth event would favour crowded conformations."""
    ticket = claim(board, member)
    while ticket >= 0:
        walker, clock, steps = assignment(board, ticket)
        if steps:
            _run(system, walkers, walker, lists, (clock + steps) * system.step)
        finish(board, ticket)
        ticket = claim(board, member)
