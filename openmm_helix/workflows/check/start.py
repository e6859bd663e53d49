"""`check`: each platform and device against Reference, so that a user's first minute is the test of their GPU."""

import platform as host
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np
import openmm

from ...cluster.ranks import current_ranks
from ...engine.openmm.molecular import MolecularEngine
from ...engine.openmm.packed import OpenMMEngine
from ...engine.openmm.platforms import create_context, devices, find_platform
from ...engine.openmm.schemes import masses_of
from ...engine.protocol import Dynamics, Engine, EngineOptions
from ...errors import SimulationError
from ...models.protocol import Model
from ...units import GAS_CONSTANT, plain
from ..common.progress import Progress
from ..common.versions import library_versions
from .cases import Case, bead_model, create_cases, water_model

# Single precision and each platform's own Ewald grid leave up to a few parts in 10⁴.
TOLERANCE = 2e-3
_LEAST_ENERGY = 10.0  # kJ/mol; the miss in a smaller one is compared with this
_TEMPERATURE, _CHAINS, _MOST_ERRORS = 300.0, 128, 5.0


class Row(NamedTuple):
    device: str
    test: str
    result: str
    passed: bool


def _evaluate(case: Case, name: str) -> list[tuple[float, np.ndarray]]:
    """Energy and forces, for each group. A GPU has the precision that runs use."""
    properties = {} if name in ("CPU", "Reference") else {"Precision": "mixed"}
    context = create_context(case.system, openmm.VerletIntegrator(0.001), find_platform(name), properties)
    context.setPositions(case.positions)
    case.prepare(context)
    groups = [{group} for group in sorted({force.getForceGroup() for force in case.system.getForces()})]
    states = [context.getState(getEnergy=True, getForces=True, groups=each) for each in groups if case.by_group]
    states = states or [context.getState(getEnergy=True, getForces=True)]
    return [(plain(state.getPotentialEnergy()), plain(state.getForces(asNumpy=True))) for state in states]


def _compare(case: Case, name: str, expected: list[tuple[float, np.ndarray]]) -> tuple[str, bool]:
    least = 0.1 * max(float(np.linalg.norm(forces)) for _, forces in expected)  # a small difference has large rounding
    misses = [
        (
            abs(energy - right_energy) / max(abs(right_energy), _LEAST_ENERGY),
            np.linalg.norm(forces - right_forces) / max(float(np.linalg.norm(right_forces)), least),
        )
        for (energy, forces), (right_energy, right_forces) in zip(_evaluate(case, name), expected, strict=True)
    ]
    worst = np.max(misses, axis=0)
    return f"energy off by {worst[0]:.0e}, forces by {worst[1]:.0e}", bool(np.all(worst < TOLERANCE))


def _resumed(create: Callable[[], Engine], steps: int) -> Engine:
    first, second = create(), create()
    first.advance(steps)
    second.set_state(first.get_state())
    second.advance(steps)
    return second


def _judge_temperature(kinetic: float, freedom: int) -> tuple[str, bool]:
    found, error = 2 * kinetic / (freedom * GAS_CONSTANT), _TEMPERATURE * np.sqrt(2 / freedom)
    return f"{found:.0f} ± {error:.0f} K for {_TEMPERATURE:.0f} K", abs(found - _TEMPERATURE) < _MOST_ERRORS * error


def _beads_resumed(name: str) -> tuple[str, bool]:
    """Without each chain's own drift, since beads that share a random stream are as hot, but move together."""
    model = bead_model()
    system, starts = model.create_system(), np.tile(plain(model.native_positions), (_CHAINS, 1, 1))  # type: ignore[attr-defined]
    dynamics, temperatures = Dynamics(False, 5.0, 0.01), np.full(_CHAINS, _TEMPERATURE)
    create = partial(OpenMMEngine, system, starts, temperatures, dynamics=dynamics, seed=1, platform=name, workers=1)
    velocities = _resumed(create, 60).get_state()["velocities"]
    velocities -= velocities.mean(axis=1, keepdims=True)
    kinetic = np.sum(masses_of(system)[:, None] * velocities**2) / 2
    return _judge_temperature(kinetic, 3 * _CHAINS * (system.getNumParticles() - 1))


