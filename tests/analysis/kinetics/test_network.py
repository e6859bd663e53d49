import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from openmm_helix.analysis.kinetics import markov
from openmm_helix.analysis.kinetics.flux_paths import max_flux_paths
from openmm_helix.analysis.kinetics.milestones import analyse
from openmm_helix.analysis.kinetics.network import Network
from openmm_helix.sampling.milestoning.anchors import FOLDED, UNFOLDED, States
from openmm_helix.sampling.milestoning.crossings import NOWHERE
from openmm_helix.sampling.milestoning.tasks import fragment_type
from tests.reference.statistics import assert_count, assert_mean

ONE_SITE = States(np.zeros(1), 1, 1, 1)


def fragments_of(rows, unfolded):
    """From (origin, cell, end, looks). To enter cell 0 is to fold, and to enter that of `unfolded` to unfold."""
    fragments = np.zeros(len(rows), fragment_type(1))
    fragments["origin"], fragments["cell"], fragments["end"], fragments["looks"] = np.transpose(rows)
    fragments["number"] = fragments["point"] = np.arange(len(rows))
    for state, name, cell in ((FOLDED, "to_folded", 0), (UNFOLDED, "to_unfolded", unfolded)):
        arrived = fragments["end"] == cell
        fragments["last"][arrived], fragments[name][arrived] = state, fragments["looks"][arrived]
    return fragments


def ladder(ups, downs, intervals):
    """Cells in a row. From each milestone into cell i, ups[i] trajectories go up and downs[i] go down."""
    size = len(intervals)
    return [
        (origin, cell, end, intervals[cell])
        for cell in range(size)
        for origin in (cell - 1, cell + 1)
        for end, count in ((cell + 1, ups[cell]), (cell - 1, downs[cell]))
        for _ in range(count * (0 <= origin < size))
    ]


def climbing_time(ups, downs, intervals):
    """Of a birth-and-death chain from its first state to its last: Σ_k (Σ_{j≤k} π_j t_j) / (π_k p_k)."""
    up = np.divide(ups, np.add(ups, downs))
    visits = np.cumprod([1, *(up[:-1] / (1 - up[1:]))])
    return np.sum(np.cumsum(visits * intervals)[:-1] / (visits * up)[:-1]), visits


@pytest.mark.parametrize(("rungs", "odds"), [(1, 2), (4, 3), (12, 50)], ids=["flat", "4 kT", "47 kT"])
def test_a_birth_and_death_chain_gives_the_closed_forms(rungs, odds):
    ups, downs = np.array([1] + [1] * rungs + [odds] * 3 + [0]), np.array([0] + [odds] * rungs + [1] * 3 + [1])
    intervals = np.arange(len(ups)) % 3 + 1
    network = Network(fragments_of(ladder(ups, downs, intervals), len(ups) - 1))
    (unfolding, visits), (folding, _) = (
        climbing_time(ups, downs, intervals),
        climbing_time(downs[::-1], ups[::-1], intervals[::-1]),
    )
    assert network.best.times == pytest.approx([folding, unfolding], rel=1e-5)
    by_cell = np.bincount(network.cells, network.best.probabilities)
    assert by_cell == pytest.approx(visits * intervals / (visits @ intervals), rel=1e-5, abs=0)
    resistances = np.cumsum(1 / (visits * ups / (ups + downs))[:-1])
    inner = (network.cells > 0) & (network.cells < len(ups) - 1)
    expected = 1 - resistances[network.cells[inner] - 1] / resistances[-1]
    assert network.committors(network.best)[inner] == pytest.approx(expected, abs=1e-5)
    assert network.passage_times(network.best, FOLDED)[network.cells == len(ups) - 1] == pytest.approx(
        folding, rel=1e-5
    )


def random_rows(random, anchors, each):
    """Every milestone has its own odds, so the cell alone does not tell where a trajectory goes."""
    return [
        (a, b, end, random.integers(1, 30))
        for a in range(anchors)
        for b in set(range(anchors)) - {a}
        for others in [list(set(range(anchors)) - {b})]
        for end in (*others, *random.choice(others, each, p=random.dirichlet(np.full(anchors - 1, 0.3))))
    ]


@given(st.integers(0, 2**32), st.integers(3, 6), st.booleans())
def test_any_network_gives_what_dense_algebra_makes_of_equation_6(seed, anchors, direct):
    rows = np.array(random_rows(np.random.default_rng(seed), anchors, 20))
    kernel, lifetimes = np.zeros((anchors**2,) * 2), np.zeros(anchors**2)
    np.add.at(kernel, (rows[:, 0] * anchors + rows[:, 1], rows[:, 1] * anchors + rows[:, 2]), 1 / (19 + anchors))
    np.add.at(lifetimes, rows[:, 0] * anchors + rows[:, 1], rows[:, 3] / (19 + anchors))
    values, vectors = np.linalg.eig(kernel.T)
    probabilities = np.abs(vectors[:, values.real.argmax()]) * lifetimes
    times = np.linalg.solve(np.eye(anchors**2) - kernel * (np.arange(anchors**2) % anchors > 0), lifetimes)

    with pytest.MonkeyPatch.context() as patch:
        if direct:  # the fallback for a chain on which the sweeps do not settle
            patch.setattr(markov, "_MOST_SWEEPS", 1)
        network = Network(fragments_of(rows, anchors - 1))
        places = network.origins * anchors + network.cells
        ours = np.bincount(places, network.best.probabilities, anchors**2)
        assert ours == pytest.approx(probabilities / probabilities.sum(), abs=1e-6)
        assert network.passage_times(network.best, FOLDED) == pytest.approx(times[places], rel=1e-5)


