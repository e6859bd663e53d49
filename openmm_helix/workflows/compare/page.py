"""The page that sets several peptides side by side."""

import warnings
from functools import partial
from itertools import cycle
from typing import Any

import numpy as np

from ...analysis.estimate import Estimate, with_error
from ...report import figures, pages
from ...report.pages import Panel, panel
from ...report.sentences import temperature, temperature_in_words
from ..common.result import MeltResult
from . import plots
from .plots import COLOURS, Curve, shorten

Row = dict[str, Any]
_MOST_IN_WORDS, _MOST_MUTATIONS = 3, 4
_UNKNOWN = "not known yet"


def _is_known(estimate: Estimate | None) -> bool:
    return estimate is not None and bool(np.isfinite([estimate.mean, estimate.error]).all())


def _number(estimate: Estimate) -> str:
    return with_error(estimate.mean, estimate.error) if _is_known(estimate) else _UNKNOWN


def _signed(estimate: Estimate | str) -> str:
    return estimate if isinstance(estimate, str) else "+" * int(estimate.mean >= 0) + _number(estimate)


def answer(results: dict[str, Any]) -> str:
    """The comparison in a few sentences."""
    first, *others = results["peptides"]
    unit, found = " K" if results["temperature_unit"] == "K" else "", first["transition_temperature"]
    missing = "no clear transition" if first["supported"] else f"a transition that is {_UNKNOWN}"
    parts = [
        f"{'' if results['converged'] else 'Not converged, so provisional: '}{shorten(first['name'])} has a helicity "
        f"{'of' if _is_known(first['helicity']) else 'that is'} {_number(first['helicity'])} "
        f"at T = {results['temperatures'][0]:.3g}{unit} "
        f"and {f'a transition at {temperature(found, results)}' if found else missing}."
    ]
    known = [row for row in others if row["helicity_change"]]
    for row in sorted(known, key=lambda row: -abs(row["helicity_change"].mean))[:_MOST_IN_WORDS]:
        verdict = "more" if row["helicity_change"].mean > 0 else "less"
        verdict = verdict if row["helicity_differs"] else "not clearly more or less"
        shifted = "shifted by {}" if row["transition_differs"] else "not clearly shifted ({})"
        size = row["transition_shift"]
        shift = f", and its transition is {shifted.format(_signed(size) + unit)}" if size else ""
        parts.append(f"{shorten(row['name'])} is {verdict} helical ({_signed(row['helicity_change'])}){shift}.")
    if len(known) > _MOST_IN_WORDS:
        parts.append(f"The other {len(known) - _MOST_IN_WORDS} differ less in helicity.")
    if len(known) < len(others):
        parts.append(f"For {len(others) - len(known)} of the peptides the change in helicity is {_UNKNOWN}.")
    return " ".join(parts)


def _shift(row: Row, first: Row) -> Estimate | str:
    return row["transition_shift"] or ("not defined" if row["supported"] and first["supported"] else _UNKNOWN)


def _label(number: int, row: Row, most: int) -> str:
    """The number tells apart names that are cut short, or that the font lacks."""
    name = "".join(letter if letter.isprintable() else " " for letter in shorten(row["name"], most))
    return f"{number}. {name}{' †' * (not row['converged'])}".replace("$", r"\$")


def _difference_panels(results: dict[str, Any], labels: list[str], coldest: str) -> list[Panel]:
    first, *others = results["peptides"]
    unit, panels = results["temperature_unit"], []
    for title, quantity, differences, flag in (
        (
            "Change in helicity",
            f"Change at {coldest}",
            [row["helicity_change"] or _UNKNOWN for row in others],
            "helicity",
        ),
        (
            "Shift of the transition",
            figures.axis_label("Shift", unit),
            [_shift(row, first) for row in others],
            "transition",
        ),
    ):
        if not all(isinstance(each, str) for each in differences):
            axes = plots.forest(labels[1:], differences, [row[f"{flag}_differs"] for row in others], quantity)
            panels.append(panel(axes, title, "bars are one error; a point is filled if it counts as real"))
    return panels


