"""`helix.load` on a melt of a million samples, finished and still going, and the size of its report."""

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from common import print_machine, read_results, spread

import openmm_helix as helix
from openmm_helix.storage.folder import REPORT, RESULTS, RunFolder
from openmm_helix.workflows.melt.plan import read_request
from openmm_helix.workflows.melt.start import Melt

MODELS = {
    "calpha": lambda: helix.CalphaModel("LLBLLBBLLBLLBBLL"),
    "torsion": lambda: helix.TorsionModel("Ac-(AAQAA)3-NH2"),
}
# In a process of its own. Linux's VmHWM, unlike ru_maxrss, is not inherited from this one.
LOAD = """
import re, sys, time, openmm_helix
def megabytes(name): return int(re.search(name + r":\\s*(\\d+)", open("/proc/self/status").read())[1]) / 1e3
load = openmm_helix.load
seconds, before = time.process_time(), megabytes("VmRSS")
load(sys.argv[1])
print(time.process_time() - seconds, megabytes("VmHWM") - before, seconds, before)
"""


def make_run(model: str, samples: int, folder: Path) -> None:
    """Rounds of ten steps give as many samples and frames as a long run, in less time."""
    plan = read_request(made := MODELS[model](), seed=1, steps=1, workers=1).plan() | {"steps_per_round": 10}
    plan["budget"]["steps"] = 10 * -(-samples // plan["walkers"])
    Melt(RunFolder(folder)).start(made, plan)


def time_load(title: str, folder: Path, repeats: int) -> None:
    lines = [subprocess.check_output([sys.executable, "-c", LOAD, folder]).split() for _ in range(repeats)]
    costs = [spread(list(map(float, each))) for each in zip(*lines, strict=True)]
    print("{}: {} CPU s and {} MB, after imports of {} s and {} MB".format(title, *costs))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--model", choices=MODELS, default="calpha")
    parser.add_argument("--samples", type=int, default=10**6)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--keep", type=Path, help="a folder for the run, which is used again if it exists")
    arguments = parser.parse_args()
    print_machine()
    with tempfile.TemporaryDirectory() as scratch:
        if not (folder := arguments.keep or Path(scratch, "run")).exists():
            make_run(arguments.model, arguments.samples, folder)
        results = read_results(folder)
        samples = results["sampling"]["rounds"] * results["work"]["walkers"]
        print(f"{samples:,} samples; the report has {(folder / REPORT).stat().st_size / 1e6:.2f} MB")
        time_load("finished", folder, arguments.repeats)
        going = shutil.copytree(folder, Path(scratch, "going"), ignore=shutil.ignore_patterns(RESULTS))
        time_load("still going", going, arguments.repeats)


if __name__ == "__main__":
    main()
