from functools import partial

import numba
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from openmm_helix.analysis.kinetics.steady_state import Passages
from openmm_helix.sampling.milestoning import splitting
from openmm_helix.sampling.milestoning.anchors import FOLDED, States
from openmm_helix.sampling.milestoning.ensemble import Ensemble
from tests.reference import milestones as reference
from tests.reference.statistics import assert_mean

# One torsion on a lattice: places 0 to 4 are folded, and those from 15 up unfolded.
PLACES, SPACING = 26, np.radians(7)
ONE_SITE = {"native": [0.0], "folded": 1, "unfolded": 1, "interval": 1, "splitting": 2, "step": 1.0}


@numba.njit(nogil=True)
def _hop(places, energies, interval, random, history):
    for walker, place in enumerate(places):
        for look in range(history.shape[1]):
            for _ in range(interval):
                onward = place + (1 if random.random() < 0.5 else -1)
                if 0 <= onward < PLACES and random.random() < np.exp(energies[place] - energies[onward]):
                    place = onward
            history[walker, look, 0, 0, 0] = place * SPACING


class Hopper(reference.Diffuser):
    def __init__(self, energies):
        self._energies = energies
        self.reseed(0)

    def torsions(self, phases):
        return np.ascontiguousarray(phases[..., 0, 0, :1])

    def run(self, phases, intervals, interval, temperature=None):
        history = np.zeros((len(phases), intervals, 1, 1, 3), np.float32)
        _hop(np.rint(phases[:, 0, 0, 0] / SPACING).astype(int), self._energies, interval, self._random, history)
        return history


def landscape(**corners):
    return np.interp(np.arange(PLACES), *np.transpose([(int(place[1:]), energy) for place, energy in corners.items()]))


def exact_times(energies):
    """The closed form for a birth-and-death chain, from place 15 to 4 and back."""
    weights = np.exp(-energies)
    links = 0.5 * np.minimum(weights[:-1], weights[1:])
    below = np.cumsum(weights)[:-1]
    return np.sum(((weights.sum() - below) / links)[4:15]), np.sum((below / links)[4:15])


def deviations(tmp_path, energies, seeds, precision):
    """Of both times in each run, over their errors."""
    rows, options = [], ONE_SITE | {"splitting": 50}  # with barriers so low, splits need not be frequent
    for seed in range(seeds):
        _, found = reference.split_particle(
            tmp_path / str(seed), partial(Hopper, energies), precision, seed=seed, **options
        )
        both = found["folding_time"], found["unfolding_time"]
        rows.append([(each.mean - true) / each.error for each, true in zip(both, exact_times(energies), strict=True)])
    return np.array(rows)


@given(st.integers(0, 2**32))
@settings(max_examples=15)
def test_along_any_path_the_weights_add_up_to_one_on_average(seed):
    random, lanes, states = np.random.default_rng(seed), 2000, States(np.zeros(1, np.float32), 1, 1, 1)
    importance = np.cumsum(random.exponential(4 / splitting.LEVELS, splitting.LEVELS)) - 1
    owners, scales = np.arange(lanes), np.tile([1.0, 0.0], (lanes, 1))
    for torsion in random.uniform(0, np.pi, 8):
        parents, new = np.empty(32 * len(owners), int), np.empty((32 * len(owners), 2))
        point, uniforms = np.full((len(owners), 1), torsion, np.float32), random.random(len(owners))
        count = splitting._branch(point, states, FOLDED, importance, states.scratch(), scales, uniforms, parents, new)
        owners, scales = owners[parents[:count]], new[:count]
    assert np.array_equal(owners[scales[:, 1] == 0], np.arange(lanes))  # the plain trajectories, once each
    totals = np.bincount(owners, 1 / scales[:, 0])
    if totals.std() > 1e-9:
        assert_mean(totals, 1.0)
    else:  # an importance so near to a whole number that no lane differs
        assert totals[0] == pytest.approx(1, abs=15 / lanes)


