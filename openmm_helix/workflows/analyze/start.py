"""The structural analysis of anyone's trajectory, or of a run of ours at any of its temperatures."""

import io
import os
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

from ...analysis.mixing import FEWEST_PASSAGES, HELIX_TO_COIL, passages
from ...analysis.structure import summary
from ...analysis.structure.observables import read_definitions
from ...analysis.structure.survey import Choices, Survey, Surveyed
from ...errors import InputError, positive
from ...formats.structure_files import read_structure
from ...formats.text import user_path
from ...peptide.matching import differences, match
from ...peptide.structure import Structure
from ...report.sentences import chains_in_words
from ...report.structure_sections import estimate
from ...storage import files
from ...storage.folder import FORMAT_VERSION, REPORT, RESULTS, SERIES, SETTINGS, RunFolder
from ..common.observables import ONE_CHAIN, places_in_model
from ..common.own_results import main_names
from ..common.progress import Progress
from ..common.result import Analysis, MeltResult
from ..common.structure_results import structure_results, write_structure_files
from ..common.trajectory_source import TrajectorySource, read_frame_time, spacing
from ..common.versions import library_versions
from ..common.walkers import Folder
from ..melt.frames import RunSource
from ..melt.stored_run import open_run
from . import own_curves, page
from .as_melt import analyze_as_melt
from .each_chain import EachChain
from .foreign_run import KELVIN, is_sampler_folder


