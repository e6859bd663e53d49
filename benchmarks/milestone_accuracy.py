"""Milestoning against answers that need none: the Smoluchowski equation, brute force and replica exchange.

Prints the tables of docs/validation/jas-2012.md. About three hours of one core.
What is in `--out` already is not run again.
"""

import argparse
import json
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from openmm import app, unit

import openmm_helix as helix
from openmm_helix.analysis._pymbar import quiet_pymbar
from openmm_helix.analysis.kinetics.milestones import analyse
from openmm_helix.analysis.kinetics.network import Network
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.engine.torsions import torsions_of
from openmm_helix.models.protocol import Model
from openmm_helix.sampling.equilibrium.exchange import ReplicaExchange
from openmm_helix.storage import files
from openmm_helix.workflows.milestone.state import counted, current

sys.path.insert(0, str(Path(__file__).parent.parent))
from tests.reference import milestones as reference

TIMES, POPULATIONS = ("folding_time", "unfolding_time"), ("folded", "unfolded")
BARRIER = 10  # kT
# By case and seed. The others run to their precision.
BUDGETS = {
    ("calpha-0.3", 1): {"steps": 9 * 10**9},
    ("dipeptide", 1): {"trajectories": 2500},
    ("dipeptide", 2): {"trajectories": 10_000},
}


def dipeptide() -> helix.ExplicitModel:
    """As a user's own System. OpenMM's built-in GBSA force makes brute force affordable."""
    bare = helix.ExplicitModel("Ac-A-NMe", water="none")
    system = app.ForceField("amber99sb.xml", "amber99_obc.xml").createSystem(bare.topology, constraints=app.HBonds)
    return helix.ExplicitModel(system=system, topology=bare.topology, start=bare.native_positions)


# The model, its options, the radii of its anchors, the steps of brute force, and the ladder and rounds of exchange.
CASES = {
    "calpha-0.3": (lambda: helix.CalphaModel("LLBLLBBL"), {}, (None,), 9e9, np.geomspace(0.3, 1, 8), 12_000),
    "calpha-0.4": (lambda: helix.CalphaModel("LLBLLBBL"), {}, (None, 0.85), 1.5e9, np.geomspace(0.4, 1, 8), 12_000),
    "dipeptide": (dipeptide, {"platform": "Reference"}, (None, 1.0), 5e6, np.array([400.0, 520.0]), 300),
}


def states_of(model: Model, options: dict) -> tuple:
    plan = model.plan_milestones(EngineOptions(**options))
    sites, per_site = plan.quartets.shape[:2]
    return plan, (plan.helix, per_site, sites, plan.unfolded or sites)


def brute_force(model: Model, options: dict, temperature: float, steps: float) -> dict:
    (plan, states), started = states_of(model, options), time.process_time()
    propagator, (walkers, intervals) = (
        plan.propagator(plan.quartets.reshape(-1, 4), temperature, 1)(),
        (1, 500) if plan.costly else (16, 2000),
    )
    propagator.reseed(1)
    phases = propagator.phases(np.tile(model.native_positions.value_in_unit(unit.nanometer), (walkers, 1, 1)))
    counter = reference.Counter(walkers, *states)
    for _ in range(max(20, int(steps / walkers / intervals / plan.interval))):
        history = propagator.run(phases, intervals, plan.interval)
        phases = history[:, -1]
        counter.add(propagator.torsions(history))
    return counter.results(plan.interval * plan.clock.step) | {"steps": steps, "seconds": time.process_time() - started}


