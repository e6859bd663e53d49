"""A user's own System from the files of Amber, GROMACS, CHARMM or OpenMM, by OpenMM's and ParmEd's loaders."""

import os
import warnings
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import openmm
from openmm import app, unit

from ...errors import InputError, choose
from ...peptide.periodic import box_vectors, is_real
from ...units import magnitude, plain
from .python_forces import read_system

_SOLVENTS = {"implicit": app.OBC2, "gbn2": app.GBn2, "none": None}
_CHARMM_SWITCH = 0.2  # nm


class Loaded(NamedTuple):
    system: openmm.System
    topology: app.Topology
    positions: np.ndarray
    remark: str


def _existing(name: Any) -> Path:
    if not (path := Path(os.path.expanduser(str(name).strip()))).is_file():  # noqa: PTH111 (never raises)
        raise InputError(f"Cannot read {path}: there is no such file. Check its name.")
    return path


def _read_coordinates(path: Path) -> tuple[np.ndarray, np.ndarray | None, app.Topology | None]:
    """In nm, in the file's own order; any real box; and the topology, if the file has one."""
    with path.open("rb") as file:
        start, suffix = file.read(3), path.suffix.lower()
    reader = {".gro": app.GromacsGroFile, ".pdb": app.PDBFile, ".cif": app.PDBxFile}.get(suffix, app.AmberInpcrdFile)
    if start.startswith(b"*"):
        return np.array(plain(app.CharmmCrdFile(str(path)).positions)), None, None
    if start == b"CDF":
        from parmed.amber import Rst7

        restart = Rst7.open(str(path))
        box = None if restart.box is None else box_vectors(np.array(restart.box[:3]) / 10, np.array(restart.box[3:]))
        return restart.coordinates.reshape(-1, 3) / 10, box, None
    read = reader(str(path))
    topology = getattr(read, "topology", None)
    vectors = (
        read.getPeriodicBoxVectors()
        if suffix == ".gro"
        else topology.getPeriodicBoxVectors()
        if topology
        else read.boxVectors
    )
    box = None if vectors is None else np.array([plain(side) for side in vectors])
    return np.array(plain(read.positions)), box if box is not None and is_real(box) else None, topology


def _load(path: Path, coordinates: Path, parameters: list[Path], water: Any, cutoff: Any) -> Loaded:
    positions, box, topology = _read_coordinates(coordinates)
    with path.open("rb") as file:
        kind = ".prmtop" if file.read(8) == b"%VERSION" else path.suffix.lower()
    if bool(parameters) != (kind == ".psf"):
        raise InputError("A .psf file, and no other, needs --parameters: its .prm, .rtf and .str files, with commas.")
    if kind == ".xml":
        if topology is None or water is not None or cutoff is not None:
            raise InputError("A System's XML is taken as it is. Give only --coordinates, as a .pdb or .cif file.")
        system = read_system(path.read_text(encoding="utf-8-sig"))
        if box is not None and system.usesPeriodicBoundaryConditions():
            system.setDefaultPeriodicBoxVectors(*box)
        return Loaded(system, topology, positions, f"The System is that of {path.name}.")

    solvent = None if water is None else choose("With your own files, the water", water, _SOLVENTS)
    vectors = None if solvent or box is None else [openmm.Vec3(*side) for side in box.tolist()] * unit.nanometer
    if kind == ".psf":
        loader = app.CharmmPsfFile(str(path), periodicBoxVectors=vectors)
    else:
        loader = (app.GromacsTopFile if kind == ".top" else app.AmberPrmtopFile)(str(path), periodicBoxVectors=vectors)
    options: dict[str, Any] = {"constraints": app.HBonds}
    words = "in vacuum, since the coordinates have no box; --water implicit adds a solvent"
    if vectors is not None:
        reach = magnitude((1.2 if kind == ".psf" else 1.0) if cutoff is None else cutoff, unit.nanometer, "The cut-off")
        options |= {"nonbondedMethod": app.PME, "nonbondedCutoff": reach * unit.nanometer}
        options |= {"switchDistance": (reach - _CHARMM_SWITCH) * unit.nanometer} if kind == ".psf" else {}
        words = f"with PME and a cut-off of {reach:g} nm"
    elif cutoff is not None:
        raise InputError("Without a box there is no cut-off. Leave it out.")
    elif any(residue.name in ("HOH", "WAT", "SOL", "TIP3") for residue in loader.topology.residues()):
        raise InputError(f"{path} has water, which needs a box. Give --coordinates that have one, and no --water.")
    elif solvent == "none":
        words = "in vacuum"
    elif solvent:
        if kind == ".top":
            raise InputError("A GROMACS topology has no radii for an implicit solvent. Give --water none, or a box.")
        options["implicitSolvent"], words = _SOLVENTS[solvent], "in an implicit solvent"
    leading = [app.CharmmParameterSet(*map(str, parameters))] if parameters else []
    remark = f"The System is from {path.name}, {words}. Bonds to hydrogens are constrained."
    return Loaded(loader.createSystem(*leading, **options), loader.topology, positions, remark)


def load_system(path: Any, coordinates: Any, parameters: Any, water: Any, cutoff: Any, pressure: Any) -> Loaded:
    path = _existing(path)
    if path.suffix.lower() in (".tpr", ".itp"):
        raise InputError(
            f"{path} is not a whole topology in text. Give the .top file, and a .gro file as --coordinates."
        )
    if coordinates is None:
        raise InputError(
            f"{path} is a topology or a System, and has no coordinates. Give them with --coordinates, as an .inpcrd, "
            ".rst7, .gro, .crd, .pdb or .cif file."
        )
    names = parameters if isinstance(parameters, list | tuple) else str(parameters).split(",") if parameters else []
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            loaded = _load(path, _existing(coordinates), [*map(_existing, names)], water, cutoff)
    except InputError:
        raise
    except Exception as error:  # the loaders raise all kinds
        raise InputError(f"OpenMM cannot make a System of {path} and {coordinates}: {str(error)[:300]}") from None
    if (count := loaded.system.getNumParticles()) != len(loaded.positions):
        raise InputError(
            f"{coordinates} has {len(loaded.positions)} atoms and {path} {count}. Give the two that match."
        )
    if pressure is not None:
        if not loaded.system.usesPeriodicBoundaryConditions():
            raise InputError("Without a box there is no pressure. Leave it out.")
        loaded.system.addForce(openmm.MonteCarloBarostat(magnitude(pressure, unit.bar, "The pressure"), 300.0))
    return loaded
