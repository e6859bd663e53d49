"""The stored frames of a run of ours, with the weights that bring them to one temperature."""

from collections.abc import Iterator

import numpy as np

from ...analysis.samples import pieces
from ...analysis.structure.measures import Meaning, Values
from ...errors import InputError
from ...formats.frames import read_frames
from ...formats.structure_files import read_models
from ...formats.writers import first_round
from ...peptide.notation import read_sequence
from ...peptide.residues import find_residues
from ...peptide.sequence import THREE_LETTER
from ...peptide.structure import Structure, assemble
from ...storage.folder import TOPOLOGY
from .store import ROUNDS_PER_FRAME, replica_files
from .stored_run import StoredRun

_FEWEST_FRAMES = 8


class RunSource:
    """The walkers that have trajectories, one after another, without the rounds before equilibrium."""

    def __init__(self, run: StoredRun, temperature: float) -> None:
        self.warnings: list[str] = []
        settings, ladder = run.settings, run.settings["temperatures"]
        if not 0.999 * ladder[0] <= temperature <= 1.001 * ladder[-1]:
            raise InputError(
                f"The run sampled from {ladder[0]:.4g} to {ladder[-1]:.4g}. Choose a temperature in that range."
            )
        self.paths = [run.folder.path / name for name in replica_files(len(ladder))]
        if not all(path.exists() for path in (*self.paths, run.folder.path / TOPOLOGY)):
            raise InputError(
                f"{run.folder.path} lacks its trajectories or its {TOPOLOGY}. Restore them, or extend the run."
            )
        self.structure = _structure(run)
        self.meanings = {"energy": Meaning("Energy", settings["description"]["observables"]["energy"]["unit"])}

        # A frame every few rounds, up to the checkpoint.
        stored, framed = run.checkpoint.progress["rounds"], []
        for first, piece in pieces(run.samples, 0, stored):
            framed.append(
                piece[["rung", "energy"]][-first % ROUNDS_PER_FRAME :: ROUNDS_PER_FRAME, : len(ladder)].astype(
                    [("rung", "u1"), ("energy", "f4")]
                )
            )
        self._records = np.concatenate(framed)
        self._first = -(-run.verdict.blocks.start // ROUNDS_PER_FRAME)
        beta = 1 / (settings["boltzmann"] * temperature)
        self._weights = np.column_stack([run.verdict.ensemble.weights(column, beta) for column in self._records.T])
        if np.count_nonzero(self._weights[self._first :]) < _FEWEST_FRAMES:
            raise InputError(
                f"{run.folder.path} has too few frames at that temperature. Extend it, or choose one that it sampled."
            )
        self._weights /= self._weights[self._first :].mean()

    def chunks(self, structure: Structure) -> Iterator[tuple[np.ndarray, Values]]:
        for walker, path in enumerate(self.paths):
            row = first_round(path) // ROUNDS_PER_FRAME  # one that was deleted has started again later
            for frames in read_frames(path, structure, []):  # what is past the checkpoint may well be half written
                rows = np.arange(row, min(row + len(frames), len(self._records)))
                used = np.flatnonzero((rows >= self._first) & (self._weights[rows, walker] > 0))
                if len(used):
                    given = {
                        "energy": self._records["energy"][rows[used], walker],
                        "weight": self._weights[rows[used], walker],
                    }
                    yield frames.positions[used], given
                row += len(frames)


def _structure(run: StoredRun) -> Structure:
    atoms, description = next(read_models(run.folder.path / TOPOLOGY)), run.settings["description"]
    if len(description["trace_atoms"]) < len(atoms.records):
        return assemble(atoms, "the run's first structure")
    # Beads are not amino acids, and their bonds may have any length.
    residues, letters = find_residues(atoms), read_sequence(description["sequences"][0], also="B").residues
    for residue, letter in zip(residues, letters, strict=True):
        residue.name = letter if "B" in letters else THREE_LETTER[letter]
    return Structure("the run's first structure", (), [residues], [], atoms, np.empty((0, 2), int))
