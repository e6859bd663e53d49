import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import openmm_helix as helix
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.models.four_bead.engine import EventEngine
from openmm_helix.models.four_bead.geometry import flaw, initial_partners
from openmm_helix.models.four_bead.system import PIVOT
from openmm_helix.workflows.melt.plan import read_request
from tests.reference.statistics import assert_mean


def start(model, temperatures, seed, dynamics="pivots", **changes):
    generator = np.random.default_rng(seed)
    starts = np.array([model.random_coil(generator) if k % 2 else model.native_positions._value for k in range(2)])
    starts, temperatures = starts[np.arange(len(temperatures)) % 2], np.array(temperatures, float)
    engine = model.create_engine(starts, temperatures, seed, EngineOptions(dynamics=dynamics))
    if not changes:
        return engine
    return EventEngine(
        engine.system, engine.observe, starts, temperatures, seed=seed, pivots=engine._pivots._replace(**changes)
    )


def history(engine, rounds, steps):
    """Of shape (rounds, walkers, quantities): bonds, size, the mean cosines and sines of φ and ψ, and no φ above 0."""
    engine.advance(steps * rounds // 8)
    rows = []
    for _ in range(rounds):
        engine.advance(steps)
        found = engine.measure()
        angles = np.radians([found["phi"][:, 1:-1], found["psi"][:, 1:-1]])
        shape = [*np.cos(angles).mean(2), *np.sin(angles).mean(2), np.all(np.abs(angles[0] - 1.1) > 1.1, axis=1)]
        rows.append([-found["energy"], found["radius_of_gyration"], *shape])
    return np.swapaxes(rows, 1, 2)


def right_handed_means(engine, rounds, steps):
    """By walker. Plain dynamics cannot cross to the island of positive φ, so the chains that are there are left out."""
    rows = history(engine, rounds, steps)
    return np.average(rows[..., :-1], axis=0, weights=np.broadcast_to(rows[..., -1:], rows[..., :-1].shape))


@pytest.mark.long
def test_the_averages_are_those_of_plain_dynamics_but_not_without_the_candidates_density():
    model, temperatures = helix.FourBeadModel("A5", potential="fitted"), [0.17] * 32
    plain = right_handed_means(start(model, temperatures, 1, "events"), 500, 2500)
    assert_mean(right_handed_means(start(model, temperatures, 2), 300, 320) - plain, 0.0)
    with pytest.raises(AssertionError):
        assert_mean(right_handed_means(start(model, temperatures, 2, correction=0.0), 50, 320) - plain, 0.0)


def test_the_odds_of_a_bond_follow_the_temperature():
    """ln[P(1)/P(0)] must change by Δβ, an ensemble slope of 1."""
    temperatures, walkers = (0.14, 0.2), 16
    engine = start(helix.FourBeadModel("A6", potential="fitted"), np.repeat(temperatures, walkers), 3)
    bonds = history(engine, 400, 384)[..., 0]
    none, one = (np.sum(bonds == count, axis=0).reshape(2, walkers) for count in (0, 1))
    odds = np.log((one.sum(1, keepdims=True) - one) / (none.sum(1, keepdims=True) - none))  # a jackknife
    slopes = (odds[0] - odds[1]) / (1 / temperatures[0] - 1 / temperatures[1])
    error = np.hypot(*odds.std(axis=1)) * np.sqrt(walkers - 1) / (1 / temperatures[0] - 1 / temperatures[1])
    assert error < 0.15 and abs(slopes.mean() - 1) < 3.5 * error


@settings(max_examples=8)
@given(st.text("AGPLK", min_size=5, max_size=22), st.sampled_from([0.08, 0.14, 0.3]), st.sampled_from([0.0, 0.3]))
def test_any_chain_stays_whole_and_knows_its_bonds(sequence, temperature, hydrophobicity):
    model = helix.FourBeadModel(sequence, potential="fitted", hydrophobicity=hydrophobicity)
    engine = start(model, [temperature] * 2, 4)
    engine.advance(20_001)
    assert engine.walkers.counts[:, PIVOT].all()
    for positions, partners in zip(engine.positions(), engine.walkers.partners, strict=True):
        assert flaw(engine.system, positions) is None
        assert np.array_equal(initial_partners(engine.system, positions), partners)


def test_a_run_in_pieces_equals_the_run_in_one():
    model = helix.FourBeadModel("A8", potential="fitted")
    whole, first, second = (start(model, [0.13] * 2, 5) for _ in range(3))
    whole.advance(5000)
    first.advance(1777)
    second.set_state(first.get_state())
    second.advance(3223)
    assert np.array_equal(whole.positions(), second.positions())


def test_defaults_and_refusals(tmp_path):
    paper, fitted = helix.FourBeadModel("A8"), helix.FourBeadModel("A8", potential="fitted")
    assert fitted._system.auxiliary[fitted._system.virtual > 0] == pytest.approx(
        paper._system.auxiliary[paper._system.virtual > 0] - 0.15
    )
    assert [each.arguments()["bond_rule"] for each in (paper, fitted)] == ["paper", "shoulder"]
    assert helix.FourBeadModel("A8", potential="fitted", bond_rule="paper").arguments()["breaking_angle"] == 80
    released = read_request(paper)
    assert released.options.dynamics is None and "--potential fitted" in released.defaults.without_budget
    assert read_request(fitted, temperatures="0.1:0.15:3").options.dynamics == "pivots"
    assert fitted.plan_fold(EngineOptions()).options.dynamics is None
    with pytest.raises(helix.InputError, match="shoulder"):
        helix.melt(paper, dynamics="pivots", out=tmp_path)
    with pytest.raises(helix.InputError, match="no times"):
        helix.fold(fitted, dynamics="pivots", out=tmp_path)
