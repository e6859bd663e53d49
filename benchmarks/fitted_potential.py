"""The torsion model's fitted potential against `predict`, against measurements, and against DSSP.

python benchmarks/fitted_potential.py HELICITY.csv

The table is the one that tools/helix_coil/fit.py takes. Each of 30 random peptides of up to 30 residues runs at the
conditions of one of its measurements. None served to choose or to fit the potential, but `predict` has seen them.
"""

import argparse
import csv
import tempfile
from pathlib import Path

import mdtraj
import numpy as np
from common import skip_figures, spread

import openmm_helix as helix


def dssp_helix(model: helix.TorsionModel, samples: np.ndarray) -> float:
    """The share of the residues in helices, from the stored φ and ψ of all walkers."""
    samples = samples[:: max(1, len(samples) // 100)].ravel()
    torsions = np.tile(model.native_torsions, (len(samples), 1))
    for column, (residue, name) in enumerate(model.torsion_names):
        if name in ("phi", "psi"):
            torsions[:, column] = samples[name][:, residue - 1]
    frames = mdtraj.Trajectory(model.positions(torsions)._value, mdtraj.Topology.from_openmm(model.topology))
    return np.sum(mdtraj.compute_dssp(frames) == "H") / samples["phi"].size


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", type=Path)
    parser.add_argument("--peptides", type=int, default=30)
    parser.add_argument("--seconds", type=float, default=20)
    parser.add_argument("--workers", type=int)
    options = parser.parse_args()
    with options.table.open(encoding="utf-8") as file:
        rows = np.random.default_rng(0).permutation(list(csv.DictReader(file)))
    rows = [row for row in rows if len(helix.predict(row["peptide"]).helicity_by_residue.mean) <= 30]
    chosen = list({row["peptide"]: row for row in rows}.values())[: options.peptides]
    skip_figures()
    print(f"{'':52}{'measured':>9}{'predict':>9}{'run':>9}{'error':>9}{'DSSP':>9}{'CPU s':>9}")
    table = []
    for seed, row in enumerate(chosen):
        model = helix.TorsionModel(row["peptide"], ph=row["pH"], salt=row["ionic_strength_M"])
        budget = {"max_time": options.seconds, "precision": 0.02, "workers": options.workers}
        with tempfile.TemporaryDirectory() as scratch:
            data = helix.melt(model, out=scratch, temperatures=row["temperature_K"], seed=seed, **budget).data
            dssp = dssp_helix(model, np.load(Path(scratch, "samples.npy"))[data["sampling"]["discarded_rounds"] :])
        found = data["curves"]["fraction_helix"]
        numbers = [data["predicted"]["fraction_helix"]["mean"][0], found["mean"][0], found["error"][0], dssp]
        table.append([float(row["helicity"]), *numbers, data["work"]["cpu_seconds"], data["converged"]])
        print(f"{row['peptide'][:50]:52}" + "".join(f"{each:9.3f}" for each in table[-1][:-1]), flush=True)
    measured, predicted, found, errors, dssp, seconds, converged = np.array(table).T
    for name, misses in {
        "run − predict": found - predicted,
        "run − measured": found - measured,
        "predict − measured": predicted - measured,
        "DSSP − measured": dssp - measured,
        "the runs' own errors": errors,
    }.items():
        print(f"{name:24} RMS {np.sqrt(np.mean(misses**2)):.3f}, mean {misses.mean():+.3f}")
    print(f"{converged.sum():.0f} converged; {spread(list(seconds))} CPU seconds")


if __name__ == "__main__":
    main()
