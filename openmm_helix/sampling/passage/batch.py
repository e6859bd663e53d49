"""One engine's share of an ensemble of independent trajectories."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Protocol

import numpy as np

from ...engine.protocol import Arrays, CostlyEngine, Engine, LaneEngine, SettlingEngine
from ...errors import SimulationError
from ...streams import Purpose, derived_seed
from ..recovery import MOST_IN_A_ROW
from .target import Target
from .time_series import IDLE, NEVER, TimeSeries


class Source(Protocol):
    """Where engines and starts come from. Several threads call it."""

    reference: np.ndarray
    """Any valid positions."""

    def create_engine(self, positions: np.ndarray, temperatures: np.ndarray, seed: int) -> Engine: ...

    def start(self, trajectory: int) -> np.ndarray: ...

    def observe(self, measured: Arrays, frames: np.ndarray) -> Arrays:
        """What the TimeSeries and the target need, from what an engine measures."""

    def stored(self, frames: np.ndarray) -> np.ndarray:
        """The atoms that are kept."""


@dataclass(frozen=True)
class Schedule:
    """What every trajectory goes through. Times are in steps. Trajectories take the temperatures in turn."""

    seed: int
    temperatures: list[float]
    target: Target | None
    limit: int
    interval: int
    stop_at_target: bool = True
    every_step: bool = False
    """Whether the target is tested at every step, and not only at every observation."""
    settling: int = 0
    """Before the start; a whole number of strides."""
    stride: int = 1
    """The intervals from one observation to the next before the start."""
    held: int = 0
    """The first part of that, in which only a solvent moves."""
    start_temperature: float | None = None
    lanes: int = 1
    with_frames: int = 0
    """The first so many trajectories keep a frame of each window."""
    angles: tuple[str, ...] = ()
    """Observables that a target may test, but that have no mean over a window."""

    def is_over(self, logs: np.ndarray) -> np.ndarray:
        return (logs["steps"] >= self.limit) | (self.stop_at_target & (logs["arrival"] != NEVER))

    def temperature_of(self, logs: np.ndarray) -> np.ndarray:
        final = np.take(self.temperatures, logs["trajectory"], mode="wrap")
        return np.where(logs["steps"] < 0, self.start_temperature or final, final)


@dataclass
class Output:
    """What has not been stored yet. Each entry is an array of records."""

    rows: list[np.ndarray] = field(default_factory=list)
    ended: list[np.ndarray] = field(default_factory=list)
    paused: list[np.ndarray] = field(default_factory=list)
    """Those that reached the limit, with all that they need to go on."""
    frames: list[np.ndarray] = field(default_factory=list)

    def extend(self, other: "Output") -> None:
        for name, parts in vars(other).items():
            getattr(self, name).extend(parts)


def walker_states(engine: Engine) -> Arrays:
    """With the walker as the first axis. An engine of one walker gives all its state to that."""
    state, count = engine.get_state(), engine.n_walkers
    if count == 1:
        return {name: array[None] for name, array in state.items()}
    return {name: array for name, array in state.items() if array.shape[:1] == (count,)}


def saved_type(time_series: TimeSeries, engine: Engine) -> np.dtype:
    state = [(name, array.dtype, array.shape[1:]) for name, array in walker_states(engine).items()]
    return np.dtype([("log", time_series.log_type), ("engine", state)])


class Batch:
    """With one lane, every trajectory gets a new engine. With more, one engine lasts and its lanes change hands."""

    def __init__(self, schedule: Schedule, source: Source, time_series: TimeSeries, saved: np.dtype, seed: int) -> None:
        self._schedule, self._source, self._time_series, self._saved_type = schedule, source, time_series, saved
        self.logs = np.tile(time_series.blank(IDLE), schedule.lanes)
        self.output = Output()
        self.steps, self.ended, self.helper_cpu_seconds = 0, 0, 0.0
        self._frames = np.tile(source.reference, (schedule.lanes, 1, 1))
        if schedule.lanes > 1:
            self._engine = source.create_engine(self._frames, schedule.temperature_of(self.logs), seed)
            if isinstance(self._engine, LaneEngine):
                self._engine.restart(0, source.reference, seed)  # also if only saved trajectories follow

    @property
    def busy(self) -> np.ndarray:
        return np.flatnonzero(self.logs["trajectory"] != IDLE)

    def work(self, take: Callable[[], int | np.ndarray | None], stop: Callable[[], bool]) -> None:
        """`take` gives the number of a new trajectory, a saved one, or None if there is no more to do."""
        while not stop():
            if self._fill(take):
                continue  # a trajectory may end where it starts
            if not len(self.busy):
                return
            self._move()

    def save(self, lanes: np.ndarray) -> np.ndarray:
        saved = np.zeros(len(lanes), self._saved_type)
        saved["log"] = self.logs[lanes]
        for name, array in walker_states(self._engine).items() if len(lanes) else ():
            saved["engine"][name] = array[lanes]
        return saved

    def _fill(self, take: Callable[[], int | np.ndarray | None]) -> bool:
        new, saved = [], {}
        for lane in np.flatnonzero(self.logs["trajectory"] == IDLE).tolist():
            if (task := take()) is None:
                break
            if isinstance(task, int):
                self._begin(lane, task)
                new.append(lane)
            else:
                self.logs[lane], saved[lane] = task["log"], task["engine"]
        if saved:
            self._restore(saved)
        if new and not self._schedule.settling:
            self._observe(np.array(new), self._engine.measure())
        elif new or saved:
            self._frames = self._engine.frames()
        return bool(new or saved)

    def _begin(self, lane: int, trajectory: int) -> None:
        self.logs[lane] = self._time_series.blank(trajectory)
        positions, temperatures = self._source.start(trajectory), self._schedule.temperature_of(self.logs)
        seed = derived_seed(self._schedule.seed, Purpose.TRAJECTORY, trajectory)
        if self._schedule.lanes == 1:
            self._engine = self._source.create_engine(positions[None], temperatures, seed)
            return
        self._engine.set_temperatures(temperatures)
        if isinstance(self._engine, LaneEngine):
            self._engine.restart(lane, positions, seed)
        else:
            self._engine.place(np.array([lane]), positions[None])

    def _restore(self, saved: dict[int, np.ndarray]) -> None:
        names = self._saved_type["engine"].names or ()
        if self._schedule.lanes == 1:
            seed = derived_seed(self._schedule.seed, Purpose.TRAJECTORY, int(self.logs["trajectory"][0]))
            temperatures = self._schedule.temperature_of(self.logs)
            self._engine = self._source.create_engine(self._source.reference[None], temperatures, seed)
            state = {name: np.array(saved[0][name]) for name in names}
        else:
            state = self._engine.get_state()
            for name in names:
                state[name][list(saved)] = [each[name] for each in saved.values()]
        self._engine.set_state(state)

    def _advance(self) -> np.ndarray:
        """By one interval. Returns for each lane the step in it at which a test at every step succeeded, or 0."""
        schedule, engine, ages = self._schedule, self._engine, self.logs["steps"]
        arrivals = np.zeros(schedule.lanes, int)
        if schedule.lanes == 1 and ages[0] < 0 and isinstance(engine, SettlingEngine):
            engine.equilibrate(schedule.interval, hold_solute=bool(ages[0] < schedule.held - schedule.settling))
        elif not (schedule.every_step and schedule.target):
            engine.advance(schedule.interval)
        elif isinstance(engine, LaneEngine) and (most := schedule.target.ceiling(engine.watched)) is not None:
            arrivals = engine.advance_watching(schedule.interval, most)
        else:
            for step in range(1, schedule.interval + 1):
                engine.advance(1)
                arrivals[(arrivals == 0) & schedule.target.holds(engine.measure())] = step
        return arrivals * (ages >= 0)

    def _move(self) -> None:
        schedule, engine, logs, lanes = self._schedule, self._engine, self.logs, self.busy
        spent = engine.helper_cpu_seconds if isinstance(engine, CostlyEngine) else None
        self._skip_to_observation(lanes)
        arrivals, measured = self._advance(), engine.measure()
        if spent is not None:
            self.helper_cpu_seconds += engine.helper_cpu_seconds - spent  # type: ignore[attr-defined]
        self.steps += schedule.interval * len(lanes)
        intact = np.isfinite(measured["energy"][lanes])
        if not intact.all():
            self._put_back(lanes[~intact])
            lanes = lanes[intact]
        arrived = lanes[(arrivals[lanes] > 0) & (logs["arrival"][lanes] == NEVER)]
        logs["arrival"][arrived] = logs["steps"][arrived] + arrivals[arrived]
        logs["steps"][lanes] += schedule.interval
        if len(released := lanes[logs["steps"][lanes] == 0]):
            engine.set_temperatures(schedule.temperature_of(logs))
            if schedule.held == schedule.settling:  # the peptide has no velocities yet
                engine.place(released, engine.frames()[released])
        ages = logs["steps"][lanes]
        if len(due := lanes[(ages >= 0) | (ages % (schedule.stride * schedule.interval) == 0)]):
            self._observe(due, measured)

    def _skip_to_observation(self, lanes: np.ndarray) -> None:
        """But for one interval. Calls keep their length, on which the last bits of a trajectory depend."""
        schedule, ages = self._schedule, self.logs["steps"][lanes]
        if ages.max() < 0:
            for _ in range(np.min((-1 - ages // schedule.interval) % schedule.stride)):
                self._advance()
                self.logs["steps"][lanes] += schedule.interval
                self.steps += schedule.interval * len(lanes)

    def _put_back(self, lanes: np.ndarray) -> None:
        """To the last observation, and the interval does not count."""
        self.logs["recoveries"][lanes] += 1
        for log in self.logs[lanes]:
            if (
                log["recoveries"]
                > MOST_IN_A_ROW + (log["steps"] + self._schedule.settling) / self._schedule.interval / 100
            ):
                raise SimulationError(
                    f"Trajectory {log['trajectory']} blew up {log['recoveries']} times by step {log['steps']:,}. "
                    "Start a new run, in another folder, with a shorter time step or a lower temperature."
                )
        self._engine.place(lanes, self._frames[lanes])

    def _observe(self, lanes: np.ndarray, measured: Arrays) -> None:
        schedule, output, logs = self._schedule, self.output, self.logs[lanes]
        self._frames = self._engine.frames()
        frames = self._frames[lanes]
        observed = self._source.observe({name: values[lanes] for name, values in measured.items()}, frames)
        if schedule.target:
            arrived = schedule.target.holds(observed) & (logs["arrival"] == NEVER) & (logs["steps"] >= 0)
            logs["arrival"][arrived] = logs["steps"][arrived]
        logs["frame"] = self._source.stored(frames)
        over = schedule.is_over(logs)
        rows = self._time_series.enter(logs, observed, over)
        self.logs[lanes] = logs
        if len(rows):
            output.rows.append(rows)
            with_frames = rows["trajectory"][(rows["trajectory"] < schedule.with_frames) & (rows["window"] >= 0)]
            if len(with_frames):
                output.frames.append(logs[np.isin(logs["trajectory"], with_frames)])
        if over.any():
            output.ended.append(logs[over])
            self.ended += int(over.sum())
            if len(paused := lanes[over & ~(schedule.stop_at_target & (logs["arrival"] != NEVER))]):
                output.paused.append(self.save(paused))
            self.logs["trajectory"][lanes[over]] = IDLE
