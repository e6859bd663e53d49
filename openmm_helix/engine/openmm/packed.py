"""The engine that runs any OpenMM System, on any platform."""

from collections.abc import Callable

import numpy as np
import openmm

from ...cluster.launcher import available_cores
from ...streams import Purpose, stream
from ...units import GAS_CONSTANT, Units, plain
from ..protocol import Arrays, Dynamics
from .integrators import brownian_integrator, langevin_integrator
from .packing import copies_per_context, replicate
from .platforms import create_context, find_platform
from .schemes import masses_of, pressure_of
from .walkers import WalkerArrays, stopping_at_nan


class OpenMMEngine(WalkerArrays):
    """Walkers of one System. As many as can be share a Context; such batches take turns in it.

    `positions` has shape (walkers, atoms, 3), in nm. `observe` turns positions into observables. A
    Context reports only its total energy, so packed walkers are evaluated one by one unless
    `observe` gives their energies too. `recentre` moves each walker back to the origin between
    calls, for Systems that do not care where they are. Under a MonteCarloBarostat the energy is
    U + pV. On the Reference and CPU platforms all Contexts of a process share one random stream.
    """

    _STATE = ("positions", "velocities", "boxes", "temperatures", "placements")

    def __init__(
        self,
        system: openmm.System,
        positions: np.ndarray,
        temperatures: np.ndarray,
        *,
        dynamics: Dynamics,
        seed: int,
        units: Units = Units(),  # noqa: B008 (immutable)
        observe: Callable[[np.ndarray], Arrays] = lambda positions: {},
        recentre: bool = False,
        platform: str | None = None,
        workers: int | None = None,
        first: int = 0,
    ) -> None:
        super().__init__(system, positions.shape, temperatures, seed, first)
        self.boltzmann = units.boltzmann
        self.time_step = dynamics.time_step
        self.method = dynamics.describe(units.time_name)
        self._units, self._observe, self._recentre, self._steps = units, observe, recentre, 0

        self._copies = copies_per_context(system, self.n_walkers)
        self._pressure = pressure_of(system)
        create = brownian_integrator if dynamics.brownian else langevin_integrator
        self._integrator = create(
            dynamics.friction / units.picoseconds,
            dynamics.time_step * units.picoseconds,
            system.getNumConstraints() > 0,
        )
        self._seed_integrator()
        chosen = find_platform(platform)
        properties = {"Threads": str(workers or available_cores())} if chosen.getName() == "CPU" else {}
        self._context = create_context(replicate(system, self._copies), self._integrator, chosen, properties)
        self._single = self._context
        if self._copies > 1:
            reference = openmm.Platform.getPlatformByName("Reference")
            self._single = openmm.Context(system, openmm.VerletIntegrator(0.001), reference)
        self.summary = f"OpenMM engine on {chosen.getName()}, {self._copies} to a Context"

        masses = masses_of(system)
        self._inverse_masses = np.divide(1, masses, out=np.zeros_like(masses), where=masses > 0)[:, None]
        self.place(np.arange(self.n_walkers), positions)

    def _seed_integrator(self) -> None:
        generator = stream(self._seed, Purpose.CONTEXT, self._steps, self._first)
        self._integrator.setRandomNumberSeed(int(generator.integers(1, 2**31)))  # 0 would mean "at random"

    def _thermal_energies(self, walkers: slice | np.ndarray) -> np.ndarray:
        return GAS_CONSTANT * self._units.kelvin * self._temperatures[walkers]

    def advance(self, steps: int) -> None:
        for first in range(0, self.n_walkers, self._copies):
            self._advance_batch(slice(first, first + self._copies), steps)
        self._steps += steps

    def _advance_batch(self, batch: slice, steps: int) -> None:
        context, shape = self._context, self._positions[batch].shape
        context.setPeriodicBoxVectors(*self._boxes[batch.start])
        context.setPositions(self._positions[batch].reshape(-1, 3))
        context.setVelocities(self._velocities[batch].reshape(-1, 3))
        thermal = np.repeat(self._thermal_energies(batch), 3 * self._atoms).reshape(-1, 3)
        self._integrator.setPerDofVariableByName("kT", thermal)
        # The System's own barostat and thermostat must follow the walker's temperature.
        for name in {"MonteCarloTemperature", "AndersenTemperature"}.intersection(context.getParameters()):
            context.setParameter(name, self._units.kelvin * self._temperatures[batch.start])
        with stopping_at_nan():  # its walker shows in the state; the others merely pause
            self._integrator.step(steps)
        state = context.getState(getPositions=True, getVelocities=True)
        positions = plain(state.getPositions(asNumpy=True)).reshape(shape)
        if self._recentre:
            with np.errstate(invalid="ignore", over="ignore"):  # a walker may have blown up
                positions -= positions.mean(axis=1, keepdims=True)
        self._positions[batch] = positions
        self._velocities[batch] = plain(state.getVelocities(asNumpy=True)).reshape(shape)
        self._boxes[batch] = plain(state.getPeriodicBoxVectors(asNumpy=True))

    def _energy(self, walker: int) -> float:
        if not np.isfinite(self._positions[walker]).all():
            return np.nan
        self._single.setPeriodicBoxVectors(*self._boxes[walker])
        self._single.setPositions(self._positions[walker])
        potential = plain(self._single.getState(getEnergy=True).getPotentialEnergy())
        return (potential + self._pressure * np.linalg.det(self._boxes[walker])) / self._units.kilojoules_per_mole

    def measure(self) -> Arrays:
        measured = self._observe(self._positions)
        if "energy" in measured:
            return measured
        return {"energy": np.array([self._energy(walker) for walker in range(self.n_walkers)]), **measured}

    def place(self, walkers: np.ndarray, positions: np.ndarray) -> None:
        spread = np.sqrt(self._thermal_energies(walkers)[:, None, None] * self._inverse_masses)
        self._put(walkers, positions, spread)

    def _context_kind(self) -> str:
        return f"{self._context.getPlatform().getName()} {openmm.__version__} {self._copies}"

    def get_state(self) -> Arrays:
        return {
            **super().get_state(),
            "steps": np.array(self._steps),
            "context": np.frombuffer(self._context.createCheckpoint(), np.uint8),
            "context_kind": np.array(self._context_kind()),
        }

    def set_state(self, state: Arrays) -> None:
        super().set_state(state)
        self._steps = int(state["steps"])
        # OpenMM gives up its random state only inside a checkpoint, which is not portable.
        # Elsewhere a new stream starts, so that no noise is used twice. A device of another size takes
        # a checkpoint without complaint, though it has too few seeds, or too many; only its length shows that.
        alike = str(state["context_kind"]) == self._context_kind()
        if alike and self._context.getPlatform().getName() not in ("CPU", "Reference"):
            alike = len(state["context"]) == len(self._context.createCheckpoint())
        if alike:
            try:
                self._context.loadCheckpoint(state["context"].tobytes())
                return
            except openmm.OpenMMException:
                pass
        self._seed_integrator()
        self._context.reinitialize()
