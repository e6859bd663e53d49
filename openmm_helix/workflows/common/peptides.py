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

MOST_PEPTIDES = 100
_SEQUENCES = {".fasta", ".fa", ".faa", ".fas", ".fsa", ".pep", ".seq", ".txt"}


def is_file_name(peptide: str) -> bool:
    exists = os.path.isfile(peptide)  # noqa: PTH113 (never raises)
    return exists or "/" in peptide or format_of(Path(peptide)) in _SEQUENCES


def require_no_choice(choice: dict[str, Any]) -> None:
    if any(value is not None for value in choice.values()):
        raise InputError(
            "--chain, --residues and --structure-model choose from a .pdb, .cif or .gro file. Leave them out."
        )


def create_models(
    peptide: str, entry: ModelEntry, keywords: dict[str, Any], choice: dict[str, Any]
) -> dict[str, "Model"]:
    """One for a sequence or a structure, or one for each record of a FASTA file, under the record's name.

    `choice` has the keywords of `read_structure`.
    """
    from ...formats.structure_files import FORMATS, read_structure

    if format_of(Path(peptide)) in FORMATS:
        return {peptide: entry.create(read_structure(peptide, **choice), **keywords)}
    require_no_choice(choice)
    if not is_file_name(peptide):
        return {peptide: entry.create(peptide, **keywords)}
    records, models = read_fasta(peptide), {}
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
