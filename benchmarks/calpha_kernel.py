"""Chain-steps per second of the Cα 16-mer: the vector engine against OpenMM's Reference platform.

The peer is one chain under OpenMM's stock BrownianIntegrator. All are timed in turn, several times.
"""

import argparse
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import openmm
from common import print_machine, ratios, spread
from openmm import unit

import openmm_helix as helix
from openmm_helix.engine.protocol import EngineOptions

TEMPERATURE = 0.3
Contender = tuple[Callable[[int], None], int]  # how to advance it, and how many chains that moves


def stock_openmm(model: helix.CalphaModel) -> Contender:
    integrator = openmm.BrownianIntegrator(
        TEMPERATURE * model.temperature_unit, 50 / model.time_unit, 0.02 * model.time_unit
    )
    context = openmm.Context(model.create_system(), integrator, openmm.Platform.getPlatformByName("Reference"))
    context.setPositions(model.native_positions)
    return lambda steps: context.getIntegrator().step(steps), 1


def ours(model: helix.CalphaModel, chains: int, **options: object) -> Contender:
    positions = np.array([model.native_positions.value_in_unit(unit.nanometer)] * chains)
    return model.create_engine(positions, np.full(chains, TEMPERATURE), 1, EngineOptions(**options)).advance, chains


def microseconds(contender: Contender, seconds: float) -> float:
    """Per chain-step."""
    advance, chains = contender
    started, steps = time.perf_counter(), 0
    while time.perf_counter() - started < seconds:
        stretch = min(2000, steps + 10)
        advance(stretch)
        steps += stretch
    return (time.perf_counter() - started) / (steps * chains) * 1e6


def side_by_side(contenders: list[Contender], seconds: float) -> float:
    """Engines that never wait for each other: all that the machine's cores can give just now."""
    with ThreadPoolExecutor() as pool:
        return 1 / sum(1 / each for each in pool.map(lambda contender: microseconds(contender, seconds), contenders))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=15)
    parser.add_argument("--seconds", type=float, default=1.0, help="for each timing")
    arguments = parser.parse_args()
    model = helix.CalphaModel("LLBLLBBLLBLLBBLL")
    contenders = {
        "OpenMM Reference, Brownian": stock_openmm(model),
        "vector, Brownian, 1 core": ours(model, 128, dynamics="brownian", workers=1),
        "vector, Brownian, 2 cores": ours(model, 128, dynamics="brownian", workers=2),
        "vector, Langevin, 1 core": ours(model, 128, workers=1),
        "OpenMM engine on CPU, Langevin, 32 chains": ours(model, 32, engine="openmm", platform="CPU"),
    }
    times: dict[str, list[float]] = {name: [] for name in contenders}
    apart, ceiling = [ours(model, 64, dynamics="brownian", workers=1) for _ in range(2)], []
    for _ in range(arguments.repeats):
        ceiling.append(side_by_side(apart, arguments.seconds))
        for name, contender in contenders.items():
            times[name].append(microseconds(contender, arguments.seconds))
    print_machine()
    peer, one, two, *_ = times.values()
    for name, values in times.items():
        print(f"{name:44} {spread(values):26} µs a chain-step; {spread(ratios(peer, values))} × the peer")
    print(f"two cores over one: {spread(ratios(one, two))}")
    print(f"two independent engines over one: {spread(ratios(one, ceiling))}")


if __name__ == "__main__":
    main()
