"""What the workflows hand back."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from openmm import unit

from ...analysis.estimate import Estimate
from ...report import notebook
from ...storage.folder import TABLES, RunFolder


class _InAFolder:
    summary: str
    warnings: tuple[str, ...]
    folder: Path

    def _repr_html_(self) -> str:
        return notebook.result_html(self.summary, self.warnings, self.folder)

    def tables(self) -> dict[str, Any]:
        """The tidy tables of the folder as it is now, by name, as pandas DataFrames. Nothing is written there."""
        from ..loading import reported_elsewhere

        pandas = notebook.require_pandas()
        with notebook.collecting(), reported_elsewhere(self.folder) as result:
            return {path.stem: pandas.read_csv(path) for path in sorted((result.folder / TABLES).glob("*.csv"))}

    def figures(self) -> dict[str, Any]:
        """Those of the report, drawn afresh, by title, as Matplotlib Figures. Nothing is written to the folder."""
        from ..loading import reported_elsewhere

        with notebook.collecting() as kept, reported_elsewhere(self.folder):
            return kept


@dataclass(frozen=True)
class MeltResult(_InAFolder):
    """Temperatures and curves are in the model's units. The first axis of a curve is the temperature."""

    summary: str
    converged: bool
    transition_temperature: Estimate | None
    """None where the range of temperatures shows no transition."""
    folder: Path
    warnings: tuple[str, ...]
    temperatures: np.ndarray = field(repr=False)
    curves: dict[str, Estimate] = field(repr=False)
    smooth_temperatures: np.ndarray | None = field(repr=False)
    """None where the samples cannot be reweighted."""
    smooth_curves: dict[str, Estimate] = field(repr=False)
    data: dict[str, Any] = field(repr=False)
    """The whole of results.json."""

    def trajectory(self, temperature: Any = None, frames: int = 50, seed: int = 0) -> Any:
        """An mdtraj.Trajectory drawn from the equilibrium ensemble at any temperature in range, by default the coldest.

        Stored frames are drawn by their MBAR weights, so one may come twice where few have weight.
        """
        from ..loading import draw_frames

        return draw_frames(RunFolder(self.folder), temperature, frames, seed)


@dataclass(frozen=True)
class FoldResult(_InAFolder):
    """Times are in `time_unit`. Several temperatures are the first axis of all estimates and arrays but `times`."""

    summary: str
    converged: bool
    folding_time: Estimate | None
    """None for a run that has no target."""
    lower_bound: bool | list[bool]
    """Whether `folding_time` is only that."""
    relaxation_time: Estimate | None
    """The slowest, from a run of a fixed duration."""
    time_unit: str
    folder: Path
    warnings: tuple[str, ...]
    temperatures: np.ndarray = field(repr=False)
    first_passage_times: np.ndarray = field(repr=False)
    """NaN where a trajectory did not arrive."""
    observed_times: np.ndarray = field(repr=False)
    """Until it arrived or was cut off."""
    times: np.ndarray = field(repr=False)
    series: dict[str, np.ndarray] = field(repr=False)
    """From a run of a fixed duration: each observable by trajectory and by `times`, and NaN where there is none yet."""
    data: dict[str, Any] = field(repr=False)
    """The whole of results.json."""


@dataclass(frozen=True)
class MilestoneResult(_InAFolder):
    """Times are in `time_unit`, and are None until the milestones join the two states."""

    summary: str
    converged: bool
    folding_time: Estimate | None
    unfolding_time: Estimate | None
    relaxation_time: Estimate | None
    time_unit: str
    populations: dict[str, Estimate]
    """The share of the time that is `folded` and `unfolded`, and that of the sites which are `helical`."""
    folder: Path
    warnings: tuple[str, ...]
    data: dict[str, Any] = field(repr=False)
    """The whole of results.json."""


@dataclass(frozen=True)
class Comparison(_InAFolder):
    """Several peptides, of which the first is the reference."""

    summary: str
    converged: bool
    """Whether all have."""
    folder: Path
    warnings: tuple[str, ...]
    results: dict[str, MeltResult] = field(repr=False)
    """By name. One that has not begun is left out."""
    data: dict[str, Any] = field(repr=False)
    """The whole of results.json."""


@dataclass(frozen=True)
class Prepared:
    folder: Path
    positions: unit.Quantity = field(repr=False)
    data: dict[str, Any] = field(repr=False)
    """The whole of results.json."""


@dataclass(frozen=True)
class Analysis(_InAFolder):
    """Lengths are in Å."""

    summary: str
    helicity: Estimate | None
    """None for a model that has no backbone atoms."""
    folder: Path
    warnings: tuple[str, ...]
    series: np.ndarray = field(repr=False)
    """A record for each frame, with `time` or `weight` and every measure that is one number."""
    data: dict[str, Any] = field(repr=False)
    """The whole of results.json."""
