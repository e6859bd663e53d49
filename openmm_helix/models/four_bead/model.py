"""The four-bead model as users and workflows see it."""

import math
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

import numpy as np
from openmm import unit

from ... import parameters
from ...engine.protocol import Engine, EngineOptions
from ...errors import InputError, choose, whole_number
from ...peptide.geometry import chain_torsions
from ...peptide.plain_chain import read_peptide
from ...peptide.structure import Structure
from ...temperatures import TemperatureScale
from ...units import GAS_CONSTANT, KILOCALORIE, Units, checked_positions, magnitude
from ..protocol import (
    Clock,
    CoolingPlan,
    Description,
    FoldPlan,
    MeltPlan,
    MilestonePlan,
    refuse_milestones,
    settle_own_engine,
)
from . import building
from .beads import ALANINE, PARAMETERS, Chain, read_sizes
from .description import describe
from .engine import COLDEST, TIME_UNIT, EventEngine
from .geometry import flaw, initial_partners
from .observables import TURN, observe
from .pivots.tables import create_pivots
from .relaxation import ease
from .system import OUTER_SKIN, SKIN

MOST_RESIDUES, MOST_BEADS, MOST_CHAINS = 200, 99_999, 2000
_ENERGY = PARAMETERS["units"]["energy_kcal_per_mol"] * KILOCALORIE
_THERMAL_SPEED = 10 * math.sqrt(GAS_CONSTANT * 300 / PARAMETERS["units"]["mass_daltons"])  # Å/ps, at 300 K
_MILLIMOLAR = 6.02214076e-7  # molecules in a cubic Å
_DEFAULT_CONCENTRATION, _LEAST_CONCENTRATION = 10.0, 1e-3  # mM
_HELIX, _STRAND = np.array(PARAMETERS["helix"]["start"]), np.array([-140.0, 150.0])
_STARTING_SIZES = (ALANINE, 5.4, 5.6, 5.7, 5.7)  # Å; ideal geometry holds no larger
_MOST_SHAPES = 16  # different coils in one box


class _Unsaid(str):
    """A default that another option may change."""


_PAPERS_RULE = _Unsaid("paper")


def _number_between(name: str, value: Any, least: float, most: float) -> float:
    try:
        if least <= float(value) <= most:
            return float(value)
    except (TypeError, ValueError):
        pass
    raise InputError(f"{name} must be a number from {least:g} to {most:g}, not {value}.")


def _read_concentration(value: Any) -> float:
    """In mM."""
    if isinstance(value, str):
        value = value.strip().removesuffix("mM")
    found = magnitude(_DEFAULT_CONCENTRATION if value is None else value, unit.millimolar, "The concentration, in mM,")
    if found < _LEAST_CONCENTRATION:
        raise InputError(f"At {found:g} mM chains would never meet. The concentration is in mM, from 0.001 up.")
    return found


