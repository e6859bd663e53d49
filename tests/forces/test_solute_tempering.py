"""Against Systems whose parameters were scaled by hand, with the torsions chosen by their atoms' names."""

import copy
from functools import cache

import numpy as np
import openmm
import pytest

from openmm_helix import ExplicitModel, InputError
from openmm_helix.engine.openmm.schemes import with_heavy_hydrogens
from openmm_helix.forces import SoluteTempering, for_alchemy
from openmm_helix.units import plain

SCALE = 0.6
WET = {"box": 1.9, "cutoff": 0.8, "salt": 0.3}
MODELS = {
    "oplsaa": WET,
    "amber14": WET,
    "amber19": WET,
    "charmm36m": WET,
    "amber14 gbn2": {"water": "gbn2"},
}


@cache
def built(name):
    model = ExplicitModel("Ac-QP-NMe", force_field=name.split()[0], **MODELS[name])
    positions = model._assembly._unrelaxed + np.random.default_rng(0).normal(
        0, 0.003, (model.topology.getNumAtoms(), 3)
    )
    system = model.create_system()
    for force in system.getForces():  # OpenMM's own correction ignores offsets
        if isinstance(force, openmm.NonbondedForce):
            force.setUseDispersionCorrection(False)
        if isinstance(force, openmm.CustomNonbondedForce):
            force.setUseLongRangeCorrection(False)
    return model, system, positions, len(model._assembly.peptide_atoms)


def by_hand(model, system, solute, scale):
    system, atoms = copy.deepcopy(system), list(model.topology.atoms())
    bonds = {frozenset((a.index, b.index)) for a, b in model.topology.bonds()}

    def is_scaled(*quartet):
        proper = all(frozenset(quartet[k : k + 2]) in bonds for k in range(3))
        b, c = atoms[quartet[1]], atoms[quartet[2]]
        return proper and b.residue is c.residue and {b.name, c.name} != {"CD", "NE2"}

    for force in system.getForces():
        if isinstance(force, openmm.NonbondedForce):
            for atom in range(solute):
                charge, sigma, epsilon = force.getParticleParameters(atom)
                force.setParticleParameters(atom, charge * scale**0.5, sigma, epsilon * scale)
            for k in range(force.getNumExceptions()):
                i, j, charges, sigma, epsilon = force.getExceptionParameters(k)
                force.setExceptionParameters(k, i, j, charges * scale, sigma, epsilon * scale)
        elif isinstance(force, openmm.PeriodicTorsionForce):
            for k in range(force.getNumTorsions()):
                *quartet, n, phase, height = force.getTorsionParameters(k)
                force.setTorsionParameters(k, *quartet, n, phase, height * (scale if is_scaled(*quartet) else 1))
        elif isinstance(force, openmm.RBTorsionForce):
            for k in range(force.getNumTorsions()):
                row = force.getTorsionParameters(k)
                force.setTorsionParameters(k, *row[:4], *(c * (scale if is_scaled(*row[:4]) else 1) for c in row[4:]))
        elif isinstance(force, openmm.CMAPTorsionForce):
            for k in range(force.getNumMaps()):
                size, energies = force.getMapParameters(k)
                force.setMapParameters(k, size, scale * np.array(plain(energies)))
        elif force.getName() == "GeometricMixingCorrection":
            for atom in range(solute):
                cube, half, root = force.getParticleParameters(atom)
                force.setParticleParameters(atom, [cube, half, root * scale**0.5])
        elif isinstance(force, openmm.CustomNonbondedForce):
            first, _, rest = force.getEnergyFunction().partition(";")
            force.setEnergyFunction(f"sqrt(scale1*scale2)*({first});{rest}")
            force.addPerParticleParameter("scale")
            for atom in range(len(atoms)):
                force.setParticleParameters(atom, [*force.getParticleParameters(atom), scale if atom < solute else 1])
        elif isinstance(force, openmm.CustomBondForce):
            for k in range(force.getNumBonds()):
                i, j, (sigma, epsilon) = force.getBondParameters(k)
                force.setBondParameters(k, i, j, [sigma, epsilon * scale])
        elif isinstance(force, openmm.CustomGBForce):
            for k in range(force.getNumEnergyTerms()):
                energy, kind = force.getEnergyTermParameters(k)
                force.setEnergyTermParameters(k, f"{scale}*whole; whole = {energy}", kind)
    return system


