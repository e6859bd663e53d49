"""The two ways to come by a system in water: we build it, or the user has."""

import copy
from collections import Counter
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
import openmm
from openmm import Vec3, app, unit
from scipy.spatial import KDTree

from ...engine.openmm.schemes import masses_of, pressure_of
from ...errors import InputError, choose
from ...forces.geometric_mixing import native_force, particles_of
from ...peptide.building import build_peptide
from ...peptide.molecule import Label
from ...peptide.residues import Atoms, Record
from ...peptide.sequence import number_of
from ...peptide.structure import assemble, peptide_of
from ...peptide.topologies import part_of, topology_from_json, topology_to_json
from ...units import checked_positions, magnitude, plain
from .force_fields import ForceFieldChoice, with_native_obc
from .minimising import inverted, minimise
from .python_forces import read_system, require_importable
from .solute import CLASH, HELIX, Solute, clash
from .solvation import SHAPES, Solvent, default_box, require_room_for_cutoff, roomy_side

_STRAND = (-140.0, 150.0)
_COIL_TRIES = 50
_ON_TOP = 0.05  # nm


class Built:
    """A peptide of ours, in its solvent."""

    has_coils = True

    def __init__(
        self, solute: Solute, choice: ForceFieldChoice, box: Any, salt: Any, pressure: Any, cutoff: Any
    ) -> None:
        self.solute, self.choice, self.peptide, self.given = solute, choice, solute.peptide, solute.given
        self.peptide_topology, self.peptide_positions = solute.topology, solute.positions
        self.ph = solute.ph
        self.peptide_atoms = np.arange(len(solute.positions))
        self._heavy = np.array([atom.element.symbol != "H" for atom in solute.topology.atoms()])
        for name, value in {"box": box, "salt": salt, "pressure": pressure, "cutoff": cutoff}.items():
            if value and not choice.periodic:
                raise InputError(f"Without explicit water there is no {name}. Leave it out, or choose a water.")
        self._cutoff = magnitude(
            (1.2 if choice.is_charmm else 1.0) if cutoff is None else cutoff, unit.nanometer, "The cut-off"
        )
        if not 0.6 <= self._cutoff <= 3:
            raise InputError(f"The cut-off must be from 0.6 to 3 nm, not {self._cutoff:g} nm.")
        self._pressure = None if pressure is None else magnitude(pressure, unit.bar, "The pressure")
        self.salt = 0.0 if str(salt) in ("0", "0.0") else magnitude(salt, unit.molar, "The salt")
        if self.salt > 5:
            raise InputError(f"The salt is in mol/L, up to 5. Did you mean {self.salt / 1000:g}?")

        bare = choice.create_system(solute.topology, None)
        self.charge = round(sum(charge for charge, *_ in particles_of(native_force(bare))))
        self.solvent, self._box, self.topology = None, None, solute.topology
        if choice.periodic:
            if box is None:
                box = default_box(len(self.peptide), solute.positions, self._cutoff)
            side, shape = box if isinstance(box, list | tuple) and len(box) == 2 else (box, "cube")
            self._box = magnitude(side, unit.nanometer, "The box"), choose("The shape of the box", shape, SHAPES)
            vectors = self._box[0] * SHAPES[self._box[1]]
            require_room_for_cutoff(vectors, self._cutoff, self._pressure is not None)
            self.solvent = Solvent.filling(vectors, masses_of(bare).sum(), self.charge, self.salt, choice.load())
            self.topology = self.solvent.around(solute.topology)
        self._unrelaxed = self._solvated(solute.positions, np.random.default_rng(0))  # which shows that it fits
        self.system = self.create_system()
        self.fastest_system = with_native_obc(self.system) if choice.water == "implicit" else self.system

    def create_system(self, springs: bool = False) -> openmm.System:
        system = self.choice.create_system(self.topology, self._cutoff, springs)
        if self._pressure:
            system.addForce(openmm.MonteCarloBarostat(self._pressure, 300.0))
        return system

    def arguments(self) -> dict[str, Any]:
        """With every default spelled out, so that a later release builds the same system."""
        return {
            "sequence": self.peptide.unambiguous(),
            "protonation": {str(number): state for number, state in self.solute.states.items()},
            "force_field": list(self.choice.files),
            "water": self.choice.water or None,
            "box": self._box,
            "salt": self.salt,
            "pressure": self._pressure,
            "cutoff": self._cutoff if self.solvent else None,
            "start": self.solute.positions if self.given else None,
        }

    def remarks(self) -> list[str]:
        charge = f"{self.charge:+d}" if self.charge else "0"
        states = ", ".join(
            f"{state} {number_of(place, self.peptide.numbers)}" for place, state in self.solute.states.items()
        )
        remarks = [f"Protonation: {states}; net charge {charge}." if states else f"Net charge {charge}."]
        if self.solvent and self._box:
            (side, shape), counts = self._box, self.solvent
            ions = "".join(f", {n} {name}" for n, name in ((counts.sodium, "Na+"), (counts.chloride, "Cl-")) if n)
            remarks.append(f"{counts.waters:,} waters{ions}, in a {shape} whose images are {side:g} nm apart.")
            if side < (roomy := roomy_side(len(self.peptide), self._cutoff)):
                remarks.append(f"The unfolded chain may meet its image in this box; {roomy:.1f} nm would give it room.")
        if self.choice.is_opls and self.choice.water in ("implicit", "gbn2"):
            remarks.append("The implicit solvent's radii were fitted for Amber's charges, not for those of OPLS-AA.")
        return remarks

    def _solvated(self, positions: np.ndarray, generator: np.random.Generator) -> np.ndarray:
        return self.solvent.fill(positions, self._heavy, generator) if self.solvent else positions

    def _relaxed(self, positions: np.ndarray) -> np.ndarray:
        relaxed = minimise(self.system, positions)
        if where := inverted(self.peptide_topology, positions, relaxed):
            raise InputError(
                f"The conformation clashes so badly that minimising it inverts {where}. Start from another one."
            )
        return relaxed

    @cached_property
    def start(self) -> np.ndarray:
        return self._relaxed(self._unrelaxed)

    def regular(self, helical: bool) -> np.ndarray:
        if helical and not self.given:
            return self.start
        positions = self.solute.rotors.regular(self.solute.positions, *(HELIX if helical else _STRAND))
        return self._relaxed(self._solvated(positions, np.random.default_rng(0)))

    def coil(self, generator: np.random.Generator) -> np.ndarray:
        for _ in range(_COIL_TRIES):
            positions = self.solute.rotors.coil(self.solute.positions, generator)
            if self.solute.rotors.closest_pair(positions)[0] > CLASH:
                try:
                    return self._relaxed(self._solvated(positions, generator))
                except InputError:
                    continue
        raise InputError("No random coil of this chain fits in the box. Enlarge the box, or give --coils off.")

    def from_heavy_atoms(self, known: dict[Label, np.ndarray], generator: np.random.Generator) -> np.ndarray | None:
        """With the other atoms and the solvent, minimised; None if that conformation does not fit."""
        try:
            return self._relaxed(self._solvated(build_peptide(self.peptide, self.solute.states, known)[1], generator))
        except InputError:
            return None


