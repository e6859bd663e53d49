"""The kinetics of Smith & Hall 2001: fast and slow folders of A20 (Figs 11-13), and local cooperativity (Fig. 14).

Prints the tables of docs/validation/smith-hall-2001.md. About 15 minutes of one core.
Runs that are there already are resumed.
"""

import argparse

import numpy as np
from printing import print_table, read_arguments

import openmm_helix as helix
from openmm_helix.analysis import with_error

RUNS = {0.1: 24, 0.077: 10}  # trajectories at each temperature
LIMIT = 1.5e8  # events


def run(temperature: float, arguments: argparse.Namespace) -> helix.FoldResult:
    folder = arguments.out / f"A20-{temperature}"
    if folder.exists():
        return helix.resume(folder, workers=arguments.workers)
    size = {"trajectories": 2, "limit": 1e6} if arguments.quick else {"trajectories": RUNS[temperature], "limit": LIMIT}
    seed = 1 + list(RUNS).index(temperature)
    model = helix.FourBeadModel("A20", potential="fitted", bond_rule="paper")
    return helix.fold(model, out=folder, temperature=temperature, seed=seed, workers=arguments.workers, **size)


def main() -> None:
    arguments = read_arguments(__doc__, "smith-hall-kinetics")
    results = {temperature: run(temperature, arguments) for temperature in RUNS}
    reduced = results[0.1].data["other_time_units"]["t*"]

    rows = []
    for temperature, result in results.items():
        times = np.sort(result.first_passage_times[np.isfinite(result.first_passage_times)]) / reduced
        mean = "> " * result.lower_bound + with_error(
            result.folding_time.mean / reduced, result.folding_time.error / reduced
        )
        arrived = f"{len(times)} of {len(result.first_passage_times)} by {result.data['limit'] / reduced:.0f}"
        rows.append([str(temperature), arrived, mean, " ".join(f"{time:.0f}" for time in times)])
    print_table(["T*", "folded", "mean t*", "t* of the first whole helix"], rows)

    if delays := results[0.1].data["by_temperature"][0]["bonds"]["delays"]:
        time = {part: np.array(values, float) / reduced for part, values in delays["time"].items()}
        cells = dict(zip(delays["offsets"], map(with_error, time["mean"], time["error"]), strict=True))
        gaps = [gap for gap in cells if gap > 0]
        rows = [[f"towards {end}", *(cells[sign * gap] for gap in gaps)] for end, sign in (("N", -1), ("C", 1))]
        print_table(["delay in t* to neighbour", *map(str, gaps)], rows)
        print(f"from {min(delays['events'])} to {max(delays['events'])} events for each")


if __name__ == "__main__":
    main()
