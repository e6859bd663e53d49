"""Many peptides in one file: FASTA, a list, or a CSV or TSV table with a header. See docs/sequences.md."""

import csv
import math
import os
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from .fasta import fasta_records
from .sequence_lists import bare_sequences
from .text import read_lines, user_path

_COLUMNS = {
    "sequence": re.compile(r"(?:peptide|aa|aminoacid)?(?:sequence|seq)s?|peptides?"),
    "name": re.compile(r"(?:peptide|sequence|seq)?(?:name|id)|label"),
    "temperature": re.compile(r"(?:temperature|temp|t)(?:deg)?(k|kelvin|c|celsius)?"),
    "ph": re.compile("ph"),
    "salt": re.compile(r"(?:salt|ionicstrength|nacl)(m|mm|moll|mmoll)?"),
}
_UNITS = {"k": "K", "kelvin": "K", "c": "C", "celsius": "C", "m": "M", "moll": "M", "mm": "mM", "mmoll": "mM"}
_DELIMITERS = ",\t;"
_MOST_TITLES = 20  # lines in which the header is looked for


class Row(NamedTuple):
    name: str
    sequence: str
    conditions: dict[str, str]
    """As written, with the unit of the column's heading."""
    problem: str


def read_peptides(path: str | os.PathLike[str], remarks: list[str], most_characters: float = math.inf) -> Iterator[Row]:
    """Adds to `remarks` how the file was read, where that is not plain."""
    path = user_path(path)
    start = list(islice(((k, line) for k, line in enumerate(read_lines(path)) if not _is_filler(line)), _MOST_TITLES))
    if not start:
        raise InputError(f"{path} is empty. Put a line such as '>name' in it, and a sequence below.")
    if start[0][1].startswith(("LOCUS ", "ID   ")):
        return (Row(name, sequence, {}, "") for name, sequence in bare_sequences(path, most_characters, remarks))
    if not (start[0][1].lstrip().startswith((">", ";")) and any(line.lstrip()[0] == ">" for _, line in start)):
        # A title such as "Peptides" could pass for a header, so the line that names the most columns is taken.
        headers = [(_known(line.split(delimiter)), -k, delimiter) for k, line in start for delimiter in _DELIMITERS]
        known, above, delimiter = max(headers, key=lambda header: header[:2])
        if known:
            if -above > start[0][0]:
                remarks.append(f"Line {1 - above} is read as the header, and those above it are not used.")
            return _table(path, -above, delimiter, remarks)
        if not any(line.lstrip().startswith(">") for _, line in start):
            return (Row(name, sequence, {}, "") for name, sequence in bare_sequences(path, most_characters, remarks))
    records = fasta_records(path, most_characters)
    return (Row(name, sequence, {}, "" if sequence else "It has no sequence.") for name, sequence in records)


def _is_filler(line: str) -> bool:
    """A blank line, a comment, or Excel's note of the delimiter."""
    return not line.strip(f' "{_DELIMITERS}') or bool(re.match(r'\s*"?(#(?![\t,;])|sep=)', line))


def _plain(heading: str) -> str:
    return re.sub("[^a-z0-9]", "", heading.lower())


def _known(cells: list[str]) -> float:
    """Zero unless a cell names the sequence. Else the number of known columns, and in a tie the wider reading."""
    names = [name for cell in cells for name, pattern in _COLUMNS.items() if pattern.fullmatch(_plain(cell))]
    return len(names) + 1 - 1 / len(cells) if "sequence" in names else 0


def _find_columns(path: Path, header: list[str], remarks: list[str]) -> dict[str, tuple[int, str]]:
    """The index and the unit of each column that is known."""
    headings = {index: _plain(heading) for index, heading in enumerate(header)}
    if any(_COLUMNS["sequence"].fullmatch(each) and "seq" in each for each in headings.values()):
        named = any(map(_COLUMNS["name"].fullmatch, headings.values()))
        headings |= {index: "" if named else "name" for index, each in headings.items() if each == "peptide"}
    found: dict[str, tuple[int, str]] = {}
    for index, heading in headings.items():
        for name, pattern in _COLUMNS.items():
            if match := pattern.fullmatch(heading):
                if name in found and name != "name":
                    first, second = header[found[name][0]], header[index]
                    raise InputError(f"In {path}, both {first!r} and {second!r} give the {name}. Rename one.")
                found.setdefault(name, (index, _UNITS.get(match[match.lastindex] if match.lastindex else "", "")))
    used = {index for index, _ in found.values()}
    if "sequence" not in found:
        raise InputError(f"The header of {path} has no column 'sequence'. Check its quotes and delimiters.")
    if unused := [
        heading.strip()[:30] for index, heading in enumerate(header) if index not in used and heading.strip()
    ]:
        remarks.append(f"These columns are not used: {', '.join(unused[:20])}.")
    return found


def _table(path: Path, above: int, delimiter: str, remarks: list[str]) -> Iterator[Row]:
    texts = (f"{line}\n" for line in islice(read_lines(path), above, None))
    reader = csv.reader(texts, delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        header = next(reader)
        columns = _find_columns(path, header, remarks)
        for cells in reader:
            if not _is_filler(delimiter.join(cells)) or (len(cells) == len(header) > 1 and any(cells[1:])):
                yield _row(cells, len(header), columns, above + reader.line_num)
    except csv.Error as error:
        where = f"{path} cannot be read at line {above + reader.line_num}"
        raise InputError(f"{where}: {error}. Look for a quote that is not closed, there or above.") from None


def _row(cells: list[str], width: int, columns: dict[str, tuple[int, str]], line: int) -> Row:
    values = {name: cells[index].strip() if index < len(cells) else "" for name, (index, _) in columns.items()}
    name, sequence, problem = values.pop("name", "") or f"line {line}", values.pop("sequence"), ""
    if any(cell.strip() for cell in cells[width:]):
        problem = f"Line {line} has {len(cells)} cells, and the header {width}. Quote a cell that holds the delimiter."
    elif not sequence:
        problem = f"Line {line} has no sequence."
    conditions = {
        # 1,000 may be a thousand, so that comma is left for the reader of numbers to refuse.
        key: re.sub(r"^(-?0),|(?<=\d),(?!\d{3}\b)", r"\1.", value) + columns[key][1] * value[-1].isdigit()
        for key, value in values.items()
        if value
    }
    return Row(name, sequence, conditions, problem)
