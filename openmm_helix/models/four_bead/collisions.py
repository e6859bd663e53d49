"""What happens at an event. All but a ghost's conserve energy and momentum."""

import math
from typing import Any

import numpy as np

from ...engine import lanes
from ...engine.jit import inline
from ...engine.lane_random import fill_normal, next_words
from ...engine.points import Point, along, dot, minus, scaled, unit
from .calendar import origin, reschedule, separation, signed, velocity
from .system import (
    AUXILIARY,
    BOUNCE,
    CAPTURE,
    DISSOCIATION,
    FORCED,
    NO_INNER,
    NO_OUTER,
    NO_PARTNER,
    PASSAGE,
    SIDE_CHAIN,
    WELL,
    Lists,
    System,
)

# A forced dissociation leaves the pair this much of its radial speed. With none, rounding could not tell in from out.
_JUST_ENOUGH = 1e-3


@inline
def _push(bead: Any, change: Point, now: float) -> None:
    bead.u, bead.v, bead.w = along(velocity(bead), change, 1.0)
    bead.x, bead.y, bead.z = along(origin(bead), change, -now)


@inline
def _relative(lists: Lists, link: Any, now: float, side: float) -> tuple[Point, float, float]:
    """The separation r, r·v, and the kinetic energy of the motion along r."""
    a, b = lists.beads[link.a], lists.beads[link.b]
    r = separation(a, b, now, side)
    approach = dot(r, minus(velocity(a), velocity(b)))
    return r, approach, 0.5 * approach * approach / (dot(r, r) * (a.mobility + b.mobility))


@inline
def scale_radial_speed(lists: Lists, link: Any, factor: float, now: float, side: float) -> None:
    """By an impulse along the line of centres. A factor of −1 reflects."""
    a, b = lists.beads[link.a], lists.beads[link.b]
    r, approach, _ = _relative(lists, link, now, side)
    impulse = (factor - 1.0) * approach / (dot(r, r) * (a.mobility + b.mobility))
    _push(a, scaled(r, impulse * a.mobility), now)
    _push(b, scaled(r, -impulse * b.mobility), now)


@inline
def _is_inside(link: Any) -> bool:
    return link.inner == NO_INNER


@inline
def _change_sides(link: Any) -> None:
    link.inner, link.outer = (link.outer, NO_OUTER) if _is_inside(link) else (NO_INNER, link.inner)


@inline
def _climb(lists: Lists, link: Any, rise: float, now: float, side: float) -> bool:
    """Cross a step in the potential, or bounce off it. Returns whether the pair crossed."""
    energy = _relative(lists, link, now, side)[2]
    crosses = energy > rise
    scale_radial_speed(lists, link, math.sqrt(1.0 - rise / energy) if crosses else -1.0, now, side)
    if crosses:
        _change_sides(link)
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
def _drift_and_heat(lists: Lists, starts: tuple[int, int], size: int) -> tuple[Point, float]:
    """Of one chain or two: the velocity of their centre of mass, and their kinetic energy about it."""
    mass, momentum, twice_energy = 0.0, (0.0, 0.0, 0.0), 0.0
    for k in range(1 + (starts[0] != starts[1])):
        for bead in lists.beads[starts[k] : starts[k] + size]:
            mass += 1.0 / bead.mobility
            momentum = along(momentum, velocity(bead), 1.0 / bead.mobility)
            twice_energy += dot(velocity(bead), velocity(bead)) / bead.mobility
    return scaled(momentum, 1.0 / mass), 0.5 * (twice_energy - dot(momentum, momentum) / mass)


