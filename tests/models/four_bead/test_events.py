from collections import Counter

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import openmm_helix as helix
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.models.four_bead.engine import EventEngine
from openmm_helix.models.four_bead.geometry import flaw
from tests.reference.four_bead import Naive
from tests.reference.statistics import assert_count, assert_mean


def start(model, temperatures, seed=1, coils=False, workers=None, **changes):
    """An engine, with `changes` to its System."""
    generator, temperatures = np.random.default_rng(seed), np.atleast_1d(temperatures)
    positions = np.array(
        [model.random_coil(generator) if coils else model.start_positions._value for _ in temperatures]
    )
    engine = model.create_engine(positions, temperatures, seed, EngineOptions(workers=workers))
    if not changes:
        return engine
    return EventEngine(engine.system._replace(**changes), engine.observe, positions, temperatures, seed=seed)


def bonds_of(model, partners):
    return {
        (k, int(partners[k])) for k, atom in enumerate(model.topology.atoms()) if atom.name == "N" and partners[k] >= 0
    }


def run_up_to(engine, kind):
    """Stop within 100 steps before the next event of that kind."""
    for steps in (100_000, 3000, 100):
        for _ in range(1000):
            state, before = engine.get_state(), engine.events[kind]
            engine.advance(steps)
            if engine.events[kind] > before:
                break
        engine.set_state(state)


@pytest.mark.parametrize(
    ("sequence", "options", "temperature", "kinds"),
    [
        ("AAGAPAAA", {}, 0.14, ("auxiliary", "bounce", "dissociation", "capture", "core")),
        ("A" * 10, {"breaking_angle": 120}, 0.1, ("forced",)),
        ("A" * 8, {"bond_rule": "shoulder"}, 0.14, ("auxiliary", "bounce", "dissociation", "capture")),
        ("LKAGV", {"chains": 4, "concentration": 600}, 0.12, ("side_chain", "capture", "dissociation")),
        ("AGA", {"chains": 9, "concentration": 25}, 0.2, ("side_chain",) * 3),  # islands come and go
    ],
)
def test_events_are_those_of_a_naive_loop_over_all_pairs(sequence, options, temperature, kinds):
    """Rounding grows tenfold in about a hundred events, so the two start together shortly before each rare one."""
    model = helix.FourBeadModel(sequence, **options)
    warm = start(model, temperature, ghost_rate=0.0)
    system = warm.system
    engine = start(model, temperature, ghost_rate=0.0, step=system.step / 10, period=min(10 * system.period, 2**62))
    side = system.side if system.chains > 1 else None
    naive = Naive(
        sequence, system.chains, side, system.hydrophobicity, system.shoulders, options.get("breaking_angle", 90)
    )
    for kind in kinds:
        run_up_to(warm, kind)
        state = warm.get_state()
        engine.set_state(state | {"steps": 10 * state["steps"]})
        x, v, bonds = engine.positions()[0], state["velocities"][0].copy(), bonds_of(model, state["partners"][0])
        expected = Counter(
            (int(time / engine.system.step), name)
            for time, name in naive.run(x, v, bonds, 1 / temperature, 2500 * engine.system.step)
        )
        found = Counter()
        for step in range(2500):
            before = engine.events
            engine.advance(1)
            found.update({(step, name): int(n[0] - before[name][0]) for name, n in engine.events.items()})
        assert +found == expected
        assert kind in {name for _, name in expected}
        assert np.allclose(engine.positions()[0], x, atol=1e-7, rtol=0)
        assert np.allclose(engine.walkers.velocities[0], v, atol=1e-5, rtol=0)
        assert bonds_of(model, engine.walkers.partners[0]) == bonds


@pytest.mark.parametrize(
    ("options", "kind"),
    [
        ({"breaking_angle": 120}, "forced"),
        ({"bond_rule": "shoulder"}, "dissociation"),
        ({"chains": 4, "concentration": 150}, "side_chain"),
    ],
)
def test_energy_and_momentum_hold_without_the_thermostat(options, kind):
    engine = start(helix.FourBeadModel("A12", **options), 0.125, ghost_rate=0.0)
    masses = np.tile(engine.system.masses, engine.system.chains)

    def totals():
        v, wells = engine.walkers.velocities[0], round(float(engine.measure()["energy"][0]), 1)
        return np.array([masses @ np.sum(v**2, axis=1) / 2 + wells / 0.125, *masses @ v])

    before = totals()
    engine.advance(2_000_000)
    assert engine.events[kind] > 0
    # A random walk of 2 × 10⁶ roundings of numbers near 10 is 10⁻¹².
    assert np.abs(totals() - before).max() < 1e-10


