"""The explicit model as users and workflows see it."""

import copy
import math
import os
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import openmm
from openmm import unit

from ...engine.openmm.molecular import MolecularEngine
from ...engine.openmm.platforms import find_platform
from ...engine.openmm.schemes import STEPS, SUBSTEPS, Scheme, has_free_hydrogens, masses_of, pressure_of
from ...engine.protocol import Engine, EngineOptions
from ...errors import InputError, choose
from ...forces.solute_tempering import SoluteTempering
from ...peptide.structure import Structure
from ...temperatures import TemperatureScale
from ...units import Units, magnitude
from ..entry import is_system_file
from ..protocol import CoolingPlan, Description, FoldPlan, MeltPlan, MilestonePlan, nanosecond_clock
from .assembly import Built, Own
from .conformers import ensemble_positions
from .description import describe
from .force_fields import choose_force_field
from .milestoning import plan_milestones
from .observables import Observer
from .solute import build_solute
from .system_files import load_system

_FRICTION, _SETTLING_FRICTION = 1.0, 5.0  # 1/ps
_ROUND, _EQUILIBRATION = 0.4, 200.0  # ps, as in Zhou (2004)
_SOLVENT_SETTLING, _LIMIT = 20.0, 100_000.0  # ps
_LONGEST_STEP = 0.008  # ps
_BOILS = 500.0  # K; above it, water at a fixed pressure soon evaporates


