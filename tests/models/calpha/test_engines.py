import os
import shutil
import subprocess
import sys
from pathlib import Path

import numba
import numpy as np
import openmm
import pytest
from hypothesis import given
from hypothesis import strategies as st

import openmm_helix
from openmm_helix import CalphaModel
from openmm_helix.engine.protocol import Dynamics, EngineOptions
from openmm_helix.models.calpha import potential
from openmm_helix.models.calpha.observables import Observer
from openmm_helix.models.calpha.vector_engine import VectorEngine
from openmm_helix.sampling.equilibrium.exchange import ReplicaExchange
from openmm_helix.simd import lanes
from tests.reference import calpha as reference
from tests.reference.oscillators import collect
from tests.reference.statistics import assert_mean


@numba.njit
def evaluate(positions, parameters, work, out):
    lanes.store(out, 0, potential.evaluate(positions, parameters, work))


def engine_for(model, walkers, temperature=0.3, seed=1, **options):
    positions = np.array([model.native_positions._value] * walkers)
    return model.create_engine(positions, np.full(walkers, temperature), seed, EngineOptions(**options))


@given(
    st.text("BL", min_size=5, max_size=40),
    st.sampled_from("AB"),
    st.sampled_from(["long", "short"]),
    st.sampled_from([True, False, "dipolar"]),
    st.integers(0, 2**32),
)
def test_kernel_and_openmm_agree_to_single_precision(beads, dihedral, repulsion, bonded, seed):
    model = CalphaModel(beads, dihedral=dihedral, repulsion=repulsion, hydrogen_bonds=bonded)
    chains = np.array([reference.rattled_coil(model, seed + k) for k in range(2)], np.float32)
    work, energies = potential.create_scratch(len(beads)), lanes.zeros(())
    evaluate(lanes.pack(chains)[0], model._potential, work, energies)
    platform = openmm.Platform.getPlatformByName("Reference")
    context = openmm.Context(model.create_system(), openmm.VerletIntegrator(0.001), platform)
    for lane, chain in enumerate(chains):
        context.setPositions(chain.astype(float) * 0.38)
        state = context.getState(getEnergy=True, getForces=True)
        force = state.getForces(asNumpy=True) / (model.energy_unit / model.length_unit)
        assert energies[lane] == pytest.approx(state.getPotentialEnergy() / model.energy_unit, rel=3e-6, abs=1e-5)
        # One float32 step in a bond's length, times its stiffness of 100, is 1e-5.
        np.testing.assert_allclose(work.force[..., lane], force, atol=5e-5 + 3e-6 * np.abs(force).max())


def free_chains(walkers, temperature, dynamics):
    """Five beads without pairs or hydrogen bonds: a chain whose partition function factorises."""
    model = CalphaModel("LLLLL", hydrogen_bonds=False)
    free, native = model._potential._replace(pair_strength=0.0), model.helical_minimum.positions
    start, temperatures = np.array([native] * walkers), np.full(walkers, temperature)
    return VectorEngine(free, Observer(free, native), start, temperatures, dynamics=dynamics, seed=2, length_unit=1.0)


def time_averages(engine, samples, steps, settle):
    engine.advance(settle)
    history = []
    for _ in range(samples):
        engine.advance(steps)
        history.append(engine.measure())
    return {name: np.mean([sample[name] for sample in history], axis=0, dtype=float) for name in history[0]}


def test_langevin_samples_the_exactly_solvable_chain():
    energies = time_averages(free_chains(256, 1.0, Dynamics(False, 0.05, 0.005)), 500, 1000, 100_000)["energy"]
    assert energies.std() / np.sqrt(256) < 0.02  # so that an error of 1% in the temperature would show
    assert_mean(energies, reference.free_chain_energy(5, 1.0))


@pytest.mark.long
def test_brownian_samples_it_as_the_step_goes_to_zero():
    coarse, fine = (
        time_averages(free_chains(256, 1.5, Dynamics(True, 50.0, step)), 2000, 250, 100_000)["energy"]
        for step in (0.04, 0.02)
    )
    exact = reference.free_chain_energy(5, 1.5)
    # The bias is linear in the step but for a square term, a tenth of it here.
    assert_mean(2 * fine - coarse, exact, slack=0.1 * (coarse.mean() - exact))
    assert fine.mean() > exact


@pytest.mark.long
def test_exchange_samples_the_exactly_solvable_chain():
    temperatures = np.geomspace(0.3, 1.5, 4)
    engine = free_chains(256, 1.0, Dynamics(False, 0.05, 0.005))
    sampler = ReplicaExchange(engine, temperatures, 3)
    # Swaps far more frequent than the thermostat, so that wrong velocities would not be healed.
    records = collect(engine, sampler, 4000, 100)[1500:]
    by_rung = np.take_along_axis(
        records["energy"].reshape(-1, 64, 4), records["rung"].reshape(-1, 64, 4).argsort(axis=2), axis=2
    )
    assert_mean(by_rung.mean(axis=0), [reference.free_chain_energy(5, t) for t in temperatures])


