"""The four-bead model's fitted potential: passages with and without pivots, and the time to a converged melt."""

import argparse
import tempfile
import time
from unittest.mock import patch

import numpy as np
from common import print_machine, skip_figures, spread

import openmm_helix as helix
from openmm_helix.analysis import with_error
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.workflows.common.walkers import starting_positions

MIDPOINT = 0.143


def passages_a_second(dynamics: str, seconds: float) -> None:
    model, helicities, used = helix.FourBeadModel("A20", potential="fitted"), [], 0.0
    starts = np.array([model.native_positions._value, model.random_coil(np.random.default_rng(1))])
    engine = model.create_engine(starts, np.full(2, MIDPOINT), 1, EngineOptions(workers=1, dynamics=dynamics))
    while used < seconds:
        started = time.process_time()
        engine.advance(5120)
        used += time.process_time() - started
        helicities.append(engine.measure()["helicity"])
    count = sum(np.count_nonzero(np.diff(own[np.abs(own - 0.5) >= 0.375] > 0.5)) for own in np.transpose(helicities))
    print(f"{dynamics}: {count} passages between 2 and 14 bonds in {used:.0f} CPU s", flush=True)


def melts(sequence: str, seeds: int, workers: int | None) -> None:
    runs = []
    for seed in range(1, seeds + 1):
        with tempfile.TemporaryDirectory() as out:
            started, model = time.process_time(), helix.FourBeadModel(sequence, potential="fitted")
            result = helix.melt(model, out=out, seed=seed, workers=workers, precision=0.05, max_time="30m")
            runs.append((result.converged, time.process_time() - started, result.transition_temperature))
            midpoint = runs[-1][2] and with_error(runs[-1][2].mean, runs[-1][2].error)
            print(
                f"  {sequence}, seed {seed}: converged {runs[-1][0]}, {runs[-1][1]:.0f} CPU s, {midpoint}", flush=True
            )
    converged, seconds, found = zip(*runs, strict=True)
    means, errors = np.transpose([(each.mean, each.error) for each in found if each])
    scatter = means.std(ddof=1) / np.sqrt(np.mean(errors**2)) if len(means) > 1 else np.nan
    print(f"{sequence}: {sum(converged)} of {seeds} converged in {spread(list(seconds))} CPU s;", end=" ")
    print(f"transition {means.mean():.4f}, which scatters {scatter:.2f} times as much as stated")


def from_one_start(sequence: str, workers: int | None) -> None:
    for seed, (name, helical) in enumerate({"helices": True, "coils": False}.items(), 1):

        def alike(model, usual, *rest, helical=helical):
            return starting_positions(model, np.full_like(usual, helical), *rest)

        with tempfile.TemporaryDirectory() as out, patch("openmm_helix.workflows.melt.start.starting_positions", alike):
            model = helix.FourBeadModel(sequence, potential="fitted")
            result = helix.melt(model, out=out, seed=seed, workers=workers, precision=0.05, max_time="30m")
        print(f"from {name} alone, {result.data['work']['cpu_seconds']:.0f} CPU s: {result.summary}", flush=True)
        print(f"  {result.transition_temperature}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sequences", nargs="*", default=["A10", "A20", "A30"])
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--seconds", type=float, default=60, help="with pivots, and five times as long without")
    parser.add_argument("--one-start", nargs="*", default=["A20"], help="to melt from helices alone, and from coils")
    parser.add_argument("--workers", type=int)
    options = parser.parse_args()
    print_machine()
    skip_figures()
    for dynamics, factor in (("pivots", 1), ("events", 5)) * bool(options.seconds):
        passages_a_second(dynamics, factor * options.seconds)
    for sequence in options.sequences:
        melts(sequence, options.seeds, options.workers)
    for sequence in options.one_start:
        from_one_start(sequence, options.workers)


if __name__ == "__main__":
    main()
