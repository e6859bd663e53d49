"""A chain from a file keeps the file's residue numbers in all that a user reads, and in no released key."""

import csv

import mdtraj
import numpy as np
import pytest
from openmm import app

import openmm_helix as helix
from openmm_helix.errors import InputError
from openmm_helix.report import figures

SEQUENCE = "AEAAAKWA"


def structure(folder, first, insertion=None):
    model = helix.TorsionModel(f"Ac-{SEQUENCE}-NH2")
    for residue in model.topology.residues():
        residue.id = str(first - 1 + residue.index)
        if insertion and residue.index >= insertion:
            residue.id, residue.insertionCode = str(int(residue.id) - 1), "A" if residue.index == insertion else ""
    next(model.topology.chains()).id = "A"
    with (folder / "given.pdb").open("w") as file:
        app.PDBFile.writeFile(model.topology, model.native_positions, file, keepIds=True)
    return helix.read_structure(folder / "given.pdb")


def melted(folder, first):
    model = helix.TorsionModel(structure(folder, first))
    return helix.melt(model, out=folder / "run", temperatures="280,300", walkers=4, steps=200_000, seed=1, workers=1)


def rows(path):
    return list(csv.DictReader(path.open()))


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    return melted(tmp_path_factory.mktemp("numbered"), 41)


def test_melt_shows_the_files_numbers_and_keeps_its_keys(run):
    assert run.data["residue_numbers"] == [str(number) for number in range(41, 49)]
    assert run.data["observables"]["helicity_by_residue"]["index"] == list(range(1, 9))
    table = [row for row in rows(run.folder / "tables/curves.csv") if row["observable"] == "helicity_by_residue"]
    assert {(row["index"], row["residue"]) for row in table} == {(str(k), str(40 + k)) for k in range(1, 9)}
    assert [r.resSeq for r in mdtraj.load(run.folder / "topology.pdb").topology.residues] == list(range(40, 50))
    data = run.data | {"curves": run.curves}
    assert figures.chain_profile(data).xaxis.get_major_formatter()(2.0, 0) == "42"


def test_analyze_takes_the_files_numbers_and_the_released_count(run, tmp_path):
    own = helix.analyze(run.folder, out=tmp_path / "own", core="42,47", distances=["42:CA,46:NZ"], residues="42-48")
    counted = helix.analyze(run.folder, out=tmp_path / "counted", core=[3, 8], distances="3:CA,7:NZ", residues=(3, 9))
    assert own.data["observables"]["helicity_by_residue"]["index"][0] == "Glu42"
    assert own.series.dtype == counted.series.dtype and np.array_equal(own.series, counted.series)
    assert not any("counted along" in warning for warning in own.warnings)
    assert any("3 is GLU 42" in warning for warning in counted.warnings)


def test_where_both_readings_fit_it_says_which_and_a_name_gives_the_other(tmp_path):
    folder = melted(tmp_path, 3).folder
    counted = helix.analyze(folder, out=tmp_path / "counted", core="4,8")
    assert any("4 is ALA 5" in warning and "write Glu4" in warning for warning in counted.warnings)
    named = helix.analyze(folder, out=tmp_path / "named", core="Glu4,K8")
    assert "Glu4, Lys8" in named.data["observables"]["core_radius_of_gyration"]["definition"]
    with pytest.raises(InputError, match="no residue Trp4"):
        helix.analyze(folder, out=tmp_path / "wrong", core="Trp4,K8")


@pytest.mark.parametrize("kind", [helix.CalphaModel, helix.FourBeadModel, helix.TorsionModel])
def test_prepare_writes_numbers_with_insertion_codes(kind, tmp_path):
    given = structure(tmp_path, 51, insertion=3)
    folder = helix.prepare(kind(given), out=tmp_path / "out").folder
    lines = [line for line in (folder / "start.pdb").read_text().splitlines() if line[12:16].strip() == "CA"]
    assert [line[22:27].strip() for line in lines] == ["51", "52", "52A", "53", "54", "55", "56", "57"]


def test_fold_names_its_bonds_by_the_files_numbers(tmp_path):
    model = helix.TorsionModel(structure(tmp_path, 41))
    result = helix.fold(model, out=tmp_path / "run", start="helix", duration=2000, trajectories=2, seed=1, workers=1)
    table = rows(result.folder / "tables/hydrogen_bonds.csv")
    assert table and all(int(row["donor_residue"]) == 40 + int(row["donor"]) for row in table)


def test_predict_labels_and_keeps_by_the_files_numbers(tmp_path):
    given = structure(tmp_path, 41)
    ours = helix.predict(given, keep="41-46,N,C", changes=1, out=tmp_path / "out").data
    plain = helix.predict(f"Ac-{SEQUENCE}-NH2", keep="1-6,N,C", changes=1).data
    assert [row["sequence"] for row in ours["mutations"]] == [row["sequence"] for row in plain["mutations"]]
    assert {row["changes"][0][:3] for row in ours["mutations"]} == {"W47", "A48"}
    assert [row["group"] for row in ours["pka"]] == ["E42", "K46"]
    assert [row["number"] for row in rows(tmp_path / "out/tables/residues.csv")] == ours["residue_numbers"]
    with pytest.raises(InputError, match="from 41 to 48"):
        helix.predict(given, keep="3")


def test_explicit_model_names_protonation_by_the_files_numbers(tmp_path):
    model = helix.ExplicitModel(structure(tmp_path, 41), water="implicit", protonation="42=GLH")
    assert any("GLH 42, LYS 46" in remark for remark in model.describe().remarks)
