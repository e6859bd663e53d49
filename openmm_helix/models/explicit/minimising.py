"""Taking the strain out of a new system, without turning a centre inside out."""

import copy

import numpy as np
import openmm
from openmm import app

from ...engine.openmm.platforms import find_platform
from ...errors import InputError
from ...peptide.geometry import chain_torsions
from ...peptide.rotors import backbone_quartets, bond_graph
from ...units import plain

_ITERATIONS = 150
_TOLERANCE = 50.0  # kJ/mol/nm; dynamics does the rest
_SPRING = 1e6  # kJ/mol/nm²


def minimise(system: openmm.System, positions: np.ndarray) -> np.ndarray:
    """With springs for constraints. OpenMM would stiffen its own in several passes, at five times the cost."""
    soft, rigid, springs = copy.deepcopy(system), copy.deepcopy(system), openmm.HarmonicBondForce()
    for index in reversed(range(system.getNumConstraints())):
        springs.addBond(*system.getConstraintParameters(index), _SPRING)
        soft.removeConstraint(index)
    soft.addForce(springs)
    while rigid.getNumForces():
        rigid.removeForce(0)
    platform = find_platform(None)
    properties = {"Threads": "1"} if platform.getName() == "CPU" else {}  # so that it repeats
    context = openmm.Context(soft, openmm.VerletIntegrator(0.001), platform, properties)
    constrainer = openmm.Context(rigid, openmm.VerletIntegrator(0.001), find_platform("Reference"))

    def constrained(x: np.ndarray) -> np.ndarray:
        constrainer.setPositions(x)
        constrainer.applyConstraints(1e-8)
        return np.array(plain(constrainer.getState(getPositions=True).getPositions(asNumpy=True)))

    try:
        context.setPositions(constrained(positions))
        openmm.LocalEnergyMinimizer.minimize(context, _TOLERANCE, _ITERATIONS)
        state = context.getState(getPositions=True, getEnergy=True)
        found = constrained(state.getPositions(asNumpy=True))
        if np.isfinite(plain(state.getPotentialEnergy())) and np.isfinite(found).all():
            return found
    except openmm.OpenMMException as error:
        if "nan" not in str(error).lower():
            raise
    raise InputError("The coordinates clash: their energy is not finite. Correct them, or give the sequence.")


def inverted(topology: app.Topology, before: np.ndarray, after: np.ndarray) -> str | None:
    """The first chiral centre or peptide bond of the peptide that differs between two conformations."""
    graph, atoms = bond_graph(topology), list(topology.atoms())
    for centre in graph:
        heavy = [other for other in graph[centre] if atoms[other].element.symbol != "H"]
        branched = graph.degree[centre] == 4 and len(heavy) == 3
        if branched and np.prod([np.linalg.det(x[heavy] - x[centre]) for x in (before, after)]) < 0:
            return f"{atoms[centre].name} of {atoms[centre].residue.name} {atoms[centre].residue.id}"
    quartets = backbone_quartets(topology)
    for bond in np.hstack([quartets[:-1, 1, 1:], quartets[1:, 0, 2:3]]):
        if np.prod([np.cos(chain_torsions(x[bond])[0]) for x in (before, after)]) < 0:
            return f"the peptide bond before {atoms[bond[3]].residue.name} {atoms[bond[3]].residue.id}"
    return None
