"""Replica exchange with solute scaling, REST2 (Wang, Friesner & Berne 2011)."""

import copy
import math
import operator
from collections.abc import Iterable
from typing import Any

import networkx as nx
import openmm

from ..errors import InputError, positive
from ..units import plain
from .geometric_mixing import CORRECTION, particles_of

# Both are zero in the physical System, which is what a new Context has.
ROOT, SCALE = "solute_root_scale_less_one", "solute_scale_less_one"
_HYDROGEN, _HEAVIEST_HYDROGEN = 1.008, 4.5  # Da
_NO_ENERGY = (openmm.CMMotionRemover, openmm.MonteCarloBarostat, openmm.AndersenThermostat)
_LEFT_BY_DESIGN = (openmm.HarmonicBondForce, openmm.HarmonicAngleForce, *_NO_ENERGY)
_TORSIONS = {
    openmm.PeriodicTorsionForce: ("k*(1 + cos(n*theta - phase))", ("n", "phase", "k")),
    openmm.RBTorsionForce: (
        "c0 + x*(c1 + x*(c2 + x*(c3 + x*(c4 + x*c5)))); x = -cos(theta)",
        ("c0", "c1", "c2", "c3", "c4", "c5"),
    ),
}


def set_scale(context: openmm.Context, scale: float) -> None:
    context.setParameter(ROOT, math.sqrt(scale) - 1)
    context.setParameter(SCALE, scale - 1)


def _times(factor: str, energy: str) -> str:
    """An expression may end in definitions."""
    first, semicolon, definitions = energy.partition(";")
    return f"({factor})*({first}){semicolon}{definitions}"


def _pair_factor(first: str, second: str) -> str:
    return f"(1 + {ROOT}*{first})*(1 + {ROOT}*{second})"


def _is_lennard_jones(force: Any) -> bool:
    """In the forms that OpenMM's loaders give to NBFIX, to other mixing rules and to their 1-4 pairs."""
    energy = force.getEnergyFunction()
    return force.getName() in (CORRECTION, "LennardJones") or "acoef(" in energy or ("^12" in energy and "^6" in energy)


def _number(value: Any) -> Any:
    return plain(value) if openmm.unit.is_quantity(value) else value


