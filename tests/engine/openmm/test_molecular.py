"""The schemes for all-atom Systems, on Systems with closed forms."""

import random

import numpy as np
import openmm
import pytest
from openmm import app, unit
from scipy.optimize import minimize

from openmm_helix import InputError, RespaIntegrator
from openmm_helix.engine.openmm.molecular import MolecularEngine
from openmm_helix.engine.openmm.schemes import Scheme, masses_of, split_for, with_heavy_hydrogens
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.forces import split_by_range
from openmm_helix.models.explicit.force_fields import one_water
from openmm_helix.sampling.equilibrium.exchange import ReplicaExchange
from openmm_helix.units import GAS_CONSTANT, plain
from tests.reference.oscillators import collect
from tests.reference.statistics import assert_mean

MASS = 10.0
REFERENCE = openmm.Platform.getPlatformByName("Reference")


def wells(count, *stiffnesses):
    """Each stiffness in its own force group."""
    system = openmm.System()
    for _ in range(count):
        system.addParticle(MASS)
    for group, stiffness in enumerate(stiffnesses):
        well = openmm.CustomExternalForce(f"0.5*{stiffness}*(x^2 + y^2 + z^2)")
        well.setForceGroup(group)
        for index in range(count):
            well.addParticle(index)
        system.addForce(well)
    return system


def started(system, integrator, positions, platform=REFERENCE):
    integrator.setRandomNumberSeed(1)
    context = openmm.Context(system, integrator, platform)
    context.setPositions(positions)
    context.setVelocitiesToTemperature(300, 1)
    return context


def phase(context):
    state = context.getState(getPositions=True, getVelocities=True)
    return np.array(plain(state.getPositions(asNumpy=True))), np.array(plain(state.getVelocities(asNumpy=True)))


def test_respa_is_the_nested_velocity_verlet_of_its_paper(platform):
    stiffnesses, substeps = (9e4, 2e4, 5e3, 1e3), (2, 3, 2)
    system = wells(3, *stiffnesses)
    integrator = RespaIntegrator(system, 0.02, substeps)
    context = started(system, integrator, np.random.default_rng(1).normal(0, 0.1, (3, 3)), platform)

    def step(level, h):
        v[...] -= h / 2 * stiffnesses[level] * x / MASS
        if level:
            for _ in range(substeps[level - 1]):
                step(level - 1, h / substeps[level - 1])
        else:
            x[...] += h * v
        v[...] -= h / 2 * stiffnesses[level] * x / MASS

    for _ in range(2):  # the second time it must notice that the forces which it kept are stale
        context.setPositions(phase(context)[0] + 0.05)
        x, v = phase(context)
        integrator.step(5)
        for _ in range(5):
            step(3, 0.02)
        np.testing.assert_allclose(phase(context), (x, v), atol=1e-3 if platform.getName() == "OpenCL" else 1e-4)


def test_substeps_do_not_multiply_the_friction():
    system = wells(2000, 0, 0, 0, 0)
    integrator = RespaIntegrator(system, 0.04, temperature=300 * unit.kelvin, friction=5)
    context = started(system, integrator, np.zeros((2000, 3)))
    integrator.step(50)
    assert_mean(phase(context)[0].ravel() ** 2, 2 * GAS_CONSTANT * 300 / (MASS * 5) * (2 - (1 - np.exp(-10)) / 5))


def test_a_force_that_no_level_would_apply_is_refused_by_name():
    with pytest.raises(InputError, match="CustomExternalForce is in force group 2"):
        RespaIntegrator(wells(1, 1, 1, 1), 0.004, [2])


def test_respa_in_water_keeps_its_constraints_and_its_energy(wet):
    system = split_by_range(wet.create_system())
    integrator = RespaIntegrator(system, 0.004)
    context = started(system, integrator, wet.start_positions, openmm.Platform.getPlatformByName("CPU"))
    energies = []
    for _ in range(12):
        integrator.step(5)
        state = context.getState(getEnergy=True)
        energies.append([plain(state.getPotentialEnergy()), plain(state.getKineticEnergy())])
    potential, total = np.array(energies)[:, 0], np.sum(energies, axis=1)
    assert total.std() < 0.05 * potential.std()  # the usual mark of a sound step
    x = phase(context)[0]
    for i, j, length in map(system.getConstraintParameters, range(system.getNumConstraints())):
        assert np.linalg.norm(x[i] - x[j]) == pytest.approx(plain(length), rel=1e-4)


