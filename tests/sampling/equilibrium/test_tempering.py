import numpy as np
import pytest
from scipy import stats

from openmm_helix.analysis.correlation import find_blocks
from openmm_helix.sampling.equilibrium.rounds import Rounds
from openmm_helix.sampling.equilibrium.tempering import SimulatedTempering
from openmm_helix.workflows.melt.convergence import judge
from tests.reference.oscillators import DIMENSIONS, Oscillators, collect, exact
from tests.reference.statistics import FALSE_ALARM, assert_mean

TEMPERATURES = np.geomspace(0.5, 2.0, 6)
FREE_ENERGIES = -DIMENSIONS / 2 * np.log(TEMPERATURES / TEMPERATURES[0])


def test_the_weights_are_learned_from_a_bad_start_and_then_frozen():
    engine = Oscillators(600, 1, start=30.0)
    sampler = SimulatedTempering(engine, TEMPERATURES, 1)
    collect(engine, sampler, 300)
    frozen = sampler.weights.copy()
    # The trapezoid rule is off by C·x³/6 for each step x in ln T: 0.02 here. The heat capacity is
    # constant, and each rung knows it to 4% from some 2,000 independent samples.
    np.testing.assert_allclose(np.diff(frozen), np.diff(FREE_ENERGIES) - 0.021, atol=4 * 0.04 * np.sqrt(2))
    assert 64 <= sampler.settled_at < 300
    collect(engine, sampler, 300)
    assert np.array_equal(sampler.weights, frozen)


def test_any_frozen_weights_give_the_exact_joint_distribution():
    engine = Oscillators(12_000, 2, memory=0.5)
    sampler = SimulatedTempering(engine, TEMPERATURES, 2)
    tilt = np.array([0.0, 0.6, -0.4, 0.3, 0.9, -0.2])
    sampler.weights[...], sampler.settled_at = FREE_ENERGIES + tilt, 0
    last = collect(engine, sampler, 200)[-1]
    assert stats.chisquare(np.bincount(last["rung"]), 12_000 * np.exp(tilt) / np.exp(tilt).sum()).pvalue > FALSE_ALARM
    for rung, temperature in enumerate(TEMPERATURES):
        law = stats.gamma(DIMENSIONS / 2, scale=temperature)
        assert stats.kstest(last["energy"][last["rung"] == rung], law.cdf).pvalue > FALSE_ALARM


@pytest.mark.long
def test_reweighted_averages_and_their_errors_are_right():
    scores = []
    for seed in range(40):
        engine = Oscillators(12, seed)
        sampler = SimulatedTempering(engine, TEMPERATURES, seed)
        samples = collect(engine, sampler, 1200)
        verdict = judge(samples, TEMPERATURES, 1.0, sampler.groups, 1.0, sampler.settled_at)
        found = verdict.ensemble.averages(lambda r: r["helicity"][:, None], 1 / TEMPERATURES)[:, 0].estimate()
        scores.append((found.mean - exact(TEMPERATURES)["helicity"]) / found.error)
    assert_mean(scores, 0.0)
    assert_mean(np.mean(np.abs(scores) < 1, axis=1), 0.67)


@pytest.mark.long
def test_with_many_walkers_a_shared_drift_is_cut_and_a_chance_swing_is_not():
    def blocks(seed, start):
        engine = Oscillators(16, seed, memory=0.98, start=start)
        engine.x += engine.generator.standard_normal(engine.x.shape)
        sampler = SimulatedTempering(engine, np.ones(1), seed)
        return find_blocks(collect(engine, sampler, 600), np.ones(1), sampler.groups, ["helicity"])

    # The energy has a correlation time of 25 rounds, and from 10 σ off it needs 170 to come within its noise.
    assert all(blocks(seed, 10.0).start > 150 for seed in range(10))
    assert sum(blocks(seed, 0.0).start > 150 for seed in range(40)) <= 4


def test_a_temperature_that_was_never_visited_is_reached_by_reweighting():
    engine = Oscillators(60, 4)
    sampler = SimulatedTempering(engine, TEMPERATURES, 4)
    sampler.weights[...], sampler.settled_at = FREE_ENERGIES - 99 * (np.arange(6) == 0), 0
    samples = collect(engine, sampler, 400)
    assert samples["rung"][50:].min() == 1
    ensemble = judge(samples, TEMPERATURES, 1.0, sampler.groups, 1.0, 50).ensemble
    found = ensemble.averages(lambda r: r["energy"][:, None], 1 / TEMPERATURES)[:, 0].estimate()
    assert np.all(np.abs(found.mean - exact(TEMPERATURES)["energy"]) < 4.5 * found.error)


def test_rounds_of_learning_are_not_used():
    engine = Oscillators(6, 3)
    rounds = Rounds(engine, SimulatedTempering(engine, TEMPERATURES, 3), 1)
    seen = []
    for _ in range(1100):
        rounds.advance(1)
        rounds.collect()
        seen.append((rounds.learning, rounds.first_useful))
    settled_at = rounds.sampler.settled_at
    assert seen[settled_at + 9] == (True, (settled_at + 10) // 2)
    assert seen[-1] == (False, settled_at)
