import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from openmm_helix import TorsionModel
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.models.torsion.engine import MonteCarloEngine, paper_mix
from tests.reference.statistics import FALSE_ALARM, assert_count, assert_mean
from tests.reference.torsion import distances, flatness

SIDE, PIVOT, SEMI_LOCAL, MIRROR = np.eye(4)
NO_ENERGY = 1e300  # kelvin


def uniform_engine(sequence, walkers, mix, temperature=NO_ENERGY, correction=1.0, seed=1):
    model = TorsionModel(sequence)
    model._chain.system = model._chain.system._replace(correction=correction)
    start = np.random.default_rng(seed).uniform(-np.pi, np.pi, (walkers, len(model.torsion_names)))
    return model, MonteCarloEngine(model._chain, start, np.full(walkers, temperature), seed=seed, mix=tuple(mix))


@pytest.mark.parametrize(
    "mix",
    [SIDE, PIVOT, pytest.param(SEMI_LOCAL, marks=pytest.mark.long), MIRROR],
    ids=["side", "pivot", "semi-local", "mirror"],
)
def test_without_energy_each_move_keeps_the_torsions_flat(mix):
    model, engine = uniform_engine("GAGPG", 2000, mix)
    start = engine.walkers.torsions.copy()
    engine.advance(2500 if mix is SEMI_LOCAL else 100)
    movable = [("chi" in name) == (mix is SIDE) for _, name in model.torsion_names]
    assert np.all(np.cos(engine.walkers.torsions - start).mean(axis=0)[movable] < 0.95)  # they have moved
    assert flatness(engine.walkers.torsions) > FALSE_ALARM


@pytest.mark.long
def test_the_same_check_fails_without_the_semi_local_correction():
    _, engine = uniform_engine("GAGPG", 2000, SEMI_LOCAL, correction=0.0)
    engine.advance(2500)
    assert flatness(engine.walkers.torsions) < FALSE_ALARM**2


def averages(mix, seed):
    _, engine = uniform_engine("Ac-LKGDF-NH2", 16, mix, temperature=400.0, seed=seed)
    engine.advance(20_000)
    rows = []
    for _ in range(300):
        engine.advance(400)
        found = engine.measure()
        numbers = [found[n] for n in ("energy", "hydrogen_bond_energy", "hydrophobic_energy", "radius_of_gyration")]
        rows.append(np.column_stack([*numbers, np.cos(np.radians(found["phi"])), np.sin(np.radians(found["psi"]))]))
    return np.mean(rows, axis=0)


@pytest.fixture(scope="module")
def by_pivots():
    return averages(SIDE + PIVOT, seed=2)


@pytest.mark.long
@pytest.mark.xdist_group("by_pivots")
@pytest.mark.parametrize("move", [SEMI_LOCAL, MIRROR], ids=["semi-local", "mirror"])
def test_each_move_gives_the_averages_of_pivots_alone(by_pivots, move):
    # Neither reaches every state unaided in this time, so one backbone move in five is a pivot.
    assert_mean(averages(SIDE + 0.2 * PIVOT + 0.8 * move, seed=3) - by_pivots, 0.0)


def test_a_dipeptide_has_the_averages_that_quadrature_gives():
    model, engine = uniform_engine("Gly-NH2", 4000, PIVOT, temperature=300.0)
    engine.advance(200)
    grid = np.stack(np.meshgrid(*[np.arange(-179.0, 180, 2)] * 2), axis=-1).reshape(-1, 2)
    energies = model.energies(grid)["total"]._value
    weights = np.exp(-energies / (0.0019872043 * 300))
    assert_mean(engine.measure()["energy"], np.average(energies, weights=weights))


def test_a_mirror_move_reflects_the_middle_bond_and_only_shifts_the_tail():
    model, engine = uniform_engine("Ac-GGGGGG-NMe", 50, MIRROR)
    before, old = engine.walkers.torsions.copy(), engine.frames()
    engine.advance(1)
    axes = np.array([torsion.axis for torsion in model._molecule.torsions])
    for turned, x, y in zip(engine.walkers.torsions != before, old, engine.frames(), strict=True):
        y = Rotation.align_vectors(x[:3] - x[0], y[:3] - y[0])[0].apply(y)  # the acetyl stays still
        (u, v, w), after = (z[axes[turned, 1]] - z[axes[turned, 0]] for z in (x, y))
        normal = np.cross(u, w) / np.linalg.norm(np.cross(u, w))
        np.testing.assert_allclose(after, [u, v - 2 * (v @ normal) * normal, w], atol=2e-4)
        assert np.ptp((y - x)[-6:], axis=0).max() < 2e-4


