import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.signal import lfilter

from openmm_helix.analysis.mixing import normal_scores, passages, split_r_hat


def r_hat(series):
    return split_r_hat(normal_scores(series, np.zeros(series.shape, int)))


@given(st.integers(0, 2**32), st.integers(1, 5), st.integers(1, 60))
def test_passages_are_those_of_a_plain_loop(seed, walkers, length):
    series = np.random.default_rng(seed).standard_normal((length, walkers)).cumsum(axis=0)
    found = passages(series, np.zeros(series.shape, int))
    for walker, history in enumerate(series.T):
        state, counts = None, {True: 0, False: 0}
        for value in history:
            if value > found.high or value < found.low:
                counts[value > found.high] += state is not None and state != (value > found.high)
                state = value > found.high
        assert (found.rises[walker], found.falls[walker]) == (counts[True], counts[False])


def test_crossing_the_middle_to_and_fro_is_no_passage():
    series = np.array([0] * 10 + [0.4, 0.6] * 50 + [1] * 10, float)[:, None]
    found = passages(series, np.zeros(series.shape, int))
    assert (found.rises[0], found.falls[0]) == (1, 0)


def test_r_hat_counts_the_independent_samples_in_half_a_history():
    """With a memory a, there are (1 + a)/(1 − a) steps to each. The variance of 256 means is known to 9%."""
    series = lfilter([1], [1, -0.8], np.random.default_rng(0).standard_normal((300, 128)), axis=0)[44:]
    assert r_hat(series) ** 2 - 1 + 1 / 128 == pytest.approx(9 / 128, rel=0.27)
    assert r_hat(np.exp(5 * series)) == r_hat(series)


def test_r_hat_sees_a_drift_and_a_wider_walker_but_no_fault_in_a_constant():
    noise = np.random.default_rng(1).standard_normal((400, 4))
    assert r_hat(noise) < 1.01 and r_hat(0 * noise) < 1.01
    assert r_hat(noise + np.linspace(0, 3, 400)[:, None]) > 1.1 and r_hat(noise * [1, 1, 5, 5]) > 1.1
