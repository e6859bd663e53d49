"""The splitting trajectories that leave one state: their walkers, what they have counted, and how they should split."""

from dataclasses import dataclass, field

import numpy as np

from ...engine.protocol import Arrays
from .splitting import (
    AT_LEVEL,
    CELL,
    CORE,
    EVENT,
    FAMILY,
    LANE,
    LEVELS,
    LOOKS,
    REACHED,
    REACHED_COUNT,
    SUMS,
    TAGS,
    Walkers,
    joined,
    summed,
)

_EPOCH, _DISCARDED = 2**0.25, 0.25
_FEWEST_REACHED = 10  # excursions, for their number to set the importance of a level
_FACTOR, _HIGH_BARRIER = 2.0, 12.0  # J over the rarity of a level, from so many kT up
_MOST_WALKERS = 8.0  # of one lane beyond a level, on average, however long they stay there


@dataclass
class Ensemble:
    """Time is in intervals. Sums and events are kept by epoch, and the first quarter of the time is dropped."""

    walkers: Walkers
    arrivals: Walkers
    """A weighted sample of them, from which the other ensemble's passages begin."""
    clock: int = 0
    counted_from: int = -1
    """The time at which the anchors were fixed."""
    steps: int = 0
    begins: list[int] = field(default_factory=list)
    sums: list[np.ndarray] = field(default_factory=list)
    events: list[np.ndarray] = field(default_factory=list)

    @classmethod
    def empty(cls, shape: tuple[int, ...]) -> "Ensemble":
        nobody = Walkers(np.zeros((0, *shape), np.float32), np.zeros((0, TAGS), np.int64), np.zeros((0, 2)))
        return cls(nobody, nobody)

    @classmethod
    def restored(cls, state: Arrays, name: str) -> "Ensemble":
        own = {key.removeprefix(f"{name}."): value for key, value in state.items() if key.startswith(f"{name}.")}
        walkers, arrivals = (
            Walkers(*(own[f"{kind}.{part}"] for part in Walkers._fields)) for kind in ("walkers", "arrivals")
        )
        clock, counted_from, steps = own["times"].tolist()
        events = np.split(own["events"], np.cumsum(own["rows"]))[:-1]
        return cls(walkers, arrivals, clock, counted_from, steps, own["begins"].tolist(), list(own["sums"]), events)

    def stored(self, name: str) -> Arrays:
        both = {"walkers": self.walkers, "arrivals": self.arrivals}
        own = {f"{kind}.{part}": array for kind, each in both.items() for part, array in each._asdict().items()}
        own |= {"times": np.array([self.clock, self.counted_from, self.steps]), "begins": np.array(self.begins, int)}
        own |= {"sums": np.array(self.sums), "rows": np.array([len(each) for each in self.events], int)}
        own["events"] = np.concatenate([np.empty(0, EVENT), *self.events])
        return {f"{name}.{key}": value for key, value in own.items()}

    def begin(self, starts: Walkers, lanes: int, random: np.random.Generator) -> None:
        chances = 1 / starts.scales[:, 0]
        self.walkers = starts.take(random.choice(len(chances), lanes, p=chances / chances.sum()))
        self.walkers.tags[:, LANE] = self.walkers.tags[:, FAMILY] = np.arange(lanes)
        self.walkers.scales[:] = 1, 0

    def add(self, looks: int, sums: np.ndarray, events: np.ndarray) -> None:
        if not self.begins or self.clock >= _EPOCH * self.begins[-1] or self.clock == self.counted_from:
            self.begins.append(self.clock)
            self.sums.append(np.zeros_like(sums))
            self.events.append(np.empty(0, EVENT))
        self.sums[-1], self.events[-1] = self.sums[-1] + sums, summed(np.concatenate([self.events[-1], events]))
        self.clock += looks
        while len(self.begins) > 1 and self.begins[0] < _DISCARDED * self.clock:
            del self.begins[0], self.sums[0], self.events[0]

    def keep(self, arrivals: Walkers, most: int, random: np.random.Generator) -> None:
        """By priority sampling (Duffield et al. 2007), which keeps the mean of every weight. Later ones weigh more.

        Passages that begin at the arrivals of one lane are a family, since their times are not independent.
        """
        tags = np.zeros_like(arrivals.tags)
        tags[:, FAMILY], tags[:, [CELL, CORE]] = arrivals.tags[:, LANE], arrivals.tags[:, [CELL, CORE]]
        pool = joined([self.arrivals, Walkers(arrivals.phases, tags, arrivals.scales / self.clock)])
        if len(pool.tags) > most:
            keys = pool.scales[:, 0] * random.random(len(pool.tags))
            order = np.argsort(keys)
            pool = pool.take(order[:most])
            pool.scales[:, 0] = np.minimum(pool.scales[:, 0], keys[order[most]])
        self.arrivals = pool

    @property
    def counted(self) -> slice:
        """Of the epochs."""
        return slice(
            int(np.searchsorted(self.begins, self.counted_from)) if self.counted_from >= 0 else len(self.begins), None
        )

    def importance(self) -> tuple[np.ndarray, int]:
        """ln J for each level, and the usual level.

        The variance for a given cost is least where J is the rarity of a level over the root of the time that is then
        spent beyond it.
        """
        sums = np.sum(self.sums, axis=(0, 1)) if self.sums else np.zeros(SUMS)
        if not sums[LOOKS]:
            return np.zeros(LEVELS), 0
        beyond = np.cumsum(sums[AT_LEVEL : AT_LEVEL + LEVELS][::-1])[::-1] / sums[LOOKS]
        bottom, reached = min(int(np.sum(beyond > 0.5)) - 1, LEVELS - 2), sums[REACHED : REACHED + LEVELS]
        known = np.flatnonzero(sums[REACHED_COUNT:] >= _FEWEST_REACHED)
        levels = np.clip(np.arange(LEVELS), bottom + 1, max(bottom + 1, known.max(initial=0)))
        reached, beyond = np.maximum(reached[levels], 1e-300), np.maximum(beyond[levels], 1e-300)
        rarity, stays = reached[0] / reached, np.maximum.accumulate(beyond / reached)
        # Over a low barrier the plain trajectories do most of the work, and copies would add little but cost.
        factor = np.clip(_FACTOR * (np.log(rarity[-1]) / _HIGH_BARRIER) ** 2, 0.25, _FACTOR) * np.sqrt(stays[0] / stays)
        wanted = np.minimum(rarity * np.minimum(factor, rarity / 4), _MOST_WALKERS / beyond)
        return np.log(np.maximum.accumulate(wanted)), bottom
