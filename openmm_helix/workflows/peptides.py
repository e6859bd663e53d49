"""From what a command is given as PEPTIDE to models."""

from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..models.entry import ModelEntry
from ..peptide.fasta import names_a_file, read_fasta

if TYPE_CHECKING:
    from ..models.protocol import Model

MOST_PEPTIDES = 100


def create_models(peptide: str, entry: ModelEntry, keywords: dict[str, Any]) -> dict[str, "Model"]:
    """One for a sequence, or one for each record of a FASTA file, under the record's name."""
    if not names_a_file(peptide):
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
