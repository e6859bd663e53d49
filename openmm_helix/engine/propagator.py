"""What milestoning asks of a model: short trajectories from any point, observed in torsion space."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from .protocol import Method


def wrapped(angles: np.ndarray) -> np.ndarray:
    """Into −π to π."""
    return angles - 2 * np.pi * np.round(angles / (2 * np.pi))


def squared_distance(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """In periodic torsion space, which is the last axis."""
    return np.sum(wrapped(first - second) ** 2, axis=-1)


@dataclass(frozen=True)
class Restraint:
    """Holds each walker at a milestone, or at an anchor; see forces.MilestoneForce. Angles are in radians."""

    cell: np.ndarray
    """The anchor that the milestone leads to, of shape (walkers, torsions)."""
    softness: float
    """At this distance beyond a wall the energy is kT/2."""
    others: np.ndarray | None = None
    """The anchor that it leads from, and then the rivals of `cell`: (walkers, anchors, torsions)."""
    shifts: np.ndarray | None = None
    """Δ of each walker's milestone."""
    width: float = 0.0

    def energy(self, torsions: np.ndarray) -> np.ndarray:
        """In kT."""
        own = squared_distance(torsions, self.cell)
        if self.others is None or self.shifts is None:
            return own / (2 * self.softness**2)
        lengths = 2 * np.sqrt(squared_distance(self.others, self.cell[:, None]))
        leads = (squared_distance(torsions[:, None], self.others) - own[:, None]) / lengths
        depth = leads[:, 0] - self.shifts**2 / lengths[:, 0]
        beyond = (depth - np.clip(depth, 0, self.width)) ** 2 + np.sum(np.minimum(leads[:, 1:], 0) ** 2, axis=1)
        return beyond / (2 * self.softness**2)


class Propagator(Protocol):
    """A phase is all of a walker's state: an array of shape (1 or 2, atoms, 3), with its positions in nm first.

    A propagator keeps nothing between calls but its random stream. The first axis of every array is the walker.
    """

    most_intervals: int
    """That `run` should be asked for at once, if the walkers may be done after the first."""
    summary: str
    method: Method

    def reseed(self, seed: int) -> None: ...

    def phases(self, positions: np.ndarray) -> np.ndarray:
        """With thermal velocities, if it has any."""

    def torsions(self, phases: np.ndarray) -> np.ndarray:
        """For phases with any leading axes."""

    def run(self, phases: np.ndarray, intervals: int, interval: int, temperature: float | None = None) -> np.ndarray:
        """The phase after each `interval` steps: (walkers, intervals, ...). A `temperature` adds a thermostat at it."""

    def reverse(self, phases: np.ndarray) -> np.ndarray:
        """Those whose future is the past of these."""

    def restrain(self, phases: np.ndarray, restraint: Restraint, intervals: int, interval: int) -> np.ndarray:
        """The phases after so long in the canonical ensemble under `restraint`."""


def restrain_by_rejection(
    propagator: Propagator,
    phases: np.ndarray,
    restraint: Restraint,
    intervals: int,
    interval: int,
    random: np.random.Generator,
) -> np.ndarray:
    """For dynamics without velocities. Free steps obey detailed balance, so Metropolis judges just the restraint."""
    phases, energies = phases.copy(), restraint.energy(propagator.torsions(phases))
    for _ in range(intervals):
        moved = propagator.run(phases, 1, interval)[:, 0]
        proposed = restraint.energy(propagator.torsions(moved))
        kept = proposed - energies < random.standard_exponential(len(phases))
        phases[kept], energies[kept] = moved[kept], proposed[kept]
    return phases
