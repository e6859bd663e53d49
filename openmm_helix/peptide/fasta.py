"""FASTA files, and files that hold just a sequence."""

import codecs
import os
from pathlib import Path

from ..errors import InputError

MOST_BYTES = 1_000_000
_SUFFIXES = {".fasta", ".fa", ".faa", ".fas", ".fsa", ".pep", ".seq", ".txt"}
_STRUCTURES = {".pdb", ".cif", ".mmcif", ".gro", ".ent"}
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def names_a_file(text: str) -> bool:
    """Whether a command's PEPTIDE is meant as a file, even one that is not there."""
    return os.path.isfile(text) or "/" in text or Path(text).suffix.lower() in _SUFFIXES | _STRUCTURES  # noqa: PTH113 (never raises)


def _decode(content: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if encoding is None and b"\0" in content[:2]:  # UTF-16 without its mark
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        return content.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        # Windows' code page. If that is wrong, a name is garbled or a residue refused, never misread.
        return content.decode(encoding or "cp1252", errors="replace")


def read_fasta(path: str | os.PathLike[str]) -> dict[str, str]:
    """Each record's name and its sequence, as written. A file without a header is named after itself."""
    path = Path(path).expanduser()
    if _STRUCTURES & {suffix.lower() for suffix in path.suffixes}:
        raise InputError(f"{path} is a structure file, which cannot be read. Give its sequence or a FASTA file.")
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. Give a FASTA file or a sequence.") from None
    if len(content) > MOST_BYTES:
        raise InputError(f"{path} is over {MOST_BYTES:,} bytes. Give a file with only the peptides to be run.")
    text = _decode(content).replace("\ufeff", "").rstrip("\x1a")
    if "\0" in text:
        raise InputError(f"{path} is not a text file. Save it as plain text in FASTA format.")

    lines = [line for line in map(str.strip, text.splitlines()) if line and not line.startswith((";", "#"))]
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
            if name in records:
                name = f"{name} (record {len(records) + 1})"
            records[name] = []
        else:
            records[name].append(line)
    for name, parts in records.items():
        if not parts:
            raise InputError(f"The record {name[:60]!r} in {path} is empty. Give it a sequence or remove it.")
    return {name: "\n".join(parts) for name, parts in records.items()}
