"""A measured curve, as spreadsheets and spectrometers save it: helicity or θ222 against temperature or pH."""

import csv
import os
import re
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from .text import read_lines, user_path

_COLUMNS = {
    "temperature": re.compile(r"(?:sample)?(?:temperature|temp|t)(?:deg(?:rees)?)?(k|kelvin|c|celsius)?"),
    "ph": re.compile("ph"),
    "helicity": re.compile(r"(?:fractional|fraction|f|percent)?(?:helicity|helixcontent|helix|helical)(?:fraction)?"),
    "theta222": re.compile(r"(?:theta|mre|mrw|meanresidueellipticity|molellip|(?:molar)?ellipticity|cd|222).*"),
}
_UNUSED = re.compile(r"err|std|sd$|sigma")
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?", re.IGNORECASE)
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}(?:([,.' \xa0\u202f])\d{3})(?:\1\d{3})*(?:[.,]\d+)?")
_MISSING = {"", "na", "n/a", "#n/a", "nan", "nd", "n.d.", "-", "none", "null"}
_MOST_LINES = 10_000


class Measurements(NamedTuple):
    condition: str
    """Either "temperature", in K, or "ph"."""
    values: np.ndarray
    quantity: str
    """Either "helicity", as a fraction, or "theta222", in deg cm²/dmol a residue."""
    measured: np.ndarray
    remarks: list[str]


def _cells(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        return re.findall(r"[^\s(\[]+(?:\s*[(\[].*?[)\]])?", line)
    return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])]


def _kind(heading: str) -> tuple[str, str]:
    """What a column holds, and any unit of temperature."""
    plain = re.sub("[^a-z0-9]", "", heading.lower().replace("θ", "theta"))
    found = ((name, pattern.fullmatch(plain)) for name, pattern in _COLUMNS.items() if not _UNUSED.search(plain))
    return next(((name, (match.groups() or [""])[0] or "") for name, match in found if match), ("", ""))


def _find_header(path: Path, lines: list[str]) -> tuple[int, str, list[str]]:
    """The line after it, the delimiter, and the headings."""
    units = {words[0]: words[1] for line in lines if len(words := re.split(r"[\t,;]", line, maxsplit=1)) == 2}
    if start := next((k + 1 for k, line in enumerate(lines) if line.startswith("XYDATA")), 0):  # JCAMP, as JASCO has it
        delimiter = next((each for each in "\t;," if each in "".join(lines[start : start + 1])), " ")
        return start, delimiter, [units.get(name, "").strip("\t,; ") for name in ("XUNITS", "YUNITS")]
    for number, line in enumerate(lines):
        for delimiter in "\t;,| ":
            kinds = {_kind(cell)[0] for cell in _cells(line.lstrip("# "), delimiter)}
            # A title could pass for a header with spaces.
            likely = delimiter != " " or _NUMBER.match("".join(lines[number + 1 : number + 2]).strip())
            if likely and kinds & {"temperature", "ph"} and kinds & {"helicity", "theta222"}:
                return number + 1, delimiter, _cells(line.lstrip("# "), delimiter)
    raise InputError(f"{path} has no header that names both temperature or pH, and helicity or theta222. Add one.")


def _number(text: str, is_large: bool, where: str) -> float:
    """`is_large` says that the column has thousands, so that -12,345 is one of them."""
    text = text.replace("−", "-").replace("–", "-").removesuffix("%").strip()
    if is_large and (grouped := _GROUPED.fullmatch(text)):
        text = text.replace(grouped[1], "")
    if not _NUMBER.fullmatch(text := text.replace(",", ".")):
        raise InputError(f"{where} has {text[:20]!r}, which is not a number. Correct it, or leave the cell empty.")
    return float(text)


def _column(path: Path, headings: list[str], kinds: tuple[str, ...]) -> list[int]:
    found = [place for place, heading in enumerate(headings) if _kind(heading)[0] in kinds]
    if not found or len({_kind(headings[place])[0] for place in found}) < len(found):
        raise InputError(
            f"{path} must have one column of {' or '.join(kinds)}, and has {len(found)}. Check its header."
        )
    return sorted(found, key=lambda place: kinds.index(_kind(headings[place])[0]))


def read_measurements(path: str | os.PathLike[str]) -> Measurements:
    path, remarks = user_path(path), []
    if len(lines := list(islice(read_lines(path), _MOST_LINES + 1))) > _MOST_LINES:
        raise InputError(f"{path} has over {_MOST_LINES:,} lines. Give one curve, with fewer points.")
    start, delimiter, headings = _find_header(path, lines)
    across, signal = (
        _column(path, headings, ("temperature", "ph")),
        _column(path, headings, ("helicity", "theta222"))[0],
    )
    quantity, heading = _kind(headings[signal])[0], headings[signal].lower()
    thousands = quantity == "theta222" and bool(re.search(r"10\s*(\^|e|\*\*)?\s*[-−⁻]?\s*[3³]|1,?000|kdeg", heading))
    rows: list[list[float]] = []
    percent = "%" in heading or "percent" in heading
    for number, line in enumerate(lines[start:], start + 1):
        cells = _cells(line, delimiter)
        if line.startswith("#####") or (rows and line.startswith("[")):  # a spectrometer's settings follow
            break
        if line.lstrip('" ').startswith("#") or not any(cells) or cells == headings:
            continue
        if any(cells[len(headings) :]) and not lines[start - 1].startswith("XYDATA"):
            raise InputError(f"Line {number} of {path} has more cells than the header. Quote one that holds a comma.")
        wanted = [cells[place] if place < len(cells) else "" for place in (*across, signal)]
        if _MISSING & {cell.lower() for cell in wanted}:
            remarks.append(f"Line {number} of {path.name} lacks a value, and is not used.")
            continue
        percent |= wanted[-1].endswith("%")
        large = [False] * len(across) + [quantity == "theta222" and not thousands]
        rows.append([_number(*pair, f"Line {number} of {path}") for pair in zip(wanted, large, strict=True)])
    if not rows:
        raise InputError(f"{path} has no numbers below its header. Give some.")
    *conditions, measured = np.transpose(rows)
    varied = [k for k, values in enumerate(conditions) if np.ptp(values)] or [0]
    if len(varied) > 1:
        raise InputError(f"In {path} both the temperature and the pH change. Give one curve.")
    (condition, unit), values = _kind(headings[across[varied[0]]]), conditions[varied[0]]
    if len(across) > 1:
        remarks.append(f"The column {headings[across[1 - varied[0]]]!r} is not used. Give that value as an option.")
    if condition == "temperature" and (unit.startswith("c") or (not unit and values.max() < 150)):
        values = values + 273.15
        remarks += [f"The temperatures in {path.name} have no unit, and are read as °C."] * (not unit)
    if quantity == "helicity" and (percent or measured.max() > 1.5):
        measured = measured / 100
        remarks += [f"The helicities in {path.name} are read as percentages."] * (not percent)
    if quantity == "theta222" and (
        "mdeg" in heading or not 300 < np.abs(measured := measured * 1000**thousands).max() < 60_000
    ):
        raise InputError(
            f"The ellipticities in {path} are not mean residue values in deg cm²/dmol. Divide millidegrees by "
            "10 × the path in cm × the molarity of residues, or name a factor of 1000 in the heading."
        )
    order = np.argsort(values, kind="stable")
    return Measurements(condition, values[order], quantity, measured[order], remarks[:10])