def analyze(
    trajectories: Any,
    *,
    top: Folder | None = None,
    out: Folder | None = None,
    reference: Folder | Structure | None = None,
    chain: str | int | None = None,
    residues: Any = None,
    structure_model: int | None = None,
    temperature: Any = None,
    frame_time: Any = None,
    core: str | Sequence[str | int] | None = None,
    distances: Sequence[str] = (),
    maps: Sequence[str | Sequence[str]] = (),
    states: str | Sequence[Any] | None = None,
    cluster_cutoff: float = 2.0,
    observables: Any = None,
    energies: Any = None,
    temperatures: Any = None,
    exchanges: Folder | None = None,
    pressure: Any = None,
    progress: Progress | None = None,
) -> Analysis | MeltResult:
    """Analyse a trajectory file, several as one run, an mdtraj.Trajectory, or the folder of a `melt`.

    The keywords are the options of `openmm-helix analyze`; see docs/analyze.md. Bad input raises
    InputError before anything is written. A trajectory for each temperature with its `energies`, or the folder of a
    ReplicaExchangeReporter, gives the result of a `melt`; see docs/exchange-runs.md.
    """
    given = dict(locals())
    progress, definitions = progress or Progress(), read_definitions(observables)
    if isinstance(trajectories, list | tuple) and len(trajectories) == 1:
        trajectories = trajectories[0]
    if energies is not None or is_sampler_folder(trajectories):
        later = ("reference", "structure_model", "temperature", "core", "distances", "maps", "states")
        if any(given[key] not in (None, (), []) for key in later) or cluster_cutoff not in (2, "2"):
            raise InputError(
                "A run at several temperatures takes no --reference, --temperature or measure but --observable. "
                "Give those afterwards, to `analyze` on its output folder."
            )
        return analyze_as_melt(trajectories, given, definitions, progress)
    if any(given[key] is not None for key in ("temperatures", "exchanges", "pressure")):
        raise InputError("--temperatures, --exchanges and --pressure go with --energies. Give those too.")
    is_path = isinstance(trajectories, str | os.PathLike)
    source: RunSource | TrajectorySource
    if is_path and (user_path(trajectories) / SETTINGS).exists():
        if (top, frame_time, states) != (None, None, None):
            raise InputError(
                "A run of ours has its own topology and no real time. Leave out --top, --frame-time and --states."
            )
        run = open_run(RunFolder(trajectories))
        scale, temperature = run.scale, run.read_temperature(temperature)
        source, name = RunSource(run, temperature), run.folder.path.resolve().name
        if run.verdict.shortfall:
            source.warnings.append(f"The run has not converged: {run.verdict.shortfall}.")
    else:
        scale, temperature = KELVIN, None if temperature is None else KELVIN.read(temperature)
        frame_time = None if frame_time is None else read_frame_time(frame_time)
        source = TrajectorySource(trajectories, top, progress, trust_times=frame_time is None)
        name = source.paths[0].name.partition(".")[0] if source.paths else "trajectory"
    folder = RunFolder(f"analyze-{name}" if out is None else out)
    folder.require_unused()

    core, distances = _items(core), [distances] if isinstance(distances, str) else list(distances)
    if isinstance(source, RunSource):
        core, distances = source.in_own_numbers("--core", core), source.in_own_numbers("--distance", distances)
        if residues is not None:
            ends = "-".join(map(str, residues)) if isinstance(residues, tuple | list) else str(residues)
            (residues,) = source.in_own_numbers("--residues", [ends])
    structure, native = _choose(source, reference, chain, residues, structure_model)
    sequences = structure.sequences
    frames: RunSource | TrajectorySource | EachChain = source
    if isinstance(source, RunSource) and len(structure.chains) > 1:
        if definitions:
            raise InputError(ONE_CHAIN)
        frames = EachChain(source, structure, run.settings["description"]["box"], core, distances)
        structure, core, distances = frames.structure, frames.core, frames.distances
        native = native and native.with_chains(native.chains[:1]) if reference else structure
    choices = Choices(core, distances, positive("The cluster cut-off", cluster_cutoff))
    survey = Survey(structure, native, choices, frames.meanings)
    is_run = isinstance(source, RunSource)
    places = places_in_model(structure, run.settings["description"]) if is_run else structure.indices
    own = survey.add(definitions, places) if definitions else None
    own_names = main_names(files.plain(own.meanings)) if own else []
    pairs = [_map_axes(survey, pair) for pair in ([maps] if isinstance(maps, str) else maps)]
    if own and not (pairs or is_run):
        pairs = summary.default_maps(survey.meanings) + [(name, "helicity") for name in own_names]
    states = None if states is None else _states(survey, states)
    if isinstance(source, TrajectorySource):
        if not survey.sites.has_backbone:
            raise InputError(
                f"{structure.source} has no backbone N, CA and C, from which helicity is measured. Give all atoms."
            )
        source.check(structure)
        if lacking := [str(r) for r in survey.sites.residues if not {"N", "CA", "C", "O"} <= r.atoms.keys()]:
            source.warnings.append(
                f"Backbone atoms are missing from {', '.join(lacking[:5])}{', …' * (len(lacking) > 5)}, so helicity, "
                "hydrogen bonds and secondary structure come out too low there."
            )
    remarks = list(dict.fromkeys([*structure.remarks, *(native.remarks if native else ())]))
    for line in (f"Peptide: {chains_in_words(sequences, ' + ')}", *remarks):
        progress.say(line)
    for each in own_names:
        progress.say(f"{each} is {survey.meanings[each].definition}.")

    with threadpool_limits(1, user_api="blas"):
        found = survey.run(frames.chunks(structure))
        progress.update(1.0, None, "writing the report")
        kelvin = temperature and temperature * scale.kelvin
        results = structure_results(found, survey, pairs, kelvin)
        if isinstance(source, TrajectorySource):
            found, more = _in_time(found, frame_time, states, source.warnings)
            results |= more | {"passages": _passages(found.series["helicity"], source.warnings)}
        elif own:
            results["over_temperature"] = own_curves.over_temperature(run, source, structure, own, temperature)
    if not results["enough_blocks"]:
        source.warnings.append("The frames span fewer than 80 correlation times, so the errors may be too small.")
    results = {
        "format_version": FORMAT_VERSION,
        "command": "analyze",
        "model": None,
        "sequences": sequences,
        "warnings": source.warnings,
        "remarks": remarks,
        "own_observables": list(own.meanings) if own else [],
        "temperature": temperature,
        "temperature_unit": scale.unit,
        **{key: results["averages"].get(key) for key in ("helicity", "helicity_by_residue")},
        **results,
    }
    data = files.plain(results)
    data = {"summary": page.answer(data), **data}
    settings = {
        "command": "analyze",
        "trajectories": [str(path) for path in source.paths],
        "topology": structure.source,
        "reference": native and native.source,
        "choice": {"chain": chain, "residues": residues, "structure_model": structure_model},
        "choices": choices,
        "versions": library_versions(),
    }
    series = np.empty(len(found.weights), [(name, values.dtype) for name, values in found.series.items()])
    for name, values in found.series.items():
        series[name] = values
    with folder.locked():
        folder.require_unused()
        np.save(buffer := io.BytesIO(), series, allow_pickle=False)
        files.replace(folder.path / SERIES, buffer.getvalue())
        write_structure_files(folder, data, found, structure)
        if "over_temperature" in data:
            own_curves.write_tables(folder, data["over_temperature"])
        files.write_json(folder.path / RESULTS, data)
        folder.write_settings(settings)
        return report_analysis(folder, series)


