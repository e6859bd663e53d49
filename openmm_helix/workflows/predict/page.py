"""The page of a prediction. Its charts are SVG from the template, since Matplotlib takes longer than all the rest."""

from typing import Any

from ... import parameters
from ...models.helix_coil.fitted import NAME
from ...report import pages
from . import sentences

_MOST_ROWS, _MOST_TICKS = 200, 25
_BY_KIND = "AMLIVFYWCGPSTNQDEHKR"


def _curve(values: list[float], found: dict[str, list[float]], ticks: list[tuple[float, str]], label: str) -> dict:
    """With abscissas from 0 to 1."""
    low, span = values[0], (values[-1] - values[0]) or 1
    points = [
        {"x": (value - low) / span, "mean": mean, "low": max(0, mean - error), "high": min(1, mean + error)}
        for value, mean, error in zip(values, *found.values(), strict=True)
    ]
    return {
        "points": points,
        "ticks": [((value - low) / span, text) for value, text in ticks],
        "label": label,
        "dots": [],
    }


def _curves(data: dict[str, Any]) -> list[dict]:
    residues, numbers = data["residues"], sentences.residue_numbers(data)
    positions, stride = range(1, len(residues) + 1), -(-len(residues) // _MOST_TICKS)
    ticks = [
        (float(k), f"{residues[k - 1]} {numbers[k - 1]}") for k in positions[:: stride if stride == 1 else 2 * stride]
    ]
    found = [_curve(list(positions), data["helicity_by_residue"], ticks, "Residue")]
    if scan := data["scan"]:
        values = scan["values"]
        marked = [value for value in values if value % 0.5 == 0] if scan["condition"] == "salt" else values[::2]
        marks = [(value, f"{value:.3g}") for value in marked]
        found.append(_curve(values, scan["helicity"], marks, sentences.CONDITIONS[scan["condition"]]))
        if measured := data.get("measured"):
            across = ((value - values[0]) / (values[-1] - values[0]) for value in measured["values"])
            dots = zip(across, measured["helicity"], strict=True)
            found[-1]["dots"] = [{"x": x, "mean": min(max(y, -0.04), 1.04)} for x, y in dots if -0.03 <= x <= 1.03]
    return found


def _heat_map(data: dict[str, Any]) -> dict[str, Any] | None:
    if not data["mutations"]:
        return None
    found = {(row["position"], row["letter"]): row for row in data["mutations"]}
    # Losses are mostly much larger than gains, so each has a scale of its own, but not one that makes much of little.
    gains = [row["gain"]["mean"] for row in data["mutations"]]
    most, least = max(0.05, *gains), min(-0.05, *gains)

    def cell(position: int, letter: str) -> dict[str, Any] | None:
        if not (row := found.get((position, letter))):
            return None
        gain = row["gain"]["mean"]
        colour = f"rgba(31,95,168,{gain / most:.2f})" if gain > 0 else f"rgba(209,96,15,{gain / least:.2f})"
        return {"colour": colour, "text": f"{row['changes'][0]}: {sentences.number(row['gain'], sign=True)}"}

    rows = {letter: [cell(k, letter) for k in range(1, len(data["residues"]) + 1)] for letter in _BY_KIND}
    ends = [row for row in data["mutations"] if not 0 < row["position"] <= len(data["residues"])]
    caps = [f"{row['changes'][0]} {sentences.number(row['gain'], sign=True)}" for row in ends]
    return {"rows": rows, "most": most, "least": least, "caps": caps, "numbers": sentences.residue_numbers(data)}


def _many(data: dict[str, Any]) -> list[sentences.Table]:
    means, errors = data["helicity"].values()
    good = sorted((k for k, mean in enumerate(means) if mean is not None), key=lambda k: -means[k])
    bad = [k for k, mean in enumerate(means) if mean is None]
    rows = [
        [
            data["names"][k],
            data["sequences"][k],
            *(f"{data[name][k]:g}" for name in sentences.CONDITIONS),
            sentences.number({"mean": means[k], "error": errors[k]}),
            data["unlike_the_fit"][k],
        ]
        for k in good[:_MOST_ROWS]
    ]
    header = ["Name", "Sequence", "T (K)", "pH", "Salt (M)", "Helicity", "Unlike the fit"]
    note = f"The first {_MOST_ROWS} of them. tables/predictions.csv has all."
    problems = [[data["names"][k], data["problems"][k]] for k in bad[:_MOST_ROWS]]
    return [
        sentences.Table("Not read", ["Name", "Problem"], problems, note * (len(bad) > _MOST_ROWS)),
        sentences.Table("The most helical first", header, rows, note * (len(good) > _MOST_ROWS)),
    ]


def render(data: dict[str, Any]) -> str:
    fit = parameters.load(NAME)["fit"]
    if "names" in data:
        return pages.render(__package__, results=data, fit=fit, about=[], curves=[], heat_map=None, tables=_many(data))
    tables = [
        *sentences.measured(data),
        *sentences.mutants(data),
        sentences.helices(data),
        *sentences.terms(data),
        sentences.pka(data),
    ]
    parts = {"about": sentences.about(data), "curves": _curves(data), "heat_map": _heat_map(data), "tables": tables}
    return pages.render(__package__, results=data, fit=fit, **parts)
