"""The atoms of PDB, mmCIF, GRO and CHARMM files, in the file's own order and under its own names.

The readers of OpenMM, MDTraj and gemmi group atoms by their labels, which is what goes wrong with odd
files, and hold all models at once. So the fixed columns are read here, a model at a time.
"""

import io
import os
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, islice, pairwise
from pathlib import Path
from typing import Any

import numpy as np
from gemmi import cif

from ..errors import InputError, whole_number
from ..peptide.periodic import box_vectors
from ..peptide.residues import Atoms, Record
from ..peptide.structure import Structure, assemble
from .text import CutShort, format_of, read_lines, user_path

MOST_ATOMS, LARGEST_MMCIF = 1_000_000, 50_000_000  # in one model; characters, since that is read whole
_COORDINATES = re.compile(r"\s*(-?\d+\.\d{3})" * 3)
_TIME = re.compile(r"\bt=\s*([-+]?\d+\.?\d*)")


def read_models(path: Path) -> Iterator[Atoms]:
    return FORMATS[format_of(path)](path)


def _box(lengths: list[float], degrees: list[float], space_group: str = "") -> np.ndarray | None:
    if "".join(space_group.split()) not in ("", "P1"):  # a crystal's cell, in which nothing was wrapped
        return None
    return box_vectors(np.array(lengths) / 10, np.array(degrees)).astype(float)