def sampled_ladder(random, each, limit=10**6):
    ups, means = np.array([1, 0.3, 0.3, 0.6, 0]), np.array([40, 5, 3, 5, 20])
    rows = np.repeat([(o, c) for c in range(5) for o in (c - 1, c + 1) if 0 <= o < 5], each, axis=0)
    cells, intervals = rows[:, 1], random.geometric(1 / means[rows[:, 1]])
    ends = np.where(intervals > limit, NOWHERE, cells + np.where(random.random(len(cells)) < ups[cells], 1, -1))
    return fragments_of(np.column_stack([rows, ends, np.minimum(intervals, limit)]), 4), climbing_time(
        ups, 1 - ups, means
    )[0]


@pytest.mark.parametrize("limit", [10**6, 30], ids=["all end", "half of the longest meet a limit"])
def test_errors_are_honest_and_unfinished_trajectories_are_no_bias(limit):
    random, logarithms, errors = np.random.default_rng(1), [], []
    for _ in range(100):
        fragments, exact = sampled_ladder(random, 400, limit)
        network = Network(fragments)
        logarithms.append(np.log(network.best.times[1] / exact))
        errors.append(np.linalg.norm(network.influences[1]))
    assert_mean(logarithms, 0)
    assert_count(int(np.sum(np.abs(logarithms) < errors)), 100, 0.6827)
    assert (network.flaws()["unfinished"] > 0.1) == (limit == 30)
    resampled = analyse(network, ONE_SITE, np.zeros((5, 1)), 1.0)["unfolding_time"]
    assert resampled.error / resampled.mean == pytest.approx(errors[-1], rel=4 / np.sqrt(2 * 60))


def test_the_net_flux_splits_between_parallel_ways_by_their_conductance():
    onward = {0: [1, 1, 1, 2], 1: [0, 3], 2: [0, 3], 3: [1, 1, 1, 2]}
    rows = [(a, b, end, 1) for a in onward for b in set(onward[a]) for end in onward[b]]
    fragments = fragments_of(rows, 3)
    fragments["to_folded"][fragments["cell"] == 0] = fragments["to_unfolded"][fragments["cell"] == 3] = (
        1  # they begin in the state
    )
    paths = analyse(Network(fragments), ONE_SITE, np.zeros((4, 1)), 1.0)["paths"]
    assert [(path["anchors"][:2], path["share"].mean) for path in paths] == [
        ([3, 1], pytest.approx(0.75)),
        ([3, 2], pytest.approx(0.25)),
    ]


def test_a_max_flux_path_has_the_strongest_weakest_link_and_not_the_strongest_first_step():
    net = np.zeros((5, 5))
    net[[0, 0, 1, 1, 2, 3], [1, 4, 2, 3, 4, 4]] = 0.6, 0.4, 0.35, 0.25, 0.35, 0.25
    found = [(path, round(share, 6)) for path, share, _ in max_flux_paths(net)]
    assert found == [([0, 4], 0.4), ([0, 1, 2, 4], 0.35), ([0, 1, 3, 4], 0.25)]


def test_what_is_missing_from_a_network_is_counted():
    whole = ladder([1, 1, 1, 0], [0, 1, 1, 1], [1, 1, 1, 1])
    assert Network(fragments_of(whole, 3)).flaws() == {"lost": 0, "unfinished": 0, "unsampled": 0}
    borrowing = Network(fragments_of([row for row in whole if row[:2] != (2, 1)], 3))
    assert borrowing.flaws()["unsampled"] > 0.1 and borrowing.best.times == pytest.approx([9, 9])
    dead_end = Network(fragments_of([*whole, (0, 1, 7, 1)], 3))
    assert dead_end.flaws()["lost"] > 0.1 and 7 not in dead_end.cells
    one_way = Network(fragments_of([row for row in whole if row[1:3] != (1, 2)], 3))
    assert not one_way.joined and np.isnan(one_way.best.times).all()
    assert not len(Network(fragments_of([(0, 1, NOWHERE, 5)], 3)).keys)


def test_trajectories_that_repeat_a_start_and_its_outcome_leave_the_error_as_it_was():
    once = fragments_of(ladder([5, 5, 5, 0], [0, 9, 7, 5], [1, 2, 3, 1]), 3)
    repeated = np.repeat(once, 4)
    repeated["number"] = np.arange(len(repeated)) + len(once)
    assert Network(repeated).error == pytest.approx(Network(once).error)
    errors = [
        analyse(Network(each), ONE_SITE, np.zeros((4, 1)), 1)["unfolding_time"].error for each in (once, repeated)
    ]
    assert errors[1] == pytest.approx(errors[0], rel=0.4)  # 60 resamples give an error to a tenth
    repeated["sampled"] = True
    assert Network(repeated).error == pytest.approx(Network(once).error / 2)
