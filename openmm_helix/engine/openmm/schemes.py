"""The ways to move an all-atom System, and what each needs of it. Times are in ps."""

import copy
from dataclasses import dataclass

import numpy as np
import openmm
from openmm import unit

from ...errors import InputError
from ...forces.range_split import split_by_range
from ...units import GAS_CONSTANT, plain
from ..protocol import Method
from .respa import RespaIntegrator, ThreeLevelIntegrator

STEPS = {"heavy": 0.004, "langevin": 0.002, "two-level": 0.004, "three-level": 0.004, "four-level": 0.004, "hmc": 0.002}
"""Each scheme's name and usual step."""
SUBSTEPS = {"two-level": (2,), "three-level": (2, 2), "four-level": (2, 1, 2)}
HEAVY_HYDROGEN = 3.024  # Da
TRAJECTORY_STEPS = 10  # in one move of hybrid Monte Carlo
_LIGHT = 1.5  # Da; what weighs less is a hydrogen

_BAOAB = "Leimkuhler & Matthews (2013). Appl. Math. Res. Express 2013, 34."
_RESPA = "Tuckerman, Berne & Martyna (1992). J. Chem. Phys. 97, 1990."
_HOPKINS = "Hopkins, Le Grand, Walker & Roitberg (2015). J. Chem. Theory Comput. 11, 1864."
_DUANE = "Duane, Kennedy, Pendleton & Roweth (1987). Phys. Lett. B 195, 216."


@dataclass(frozen=True)
class Scheme:
    name: str
    step: float
    friction: float

    @property
    def time_step(self) -> float:
        """What one step of the integrator covers."""
        return self.step * (TRAJECTORY_STEPS if self.name == "hmc" else 1)

    def build(self, system: openmm.System) -> tuple[openmm.System, openmm.Integrator]:
        """The System to integrate, and an integrator that has `setTemperature`."""
        if self.name in SUBSTEPS:
            return split_for(self.name, system, self.step, temperature=1, friction=self.friction)
        if self.name == "hmc":
            return system, HybridMonteCarlo(self.step)
        integrator = openmm.LangevinMiddleIntegrator(1, self.friction, self.step)
        return with_heavy_hydrogens(system) if self.name == "heavy" else system, integrator

    def describe(self) -> Method:
        step = f"{1000 * self.step:g} fs"
        if self.name == "hmc":
            return Method(
                f"Walkers moved by hybrid Monte Carlo (Duane et al. 1987): each step is {TRAJECTORY_STEPS} Verlet "
                f"steps of {step} from new velocities, accepted or refused by the change in the total energy.",
                (_DUANE,),
            )
        details, references = {
            "langevin": ("", ()),
            "heavy": (
                f" Hydrogens weighed {HEAVY_HYDROGEN} Da, taken from their partners (Hopkins et al. 2015), which "
                "leaves equilibrium as it is.",
                (_HOPKINS,),
            ),
            "three-level": (
                " That is the outer step of RESPA (Tuckerman et al. 1992). The pair forces within 6 Å, under a "
                "reaction field, acted twice in it, and bonded forces four times.",
                (_RESPA,),
            ),
            "four-level": (
                " That is the outer step of RESPA (Tuckerman et al. 1992), for the far forces of Zhou (2004). Medium "
                "and near forces acted twice in it, and bonded ones four times.",
                (_RESPA,),
            ),
            "two-level": (
                " That is the step of reciprocal space; all other forces acted twice in it (Tuckerman et al. 1992).",
                (_RESPA,),
            ),
        }[self.name]
        return Method(
            f"Walkers moved by Langevin dynamics (BAOAB; Leimkuhler & Matthews 2013) with a friction of "
            f"{self.friction:g}/ps and a step of {step}.{details}",
            (_BAOAB, *references),
        )


