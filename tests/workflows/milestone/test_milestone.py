import json
import shutil

import mdtraj
import numpy as np
import pytest
from openmm import app, unit

import openmm_helix as helix
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.peptide.geometry import build_chain
from openmm_helix.sampling.milestoning.tasks import Stage
from openmm_helix.workflows.common.progress import Progress
from openmm_helix.workflows.milestone.anchor_source import read_torsions
from tests.reference.milestones import Counter

WARM = {"temperature": 0.7, "seed": 1, "exploration": "0.1ns", "equilibration": "50ps"}


@pytest.fixture(scope="module")
def beads():
    return helix.CalphaModel("LBLLB")


@pytest.fixture(scope="module")
def run(beads, tmp_path_factory):
    return helix.milestone(beads, out=tmp_path_factory.mktemp("milestones"), precision=0.05, **WARM)


def test_a_helix_of_beads_agrees_with_brute_force(beads, run):
    """The slack is for the memory of where on a milestone a trajectory began."""
    plan = beads.plan_milestones(EngineOptions())
    propagator = plan.propagator(plan.quartets.reshape(-1, 4), 0.7, 1)()
    phases = propagator.phases(np.tile(beads.native_positions.value_in_unit(unit.nanometer), (16, 1, 1)))
    counter = Counter(16, plan.helix, 1, 2, 1)
    for _ in range(100):
        history = propagator.run(phases, 2000, plan.interval)
        phases = history[:, -1]
        counter.add(propagator.torsions(history))
    ours = {"folding_time": run.folding_time, "unfolding_time": run.unfolding_time, **run.populations}
    assert run.converged
    for name, counted in counter.results(plan.interval * plan.clock.step).items():
        slack = 0.1 * counted.mean * name.endswith("time")
        assert abs(ours[name].mean - counted.mean) < 4 * np.hypot(ours[name].error, counted.error) + slack
        assert counted.error < 0.1 * counted.mean


def test_the_page_results_tables_and_anchors_of_a_run(run):
    data = json.loads((run.folder / "results.json").read_text(encoding="utf-8"), parse_constant=pytest.fail)
    assert (data["model"], data["sequences"], data["time_unit"], data["ended_by"]) == (
        "calpha",
        ["LBLLB"],
        "ns",
        "precision",
    )
    fragments = np.load(run.folder / "shots.npy")
    assert data["work"]["steps"] == fragments["steps"].sum() + data["work"]["steps_by_stage"]["explore"]
    assert data["anchors"]["torsion_pattern"][0] == "11" and data["anchors"]["bond_pattern"][0] == "1"
    assert sum(data["anchors"]["probability"]["mean"]) == pytest.approx(1)
    milestones, kernel = (
        np.genfromtxt(run.folder / f"tables/{name}.csv", delimiter=",", names=True, dtype=None, encoding="utf-8")
        for name in ("milestones", "kernel")
    )
    assert milestones["trajectories"].sum() == kernel["trajectories"].sum() == data["work"]["counted"]
    assert kernel["probability"].sum() == pytest.approx(np.count_nonzero(milestones["trajectories"]))
    anchors = mdtraj.load(run.folder / "trajectories/anchors.xtc", top=run.folder / "topology.pdb")
    angles = mdtraj.compute_dihedrals(anchors, [[0, 1, 2, 3], [1, 2, 3, 4]])
    assert np.abs(np.angle(np.exp(1j * (angles - np.radians(data["anchors"]["torsions"]))))).max() < 0.5
    page = (run.folder / "report.html").read_text(encoding="utf-8")
    assert all(words in page for words in ("Net flux of folding", "Bottleneck", "Torsion patterns", "Arrivals"))


def test_trajectories_that_meet_the_limit_are_named_and_go_on_when_it_is_raised(beads, tmp_path):
    short = helix.milestone(beads, out=tmp_path, limit="30ps", trajectories=1500, radius=1.2, **WARM)
    assert not short.converged and any("met the limit" in each and "--limit" in each for each in short.warnings)
    before = np.load(tmp_path / "shots.npy")
    unfinished = before[(before["end"] < 0) & (before["stage"] == Stage.FORWARD)]
    longer = helix.resume(tmp_path, limit="1us")
    taken = np.load(tmp_path / "shots.npy")[len(before) :]
    taken = np.sort(taken[taken["stage"] == Stage.FORWARD], order="number")
    np.testing.assert_array_equal(taken["number"], np.sort(unfinished["number"]))
    assert (taken["looks"] > 50).all() and (taken["end"] >= 0).all()
    assert longer.data["work"]["trajectories"] == 1500 and not any("limit" in each for each in longer.warnings)
    with pytest.raises(helix.InputError, match="only be raised"):
        helix.resume(tmp_path, limit="1ns")
    (tmp_path / "points.npy").unlink()
    with pytest.raises(helix.InputError, match=r"Without .*points\.npy"):
        helix.resume(tmp_path, trajectories=2000)
    assert helix.write_report(tmp_path).data["folding_time"] == longer.data["folding_time"]


