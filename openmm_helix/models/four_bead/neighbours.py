"""Which beads can meet before any has moved by half the skin.

Few can, since the skin is thin, and that makes an event cheap. The links are picked from a wider list of pairs,
which lasts for several sets of links. Both depend on the anchors alone, and keep the order of the beads.
"""

import math
from typing import Any

import numpy as np

from ...engine.jit import inline
from ...engine.points import Point, along, dot, minus, row, set_row
from .calendar import nearest_image, origin, separation, signed
from .system import (
    AUXILIARY,
    BOND,
    CORE,
    NO_INNER,
    NO_OUTER,
    OUTER_SKIN,
    SIDE_CHAIN,
    SKIN,
    TETHER,
    WELL,
    Lists,
    System,
)

OVERFULL = -1


@inline
def _squared(a: Point, b: Point, side: float) -> float:
    r = nearest_image(minus(a, b), side)
    return dot(r, r)


@inline
def _enclose(points: np.ndarray, start: int, stop: int, spheres: np.ndarray, index: int) -> None:
    centre, farthest = (0.0, 0.0, 0.0), 0.0
    for bead in range(start, stop):
        centre = along(centre, row(points, bead), 1.0 / (stop - start))
    for bead in range(start, stop):
        farthest = max(farthest, _squared(row(points, bead), centre, np.inf))
    set_row(spheres, index, centre)
    spheres[index, 3] = math.sqrt(farthest)


@inline
def _near(spheres: np.ndarray, first: int, second: int, gap: float, side: float) -> bool:
    return (
        _squared(row(spheres, first), row(spheres, second), side) < (spheres[first, 3] + spheres[second, 3] + gap) ** 2
    )


@inline
def _pair_residues(system: System, lists: Lists, chains: tuple[int, int], residues: tuple[int, int], count: int) -> int:
    size, starts, other = len(system.masses), system.residue_starts, int(chains[0] != chains[1])
    for i in range(starts[residues[0]], starts[residues[0] + 1]):
        a = chains[0] * size + i
        for j in range(starts[residues[1]], starts[residues[1] + 1]):
            b, core, well = chains[1] * size + j, system.cores[other, i, j], system.wells[other, i, j]
            reach, pair = max(core, well) + SKIN, lists.pairs[count]
            pair.a, pair.b, pair.reach, pair.core, pair.well = a, b, reach * reach, core, well
            squared = _squared(row(lists.paired_at, a), row(lists.paired_at, b), system.side)
            count += (squared < (reach + OUTER_SKIN) ** 2) & (a < b) & (core > 0.0)
    return count


@inline
def list_pairs(system: System, lists: Lists) -> int:
    """By way of spheres about the chains and their residues. Returns how many, or OVERFULL."""
    size, starts, beads = len(system.masses), system.residue_starts, len(lists.paired_at)
    length, gap, count = len(starts) - 1, system.reach + SKIN + OUTER_SKIN, 0
    for bead in range(beads):
        set_row(lists.paired_at, bead, origin(lists.beads[beads + bead]))
    for chain in range(system.chains):
        _enclose(lists.paired_at, chain * size, (chain + 1) * size, lists.chain_spheres, chain)
        for k in range(length):
            span = chain * size + starts[k], chain * size + starts[k + 1]
            _enclose(lists.paired_at, span[0], span[1], lists.residue_spheres, chain * length + k)
    for first in range(system.chains):
        for second in range(first, system.chains):
            if not _near(lists.chain_spheres, first, second, gap, system.side):
                continue
            for k in range(length):
                for m in range(k if first == second else 0, length):
                    if _near(lists.residue_spheres, first * length + k, second * length + m, gap, system.side):
                        if count + 16 >= len(lists.pairs):
                            return OVERFULL
                        count = _pair_residues(system, lists, (first, second), (k, m), count)
    return count


@inline
def pairs_are_stale(lists: Lists) -> bool:
    beads, farthest = len(lists.paired_at), 0.0
    for bead in range(beads):
        moved = minus(origin(lists.beads[beads + bead]), row(lists.paired_at, bead))
        farthest = max(farthest, dot(moved, moved))
    return farthest > (OUTER_SKIN / 2) ** 2


@inline
def _set(link: Any, a: int, b: int, inner: float, outer: float, kind: int) -> None:
    link.a, link.b, link.inner, link.outer, link.kind = a, b, inner, outer, kind


