import numpy as np
import openmm
import pytest

from openmm_helix import ExplicitModel
from openmm_helix.units import plain


@pytest.fixture(scope="session")
def bridged():
    """Ac-CPGC-NMe with its sulfurs drawn together."""
    free = ExplicitModel("Ac-CPGC-NMe", water="none")
    system, spring, atoms = free.create_system(), openmm.HarmonicBondForce(), list(free.topology.atoms())
    sulfurs = [atom.index for atom in atoms if atom.name == "SG"]
    spring.addBond(*sulfurs, 0.204, 1e6)
    system.addForce(spring)
    context = openmm.Context(system, openmm.VerletIntegrator(0.001), openmm.Platform.getPlatformByName("Reference"))
    context.setPositions(free.start_positions)
    openmm.LocalEnergyMinimizer.minimize(context, 100, 200)
    positions = plain(context.getState(getPositions=True).getPositions(asNumpy=True))
    start = np.delete(positions, [a.index for a in atoms if a.name == "HG" and a.residue.name == "CYS"], axis=0)
    return ExplicitModel("Ac-CPGC-NMe", water="none", protonation="1=CYX,4=CYX", start=start)
