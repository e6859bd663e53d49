"""Sequences without headers: one that is wrapped or numbered, a list, or GenBank and UniProt entries."""

import re
from collections.abc import Iterator
from pathlib import Path

from ..errors import InputError
from .text import read_lines

_NARROWEST_WRAP = 50  # programs wrap at 60 to 80 letters
_NUMBERED = re.compile(r"(?:(\d+)\s+)?([A-Za-z][A-Za-z\s]*?)\*?(?:\s+(\d+))?")
_N_END, _C_END = re.compile(r"(?i)(ace?|acetyl|suc|h)-"), re.compile(r"(?i).*-(nh2|amide|nme|oh)")


def limited_lines(path: Path, most_characters: float) -> Iterator[str]:
    size = 0
    for line in read_lines(path):
        if (size := size + len(line) + 1) > most_characters:
            raise InputError(f"{path} is too large for a file of peptides. Give one with only those to be run.")
        yield line


def numbered_block(lines: list[str]) -> str | None:
    """The residues, if the lines begin or end with their positions, and those agree with the letters."""
    letters, offsets, numbers = "", set(), 0
    for line in lines if any(line[:1].isdigit() or line[-1:].isdigit() for line in lines) else ():
        if line not in ("ORIGIN", "//") and not re.fullmatch(r"\d+0(\s+\d+0)*", line):  # UniProt's ruler
            if not (found := _NUMBERED.fullmatch(line)):
                return None
            before, letters = len(letters), letters + "".join(found[2].split())
            offsets |= {int(each) - place for each, place in ((found[1], before + 1), (found[3], len(letters))) if each}
        numbers += line[:1].isdigit() or line[-1:].isdigit()
    return letters.upper() if letters and numbers and len(offsets) <= 1 else None


def _entries(path: Path, lines: list[str]) -> Iterator[tuple[str, str]]:
    for entry in filter(str.strip, re.split(r"(?m)^//$", "\n".join(lines))):
        head, _, _ = entry.strip().partition("\n")
        if re.search(r"\d (bp|BP)\b", head):
            raise InputError(f"{path} holds nucleotides. Give the protein's entry.")
        if not (found := re.search(r"(?ms)^(?:ORIGIN|SQ   )[^\n]*\n(.+)", entry)):
            raise InputError(f"The entry {head[:40]!r} in {path} has no sequence. Fetch the whole entry.")
        yield head.split()[1].rstrip(";"), re.sub(r"[\d\s]", "", found[1]).upper()


def _is_wrapped(path: Path, lines: list[str]) -> bool:
    """Whether the lines are one sequence. Refuses those that could as well be a list."""
    if all(line.endswith("-") for line in lines[:-1]) or all(line.startswith("-") for line in lines[1:]):
        return True
    starts, ends = ([bool(end.match(line)) for line in lines] for end in (_N_END, _C_END))
    if any(starts[1:]) or any(ends[:-1]):
        return False
    widths = [sum(map(str.isalpha, line)) for line in lines]
    could_be = len(set(widths[:-1])) == 1 and widths[-1] <= widths[0]
    if (starts[0] and ends[-1]) or (could_be and widths[-1] < widths[0] and widths[0] >= _NARROWEST_WRAP):
        return True
    if could_be and (widths[0] >= _NARROWEST_WRAP or (widths[-1] < widths[0] and widths[0] % 10 == 0)):
        raise InputError(
            f"{path} could be one sequence wrapped at {widths[0]} letters, or a list of {len(lines):,}. Begin it with "
            "a line '>name' for one, or with a line 'sequence' for a list."
        )
    return False


def bare_sequences(path: Path, most_characters: float, remarks: list[str]) -> Iterator[tuple[str, str]]:
    """Names and sequences. One alone is named after its file, and those of a list after their lines."""
    numbered = {
        number: line
        for number, line in enumerate(map(str.strip, limited_lines(path, most_characters)), 1)
        if line and not line.startswith((";", "#"))
    }
    lines, name = list(numbered.values()), " ".join(path.stem.split()) or "unnamed"
    if not lines:
        raise InputError(f"{path} is empty. Put a line such as '>name' in it, and a sequence below.")
    if lines[0].startswith(("LOCUS ", "ID   ")):
        yield from _entries(path, lines)
    elif block := numbered_block(lines):
        yield name, block
    elif _has_columns(lines):
        raise InputError(f"{path} has columns, but no header. Begin it with a line that names the column 'sequence'.")
    elif len(lines) == 1 or _is_wrapped(path, lines):
        yield name, ("" if all(map(str.isalpha, lines)) else "\n").join(lines)
    else:
        remarks.append(f"Each line of {path.name} is read as a peptide. For one sequence, begin it with '>name'.")
        yield from ((f"line {number}", line) for number, line in numbered.items())


def _has_columns(lines: list[str]) -> bool:
    """A name beside each sequence would pass for more residues."""
    words = [line.split() for line in lines]
    pairs = len(lines) > 1 and all(len(each) == 2 and len(each[0]) != 10 for each in words)
    return pairs or all(re.search(r"\S\s*[\t,;]\s*\S", line) and not line.endswith("salt") for line in lines)
