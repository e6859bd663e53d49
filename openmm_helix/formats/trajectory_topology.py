"""The atoms of a trajectory, from any topology that we or MDTraj read."""

from contextlib import nullcontext
from dataclasses import replace
from itertools import dropwhile, islice
from pathlib import Path

import mdtraj
import numpy as np

from ..errors import InputError
from ..peptide import periodic
from ..peptide.residues import WATERS, Atoms, Record, find_residues
from .frames import WITHOUT_ANGLES, AtomCountError, Frames, first_frame
from .mdtraj_files import openable, quietly, true_format
from .structure_files import FORMATS, read_models
from .text import format_of, read_lines
from .unwrap import too_many

_CHECKED_BONDS = 2000


def _records(topology: mdtraj.Topology) -> list[Record]:
    from_zero = all(residue.resSeq == residue.index for residue in topology.residues)  # as MDTraj numbers a prmtop
    return [
        Record(
            atom.name,
            atom.residue.name,
            (atom.residue.chain.chain_id or "").strip() or atom.residue.segment_id.strip(),
            str(atom.residue.resSeq + from_zero),
            getattr(atom.element, "symbol", ""),
        )
        for atom in sorted(topology.atoms, key=lambda atom: atom.index)
    ]


def _psf_records(path: Path) -> list[Record]:
    """Under their own names. MDTraj's would confuse the hydrogens of a cap with those of a free end."""
    lines = read_lines(path)
    count = int(next(line for line in lines if "!NATOM" in line).split()[0])
    return [Record(row[4], row[3], row[1], row[2]) for row in map(str.split, islice(lines, count))]


def atoms_in(topology: mdtraj.Topology, first: Frames, records: list[Record] | None = None) -> Atoms:
    box = None if first.boxes is None else first.boxes[0].astype(float)
    return Atoms(records or _records(topology), first.positions[0].astype(float), box)


def _stored_atoms(records: list[Record], trajectory: Path) -> np.ndarray:
    """The indices of those that the trajectory has: all, or a part that programs write in place of all."""
    everything = np.arange(len(records))
    try:
        first_frame(trajectory, len(records))
        return everything
    except AtomCountError as error:
        residues = find_residues(Atoms(records, np.arange(3.0 * len(records)).reshape(-1, 3)))
        dry = [residue for residue in residues if residue.name not in WATERS]
        peptide = [residue for residue in dry if residue.is_amino_acid or residue.is_cap]
        parts = [
            np.sort([index for residue in part for index in residue.atoms.values()]).astype(int)
            for part in (peptide, [residue for residue in dry if len(residue.atoms) > 1], dry)
        ]
        if len(found := next((part for part in parts if len(part) == error.found), everything[:0])):
            return found
        raise


def _only(atoms: Atoms, kept: np.ndarray) -> Atoms:
    return replace(atoms, records=[atoms.records[k] for k in kept], positions=atoms.positions[kept])


def box_angles(path: Path, atoms: Atoms) -> np.ndarray | None:
    """Those of a topology, for a trajectory that stores only the sides of its box."""
    if true_format(path) == ".prmtop":
        lines = dropwhile(lambda line: not line.startswith("%FLAG BOX_DIMENSIONS"), read_lines(path))
        beta = next((float(line.split()[0]) for line in lines if not line.startswith("%")), 90.0)
        return np.full(3, beta) if abs(beta - 109.47) < 0.1 else np.array([90, beta, 90])
    if atoms.box is None or not periodic.is_real(atoms.box):
        return None
    a, b, c = atoms.box / np.linalg.norm(atoms.box, axis=1, keepdims=True)
    return np.degrees(np.arccos([b @ c, a @ c, a @ b]))


def topology_atoms(path: Path, trajectory: Path) -> Atoms:
    """Those that the trajectory has. A topology without coordinates borrows them from its first frame."""
    if true_format(path) in FORMATS:
        with openable(path) if true_format(path) != format_of(path) else nullcontext((path, False)) as (readable, _):
            atoms = next(read_models(readable), Atoms([], np.empty((0, 3))))
        return _only(atoms, _stored_atoms(atoms.records, trajectory)) if atoms.records and path != trajectory else atoms
    if not path.exists():
        raise InputError(f"Cannot read {path}: there is no such file. Check its name.")
    try:
        with openable(path) as (readable, _), quietly():
            topology = mdtraj.load_topology(str(readable))
        records = _psf_records(path) if format_of(path) == ".psf" else None
    except Exception:  # MDTraj's readers raise all kinds
        raise InputError(
            f"{path} gives no topology. Name one with --top: a .pdb, .gro, .cif, .prmtop or .psf file."
        ) from None
    records = records or _records(topology)
    if len(kept := _stored_atoms(records, trajectory)) < len(records):
        topology, records = topology.subset(kept), [records[k] for k in kept]
    first = first_frame(trajectory, topology.n_atoms)
    if true_format(trajectory) in WITHOUT_ANGLES:
        first = first.with_angles(box_angles(path, Atoms([], np.empty((0, 3)))))
    atoms = atoms_in(topology, first, records)
    bonds = np.array([(a.index, b.index) for a, b in islice(topology.bonds, _CHECKED_BONDS)], int).reshape(-1, 2)
    offsets = atoms.positions[bonds[:, 0]] - atoms.positions[bonds[:, 1]]
    if atoms.box is not None and periodic.is_real(atoms.box):
        offsets += periodic.image_shifts(offsets, atoms.box)
    if too_many(np.linalg.norm(offsets, axis=1) > 0.22):
        raise mismatch(trajectory, path.name)
    return atoms


def mismatch(trajectory: Path, topology: str) -> InputError:
    return InputError(
        f"{trajectory} and {topology} do not match: the atoms are in another order, or a molecule is split and has "
        "no box. Give, with --top, the file that goes with the trajectory."
    )
