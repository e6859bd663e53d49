"""Splitting a System's forces by the range over which they act, for multiple time steps (Zhou 2004, eqs 25-33)."""

import copy
from typing import Any

import openmm
from numpy.polynomial import Polynomial

from ..errors import InputError
from ..units import plain
from .geometric_mixing import native_force, pair_force, particles_of

COULOMB = 138.93545764438198  # kJ nm / mol e², as in OpenMM
NEAR, SWITCH = 0.7, 0.1  # nm: where the near range ends, and the width of each switch
NATIVE_NEAR, _NATIVE_SWITCH = 0.6, 0.15  # the same, for three levels
LESS_NEAR = "LessNear"
_PAIR_FORCES = (openmm.NonbondedForce, openmm.CustomNonbondedForce)


def _within(name: str, end: float) -> str:
    """Defines `name`: the plain Coulomb and Lennard-Jones energy of a pair, switched off just before `end`.

    Coulomb's force is switched, not its energy, whose slope across the switch would be ten times the
    force itself. The switch S is a cubic in u = 1/r, so the energy ∫ S du is a polynomial.
    """
    inner, outer = 1 / (end - SWITCH), 1 / end
    *_, third, fourth = (Polynomial([0, 0, 3, -2]).integ() * (inner - outer)).coef.tolist()
    t = f"t_{name}"
    return (
        f"{name} = coulomb*({t}^3*({third!r} + {fourth!r}*{t}) + max(0, u - {inner!r})) + {t}^2*(3 - 2*{t})*lj;"
        f"{t} = min(1, max(0, (u - {outer!r})*{1 / (inner - outer)!r}));"
    )


def _range_force(name: str, energy: str, end: float, native: openmm.NonbondedForce) -> openmm.CustomNonbondedForce:
    ranges = {"near": NEAR, "all": plain(native.getCutoffDistance())}
    force = pair_force(
        f"{energy};{''.join(_within(key, value) for key, value in ranges.items() if key in energy)}"
        "lj = depth1*depth2*sixth*(sixth - 1); sixth = ((half1 + half2)*u)^6; coulomb = q1*q2; u = 1/r",
        native,
    )
    force.setName(name)
    force.setCutoffDistance(end)
    for parameter in ("q", "half", "depth"):
        force.addPerParticleParameter(parameter)
    for charge, sigma, epsilon in particles_of(native):
        force.addParticle([charge * COULOMB**0.5, sigma / 2, 2 * epsilon**0.5])
    return force


def _take_exceptions(native: openmm.NonbondedForce) -> openmm.CustomBondForce:
    """The 1-4 pairs, which are too fast to stay where they are."""
    pairs = openmm.CustomBondForce("coulomb/r + 4*epsilon*sixth*(sixth - 1); sixth = (sigma/r)^6")
    pairs.setName("Pairs14")
    pairs.setUsesPeriodicBoundaryConditions(native.getExceptionsUsePeriodicBoundaryConditions())
    for parameter in ("coulomb", "sigma", "epsilon"):
        pairs.addPerBondParameter(parameter)
    for index in range(native.getNumExceptions()):
        i, j, *values = native.getExceptionParameters(index)
        charges, sigma, epsilon = map(plain, values)
        if charges or epsilon:
            pairs.addBond(i, j, [COULOMB * charges, sigma, epsilon])
            native.setExceptionParameters(index, i, j, 0, sigma, 0)
    return pairs


def _short_copy(force: Any, end: float) -> Any:
    """Of a pair force, with a nearer cut-off. The reaction field of a conductor takes Coulomb's force to zero there."""
    short = copy.deepcopy(force)
    short.setNonbondedMethod(short.CutoffPeriodic)
    short.setCutoffDistance(end)
    short.setUseSwitchingFunction(True)
    short.setSwitchingDistance(end - _NATIVE_SWITCH)
    if isinstance(short, openmm.NonbondedForce):
        short.setReactionFieldDielectric(1e10)
        short.setUseDispersionCorrection(False)
        short.setReciprocalSpaceForceGroup(-1)
    else:
        short.setUseLongRangeCorrection(False)
    return short


