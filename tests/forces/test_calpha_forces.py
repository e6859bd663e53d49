import doctest
import importlib

import mdtraj
import numpy as np
import openmm
import pytest
from openmm import app, unit

from openmm_helix import CalphaModel, InputError, forces
from tests.reference import calpha as reference

BEADS = "LLBLLBBLLBLLBBLL"
VARIANTS = [
    {"dihedral": "B", "repulsion": "long", "hydrogen_bonds": True},
    {"dihedral": "A", "repulsion": "short", "hydrogen_bonds": "dipolar"},
]


def context_for(system, positions, platform=None):
    platform = platform or openmm.Platform.getPlatformByName("Reference")
    context = openmm.Context(system, openmm.VerletIntegrator(0.001), platform)
    context.setPositions(positions)
    return context


def energies_by_group(context, energy_unit):
    states = [context.getState(getEnergy=True, groups={group}) for group in range(1, 6)]
    return np.array([state.getPotentialEnergy() / energy_unit for state in states])


@pytest.mark.parametrize("options", VARIANTS)
def test_each_term_and_the_forces_follow_the_printed_equations(platform, options):
    model = CalphaModel(BEADS, **options)
    r = reference.rattled_coil(model, 1)
    context = context_for(model.create_system(), r * 0.38, platform)
    tolerance = 2e-4 if platform.getName() == "OpenCL" else 1e-7
    expected = reference.terms(r, BEADS, **options)
    assert energies_by_group(context, model.energy_unit) == pytest.approx(expected, abs=tolerance)

    nudges = 1e-6 * np.eye(r.size).reshape(-1, *r.shape)
    slopes = [(reference.terms(r + d, BEADS, **options) - reference.terms(r - d, BEADS, **options)) for d in nudges]
    force = context.getState(getForces=True).getForces(asNumpy=True) / (model.energy_unit / model.length_unit)
    assert force.ravel() == pytest.approx(-np.sum(slopes, axis=1) / 2e-6, abs=20 * tolerance)


@pytest.mark.parametrize("options", VARIANTS)
def test_other_units_and_xml_change_nothing_in_reduced_units(options):
    units = {"length_unit": 5 * unit.angstrom, "energy_unit": 1 * unit.kilocalorie_per_mole}
    model = CalphaModel(BEADS, **options, **units)
    r = reference.rattled_coil(model, 2)
    system = openmm.XmlSerializer.deserialize(openmm.XmlSerializer.serialize(model.create_system()))
    energies = energies_by_group(context_for(system, r * 0.5), units["energy_unit"])
    assert energies == pytest.approx(reference.terms(r, BEADS, **options), abs=1e-7)


def test_forces_join_a_system_with_other_particles_and_exclusions(platform, helix16):
    system, charges = openmm.System(), openmm.NonbondedForce()
    for _ in range(40):
        system.addParticle(100.0)
        charges.addParticle(0.0, 0.3, 0.0)
    charges.createExceptionsFromBonds([(0, 2), (2, 4)], 0.5, 0.5)
    system.addForce(charges)
    beads = np.arange(39, 7, -2)
    for force in (forces.CalphaBondForce, forces.CalphaAngleForce, forces.CalphaDihedralForce):
        system.addForce(force(beads))
    system.addForce(forces.VirtualHydrogenBondForce(beads))
    system.addForce(forces.CalphaPairForce(beads, BEADS))
    positions, r = np.random.default_rng(3).normal(0, 3, (40, 3)), reference.rattled_coil(helix16, 3)
    positions[beads] = r * 0.38
    energies = energies_by_group(context_for(system, positions, platform), helix16.energy_unit)
    assert energies == pytest.approx(reference.terms(r, BEADS), abs=2e-4)


def test_a_stock_simulation_conserves_energy_and_reports(platform, helix16, tmp_path):
    integrator = openmm.VerletIntegrator(0.005 * helix16.time_unit)
    simulation = app.Simulation(helix16.topology, helix16.create_system(), integrator, platform)
    simulation.context.setPositions(helix16.native_positions)
    simulation.context.setVelocitiesToTemperature(600, 1)
    simulation.reporters.append(app.XTCReporter(str(tmp_path / "a.xtc"), 100))
    simulation.reporters.append(app.StateDataReporter(str(tmp_path / "a.csv"), 100, totalEnergy=True))
    simulation.step(2000)
    # Verlet's energy wanders by about (hω)²/8 of the 14 ε_h in motion, with hω = 0.1.
    assert np.ptp(np.loadtxt(tmp_path / "a.csv")) < 0.03 * helix16.units.kilojoules_per_mole
    assert mdtraj.load(tmp_path / "a.xtc", top=mdtraj.Topology.from_openmm(helix16.topology)).n_frames == 20


@pytest.mark.parametrize("name", forces.__all__)
def test_docstring_examples_run(name):
    failed, attempted = doctest.testmod(importlib.import_module(getattr(forces, name).__module__))
    assert attempted and not failed


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: forces.CalphaBondForce([0, 1, 1]), "distinct"),
        (lambda: forces.CalphaBondForce(range(5), energy_unit=3 * unit.kelvin), "energy_unit"),
        (lambda: forces.CalphaBondForce(range(5), length_unit=-1), "positive"),
        (lambda: forces.CalphaDihedralForce(range(5), form="C"), "A, B"),
        (lambda: forces.CalphaPairForce(range(5), "BLBL"), "each of the 5"),
        (lambda: forces.CalphaPairForce(range(5), "BLBLL", repulsion="medium"), "long, short"),
    ],
)
def test_bad_arguments_are_named(make, message):
    with pytest.raises(InputError, match=message):
        make()
