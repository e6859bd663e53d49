"""The mean time of the passages out of one state, from splitting trajectories that begin again whenever they arrive.

In the steady state it is the time spent over the number of arrivals (Hill 1989), with no assumption about memory.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy import stats

from ...sampling.milestoning.splitting import ARRIVALS, AT_LEVEL, LEVELS, LOOKS, Event

_FEWEST_FAMILIES = 4
_FALSE_ALARM, _HARMLESS_DRIFT, _BANDS = 1e-3, 0.2, 16
_UNMIXED, _HARMLESS = 0.15, 0.002  # of the variance of where a walker is, between lanes; over all, and in itself


def small_sample_factor(families: float) -> float:
    """By which an error from so few must grow, for its interval to hold as often as a normal one."""
    return float(stats.t.ppf(stats.norm.cdf(1), max(families - 1, 1)))


def _effective(values: np.ndarray) -> float:
    return float(values.sum() ** 2 / np.sum(values**2)) if values.any() else 0.0


def _shares(above: np.ndarray, below: np.ndarray) -> np.ndarray:
    """Each family's part in the error of ln(Σ above / Σ below). The family is the first axis."""
    return above / np.maximum(above.sum(axis=0), 1e-300) - below / below.sum(axis=0)


@dataclass(frozen=True)
class Passages:
    """`sums` has the shape (epochs, families, columns). `oldest` is the age of the longest passage under way."""

    sums: np.ndarray
    events: np.ndarray
    oldest: int = 0

    @property
    def families(self) -> float:
        """The number of equal ones that would share the arrivals as evenly."""
        return _effective(self.sums[:, :, ARRIVALS].sum(axis=0)) if len(self.sums) else 0.0

    @property
    def known(self) -> bool:
        return self.families >= min(_FEWEST_FAMILIES, self.sums.shape[1] / 3) if len(self.sums) else False

    @property
    def time(self) -> float:
        """In intervals."""
        return float(self.sums[..., LOOKS].sum() / self.sums[..., ARRIVALS].sum())

    @property
    def error(self) -> float:
        """Relative, by leaving out each family in turn."""
        if not self.known:
            return math.inf
        looks, arrivals = self.sums[:, :, [LOOKS, ARRIVALS]].sum(axis=0).T
        times = ((looks.sum() - looks) / (arrivals.sum() - arrivals))[looks > 0]
        return float(np.std(times) * math.sqrt(len(times) - 1) / self.time * small_sample_factor(len(times)))

    @property
    def cautious_error(self) -> float:
        """The larger of it and that without the last two epochs. A run that ended as soon as its error was low would
        be one that had missed the rare bursts of arrivals."""
        return max(self.error, Passages(self.sums[:-2], self.events).error)

    def doubt(self) -> str | None:
        """Why the error cannot be trusted yet, however small it is."""
        lanes = self.sums.shape[1] if len(self.sums) else 1
        if self.families < lanes / 2:
            return "few_families"
        if len(self.sums) < 2 or self._drifts():
            return "drifting"
        if self._unmixed(Event.LANE_CORE) or self._unmixed(Event.LANE_CELL):
            return "unmixed"
        # Where passages end within the run, the slow ones set the mean, and the run has to outlast those too.
        length = self.sums[..., LOOKS].sum() / lanes
        return "slow_passages" if self.time < length < 2 * self.oldest else None

    def _unmixed(self, kind: Event) -> bool:
        """Whether lanes keep to different places. Their share of the variance is about two stays over the run."""
        rows = self.events.compress(self.events["kind"] == kind)
        distinct, places = np.unique(rows["a"], return_inverse=True)
        table = np.zeros((self.sums.shape[1], len(distinct)))
        np.add.at(table, (rows["family"], places), rows["weight"] / rows["weight"].sum())
        alike = np.sum(table.sum(axis=0) ** 2)
        between = np.sum(np.sum(table**2, axis=1) / np.maximum(table.sum(axis=1), 1e-300)) - alike
        return bool(between > max(_UNMIXED * (1 - alike), _HARMLESS))

    def _drifts(self) -> bool:
        """Whether the halves differ in their arrivals or their time at some level, as when an intermediate fills."""
        totals = np.cumsum(self.sums[..., LOOKS].sum(axis=1))
        middle = int(np.clip(np.searchsorted(totals, totals[-1] / 2), 1, len(totals) - 1))
        rates, shares = [], []
        for half in (self.sums[:middle].sum(axis=0), self.sums[middle:].sum(axis=0)):
            bands = half[:, AT_LEVEL : AT_LEVEL + LEVELS].reshape(len(half), _BANDS, -1).sum(axis=2)
            counted = np.column_stack([half[:, ARRIVALS], bands])
            rates.append(counted.sum(axis=0) / half[:, LOOKS].sum())
            shares.append(rates[-1] * _shares(counted, half[:, [LOOKS]]))
        change, error = np.abs(rates[1] - rates[0]), np.linalg.norm(shares[1] - shares[0], axis=0)
        limit = stats.t.isf(_FALSE_ALARM / 2, len(shares[0]) - 1)
        return bool(np.any((change > limit * error) & (change > _HARMLESS_DRIFT * np.maximum(*rates))))