def _curve_panels(
    title: str, curves: list[Curve], changes: list[Curve], across: str, caption: str, ticks: Any = None
) -> list[Panel]:
    """A few peptides share their axes. Many get one each."""
    if len(curves) > len(COLOURS):
        caption += "; each peptide is blue, and the reference grey"
        return [panel(plots.grid(curves, across, ticks), title, caption, wide=True)]
    panels = [panel(plots.overlay(curves, across, ticks), title, caption)]
    if changes:
        axes = plots.overlay(changes, across, ticks, differences=True)
        panels.append(panel(axes, f"{title}, less the reference", "bands are one error of the difference"))
    return panels


def _melting(results: dict[str, Any], members: list[MeltResult], looks: list[tuple[str, str]]) -> list[Panel]:
    curves, changes = [], []
    for row, member, look in zip(results["peptides"], members, looks, strict=True):
        if member.smooth_temperatures is None:
            curves.append(Curve(*look, member.temperatures, member.curves["helicity"]))
        else:
            curves.append(Curve(*look, member.smooth_temperatures, member.smooth_curves["helicity"], smooth=True))
        if change := row["helicity_change_by_temperature"]:
            changes.append(Curve(*look, member.temperatures, change))
    return _curve_panels("Melting", curves, changes, figures.temperature_label(results), "bands are one error")


def _profiles(rows: list[Row], members: list[MeltResult], looks: list[tuple[str, str]], coldest: str) -> list[Panel]:
    curves, changes, name = [], [], "helicity_by_residue"
    for row, member, look in zip(rows, members, looks, strict=True):
        places, profile = member.data["observables"][name]["index"], member.curves[name]
        curves.append(Curve(*look, places, Estimate(profile.mean[0], profile.error[0]), row["mutations"]))
        if change := row["helicity_change_by_residue"]:
            changes.append(Curve(*look, places, change, row["mutations"]))
    numberings = {tuple(each.data["residue_numbers"] or ()) for each in members}
    across, numbers = ("Residue", numberings.pop()) if len(numberings) == 1 else ("Place in the chain", None)
    caption = f"at {coldest}; triangles mark the mutations, and bands are one error"
    if len({len(curve.across) for curve in curves}) > 1:
        caption += "; chains of another length are counted from their own first residue, and not subtracted"
    ticks = partial(figures.residue_ticks, numbers=numbers)
    return _curve_panels("Along the chain", curves, changes, across, caption, ticks)


def _cells(row: Row, results: dict[str, Any]) -> list[str]:
    first, found = results["peptides"][0], row["transition_temperature"]
    names = [shorten(each["name"], 20) for each in row["mutations"]]
    changes = f"{len(names)} changes" if len(names) > _MOST_MUTATIONS else ", ".join(names) or "none"
    return [
        "reference" if row is first else changes,
        temperature(found, results) if found else "none in range" if row["supported"] else _UNKNOWN,
        "–" if row is first else _signed(_shift(row, first)) + " *" * row["transition_differs"],
        _number(row["helicity"]),
        "–" if row is first else _signed(row["helicity_change"] or _UNKNOWN) + " *" * row["helicity_differs"],
    ]


def render(results: dict[str, Any], members: list[MeltResult]) -> str:
    """`members` are the runs of its `peptides`."""
    coldest = temperature_in_words(results["temperatures"][0], results)
    rows = results["peptides"]
    labels = [_label(number, row, 17 if len(rows) > 10 else 22) for number, row in enumerate(rows, 1)]
    looks = list(zip(labels, cycle(COLOURS)))
    with figures.house_style(), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # a name may be in any script
        sections = {
            "Differences from the reference": _difference_panels(results, labels, coldest),
            "Melting": _melting(results, members, looks) if len(results["temperatures"]) > 1 else [],
            "Along the chain": _profiles(rows, members, looks, coldest),
        }
    cells = [_cells(row, results) for row in rows]
    return pages.render(__package__, results=results, coldest=coldest, cells=cells, sections=sections)
