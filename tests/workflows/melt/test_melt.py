import csv
import json
import signal

import mdtraj
import numpy as np
import pytest

import openmm_helix as helix
from openmm_helix.workflows.common.progress import Progress
from openmm_helix.workflows.melt import run as equilibrium

# From an independent implementation of the printed equations; see docs/validation/engines.md. Its errors are
# given as about 0.003 on fractions; the others are that times the ratios of our own errors.
NAMES = ("energy", "heat_capacity", "overlap", "helicity", "radius_of_gyration")
INDEPENDENT = {
    0.10: (11.32, 21.5, 0.111, 0.973, 2.602),
    0.275: (15.04, 21.8, 0.322, 0.814, 2.592),
    0.30: (15.56, 21.4, 0.342, 0.794, 2.590),
    0.45: (18.85, 22.5, 0.440, 0.693, 2.580),
    1.10: (36.83, 30.5, 0.679, 0.425, 2.450),
    1.50: (49.04, 29.9, 0.745, 0.324, 2.395),
}
SMALL = {"temperatures": "0.2:0.6:4", "walkers": 40, "seed": 5}


def stored(folder):
    names = ["samples.npy", *(f"trajectories/{path.name}" for path in (folder / "trajectories").iterdir())]
    return {name: (folder / name).read_bytes() for name in names}


def test_the_default_run_agrees_with_an_independent_program(default_run):
    assert default_run.converged
    assert default_run.data["ended_by"] == "precision"
    assert default_run.curves["helicity"].error.max() <= 0.002
    for temperature, row in INDEPENDENT.items():
        mean, error = (
            {
                n: np.interp(temperature, default_run.smooth_temperatures, getattr(default_run.smooth_curves[n], part))
                for n in NAMES
            }
            for part in ("mean", "error")
        )
        for name, expected in zip(NAMES, row, strict=True):
            theirs = 0.003 * error[name] / error["overlap"]
            assert abs(mean[name] - expected) < 4 * np.hypot(error[name], theirs), (name, temperature)


def test_the_default_run_finds_the_papers_transition_and_its_two_groups_of_bonds(default_run):
    found = default_run.transition_temperature
    assert abs(found.mean - 0.31) < 4 * found.error < 0.08
    bonds = default_run.curves["hydrogen_bonds"].mean[8]
    assert sorted(np.argsort(bonds)[6:] + 1) == [1, 4, 5, 8, 11, 12]


def test_results_are_strict_json_and_the_tables_repeat_them(default_run):
    results = json.loads((default_run.folder / "results.json").read_text(encoding="utf-8"), parse_constant=pytest.fail)
    assert (results["model"], results["sequences"]) == ("calpha", ["LLBLLBBLLBLLBBLL"])
    assert results["work"]["steps"] == 128 * results["work"]["steps_per_walker"]
    assert results["work"]["cpu_seconds"] > 0
    assert results["sampling"]["round_trips"] > 0
    assert results["temperatures"] == sorted(results["temperatures"])
    with (default_run.folder / "tables" / "curves.csv").open() as file:
        rows = list(csv.DictReader(file))
    for name in (*NAMES, "helical_hydrogen_bonds"):
        column = [float(row["mean"]) for row in rows if row["observable"] == name]
        assert column == pytest.approx(results["curves"][name]["mean"], rel=1e-6)


@pytest.mark.parametrize("name", ["replica_003", "temperature_003"])
def test_frames_belong_to_their_samples(default_run, name):
    trajectory = mdtraj.load(default_run.folder / f"trajectories/{name}.xtc", top=default_run.folder / "topology.pdb")
    assert trajectory.topology.n_bonds == 15
    assert trajectory.unitcell_vectors is None
    assert np.all(np.diff(trajectory.time) > 0)
    ladder = np.load(default_run.folder / "samples.npy")[::5, :16]
    records = ladder[:, 3] if name.startswith("replica") else ladder[ladder["rung"] == 3]
    assert mdtraj.compute_rg(trajectory) == pytest.approx(0.38 * records["radius_of_gyration"], abs=1e-3)


