import mdtraj
import numpy as np
import openmm
import pytest
from openmm import unit

import openmm_helix as helix
from openmm_helix.engine.openmm.propagator import OpenMMPropagator
from openmm_helix.engine.propagator import Restraint
from openmm_helix.engine.torsions import torsions_of
from openmm_helix.forces import MilestoneForce
from openmm_helix.units import GAS_CONSTANT
from tests.reference.statistics import assert_mean

QUARTETS = np.array([[0, 1, 2, 3], [1, 2, 3, 4]])


def free_chain():
    """Five beads whose two torsions turn freely."""
    model = helix.CalphaModel("L5")
    system = model.create_system()
    for index in (4, 3, 2):
        system.removeForce(index)
    return system, model.native_positions.value_in_unit(unit.nanometer)


def test_torsions_are_mdtrajs():
    positions = np.random.default_rng(1).standard_normal((50, 5, 3)).astype(np.float32)
    theirs = mdtraj.compute_dihedrals(mdtraj.Trajectory(positions, None), QUARTETS)
    np.testing.assert_allclose(torsions_of(positions[:, None], QUARTETS), theirs, atol=1e-4)


def test_the_force_follows_its_equation_and_so_does_the_restraint_by_rejection(platform):
    system, force, random = openmm.System(), MilestoneForce(QUARTETS, rivals=2), np.random.default_rng(2)
    for _ in range(5):
        system.addParticle(1.0)
    system.addForce(force)
    context = openmm.Context(system, openmm.VerletIntegrator(0.001), platform)

    def energy():
        return context.getState(getEnergy=True).getPotentialEnergy().value_in_unit(unit.kilojoule_per_mole)

    flat = 0
    for trial in range(40):
        positions, anchors = random.standard_normal((5, 3)), random.uniform(-7, 7, (2 + trial % 3, 2))
        context.setPositions(positions)
        assert trial or energy() == 0
        torsions = torsions_of(positions[None, None].astype(np.float32), QUARTETS)
        squares = np.sum(np.angle(np.exp(1j * (torsions - anchors))) ** 2, axis=1)
        lengths = 2 * np.linalg.norm(np.angle(np.exp(1j * (anchors[1:] - anchors[0]))), axis=1)
        depth, leads = (squares[1] - squares[0] - 0.25) / lengths[0], (squares[2:] - squares[0]) / lengths[1:]
        expected = 50 * (min(depth, 0) ** 2 + max(depth - 0.9, 0) ** 2 + np.sum(np.minimum(leads, 0) ** 2))
        force.hold(context, anchors[1], anchors[0], stiffness=100, shift=0.5, width=0.9, rivals=anchors[2:])
        twin = Restraint(anchors[:1], 0.1, anchors[None, 1:], np.array([0.5]), 0.9).energy(torsions)[0]
        assert (energy(), twin) == pytest.approx((expected, expected), rel=1e-3, abs=1e-3)
        flat += expected == 0
    assert 0 < flat < 30
    force.pull(context, np.degrees(anchors[0]) * unit.degree, stiffness=1 * unit.kilocalorie_per_mole / unit.radian**2)
    assert energy() == pytest.approx(4.184 * squares[0] / 2, rel=1e-4)
    assert openmm.XmlSerializer.clone(system).getForce(0).getNumCollectiveVariables() == 4
    with pytest.raises(helix.InputError, match="at most 2 rivals"):
        force.hold(context, [1, 1], [0, 0], stiffness=1, rivals=np.ones((3, 2)))


def test_restrained_points_are_canonical_on_the_slab():
    system, positions = free_chain()
    propagator = OpenMMPropagator(system, QUARTETS, 300, time_step=0.02, friction=None, platform="Reference", seed=3)
    restraint = Restraint(np.array([[1.0, 1.0]]), 0.2, np.array([[[-1.0, 1.0]]]), np.array([1.0]), 0.5)
    phases, depths = propagator.phases(positions[None]), []
    for _ in range(160):
        phases = propagator.restrain(phases, restraint, 1, 150)
        depths.append(propagator.torsions(phases)[0, 0] - 0.25)
    # Flat from 0 to 0.5, with half a Gaussian of 0.2 on each side.
    blocks = np.reshape(depths, (16, 10))
    assert_mean(blocks.mean(axis=1), 0.25)
    assert_mean(np.mean(np.abs(blocks - 0.25) < 0.25, axis=1), 0.5 / (0.5 + 0.2 * np.sqrt(2 * np.pi)))


def test_in_water_a_reversed_trajectory_retraces_its_past_at_constant_energy(wet):
    system, quartets = wet.create_system(), np.array([[0, 4, 6, 8]])
    propagator = OpenMMPropagator(system, quartets, 300, time_step=0.002, friction=None, platform="CPU", seed=4)
    phases = propagator.phases(wet.native_positions.value_in_unit(unit.nanometer)[None])
    masses = np.array([system.getParticleMass(i) / unit.dalton for i in range(system.getNumParticles())])
    freedoms = 3 * len(masses) - system.getNumConstraints()
    kelvin = masses @ np.sum(phases[0, 1] ** 2, axis=1) / freedoms / GAS_CONSTANT
    assert kelvin == pytest.approx(300, rel=4 * np.sqrt(2 / freedoms))
    there = propagator.run(phases, 3, 10)
    back = propagator.run(propagator.reverse(there[:, -1]), 2, 10)
    assert np.abs(there[0, 2, 0] - there[0, 0, 0]).max() > 0.03
    np.testing.assert_allclose(back[0, :, 0], there[0, 1::-1, 0], atol=2e-4)
