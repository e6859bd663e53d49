import json
import os
import shutil
import signal

import mdtraj
import numpy as np
import pytest
from openmm import unit

import openmm_helix as helix
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.workflows.common import lifecycle
from openmm_helix.workflows.common.progress import Progress
from tests.reference.statistics import assert_mean

SMALL = {"temperature": 0.45, "seed": 1}


@pytest.fixture(scope="module")
def helix8():
    return helix.CalphaModel("LLBLLBBL")


class Interrupting(Progress):
    """Ctrl-C, at the nth look at the clock."""

    def __init__(self, after):
        self.left = after

    def update(self, done, seconds_left, detail):
        self.left -= "ended" in detail
        if self.left == 0:
            self.left = -1
            os.kill(os.getpid(), signal.SIGINT)


def science(result):
    return {name: result.data[name] for name in ("first_passage_times", "observed_times", "by_temperature")}


@pytest.mark.parametrize("most", [0.0, 0.2])
def test_the_kernel_sees_the_first_step_at_which_the_overlap_is_met(helix8, most):
    positions = np.tile(helix8.native_positions.value_in_unit(unit.nanometer), (20, 1, 1))
    watching, stepping = (
        helix8.create_engine(positions, np.full(20, 1.0), 1, EngineOptions(dynamics="brownian")) for _ in "ab"
    )
    for engine in (watching, stepping):
        engine.advance(1024)
    first = np.zeros(20, int)
    for step in range(1, 257):
        stepping.advance(1)
        first[(first == 0) & (stepping.measure()["overlap"] <= most + 1e-6)] = step
    assert (first > 1).any() and (first == 0).any()
    np.testing.assert_array_equal(watching.advance_watching(256, most + 1e-6), first)


def test_the_page_results_tables_and_trajectories_of_a_run(helix8, tmp_path):
    result = helix.fold(helix8, out=tmp_path, trajectories=100, **SMALL)
    data = json.loads((tmp_path / "results.json").read_text(), parse_constant=pytest.fail)
    times = np.array(data["first_passage_times"])
    assert (data["model"], data["sequences"], data["time_unit"]) == ("calpha", ["LLBLLBBL"], "ns")
    needed = helix.analysis.fit_first_passage(times).trajectories_needed
    assert needed > 100 and not data["converged"] and "may hide a slow phase" in data["warnings"][0]
    assert data["folding_time_interval"][0] < times.mean() < data["folding_time_interval"][1]
    assert "up to 3% could have been missed" in result.summary
    assert len(times) == 100 and data["work"]["cpu_seconds"] > 0
    assert data["folding_time"]["mean"] == pytest.approx(times.mean()) == result.folding_time.mean
    steps = times / 6e-5  # 0.02 τ_L of 3 ps
    assert data["work"]["steps"] == np.sum(5000 * np.ceil(steps.round() / 5000))
    assert np.mean(steps.round() % 5000 > 0) > 0.9  # the target is not only tested at the observations
    table = np.genfromtxt(tmp_path / "tables/first_passage.csv", delimiter=",", names=True)
    np.testing.assert_allclose(table["time"], times, rtol=1e-6)
    assert len(np.load(tmp_path / "passages.npy")) == 100

    xtc = mdtraj.load(tmp_path / "trajectories/trajectory_003.xtc", top=tmp_path / "topology.pdb")
    last = mdtraj.load(tmp_path / "trajectories/last_frames.xtc", top=tmp_path / "topology.pdb")
    assert xtc.time[0] == 0 and 0 <= xtc.time[-1] - 1000 * times[3] < 300.1
    np.testing.assert_allclose(xtc.xyz[-1], last.xyz[3], atol=2e-3)
    start = helix.CalphaModel("LLBLLBBL", start=mdtraj.load(tmp_path / "topology.pdb").xyz[0])
    assert helix8.observe(start.start_positions)["overlap"] == 0
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert all(words in page for words in ("Unfolded fraction", "Order of formation", "tested at every step", "3 ps"))


