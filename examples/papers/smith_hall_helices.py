"""Smith & Hall 2001 under the fitted potential: melting curves, Table II, chain length, side-chain size, polyglycine.

Prints the tables of docs/validation/smith-hall-2001.md and draws the paper's Figs 7, 15 and 16.
About 90 minutes of one core. Runs that are there already are resumed.
"""

import argparse
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from printing import cell, feature, print_table

import openmm_helix as helix
from openmm_helix.analysis import with_error

# The sequence, the model's options, the temperatures, and the most millions of steps for each walker.
RUNS = {
    "A20": ("A20", {}, None, 30),
    "A10": ("A10", {}, None, 10),
    "A30": ("A30", {}, None, 40),
    "size-4.9": ("A20", {"side_chains": 4.9}, None, 45),
    "size-5.4": ("A20", {"side_chains": 5.4}, "0.08:0.15", 40),
    "size-5.9": ("A20", {"side_chains": 5.9}, "0.06:0.13", 10),
    "G20": ("G20", {}, None, 40),
    # Without pivots nothing converges near the transition, so each walker keeps its start and temperature.
    "paper-rule": ("A20", {"bond_rule": "paper"}, [0.1, 0.125, 0.135, 0.145, 0.155], 60),
    "unfitted": ("A20", {"potential": "paper"}, [0.1, 0.115, 0.125, 0.135], 60),
}
PLAIN = ("paper-rule", "unfitted")
TABLE_II = (0.1, 0.115, 0.125, 0.135, 0.175)
SEGMENTS = ("helical_residues", "segment_length", "zimm_bragg_s", "zimm_bragg_sigma")
SHAPES = ("donor_angle", "acceptor_angle", "hydrogen_bond_length")


def run(name: str, out: Path, scale: float, workers: int | None) -> helix.MeltResult:
    sequence, options, temperatures, millions = RUNS[name]
    budget = {"steps": round(1e6 * millions * scale), "workers": workers, "precision": 0.05}
    if (out / name).exists():
        return helix.resume(out / name, **budget)
    model, seed = helix.FourBeadModel(sequence, **{"potential": "fitted"} | options), 1 + list(RUNS).index(name)
    walkers = 2 * len(temperatures) if name in PLAIN else None
    return helix.melt(model, out=out / name, temperatures=temperatures, walkers=walkers, seed=seed, **budget)


def on_rung(result: helix.MeltResult, name: str, rung: int) -> str:
    return with_error(result.curves[name].mean[rung], result.curves[name].error[rung])


def print_plain(name: str, result: helix.MeltResult) -> None:
    """The second half of each run, as the paper averages."""
    samples, events = np.load(result.folder / "samples.npy"), result.data["sampling"]["events"]
    helicities = samples["helicity"][len(samples) // 2 :].mean(axis=0).reshape(2, -1)
    pairs = zip(result.temperatures, *helicities, strict=True)
    print(f"{name}, helicity from a helix / a coil:", ", ".join(f"{t:g}: {a:.2f} / {b:.2f}" for t, a, b in pairs))
    print("  NHO, HOC and H···O when coldest:", *(on_rung(result, each, 0) for each in SHAPES), sep="  ")
    print("  % of events:", ", ".join(f"{kind} {100 * n / sum(events.values()):.3g}" for kind, n in events.items()))


def print_tables(melted: dict[str, helix.MeltResult]) -> None:
    rows = [
        [
            name,
            feature(result, "transition_temperature"),
            f"{result.temperatures[0]:g}",
            *(on_rung(result, each, 0) for each in ("helicity", "helical_segments", "other_hydrogen_bonds")),
            str(result.converged),
            f"{result.data['work']['cpu_seconds']:.0f}",
        ]
        for name, result in melted.items()
    ]
    print_table(["run", "transition", "T*", "helicity", "segments", "other bonds", "converged", "CPU s"], rows)
    if result := melted.get("A20"):
        rows = [[f"{t:g}", *(cell(result, name, t) for name in SEGMENTS + SHAPES)] for t in TABLE_II]
        print_table(["T*", "⟨n⟩", "⟨l⟩", "s", "σ", "NHO", "HOC", "H···O"], rows)


def draw(melted: dict[str, helix.MeltResult], path: Path) -> None:
    figure = Figure(figsize=(13, 3.8), layout="constrained")
    lengths, sizes, bonds = figure.subplots(1, 3)
    series = ("A20", "size-4.9", "size-5.4", "size-5.9")
    for axes, names in ((lengths, ("A10", "A20", "A30", "G20")), (sizes, series)):
        for name in (name for name in names if name in melted):
            curve = melted[name].curves["helicity"]
            axes.errorbar(melted[name].temperatures, curve.mean, curve.error, fmt="o-", label=name)
        axes.set(xlabel="T*", ylabel="helicity", ylim=(0, 1.02))
        if axes.lines:
            axes.legend()
    for name in (name for name in series if name in melted):
        chances = melted[name].curves["helical_bonds_by_residue"].mean[0]
        bonds.plot(1 + np.arange(len(chances)), chances, "o-")
    bonds.set(xlabel="residue of the C", ylabel="α-helical bond, at the lowest T*", ylim=(0, 1.02))
    figure.savefig(path, dpi=80)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("runs/smith-hall"))
    parser.add_argument("--only", nargs="+", choices=RUNS, default=list(RUNS))
    parser.add_argument("--workers", type=int)
    parser.add_argument("--quick", action="store_true", help="a hundredth of the steps, to show that it works")
    arguments = parser.parse_args()
    scale = 1e-2 if arguments.quick else 1
    melted = {name: run(name, arguments.out, scale, arguments.workers) for name in arguments.only}
    for name in PLAIN:
        if name in melted:
            print_plain(name, melted.pop(name))
    print_tables(melted)
    draw(melted, arguments.out / "figures.png")


if __name__ == "__main__":
    main()
