"""From what a command is given as PEPTIDE to models."""

import os
import re
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...errors import InputError
from ...formats.peptide_tables import read_peptides
from ...formats.text import format_of, read_lines, user_path
from ...models.entry import ModelEntry, is_system_file
from ...peptide.notation import read_sequence

if TYPE_CHECKING:
    from ...models.protocol import Model
    from ...peptide.structure import Structure

MOST_PEPTIDES, MOST_CHARACTERS = 100, 1_000_000
_SEQUENCES = {
    ".fasta",
    ".fa",
    ".faa",
    ".fas",
    ".fsa",
    ".pep",
    ".seq",
    ".txt",
    ".csv",
    ".tsv",
    ".tab",
    ".gb",
    ".gp",
    ".gbk",
}


def find_source(peptide: str, choice: dict[str, Any]) -> "str | Structure | Path":
    """A sequence, a Structure, or the path of a file of sequences. `choice` has the keywords of `read_structure`."""
    suffix = format_of(Path(peptide))
    if suffix and suffix not in _SEQUENCES:
        from ...formats.structure_files import FORMATS, read_structure  # which loads OpenMM

        if suffix in FORMATS:
            return read_structure(peptide, **choice)
    if any(value is not None for value in choice.values()):
        raise InputError(
            "--chain, --residues and --structure-model choose from a .pdb, .cif or .gro file. Leave them out."
        )
    is_file = os.path.isfile(peptide) or "/" in peptide or suffix in _SEQUENCES  # noqa: PTH113 (never raises)
    if is_file and suffix not in _SEQUENCES:
        _require_sequences(user_path(peptide))
    return Path(peptide) if is_file else peptide


def create_models(
    peptide: str, entry: ModelEntry, keywords: dict[str, Any], choice: dict[str, Any], say: Callable[[str], None]
) -> dict[str, "Model"]:
    """One for a sequence or a structure, or one for each record of a file, under the record's name."""
    if is_system_file(peptide) and "coordinates" in entry.options:
        if any(value is not None for value in choice.values()):
            raise InputError(
                "A System of your own is taken whole. Leave out --chain, --residues and --structure-model."
            )
        return {peptide: entry.create(peptide, **keywords)}
    if not isinstance(source := find_source(peptide, choice), Path):
        return {peptide: entry.create(source, **keywords)}
    remarks: list[str] = []
    records, models = read_records(source, remarks), {}
    for remark in remarks:
        say(remark)
    for name, sequence in records.items():
        try:
            models[name] = entry.create(sequence, **keywords)
        except InputError as error:
            raise InputError(f"In {peptide}, record {name[:60]!r}: {error}") from None
    return models


def read_records(path: str | os.PathLike[str], remarks: list[str] | None = None) -> dict[str, str]:
    """The sequences in a file, as written, by names that are made distinct."""
    records: dict[str, str] = {}
    for name, sequence, conditions, problem in read_peptides(path, [] if remarks is None else remarks, MOST_CHARACTERS):
        while name in records:
            name = f"{name} (record {len(records) + 1})"
        if not sequence:
            raise InputError(f"The record {name[:60]!r} in {path} is empty. Give it a sequence or remove it.")
        if problem or conditions:
            only = "Only `predict` takes a table's conditions. Remove those columns, and give them as options."
            raise InputError(f"In {path}, record {name[:60]!r}: {problem or only}")
        if len(records) == MOST_PEPTIDES:
            raise InputError(f"{path} has too many records: a run compares up to {MOST_PEPTIDES}. Split it.")
        records[name] = sequence
    if not records:
        raise InputError(f"{path} has no peptides below its header. Give some.")
    return records


def _require_sequences(path: Path) -> None:
    """For a file whose name does not tell its kind. It must begin as FASTA does, or with a sequence or a header."""
    if is_system_file(suffix := format_of(path)):
        raise InputError(
            f"{path} is a topology or a System, and has no coordinates. Give those as a .pdb, .cif or .gro file; to "
            "keep your own force field, give --model explicit and --coordinates."
        )
    first = next((line for line in map(str.strip, read_lines(path)) if line and line[0] not in ";#"), ">")
    if not first.startswith((">", "LOCUS ", "ID   ")):
        try:
            read_sequence(first, also="B")
        except InputError:
            raise InputError(
                f"{path} is not a kind of file that holds a peptide{f' ({suffix})' * bool(suffix)}. Give a .fasta, "
                ".txt, .csv or .tsv file of sequences, or a .pdb, .cif or .gro structure."
            ) from None


def folder_names(names: Iterable[str]) -> list[str]:
    """Numbered, and safe on any file system whatever a FASTA header holds."""
    words = (re.sub(r"[^A-Za-z0-9_]+", "-", str(name).partition(" ")[0])[:40].strip("-") for name in names)
    return [f"{number:02d}-{word or 'peptide'}" for number, word in enumerate(words, 1)]
