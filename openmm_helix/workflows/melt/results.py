"""From what a `melt` has stored to its results, tables and page."""

from itertools import product
from typing import Any

import numpy as np

from ...analysis.correlation import binned_series
from ...analysis.equilibrium.distributions import energy_profile, ramachandran_maps
from ...analysis.equilibrium.run_fits import fit_curves
from ...analysis.equilibrium.thermodynamics import Derived, thermodynamics
from ...analysis.equilibrium.walker_histories import read_histories
from ...analysis.estimate import Estimate
from ...analysis.fitting import Fit
from ...analysis.samples import pieces
from ...analysis.structure.survey import Choices, Survey
from ...errors import InputError
from ...models.helix_coil import patterns
from ...models.helix_coil.buffer import SCALE
from ...models.helix_coil.ensemble import Ensemble, letters
from ...models.helix_coil.fitted import fitted_parameters
from ...models.helix_coil.uncertainty import Errors
from ...peptide.sequence import Peptide
from ...sampling.equilibrium import LADDER_SAMPLERS
from ...storage import files
from ...storage.folder import REPORT, RESULTS, Checkpoint, RunFolder
from ..common import own_results
from ..common.lifecycle import results_head
from ..common.measured import beside_model
from ..common.observables import own_meanings
from ..common.result import MeltResult
from ..common.structure_results import structure_results, write_structure_files
from . import sentences
from .convergence import Verdict
from .frames import RunSource
from .page import COURSES, render
from .plan import physical_temperatures
from .store import ROUNDS_PER_FRAME
from .stored_run import StoredRun, doubts_about, open_run
from .tables import write_tables

_EVENTS = "engine.events."
_PARAMETERS = {
    **dict.fromkeys(("two_state", "square_well"), ("melting_temperature", "energy_change")),
    "lifson_roig": ("v", "w", "energy_change"),
    "zimm_bragg": ("sigma", "s", "energy_change"),
}
"""Those that a fit without a result has as null."""
_DRAWN_SAMPLES = 50_000
_DERIVED = {
    "fraction_helix": {"label": "Fraction helix", "unit": "", "definition": patterns.DEFINITION},
    "heat_capacity": {"label": "Heat capacity", "unit": "k_B"},
    "overlap_fluctuation": {"label": "Overlap fluctuation Δχ", "unit": ""},
    "native_probability": {"label": "Native-basin probability", "unit": ""},
    "zimm_bragg_s": {"label": "Zimm-Bragg s", "unit": ""},
    "zimm_bragg_sigma": {"label": "Zimm-Bragg σ", "unit": ""},
    "folding_free_energy": {"label": "Folding free energy ΔF", "unit": "k_BT"},
}