def _one_location(rows: list[tuple[Record, list[float]]], box: np.ndarray | None, time: float | None = None) -> Atoms:
    """Each residue keeps the location with the highest occupancy. Positions come in Å."""
    occupancies: dict[tuple[str, str], dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    for record, _ in rows:
        if record.location:
            occupancies[record.chain, record.number][record.location].append(record.occupancy)
    best = {key: max(found, key=lambda label: round(np.mean(found[label]), 3)) for key, found in occupancies.items()}
    # An atom that the best location lacks is taken from the first that has it, if it is of the same residue.
    chosen = {(r.chain, r.number, r.name) for r, _ in rows if r.location and r.location == best[r.chain, r.number]}
    names = {(r.chain, r.number): r.residue for r, _ in rows if r.location and r.location == best[r.chain, r.number]}
    kept = []
    for record, position in rows:
        key = record.chain, record.number
        if record.location and record.location != best[key]:
            if (*key, record.name) in chosen or record.residue != names[key]:
                continue
            chosen.add((*key, record.name))
        kept.append((record, position))
    positions = np.array([position for _, position in kept]).reshape(-1, 3) / 10
    return Atoms([record for record, _ in kept], positions, box, time, len(kept) < len(rows))


def _unreadable(path: Path, number: int, line: str, last: bool) -> InputError:
    if last:
        return CutShort(f"{path} is cut short in line {number}. Fetch or write it again.")
    return InputError(
        f"Line {number} of {path} cannot be read: {line[:60]!r}. Correct it, keeping the format's columns."
    )


def _too_large(path: Path, limit: str = f"{MOST_ATOMS:,} atoms") -> InputError:
    return InputError(f"{path} is too large: it has over {limit}. Give a file with just the peptide.")


def _pdb_atom(line: str) -> tuple[Record, list[float]]:
    # Some programs write coordinates a column early or, past 1000 Å, wider than their columns.
    found = _COORDINATES.match(line, 27)
    position = [float(text) for text in (found.groups() if found else (line[30:38], line[38:46], line[46:54]))]
    if not found and len(line) < 54:
        raise ValueError
    occupancy = float(line[54:60]) if line[16] != " " and line[54:60].strip() else 1.0
    chain = line[21].strip() or line[72:76].strip()  # CHARMM has only a segment
    fields = line[12:16], line[17:21], chain, line[22:27], line[76:78], line[16]
    return Record(*(text.strip() for text in fields), occupancy), position  # type: ignore[arg-type, call-arg]


def _read_pdb(path: Path) -> Iterator[Atoms]:
    rows, box, time, lines = [], None, None, enumerate(read_lines(path), 1)
    for number, line in lines:
        try:
            if line.startswith(("ATOM", "HETATM")):
                rows.append(_pdb_atom(line))
            elif line.startswith("CRYST1"):
                sides = [float(line[i : i + 9]) for i in (6, 15, 24)]
                box = _box(sides, [float(line[i : i + 7]) for i in (33, 40, 47)], line[55:66])
            elif line.lstrip().upper().startswith(("ATOM ", "HETATM")):
                raise ValueError
        except (ValueError, IndexError):
            raise _unreadable(path, number, line, next(lines, None) is None) from None
        if len(rows) > MOST_ATOMS:
            raise _too_large(path)
        if line.startswith(("END", "MODEL")) and rows:
            yield _one_location(rows, box, time)
            rows = []
        elif line.startswith("TITLE") and (found := _TIME.search(line)):
            time = float(found[1])
    if rows:
        yield _one_location(rows, box, time)


def _read_gro(path: Path) -> Iterator[Atoms]:
    lines = enumerate(read_lines(path), 1)
    for _, title in lines:
        number, line = next(lines, (0, ""))
        if not (title + line).strip():
            continue
        if line.strip().isdecimal() and float(line) > MOST_ATOMS:
            raise _too_large(path)
        records, positions, width = [], [], 0
        try:
            count = int(line)
            for number, line in islice(lines, count):  # noqa: B007 (for the message)
                width = width or line.index(".", line.index(".", 20) + 1) - line.index(".", 20)
                positions.append([float(line[20 + k * width : 20 + (k + 1) * width]) for k in range(3)])
                records.append(Record(line[10:15].strip(), line[5:10].strip(), "", line[:5].strip()))
            number, line = next(lines, (number, ""))
            sides = [float(text) for text in line.split()]
            if len(records) < count or len(sides) not in (3, 9):
                raise ValueError
        except ValueError:
            raise _unreadable(path, number, line, next(lines, None) is None) from None
        box = np.array([*sides, *[0.0] * 6])[[[0, 3, 4], [5, 1, 6], [7, 8, 2]]]
        time = _TIME.search(title)
        yield Atoms(records, np.array(positions).reshape(-1, 3), box, float(time[1]) if time else None)


def _read_charmm(path: Path) -> Iterator[Atoms]:
    """Columns of fixed width, which are wider after EXT."""
    lines = ((number, line) for number, line in enumerate(read_lines(path), 1) if not line.startswith("*"))
    number, line = next(lines, (0, ""))
    edges = (20, 30, 40, 60, 80, 100, 110, 120) if "EXT" in line else (10, 15, 20, 30, 40, 50, 55, 60)
    rows = []
    try:
        if (count := int(line.split()[0])) > MOST_ATOMS:
            raise _too_large(path)
        for number, line in islice(lines, count or MOST_ATOMS):  # noqa: B007 (for the message)
            residue, name, *position, segment, label = (line[a:b].strip() for a, b in pairwise(edges))
            rows.append(
                (
                    Record(name, residue, segment, label or line[edges[0] // 2 : edges[0]].strip()),
                    [*map(float, position)],
                )
            )
        if len(rows) < count:
            raise ValueError
    except InputError:
        raise
    except (ValueError, IndexError):
        raise _unreadable(path, number, line, next(lines, None) is None) from None
    yield _one_location(rows, None)


def _read_mmcif(path: Path) -> Iterator[Atoms]:
    text = io.StringIO()
    for line in read_lines(path):
        if text.tell() + text.write(f"{line}\n") > LARGEST_MMCIF:
            raise _too_large(path, f"{LARGEST_MMCIF // 10**6} MB of text")
    try:
        block = cif.read_string(text.getvalue(), check_level=0)[0]
        columns = block.get_mmcif_category("_atom_site")
        rows = [_mmcif_atom(dict(zip(columns, row, strict=True))) for row in zip(*columns.values(), strict=True)]
    except (ValueError, RuntimeError, IndexError, KeyError, TypeError):
        rows = []
    if not rows:
        raise InputError(f"{path} has no whole table of atoms (_atom_site). Give an mmCIF file of a structure.")
    names = ("length_a", "length_b", "length_c", "angle_alpha", "angle_beta", "angle_gamma")
    cell = [cif.as_number(block.find_value(f"_cell.{name}") or "?") for name in names]
    group = cif.as_string(block.find_value("_symmetry.space_group_name_H-M") or "?")
    box = _box(cell[:3], cell[3:], group) if np.isfinite(cell).all() else None
    for _, model in groupby(rows, key=lambda row: row[0]):
        yield _one_location([row[1:] for row in model], box)


def _mmcif_atom(row: dict[str, str]) -> tuple[str, Record, list[float]]:
    def first(*names: str) -> str:
        return next((row[name] for name in names if row.get(name)), "")

    name, residue, chain, number = (first(f"auth_{k}_id", f"label_{k}_id") for k in ("atom", "comp", "asym", "seq"))
    number += first("pdbx_PDB_ins_code")
    record = Record(
        name, residue, chain, number, first("type_symbol"), first("label_alt_id"), float(first("occupancy") or 1)
    )
    return first("pdbx_PDB_model_num"), record, [float(first(f"Cartn_{axis}")) for axis in "xyz"]


FORMATS = {
    ".pdb": _read_pdb,
    ".ent": _read_pdb,
    ".pdb1": _read_pdb,
    ".gro": _read_gro,
    ".cor": _read_charmm,
    ".cif": _read_mmcif,
    ".mmcif": _read_mmcif,
}


def read_structure(
    path: str | os.PathLike[str], *, chain: str | int | None = None, residues: Any = None, model: int | None = None
) -> Structure:
    """The peptide in a PDB, mmCIF or GRO file, which may be gzipped; see docs/structures.md.

    `chain` is a label or a number from 1, `residues` a range such as "41-56" in the file's own
    numbering, and `model` counts from 1.
    """
    path = user_path(path)
    if format_of(path) not in FORMATS:
        raise InputError(f"{path} is not named like a structure file. Give one that ends in .pdb, .cif or .gro.")
    wanted = 1 if model is None else whole_number("The model of a structure", model, 1, 10**9)
    models, count, atoms = read_models(path), 0, Atoms([], np.empty((0, 3)))
    for count, atoms in enumerate(islice(models, wanted), 1):  # noqa: B007 (the last is wanted)
        pass
    if 0 < count < wanted:
        raise InputError(f"{path} has {count} model{'s' * (count > 1)}, so there is no model {wanted}.")
    structure = assemble(atoms, path.name)
    try:
        several = model is None and next(models, None) is not None
    except InputError:
        several = True
    if several:
        structure = replace(structure, remarks=(*structure.remarks, f"Took the first of the models in {path.name}."))
    return structure.select(chain, residues)