def test_a_run_in_pieces_on_any_cores_is_the_run_in_one(helix16, tmp_path):
    whole = helix.melt(helix16, out=tmp_path / "whole", steps=50_000, workers=1, **SMALL)

    class Interrupter(Progress):
        def update(self, done, seconds_left, detail):
            if 0.3 < done < 1:
                signal.raise_signal(signal.SIGINT)

    folder = tmp_path / "pieces"
    with pytest.raises(KeyboardInterrupt, match="resume"):
        helix.melt(helix16, out=folder, steps=23_456, workers=2, progress=Interrupter(), **SMALL)
    assert json.loads((folder / "results.json").read_text(encoding="utf-8"))["ended_by"] == "interrupt"
    assert helix.resume(folder).data["work"]["steps"] == 40 * 23_456
    # As after a kill between an append and its checkpoint.
    for name in stored(folder):
        with (folder / name).open("ab") as file:
            file.write(b"half a frame")
    pieces = helix.resume(folder, steps=50_000, workers=3)
    assert stored(folder) == stored(whole.folder)
    assert pieces.data["curves"] == whole.data["curves"]
    assert (pieces.data["ended_by"], pieces.converged) == ("steps", False)
    assert "openmm-helix resume" in pieces.warnings[0]


def test_time_and_precision_end_a_run_and_resume_extends_it(tmp_path):
    first = helix.melt(helix.CalphaModel("LBLLBB"), out=tmp_path, max_time="0.01s", **SMALL)
    assert first.data["ended_by"] == "max_time"
    second = helix.resume(tmp_path, precision=0.02)
    assert (second.data["ended_by"], second.converged) == ("precision", True)
    assert helix.resume(tmp_path).data["work"]["steps"] == second.data["work"]["steps"]


@pytest.mark.parametrize(
    "options",
    [
        {"steps": 1, "walkers": 1, "temperatures": "300K,310K"},
        {"steps": 3000, "temperatures": 0.3, "walkers": 1},
        {"steps": 3000, "temperatures": "0.05,5", "dynamics": "brownian", "time_step": 0.005},
        {"steps": 300, "engine": "openmm"},
    ],
)
def test_the_smallest_runs_report_and_do_not_claim_to_have_converged(helix16, tmp_path, options):
    result = helix.melt(helix16, out=tmp_path, seed=1, **options)
    assert not result.converged
    assert result.summary.startswith("Not converged")
    assert np.all((result.curves["helicity"].mean >= 0) & (result.curves["helicity"].mean <= 1 + 1e-9))


def test_a_gpu_platform_runs_and_resumes(platform, tmp_path):
    options = {"engine": "openmm", "platform": platform.getName(), "temperatures": "0.2,0.3", "walkers": 4}
    helix.melt(helix.CalphaModel("LBLLBB"), out=tmp_path, steps=200, seed=1, **options)
    result = helix.resume(tmp_path, steps=400)
    assert result.data["work"]["steps"] == 1600
    assert np.isfinite(np.load(tmp_path / "samples.npy")["energy"]).all()


def test_a_range_without_a_transition_says_so(helix16, tmp_path):
    result = helix.melt(helix16, out=tmp_path, temperatures="0.8:1.0:3", steps=200_000, walkers=48, seed=1)
    assert result.transition_temperature is None
    assert "no clear transition" in result.summary


@pytest.mark.long
def test_trapped_walkers_end_a_run_that_has_no_budget(helix16, tmp_path, monkeypatch):
    monkeypatch.setattr(equilibrium, "_STALL_FACTOR", 8)
    result = helix.melt(helix16, out=tmp_path, temperatures=0.03, walkers=16, seed=1)
    assert (result.data["ended_by"], result.converged) == ("stalled", False)
    assert "trapped" in result.warnings[0]


def test_a_brief_run_leaves_out_the_first_half_of_its_steps(helix16, tmp_path):
    sampling = helix.melt(helix16, out=tmp_path, steps=20_000, **SMALL).data["sampling"]
    assert sampling["rounds"] - sampling["discarded_rounds"] <= 6  # those at 10,000 to 20,000 steps


def test_an_unstable_step_ends_with_its_remedy(helix16, tmp_path):
    with pytest.raises(helix.SimulationError, match=r"Replica \d+ blew up.*shorter time step"):
        helix.melt(helix16, out=tmp_path, time_step=0.5, steps=10_000, **SMALL)
