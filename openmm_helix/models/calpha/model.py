"""The Cα model as users and workflows see it."""

import math
from dataclasses import replace
from functools import cached_property, partial
from itertools import pairwise
from typing import Any

import numpy as np
import openmm
from openmm import app, unit

from ... import forces
from ...engine.openmm.packed import OpenMMEngine
from ...engine.openmm.platforms import find_platform
from ...engine.protocol import Arrays, Dynamics, Engine, EngineOptions
from ...errors import InputError, choose, positive
from ...forces._chain import ENERGY_UNIT, LENGTH_UNIT, PARAMETERS, in_kilojoules, in_nanometers
from ...peptide.geometry import build_chain, chain_torsions
from ...peptide.structure import Structure
from ...simd.lanes import LANES
from ...temperatures import TemperatureScale
from ...units import GAS_CONSTANT, Units, checked_positions, in_nanometer_array, magnitude
from ..protocol import CoolingPlan, Description, FoldPlan, MeltPlan, MilestonePlan, nanosecond_clock
from . import conformations, potential
from .beads import alpha_carbons, read_beads
from .description import describe
from .observables import Observer
from .propagator import BeadPropagator
from .vector_engine import VectorEngine

_KERNEL_BONDS = {
    False: potential.NO_HYDROGEN_BONDS,
    True: potential.VIRTUAL_ATOMS,
    "dipolar": potential.DIPOLAR,
}


