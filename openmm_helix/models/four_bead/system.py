"""What the kernel knows of a system, of its walkers, and of the lists with which it moves one.

Lengths are in Å, masses in those of CH3, and energies in kT. So the unit of speed is √(kT/m) at any temperature,
which enters only through the depths of the wells.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from ...simd import lanes

EVENTS = ("bond", "core", "ghost", "capture", "bounce", "dissociation", "forced", "auxiliary", "side_chain")
BOND, CORE, GHOST, CAPTURE, BOUNCE, DISSOCIATION, FORCED, AUXILIARY, SIDE_CHAIN, PASSAGE, RELISTING, PIVOT = range(12)
"""What can happen. The last three change no velocity, and are not physical events."""
WELL, KINDS = CAPTURE, 16
"""A link that is no bond or tether is of the kind CORE, WELL, AUXILIARY or SIDE_CHAIN."""

SKIN = 0.5
"""A link joins two beads that are this near to a step in their potential."""
OUTER_SKIN = 2.0
PERIOD, ROAMING = 0.3, 4.0
"""In that time no bead goes that far: it would need twelve times the thermal speed throughout."""
NO_PARTNER, UNGROUPED, UNDRAWN = -1, -1, -1.0
BLOCK = 8
"""A bead's links are worked on so many at a time."""
OTHER, EDGE, NUMBER, TAG = range(4)
"""Of a link: the bead at its other end; its distance, negative if the pair is inside that; its place in `due`; and
its kind plus KINDS × the number of its candidate."""
EDGE_UNIT = 1e-6
"""All of the model's distances are whole multiples of this, so that a link is small."""
_MOST_BLOCKS, _PAIRS_PER_BEAD = 16, 128  # several times what the closest packing needs


class System(NamedTuple):
    """Copies of one chain. The tables are for that chain, whose beads count from 0."""

    chains: int
    side: float
    """Of the periodic cube; infinite if there is none."""
    masses: np.ndarray
    mobilities: np.ndarray
    """1/mass."""
    residue_starts: np.ndarray
    """The first bead of each residue, and then the number of beads."""
    bonds: np.ndarray
    """(bonds, 2)."""
    bond_lengths: np.ndarray
    tolerance: float
    """The share of its length by which a bond may be longer or shorter."""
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
    """For each bead; 0 turns the thermostat off."""
    step: float
    period: int
    """In steps."""


CLOCK = np.dtype({"names": ["epoch", "now", "next_ghost"], "formats": ["f8"] * 3, "itemsize": 128})
"""`epoch` is when the links were last made, and the others count from there. Padding keeps threads apart."""


class Walkers(NamedTuple):
    """All that a walker's future depends on. The first axis is the walker."""

    depths: np.ndarray
    """ε/kT."""
    origins: np.ndarray
    """A bead is at origin + velocity × now, so an event touches only its own beads."""
    velocities: np.ndarray
    anchors: np.ndarray
    """Where the beads were at the epoch."""
    starts: np.ndarray
    """Where they were when the period began."""
    partners: np.ndarray
    islands: np.ndarray
    """For each chain, the first of its island, whose clock and generator the island uses."""
    clocks: np.ndarray
    generators: np.ndarray
    counts: np.ndarray
    failed: np.ndarray


_BEAD = np.dtype(
    [(name, "f8") for name in "xyzuvw"]
    + [(name, "u4") for name in ("other", "link")]
    + [(name, "u2") for name in ("slot", "bonds", "links", "local")]
)
_CANDIDATE = np.dtype([("a", "u4"), ("b", "u4"), ("unmet", "i8")])
_PAIR = np.dtype([("a", "u4"), ("b", "u4"), ("reach", "f8"), ("core", "f8"), ("well", "f8")])
_NODE = np.dtype([("due", "i8"), ("bead", "i8")])


class Lists(NamedTuple):
    """A thread's room for one island. All of it follows from a walker's state, and none of it is kept."""

    members: np.ndarray
    """The island's chains. This and the next three are cut to its size."""
    beads: np.ndarray
    """A cache line each. A bead is number `local` of its chain, and waits for the `link` in its `slot` to `other`.

    Its first links are its `bonds`, then comes its tether. After the beads come their anchors, which stand still.
    """
    paired_at: np.ndarray
    """Where the beads were when `pairs` was made."""
    tree: np.ndarray
    """A tournament among the beads for the next event."""
    places: np.ndarray
    """Of chains among the members."""
    partners: np.ndarray
    rows: np.ndarray
    """The beads' links, of shape (blocks, beads, 4, BLOCK)."""
    due: np.ndarray
    """The time of each link. The first is for the unused places of blocks."""
    candidates: np.ndarray
    """Each N and C that are near enough to bond, with how many of their five distances forbid it."""
    pairs: np.ndarray
    """All that may soon need a link; `reach` is the squared distance under which they do."""
    near: np.ndarray
    """The pairs that are within reach."""
    residue_spheres: np.ndarray
    chain_spheres: np.ndarray
    words: np.ndarray
    normals: np.ndarray


def _aligned(shape: tuple[int, ...], dtype: Any) -> np.ndarray:
    lines = lanes.zeros((math.prod(shape) * np.dtype(dtype).itemsize // 64 + 1,), np.uint32)
    return np.frombuffer(lines, dtype, math.prod(shape)).reshape(shape)


def create_lists(system: System) -> Lists:
    beads = system.chains * len(system.masses)
    return Lists(
        members=np.zeros(system.chains, int),
        beads=_aligned((2 * beads,), _BEAD),
        paired_at=np.zeros((beads, 3)),
        tree=_aligned((2 * beads,), _NODE),
        places=np.zeros(system.chains, int),
        partners=np.zeros(beads, int),
        rows=_aligned((_MOST_BLOCKS, beads, 4, BLOCK), np.int32),
        due=np.zeros(1 + _MOST_BLOCKS * BLOCK * beads),
        candidates=np.zeros(_PAIRS_PER_BEAD * beads, _CANDIDATE),
        pairs=np.zeros(_PAIRS_PER_BEAD * beads, _PAIR),
        near=np.zeros(_PAIRS_PER_BEAD * beads, np.uint32),
        residue_spheres=np.zeros((system.chains * (len(system.residue_starts) - 1), 4)),
        chain_spheres=np.zeros((system.chains, 4)),
        words=lanes.zeros((1,), np.uint32),
        normals=lanes.zeros((2,)),
    )
