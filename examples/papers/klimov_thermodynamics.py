"""The thermodynamics of Klimov, Betancourt & Thirumalai 1998: its numbers, and its Figs 3 to 5.

Melts sequences A, B and C with and without hydrogen bonds, cools them in search of their lowest
states, and prints the tables of docs/validation/klimov-1998.md. About 8 minutes on two cores.
"""

import argparse
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from printing import at, cell, feature, print_table

import openmm_helix as helix
from openmm_helix.analysis import cooperativity

PATTERN = "LLBLLBBLLBLLBBLL"
# The paper's text gives A the dihedral A, but its figures for A are those of the dihedral B.
SYSTEMS = {
    "B": (PATTERN, "B", "long"),
    "A-figures": (PATTERN, "B", "short"),
    "A-text": (PATTERN, "A", "short"),
    "C": ("L" * 16, "B", "long"),
}
FEATURES = ("transition_temperature", "native_basin_midpoint", "cooperativity", "cooperativity_of_helicity")
# The two-state fit to Williams et al.'s infrared data on Fs, as Irbäck et al. 2003 quote it.
FS_ENTHALPY_OVER_R, FS_MIDPOINT = 12.0 / 0.0019872, 334.0


def print_minima(models: dict[str, helix.CalphaModel], cooled: dict[str, helix.CoolingResult]) -> None:
    rows = []
    for name, model in models.items():
        minimum, lowest = model.helical_minimum, cooled[name]
        against_b = models["B"].observe(model.native_positions)["overlap"]
        rows.append(
            [
                name,
                f"{minimum.energy:.5f}",
                f"{minimum.mean_dihedral:.3f}",
                f"{minimum.radius_of_gyration:.4f}",
                f"{minimum.pitch:.2f}",
                str(len(minimum.contacts)),
                f"{against_b:.2f}",
                f"{lowest.lowest_energy:.3f}, H {lowest.quenched['helicity'][0]:.2f}, "
                f"Rg {lowest.quenched['radius_of_gyration'][0]:.2f}, found {lowest.times_found} times",
            ]
        )
    print_table(["system", "energy", "dihedral", "Rg", "pitch", "contacts", "χ against B", "lowest by cooling"], rows)


def print_equilibrium(melted: dict[str, helix.MeltResult]) -> None:
    names = ["energy", "heat_capacity", "overlap", "helicity", "radius_of_gyration", "overlap_fluctuation"]
    temperatures = (0.1, 0.275, 0.3, 0.35, 0.45, 1.1, 1.5)
    print_table(["T", *names], [[f"{t}", *(cell(melted["B"], name, t) for name in names)] for t in temperatures])
    print_table(
        ["system", "converged", *FEATURES, "Cv peak", "ΔF/kT at 0.2", "χ at 0.24", "χ at 0.275", "Rg at 0.1"],
        [
            [
                name,
                str(result.converged),
                *(feature(result, key) for key in (*FEATURES, "heat_capacity_peak")),
                cell(result, "folding_free_energy", 0.2),
                cell(result, "overlap", 0.24),
                cell(result, "overlap", 0.275),
                cell(result, "radius_of_gyration", 0.1),
            ]
            for name, result in melted.items()
        ],
    )
    for name in ("B", "C"):
        mean, error = at(melted[name], "hydrogen_bonds", 0.3)
        print(f"{name}: bonds at T = 0.3: {np.round(mean, 3)} ± {error.max():.3f}")
    if melted["B"].smooth_temperatures is not None:
        slope = np.gradient(melted["B"].smooth_curves["helicity"].mean, melted["B"].smooth_temperatures)
        print(f"B: H falls fastest at T = {melted['B'].smooth_temperatures[slope.argmin()]:.3f}")
    kelvin, folded = two_state_fs()
    print(
        f"Fs, two-state: Ω_c = {cooperativity(kelvin, folded, FS_MIDPOINT):.1f}, "
        f"or {cooperativity(kelvin, folded, FS_MIDPOINT - 273.15):.2f} with T_F in Celsius"
    )


