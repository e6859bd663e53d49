"""The Propagator for any OpenMM System. One Context serves all walkers in turn."""

import copy

import numpy as np
import openmm

from ...errors import SimulationError
from ...forces.milestone import MilestoneForce
from ...units import GAS_CONSTANT, plain
from ..propagator import Restraint
from ..protocol import Method
from ..torsions import torsions_of
from .platforms import create_context, find_platform
from .schemes import masses_of
from .walkers import stopping_at_nan

RIVALS = 6
_SAMPLING_FRICTION = 5.0  # 1/ps
_NATURAL, _THERMOSTAT, _RESTRAINED = range(3)
_GROUPS = 32


class OpenMMPropagator:
    """Units are OpenMM's. With no `friction`, free trajectories conserve the energy. The box never changes.

    Velocities are those of the leapfrog integrators, half a step behind the positions.
    """

    most_intervals = 1

    def __init__(
        self,
        system: openmm.System,
        quartets: np.ndarray,
        temperature: float,
        *,
        time_step: float,
        friction: float | None,
        platform: str | None,
        seed: int,
    ) -> None:
        self._system = system = copy.deepcopy(system)
        for index in reversed(range(system.getNumForces())):
            if any(word in type(system.getForce(index)).__name__ for word in ("Barostat", "Thermostat", "CMMotion")):
                system.removeForce(index)
        taken = {force.getForceGroup() for force in system.getForces()}
        taken |= {f.getReciprocalSpaceForceGroup() for f in system.getForces() if isinstance(f, openmm.NonbondedForce)}
        self._force, self._physical = MilestoneForce(quartets.tolist(), rivals=RIVALS), taken - {-1}
        self._force.setForceGroup(max(set(range(_GROUPS)) - taken))
        system.addForce(self._force)

        natural = openmm.VerletIntegrator(time_step)
        if friction:
            natural = openmm.LangevinMiddleIntegrator(temperature, friction, time_step)
        self._thermostat, restrained = (
            openmm.LangevinMiddleIntegrator(temperature, _SAMPLING_FRICTION, time_step) for _ in range(2)
        )
        self._integrator = openmm.CompoundIntegrator()
        for each in (natural, self._thermostat, restrained):
            if each is not restrained:
                each.setIntegrationForceGroups(self._physical)
            if isinstance(each, openmm.LangevinMiddleIntegrator):
                each.setRandomNumberSeed(1 + seed % (2**31 - 1))
            each.setConstraintTolerance(1e-6)
            self._integrator.addIntegrator(each)
        chosen = find_platform(platform)
        properties = {} if chosen.getName() in ("CPU", "Reference") else {"Precision": "mixed"}
        self._context = create_context(system, self._integrator, chosen, properties)

        masses = masses_of(system)[:, None]
        self._inverse_masses = np.divide(1, masses, out=np.zeros_like(masses), where=masses > 0)
        self._quartets, self._thermal, self._step = quartets, GAS_CONSTANT * temperature, time_step
        self._loaded = np.empty(0)
        self.reseed(seed)
        kind = f"Langevin dynamics with a friction of {friction:g}/ps" if friction else "constant energy (NVE)"
        self.summary = (
            f"{kind.partition(' with')[0]} at {1000 * time_step:g} fs on OpenMM's {chosen.getName()} platform"
        )
        self.method = Method(
            f"Free trajectories ran at {kind}, at constant volume and with a step of {1000 * time_step:g} fs. "
            f"Restrained ones had a Langevin thermostat with a friction of {_SAMPLING_FRICTION:g}/ps."
        )

    def reseed(self, seed: int) -> None:
        """Only the velocities: a Context keeps the stream that it began with."""
        self._random = np.random.default_rng(seed)

    def phases(self, positions: np.ndarray) -> np.ndarray:
        velocities = self._random.standard_normal(positions.shape) * np.sqrt(self._thermal * self._inverse_masses)
        phases = np.stack([positions, velocities], axis=1).astype(np.float32)
        for phase in phases:
            self._load(phase)
            self._context.applyVelocityConstraints(1e-6)
            phase[...] = self._fetch()
        return phases

    def torsions(self, phases: np.ndarray) -> np.ndarray:
        return torsions_of(phases, self._quartets)

    def _load(self, phase: np.ndarray) -> None:
        if not np.array_equal(phase, self._loaded):  # going on costs nothing, and keeps all digits
            self._context.setPositions(phase[0].astype(float))
            self._context.setVelocities(phase[1].astype(float))
            self._loaded = phase.copy()

    def _fetch(self) -> np.ndarray:
        state = self._context.getState(getPositions=True, getVelocities=True)
        parts = state.getPositions(asNumpy=True), state.getVelocities(asNumpy=True)
        self._loaded = np.array([plain(part) for part in parts], np.float32)
        return self._loaded

    def _advance(self, which: int, steps: int) -> np.ndarray:
        self._integrator.setCurrentIntegrator(which)
        with stopping_at_nan():
            self._integrator.step(steps)
            return self._fetch()
        raise SimulationError("A trajectory blew up. Start a new run with a shorter --time-step.")

    def run(self, phases: np.ndarray, intervals: int, interval: int, temperature: float | None = None) -> np.ndarray:
        history = np.empty((len(phases), intervals, *phases.shape[1:]), np.float32)
        if temperature:
            self._thermostat.setTemperature(temperature)
        for phase, frames in zip(phases, history, strict=True):
            self._load(phase)
            for frame in frames:
                frame[...] = self._advance(_THERMOSTAT if temperature else _NATURAL, interval)
        return history

    def reverse(self, phases: np.ndarray) -> np.ndarray:
        """The velocity half a step ahead, turned round. The next step then undoes the last."""
        turned = phases.copy()
        for phase in turned:
            self._load(phase)
            forces = plain(self._context.getState(getForces=True, groups=self._physical).getForces(asNumpy=True))
            phase[1] = -phase[1] - self._step * forces * self._inverse_masses
        return turned

    def restrain(self, phases: np.ndarray, restraint: Restraint, intervals: int, interval: int) -> np.ndarray:
        moved, stiffness = phases.copy(), self._thermal / restraint.softness**2
        for walker, cell in enumerate(restraint.cell):
            if restraint.others is None or restraint.shifts is None:
                self._force.pull(self._context, cell, stiffness=stiffness)
            else:
                origin, *rivals = restraint.others[walker]
                walls = {"shift": restraint.shifts[walker], "width": restraint.width, "rivals": rivals}
                self._force.hold(self._context, origin, cell, stiffness=stiffness, **walls)
            self._load(phases[walker])
            moved[walker] = self._advance(_RESTRAINED, intervals * interval)
        return moved
