"""The event-driven engine over long runs: conservation, flaws, and the weights under each hydrogen-bond rule."""

import argparse
import math

import numpy as np

import openmm_helix as helix
from openmm_helix.analysis.estimate import with_error
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.models.four_bead.engine import EventEngine
from openmm_helix.models.four_bead.geometry import flaw
from openmm_helix.models.four_bead.system import PIVOT

ONE_CORE = EngineOptions(workers=1)
CHECKS = 1000


def start(model: helix.FourBeadModel, temperatures: list[float], **changes) -> EventEngine:
    positions, temperatures = np.array([model.start_positions._value] * len(temperatures)), np.array(temperatures)
    usual = model.create_engine(positions, temperatures, 1, ONE_CORE)
    return EventEngine(usual.system._replace(**changes), usual.observe, positions, temperatures, seed=1, workers=1)


def events(engine: EventEngine) -> int:
    return int(sum(engine.events.values()).sum())


def conservation(scale: float) -> None:
    engine, found = start(helix.FourBeadModel("A20", breaking_angle=105), [0.125], ghost_rate=0.0), []
    while events(engine) < 1e8 * scale:
        velocities, masses = engine.walkers.velocities[0], engine.system.masses
        kinetic = masses @ np.sum(velocities**2, axis=1) / 2
        found.append([kinetic + float(engine.measure()["energy"][0]) / 0.125, *masses @ velocities])
        engine.advance(round(1e8 * scale / CHECKS))
    errors = np.abs(np.array(found) - found[0]).max(axis=0)
    kinds = {name: int(count[0]) for name, count in engine.events.items()}
    print(f"{events(engine):.3g} events {kinds}: energy within {errors[0]:.1g} kT, momentum {errors[1:].max():.1g}")


def flaws(scale: float) -> None:
    engine, found, fewest = start(helix.FourBeadModel("A20"), [0.135]), [], np.inf
    steps = round(1e9 * scale / CHECKS)
    while (before := events(engine)) < 1e9 * scale:
        engine.advance(steps)
        found.append(flaw(engine.system, engine.positions()[0]))
        fewest = min(fewest, events(engine) - before)
    print(
        f"{events(engine):.3g} events: {np.count_nonzero(found)} of {len(found)} conformations have a flaw;",
        f"no {steps} steps had fewer than {fewest} events",
    )


def weights(scale: float) -> None:
    """ln[P(n + 1)/P(n)] for n bonds must change by Δβ between two temperatures, if the rule is a potential."""
    temperatures, walkers = (0.25, 1.0), 16
    for options in ({"bond_rule": "shoulder"}, {}):
        model = helix.FourBeadModel("G3", chains=8, concentration=900, **options)
        # Loose bonds and wide shoulders waste fewer events between one hydrogen bond and the next.
        loose = {"tolerance": 0.2, "auxiliary": 0.85 * model._system.auxiliary, "period": 10**15}
        engine, bonds = start(model, np.repeat(temperatures, walkers), **loose), []
        for _ in range(round(1000 * scale) + 20):
            engine.advance(4000)
            bonds.append(np.count_nonzero(engine.walkers.partners >= 0, axis=1) // 2)
        none, one = (np.sum(np.array(bonds[20:]) == n, axis=0).reshape(2, walkers) for n in (0, 1))
        with np.errstate(divide="ignore", invalid="ignore"):  # a short run may see no bond
            odds = np.log((one.sum(1, keepdims=True) - one) / (none.sum(1, keepdims=True) - none))  # a jackknife
            slopes = (odds[0] - odds[1]) / (1 / temperatures[0] - 1 / temperatures[1])
            print(f"{options or 'paper'}: slope {with_error(slopes.mean(), slopes.std() * (walkers - 1) ** 0.5)}")


def pivots(scale: float) -> None:
    """Their averages beside those of plain dynamics, which cannot reach positive φ; and flaws after 10⁸ of them."""
    model, walkers = helix.FourBeadModel("A6", potential="fitted"), 16
    for dynamics, steps in (("events", 10_000), ("pivots", 384)):
        starts, options = np.array([model.extended_chain()] * walkers), EngineOptions(workers=1, dynamics=dynamics)
        engine, rows = model.create_engine(starts, np.full(walkers, 0.15), 1, options), []
        for _ in range(round(2000 * scale) + 10):
            engine.advance(steps)
            found = engine.measure()
            right = np.all(np.abs(found["phi"][:, 1:-1] - 65) > 65, axis=1)
            rows.append(right * np.array([np.ones(walkers), -found["energy"], found["radius_of_gyration"]]))
        sums = np.sum(rows[len(rows) // 10 :], axis=0)
        means = [with_error(each.mean(), each.std(ddof=1) / walkers**0.5) for each in sums[1:] / sums[0]]
        print(f"A6 by {dynamics}: {means[0]} bonds, Rg {means[1]} Å; no φ above 0 in {np.mean(rows, (0, 2))[0]:.1%}")
    model = helix.FourBeadModel("A20", potential="fitted")
    engine, flawed = model.create_engine(model.native_positions._value[None], np.array([0.143]), 1, options), []
    cycle, picks = engine._pivots.cycle, engine._pivots.picks
    for _ in range(CHECKS):
        engine.advance(cycle * math.ceil(1e8 * scale / picks / CHECKS))
        flawed.append(flaw(engine.system, engine.positions()[0]))
    moved = f"{1e8 * scale:.3g} picks, {engine.walkers.counts[0, PIVOT]:.3g} accepted"
    print(f"{moved}: {np.count_nonzero(flawed)} of {CHECKS} conformations have a flaw")


def main() -> None:
    parts = {part.__name__: part for part in (conservation, flaws, weights, pivots)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(parts), help=f"of {', '.join(parts)}")
    parser.add_argument("--scale", type=float, default=1.0, help="of the lengths")
    arguments = parser.parse_args()
    for name in arguments.parts:
        parts[name](arguments.scale)


if __name__ == "__main__":
    main()
