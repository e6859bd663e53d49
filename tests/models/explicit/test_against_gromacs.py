"""OPLS-AA by term and by force against `gmx_d`."""

import copy
import re
from functools import cache

import numpy as np
import openmm
import pytest
from openmm import app

from openmm_helix import ExplicitModel, prepare
from openmm_helix.forces.geometric_mixing import native_force, particles_of
from openmm_helix.units import plain
from tests.reference import gromacs

ALL = "ACDEFGHIKLMNPQRSTVWY"
TERMS = {
    "HarmonicBondForce": ["Bond"],
    "HarmonicAngleForce": ["Angle"],
    "RBTorsionForce": ["Ryckaert-Bell."],
    "PeriodicTorsionForce": ["Proper Dih."],
    "Coulomb": ["Coulomb-14", "Coulomb (SR)", "Coul. recip."],
    "Lennard-Jones": ["LJ-14", "LJ (SR)", "Disper. corr."],
}
PME = "rcoulomb = 0.9\nrvdw = 0.9\ncoulombtype = PME\nconstraints = h-bonds\n"
FINE = "ewald-rtol = 1e-9\nfourierspacing = 0.04\npme-order = 8\ncoulomb-modifier = None\n"


def evaluate(system, positions, platform="Reference"):
    """Energies under the keys of TERMS, and forces."""

    def by_force(system):
        for group, force in enumerate(system.getForces()):
            force.setForceGroup(group)
        chosen = openmm.Platform.getPlatformByName(platform)
        properties = {"Precision": "double"} if platform == "OpenCL" else {}
        context = openmm.Context(system, openmm.VerletIntegrator(0.001), chosen, properties)
        context.setPositions(positions)
        energies = {
            force.getName(): plain(context.getState(getEnergy=True, groups={group}).getPotentialEnergy())
            for group, force in enumerate(system.getForces())
        }
        return energies, plain(context.getState(getForces=True).getForces(asNumpy=True))

    energies, forces = by_force(copy.deepcopy(system))
    native = native_force(neutral := copy.deepcopy(system))
    for index, (_, *size) in enumerate(particles_of(native)):
        native.setParticleParameters(index, 0, *size)
    for index in range(native.getNumExceptions()):
        i, j, _, *size = native.getExceptionParameters(index)
        native.setExceptionParameters(index, i, j, 0, *size)
    uncharged = by_force(neutral)[0]["NonbondedForce"]
    pairs = uncharged + energies.get("GeometricMixingCorrection", 0)
    return energies | {"Coulomb": energies["NonbondedForce"] - uncharged, "Lennard-Jones": pairs}, forces


def theirs(terms, name):
    return sum(terms.get(part, 0) for part in TERMS[name])


def check_in_vacuum(model, folder, platform="Reference"):
    # Shaken, so that no term sits at its minimum, where a wrong constant would not show.
    start = plain(model.start_positions)
    positions = (start - start.mean(axis=0) + 15 + np.random.default_rng(1).normal(0, 0.004, start.shape)).round(9)
    order = gromacs.write_topology(folder, model, start)
    terms, their_forces = gromacs.single_point(folder, positions[order], 30 * np.eye(3), gromacs.CUT_OFF_FREE)
    energies, forces = evaluate(app.ForceField("oplsaa.xml").createSystem(model.topology), positions, platform)
    for name in TERMS:
        assert energies[name] == pytest.approx(theirs(terms, name), rel=1e-5, abs=1e-5), name
    np.testing.assert_allclose(forces[order], their_forces, rtol=1e-5, atol=0.01)  # it prints six digits


# The CPU has no double precision.
@pytest.mark.parametrize("platform", ["Reference", pytest.param("OpenCL", marks=pytest.mark.long)], indirect=True)
def test_every_residue_between_caps(tmp_path, platform):
    states = "21=ASH,22=GLH,23=HID,24=HIP,25=LYN"
    check_in_vacuum(ExplicitModel(f"Ac-{ALL}DEHHK-NMe", water="none", protonation=states), tmp_path, platform.getName())


