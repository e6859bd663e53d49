"""GROMACS and Amber input for an OpenMM System, written by ParmEd and checked by reading it back."""

import copy
import tempfile
import warnings
from pathlib import Path

import numpy as np
import openmm
from openmm import app

from ..engine.openmm.schemes import masses_of, pressure_of
from ..errors import InputError
from ..forces.geometric_mixing import native_force, with_true_sizes
from ..units import BAR, plain

GROMACS_FILES, AMBER_FILES = ("start.gro", "topol.top", "md.mdp"), ("system.prmtop", "start.inpcrd")
_KNOWN = (
    *(openmm.HarmonicBondForce, openmm.HarmonicAngleForce, openmm.PeriodicTorsionForce, openmm.RBTorsionForce),
    *(openmm.NonbondedForce, openmm.CMMotionRemover, openmm.MonteCarloBarostat),
)
_MDP = """\
; These settings give the energies of system.xml. Choose the temperature and the length.
integrator = sd
dt = 0.002
nsteps = 50000
tc-grps = System
tau-t = 1
ref-t = 300
gen-vel = yes
gen-temp = 300
constraints = h-bonds
coulombtype = PME
rcoulomb = {cutoff:g}
rvdw = {cutoff:g}
{switch}
DispCorr = {dispersion}
"""


def _refusal(reason: str, program: str = "GROMACS") -> InputError:
    return InputError(f"{program} files would change the energies: {reason}. Use the format openmm.")


def _exportable(system: openmm.System, program: str) -> tuple[openmm.System, bool]:
    """With the true sizes, and whether they mix geometrically."""
    exported, geometric = with_true_sizes(system)
    for force in exported.getForces():
        if not isinstance(force, _KNOWN):
            raise _refusal(f"they cannot hold this system's {force.getName()}", program)
    if not masses_of(system).all():
        raise _refusal("the export does not keep virtual sites", program)
    return exported, geometric


def amber_files(
    system: openmm.System, with_springs: openmm.System, topology: app.Topology, positions: np.ndarray
) -> dict[str, str]:
    """The text of each of AMBER_FILES."""
    native, (exported, geometric) = native_force(system), _exportable(with_springs, "Amber")
    import parmed

    with tempfile.TemporaryDirectory() as scratch, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        paths = [Path(scratch, name) for name in AMBER_FILES]
        try:
            structure = parmed.openmm.load_topology(topology, exported, 10 * positions)
            structure.combining_rule = "geometric" if geometric else "lorentz"
            for path in paths:
                structure.save(str(path))
            periodic = system.usesPeriodicBoundaryConditions()
            read = app.AmberPrmtopFile(
                str(paths[0]), periodicBoxVectors=system.getDefaultPeriodicBoxVectors() if periodic else None
            )
            again = read.createSystem(app.PME if periodic else app.NoCutoff, native.getCutoffDistance(), app.HBonds)
        except Exception as error:  # of many kinds, from both libraries
            raise _refusal(f"ParmEd cannot write this system ({error})", "Amber") from None
        _require_same(system, again, positions, "Amber")
        return {path.name: path.read_text() for path in paths}


def gromacs_files(
    system: openmm.System, with_springs: openmm.System, topology: app.Topology, positions: np.ndarray
) -> dict[str, str]:
    """The text of each of GROMACS_FILES. `with_springs` is `system` with the terms that its constraints replace."""
    native = native_force(system)
    exported, geometric = _exportable(with_springs, "GROMACS")
    if native.getNonbondedMethod() != native.PME:
        raise _refusal("GROMACS needs a periodic box, and the export is for PME")
    import parmed

    with tempfile.TemporaryDirectory() as scratch, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        coordinates, top = (Path(scratch, name) for name in GROMACS_FILES[:2])
        try:
            structure = parmed.openmm.load_topology(topology, exported, 10 * positions)
            structure.combining_rule = "geometric" if geometric else "lorentz"
            structure.save(str(coordinates))
            structure.save(str(top))
            read = app.GromacsTopFile(str(top), periodicBoxVectors=system.getDefaultPeriodicBoxVectors())
            again = read.createSystem(app.PME, native.getCutoffDistance(), constraints=app.HBonds)
        except Exception as error:  # of many kinds, from both libraries
            raise _refusal(f"ParmEd cannot write this system ({error})") from None
        _require_same(system, again, positions)
        # ParmEd's heading names the user, the host and the scratch file.
        body = top.read_text()
        return dict(
            zip(GROMACS_FILES, (coordinates.read_text(), body[body.index("[ defaults ]") :], _mdp(system)), strict=True)
        )


def _energy_and_forces(system: openmm.System, positions: np.ndarray) -> tuple[float, np.ndarray]:
    """Without what is in the run's settings and not in a topology."""
    system = copy.deepcopy(system)
    for force in system.getForces():
        if isinstance(force, openmm.NonbondedForce):
            force.setUseDispersionCorrection(False)
            force.setEwaldErrorTolerance(5e-4)
            force.setPMEParameters(0, 0, 0, 0)
            force.setUseSwitchingFunction(False)
        elif isinstance(force, openmm.CustomNonbondedForce):
            force.setUseLongRangeCorrection(False)
            force.setUseSwitchingFunction(False)
    context = openmm.Context(system, openmm.VerletIntegrator(0.001), openmm.Platform.getPlatformByName("Reference"))
    context.setPositions(positions)
    state = context.getState(getEnergy=True, getForces=True)
    return plain(state.getPotentialEnergy()), plain(state.getForces(asNumpy=True))


def _require_same(system: openmm.System, again: openmm.System, positions: np.ndarray, program: str = "GROMACS") -> None:
    (energy, forces), (other_energy, other_forces) = (_energy_and_forces(each, positions) for each in (system, again))
    if abs(energy - other_energy) > 0.01 + 1e-5 * abs(energy) or not np.allclose(forces, other_forces, 1e-3, 0.5):
        raise _refusal(
            f"read back, they differ by {other_energy - energy:.3g} kJ/mol, "
            f"and by up to {np.abs(forces - other_forces).max():.3g} kJ/mol/nm",
            program,
        )


def _mdp(system: openmm.System) -> str:
    native = native_force(system)
    switch = f"vdw-modifier = Potential-switch\nrvdw-switch = {plain(native.getSwitchingDistance()):g}"
    text = _MDP.format(
        cutoff=plain(native.getCutoffDistance()),
        switch=switch if native.getUseSwitchingFunction() else "vdw-modifier = None",
        dispersion="EnerPres" if native.getUseDispersionCorrection() else "no",
    )
    if pressure := pressure_of(system):
        text += f"pcoupl = C-rescale\ntau-p = 2\ncompressibility = 4.5e-5\nref-p = {pressure / BAR:g}\n"
    return text
