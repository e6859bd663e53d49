"""Trajectories that split on their way from one state to the other, after RESTART (Villén-Altamirano 1991).

Each lane is an endless plain trajectory that, on arriving, begins again in the state that it left. A walker has an
importance J and the weight 1/J. When J rises to J′, it gets J′/J − 1 copies on average, with thresholds spread evenly
between the two, and a copy lives while its J is above its threshold. So any path is followed by J walkers on average,
and a weighted sum has the mean of the plain trajectory's, whatever J is. The choice of J sets only the cost.
"""

import math
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ...engine.propagator import Propagator
from ...simd.jit import inline, kernel
from .anchors import (
    BROKEN,
    FOLDED,
    HELICAL,
    NEITHER,
    UNFOLDED,
    Anchors,
    States,
    apart,
    by_torsion,
    measure_squares,
    read_sites,
)
from .tasks import checked_torsions

LEVELS = 128
"""Of the progress towards the other state."""
_ROUTE = 32
# The columns of a walker's tags. A route is its length, and then what was passed since the start, without the loops.
LANE, FAMILY, CELL, PEAK, AGE, CORE, CELL_ROUTE = range(7)
CORE_ROUTE, TAGS = CELL_ROUTE + _ROUTE, CELL_ROUTE + 2 * _ROUTE
# The columns of a family's sums, which are weighted unless named as counts. The last three have one for each level.
LOOKS, ARRIVALS, ARRIVAL_COUNT, CROSSING_COUNT, IN_FOLDED, IN_UNFOLDED, HELICAL_SITES, AT_LEVEL = range(8)
REACHED, REACHED_COUNT, SUMS = (AT_LEVEL + k * LEVELS for k in (1, 2, 3))
_MOST_COPIES = 32.0
_LAG = 2.0  # J follows a fall only beyond this factor, or a walker would be copied at every tremor


class Event(IntEnum):
    """With its two numbers. A core pattern has a bit for each site that was helical more lately than broken."""

    IN_CELL = 0  # a cell
    IN_CORE = 1  # a core pattern
    TORSIONS = 2  # the helical sites and the broken ones
    BONDS = 3  # the hydrogen bonds
    CROSSING = 4  # from a cell to a cell
    ARRIVAL = 5  # in a cell
    CELL_STEP = 6  # from a cell to a cell, on the route of an arrival
    CORE_STEP = 7  # the same for core patterns
    LANE_CELL = 8  # as the first two, but with the lane in place of the family
    LANE_CORE = 9


EVENT = np.dtype([("family", "i2"), ("kind", "i1"), ("a", "i8"), ("b", "i8"), ("weight", "f8"), ("count", "i8")])


class Walkers(NamedTuple):
    phases: np.ndarray
    tags: np.ndarray
    scales: np.ndarray
    """(walkers, 2): the importance, and the threshold."""

    def take(self, which: np.ndarray) -> "Walkers":
        return Walkers(*(part[which] for part in self))


def joined(parts: list[Walkers]) -> Walkers:
    return Walkers(*map(np.concatenate, zip(*parts, strict=True)))


def summed(events: np.ndarray) -> np.ndarray:
    """One row for all that are alike."""
    if not len(events):
        return events
    events = events.take(np.lexsort([events[name] for name in ("b", "a", "family", "kind")]))
    changes = np.any([np.diff(events[name]) for name in ("b", "a", "family", "kind")], axis=0)
    firsts = np.append(0, np.flatnonzero(changes) + 1)
    rows = events.take(firsts)
    rows["weight"], rows["count"] = np.add.reduceat(events["weight"], firsts), np.add.reduceat(events["count"], firsts)
    return rows


@inline
def _level(offs: np.ndarray, states: States, start: int) -> float:
    """The progress of as many sites as have to change, and are nearest to doing so.

    Unfolding is measured by their distance from the helix, and folding by how far each still has to turn from broken
    to helical. `offs` has the deviation of each site, and is sorted here.
    """
    count = states.unfolded if start == FOLDED else states.folded
    for i in range(1, len(offs) * (count < len(offs))):
        j, off = i, offs[i]
        while j and offs[j - 1] > off:
            offs[j], j = offs[j - 1], j - 1
        offs[j] = off
    total = 0.0
    for i in range(count):
        total += offs[-1 - i] ** 2 if start == FOLDED else BROKEN - min(max(offs[i], HELICAL), BROKEN)
    share = math.sqrt(total / count) / math.pi if start == FOLDED else total / count / (BROKEN - HELICAL)
    return (LEVELS - 1.001) * min(share, 1.0)


