"""Which parameter files a model uses, and the Systems that they give."""

import copy
import os
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import openmm
from openmm import app

from ... import parameters
from ...errors import InputError, choose
from ...peptide.residues import C_CAPS, N_CAPS

DRY = {"implicit": ("implicit/obc2.xml",), "gbn2": ("implicit/gbn2.xml",), "none": ()}
_OBC_DIELECTRIC, _OBC_OFFSET = 78.5, 0.009  # as in obc2.xml; nm
_AMBER_WATERS = ("tip3p", "tip3pfb", "spce", "tip4pew", "tip4pfb", "opc", "opc3")
# Each family's main file, and its waters with the usual one first.
_FAMILIES = {
    "oplsaa": ("oplsaa.xml", ("spc", "tip3p")),
    "amber14": ("amber14-all.xml", _AMBER_WATERS),
    "amber19": ("amber19-all.xml", tuple(dict.fromkeys(("opc", *_AMBER_WATERS)))),
    "charmm36": ("charmm36.xml", ("tip3p", "spce", "tip4pew", "tip4p2005")),
    "charmm36m": ("charmm36_2024.xml", ("tip3p", "spce", "tip4pew", "tip4p2005")),
}
_CHARMM_SWITCH = 0.2  # nm


@dataclass(frozen=True)
class ForceFieldChoice:
    files: tuple[str, ...]
    """Those of the peptide."""
    water: str
    """The file of the water, "" if `files` hold it, or a key of DRY."""

    @property
    def periodic(self) -> bool:
        return self.water not in DRY

    @property
    def is_charmm(self) -> bool:
        return Path(self.files[0]).name.startswith("charmm")

    @property
    def is_opls(self) -> bool:
        return self.files[0] == "oplsaa.xml"

    @property
    def all_files(self) -> tuple[str, ...]:
        return (*self.files, *DRY.get(self.water, filter(None, [self.water])))

    def load(self) -> app.ForceField:
        return _load(self.all_files)

    def create_system(self, topology: app.Topology, cutoff: float | None, springs: bool = False) -> openmm.System:
        """Bonds to hydrogens are constraints. `springs` keeps their energy terms, and no `cutoff` means no box."""
        options: dict[str, Any] = {"constraints": app.HBonds, "flexibleConstraints": springs}
        if self.periodic and cutoff:
            options |= {"nonbondedMethod": app.PME, "nonbondedCutoff": cutoff}
            options |= {"switchDistance": cutoff - _CHARMM_SWITCH} if self.is_charmm else {}
        topology = _with_caps_merged(topology) if self.is_charmm else topology
        try:
            return self.load().createSystem(topology, **options)
        except InputError:
            raise
        except Exception as error:  # OpenMM raises plain Exceptions too
            # Its own message blames a neighbour at times, and counts residues from zero.
            lacking = [] if self.is_charmm else self.load().getUnmatchedResidues(topology)
            named = re.search(r"template.*? for residue (\d+)", str(error))
            if not (lacking := lacking or ([list(topology.residues())[int(named[1])]] if named else [])):
                raise InputError(f"OpenMM cannot build this system from {', '.join(self.all_files)}: {error}") from None
            raise InputError(
                f"{', '.join(self.all_files)} has no parameters for {lacking[0].name} {lacking[0].id} as it stands in "
                "this chain. Change that residue, its protonation or the caps, or choose another force field."
            ) from None


@cache
def _load(files: tuple[str, ...]) -> app.ForceField:
    ours = (parameters.directory() / name for name in files)  # also where the package is not installed
    try:
        return app.ForceField(*(str(path) if path.is_file() else name for path, name in zip(ours, files, strict=True)))
    except Exception as error:
        raise InputError(f"OpenMM cannot load the force field {', '.join(files)}: {error}") from None


def _file(name: str) -> str:
    """A user's own file keeps its whole path, so that a run resumes from any folder."""
    return str(Path(name).resolve()) if os.path.isfile(name) else name  # noqa: PTH113 (never raises)


def choose_force_field(force_field: Any, water: Any) -> ForceFieldChoice:
    given = force_field if isinstance(force_field, list | tuple) else str(force_field).split(",")
    names = [str(name).strip() for name in given]
    if not names or not all(name.endswith(".xml") for name in names):
        names = [_FAMILIES[choose("The force field", ",".join(names), _FAMILIES)][0]]
    files = tuple(map(_file, names))
    if str(water).endswith(".xml"):
        return ForceFieldChoice(files, next((key for key in DRY if water in DRY[key]), _file(str(water))))
    if water and str(water).lower() in DRY:
        return ForceFieldChoice(files, str(water).lower())
    if len(files) > 1 and not water and not _load(files).getUnmatchedResidues(one_water()):
        return ForceFieldChoice(files, "")
    family = re.split(r"[-./]", files[0])[0]
    known = family.partition("_")[0]
    waters = _FAMILIES[known][1] if known in _FAMILIES else _AMBER_WATERS
    name = choose(f"With {files[0]}, the water", water or waters[0], (*waters, *DRY))
    name = "water" if (known, name) == ("charmm36", "tip3p") else name
    return ForceFieldChoice(files, f"{family}/{name}.xml" if known in _FAMILIES else f"{name}.xml")


def with_native_obc(system: openmm.System) -> openmm.System:
    """A copy with GBSAOBCForce for the CustomGBForce of obc2.xml. It has the same energy, at a third of the cost."""
    system, native = copy.deepcopy(system), openmm.GBSAOBCForce()
    custom = [k for k, force in enumerate(system.getForces()) if isinstance(force, openmm.CustomGBForce)]
    if len(custom) == 1:
        native.setSolventDielectric(_OBC_DIELECTRIC)
        for atom in range(system.getNumParticles()):
            charge, radius, scaled = system.getForce(custom[0]).getParticleParameters(atom)
            native.addParticle(charge, radius + _OBC_OFFSET, scaled / radius)
        system.removeForce(custom[0])
        system.addForce(native)
    return system


def one_water() -> app.Topology:
    topology = app.Topology()
    residue = topology.addResidue("HOH", topology.addChain())
    oxygen = topology.addAtom("O", app.element.oxygen, residue)
    for name in ("H1", "H2"):
        topology.addBond(oxygen, topology.addAtom(name, app.element.hydrogen, residue))
    return topology


def _with_caps_merged(topology: app.Topology) -> app.Topology:
    """CHARMM's caps are patches to the first and last residue. The atoms keep their order."""
    merged, atoms = app.Topology(), []
    merged.setPeriodicBoxVectors(topology.getPeriodicBoxVectors())
    for chain in topology.chains():
        new_chain, residues = merged.addChain(), list(chain.residues())
        for number, residue in enumerate(residues):
            if not (residue.name in C_CAPS or (number and residues[number - 1].name in N_CAPS)):
                host = residues[number + 1] if residue.name in N_CAPS else residue
                new_residue = merged.addResidue(host.name, new_chain, host.id)
            atoms += [merged.addAtom(atom.name, atom.element, new_residue) for atom in residue.atoms()]
    for first, second in topology.bonds():
        merged.addBond(atoms[first.index], atoms[second.index])
    return merged
