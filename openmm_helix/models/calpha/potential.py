"""Energy and forces of 16 chains at once, in reduced units. The equations are in forces/.

Every term but the pairs depends on bond vectors alone, so its gradient is gathered on those and
spread to the beads once, at the end.
"""

import math
from typing import NamedTuple

import numpy as np

from ...forces._chain import PARAMETERS
from ...forces.pair import pair_signs
from ...simd import lanes
from ...simd.jit import inline
from ...simd.lane_math import acos, add3, cross, dot, exp, load3, store3
from ...simd.lanes import Floats, Vectors, load, splat, sqrt, store, vector, where, xyz

NO_HYDROGEN_BONDS, VIRTUAL_ATOMS, DIPOLAR = range(3)


class Potential(NamedTuple):
    bond_stiffness: float
    angle_stiffness: float
    rest_angle: float
    dihedral: tuple[float, ...]  # coefficients of 1, cos φ, sin φ and cos 3φ
    hydrogen_bonds: int
    bond_strength: float
    directionality: float
    dipolar_range: float
    pair_strength: float
    pair_signs: np.ndarray  # (beads, beads)


def create_potential(beads: str, dihedral: str, repulsion: str, hydrogen_bonds: int) -> Potential:
    torsion, bond = PARAMETERS["dihedral"][dihedral], PARAMETERS["hydrogen_bond"]
    a, b, c, phase = torsion["a"], torsion["b"], torsion["c"], math.radians(torsion["phase_degrees"])
    return Potential(
        bond_stiffness=PARAMETERS["bond"]["stiffness"],
        angle_stiffness=PARAMETERS["angle"]["stiffness"],
        rest_angle=PARAMETERS["angle"]["rest_radians"],
        dihedral=(a + b + c, c * math.cos(phase) - a, -c * math.sin(phase), b),
        hydrogen_bonds=hydrogen_bonds,
        bond_strength=bond["strength"],
        directionality=bond["directionality"],
        dipolar_range=bond["dipolar_range"],
        pair_strength=4.0,
        pair_signs=pair_signs(beads, repulsion).astype(np.float32),
    )


class Scratch(NamedTuple):
    """Entry i belongs to bead i, to the bond from it to the next, or to the bend after that bond."""

    force: np.ndarray
    bond: np.ndarray
    tangent: np.ndarray
    inverse_length: np.ndarray
    gradient: np.ndarray  # ∂V/∂bond
    normal: np.ndarray  # unit normal of the bend's plane
    bend_cosine: np.ndarray  # tangent(i) · tangent(i+1) = −cos θ
    inverse_sine: np.ndarray
    axis: np.ndarray  # unit vector from CO(i) to NH(i+4)
    inverse_distance: np.ndarray
    cosines: np.ndarray  # of the axis with the bonds that carry CO and NH
    slopes: np.ndarray  # ∂V by those cosines and by ln(distance)
    noise: np.ndarray


def create_scratch(beads: int) -> Scratch:
    shapes = dict.fromkeys(("inverse_length", "bend_cosine", "inverse_sine", "inverse_distance"), (beads,))
    shapes["noise"] = (3 * beads + beads % 2,)  # normal numbers come in pairs
    return Scratch(*(lanes.zeros(shapes.get(name, (beads, 3))) for name in Scratch._fields))


@inline
def _bonds(positions: np.ndarray, potential: Potential, work: Scratch) -> Floats:
    energy = splat(0.0)
    for i in range(len(positions) - 1):
        bond = load3(positions, i + 1) - load3(positions, i)
        length = sqrt(dot(bond, bond))
        inverse_length = 1.0 / length
        tangent = bond * inverse_length
        tension = potential.bond_stiffness * (length - 1.0)
        energy += 0.5 * tension * (length - 1.0)
        store3(work.bond, i, bond)
        store3(work.tangent, i, tangent)
        store(work.inverse_length, i, inverse_length)
        store3(work.gradient, i, tangent * tension)
    return energy


