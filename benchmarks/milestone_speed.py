"""The analysis of a network as large as that of Jas et al. (2012), and the cost of testing for crossings in water."""

import argparse
import resource
import time
from collections.abc import Callable

import numpy as np
import openmm
from common import print_machine, ratios, spread
from openmm import unit

import openmm_helix as helix
from openmm_helix.analysis.kinetics.milestones import analyse
from openmm_helix.analysis.kinetics.network import Network
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.sampling.milestoning.anchors import FOLDED, UNFOLDED, States, with_shifts
from openmm_helix.sampling.milestoning.crossings import NOWHERE
from openmm_helix.sampling.milestoning.tasks import FragmentTask, Rules, Stage, fragment_type

ANCHORS = 90


def made_up_fragments(milestones: int, count: int, random: np.random.Generator) -> np.ndarray:
    """Anchors on a line over a barrier. Any may follow any, but near ones are likelier, and so is going back."""
    place = np.linspace(0, 1, ANCHORS)
    gaps = np.abs(place[:, None] - place) + np.eye(ANCHORS) * 9
    exists = gaps <= np.sort(gaps.ravel())[milestones - 1]
    height = 6 * np.sin(np.pi * place) ** 2
    rates = exists * (np.exp(-25 * gaps) + 1e-3) * np.exp((height[:, None] - height) / 2)
    fragments = np.zeros(count, fragment_type(10))
    fragments["origin"], fragments["cell"] = np.resize(np.argwhere(exists), (count, 2)).T
    onward = np.cumsum(rates / rates.sum(axis=1, keepdims=True), axis=1)
    for cell in range(ANCHORS):
        mine = fragments["cell"] == cell
        fragments["end"][mine] = np.searchsorted(onward[cell], random.random(mine.sum()))
    fragments["end"] = np.where(random.random(count) < 0.2, fragments["origin"], fragments["end"])
    fragments["number"], fragments["looks"] = np.arange(count), random.geometric(1 / 1700, count)
    fragments["point"] = fragments["number"]
    for state, name, inside in (
        (FOLDED, "folded", fragments["cell"] < 2),
        (UNFOLDED, "unfolded", fragments["cell"] > 80),
    ):
        fragments["last"][inside], fragments[f"to_{name}"], fragments[f"in_{name}"] = (
            state,
            inside,
            inside * fragments["looks"],
        )
    fragments["since_folded"] = (fragments["last"] == FOLDED) * (fragments["looks"] - 1)
    return fragments


def seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def time_analysis(milestones: int, count: int) -> None:
    fragments, found = made_up_fragments(milestones, count, np.random.default_rng(1)), {}
    states, centres = States(np.zeros(10), 2, 5, 5), np.random.default_rng(2).uniform(-3, 3, (ANCHORS, 10))
    taken = seconds(lambda: found.update(analyse(Network(fragments), states, centres, 0.02)))
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e3
    size, folding = len(found["milestones"]["origin"]), found["folding_time"]
    print(f"{size} milestones, {count} trajectories: {taken:.1f} s, {megabytes:.0f} MB")
    print(f"error of the folding time: {folding.error / folding.mean:.1%}")


def time_crossings(repeats: int, intervals: int) -> None:
    """Against a bare Context. No milestone is near, and each observation measures the way to every anchor."""
    model = helix.ExplicitModel("Ac-WAAAH-NH2", water="tip3p", box=3.0, ph=5)
    plan = model.plan_milestones(EngineOptions(platform="CPU"))
    propagator, positions = plan.propagator(plan.quartets.reshape(-1, 4), 300, 1)(), model.native_positions
    phases = propagator.run(propagator.phases(positions.value_in_unit(unit.nanometer)[None]), 5, plan.interval, 300)[
        :, -1
    ]
    integrator = openmm.VerletIntegrator(plan.options.time_step)
    context = openmm.Context(model.create_system(), integrator, openmm.Platform.getPlatformByName("CPU"))
    context.setPositions(phases[0, 0])
    context.setVelocities(phases[0, 1])
    integrator.step(10)
    anchors = with_shifts(np.vstack([plan.helix, np.random.default_rng(1).uniform(-3, 3, (ANCHORS - 1, 10))]), None)
    rules = Rules(anchors, States(plan.helix.astype("f4"), 2, 5, 5), plan.interval, intervals, reach=0.0)
    fragments = np.zeros(1, fragment_type(10))
    fragments["stage"], fragments["end"] = Stage.FORWARD, NOWHERE
    task, bare, tested = FragmentTask(fragments, phases, rules, 1), [], []
    assert task(propagator)[0]["looks"] == intervals
    for _ in range(repeats):
        bare.append(seconds(lambda: integrator.step(intervals * plan.interval)))
        tested.append(seconds(lambda: task(propagator)))
    print(f"{len(positions)} atoms, observed every {plan.interval} steps: {spread(ratios(tested, bare))} times as long")
    print(f"{intervals * plan.interval * plan.options.time_step * 86.4 / np.median(tested):.1f} ns a day")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=11)
    parser.add_argument("--intervals", type=int, default=20, help="in each timing")
    parser.add_argument("--milestones", type=int, default=6800, help="some are never reached, and do not count")
    parser.add_argument("--trajectories", type=int, default=200_000)
    arguments = parser.parse_args()
    print_machine()
    time_analysis(arguments.milestones, arguments.trajectories)
    time_crossings(arguments.repeats, arguments.intervals)


if __name__ == "__main__":
    main()