def test_semi_local_steps_have_the_covariance_of_their_definition():
    model, walkers = TorsionModel("GGGG"), 20_000
    start = np.random.default_rng(4).uniform(-np.pi, np.pi, 8)
    ends = [a.index for a in model.topology.atoms() if a.residue.index == 3 and a.name in ("CA", "C", "O")]

    def end_atoms(torsions):  # with the first residue's N, H and CA held still
        x = model._chain.evaluate(torsions[None]).positions[0]
        x = x - x[0]
        return Rotation.align_vectors(frame, x[:5])[0].apply(x[ends]).ravel()

    frame = model._chain.evaluate(start[None]).positions[0][:5]
    frame = frame - frame[0]
    slopes = np.array([end_atoms(start + step) - end_atoms(start - step) for step in 1e-5 * np.eye(8)]) / 2e-5
    root = np.linalg.cholesky(300 * (np.eye(8) + 10 * slopes @ slopes.T))
    model._chain.system = model._chain.system._replace(correction=0.0)  # so that every step is taken
    engine = MonteCarloEngine(
        model._chain, np.tile(start, (walkers, 1)), np.full(walkers, NO_ENERGY), seed=4, mix=tuple(SEMI_LOCAL)
    )
    engine.advance(1)
    white = (engine.walkers.torsions - start) @ root
    assert_mean(white, 0.0)
    assert_mean(white[:, :, None] * white[:, None, :], np.eye(8))


def test_the_mix_is_the_papers():
    expected = np.array([[14, 1, 4, 1], [14, 1, 4, 1], [14, 3, 2, 1], [14, 5, 0, 1], [14, 5, 0, 1]]) / 20
    np.testing.assert_allclose(paper_mix(np.array([200, 273, 319.5, 366, 500])), expected)
    model = TorsionModel("A5")
    engine = model.create_engine(model.native_positions._value[None], np.array([319.5]), 5, EngineOptions())
    engine.advance(50_000)
    for tried, share in zip(engine.walkers.counts[0, 0], [*expected[2], 0], strict=True):
        assert_count(tried, 50_000, share)


@pytest.mark.long
def test_after_ten_million_moves_the_running_energy_and_the_geometry_are_true():
    model = TorsionModel("Suc-KWDPLRMEV-NMe")
    engine = model.create_engine(
        np.array([model.native_positions._value] * 2), np.array([300.0, 340.0]), 6, EngineOptions()
    )
    engine.advance(10_001_999)  # the last move before the coordinates are rebuilt
    # Float32 rounding, about 1e-5 kcal/mol in each accepted move, adds up as a random walk. A term
    # that a move missed would add up some 1e4 times faster.
    accepted = engine.walkers.counts[:, 1].sum(axis=1)
    assert np.all(np.abs(engine.walkers.running_energies - engine.measure()["energy"]) < 4e-5 * np.sqrt(accepted))
    for chain, exact in zip(engine.walkers.chains, 10 * engine.frames(), strict=True):
        held = chain.transpose(0, 2, 1).reshape(-1, 3)[: len(exact)]
        assert np.abs(distances(held) - distances(exact)).max() < 2e-3


@pytest.mark.parametrize("sequence", ["G", "Pro", "Ac-Pro-Pro", "PPPPP", "GGGG", "(WK)50"])
def test_odd_chains_move_and_keep_their_energy(sequence):
    model = TorsionModel(sequence)
    start = model.random_coil(np.random.default_rng(7))[None]
    engine = model.create_engine(start, np.array([300.0]), 7, EngineOptions())
    engine.advance(20_000)
    assert engine.walkers.running_energies == pytest.approx(engine.measure()["energy"], abs=0.05)
    assert not np.allclose(engine.frames(), start)


def test_a_walker_depends_on_its_seed_and_index_alone():
    model = TorsionModel("Ac-AKLDW-NH2")

    def engine(walkers, workers):
        starts = np.array([model.native_positions._value] * walkers)
        return model.create_engine(starts, np.full(walkers, 310.0), 8, EngineOptions(workers=workers))

    whole, first, second = engine(3, 1), engine(5, 3), engine(5, 2)
    whole.advance(7000)
    first.advance(2345)
    second.set_state(first.get_state())
    second.advance(7000 - 2345)
    assert np.array_equal(whole.frames(), second.frames()[:3])
    assert not np.array_equal(whole.frames()[0], whole.frames()[1])