@inline
def _link_edge(
    lists: Lists, count: int, ends: tuple[int, int], edge: float, kind: int, inside: bool, side: float
) -> int:
    """A link for a distance that can be crossed, if the anchors are near it."""
    anchors = lists.beads[len(lists.paired_at) :]
    squared = _squared(origin(anchors[ends[0]]), origin(anchors[ends[1]]), side)
    inner, outer = (NO_INNER, edge * edge) if inside else (edge * edge, NO_OUTER)
    _set(lists.links[count], ends[0], ends[1], inner, outer, kind)
    return count + (((edge - SKIN) ** 2 < squared) & (squared < (edge + SKIN) ** 2))


@inline
def _is_within(lists: Lists, ends: tuple[int, int], edge: float, now: float, side: float) -> bool:
    r = separation(lists.beads[ends[0]], lists.beads[ends[1]], now, side)
    return dot(r, r) < edge * edge


@inline
def _link_candidate(system: System, lists: Lists, pair: Any, bonded: bool, number: int, count: int, now: float) -> int:
    """The well of an N and a C, and their four auxiliary distances. Of a bonded pair none is in doubt."""
    a, b, side = signed(pair.a), signed(pair.b), system.side
    inside = bonded or _is_within(lists, (a, b), pair.well, now, side)
    unmet, lists.links[count].candidate = int(not inside), number
    count = _link_edge(lists, count, (a, b), pair.well, WELL, inside, side)
    for own, partner in ((a, b), (b, a)):
        local = own % len(system.masses)
        for k in range(2):
            ends, edge = (own + system.flanks[local, k], partner), system.auxiliary[local, k]
            inside = not bonded and _is_within(lists, ends, edge, now, side)
            unmet, lists.links[count].candidate = unmet + inside, number
            count = _link_edge(lists, count, ends, edge, AUXILIARY, inside, side)
    candidate = lists.candidates[number]
    candidate.a, candidate.b, candidate.unmet = a, b, unmet
    return count


@inline
def link_bonds(system: System, lists: Lists) -> int:
    """The links that never change: the bonds, and each bead's tether to its anchor. Returns how many."""
    size, beads, count = len(system.masses), len(lists.paired_at), 0
    for first in range(0, beads, size):
        for k in range(len(system.bonds)):
            a, b, limits = first + system.bonds[k, 0], first + system.bonds[k, 1], system.bond_limits[k]
            _set(lists.links[count], a, b, limits[0] ** 2, limits[1] ** 2, BOND)
            count += 1
        for bead in range(first, first + size):
            _set(lists.links[count], bead, beads + bead, NO_INNER, (SKIN / 2) ** 2, TETHER)
            count += 1
    return count


@inline
def link_pairs(system: System, lists: Lists, partners: np.ndarray, count: int, pairs: int, now: float) -> int:
    """Add to the first `count` links. Returns how many there then are, or OVERFULL."""
    anchors, candidates, side = lists.beads[len(lists.paired_at) :], 0, system.side
    near = 0
    for index in range(pairs):  # apart, so that this long loop has no branch
        pair = lists.pairs[index]
        lists.near[near] = index
        near += _squared(origin(anchors[pair.a]), origin(anchors[pair.b]), side) < pair.reach
    for index in lists.near[:near]:
        if count + 6 >= len(lists.links) or candidates == len(lists.candidates):
            return OVERFULL
        pair = lists.pairs[index]
        ends = signed(pair.a), signed(pair.b)
        count = _link_edge(lists, count, ends, pair.core, CORE, False, side)
        if pair.well == 0.0:
            continue
        if system.virtual[pair.a % len(system.masses)] > 0.0:
            count = _link_candidate(system, lists, pair, partners[pair.a] == pair.b, candidates, count, now)
            candidates += 1
        else:
            inside = _is_within(lists, ends, pair.well, now, side)
            count = _link_edge(lists, count, ends, pair.well, SIDE_CHAIN, inside, side)
    return count


@inline
def sort_links(lists: Lists, links: int) -> None:
    """Give each bead, and for simplicity each anchor, the entries of its links."""
    beads, total = lists.beads, 0
    for bead in beads:
        bead.stop = 0
    for link in lists.links[:links]:
        beads[link.a].stop += 1
        beads[link.b].stop += 1
    for bead in beads:
        bead.first, bead.stop, total = total, total, total + bead.stop
    for index in range(links):
        link = lists.links[index]
        for own, other in ((link.a, link.b), (link.b, link.a)):
            entry = lists.entries[beads[own].stop]
            entry.other, entry.link = other, index
            beads[own].stop += 1
