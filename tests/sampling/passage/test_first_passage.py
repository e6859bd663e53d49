from itertools import count

import numpy as np
import openmm
import pytest
from hypothesis import given
from hypothesis import strategies as st

from openmm_helix import InputError, SimulationError
from openmm_helix.analysis import kaplan_meier
from openmm_helix.engine.openmm.packed import OpenMMEngine
from openmm_helix.engine.protocol import Dynamics
from openmm_helix.sampling.passage.batch import Schedule
from openmm_helix.sampling.passage.target import read_target
from openmm_helix.sampling.passage.time_series import BONDS, CONTACTS, LASTING, REACH, TimeSeries, window_of
from openmm_helix.units import GAS_CONSTANT
from tests.reference.passages import Conveyor, Line, double_well_time, run
from tests.reference.statistics import assert_mean

AT_ZERO = read_target("x>=0", ["x"])


def conveyor(times):
    return Line(lambda positions, temperatures, seed: Conveyor(positions), -np.asarray(times, float))


@pytest.mark.long
def test_a_double_well_gives_the_closed_form():
    barrier, temperature, friction, step, interval = 2.5, 300.0, 5.0, 0.004, 10
    thermal = GAS_CONSTANT * temperature
    system = openmm.System()
    system.addParticle(1.0)
    force = openmm.CustomExternalForce(f"{barrier * thermal}*(x^2-1)^2")
    force.addParticle(0, [])
    system.addForce(force)

    def create(positions, temperatures, seed):
        options = {"dynamics": Dynamics(True, friction, step), "seed": seed, "platform": "Reference"}
        return OpenMMEngine(system, positions, temperatures, observe=lambda x: {"energy": x[:, 0, 0] * 0}, **options)

    schedule = Schedule(1, [temperature], read_target("x>=0.7", ["x"]), 10**6, interval, lanes=250)
    logs, _ = run(schedule, Line(create, np.full(2000, -1.0)), 2000)
    diffusion = thermal / friction
    # Observations at intervals miss brief visits, as if the target were 0.5826 σ further: −ζ(1/2) / √(2π).
    exact, seen = (
        double_well_time(barrier, diffusion, -1, 0.7 + k * np.sqrt(2 * diffusion * step * interval))
        for k in (0, 0.5826)
    )
    assert seen / exact < 1.05
    # Euler steps err by about the step times the rate of relaxation at the top, halved.
    assert_mean(logs["arrival"] * step, seen, slack=seen * 2 * barrier * diffusion * step)


@pytest.mark.parametrize(("lanes", "batches"), [(1, 1), (1, 3), (4, 1), (4, 2)])
@pytest.mark.parametrize("every_step", [False, True])
def test_each_trajectory_runs_to_its_target_or_the_limit_and_no_further(lanes, batches, every_step):
    times = np.append(0, np.random.default_rng(1).integers(1, 130, 30))
    schedule = Schedule(1, [1.0], AT_ZERO, limit=100, interval=10, lanes=lanes, every_step=every_step)
    source = conveyor(times)
    if every_step:  # then the engine itself must measure what the target needs

        class Measured(Conveyor):
            def measure(self):
                return super().measure() | {"x": self.x[:, 0, 0]}

        source.create_engine = lambda positions, temperatures, seed: Measured(positions)
    logs, ensemble = run(schedule, source, len(times), batches)
    looked = 10 * np.ceil(times / 10)
    np.testing.assert_array_equal(logs["arrival"], np.where(times > 100, -1, times if every_step else looked))
    assert ensemble.steps == np.minimum(looked, 100).sum()
    assert ensemble.ended == len(times)


def test_a_budget_does_not_favour_the_fast():
    """Four in five take 3 intervals on average and the others 40. The run stops with its lanes full of the slow."""
    generator, estimates, naive = np.random.default_rng(2), [], []
    probes = np.array([3, 10, 20])
    for _ in range(60):
        times = generator.geometric(np.where(generator.random(500) < 0.8, 1 / 3, 1 / 40))
        calls = count()
        schedule = Schedule(1, [1.0], AT_ZERO, limit=1000, interval=1, lanes=16)
        logs, _ = run(schedule, conveyor(times), 500, stop=lambda calls=calls: next(calls) > 50)
        arrived = logs["arrival"] >= 0
        estimates.append(kaplan_meier(logs["steps"], arrived)(probes))
        naive.append(kaplan_meier(logs["steps"][arrived])(probes))
    truth = 0.8 * (2 / 3) ** probes + 0.2 * (39 / 40) ** probes
    assert_mean(estimates, truth)
    with pytest.raises(AssertionError):
        assert_mean(naive, truth)


