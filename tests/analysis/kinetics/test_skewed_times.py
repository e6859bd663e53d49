import numpy as np
import pytest

from openmm_helix.analysis import fit_first_passage


def klimov_times(rng, count):
    """Their mean is 54.94."""
    return rng.exponential(rng.choice([16, 106, 774], count, p=[0.79, 0.18, 0.03]))


def would_converge(fit, count):
    return fit.mean_time.error <= 0.2 * fit.mean_time.mean and count >= fit.trajectories_needed


@pytest.mark.parametrize("count", [32, 200])
def test_samples_that_have_missed_the_slow_phase_do_not_pass(count):
    """A test of the plain error passes 6% of the samples of 32, and 39% of those of 200. This one, under 0.5%."""
    rng = np.random.default_rng(count)
    fits = [fit_first_passage(klimov_times(rng, count), exponentials=1) for _ in range(150)]
    assert sum(would_converge(fit, count) for fit in fits) <= 3
    assert (1 - fits[0].missed_share) ** count == pytest.approx(0.05)


@pytest.mark.parametrize(("count", "truth"), [(720, 54.94), (150, 1.0)], ids=["three phases", "one"])
def test_samples_that_pass_cover_the_truth(count, truth):
    """Each bound is three standard deviations from the right share, for 150 samples."""
    rng = np.random.default_rng(count)
    draws = (klimov_times(rng, count) if truth > 1 else rng.exponential(1, count) for _ in range(160))
    fits = [fit for times in draws if would_converge(fit := fit_first_passage(times, exponentials=1), count)]
    misses = np.abs([(fit.mean_time.mean - truth) / fit.mean_time.error for fit in fits])
    assert len(fits) > 140 and 0.57 < np.mean(misses < 1) < 0.8 and np.mean(misses < 2) > 0.9
    low, mean, high = np.transpose([(fit.interval[0], fit.mean_time.mean, fit.interval[1]) for fit in fits])
    assert np.mean((low < truth) & (truth < high)) > 0.9 and np.all(high - mean > mean - low)