def test_heavy_hydrogens_keep_the_mass_of_each_molecule(wet):
    before, after = masses_of(wet.create_system()), masses_of(with_heavy_hydrogens(wet.create_system()))
    assert after.min() == pytest.approx(3.024)
    for residue in wet.topology.residues():
        atoms = [atom.index for atom in residue.atoms()]
        assert after[atoms].sum() == pytest.approx(before[atoms].sum())


def exchanged(system, start, ladder, ladders, scheme, rounds, steps):
    """Energies of shape (ladders, rounds, rungs), after the first fifth."""
    temperatures = np.tile(ladder, ladders)
    positions = np.array([start] * len(temperatures))
    engine = MolecularEngine(system, positions, temperatures, scheme=scheme, seed=1, platform="Reference", workers=2)
    records = collect(engine, ReplicaExchange(engine, np.array(ladder), 1), rounds, steps)[rounds // 5 :]
    records = records.reshape(-1, ladders, len(ladder)).swapaxes(0, 1)
    return np.take_along_axis(records["energy"].astype(float), np.argsort(records["rung"]), -1), engine


@pytest.mark.parametrize("name", ["langevin", "hmc"])
def test_exchange_keeps_oscillators_exact_at_a_long_step(name):
    # With ω h = 1, velocities half a step behind or a missing test of the energy would be far off.
    scheme, steps = Scheme(name, 0.1 if name == "langevin" else 0.083, 1.0), 2 if name == "langevin" else 1
    energies, engine = exchanged(wells(2, 1000), np.zeros((2, 3)), [200.0, 400.0], 8, scheme, 200, steps)
    assert_mean(energies.mean(axis=1), 3 * GAS_CONSTANT * np.array([200, 400]))
    tried, kept = engine.get_state()["moves"]
    assert (kept < tried) == (name == "hmc")


def test_exchange_under_a_barostat_counts_the_work_of_the_pressure():
    system, gas = wells(40), openmm.HarmonicBondForce()
    gas.setUsesPeriodicBoundaryConditions(True)  # a box, without the cost of a neighbour list
    system.addForce(gas)
    system.setDefaultPeriodicBoxVectors(*5.5 * np.eye(3))
    system.addForce(openmm.MonteCarloBarostat(10 * unit.bar, 1.0, 1))
    start = np.random.default_rng(1).uniform(0, 5.5, (40, 3))
    energies, _ = exchanged(system, start, [280.0, 340.0], 8, Scheme("langevin", 0.01, 1.0), 150, 10)
    assert_mean(energies.mean(axis=1), 41 * GAS_CONSTANT * np.array([280, 340]))  # pV of an ideal gas


LADDER, BLOCKS = [300.0, 420.0], 10


@pytest.fixture(scope="module")
def dimer():
    """Two rigid waters in a trap, and their energies under our exchange."""
    water = 0.1 * np.array([[0, 0, 0], [0.816, 0.577, 0], [-0.816, 0.577, 0]])
    modeller = app.Modeller(one_water(), water * unit.nanometer)
    modeller.add(one_water(), (water + np.array([0, 0, 0.3])) * unit.nanometer)
    system = app.ForceField("oplsaa.xml", "oplsaa/spc.xml").createSystem(modeller.topology, removeCMMotion=False)
    trap = openmm.CustomExternalForce("100*(x^2 + y^2 + z^2)")
    for oxygen in (0, 3):
        trap.addParticle(oxygen)
    system.addForce(trap)
    start = np.array(plain(modeller.positions))
    energies, _ = exchanged(system, start, LADDER, BLOCKS, Scheme("langevin", 0.002, 20.0), 250, 50)
    return modeller.topology, system, start, energies


def test_the_histograms_of_neighbours_have_the_slope_of_their_temperatures(dimer):
    """ln[P_hot(E)/P_cold(E)] is a line whose slope is β_cold − β_hot (Shirts 2013)."""

    def slope(energies):
        cold, hot = (energies - energies.mean()).T

        def misfit(line):
            return np.logaddexp(0, line[0] + line[1] * cold).sum() + np.logaddexp(0, -line[0] - line[1] * hot).sum()

        return minimize(misfit, [0, 0]).x[1]

    assert_mean([slope(energies) for energies in dimer[-1]], -np.diff(1 / (GAS_CONSTANT * np.array(LADDER)))[0])


def test_exchange_agrees_with_that_of_openmm(dimer):
    topology, system, start, ours = dimer
    integrator = openmm.LangevinMiddleIntegrator(LADDER[0], 20.0, 0.002)
    integrator.setRandomNumberSeed(1)
    simulation = app.Simulation(topology, system, integrator, REFERENCE)
    simulation.context.setPositions(start)
    random.seed(1)
    sampler = app.ReplicaExchangeSampler([{"temperature": t * unit.kelvin} for t in LADDER], simulation, 50)
    theirs = []
    for _ in range(50 + 100 * BLOCKS):
        rungs = list(sampler.replicaStateIndex)
        sampler.simulate(1)
        theirs.append([plain(sampler.replicaStateEnergy[rungs.index(k)][k]) for k in range(2)])
    theirs = np.reshape(theirs[50:], (BLOCKS, -1, 2))
    assert_mean(ours.mean(axis=1) - theirs.mean(axis=1), 0)
    assert_mean(ours.std(axis=1) - theirs.std(axis=1), 0)


def test_held_atoms_stay_and_a_replica_that_blows_up_is_alone_in_it(wet):
    start = plain(wet.start_positions)
    positions = np.array([start, start])
    positions[1, -3] = positions[1, -6] + 1e-4
    engine = wet.create_engine(positions, np.array([300.0, 300.0]), 1, EngineOptions())
    engine.equilibrate(10, hold_solute=True)
    moved = np.linalg.norm(engine.frames()[0] - start, axis=1) > 1e-5
    assert np.flatnonzero(~moved).tolist() == wet.describe().stored_atoms
    assert np.isfinite(engine.measure()["energy"]).tolist() == [True, False]


def test_one_context_on_a_device_serves_all_replicas(platform):
    positions, temperatures = np.zeros((8, 100, 3)), np.tile([100.0, 400.0], 4)
    scheme = Scheme("langevin", 0.02, 10.0)
    engine = MolecularEngine(
        wells(100, 1000), positions, temperatures, scheme=scheme, seed=1, platform=platform.getName()
    )
    assert ("one Context" in engine.summary) == (platform.getName() == "OpenCL")
    engine.advance(100)
    assert_mean(engine.measure()["energy"] / (150 * GAS_CONSTANT * temperatures), 1)


def test_three_levels_sum_to_the_whole_and_reusing_the_near_force_changes_no_step(wet):
    reference, ends = openmm.Platform.getPlatformByName("Reference"), []
    plain_split = split_by_range(wet.create_system(), 3)
    pairs = (
        (wet.create_system(), openmm.VerletIntegrator(0.001)),
        (plain_split, RespaIntegrator(plain_split, 0.004, (2, 2))),
        split_for("three-level", wet.create_system(), 0.004),
    )
    for system, integrator in pairs:
        context = openmm.Context(system, integrator, reference)
        context.setPositions(wet.start_positions)
        context.setVelocitiesToTemperature(300, 1)
        forces = plain(context.getState(getForces=True).getForces(asNumpy=True))
        integrator.step(2)
        ends.append((forces, plain(context.getState(getPositions=True).getPositions(asNumpy=True))))
    assert ends[1][0] == pytest.approx(ends[0][0], abs=1e-6) and ends[2][0] == pytest.approx(ends[0][0], abs=1e-6)
    assert ends[2][1] == pytest.approx(ends[1][1], abs=1e-7)
