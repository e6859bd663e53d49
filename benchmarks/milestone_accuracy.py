"""Milestoning against answers that need none: the Smoluchowski equation, and brute force.

Prints the tables of docs/validation/jas-2012.md: how runs scatter beside their stated errors, and what they cost for
their true error. About 75 minutes of one core. What is in `--out` already is not run again.
"""

import argparse
import json
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from common import skip_figures

import openmm_helix as helix
from openmm_helix.analysis import with_error
from openmm_helix.analysis.kinetics.milestones import analyse
from openmm_helix.analysis.kinetics.network import Network
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.storage import files
from openmm_helix.workflows.milestone.state import counted, current

sys.path.insert(0, str(Path(__file__).parent.parent))
from tests.reference import milestones as reference

TIMES = ("folding_time", "unfolding_time")
BARRIER = 10  # kT
# The sequence, the temperature, and the steps of brute force.
CHAINS = {"cold": ("LLBLLBBL", 0.3, 9e9), "warm": ("LLBLLBBL", 0.4, 1.5e9), "short": ("LBLLBB", 0.45, 1.5e9)}


def two_channels(scheme: str, precision: float, seed: int) -> dict:
    with tempfile.TemporaryDirectory() as folder:
        if scheme == "splitting":
            run, found = reference.split_particle(folder, partial(reference.Diffuser, BARRIER), precision, seed=seed)
        else:
            run = reference.milestone_particle(folder, BARRIER, precision, seed=seed)
            network = Network(counted(current(run.store.fragments, run.state)))
            found = analyse(network, run.recipe.states, run.state["centres"], run.recipe.interval * reference.STEP)
    split = reference.split_between_channels(found, run.state["centres"])
    work = {"steps": sum(run.tally.steps.values()), "seconds": run.tally.cpu_seconds, "step": reference.STEP}
    return {name: found[name] for name in TIMES} | found["populations"] | {"split": split} | work


def chain(name: str, scheme: str, precision: float, seed: int) -> dict:
    model, options = helix.CalphaModel(CHAINS[name][0]), {"scheme": scheme, "precision": precision, "seed": seed}
    with tempfile.TemporaryDirectory() as folder:
        data = helix.milestone(model, out=folder, temperature=CHAINS[name][1], workers=1, **options).data
    work = {"steps": data["work"]["steps"], "seconds": data["work"]["cpu_seconds"]}
    work["step"] = model.plan_milestones(EngineOptions()).clock.step
    return {name: data[name] for name in TIMES} | data["populations"] | work


def brute_force(name: str, scale: float) -> dict:
    sequence, temperature, steps = CHAINS[name]
    return reference.count_passages(helix.CalphaModel(sequence), temperature, scale * steps)


def stored(path: Path, run: Callable[[], dict]) -> dict:
    if not path.exists():
        files.write_json(path, run())
    return json.loads(path.read_text())


def print_rows(case: str, runs: list[dict], truth: dict) -> None:
    steps, gains = np.mean([each["steps"] for each in runs]), []
    print(f"{case}: {len(runs)} runs of {steps:.2g} steps and {np.median([each['seconds'] for each in runs]):.0f} s")
    for name in (name for name in (*TIMES, "folded", "unfolded", "split") if name in runs[0]):
        means, errors = np.transpose([(each[name]["mean"], each[name]["error"]) for each in runs])
        scatter, true = means.std(ddof=1), truth.get(name, "not run")
        true = with_error(true["mean"] or np.nan, true["error"] or np.nan) if isinstance(true, dict) else true
        within = [int(np.sum(np.abs(means - means.mean()) <= k * errors)) for k in (1, 2)]
        print(
            f"  {name}: {means.mean():.4g} ± {scatter / len(runs) ** 0.5:.2g} against {true}; scatter "
            f"{scatter / means.mean():.1%}, {scatter / np.sqrt(np.mean(errors**2)):.2f} of the stated; "
            f"{within} within one error and two"
        )
        gains += [(means.mean() / runs[0]["step"], scatter / means.mean())] * (name in TIMES)
    lengths, scatters = np.transpose(gains)
    # n passages each way give a time to 1/√n at best.
    print(f"  brute force needs {lengths.sum() / scatters.max() ** 2 / steps:.3g} times the steps", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("milestone-accuracy"))
    parser.add_argument("--only", nargs="+", default=["channels", *CHAINS], choices=["channels", *CHAINS])
    parser.add_argument("--scheme", default="splitting")
    parser.add_argument("--seeds", type=int, default=20)
    parser.add_argument("--precision", type=float, default=0.1)
    parser.add_argument("--brute-force", type=float, default=1, help="the share of its steps; 0 leaves it out")
    options = parser.parse_args()
    options.out.mkdir(exist_ok=True)
    skip_figures()
    for case in options.only:
        run, scale = two_channels if case == "channels" else partial(chain, case), options.brute_force
        truth = (
            partial(reference.smoluchowski, BARRIER, 240) if case == "channels" else partial(brute_force, case, scale)
        )
        runs = [
            stored(
                options.out / f"{case}-{options.scheme}-{seed}.json",
                partial(run, options.scheme, options.precision, seed),
            )
            for seed in range(1, options.seeds + 1)
        ]
        print_rows(case, runs, stored(options.out / f"{case}.json", truth) if scale else {})


if __name__ == "__main__":
    main()