def report_analysis(folder: RunFolder, series: np.ndarray | None = None) -> Analysis:
    """The page, from results.json alone, so that the trajectories need not be there."""
    data = folder.read_results()
    files.replace(folder.path / REPORT, page.render(data, folder.read_settings()))
    series = np.load(folder.path / SERIES, mmap_mode="r") if series is None else series
    helicity = data["helicity"] and estimate(data["helicity"])
    return Analysis(data["summary"], helicity, folder.path, tuple(data["warnings"]), series, data)


def _choose(
    source: RunSource | TrajectorySource, reference: Any, chain: Any, residues: Any, model: Any
) -> tuple[Structure, Structure | None]:
    if reference is None:
        if model is not None:
            raise InputError("--structure-model chooses a model of the reference. Give --reference, or leave it out.")
        structure = source.structure.select(chain, residues)
        return structure, structure if isinstance(source, RunSource) else None
    whole = reference if isinstance(reference, Structure) else read_structure(reference, model=model)
    structure, native = match(source.structure, whole, chain, residues)
    if changed := differences(structure, native):
        source.warnings.append(
            f"The sequence differs from the reference's: {', '.join(changed[:8])}{', …' * (len(changed) > 8)}."
        )
    return structure, native


def _items(value: Any) -> list[str]:
    return [] if value is None else [str(item) for item in (value.split(",") if isinstance(value, str) else value)]


def _map_axes(survey: Survey, pair: Any) -> tuple[str, str]:
    if len(names := _items(pair)) != 2:
        raise InputError(f"{pair!r} is not a map. Name two measures, like rmsd,radius_of_gyration.")
    return survey.require_series(names[0]), survey.require_series(names[1])


def _states(survey: Survey, states: Any) -> tuple[str, float, float]:
    try:
        name, unfolded, folded = _items(states)
        if 0 < abs(float(unfolded) - float(folded)) < np.inf:
            return survey.require_series(name), float(unfolded), float(folded)
    except InputError:
        raise
    except ValueError:
        pass
    raise InputError(f"{states!r} is not two states. Give a measure, its unfolded and its folded value, like rmsd,6,2.")


def _in_time(
    found: Surveyed, frame_time: float | None, states: Any, warned: list[str]
) -> tuple[Surveyed, dict[str, Any]]:
    picoseconds = frame_time or spacing(found.series["time"], warned)
    step = picoseconds / 1000 if picoseconds else 1.0
    found = replace(found, series=found.series | {"time": step * np.arange(len(found.weights))})
    return found, {
        "time_unit": "ns" if picoseconds else "frames",
        "frame_time": step,
        **summary.kinetics(found, step, states),
    }


def _passages(helicity: np.ndarray, warnings: list[str]) -> dict[str, Any] | None:
    """Between helix and coil, in one trajectory; None if its helicity has one state."""
    found = passages(helicity[:, None], np.zeros((len(helicity), 1), np.uint8))
    if found.span < HELIX_TO_COIL:
        if helicity.mean() > 0.5 and len(helicity) > 1:
            warnings.append("The helix never unfolds in these frames, so its helicity may reflect only its start.")
        return None
    counts = {"to_helix": int(found.rises[0]), "to_coil": int(found.falls[0])}
    if found.each_way < FEWEST_PASSAGES:
        warnings.append(
            f"There are too few passages between helix and coil: {counts['to_helix']} to helix and {counts['to_coil']} "
            f"to coil, where {FEWEST_PASSAGES} each way are needed. The averages may reflect the start, and their "
            "errors may be far too small." + " How much longer it needs is not known." * (not found.each_way)
        )
    return counts | {"coil_below": found.low, "helix_above": found.high}
