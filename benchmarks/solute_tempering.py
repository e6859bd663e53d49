"""Solute tempering beside temperature exchange, from 300 to 600 K.

`dipeptide` runs Ac-A-NMe in a small box under both, and counts independent samples at 300 K. Runs that are in --out
already are extended. `hairpin` gives the replicas, the cost of a step and the memory for the protein G hairpin.
"""

import argparse
import tempfile
import time
from pathlib import Path

import numpy as np
from common import print_machine, ratios, read_results, run_command, skip_figures, spread
from pymbar.timeseries import statistical_inefficiency

import openmm_helix as helix
from openmm_helix.analysis import with_error
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.workflows.melt.plan import read_request

HAIRPIN, BOX, ROUND = "Ac-GEWTYDDATKTFTVTE-NMe", 3.53, 100
BLOCKS = 10


def dipeptide(sampler: str, out: Path, minutes: float, workers: int | None) -> None:
    budget = {"max_time": 60 * minutes, "precision": 0.05 if sampler == "rest2" else None, "workers": workers}
    if (out / sampler).exists():
        result = helix.resume(out / sampler, **budget) if minutes else helix.write_report(out / sampler)
    else:
        model = helix.ExplicitModel("Ac-A-NMe", box=1.6, cutoff=0.7)
        options = {"temperatures": "300:600", "start": "ensemble", "equilibration": "8ps", "seed": 1}
        result = helix.melt(model, out=out / sampler, sampler=sampler, **options, **budget)
    sampling, samples = result.data["sampling"], np.load(result.folder / "samples.npy")
    samples = samples[sampling["discarded_rounds"] :]
    hours = result.data["work"]["cpu_seconds"] / 3600 * len(samples) / sampling["rounds"]
    # The slowest change that is common is between the helical basin of ψ and the extended one.
    helical = np.abs(samples["psi"][..., 0] + 25) < 90
    cold = samples["rung"] == 0
    independent = len(samples) / statistical_inefficiency(helical[cold].astype(float))
    in_core = np.abs((samples["psi"][..., 0] + 115) % 180 - 90) < 30
    passages = sum(np.count_nonzero(np.diff(own[core])) for own, core in zip(helical.T, in_core.T, strict=True))
    phi = np.radians(samples["phi"][..., 0][cold] - 60)
    couplings = 7.09 * np.cos(phi) ** 2 - 1.42 * np.cos(phi) + 1.55  # Hu & Bax (1997)

    def mean(series: np.ndarray) -> str:
        blocks = [block.mean() for block in np.array_split(series, BLOCKS)]
        return with_error(series.mean(), np.std(blocks, ddof=1) / np.sqrt(BLOCKS))

    print(
        f"{sampler}: {samples.shape[1]} replicas, {0.4 * len(samples):.0f} ps each, converged {result.converged}, "
        f"acceptance {np.mean(sampling['acceptance']):.2f}, {sampling['round_trips']} round trips\n"
        f"  for a CPU hour {independent / hours:.0f} independent samples (from {independent:.0f}), and "
        f"{passages / hours:.0f} passages (from {passages}); helical basin {mean(helical[cold])}, "
        f"³J(HN, Hα) {mean(couplings)} Hz",
        *result.warnings,
        sep="\n  ",
        flush=True,
    )


def hairpin(repeats: int) -> None:
    model = helix.ExplicitModel(HAIRPIN, box=BOX, coils=False)
    for sampler in ("rest2", "exchange"):
        print(f"{sampler}: {len(read_request(model, sampler=sampler, temperatures='300:600').ladder)} replicas")
    start, seconds = model.start_positions._value[None], {None: [], 300.0: []}
    engines = {
        bath: model.create_engine(start, np.array([400.0 if bath else 300.0]), 1, EngineOptions(workers=1, bath=bath))
        for bath in seconds
    }
    for _ in range(repeats + 1):
        for bath, engine in engines.items():
            started = time.perf_counter()
            engine.advance(ROUND)
            engine.measure()
            seconds[bath].append(time.perf_counter() - started)
    print(
        f"a round with scaling and its energies, over a plain one: {spread(ratios(seconds[300.0], seconds[None])[1:])}"
    )
    del engines
    with tempfile.TemporaryDirectory() as out:
        options = f"--box {BOX} --coils off --sampler rest2 --temperatures 300:600:16 --equilibration 0 --steps 5"
        megabytes = run_command("melt", HAIRPIN, "--model", "explicit", *options.split(), "-o", out)[1]
        work = read_results(Path(out))["work"]
    outside = (work["wall_seconds"] - work["engine_seconds"]) / 5
    print(f"16 replicas: {megabytes:.0f} MB in the largest process; swaps and storage take {outside:.3f} s a round")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=("dipeptide", "hairpin"))
    parser.add_argument("--samplers", nargs="+", default=["rest2", "exchange"])
    parser.add_argument("--out", type=Path, default=Path("runs/dipeptide"))
    parser.add_argument("--minutes", type=float, default=30, help="for each sampler; 0 only prints")
    parser.add_argument("--repeats", type=int, default=7)
    parser.add_argument("--workers", type=int)
    options = parser.parse_args()
    print_machine()
    if options.part == "hairpin":
        return hairpin(options.repeats)
    skip_figures()
    for sampler in options.samplers:
        dipeptide(sampler, options.out, options.minutes, options.workers)


if __name__ == "__main__":
    main()
