"""All that is worked out from the trajectories of a `fold` at one temperature."""

import math
from functools import cached_property
from typing import Any

import numpy as np

from ...sampling.passage.batch import Schedule
from ...sampling.passage.time_series import BONDS, LAST_QUARTER, REACH, THIRD_QUARTER, window_of
from ..estimate import Estimate
from ..structure.similarity import distant_pairs
from . import pathways
from .relaxation import FEWEST_TIMES, FEWEST_TRAJECTORIES, Relaxation, fit_relaxation
from .survival import FirstPassage, fit_first_passage

FEWEST_ARRIVALS = 10
"""With fewer, an error is itself too uncertain to call a run converged."""
_FEWEST_IN_GROUP = 3


class Trajectories:
    """Logs and rows as the TimeSeries writes them, in the order of their numbers. `step` is in the unit of time."""

    def __init__(self, logs: np.ndarray, rows: np.ndarray, schedule: Schedule, step: float) -> None:
        self.logs, self.schedule, self.step = logs, schedule, step
        self.arrived = (logs["arrival"] >= 0) & (logs["arrival"] <= schedule.limit)
        self.observed = np.where(self.arrived, logs["arrival"], np.minimum(logs["steps"], schedule.limit)) * step
        self.passage_times = np.where(self.arrived, self.observed, np.nan)
        self._rows, self._places = rows, np.searchsorted(logs["trajectory"], rows["trajectory"])
        # A window that a trajectory left early has an earlier mean time, so the latest is the window's own.
        self.times = np.zeros(rows["window"].max(initial=-1) + 1)
        started = rows[rows["window"] >= 0]
        np.maximum.at(self.times, started["window"], started["step"].astype(float) * step)

    def series(self, name: str) -> np.ndarray:
        """Of shape (trajectories, windows, ...), with NaN beyond the end of each."""
        started = self._rows["window"] >= 0
        values = self._rows[name][started]
        whole = np.full((len(self.logs), len(self.times), *values.shape[1:]), np.nan, np.float32)
        whole[self._places[started], self._rows["window"][started]] = values
        return whole

    def drift(self, name: str) -> Estimate | None:
        """The change from the third quarter of the equilibration to the last."""
        early, late = (self._rows[name][self._rows["window"] == each] for each in (THIRD_QUARTER, LAST_QUARTER))
        return pathways.mean_of(late.astype(float) - early) if len(early) == len(late) >= FEWEST_ARRIVALS else None

    def schedule_of(self, name: str) -> Estimate:
        """The ensemble's mean in each window. One that stopped at the target keeps its last value.

        Those that were cut off hand their weight to the ones still running, as in the Kaplan-Meier estimate.
        """
        series = self.series(name).astype(float)
        stopped = self.arrived & self.schedule.stop_at_target
        last = window_of(self.logs["steps"] // self.schedule.interval, 0)
        weights, means, errors = np.ones(len(series)) / len(series), [], []
        for window in range(len(self.times)):
            frozen = stopped & (last < window)
            values = series[np.arange(len(series)), np.where(frozen, last, window)]
            known = np.isfinite(values.reshape(len(values), -1)).all(axis=1)
            running = known & ~frozen
            weights[running] += weights[~known].sum() / max(1, running.sum())
            weights[~known] = 0
            share, values = weights[known] / weights.sum(), values[known]
            means.append(share @ values)
            errors.append(np.sqrt(share**2 @ (values - means[-1]) ** 2 / (1 - share @ share or np.nan)))
        return Estimate(np.array(means), np.array(errors))


class Kinetics:
    """`legend` is that of the run's settings, and `lead` the observable whose relaxation matters most."""

    def __init__(self, trajectories: Trajectories, legend: dict[str, Any], lead: str) -> None:
        self.trajectories, self._legend, self._lead = trajectories, legend, lead

    @cached_property
    def passage(self) -> FirstPassage | None:
        found = self.trajectories
        return fit_first_passage(found.observed, found.arrived) if found.schedule.target and len(found.logs) else None

    @cached_property
    def relaxations(self) -> dict[str, Relaxation]:
        """Of the trajectories that have run their time; if those are few, of the part that the furthest few have."""
        found, fits = self.trajectories, {}
        if found.schedule.stop_at_target or len(found.logs) < FEWEST_TRAJECTORIES:
            return {}
        for name in self._legend["observables"]:
            series = found.series(name)
            reached = np.isfinite(series).sum(axis=1)
            length = np.sort(reached)[-max(FEWEST_TRAJECTORIES, len(reached) // 2)]
            if length >= FEWEST_TIMES:
                fits[name] = fit_relaxation(found.times[:length], series[reached >= length, :length])
        return fits

    @property
    def relaxing(self) -> str | None:
        """The lead; or if that has no time, the observable whose time is best known."""
        times = {name: fit.slowest for name, fit in self.relaxations.items() if fit.slowest}
        return (
            self._lead
            if self._lead in times
            else min(times, key=lambda k: times[k].error / times[k].mean, default=None)
        )

    @property
    def relaxation_time(self) -> Estimate | None:
        return self.relaxations[self.relaxing].slowest if self.relaxing else None

    @property
    def relative_error(self) -> float:
        """Of the main time: NaN where that is missing or only a bound, and infinite for too few trajectories."""
        found = self.trajectories
        if len(found.logs) < FEWEST_ARRIVALS:
            return math.inf
        if found.schedule.stop_at_target:
            time = self.passage.mean_time if self.passage and not self.passage.lower_bound else None
        else:
            time = self.relaxation_time
            time = time if time and 2 * time.mean <= found.times[-1] else None
        return time.error / time.mean if time and time.mean else math.nan

    def too_few_by(self, precision: float) -> float:
        """The trajectories that it needs to converge over those that it has; NaN where more would not do."""
        found = self.trajectories
        factor = (self.relative_error / precision) ** 2
        if self.passage and found.schedule.stop_at_target:
            return float(np.maximum(factor, self.passage.trajectories_needed / len(found.logs)))
        return factor

    @cached_property
    def trapped(self) -> np.ndarray:
        """Whether each is more likely of a slow phase than of the fastest."""
        found, passage = self.trajectories, self.passage
        if not passage or len(passage.amplitudes.mean) < 2:
            return np.zeros(len(found.logs), bool)
        return passage.slow_share(found.observed, found.arrived) > 0.5

    def _traps(self) -> dict[str, Any] | None:
        found = self.trajectories
        judged = (found.arrived & (found.observed > 0)) | self.trapped  # one cut off early could be either
        logs, trapped = found.logs[judged], self.trapped[judged]
        if min(trapped.sum(), (~trapped).sum()) < _FEWEST_IN_GROUP:
            return None
        columns, slow, fast = pathways.trap_contacts(logs["contacts"] / logs["looks"][:, None], trapped)
        pairs = distant_pairs(len(self._legend["trace_atoms"]) * bool(len(columns)))[columns] + 1
        return {
            "trajectories": logs["trajectory"][trapped],
            "contacts": pairs,
            "native": np.isin(columns, self._legend["native_contacts"]),
            "while_trapped": slow,
            "in_fast_folders": fast,
        }

    def _bonds(self) -> dict[str, Any] | None:
        found, count = self.trajectories, len(self._legend["bonds"])
        if not count:
            return None
        folded, offsets = found.logs[found.arrived & (found.observed > 0)], np.arange(-REACH, REACH + 1)
        order = delays = None
        if len(folded):
            order = pathways.bond_order(folded["lasting"] * found.step, folded["arrival"] * found.step)
            possible = (offsets != 0) & (np.abs(offsets) < count)
            sums, counts = folded["delays"][:, possible] * found.step, folded["delay_counts"][:, possible]
            delays = {
                "offsets": offsets[possible],
                "time": pathways.ratio_of_sums(sums, counts),
                "events": counts.sum(0),
            }
        return {"probability": found.schedule_of(BONDS), "order": order, "delays": delays}

    def results(self) -> dict[str, Any]:
        """This temperature's part of results.json."""
        found, passage, names = self.trajectories, self.passage, self._legend["observables"]
        counts = {"trajectories": found.logs["trajectory"], "arrived": int(found.arrived.sum())}
        if not len(found.logs):
            return counts
        equilibrated = found.schedule.start_temperature is not None
        return counts | {
            "recoveries": int(found.logs["recoveries"].sum()),
            "relative_error": self.relative_error,
            "first_passage": passage
            and {
                **{name: value for name, value in vars(passage).items() if name != "survival"},
                "largest_misfit": np.abs(passage(passage.survival.times) - passage.survival.unfolded.mean).max(),
                "times": passage.survival.times,
                "unfolded": passage.survival.unfolded,
            },
            "relaxation": {name: vars(fit) for name, fit in self.relaxations.items()},
            "relaxing": self.relaxing,
            "times": found.times,
            "courses": {name: found.schedule_of(name) for name in names},
            "drift": {name: found.drift(name) for name in ("energy", self._lead) if equilibrated},
            "bonds": self._bonds(),
            "traps": self._traps(),
        }