def test_the_arrivals_that_are_kept_have_the_weights_of_all():
    weights, kept = np.geomspace(1, 100, 12), []
    tags = np.zeros((12, splitting.TAGS), int)
    tags[:, splitting.LANE] = np.arange(12)
    arrivals = splitting.Walkers(np.zeros((12, 1), np.float32), tags, np.column_stack([1 / weights, 0 * weights]))
    for seed in range(3000):
        (ensemble := Ensemble.empty((1,))).clock = 1
        ensemble.keep(arrivals, 5, np.random.default_rng(seed))
        kept.append(np.bincount(ensemble.arrivals.tags[:, splitting.FAMILY], 1 / ensemble.arrivals.scales[:, 0], 12))
    assert np.count_nonzero(kept, axis=1).max() == 5
    assert_mean(kept, weights)


def test_a_barrier_of_18_kT_is_crossed_in_the_times_of_the_closed_form(tmp_path):
    energies = landscape(p0=0, p10=18, p17=13, p25=24)
    run, found = reference.split_particle(tmp_path, partial(Hopper, energies), 0.1, **ONE_SITE)
    assert run.tally.ended_by == "precision" and sum(run.tally.steps.values()) < exact_times(energies)[1] / 10
    for name, true in zip(("folding_time", "unfolding_time"), exact_times(energies), strict=True):
        assert abs(found[name].mean - true) < 4 * found[name].error <= 0.4 * found[name].mean
    weights, unfolded = np.exp(-energies) / np.exp(-energies).sum(), found["populations"]["unfolded"]
    assert abs(unfolded.mean - weights[15:].sum()) < 4 * unfolded.error
    assert [(path["states"], path["share"].mean) for path in found["torsion_states"]["paths"]] == [
        (["0", "1"], pytest.approx(1))
    ]
    assert sum(path["share"].mean for path in found["paths"]) == pytest.approx(1, abs=0.05)


def test_in_a_costly_run_the_cheap_direction_gets_its_share_of_the_steps(tmp_path):
    create = partial(Hopper, landscape(p0=0, p10=12, p17=11, p25=22))
    run, _ = reference.split_particle(tmp_path, create, 0.01, 300_000, costly=True, **ONE_SITE)
    fewer, more = sorted(each.steps for each in run.ensembles.values())
    assert run.tally.stage == "forward" and fewer > 0.2 * more


def test_a_run_in_pieces_on_two_threads_is_the_unbroken_one(tmp_path):
    create = partial(Hopper, landscape(p0=0, p10=6, p17=1, p25=12))
    whole = reference.split_particle(tmp_path / "whole", create, 0.1, **ONE_SITE)
    for steps in (1, 20_000, sum(whole[0].tally.steps.values()) // 2, None):
        pieces = reference.split_particle(tmp_path / "pieces", create, 0.1, steps, workers=2, **ONE_SITE)
        assert pieces[0].tally.ended_by == ("steps" if steps else "precision")
    assert pieces[1]["folding_time"] == whole[1]["folding_time"] and pieces[0].tally.steps == whole[0].tally.steps


@pytest.mark.long
@pytest.mark.parametrize("careful", [True, False], ids=["with", "without"])
def test_a_rare_trap_that_has_most_of_the_folding_time_misleads_a_run_only_without_the_checks(
    careful, tmp_path, monkeypatch
):
    """One folding in forty falls into it, and then takes a hundred times as long."""
    energies = landscape(p0=0, p10=4, p15=3, p20=7, p25=-0.5)
    if not careful:
        monkeypatch.setattr(Passages, "doubt", lambda self: None)
    off = deviations(tmp_path, energies, 20, 0.15)
    folding, unfolding = stats.chi2.sf(np.sum(off**2, axis=0), len(off))
    assert unfolding > 1e-3 and (folding > 1e-3) == careful


@pytest.mark.long
def test_two_channels_give_the_times_and_the_split_of_the_smoluchowski_equation(tmp_path):
    """The slack is for the grid and the time step."""
    run, found = reference.split_particle(tmp_path, partial(reference.Diffuser, 10), 0.07)
    ours = found | found["populations"] | {"split": reference.split_between_channels(found, run.state["centres"])}
    for name, true in reference.smoluchowski(10).items():
        assert abs(ours[name].mean - true) < 4 * ours[name].error + 0.03 * true
