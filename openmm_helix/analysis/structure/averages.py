"""Weighted averages over any number of frames in bounded memory, with errors from blocks."""

from itertools import pairwise

import numpy as np

from ..estimate import Blocked

_MOST_BINS = 512


class Bins:
    """Weighted sums of many values in consecutive bins of frames. The bins double in width as they fill."""

    def __init__(self) -> None:
        self.width, self.frames = 1, 0
        self._sums: dict[str, np.ndarray] = {}

    def add(self, weights: np.ndarray, values: dict[str, np.ndarray]) -> None:
        """Each of `values` has the frame as its first axis."""
        while self.frames + len(weights) > _MOST_BINS * self.width:
            self.width *= 2
            for sums in self._sums.values():
                sums[: _MOST_BINS // 2], sums[_MOST_BINS // 2 :] = sums[::2] + sums[1::2], 0
        places = (self.frames + np.arange(len(weights))) // self.width
        rows = slice(places[0], places[-1] + 1)
        members = ((places == np.arange(rows.start, rows.stop)[:, None]) * weights).astype(np.float32)
        for name, columns in {"": np.ones(len(weights)), **values}.items():
            if name not in self._sums:
                self._sums[name] = np.zeros((_MOST_BINS, *columns.shape[1:]))
            self._sums[name][rows] += members @ columns.astype(np.float32, copy=False)
        self.frames += len(weights)

    def edges(self, count: int) -> np.ndarray:
        """The frames at which at most `count` blocks of whole bins begin, and the end."""
        used = -(-self.frames // self.width)
        return np.minimum(np.arange(min(count, used) + 1) * used // min(count, used) * self.width, self.frames)

    def sums(self, name: str, edges: np.ndarray) -> np.ndarray:
        """By block. The name "" gives the weights."""
        return np.add.reduceat(self._sums[name], edges[:-1] // self.width)

    def average(self, name: str, edges: np.ndarray) -> Blocked:
        return ratio(self.sums(name, edges), self.sums("", edges))


def ratio(sums: np.ndarray, weights: np.ndarray) -> Blocked:
    """Σ sums / Σ weights over independent blocks, which are the first axis. One block gives no error."""
    weights = weights.reshape(-1, *[1] * (sums.ndim - 1))
    mean = sums.sum(axis=0) / weights.sum()
    bessel = np.sqrt(len(sums) / (len(sums) - 1)) if len(sums) > 1 else np.nan
    return Blocked(mean, bessel * (sums - weights * mean) / weights.sum())


def label_shares(labels: np.ndarray, count: int, weights: np.ndarray, edges: np.ndarray) -> Blocked:
    """The share of the weight of each label from 0 to `count` − 1. Frames with a higher label are in none."""
    blocks = [slice(*pair) for pair in pairwise(edges)]
    sums = np.array([np.bincount(np.minimum(labels[b], count), weights[b], count + 1) for b in blocks])
    return ratio(sums[:, :count], sums.sum(axis=1))