def two_state_fs() -> tuple[np.ndarray, np.ndarray]:
    kelvin = np.linspace(220, 480, 500)
    return kelvin, 1 / (1 + np.exp(FS_ENTHALPY_OVER_R * (1 / FS_MIDPOINT - 1 / kelvin)))


def draw(melted: dict[str, helix.MeltResult], path: Path) -> None:
    figure = Figure(figsize=(12, 6.5), layout="constrained")
    (fig3a, fig3b, fig5), (fig4a, inset, fig4b) = figure.subplots(2, 3)

    def plot(axes, system: str, name: str, scale: float = 1.0, per: float = 1.0, **style) -> None:
        result = melted[system]
        if name in result.smooth_curves:
            axes.plot(result.smooth_temperatures / per, scale * result.smooth_curves[name].mean, **style)

    for name, label in (("helicity", "H"), ("native_probability", "$P_{NBA}$"), ("overlap", "χ")):
        plot(fig3a, "B", name, label=label)
    plot(fig3a, "B", "overlap_fluctuation", 20, label="20 Δχ")
    plot(fig3b, "B", "native_probability", label="with hydrogen bonds")
    plot(fig3b, "B-unbonded", "native_probability", label="without", linestyle="--")
    plot(fig4a, "B", "hydrogen_bonds", linewidth=0.7)
    plot(inset, "C", "hydrogen_bonds", linewidth=0.7)
    for axes, title in ((fig3a, "3a: B"), (fig3b, "3b: $P_{NBA}$"), (fig4a, "4a: bonds of B"), (inset, "4a: of C")):
        axes.set(title=f"Fig. {title}", xlabel="T", ylim=(0, 1))

    bonds = np.arange(1, 13)
    for name in ("B", "C"):
        fig4b.errorbar(bonds, *at(melted[name], "hydrogen_bonds", 0.3), marker="o", label=name)
    nearby = [f"{bond}\n{PATTERN[bond - 1 : bond + 4].count('B')}" for bond in bonds]
    fig4b.set_xticks(bonds, nearby)
    fig4b.set(title="Fig. 4b: bonds at T = 0.3", xlabel="Bond, and the B beads that it spans in B")

    kelvin, folded = two_state_fs()
    fig5.plot(kelvin / FS_MIDPOINT, folded, label="Fs, two-state fit")
    if transition := melted["B"].transition_temperature:
        plot(fig5, "B", "native_probability", per=transition.mean, label="$P_{NBA}$ of B", linestyle="--")
    fig5.set(title="Fig. 5", xlabel="$T/T_F$", xlim=(0, 3), ylim=(0, 1))
    for axes in (fig3a, fig3b, fig4b, fig5):
        axes.legend(frameon=False, fontsize="small", ncols=4 if axes is fig3a else 1)
    figure.savefig(path, dpi=90)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("runs/klimov"))
    parser.add_argument("--quick", action="store_true", help="a short run that only shows that the script works")
    arguments = parser.parse_args()
    models = {
        name + suffix: helix.CalphaModel(sequence, dihedral=dihedral, repulsion=repulsion, hydrogen_bonds=bonded)
        for name, (sequence, dihedral, repulsion) in SYSTEMS.items()
        for suffix, bonded in (("", True), ("-unbonded", False))
    }
    melted, cooled = {}, {}
    for seed, (name, model) in enumerate(models.items(), 1):
        steps, stage = (20_000, 100) if arguments.quick else (4_000_000, 100_000)
        folder = arguments.out / name
        if folder.exists():
            melted[name] = helix.resume(folder, steps=steps)
        else:
            melted[name] = helix.melt(model, out=folder, steps=steps, seed=seed)
        cooled[name] = helix.cool(model, steps=stage, walkers=32, seed=seed)
    print_minima(models, cooled)
    print_equilibrium(melted)
    draw(melted, arguments.out / "klimov-figures.png")


if __name__ == "__main__":
    main()
