"""The default `melt` as a user runs it: its time from a cold start, overhead, memory and use of two cores."""

import argparse
import tempfile
from pathlib import Path

from common import print_machine, ratios, read_results, run_command, spread


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__ + " Arguments after the options go to `melt`.")
    parser.add_argument("--pairs", type=int, default=9, help="of runs on one core and on two")
    parser.add_argument("--pair-steps", default="300000")
    arguments, job = parser.parse_known_args()
    job = job or ["LLBLLBBLLBLLBBLL", "--model", "calpha"]
    print_machine()
    print(f"--help: {spread([run_command('--help')[0] for _ in range(7)])} s")

    with tempfile.TemporaryDirectory() as scratch:

        def melt(name: str, *options: str) -> tuple[float, float, dict]:
            folder = Path(scratch, name)
            cost = run_command("melt", *job, "--seed", "1", "-o", str(folder), *options, NUMBA_CACHE_DIR=scratch)
            return *cost, read_results(folder)["work"]

        seconds, megabytes, work = melt("cold")
        print(f"default run, compilation included: {seconds:.0f} s, {megabytes:.0f} MB, {work['steps']:.3g} steps")
        lost = 1 - work["engine_seconds"] / work["wall_seconds"]
        print(f"sampling: {work['wall_seconds']:.0f} s, {lost:.1%} of it exchange, observables, storage and checks")

        times: dict[str, list[float]] = {"1": [], "2": []}
        for pair in range(arguments.pairs):
            for workers, values in times.items():
                *_, work = melt(f"{pair}-{workers}", "--workers", workers, "--steps", arguments.pair_steps)
                values.append(work["wall_seconds"])
        print(f"sampling on two cores over one: {spread(ratios(*times.values()))}")


if __name__ == "__main__":
    main()
