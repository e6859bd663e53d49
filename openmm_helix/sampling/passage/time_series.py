"""What is kept of a trajectory as it runs: a log of fixed size, and the means of its observables over windows of time.

A trajectory is observed after every interval. Windows are one interval wide at first and then widen with the time,
so that a few hundred of them span picoseconds and microseconds alike.
"""

import numpy as np
from numpy.lib import recfunctions

from ...engine.protocol import Arrays

BONDS, CONTACTS = "bonds_formed", "contacts"
"""Among what is measured: a flag for each hydrogen bond, and one for each pair of residues."""
NEVER, IDLE = -1, -1
LASTING = 4
"""A bond has formed to last once it is there in this many observations in a row."""
REACH = 8
"""Delays are kept between bonds up to this far apart."""
THIRD_QUARTER, LAST_QUARTER = -2, -1
"""The windows of the equilibration before the start, which is window 0."""
_NARROW, _WIDENING = 20, 1.05


def window_of(intervals: np.ndarray, settling_intervals: int) -> np.ndarray:
    wide = _NARROW + np.ceil(np.log(np.maximum(intervals, _NARROW) / _NARROW) / np.log(_WIDENING) - 1e-9)
    early = np.maximum(THIRD_QUARTER - 1, 4 * intervals // max(1, settling_intervals))
    return np.where(intervals < 0, early, np.minimum(intervals, wide)).astype(int)


class TimeSeries:
    """`example` is a measurement of some walkers. Logs count steps from the start, and keep a frame of `atoms`.

    During the `settling` steps before the start, a trajectory is observed only after every `stride` intervals.
    """

    def __init__(self, example: Arrays, atoms: int, interval: int, settling: int, stride: int) -> None:
        self._interval, self._settling_intervals, self._stride = interval, settling // interval, stride
        self._names = [name for name in example if name != CONTACTS]
        means = [("step", "f4"), *((name, "f4", example[name].shape[1:]) for name in self._names)]
        self._means = np.dtype(means)
        self.row_type = np.dtype([("trajectory", "i4"), ("window", "i4"), *means])
        bonds, offsets = example[BONDS].shape[1], np.arange(-REACH, REACH + 1)
        # For each awaited bond and offset, the bond that it would follow; or one past the last, which never forms.
        leaders = np.arange(bonds)[:, None] - offsets
        self._leaders = np.where((leaders >= 0) & (leaders < bonds) & (offsets != 0), leaders, bonds)
        self.log_type = np.dtype(
            [
                *((name, "i8") for name in ("trajectory", "steps", "arrival", "recoveries", "looks", "in_window")),
                ("sums", "f8", (self._means.itemsize // 4,)),
                ("contacts", "i4", example[CONTACTS].shape[1:]),
                ("streaks", "i4", (bonds,)),
                ("lasting", "i8", (bonds,)),
                ("awaited", "i4", self._leaders.shape),
                ("waited", "f4", self._leaders.shape),
                ("delay_counts", "i8", offsets.shape),
                ("delays", "f8", offsets.shape),
                ("frame", "f4", (atoms, 3)),
            ]
        )

    def blank(self, trajectory: int) -> np.ndarray:
        log = np.zeros((), self.log_type)
        log["trajectory"], log["steps"] = trajectory, -self._settling_intervals * self._interval
        log["arrival"] = log["lasting"] = NEVER
        return log

    def enter(self, logs: np.ndarray, measured: Arrays, ending: np.ndarray) -> np.ndarray:
        """Add an observation to each of `logs`. Returns a row for each window that is full or at its end."""
        steps, intervals = logs["steps"], logs["steps"] // self._interval
        logs["sums"] += np.column_stack([steps, *(measured[name] for name in self._names)])
        logs["in_window"] += 1
        on_the_way = (steps >= 0) & ((logs["arrival"] == NEVER) | (steps < logs["arrival"] + self._interval))
        logs["looks"] += on_the_way
        logs["contacts"] += measured[CONTACTS] & on_the_way[:, None]
        if on_the_way.all():
            self._follow_bonds(logs, measured[BONDS] > 0.5)
        elif on_the_way.any():
            some = logs[on_the_way]
            self._follow_bonds(some, measured[BONDS][on_the_way] > 0.5)
            logs[on_the_way] = some

        window, following = window_of(
            np.array([intervals, intervals + np.where(intervals < 0, self._stride, 1)]), self._settling_intervals
        )
        full = window != following
        due = full | ending
        rows = np.empty(np.count_nonzero(due), self.row_type)
        if len(rows):
            rows["trajectory"], rows["window"] = logs["trajectory"][due], window[due]
            means = logs["sums"][due] / logs["in_window"][due, None]
            rows[list(self._means.names or ())] = recfunctions.unstructured_to_structured(means, self._means)
            logs["sums"][full], logs["in_window"][full] = 0, 0
        return rows

    def _follow_bonds(self, logs: np.ndarray, formed: np.ndarray) -> None:
        """When a bond forms, each neighbour that is missing is awaited, until that forms too."""
        missing = logs["streaks"] == 0
        logs["streaks"] = (logs["streaks"] + 1) * formed
        lasts = (logs["streaks"] == LASTING) & (logs["lasting"] == NEVER)
        logs["lasting"] = np.where(lasts, logs["steps"][:, None] - (LASTING - 1) * self._interval, logs["lasting"])

        new = np.zeros((len(logs), formed.shape[1] + 1), bool)
        new[:, :-1] = formed & missing & (logs["steps"][:, None] > 0)
        logs["waited"] += logs["awaited"]
        logs["awaited"] += new[:, self._leaders] & missing[..., None]
        logs["delay_counts"] += np.sum(logs["awaited"] * formed[..., None], axis=1)
        logs["delays"] += np.sum(logs["waited"] * formed[..., None], axis=1) * self._interval
        logs["awaited"][formed], logs["waited"][formed] = 0, 0
