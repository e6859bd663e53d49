import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from openmm_helix.models.helix_coil import recursion
from openmm_helix.models.helix_coil.conditions import RT
from openmm_helix.models.helix_coil.ensemble import Ensemble, ensembles
from openmm_helix.models.helix_coil.fitted import fitted_parameters
from openmm_helix.models.helix_coil.terms import RESIDUES, SIZE, STARTS
from tests.reference.helix_coil import enumerate_states

FITTED = fitted_parameters().values
CONDITIONS = st.tuples(st.floats(260, 380), st.floats(1, 13), st.floats(0, 3))
CHAINS = st.tuples(st.sampled_from("ash"), st.text(RESIDUES, min_size=1, max_size=12), st.sampled_from("nmo"))


def solve(values, chain, conditions=(273.15, 7.0, 0.1)):
    return Ensemble(values, [chain], np.array([conditions]))


def scrambled(seed):
    """Every term matters, and nucleation is so cheap that two helices, and caps that they share, are common."""
    values = FITTED + 0.2 * np.random.default_rng(seed).standard_normal(SIZE)
    values[STARTS["heat_capacity"] :][:20] = FITTED[STARTS["heat_capacity"] :][:20]
    values[[0, STARTS["nucleation"], STARTS["nascent"]]] = 0, -2, 0.1
    return values


@given(CHAINS.map("".join), CONDITIONS, st.integers(0, 9))
@example("sDEHKAEYCKAHEo", (290.0, 5.0, 0.05), 0)
@example("hAAAAAHAAAAAKo", (274.0, 6.8, 0.0), 1)
@example("aAAAAEAAAAKAAn", (300.0, 4.2, 1.0), 2)
def test_the_recursion_equals_enumeration(chain, conditions, seed):
    values = scrambled(seed) if seed < 8 else FITTED
    log_partition, helical, ionised = enumerate_states(values, chain, *conditions)
    found = solve(values, chain, conditions)
    assert found.sums.log_partition[0] == pytest.approx(log_partition, abs=1e-9)
    assert found.by_residue[0] == pytest.approx(helical, abs=1e-9)
    assert found.ionisation()[0] == pytest.approx(ionised, abs=1e-9)


def test_the_enumerated_cases_have_charged_caps_between_two_helices():
    assert solve(scrambled(1), "hAAAAAHAAAAAKo", (274.0, 6.8, 0.0)).sums.sharing[0, 6] > 0.01


@pytest.mark.parametrize("length", [4, 9, 30, 400])
def test_without_its_further_terms_it_is_lifson_roig(length):
    """A helix of L residues weighs v² w^(L−2). Runs of under four belong to our coil, so the matrix leaves them out."""
    rng, v = np.random.default_rng(length), 0.05
    w, residues = rng.uniform(0.6, 2.2, 20), rng.integers(20, size=length)
    values = np.zeros(SIZE)
    values[STARTS["propensity"] :][:20] = -RT * np.log(w)
    for end in ("n1", "c1"):
        values[STARTS[end] :][:20] = -RT * np.log(v / w)
    # States: coil; the first, the second, and a later inner residue of a helix; its last.
    steps = np.zeros((length, 5, 5))
    steps[:, [0, 4], 0], steps[:, 0, 1], steps[:, 3, 4] = 1, v, v
    steps[:, 1, 2] = steps[:, 2, 3] = steps[:, 3, 3] = w[residues]
    before, after = [np.eye(5)[0]], [np.array([1.0, 0, 0, 0, 1])]
    for k in range(length):
        before.append(before[-1] @ steps[k])
        after.insert(0, steps[-1 - k] @ after[0])
    total = before[-1] @ after[-1]
    states = np.array(before[1:]) * np.array(after[1:]) / total
    caps = np.append(states[1:, 1], 0) + np.append(0, states[:-1, 4])
    found = solve(values, f"a{''.join(RESIDUES[k] for k in residues)}n")
    assert found.sums.log_partition[0] == pytest.approx(np.log(total), rel=1e-8, abs=1e-12)
    assert found.by_residue[0] == pytest.approx(states[:, 1:].sum(axis=1) + caps / 4, abs=1e-9)


def test_the_scaling_of_long_chains_changes_nothing(monkeypatch):
    chain, values = "h" + "AEAAKGHDLY" * 6 + "o", scrambled(3)
    plain = solve(values, chain)
    monkeypatch.setattr(recursion, "_UNSCALED", 0)
    for one, other in zip(plain.sums, solve(values, chain).sums, strict=True):
        assert one == pytest.approx(other, abs=1e-9)


@pytest.mark.parametrize("residues", ["A" * 1000, "P" * 1000, "EEEEKKKK" * 125, "L" * 98, "G" * 500 + "R" * 500])
def test_the_longest_chains_do_not_overflow(residues):
    found = solve(FITTED, f"a{residues}n", (250.0, 7.0, 0.0))
    assert np.isfinite(found.sums.log_partition[0]) and np.isfinite(found.gradient()).all()
    assert found.sums.probability.min() >= -1e-12 and found.sums.probability.sum(axis=2).max() <= 1 + 1e-9


def test_the_gradient_is_that_of_the_helicity():
    chain, conditions, step = "sDPEELAKFAEHAQAADKGYo", (285.0, 5.5, 0.2), 1e-6
    gradient = solve(FITTED, chain, conditions).gradient()[0]
    for direction in np.random.default_rng(0).standard_normal((5, SIZE)):
        direction[0] = 0
        up, down = (solve(FITTED + sign * step * direction, chain, conditions).helicity[0] for sign in (1, -1))
        assert gradient @ direction == pytest.approx((up - down) / (2 * step), rel=1e-4)


def test_batches_give_what_single_chains_do():
    rng = np.random.default_rng(1)
    chains = [f"a{''.join(rng.choice(list('AEKLH'), n))}o" for n in rng.choice([3, 18, 40], 150)]
    conditions = rng.uniform((273, 2, 0), (340, 12, 1), (150, 3))
    found = np.full(150, np.nan)
    for batch, ensemble in ensembles(FITTED, chains, conditions):
        found[batch] = ensemble.helicity
    assert found == pytest.approx([solve(FITTED, *each).helicity[0] for each in zip(chains, conditions, strict=True)])
