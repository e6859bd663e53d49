"""Replica exchange in water on one rank and on two, what travels between them, and a projection to 64 GPUs.

Needs mpi4py and mpiexec. Every rank has one core. Whole rounds are timed, and checkpoints apart.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from common import print_machine, spread

import openmm_helix as helix
from openmm_helix.cluster.ranks import current_ranks, on_first_rank
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.engine.spread import SpreadEngine
from openmm_helix.sampling.equilibrium.rounds import Rounds
from openmm_helix.storage.folder import RunFolder
from openmm_helix.workflows.melt.plan import read_request
from openmm_helix.workflows.melt.start import Melt

RANKS, CHECKPOINT_SECONDS, BYTES_A_SECOND = 64, 10, 1e9


def one_round(rounds: Rounds, steps: int, atoms: list[int]) -> float:
    """With frames, which a run fetches only every fifth round."""
    started = time.perf_counter()
    rounds.advance(steps)
    while rounds.collect() is None:
        rounds.advance(steps)
    rounds.frames(None, atoms)
    return time.perf_counter() - started


def measure(arguments: argparse.Namespace) -> dict:
    """In turn on the first rank alone, while the second waits, and on both."""
    model, ranks = helix.ExplicitModel("Ac-A5-NMe", coils=False), current_ranks()
    temperatures = np.linspace(300, 310, arguments.replicas)
    plan = read_request(model, temperatures=temperatures, seed=1, workers=1, platform="CPU").plan()
    steps, atoms, ladder = plan["steps_per_round"], model.describe().stored_atoms, np.array(plan["temperatures"])
    melt = Melt(RunFolder("unused"))
    melt.model = model
    melt.set_up(plan, None)
    both = melt.rounds
    assert ranks and isinstance(both.engine, SpreadEngine)
    engine = model.create_engine(both.engine.frames(), ladder, 1, EngineOptions(**plan["engine"]))
    alone = Rounds(engine, type(both.sampler)(engine, ladder, 1), steps)
    for rounds in (alone, both):
        rounds.step, rounds._round_end = steps, 2 * steps  # past the short first rounds
        one_round(rounds, steps, atoms)
    pairs = [[one_round(rounds, steps, atoms) for rounds in (alone, both)] for _ in range(arguments.repeats)]

    def traffic(work: Callable[[], object], repeats: int) -> list[float]:
        before, started = dict(ranks.channel.traffic), time.perf_counter()
        for _ in range(repeats):
            work()
        counts = (ranks.channel.traffic[name] - before[name] for name in ("messages", "bytes"))
        return [each / repeats for each in (*counts, time.perf_counter() - started)]

    def without_steps() -> None:
        both.engine.set_temperatures(ladder)
        both.engine.measure()

    return {
        "pairs": pairs,
        "atoms": model.topology.getNumAtoms(),
        "picoseconds": steps * engine.time_step,
        "round": traffic(partial(one_round, both, steps, atoms), 1),
        "checkpoint": traffic(both.get_state, 20),
        "call": traffic(partial(ranks.each, [None, int]), 2000),
        "measure": traffic(without_steps, 200),
    }


def report(found: dict, replicas: int) -> None:
    alone, both = np.array(found["pairs"]).T
    print(f"{replicas} replicas of {found['atoms']} atoms: two ranks over one, {spread(alone / both)}")
    for name in ("round", "checkpoint", "call", "measure"):
        messages, size, seconds = found[name]
        print(f"a {name}: {messages:g} messages, {size:,.0f} bytes, {1e3 * seconds:.3g} ms")
    # As if the first rank served the others one after another, and waited for each whole round trip.
    others, each = RANKS - 1, 2 / replicas
    talk = others * (2.2 * found["call"][2] + each * found["round"][1] / BYTES_A_SECOND) + found["measure"][2]
    storing = others * each * max(found["checkpoint"][2], found["checkpoint"][1] / BYTES_A_SECOND) / CHECKPOINT_SECONDS
    print(f"{RANKS} ranks: {1e3 * talk:.0f} ms a round, and {storing:.1%} for gathering checkpoints")
    for speed in (100, 500, 2000):
        moving = found["picoseconds"] / 1000 / speed * 86400
        print(f"  at {speed} ns/day a GPU: {RANKS * moving / (moving + talk) * (1 - storing):.0f} times one GPU")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--replicas", type=int, default=4)
    parser.add_argument("--repeats", type=int, default=7)
    parser.add_argument("--found", type=Path, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.found:
        on_first_rank(lambda: arguments.found.write_text(json.dumps(measure(arguments))))
        return
    print_machine()
    with tempfile.TemporaryDirectory() as folder:
        found = Path(folder, "found.json")
        subprocess.run(["mpiexec", "-n", "2", sys.executable, *sys.argv, "--found", found], check=True)
        report(json.loads(found.read_text()), arguments.replicas)


if __name__ == "__main__":
    main()
