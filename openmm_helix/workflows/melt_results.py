"""From what a `melt` has stored to its results, tables and page."""

from typing import Any

import numpy as np

from ..analysis.correlation import binned_series
from ..analysis.thermodynamics import Thermodynamics, thermodynamics
from ..errors import InputError
from ..report import melt_page, sentences
from ..storage import files
from ..storage.folder import FORMAT_VERSION, REPORT, RESULTS, SAMPLES, TABLES, Checkpoint, RunFolder
from ..storage.sample_file import SampleFile
from .convergence import Verdict, judge
from .result import MeltResult

_DERIVED = {
    "heat_capacity": {"label": "Heat capacity", "unit": "k_B"},
    "overlap_fluctuation": {"label": "Overlap fluctuation Δχ", "unit": ""},
    "native_probability": {"label": "Native-basin probability", "unit": ""},
    "folding_free_energy": {"label": "Folding free energy ΔF", "unit": "k_BT"},
}


def publish(folder: RunFolder) -> MeltResult:
    settings, checkpoint = folder.read_settings(), folder.read_checkpoint()
    if checkpoint is None or not checkpoint.progress["rounds"]:
        raise InputError(f"{folder.path} has no samples yet. Wait for its first checkpoint, or resume it.")
    description, tally = settings["description"], checkpoint.progress
    temperatures, boltzmann = np.array(settings["temperatures"]), settings["boltzmann"]
    samples = SampleFile(folder.path / SAMPLES, tally["rounds"])
    verdict = judge(
        samples,
        temperatures,
        boltzmann,
        np.array(settings["groups"]),
        settings["budget"]["precision"],
        tally["first_useful"],
    )
    shapes = {name: samples.dtype[name].shape for name in description["observables"]}
    found = thermodynamics(verdict.ensemble, shapes, temperatures, boltzmann, description["overlap"])

    known = description["observables"] | _DERIVED
    results = {
        "format_version": FORMAT_VERSION,
        "command": "melt",
        "model": settings["model"],
        "sequences": description["sequences"],
        "converged": verdict.shortfall is None,
        "ended_by": tally["ended_by"],
        "precision": settings["budget"]["precision"],
        "helicity_error": verdict.error,
        "work": {
            "steps": tally["steps"] * settings["walkers"],
            "steps_per_walker": tally["steps"],
            "walkers": settings["walkers"],
            **{name: tally[name] for name in ("cpu_seconds", "wall_seconds", "engine_seconds")},
        },
        "temperature_unit": settings["temperature_unit"],
        "kelvin_per_unit": settings["kelvin_per_unit"],
        **found.features,
        **description["facts"],
        "sampling": _diagnostics(checkpoint, verdict, settings["steps_per_round"]),
        "observables": {name: known[name] for name in found.curves},
        "temperatures": temperatures,
        "curves": found.curves,
        "smooth": {"temperatures": found.smooth_temperatures, "curves": found.smooth_curves}
        if found.smooth_curves
        else None,
    }
    warnings = sentences.warnings(results, settings, verdict.shortfall, verdict.factor, folder.path)
    results = {"summary": sentences.answer(results), "warnings": warnings, **results}
    data = files.plain(results)

    files.write_json(folder.path / RESULTS, data)
    _write_tables(folder, results, found)
    history = binned_series(samples, "helicity", np.ones_like(temperatures), verdict.blocks.groups)
    latest = samples[tally["rounds"] - 1 :][0]
    page = melt_page.render(results, settings, history, latest, checkpoint.state["guard.frames"])
    files.replace(folder.path / REPORT, page)
    return MeltResult(
        summary=data["summary"],
        converged=data["converged"],
        transition_temperature=found.features["transition_temperature"],
        folder=folder.path,
        warnings=tuple(warnings),
        temperatures=temperatures,
        curves=found.curves,
        smooth_temperatures=found.smooth_temperatures,
        smooth_curves=found.smooth_curves,
        data=data,
    )


def _diagnostics(checkpoint: Checkpoint, verdict: Verdict, steps_per_round: int) -> dict[str, Any]:
    state, blocks = checkpoint.state, verdict.blocks
    attempted = state["sampler.attempted"]
    return {
        "rounds": checkpoint.progress["rounds"],
        "steps_per_round": steps_per_round,
        "discarded_rounds": blocks.start,
        "equilibrated": blocks.equilibrated,
        "correlation_rounds": blocks.correlation_rounds,
        "blocks": blocks.count,
        "round_trips": int(state["sampler.round_trips"].sum()),
        "acceptance": state["sampler.accepted"] / np.where(attempted > 0, attempted, np.nan),
        "mbar_overlap": verdict.ensemble.overlaps,
        "mbar_failure": verdict.ensemble.failure,
        "recoveries": [{"step": step, "replica": walker} for step, walker in state["guard.recoveries"].tolist()],
    }


def _write_tables(folder: RunFolder, results: dict[str, Any], found: Thermodynamics) -> None:
    tables = folder.path / TABLES
    tables.mkdir(exist_ok=True)
    for name, temperatures, curves in (
        ("curves.csv", results["temperatures"], found.curves),
        ("smooth_curves.csv", (results["smooth"] or results)["temperatures"], found.smooth_curves),
    ):
        rows = (
            (temperature, observable, place, mean, error)
            for observable, curve in curves.items()
            for temperature, means, errors in zip(temperatures, curve.mean, curve.error, strict=True)
            for place, mean, error in zip(
                results["observables"][observable].get("index") or [None],
                np.ravel(means),
                np.ravel(errors),
                strict=True,
            )
        )
        files.write_csv(tables / name, ("temperature", "observable", "index", "mean", "error"), rows)
    sampling, ladder = results["sampling"], results["temperatures"]
    pairs = zip(ladder[:-1], ladder[1:], sampling["acceptance"], sampling["mbar_overlap"], strict=True)
    files.write_csv(tables / "exchange.csv", ("colder", "hotter", "acceptance", "mbar_overlap"), pairs)
