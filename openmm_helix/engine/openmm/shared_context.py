"""One Context that moves any number of replicas in turn. It keeps nothing of them between calls."""

import copy
import time
from dataclasses import dataclass, field
from functools import partial
from operator import methodcaller
from typing import NamedTuple

import numpy as np
import openmm

from ...cluster.processes import Remote
from ...forces.solute_tempering import set_scale
from ...units import GAS_CONSTANT, plain
from .platforms import create_context
from .schemes import HybridMonteCarlo, Scheme, masses_of, pressure_of
from .walkers import stopping_at_nan

# A replica with this many times its share of kinetic energy, and of that of ten atoms more, has blown up.
_TOO_HOT = 5.0
_ROOTS = (1.0, 0.75, 0.5)


@dataclass(frozen=True)
class Setting:
    """What a Context is made for. `held` atoms stay where they are, and so does the box then."""

    scheme: Scheme
    seed: int
    held: tuple[int, ...] = field(default=(), repr=False)
    bath: float | None = None
    """The temperature of the thermostats, where the System is that of a SoluteTempering."""


class Replica(NamedTuple):
    """In nm and K. Velocities belong to the positions and are weighted by √m, so they suit any masses."""

    positions: np.ndarray
    velocities: np.ndarray
    box: np.ndarray
    temperature: float


class Moved(NamedTuple):
    replica: Replica
    energy: float
    """U + pV in kJ/mol; NaN if the replica has blown up, and it is then returned as it came."""
    accepted: int
    """Steps that were not refused."""
    cpu_seconds: float
    solute_terms: tuple[float, float] = (np.nan, np.nan)
    """Under solute tempering, the parts of `energy` that go as λ and as √λ. That is then the energy at λ = 1."""


class SharedContext:
    def __init__(self, system: openmm.System, platform: str, properties: dict[str, str]) -> None:
        self._system, self._platform, self._properties = system, platform, properties
        self._pressure = pressure_of(system)
        self._setting: Setting | None = None

    def _set_up(self, setting: Setting) -> None:
        self._context: openmm.Context = None  # frees the device's memory first
        system, self._integrator = setting.scheme.build(copy.deepcopy(self._system))
        for index in reversed(range(system.getNumForces())):
            force = system.getForce(index)
            if isinstance(force, openmm.MonteCarloBarostat):
                force.setRandomNumberSeed(setting.seed)
            # Both act behind the back of the scheme's own thermostat.
            meddles = isinstance(force, openmm.CMMotionRemover | openmm.AndersenThermostat)
            if meddles or (setting.held and isinstance(force, openmm.MonteCarloBarostat)):
                system.removeForce(index)
        for atom in setting.held:
            system.setParticleMass(atom, 0)
        self._integrator.setRandomNumberSeed(setting.seed)
        platform = openmm.Platform.getPlatformByName(self._platform)
        self._context = create_context(system, self._integrator, platform, self._properties)
        masses = masses_of(system)[:, None]
        self._root_masses = np.sqrt(masses)
        self._inverse_roots = np.divide(1, self._root_masses, out=np.zeros_like(masses), where=masses > 0)
        # LangevinMiddleIntegrator keeps its velocities half a step behind, and a swap must not rescale that half kick.
        lagging = isinstance(self._integrator, openmm.LangevinMiddleIntegrator)
        self._lag = setting.scheme.step / 2 * self._inverse_roots**2 if lagging else None
        self._setting = setting

    def move(self, setting: Setting, replica: Replica, steps: int) -> Moved:
        if setting != self._setting:
            self._set_up(setting)
        started = time.process_time()
        energy = kinetic = np.nan
        terms, thermostat = (np.nan, np.nan), setting.bath or max(replica.temperature, 1e-6)  # a quench asks for zero
        with stopping_at_nan(), np.errstate(all="ignore"):
            if setting.bath:
                set_scale(self._context, setting.bath / replica.temperature)
            moved, energy, accepted = self._step(replica, steps, thermostat)
            if setting.bath:
                energy, terms = self._solute_terms(energy, setting.bath / replica.temperature, moved.box)
            kinetic = np.sum(moved.velocities**2) / 2
        expected = 1.5 * GAS_CONSTANT * max(thermostat, 300) * (len(replica.positions) + 10)
        if not (np.isfinite(energy) and kinetic < _TOO_HOT * expected):
            moved, energy, accepted = replica, np.nan, 0
        return Moved(moved, energy, accepted, time.process_time() - started, terms)

    def _solute_terms(self, energy: float, scale: float, box: np.ndarray) -> tuple[float, tuple[float, float]]:
        """The energy is quadratic in √λ, so two more give it at any λ. They lie far apart, to keep rounding small."""
        roots = [scale**0.5, *sorted(_ROOTS, key=lambda root: abs(root - scale**0.5))[1:]]
        energies = [energy - self._pressure * np.linalg.det(box)]
        for root in roots[1:]:
            set_scale(self._context, root**2)
            energies.append(plain(self._context.getState(getEnergy=True).getPotentialEnergy()))
        square, linear, _ = np.linalg.solve(np.vander(roots), energies)
        return energy + square * (1 - scale) + linear * (1 - roots[0]), (square, linear)

    def _step(self, replica: Replica, steps: int, temperature: float) -> tuple[Replica, float, int]:
        context, integrator = self._context, self._integrator
        context.setPeriodicBoxVectors(*replica.box)
        context.setPositions(replica.positions)
        accepted = steps
        if steps:
            velocities = replica.velocities * self._inverse_roots
            if self._lag is not None:
                velocities -= self._lag * plain(context.getState(getForces=True).getForces(asNumpy=True))
            context.setVelocities(velocities)
            integrator.setTemperature(temperature)
            if "MonteCarloTemperature" in context.getParameters():
                context.setParameter("MonteCarloTemperature", temperature)
            if counting := isinstance(integrator, HybridMonteCarlo):
                integrator.setGlobalVariableByName("accepted", 0)
            integrator.step(steps)
            if counting:
                accepted = round(integrator.getGlobalVariableByName("accepted"))
        state = context.getState(getPositions=True, getVelocities=True, getForces=True, getEnergy=True)
        if steps:
            velocities = plain(state.getVelocities(asNumpy=True))
            if self._lag is not None:
                velocities = velocities + self._lag * plain(state.getForces(asNumpy=True))
            positions, box = plain(state.getPositions(asNumpy=True)), plain(state.getPeriodicBoxVectors(asNumpy=True))
            replica = Replica(positions, velocities * self._root_masses, box, replica.temperature)
        return replica, plain(state.getPotentialEnergy()) + self._pressure * np.linalg.det(replica.box), accepted


class ContextProcess(Remote):
    def __init__(self, system: openmm.System, platform: str, threads: int) -> None:
        super().__init__(partial(SharedContext, system, platform, {}), threads)

    def move(self, setting: Setting, replica: Replica, steps: int) -> Moved:
        return self.call(methodcaller("move", setting, replica, steps))[0]
