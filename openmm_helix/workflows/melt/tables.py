"""The results of a `melt` as tidy CSV tables."""

from typing import Any

import numpy as np

from ...analysis.equilibrium.thermodynamics import Thermodynamics
from ...peptide.sequence import number_of
from ...storage import files
from ...storage.folder import TABLES, RunFolder


def write_tables(
    folder: RunFolder, results: dict[str, Any], found: Thermodynamics, ramachandran: dict[float, np.ndarray]
) -> None:
    tables = folder.path / TABLES
    tables.mkdir(exist_ok=True)
    for name, temperatures, curves in (
        ("curves.csv", results["temperatures"], found.curves),
        ("smooth_curves.csv", (results["smooth"] or results)["temperatures"], found.smooth_curves),
    ):
        rows = (
            (temperature, observable, place, mean, error, place and number_of(place, results["residue_numbers"]))
            for observable, curve in curves.items()
            for temperature, means, errors in zip(temperatures, curve.mean, curve.error, strict=True)
            for place, mean, error in zip(
                results["observables"][observable].get("index") or [None],
                np.ravel(means),
                np.ravel(errors),
                strict=True,
            )
        )
        files.write_csv(tables / name, ("temperature", "observable", "index", "mean", "error", "residue"), rows)
    sampling, ladder = results["sampling"], results["temperatures"]
    if tempering := results["solute_tempering"]:
        ladder, size = tempering["solute_temperatures"], tempering["radius_of_gyration"]
        rungs = zip(ladder, tempering["scales"], size.mean, size.error, strict=True)
        files.write_csv(tables / "rungs.csv", ("solute_temperature", "scale", "radius_of_gyration", "error"), rungs)
    pairs = zip(ladder[:-1], ladder[1:], sampling["acceptance"], sampling["mbar_overlap"], strict=True)
    files.write_csv(tables / "exchange.csv", ("colder", "hotter", "acceptance", "mbar_overlap"), pairs)

    profile = results["energy_profile"]
    points = zip(profile.energies, *vars(profile.free_energy).values(), strict=True) if profile else ()
    files.write_csv(
        tables / "energy_profile.csv",
        ("temperature", "energy", "free_energy", "error"),
        ((profile.temperature, *point) for point in points),
    )
    if ramachandran:
        cells = (
            (temperature, *((cell + 0.5) * 360 / len(probability) - 180), probability[tuple(cell)])
            for temperature, probability in ramachandran.items()
            for cell in np.argwhere(probability)
        )
        files.write_csv(tables / "ramachandran.csv", ("temperature", "phi", "psi", "probability"), cells)