class SoluteTempering:
    """A copy of a System in which the `solute_atoms` can be made to feel the temperature T/λ, in a bath at T.

    U(λ) = λ U_solute + √λ U_solute-solvent + U_solvent.

    Charges are scaled by √λ; Lennard-Jones depths, torsions and CMAP terms by λ; and so is an implicit solvent where
    all atoms are solute. Bonds, angles, impropers and the torsions about amide bonds are not, so that no bond turns
    cis and no centre inverts. `unscaled` names any other force that was left as it is. Only λ = 1 is physical.

    >>> from openmm_helix import ExplicitModel
    >>> model = ExplicitModel("Ac-A-NMe", water="implicit")
    >>> tempering = SoluteTempering(model.create_system(), range(22))
    >>> context = openmm.Context(tempering.system, openmm.LangevinMiddleIntegrator(300, 1, 0.002))
    >>> tempering.set_scale(context, 0.6)
    >>> tempering.unscaled
    ()
    """

    def __init__(self, system: openmm.System, solute_atoms: Iterable[int]) -> None:
        if not isinstance(system, openmm.System):
            raise InputError(f"Give an openmm.System, not {type(system).__name__}.")
        count = system.getNumParticles()
        try:
            self._hot = {operator.index(getattr(atom, "index", atom)) for atom in solute_atoms}
        except TypeError:
            raise InputError("Give the solute as atoms, or as their indices.") from None
        if not self._hot or min(self._hot) < 0 or max(self._hot) >= count:
            raise InputError(f"Give at least one atom of the solute, by indices from 0 to {count - 1}.")
        self.system = copy.deepcopy(system)
        """For the Context. At λ = 1 it has the energy of the one that was given."""
        self._bonds, self._amides = _bonds_and_amides(system)
        forces, unscaled, emptied = self.system.getForces(), [], []
        if any(ROOT in _global_names(force) for force in forces):
            raise InputError("This System is tempered already. Give the plain one.")
        for index, force in enumerate(forces):
            if isinstance(force, tuple(_TORSIONS)):
                self._move_torsions(force)
            elif isinstance(force, openmm.CMAPTorsionForce):
                emptied += [index] * self._move_maps(force)
            elif not (self._scale_in_place(force) or isinstance(force, _LEFT_BY_DESIGN) or self._are_impropers(force)):
                unscaled.append(force.getName())
        for index in reversed(emptied):
            self.system.removeForce(index)
        self.unscaled = tuple(unscaled)
        """The names of the forces that it does not know how to scale. Sampling is exact with them, but gains less."""
        if not any(ROOT in _global_names(force) for force in self.system.getForces()):
            raise InputError("This System has no force that can be scaled, such as a NonbondedForce or torsions.")

    def set_scale(self, context: openmm.Context, scale: float) -> None:
        """λ, which is the bath's temperature over the solute's. Leave the thermostat and the velocities as they are."""
        if ROOT not in context.getParameters():
            raise InputError("This Context is not of the tempered System. Make it from `.system`.")
        set_scale(context, positive("The scale", scale))

    def _flags(self, atoms: Iterable[int]) -> list[float]:
        return [float(atom in self._hot) for atom in atoms]

    def _add(self, force: Any, like: openmm.Force) -> None:
        _add_parameters(force)
        force.setName(f"Tempered{like.getName()}")
        force.setForceGroup(like.getForceGroup())
        force.setUsesPeriodicBoundaryConditions(like.usesPeriodicBoundaryConditions())
        self.system.addForce(force)

    def _is_proper(self, a: int, b: int, c: int, d: int) -> bool:
        return all(self._bonds.has_edge(*pair) for pair in ((a, b), (b, c), (c, d)))

    def _are_impropers(self, force: Any) -> bool:
        rows = range(force.getNumTorsions()) if isinstance(force, openmm.CustomTorsionForce) else None
        return rows is not None and not any(self._is_proper(*force.getTorsionParameters(k)[:4]) for k in rows)

    def _move_torsions(self, force: Any) -> None:
        """A torsion with one end in the solute gets √λ."""
        energy, names = next(found for kind, found in _TORSIONS.items() if isinstance(force, kind))
        moved = openmm.CustomTorsionForce(_times(_pair_factor("first", "last"), energy))
        for name in (*names, "first", "last"):
            moved.addPerTorsionParameter(name)
        for index in range(force.getNumTorsions()):
            a, b, c, d, *values = map(_number, force.getTorsionParameters(index))
            if self._hot & {a, d} and self._is_proper(a, b, c, d) and frozenset((b, c)) not in self._amides:
                moved.addTorsion(a, b, c, d, [*values, *self._flags((a, d))])
                nothing = [*values[:2], 0] if len(values) == 3 else [0] * 6
                force.setTorsionParameters(index, a, b, c, d, *nothing)
        if moved.getNumTorsions():
            self._add(moved, force)

    def _move_maps(self, force: openmm.CMAPTorsionForce) -> bool:
        """Returns whether it did, so that `force` must go."""
        rows = [force.getTorsionParameters(index) for index in range(force.getNumTorsions())]
        if not any(self._hot.intersection(row[1:]) for row in rows):
            return False
        for number in sorted({row[0] for row in rows}):
            size, energies = force.getMapParameters(number)
            values = plain(energies)
            closed = [values[i % size + size * (j % size)] for j in range(size + 1) for i in range(size + 1)]
            energy = "map(dihedral(p1, p2, p3, p4), dihedral(p5, p6, p7, p8))"
            moved = openmm.CustomCompoundBondForce(8, _times(_pair_factor("first", "last"), energy))
            table = openmm.Continuous2DFunction(size + 1, size + 1, closed, 0, 2 * math.pi, 0, 2 * math.pi, True)
            moved.addTabulatedFunction("map", table)
            for name in ("first", "last"):
                moved.addPerBondParameter(name)
            for _, *atoms in (row for row in rows if row[0] == number):
                moved.addBond(atoms, self._flags((atoms[0], atoms[-1])))
            self._add(moved, force)
        return True

    def _scale_in_place(self, force: Any) -> bool:
        """Returns whether it could."""
        if isinstance(force, openmm.NonbondedForce):
            _add_parameters(force)
            self._add_offsets(force)
        elif isinstance(force, openmm.CustomNonbondedForce) and _is_lennard_jones(force):
            _add_parameters(force)
            force.setEnergyFunction(_times(_pair_factor("in_solute1", "in_solute2"), force.getEnergyFunction()))
            force.addPerParticleParameter("in_solute")
            for atom in range(force.getNumParticles()):
                force.setParticleParameters(atom, [*force.getParticleParameters(atom), *self._flags([atom])])
        elif isinstance(force, openmm.CustomBondForce) and _is_lennard_jones(force):
            _add_parameters(force)
            force.setEnergyFunction(_times(_pair_factor("first_in", "last_in"), force.getEnergyFunction()))
            for name in ("first_in", "last_in"):
                force.addPerBondParameter(name)
            for index in range(force.getNumBonds()):
                i, j, values = force.getBondParameters(index)
                force.setBondParameters(index, i, j, [*values, *self._flags((i, j))])
        elif isinstance(force, openmm.CustomGBForce) and len(self._hot) == force.getNumParticles():
            _add_parameters(force)
            for index in range(force.getNumEnergyTerms()):
                energy, kind = force.getEnergyTermParameters(index)
                force.setEnergyTermParameters(index, _times(f"1 + {SCALE}", energy), kind)
        else:
            return False
        return True

    def _add_offsets(self, force: openmm.NonbondedForce) -> None:
        for atom, (charge, _, epsilon) in enumerate(particles_of(force)):
            if atom in self._hot:
                force.addParticleParameterOffset(ROOT, atom, charge, 0, 0)
                force.addParticleParameterOffset(SCALE, atom, 0, 0, epsilon)
        for index in range(force.getNumExceptions()):
            i, j, charges, _, epsilon = map(_number, force.getExceptionParameters(index))
            if (inside := self._hot & {i, j}) and (charges or epsilon):
                force.addExceptionParameterOffset(SCALE if len(inside) == 2 else ROOT, index, charges, 0, epsilon)


