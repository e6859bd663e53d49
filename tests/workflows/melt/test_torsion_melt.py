import csv
import json
import signal

import mdtraj
import numpy as np
import pytest

import openmm_helix as helix
from openmm_helix.workflows.common.progress import Progress

SHORT = {"temperatures": "273:366:4", "walkers": 4, "seed": 3}


class Interrupter(Progress):
    def update(self, done, seconds_left, detail):
        if 0.5 < done < 1:
            signal.raise_signal(signal.SIGINT)


def under_both_samplers(folder, steps):
    model, options = helix.TorsionModel("Ac-A8-NH2"), {"temperatures": "260:400:6", "walkers": 12, "steps": steps}
    samplers = enumerate(("exchange", "tempering"))
    return {name: helix.melt(model, out=folder / name, sampler=name, seed=seed, **options) for seed, name in samplers}


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    return under_both_samplers(tmp_path_factory.mktemp("torsion"), 200_000)


@pytest.mark.long
def test_the_two_samplers_agree(tmp_path):
    runs = under_both_samplers(tmp_path, 1_200_000)
    for name in ("helicity", "energy", "heat_capacity", "radius_of_gyration"):
        one, other = (run.curves[name] for run in runs.values())
        assert np.all(np.abs(one.mean - other.mean) < 4.5 * np.hypot(one.error, other.error)), name
    energy = runs["tempering"].curves["energy"]
    assert np.ptp(energy.mean) > 8 * energy.error.max()


def test_stored_frames_have_the_stored_torsions_and_helicity(runs):
    folder = runs["tempering"].folder
    frames = mdtraj.load(folder / "trajectories/replica_001.xtc", top=folder / "topology.pdb")
    records = np.load(folder / "samples.npy")[::5, 1]
    difference = np.degrees(mdtraj.compute_phi(frames)[1]) - records["phi"]
    assert np.abs((difference + 180) % 360 - 180).max() < 2  # XTC rounds to 0.01 Å
    assert helix.analysis.helix_content(records["phi"], records["psi"]) == pytest.approx(records["helicity"])
    masses = np.array([atom.element.mass for atom in frames.topology.atoms])
    offsets = frames.xyz - mdtraj.compute_center_of_mass(frames)[:, None]
    radius = 10 * np.sqrt(np.average(np.sum(offsets**2, axis=2), axis=1, weights=masses))
    assert radius == pytest.approx(records["radius_of_gyration"], abs=0.01)


def test_results_hold_the_fits_and_the_distributions(runs):
    run = runs["exchange"]
    results = json.loads((run.folder / "results.json").read_text(encoding="utf-8"), parse_constant=pytest.fail)
    assert (results["model"], results["sequences"]) == ("torsion", ["Ac-AAAAAAAA-NH2"])
    # This short chain in this short run hardly fixes them; their values are tested on exact curves.
    assert list(results["fits"]["helicity"]) == ["two_state", "square_well", "lifson_roig", "zimm_bragg"]

    profile = results["energy_profile"]
    weights = np.nan_to_num(
        np.exp(-np.array(profile["free_energy"]["mean"], float) / 0.0019872 / profile["temperature"])
    )
    expected = np.interp(profile["temperature"], run.smooth_temperatures, run.smooth_curves["energy"].mean)
    assert np.average(profile["energies"], weights=weights) == pytest.approx(
        expected, abs=np.diff(profile["energies"])[0]
    )

    with (run.folder / "tables/ramachandran.csv").open() as file:
        cold = [row for row in csv.DictReader(file) if float(row["temperature"]) == 260]
    commonest = max(cold, key=lambda row: float(row["probability"]))
    assert helix.analysis.helix_content([float(commonest["phi"])] * 5, [float(commonest["psi"])] * 5) == 1


def test_a_tempering_run_in_pieces_is_the_run_in_one(tmp_path):
    model, options = helix.TorsionModel("Ac-A-L-A"), {"sampler": "tempering", **SHORT}
    whole = helix.melt(model, out=tmp_path / "whole", steps=400_000, workers=1, **options)
    helix.melt(model, out=tmp_path / "pieces", steps=30_001, workers=2, **options)
    pieces = helix.resume(tmp_path / "pieces", steps=400_000, workers=2)
    assert (pieces.folder / "samples.npy").read_bytes() == (whole.folder / "samples.npy").read_bytes()
    assert pieces.data["sequences"] == ["Ac-ALA"]


@pytest.mark.parametrize("sequence", ["G", pytest.param("GGGGGG", marks=pytest.mark.long), "Ac-Pro5"])
def test_a_chain_that_makes_no_helix_has_no_melting_temperature(tmp_path, sequence):
    result = helix.melt(helix.TorsionModel(sequence), out=tmp_path, walkers=8, steps=500_000, seed=1)
    assert result.transition_temperature is None
    assert "no clear transition" in result.summary


@pytest.mark.long
def test_the_calpha_model_runs_under_tempering(helix16, default_run, tmp_path):
    options = {"temperatures": default_run.temperatures[8:], "walkers": 32, "precision": 0.01}
    result = helix.melt(helix16, out=tmp_path, sampler="tempering", seed=2, **options)
    one, other = result.curves["helicity"], default_run.curves["helicity"]
    assert result.converged
    assert np.all(np.abs(one.mean - other.mean[8:]) < 4.5 * np.hypot(one.error, other.error[8:]))


def test_a_comparison_survives_an_interruption_and_subtracts_its_runs(tmp_path):
    models = {"wild <b>": helix.TorsionModel("Ac-A7-NH2"), "=../G4 $x": helix.TorsionModel("Ac-A3GA3-NH2")}
    with pytest.raises(KeyboardInterrupt, match=f"resume {tmp_path}`"):
        helix.compare(models, out=tmp_path, steps=60_000, progress=Interrupter(), **SHORT)
    assert "has not begun" in helix.write_report(tmp_path).warnings[-1]
    with pytest.raises(KeyboardInterrupt):
        helix.resume(tmp_path, steps=70_000, progress=Interrupter())
    result = helix.resume(tmp_path)
    assert sorted(path.name for path in tmp_path.glob("0*")) == ["01-wild", "02-G4"]
    assert result.data["work"]["steps"] == 2 * 4 * 70_000
    wild, mutant = (run.curves["helicity"] for run in result.results.values())
    with (tmp_path / "tables/comparison.csv").open() as file:
        _, row = csv.DictReader(file)
    assert row["name"] == "'=../G4 $x"
    assert float(row["helicity_change"]) == pytest.approx(mutant.mean[0] - wild.mean[0], abs=1e-6)
    assert float(row["helicity_change_error"]) == pytest.approx(np.hypot(mutant.error[0], wild.error[0]), abs=1e-6)
    assert "wild &lt;b&gt;" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_cooling_finds_a_helix_below_the_coils():
    model = helix.TorsionModel("Ac-A8-NH2")
    cooled = helix.cool(model, steps=20_000, walkers=4, seed=1)
    assert cooled.quenched["helicity"][0] >= 0.75
    assert cooled.lowest_energy < model.energies(model.native_torsions)["total"]._value
