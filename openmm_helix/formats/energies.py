"""Energies over time, from `gmx energy`, Amber's mdout or OpenMM's StateDataReporter."""

import csv
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..units import KILOCALORIE, PICOSECONDS
from .text import format_of, read_lines

_PER_MOLE = {f"{name}/mol{e}": size for name, size in (("kj", 1.0), ("kcal", KILOCALORIE)) for e in ("", "e")}
_COLUMNS = {
    "times": ("time", {name: size for name, size in PICOSECONDS.items() if name}),
    "potential": ("potential(energy)?", _PER_MOLE),
    "work": ("pv", _PER_MOLE),
    "volumes": ("(box)?volume", {"nm^3": 1.0, "nm3": 1.0, "nm³": 1.0}),
    "kinetic": ("temperature", {"k": 1.0}),
}
"""By field: its heading, and its units in ours."""
_GROMACS_UNITS = {"Potential": "kJ/mol", "pV": "kJ/mol", "Volume": "nm^3", "Temperature": "K"}
_AMBER = {"TIME(PS)": "times", "EPtot": "potential", "VOLUME": "volumes", "TEMP(K)": "kinetic", "TEMP0": "bath"}
_AMBER_FIELD = re.compile(r"(?<!\S)(TIME\(PS\)|EPtot|VOLUME|TEMP\(K\)|TEMP0) *= *(\S+)")
_HEAD = 2000  # lines


@dataclass(frozen=True)
class Energies:
    """Arrays by record, in kJ/mol, ps, nm³ and K. None is what the file does not tell."""

    potential: np.ndarray
    times: np.ndarray | None = None
    work: np.ndarray | None = None
    """pV."""
    volumes: np.ndarray | None = None
    kinetic: np.ndarray | None = None
    """The temperature of the velocities."""
    bath: np.ndarray | None = None
    """That of the thermostat."""
    pressure: float | None = None
    """In bar."""
    frame_time: float | None = None
    alone: bool = False
    """Whether the run is known to have had no exchanges."""

    def __len__(self) -> int:
        return len(self.potential)

    def __getitem__(self, rows: slice | np.ndarray) -> "Energies":
        cut: dict[str, Any] = {name: part[rows] for name, part in vars(self).items() if isinstance(part, np.ndarray)}
        return replace(self, **cut)


def read_energies(path: Path) -> Energies:
    """Known by their content. The times, if any, rise."""
    if format_of(path) == ".edr":
        raise InputError(f"{path} is binary. Write its Potential, and any pV, to an .xvg by `gmx energy`.")
    is_amber = any(re.match(r"\s*(NSTEP *=|Amber +\d+ +(SANDER|PMEMD))", line) for line in islice(read_lines(path), 50))
    found = _read_amber(path) if is_amber else _read_table(path)
    if not len(found):
        raise InputError(f"{path} has no energies. Check that the run has written some.")
    if len(found) > 10:  # a number that a kill has cut short, or a spreadsheet's total, is still a number
        before = found.potential[min(len(found) // 2, max(0, len(found) - 21)) : -1]
        found = found[:-1] if abs(found.potential[-1] - before.mean()) > 10 * before.std() > 0 else found
    if found.times is None:
        return found
    steps = np.diff(found.times)
    repeated = (steps == 0) & np.isclose(found.potential[1:], found.potential[:-1], rtol=1e-3)  # where parts join
    if len(back := np.flatnonzero((steps <= 0) & ~repeated)):
        raise InputError(
            f"In {path} the time does not rise after {found.times[back[0]]:g} ps. Give one run, with each time once."
        )
    return found[np.append(True, ~repeated)]


def _number(text: str, line: int, path: Path) -> float:
    try:
        if math.isfinite(value := float(text.replace(",", ".").replace("−", "-"))) and "_" not in text:
            return value
    except ValueError:
        pass
    raise InputError(f"Line {line} of {path} has {text[:20]!r} in place of a number. Cut or mend the file there.")


def _read_amber(path: Path) -> Energies:
    settings: dict[str, float] = {}
    rows: list[dict[str, float]] = []
    row: dict[str, float] | None = None
    is_summary = False
    for number, line in enumerate(read_lines(path), 1):
        if line.lstrip().startswith("NSTEP"):
            # Averages and fluctuations look like a step's record, and no frame is written at step 0.
            row, is_summary = None if is_summary or re.match(r"\s*NSTEP *= *0 ", line) else {}, False
        elif re.search(r"A V E R A G E S|F L U C T U A T I O N S|DV/DL, AVERAGES", line):
            is_summary = True
        elif re.search(r"CONTROL +DATA +FOR +THE +RUN", line):  # before it stands the user's input, in any form
            settings = {}
        elif row is None:
            settings |= {k: float(v) for k, v in re.findall(r"\b(temp0|pres0|ntwx|dt) *= *(-?\d+\.?\d*)", line)}
        if row is not None and line.lstrip().startswith("-----"):
            rows.append(row if "bath" in row or "temp0" not in settings else row | {"set": settings["temp0"]})
            row = None
        elif row is not None:
            row |= {_AMBER[key]: _number(text, number, path) for key, text in _AMBER_FIELD.findall(line)}
    if any(row.keys() != rows[0].keys() or not {"times", "potential"} <= row.keys() for row in rows):
        raise InputError(f"{path} has records that lack their time or their EPtot. Give the mdout of dynamics.")
    columns = {name: np.array([row[name] for row in rows]) for name in (rows[0] if rows else ["potential"])}
    return Energies(
        columns["potential"] * KILOCALORIE,
        columns.get("times"),
        volumes=columns["volumes"] / 1000 if "volumes" in columns else None,
        kinetic=columns.get("kinetic"),
        bath=columns.get("bath", columns.get("set")),
        pressure=settings.get("pres0"),
        frame_time=settings.get("ntwx", 0) * settings.get("dt", 0) or None,
        alone="bath" not in columns,
    )


def _cells(line: str, delimiter: str) -> list[str]:
    if delimiter == " " and '"' not in line:
        return line.split()
    return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])]