def evaluate(system, positions, platform="Reference", prepare=lambda context: None):
    platform = openmm.Platform.getPlatformByName(platform) if isinstance(platform, str) else platform
    context = openmm.Context(system, openmm.VerletIntegrator(0.001), platform)
    context.setPositions(positions)
    context.computeVirtualSites()
    prepare(context)
    state = context.getState(getEnergy=True, getForces=True)
    return plain(state.getPotentialEnergy()), plain(state.getForces(asNumpy=True))


@pytest.mark.parametrize("name", [pytest.param(n, marks=[pytest.mark.long] * ("charmm" in n)) for n in MODELS])
def test_each_force_field_equals_its_hand_scaled_system(name):
    model, system, positions, solute = built(name)
    tempering = SoluteTempering(with_heavy_hydrogens(system), range(solute))
    assert tempering.unscaled == ()
    for scale, prepare in ((1, lambda context: None), (SCALE, lambda context: tempering.set_scale(context, SCALE))):
        energy, forces = evaluate(tempering.system, positions, prepare=prepare)
        right_energy, right_forces = evaluate(by_hand(model, system, solute, scale), positions)
        assert energy == pytest.approx(right_energy, rel=1e-10, abs=1e-6)
        assert forces == pytest.approx(right_forces, rel=1e-9, abs=1e-5)


def test_every_platform_gives_the_hand_scaled_forces(platform):
    model, system, _, solute = built("oplsaa")
    positions, tempering = plain(model.start_positions), SoluteTempering(system, range(solute))
    energy, forces = evaluate(tempering.system, positions, platform, lambda c: tempering.set_scale(c, SCALE))
    right_energy, right_forces = evaluate(by_hand(model, system, solute, SCALE), positions)
    assert energy == pytest.approx(right_energy, rel=1e-4)  # single precision, and another Ewald grid
    assert np.linalg.norm(forces - right_forces) < 1e-3 * np.linalg.norm(right_forces)


def test_it_names_what_it_leaves_and_refuses_what_makes_no_sense():
    _, system, _, solute = built("oplsaa")
    system, wall = copy.deepcopy(system), openmm.CustomExternalForce("x^2")
    wall.setName("MyWall")
    system.addForce(wall)
    tempering = SoluteTempering(system, range(solute))
    assert tempering.unscaled == ("MyWall",)
    for arguments, words in (
        ((system, []), "at least one"),
        ((system, [10**6]), "from 0 to"),
        ((tempering.system, [0]), "already"),
    ):
        with pytest.raises(InputError, match=words):
            SoluteTempering(*arguments)
    with pytest.raises(InputError, match="not of the tempered"):
        evaluate(system, np.zeros((system.getNumParticles(), 3)), prepare=lambda c: tempering.set_scale(c, 0.5))


def test_the_form_for_alchemy_has_the_same_energy_and_no_bottomless_well():
    model, system, positions, solute = built("oplsaa")
    safe = for_alchemy(system, range(solute))
    assert evaluate(safe, positions)[1] == pytest.approx(evaluate(system, positions)[1], rel=1e-9, abs=1e-5)

    def decoupled(system):
        system = copy.deepcopy(system)
        native = next(force for force in system.getForces() if isinstance(force, openmm.NonbondedForce))
        for atom in range(solute):
            native.setParticleParameters(atom, 0, native.getParticleParameters(atom)[1], 0)
        for force in system.getForces():
            force.setForceGroup(0)
        return system

    # The same water and ions, with the peptide moved so that a carbon is 0.1 nm from a chloride.
    chloride, carbon = (next(a.index for a in model.topology.atoms() if a.element.symbol == s) for s in ("Cl", "C"))
    close = positions.copy()
    close[:solute] += positions[chloride] - positions[carbon] + [0.1, 0, 0]

    def change(system, prepare=lambda context: None):
        return evaluate(system, close, prepare=prepare)[0] - evaluate(system, positions, prepare=prepare)[0]

    assert abs(change(decoupled(system))) > 1e4
    assert change(decoupled(safe)) > 0
    assert change(decoupled(safe), lambda c: c.setParameter("lambda_sterics", 0)) == pytest.approx(0, abs=1e-4)
