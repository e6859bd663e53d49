"""Files from the PDB, Amber, GROMACS, CHARMM and ColabFold."""

import numpy as np
import pytest
from openmm import app

import openmm_helix as helix

FILES = {
    "1bdd.pdb": (["TADNKFNKEQQNAFYEILHLPNLNEEQRNGFIQSLKDDPSQSANLLAEAKKLNDAQAPKA"], 941),
    "1l2y.pdb": (["NLYIQWLKDGGPSSGRPPPS"], 304),
    "1le1.pdb": (["SWTWENGKWTWK-NH2"], 220),
    "2gb1.pdb": (["MTYKLILNGKTLKGETTTEAVDAATAEKVFKQYANDNGVDGEWTYDDATKTFTVTE"], 855),
    "5awl.pdb": (["YYDPETGTWY"], 93),
    "amber_ace_nme_allres.pdb": (["Ac-ARDNCEQGHHHILMKFPSTWVY-NMe", "Ac-C-NMe"], 392),
    "colabfold_unrelaxed.pdb": (["PIAQIHILEGRSDEQKETLIREVSEAISRSLDAPLTSVRVIITEMAKGHFGIGGELASK"], 448),
    "gromacs_oc1_ilecd.gro": (["AIDILNAAAAA"], 146),
    "gromacs_opls_ikea.gro": (["IKEA"], 69),
    "gromacs_trjconv_aaqaa3.pdb": (["Ac-AAQAAAAQAAAAQAA-NH2"], 180),
    "nmr_3models_1v5a.cif": (["RCLPSGKACAGVTQKIPCCGSCVRGKCS"], 387),
    "vmd_psfgen_ala5.pdb": (["AAAAA"], 53),
    "xray_altloc_3al1.pdb": (["Ac-ELLKKLLEELKG"] * 2, 440),
}
DISULFIDES = {"amber_ace_nme_allres.pdb": 1, "nmr_3models_1v5a.cif": 3}


@pytest.mark.parametrize("name", FILES)
def test_each_file_is_read_with_standard_names_and_whole_bonds(structures, name):
    structure = helix.read_structure(structures / name)
    assert (structure.sequences, structure.topology.getNumAtoms()) == FILES[name]
    assert len(structure.disulfides) == len(structure.links) == DISULFIDES.get(name, 0)
    bonds = np.array([(a.index, b.index) for a, b in structure.topology.bonds()])
    assert len(np.unique(bonds)) == FILES[name][1]  # OpenMM's templates know every atom
    assert np.linalg.norm(np.diff(structure.positions._value[bonds], axis=1), axis=-1).max() < 0.215


@pytest.mark.parametrize("name", ["1l2y.pdb", "gromacs_oc1_ilecd.gro", "vmd_psfgen_ala5.pdb", "1le1.pdb"])
def test_a_stock_force_field_takes_the_topology(structures, name):
    topology = helix.read_structure(structures / name).topology
    assert app.ForceField("amber14/protein.ff14SB.xml").createSystem(topology).getNumParticles() == FILES[name][1]


def test_the_hairpin_is_cut_from_protein_g_with_its_bonds(structures, tmp_path):
    hairpin = helix.read_structure(structures / "2gb1.pdb", residues="41-56")
    helix.prepare(helix.TorsionModel(hairpin), out=tmp_path / "start")
    found = helix.analyze(
        tmp_path / "start/start.pdb", reference=structures / "2gb1.pdb", residues="41-56", out=tmp_path / "out"
    )
    assert found.data["sequences"] == ["GEWTYDDATKTFTVTE"]
    assert found.series["rmsd"][0] < 0.3
    assert found.series["sheet_residues"][0] == 10


def test_trp_cage_has_its_helix_and_its_salt_bridge(structures, tmp_path):
    found = helix.analyze(structures / "1l2y.pdb", out=tmp_path).data
    assert found["frames"] == 38
    assert np.flatnonzero(np.array(found["helicity_by_residue"]["mean"]) > 0.9).tolist() == [3, 4, 5, 6]
    assert "Asp9–Arg16" in found["observables"]["salt_bridges_by_pair"]["index"]