@pytest.mark.long
def test_anchors_that_do_not_reach_the_unfolded_state_leave_a_network_that_says_so(beads, tmp_path):
    options = WARM | {"temperature": 0.1, "anchors_from": [[60, 80], [80, 60]], "radius": 0.3, "trajectories": 300}
    result = helix.milestone(beads, out=tmp_path, **options)
    assert result.folding_time is None and result.populations["folded"].mean > 0.99 and not result.converged
    assert "disconnected" in result.warnings[0] and "the unfolded state" in result.warnings[0]


@pytest.mark.parametrize("options", [{"steps": 1}, {"steps": 200_000}, {"trajectories": 1}, {"radius": 4.4}])
def test_the_smallest_runs_report_and_claim_nothing(beads, options, tmp_path):
    result = helix.milestone(beads, out=tmp_path, **WARM | options)
    assert not result.converged and result.warnings
    assert (tmp_path / "report.html").exists()


def test_an_exploration_that_the_budget_ends_in_the_helix_is_followed_by_steering_to_frayed_chains(beads, tmp_path):
    data = helix.milestone(beads, out=tmp_path, **WARM | {"temperature": 0.1, "radius": 2, "steps": 10_000}).data
    assert data["clustering"]["exploration"]["done"] == "budget" and data["work"]["steps_by_stage"]["steer"]
    assert len(data["anchors"]["shift"]) + sum(data["clustering"]["removed"].values()) == 4  # 11, 01, 10 and 00


def test_a_system_and_torsions_of_ones_own_go_through_every_stage(tmp_path):
    bare = helix.ExplicitModel("Ac-A-NMe", water="none")
    system = app.ForceField("amber99sb.xml").createSystem(bare.topology, constraints=app.HBonds)
    model = helix.ExplicitModel(system=system, topology=bare.topology, start=bare.native_positions)
    torsions = bare.plan_milestones(EngineOptions()).quartets[0]
    options = {"torsions": torsions, "native": [-80, 60], "anchors_from": [[-150, 160], [-80, 160]], "shift": 0.5}
    options |= {"equilibration": "2ps", "spacing": "0.1ps", "searches": 3, "per_milestone": 4, "trajectories": 24}
    options |= {"platform": "Reference", "workers": 2}
    result = helix.milestone(model, out=tmp_path, radius=0.8, temperature=500, seed=1, **options)
    steps, table = result.data["work"]["steps_by_stage"], result.data["milestones"]
    assert [name for name, count in steps.items() if not count] == ["explore"]
    assert 0 < sum(table["sampled"]) <= sum(table["trajectories"]) == result.data["work"]["counted"]
    assert result.data["work"]["trajectories"] == 24  # with those of cells that a new anchor changed
    settings = json.loads((tmp_path / "settings.json").read_text(encoding="utf-8"))
    assert settings["engine"]["dynamics"] == "langevin" and settings["torsions"] == torsions.tolist()
    assert helix.resume(tmp_path, trajectories=26, workers=1).data["work"]["trajectories"] == 26


def test_a_budget_ends_a_trajectory_in_water_at_once_and_loses_nothing_else(wet, tmp_path):
    result = helix.milestone(wet, out=tmp_path, seed=1, max_time=0.5, workers=1)
    assert result.data["ended_by"] == "max_time" and "settling" in result.warnings[0]
    assert result.data["work"]["wall_seconds"] < 10  # its 20 ps take a minute
    assert "constant energy" in result.data["time_meaning"] and len(np.load(tmp_path / "checkpoint.npz")["queue"]) == 1


