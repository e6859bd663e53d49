"""Another program's run at several temperatures becomes the folder of a `melt`, with its analysis and its report."""

import math
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from openmm import unit
from threadpoolctl import threadpool_limits

from ...analysis.mixing import HELIX_TO_COIL
from ...analysis.structure.observables import Definitions, Observables
from ...analysis.structure.sites import Sites
from ...engine.protocol import Method
from ...errors import InputError
from ...formats.writers import pdb_text
from ...models.protocol import Description, Observable, helix_observables
from ...peptide.structure import Structure, peptide_of
from ...sampling.equilibrium.ladder import LadderLog
from ...sampling.equilibrium.rounds import Sample
from ...storage import files
from ...storage.folder import TOPOLOGY, RunFolder
from ...units import GAS_CONSTANT
from ..common.progress import Progress
from ..common.result import MeltResult
from ..common.trajectory_source import TrajectorySource, read_frame_time
from ..common.versions import library_versions
from ..melt.run import MeltTally
from ..melt.start import Melt
from ..melt.store import ROUNDS_PER_FRAME, Recorder
from .foreign_run import WATCHED, Files, ForeignRun, find_files

PRECISION = 0.03  # the finest that a melt of all atoms asks for
_PIECE = 200 * ROUNDS_PER_FRAME


def analyze_as_melt(trajectories: Any, given: dict[str, Any], own: Definitions, progress: Progress) -> MeltResult:
    """`given` has the other keywords of `analyze`."""
    found = find_files(trajectories, given["energies"], given["temperatures"])
    first = found.trajectories[0].resolve()
    name = first.parent.name if found.of_sampler else first.name.partition(".")[0]
    folder = RunFolder(f"analyze-{name}" if given["out"] is None else given["out"])
    folder.require_unused()
    frame_time = None if given["frame_time"] is None else read_frame_time(given["frame_time"])
    pressure = _read_pressure(given["pressure"])
    source = TrajectorySource(found.trajectories, given["top"], progress, trust_times=False)
    structure = source.structure.select(given["chain"], given["residues"])
    if len(structure.chains) > 1:
        raise InputError(f"A melt report is of one chain. Choose it with --chain, from {structure.overview()}.")
    if lacking := [r for r in structure.residues if not (r.is_cap or {"N", "CA", "C", "O"} <= r.atoms.keys())]:
        raise InputError(f"{lacking[0]} of {structure.source} lacks backbone atoms, which helicity needs. Give all.")
    source.check(structure)
    taken = ("helicity_by_residue", "helical_hydrogen_bonds")
    observables = Observables(own, structure, structure.indices, taken) if own else None
    for line in (f"Peptide: {structure.sequences[0]}", *structure.remarks):
        progress.say(line)
    for each, meaning in observables.meanings.items() if observables else ():
        if each in own:
            progress.say(f"{each} is {meaning.definition}.")

    with tempfile.TemporaryDirectory() as scratch, threadpool_limits(1, user_api="blas"):
        run = ForeignRun(found, structure, observables, Path(scratch))
        run.read(source, frame_time, pressure)
        run.follow(given["exchanges"])
        run.warnings += source.warnings
        settings = _settings(run, found, structure, given["exchanges"])
        settings["observables"] = observables and {"meanings": observables.meanings}
        progress.update(1.0, None, "writing the report")
        with folder.locked():
            folder.require_unused()
            files.replace(folder.path / TOPOLOGY, pdb_text(structure.topology, structure.positions, keep_numbers=True))
            _store(run, folder, len(structure.indices))
            folder.write_settings(settings)
            return Melt.report(folder)


def _read_pressure(given: Any) -> float | None:
    try:
        value = given.value_in_unit(unit.bar) if unit.is_quantity(given) else given
        if given is None or math.isfinite(value := float(str(value).lower().removesuffix("bar"))):
            return value
    except (TypeError, ValueError):
        pass
    raise InputError(f"{given!r} is not a pressure. Give a number in bar.")