def split_for(
    name: str, system: openmm.System, step: float, **thermostat: float
) -> tuple[openmm.System, RespaIntegrator]:
    """For a scheme with several levels."""
    split = split_by_range(system, len(SUBSTEPS[name]) + 1)
    kind = ThreeLevelIntegrator if name == "three-level" else RespaIntegrator
    return split, kind(split, step, SUBSTEPS[name], **thermostat)


def masses_of(system: openmm.System) -> np.ndarray:
    return np.array([plain(system.getParticleMass(index)) for index in range(system.getNumParticles())])


def _hydrogen_partners(system: openmm.System, masses: np.ndarray) -> dict[int, int]:
    pairs = (system.getConstraintParameters(index)[:2] for index in range(system.getNumConstraints()))
    ordered = (sorted(pair, key=masses.__getitem__) for pair in pairs)
    return {light: heavy for light, heavy in ordered if 0 < masses[light] < _LIGHT < masses[heavy]}


def has_free_hydrogens(system: openmm.System) -> bool:
    """Whether some bond to a hydrogen is no constraint, and so needs short steps."""
    masses = masses_of(system)
    return len(_hydrogen_partners(system, masses)) < len(masses[(masses > 0) & (masses < _LIGHT)])


def with_heavy_hydrogens(system: openmm.System) -> openmm.System:
    """A copy in which every constrained hydrogen, water's too, has taken mass from its partner."""
    system, masses = copy.deepcopy(system), masses_of(system)
    for hydrogen, partner in _hydrogen_partners(system, masses).items():
        masses[partner] -= HEAVY_HYDROGEN - masses[hydrogen]
        masses[hydrogen] = HEAVY_HYDROGEN
    for index, mass in enumerate(masses):
        system.setParticleMass(index, mass)
    return system


def pressure_of(system: openmm.System) -> float:
    """The barostat's pressure in kJ/mol/nm³, or 0 without one."""
    for force in system.getForces():
        if isinstance(force, openmm.MonteCarloBarostat):
            return plain(force.getDefaultPressure() * unit.AVOGADRO_CONSTANT_NA)
        if "Barostat" in type(force).__name__:
            raise InputError(f"{type(force).__name__} is not supported. Use a MonteCarloBarostat.")
    return 0.0


class HybridMonteCarlo(openmm.CustomIntegrator):
    """One step is one trajectory from new velocities, kept with the probability min(1, exp(−ΔH/kT))."""

    def __init__(self, step: float) -> None:
        super().__init__(step)
        for name in ("kT", "kinetic", "before", "after", "kept", "accepted", "done"):
            self.addGlobalVariable(name, 0.0)
        for name in ("start", "free"):
            self.addPerDofVariable(name, 0.0)

        def kick(expression: str) -> None:
            self.addComputePerDof("v", expression)
            self.addConstrainVelocities()

        def total_energy(name: str) -> None:
            self.addComputeSum("kinetic", "m*v*v/2")
            self.addComputeGlobal(name, "kinetic + energy")

        self.addUpdateContextState()
        kick("sqrt(kT/m)*gaussian")
        self.addComputePerDof("start", "x")
        total_energy("before")
        self.addComputeGlobal("done", "0")
        self.beginWhileBlock(f"done < {TRAJECTORY_STEPS}")
        kick("v + dt*f/m/2")
        self.addComputePerDof("free", "x + dt*v")
        self.addComputePerDof("x", "free")
        self.addConstrainPositions()
        kick("v + (x - free)/dt + dt*f/m/2")
        self.addComputeGlobal("done", "done + 1")
        self.endBlock()
        total_energy("after")
        self.addComputeGlobal("kept", "step(exp((before - after)/kT) - uniform)")
        self.addComputePerDof("x", "select(kept, x, start)")
        self.addComputeGlobal("accepted", "accepted + kept")

    def setTemperature(self, temperature: float) -> None:
        self.setGlobalVariableByName("kT", GAS_CONSTANT * temperature)