@inline
def _note(events: np.ndarray, count: int, family: int, kind: int, a: int, b: int, weight: float) -> int:
    row = events[count]
    row["family"], row["kind"], row["a"], row["b"], row["weight"], row["count"] = family, kind, a, b, weight, 1
    return count + 1


@inline
def _pass(tags: np.ndarray, route: int, place: int) -> None:
    length = 0
    while length < min(tags[route], _ROUTE - 2) and tags[route + 1 + length] != place:
        length += 1
    tags[route], tags[route + 1 + length] = length + 1, place


@kernel
def _follow(
    torsions: np.ndarray,
    geometry: tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray],
    states: States,
    numbers: tuple[int, int, int, int],
    walkers: tuple[np.ndarray, np.ndarray],
    sums: np.ndarray,
    events: np.ndarray,
    arrived: np.ndarray,
) -> int:
    """Count the intervals of each walker until it arrives; `arrived` gets that interval, or their number.

    `numbers` are the state that all started in, its usual level, the interval to sample, and the events so far.
    """
    (centres, shifts, squares, offs), (start, bottom, sampled, count) = geometry, numbers
    for walker in range(len(torsions)):
        tags, weight = walkers[0][walker], 1.0 / walkers[1][walker, 0]
        family, arrived[walker] = tags[FAMILY], torsions.shape[1]
        own = sums[family]
        for look in range(torsions.shape[1]):
            point, cell, square = torsions[walker, look], tags[CELL], 0.0
            state, helical_sites, helical, broken = read_sites(point, states, offs)
            for k in range(len(point)):
                square += apart(point[k], centres[k, cell]) ** 2
            if square >= shifts[cell] ** 2:
                nearest = measure_squares(point, centres, squares)
                if nearest != cell and squares[cell] - squares[nearest] >= shifts[cell] ** 2:
                    count = _note(events, count, family, Event.CROSSING, cell, nearest, weight)
                    tags[CELL] = nearest
                    own[CROSSING_COUNT] += 1
            tags[CORE], tags[AGE] = (tags[CORE] | helical) & ~broken, tags[AGE] + 1
            if state == start:
                tags[CELL_ROUTE] = tags[CORE_ROUTE] = 0
            _pass(tags, CELL_ROUTE, tags[CELL])
            _pass(tags, CORE_ROUTE, tags[CORE])
            if look == sampled:
                count = _note(events, count, family, Event.IN_CELL, tags[CELL], 0, weight)
                count = _note(events, count, family, Event.IN_CORE, tags[CORE], 0, weight)
                count = _note(events, count, tags[LANE], Event.LANE_CELL, tags[CELL], 0, weight)
                count = _note(events, count, tags[LANE], Event.LANE_CORE, tags[CORE], 0, weight)
                count = _note(events, count, family, Event.TORSIONS, helical, broken, weight)

            level, there = int(_level(offs, states, start)), state != start and state != NEITHER
            own[LOOKS] += weight
            own[AT_LEVEL + level] += weight
            own[HELICAL_SITES] += weight * helical_sites
            own[IN_FOLDED] += weight * (state == FOLDED)
            own[IN_UNFOLDED] += weight * (state == UNFOLDED)
            # An excursion from the usual level counts once at each level that it reaches, and an arrival at all.
            level = LEVELS - 1 if there else level
            for reached in range(max(tags[PEAK], bottom) + 1, level + 1):
                own[REACHED + reached] += weight
                own[REACHED_COUNT + reached] += 1
            tags[PEAK] = max(tags[PEAK], level) if level > bottom else 0
            if there:
                own[ARRIVALS] += weight
                own[ARRIVAL_COUNT] += 1
                count = _note(events, count, family, Event.ARRIVAL, tags[CELL], 0, weight)
                if start == UNFOLDED:
                    _pass(tags, CELL_ROUTE, 0)
                for route, kind in ((CELL_ROUTE, Event.CELL_STEP), (CORE_ROUTE, Event.CORE_STEP)):
                    for step in range(route + 1, route + tags[route] * (start == UNFOLDED)):
                        count = _note(events, count, family, kind, tags[step], tags[step + 1], weight)
                arrived[walker] = look
                break
    return count


