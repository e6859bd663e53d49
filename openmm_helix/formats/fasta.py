"""FASTA files."""

import math
import re
from collections.abc import Iterator
from pathlib import Path

from ..errors import InputError
from .sequence_lists import limited_lines, numbered_block


def fasta_records(path: Path, most_characters: float = math.inf) -> Iterator[tuple[str, str]]:
    """Each record's name and its sequence, as written, which may be empty."""
    name = None
    parts: list[str] = []
    for line in map(str.strip, limited_lines(path, most_characters)):
        if line.startswith(">"):
            if name is not None:
                yield name, numbered_block(parts) or "\n".join(parts)
            elif parts:
                raise InputError(f"{path} has text before its first '>' line: {parts[0][:30]!r}. Remove it or name it.")
            name, parts = " ".join(line[1:].split()) or "unnamed", []
        elif parts and line.isalpha() and re.fullmatch("[A-Z]{10,}|[a-z]{10,}", parts[-1]):
            parts[-1] += line  # a wrapped line, whose last letters might spell a name or a cap
        elif line and not line.startswith((";", "#")):
            parts.append(line)
    if name is not None:
        yield name, numbered_block(parts) or "\n".join(parts)
