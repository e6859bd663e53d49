"""Physical events a second on one core at T* = 0.1, and memory, beside stated figures of PRIME20."""

import argparse
import resource
import sys
import time

import numpy as np
from common import print_machine, ratios, spread

import openmm_helix as helix
from openmm_helix.engine.protocol import Engine, EngineOptions

# Sequence, chains, whether they start as coils, and PRIME20's millions of events a second on one AMD EPYC core.
CASES = {
    "A20, helix": ("A20", 1, False, 0.45),
    "A20, coil": ("A20", 1, True, 0.45),
    "48 × KA14K at 10 mM": ("KA14K", 48, True, 0.267),
    "480 × KA14K at 10 mM": ("KA14K", 480, True, None),
}


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def start(sequence: str, chains: int, coils: bool) -> Engine:
    model = helix.FourBeadModel(sequence, chains=chains)
    positions = model.random_coil(np.random.default_rng(1)) if coils else model.native_positions._value
    engine = model.create_engine(positions[None], np.array([0.1]), 1, EngineOptions(workers=1))
    engine.advance(20 * len(positions))
    return engine


def millions_a_second(engine: Engine, steps: int) -> float:
    before, started = sum(engine.events.values()), time.perf_counter()
    engine.advance(steps)
    return float((sum(engine.events.values()) - before)[0] / (time.perf_counter() - started) / 1e6)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--steps", type=float, default=3e6)
    arguments = parser.parse_args()
    print_machine()
    engines = {}
    for name, (*system, _) in CASES.items():
        engines[name] = start(*system)
        print(f"peak memory with {name}: {peak_megabytes():.0f} MB")
    rounds = [[millions_a_second(e, int(arguments.steps)) for e in engines.values()] for _ in range(arguments.repeats)]
    speeds = np.transpose(rounds).tolist()
    for (name, (*_, peer)), found in zip(CASES.items(), speeds, strict=True):
        against = f", {spread([each / peer for each in found])} times PRIME20's" if peer else ""
        print(f"{name}: {spread(found)} million events/s{against}")
    print(f"cost of an event, 480 chains over 48: {spread(ratios(*speeds[2:]))}")


if __name__ == "__main__":
    main()
