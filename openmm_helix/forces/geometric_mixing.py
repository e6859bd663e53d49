"""OPLS's mixing rule, σ_ij = √(σ_i σ_j), at the speed of OpenMM's own NonbondedForce.

That force mixes arithmetically. Where most Lennard-Jones sites have one size σ_w, as in water, each
particle is given σ' = 2√(σ σ_w) − σ_w, whose arithmetic mean with σ_w is the geometric mean of the true
sizes. Only pairs among the other particles then need a correction, the geometric form less the
arithmetic one of σ'.
"""

import copy
import math
from collections import Counter

import openmm

from ..errors import InputError
from ..units import plain

CORRECTION = "GeometricMixingCorrection"
# With the differences as factors, the integrand of the long-range correction stays smooth for two equal
# sizes. As a difference of two energies it would be rounding noise, on which OpenMM aborts.
_DIFFERENCE = (
    "4*root_epsilon1*root_epsilon2*(geometric - arithmetic)*((geometric + arithmetic)*inverse - 1)*inverse;"
    "inverse = 1/r^6; geometric = cube1*cube2; arithmetic = (half1 + half2)^6"
)


def native_force(system: openmm.System) -> openmm.NonbondedForce:
    found = [force for force in system.getForces() if isinstance(force, openmm.NonbondedForce)]
    if len(found) != 1:
        raise InputError(f"This needs a System with one NonbondedForce, and this one has {len(found)}.")
    found[0].owner = system  # or Python may free the System, and with it the force
    return found[0]


def particles_of(native: openmm.NonbondedForce) -> list[tuple[float, ...]]:
    """Charge, σ and ε."""
    return [tuple(map(plain, native.getParticleParameters(i))) for i in range(native.getNumParticles())]


def pair_force(expression: str, native: openmm.NonbondedForce) -> openmm.CustomNonbondedForce:
    """With the cut-off and the exclusions of `native`, and as yet no particles."""
    force = openmm.CustomNonbondedForce(expression)
    force.setNonbondedMethod(min(native.getNonbondedMethod(), force.CutoffPeriodic))
    force.setCutoffDistance(native.getCutoffDistance())
    for index in range(native.getNumExceptions()):
        force.addExclusion(*native.getExceptionParameters(index)[:2])
    return force


def use_geometric_mixing(system: openmm.System, scale14: float) -> None:
    """Change a System whose NonbondedForce holds the true σ. oplsaa.xml calls this on every System that it builds."""
    native = native_force(system)
    if native.getNonbondedMethod() == native.LJPME:
        raise InputError("LJPME would not be exact with the geometric mixing of OPLS-AA. Use nonbondedMethod=PME.")
    particles = particles_of(native)
    for index in range(native.getNumExceptions()):
        i, j, charges, _, epsilon = native.getExceptionParameters(index)
        if plain(epsilon):
            sigma, depth = (math.sqrt(particles[i][k] * particles[j][k]) for k in (1, 2))
            native.setExceptionParameters(index, i, j, charges, sigma, scale14 * depth)

    sizes = Counter(sigma for _, sigma, epsilon in particles if epsilon)
    if len(sizes) < 2:
        return
    common, count = sizes.most_common(1)[0]
    # Without a solvent the true sizes stay, and Modeller reads them as radii. Nor may a σ' be negative.
    shifted = 2 * count > sizes.total() and 4 * min(sizes) > common
    correction = pair_force(_DIFFERENCE, native)
    correction.setName(CORRECTION)
    for name in ("cube", "half", "root_epsilon"):
        correction.addPerParticleParameter(name)
    others = []
    for index, (charge, sigma, epsilon) in enumerate(particles):
        stand_in = sigma
        if epsilon and not (shifted and sigma == common):
            others.append(index)
            stand_in = 2 * math.sqrt(sigma * common) - common if shifted else sigma
            native.setParticleParameters(index, charge, stand_in, epsilon)
        correction.addParticle([sigma**3, stand_in / 2, math.sqrt(epsilon)])
    if shifted:
        correction.addInteractionGroup(others, others)
    correction.setUseSwitchingFunction(native.getUseSwitchingFunction())
    correction.setSwitchingDistance(native.getSwitchingDistance())
    correction.setUseLongRangeCorrection(native.getUseDispersionCorrection())
    system.addForce(correction)


def with_true_sizes(system: openmm.System) -> tuple[openmm.System, bool]:
    """A copy with the true σ and no correction, for programs that mix by rule; and whether that rule is geometric."""
    system = copy.deepcopy(system)
    for number, force in enumerate(system.getForces()):
        if force.getName() == CORRECTION:
            native = native_force(system)
            for index, (charge, _, epsilon) in enumerate(particles_of(native)):
                native.setParticleParameters(index, charge, force.getParticleParameters(index)[0] ** (1 / 3), epsilon)
            system.removeForce(number)
            return system, True
    return system, False
