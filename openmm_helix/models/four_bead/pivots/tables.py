"""What the Monte Carlo moves know of a chain, and the room in which they work."""

import math
from functools import cache
from typing import NamedTuple

import numpy as np

from ....simd import lanes
from ...torsion.tables import chunks_for, in_lanes
from ..beads import PARAMETERS, Chain
from ..observables import TURN
from ..system import NO_PARTNER, System

SETTINGS = PARAMETERS["pivots"]
_MARGIN = 1.002  # on squared distances, for single precision across 700 Å


class Pivots(NamedTuple):
    cycle: int
    """Steps of dynamics between two series of moves; 0 for none."""
    picks: int
    shares: tuple[float, float]
    """The chance of a redraw, and of that or a turn of ω."""
    going_on: tuple[float, float, float]
    """In a coil, at the end of a helix, and within one."""
    steps: tuple[float, float, float]
    """The largest turn of ω, and the spreads of a bend and of a shift."""
    helix: tuple[float, float, float, float]
    """The middle and the width of φ, and of φ + ψ, where helical candidates are drawn."""
    correction: float
    """The power of the candidates' density in their weights; only 1 is right."""
    backbone: np.ndarray
    """(residues, 3): N, CA and C."""
    bonds_from: np.ndarray
    """For each bead, the first of the System's bonds that could reach it."""
    donors: np.ndarray
    acceptors: np.ndarray
    helical_partners: np.ndarray
    """By bead, for an N that can have one."""
    oily: np.ndarray
    wells2: np.ndarray
    """(donors, chunks of acceptors, 16). Like `cores2`, a little wide, since single precision only finds the pairs."""
    cores2: np.ndarray


class Room(NamedTuple):
    positions: np.ndarray  # (2, beads, 3): present and trial
    partners: np.ndarray
    in_lanes: np.ndarray
    words: np.ndarray
    normals: np.ndarray
    circles: np.ndarray  # (bonds × 6 beads, 3, 3): the centre and the two radii of the circle on which each turns
    candidates: np.ndarray  # (chunks, 4, 16): the turns of φ and ψ, the weight, and the bonds' share of that


def create_pivots(chain: Chain, system: System) -> Pivots:
    n, ca, c = (chain.beads(name) for name in ("N", "CA", "C"))
    donors, acceptors = (beads[system.virtual[beads] > 0] for beads in (n, c))
    helical_partners = np.full(chain.size, NO_PARTNER)
    helical_partners[n[TURN:]] = np.where(system.virtual[n[TURN:]] > 0, c[:-TURN], NO_PARTNER)
    shares, helix = SETTINGS["shares"], np.radians([SETTINGS["helical_phi"], SETTINGS["helical_sum"]])
    return Pivots(
        cycle=SETTINGS["steps"] * chain.size,
        picks=SETTINGS["picks"] * len(n),
        shares=(shares["redraw"], shares["redraw"] + shares["omega"]),
        going_on=tuple(SETTINGS["going_on"]),
        steps=(math.radians(SETTINGS["omega"]), math.radians(SETTINGS["bend"]), SETTINGS["shift"]),
        helix=tuple(np.column_stack([helix.mean(axis=1), np.ptp(helix, axis=1)]).ravel().tolist()),
        correction=1.0,
        backbone=np.column_stack([n, ca, c]),
        bonds_from=np.searchsorted(np.maximum.accumulate(system.bonds.max(axis=1)), np.arange(chain.size + 1)),
        donors=donors,
        acceptors=acceptors,
        helical_partners=helical_partners,
        oily=np.flatnonzero(chain.hydrophobic & (system.hydrophobicity > 0)),
        wells2=in_lanes(_MARGIN * system.wells[0][np.ix_(donors, acceptors)] ** 2),
        cores2=in_lanes(_MARGIN * np.tril(system.cores[0]) ** 2),
    )


@cache
def no_pivots() -> Pivots:
    """Which only give the kernel its types."""
    chain = Chain("GGGGG", {})
    return create_pivots(chain, chain.create_system(1, math.inf, True, 0.0, 0.0))._replace(cycle=0)


def create_room(pivots: Pivots) -> Room:
    beads = len(pivots.helical_partners)
    return Room(
        positions=np.zeros((2, beads, 3)),
        partners=np.full((2, beads), NO_PARTNER),
        in_lanes=lanes.zeros((chunks_for(beads), 3)),
        words=lanes.zeros((), np.uint32),
        normals=lanes.zeros((2,)),
        circles=np.zeros((6 * (TURN - 1), 3, 3), np.float32),
        candidates=lanes.zeros((SETTINGS["candidates"] // lanes.LANES, 4)),
    )
