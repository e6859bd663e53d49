"""The torsion model as users and workflows see it."""

import math
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
from openmm import unit

from ...engine.protocol import Engine, EngineOptions
from ...errors import InputError
from ...peptide.helix import HELICAL_PHI, HELICAL_PSI
from ...peptide.molecule import Molecule
from ...peptide.plain_chain import read_peptide
from ...peptide.structure import Structure
from ...temperatures import TemperatureScale
from ...units import KILOCALORIE, Units, checked_positions, in_degree_array, in_nanometer_array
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
from .conformations import Chain
from .description import describe
from .engine import LocalMoveEngine, MonteCarloEngine
from .fitting import fit_torsions
from .joints import WINDOW
from .tables import ENERGY_UNIT, PARAMETERS

MOST_RESIDUES = 100
_TERMS = ("excluded_volume", "hydrogen_bonds", "hydrophobicity")
_HELIX, _STRAND = (sum(HELICAL_PHI) / 2, sum(HELICAL_PSI) / 2), (-140.0, 150.0)
_SWEEPS = 100  # moves for each torsion that take the clashes out of a new chain


class TorsionModel:
    """All atoms, with only the torsions free (Irbäck, Samuelsson, Sjunnesson & Wallin 2003).

    `sequence` has 1 to 100 residues, written as in docs/sequences.md, or is a Structure. Runs start
    from that structure, or from the positions `start`. Torsions are in degrees, or
    Quantities, in the order of `torsion_names`; leading axes hold several conformations.
    `energy_unit` is the paper's dimensionless unit. Runs state their energies in kcal/mol.

    >>> model = TorsionModel("Ac-(AAQAA)3-NH2")
    >>> model.torsion_names[:3]
    ((1, 'phi'), (1, 'psi'), (2, 'phi'))
    >>> sorted(model.energies(model.native_torsions))
    ['excluded_volume', 'hydrogen_bonds', 'hydrophobicity', 'total']
    """

    name = "torsion"
    units = Units(kilojoules_per_mole=KILOCALORIE, time_name="moves")
    temperature_scale = TemperatureScale("K", 1.0, 150.0, 1000.0)
    energy_unit = ENERGY_UNIT * unit.kilocalorie_per_mole
    length_unit = 1.0 * unit.angstrom

    def __init__(self, sequence: str | Structure, *, start: Any = None) -> None:
        given = sequence if isinstance(sequence, Structure) else None
        self._peptide = read_peptide(sequence, self.name, MOST_RESIDUES, "Give a part of it, or use the calpha model.")
        self.sequence = str(self._peptide)
        self._molecule = Molecule(self._peptide)
        self.topology = self._molecule.create_topology()
        self.torsion_names = tuple(torsion.label for torsion in self._molecule.torsions)
        """Pairs such as (3, "chi1"). Residues count from 1; caps are 0 and n + 1."""
        self._start = None if start is None else checked_positions(start, len(self._molecule.atoms))
        if given and start is None:
            self._start_from(given)

    def _start_from(self, structure: Structure) -> None:
        if all({"N", "CA", "C"} <= residue.atoms.keys() for residue in structure.residues if not residue.is_cap):
            torsions, deviation = fit_torsions(structure, self._molecule, self._chain, self._regular(*_HELIX))
            self._start = self._chain.evaluate(torsions[None]).positions[0] / 10
            remark = f"In the model's fixed geometry, the heavy atoms are {deviation:.2f} Å (RMSD) from the file's."
        else:
            remark = f"{structure.source} lacks backbone atoms, so only its sequence is used."
        self._peptide = replace(self._peptide, remarks=(*self._peptide.remarks, remark))

    @cached_property
    def _chain(self) -> Chain:
        return Chain(self._molecule)

    def _rows(self, torsions: Any) -> tuple[np.ndarray, tuple[int, ...]]:
        """Radians of shape (conformations, torsions), and the leading axes that they came in."""
        degrees, count = in_degree_array(torsions), len(self.torsion_names)
        if degrees.shape[-1:] != (count,):
            raise InputError(f"torsions must have the shape (..., {count}), as torsion_names has, not {degrees.shape}.")
        if not np.isfinite(degrees).all():
            raise InputError("Every torsion must be a finite number of degrees.")
        return np.radians(degrees, dtype=float).reshape(-1, count), degrees.shape[:-1]

    def positions(self, torsions: Any) -> unit.Quantity:
        """The atoms of `topology`, centred, of shape (..., atoms, 3)."""
        rows, shape = self._rows(torsions)
        return unit.Quantity(
            self._chain.evaluate(rows).positions.reshape(*shape, self._chain.atoms, 3) / 10, unit.nanometer
        )

    def torsions(self, positions: Any) -> np.ndarray:
        """In degrees, from positions (a Quantity, or in nm) of shape (..., atoms, 3)."""
        frames = in_nanometer_array(positions)
        if frames.shape[-2:] != (self._chain.atoms, 3):
            raise InputError(f"positions must have the shape (..., {self._chain.atoms}, 3), not {frames.shape}.")
        return np.degrees(self._chain.torsions_of(frames))

    def energies(self, torsions: Any) -> dict[str, unit.Quantity]:
        """`excluded_volume` (eq. 2), `hydrogen_bonds` (eq. 3), `hydrophobicity` (eq. 6) and their `total`.

        Single precision.
        """
        rows, shape = self._rows(torsions)
        terms = self._chain.evaluate(rows).terms
        columns = {**dict(zip(_TERMS, terms.T, strict=True)), "total": terms.sum(axis=1)}
        return {
            name: unit.Quantity(column.reshape(shape)[()], unit.kilocalorie_per_mole)
            for name, column in columns.items()
        }

    def _regular(self, phi: float, psi: float) -> np.ndarray:
        torsions = np.full(len(self.torsion_names), np.pi)
        torsions[self._chain.phi[self._chain.phi >= 0]], torsions[self._chain.psi] = np.radians([phi, psi])
        return torsions

    @cached_property
    def _helix(self) -> np.ndarray:
        return self._without_clashes(self._regular(*_HELIX))

    def _without_clashes(self, torsions: np.ndarray) -> np.ndarray:
        if self._molecule.side_torsions:
            torsions = self._relaxed(torsions, 150.0, seed=0, mix=(1, 0, 0, 0))
        if "P" in self._peptide.residues and len(self._peptide) >= WINDOW:  # its ring needs the backbone to give way
            torsions = self._relaxed(torsions, 10.0, seed=0, mix=(1, 0, 1, 0))
        return torsions

    def _relaxed(self, torsions: np.ndarray, temperature: float, **options: Any) -> np.ndarray:
        engine = MonteCarloEngine(self._chain, torsions[None], np.array([temperature]), **options)
        engine.advance(_SWEEPS * len(torsions))
        return engine.walkers.torsions[0]

    @property
    def native_torsions(self) -> np.ndarray:
        """An ideal α-helix (φ = −60°, ψ = −47°), with side chains out of each other's way; proline bends it."""
        return (np.degrees(self._helix) + 180) % 360 - 180

    @property
    def native_positions(self) -> unit.Quantity:
        return self.positions(self.native_torsions)

    # The rest is the Model protocol, which workflows use.

    @property
    def start_positions(self) -> unit.Quantity:
        return self.native_positions if self._start is None else self.positions(self.torsions(self._start))

    def arguments(self) -> dict[str, Any]:
        return {"sequence": self._peptide.unambiguous(), "start": self._start}

    def describe(self) -> Description:
        return replace(describe(self._peptide, self._molecule), start="helix" if self._start is None else "structure")

    def settle(self, options: EngineOptions) -> EngineOptions:
        local = str(options.dynamics).lower() == "local"
        if local and not len(self._chain.system.joints.windows):
            raise InputError("Local moves need four residues or more. Give a longer chain, or change --model.")
        settled = settle_own_engine(replace(options, dynamics=None) if local else options, self.name, "by Monte Carlo")
        return replace(settled, dynamics="local") if local else settled

    def plan_melt(self, options: EngineOptions) -> MeltPlan:
        coldest, hottest = PARAMETERS["moves"]["temperatures"]
        return MeltPlan(
            coldest=coldest,
            hottest=hottest,
            # The paper's eight temperatures up to the length of Fs; the spread of the energy grows as √N.
            rungs_per_e_fold=5.1 * math.sqrt(max(len(self._peptide), 21)),
            walkers=16,
            steps_per_round=5000,
            precision=0.03,
            sampler="tempering",
        )

    def plan_fold(self, options: EngineOptions) -> FoldPlan:
        meaning = (
            "Times are in elementary Monte Carlo moves, kept or not. They mimic the dynamics only in a qualitative "
            "sense, so only ratios of times can be compared with experiment."
        )
        return FoldPlan(
            self.settle(replace(options, dynamics=options.dynamics or "local")),
            Clock("moves", 1.0, meaning),
            temperature=280.0,
            target="helicity>=0.8" if len(self._peptide) >= 5 else None,
            trajectories=32,
            limit=100_000_000,
            interval=5000,
            equilibration=2_000_000,
            shortest_interval=100,
        )

    def plan_milestones(self, options: EngineOptions) -> MilestonePlan:
        refuse_milestones(self.name, "its moves take no physical time")

    def plan_cooling(self) -> CoolingPlan:
        return CoolingPlan(np.linspace(400, 200, 21), steps=200_000, quench_steps=200_000)

    def extended_chain(self) -> np.ndarray:
        return self._chain.evaluate(self._without_clashes(self._regular(*_STRAND))[None]).positions[0] / 10

    def random_coil(self, generator: np.random.Generator) -> np.ndarray:
        uniform = generator.uniform(-np.pi, np.pi, len(self.torsion_names))
        torsions = self._relaxed(uniform, self.temperature_scale.highest, seed=int(generator.integers(2**63)))
        return self._chain.evaluate(torsions[None]).positions[0] / 10

    def create_engine(
        self, positions: np.ndarray, temperatures: np.ndarray, seed: int, options: EngineOptions, first: int = 0
    ) -> Engine:
        options = self.settle(options)
        kind = LocalMoveEngine if options.dynamics else MonteCarloEngine
        torsions = self._chain.torsions_of(positions)
        return kind(self._chain, torsions, temperatures, seed=seed, workers=options.workers, first=first)
