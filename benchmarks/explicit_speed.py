"""The solvated hairpin on one core: our forces and schemes beside stock OpenMM and GROMACS, in turns."""

import argparse
import os
import re
import resource
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

os.environ["OPENMM_CPU_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
import openmm
from common import print_machine, ratios, spread
from openmm import app

import openmm_helix as helix
from openmm_helix.engine.openmm.schemes import with_heavy_hydrogens
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.units import plain

Timer = Callable[[], float]
"""Returns ns/day."""
ROUND = 100  # steps between exchanges


def timed(advance: Callable[[int], None], steps: int, step: float) -> Timer:
    def run() -> float:
        started = time.perf_counter()
        advance(steps)
        return 86.4 * steps * step / (time.perf_counter() - started)

    advance(2)
    return run


def bare(system: openmm.System, positions: np.ndarray, step: float) -> Timer:
    integrator = openmm.LangevinMiddleIntegrator(300, 1, step)
    context = openmm.Context(system, integrator, openmm.Platform.getPlatformByName("CPU"))
    context.setPositions(positions)
    context.setVelocitiesToTemperature(300, 1)
    return timed(lambda steps: context.getIntegrator().step(steps), ROUND, step)


def ours(model: helix.ExplicitModel, positions: np.ndarray, steps: int, dynamics: str | None = None) -> Timer:
    options = EngineOptions(dynamics=dynamics, platform="CPU", workers=1)
    engine = model.create_engine(positions[None], np.array([300.0]), 1, options)
    return timed(engine.advance, steps, engine.time_step)


def gromacs(folder: Path) -> Timer:
    def gmx(arguments: str) -> str:
        return subprocess.run(
            ["gmx", *arguments.split()], cwd=folder, check=True, capture_output=True, text=True
        ).stderr

    gmx("grompp -f md.mdp -c start.gro")
    return lambda: float(re.findall(r"Performance: +(\S+)", gmx("-nobackup mdrun -nt 1 -nsteps 600"))[0])


def whole_ladder(model: helix.ExplicitModel, folder: Path, default_ns_per_day: float) -> None:
    """Rounds are single steps at first, and each has all the exchange and storage of a full one."""
    rounds, workers = 10, 2
    result = helix.melt(model, out=folder, temperatures="270:695:64", steps=rounds, workers=workers, seed=1)
    work = result.data["work"]
    outside = (work["wall_seconds"] - work["engine_seconds"]) / rounds
    moving = 64 / workers * ROUND * 0.004 * 86.4 / default_ns_per_day
    print(f"64 replicas: exchange, observables and storage take {outside:.3f} s of a round's {moving:.0f} s")
    own, child = (resource.getrusage(who).ru_maxrss / 1e3 for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    print(f"peak memory: at most {own:.0f} MB here, and {child:.0f} MB in each of {workers} processes")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--respa", action="store_true", help="only that, beside its inner step")
    arguments = parser.parse_args()
    repeats = arguments.repeats
    print_machine()
    model = helix.ExplicitModel("Ac-GEWTYDDATKTFTVTE-NMe", box=3.53, coils=False)
    system = model.create_system()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "files")
        start = plain(helix.prepare(model, out=folder, format="gromacs").positions)
        melting = model.create_engine(start[None], np.array([300.0]), 1, EngineOptions(workers=1, friction=10))
        melting.advance(200)
        positions = melting.frames()[0]
        if arguments.respa:
            pair = ours(model, positions, ROUND // 2, "respa"), bare(system, positions, 0.001)
            return print(f"respa over plain steps of 1 fs: {spread([pair[0]() / pair[1]() for _ in range(repeats)])}")
        top = app.GromacsTopFile(str(folder / "topol.top"), periodicBoxVectors=system.getDefaultPeriodicBoxVectors())
        timers = {
            "GromacsTopFile, 2 fs": bare(top.createSystem(app.PME, 1.0, constraints=app.HBonds), positions, 0.002),
            "oplsaa.xml, 2 fs": bare(system, positions, 0.002),
            "heavy, bare Context": bare(with_heavy_hydrogens(system), positions, 0.004),
            "heavy, our engine": ours(model, positions, ROUND),
            "two-level": ours(model, positions, ROUND // 2, "two-level"),
            "respa": ours(model, positions, ROUND // 5, "respa"),
            "four-level": ours(model, positions, ROUND // 5, "four-level"),
        } | ({"GROMACS, 2 fs": gromacs(folder)} if shutil.which("gmx") else {})
        speeds: dict[str, list[float]] = {name: [] for name in timers}
        for _ in range(repeats):
            for name, timer in timers.items():
                speeds[name].append(timer())
        print(f"{system.getNumParticles():,} atoms")
        for name, values in speeds.items():
            print(f"{name}: {spread(values)} ns/day, {spread(ratios(values, speeds['GromacsTopFile, 2 fs']))} × stock")
        plain_1fs = [speed / 2 for speed in speeds["oplsaa.xml, 2 fs"]]
        print(f"respa over plain steps of 1 fs: {spread(ratios(speeds['respa'], plain_1fs))}")
        print(f"two-level over plain steps of 2 fs: {spread(ratios(speeds['two-level'], speeds['oplsaa.xml, 2 fs']))}")
        print(f"engine over bare Context: {spread(ratios(speeds['heavy, our engine'], speeds['heavy, bare Context']))}")
        del timers, melting
        whole_ladder(model, Path(scratch, "run"), float(np.median(speeds["heavy, our engine"])))


if __name__ == "__main__":
    main()
