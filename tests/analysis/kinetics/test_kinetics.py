import numpy as np
import pytest
from scipy import signal, stats
from scipy.spatial.transform import Rotation

from openmm_helix import InputError, analysis
from openmm_helix.analysis.kinetics import pathways, survival
from openmm_helix.analysis.structure import similarity
from tests.reference.statistics import assert_count, assert_mean

ONE_SIGMA = 0.6827


def censored(generator, count, amplitudes, constants, limit):
    times = generator.exponential(generator.choice(constants, count, p=amplitudes))
    return np.minimum(times, limit), times <= limit


def test_kaplan_meier_is_scipys():
    generator = np.random.default_rng(1)
    times, arrived = generator.integers(1, 30, 200).astype(float), generator.random(200) < 0.7
    arrived[times == times.max()] = False
    ours, theirs = (
        analysis.kaplan_meier(times, arrived),
        stats.ecdf(stats.CensoredData.right_censored(times, ~arrived)).sf,
    )
    np.testing.assert_allclose(ours.unfolded.mean, theirs.probabilities)
    upper = theirs.confidence_interval(2 * stats.norm.cdf(1) - 1).high.probabilities
    np.testing.assert_allclose(ours.unfolded.error, upper - theirs.probabilities)
    assert ours.area.mean == pytest.approx(theirs.evaluate(np.arange(times.max())).sum())


def test_without_censoring_the_mean_is_the_plain_mean_and_that_of_the_fit():
    times, _ = censored(np.random.default_rng(2), 300, [0.7, 0.3], [1.0, 20.0], np.inf)
    times[:30] = 0  # these start in the target
    fit = analysis.fit_first_passage(times)
    with_one_more = np.hypot(stats.sem(times), 1.5 * (times.max() - times.mean()) / 300)
    assert (fit.mean_time.mean, fit.mean_time.error) == pytest.approx((times.mean(), with_one_more))
    assert fit.amplitudes.mean @ fit.time_constants.mean == pytest.approx(times.mean(), rel=1e-3)
    assert fit.amplitudes.mean.sum() == pytest.approx(0.9) and not fit.lower_bound


@pytest.mark.long
@pytest.mark.parametrize(("amplitudes", "constants", "limit"), [([1.0], [5.0], 20), ([0.7, 0.3], [2.0, 40.0], 140)])
def test_censored_mixtures_are_recovered_with_honest_errors(amplitudes, constants, limit, monkeypatch):
    monkeypatch.setattr(survival, "_RESAMPLES", 30)
    generator, repeats = np.random.default_rng(3), 40
    fits = [analysis.fit_first_passage(*censored(generator, 500, amplitudes, constants, limit)) for _ in range(repeats)]
    right = [fit for fit in fits if len(fit.amplitudes.mean) == len(amplitudes) and not fit.lower_bound]
    assert len(right) >= repeats - 3  # BIC adds a false phase about once in 500
    truths = {"mean_time": np.dot(amplitudes, constants), "fast_time": constants[0], "partition_factor": amplitudes[0]}
    for name in list(truths)[: 2 if len(amplitudes) == 1 else 3]:
        estimates = [getattr(fit, name) for fit in right]
        assert_mean([each.mean for each in estimates], truths[name])
        assert_count(sum(abs(each.mean - truths[name]) < each.error for each in estimates), len(right), ONE_SIGMA)


def test_the_three_phases_of_klimov_are_found_in_a_large_sample():
    amplitudes, constants = [0.79, 0.17, 0.04], [16.0, 106.0, 774.0]
    fit = analysis.fit_first_passage(*censored(np.random.default_rng(4), 20_000, amplitudes, constants, 2400))
    assert np.all(np.abs(fit.time_constants.mean - constants) < 4 * fit.time_constants.error)
    assert np.all(np.abs(fit.amplitudes.mean - amplitudes) < 4 * fit.amplitudes.error)
    assert np.all(fit.time_constants.error < 0.1 * fit.time_constants.mean)


