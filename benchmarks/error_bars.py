"""Are the error bars honest? Runs of many seeds, as a user gets them, against one long run.

About two thirds of the estimates should lie within one error of the long run's value, and 95% within
two. The errors of the two runs are added in quadrature. Arguments after the options go to `melt`.
"""

import argparse
from pathlib import Path

import numpy as np
from common import read_results, run_command

CURVES = ("helicity", "energy", "heat_capacity", "radius_of_gyration", "overlap", "overlap_fluctuation")
FEATURES = ("transition_temperature", "heat_capacity_peak", "cooperativity")


def estimate(results: dict, name: str) -> tuple[np.ndarray, np.ndarray] | None:
    found = results["curves"].get(name) or results.get(name)
    return found and (np.array(found["mean"], float), np.array(found["error"], float))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("runs/error-bars"))
    parser.add_argument("--seeds", type=int, default=30)
    parser.add_argument("--long-steps", default="25000000")
    parser.add_argument("--precision", help="of the short runs; default: the model's")
    arguments, job = parser.parse_known_args()
    job = job or ["LLBLLBBLLBLLBBLL", "--model", "calpha"]

    def results_of(seed: int, *budget: str) -> dict:
        folder = arguments.out / str(seed)
        if not folder.exists():
            _, megabytes = run_command("melt", *job, "--seed", str(seed), "-o", str(folder), *budget)
            print(f"seed {seed}: {read_results(folder)['work']['steps']:.3g} steps, {megabytes:.0f} MB", flush=True)
        return read_results(folder)

    goal = ("--precision", arguments.precision) if arguments.precision else ()
    runs = [results_of(seed, *goal) for seed in range(1, arguments.seeds + 1)]
    long_run = results_of(0, "--steps", arguments.long_steps)
    print(f"{sum(run['converged'] for run in runs)} of {len(runs)} converged")
    print("quantity, estimates, within one error, within two, root mean square of deviation/error")
    for name in (*CURVES, *FEATURES):
        truth, found = estimate(long_run, name), list(filter(None, (estimate(run, name) for run in runs)))
        if truth and found:
            z = np.abs([(mean - truth[0]) / np.hypot(error, truth[1]) for mean, error in found])
            print(f"{name:24} {z.size:4} {np.mean(z < 1):5.0%} {np.mean(z < 2):5.0%} {np.sqrt(np.mean(z**2)):5.2f}")


if __name__ == "__main__":
    main()