class Own:
    """A user's System, with one peptide chain in it."""

    has_coils, given, choice = False, True, None

    def __init__(self, system: Any, topology: Any, start: Any, remark: str = "") -> None:
        self._remark = remark
        system = read_system(system) if isinstance(system, str) else system
        topology = topology_from_json(topology) if isinstance(topology, dict) else topology
        if not (isinstance(system, openmm.System) and isinstance(topology, app.Topology) and start is not None):
            raise InputError("Give an openmm.System as `system`, with its `topology` and its positions as `start`.")
        require_importable(system)
        if (count := system.getNumParticles()) != topology.getNumAtoms():
            raise InputError(f"The System has {count} particles, but the topology has {topology.getNumAtoms()} atoms.")
        self.system, self.topology = copy.deepcopy(system), part_of(topology, range(count))
        self.fastest_system = self.system
        self._given, box = checked_positions(start, count), None
        if system.usesPeriodicBoundaryConditions():
            box = np.array([plain(side) for side in system.getDefaultPeriodicBoxVectors()])
            self.topology.setPeriodicBoxVectors([Vec3(*side) for side in box.tolist()] * unit.nanometer)
            reaches = [plain(f.getCutoffDistance()) for f in system.getForces() if hasattr(f, "getCutoffDistance")]
            require_room_for_cutoff(box, max(reaches, default=0), pressure_of(system) != 0)

        atoms = list(topology.atoms())
        real = [atom for atom in atoms if atom.element]
        for pair in sorted(KDTree(self._given[[atom.index for atom in real]]).query_pairs(_ON_TOP)):
            first, second = (f"{real[i].name} of {real[i].residue.name} {real[i].residue.id}" for i in pair)
            raise clash(first, second, float(np.linalg.norm(np.subtract(*self._given[[real[i].index for i in pair]]))))
        records = [Record(a.name, a.residue.name, str(a.residue.chain.index), str(a.residue.index + 1)) for a in atoms]
        structure = assemble(Atoms(records, self._given, box), "The System")
        if len(structure.chains) > 1:
            raise InputError(f"The System has {len(structure.chains)} peptide chains, and the model measures one.")
        self.peptide, self.peptide_atoms = peptide_of(structure.chains[0]), np.sort(structure.indices)
        numbered = (atoms[min(each.atoms.values())].residue for each in structure.residues if not each.is_cap)
        self.peptide = replace(self.peptide, numbers=tuple(f"{r.id}{r.insertionCode}".strip() for r in numbered))
        self._given = structure.atoms.positions  # with the chain in one piece
        self.peptide_topology = part_of(topology, self.peptide_atoms)
        self.peptide_positions = self._given[self.peptide_atoms]
        if self.peptide_topology.getNumBonds() < len(self.peptide_atoms) - 1:
            raise InputError("The topology lacks bonds of the peptide. Give the one that the System was made from.")

    def create_system(self, springs: bool = False) -> openmm.System:
        return copy.deepcopy(self.system)

    def arguments(self) -> dict[str, Any]:
        text = openmm.XmlSerializer.serialize(self.system)
        return {"system": text, "topology": topology_to_json(self.topology), "start": self._given}

    def remarks(self) -> list[str]:
        inside = set(self.peptide_atoms.tolist())
        others = Counter(r.name for r in self.topology.residues() if not any(a.index in inside for a in r.atoms()))
        listed = ", ".join(f"{count} {name}" for name, count in others.most_common(8))
        return [self._remark] * bool(self._remark) + [f"The System also has {listed}."] * bool(others)

    @cached_property
    def start(self) -> np.ndarray:
        return minimise(self.system, self._given)

    def regular(self, helical: bool) -> np.ndarray:
        raise InputError("A model of your own System has only the conformation that you gave it.")

    def coil(self, generator: np.random.Generator) -> np.ndarray:
        return self.regular(False)
