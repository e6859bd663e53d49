"""The atoms of a trajectory, from any topology that we or MDTraj read."""

from itertools import islice
from pathlib import Path

import mdtraj
import numpy as np

from ..errors import InputError
from ..peptide import periodic
from ..peptide.residues import Atoms, Record
from .frames import Frames, first_frame
from .mdtraj_files import openable, quietly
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


def topology_atoms(path: Path, trajectory: Path) -> Atoms:
    """A topology without coordinates borrows those of the trajectory's first frame."""
    if format_of(path) in FORMATS:
        return next(read_models(path), Atoms([], np.empty((0, 3))))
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
    atoms = atoms_in(topology, first_frame(trajectory, topology.n_atoms), records)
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
