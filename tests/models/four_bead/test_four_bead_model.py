import json

import mdtraj
import numpy as np
import pytest
from openmm import unit

import openmm_helix as helix
from openmm_helix.analysis.equilibrium.helix_coil import zimm_bragg, zimm_bragg_from_segments
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.models.four_bead.geometry import flaw
from openmm_helix.models.four_bead.observables import in_helical_segments
from openmm_helix.peptide.chains import association
from tests.reference.four_bead import Naive


def as_trajectory(model, positions):
    return mdtraj.Trajectory(np.array(positions), mdtraj.Topology.from_openmm(model.topology))


def engine_for(model, temperature=0.1):
    return model.create_engine(model.start_positions._value[None], np.array([temperature]), 1, EngineOptions())


def test_the_helix_has_all_its_bonds_and_is_right_handed_and_L():
    model = helix.FourBeadModel("A20")
    frame, measured = as_trajectory(model, model.native_positions._value), engine_for(model).measure()
    assert np.allclose(np.degrees(mdtraj.compute_phi(frame)[1]), -70, atol=0.01)
    assert np.allclose(np.degrees(mdtraj.compute_psi(frame)[1]), -37, atol=0.01)
    # In L residues the improper torsion N-C-CA-CB is near +122°.
    assert np.allclose(np.degrees(mdtraj.compute_dihedrals(frame, [[0, 2, 1, 3]])), 122, atol=2)
    expected = {"energy": -16, "helicity": 1, "other_hydrogen_bonds": 0, "helical_residues": 18, "helical_segments": 1}
    assert {name: measured[name][0] for name in expected} == expected


def test_observables_agree_with_mdtraj_and_the_plain_geometry():
    sequence = "AAAAGAAALAAA"
    model, naive = helix.FourBeadModel(sequence, hydrophobicity=0.2), Naive(sequence, hydrophobicity=0.2)
    engine = engine_for(model)
    engine.advance(50_000)
    found, x, partners = engine.measure(), engine.positions()[0], engine.walkers.partners[0]
    frame = as_trajectory(model, engine.frames())
    assert np.allclose(found["phi"][0, 1:], np.degrees(mdtraj.compute_phi(frame)[1]), atol=0.01)
    assert np.allclose(found["psi"][0, :-1], np.degrees(mdtraj.compute_psi(frame)[1]), atol=0.01)
    centred = x - np.average(x, axis=0, weights=naive.mass)
    assert found["radius_of_gyration"] == pytest.approx(np.average(np.sum(centred**2, 1), weights=naive.mass) ** 0.5)
    bonds = [pair for pair in naive.in_reach(x) if partners[pair[0]] == pair[1]]
    assert len(bonds) > 3 and naive.contacts(x) > 0
    assert found["energy"] == pytest.approx(-len(bonds) - 0.2 * naive.contacts(x))
    sums = [found[name][0] for name in ("donor_angle", "acceptor_angle", "hydrogen_bond_length")]
    assert sums == pytest.approx(np.sum([naive.shape(x, *pair) for pair in bonds], axis=0))


def test_segments_need_three_residues():
    phi = np.where([int(c) for c in "0110111001111"], -100.0, -106.0)
    assert "".join(map(str, in_helical_segments(phi, np.full(13, -10.0)).astype(int))) == "0000111001111"


def test_zimm_bragg_values_solve_the_papers_equations():
    sigma, s = np.array([0.0949, 0.731, 0.001]), np.array([2.15, 0.291, 1.0])
    root = np.sqrt((1 - s) ** 2 + 4 * s * sigma)
    fraction, length = 0.5 - (1 - s) / (2 * root), 1 + 2 * s / (1 - s + root)
    assert np.allclose(zimm_bragg_from_segments(fraction, length), (sigma, s))
    assert np.allclose(zimm_bragg(5000, sigma, s), fraction, atol=0.01)
    assert np.allclose(18 * fraction[:2], [16.1, 3.52], atol=0.05)  # Table II, which so has N − 2 residues


def test_clusters_sheets_and_alignment_of_a_constructed_case():
    axes = np.array([[1.0, 0, 0], [-1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0, 1], [0, 0, 1]])
    bonds = np.array([(0, 1), (1, 0), (0, 1), (3, 4), (3, 4), *[(5, 5)] * 4]).T
    found = association(axes, bonds, np.array([(2, 1)] * 3 + [(3, 4)]).T)
    assert found == pytest.approx(
        {
            "hydrogen_bonds_between_chains": 5 / 6,
            "clustered": 3 / 6,
            "largest_cluster": 3,
            "in_sheets": 2 / 6,
            "largest_sheet": 2,
            "sheet_neighbours": 2 / 6,
            "alignment": (4 - 11 / 2) / 15,
            "sheet_alignment": 2 / 6,
        }
    )


