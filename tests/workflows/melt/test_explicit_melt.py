import json
import os
import signal

import mdtraj
import numpy as np
import pytest

import openmm_helix as helix
from openmm_helix.sampling.equilibrium.rounds import Rounds
from openmm_helix.workflows.common.progress import Progress
from tests.reference.statistics import assert_mean


class Listener(Progress):
    def __init__(self):
        self.lines = []

    def say(self, line):
        self.lines.append(line)


@pytest.fixture(scope="module")
def dry():
    return helix.ExplicitModel("Ac-A5-NMe", water="implicit", force_field="amber14")


def test_a_run_in_water_reaches_its_page_and_resumes(tmp_path):
    model, heard = helix.ExplicitModel("Ac-W8-NMe", coils=False, box=1.8, cutoff=0.8, pressure=1), Listener()
    first = helix.melt(model, out=tmp_path, temperatures="300,310", steps=100, seed=1, workers=2, progress=heard)
    assert any(line.startswith("Estimate:") and "of disk" in line for line in heard.lines)
    assert not first.converged
    assert "equilibration was cut" in " ".join(first.warnings)
    assert "periodic image" in " ".join(first.warnings)
    assert np.all(np.abs(first.curves["density"].mean - 1) < 0.1)
    assert "Enthalpy" in (tmp_path / "report.html").read_text(encoding="utf-8")
    before = np.load(tmp_path / "samples.npy")
    assert helix.resume(tmp_path, steps=200, workers=1).data["work"]["steps"] == 400
    assert np.array_equal(np.load(tmp_path / "samples.npy")[:-1], before)
    frames = mdtraj.load(tmp_path / "trajectories" / "temperature_000.xtc", top=tmp_path / "topology.pdb")
    assert (frames.n_frames, frames.n_atoms) == (4, 204)


def test_a_run_that_would_not_fit_on_its_disk_is_refused(dry, tmp_path):
    with pytest.raises(helix.InputError, match=r"GB, and .* are free"):
        helix.melt(dry, out=tmp_path / "run", temperatures="300", steps=10**15, seed=1)
    assert not (tmp_path / "run").exists()


def test_hybrid_monte_carlo_reports_its_acceptance(dry, tmp_path):
    result = helix.melt(dry, out=tmp_path, temperatures="300,330", dynamics="hmc", steps=60, seed=1)
    assert 0.2 < result.data["sampling"]["move_acceptance"] < 1


def test_a_system_of_the_users_own_resumes_without_them(dry, tmp_path):
    model = helix.ExplicitModel(system=dry.create_system(), topology=dry.topology, start=dry.start_positions)
    helix.melt(model, out=tmp_path, temperatures="300,330", steps=100, seed=1)
    result = helix.resume(tmp_path, steps=200)
    assert (result.data["sequences"], result.data["work"]["steps"]) == (["Ac-AAAAA-NMe"], 400)


def test_an_interrupt_during_equilibration_loses_none_of_it(dry, tmp_path, monkeypatch):
    equilibrate, done = Rounds.equilibrate, []

    def interrupted(rounds, most):
        done.append(equilibrate(rounds, min(most, 20)))
        if len(done) == 3:
            os.kill(os.getpid(), signal.SIGINT)
        return done[-1]

    monkeypatch.setattr(Rounds, "equilibrate", interrupted)
    with pytest.raises(KeyboardInterrupt, match="resume"):
        helix.melt(dry, out=tmp_path, temperatures="300,330", steps=10, equilibration="0.4ps", seed=1)
    assert sum(done) < 100
    assert helix.resume(tmp_path).data["work"]["steps_per_walker"] == 10
    assert (
        sum(done) == json.loads((tmp_path / "settings.json").read_text(encoding="utf-8"))["equilibration_steps"] == 100
    )


def test_cooling_lowers_the_energy(dry):
    cooled = helix.cool(dry, temperatures="250,500", steps=200, walkers=2, seed=1)
    assert cooled.lowest_energy < cooled.curves["energy"].mean.min()


def test_trial_runs_give_a_ladder_with_the_acceptance_asked_for(tmp_path):
    model, wanted = helix.CalphaModel("LLBLLB"), 0.6
    result = helix.melt(model, out=tmp_path, temperatures="0.2:1", acceptance=wanted, steps=50_000, seed=1)
    # The rungs are a whole number, and the energies not quite Gaussian.
    assert_mean(result.data["sampling"]["acceptance"], wanted, slack=0.05)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"temperatures": "300:600"}, "would boil"),
        ({"temperatures": "300,310", "acceptance": 0.3}, "only their range"),
        ({"acceptance": 30}, "such as 0.3"),
        ({"equilibration": "long"}, "equilibration"),
    ],
)
def test_bad_plans_are_refused_before_anything_is_written(options, message, tmp_path):
    with pytest.raises(helix.InputError, match=message):
        helix.melt(helix.ExplicitModel("Ac-A-NMe", pressure=1), out=tmp_path / "run", **options)
    assert not list(tmp_path.iterdir())
