"""Smith & Hall 2001: folding from coils, melting curves, Table II, chain length, side-chain size and polyglycine.

Prints the tables of docs/validation/smith-hall-2001.md and draws the paper's Figs 6, 7, 15 and 16.
About an hour of one core. Runs that are there already are resumed.
"""

import argparse
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from printing import feature, print_table

import openmm_helix as helix
from openmm_helix.analysis import with_error

BULKY = [0.08, 0.1, 0.12]
# The sequence, the model's options, the temperatures, and millions of steps for each walker.
RUNS = {
    "folding": ("A20", {}, [0.1], 100),
    "A20": ("A20", {}, [0.06, 0.1, 0.115, 0.125, 0.135, 0.145, 0.155, 0.175], 140),
    "A10": ("A10", {}, [0.09, 0.1, 0.11, 0.125], 50),
    "A30": ("A30", {}, [0.115, 0.125, 0.135], 100),
    **{f"size-{size}": ("A20", {"side_chains": size}, BULKY, 50) for size in (4.9, 5.4, 5.9)},
    "G20": ("G20", {}, [0.1], 100),
    **{f"breaking-{angle}": ("A20", {"breaking_angle": angle}, [0.1], 10) for angle in (120, 110, 105)},
}
COILS = 8
SEGMENTS = ("helical_residues", "segment_length", "zimm_bragg_s", "zimm_bragg_sigma")
SHAPES = ("donor_angle", "acceptor_angle", "hydrogen_bond_length")


def run(name: str, out: Path, scale: float, workers: int | None) -> helix.MeltResult:
    """At each temperature one walker starts as a helix and one as a coil, or for `folding` many as coils."""
    sequence, options, temperatures, millions = RUNS[name]
    budget = {"steps": round(1e6 * millions * scale), "workers": workers}
    if (out / name).exists():
        return helix.resume(out / name, **budget)
    model, seed, walkers = helix.FourBeadModel(sequence, **options), 1 + list(RUNS).index(name), 2 * len(temperatures)
    if name == "folding":
        coil = helix.prepare(model, out=out / "coil", conformation="random", seed=seed).positions
        model, walkers = helix.FourBeadModel(sequence, start=coil), COILS
    return helix.melt(model, out=out / name, temperatures=temperatures, walkers=walkers, seed=seed, **budget)


def second_half(result: helix.MeltResult, name: str) -> np.ndarray:
    """As the paper averages. The shape is (starts, temperatures)."""
    samples = np.load(result.folder / "samples.npy")
    return samples[name][len(samples) // 2 :].mean(axis=0).reshape(-1, len(result.temperatures))


def cells(result: helix.MeltResult, names: tuple[str, ...], rung: int) -> list[str]:
    return [with_error(result.curves[name].mean[rung], result.curves[name].error[rung]) for name in names]


def folding_history(result: helix.MeltResult) -> tuple[np.ndarray, np.ndarray]:
    """Millions of steps, and each walker's α-helical bonds then."""
    bonds = np.load(result.folder / "samples.npy")["helical_hydrogen_bonds"]
    steps = result.data["work"]["steps_per_walker"] - result.data["sampling"]["steps_per_round"] * np.arange(len(bonds))
    return np.maximum(steps[::-1], 0) / 1e6, bonds


def print_tables(melted: dict[str, helix.MeltResult]) -> None:
    if "folding" in melted:
        steps, bonds = folding_history(melted["folding"])
        times = [f"{steps[np.argmax(each == 16)]:.0f}" if 16 in each else f"no ({each[-1]:.0f})" for each in bonds.T]
        print(f"Millions of steps to all 16 bonds, or the bonds at the end: {', '.join(times)}\n")
    rows = []
    for name in (name for name in melted if name != "folding"):
        result = melted[name]
        pairs = zip(result.temperatures, *second_half(result, "helicity"), strict=True)
        curve = ", ".join(f"{t:g}: {first:.2f} / {second:.2f}" for t, first, second in pairs)
        others = f"{second_half(result, 'other_hydrogen_bonds').mean():.2f}"
        rows.append([name, curve, others, feature(result, "transition_temperature"), str(result.converged)])
    print_table(["run", "T*: helicity from a helix / from a coil", "other bonds", "midpoint", "converged"], rows)
    if result := melted.get("A20"):
        rows = [[f"{t:g}", *cells(result, SEGMENTS + SHAPES, rung)] for rung, t in enumerate(result.temperatures)]
        print_table(["T*", "⟨n⟩", "⟨l⟩", "s", "σ", "NHO", "HOC", "H···O"], rows)
    events = {name: result.data["sampling"]["events"] for name, result in melted.items()}
    rows = [[name, *(f"{100 * n / sum(each.values()):.3g}" for n in each.values())] for name, each in events.items()]
    print_table(["% of events", *next(iter(events.values()))], rows)


def draw(melted: dict[str, helix.MeltResult], path: Path) -> None:
    figure = Figure(figsize=(13, 3.8), layout="constrained")
    history, lengths, sizes = figure.subplots(1, 3)
    if "folding" in melted:
        history.plot(*folding_history(melted["folding"]), linewidth=0.7)
    history.set(xlabel="millions of steps", ylabel="α-helical hydrogen bonds", title="A20 from coils at T* = 0.1")
    for axes, names in ((lengths, ("A10", "A20", "A30")), (sizes, ("A20", "size-4.9", "size-5.4", "size-5.9"))):
        for number, name in enumerate(name for name in names if name in melted):
            from_helix, from_coil = second_half(melted[name], "helicity")
            axes.plot(melted[name].temperatures, from_helix, f"C{number}o-", label=name)
            axes.plot(melted[name].temperatures, from_coil, f"C{number}x:")
        axes.set(xlabel="T*", ylabel="helicity", ylim=(0, 1.02), title="from a helix (—) and from a coil (···)")
        if axes.lines:
            axes.legend()
    figure.savefig(path, dpi=80)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("runs/smith-hall"))
    parser.add_argument("--only", nargs="+", choices=RUNS, default=list(RUNS))
    parser.add_argument("--workers", type=int)
    parser.add_argument("--quick", action="store_true", help="a thousandth of the steps, to show that it works")
    arguments = parser.parse_args()
    scale = 1e-3 if arguments.quick else 1
    melted = {name: run(name, arguments.out, scale, arguments.workers) for name in arguments.only}
    print_tables(melted)
    draw(melted, arguments.out / "figures.png")


if __name__ == "__main__":
    main()
