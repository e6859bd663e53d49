"""Energy, χ, H, Rg and hydrogen bonds of 16 chains at once (Klimov et al. 1998, eqs 18-20)."""

import math
from typing import NamedTuple

import numpy as np

from ...engine.protocol import Arrays
from ...forces._chain import PARAMETERS
from ...peptide.geometry import chain_torsions
from ...simd import lanes
from ...simd.jit import inline, kernel
from ...simd.lane_math import dot, load3
from ...simd.lanes import Floats, absolute, load, splat, sqrt, store, vector, where
from .conformations import distances
from .potential import Potential, Scratch, bond_span, create_scratch, dihedral_cos_sin, evaluate

_NUMBERS = ("energy", "overlap", "helicity", "radius_of_gyration", "helical_hydrogen_bonds")
_FIRST_FLAG = len(_NUMBERS)
# Such a bond holds 450 ε_h, which only an unstable step can give it.
_BROKEN_BOND = 4.0


class Native(NamedTuple):
    """The helical minimum, and how far from it a chain may be and still count as native."""

    distances: np.ndarray
    dihedral_cos: np.ndarray
    dihedral_sin: np.ndarray
    spans: np.ndarray  # from CO to NH
    distance_tolerance: float
    least_dihedral_cos: float
    span_tolerance: float


def create_native(positions: np.ndarray) -> Native:
    bonds = np.diff(positions, axis=0)
    spans = (positions[3:-1] + bonds[3:] * 2 / 3) - (positions[:-4] + bonds[:-3] / 3)
    dihedrals, tolerances = chain_torsions(positions), PARAMETERS["tolerances"]
    return Native(
        distances=distances(positions),
        dihedral_cos=np.cos(dihedrals),
        dihedral_sin=np.sin(dihedrals),
        spans=np.linalg.norm(spans, axis=1),
        distance_tolerance=tolerances["overlap"],
        least_dihedral_cos=math.cos(math.radians(tolerances["dihedral_degrees"])),
        span_tolerance=tolerances["hydrogen_bond"],
    )


@inline
def _overlap(positions: np.ndarray, native: Native) -> Floats:
    beads = len(positions)
    misplaced = splat(0.0)
    for i in range(beads - 3):
        for j in range(i + 3, beads):
            offset = load3(positions, j) - load3(positions, i)
            deviation = absolute(sqrt(dot(offset, offset)) - native.distances[i, j])
            misplaced += where(deviation <= native.distance_tolerance, 0.0, 1.0)
    return misplaced / ((beads - 2) * (beads - 3) // 2)


@inline
def _radius_of_gyration(positions: np.ndarray) -> Floats:
    total, squares = vector(0.0, 0.0, 0.0), splat(0.0)
    for i in range(len(positions)):
        offset = load3(positions, i) - load3(positions, 0)
        total += offset
        squares += dot(offset, offset)
    return sqrt((squares - dot(total, total) / len(positions)) / len(positions))


@inline
def _flag_dihedrals(native: Native, work: Scratch, flags: np.ndarray) -> Floats:
    count = splat(0.0)
    for i in range(len(native.dihedral_cos)):
        cos, sin = dihedral_cos_sin(work, i)
        cos_of_difference = cos * native.dihedral_cos[i] + sin * native.dihedral_sin[i]
        store(flags, i, where(cos_of_difference >= native.least_dihedral_cos, 1.0, 0.0))
        count += load(flags, i)
    return count


@inline
def _flag_hydrogen_bonds(native: Native, work: Scratch, flags: np.ndarray) -> Floats:
    count = splat(0.0)
    for i in range(len(native.spans)):
        span = bond_span(work, i)
        deviation = absolute(sqrt(dot(span, span)) - native.spans[i])
        store(flags, i, where(deviation <= native.span_tolerance, 1.0, 0.0))
        count += load(flags, i)
    return count


@kernel
def _measure(blocks: np.ndarray, potential: Potential, native: Native, work: Scratch, out: np.ndarray) -> None:
    for block in range(len(blocks)):
        positions, rows = blocks[block], out[block]
        dihedrals = len(positions) - 3
        energy = evaluate(positions, potential, work)
        for i in range(len(positions) - 1):
            energy = where(load(work.inverse_length, i) > 1 / _BROKEN_BOND, energy, np.nan)
        store(rows, 0, energy)
        store(rows, 1, _overlap(positions, native))
        store(rows, 2, _flag_dihedrals(native, work, rows[_FIRST_FLAG:]) / dihedrals)
        store(rows, 3, _radius_of_gyration(positions))
        store(rows, 4, _flag_hydrogen_bonds(native, work, rows[_FIRST_FLAG + dihedrals :]))


class Observer:
    """Measures chains against the helical minimum `native`. Positions are in units of a."""

    def __init__(self, potential: Potential, native: np.ndarray) -> None:
        self._potential, self.native = potential, create_native(native)
        self._beads = len(native)
        self._work = create_scratch(self._beads)

    def measure_packed(self, blocks: np.ndarray, chains: int) -> Arrays:
        first_bond = _FIRST_FLAG + self._beads - 3
        out = np.empty((len(blocks), first_bond + self._beads - 4, lanes.LANES), np.float32)
        _measure(blocks, self._potential, self.native, self._work, out)
        rows = lanes.unpack(out, chains)
        return {
            **dict(zip(_NUMBERS, rows.T, strict=False)),
            "helicity_by_residue": rows[:, _FIRST_FLAG:first_bond] > 0,
            "hydrogen_bonds": rows[:, first_bond:] > 0,
        }

    def measure(self, positions: np.ndarray) -> Arrays:
        with np.errstate(invalid="ignore", over="ignore"):  # a chain may have blown up
            blocks = lanes.pack(positions - positions[:, :1])
        return self.measure_packed(blocks, len(positions))
