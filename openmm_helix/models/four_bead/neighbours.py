"""Which beads can meet before any has moved by half the skin.

Few can, since the skin is thin, and that makes an event cheap. The links are picked from a wider list of pairs,
which lasts for several sets of links. Both depend on the anchors alone, and keep the order of the beads.
"""

import math
from typing import Any

import numpy as np

from ...simd.jit import inline
from ...simd.points import Point, along, dot, minus, row, set_row
from .calendar import nearest_image, origin, separation, signed
from .system import (
    AUXILIARY,
    BLOCK,
    CORE,
    EDGE,
    EDGE_UNIT,
    KINDS,
    NUMBER,
    OTHER,
    OUTER_SKIN,
    SIDE_CHAIN,
    SKIN,
    TAG,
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
def enclose(system: System, lists: Lists, points: np.ndarray) -> None:
    """Put a sphere about each chain and each residue."""
    size, starts, length = len(system.masses), system.residue_starts, len(system.residue_starts) - 1
    for chain in range(len(points) // size):
        first = chain * size
        _enclose(points, first, first + size, lists.chain_spheres, chain)
        for k in range(length):
            _enclose(points, first + starts[k], first + starts[k + 1], lists.residue_spheres, chain * length + k)


@inline
def are_near(spheres: np.ndarray, first: int, second: int, gap: float, side: float) -> bool:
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
    beads = len(lists.paired_at)
    length, gap, count = len(system.residue_starts) - 1, system.reach + SKIN + OUTER_SKIN, 0
    for bead in range(beads):
        set_row(lists.paired_at, bead, origin(lists.beads[beads + bead]))
    enclose(system, lists, lists.paired_at)
    for first in range(len(lists.members)):
        for second in range(first, len(lists.members)):
            if not are_near(lists.chain_spheres, first, second, gap, system.side):
                continue
            for k in range(length):
                for m in range(k if first == second else 0, length):
                    if are_near(lists.residue_spheres, first * length + k, second * length + m, gap, system.side):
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
def _add_end(lists: Lists, own: int, other: int, edge: float, tag: int, number: int) -> None:
    """A row that is full has its last link overwritten, which `link_pairs` reports."""
    bead = lists.beads[np.uint64(own)]
    level, lane = divmod(min(bead.links, len(lists.rows) * BLOCK - 1), BLOCK)
    block = lists.rows[np.uint64(level), np.uint64(own)]
    block[OTHER, lane], block[EDGE, lane] = other, np.rint(edge * (1 / EDGE_UNIT))
    block[NUMBER, lane], block[TAG, lane] = number, tag
    bead.links += 1


@inline
def _next_number(lists: Lists, own: int) -> int:
    """A place in `due` that no other link has: by the slot that this one is about to take."""
    return 1 + lists.beads[np.uint64(own)].links * len(lists.paired_at) + own


@inline
def _add_link(lists: Lists, a: int, b: int, edge: float, tag: int) -> None:
    number = _next_number(lists, a)
    _add_end(lists, a, b, edge, tag, number)
    _add_end(lists, b, a, edge, tag, number)


@inline
def _link_edge(lists: Lists, ends: tuple[int, int], edge: float, tag: int, inside: bool, side: float) -> None:
    """If the anchors are near it."""
    anchors, (a, b) = lists.beads[len(lists.paired_at) :], ends
    if (edge - SKIN) ** 2 < _squared(origin(anchors[a]), origin(anchors[b]), side) < (edge + SKIN) ** 2:
        _add_link(lists, a, b, -edge if inside else edge, tag)


@inline
def _is_within(lists: Lists, ends: tuple[int, int], edge: float, now: float, side: float) -> bool:
    r = separation(lists.beads[ends[0]], lists.beads[ends[1]], now, side)
    return dot(r, r) < edge * edge


@inline
def _link_candidate(system: System, lists: Lists, pair: Any, bonded: bool, number: int, now: float) -> None:
    """The well of an N and a C, and their four auxiliary distances. Of a bonded pair none is in doubt."""
    a, b, side = signed(pair.a), signed(pair.b), system.side
    inside = bonded or _is_within(lists, (a, b), pair.well, now, side)
    unmet = int(not inside)
    _link_edge(lists, (a, b), pair.well, WELL + KINDS * number, inside, side)
    for own, partner in ((a, b), (b, a)):
        local = lists.beads[own].local
        for k in range(2):
            ends, edge = (own + system.flanks[local, k], partner), system.auxiliary[local, k]
            inside = not bonded and _is_within(lists, ends, edge, now, side)
            unmet += inside
            _link_edge(lists, ends, edge, AUXILIARY + KINDS * number, inside, side)
    candidate = lists.candidates[number]
    candidate.a, candidate.b, candidate.unmet = a, b, unmet


@inline
def link_bonds(system: System, lists: Lists) -> None:
    """The links that never change: the bonds, and each bead's tether to its anchor."""
    size, beads = len(system.masses), len(lists.paired_at)
    for bead in lists.beads[:beads]:
        bead.links = 0
    for first in range(0, beads, size):
        for k in range(len(system.bonds)):
            _add_link(lists, first + system.bonds[k, 0], first + system.bonds[k, 1], system.bond_lengths[k], 0)
    for index in range(beads):
        lists.beads[index].bonds = lists.beads[index].links
        _add_end(lists, index, beads + index, -SKIN / 2, 0, _next_number(lists, index))


@inline
def link_pairs(system: System, lists: Lists, pairs: int, now: float) -> bool:
    """All other links. Returns whether there was room for them."""
    beads, side, near, candidates, most = len(lists.paired_at), system.side, 0, 0, 0
    anchors = lists.beads[beads:]
    for bead in lists.beads[:beads]:
        bead.links = bead.bonds + 1
    for index in range(pairs):  # apart, so that this long loop has no branch
        pair = lists.pairs[index]
        lists.near[np.uint64(near)] = index
        near += _squared(origin(anchors[pair.a]), origin(anchors[pair.b]), side) < pair.reach
    for index in lists.near[:near]:
        pair = lists.pairs[index]
        ends = signed(pair.a), signed(pair.b)
        _link_edge(lists, ends, pair.core, CORE, False, side)
        if pair.well > 0.0 and system.virtual[lists.beads[pair.a].local] > 0.0:
            _link_candidate(system, lists, pair, lists.partners[pair.a] == pair.b, candidates, now)
            candidates += 1
        elif pair.well > 0.0:
            _link_edge(lists, ends, pair.well, SIDE_CHAIN, _is_within(lists, ends, pair.well, now, side), side)
    for index in range(beads):
        links = lists.beads[index].links
        most = max(most, links)
        block = lists.rows[min(links // BLOCK, len(lists.rows) - 1), index]
        for lane in range(BLOCK):  # the places that are left lead nowhere
            block[NUMBER, lane] *= lane < links % BLOCK
            block[OTHER, lane] *= lane < links % BLOCK
    return most < len(lists.rows) * BLOCK
