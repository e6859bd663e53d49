"""Many copies of a System in one, none of which feels another."""

import copy

import openmm

# One Context's worth. It bounds the memory, and is plenty to fill a GPU.
MOST_TERMS = 1_000_000

# Forces that are lists of terms: what they call a term, and how many particle indices lead its
# parameters (0 where they come as one list).
_LISTED = {
    openmm.CustomExternalForce: ("Particle", 1),
    openmm.CustomBondForce: ("Bond", 2),
    openmm.HarmonicBondForce: ("Bond", 2),
    openmm.CustomAngleForce: ("Angle", 3),
    openmm.HarmonicAngleForce: ("Angle", 3),
    openmm.CustomTorsionForce: ("Torsion", 4),
    openmm.PeriodicTorsionForce: ("Torsion", 4),
    openmm.RBTorsionForce: ("Torsion", 4),
    openmm.CustomCompoundBondForce: ("Bond", 0),
}


def _term_count(force: openmm.Force) -> int:
    return getattr(force, f"getNum{_LISTED[type(force)][0]}s")()


def copies_per_context(system: openmm.System, walkers: int) -> int:
    """The largest divisor of `walkers` that fits; 1 where a force would let the copies meet."""
    forces = system.getForces()
    has_sites = any(map(system.isVirtualSite, range(system.getNumParticles())))
    if has_sites or system.usesPeriodicBoundaryConditions() or any(type(f) not in _LISTED for f in forces):
        return 1
    most = MOST_TERMS // (system.getNumParticles() + sum(map(_term_count, forces)))
    return max((copies for copies in range(1, min(most, walkers) + 1) if walkers % copies == 0), default=1)


def replicate(system: openmm.System, copies: int) -> openmm.System:
    """A System in which copy c of particle i is particle c·n + i."""
    packed = copy.deepcopy(system)
    if copies == 1:
        return packed
    size = system.getNumParticles()
    masses = [system.getParticleMass(i) for i in range(size)]
    constraints = [system.getConstraintParameters(i) for i in range(system.getNumConstraints())]
    offsets = range(size, size * copies, size)
    for offset in offsets:
        for mass in masses:
            packed.addParticle(mass)
        for first, second, distance in constraints:
            packed.addConstraint(first + offset, second + offset, distance)
    for force in packed.getForces():
        noun, leading = _LISTED[type(force)]
        add, get = getattr(force, f"add{noun}"), getattr(force, f"get{noun}Parameters")
        terms = [get(index) for index in range(_term_count(force))]
        for offset in offsets:
            for term in terms:
                if leading:
                    add(*(particle + offset for particle in term[:leading]), *term[leading:])
                else:
                    add([particle + offset for particle in term[0]], term[1])
    return packed