class CalphaModel:
    """One bead a residue, with virtual-atom hydrogen bonds (Klimov, Betancourt & Thirumalai 1998).

    `sequence` has 5 to 500 residues: B (hydrophobic) and L (hydrophilic) beads, or amino acids, of
    which V, L, I, F, Y, W and M become B. `dihedral` is "A" (eq. 4) or "B" (eq. 5), `repulsion` is
    "long" (eq. 9) or "short" (eq. 10), and `hydrogen_bonds` is True (eq. 6), False or "dipolar".
    `length_unit` is a and `energy_unit` is ε_h. The default `mass` of a bead makes τ_L = 3 ps.
    `sequence` may also be a Structure. Runs then start from its Cα atoms, or from the positions `start`.

    >>> model = CalphaModel("LLBLLBBLLBLLBBLL")
    >>> model.create_system().getNumForces()
    5
    >>> round(model.helical_minimum.mean_dihedral, 1)
    59.8
    """

    name = "calpha"

    def __init__(
        self,
        sequence: str | Structure,
        *,
        dihedral: str = "B",
        repulsion: str = "long",
        hydrogen_bonds: bool | str = True,
        length_unit: unit.Quantity = LENGTH_UNIT,
        energy_unit: unit.Quantity = ENERGY_UNIT,
        mass: unit.Quantity | None = None,
        start: Any = None,
    ) -> None:
        self._peptide, self.beads = read_beads(sequence)
        self.sequence = str(self._peptide)
        self.dihedral = choose("dihedral", dihedral, PARAMETERS["dihedral"])
        self.repulsion = choose("repulsion", repulsion, PARAMETERS["pair"]["repulsion"])
        if hydrogen_bonds not in tuple(_KERNEL_BONDS):
            raise InputError(f"hydrogen_bonds must be True, False or 'dipolar', not {hydrogen_bonds!r}.")
        self.hydrogen_bonds = hydrogen_bonds if isinstance(hydrogen_bonds, str) else bool(hydrogen_bonds)

        self._length, energy = in_nanometers(length_unit), in_kilojoules(energy_unit)
        if mass is None:
            mass = energy * (PARAMETERS["units"]["time_ps"] / self._length) ** 2
        self._mass = magnitude(mass, unit.dalton, "mass")
        self.units = Units(energy / GAS_CONSTANT, energy, self._length * math.sqrt(self._mass / energy), "τ_L")
        self.length_unit = self._length * unit.nanometer
        self.energy_unit = energy * unit.kilojoule_per_mole
        self.mass = self._mass * unit.dalton
        self.time_unit = self.units.picoseconds * unit.picosecond
        self.temperature_unit = self.units.kelvin * unit.kelvin
        self.temperature_scale = TemperatureScale("ε_h/k_B", self.units.kelvin, 0.01, 5.0)
        self.topology = _topology(self.beads)
        if start is None and isinstance(sequence, Structure):
            start = alpha_carbons(sequence) * self._length
        self._start = None if start is None else checked_positions(start, len(self.beads))

    def create_system(self) -> openmm.System:
        """A new System with one force a term, each in its own force group."""
        system = openmm.System()
        beads = [system.addParticle(self.mass) for _ in self.beads]
        energy, length = {"energy_unit": self.energy_unit}, {"length_unit": self.length_unit}
        system.addForce(forces.CalphaBondForce(beads, **energy, **length))
        system.addForce(forces.CalphaAngleForce(beads, **energy))
        system.addForce(forces.CalphaDihedralForce(beads, form=self.dihedral, **energy))
        if self.hydrogen_bonds == "dipolar":
            system.addForce(forces.DipolarHydrogenBondForce(beads, **energy, **length))
        elif self.hydrogen_bonds:
            system.addForce(forces.VirtualHydrogenBondForce(beads, **energy))
        system.addForce(forces.CalphaPairForce(beads, self.beads, repulsion=self.repulsion, **energy, **length))
        return system

    @cached_property
    def helical_minimum(self) -> conformations.HelicalMinimum:
        """The helix against which χ and H are measured. It need not be the ground state."""
        reference = openmm.Platform.getPlatformByName("Reference")
        context = openmm.Context(self.create_system(), openmm.VerletIntegrator(0.001), reference)

        def energy_and_gradient(positions: np.ndarray) -> tuple[float, np.ndarray]:
            context.setPositions(positions * self._length)
            state = context.getState(getEnergy=True, getForces=True)
            force = state.getForces(asNumpy=True) / (self.energy_unit / self.length_unit)
            return state.getPotentialEnergy() / self.energy_unit, -force

        return conformations.find_helical_minimum(len(self.beads), energy_and_gradient)

    @property
    def native_positions(self) -> unit.Quantity:
        """The helical minimum, for `Context.setPositions`."""
        return unit.Quantity(self.helical_minimum.positions * self._length, unit.nanometer)

    def observe(self, positions: unit.Quantity | np.ndarray) -> Arrays:
        """The observables, in reduced units, of one conformation or of an array of them.

        `positions` is a Quantity, or in nm, of shape (beads, 3) or (frames, beads, 3). The keys are
        `energy`, `overlap` (χ), `helicity` (H), `radius_of_gyration`, `helical_hydrogen_bonds` (their
        number), and the booleans `helicity_by_residue` and `hydrogen_bonds`. Single precision.
        """
        frames = in_nanometer_array(positions) / self._length
        if frames.ndim not in (2, 3) or frames.shape[-2:] != (len(self.beads), 3) or not frames.size:
            raise InputError(f"positions must have the shape ([frames,] {len(self.beads)}, 3), not {frames.shape}.")
        measured = self._observer().measure(frames.reshape(-1, len(self.beads), 3))
        return measured if frames.ndim == 3 else {name: values[0] for name, values in measured.items()}

    # The rest is the Model protocol, which workflows use.

    @property
    def start_positions(self) -> unit.Quantity:
        return self.native_positions if self._start is None else unit.Quantity(self._start.copy(), unit.nanometer)

    @cached_property
    def _potential(self) -> potential.Potential:
        bonds = _KERNEL_BONDS[self.hydrogen_bonds]
        return potential.create_potential(self.beads, self.dihedral, self.repulsion, bonds)

    def _observer(self) -> Observer:
        return Observer(self._potential, self.helical_minimum.positions)

    def arguments(self) -> dict[str, Any]:
        return {
            "sequence": self.sequence if self._peptide.residues == self.beads else self._peptide.unambiguous(),
            "dihedral": self.dihedral,
            "repulsion": self.repulsion,
            "hydrogen_bonds": self.hydrogen_bonds,
            "length_unit": self._length,
            "energy_unit": self.units.kilojoules_per_mole,
            "mass": self._mass,
            "start": self._start,
        }

    def describe(self) -> Description:
        return replace(describe(self, self._peptide), start="helix" if self._start is None else "structure")

    def settle(self, options: EngineOptions) -> EngineOptions:
        engine = options.engine and choose("The engine", options.engine, ("vector", "openmm"))
        platform = None
        if options.platform is not None or engine == "openmm":
            platform = find_platform(options.platform).getName()
        if engine == "vector" and platform not in (None, "CPU"):
            raise InputError(
                f"The vector engine runs on the CPU alone. For {platform}, start a run with --engine openmm."
            )
        dynamics = choose("The dynamics", options.dynamics or "langevin", PARAMETERS["dynamics"])
        numbers: dict[str, Any] = {
            name: default if getattr(options, name) is None else positive(name, getattr(options, name))
            for name, default in PARAMETERS["dynamics"][dynamics].items()
        }
        engine = engine or ("vector" if platform in (None, "CPU") else "openmm")
        return replace(options, engine=engine, platform=platform, dynamics=dynamics, **numbers)

    def plan_melt(self, options: EngineOptions) -> MeltPlan:
        beads = len(self.beads)
        if options.engine == "vector":
            walkers = 128
        else:  # a GPU needs some 30,000 beads to be busy; a CPU gains nothing from many
            walkers = 32 if options.platform in ("CPU", "Reference") else min(2048, 32768 // beads)
        return MeltPlan(
            coldest=0.05,
            hottest=1.5,
            # The heat capacity is about 1.4 a bead; this keeps the acceptance near 45%.
            rungs_per_e_fold=1.1 * math.sqrt(max(beads, 16)),
            walkers=walkers,
            steps_per_round=2000,
            precision=0.002,
        )

    def plan_fold(self, options: EngineOptions) -> FoldPlan:
        options = self.settle(replace(options, dynamics=options.dynamics or "brownian"))
        assert options.time_step is not None
        meaning = (
            f"Times are in ns by the choice τ_L = {self.units.picoseconds:.3g} ps, at a friction of "
            f"{options.friction:g}/τ_L. Klimov et al. (1998) take 50/τ_L for water; near it, times grow in proportion."
        )
        return FoldPlan(
            options,
            nanosecond_clock(options.time_step * self.units.picoseconds, meaning),
            temperature=0.3,
            target="overlap<=0",
            structure_target=None,
            trajectories=200,
            limit=round(8e5 / options.time_step),  # the paper's 2.4 µs
            interval=5000,  # an observation costs as much as 800 steps
            equilibration=round(2000 / options.time_step),  # and its 6 ns
            lanes=LANES if options.engine == "vector" else self.plan_melt(options).walkers,
            one_engine=options.engine != "vector",
            fleeting="overlap",
            bonds="hydrogen_bonds",
            contact=1.7 * self._length,
        )

    def plan_milestones(self, options: EngineOptions) -> MilestonePlan:
        kinetics = self.plan_fold(options)
        options, observer, sites = kinetics.options, self._observer(), np.arange(len(self.beads) - 3)
        if (options.engine, options.dynamics) != ("vector", "brownian"):
            raise InputError(
                "Milestoning of the Cα model is Brownian dynamics on the vector engine. "
                "Leave out --dynamics, --engine and --platform."
            )
        assert options.friction is not None and options.time_step is not None
        dynamics = Dynamics(True, options.friction, options.time_step)
        # In this time a dihedral diffuses by a tenth of a radian.
        interval = max(1, round(0.004 * options.friction / options.time_step))
        return MilestonePlan(
            options,
            kinetics.clock,
            lambda quartets, temperature, seed: partial(
                BeadPropagator, self._potential, quartets, temperature, dynamics, self._length
            ),
            costly=False,
            quartets=sites[:, None, None] + np.arange(4),
            residues=(sites + 2).tolist(),
            helix=chain_torsions(self.helical_minimum.positions),
            bonds=lambda positions: observer.measure(positions / self._length)["hydrogen_bonds"],
            temperature=kinetics.temperature,
            hottest=1.5,
            radius=0.31,
            unfolded=1,  # the other wells of a dihedral are 3.3 ε_h up, so all at once are out of reach
            interval=interval,
            limit=10_000_000 * interval,  # at 0.3 a stay in the cell of the helix averages a twentieth of it
            steering=400 * interval,
            spacing=5 * interval,
            exploring=4000 * interval,
            splitting=interval,
            exact=True,  # its cells are left too soon to forget how they were entered
        )

    def plan_cooling(self) -> CoolingPlan:
        # The paper's schedule. Motion dies away in 20 τ_L, so 500 τ_L is ample for the quench.
        return CoolingPlan(np.linspace(1.5, 0.02, 75), steps=500_000, quench_steps=100_000)

    def extended_chain(self) -> np.ndarray:
        count = len(self.beads)
        angles = np.full(count - 2, PARAMETERS["angle"]["rest_radians"])
        return build_chain(np.full(count - 1, self._length), angles, np.full(count - 3, np.pi))

    def random_coil(self, generator: np.random.Generator) -> np.ndarray:
        return conformations.random_coil(len(self.beads), generator) * self._length

    def create_engine(
        self, positions: np.ndarray, temperatures: np.ndarray, seed: int, options: EngineOptions, first: int = 0
    ) -> Engine:
        options = self.settle(options)
        assert options.friction is not None and options.time_step is not None
        dynamics = Dynamics(options.dynamics == "brownian", options.friction, options.time_step)
        observer = self._observer()
        shared: dict[str, Any] = {"dynamics": dynamics, "seed": seed, "workers": options.workers, "first": first}
        if options.engine == "vector":
            return VectorEngine(self._potential, observer, positions, temperatures, length_unit=self._length, **shared)
        return OpenMMEngine(
            self.create_system(),
            positions,
            temperatures,
            units=self.units,
            observe=lambda frames: observer.measure(frames / self._length),
            recentre=True,
            platform=options.platform,
            **shared,
        )


def _topology(beads: str) -> app.Topology:
    """Residues are named B and L. With amino-acid names, PDB files would leave out the bonds."""
    topology = app.Topology()
    chain = topology.addChain()
    atoms = [topology.addAtom("CA", app.element.carbon, topology.addResidue(kind, chain)) for kind in beads]
    for first, second in pairwise(atoms):
        topology.addBond(first, second)
    return topology