class FourBeadModel:
    """Beads for NH, CαH, CO and the side chain, with hard cores and square wells (Smith & Hall 2001).

    `sequence` is written as in docs/sequences.md, or is a Structure; the keywords are the options in
    docs/four-bead.md. Temperatures are T* = kT/ε, where ε, the depth of a hydrogen bond, is `energy_unit`.

    >>> FourBeadModel("A4G").topology.getNumAtoms()
    19
    >>> FourBeadModel("KA14K", chains=48, concentration=10).topology.getNumChains()
    48
    """

    name = "four-bead"
    units = Units(_ENERGY / GAS_CONSTANT, _ENERGY, TIME_UNIT / _THERMAL_SPEED, "t*")
    temperature_scale = TemperatureScale("ε/k_B", units.kelvin, COLDEST, 1.0)
    energy_unit = PARAMETERS["units"]["energy_kcal_per_mol"] * unit.kilocalorie_per_mole
    length_unit = 1.0 * unit.angstrom

    def __init__(
        self,
        sequence: str | Structure,
        *,
        side_chains: Any = None,
        potential: str = "paper",
        bond_rule: str = _PAPERS_RULE,
        breaking_angle: float | None = None,
        chains: int = 1,
        concentration: Any = None,
        hydrophobicity: float | None = None,
        start: Any = None,
    ) -> None:
        given = sequence if isinstance(sequence, Structure) else None
        self._peptide = read_peptide(sequence, self.name, MOST_RESIDUES, "Give a part of it.")
        self.sequence, self._sizes = str(self._peptide), read_sizes(side_chains)
        fitted = choose("The potential", potential, ("paper", "fitted")) == "fitted"
        own = parameters.load("four-bead-fitted") if fitted else {}
        self._chain = Chain(self._peptide.residues, self._sizes, own.get("shortening", 0.0))
        bond_rule = "shoulder" if fitted and isinstance(bond_rule, _Unsaid) else bond_rule
        shoulders = choose("The bond rule", bond_rule, ("paper", "shoulder")) == "shoulder"
        if breaking_angle is not None and shoulders:
            raise InputError("The shoulder rule tests no angles. Leave out the breaking angle.")
        bond = PARAMETERS["hydrogen_bond"] | own
        angle = bond["breaking_angle"] if breaking_angle is None else breaking_angle
        self._breaking_angle = _number_between("The breaking angle", angle, 0, bond["least_angle"])
        chains = whole_number("The number of chains", chains, 1, min(MOST_CHAINS, MOST_BEADS // self._chain.size))
        if chains == 1 and concentration is not None:
            raise InputError("One chain has no concentration. Give --chains as well.")
        self._concentration = _read_concentration(concentration) if chains > 1 else None
        side = (chains / (self._concentration * _MILLIMOLAR)) ** (1 / 3) if self._concentration else math.inf
        depth = PARAMETERS["side_chains"]["depth"] * (chains > 1) if hydrophobicity is None else hydrophobicity
        depth = _number_between("The hydrophobicity", depth, 0, 2)
        self._system = self._chain.create_system(chains, side, shoulders, depth, self._breaking_angle)
        self._check_box()
        self.topology = self._chain.create_topology(chains, side)
        self._start = self._checked(start) if start is not None else self._from_structure(given) if given else None
        if self._start is None:
            _ = self._helices  # so that what cannot be built is refused now

    def _check_box(self) -> None:
        system = self._system
        # The hard cores of Cα beads alone, which no other bead's overlap with them can make smaller.
        cores = system.chains * len(self._peptide) * math.pi / 6 * PARAMETERS["diameters"]["CA"] ** 3
        if cores > 0.2 * system.side**3:
            raise InputError(f"The box is too full to fill at {self._concentration:g} mM. Lower the concentration.")
        if system.side < (least := 2 * (system.reach + SKIN + OUTER_SKIN)):
            raise InputError(
                f"The box would be {system.side:.1f} Å wide, and needs {least:.1f} Å. "
                "Use more chains, or lower the concentration."
            )

    def _checked(self, start: Any) -> np.ndarray:
        positions = checked_positions(start, self.topology.getNumAtoms())
        if found := flaw(self._system, 10 * positions):
            raise InputError(f"In start, {found}. Give the Structure itself, which is then fitted to the model.")
        return positions

    def _from_structure(self, structure: Structure) -> np.ndarray | None:
        residues, names = [residue for residue in structure.residues if not residue.is_cap], ("N", "CA", "C")
        positions, remark = None, f"{structure.source} lacks backbone atoms, so only its sequence is used."
        if all(set(names) <= residue.atoms.keys() for residue in residues):
            atoms = [residue.atoms[name] for residue in residues for name in names]
            backbone = 10 * structure.atoms.positions[atoms]
            beads = building.on_backbone(self._chain, backbone)
            shape = self._eased(beads)
            if shape is None:
                torsions = np.degrees(chain_torsions(backbone))
                wanted = np.append(_STRAND[0], torsions[2::3]), np.append(torsions[::3], _STRAND[1])
                shape = self._shape(np.random.default_rng(0), np.transpose(wanted))
            positions = self._arranged([shape], np.random.default_rng(0))
            remark = f"Where the beads fit, they are {building.deviation(shape, beads):.2f} Å (RMSD) from the file's."
        self._peptide = replace(self._peptide, remarks=(*self._peptide.remarks, remark))
        return positions

    def _arranged(self, shapes: list[np.ndarray], generator: np.random.Generator) -> np.ndarray:
        chains, side = self._system.chains, self._system.side
        return (shapes[0] if chains == 1 else building.fill_box(self._chain, shapes, chains, side, generator)) / 10

    def _regular(self, torsions: np.ndarray) -> np.ndarray:
        generator = np.random.default_rng(0)
        return self._arranged([self._shape(generator, torsions)], generator)

    def _eased(self, positions: np.ndarray) -> np.ndarray | None:
        alone = self._system._replace(chains=1, side=math.inf)
        return ease(alone, positions, initial_partners(alone, positions))

    def _shape(self, generator: np.random.Generator, torsions: np.ndarray | None = None) -> np.ndarray:
        """One chain, in Å. Large side chains start smaller, and are then given room."""
        largest = self._chain.sizes.max()
        for most in _STARTING_SIZES:
            if largest <= most:
                return building.grow(self._chain, generator, torsions)
            small = Chain(self._chain.residues, {code: min(size, most) for code, size in self._sizes.items()})
            if (eased := self._eased(building.grow(small, generator, torsions))) is not None:
                return eased
        raise InputError(f"Side chains of {largest:g} Å are too large to build: they overlap. Make them smaller.")

    @cached_property
    def _helices(self) -> np.ndarray:
        return self._regular(_HELIX)

    @property
    def native_positions(self) -> unit.Quantity:
        """An α-helix (φ = −70°, ψ = −37°), bent where side chains need it. Several are strewn over the box."""
        return unit.Quantity(self._helices.copy(), unit.nanometer)

    # The rest is the Model protocol, which workflows use.

    @property
    def start_positions(self) -> unit.Quantity:
        return self.native_positions if self._start is None else unit.Quantity(self._start.copy(), unit.nanometer)

    def arguments(self) -> dict[str, Any]:
        return {
            "sequence": self._peptide.unambiguous(),
            "side_chains": dict(sorted(self._sizes.items())),
            "potential": "fitted" if self._chain.shortening else "paper",
            "bond_rule": "shoulder" if self._system.shoulders else "paper",
            "breaking_angle": None if self._system.shoulders else self._breaking_angle,
            "chains": self._system.chains,
            "concentration": self._concentration,
            "hydrophobicity": self._system.hydrophobicity,
            "start": self._start,
        }

    def describe(self) -> Description:
        found = describe(
            self._peptide, self._chain, self._system, self._sizes, self._concentration, self._breaking_angle
        )
        return replace(found, start="helix" if self._start is None else "structure")

    def settle(self, options: EngineOptions) -> EngineOptions:
        """No dynamics stands for events alone, as it does in stored runs."""
        moves = options.dynamics and choose("The dynamics", options.dynamics, ("events", "pivots"))
        if moves == "pivots" and not self._can_pivot:
            raise InputError(
                "Pivots are for one chain of five residues or more, under --bond-rule shoulder. Leave out --dynamics."
            )
        settled = settle_own_engine(replace(options, dynamics=None), self.name, "from event to event")
        return replace(settled, dynamics=moves)

    @property
    def _can_pivot(self) -> bool:
        return self._system.shoulders and self._system.chains == 1 and len(self._peptide) > TURN

    def plan_melt(self, options: EngineOptions) -> MeltPlan:
        beads, alone = self.topology.getNumAtoms(), self._system.chains == 1
        pivots = options.dynamics == "pivots"
        slow = (
            "A chain needs tens of millions of events to fold once, so this may take hours to converge. Ctrl-C writes "
            "the report so far, and --max-time sets a limit."
        )
        if alone and len(self._peptide) > TURN:
            slow += (
                f" `openmm-helix melt {self._peptide.residues} --model four-bead --potential fitted` takes minutes, "
                "and melts where the paper's chains do."
            )
        return MeltPlan(
            coldest=0.1,
            hottest=0.175 if self._chain.shortening else 0.15,
            rungs_per_e_fold=3.6 * math.sqrt(max(len(self._peptide), 20)) if alone else 7.0,
            walkers=16 if alone else 8,
            steps_per_round=int(float(f"{(50 if pivots else 625) * beads:.1g}")),
            precision=0.05,
            sampler="tempering"
            if pivots and self._chain.shortening
            else "exchange"
            if self._system.shoulders and alone
            else "independent",
            without_budget="" if pivots else slow,
            dynamics="pivots" if self._can_pivot else None,
            # Its transition is narrower than any even ladder's spacing.
            acceptance=0.7 if pivots and self._chain.shortening else None,
            balance_needs="" if self._system.shoulders else "--bond-rule shoulder",
        )

    def plan_fold(self, options: EngineOptions) -> FoldPlan:
        beads, per_reduced = self.topology.getNumAtoms(), TIME_UNIT / self._system.step
        meaning = (
            "Times are in events. One is the fixed time in which an event is expected, and "
            f"{per_reduced:,.0f} make the reduced time t* = t√(kT/m)/σ_N. The model has no solvent, so only "
            "ratios of times can be compared with experiment."
        )
        if str(options.dynamics).lower() == "pivots":
            raise InputError("Pivots jump over the barriers, so they give no times. Leave out --dynamics.")
        has_bonds = len(self._peptide) > TURN
        return FoldPlan(
            self.settle(options),
            Clock("events", 1.0, meaning, {"t*": per_reduced}),
            temperature=0.1,
            target="helicity>=1" if has_bonds else None,
            trajectories=32,
            limit=5_000_000 * beads,
            interval=250 * beads,
            equilibration=100_000 * beads,
            shortest_interval=25 * beads,
            bonds="helical_bonds_by_residue" if has_bonds else None,
        )

    def plan_milestones(self, options: EngineOptions) -> MilestonePlan:
        refuse_milestones(self.name, "its events take no restraint")

    def plan_cooling(self) -> CoolingPlan:
        steps = 50_000 * self.topology.getNumAtoms()
        return CoolingPlan(np.linspace(0.15, 0.06, 10), steps=steps, quench_steps=steps)

    def extended_chain(self) -> np.ndarray:
        return self._regular(_STRAND)

    def random_coil(self, generator: np.random.Generator) -> np.ndarray:
        shapes = [self._shape(generator) for _ in range(min(self._system.chains, _MOST_SHAPES))]
        return self._arranged(shapes, generator)

    def create_engine(
        self, positions: np.ndarray, temperatures: np.ndarray, seed: int, options: EngineOptions, first: int = 0
    ) -> Engine:
        options, measure = self.settle(options), partial(observe, self._chain, self._system)
        pivots = create_pivots(self._chain, self._system) if options.dynamics == "pivots" else None
        return EventEngine(
            self._system,
            measure,
            positions,
            temperatures,
            seed=seed,
            workers=options.workers,
            first=first,
            pivots=pivots,
        )
