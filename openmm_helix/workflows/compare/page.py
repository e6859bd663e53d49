"""The page that sets several peptides side by side."""

from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes

from ...analysis.estimate import with_error
from ...report import figures, pages
from ...report.sentences import temperature

_MOST_IN_WORDS, _MOST_IN_LEGEND = 3, 12


def _signed(row: dict[str, Any], name: str) -> str:
    return "–" if row[name] is None else "+" * int(row[name].mean >= 0) + with_error(row[name].mean, row[name].error)


def _short(name: str) -> str:
    return name if len(name) <= 28 else f"{name[:27]}…"


def answer(results: dict[str, Any]) -> str:
    """The comparison in a few sentences."""
    first, *others = results["peptides"]
    unit, found = " K" if results["temperature_unit"] == "K" else "", first["transition_temperature"]
    missing = "no clear transition" if first["supported"] else "a transition that is not known yet"
    parts = [
        f"{'' if results['converged'] else 'Not converged, so provisional: '}{_short(first['name'])} has a helicity of "
        f"{with_error(first['helicity'].mean, first['helicity'].error)} at T = {results['temperatures'][0]:.3g}{unit} "
        f"and {f'a transition at {temperature(found, results)}' if found else missing}."
    ]
    for row in sorted(others, key=lambda row: -abs(row["helicity_change"].mean))[:_MOST_IN_WORDS]:
        verdict = "more" if row["helicity_change"].mean > 0 else "less"
        verdict = verdict if row["helicity_differs"] else "not clearly more or less"
        shifted = "shifted by {}" if row["transition_differs"] else "not clearly shifted ({})"
        size = _signed(row, "transition_shift") + unit
        shift = f", and its transition is {shifted.format(size)}" * bool(row["transition_shift"])
        parts.append(f"{_short(row['name'])} is {verdict} helical ({_signed(row, 'helicity_change')}){shift}.")
    if len(others) > _MOST_IN_WORDS:
        parts.append(f"The other {len(others) - _MOST_IN_WORDS} differ less in helicity.")
    return " ".join(parts)


def _overlay(names: list[str], curves: list[tuple[Any, Any, Any]], across: str) -> Axes:
    """Each curve is its abscissas, means and errors."""
    axes, lines = figures.new_axes(), []
    for number, curve in enumerate(curves):
        x, mean, error = (np.array(part, float) for part in curve)
        colour = colormaps["tab10"](number % 10)
        axes.fill_between(x, mean - error, mean + error, color=colour, alpha=0.2, linewidth=0)
        style = {"linestyle": ("-", "--", ":", "-.")[number // 10 % 4], "marker": "o" if len(x) < 40 else ""}
        lines += axes.plot(x, mean, color=colour, linewidth=1.3, markersize=3, **style)  # type: ignore[arg-type]
    labels = [_short(name).replace("$", r"\$") for name in names[:_MOST_IN_LEGEND]]
    axes.legend(lines[:_MOST_IN_LEGEND], labels, fontsize="small")
    axes.set(xlabel=across, ylabel="Helicity", ylim=(0, 1.02))
    return axes


def render(results: dict[str, Any], members: list[dict[str, Any]]) -> str:
    """`members` holds the results.json of each peptide."""
    rows, coldest = results["peptides"], f"T = {results['temperatures'][0]:.3g}"
    names, sources = [row["name"] for row in rows], [member["smooth"] or member for member in members]
    melting = [(each["temperatures"], *each["curves"]["helicity"].values()) for each in sources]
    along = [
        (
            each["observables"]["helicity_by_residue"]["index"],
            *(v[0] for v in each["curves"]["helicity_by_residue"].values()),
        )
        for each in members
    ]
    with figures.house_style():
        numberings = {tuple(each.get("residue_numbers") or ()) for each in members}
        by_residue = _overlay(names, along, "Residue" if len(numberings) == 1 else "Place in the chain")
        figures.residue_ticks(by_residue, numberings.pop() if len(numberings) == 1 else None)
        panels = [
            pages.panel(_overlay(names, melting, figures.temperature_label(results)), "Melting", "bands are one error"),
            pages.panel(by_residue, "Along the chain", f"at {coldest}"),
        ]
    cells = [
        [
            temperature(row["transition_temperature"], results)
            if row["transition_temperature"]
            else "none in range"
            if row["supported"]
            else "not known yet",
            _signed(row, "transition_shift") + " *" * row["transition_differs"],
            with_error(row["helicity"].mean, row["helicity"].error),
            _signed(row, "helicity_change") + " *" * row["helicity_differs"],
            "yes" if row["converged"] else "no",
        ]
        for row in rows
    ]
    return pages.render(__package__, results=results, coldest=coldest, cells=cells, figures=panels)
