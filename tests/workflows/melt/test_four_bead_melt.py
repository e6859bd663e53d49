import mdtraj
import numpy as np
import pytest

import openmm_helix as helix
from openmm_helix.analysis.equilibrium.thermodynamics import thermodynamics
from openmm_helix.storage.folder import RunFolder
from openmm_helix.workflows.melt.stored_run import open_run


def test_the_papers_rule_keeps_each_temperature_on_its_own_page(tmp_path):
    model, options = helix.FourBeadModel("A12"), {"temperatures": "0.06,0.4", "walkers": 2, "seed": 1}
    result = helix.melt(model, out=tmp_path / "whole", steps=1_500_000, **options)
    samples = np.load(tmp_path / "whole" / "samples.npy")
    assert np.all(samples["rung"] == [0, 1])
    assert result.smooth_temperatures is None and "closely spaced" not in " ".join(result.warnings)
    used = samples[result.data["sampling"]["discarded_rounds"] :]
    assert result.curves["helicity"].mean == pytest.approx(used["helicity"].mean(axis=0))
    assert result.curves["donor_angle"].mean[0] == pytest.approx(
        used["donor_angle"][:, 0].sum() / -used["energy"][:, 0].sum()
    )
    assert result.transition_temperature is None and "no coil tests" in result.warnings[0]
    ensemble, shapes = open_run(RunFolder(result.folder)).verdict.ensemble, {"energy": (), "helicity": ()}
    midpoint = thermodynamics(ensemble, shapes, result.temperatures, 1.0, None).features["transition_temperature"]
    assert midpoint.mean == pytest.approx(0.23, abs=0.03)
    assert midpoint.error > 0.08  # it could be anywhere between the two
    assert sum(result.data["sampling"]["events"].values()) == pytest.approx(result.data["work"]["steps"], rel=0.1)
    page = (tmp_path / "whole" / "report.html").read_text(encoding="utf-8")
    assert [word for word in ("Zimm-Bragg s", "reweighted", "by DSSP") if word in page] == ["Zimm-Bragg s"]


def test_a_resumed_run_is_the_same_run(tmp_path):
    model, options = helix.FourBeadModel("A8", bond_rule="shoulder"), {"temperatures": "0.13:0.15:3", "seed": 1}
    whole = helix.melt(model, out=tmp_path / "whole", steps=200_000, workers=2, **options)
    helix.melt(model, out=tmp_path / "parts", steps=77_777, workers=1, **options)
    helix.resume(tmp_path / "parts", steps=200_000)
    assert (tmp_path / "parts" / "samples.npy").read_bytes() == (tmp_path / "whole" / "samples.npy").read_bytes()
    assert whole.data["sampling"]["sampler"] == "exchange" and whole.smooth_temperatures is not None


def test_many_chains_reach_their_page_with_a_box(tmp_path):
    model = helix.FourBeadModel("KLVFFA", chains=12, concentration=150, hydrophobicity=0.3)
    result = helix.melt(model, out=tmp_path, temperatures=0.12, walkers=2, steps=1_000_000, seed=1)
    assert result.data["sequences"] == ["KLVFFA"] * 12 and "12 × KLVFFA" in result.summary
    assert result.curves["clustered"].mean[0] > 0
    assert "Largest sheet" in (tmp_path / "report.html").read_text(encoding="utf-8")
    frames = mdtraj.load(tmp_path / "trajectories" / "temperature_000.xtc", top=tmp_path / "topology.pdb")
    assert frames.n_chains == 12 and np.allclose(frames.unitcell_lengths, model.topology.getUnitCellDimensions()._value)


@pytest.mark.parametrize("options", [{"sampler": "exchange"}, {"sampler": "tempering"}, {"acceptance": 0.3}])
def test_the_papers_rule_refuses_to_change_temperature(options, tmp_path):
    with pytest.raises(helix.InputError, match="shoulder"):
        helix.melt(helix.FourBeadModel("A8"), out=tmp_path / "run", **options)
    assert not list(tmp_path.iterdir())


def test_prepare_and_cool(tmp_path):
    model = helix.FourBeadModel("A6G")
    assert helix.prepare(model, out=tmp_path, conformation="random", seed=1).data["files"] == ["start.pdb"]
    assert helix.read_structure(tmp_path / "start.pdb").sequences == ["AAAAAAG"]
    assert helix.cool(model, temperatures="0.1,0.2", steps=20_000, walkers=2, seed=1).lowest_energy <= 0
