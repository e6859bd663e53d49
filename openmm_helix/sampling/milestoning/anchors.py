"""Anchors in torsion space, the milestones between them, and the two states whose times are wanted.

A trajectory belongs to one anchor's cell at a time. It leaves that of a for that of the nearest anchor b once
d²(a) − d²(b) ≥ Δ_a², which is to cross the milestone from a to b (Jas et al. 2012, eq. 1).
"""

import math
from typing import NamedTuple

import numpy as np

from ...engine.propagator import Restraint, squared_distance, wrapped
from ...simd.jit import inline, kernel

NEITHER, FOLDED, UNFOLDED = range(3)
HELICAL, BROKEN = math.radians(30), math.radians(100)
"""A site is helical with all its torsions within the first of the helix's, and broken with one beyond the second."""
MOST_BITS = 62
"""The sites, and the bonds, that a measured pattern holds."""
_RIVALS = 6
_STIFFEST = 0.05  # rad; a stiffer restraint would need shorter steps


class States(NamedTuple):
    """The torsions of a site, such as a residue's φ and ψ, follow each other."""

    native: np.ndarray
    per_site: int
    folded: int
    """The fewest helical sites of the folded state."""
    unfolded: int
    """The fewest broken sites of the unfolded state."""

    @property
    def sites(self) -> int:
        return len(self.native) // self.per_site

    def scratch(self) -> np.ndarray:
        return np.empty(self.sites, np.float32)

    def deviations(self, torsions: np.ndarray) -> np.ndarray:
        return np.abs(wrapped(torsions - self.native)).reshape(len(torsions), self.sites, self.per_site).max(axis=2)

    def patterns(self, torsions: np.ndarray) -> list[str]:
        """A character a site: 1 for helical, 0 for broken, and ~ between them."""
        off = self.deviations(torsions)
        return ["".join(row) for row in np.where(off < HELICAL, "1", np.where(off > BROKEN, "0", "~"))]

    def nearer_bits(self, torsions: np.ndarray) -> np.ndarray:
        """For the sites that are nearer to helical than to broken."""
        return as_bits(self.deviations(torsions) < (HELICAL + BROKEN) / 2)


class Anchors(NamedTuple):
    centres: np.ndarray  # (anchors, torsions), radians
    shifts: np.ndarray  # Δ of each

    def depths(self, torsions: np.ndarray, origins: np.ndarray, cells: np.ndarray) -> np.ndarray:
        """How far beyond its milestone each point is."""
        origin, cell = self.centres[origins], self.centres[cells]
        lead = squared_distance(torsions, origin) - squared_distance(torsions, cell) - self.shifts[origins] ** 2
        return lead / (2 * np.sqrt(squared_distance(origin, cell)))

    def nearest(self, torsions: np.ndarray) -> np.ndarray:
        found = np.empty(len(torsions), np.int64)
        _find_nearest(np.ascontiguousarray(torsions, np.float32), by_torsion(self.centres), self.scratch(), found)
        return found

    def scratch(self) -> np.ndarray:
        return np.empty(len(self.centres), np.float32)

    def restraint(self, torsions: np.ndarray, origins: np.ndarray, cells: np.ndarray, width: float) -> Restraint:
        """For walkers that start at `torsions`. The rivals are the anchors nearest to there."""
        squares = np.empty((len(torsions), len(self.centres)), np.float32)
        _find_squares(np.ascontiguousarray(torsions, np.float32), by_torsion(self.centres), squares)
        np.put_along_axis(squares, np.column_stack([origins, cells]), np.inf, axis=1)
        rivals = np.argsort(squares, axis=1, kind="stable")[:, : min(_RIVALS, len(self.centres) - 2)]
        others = self.centres[np.column_stack([origins, rivals])].astype(np.float32)
        softness = max(_STIFFEST, width / 4)
        return Restraint(self.centres[cells].astype(np.float32), softness, others, self.shifts[origins], width)