@inline
def _angles(beads: int, potential: Potential, work: Scratch) -> Floats:
    energy = splat(0.0)
    for i in range(beads - 2):
        first, second = load3(work.tangent, i), load3(work.tangent, i + 1)
        cosine = dot(first, second)
        cosine = where(cosine > 1.0, 1.0, cosine)  # rounding, in a straight bend
        normal = cross(first, second)
        inverse_sine = 1.0 / sqrt(dot(normal, normal) + 1e-12)
        strain = (math.pi - potential.rest_angle) - acos(cosine)
        torque = potential.angle_stiffness * strain
        energy += 0.5 * torque * strain
        slope = torque * inverse_sine  # ∂V/∂cosine
        add3(work.gradient, i, (second - first * cosine) * (slope * load(work.inverse_length, i)))
        add3(work.gradient, i + 1, (first - second * cosine) * (slope * load(work.inverse_length, i + 1)))
        store3(work.normal, i, normal * inverse_sine)
        store(work.bend_cosine, i, cosine)
        store(work.inverse_sine, i, inverse_sine)
    return energy


@inline
def dihedral_cos_sin(work: Scratch, i: int) -> tuple[Floats, Floats]:
    far = load3(work.normal, i + 1)
    return dot(load3(work.normal, i), far), dot(load3(work.tangent, i), far) * load(work.inverse_sine, i)


@inline
def _dihedrals(beads: int, potential: Potential, work: Scratch) -> Floats:
    constant, of_cos, of_sin, of_cos3 = potential.dihedral
    energy = splat(0.0)
    for i in range(beads - 3):
        cos, sin = dihedral_cos_sin(work, i)
        four_cos2 = 4.0 * cos * cos
        energy += constant + of_sin * sin + cos * (of_cos + of_cos3 * (four_cos2 - 3.0))
        slope = of_sin * cos - sin * (of_cos + 3.0 * of_cos3 * (four_cos2 - 1.0))  # dV/dφ
        near = load3(work.normal, i) * (slope * load(work.inverse_sine, i))
        far = load3(work.normal, i + 1) * (slope * load(work.inverse_sine, i + 1))
        middle = near * load(work.bend_cosine, i) + far * load(work.bend_cosine, i + 1)
        add3(work.gradient, i, near * load(work.inverse_length, i))
        add3(work.gradient, i + 1, middle * (0.0 - load(work.inverse_length, i + 1)))
        add3(work.gradient, i + 2, far * load(work.inverse_length, i + 2))
    return energy


@inline
def _virtual_atom_bond(cos_co: Floats, cos_nh: Floats, potential: Potential) -> tuple[Floats, ...]:
    """V and its derivatives by the two cosines."""
    energy = -potential.bond_strength * exp(-potential.directionality * (cos_co * cos_co + cos_nh * cos_nh))
    slope = -2.0 * potential.directionality * energy
    return energy, slope * cos_co, slope * cos_nh


@inline
def _dipolar_bond(
    cos_co: Floats, cos_nh: Floats, twist: Floats, inverse_distance: Floats, potential: Potential
) -> tuple[Floats, ...]:
    """V and its derivatives by the two cosines, by the cosine between the bonds and by ln(distance)."""
    sin2_co, sin2_nh = 1.0 - cos_co * cos_co, 1.0 - cos_nh * cos_nh
    reduced = 1.0 / (inverse_distance * potential.dipolar_range)
    damping = 1.0 / (1.0 + reduced * reduced * reduced)
    radial = potential.bond_strength * damping
    energy = radial * (sin2_co + sin2_nh - 1.0 + cos_co * cos_nh * twist - 3.0 * sin2_co * sin2_nh)
    by_co = radial * (cos_co * (6.0 * sin2_nh - 2.0) + cos_nh * twist)
    by_nh = radial * (cos_nh * (6.0 * sin2_co - 2.0) + cos_co * twist)
    return energy, by_co, by_nh, radial * cos_co * cos_nh, 3.0 * energy * (damping - 1.0)


@inline
def bond_span(work: Scratch, i: int) -> Vectors:
    """From CO(i) to NH(i+4)."""
    outer = load3(work.bond, i) + load3(work.bond, i + 3)
    return outer * (2 / 3) + load3(work.bond, i + 1) + load3(work.bond, i + 2)