@pytest.mark.parametrize("limit", [0.01, 10, 60, 150])
def test_a_limit_that_hides_the_slow_phase_gives_a_lower_bound(limit):
    times, arrived = censored(np.random.default_rng(5), 500, [0.79, 0.17, 0.04], [16.0, 106.0, 774.0], limit)
    fit = analysis.fit_first_passage(times, arrived)
    assert fit.lower_bound and fit.mean_time.mean == pytest.approx(times.mean())


def jumps(generator, count, times, amplitudes, constants):
    """Noise with a memory of twenty samples, which a plain χ² would take for further phases."""
    noise = signal.lfilter([np.sqrt(1 - 0.95**2)], [1, -0.95], generator.standard_normal((count, 100 + len(times))))
    return 3 + np.exp(-times[:, None] / np.array(constants)) @ np.array(amplitudes, float) + 0.3 * noise[:, 100:]


@pytest.mark.parametrize(("amplitudes", "constants"), [([], []), ([1.0], [10.0]), ([-1.0, -1.0], [1.5, 20.0])])
def test_relaxations_are_recovered_with_honest_errors(amplitudes, constants):
    generator, times, repeats = np.random.default_rng(6), np.geomspace(0.2, 120, 80), 50
    fits = [analysis.fit_relaxation(times, jumps(generator, 200, times, amplitudes, constants)) for _ in range(repeats)]
    right = [fit for fit in fits if len(fit.amplitudes.mean) == len(amplitudes)]
    assert_count(repeats - len(right), repeats, 0.01)
    assert_count(sum(abs(fit.final.mean - 3) < fit.final.error for fit in right), len(right), ONE_SIGMA)
    if constants:
        assert_mean([fit.time_constants.mean for fit in right], constants)
        assert_count(
            sum(abs(fit.slowest.mean - constants[-1]) < fit.slowest.error for fit in right), len(right), ONE_SIGMA
        )
    else:
        assert all(fit.slowest is None and "does not change" in fit.remark for fit in right)


def test_a_known_final_value_fixes_a_relaxation_that_is_not_over():
    times = np.linspace(0, 12, 60)
    series = jumps(np.random.default_rng(7), 200, times, [1.0], [10.0])
    free, fixed = (analysis.fit_relaxation(times, series, final=final, exponentials=1) for final in (None, 3))
    assert abs(fixed.slowest.mean - 10) < 4 * fixed.slowest.error < 2 * free.time_constants.error[0]
    assert "too slowly" in analysis.fit_relaxation(times, series - times / 10, exponentials=1).remark


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: analysis.kaplan_meier([1, None]), "give the time that it ran"),
        (lambda: analysis.kaplan_meier([1, 2], [True]), "one time for each"),
        (lambda: analysis.fit_first_passage([]), "one time for each"),
        (lambda: analysis.fit_first_passage([1, 2, 3], exponentials=2), "need 10 arrival"),
        (lambda: analysis.fit_relaxation(range(9), range(9)), "shape"),
        (lambda: analysis.fit_relaxation(range(9), np.ones((2, 9))), "needs 4 trajectories"),
    ],
)
def test_bad_arrays(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_the_order_of_bonds_shares_ties_and_ends_at_the_arrival():
    order = pathways.bond_order(np.array([[1, 1, 5], [-1, 2, 99]]), np.array([6, 10]))
    assert order["time"].mean.tolist() == [5.5, 1.5, 7.5]
    assert order["rank"].mean.tolist() == [2, 1.25, 2.75]
    assert order["first"].mean.tolist() == [0.25, 0.75, 0]


def test_only_the_contact_that_traps_is_named():
    generator = np.random.default_rng(8)
    occupancy, trapped = generator.random((200, 6)) / 2, np.arange(200) < 40
    occupancy[trapped, 4] += 0.4
    assert pathways.trap_contacts(occupancy, trapped)[0].tolist() == [4]


def test_rmsd_is_scipys_and_does_not_mirror():
    generator = np.random.default_rng(9)
    reference = generator.standard_normal((10, 3))
    chains = np.array([generator.standard_normal((10, 3)), reference * [1, 1, -1]])
    centred = chains - chains.mean(axis=1, keepdims=True)
    expected = [Rotation.align_vectors(reference - reference.mean(axis=0), each)[1] / np.sqrt(10) for each in centred]
    np.testing.assert_allclose(similarity.rmsd(chains + 5, reference), expected)
