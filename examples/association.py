"""48 chains of the amyloid fragment KLVFFAE associate, from random coils. About ten minutes of one core."""

import argparse
from pathlib import Path

import numpy as np

import openmm_helix as helix

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--out", type=Path, default=Path("runs/association"))
parser.add_argument("--steps", type=float, default=8e8)
parser.add_argument("--potential", default="fitted")
arguments = parser.parse_args()

options = {"chains": 48, "concentration": 100, "potential": arguments.potential}  # mM
apart = helix.FourBeadModel("KLVFFAE", **options)
coils = helix.prepare(apart, out=arguments.out / "start", conformation="random", seed=1).positions
model = helix.FourBeadModel("KLVFFAE", start=coils, **options)
result = helix.melt(model, out=arguments.out / "run", temperatures=0.1, walkers=1, steps=arguments.steps, seed=1)

samples = np.load(result.folder / "samples.npy")[:, 0]
names = ["hydrogen_bonds_between_chains", "helicity", "clustered", "largest_cluster", "in_sheets", "largest_sheet"]
print("sixth of the run", *names, "alignment", "alignment in sheets", sep=" | ")
for number, part in enumerate(np.array_split(samples, 6), 1):
    in_sheets = part["sheet_alignment"].sum() / part["sheet_neighbours"].sum() if part["in_sheets"].any() else np.nan
    print(number, *(f"{part[name].mean():.2f}" for name in [*names, "alignment"]), f"{in_sheets:.2f}", sep=" | ")
print(f"Report: {result.folder / 'report.html'}")
