"""What the workflows hand back."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from openmm import unit

from ...analysis.estimate import Estimate


@dataclass(frozen=True)
class MeltResult:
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


@dataclass(frozen=True)
class FoldResult:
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
class MilestoneResult:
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
class Comparison:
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
class Analysis:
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