def test_sizes_by_residue_and_the_remark_on_those_that_have_none():
    model = helix.FourBeadModel("Ac-ALGSKV-NH2", side_chains="Leu=5.4, s=0")
    assert [len(residue) for residue in model.topology.residues()] == [4, 4, 3, 3, 4, 4]
    assert engine_for(model).system.cores[1, 3, 7] == pytest.approx((4.408 + 5.4) / 2)
    assert "V as hydrophobic and K as polar" in " ".join(model.describe().remarks)
    again = helix.FourBeadModel(**json.loads(json.dumps(model.arguments())))
    assert np.array_equal(again.native_positions._value, model.native_positions._value)


@pytest.mark.parametrize(("size", "bonds"), [(4.9, 8), (5.4, 8), (5.9, 0)])
def test_large_side_chains_get_room_from_the_play_in_the_bonds(size, bonds):
    engine = engine_for(helix.FourBeadModel("A12", side_chains=size))
    assert flaw(engine.system, engine.positions()[0]) is None
    assert engine.measure()["helical_hydrogen_bonds"] == bonds


def test_the_box_has_the_concentration():
    for concentration in (10, "10mM", 0.01 * unit.molar):
        model = helix.FourBeadModel("KA14K", chains=48, concentration=concentration)
        litres = np.prod(model.topology.getUnitCellDimensions().value_in_unit(unit.decimeter))
        assert 48 / 6.02214076e23 / litres == pytest.approx(0.01)
    assert flaw(engine_for(model).system, 10 * model.random_coil(np.random.default_rng(1))) is None


def test_a_structure_is_moved_only_as_far_as_the_beads_need(tmp_path):
    prepared = helix.prepare(
        helix.FourBeadModel("AKAAGAAAA", side_chains=2), out=tmp_path, conformation="random", seed=3
    )
    with pytest.raises(helix.InputError, match="overlap"):
        helix.FourBeadModel("AKAAGAAAA", start=prepared.positions)
    model = helix.FourBeadModel(helix.read_structure(tmp_path / "start.pdb"))
    assert flaw(engine_for(model).system, 10 * model.start_positions._value) is None
    moved = mdtraj.rmsd(*(as_trajectory(model, each._value) for each in (model.start_positions, prepared.positions)))
    assert moved < 0.1  # nm; another coil would be five times as far
    assert model.describe().start == "structure"


def test_flaws_are_named():
    model = helix.FourBeadModel("A8")
    good = model.native_positions._value
    stretched = good + 0.01 * (np.arange(32) > 15)[:, None] * (good[16] - good[14]) / 0.133
    for start, message in ((stretched, "their bond"), (good * [1, 1, -1], "is D")):
        with pytest.raises(helix.InputError, match=message):
            helix.FourBeadModel("A8", start=start)
    with pytest.raises(helix.InputError, match="overlap"):
        helix.FourBeadModel("A8", chains=2, start=np.vstack([good, good + 0.1]))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"chains": 48, "concentration": 5000}, "too full"),
        ({"chains": 48, "concentration": 500}, "too full"),
        ({"chains": 2, "concentration": 350, "side_chains": 5.4}, "needs"),
        ({"side_chains": 40}, "too large to build"),
        ({"side_chains": 6.5}, "too large to build"),
        ({"side_chains": 0.44}, "nm"),
        ({"side_chains": "nan"}, "diameters"),
        ({"side_chains": "X=4"}, "not a residue"),
        ({"side_chains": "A=big"}, "not the diameter"),
        ({"side_chains": {"G": 4}}, "Glycine"),
        ({"concentration": 10}, "--chains"),
        ({"chains": 10**6}, "number of chains"),
        ({"chains": 4, "concentration": "1M"}, "in mM"),
        ({"hydrophobicity": -1}, "hydrophobicity"),
        ({"bond_rule": "shoulder", "breaking_angle": 100}, "no angles"),
    ],
)
def test_what_cannot_be_built_is_refused(options, message):
    with pytest.raises(helix.InputError, match=message):
        helix.FourBeadModel("A16", **options)