def _global_names(force: Any) -> list[str]:
    count = force.getNumGlobalParameters() if hasattr(force, "getNumGlobalParameters") else 0
    return [force.getGlobalParameterName(index) for index in range(count)]


def _add_parameters(force: Any) -> None:
    for name in (ROOT, SCALE):
        force.addGlobalParameter(name, 0.0)


def _bonds_and_amides(system: openmm.System) -> tuple[nx.Graph, set[frozenset[int]]]:
    """A System has no elements, so they are told by mass, with what heavy hydrogens have taken given back."""
    masses = [plain(system.getParticleMass(atom)) for atom in range(system.getNumParticles())]
    bonds = nx.Graph(system.getConstraintParameters(k)[:2] for k in range(system.getNumConstraints()))
    for force in system.getForces():
        if isinstance(force, openmm.HarmonicBondForce):
            rows = map(force.getBondParameters, range(force.getNumBonds()))
            bonds.add_edges_from((i, j) for i, j, length, _ in rows if _is_bond(masses[i], masses[j], plain(length)))

    def mass_number(atom: int) -> int:
        taken = sum(masses[other] - _HYDROGEN for other in bonds[atom] if 0 < masses[other] < _HEAVIEST_HYDROGEN)
        return round(masses[atom] + taken)

    def is_carbonyl(atom: int) -> bool:
        oxygens = (other for other in bonds[atom] if len(bonds[other]) == 1 and mass_number(other) == 16)
        return mass_number(atom) == 12 and len(bonds[atom]) == 3 and any(True for _ in oxygens)

    pairs = (pair for edge in bonds.edges for pair in (edge, edge[::-1]))
    return bonds, {frozenset((c, n)) for c, n in pairs if mass_number(n) == 14 and is_carbonyl(c)}


def _is_bond(first: float, second: float, length: float) -> bool:
    """Not one of CHARMM's Urey-Bradley terms, which span an angle. From two masses, and a length in nm."""
    lighter, heavier = sorted((first, second))
    return length < (0.15 if lighter < _HEAVIEST_HYDROGEN else 0.19 if heavier < 20 else 0.215)
