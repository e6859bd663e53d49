"""Cases that are built to fool the rules."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest

import openmm_helix as helix
from openmm_helix.sampling.equilibrium import IndependentTemperatures, ReplicaExchange, SimulatedTempering
from openmm_helix.workflows.melt.convergence import judge
from tests.reference.few_states import (
    COIL,
    HELIX,
    LADDER,
    THIRD,
    FewStates,
    K,
    by_ladder,
    entropies,
    exact,
    until_converged,
)
from tests.reference.oscillators import collect


def run(states, sampler=ReplicaExchange, rounds=800, precision=0.1, **options):
    return until_converged(FewStates(states, 1, **options), sampler, 1, precision, rounds)


def verdict_of(engine, rounds=1000, **options):
    sampler = ReplicaExchange(engine, LADDER, 1)
    return judge(collect(engine, sampler, rounds), LADDER, K, sampler.groups, 0.1, **options)


@pytest.mark.parametrize("ladders", [1, 2, 8])
def test_walkers_that_never_cross_give_no_transition_and_no_factor(ladders):
    verdict, _, _, transition = run(np.arange(8 * ladders) % 2, rate=0)
    assert "neither way between helix and coil" in verdict.shortfall
    assert transition is None and verdict.factor is None and verdict.error > 0.4
    assert verdict.histories.bracket == (None, None)  # swaps have sorted the two starts into one curve


def test_a_few_passages_give_a_factor_and_the_starts_a_bracket_that_holds_the_truth():
    verdict, _, _, transition = run(by_ladder(4), IndependentTemperatures, 400, rate=0.01)
    above, below = verdict.histories.bracket
    assert transition is None and above < 325 < below
    verdict = run(np.arange(16) % 2, rounds=1000, rate=0.002)[0]
    assert 0 < verdict.histories.helix_coil.each_way < 20 and verdict.histories.flaws[0].factor > 1


@pytest.mark.parametrize("sampler", [ReplicaExchange, SimulatedTempering, IndependentTemperatures])
@pytest.mark.parametrize("melting", [150.0, 1500.0], ids=["always a coil", "a helix that both starts reach"])
def test_one_state_converges(sampler, melting):
    verdict, _, helicity, _ = run(by_ladder(2), sampler, 3000, rate=0.3, entropy=entropies(melting))
    assert verdict.shortfall is None and verdict.histories.helix_coil is None
    assert helicity.mean == pytest.approx(exact(entropies(melting))[0], abs=0.01)


def test_a_helix_that_no_coil_tests_does_not_converge():
    assert "no coil tests" in verdict_of(FewStates([HELIX] * 16, 1, rate=0), two_starts=False).shortfall


def test_one_trapped_ladder_among_eight():
    rate = np.where(np.arange(64) < 8, 0, 0.2)
    assert "trapped" in verdict_of(FewStates(np.arange(64) % 2, 1, rate=rate)).shortfall
    assert verdict_of(FewStates(np.arange(64) % 2, 1, rate=0.2)).shortfall is None


def test_one_walker_in_a_third_state_that_helicity_does_not_show():
    states, never_helical = [THIRD] + [COIL] * 31, entropies(150.0)
    verdict = verdict_of(FewStates(states, 1, rate=0.2, entropy=never_helical))
    assert "radius of gyration" in verdict.shortfall and verdict.unsupported


def test_a_rare_third_state_is_waited_for():
    options = {"rate": 0.2, "entropy": entropies(third=1.0)}
    assert verdict_of(FewStates(by_ladder(2), 1, rare=0.0007, **options), 2000).shortfall
    assert verdict_of(FewStates(by_ladder(2), 1, rare=0.2, **options), 2000).shortfall is None


def test_a_slow_drift():
    """The helix gains 1.5 kT over the run, in all walkers alike."""
    assert verdict_of(FewStates(by_ladder(4), 1, rate=0.5, drift=1.5e-3)).unsupported
    assert verdict_of(FewStates(by_ladder(4), 1, rate=0.5)).shortfall is None


@pytest.mark.long
@pytest.mark.parametrize("sampler", [ReplicaExchange, SimulatedTempering])
def test_runs_that_stop_by_the_rules_cover_the_truth(sampler):
    """Of 30 with honest errors, under 14 within one or under 25 within two happens under once in 100 times."""
    (curve, melting), misses = exact(entropies()), []
    for seed in range(30):
        _, _, helicity, transition = until_converged(FewStates(by_ladder(2), seed, 0.1), sampler, seed, 0.05, 9000)
        misses.append(
            [(helicity.mean[2] - curve[2]) / helicity.error[2], (transition.mean - melting) / transition.error]
        )
    assert np.all((np.abs(misses) < 1).sum(axis=0) >= 14) and np.all((np.abs(misses) < 2).sum(axis=0) >= 25)


@pytest.mark.long
def test_a_picosecond_gives_no_transition(tmp_path):
    model = helix.ExplicitModel("Ac-A9-NMe", force_field="amber14", water="implicit")
    result = helix.melt(model, temperatures="260:330:6", steps=300, equilibration="0.1ps", seed=1, out=tmp_path)
    assert result.transition_temperature is None and result.data["heat_capacity_peak"] is None
    assert result.data["fits"]["helicity"]["two_state"]["melting_temperature"] is None
    assert "not known yet" in result.summary and "How much longer it needs is not known" in result.warnings[0]


def test_the_page_of_a_released_folder_gets_the_corrected_verdict(tmp_path):
    folder = shutil.copytree(Path(__file__).parents[2] / "data/format-1", tmp_path / "run")
    result = helix.write_report(folder)
    assert result.transition_temperature is None and not result.converged and result.data["extend_by"] is None
    assert "too short" in json.loads((folder / "results.json").read_text())["transition_unknown"]["reason"]
    page = (folder / "report.html").read_text()
    assert "not known yet" in page and "Each walker&#39;s helicity" in page and "Passages to helix" in page
