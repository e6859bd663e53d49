"""The kinetics of Irbäck, Samuelsson, Sjunnesson & Wallin 2003, Fig. 4: relaxation from 366 K at the melting points.

The paper has 1500 runs of each peptide. This makes as many as `--minutes` allow, and prints the table of
docs/validation/irback-2003.md. Runs that are there already are extended.
"""

import argparse
from pathlib import Path

import numpy as np
from printing import print_table

import openmm_helix as helix
from openmm_helix import analysis
from openmm_helix.analysis import with_error

# The sequence, the paper's melting temperature and observable, moves in a run, and the share of the time.
PEPTIDES = {
    "Fs": ("A5(AAARA)3A", 310, "hydrogen_bond_energy", 15e6, 0.4),
    "hairpin": ("GEWTYDDATKTFTVTE", 297, "hydrophobic_energy", 50e6, 0.6),
}
SKIPPED = 0.02  # of a run: the paper ignores "a brief initial period of rapid change"


def run(name: str, arguments: argparse.Namespace) -> helix.FoldResult:
    sequence, temperature, _, moves, share = PEPTIDES[name]
    folder, scale = arguments.out / name, 0.002 if arguments.quick else 1
    budget = {"max_time": 60 * arguments.minutes * share, "workers": arguments.workers}
    if folder.exists():
        return helix.resume(folder, **budget) if arguments.minutes else helix.write_report(folder)
    return helix.fold(
        helix.TorsionModel(sequence),
        out=folder,
        temperature=temperature,
        start=366,
        equilibration=200_000 * scale,
        duration=moves * scale,
        trajectories=6 if arguments.quick else 1500,
        seed=1 + list(PEPTIDES).index(name),
        **budget,
    )


def relaxation(name: str, result: helix.FoldResult) -> tuple[int, analysis.Relaxation]:
    series = result.series[PEPTIDES[name][2]]
    whole, late = np.isfinite(series).all(axis=1), result.times > SKIPPED * result.times[-1]
    return whole.sum(), analysis.fit_relaxation(result.times[late] / 1e6, series[whole][:, late], exponentials=1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("irback-kinetics"))
    parser.add_argument("--minutes", type=float, default=120, help="in all; 0 only prints the table again")
    parser.add_argument("--workers", type=int)
    parser.add_argument("--quick", action="store_true", help="only to see that it runs")
    arguments = parser.parse_args()
    rows, times = [], []
    for name in PEPTIDES:
        runs, fit = relaxation(name, run(name, arguments))
        times.append((fit.time_constants.mean[0], fit.time_constants.error[0]))
        amplitude = with_error(fit.amplitudes.mean[0], fit.amplitudes.error[0])
        rows.append([name, str(runs), with_error(*times[-1]), amplitude, f"{fit.reduced_chi2:.1f}", fit.remark or ""])
    print_table(["peptide", "runs", "τ (million moves)", "amplitude (kcal/mol)", "χ²/dof", "remark"], rows)
    (helix_time, helix_error), (hairpin_time, hairpin_error) = times
    ratio, factor = (
        hairpin_time / helix_time,
        np.exp(min(50, np.hypot(helix_error / helix_time, hairpin_error / hairpin_time))),
    )
    print(f"hairpin over helix: {ratio:.2g}, within a factor of {factor:.2g} (the paper: about 5)")


if __name__ == "__main__":
    main()