@inline
def _force_apart(system: System, lists: Lists, link: Any, depth: float, now: float) -> bool:
    """Let the pair just escape, and take what that costs from the chains that it is in, if they have it.

    The paper has one chain and rescales all velocities. With many, that would reach chains far away.
    """
    size, radial = len(system.masses), _relative(lists, link, now, system.side)[2]
    starts = link.a // size * size, link.b // size * size
    drift, heat = _drift_and_heat(lists, starts, size)
    if heat <= depth:
        return False
    scale_radial_speed(lists, link, _JUST_ENOUGH, now, system.side)
    _change_sides(link)
    factor = math.sqrt((heat - depth) / (heat - radial * (1.0 - _JUST_ENOUGH**2)))
    for k in range(1 + (starts[0] != starts[1])):
        for bead in lists.beads[starts[k] : starts[k] + size]:
            _push(bead, scaled(minus(velocity(bead), drift), factor - 1.0), now)
    for k in range(1 + (starts[0] != starts[1])):
        for index in range(starts[k], starts[k] + size):
            reschedule(lists, index, now, system.side)
    return True


@inline
def _strain_bond(system: System, lists: Lists, link: Any, depth: float, now: float) -> int:
    """A hydrogen bond has come to one of its five limits."""
    is_well = link.kind == WELL
    if is_well and not system.shoulders and _relative(lists, link, now, system.side)[2] <= depth:
        distorted = _bend(system, lists, link.a, link.b, now) > system.breaking_cosine
        if distorted and _force_apart(system, lists, link, depth, now):
            return FORCED
    if _climb(lists, link, depth if is_well or system.shoulders else np.inf, now, system.side):
        return DISSOCIATION
    return BOUNCE if is_well else AUXILIARY


@inline
def _meet_candidate(system: System, lists: Lists, link: Any, partners: np.ndarray, depth: float, now: float) -> int:
    """At the well of an N and a C, or at one of their auxiliary distances.

    The shoulder rule is a potential: −ε wherever all five distances allow a bond, and infinite where they allow a
    bead two. The paper's rule is not, since an N and a C may be there without a bond.
    """
    candidate = lists.candidates[link.candidate]
    a, b = candidate.a, candidate.b
    if partners[a] == b:
        event = _strain_bond(system, lists, link, depth, now)
        if event in (DISSOCIATION, FORCED):
            partners[a], partners[b], candidate.unmet = NO_PARTNER, NO_PARTNER, 1
        return event
    mends = _is_inside(link) != (link.kind == WELL)
    if mends and candidate.unmet == 1:
        free = partners[a] == NO_PARTNER and partners[b] == NO_PARTNER
        aligned = link.kind == WELL and _bend(system, lists, a, b, now) <= system.capture_cosine
        if free and (system.shoulders or aligned):
            _climb(lists, link, -depth, now, system.side)
            partners[a], partners[b], candidate.unmet = b, a, 0
            return CAPTURE
        if system.shoulders:
            _climb(lists, link, np.inf, now, system.side)
            return AUXILIARY
    _change_sides(link)
    candidate.unmet += -1 if mends else 1
    return PASSAGE


@inline
def meet_edge(system: System, lists: Lists, link: Any, partners: np.ndarray, depth: float, now: float) -> int:
    """For a link that is neither a bond nor a core. Returns what happened."""
    if link.kind != SIDE_CHAIN:
        return _meet_candidate(system, lists, link, partners, depth, now)
    well = depth * system.hydrophobicity
    _climb(lists, link, well if _is_inside(link) else -well, now, system.side)
    return SIDE_CHAIN


@inline
def meet_ghost(system: System, lists: Lists, generator: np.ndarray, now: float) -> tuple[int, float]:
    """Give a random bead a Maxwellian velocity (Andersen 1980). Returns it, and the time of the next such event."""
    lanes.store(lists.words, 0, next_words(generator))
    fill_normal(generator, lists.normals)
    index = signed(lists.words[0, 0]) * len(lists.paired_at) >> 32
    bead, normals = lists.beads[index], lists.normals
    drawn = np.float64(normals[0, 0]), np.float64(normals[0, 1]), np.float64(normals[0, 2])
    _push(bead, minus(scaled(drawn, math.sqrt(bead.mobility)), velocity(bead)), now)
    return index, now - math.log((lists.words[0, 1] + 0.5) * 2.0**-32) / system.ghost_rate
