import numpy as np
import pytest
from scipy import stats

from openmm_helix import SimulationError
from openmm_helix.sampling.equilibrium.exchange import ReplicaExchange
from openmm_helix.sampling.equilibrium.ladder import LadderLog
from openmm_helix.sampling.recovery import Recovery
from tests.reference.oscillators import DIMENSIONS, Oscillators, collect
from tests.reference.statistics import FALSE_ALARM, assert_count

TEMPERATURES = np.geomspace(0.5, 2.0, 4)


def test_every_temperature_keeps_its_exact_energy_distribution():
    engine = Oscillators(4 * 2000, 1, memory=0.9)
    last = collect(engine, ReplicaExchange(engine, TEMPERATURES, 1), 150)[-1]
    for rung, temperature in enumerate(TEMPERATURES):
        law = stats.gamma(DIMENSIONS / 2, scale=temperature)
        assert stats.kstest(last["energy"][last["rung"] == rung], law.cdf).pvalue > FALSE_ALARM


def test_acceptance_has_its_closed_form():
    engine = Oscillators(4 * 50, 2, memory=0.0)
    sampler = ReplicaExchange(engine, TEMPERATURES, 2)
    collect(engine, sampler, 400)
    # For a constant heat capacity C and the ratio R of temperatures: 2 I(1/(1 + R); C, C).
    expected = 2 * stats.beta.cdf(1 / (1 + TEMPERATURES[1] / TEMPERATURES[0]), DIMENSIONS / 2, DIMENSIONS / 2)
    assert sampler.log.attempted.tolist() == [10_000] * 3
    for accepted in sampler.log.accepted:
        assert_count(accepted, 10_000, expected)


def test_a_very_favourable_swap_does_not_overflow():
    engine = Oscillators(2, 3)
    sampler = ReplicaExchange(engine, np.array([1.0, 2.0]), 3)
    sampler.mix(np.array([1e30, 0.0]), 0)
    assert engine.temperatures.tolist() == [2.0, 1.0]


def test_a_round_trip_starts_and_ends_at_the_coldest():
    log, trips = LadderLog(3, 1), []
    for rung in (2, 1, 0, 1, 0, 1, 2, 2, 1, 2, 1, 0, 0):
        log.record(np.empty(0, int), np.empty(0, bool), np.array([rung]))
        trips.append(int(log.round_trips[0]))
    assert trips == [0] * 11 + [1, 1]


def test_a_walker_that_blows_up_is_put_back_a_bounded_number_of_times():
    engine = Oscillators(8, 4)
    recovery = Recovery(engine)
    engine.advance(5)
    good = recovery.measure(5)["energy"]
    for step in (6, 7, 8):
        engine.x[3] = np.nan
        assert recovery.measure(step)["energy"][3] == good[3]
    assert recovery.recoveries.tolist() == [[6, 3], [7, 3], [8, 3]]
    engine.x[3] = np.inf
    with pytest.raises(SimulationError, match="Replica 3 blew up at step 9"):
        recovery.measure(9)
