"""OPLS's mixing rule, σ_ij = √(σ_i σ_j), at the speed of OpenMM's own NonbondedForce.

That force mixes arithmetically. Where most Lennard-Jones sites have one size σ_w, as in water, each
particle is given σ' = 2√(σ σ_w) − σ_w, whose arithmetic mean with σ_w is the geometric mean of the true
sizes. Only pairs among the other particles then need a correction, the geometric form less the
arithmetic one of σ'.
"""

import copy
import math
import operator
from collections import Counter
from collections.abc import Iterable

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


def _cut_off_like(force: openmm.CustomNonbondedForce, native: openmm.NonbondedForce) -> None:
    force.setUseSwitchingFunction(native.getUseSwitchingFunction())
    force.setSwitchingDistance(native.getSwitchingDistance())
    force.setUseLongRangeCorrection(native.getUseDispersionCorrection())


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
    _cut_off_like(correction, native)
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


def for_alchemy(system: openmm.System, decoupled: Iterable[int] = ()) -> openmm.System:
    """A copy of an OPLS-AA System with all Lennard-Jones terms but the 1-4 ones in one force, named `LennardJones`.

    As `oplsaa.xml` builds it, a System splits them between two forces, and one that is changed without the other can
    have a bottomless well. Here each particle has the true `sigma` and `epsilon`, and ε in the NonbondedForce is 0.
    In water this form takes about twice as long.

    Between the `decoupled` atoms and the others, the global parameter `lambda_sterics`, 1 at first, acts through a
    soft core (Beutler et al. 1994): U = 4λε x(x − 1), with 1/x = (1 − λ)/2 + (r/σ)⁶. Turn off their charges first.

    >>> from openmm_helix import ExplicitModel
    >>> system = for_alchemy(ExplicitModel("Ac-A-NMe", water="none").create_system(), decoupled=range(6))
    >>> system.getForces()[-1].getName()
    'LennardJones'
    """
    system, geometric = with_true_sizes(system)
    native, chosen = native_force(system), {operator.index(getattr(atom, "index", atom)) for atom in decoupled}
    if not geometric:
        raise InputError(f"This System has no {CORRECTION}, so its NonbondedForce is safe to change as it is.")
    if not chosen <= set(range(native.getNumParticles())):
        raise InputError(f"Give the decoupled atoms by indices from 0 to {native.getNumParticles() - 1}.")
    force = pair_force(
        "4*coupling*sqrt(epsilon1*epsilon2)*x*(x - 1); x = 1/((1 - coupling)/2 + r^6/(sigma1*sigma2)^3);"
        "coupling = 1 - (1 - lambda_sterics)*abs(decoupled1 - decoupled2)",
        native,
    )
    force.setName("LennardJones")
    force.addGlobalParameter("lambda_sterics", 1.0)
    for name in ("sigma", "epsilon", "decoupled"):
        force.addPerParticleParameter(name)
    for index, (charge, sigma, epsilon) in enumerate(particles_of(native)):
        force.addParticle([sigma or 0.1, epsilon, index in chosen])
        native.setParticleParameters(index, charge, sigma, 0)
    _cut_off_like(force, native)
    system.addForce(force)
    return system
