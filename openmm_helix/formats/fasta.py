"""FASTA files, and files that hold just a sequence."""

import os
import re

from ..errors import InputError
from .text import read_lines, user_path

MOST_CHARACTERS = 1_000_000


def read_fasta(path: str | os.PathLike[str]) -> dict[str, str]:
    """Each record's name and its sequence, as written. A file without a header is named after itself."""
    path, size, lines = user_path(path), 0, []
    for line in map(str.strip, read_lines(path)):
        size += len(line) + 1
        if size > MOST_CHARACTERS:
            raise InputError(f"{path} is too large for a FASTA file of peptides. Give one with only those to be run.")
        if line and not line.startswith((";", "#")):
            lines.append(line)
    if not lines:
        raise InputError(f"{path} is empty. Put a line such as '>name' in it, and a sequence below.")
    if not lines[0].startswith(">"):
        if any(line.startswith(">") for line in lines):
            raise InputError(f"{path} has text before its first '>' line: {lines[0][:30]!r}. Remove it or name it.")
        lines.insert(0, f">{path.stem}")
    records: dict[str, list[str]] = {}
    for line in lines:
        if line.startswith(">"):
            name = " ".join(line[1:].split()) or "unnamed"
            while name in records:
                name = f"{name} (record {len(records) + 1})"
            records[name] = []
        elif records[name] and line.isalpha() and re.fullmatch("[A-Z]{10,}|[a-z]{10,}", records[name][-1]):
            records[name][-1] += line  # a wrapped line, whose last letters might spell a name or a cap
        else:
            records[name].append(line)
    for name, parts in records.items():
        if not parts:
            raise InputError(f"The record {name[:60]!r} in {path} is empty. Give it a sequence or remove it.")
    return {name: "\n".join(parts) for name, parts in records.items()}
