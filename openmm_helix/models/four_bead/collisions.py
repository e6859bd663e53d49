"""What happens at an event. All but a ghost's conserve energy and momentum."""

import math
from typing import Any, NamedTuple

import numpy as np

from ...simd import lanes
from ...simd.jit import inline
from ...simd.lane_random import fill_normal, next_words
from ...simd.points import Point, along, dot, minus, scaled, unit
from .calendar import origin, separation, signed, velocity
from .system import (
    AUXILIARY,
    BLOCK,
    BOUNCE,
    CAPTURE,
    CORE,
    DISSOCIATION,
    EDGE,
    FORCED,
    KINDS,
    NO_PARTNER,
    OTHER,
    PASSAGE,
    SIDE_CHAIN,
    TAG,
    WELL,
    Lists,
    System,
)

# A forced dissociation leaves the pair this much of its radial speed. With none, rounding could not tell in from out.
_JUST_ENOUGH = 1e-3


class Link(NamedTuple):
    """Two beads at an edge, a < b."""

    a: int
    b: int
    tag: int
    inside: bool


@inline
def _push(bead: Any, change: Point, now: float) -> None:
    bead.u, bead.v, bead.w = along(velocity(bead), change, 1.0)
    bead.x, bead.y, bead.z = along(origin(bead), change, -now)


@inline
def _relative(system: System, a: Any, b: Any, now: float) -> tuple[Point, float, float]:
    """The separation r, r·v, and r² over the reduced mass."""
    r = separation(a, b, now, system.side)
    mobility = system.mobilities[a.local] + system.mobilities[b.local]
    return r, dot(r, minus(velocity(a), velocity(b))), dot(r, r) * mobility


@inline
def _radial_energy(system: System, lists: Lists, link: Link, now: float) -> float:
    _, approach, inertia = _relative(system, lists.beads[link.a], lists.beads[link.b], now)
    return 0.5 * approach * approach / inertia


@inline
def scale_radial_speed(system: System, a: Any, b: Any, factor: float, now: float) -> None:
    """By an impulse along the line of centres. A factor of −1 reflects."""
    r, approach, inertia = _relative(system, a, b, now)
    impulse = (factor - 1.0) * approach / inertia
    _push(a, scaled(r, impulse * system.mobilities[a.local]), now)
    _push(b, scaled(r, -impulse * system.mobilities[b.local]), now)


@inline
def _change_sides(lists: Lists, link: Link) -> None:
    for own, other in ((link.a, link.b), (link.b, link.a)):
        for slot in range(lists.beads[own].bonds + 1, lists.beads[own].links):
            level, lane = divmod(slot, BLOCK)
            if lists.rows[level, own, OTHER, lane] == other and lists.rows[level, own, TAG, lane] == link.tag:
                lists.rows[level, own, EDGE, lane] *= -1


@inline
def _climb(system: System, lists: Lists, link: Link, rise: float, now: float) -> bool:
    """Cross a step in the potential, or bounce off it. Returns whether the pair crossed."""
    energy = _radial_energy(system, lists, link, now)
    crosses = energy > rise
    factor = math.sqrt(1.0 - rise / energy) if crosses else -1.0
    scale_radial_speed(system, lists.beads[link.a], lists.beads[link.b], factor, now)
    if crosses:
        _change_sides(lists, link)
    return crosses


@inline
def _virtual_bond(system: System, lists: Lists, index: int, now: float) -> Point:
    """From an N to its H, or from a C to its O."""
    local, bead = index % len(system.masses), lists.beads[index]
    first = unit(separation(bead, lists.beads[index + system.flanks[local, 0]], now, system.side))
    second = unit(separation(bead, lists.beads[index + system.flanks[local, 1]], now, system.side))
    return scaled(unit(along(first, second, 1.0)), system.virtual[local])


@inline
def _bend(system: System, lists: Lists, a: int, b: int, now: float) -> float:
    """The cosine of the smaller of the angles NHO and HOC."""
    own, other = _virtual_bond(system, lists, a, now), _virtual_bond(system, lists, b, now)
    gap = unit(along(minus(separation(lists.beads[b], lists.beads[a], now, system.side), own), other, 1.0))
    return max(-dot(unit(own), gap), dot(unit(other), gap))


@inline
def _drift_and_heat(system: System, lists: Lists, starts: tuple[int, int], size: int) -> tuple[Point, float]:
    """Of one chain or two: the velocity of their centre of mass, and their kinetic energy about it."""
    mass, momentum, twice_energy = 0.0, (0.0, 0.0, 0.0), 0.0
    for k in range(1 + (starts[0] != starts[1])):
        for bead in lists.beads[starts[k] : starts[k] + size]:
            mass += system.masses[bead.local]
            momentum = along(momentum, velocity(bead), system.masses[bead.local])
            twice_energy += dot(velocity(bead), velocity(bead)) * system.masses[bead.local]
    return scaled(momentum, 1.0 / mass), 0.5 * (twice_energy - dot(momentum, momentum) / mass)


