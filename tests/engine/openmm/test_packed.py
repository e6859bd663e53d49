import numpy as np
import openmm
import pytest
from openmm import unit

from openmm_helix import InputError
from openmm_helix.engine.openmm import packing
from openmm_helix.engine.openmm.packed import OpenMMEngine
from openmm_helix.engine.openmm.platforms import find_platform
from openmm_helix.engine.protocol import Dynamics
from openmm_helix.units import GAS_CONSTANT
from tests.reference.statistics import assert_mean

MASS, STIFFNESS = 10.0, 1000.0  # ω = 10/ps
LANGEVIN, BROWNIAN = Dynamics(False, 5.0, 0.02), Dynamics(True, 50.0, 0.1)


def particles(count, stiffness=STIFFNESS):
    system, well = openmm.System(), openmm.CustomExternalForce(f"0.5*{stiffness}*(x^2 + y^2 + z^2)")
    for _ in range(count):
        well.addParticle(system.addParticle(MASS))
    system.addForce(well)
    return system


def engine_for(system, temperatures, dynamics=LANGEVIN, start=None, platform="Reference"):
    start = np.zeros((system.getNumParticles(), 3)) if start is None else start
    positions = np.array([start] * len(temperatures))
    return OpenMMEngine(system, positions, np.array(temperatures), dynamics=dynamics, seed=1, platform=platform)


def time_average(engine, samples, steps):
    engine.advance(10 * steps)
    total = 0.0
    for _ in range(samples):
        engine.advance(steps)
        total = total + engine.measure()["energy"]
    return total / samples


@pytest.mark.parametrize("dynamics", [LANGEVIN, BROWNIAN], ids=["langevin", "brownian"])
def test_packed_oscillators_each_have_their_own_temperature(platform, dynamics):
    temperatures = np.tile([100.0, 400.0], 16)
    engine = engine_for(particles(10), temperatures, dynamics, platform=platform.getName())
    assert "32 to a Context" in engine.summary
    # BAOAB is exact for a harmonic well. Euler's scheme is too wide by 1/(1 − hk/2mγ), here 11%.
    widening = 1 / (1 - 0.1 * STIFFNESS / (2 * MASS * 50)) if dynamics.brownian else 1
    assert_mean(time_average(engine, 100, 20).reshape(16, 2), 15 * GAS_CONSTANT * temperatures[:2] * widening)


@pytest.mark.parametrize("dynamics", [LANGEVIN, BROWNIAN], ids=["langevin", "brownian"])
def test_free_particles_diffuse_as_the_friction_says(dynamics):
    engine = engine_for(particles(100, stiffness=0), [300.0] * 20, dynamics)
    engine.advance(200)
    time, friction = 200 * dynamics.time_step, dynamics.friction
    inertia = 0 if dynamics.brownian else (1 - np.exp(-friction * time)) / friction
    assert_mean(engine.frames().ravel() ** 2, 2 * GAS_CONSTANT * 300 / (MASS * friction) * (time - inertia))


def test_a_system_that_cannot_be_packed_takes_turns_and_keeps_its_constraints():
    system, nothing = particles(2), openmm.NonbondedForce()
    for _ in range(2):
        nothing.addParticle(0.0, 1.0, 0.0)
    system.addForce(nothing)
    system.addConstraint(0, 1, 0.1)
    temperatures = np.tile([100.0, 400.0], 8)
    engine = engine_for(system, temperatures, start=np.array([[0.05, 0, 0], [-0.05, 0, 0]]))
    assert "1 to a Context" in engine.summary
    # The centre is a three-dimensional oscillator, and the rigid rod adds a constant.
    expected = 1.5 * GAS_CONSTANT * temperatures[:2] + STIFFNESS * 0.05**2
    assert_mean(time_average(engine, 150, 20).reshape(8, 2), expected)
    assert np.linalg.norm(np.diff(engine.frames(), axis=1), axis=2) == pytest.approx(0.1, rel=1e-4)


def test_the_barostat_follows_each_walkers_temperature():
    system, gas = openmm.System(), openmm.HarmonicBondForce()
    gas.setUsesPeriodicBoundaryConditions(True)  # a box, without the cost of a neighbour list
    # Walkers share the barostat's step. With few particles, that of a large box can exceed a small one's volume.
    for _ in range(100):
        system.addParticle(MASS)
    system.addForce(gas)
    system.setDefaultPeriodicBoxVectors(*7.5 * np.eye(3))
    barostat = openmm.MonteCarloBarostat(10 * unit.bar, 1.0, 1)
    barostat.setRandomNumberSeed(1)
    system.addForce(barostat)
    temperatures = np.tile([250.0, 350.0], 6)
    engine = engine_for(system, temperatures, start=np.random.default_rng(1).uniform(0, 7.5, (100, 3)))
    # An ideal gas has no energy but pV, which averages (N + 1) kT.
    assert_mean(time_average(engine, 40, 40).reshape(6, 2), 101 * GAS_CONSTANT * temperatures[:2])


def test_only_the_walker_that_blows_up_loses_its_energy(platform, helix16):
    positions = np.array([helix16.native_positions._value] * 4)
    positions[2, 8] = np.nan  # a mere overlap stays finite where forces are summed in fixed point
    options = {"dynamics": Dynamics(False, 0.1, 0.015), "seed": 1, "platform": platform.getName()}
    engine = OpenMMEngine(helix16.create_system(), positions, np.full(4, 300.0), **options)
    engine.advance(50)
    assert np.isfinite(engine.measure()["energy"]).tolist() == [True, True, False, True]


def test_copies_do_not_feel_each_other(helix16):
    system = helix16.create_system()
    system.addConstraint(0, 1, 0.38)
    coils = np.array([helix16.random_coil(np.random.default_rng(seed)) for seed in range(3)])

    def forces(system, positions):
        context = openmm.Context(system, openmm.VerletIntegrator(0.001), find_platform("Reference"))
        context.setPositions(positions)
        return context.getState(getForces=True).getForces(asNumpy=True)._value

    packed = packing.replicate(system, 3)
    assert packed.getConstraintParameters(2)[:2] == [32, 33]
    np.testing.assert_allclose(forces(packed, coils.reshape(-1, 3)), np.vstack([forces(system, c) for c in coils]))


def test_large_systems_are_packed_in_equal_batches(monkeypatch):
    monkeypatch.setattr(packing, "MOST_TERMS", 100)
    assert packing.copies_per_context(particles(10), 12) == 4


def test_a_state_moves_to_another_platform_without_repeating_its_noise():
    first = engine_for(particles(5, stiffness=0), [300.0] * 2, BROWNIAN)
    first.advance(10)
    second = engine_for(particles(5, stiffness=0), [300.0] * 2, BROWNIAN, platform="CPU")
    second.set_state(first.get_state())
    assert np.array_equal(second.frames(), first.frames())
    second.advance(10)
    assert not np.allclose(second.frames(), 2 * first.frames())


def test_a_missing_platform_names_those_that_are_there():
    with pytest.raises(InputError, match=r"Abacus is not available.*Reference"):
        find_platform("Abacus")
