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

_UNKNOWN = Estimate(np.nan, np.nan)
_COLUMNS = ("transition_temperature", "transition_shift", "helicity", "helicity_change")


def publish(parent: RunFolder, results: dict[str, MeltResult]) -> Comparison:
    """`results` has those of the members that have any, by name."""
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
    found = {"summary": page.answer(found), "warnings": warnings, **found}
    data = files.plain(found)
    files.write_json(parent.path / RESULTS, data)
    _write_table(parent, rows, first.temperatures[0])
    files.replace(parent.path / REPORT, page.render(found, [each.data for each in results.values()]))
    return Comparison(data["summary"], data["converged"], parent.path, tuple(warnings), results, data)


def _difference(one: Estimate | None, other: Estimate | None) -> Estimate | None:
    """Of two independent runs."""
    return Estimate(one.mean - other.mean, np.hypot(one.error, other.error)) if one and other else None


def _coldest(result: MeltResult) -> Estimate:
    return Estimate(result.curves["helicity"].mean[0], result.curves["helicity"].error[0])


def _row(member: dict[str, Any], result: MeltResult, first: MeltResult, errors: float) -> dict[str, Any]:
    """A difference is real beyond so many `errors`, if the samples of both runs support their errors."""
    other, transition = result is not first, result.transition_temperature
    shift = _difference(transition, first.transition_temperature) if other else None
    change = _difference(_coldest(result), _coldest(first)) if other else None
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
    }


def _write_table(parent: RunFolder, rows: list[dict[str, Any]], coldest: float) -> None:
    numbers = [f"{name}{suffix}" for name in _COLUMNS for suffix in ("", "_error")]
    cells = (
        [
            *(row[key] for key in ("name", "sequence", "folder", "converged")),
            *(number for name in _COLUMNS for number in vars(row[name] or _UNKNOWN).values()),
            coldest,
        ]
        for row in rows
    )
    (parent.path / TABLES).mkdir(exist_ok=True)
    header = ["name", "sequence", "folder", "converged", *numbers, "temperature_of_helicity"]
    files.write_csv(parent.path / TABLES / "comparison.csv", header, cells)
