"""Tolerances from the statistics."""

import numpy as np
from scipy import stats

FALSE_ALARM = 1e-4
"""The chance that one check fails on right code, over the choice of seed."""


def assert_mean(independent, expected, slack=0.0):
    """The mean over the first axis is `expected`, by Student's t, with `slack` for a known bias."""
    values = np.asarray(independent, float)
    error = values.std(axis=0, ddof=1) / np.sqrt(len(values))
    limit = stats.t.isf(FALSE_ALARM / 2 / error.size, len(values) - 1) * error + slack
    deviation = values.mean(axis=0) - expected
    assert np.all(np.abs(deviation) <= limit), f"off by {deviation}, with errors of {error}"


def assert_count(count, trials, probability):
    low, high = stats.binom.interval(1 - FALSE_ALARM, trials, probability)
    assert low <= count <= high, f"{count} of {trials}, where {trials * probability:.1f} are expected"