def _water_resumed(model: Model, positions: np.ndarray, name: str) -> tuple[str, bool]:
    options = EngineOptions(platform=name, workers=1, dynamics="langevin", friction=50.0)
    engine = _resumed(partial(model.create_engine, positions[None], np.array([_TEMPERATURE]), 1, options), 50)
    assert isinstance(engine, MolecularEngine)
    system, seconds = model.create_system(), engine.seconds_per_step()  # type: ignore[attr-defined]
    freedom = 3 * system.getNumParticles() - system.getNumConstraints()
    # The engine's velocities are weighted by √m, and have parts along the constraints.
    context = create_context(system, openmm.VerletIntegrator(0.001), find_platform("Reference"), {})
    masses = masses_of(system)[:, None]
    context.setPositions(engine.frames()[0])
    context.setVelocities(engine.get_state()["velocities"][0] / np.sqrt(masses))
    context.applyVelocityConstraints(1e-6)
    velocities = plain(context.getState(getVelocities=True).getVelocities(asNumpy=True))
    words, passed = _judge_temperature(np.sum(masses * velocities**2) / 2, freedom)
    speed = f"{86.4 * engine.time_step / seconds:,.0f} ns/day for {len(positions):,} atoms at 2 fs"
    return f"{words}; {speed}", passed and bool(np.isfinite(engine.measure()["energy"]).all())


def _rows(only: str | None, progress: Progress) -> Iterator[Row]:
    wanted = only and find_platform(only).getName()
    water = water_model()
    cases = create_cases(water, wet := plain(water.start_positions))
    expected = {title: _evaluate(case, "Reference") for title, case in cases.items()}
    for name, choice in devices():
        if name != (wanted or name) or (name == "Reference" and not wanted):
            continue
        if isinstance(choice, str):
            yield Row(name, "starting", choice, False)
            continue
        platform = find_platform(name)
        before = {key: platform.getPropertyDefaultValue(key) for key in choice}
        for key, value in choice.items():
            platform.setPropertyDefaultValue(key, value)
        has_index = "DeviceIndex" in platform.getPropertyNames()
        device = f"{name} {platform.getPropertyDefaultValue('DeviceIndex')}" if has_index else name
        tests = {title: partial(_compare, case, name, expected[title]) for title, case in cases.items()}
        tests["Cα chains, saved and resumed"] = partial(_beads_resumed, name)
        tests["water, saved and resumed"] = partial(_water_resumed, water, wet, name)
        for done, (title, test) in enumerate(tests.items()):
            progress.update(done / len(tests), None, f"{device}: {title}")
            try:
                yield Row(device, title, *test())
            except (SimulationError, openmm.OpenMMException) as error:
                yield Row(device, title, " ".join(str(error).split())[:300], False)
        for key, value in before.items():
            platform.setPropertyDefaultValue(key, value)


def _rows_of_rank(only: str | None) -> list[Row]:
    return list(_rows(only, Progress()))


def check(platform: str | None, progress: Progress) -> tuple[list[str], bool]:
    """The lines of a table, and whether all is well. Under a launcher each rank tests the device that it was dealt."""
    started, ranks = time.perf_counter(), current_ranks()
    lines = [", ".join(f"{name} {version}" for name, version in library_versions().items()), host.platform()]
    if ranks:
        lines += ranks.assignment
        found = ranks.each([partial(_rows_of_rank, platform)] * ranks.size)
        rows = [row._replace(device=f"rank {k}, {row.device}") for k, own in enumerate(found) for row in own]
    else:
        rows = list(_rows(platform, progress))
    cells = [("Device", "Test", "", "Result"), *((a, b, "ok" if passed else "FAILED", c) for a, b, c, passed in rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    lines += ["", *("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells), ""]
    failed = sum(not row.passed for row in rows)
    lines.append(f"{len(rows) - failed} of {len(rows)} passed, in {time.perf_counter() - started:.0f} s.")
    return lines, not failed