@pytest.mark.parametrize(
    ("model", "options", "limits"),
    [
        (lambda: helix.CalphaModel("LLBLLBBL"), {"temperatures": "0.3,0.4", "trajectories": 30}, ("0.5ns", "3ns")),
        (lambda: helix.CalphaModel("L8"), {"start": 1.0, "equilibration": 6, "trajectories": 40}, (0.5, 2)),
        (lambda: helix.TorsionModel("A8"), {"target": "helicity>0", "trajectories": 5}, (2000, 20000)),
        (lambda: helix.FourBeadModel("A6"), {"target": "hydrogen_bonds>0", "trajectories": 4}, (1e4, 1e5)),
    ],
    ids=["calpha", "jump", "torsion", "four-bead"],
)
def test_a_run_in_pieces_on_any_cores_is_the_run_in_one(model, options, limits, tmp_path):
    model = model()
    options = {"seed": 2, "interval": float(str(limits[0]).removesuffix("ns")) / 7, **options}
    whole = helix.fold(model, out=tmp_path / "whole", limit=limits[1], workers=2, **options)
    fewer = options | {"trajectories": options["trajectories"] // 2}
    with pytest.raises(KeyboardInterrupt, match="resume"):
        helix.fold(model, out=tmp_path / "parts", limit=limits[0], workers=1, progress=Interrupting(12), **fewer)
    short = helix.resume(tmp_path / "parts", workers=2)
    assert np.isnan(short.first_passage_times).any() and np.any(short.lower_bound) and not short.converged
    assert "more than" in short.summary and "lower bound" in short.summary
    with (tmp_path / "parts/samples.npy").open("ab") as file:
        file.write(b"a torn last write")
    parts = helix.resume(tmp_path / "parts", limit=limits[1], trajectories=options["trajectories"], workers=1)
    assert science(parts) == science(whole)
    assert parts.data["work"]["steps"] == whole.data["work"]["steps"]


def test_a_run_that_is_cut_off_counts_those_still_running(helix16, tmp_path):
    with pytest.raises(KeyboardInterrupt):
        helix.fold(helix16, out=tmp_path, workers=1, progress=Interrupting(60), **SMALL)
    result = helix.write_report(tmp_path)
    running = np.isnan(result.first_passage_times)
    assert 15 <= running.sum() <= 16 < len(running) and result.observed_times[running].max() > 1
    assert not result.converged and "have not ended" in result.warnings[0]


def test_precision_adds_whole_batches(helix8, tmp_path):
    assert not helix.fold(helix8, out=tmp_path, trajectories=10, **SMALL).converged
    result = helix.resume(tmp_path, precision=0.2)
    assert result.data["ended_by"] == "precision" and result.converged
    assert result.folding_time.error <= 0.2 * result.folding_time.mean and np.isfinite(result.first_passage_times).all()


def test_the_page_of_a_jump_goes_from_one_equilibrium_to_the_other(helix16, tmp_path):
    """⟨χ⟩ is 0.111 at 0.1 and 0.440 at 0.45, to 0.003, in an independent program; Brownian steps run 2% warm."""
    options = {"start": 0.1, "equilibration": "0.3ns", "temperature": 0.45, "duration": 300 * unit.picosecond}
    result = helix.fold(helix16, out=tmp_path, trajectories=96, seed=3, **options)
    assert_mean(result.series["overlap"][:, 0], 0.111, slack=0.01)
    assert_mean(result.series["overlap"][:, -8:].mean(axis=1), 0.440, slack=0.01)
    assert result.folding_time is None and 0.002 < result.relaxation_time.mean < 0.1
    assert "relaxes from equilibrium at T = 0.1" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_starts_that_are_still_drifting_are_named(helix16, tmp_path):
    result = helix.fold(
        helix16, out=tmp_path, start=0.5, equilibration="40ps", duration="20ps", trajectories=64, **SMALL
    )
    assert any("still drifting" in warning for warning in result.warnings)


def test_the_openmm_engine_tests_every_step_too(tmp_path):
    model = helix.CalphaModel("L5")
    options = {
        "start": "coil",
        "target": "overlap<=0.4",
        "trajectories": 24,
        "limit": "30ps",
        "temperature": 0.5,
        "seed": 4,
    }
    vector = helix.fold(model, out=tmp_path / "vector", **options)
    helix.fold(model, out=tmp_path / "openmm", platform="Reference", **options | {"limit": "15ps", "interval": "1.5ps"})
    theirs = helix.resume(tmp_path / "openmm", limit="30ps")
    assert_mean(theirs.observed_times - vector.observed_times, 0)
    assert np.any((theirs.observed_times / 6e-5).round() % 25 > 0)


def test_torsion_kinetics_has_only_local_moves_and_the_helix_its_bonds(tmp_path):
    model = helix.TorsionModel("Ac-A6-NMe")
    engine = model.create_engine(
        model.extended_chain()[None], np.array([300.0]), 1, model.plan_fold(EngineOptions()).options
    )
    engine.advance(1000)
    assert (engine.walkers.counts[0, 0] > 0).tolist() == [True, False, True, False, False]
    engine.equilibrate(1000, hold_solute=False)
    assert engine.walkers.counts[0, 0, :4].all()
    result = helix.fold(model, out=tmp_path, start="helix", duration=2000, trajectories=2, seed=1)
    assert result.time_unit == "moves" and result.data["hydrogen_bonds"] == [[0, 4], [1, 5], [2, 6], [3, 7]]
    assert result.data["by_temperature"][0]["bonds"]["probability"]["mean"][0] == [1, 1, 1, 1]


def test_in_water_the_peptide_waits_for_its_solvent_and_has_true_masses(wet, tmp_path):
    options = {"start": "helix", "duration": "20fs", "interval": "10fs", "equilibration": "10fs", "trajectories": 1}
    result = helix.fold(wet, out=tmp_path, seed=1, platform="CPU", **options)
    assert result.time_unit == "ns" and result.times.tolist() == pytest.approx([0, 1e-5, 2e-5])
    assert result.series["rmsd"][0, 0] < 1e-3
    settings = json.loads((tmp_path / "settings.json").read_text())
    assert (settings["engine"]["dynamics"], settings["engine"]["time_step"]) == ("langevin", 0.002)
    xtc = mdtraj.load(tmp_path / "trajectories/trajectory_000.xtc", top=tmp_path / "topology.pdb")
    assert np.abs(xtc.xyz[1] - xtc.xyz[0]).max() > 0.005
    assert helix.resume(tmp_path, limit="30fs").series["energy"].shape == (1, 4)
    with pytest.raises(helix.InputError, match="changes rates"):
        helix.fold(wet, out=tmp_path / "heavy", dynamics="heavy")


@pytest.mark.parametrize(
    "options",
    [
        {"steps": 1, "trajectories": 1},
        {"duration": "1ps", "trajectories": 4, "temperatures": "0.3,0.4"},
        {"target": "helicity>=0", "trajectories": 12},
        {"max_time": 1e-3, "temperatures": "0.2:0.5:20", "workers": 1},
    ],
)
def test_the_smallest_runs_report_and_do_not_claim_to_have_converged(helix8, options, tmp_path):
    result = helix.fold(helix8, out=tmp_path, seed=1, **options)
    assert not result.converged and result.warnings
    assert "provisional" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"temperature": 300}, "Did you mean 300K"),
        ({"temperature": 0.3, "temperatures": "0.2,0.3"}, "not both"),
        ({"trajectories": 0}, "from 1 to 100,000"),
        ({"limit": "soon"}, "like 500ps"),
        ({"limit": "1fs"}, "0 steps"),
        ({"limit": 1, "duration": 1}, "Give one of them"),
        ({"limit": 1, "interval": 2}, "at most 1"),
        ({"target": "folded"}, "not a target"),
        ({"target": "colour>1"}, "Choose from: helicity"),
        ({"start": "knot"}, "coil, helix, structure or a temperature"),
        ({"start": "structure"}, "no structure"),
        ({"start": "helix"}, "already folded"),
        ({"start": 0.1}, "already folded"),
        ({"start": "helix", "target": "helicity>0.5"}, "meets the target"),
        ({"equilibration": 1}, "not equilibrated"),
    ],
)
def test_bad_input_is_refused_before_anything_is_written(helix8, options, message, tmp_path):
    with pytest.raises(helix.InputError, match=message):
        helix.fold(helix8, out=tmp_path / "run", **options)
    assert not (tmp_path / "run").exists()


def test_what_cannot_be_resumed_is_refused_and_left_alone(helix8, tmp_path, monkeypatch):
    monkeypatch.setattr(lifecycle, "CHECKPOINT_SECONDS", 0.001)
    helix.fold(helix8, out=tmp_path, limit=0.1, trajectories=20, **SMALL)
    (tmp_path / "paused.npy").unlink()
    shutil.rmtree(tmp_path / "trajectories")
    before = (tmp_path / "settings.json").read_bytes()
    for change, message in (
        ({"limit": 0.05}, "only be raised"),
        ({"trajectories": 5}, "20 trajectories have begun"),
        ({"limit": 1}, "paused.npy"),
    ):
        with pytest.raises(helix.InputError, match=message):
            helix.resume(tmp_path, **change)
    assert (tmp_path / "settings.json").read_bytes() == before
    assert len(helix.resume(tmp_path, trajectories=22).first_passage_times) == 22
    with pytest.raises(helix.InputError, match="already holds a run"):
        helix.fold(helix8, out=tmp_path)
