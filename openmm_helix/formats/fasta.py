"""FASTA files, and files that hold just a sequence."""

import math
import os
import re
from collections.abc import Iterator
from pathlib import Path

from ..errors import InputError
from .text import read_lines, user_path

MOST_CHARACTERS = 1_000_000


def fasta_records(path: Path, most_characters: float = math.inf) -> Iterator[tuple[str, str]]:
    """Each record's name and its sequence, as written, which may be empty. Without a header it is named by its file."""
    size, name = 0, None
    parts: list[str] = []
    for line in map(str.strip, read_lines(path)):
        size += len(line) + 1
        if size > most_characters:
            raise InputError(f"{path} is too large for a FASTA file of peptides. Give one with only those to be run.")
        if line.startswith(">"):
            if name is not None:
                yield name, "\n".join(parts)
            elif parts:
                raise InputError(f"{path} has text before its first '>' line: {parts[0][:30]!r}. Remove it or name it.")
            name, parts = " ".join(line[1:].split()) or "unnamed", []
        elif parts and line.isalpha() and re.fullmatch("[A-Z]{10,}|[a-z]{10,}", parts[-1]):
            parts[-1] += line  # a wrapped line, whose last letters might spell a name or a cap
        elif line and not line.startswith((";", "#")):
            parts.append(line)
    if name is None and not parts:
        raise InputError(f"{path} is empty. Put a line such as '>name' in it, and a sequence below.")
    yield name or " ".join(path.stem.split()) or "unnamed", "\n".join(parts)


def read_fasta(path: str | os.PathLike[str]) -> dict[str, str]:
    """The sequences by their names, which are made distinct."""
    path, records = user_path(path), dict[str, str]()
    for name, sequence in fasta_records(path, MOST_CHARACTERS):
        while name in records:
            name = f"{name} (record {len(records) + 1})"
        if not sequence:
            raise InputError(f"The record {name[:60]!r} in {path} is empty. Give it a sequence or remove it.")
        records[name] = sequence
    return records
