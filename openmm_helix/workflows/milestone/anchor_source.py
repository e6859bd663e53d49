"""The torsions in a user's trajectory, from which anchors are picked."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import mdtraj
import numpy as np
from openmm import unit

from ...errors import InputError
from ...formats.frames import Frames, first_frame, frames_of, read_atoms
from ...formats.structure_files import FORMATS
from ...formats.text import format_of, user_path
from ...formats.trajectory_topology import topology_atoms
from ...models.protocol import Model
from ...peptide import periodic
from ...peptide.geometry import chain_torsions
from ...peptide.rotors import backbone_quartets
from ...peptide.structure import peptide_of
from ...units import in_degree_array
from ..common.progress import Progress
from ..common.trajectory_source import TrajectorySource


def read_torsions(
    source: Any, top: Any, model: Model, quartets: np.ndarray, residues: list[int] | None, progress: Progress
) -> Iterator[np.ndarray]:
    """In radians, some frames at a time. With `residues`, the torsions are their φ and ψ, and are found by name."""
    source = [source] if isinstance(source, str | os.PathLike) else source
    if isinstance(source, mdtraj.Trajectory):
        if not (residues and source.topology):
            return _by_index(iter([frames_of(source, False)]), "The trajectory", model, quartets, quartets)
    elif not all(isinstance(path, str | os.PathLike) for path in source):
        angles = np.radians(in_degree_array(source))
        if angles.ndim != 2 or angles.shape[1] != len(quartets) or not np.isfinite(angles).all():
            raise InputError(f"Give a trajectory, or angles in degrees of shape (frames, {len(quartets)}).")
        return iter([angles])
    elif not residues or (top is None and not (source and format_of(user_path(source[0])) in FORMATS)):
        return (each for path in source for each in _from_file(user_path(path), top, model, quartets, progress))
    return _by_name(TrajectorySource(source, top, progress), model, residues, progress)


def _by_name(source: TrajectorySource, model: Model, residues: list[int], progress: Progress) -> Iterator[np.ndarray]:
    structure, wanted = source.structure, model.describe().sequences[0]
    if structure.sequences != [wanted]:
        found = ", ".join(str(peptide_of(chain)) for chain in structure.chains[:3])
        raise InputError(f"The trajectory holds {found[:80]}, not {wanted[:80]}. Give one of the same peptide.")
    source.check(structure)
    quartets = backbone_quartets(structure.topology)[np.array(residues) - 1].reshape(-1, 4)
    for positions, _ in source.chunks(structure):
        yield chain_torsions(positions[:, quartets])[..., 0]
    for warning in source.warnings:
        progress.say(warning)


def _from_file(path: Path, top: Any, model: Model, quartets: np.ndarray, progress: Progress) -> Iterator[np.ndarray]:
    """Without a topology it must hold the model's own atoms: all, or those that our runs store."""
    every, stored = range(model.topology.getNumAtoms()), model.describe().stored_atoms
    layouts = [every, stored] if stored else [every]
    if top is not None:
        layouts = [range(len(topology_atoms(user_path(top), path).records))]
    for atoms in layouts:
        try:
            first_frame(path, len(atoms))
        except InputError:
            if atoms is layouts[-1]:
                raise
            continue
        if not np.isin(quartets, atoms).all():
            raise InputError(f"{path} lacks atoms of the torsions. Give a trajectory of the whole System.")
        used, places = np.unique(np.searchsorted(atoms, quartets), return_inverse=True)
        warned: list[str] = []
        yield from _by_index(
            read_atoms(path, len(atoms), used, warned), str(path), model, quartets, places.reshape(-1, 4)
        )
        for warning in warned:
            progress.say(warning)
        return


def _by_index(
    chunks: Iterator[Frames], name: str, model: Model, quartets: np.ndarray, places: np.ndarray
) -> Iterator[np.ndarray]:
    """The bonds along each torsion must be about as long as the model's, or else the atoms are the wrong ones."""
    ours = np.asarray(model.start_positions.value_in_unit(unit.nanometer))
    lengths = np.linalg.norm(np.diff(ours[quartets], axis=1), axis=-1)
    for frames in chunks:
        if places.max() >= frames.positions.shape[1]:
            raise InputError(f"{name} lacks atoms of the torsions. Give a trajectory of the whole System.")
        bonds = np.diff(frames.positions[:, places], axis=2)
        if frames.boxes is not None and periodic.is_real(frames.boxes).all():
            bonds += periodic.image_shifts(bonds, frames.boxes[:, None])
        sound = np.all(np.abs(np.linalg.norm(bonds, axis=-1) / lengths - 1) < 0.5, axis=(1, 2))
        if sound.mean() < 0.9:
            raise InputError(
                f"The atoms of {name} are not those of this model, or are in another order. "
                "Give, with --top, the file that goes with it."
            )
        yield chain_torsions(np.cumsum(np.pad(bonds[sound], [(0, 0), (0, 0), (1, 0), (0, 0)]), axis=2))[..., 0]