@settings(max_examples=12)
@given(
    sequence=st.text("AGPLK", min_size=1, max_size=12),
    size=st.sampled_from([2.0, 4.408, 5.9]),
    rule=st.sampled_from(["paper", "shoulder"]),
    chains=st.sampled_from([1, 7]),
    temperature=st.floats(0.02, 0.3),
)
def test_no_overlap_strain_or_flip_ever_arises(sequence, size, rule, chains, temperature):
    crowd = {"chains": chains, "concentration": 60, "hydrophobicity": 0.5} if chains > 1 else {}
    names = "-".join({"A": "Ala", "G": "Gly", "P": "Pro", "L": "Leu", "K": "Lys"}[code] for code in sequence)
    engine = start(helix.FourBeadModel(names, side_chains=size, bond_rule=rule, **crowd), [temperature] * 2, coils=True)
    for _ in range(10):
        engine.advance(20_000)
        assert [flaw(engine.system, positions) for positions in engine.positions()] == [None, None]
    assert np.all(np.abs(sum(engine.events.values()) / 200_000 - 1) < 0.25)


def test_hard_spheres_give_the_carnahan_starling_pressure():
    """By the virial theorem Z − 1 = (√π/3) σ × collisions / (N t), at kT = m = 1."""
    packing, count, walkers = 0.3, 343, 12
    side = (count * np.pi / 6 / packing) ** (1 / 3) * 4.0
    system = start(helix.FourBeadModel("G"), 0.1).system._replace(
        chains=count, side=side, masses=np.ones(1), mobilities=np.ones(1),
        residue_starts=np.arange(2), bonds=np.empty((0, 2), int),
        bond_lengths=np.empty(0), cores=np.full((2, 1, 1), 4.0), wells=np.zeros((2, 1, 1)), reach=4.0,
        virtual=np.zeros(1), ghost_rate=0.2, step=1.0, period=10**9,
    )  # fmt: skip
    lattice = np.indices((7, 7, 7)).reshape(3, -1).T * side / 7 / 10
    engine = EventEngine(system, None, np.tile(lattice, (walkers, 1, 1)), np.ones(walkers), seed=1)
    engine.advance(15)
    before = engine.events["core"]
    engine.advance(100)
    found = 1 + np.sqrt(np.pi) / 3 * 4.0 * (engine.events["core"] - before) / (count * 100)
    # The formula is good to a few parts in a thousand, and a finite box changes Z by about 1/N.
    assert_mean(found / ((1 + packing + packing**2 - packing**3) / (1 - packing) ** 3), 1, slack=0.005)


def test_the_thermostat_gives_each_bead_its_share_and_has_its_own():
    engine, energies = start(helix.FourBeadModel("A6"), [0.2] * 16), []
    for _ in range(100):
        engine.advance(2000)
        energies.append(engine.system.masses * np.sum(engine.walkers.velocities**2, axis=2))
    assert_mean(np.mean(energies[20:], axis=0).reshape(16, 6, 4).mean(axis=1), 3)
    assert_count(engine.events["ghost"].sum(), 16 * 200_000 * 1000, 0.01 / 1000)


def test_the_shoulder_rule_gives_boltzmann_weights():
    """The odds of one bond against none are exp(Δβ) times as high at the colder temperature."""
    model = helix.FourBeadModel("G3", chains=8, concentration=900, bond_rule="shoulder")
    temperatures, walkers = (0.3, 1.0), 16
    # Loose bonds and wide shoulders waste fewer events between one hydrogen bond and the next.
    loose = {"tolerance": 0.2, "auxiliary": 0.85 * model._system.auxiliary, "period": 10**9}
    engine, bonds = start(model, np.repeat(temperatures, walkers), coils=True, **loose), []
    for _ in range(300):
        engine.advance(2000)
        bonds.append(np.count_nonzero(engine.walkers.partners >= 0, axis=1) // 2)
    none, one = (np.mean(np.array(bonds[30:]) == n, axis=0).reshape(2, walkers) for n in (0, 1))
    gain = np.exp(1 / temperatures[0] - 1 / temperatures[1])
    assert_mean(one[0] * none[1] - gain * one[1] * none[0], 0)
    with pytest.raises(AssertionError):  # it has the power to see a depth that is a third too small
        assert_mean(one[0] * none[1] - gain ** (2 / 3) * one[1] * none[0], 0)


@pytest.mark.parametrize("options", [{}, {"bond_rule": "shoulder", "chains": 9, "concentration": 15}])
def test_neither_pauses_nor_workers_nor_a_restart_change_a_bit(options):
    model, temperatures = helix.FourBeadModel("A8", **options), [0.12, 0.14, 0.2]
    whole, pieces = start(model, temperatures, workers=1), start(model, temperatures, workers=2)
    whole.advance(100_000)
    for steps in (1, 7, 30_000, 992):
        pieces.advance(steps)
    restarted = start(model, temperatures, seed=1)
    restarted.set_state(pieces.get_state())
    restarted.advance(69_000)
    for name, expected in whole.get_state().items():
        assert np.array_equal(restarted.get_state()[name], expected), name
