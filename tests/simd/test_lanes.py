import numba
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from openmm_helix.simd import lane_math, lanes
from openmm_helix.simd.lane_random import box_muller, fill_normal, next_words, seed_words
from tests.reference.statistics import FALSE_ALARM, assert_count


def apply(function, x):
    @numba.njit
    def each_row(values):
        for row in range(len(values)):
            lanes.store(values, row, function(lanes.load(values, row)))

    values = x.astype(np.float32).reshape(-1, 16)
    each_row(values)
    return values.ravel()


@pytest.mark.parametrize(
    ("function", "exact", "x", "relative", "absolute"),
    [
        (lane_math.acos, np.arccos, np.linspace(-1, 1, 16_000), 0, 5e-7),
        (lane_math.exp, np.exp, np.linspace(-8, 8, 16_000), 1e-6, 0),
        (lane_math.log, np.log, np.geomspace(2.0**-33, 4, 16_000), 4e-7, 0),
    ],
)
def test_elementary_functions(function, exact, x, relative, absolute):
    x = x.astype(np.float32).astype(float)
    np.testing.assert_allclose(apply(function, x), exact(x), relative, absolute)


@given(st.integers(1, 70), st.lists(st.integers(1, 4), max_size=2))
def test_packing_round_trips(walkers, shape):
    values = np.arange(walkers * int(np.prod(shape)), dtype=np.float32).reshape(walkers, *shape)
    packed = lanes.pack(values)
    assert packed.ctypes.data % 64 == 0
    assert np.array_equal(packed[(walkers - 1) // 16, ..., (walkers - 1) % 16], values[-1])
    assert np.array_equal(lanes.unpack(packed, walkers), values)


def generator(seed):
    return lanes.pack(np.array([seed_words(seed, walker) for walker in range(16)]))[0]


@numba.njit
def draw_words(state, out):
    for row in range(len(out)):
        lanes.store(out, row, next_words(state))


@numba.njit
def draw_normal(state, out):
    fill_normal(state, out)


def test_the_generator_is_xoshiro128_plus_plus():
    state, out = lanes.pack(np.array([[1, 2, 3, 4]], np.uint32))[0], lanes.zeros((6,), np.uint32)
    draw_words(state, out)
    # The first outputs of its authors' reference program from this state.
    assert out[:, 0].tolist() == [641, 1573767, 3222811527, 3517856514, 836907274, 4247214768]


def test_noise_is_gaussian_tails_included():
    state, out = generator(1), lanes.zeros((2**18,))
    edges = np.array([3.0, 4.0, 4.5, 5.0, 5.5])
    beyond, pieces = np.zeros((2, len(edges)), int), 64
    for _ in range(pieces):
        draw_normal(state, out)
        far = out[np.abs(out) > 3]
        beyond += [(side * far[:, None] > edges).sum(axis=0) for side in (1, -1)]
    for count, edge in zip(beyond.ravel(), np.tile(edges, 2), strict=True):
        assert_count(count, pieces * out.size, stats.norm.sf(edge))
    assert stats.kstest(out.ravel().astype(float), "norm").pvalue > FALSE_ALARM


def test_noise_is_independent_between_lanes_and_draws():
    out = lanes.zeros((2**18,))
    draw_normal(generator(2), out)
    draws = out.reshape(-1, 64).astype(float)  # four successive rows of all lanes
    for values in (draws, draws**2):
        correlations = np.corrcoef(values.T)[np.triu_indices(64, 1)]
        assert np.abs(correlations).max() * np.sqrt(len(values)) < stats.norm.isf(FALSE_ALARM / 2 / len(correlations))


def test_box_muller_is_exact_out_to_the_extreme_bits():
    @numba.njit
    def transform(bits, out):
        first, second = box_muller(lanes.load(bits, 0), lanes.load(bits, 1))
        lanes.store(out, 0, first)
        lanes.store(out, 1, second)

    bits = np.random.default_rng(3).integers(0, 2**32, (2, 16), dtype=np.uint32)
    bits[:, :4] = [[0, 1, 100, 2**32 - 1], [2**31, 2**31 - 1, 0, 1]]
    out = lanes.zeros((2,))
    transform(bits, out)
    radius, angle = np.sqrt(-2 * np.log((bits[0] + 0.5) / 2**32)), bits[1].view(np.int32) * np.pi / 2**32
    expected = radius * [np.sin(angle), np.cos(angle) * (-1.0) ** (bits[1] & 1)]
    np.testing.assert_allclose(out, expected, atol=2e-5)
    assert radius[0] > 6.76