def _split_natively(system: openmm.System, native: openmm.NonbondedForce) -> None:
    """The short copies are in a CustomCVForce, so that they have a neighbour list of their own, and can be negated."""
    end = min(NATIVE_NEAR, plain(native.getCutoffDistance()))
    whole = [force for force in system.getForces() if isinstance(force, _PAIR_FORCES)]
    for group, name, sign in ((1, "Near", ""), (2, LESS_NEAR, "-")):
        near = openmm.CustomCVForce(f"{sign}({' + '.join(f'near{k}' for k in range(len(whole)))})")
        for k, force in enumerate(whole):
            near.addCollectiveVariable(f"near{k}", _short_copy(force, end))
        near.setName(name)
        near.setForceGroup(group)
        system.addForce(near)
    for force in whole:
        force.setForceGroup(2)


def _is_sparse(force: Any) -> bool:
    return isinstance(force, openmm.CustomNonbondedForce) and force.getNumInteractionGroups() > 0


def split_by_range(system: openmm.System, levels: int = 4) -> openmm.System:
    """A copy of a System with PME, with the same energy, in force groups from the fastest (0) to the slowest.

    With 2 levels, group 1 is reciprocal space. With 3, which is the fastest, they are:

    0. bonds, angles and torsions;
    1. near: 1-4 pairs, and the pair forces under a reaction field, which takes them to zero at 6 Å;
    2. far: the whole pair forces, less the near ones.

    With 4 they are those of P3ME/RESPA:

    0. bonds, angles and torsions;
    1. near: 1-4 pairs, and plain Coulomb and Lennard-Jones forces, switched off from 6 to 7 Å;
    2. medium: the same forces from there, switched off over the last 1 Å before the cut-off;
    3. far: all that is left of the Ewald sum. That is reciprocal space less the erf(αr)/r which it holds
       of every close pair (eq. 28), so nothing in it varies quickly.

    There other pair forces, such as the correction for geometric mixing, count as near.

    >>> from openmm import app
    >>> forcefield, box = app.ForceField("oplsaa.xml", "oplsaa/spc.xml"), app.Modeller(app.Topology(), [])
    >>> box.addSolvent(forcefield, boxSize=openmm.Vec3(2.2, 2.2, 2.2))
    >>> split = split_by_range(forcefield.createSystem(box.topology, nonbondedMethod=app.PME))
    >>> max(force.getForceGroup() for force in split.getForces())
    3
    """
    system = copy.deepcopy(system)
    native = native_force(system)
    if native.getNonbondedMethod() not in (native.PME, native.Ewald):
        raise InputError("Forces are split by range only in a periodic System with nonbondedMethod=PME.")
    if levels not in (2, 3, 4):
        raise InputError(f"Forces are split into 2, 3 or 4 levels, not {levels}.")
    for force in system.getForces():
        force.setForceGroup(int(levels > 2 and isinstance(force, _PAIR_FORCES)))
    native.setReciprocalSpaceForceGroup(levels - 1)
    if levels == 3:
        _split_natively(system, native)
    if levels < 4:
        return system
    cutoff = plain(native.getCutoffDistance())
    if cutoff < NEAR + SWITCH - 1e-9:
        raise InputError(f"Four levels need a cut-off of {NEAR + SWITCH:g} nm or more, not {cutoff:g} nm.")
    native.setForceGroup(3)
    near = _range_force("Near", "near", NEAR, native)
    for force in system.getForces():  # on a GPU a group has one cut-off, and the near force is zero beyond its own
        if force.getForceGroup() == 1 and not _is_sparse(force):
            near.setCutoffDistance(max(NEAR, plain(force.getCutoffDistance())))
    for group, force in (
        (1, _take_exceptions(native)),
        (1, near),
        (2, _range_force("Medium", "all - near", cutoff, native)),
        (3, _range_force("LessNearAndMedium", "-all", cutoff, native)),
    ):
        force.setForceGroup(group)
        system.addForce(force)
    return system