class ExplicitModel:
    """All atoms, in water, with OPLS-AA (Zhou 2004) or another force field; see docs/explicit.md.

    `sequence` is written as in docs/sequences.md, or is a Structure. The keywords are the options of the
    command line; bare numbers are in nm, mol/L and bar. `start` has positions for the peptide's atoms.

    For a System of your own, give just `system`, `topology`, and `start` with all its positions. Or give the path of
    a .prmtop, .top, .psf or .xml file as `sequence`, with its `coordinates` and, for a .psf, its `parameters`.

    >>> model = ExplicitModel("Ac-AHA-NH2", ph=5)
    >>> model.create_system().getNumParticles() == model.topology.getNumAtoms()
    True
    """

    name = "explicit"
    units = Units()
    temperature_scale = TemperatureScale("K", 1.0, 150.0, 1000.0)
    energy_unit = 1.0 * unit.kilojoule_per_mole
    length_unit = 1.0 * unit.angstrom

    def __init__(
        self,
        sequence: str | os.PathLike[str] | Structure | None = None,
        *,
        caps: Any = None,
        ph: Any = None,
        protonation: Any = None,
        force_field: Any = None,
        water: Any = None,
        box: Any = None,
        salt: Any = None,
        pressure: Any = None,
        cutoff: Any = None,
        coils: bool = True,
        start: Any = None,
        system: Any = None,
        topology: Any = None,
        coordinates: Any = None,
        parameters: Any = None,
    ) -> None:
        self._assembly: Built | Own
        if system is not None or topology is not None:
            others = (sequence, caps, ph, protonation, force_field, water, box, salt, pressure, cutoff)
            if any(value is not None for value in others):
                raise InputError("A System of your own is taken as it is. Give only system, topology and start.")
            self._assembly = Own(system, topology, start)
        elif is_system_file(sequence):
            if any(value is not None for value in (caps, ph, protonation, force_field, box, salt, start)):
                raise InputError("Your own files set the molecules and the force field. Leave out those options.")
            self._assembly = Own(*load_system(sequence, coordinates, parameters, water, cutoff, pressure))
        elif coordinates is not None or parameters is not None:
            raise InputError(
                "--coordinates and --parameters go with a .prmtop, .top, .psf or .xml file as the peptide."
            )
        elif sequence is None:
            raise InputError("Give a sequence or a Structure, or else system, topology and start.")
        else:
            choice = choose_force_field(force_field or "oplsaa", water)
            solute = build_solute(
                os.fspath(sequence) if isinstance(sequence, os.PathLike) else sequence, caps, ph, protonation, start
            )
            self._assembly = Built(solute, choice, box, 0 if salt is None else salt, pressure, cutoff)
        made = self._assembly
        self.sequence, self.topology = str(made.peptide), made.topology
        self._coils, self._periodic = bool(coils) and made.has_coils, made.system.usesPeriodicBoundaryConditions()
        mass = masses_of(made.system).sum() if self._periodic else None
        self._observer = Observer(made.peptide_topology, made.peptide_positions, made.peptide_atoms, mass)

    def create_system(self) -> openmm.System:
        """A new, plain System with true masses. Bonds to hydrogens are constraints."""
        return copy.deepcopy(self._assembly.system)

    @property
    def native_positions(self) -> unit.Quantity:
        """An α-helix in its solvent, minimised; or the start of a System of your own."""
        made = self._assembly
        return unit.Quantity((made.regular(True) if made.has_coils else made.start).copy(), unit.nanometer)

    @property
    def start_positions(self) -> unit.Quantity:
        """The given structure, or else the helix, in its solvent and minimised."""
        return unit.Quantity(self._assembly.start.copy(), unit.nanometer)

    # The rest is the Model protocol, which workflows use.

    def system_for_export(self) -> openmm.System:
        """Other programs want the springs of constrained bonds too."""
        return self._assembly.create_system(springs=True)

    def arguments(self) -> dict[str, Any]:
        return self._assembly.arguments() | {"coils": self._coils}

    def describe(self) -> Description:
        return describe(self._assembly, self._observer)

    def settle(self, options: EngineOptions) -> EngineOptions:
        system = self._assembly.system
        free = has_free_hydrogens(system)
        name = choose("The dynamics", options.dynamics or ("langevin" if free else "heavy"), ("respa", *STEPS))
        name = "three-level" if name == "respa" else name
        if options.bath and len(SUBSTEPS.get(name, ())) > 1:
            raise InputError(
                "Solute tempering does not go with RESPA. Leave out --dynamics; the default is faster too."
            )
        usual = STEPS[name] / (2 if free else 1)
        step = usual if options.time_step is None else magnitude(options.time_step, unit.picosecond, "The time step")
        if step > _LONGEST_STEP:
            raise InputError(f"The time step is in ps, and {step:g} is too long. The usual one is {usual:g}.")
        if free and name == "heavy":
            raise InputError("Heavy hydrogens need their bonds constrained. Choose the dynamics langevin.")
        if name == "hmc" and options.friction is not None:
            raise InputError("Hybrid Monte Carlo has no friction. Leave it out.")
        if name == "hmc" and self._periodic:
            raise InputError("In explicit water hybrid Monte Carlo would keep next to no move. Give --water implicit.")
        friction = magnitude(
            _FRICTION if options.friction is None else options.friction, unit.picosecond**-1, "The friction"
        )
        Scheme(name, step, friction).build(system)  # which refuses a System that it cannot serve
        pressure_of(system)
        return replace(
            options,
            engine=choose("The engine", options.engine or "openmm", ("openmm",)),
            platform=options.platform and find_platform(options.platform).getName(),
            dynamics=name,
            friction=None if name == "hmc" else friction,
            time_step=step,
        )

    def _scheme(self, options: EngineOptions) -> Scheme:
        settled: Any = self.settle(options)
        return Scheme(settled.dynamics, settled.time_step, settled.friction or _FRICTION)

    def plan_melt(self, options: EngineOptions) -> MeltPlan:
        step, system = self._scheme(options).time_step, self._assembly.system
        # Neighbours swap with the probability erfc(√C ln(T'/T) / 2). For an atom, C/k_B is near 1.9 in water
        # and 1.2 without it; this is for a third.
        capacity = (1.9 if self._periodic else 1.2) * np.count_nonzero(masses_of(system))
        return MeltPlan(
            coldest=280.0,
            hottest=450.0 if self._periodic else 600.0,
            rungs_per_e_fold=math.sqrt(capacity) / 1.37,
            walkers=1,
            steps_per_round=max(1, round(_ROUND / step)),
            precision=0.05,
            fewest_ladders=1,
            coils=4 if self._coils else 0,
            equilibration=round(_EQUILIBRATION / step),
            hottest_allowed=_BOILS if pressure_of(system) else math.inf,
            # For a third of the swaps too, from trials on peptides of 180 and 250 atoms.
            solute_rungs_per_e_fold=(0.68 if self._periodic else 0.46) * math.sqrt(len(self._assembly.peptide_atoms)),
            ensemble=partial(ensemble_positions, self._assembly),
        )

    def plan_fold(self, options: EngineOptions) -> FoldPlan:
        options = self.settle(replace(options, dynamics=options.dynamics or "langevin"))
        if options.dynamics in ("heavy", "hmc"):
            raise InputError(
                f"The dynamics {options.dynamics} keeps equilibrium but changes rates. Choose langevin or respa."
            )
        made, step, bonds = self._assembly, self._scheme(options).time_step, len(self._observer.hydrogen_bonds)
        has_solvent = len(made.peptide_atoms) < made.system.getNumParticles()
        meaning = f"Times are simulated time, with true masses and a friction of {options.friction:g}/ps. " + (
            "Rates also depend on the viscosity of the water model."
            if has_solvent
            else "With no water molecules the chain meets far less friction than in a solution, and folds faster."
        )
        return FoldPlan(
            options,
            nanosecond_clock(step, meaning),
            temperature=300.0,
            target=f"helical_hydrogen_bonds>={math.ceil(0.8 * bonds)}" if bonds else None,
            trajectories=32,
            limit=round(_LIMIT / step),
            interval=max(1, round(_ROUND / step)),
            equilibration=round(_EQUILIBRATION / step),
            shortest_interval=10,
            solvent_settling=round(_SOLVENT_SETTLING / step) * has_solvent,
            one_engine=find_platform(options.platform).getName() not in ("CPU", "Reference"),
        )

    def plan_milestones(self, options: EngineOptions) -> MilestonePlan:
        return plan_milestones(self._assembly, self._observer, options, self.settle)

    def plan_cooling(self) -> CoolingPlan:
        return CoolingPlan(np.linspace(450, 270, 19), steps=25_000, quench_steps=2_500)

    def extended_chain(self) -> np.ndarray:
        return self._assembly.regular(False)

    def random_coil(self, generator: np.random.Generator) -> np.ndarray:
        return self._assembly.coil(generator)

    def create_engine(
        self, positions: np.ndarray, temperatures: np.ndarray, seed: int, options: EngineOptions, first: int = 0
    ) -> Engine:
        scheme = self._scheme(options)
        # Hybrid Monte Carlo may refuse every move from a new start.
        settling = replace(
            scheme, name="langevin" if scheme.name == "hmc" else scheme.name, friction=_SETTLING_FRICTION
        )
        made = self._assembly
        has_solvent = len(made.peptide_atoms) < made.system.getNumParticles()
        system, observer, caveats = made.fastest_system, self._observer, []
        if options.bath:
            tempering = SoluteTempering(made.system, made.peptide_atoms)
            system, observer = tempering.system, observer.with_stereochemistry()
            caveats += [
                f"Solute tempering left these forces of the System unscaled: {', '.join(tempering.unscaled)}. The "
                "results are exact all the same, but the barriers that those forces make are no lower on hot rungs."
            ] * bool(tempering.unscaled)
        return MolecularEngine(
            system,
            positions,
            temperatures,
            scheme=scheme,
            seed=seed,
            equilibration=settling,
            solute=tuple(made.peptide_atoms.tolist()) if has_solvent else (),
            observe=observer,
            platform=options.platform,
            workers=options.workers,
            first=first,
            bath=options.bath,
            caveats=tuple(caveats),
        )
