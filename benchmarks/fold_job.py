"""`fold` of the Cα 16-mer: its speed with full lanes against the bare kernel's, and the time of a whole job."""

import argparse
import tempfile
from pathlib import Path

from calpha_kernel import microseconds, ours
from common import print_machine, ratios, read_results, run_command, spread

import openmm_helix as helix
from openmm_helix.cluster.launcher import available_cores

SEQUENCE, TEMPERATURE = "LLBLLBBLLBLLBBLL", 0.275


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--seconds", type=float, default=8.0, help="for each timing")
    parser.add_argument("--trajectories", default="500", help="in the whole job")
    parser.add_argument("--limit", default="2.4us")
    arguments = parser.parse_args()
    model = helix.CalphaModel(SEQUENCE)
    print_machine()
    with tempfile.TemporaryDirectory() as scratch:
        for cores in sorted({1, available_cores()}):
            kernel, bare, busy = ours(model, 128, dynamics="brownian", workers=cores), [], []
            for seed in range(arguments.repeats):
                bare.append(1 / microseconds(kernel, arguments.seconds))
                options = {"trajectories": 100_000, "max_time": arguments.seconds, "workers": cores, "seed": seed}
                result = helix.fold(model, out=Path(scratch, f"{cores}-{seed}"), temperature=TEMPERATURE, **options)
                busy.append(result.data["work"]["steps"] / result.data["work"]["wall_seconds"] / 1e6)
            print(f"{cores} core(s), million steps/s: kernel {spread(bare)}, fold {spread(busy)}", end="; ")
            print(f"ratio {spread(ratios(busy, bare))}", flush=True)

        folder = Path(scratch, "whole")
        job = ["--temperature", str(TEMPERATURE), "--trajectories", arguments.trajectories, "--limit", arguments.limit]
        seconds, megabytes = run_command("fold", SEQUENCE, "--model", "calpha", *job, "--seed", "1", "-o", str(folder))
        work = read_results(folder)["work"]
        print(
            f"whole job: {seconds:.0f} s, {megabytes:.0f} MB; {work['steps']:.3g} steps in {work['wall_seconds']:.0f} s"
        )


if __name__ == "__main__":
    main()