@inline
def _force_apart(system: System, lists: Lists, link: Link, depth: float, now: float) -> bool:
    """Let the pair just escape, and take what that costs from the chains that it is in, if they have it.

    The paper has one chain and rescales all velocities. With many, that would reach chains far away.
    """
    size, radial = len(system.masses), _radial_energy(system, lists, link, now)
    starts = link.a // size * size, link.b // size * size
    drift, heat = _drift_and_heat(system, lists, starts, size)
    if heat <= depth:
        return False
    scale_radial_speed(system, lists.beads[link.a], lists.beads[link.b], _JUST_ENOUGH, now)
    _change_sides(lists, link)
    factor = math.sqrt((heat - depth) / (heat - radial * (1.0 - _JUST_ENOUGH**2)))
    for k in range(1 + (starts[0] != starts[1])):
        for bead in lists.beads[starts[k] : starts[k] + size]:
            _push(bead, scaled(minus(velocity(bead), drift), factor - 1.0), now)
    return True


@inline
def _strain_bond(system: System, lists: Lists, link: Link, depth: float, now: float) -> int:
    """A hydrogen bond has come to one of its five limits."""
    is_well = link.tag % KINDS == WELL
    if is_well and not system.shoulders and _radial_energy(system, lists, link, now) <= depth:
        distorted = _bend(system, lists, link.a, link.b, now) > system.breaking_cosine
        if distorted and _force_apart(system, lists, link, depth, now):
            return FORCED
    if _climb(system, lists, link, depth if is_well or system.shoulders else np.inf, now):
        return DISSOCIATION
    return BOUNCE if is_well else AUXILIARY


@inline
def _meet_candidate(system: System, lists: Lists, link: Link, depth: float, now: float) -> int:
    """At the well of an N and a C, or at one of their auxiliary distances.

    The shoulder rule is a potential: −ε wherever all five distances allow a bond, and infinite where they allow a
    bead two. The paper's rule is not, since an N and a C may be there without a bond.
    """
    candidate = lists.candidates[link.tag // KINDS]
    a, b, partners = candidate.a, candidate.b, lists.partners
    if partners[a] == b:
        event = _strain_bond(system, lists, link, depth, now)
        if event in (DISSOCIATION, FORCED):
            partners[a], partners[b], candidate.unmet = NO_PARTNER, NO_PARTNER, 1
        return event
    repairs = link.inside != (link.tag % KINDS == WELL)
    if repairs and candidate.unmet == 1:
        free = partners[a] == NO_PARTNER and partners[b] == NO_PARTNER
        aligned = link.tag % KINDS == WELL and _bend(system, lists, a, b, now) <= system.capture_cosine
        if free and (system.shoulders or aligned):
            _climb(system, lists, link, -depth, now)
            partners[a], partners[b], candidate.unmet = b, a, 0
            return CAPTURE
        if system.shoulders:
            _climb(system, lists, link, np.inf, now)
            return AUXILIARY
    _change_sides(lists, link)
    candidate.unmet += -1 if repairs else 1
    return PASSAGE


@inline
def meet_edge(system: System, lists: Lists, ends: tuple[int, int], depth: float, now: float) -> int:
    """For the event of the first of `ends`, if that is at no bond or tether. Returns what happened."""
    level, lane = divmod(lists.beads[ends[0]].slot, BLOCK)
    block = lists.rows[level, ends[0]]
    link = Link(min(ends), max(ends), block[TAG, lane], block[EDGE, lane] < 0)
    if link.tag == CORE:
        scale_radial_speed(system, lists.beads[link.a], lists.beads[link.b], -1.0, now)
        return CORE
    if link.tag % KINDS != SIDE_CHAIN:
        return _meet_candidate(system, lists, link, depth, now)
    well = depth * system.hydrophobicity
    _climb(system, lists, link, well if link.inside else -well, now)
    return SIDE_CHAIN


@inline
def meet_ghost(system: System, lists: Lists, generator: np.ndarray, now: float) -> int:
    """Give a random bead a Maxwellian velocity (Andersen 1980), and return it."""
    lanes.store(lists.words, 0, next_words(generator))
    fill_normal(generator, lists.normals)
    index = signed(lists.words[0, 0]) * len(lists.paired_at) >> 32
    bead, normals = lists.beads[index], lists.normals
    drawn = np.float64(normals[0, 0]), np.float64(normals[0, 1]), np.float64(normals[0, 2])
    _push(bead, minus(scaled(drawn, math.sqrt(system.mobilities[bead.local])), velocity(bead)), now)
    return index


@inline
def ghost_interval(system: System, lists: Lists, generator: np.ndarray) -> float:
    lanes.store(lists.words, 0, next_words(generator))
    return -math.log((lists.words[0, 0] + 0.5) * 2.0**-32) / (system.ghost_rate * len(lists.paired_at))
