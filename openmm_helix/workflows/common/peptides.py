"""From what a command is given as PEPTIDE to models."""

import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...errors import InputError
from ...formats.fasta import read_fasta
from ...formats.text import format_of
from ...models.entry import ModelEntry

if TYPE_CHECKING:
    from ...models.protocol import Model
    from ...peptide.structure import Structure

MOST_PEPTIDES = 100
_SEQUENCES = {".fasta", ".fa", ".faa", ".fas", ".fsa", ".pep", ".seq", ".txt", ".csv", ".tsv", ".tab"}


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
    return Path(peptide) if is_file else peptide


def create_models(
    peptide: str, entry: ModelEntry, keywords: dict[str, Any], choice: dict[str, Any]
) -> dict[str, "Model"]:
    """One for a sequence or a structure, or one for each record of a FASTA file, under the record's name."""
    if not isinstance(source := find_source(peptide, choice), Path):
        return {peptide: entry.create(source, **keywords)}
    records, models = read_fasta(source), {}
    if len(records) > MOST_PEPTIDES:
        raise InputError(f"{peptide} has {len(records)} records, and a run compares up to {MOST_PEPTIDES}. Split it.")
    for name, sequence in records.items():
        try:
            models[name] = entry.create(sequence, **keywords)
        except InputError as error:
            raise InputError(f"In {peptide}, record {name[:60]!r}: {error}") from None
    return models


def folder_names(names: Iterable[str]) -> list[str]:
    """Numbered, and safe on any file system whatever a FASTA header holds."""
    words = (re.sub(r"[^A-Za-z0-9_]+", "-", str(name).partition(" ")[0])[:40].strip("-") for name in names)
    return [f"{number:02d}-{word or 'peptide'}" for number, word in enumerate(words, 1)]