@pytest.mark.parametrize("residue", [*ALL, "D:ASH", "E:GLH", "H:HID", "H:HIP", "K:LYN"])
def test_every_residue_at_both_free_ends(residue, tmp_path):
    code, _, state = residue.partition(":")
    model = ExplicitModel(f"{code}2", water="none", protonation=state and {1: state, 2: state})
    check_in_vacuum(model, tmp_path)


@pytest.mark.parametrize("sequence", ["G", "S", "Ac-P-NH2"])
def test_single_residues(sequence, tmp_path):
    check_in_vacuum(ExplicitModel(sequence, water="none"), tmp_path)


def test_disulfide(bridged, tmp_path):
    check_in_vacuum(bridged, tmp_path)
    assert "CYS2" in (tmp_path / "topol.top").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def judged_in_water(tmp_path_factory):
    """One box and one verdict of GROMACS serve all platforms."""

    @cache
    def judged(water):
        folder = tmp_path_factory.mktemp(water)
        model = ExplicitModel("Ac-WDK-NH2", water=water, box=2.1, cutoff=0.9, salt=0.3)
        positions, box = plain(model.start_positions).round(9), 2.1 * np.eye(3)
        order = gromacs.write_topology(folder, model, positions, water)
        settings = f"{PME}{FINE}vdw-modifier = None\n"
        return model, positions, order, *gromacs.single_point(folder, positions[order], box, settings)

    return judged


@pytest.mark.parametrize(
    ("water", "platform"),
    [
        ("tip3p", "Reference"),
        ("spc", "Reference"),
        ("spc", "CPU"),
        pytest.param("spc", "OpenCL", marks=pytest.mark.long),
    ],
    indirect=["platform"],
)
def test_in_water_with_ions(water, platform, judged_in_water):
    model, positions, order, terms, their_forces = judged_in_water(water)
    system = app.ForceField("oplsaa.xml", f"oplsaa/{water}.xml").createSystem(
        model.topology, app.PME, 0.9, app.HBonds, ewaldErrorTolerance=1e-5, useDispersionCorrection=False
    )
    energies, forces = evaluate(system, positions, platform.getName())
    for name in TERMS:
        assert energies[name] == pytest.approx(theirs(terms, name), rel=1e-5, abs=1e-3), name
    # The tolerance is roughly the relative error of a force, and single precision adds as much.
    assert np.linalg.norm(forces[order] - their_forces) < 3e-5 * np.linalg.norm(their_forces)


@pytest.mark.parametrize("force_field", ["oplsaa", "amber14"])
def test_exported_files_give_our_energy_in_gromacs(force_field, tmp_path):
    model = ExplicitModel("Ac-FK-NH2", force_field=force_field, box=2.1, cutoff=0.9, salt=0.3)
    positions = plain(prepare(model, out=tmp_path, format="gromacs").positions)
    gromacs.gmx(tmp_path, "grompp", "-f", "md.mdp", "-c", "start.gro")  # as they are, and without a warning
    settings = re.sub(r"(?m)^(integrator|t|ref|gen).*\n", "", (tmp_path / "md.mdp").read_text(encoding="utf-8"))
    terms, their_forces = gromacs.single_point(tmp_path, positions, 2.1 * np.eye(3), settings + FINE)
    system = openmm.XmlSerializer.deserialize((tmp_path / "system.xml").read_text(encoding="utf-8"))
    native_force(system).setEwaldErrorTolerance(1e-5)
    energies, forces = evaluate(system, positions)
    total = sum(energies.get(name, 0) for name in TERMS)
    # The dispersion corrections differ by the excluded pairs, which are one in N of all.
    assert total == pytest.approx(terms["Potential"], abs=0.01 * abs(terms["Disper. corr."]))
    assert np.linalg.norm(forces - their_forces) < 3e-5 * np.linalg.norm(their_forces)
