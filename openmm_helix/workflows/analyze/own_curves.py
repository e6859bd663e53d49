"""A user's observables over all temperatures of a run of ours, afterwards, from its stored frames."""

from typing import Any

import numpy as np

from ...analysis.correlation import find_blocks
from ...analysis.equilibrium.mbar import Ensemble
from ...analysis.equilibrium.thermodynamics import thermodynamics
from ...analysis.structure.observables import Observables
from ...peptide.structure import Structure
from ...storage import files
from ...storage.folder import TABLES, RunFolder
from ..common import own_results
from ..melt.frames import RunSource
from ..melt.plan import physical_temperatures
from ..melt.stored_run import StoredRun, doubts_about


def over_temperature(
    run: StoredRun, source: RunSource, structure: Structure, own: Observables, temperature: float
) -> dict[str, Any]:
    """Under the keys of a melt's results, in the types of JSON. The frames are a small run of their own to MBAR."""
    settings, meanings = run.settings, files.plain(own.meanings)
    samples, ladder = source.samples_with(own, structure), np.array(settings["temperatures"])
    groups, boltzmann = np.array(settings["groups"][: samples.shape[1]]), settings["boltzmann"]
    names, temperatures = [name for name in meanings if not meanings[name]["period"]], physical_temperatures(settings)
    blocks = find_blocks(samples, ladder, groups, ["helicity", *names])
    ensemble = Ensemble(samples, 1 / (boltzmann * ladder), blocks, settings.get("reweighting", True))
    shapes: dict[str, tuple[int, ...]] = dict.fromkeys(["energy", *meanings], ())
    found = thermodynamics(
        ensemble, shapes, temperatures, boltzmann, None, with_transition=False, periods=own_results.periods(meanings)
    )
    if run.verdict.only_imprecise:  # or else all errors are in doubt
        source.warnings += doubts_about(names, samples, ladder, blocks)
    if ensemble.failure:
        temperature = temperatures[np.abs(temperatures - temperature).argmin()]
    smooth = {name: found.smooth_curves[name] for name in meanings if found.smooth_curves}
    return files.plain(
        {
            "temperatures": temperatures,
            "temperature_unit": settings["temperature_unit"],
            "observables": meanings | {"helicity": settings["description"]["observables"]["helicity"]},
            "curves": {name: found.curves[name] for name in meanings},
            "smooth": {"temperatures": found.smooth_temperatures, "curves": smooth} if smooth else None,
            "landscapes": own_results.landscapes(ensemble, meanings, temperatures, temperature, boltzmann),
        }
    )


def write_tables(folder: RunFolder, data: dict[str, Any]) -> None:
    rows = (
        (temperature, name, *point)
        for name, curve in data["curves"].items()
        for temperature, *point in zip(data["temperatures"], *curve.values(), strict=True)
    )
    files.write_csv(folder.path / TABLES / "curves.csv", ("temperature", "observable", "mean", "error"), rows)
    own_results.write_landscapes(folder, data["landscapes"])
