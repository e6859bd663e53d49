import json

import mdtraj
import numpy as np
import openmm
import pytest
from openmm import app

import openmm_helix as helix
from openmm_helix.peptide.geometry import chain_torsions


@pytest.mark.parametrize(("conformation", "helicity"), [("helix", 1), ("extended", 0), ("random", 0)])
def test_a_built_chain_is_trans_and_l_and_has_its_shape(tmp_path, conformation, helicity):
    model = helix.TorsionModel("Ac-AWKITAEVAAP-NH2")
    helix.prepare(model, out=tmp_path, conformation=conformation, seed=1)
    assert sorted(path.name for path in tmp_path.glob("[!.]*")) == ["results.json", "start.pdb"]
    again = helix.TorsionModel(helix.read_structure(tmp_path / "start.pdb"))  # which refuses cis bonds and D residues
    assert again.sequence == model.sequence
    frame = mdtraj.load(tmp_path / "start.pdb")
    angles = (np.degrees(compute(frame)[1]) for compute in (mdtraj.compute_phi, mdtraj.compute_psi))
    assert helix.analysis.helix_content(*angles) == pytest.approx(helicity, abs=0.3)  # the proline frays its end


def test_the_calpha_files_run_in_plain_openmm(helix16, tmp_path):
    helix.prepare(helix16, out=tmp_path)
    system = openmm.XmlSerializer.deserialize((tmp_path / "system.xml").read_text(encoding="utf-8"))
    context = openmm.Context(system, openmm.VerletIntegrator(0.001), openmm.Platform.getPlatformByName("Reference"))
    context.setPositions(app.PDBFile(str(tmp_path / "start.pdb")).positions)
    assert context.getState(getEnergy=True).getPotentialEnergy() / helix16.energy_unit == pytest.approx(
        9.21115, abs=1e-3
    )
    assert json.loads((tmp_path / "results.json").read_text(encoding="utf-8"))["sequences"] == ["LLBLLBBLLBLLBBLL"]
    with pytest.raises(helix.InputError, match="overwrite"):
        helix.prepare(helix16, out=tmp_path, conformation="extended")
    extended = helix.prepare(helix16, out=tmp_path / "extended", conformation="extended").positions._value
    np.testing.assert_allclose(np.abs(chain_torsions(extended)), np.pi)


@pytest.mark.parametrize("model", [helix.TorsionModel, helix.CalphaModel])
def test_a_run_starts_from_a_structure_and_resumes_without_its_file(tmp_path, model):
    helix.prepare(helix.TorsionModel("Ac-AWKITAEV-NH2"), out=tmp_path / "in", conformation="random", seed=2)
    given = mdtraj.load(tmp_path / "in/start.pdb")
    lines = (tmp_path / "in/start.pdb").read_text(encoding="utf-8").splitlines(keepends=True)
    (tmp_path / "heavy.pdb").write_text("".join(line for line in lines if not line[12:16].strip().startswith("H")))
    options = {"steps": 1, "seed": 1, "temperatures": "300K", "walkers": 2}
    helix.melt(model(helix.read_structure(tmp_path / "heavy.pdb")), out=tmp_path / "run", **options)
    (tmp_path / "heavy.pdb").unlink()
    start = mdtraj.load(tmp_path / "run/topology.pdb")
    traces = [each.atom_slice([a.index for a in each.topology.atoms if a.name == "CA"]) for each in (given, start)]
    assert mdtraj.rmsd(*traces)[0] < 0.002
    assert helix.resume(tmp_path / "run", steps=2).data["work"]["steps"] == 4


def test_the_fit_makes_up_for_other_bond_angles(tmp_path):
    model = helix.TorsionModel("(AKV)8")
    distorted = model.random_coil(np.random.default_rng(3)) + np.random.default_rng(3).normal(
        0, 0.004, (model.topology.getNumAtoms(), 3)
    )
    frame = mdtraj.Trajectory(distorted[None], mdtraj.Topology.from_openmm(model.topology))
    frame.save(tmp_path / "a.pdb")
    fitted, copied = (
        helix.TorsionModel(helix.read_structure(tmp_path / "a.pdb")).start_positions,
        model.positions(model.torsions(distorted)),
    )
    heavy = frame.topology.select("not element H")
    fit, copy = (
        mdtraj.rmsd(mdtraj.Trajectory(x._value[None], frame.topology), frame, atom_indices=heavy)[0]
        for x in (fitted, copied)
    )
    assert fit < 0.004 * np.sqrt(3) < copy / 5