def exchange(model: Model, options: dict, ladder: np.ndarray, rounds: int) -> dict:
    """The populations at the coldest temperature by MBAR, with errors from ten blocks."""
    (plan, states), started = states_of(model, options), time.process_time()
    walkers, quartets, samples = len(ladder) * (1 if plan.costly else 8), plan.quartets.reshape(-1, 4), []
    positions = np.tile(model.native_positions.value_in_unit(unit.nanometer), (walkers, 1, 1))
    engine = model.create_engine(positions, np.resize(ladder, walkers), 1, EngineOptions(workers=1, **options))
    sampler, steps = ReplicaExchange(engine, ladder, 1), 1000 if plan.costly else 400
    for number in range(rounds):
        engine.advance(steps)
        energies, torsions = engine.measure()["energy"], torsions_of(engine.frames()[:, None].astype("f4"), quartets)
        samples.append(np.column_stack([energies, *reference.classify(torsions, *states)[:2]]))
        sampler.mix(energies, number)
    means = []
    for block in np.array_split(np.array(samples[rounds // 20 :], float), 10):
        rows = block.reshape(-1, 3)
        reduced = np.outer(1 / (engine.boltzmann * ladder), rows[:, 0] - rows[:, 0].mean())
        with quiet_pymbar() as pymbar:
            means.append(
                pymbar.MBAR(reduced, np.full(len(ladder), len(rows) // len(ladder))).weights()[:, 0] @ rows[:, 1:]
            )
    found = map(helix.Estimate, np.mean(means, axis=0), np.std(means, axis=0, ddof=1) / np.sqrt(len(means)))
    return dict(zip(POPULATIONS, found, strict=True)) | {
        "steps": rounds * steps * walkers,
        "seconds": time.process_time() - started,
    }


def milestoning(model: Model, folder: Path, **options: object) -> dict:
    data = (helix.resume(folder) if folder.exists() else helix.milestone(model, out=folder, **options)).data
    work = {
        "steps": data["work"]["steps"],
        "seconds": data["work"]["cpu_seconds"],
        "anchors": len(data["anchors"]["shift"]),
    }
    return {name: data[name] for name in TIMES} | (data["populations"] or {}) | work


def two_channels(folder: Path, precision: float, **options: float) -> dict:
    started = time.process_time()
    stages = reference.milestone_particle(folder, BARRIER, precision, **options)
    network, centres = Network(counted(current(stages.store.fragments, stages.state))), stages.state["centres"]
    found = analyse(network, 2, {"all": [""] * len(centres)}, stages.recipe.interval * reference.STEP)
    steps, error = sum(stages.tally.steps.values()), max(found[name].error / found[name].mean for name in TIMES)
    # n crossings each way give a time to 1/√n.
    gain = sum(found[name].mean for name in TIMES) / reference.STEP / error**2 / steps
    work = {"steps": steps, "seconds": time.process_time() - started, "anchors": len(centres), "gain": gain}
    split = reference.split_between_channels(found, centres)
    return {name: found[name] for name in TIMES} | found["populations"] | {"split": split} | work


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("milestone-accuracy"))
    parser.add_argument("--only", nargs="+", default=[""], help="the beginnings of the rows' names")
    parser.add_argument("--quick", action="store_true", help="only to see that it runs")
    arguments = parser.parse_args()
    arguments.out.mkdir(exist_ok=True)
    scale, rows = 0.002 if arguments.quick else 1, dict[str, Callable[[], dict]]()
    rows["channels exact"] = partial(reference.smoluchowski, BARRIER, 40 if arguments.quick else 240)
    for seed, radius in enumerate((0.5, 0.7) * (1 if arguments.quick else 6), 1):
        folder, precision = arguments.out / f"channels-{seed}", 0.5 if arguments.quick else 0.06
        rows[f"channels anchors {seed}"] = partial(two_channels, folder, precision, seed=seed, radius=radius)
    for name, (create, options, radii, steps, ladder, rounds) in CASES.items():
        model = create()
        rows[f"{name} brute force"] = partial(brute_force, model, options, ladder[0], scale * steps)
        rows[f"{name} exchange"] = partial(exchange, model, options, ladder, max(20, int(scale * rounds)))
        for seed, radius in enumerate(radii, 1):
            budget = {"steps": 10**5} if arguments.quick else BUDGETS.get((name, seed), {})
            more = {"temperature": ladder[0], "seed": seed, "radius": radius, "workers": 1, **options, **budget}
            rows[f"{name} anchors {seed}"] = partial(milestoning, model, arguments.out / f"{name}-{seed}", **more)
            if name == "calpha-0.4":
                folder = arguments.out / f"{name}-plain-{seed}"
                rows[f"{name} no iteration {seed}"] = partial(milestoning, model, folder, exact=False, **more)
    for seed in range(3, 3 if arguments.quick else 9):  # their scatter tests the errors
        usual = {"temperature": 0.4, "seed": seed, "workers": 1}
        rows[f"repeat {seed}"] = partial(milestoning, CASES["calpha-0.4"][0](), arguments.out / f"{seed}", **usual)
    for seed in range(1, 1 if arguments.quick else 4):
        near = {"temperature": 0.3, "seed": seed, "workers": 1, "shift": 0.7, "exact": False, "steps": 2 * 10**9}
        rows[f"shift {seed}"] = partial(milestoning, CASES["calpha-0.3"][0](), arguments.out / f"shift-{seed}", **near)
    for name, run in rows.items():
        if name.startswith(tuple(arguments.only)):
            if not (path := arguments.out / f"{name}.json").exists():
                files.write_json(path, run())
            cells = (
                f"{key} {value['mean'] or 0:.4g} ± {value['error'] or 0:.2g}"
                if isinstance(value, dict)
                else f"{key} {value or 0:.4g}"
                for key, value in json.loads(path.read_text()).items()
            )
            print(f"{name}: {', '.join(cells)}", flush=True)


if __name__ == "__main__":
    main()