def with_shifts(centres: np.ndarray, shift: float | None, known: Anchors | None = None) -> Anchors:
    """Δ is `shift`, or by default the distance to the nearest other anchor. Those `known` already keep theirs."""
    squares = np.array([squared_distance(centres, centre) for centre in centres]) + np.diag([np.inf] * len(centres))
    # With one anchor there is no milestone, and no Δ matters.
    shifts = np.sqrt(np.minimum(squares.min(axis=1), 1e6))
    if shift is not None:
        shifts = np.minimum(shifts, shift)  # beyond it, the nearest anchor itself would belong to this one's cell
    if known:
        shifts[: len(known.shifts)] = known.shifts
    return Anchors(centres, shifts)


def as_bits(flags: np.ndarray) -> np.ndarray:
    """A number for each row of flags, with the first as its lowest bit."""
    flags = flags[:, :MOST_BITS].astype(np.int64)
    return flags @ (1 << np.arange(flags.shape[1]))


def by_torsion(centres: np.ndarray) -> np.ndarray:
    """As kernels take them, so that their loops run along the anchors."""
    return np.ascontiguousarray(wrapped(centres).T, np.float32)


@inline
def apart(first: float, second: float) -> float:
    gap = abs(first - second)
    return min(gap, np.float32(2 * math.pi) - gap)  # type: ignore[return-value]


@inline
def measure_squares(point: np.ndarray, centres: np.ndarray, squares: np.ndarray) -> int:
    """The nearest anchor. Leaves the squared distance to each in `squares`."""
    squares[:] = 0
    for k in range(len(point)):
        angle, row = point[k], centres[k]
        for anchor in range(len(squares)):
            gap = apart(angle, row[anchor])
            squares[anchor] += gap * gap
    best, least = 0, squares[0]
    for anchor in range(1, len(squares)):
        if squares[anchor] < least:
            best, least = anchor, squares[anchor]
    return best


@inline
def read_sites(point: np.ndarray, states: States, offs: np.ndarray) -> tuple[int, int, int, int]:
    """The state, the number of helical sites, and a bit for each helical site and for each broken one.

    Leaves the deviation of each site in `offs`.
    """
    helical = broken = helical_bits = broken_bits = 0
    for site in range(len(offs)):
        off: float = np.float32(0)  # type: ignore[assignment]
        for k in range(site * states.per_site, (site + 1) * states.per_site):
            off = max(off, apart(point[k], states.native[k]))
        offs[site], bit = off, (site < MOST_BITS) << min(site, MOST_BITS)
        helical, helical_bits = helical + (off < HELICAL), helical_bits + (off < HELICAL) * bit
        broken, broken_bits = broken + (off > BROKEN), broken_bits + (off > BROKEN) * bit
    state = FOLDED if helical >= states.folded else UNFOLDED if broken >= states.unfolded else NEITHER
    return state, helical, helical_bits, broken_bits


@kernel
def _find_nearest(points: np.ndarray, centres: np.ndarray, squares: np.ndarray, found: np.ndarray) -> None:
    for i in range(len(points)):
        found[i] = measure_squares(points[i], centres, squares)


@kernel
def _find_squares(points: np.ndarray, centres: np.ndarray, squares: np.ndarray) -> None:
    for i in range(len(points)):
        measure_squares(points[i], centres, squares[i])


@kernel
def _add_far_points(points: np.ndarray, square: float, centres: np.ndarray, count: int) -> int:
    for point in points:
        for anchor in range(count):
            total = 0.0
            for k in range(len(point)):
                total += apart(point[k], centres[anchor, k]) ** 2
            if total <= square:
                break
        else:
            if count == len(centres):
                return -1
            for k in range(len(point)):
                centres[count, k] = point[k]
            count += 1
    return count


def greedy_centres(centres: np.ndarray, points: np.ndarray, radius: float, most: int) -> np.ndarray | None:
    """`centres`, and in turn each of the points that is further than `radius` from all. None if more than `most`."""
    room = np.empty((max(most, len(centres)), centres.shape[1]), np.float32)
    room[: len(centres)] = wrapped(centres)
    count = _add_far_points(np.ascontiguousarray(wrapped(points), np.float32), radius**2, room, len(centres))
    return room[:count].astype(float) if count >= 0 else None
