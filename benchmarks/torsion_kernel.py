"""Monte Carlo moves per second on one core, against PROFASI, and the cost of a move by chain length.

Ours is timed at 300 K, after a warm-up, with half the walkers started as helices. Without --peer, the
ratio is to a stated baseline for PROFASI 1.5.
"""

import argparse
import shlex
import subprocess
import time

import numpy as np
from common import print_machine, ratios, spread

import openmm_helix as helix
from openmm_helix.engine.protocol import Engine, EngineOptions
from openmm_helix.workflows.common.walkers import starting_positions

BASELINE = 46_000  # moves per second: BasicMCRun, the paper's three terms, 70% side-chain moves, one EPYC core
PEPTIDES = {"hairpin": "GEWTYDDATKTFTVTE", "Fs": "AAAAAAAARAAAARAAAARAA"}
REPEAT_UNIT = "AEKLAQFVDR"
WALKERS = 4


def warm_engine(sequence: str, seconds: float) -> Engine:
    model = helix.TorsionModel(sequence)
    starts = starting_positions(model, np.arange(WALKERS) % 2 == 0, 1)
    engine = model.create_engine(starts, np.full(WALKERS, 300.0), 1, EngineOptions(workers=1))
    moves_per_second(engine, 2 * seconds)
    return engine


def moves_per_second(engine: Engine, seconds: float) -> float:
    started, moves = time.perf_counter(), 0
    while time.perf_counter() - started < seconds:
        engine.advance(2000)
        moves += 2000 * WALKERS
    return moves / (time.perf_counter() - started)


def peer_speed(command: str | None, sequence: str, moves: int) -> float:
    if command is None:
        return BASELINE
    started = time.perf_counter()
    subprocess.run([*shlex.split(command), sequence], check=True, capture_output=True)
    return moves / (time.perf_counter() - started)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=7)
    parser.add_argument("--seconds", type=float, default=1.0, help="for each timing")
    parser.add_argument("--peer", help="a command that runs PROFASI on the sequence that is put after it")
    parser.add_argument("--peer-moves", type=int, default=310_000, help="how many moves that command makes")
    arguments = parser.parse_args()
    print_machine()
    for name, sequence in PEPTIDES.items():
        engine, ours, theirs = warm_engine(sequence, arguments.seconds), [], []
        for _ in range(arguments.repeats):
            theirs.append(peer_speed(arguments.peer, sequence, arguments.peer_moves) / 1000)
            ours.append(moves_per_second(engine, arguments.seconds) / 1000)
        print(f"{name}: {spread(ours)} thousand moves/s; PROFASI {spread(theirs)}; {spread(ratios(ours, theirs))} ×")

    engines = {10 * count: warm_engine(REPEAT_UNIT * count, arguments.seconds) for count in (1, 2, 4, 7, 10)}
    costs = np.array(
        [
            [1e6 / moves_per_second(engine, arguments.seconds / 2) for engine in engines.values()]
            for _ in range(arguments.repeats)
        ]
    )
    for length, column in zip(engines, costs.T, strict=True):
        print(f"({REPEAT_UNIT})n, {length:3} residues: {spread(list(column))} µs a move")
    print(f"100 residues over 10: {spread(ratios(costs[:, -1], costs[:, 0]))}")


if __name__ == "__main__":
    main()
