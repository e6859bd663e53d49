"""A `melt` as its folder holds it."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...analysis.correlation import Blocks, find_blocks
from ...analysis.equilibrium.walker_histories import judge_histories
from ...analysis.samples import Samples
from ...errors import InputError, NoResultsYet
from ...storage.folder import SAMPLES, TOPOLOGY, TRAJECTORIES, Checkpoint, RunFolder
from ...temperatures import TemperatureScale
from .convergence import Verdict, judge
from .plan import has_histories, has_two_starts
from .sample_file import SampleFile


@dataclass(frozen=True)
class StoredRun:
    """A `melt` as of its last checkpoint."""

    folder: RunFolder
    settings: dict[str, Any]
    checkpoint: Checkpoint
    samples: SampleFile
    verdict: Verdict

    @property
    def scale(self) -> TemperatureScale:
        return TemperatureScale(self.settings["temperature_unit"], self.settings["kelvin_per_unit"], 1e-9, 1e9)

    def read_temperature(self, given: Any) -> float:
        """By default the coldest."""
        return self.settings["temperatures"][0] if given is None else self.scale.read(given)


def open_run(folder: RunFolder) -> StoredRun:
    settings, checkpoint = folder.read_settings(), folder.read_checkpoint()
    if settings.get("command") == "fold":
        frames, top = folder.path / TRAJECTORIES / "last_frames.xtc", folder.path / TOPOLOGY
        raise InputError(f"A `fold` is not at equilibrium. For the ends of its trajectories give {frames} --top {top}.")
    if settings.get("command") != "melt":
        raise InputError(f"{folder.path} does not hold one run of `melt`. Give the folder of one.")
    if checkpoint is None or not checkpoint.progress["rounds"]:
        raise NoResultsYet(f"{folder.path} has no samples yet. Wait for its first checkpoint, or resume it.")
    tally = checkpoint.progress
    samples, ladder = SampleFile(folder.path / SAMPLES, tally["rounds"]), np.array(settings["temperatures"])
    groups, precision = np.array(settings["groups"]), settings["budget"]["precision"]
    rules = tally["first_useful"], tally["learning"], settings["description"].get("watched", ["helicity"])
    more = settings.get("reweighting", True), has_two_starts(settings), has_histories(settings)
    verdict = judge(samples, ladder, settings["boltzmann"], groups, precision, *rules, *more)
    return StoredRun(folder, settings, checkpoint, samples, verdict)


def doubts_about(names: list[str], samples: Samples, ladder: np.ndarray, blocks: Blocks, first: int = 0) -> list[str]:
    """A user's observables do not hold up a run, so one that is slower than ours is warned of."""
    usual = judge_histories(samples, ladder, blocks.groups, (), blocks.start, True).flaws if names else []
    found = []
    for name in names:
        flaws = judge_histories(samples, ladder, blocks.groups, [name], blocks.start, True).flaws
        reasons = [flaw.reason for flaw in flaws if flaw not in usual]
        own = find_blocks(samples, ladder, blocks.groups, [name], first)
        if not (own.long_enough and own.equilibrated):
            reasons.append("the samples span too few correlation times")
        found += [f"The errors of {name} may be too small: {reason}." for reason in reasons[:1]]
    return found
