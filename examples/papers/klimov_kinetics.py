"""The kinetics of Klimov, Betancourt & Thirumalai 1998: its Figs 6, 7, 10 and 11.

The paper does not say what its random coils are, so each folding run is made from two starts. Prints the tables of
docs/validation/klimov-1998.md. About an hour of one core. Runs that are there already are resumed.
"""

import argparse

import numpy as np
from printing import print_table, read_arguments

import openmm_helix as helix
from openmm_helix.analysis import with_error

B, C = "LLBLLBBLLBLLBBLL", "L16"
STARTS = {"coils": "coil", "T = 1.5": 1.5}
# The sequence, its hydrogen bonds, the temperature and the trajectories. Cold ones cost the most.
RUNS = {
    "B 0.275": (B, True, 0.275, 500),
    "B 0.3": (B, True, 0.3, 200),
    "C 0.275": (C, True, 0.275, 200),
    "B without bonds 0.275": (B, False, 0.275, 200),
    "B without bonds 0.24": (B, False, 0.24, 96),
    **{f"B {temperature}": (B, True, temperature, 200) for temperature in (0.35, 0.4, 0.45, 0.5, 0.575)},
    "B 0.25": (B, True, 0.25, 96),
    "B 0.225": (B, True, 0.225, 48),
}


def run(name: str, model: helix.CalphaModel, arguments: argparse.Namespace, **options: object) -> helix.FoldResult:
    folder = arguments.out / name.replace(" ", "-")
    if folder.exists():
        return helix.resume(folder, workers=arguments.workers)
    return helix.fold(model, out=folder, workers=arguments.workers, **options)


def folding(name: str, start: str, arguments: argparse.Namespace) -> helix.FoldResult:
    sequence, bonds, temperature, count = RUNS[name]
    size = {"trajectories": 16, "limit": "3ns"} if arguments.quick else {"trajectories": count}
    seed = 1 + 2 * list(RUNS).index(name) + list(STARTS).index(start)
    model = helix.CalphaModel(sequence, hydrogen_bonds=bonds)
    return run(
        f"{name} from {STARTS[start]}",
        model,
        arguments,
        temperature=temperature,
        start=STARTS[start],
        seed=seed,
        interval="150ps",  # half the usual, for the order of the bonds
        **size,
    )


def listed(estimate: dict, scale: float = 1) -> str:
    pairs = zip(np.array(estimate["mean"], float) * scale, np.array(estimate["error"], float) * scale, strict=True)
    return "; ".join(with_error(mean, error) if np.isfinite(error) else "unbounded" for mean, error in pairs)


def folding_row(name: str, start: str, result: helix.FoldResult) -> list[str]:
    found = result.data["by_temperature"][0]
    passage, arrived = found["first_passage"], f"{found['arrived']} of {len(found['trajectories'])}"
    time = "> " * result.lower_bound + with_error(result.folding_time.mean, result.folding_time.error)
    return [name, start, arrived, time, listed(passage["amplitudes"]), listed(passage["time_constants"])]


def initiation_row(start: str, result: helix.FoldResult) -> list[str]:
    order = result.data["by_temperature"][0]["bonds"]["order"]
    if not order:
        return [start, "", ""]
    ranks = " ".join(f"{rank:.1f}" for rank in order["rank"]["mean"])
    at_ends = sum(order["first"]["mean"][:2] + order["first"]["mean"][-2:])
    return [start, f"{ranks} (± {max(np.array(order['rank']['error'], float)):.1f})", f"{at_ends:.2f}"]


def jump_row(final: float, arguments: argparse.Namespace) -> list[str]:
    size = {"trajectories": 16, "equilibration": "0.1ns"} if arguments.quick else {"trajectories": 500}
    options = {"start": 0.1, "temperature": final, "seed": round(100 * final), **size}
    options |= {"duration": "0.1ns" if arguments.quick else "2ns", "interval": "0.72ps"}
    found = run(f"jump to {final}", helix.CalphaModel(B), arguments, **options).data["by_temperature"][0]
    fit, first = found["relaxation"]["overlap"], found["courses"]["overlap"]
    start = with_error(first["mean"][0], first["error"][0])
    return [
        f"{final}",
        start,
        with_error(**fit["final"]),
        listed(fit["time_constants"], 1000),
        listed(fit["amplitudes"]),
        f"{fit['reduced_chi2']:.1f}",
    ]


def main() -> None:
    arguments = read_arguments(__doc__, "klimov-kinetics")
    header = ["jump from 0.1 to", "χ before", "χ after", "times (ps)", "amplitudes", "χ²/dof"]
    print_table(header, [jump_row(final, arguments) for final in (0.45, 0.6)[: 1 if arguments.quick else 2]])
    names = ["B 0.3"] if arguments.quick else RUNS
    results = {(name, start): folding(name, start, arguments) for name in names for start in STARTS}
    rows = [folding_row(*key, result) for key, result in results.items()]
    print_table(["chain and T", "start", "arrived", "τ_F (ns)", "amplitudes", "times (ns)"], sorted(rows))
    rows = [initiation_row(start, results["B 0.3", start]) for start in STARTS]
    print_table(["start", "mean place of bonds 1 to 12 in the order", "first is 1, 2, 11 or 12"], rows)
    for (name, start), result in results.items():
        if name == "B 0.275" and (traps := result.data["by_temperature"][0]["traps"]):
            shares = zip(
                traps["contacts"], traps["while_trapped"]["mean"], traps["in_fast_folders"]["mean"], strict=True
            )
            print(
                f"traps from {start}:",
                ", ".join(f"{i}-{j} {slow:.2f} (fast {fast:.2f})" for (i, j), slow, fast in shares),
            )


if __name__ == "__main__":
    main()
