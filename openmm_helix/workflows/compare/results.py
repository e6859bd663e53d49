"""From the runs of a comparison to its results, table and page."""

from typing import Any

import numpy as np
from scipy.special import ndtri

from ...analysis.estimate import Estimate
from ...errors import InputError
from ...storage import files
from ...storage.folder import FORMAT_VERSION, REPORT, RESULTS, TABLES, RunFolder
from ..common.result import Comparison, MeltResult
from . import page
from .mutations import mutations

_UNKNOWN = Estimate(np.nan, np.nan)
_PROFILE = "helicity_by_residue"
_COLUMNS = ("transition_temperature", "transition_shift", "helicity", "helicity_change")


def publish(parent: RunFolder, results: dict[str, MeltResult]) -> Comparison:
    """`results` has those of the members that have any, by name."""
    found = _compared(parent, results)
    comparison = _comparison(parent, found, results)
    files.write_json(parent.path / RESULTS, comparison.data)
    _write_table(parent, found["peptides"], found["temperatures"][0])
    _write_differences(parent, found["peptides"], results)
    files.replace(parent.path / REPORT, page.render(found, [results[row["name"]] for row in found["peptides"]]))
    return comparison


def summarise(parent: RunFolder, results: dict[str, MeltResult]) -> Comparison:
    """What `publish` returns, with nothing written."""
    return _comparison(parent, _compared(parent, results), results)


def _comparison(parent: RunFolder, found: dict[str, Any], results: dict[str, MeltResult]) -> Comparison:
    data = files.plain(found)
    return Comparison(data["summary"], data["converged"], parent.path, tuple(data["warnings"]), results, data)


def _compared(parent: RunFolder, results: dict[str, MeltResult]) -> dict[str, Any]:
    members, warnings = parent.read_settings()["members"], []
    for member in members:
        if result := results.get(member["name"]):
            warnings += [f"{member['name']}: {warning}" for warning in result.warnings]
        else:
            warnings.append(f"{member['name']} has not begun. Go on with `openmm-helix resume {parent.path}`.")
    if members[0]["name"] not in results:
        raise InputError(f"{parent.path} has no samples yet. Wait for its first checkpoint, or resume it.")
    first = results[members[0]["name"]]
    # Among many peptides some would differ by two errors by chance, so the 5% is shared among them.
    errors = max(2.0, -ndtri(0.025 / max(1, len(members) - 1)))
    rows = [_row(member, results[member["name"]], first, errors) for member in members if member["name"] in results]
    found = {
        "format_version": FORMAT_VERSION,
        "command": "compare",
        "sequences": [row["sequence"] for row in rows],
        "converged": len(rows) == len(members) and all(row["converged"] for row in rows),
        "work": {key: sum(each.data["work"][key] for each in results.values()) for key in ("steps", "cpu_seconds")},
        **{key: first.data[key] for key in ("model", "temperature_unit", "kelvin_per_unit", "temperatures")},
        "errors_for_a_difference": errors,
        "peptides": rows,
    }
    return {"summary": page.answer(found), "warnings": warnings, **found}


def _difference(one: Estimate | None, other: Estimate | None) -> Estimate | None:
    """Of two independent runs. It is NaN wherever a mean or an error is not known, and None if that is everywhere."""
    if not (one and other):
        return None
    error = np.hypot(one.error, other.error)
    known = np.isfinite([one.mean, other.mean, error]).all(axis=0)
    mean = np.where(known, one.mean, np.nan) - other.mean
    return Estimate(mean, np.where(known, error, np.nan)[()]) if known.any() else None


def _coldest(result: MeltResult, name: str = "helicity") -> Estimate:
    return Estimate(result.curves[name].mean[0], result.curves[name].error[0])


def _places(result: MeltResult) -> list[int]:
    return result.data["observables"][_PROFILE]["index"]


def _row(member: dict[str, Any], result: MeltResult, first: MeltResult, errors: float) -> dict[str, Any]:
    """A difference is real beyond so many `errors`, if the samples of both runs support their errors."""
    other, transition = result is not first, result.transition_temperature
    shift = _difference(transition, first.transition_temperature) if other else None
    change = _difference(_coldest(result), _coldest(first)) if other else None
    by_temperature = _difference(result.curves["helicity"], first.curves["helicity"]) if other else None
    aligned = other and _places(result) == _places(first)
    by_residue = _difference(_coldest(result, _PROFILE), _coldest(first, _PROFILE)) if aligned else None
    supported, also_first = (each.data["sampling"]["mixed"] for each in (result, first))

    def is_real(difference: Estimate | None) -> bool:
        return bool(supported and also_first and difference and abs(difference.mean) > errors * difference.error)

    return {
        "name": member["name"],
        "folder": member["folder"],
        "sequence": " + ".join(result.data["sequences"]),
        "converged": result.converged,
        "transition_temperature": transition,
        "supported": supported,
        "transition_shift": shift,
        "transition_differs": is_real(shift),
        "helicity": _coldest(result),
        "helicity_change": change,
        "helicity_differs": is_real(change),
        "helicity_change_by_temperature": by_temperature,
        "helicity_change_by_residue": by_residue,
        "mutations": mutations(first.data["sequences"][0], result.data["sequences"][0], first.data["residue_numbers"]),
    }


def _write_table(parent: RunFolder, rows: list[dict[str, Any]], coldest: float) -> None:
    numbers = [f"{name}{suffix}" for name in _COLUMNS for suffix in ("", "_error")]
    cells = (
        [
            *(row[key] for key in ("name", "sequence", "folder", "converged")),
            *(number for name in _COLUMNS for number in vars(row[name] or _UNKNOWN).values()),
            coldest,
            ", ".join(each["name"] for each in row["mutations"]),
        ]
        for row in rows
    )
    (parent.path / TABLES).mkdir(exist_ok=True)
    header = ["name", "sequence", "folder", "converged", *numbers, "temperature_of_helicity", "mutations"]
    files.write_csv(parent.path / TABLES / "comparison.csv", header, cells)


def _write_differences(parent: RunFolder, rows: list[dict[str, Any]], results: dict[str, MeltResult]) -> None:
    cells: list[tuple[Any, ...]] = []
    for row in rows:
        temperatures, places = results[row["name"]].temperatures, _places(results[row["name"]])
        for name, keys in (
            ("helicity_change_by_temperature", [(each, None) for each in temperatures]),
            ("helicity_change_by_residue", [(temperatures[0], place) for place in places]),
        ):
            if change := row[name]:
                cells += [
                    (row["name"], *key, *pair) for key, *pair in zip(keys, change.mean, change.error, strict=True)
                ]
    header = ["name", "temperature", "place", "helicity_change", "helicity_change_error"]
    files.write_csv(parent.path / TABLES / "differences.csv", header, cells)