def _field(heading: str) -> tuple[str | None, str]:
    """What a column holds, and its unit."""
    name, *unit = re.split(r"[(\[\])]", heading.lower())
    plain = re.sub("[^a-z]", "", name)
    field = next((field for field, (pattern, _) in _COLUMNS.items() if re.fullmatch(pattern, plain)), None)
    return field, "".join(unit[:1]).replace(" ", "")


def _header(path: Path) -> tuple[int, str, list[str]]:
    """The lines before the numbers, the delimiter, and the headings."""
    lines = list(islice(read_lines(path), _HEAD))
    text = "\n".join(lines)
    if legends := re.findall(r'(?m)^\s*@\s*(?:s\d+\s+legend|legend\s+string\s+\d+)\s+"(.*)"', text):
        clock = re.findall(r'@\s*xaxis\s+label\s+"(.*)"', text)
        in_kcal = re.search(r"(?i)@\s*yaxis\s+label.*kcal", text)
        units = {name: unit.replace("kJ", "kcal") if in_kcal else unit for name, unit in _GROMACS_UNITS.items()}
        return 0, " ", [*(clock or ["Time"])[:1], *(f"{name} ({units.get(name, '')})" for name in legends)]
    for number, line in enumerate(lines, 1):
        for delimiter in "\t;,| ":
            # A spreadsheet takes OpenMM's # and the quotes after it for part of the first heading.
            headings = [cell.strip('#"') for cell in _cells(line.lstrip("# "), delimiter)]
            whole = all(len(re.findall(r"[(\[]", each)) <= 1 and not re.search('[",;|\t]', each) for each in headings)
            if whole and any(field == "potential" and unit for field, unit in map(_field, headings)):
                return number, delimiter, headings
    return 0, " ", []


def _rows(path: Path, start: int, delimiter: str, headings: list[str]) -> Iterator[tuple[int, list[str]]]:
    """The last line may have been cut short by a kill."""
    uneven = None
    for number, line in enumerate(islice(read_lines(path), start, None), start + 1):
        cells = [] if line.lstrip('" \t').startswith(("#", "@", "&")) else _cells(line, delimiter)
        if not any(cells) or cells == headings:
            continue
        if uneven or any(cells[len(headings) :]):
            raise InputError(f"Line {uneven or number} of {path} does not have the header's columns. Mend it.")
        if len(cells) < len(headings):
            uneven = number
        else:
            yield number, cells


def _read_table(path: Path) -> Energies:
    start, delimiter, headings = _header(path)
    while headings and not headings[-1]:
        headings.pop()
    places, sizes = {}, []
    for place, (field, unit) in enumerate(map(_field, headings)):
        if field:
            if field in places or unit not in _COLUMNS[field][1]:
                known = ", ".join(_COLUMNS[field][1])
                raise InputError(f"{path} must have {headings[place]!r} once, and with one of the units {known}.")
            places[field] = place
            sizes.append(_COLUMNS[field][1][unit])
    if "potential" not in places:
        raise InputError(
            f"{path} has no heading for the potential energy and its unit, and the total energy will not do. Give "
            "`gmx energy`'s Potential with its legend, Amber's mdout, or a StateDataReporter's potentialEnergy."
        )
    rows = [
        [_number(cells[place], number, path) for place in places.values()]
        for number, cells in _rows(path, start, delimiter, headings)
    ]
    return Energies(**dict(zip(places, (np.reshape(rows, (-1, len(places))) * sizes).T, strict=True)))
