"""What the kernel knows of a system, of its walkers, and of the lists with which it moves one.

Lengths are in Å, masses in those of CH3, and energies in kT. So the unit of speed is √(kT/m) at any temperature,
which enters only through the depths of the wells.
"""

from typing import NamedTuple

import numpy as np

from ...engine import lanes

EVENTS = ("bond", "core", "ghost", "capture", "bounce", "dissociation", "forced", "auxiliary", "side_chain")
BOND, CORE, GHOST, CAPTURE, BOUNCE, DISSOCIATION, FORCED, AUXILIARY, SIDE_CHAIN, PASSAGE, RELISTING = range(11)
"""What can happen. The last two change no velocity, and are not physical events."""
WELL, TETHER = CAPTURE, RELISTING
"""The kinds of link are these two, BOND, CORE, AUXILIARY and SIDE_CHAIN."""

SKIN = 0.5
"""A link joins two beads that are this near to a step in their potential."""
OUTER_SKIN = 2.0
NO_PARTNER = -1
NO_INNER, NO_OUTER = -1.0, np.inf
_LINKS_PER_BEAD, _PAIRS_PER_BEAD = 32, 128  # several times what the closest packing needs


class System(NamedTuple):
    """Copies of one chain. The tables are for that chain, whose beads count from 0."""

    chains: int
    side: float
    """Of the periodic cube; infinite if there is none."""
    masses: np.ndarray
    residue_starts: np.ndarray
    """The first bead of each residue, and then the number of beads."""
    bonds: np.ndarray
    """(bonds, 2)."""
    bond_limits: np.ndarray
    """(bonds, 2): the least and the greatest length."""
    cores: np.ndarray
    """(2, beads, beads): distances of contact within a chain, and between two chains; 0 for none."""
    wells: np.ndarray
    """The same for the edges of wells."""
    reach: float
    """The greatest distance in those two tables."""
    virtual: np.ndarray
    """How far from a bead its virtual H or O is. A well is a hydrogen bond's where this is not 0."""
    flanks: np.ndarray
    """(beads, 2): the neighbours of an N or C that can bond, as offsets from it."""
    auxiliary: np.ndarray
    """(beads, 2): their least distances to its partner."""
    shoulders: bool
    """Whether hydrogen bonds follow the shoulder rule, and not the paper's."""
    capture_cosine: float
    """The greatest, of the angles NHO and HOC, with which a bond forms."""
    breaking_cosine: float
    """The greatest with which it holds."""
    hydrophobicity: float
    """The depth of a side-chain well, over that of a hydrogen bond."""
    ghost_rate: float
    """Of all beads together; 0 turns the thermostat off."""
    step: float


WALKER = np.dtype(
    {"names": ["depth", "epoch", "now", "next_ghost", "overfull"], "formats": ["f8"] * 4 + ["i8"], "itemsize": 128}
)
"""`depth` is ε/kT. `epoch` is when the links were last made, and the other times count from there.

The padding keeps threads off each other's cache lines.
"""


class Walkers(NamedTuple):
    """All that a walker's future depends on. The first axis is the walker."""

    scalars: np.ndarray
    origins: np.ndarray
    """A bead is at origin + velocity × now, so an event touches only its own beads."""
    velocities: np.ndarray
    anchors: np.ndarray
    """Where the beads were at the epoch."""
    partners: np.ndarray
    generators: np.ndarray
    counts: np.ndarray


_BEAD = np.dtype(
    [*((name, "f8") for name in ("x", "y", "z", "u", "v", "w", "mobility")), ("first", "u4"), ("stop", "u4")]
)
_LINK = np.dtype(
    [("inner", "f8"), ("outer", "f8"), ("due", "i8"), ("a", "u4"), ("b", "u4"), ("kind", "u4"), ("candidate", "u4")]
)
_ENTRY = np.dtype([("other", "u4"), ("link", "u4")])
_CANDIDATE = np.dtype([("a", "u4"), ("b", "u4"), ("unmet", "i8")])
_PAIR = np.dtype([("a", "u4"), ("b", "u4"), ("reach", "f8"), ("core", "f8"), ("well", "f8")])
_NODE = np.dtype([("due", "i8"), ("entry", "u8")])


class Lists(NamedTuple):
    """A thread's room to work in. All of it follows from a walker's state, and none of it is kept."""

    beads: np.ndarray
    """A cache line each; `mobility` is 1/mass. After the beads come their anchors, which stand still."""
    links: np.ndarray
    """Each is `due` when the squared distance of its beads reaches `inner` or `outer`."""
    entries: np.ndarray
    """A bead's links are these from its `first` to its `stop`."""
    candidates: np.ndarray
    """Each N and C that are near enough to bond, with how many of their five distances forbid it."""
    pairs: np.ndarray
    """All that may soon need a link; `reach` is the squared distance under which they do."""
    near: np.ndarray
    """The pairs that are within reach."""
    paired_at: np.ndarray
    residue_spheres: np.ndarray
    chain_spheres: np.ndarray
    tree: np.ndarray
    """A tournament among the beads for the next event."""
    words: np.ndarray
    normals: np.ndarray


def _records(count: int, dtype: np.dtype) -> np.ndarray:
    """Aligned to a cache line."""
    words = lanes.zeros((count * dtype.itemsize // 64 + 1,), np.uint32)
    return np.frombuffer(words, dtype, count)


def create_lists(system: System) -> Lists:
    beads = system.chains * len(system.masses)
    links = 64 + _LINKS_PER_BEAD * beads
    return Lists(
        beads=_records(2 * beads, _BEAD),
        links=_records(links, _LINK),
        entries=_records(2 * links, _ENTRY),
        candidates=_records(links, _CANDIDATE),
        pairs=_records(_PAIRS_PER_BEAD * beads, _PAIR),
        near=np.zeros(_PAIRS_PER_BEAD * beads, np.uint32),
        paired_at=np.zeros((beads, 3)),
        residue_spheres=np.zeros((system.chains * (len(system.residue_starts) - 1), 4)),
        chain_spheres=np.zeros((system.chains, 4)),
        tree=_records(2 * beads, _NODE),
        words=lanes.zeros((1,), np.uint32),
        normals=lanes.zeros((2,)),
    )