def test_torsions_are_read_by_name_or_in_the_models_own_order_and_across_the_box(wet, tmp_path):
    plan, positions = wet.plan_milestones(EngineOptions()), wet.native_positions.value_in_unit(unit.nanometer)
    whole = mdtraj.Trajectory(positions, mdtraj.Topology.from_openmm(wet.topology), [0], [1.9] * 3, [90] * 3)
    expected = np.hstack([mdtraj.compute_phi(whole)[1], mdtraj.compute_psi(whole)[1]])
    whole.xyz = (whole.xyz - whole.xyz[0, plan.quartets[0, 0, 2]]) % 1.9
    heavy = whole.atom_slice(whole.topology.select("protein and not element H"))
    for name, frames in {
        "all": whole,
        "peptide": whole.atom_slice(wet.describe().stored_atoms),
        "heavy": heavy,
    }.items():
        frames.save(tmp_path / f"{name}.xtc")
    heavy.save(tmp_path / "heavy.gro")

    def read(source, top=None, model=wet):
        return np.concatenate(list(read_torsions(source, top, model, plan.quartets[0], plan.residues, Progress())))

    for given in [
        (tmp_path / "all.xtc",),
        (tmp_path / "peptide.xtc",),
        (tmp_path / "heavy.xtc", tmp_path / "heavy.gro"),
        (heavy,),
    ]:
        np.testing.assert_allclose(read(*given), expected, atol=0.03)
    with pytest.raises(helix.InputError, match="--top"):
        read(tmp_path / "heavy.xtc")
    with pytest.raises(helix.InputError, match="holds Ac-K-NMe, not Ac-A-NMe"):
        read(heavy, model=helix.ExplicitModel("Ac-A-NMe", water="none"))
    whole.xyz = whole.xyz[:, ::-1]
    whole.save(tmp_path / "other.xtc")
    with pytest.raises(helix.InputError, match="another order"):
        read(tmp_path / "other.xtc")


def test_anchors_come_from_a_trajectory_of_beads_and_the_first_is_the_helix(beads, tmp_path):
    angles = np.radians([[62, 58], [180, 60], [175, 65], [60, -60]])
    frames = np.array([build_chain(np.full(4, 0.38), np.full(3, 1.83), each) for each in angles])
    mdtraj.Trajectory(frames, mdtraj.Topology.from_openmm(beads.topology)).save(tmp_path / "md.dcd")
    result = helix.milestone(beads, out=tmp_path / "run", anchors_from=tmp_path / "md.dcd", steps=1, seed=1)
    assert result.data["anchors"]["torsion_pattern"] == ["11", "01", "10"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"temperature": "0.3,0.4"}, "one temperature"),
        ({"temperature": 300}, "Did you mean 300K"),
        ({"torsions": "0,1,2"}, "four different atoms"),
        ({"torsions": [[0, 1, 2, 9]]}, "from 0 to 4"),
        ({"torsions": 7}, "four different atoms"),
        ({"native": "60"}, "2 angles in degrees"),
        ({"native": "structure"}, "no structure"),
        ({"folded": 3}, "from 1 to 2"),
        ({"folded": 1, "unfolded": 1}, "from 2 to 2"),
        ({"radius": 60}, "in radians"),
        ({"shift": -1}, "positive"),
        ({"anchors_from": "missing.xtc"}, "no such file"),
        ({"anchors_from": [[60, 60]]}, "smaller --radius"),
        ({"anchors_from": [[60, 60, 60]]}, r"shape \(frames, 2\)"),
        ({"anchors_from": np.random.default_rng(1).uniform(-180, 180, (5000, 2)), "radius": 0.01}, "larger --radius"),
        ({"top": "md.gro"}, "goes with"),
        ({"dynamics": "langevin"}, "Brownian dynamics on the vector engine"),
        ({"limit": "soon"}, "like 500ps"),
        ({"trajectories": 0}, "from 1 to"),
    ],
)
def test_bad_input_is_refused_before_anything_is_written(beads, options, message, tmp_path):
    with pytest.raises(helix.InputError, match=message):
        helix.milestone(beads, out=tmp_path / "run", **options)
    assert not (tmp_path / "run").exists()


def test_a_damaged_file_is_named(run, tmp_path):
    folder = shutil.copytree(run.folder, tmp_path / "run")
    (folder / "shots.npy").write_bytes((folder / "shots.npy").read_bytes()[:5000])
    with pytest.raises(helix.InputError, match=r"shots\.npy is missing or cut short"):
        helix.resume(folder)