def publish(folder: RunFolder) -> MeltResult:
    run = open_run(folder)
    settings, checkpoint, samples, verdict = run.settings, run.checkpoint, run.samples, run.verdict
    description, tally = settings["description"], checkpoint.progress
    temperatures, boltzmann = physical_temperatures(settings), settings["boltzmann"]
    own = own_meanings(settings)
    shapes = {name: samples.dtype[name].shape for name in description["observables"] | own}
    ratios = {name: each["per"] for name, each in description["observables"].items() if each.get("per")}
    rules = description["overlap"], ratios, description.get("segment_residues")
    supported = verdict.unsupported is None
    more = supported, _derived(run), own_results.periods(own)
    found = thermodynamics(verdict.ensemble, shapes, temperatures, boltzmann, *rules, *more)
    fitted = description["fitted"], description["helix_coil_residues"]
    fits = fit_curves(found, temperatures, boltzmann, *fitted, supported)
    for curves, name in product(
        (found.curves, found.smooth_curves), ("helicity", "helicity_by_residue", "fraction_helix")
    ):
        if verdict.from_starts and name in curves:
            curves[name] = Estimate(curves[name].mean, np.hypot(curves[name].error, verdict.from_starts))
    transition = found.features["transition_temperature"]
    telling = transition.mean if transition else temperatures[len(temperatures) // 2]
    if verdict.ensemble.failure:
        telling = temperatures[np.abs(temperatures - telling).argmin()]
    has_torsions = "phi" in (samples.dtype.names or ())
    maps = ramachandran_maps(verdict.ensemble, np.unique(temperatures[[0, -1]]), boltzmann) if has_torsions else {}

    known = description["observables"] | own | _DERIVED
    results = {
        **results_head(settings, verdict.shortfall is None, tally["ended_by"]),
        "helicity_error": verdict.error,
        "work": {
            "steps": tally["steps"] * settings["walkers"],
            "steps_per_walker": tally["steps"],
            "walkers": settings["walkers"],
            **{name: tally[name] for name in ("cpu_seconds", "wall_seconds", "engine_seconds")},
        },
        "extend_by": verdict.factor if verdict.shortfall else None,
        **found.features,
        "transition_unknown": None if supported or len(temperatures) == 1 else _unknown(verdict),
        **description["facts"],
        "fits": {name: {formula: _flat(formula, fit) for formula, fit in each.items()} for name, each in fits.items()},
        "predicted": _predicted(settings),
        "energy_profile": energy_profile(verdict.ensemble, telling, boltzmann),
        "landscapes": own_results.landscapes(verdict.ensemble, own, temperatures, telling, boltzmann),
        "structure": _structure(run),
        "sampling": {"sampler": settings["sampler"]} | _diagnostics(checkpoint, verdict, settings["steps_per_round"]),
        "solute_tempering": _by_rung(run) if settings["engine"].get("bath") else None,
        "observables": {name: known[name] for name in found.curves},
        "temperatures": temperatures,
        "curves": found.curves,
        "smooth": {"temperatures": found.smooth_temperatures, "curves": found.smooth_curves}
        if found.smooth_curves
        else None,
    }
    results["measured"] = settings.get("measured") and _beside(settings["measured"], results)
    sampler = LADDER_SAMPLERS[settings["sampler"]].description
    warnings = sentences.warnings(results, settings, sampler, verdict, folder.path)
    ladder = np.array(settings["temperatures"])
    if verdict.only_imprecise:  # or else all errors are in doubt
        names = [name for name in own if not own[name]["period"]]
        warnings += doubts_about(names, samples, ladder, verdict.blocks, tally["first_useful"])
    results = {"summary": sentences.answer(results), "warnings": warnings, **results}
    data = files.plain(results)

    files.write_json(folder.path / RESULTS, data)
    write_tables(folder, results, found, maps)
    if own:
        own_results.write_landscapes(folder, data["landscapes"])
    weights = {name: 1.0 * (ladder == ladder[0]) for name in COURSES if name in shapes}
    weights["helicity"] = np.ones_like(ladder)
    histories = {name: binned_series(samples, name, each, verdict.blocks.groups) for name, each in weights.items()}
    last = tally["rounds"] - 1
    latest = samples[last - last % ROUNDS_PER_FRAME if "imported" in settings else last :][0]  # that has frames
    walkers = read_histories(samples, ["helicity"], 0, _DRAWN_SAMPLES)
    page = render(results, settings, sampler, histories, walkers, latest, checkpoint.state["guard.frames"], maps)
    files.replace(folder.path / REPORT, page)
    return MeltResult(
        summary=data["summary"],
        converged=data["converged"],
        transition_temperature=transition,
        folder=folder.path,
        warnings=tuple(warnings),
        temperatures=temperatures,
        curves=found.curves,
        smooth_temperatures=found.smooth_temperatures,
        smooth_curves=found.smooth_curves,
        data=data,
    )


def _beside(measured: dict[str, Any], results: dict[str, Any]) -> dict[str, Any]:
    """Against the quantity that CD measures, where the model has it. Nothing is extrapolated."""
    name, source = (
        "fraction_helix" if "fraction_helix" in results["curves"] else "helicity",
        results["smooth"] or results,
    )
    own, wanted = source["temperatures"], np.array(measured["values"]) / results["kelvin_per_unit"]
    wanted = np.where(np.isclose(wanted, inside := np.clip(wanted, own[0], own[-1]), rtol=1e-3), inside, np.nan)
    model = (
        np.where(np.isnan(wanted), np.nan, np.interp(wanted, own, each))
        for each in vars(source["curves"][name]).values()
    )
    return beside_model(measured, Estimate(*model)) | {"curve": name}


def _by_rung(run: StoredRun) -> dict[str, Any]:
    """Hot chains may collapse, or turn into isomers that never come back. Only the first rung is physical."""
    ladder, names = np.array(run.settings["temperatures"]), ("radius_of_gyration", "helicity")
    betas = 1 / (run.settings["boltzmann"] * ladder)
    table = run.verdict.ensemble.averages(lambda records: np.column_stack([records[name] for name in names]), betas)
    changed = {name: np.zeros(run.samples.shape[1], bool) for name in ("cis_bonds", "inverted_centres")}
    first = run.samples[:1][0]
    for _, piece in pieces(run.samples, 0, run.samples.shape[0]):
        changed["cis_bonds"] |= np.any(piece["cis_bonds"] != first["cis_bonds"].min(), axis=0)
        changed["inverted_centres"] |= np.any(piece["inverted_centres"] > 0, axis=0)
    return {
        "solute_temperatures": ladder,
        "scales": ladder[0] / ladder,
        **{name: table[:, column].estimate() for column, name in enumerate(names)},
        **{f"walkers_with_{name}": np.flatnonzero(flags) for name, flags in changed.items()},
    }


def _derived(run: StoredRun) -> Derived:
    """From the torsions, so that runs which were stored without it have it too."""
    description = run.settings["description"]
    if not (description["helix_coil_residues"] or description.get("buffer")):
        return {}
    chain = letters(_peptide(description))
    return {"fraction_helix": lambda records: patterns.fraction_helix(chain, records["phi"], records["psi"])}


def _peptide(description: dict[str, Any]) -> Peptide:
    """Not by the notation's rules, which would read Ac-ALA as one residue."""
    parts = description["sequences"][0].split("-")
    n_cap = parts.pop(0) if parts[0] in ("Ac", "Suc") else None
    return Peptide(parts[0], n_cap, parts[1] if len(parts) > 1 else None)


def _predicted(settings: dict[str, Any]) -> dict[str, Any] | None:
    """What `predict` gives at the run's temperatures; NaN beyond those that it takes."""
    if not (buffer := settings["description"].get("buffer")):
        return None
    temperatures, parameters = np.array(settings["temperatures"]), fitted_parameters()
    known = np.clip(temperatures, SCALE.lowest, SCALE.highest)
    conditions = np.array([(each, buffer["ph"], buffer["salt"]) for each in known])
    ensemble = Ensemble(parameters.values, [letters(_peptide(settings["description"]))] * len(known), conditions)
    found = np.where(known == temperatures, [ensemble.helicity, Errors(parameters, ensemble).total], np.nan)
    return {**buffer, "fraction_helix": Estimate(*found)}


def _structure(run: StoredRun) -> dict[str, Any] | None:
    """The analysis of the stored frames at the coldest temperature, with its files; None if there are too few."""
    if len(run.settings["description"]["sequences"]) > 1:  # its measures are those of one molecule
        return None
    coldest = run.settings["temperatures"][0]
    try:
        source = RunSource(run, coldest)
        survey = Survey(source.structure, source.structure, Choices(), source.meanings)
        found = survey.run(source.chunks(source.structure))
    except InputError:
        return None
    data = files.plain(structure_results(found, survey, [], coldest * run.settings["kelvin_per_unit"]))
    write_structure_files(run.folder, data, found, source.structure)
    return {"temperature": coldest, **data, "ramachandran": None}  # the whole run's samples give a better one


def _unknown(verdict: Verdict) -> dict[str, Any]:
    above, below = verdict.histories.bracket
    return {"reason": verdict.unsupported, "above": above, "below": below}


def _flat(formula: str, fit: Fit) -> dict[str, Any]:
    parameters = fit.parameters or dict.fromkeys(_PARAMETERS[formula])
    return {**parameters, "reduced_chi2": fit.reduced_chi2, "remark": fit.remark}


def _diagnostics(checkpoint: Checkpoint, verdict: Verdict, steps_per_round: int) -> dict[str, Any]:
    state, blocks = checkpoint.state, verdict.blocks
    attempted = state["sampler.attempted"]
    events = {key.removeprefix(_EVENTS): int(state[key].sum()) for key in state if key.startswith(_EVENTS)}
    passages = verdict.histories.helix_coil
    moves = state.get("engine.moves", (0, 0))
    return {
        "rounds": checkpoint.progress["rounds"],
        "steps_per_round": steps_per_round,
        "discarded_rounds": blocks.start,
        "equilibrated": blocks.equilibrated,
        "mixed": verdict.unsupported is None,
        "correlation_rounds": blocks.correlation_rounds,
        "blocks": blocks.count,
        "round_trips": int(state["sampler.round_trips"].sum()),
        "passages": passages
        and {
            "to_helix": passages.rises.sum(),
            "to_coil": passages.falls.sum(),
            "by_walker": passages.rises + passages.falls,
            "coil_below": passages.low,
            "helix_above": passages.high,
        },
        "r_hat": verdict.histories.r_hat,
        "acceptance": state["sampler.accepted"] / np.where(attempted > 0, attempted, np.nan),
        **({"move_acceptance": moves[1] / moves[0]} if moves[1] < moves[0] else {}),
        **({"events": events} if events else {}),
        "mbar_overlap": verdict.ensemble.overlaps,
        "mbar_failure": verdict.ensemble.failure,
        "recoveries": [{"step": step, "replica": walker} for step, walker in state["guard.recoveries"].tolist()],
    }