@pytest.mark.parametrize("stride", [1, 4])
def test_the_jump_comes_after_the_settling_and_each_has_its_own_temperature(stride):
    class Heated(Conveyor):
        def set_temperatures(self, temperatures):
            self.speeds = np.array(temperatures)

        def advance(self, steps):
            self.x += steps * self.speeds[:, None, None]

    options = {"settling": 80, "stride": stride, "start_temperature": 1.0, "lanes": 3}
    schedule = Schedule(1, [2.0, 3.0], AT_ZERO, 50, 10, stop_at_target=False, **options)
    logs, ensemble = run(schedule, Line(lambda positions, *_: Heated(positions), np.zeros(7)), 7)
    np.testing.assert_array_equal(logs["frame"][:, 0, 0], 80 + 50 * np.resize([2, 3], 7))
    assert ensemble.steps == 7 * 130
    assert not logs["arrival"].any()  # what it met while it settled does not count


@pytest.mark.parametrize("failures", [2, 1000])
def test_a_blown_up_trajectory_is_put_back_a_few_times(failures):
    left = iter(range(failures))

    class Fragile(Conveyor):
        def advance(self, steps):
            super().advance(steps)
            if self.x[0, 0, 0] == -20 and next(left, None) is not None:
                self.x[0] = np.nan

    schedule, source = Schedule(1, [1.0], AT_ZERO, 100, 10, lanes=2), Line(lambda x, *_: Fragile(x), [-50, -70])
    if failures > 3:
        with pytest.raises(SimulationError, match="Trajectory 0 blew up 4 times"):
            run(schedule, source, 2)
    else:
        logs, _ = run(schedule, source, 2)
        assert logs[["arrival", "recoveries"]].tolist() == [(50, 2), (70, 0)]


@given(st.integers(0, 2**32), st.integers(1, 12), st.integers(1, 80))
def test_the_log_has_what_the_whole_history_would_give(seed, bonds, length):
    generator, interval = np.random.default_rng(seed), 7
    formed, x = generator.random((length, bonds)) < 0.6, generator.random(length)
    intervals = [{"x": x[[k]], BONDS: formed[[k]], CONTACTS: formed[[k], :1]} for k in range(length)]
    book = TimeSeries(intervals[0], 1, interval, 0, 1)
    log, rows = book.blank(5)[None], []
    for k, interval_time in enumerate(intervals):
        log["steps"] = k * interval
        rows += list(book.enter(log, interval_time, np.array([k == length - 1])))

    windows = window_of(np.arange(length), 0)
    np.testing.assert_allclose([row["x"] for row in rows], np.bincount(windows, x) / np.bincount(windows), rtol=1e-6)
    assert log["contacts"][0, 0] == formed[:, 0].sum()
    delays = {offset: [] for offset in range(-REACH, REACH + 1)}
    for bond in range(bonds):
        lasting = [k for k in range(length - LASTING + 1) if formed[k : k + LASTING, bond].all()]
        assert log["lasting"][0, bond] == (lasting[0] * interval if lasting else -1)
        for k in np.flatnonzero(formed[1:, bond] & ~formed[:-1, bond]) + 1:
            for other in np.flatnonzero(~formed[k - 1]):
                if 0 < abs(other - bond) <= REACH and formed[k:, other].any():
                    delays[other - bond].append(formed[k:, other].argmax() * interval)
    assert log["delay_counts"][0].tolist() == [len(each) for each in delays.values()]
    assert log["delays"][0].tolist() == [sum(each) for each in delays.values()]


@pytest.mark.parametrize(
    ("text", "holds"),
    [
        ("a>=0.8", [False, True, True]),
        ("A > 0.8", [False, False, True]),
        ("a ≤ .8", [True, True, False]),
        ("a<8e-1", [True, False, False]),
        ("a=0.8", [False, True, False]),
        ("a>0.5 and b<−1, a<=1", [False, False, True]),
    ],
)
def test_targets_allow_for_single_precision(text, holds):
    target = read_target(text, "ab")
    assert target.holds({"a": np.float32([3, 4, 5]) / np.float32(5), "b": np.array([0, -1, -2])}).tolist() == holds
    assert read_target(str(target), "ab") == target


@given(st.text("ab<>=,.1e- nd", max_size=12))
def test_any_text_is_a_target_or_is_refused(text):
    try:
        target = read_target(text, ["a", "b"])
    except InputError as error:
        assert "like 'helicity>=0.8'" in str(error) or "Choose from: a, b" in str(error)
    else:
        assert read_target(str(target), ["a", "b"]) == target
