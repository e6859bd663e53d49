import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.signal import lfilter

from openmm_helix import InputError, analysis
from openmm_helix.analysis.structure.averages import Bins
from tests.reference.statistics import assert_mean


def telegraph(generator, frames, folding, unfolding):
    """Exponential stays in the states 0 and 1."""
    stays = generator.geometric(1 / np.tile([folding, unfolding], 3 * frames // (folding + unfolding) + 5))
    return np.repeat(np.arange(len(stays)) % 2, stays)[:frames]


def test_the_times_of_an_exponentially_correlated_series():
    generator, decay = np.random.default_rng(1), np.exp(-1 / 20)
    found = [
        analysis.correlation_times(lfilter([1], [1, -decay], generator.normal(size=100_000)), 0.5) for _ in range(60)
    ]
    for name, exact in (("correlation_time", 0.25 * (1 + decay) / (1 - decay)), ("relaxation_time", 10.0)):
        means, errors = np.transpose([list(vars(getattr(each, name)).values()) for each in found])
        assert_mean(means, exact, slack=0.005 * exact)  # the window leaves out exp(−6)
        assert_mean(np.abs(means - exact) < errors, 0.65)  # Student's t, for eight parts


def test_a_series_that_is_constant_short_or_still_drifting_has_no_times():
    for series in (np.ones(1000), np.arange(20), np.arange(5000)):
        assert analysis.correlation_times(series).correlation_time is None


def test_folding_times_of_a_two_state_process_are_not_fooled_by_noise():
    generator = np.random.default_rng(2)
    found = [
        analysis.transition_times(
            8 - 6 * telegraph(generator, 100_000, 230, 41) + generator.uniform(-3.5, 3.5, 100_000), 8, 2, 0.1
        )
        for _ in range(60)
    ]
    # A stay is missed if no frame of it reaches its threshold: about one in 41.
    for name, exact in (("folding_time", 23.0), ("unfolding_time", 4.1), ("relaxation_time", 3.48)):
        assert_mean([getattr(each, name).mean for each in found], 1.03 * exact, slack=0.01 * exact)
    times = [each.folding_time for each in found]
    assert_mean([abs(time.mean - 23.7) < time.error for time in times], 0.68)


def test_the_last_unfinished_stay_counts():
    found = analysis.transition_times([0.5, 0, 0, 0.6, 1, 0.4, 0, 0, 0, 0], 0, 1)
    assert (found.folding_events, found.unfolding_events, found.folding_time.mean, found.unfolding_time.mean) == (
        1,
        1,
        6,
        2,
    )
    assert analysis.transition_times([0, 0, 0.9], 0, 1).folding_time is None


def test_the_cooperativities_of_jas_table_1():
    populations = {"000": 776, "100": 36, "010": 39, "110": 54, "001": 17, "101": 6, "011": 31, "111": 41}
    formed = np.repeat([[c == "1" for c in pattern] for pattern in populations], list(populations.values()), axis=0)
    found = {row.pattern: row.cooperativity.mean for row in analysis.find_patterns(formed)}
    # The paper's 0.06 for 101 is a slip: its own populations give 0.56.
    published = {"000": 1.2, "100": 0.35, "010": 0.30, "110": 2.7, "001": 0.25, "101": 0.56, "011": 2.3, "111": 20}
    assert found == pytest.approx(published, rel=0.05)  # two digits, from populations of two


@pytest.mark.parametrize("places", [3, 64, 150])
def test_independent_places_have_no_cooperativity_at_any_length(places):
    formed = np.random.default_rng(places).random((40_000, places)) < 0.6 / places
    found = analysis.find_patterns(formed, weights=np.random.default_rng(0).random(40_000))
    assert found[0].pattern == "0" * places
    assert all(abs(row.cooperativity.mean - 1) < 5.3 * row.cooperativity.error for row in found[:8])  # t, 15 degrees


def test_a_free_energy_map_is_blank_only_where_nothing_fell():
    fraction, count = np.array([0, 0, 0, 0, 1, 3]) / np.float32(7), [2, 2, 2, 3, 3, 3]
    xs, ys, free_energy = analysis.free_energy_map(fraction, count, weights=[1, 1, 2, 2, 1, 4])
    np.testing.assert_allclose(xs, np.arange(4) / 7, atol=1e-6)
    assert ys.tolist() == [2, 3]
    np.testing.assert_allclose(np.exp(-free_energy), [[1, 0.5], [np.nan, 0.25], [np.nan, np.nan], [np.nan, 1]])


@given(st.lists(st.integers(1, 700), min_size=1, max_size=8), st.integers(1, 40))
def test_bins_keep_exact_block_sums_however_the_frames_come(chunks, blocks):
    values, weights = np.random.default_rng(0).random((2, sum(chunks)))
    bins = Bins()
    for part in np.split(np.arange(sum(chunks)), np.cumsum(chunks)[:-1]):
        bins.add(weights[part], {"x": values[part, None]})
    edges = bins.edges(blocks)
    assert (edges[0], edges[-1], len(edges)) == (0, sum(chunks), min(blocks, sum(chunks)) + 1)
    np.testing.assert_allclose(bins.sums("x", edges)[:, 0], np.add.reduceat(values * weights, edges[:-1]), rtol=1e-5)


def test_two_state_spectra_have_two_components_that_hold_the_melting_curve():
    wavelengths, kelvin = np.arange(190, 261)[:, None], np.arange(266, 367, 10)
    helical, coil = (
        -np.exp(-((wavelengths - 222) ** 2) / 99) + 2 * np.exp(-((wavelengths - 192) ** 2) / 50),
        -np.exp(-((wavelengths - 198) ** 2) / 80),
    )
    fraction = 1 / (1 + np.exp(10 / 0.0019872 * (1 / 305 - 1 / kelvin)))
    table = helical * fraction + coil * (1 - fraction) + np.random.default_rng(3).normal(0, 0.005, (71, 11))
    found = analysis.decompose_spectra(table)
    assert found.significant == 2
    np.testing.assert_allclose(found.spectra.T * found.singular_values @ found.amplitudes, table, atol=1e-12)
    melting = analysis.fit_two_state(kelvin, found.amplitudes[1]).melting_temperature
    assert abs(melting.mean - 305) < 5 * melting.error < 2
    with pytest.raises(InputError, match="full table"):
        analysis.decompose_spectra([1, 2, 3])