def _describe(run: ForeignRun, structure: Structure) -> Description:
    peptide, sites = peptide_of(structure.chains[0]), Sites(structure)
    helicity, by_residue = helix_observables(len(peptide))
    energy = ("Enthalpy", "kJ/mol", "U + pV") if run.pressure else ("Energy", "kJ/mol", "U of all atoms")
    observables = {
        "helicity": helicity,
        "energy": Observable(*energy),
        "radius_of_gyration": Observable("Radius of gyration", "Å", "of the peptide's atoms, weighted by mass"),
        "helical_hydrogen_bonds": Observable("Helical hydrogen bonds", "", "pairs O(i), N(i + 4) within 3.6 Å"),
        "helicity_by_residue": by_residue,
    }
    has_helix = len(peptide) >= 5
    return Description(
        title="imported run",
        sequences=structure.sequences,
        residue_numbers=peptide.numbers,
        remarks=list(structure.remarks),
        observables={name: each for name, each in observables.items() if name in (run.samples(0, 1).dtype.names or ())},
        method=f"The peptide {peptide} was simulated by another program.",
        references=[],
        trace_atoms=sites.alpha_carbons.tolist(),
        stored_atoms=structure.indices.tolist(),
        start="structure",
        fitted=["helicity"] * has_helix,
        helix_coil_residues=len(peptide) if has_helix and "X" not in peptide.residues else None,
        watched=WATCHED,
        caveats=run.warnings,
    )


def _settings(run: ForeignRun, found: Files, structure: Structure, exchanges: Any) -> dict[str, Any]:
    pairing = "by their order" if run.by_count else "by their times"
    histories = {
        "exchange": "Walkers were followed through their exchanges, whose rates are estimated from the energies.",
        "independent": "Each trajectory was taken for one walker that kept its temperature.",
        None: "The walkers' histories were not known.",
    }
    text = (
        f"Frames were paired with energies {pairing}"
        + (", and pV was added" + f" for {run.pressure:.4g} bar" * math.isfinite(run.pressure)) * bool(run.pressure)
        + f". {histories[run.sampler]}"
    )
    return {
        "command": "melt",
        "model": None,
        "imported": {
            "trajectories": [str(path) for path in found.trajectories],
            "energies": [str(path) for path in found.energy_paths],
            "exchanges": exchanges and str(exchanges),
            "pressure": run.pressure,
            "histories": run.sampler is not None,
        },
        "temperatures": run.ladder,
        "temperature_unit": "K",
        "kelvin_per_unit": 1.0,
        "boltzmann": GAS_CONSTANT,
        "walkers": len(run.ladder),
        "groups": [0] * len(run.ladder),
        "steps_per_round": None,
        "seed": "not known",
        "sampler": run.sampler or "independent",
        "engine": {},
        "budget": {"precision": PRECISION},
        "coils": None if np.ptp(run.samples(0, 1)["helicity"]) >= HELIX_TO_COIL else 0,
        "description": _describe(run, structure),
        "methods": [Method(text)],
        "versions": library_versions(),
    }


def _store(run: ForeignRun, folder: RunFolder, atoms: int) -> None:
    """A frame is a round, and its time in the stored trajectories counts the frames."""
    count = len(run.ladder)
    recorder, log = Recorder(folder, None, count, 1.0, list(range(atoms))), LadderLog(count, count)
    gains = np.diff(1 / (GAS_CONSTANT * run.ladder)) * np.diff(run.energies, axis=1)
    swaps = {"attempted": np.full(count - 1, run.rounds), "accepted": np.exp(np.minimum(gains, 0)).sum(axis=0)}
    for start in range(0, run.rounds, _PIECE):
        stop = min(start + _PIECE, run.rounds)
        for number, records in enumerate(run.samples(start, stop), start):
            measured = {name: records[name] for name in records.dtype.names}
            recorder.add(Sample(number, number, run.rungs[number], measured), lambda *_: run.frames(number))  # noqa: B023
            log.record(np.empty(0, int), np.empty(0, bool), run.rungs[number])
        state = {f"sampler.{name}": each for name, each in (log.get_state() | swaps).items()}
        state |= {"guard.frames": run.frames(stop - 1), "guard.recoveries": np.empty((0, 2), int)}
        recorder.commit(state, MeltTally(rounds=stop, ended_by="imported").stored())
