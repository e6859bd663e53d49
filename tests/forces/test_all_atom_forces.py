"""Geometric mixing and the split by range, against plain NumPy and against the unsplit forces."""

import subprocess
import sys

import numpy as np
import openmm
import pytest
from openmm import app
from scipy.integrate import quad

from openmm_helix import ExplicitModel, InputError
from openmm_helix.forces import split_by_range
from openmm_helix.forces.geometric_mixing import native_force, particles_of, with_true_sizes
from openmm_helix.forces.range_split import COULOMB
from openmm_helix.units import plain

SIDE, CUTOFF = 1.9, 0.9


def evaluate(system, positions, groups=-1, platform="Reference"):
    context = openmm.Context(system, openmm.VerletIntegrator(0.001), openmm.Platform.getPlatformByName(platform))
    context.setPositions(positions)
    state = context.getState(getEnergy=True, getForces=True, groups=groups)
    return plain(state.getPotentialEnergy()), plain(state.getForces(asNumpy=True))


@pytest.mark.parametrize("switch", [None, 0.7])
def test_lennard_jones_energy_and_dispersion_correction_follow_the_geometric_rule(wet, switch):
    force_field, x = app.ForceField("oplsaa.xml", "oplsaa/spc.xml"), plain(wet.start_positions)

    def pairs_only(correction):
        system = force_field.createSystem(
            wet.topology, app.PME, CUTOFF, switchDistance=switch, useDispersionCorrection=correction
        )
        native = native_force(system)
        for index, (_, *size) in enumerate(particles_of(native)):
            native.setParticleParameters(index, 0, *size)
        for index in range(native.getNumExceptions()):
            native.setExceptionParameters(index, *native.getExceptionParameters(index)[:2], 0, 1, 0)
        for force in system.getForces():
            force.setForceGroup(isinstance(force, openmm.NonbondedForce | openmm.CustomNonbondedForce))
        return system

    def kept(r):
        t = np.clip((r - switch) / (CUTOFF - switch), 0, 1) if switch else 1.0 * (r > CUTOFF)
        return 1 - 10 * t**3 + 15 * t**4 - 6 * t**5

    native = native_force(with_true_sizes(pairs_only(False))[0])
    _, sigma, epsilon = np.array(particles_of(native)).T
    six, depth = np.outer(sigma, sigma) ** 3, 4 * np.sqrt(np.outer(epsilon, epsilon))
    counted = np.triu(np.ones(six.shape, bool), 1)
    for index in range(native.getNumExceptions()):
        counted[tuple(sorted(native.getExceptionParameters(index)[:2]))] = False
    apart = x[:, None] - x
    r = np.linalg.norm(apart - SIDE * np.round(apart / SIDE), axis=-1)[counted]
    expected = np.sum(kept(r) * depth[counted] * (six[counted] ** 2 / r**12 - six[counted] / r**6))
    short = evaluate(pairs_only(False), x, {1})[0]
    assert short == pytest.approx(expected, rel=1e-9)

    def lost(r):
        return (1 - kept(r)) * r**2 * (np.mean(depth * six**2) / r**12 - np.mean(depth * six) / r**6)

    tail = 2 * np.pi * len(x) ** 2 / SIDE**3 * (quad(lost, 0.7, CUTOFF)[0] + quad(lost, CUTOFF, np.inf)[0])
    # Conventions differ in whether a particle pairs with itself, which is one pair in N.
    assert evaluate(pairs_only(True), x, {1})[0] - short == pytest.approx(tail, rel=3 / len(x))


def test_ljpme_is_refused_by_name(wet):
    with pytest.raises(InputError, match="LJPME"):
        app.ForceField("oplsaa.xml", "oplsaa/spc.xml").createSystem(wet.topology, app.LJPME, CUTOFF)


def test_openmm_finds_the_files_without_our_import_and_modeller_can_use_them(tmp_path):
    model = ExplicitModel("Ac-KHC-NMe", water="none")
    modeller = app.Modeller(model.topology, model.start_positions)
    modeller.delete([atom for atom in model.topology.atoms() if atom.element.symbol == "H"])
    with (tmp_path / "heavy.pdb").open("w") as file:
        app.PDBFile.writeFile(modeller.topology, modeller.positions, file)
    script = """
from openmm import Platform
from openmm.app import *
force_field, pdb = ForceField("oplsaa.xml", "oplsaa/tip3p.xml"), PDBFile("heavy.pdb")
modeller = Modeller(pdb.topology, pdb.positions)
modeller.addHydrogens(force_field, pH=4, platform=Platform.getPlatformByName("Reference"))
modeller.addSolvent(force_field, boxSize=(2.2, 2.2, 2.2))
system = force_field.createSystem(modeller.topology, nonbondedMethod=PME)
print(sum(r.name == "CL" for r in modeller.topology.residues()), *(f.getName() for f in system.getForces()))
"""
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True)
    assert done.stdout.startswith("2 "), done.stderr  # Lys and His
    assert "GeometricMixingCorrection" in done.stdout


@pytest.mark.parametrize("levels", [2, 4])
@pytest.mark.parametrize("platform", ["Reference", "CPU"], indirect=True)
def test_the_levels_sum_to_the_unsplit_forces(wet, levels, platform):
    system, x, name = wet.create_system(), wet.start_positions, platform.getName()
    energy, forces = evaluate(system, x, platform=name)
    parts = [evaluate(split_by_range(system, levels), x, {level}, name) for level in range(levels)]
    tolerance = 1e-10 if name == "Reference" else 1e-4
    assert sum(part[0] for part in parts) == pytest.approx(energy, rel=tolerance)
    assert np.linalg.norm(sum(part[1] for part in parts) - forces) < tolerance * np.linalg.norm(forces)


@pytest.mark.parametrize(("r", "level"), [(0.15, 1), (0.55, 1), (0.75, 2), (0.95, 3)])
def test_each_range_has_the_plain_coulomb_force_of_its_pairs(r, level):
    system, native = openmm.System(), openmm.NonbondedForce()
    native.setNonbondedMethod(native.PME)
    native.setCutoffDistance(CUTOFF)
    native.setEwaldErrorTolerance(1e-4)
    for charge in (1, -1):
        system.addParticle(1)
        native.addParticle(charge, 0.3, 0)
    system.addForce(native)
    system.setDefaultPeriodicBoxVectors(*6 * np.eye(3))
    pulls = [evaluate(split_by_range(system), [[0, 0, 0], [r, 0, 0]], {k})[1][0, 0] for k in range(4)]
    images = COULOMB * 4 * np.pi * r / (3 * 6**3)  # to first order
    expected = np.eye(4)[level] * COULOMB / r**2 - np.eye(4)[3] * images
    np.testing.assert_allclose(pulls, expected, atol=0.3)