@kernel
def _branch(
    torsions: np.ndarray,
    states: States,
    start: int,
    importance: np.ndarray,
    offs: np.ndarray,
    scales: np.ndarray,
    uniforms: np.ndarray,
    parents: np.ndarray,
    new_scales: np.ndarray,
) -> int:
    """How many walkers there are now, with the parent and the scales of each. `importance` is ln J by level."""
    count = 0
    for walker in range(len(torsions)):
        read_sites(torsions[walker], states, offs)
        level, old, threshold = _level(offs, states, start), scales[walker, 0], scales[walker, 1]
        below = int(level)
        wanted = math.exp(importance[below] + (level - below) * (importance[below + 1] - importance[below]))
        new = max(1.0, min(max(old, wanted), _LAG * wanted, _MOST_COPIES * old))
        following = old * (1.0 + uniforms[walker])
        while threshold < new:
            parents[count], new_scales[count, 0], new_scales[count, 1] = walker, new, threshold
            count, threshold, following = count + 1, following, following + old
    return count


class Outcome(NamedTuple):
    walkers: Walkers
    arrivals: Walkers
    sums: np.ndarray
    events: np.ndarray
    samples: Walkers
    """Where the patterns were sampled; the phases are positions alone."""
    steps: int


@dataclass(frozen=True)
class SplittingTask:
    """Some lanes whose passages begin in the state `start`, at one of `starts`, which is drawn by its weight."""

    walkers: Walkers
    starts: Walkers
    start: int
    states: States
    anchors: Anchors
    importance: np.ndarray
    bottom: int
    families: int
    splits: int
    """Each is `looks` intervals of `interval` steps. Patterns are sampled in one of `sampling`."""
    looks: int
    interval: int
    sampling: int
    seed: int

    def __call__(self, propagator: Propagator) -> Outcome:
        propagator.reseed(self.seed)
        random, states = np.random.default_rng([self.seed, 1]), self.states
        offs, cumulative = states.scratch(), np.cumsum(1 / self.starts.scales[:, 0])
        geometry = by_torsion(self.anchors.centres), self.anchors.shifts.astype("f4"), self.anchors.scratch(), offs
        phases, tags, scales = (part.copy() for part in self.walkers)
        sums, events, count, steps = np.zeros((self.families, SUMS)), np.empty(0, EVENT), 0, 0
        nobody, start_torsions = self.walkers.take(np.arange(0)), propagator.torsions(self.starts.phases)
        arrivals, samples = [nobody], [Walkers(nobody.phases[:, 0], nobody.tags[:, :CELL], nobody.scales)]
        for split in range(first := int(random.integers(self.sampling)), first + self.splits):
            history = propagator.run(phases, self.looks, self.interval)
            torsions, arrived = checked_torsions(propagator, history), np.empty(len(phases), np.int64)
            steps += len(phases) * self.looks * self.interval
            if len(events) - count < (room := len(phases) * (self.looks + 2 * _ROUTE + 6)):
                events = summed(events[:count])
                count, events = len(events), np.concatenate([events, np.empty(2 * room + len(events) + 50_000, EVENT)])
            sampled = -1 if split % self.sampling else int(random.integers(self.looks))
            numbers = self.start, self.bottom, sampled, count
            count = _follow(torsions, geometry, states, numbers, (tags, scales), sums, events, arrived)
            if sampled >= 0:
                seen = np.flatnonzero(arrived >= sampled)
                samples.append(Walkers(history[seen, sampled, 0], tags[seen, :CELL], scales[seen]))
            phases, last = history[:, -1], np.ascontiguousarray(torsions[:, -1])
            if len(over := np.flatnonzero(arrived < self.looks)):
                arrivals.append(Walkers(history[over, arrived[over]], tags[over], scales[over]))
                drawn = np.searchsorted(cumulative, cumulative[-1] * random.random(len(over)))
                phases[over], last[over] = self.starts.phases[drawn], start_torsions[drawn]
                tags[over, FAMILY:] = self.starts.tags[drawn, FAMILY:]
            most = int(_MOST_COPIES) * len(phases)
            parents, new = np.empty(most, np.int64), np.empty((most, 2))
            alive = _branch(
                last, states, self.start, self.importance, offs, scales, random.random(len(phases)), parents, new
            )
            phases, tags, scales = phases[parents[:alive]], tags[parents[:alive]], new[:alive]
        return Outcome(
            Walkers(phases, tags, scales), joined(arrivals), sums, summed(events[:count]), joined(samples), steps
        )
