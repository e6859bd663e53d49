"""The landscapes, tables and figures of a user's observables over temperature, which `melt` and `analyze` share."""

from typing import Any

import numpy as np

from ...analysis.equilibrium.distributions import landscape
from ...analysis.equilibrium.mbar import Ensemble
from ...report import figures, structure_sections
from ...report.pages import Panel, panel
from ...report.structure_sections import estimate
from ...storage import files
from ...storage.folder import TABLES, RunFolder

Meanings = dict[str, dict[str, Any]]


def periods(meanings: Meanings) -> dict[str, float]:
    return {name: each["period"] for name, each in meanings.items() if each["period"]}


def main_names(meanings: Meanings) -> list[str]:
    """Without the cosines and sines of angles."""
    return [name for name in meanings if not (name.endswith(("_cos", "_sin")) and name[:-4] in periods(meanings))]


def landscapes(
    ensemble: Ensemble, meanings: Meanings, temperatures: np.ndarray, telling: float, boltzmann: float
) -> dict[str, Any]:
    """Profiles at the ends of the ladder and at the `telling` temperature, and there a map against the helicity."""
    chosen = np.unique([temperatures[0], telling, temperatures[-1]])
    return {name: landscape(ensemble, name, chosen, telling, boltzmann) for name in main_names(meanings)}


def write_landscapes(folder: RunFolder, found: dict[str, Any]) -> None:
    """From the types of JSON."""
    rows = (
        (temperature, name, *point)
        for name, each in found.items()
        for temperature, *profile in zip(each["temperatures"], *each["free_energy"].values(), strict=True)
        for point in zip(each["values"], *profile, strict=True)
        if point[1] is not None
    )
    header = ("temperature", "observable", "value", "free_energy_kT", "error")
    files.write_csv(folder.path / TABLES / "profiles.csv", header, rows)


def own_panels(data: dict[str, Any]) -> list[Panel]:
    """From the `landscapes`, `curves` and their like of a melt's results.json."""

    def curves(source: dict[str, Any]) -> dict[str, Any]:
        return source | {"curves": {name: estimate(source["curves"][name]) for name in data["landscapes"]}}

    panels: list[Panel] = []
    drawn = curves(data) | {"smooth": data["smooth"] and curves(data["smooth"]), "transition_temperature": None}
    for name, found in data["landscapes"].items():
        label, definition = (data["observables"][name][key] for key in ("label", "definition"))
        if len(data["temperatures"]) > 1:
            panels.append(panel(figures.curve(drawn, name), label, definition))
        axes, profiles = figures.new_axes(), estimate(found["free_energy"])
        colours = (figures.BLUE, "#2a9d8f", figures.ORANGE)
        for temperature, mean, error, colour in zip(
            found["temperatures"], profiles.mean, np.nan_to_num(profiles.error), colours, strict=False
        ):
            axes.fill_between(found["values"], mean - error, mean + error, color=colour, alpha=0.25, linewidth=0)
            axes.plot(found["values"], mean, ".-", color=colour, lw=1.3, ms=3, label=f"T = {temperature:.3g}")
        axes.set(xlabel=structure_sections.axis_name(data, name), ylabel=figures.axis_label("Free energy", "k_BT"))
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, fontsize="small")
        panels.append(panel(axes, f"Free energy along {label}", "blank where the probability is under two errors"))
        if found["map"]:
            (image,) = structure_sections.maps({"maps": [found["map"]], "observables": data["observables"]})
            title = f"{image.title} of {label} at T = {found['map']['temperature']:.3g}"
            panels.append(Panel(image.image, title, image.caption))
    return panels
