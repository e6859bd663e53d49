"""The folder of a prediction."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ... import __version__
from ...storage import files
from ...storage.folder import FORMAT_VERSION, REPORT, RESULTS, TABLES, RunFolder
from . import page
from .sentences import residue_numbers

Tables = dict[str, tuple[Sequence[str], Iterable[Sequence[Any]]]]


@dataclass(frozen=True)
class StoredPrediction:
    summary: str
    folder: Path
    warnings: tuple[str, ...]
    data: dict[str, Any]


def unused_folder(out: str | os.PathLike[str]) -> RunFolder:
    folder = RunFolder(out)
    folder.require_unused()
    return folder


def write(folder: RunFolder, data: dict[str, Any], tables: Tables) -> None:
    data = files.plain({"format_version": FORMAT_VERSION, **data})
    with folder.locked():
        folder.require_unused()
        (folder.path / TABLES).mkdir()
        for name, (header, rows) in tables.items():
            files.write_csv(folder.path / TABLES / f"{name}.csv", header, rows)
        files.write_json(folder.path / RESULTS, data)
        folder.write_settings({"command": "predict", "versions": {"openmm-helix": __version__}})
        files.replace(folder.path / REPORT, page.render(data))


def report_prediction(folder: RunFolder) -> StoredPrediction:
    """The page, from results.json, so that it keeps the numbers of the parameters that made them."""
    data = folder.read_results()
    files.replace(folder.path / REPORT, page.render(data))
    return StoredPrediction(data["summary"], folder.path, tuple(data["warnings"]), data)


def tables(data: dict[str, Any]) -> Tables:
    """Of one peptide."""
    positions = range(1, len(data["residues"]) + 1)
    numbers = residue_numbers(data)
    by_residue = zip(positions, data["residues"], *data["helicity_by_residue"].values(), numbers, strict=True)
    found: Tables = {"residues": (("position", "residue", "helicity", "error", "number"), by_residue)}
    for name in ("helices", "pka"):
        if data[name]:
            found[name] = list(data[name][0]), [list(row.values()) for row in data[name]]
    if data["helices"]:
        header, helices = found["helices"]
        numbered = [[*row, numbers[row[0] - 1], numbers[row[1] - 1]] for row in helices]
        found["helices"] = [*header, "first_number", "last_number"], numbered
    if terms := data["terms"]:
        rows = [(kind, "all", energy) for kind, energy in terms["by_kind"].items()]
        rows += [(each["kind"], " ".join(each["residues"]), each["energy"]) for each in terms["strongest"]]
        found["terms"] = ("kind", "residues", "kcal_per_mol"), rows
    if scan := data["scan"]:
        columns = (scan["values"], *scan["helicity"].values(), *scan["ellipticity"].values())
        header = (scan["condition"], "helicity", "error", "theta222", "theta222_error")
        found["scan"] = header, zip(*columns, strict=True)
    for name in ("mutations", "designs"):
        if data[name] is not None:
            headings = ("changes", "sequence", "gain", "gain_error", "helicity", "error", "unlike_the_fit")
            found[name] = headings, map(_mutant, data[name])
    return found


def _mutant(row: dict[str, Any]) -> Sequence[Any]:
    numbers = (*row["gain"].values(), *row["helicity"].values())
    return " + ".join(row["changes"]), row["sequence"], *numbers, "; ".join(row["unlike_the_fit"])
