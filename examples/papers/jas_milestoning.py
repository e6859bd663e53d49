"""WH5 of Jas, Hegefeld, Májek, Kuczera & Elber 2012: 1 µs of plain dynamics at 300 K, then milestoning from its frames.

At full scale that is about 12 µs of 2,500 atoms, which needs GPUs. `--short` goes through every stage in minutes, with
results that mean nothing. Runs that are there already are resumed.
"""

import argparse
from pathlib import Path

import mdtraj
import openmm
from openmm import app, unit

import openmm_helix as helix

SEQUENCE, WATERS, TEMPERATURE = "Ac-WAAAH-NH2", 801, 300.0
PAPER = {"radius": 3.0, "searches": 50, "per_milestone": 50, "trajectories": 201_432, "time_step": 0.001}
# Anchors so close that they are left within a fraction of a picosecond.
SHORT = {"radius": 0.75, "shift": 0.3, "searches": 2, "per_milestone": 2, "trajectories": 8, "limit": "1ps"}
SHORT |= {"equilibration": "0.4ps", "spacing": "40fs", "shortest_stay": "40fs"}


def create_model(**options: float) -> helix.ExplicitModel:
    """With the histidine protonated, in the cube that holds the paper's number of waters."""
    side = 3.0
    for _ in range(20):
        model = helix.ExplicitModel(SEQUENCE, ph=5, water="tip3p", box=side, **options)
        waters = sum(residue.name == "HOH" for residue in model.topology.residues())
        if waters == WATERS:
            return model
        side *= ((WATERS + 40) / (waters + 40)) ** (1 / 3)  # the peptide takes the room of about 40
    raise SystemExit(f"No cube holds just {WATERS} waters.")


def plain_run(folder: Path, arguments: argparse.Namespace) -> None:
    """An ordinary OpenMM Simulation at 1 bar, of which the peptide is kept every picosecond."""
    model, frames, steps = create_model(pressure=1), 1_000_000, 500
    if arguments.short:
        frames, steps = 20 if arguments.quick else 100, 20
    integrator = openmm.LangevinMiddleIntegrator(TEMPERATURE, 1 / unit.picosecond, 2 * unit.femtosecond)
    integrator.setRandomNumberSeed(1)
    platform = arguments.platform and openmm.Platform.getPlatformByName(arguments.platform)
    simulation = app.Simulation(model.topology, model.create_system(), integrator, platform)
    simulation.context.setPositions(model.native_positions)
    simulation.context.setVelocitiesToTemperature(TEMPERATURE, 1)
    topology = mdtraj.Topology.from_openmm(model.topology)
    peptide = topology.select("not water and not name CL NA Cl Na")
    folder.mkdir(parents=True, exist_ok=True)
    mdtraj.Trajectory(model.native_positions[peptide] / unit.nanometer, topology.subset(peptide)).save(
        folder / "md.pdb"
    )
    # Pieces that are whole are kept, so a job that was killed goes on from the last.
    for piece in range(-(-frames // 10_000)):
        done, state = folder / f"md-{piece:03d}.xtc", folder / f"md-{piece:03d}.xml"
        if done.exists():
            simulation.loadState(str(state))
            continue
        reporter = mdtraj.reporters.XTCReporter(str(folder / "partial.xtc"), steps, atomSubset=peptide)
        simulation.reporters[:] = [reporter]
        simulation.step(min(frames, 10_000) * steps)
        reporter.close()
        simulation.saveState(str(state))
        (folder / "partial.xtc").rename(done)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("jas-milestoning"))
    parser.add_argument("--platform")
    parser.add_argument("--workers", type=int)
    parser.add_argument("--short", action="store_true")
    parser.add_argument("--quick", action="store_true", help="as --short, but only as far as it gets in seconds")
    arguments = parser.parse_args()
    arguments.short |= arguments.quick
    plain, folder = arguments.out / "plain", arguments.out / "milestones"
    hardware = {"platform": arguments.platform, "workers": arguments.workers}
    if folder.exists():
        result = helix.resume(folder, **hardware)
    else:
        plain_run(plain, arguments)
        frames = sorted(plain.glob("md-*.xtc"))
        if not (arguments.out / "analysis").exists():
            print(helix.analyze(frames, top=plain / "md.pdb", out=arguments.out / "analysis").summary)
        options = hardware | (SHORT if arguments.short else PAPER) | {"max_time": 10 if arguments.quick else None}
        result = helix.milestone(
            create_model(),
            out=folder,
            temperature=TEMPERATURE,
            anchors_from=frames,
            top=plain / "md.pdb",
            seed=1,
            **options,
        )
    data, table = result.data, result.data["milestones"]
    print(result.summary, *result.warnings, sep="\n")
    print(f"anchors: {len(data['anchors']['shift'])}, after {data['clustering']['removed']} (paper: 90 of 153)")
    print(f"milestones: {len(table['origin'])} (paper: 6,186)")
    print(f"starts that passed the backward test: {sum(table['sampled'])} of {sum(table['trajectories'])}")
    print(f"steps: {data['work']['steps_by_stage']}")
    print(f"relaxation time: {result.relaxation_time} ns (paper: 4.0 by milestoning, 3.5 by plain dynamics)")


if __name__ == "__main__":
    main()