@pytest.mark.parametrize("dynamics", [Dynamics(False, 1.0, 0.005), Dynamics(True, 50.0, 0.02)])
def test_the_centre_of_mass_diffuses_as_the_friction_says(dynamics):
    engine = free_chains(4096, 0.5, dynamics)
    engine.advance(1)  # chains are recentred at step 0, and next at step 256
    engine.advance(250)
    time, friction = 250 * dynamics.time_step, dynamics.friction
    inertia = 0 if dynamics.brownian else (1 - np.exp(-friction * time)) / friction
    assert_mean(engine.frames().mean(axis=1).ravel() ** 2, 2 * 0.5 / (5 * friction) * (time - inertia))
    engine.advance(6)
    assert np.abs(engine.frames().mean(axis=1)).max() < 1e-6


@pytest.mark.long
@pytest.mark.parametrize("options", [{"friction": 1.0, "time_step": 0.02}, {"dynamics": "brownian"}])
def test_the_engines_agree_on_averages(options):
    model = CalphaModel("BLLBBL")
    slow, fast = (
        time_averages(engine_for(model, walkers, 0.45, engine=name, **options), 100, 100, 2000)
        for name, walkers in (("openmm", 32), ("vector", 4096))
    )
    for name in ("energy", "helicity", "overlap", "radius_of_gyration", "helical_hydrogen_bonds"):
        assert_mean(slow[name], fast[name].mean())  # the fast side has a tenth of the error


@pytest.mark.parametrize("dynamics", ["langevin", "brownian"])
def test_a_walker_depends_only_on_the_seed_and_its_index(helix16, dynamics):
    alone = engine_for(helix16, 20, dynamics=dynamics, workers=1)
    alone.advance(1000)
    for workers in (2, 5):
        shared = engine_for(helix16, 75, dynamics=dynamics, workers=workers)
        for steps in (1, 0, 255, 3, 741):
            shared.advance(steps)
        assert np.array_equal(shared.frames()[:20], alone.frames())
    assert len(np.unique(shared.measure()["energy"])) == 75
    other = engine_for(helix16, 20, seed=2, dynamics=dynamics)
    other.advance(1000)
    assert not np.isin(other.measure()["energy"], alone.measure()["energy"]).any()


@pytest.mark.parametrize("name", ["vector", "openmm"])
def test_a_restored_state_goes_on_identically(helix16, name):
    first = engine_for(helix16, 3, engine=name)
    first.advance(100)
    before = first.get_state()["velocities"]
    first.set_temperatures(np.array([0.3, 1.2, 0.075]))
    state = first.get_state()
    np.testing.assert_allclose(state["velocities"], before * np.array([1, 2, 0.5])[:, None, None], rtol=1e-6)
    first.advance(300)
    second = engine_for(helix16, 3, engine=name)
    second.set_state(state)
    second.advance(300)
    np.testing.assert_allclose(second.frames(), first.frames(), rtol=0, atol=0 if name == "vector" else 1e-9)


@pytest.mark.long
def test_it_runs_without_wide_vectors_and_without_a_writable_cache(helix16, tmp_path):
    package = Path(openmm_helix.__file__).parent
    copy = shutil.copytree(package, tmp_path / "openmm_helix", ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copytree(openmm_helix.parameters.directory(), copy / "forcefields", dirs_exist_ok=True)
    # A file where a folder should be stops even root.
    for folder in [copy, *filter(Path.is_dir, copy.rglob("*"))]:
        (folder / "__pycache__").touch()
    blocked = str(copy / "__pycache__" / "cache")
    environment = os.environ | dict.fromkeys(("NUMBA_CACHE_DIR", "HOME", "XDG_CACHE_HOME"), blocked)
    environment |= {"PYTHONPATH": str(tmp_path), "NUMBA_CPU_NAME": "generic", "NUMBA_CPU_FEATURES": ""}
    script = (
        "import numpy as np, openmm_helix as h; from openmm_helix.engine.protocol import EngineOptions;"
        "m = h.CalphaModel('LLBLLBBLLBLLBBLL'); x = np.array([m.native_positions._value] * 20);"
        "e = m.create_engine(x, np.full(20, 0.3), 1, EngineOptions()); e.advance(200); np.save('x', e.frames())"
    )
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, check=True)
    native = engine_for(helix16, 20)
    native.advance(200)
    np.testing.assert_allclose(np.load(tmp_path / "x.npy"), native.frames(), atol=1e-4)
    assert not list(tmp_path.rglob("*.nbi"))
