"""Numbers with errors."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

REPLICATES = 400


@dataclass(frozen=True)
class Estimate:
    """A mean and its standard error: two numbers or two arrays. NaN stands for "not known"."""

    mean: Any
    error: Any


@dataclass(frozen=True)
class Blocked:
    """An estimate with the share that each independent block of the data has in its deviation.

    `shares` has the shape (blocks, *mean.shape), and their squares sum to the variance. Keeping them
    lets errors pass through functions of several correlated estimates.
    """

    mean: np.ndarray
    shares: np.ndarray

    def __getitem__(self, index: Any) -> "Blocked":
        return Blocked(self.mean[index], np.array([share[index] for share in self.shares]))

    def estimate(self) -> Estimate:
        return Estimate(self.mean, np.sqrt(np.sum(self.shares**2, axis=0)))

    def replicates(self) -> np.ndarray:
        """Plausible repeats of the run (a multiplier bootstrap), for functions that are not smooth.

        Each block has fixed multipliers, so that the replicates of two estimates belong together.
        """
        multipliers = np.random.default_rng(0).standard_normal((len(self.shares), REPLICATES)).T
        return self.mean + np.tensordot(multipliers, self.shares, 1)


def propagate(function: Callable[..., np.ndarray], *arguments: Blocked) -> Blocked:
    """A smooth function of estimates from the same blocks, to first order in their errors."""
    small = 1e-3

    def shifted(block: int, sign: int) -> np.ndarray:
        return function(*(argument.mean + sign * small * argument.shares[block] for argument in arguments))

    with np.errstate(invalid="ignore", divide="ignore"):  # such as ln 0, which is reported as not known
        blocks = range(len(arguments[0].shares))
        shares = np.array([shifted(block, 1) - shifted(block, -1) for block in blocks]) / (2 * small)
        return Blocked(function(*(argument.mean for argument in arguments)), shares)


def circular_mean(cosine: Blocked, sine: Blocked, period: float) -> Blocked:
    """The direction of the mean of unit vectors. Its error grows without bound as they cancel."""
    with np.errstate(invalid="ignore", divide="ignore"):
        shares = (cosine.mean * sine.shares - sine.mean * cosine.shares) / (cosine.mean**2 + sine.mean**2)
    return Blocked(np.arctan2(sine.mean, cosine.mean) * period / (2 * np.pi), shares * period / (2 * np.pi))


def with_error(mean: float, error: float) -> str:
    """The text "mean ± error", to the digit that the error reaches, and one more if the error begins with 1 or 2."""
    if not math.isfinite(mean):
        return "–"
    if not (math.isfinite(error) and error > 1e-9):
        return f"{mean:.4g}"
    digits = min(6, max(0, -math.floor(math.log10(error / 3))))
    return f"{mean:.{digits}f} ± {error:.{digits}f}"
