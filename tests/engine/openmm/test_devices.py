"""What a first run on a GPU may meet."""

import os
import pickle
import subprocess
import sys

import numpy as np
import openmm
import pytest

import openmm_helix as helix
from openmm_helix.cluster.launcher import local_rank
from openmm_helix.engine.openmm import platforms
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.units import plain
from openmm_helix.workflows.check import cases
from openmm_helix.workflows.check import start as checks
from openmm_helix.workflows.common.progress import Progress

ON_A_DEVICE = """
import pickle, sys
from pathlib import Path
import numpy as np
import openmm_helix as helix
from openmm_helix.engine.protocol import EngineOptions
model, path = helix.CalphaModel("LLBLLBBLLBLLBBLL"), Path(sys.argv[1])
options = EngineOptions(engine="openmm", platform="OpenCL", dynamics="langevin", friction=5)
engine = model.create_engine(np.tile(model.native_positions._value, (128, 1, 1)), np.full(128, 0.3), 1, options)
if path.exists():
    engine.set_state(pickle.loads(path.read_bytes()))
engine.advance(200)
path.write_bytes(pickle.dumps(engine.get_state()))
"""


def require_opencl():
    try:
        return platforms.find_platform("OpenCL")
    except helix.InputError as error:
        pytest.skip(str(error))


@pytest.mark.long
def test_a_checkpoint_from_a_smaller_device_keeps_the_temperature(tmp_path):
    require_opencl()
    spreads = []
    for threads in ("1", "4"):
        environment = os.environ | {"POCL_MAX_PTHREAD_COUNT": threads}
        subprocess.run([sys.executable, "-c", ON_A_DEVICE, tmp_path / "state"], env=environment, check=True)
        spreads.append(pickle.loads((tmp_path / "state").read_bytes())["velocities"].var(axis=1).mean())
    assert spreads[1] / spreads[0] == pytest.approx(1, abs=4 * np.sqrt(4 / (128 * 45)))


@pytest.fixture
def dead_gpu(monkeypatch):
    fault = platforms._fault
    monkeypatch.setenv("CUDA_VISIBLE_DEVICES", "1")
    monkeypatch.setattr(
        platforms, "_fault", lambda key, rank: "CUDA_ERROR_999" if key in ("CUDA", "HIP") else fault(key, rank)
    )
    platforms._warn_once.cache_clear()


def test_a_gpu_that_fails_is_named_with_its_error(dead_gpu, capsys, wet):
    assert platforms.find_platform("CPU") and not capsys.readouterr().err
    assert platforms.find_platform(None).getName() == "CPU"
    assert "CUDA_ERROR_999" in capsys.readouterr().err and "on the CPU" in platforms.device_in_words(None)
    engine = wet.create_engine(plain(wet.start_positions)[None], np.array([300.0]), 1, EngineOptions())
    assert "CUDA_ERROR_999" in engine.method.caveats[0] and ("CUDA", "CUDA_ERROR_999") in platforms.devices()
    with pytest.raises(helix.InputError, match="CUDA_ERROR_999"):
        platforms.find_platform("CUDA")


def test_processes_that_are_each_a_run_take_the_devices_in_turn(monkeypatch):
    monkeypatch.delenv("OPENMM_HELIX_LOCAL_RANK", raising=False)
    monkeypatch.setenv("SLURM_LOCALID", "3")
    assert local_rank() is None
    monkeypatch.setenv("OPENMM_HELIX_MPI", "0")
    assert local_rank() == 3


@pytest.mark.long
def test_charmm_can_be_split_for_a_gpu():
    model = helix.ExplicitModel("Ac-AA-NMe", force_field="charmm36", box=2.0, cutoff=0.9)
    whole = cases.Case(model.create_system(), plain(model.start_positions))
    for levels in (3, 4):
        split = whole._replace(system=helix.forces.split_by_range(whole.system, levels))
        assert checks._compare(split, require_opencl().getName(), checks._evaluate(whole, "Reference"))[1]


def test_milestone_anchors_are_part_of_the_state(platform):
    model, force = helix.CalphaModel("LBLLB"), helix.forces.MilestoneForce([(0, 1, 2, 3), (1, 2, 3, 4)])
    system = model.create_system()
    system.addForce(force)
    context, other = (openmm.Context(system, openmm.VerletIntegrator(0.001), platform) for _ in range(2))
    context.setPositions(model.native_positions)
    force.hold(context, [1.0, 1.0], [3.0, 1.0], stiffness=500, shift=0.5, width=0.1)

    def energy(context):
        return plain(context.getState(getEnergy=True, groups={0}).getPotentialEnergy())

    held = energy(context)
    other.loadCheckpoint(context.createCheckpoint())
    context.reinitialize(preserveState=True)
    assert held > 100 and [energy(context), energy(other)] == pytest.approx([held, held], rel=1e-5)


def test_check_passes_on_the_cpu_and_fails_for_a_wrong_force(monkeypatch):
    create = checks.create_context

    def with_a_weak_hydrogen_bond(system, integrator, platform, properties):
        system = openmm.XmlSerializer.clone(system)
        for force in system.getForces():
            if platform.getName() == "CPU" and force.getName() == "VirtualHydrogenBondForce":
                force.setEnergyFunction(f"0.95*whole; whole = {force.getEnergyFunction()}")
        return create(system, integrator, platform, properties)

    monkeypatch.setattr(checks, "create_context", with_a_weak_hydrogen_bond)
    lines, passed = checks.check("CPU", Progress())
    (failed,) = (line for line in lines if "FAILED" in line)
    assert not passed and "Cα and milestone forces" in failed and sum(" ok " in line for line in lines) == 8
