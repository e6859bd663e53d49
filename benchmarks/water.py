"""SPC water under each scheme: energy drift, potential energy, diffusion, and density beside GROMACS."""

import argparse
import os
import re
import subprocess
import tempfile
from pathlib import Path

os.environ["OPENMM_CPU_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
import openmm
from openmm import app, unit

from openmm_helix.analysis.estimate import with_error
from openmm_helix.engine.openmm.schemes import SUBSTEPS, Scheme, masses_of, split_for, with_heavy_hydrogens
from openmm_helix.units import GAS_CONSTANT, plain

KELVIN, CUTOFF, SAMPLE, BLOCKS = 300.0, 0.9, 0.1, 10  # K, nm, ps
SCHEMES = {"verlet": ("langevin", 0.001), **{name: (name, 0.004) for name in ("heavy", *SUBSTEPS)}}
TOP = '#include "oplsaa.ff/forcefield.itp"\n#include "oplsaa.ff/spc.itp"\n[ system ]\nwater\n[ molecules ]\nSOL {}\n'
MDP = f"""dt = 0.002\ncoulombtype = PME\nrcoulomb = {CUTOFF}\nrvdw = {CUTOFF}\nDispCorr = EnerPres
tcoupl = v-rescale\ntc-grps = System\ntau-t = 0.5\nref-t = {KELVIN}\nld-seed = 1\ngen-vel = yes\ngen-seed = 1
pcoupl = C-rescale\ntau-p = 1\ncompressibility = 5e-5\nref-p = 1\nnstenergy = 100\nnstlist = 10\n"""


def start(system: openmm.System, integrator: openmm.Integrator, state: openmm.State) -> openmm.Context:
    integrator.setRandomNumberSeed(1) if hasattr(integrator, "setRandomNumberSeed") else None
    context = openmm.Context(system, integrator, openmm.Platform.getPlatformByName("CPU"))
    context.setPositions(state.getPositions())
    context.setVelocitiesToTemperature(KELVIN, 1)
    return context


def water_box(waters: int) -> tuple[openmm.System, app.Topology, openmm.State]:
    """At 0.975 g/cm³, near SPC's own density, after 5 ps."""
    force_field, modeller = app.ForceField("oplsaa.xml", "oplsaa/spc.xml"), app.Modeller(app.Topology(), [])
    modeller.addSolvent(force_field, numAdded=waters)
    side = (waters * 18.0154 / 602.214 / 0.975) ** (1 / 3)
    squeeze = side / plain(modeller.topology.getUnitCellDimensions())[0]
    modeller.topology.setUnitCellDimensions([side] * 3)
    system = force_field.createSystem(modeller.topology, app.PME, CUTOFF, removeCMMotion=False)
    integrator = openmm.LangevinMiddleIntegrator(KELVIN, 5, 0.002)
    integrator.setRandomNumberSeed(2)
    context = openmm.Context(system, integrator, openmm.Platform.getPlatformByName("CPU"))
    context.setPositions(squeeze * np.array(plain(modeller.positions)))
    openmm.LocalEnergyMinimizer.minimize(context, 100, 50)
    integrator.step(2500)
    return system, modeller.topology, context.getState(getPositions=True)


def follow(context: openmm.Context, picoseconds: float) -> list[openmm.State]:
    integrator, states = context.getIntegrator(), []
    for _ in range(round(picoseconds / SAMPLE)):
        integrator.step(round(SAMPLE / plain(integrator.getStepSize())))
        states.append(context.getState(getPositions=True, getEnergy=True))
    return states


def by_blocks(values: np.ndarray) -> tuple[float, float]:
    means = [block.mean() for block in np.array_split(values, BLOCKS)]
    return float(values.mean()), float(np.std(means, ddof=1) / np.sqrt(BLOCKS))


def drift(system: openmm.System, name: str, step: float, state: openmm.State, picoseconds: float) -> str:
    """Without a thermostat, in kT a nanosecond for each degree of freedom."""
    if name in SUBSTEPS:
        system, integrator = split_for(name, system, step)
    else:
        system, integrator = with_heavy_hydrogens(system) if name == "heavy" else system, openmm.VerletIntegrator(step)
    states = follow(start(system, integrator, state), picoseconds)
    totals = np.array([plain(s.getPotentialEnergy() + s.getKineticEnergy()) for s in states])
    (slope, _), covariance = np.polyfit(SAMPLE * np.arange(len(totals)), totals, 1, cov=True)
    scale = 1000 / (GAS_CONSTANT * KELVIN * 2 * system.getNumParticles())
    return f"drift {with_error(slope * scale, covariance[0, 0] ** 0.5 * scale)}"


def compare_scheme(label: str, picoseconds: float) -> None:
    waters, (name, step) = 230, SCHEMES[label]
    system, _, state = water_box(waters)
    built, integrator = Scheme(name, step, 1.0).build(system)
    integrator.setTemperature(KELVIN)
    states = follow(start(built, integrator, state), picoseconds + 2)[round(2 / SAMPLE) :]
    energies = np.array([plain(s.getPotentialEnergy()) for s in states])
    variance, error = by_blocks((energies - energies.mean()) ** 2)
    oxygens = np.array([plain(s.getPositions(asNumpy=True))[::3] for s in states])
    oxygens -= oxygens.mean(axis=1, keepdims=True)
    # The slope of the mean square displacement from 1 to 3 ps; nm²/ps is 1000 × 10⁻⁵ cm²/s.
    near, far = (np.sum((oxygens[lag:][: len(oxygens) - 30] - oxygens[:-30]) ** 2, -1).mean(1) for lag in (10, 30))
    print(
        f"{label}, {picoseconds:g} ps: U {with_error(*by_blocks(energies / waters))} kJ/mol a molecule,",
        f"σ_U {with_error(variance**0.5, error / variance**0.5 / 2)} kJ/mol,",
        f"D {with_error(*by_blocks(1000 * (far - near) / (6 * 20 * SAMPLE)))} × 10⁻⁵ cm²/s,",
        drift(system, name, step, states[-1], 10.0),
        flush=True,
    )


def compare_density(picoseconds: float) -> None:
    waters = 270
    system, topology, state = water_box(waters)
    mass = masses_of(system).sum() / 602.214
    with tempfile.TemporaryDirectory() as scratch:

        def gmx(arguments: str) -> None:
            subprocess.run(["gmx", *arguments.split()], cwd=scratch, check=True, capture_output=True, input=b"Density")

        Path(scratch, "topol.top").write_text(TOP.format(waters))
        Path(scratch, "grompp.mdp").write_text(f"{MDP}nsteps = {round(2 * picoseconds / 0.002)}\n")
        with Path(scratch, "water.pdb").open("w") as file:
            app.PDBFile.writeFile(topology, state.getPositions(), file)
        for arguments in ("grompp -c water.pdb -maxwarn 1", "mdrun -nt 1", "energy -b 10"):  # it names atoms otherwise
            gmx(arguments)
        rows = re.findall(r"(?m)^ +\S+ +(\S+)$", Path(scratch, "energy.xvg").read_text())
    theirs = by_blocks(np.array(rows, float) / 1000)
    barostat = openmm.MonteCarloBarostat(1 * unit.bar, KELVIN, 15)
    barostat.setRandomNumberSeed(1)
    system.addForce(barostat)
    built, integrator = Scheme("heavy", 0.004, 1.0).build(system)
    integrator.setTemperature(KELVIN)
    states = follow(start(built, integrator, state), picoseconds + 10)[round(10 / SAMPLE) :]
    ours = by_blocks(np.array([mass / plain(s.getPeriodicBoxVolume()) for s in states]))
    difference = with_error(100 * (ours[0] / theirs[0] - 1), 100 * float(np.hypot(ours[1], theirs[1])) / theirs[0])
    print(f"density, {picoseconds:g} ps: {with_error(*ours)} g/cm³, GROMACS {with_error(*theirs)}: {difference} %")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=[*SCHEMES, "density"], help=f"of {', '.join(SCHEMES)}, density")
    parser.add_argument("--ps", type=float, help="default: 60 for a scheme, and 500 for the density")
    arguments = parser.parse_args()
    for part in arguments.parts:
        compare_density(arguments.ps or 500) if part == "density" else compare_scheme(part, arguments.ps or 60)


if __name__ == "__main__":
    main()