@inline
def _hydrogen_bonds(beads: int, potential: Potential, work: Scratch) -> Floats:
    # Three short loops run faster than one long one: the processor can overlap their iterations.
    for i in range(beads - 4):
        span = bond_span(work, i)
        inverse_distance = 1.0 / sqrt(dot(span, span))
        store3(work.axis, i, span * inverse_distance)
        store(work.inverse_distance, i, inverse_distance)
    total = splat(0.0)
    for i in range(beads - 4):
        axis, co, nh = load3(work.axis, i), load3(work.tangent, i), load3(work.tangent, i + 3)
        cos_co, cos_nh = dot(axis, co), dot(axis, nh)
        if potential.hydrogen_bonds == VIRTUAL_ATOMS:
            energy, by_co, by_nh = _virtual_atom_bond(cos_co, cos_nh, potential)
            stretch = splat(0.0)
        else:
            twist, inverse_distance = dot(co, nh), load(work.inverse_distance, i)
            energy, by_co, by_nh, by_twist, stretch = _dipolar_bond(cos_co, cos_nh, twist, inverse_distance, potential)
            add3(work.gradient, i, (nh - co * twist) * (by_twist * load(work.inverse_length, i)))
            add3(work.gradient, i + 3, (co - nh * twist) * (by_twist * load(work.inverse_length, i + 3)))
        total += energy
        store3(work.cosines, i, vector(cos_co, cos_nh, 0.0))
        store3(work.slopes, i, vector(by_co, by_nh, stretch))
    for i in range(beads - 4):
        axis, co, nh = load3(work.axis, i), load3(work.tangent, i), load3(work.tangent, i + 3)
        cos_co, cos_nh, _ = xyz(load3(work.cosines, i))
        by_co, by_nh, stretch = xyz(load3(work.slopes, i))
        on_span = co * by_co + nh * by_nh + axis * (stretch - by_co * cos_co - by_nh * cos_nh)
        on_span *= load(work.inverse_distance, i)
        on_co = (axis - co * cos_co) * (by_co * load(work.inverse_length, i))
        on_nh = (axis - nh * cos_nh) * (by_nh * load(work.inverse_length, i + 3))
        add3(work.gradient, i, on_span * (2 / 3) + on_co)
        add3(work.gradient, i + 1, on_span)
        add3(work.gradient, i + 2, on_span)
        add3(work.gradient, i + 3, on_span * (2 / 3) + on_nh)
    return total


@inline
def _spread_to_beads(beads: int, work: Scratch) -> None:
    behind = vector(0.0, 0.0, 0.0)
    for i in range(beads - 1):
        ahead = load3(work.gradient, i)
        store3(work.force, i, ahead - behind)
        behind = ahead
    store3(work.force, beads - 1, behind * -1.0)


@inline
def _pairs(positions: np.ndarray, potential: Potential, work: Scratch) -> Floats:
    energy = splat(0.0)
    strength = splat(potential.pair_strength)
    six_strength = 6.0 * strength
    for i in range(len(positions) - 3):
        here, force = load3(positions, i), load3(work.force, i)
        signs = potential.pair_signs[i]
        row = splat(0.0)  # summed apart, or a long chain would lose its many small terms to rounding
        for j in range(i + 3, len(positions)):
            offset = load3(positions, j) - here
            inverse2 = 1.0 / dot(offset, offset)
            inverse6 = (inverse2 * inverse2) * inverse2
            sign = signs[np.uint64(j)]  # unsigned: no test for a negative index
            row += inverse6 * (inverse6 + sign)
            push = (inverse2 * inverse2) * (inverse2 * inverse2) * (12.0 * strength * inverse6 + six_strength * sign)
            add3(work.force, j, offset * push)
            force += offset * (0.0 - push)
        store3(work.force, i, force)
        energy += strength * row
    return energy


@inline
def evaluate(positions: np.ndarray, potential: Potential, work: Scratch) -> Floats:
    """The energy at `positions`, of shape (beads, 3, 16). Leaves the forces in `work.force`."""
    beads = len(positions)
    energy = _bonds(positions, potential, work)
    energy += _angles(beads, potential, work)
    energy += _dihedrals(beads, potential, work)
    if potential.hydrogen_bonds != NO_HYDROGEN_BONDS:
        energy += _hydrogen_bonds(beads, potential, work)
    _spread_to_beads(beads, work)
    return energy + _pairs(positions, potential, work)
