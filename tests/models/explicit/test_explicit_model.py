from xml.etree import ElementTree

import numpy as np
import openmm
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openmm import app

from openmm_helix import ExplicitModel, InputError, parameters, prepare, read_structure
from openmm_helix.engine.openmm.schemes import masses_of
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.forces.geometric_mixing import native_force, particles_of
from openmm_helix.formats.writers import pdb_text
from openmm_helix.peptide.periodic import image_distances
from openmm_helix.units import plain


def charge(model):
    return sum(charge for charge, *_ in particles_of(native_force(model.create_system())))


def measured(model, positions):
    return model.create_engine(np.array([positions]), np.array([300.0]), 1, EngineOptions()).measure()


@pytest.mark.parametrize(
    ("sequence", "options", "expected"),
    [
        ("DEHKR", {}, 0),
        ("Ac-DEHKR-NH2", {"ph": 2}, 3),
        ("Ac-DEHKR-NH2", {"ph": 5}, 1),
        ("Ac-DEHKR-NH2", {"ph": 12}, -1),
        ("Ac-DEHKR-NH2", {"protonation": "1=ASH,3=HIP"}, 2),
        ("AA", {"caps": "Ac,none"}, -1),
        ("Ac-AA-NMe", {"caps": "none,NH2"}, 1),
    ],
)
def test_caps_and_protons_set_the_charge_and_the_run_says_so(sequence, options, expected):
    model = ExplicitModel(sequence, water="none", **options)
    assert charge(model) == pytest.approx(expected, abs=1e-6)
    assert f"charge {expected:+d}.".replace("+0", "0") in " ".join(model.describe().remarks)


def test_every_template_has_a_whole_charge():
    for residue in ElementTree.parse(parameters.directory() / "oplsaa.xml").iter("Residue"):
        total = sum(float(atom.get("charge")) for atom in residue.iter("Atom"))
        assert total == pytest.approx(round(total), abs=1e-6), residue.get("name")


@settings(max_examples=8)
@given(st.text("ACDEFGHIKLMNPQRSTVWY", min_size=2, max_size=6), st.integers(0, 99))
def test_any_coil_is_read_back_as_the_same_trans_l_chain(tmp_path_factory, letters, seed):
    model, path = ExplicitModel(f"Ac-{letters}-NMe", water="none"), tmp_path_factory.mktemp("coil") / "coil.pdb"
    coil = model.random_coil(np.random.default_rng(seed))
    path.write_text(pdb_text(model.topology, coil * openmm.unit.nanometer))
    again = ExplicitModel(read_structure(path), water="none")
    assert again.sequence == model.sequence
    index = {(int(atom.residue.id), atom.name): atom.index for atom in model.topology.atoms()}
    for number, letter in enumerate(letters, 1):
        if letter != "G":
            assert (
                np.linalg.det(coil[[index[number, name] for name in ("N", "C", "CB")]] - coil[index[number, "CA"]]) > 0
            )
        if number > 1:
            assert np.linalg.norm(coil[index[number, "CA"]] - coil[index[number - 1, "CA"]]) > 0.36


def test_the_hairpin_has_the_size_of_the_paper():
    model = ExplicitModel("Ac-GEWTYDDATKTFTVTE-NMe", box=3.53)
    names = [residue.name for residue in model.topology.residues()]
    assert (model.topology.getNumAtoms(), names.count("HOH"), names.count("NA")) == (4342, 1361, 3)
    assert masses_of(model.create_system()).sum() / 3.53**3 == pytest.approx(602.2, rel=1e-3)
    assert charge(model) == pytest.approx(0, abs=1e-6)
    assert "may meet its image" in " ".join(model.describe().remarks)


def test_a_helix_measures_as_one_and_a_strand_does_not():
    model = ExplicitModel("Ac-A8-NMe", water="implicit", force_field="amber14")
    helix, strand = measured(model, plain(model.native_positions)), measured(model, model.extended_chain())
    assert [helix[name][0] for name in ("helicity", "helical_hydrogen_bonds", "overlap")] == [1, 6, 0]
    assert [strand[name][0] for name in ("helicity", "helical_hydrogen_bonds")] == [0, 0]


def test_distance_to_the_image_in_a_skewed_box():
    box = 2 * np.array([[1, 0, 0], [0, 1, 0], [0.5, 0.5, 0.5**0.5]])
    points = np.random.default_rng(1).normal(0, 0.4, (20, 12, 3))
    shifts = np.array([shift for shift in np.ndindex(5, 5, 5) if shift != (2, 2, 2)]) - 2
    apart = points[:, :, None, None] - points[:, None, :, None] + shifts @ box
    expected = np.linalg.norm(apart, axis=-1).min(axis=(1, 2, 3))
    found = image_distances(points, np.tile(box, (20, 1, 1)), 0.8)
    np.testing.assert_allclose(np.minimum(found, 0.8), np.minimum(expected, 0.8))


@pytest.mark.parametrize(
    ("force_field", "water"), [("amber14", "tip4pew"), pytest.param("charmm36", None, marks=pytest.mark.long)]
)
def test_force_fields_of_openmm_run_and_are_not_exported_wrongly(force_field, water, tmp_path):
    model = ExplicitModel("Ac-AK-NMe", force_field=force_field, water=water, box=2.0, cutoff=0.9)
    engine = model.create_engine(plain(model.start_positions)[None], np.array([300.0]), 1, EngineOptions())
    engine.advance(20)
    assert -60 < engine.measure()["energy"][0] / model.topology.getNumResidues() < -30  # kJ/mol, as of liquid water
    with pytest.raises(InputError, match="would change the energies"):
        prepare(model, out=tmp_path, format="gromacs")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("sequence", "options", "message"),
    [
        ("Suc-AAA", {}, "no parameters for the succinyl"),
        ("P", {"water": "none"}, "no parameters for PRO 1"),
        ("Ac-AK-NH2", {"force_field": "amber14", "protonation": "2=LYN", "caps": "none"}, "no parameters for LYS 2"),
        ("AAA", {"box": 1.9}, "too small for the cut-off"),
        ("AAA", {"box": 2.1, "pressure": 1}, "under a barostat"),
        ("AAA", {"box": 35}, "not in Å"),
        ("A30", {"box": 2.0}, "its own image"),
        ("AAA", {"salt": 150}, "Did you mean 0.15"),
        ("AAA", {"water": "implicit", "box": 3}, "no box"),
        ("AAA", {"water": "opc"}, "spc, tip3p"),
        ("AAA", {"force_field": "missing.xml"}, "cannot load"),
        ("AAA", {"ph": "sour"}, "from 0 to 14"),
        ("AAA", {"protonation": "2=ASH"}, "one protonation state"),
        ("ADA", {"protonation": "7=ASH"}, "no residue 7"),
        ("ACA", {"protonation": "2=CYX"}, "no single partner"),
        ("AAA", {"caps": "Ac"}, "both ends"),
        (None, {}, "Give a sequence"),
    ],
)
def test_bad_input_is_refused_when_the_model_is_made(sequence, options, message):
    with pytest.raises(InputError, match=message):
        ExplicitModel(sequence, **options)


def test_clashing_coordinates_are_named(tmp_path):
    model = ExplicitModel("Ac-AFAAA-NMe", water="none")
    x, index = plain(model.start_positions), {(a.residue.id, a.name): a.index for a in model.topology.atoms()}
    x[index["5", "CB"]] = x[index["2", "CZ"]] + 0.02
    (tmp_path / "clash.pdb").write_text(pdb_text(model.topology, x * openmm.unit.nanometer))
    with pytest.raises(InputError, match=r"clash: \w+ of PHE.*CB of ALA"):
        ExplicitModel(read_structure(tmp_path / "clash.pdb"))
    with pytest.raises(InputError, match=r"clash: \w+ of PHE.*CB of ALA"):
        ExplicitModel(system=model.create_system(), topology=model.topology, start=x)


@pytest.mark.parametrize(
    ("options", "message"),
    [({"dynamics": "hmc"}, "--water implicit"), ({"time_step": 2}, "in ps"), ({"dynamics": "brownian"}, "heavy")],
)
def test_dynamics_that_cannot_work_are_refused(wet, options, message):
    with pytest.raises(InputError, match=message):
        wet.settle(EngineOptions(**options))


def test_a_system_without_constraints_gets_a_short_step():
    made = ExplicitModel("Ac-A-NMe", water="none")
    system = app.ForceField("amber14-all.xml").createSystem(made.topology)
    settled = ExplicitModel(system=system, topology=made.topology, start=made.start_positions).settle(EngineOptions())
    assert (settled.dynamics, settled.time_step) == ("langevin", 0.001)


@pytest.mark.parametrize("force_field", ["oplsaa", "amber14"])
def test_the_faster_form_of_the_implicit_solvent_has_its_energy_and_forces(force_field):
    model, found = ExplicitModel("Ac-WKDH-NH2", ph=5, water="implicit", force_field=force_field), []
    positions = model.random_coil(np.random.default_rng(1))
    for system in (model.create_system(), fastest := model._assembly.fastest_system):
        context = openmm.Context(system, openmm.VerletIntegrator(1), openmm.Platform.getPlatformByName("Reference"))
        context.setPositions(positions)
        state = context.getState(getEnergy=True, getForces=True)
        found.append(np.append(state.getForces(asNumpy=True)._value, state.getPotentialEnergy()._value))
    assert not any(isinstance(force, openmm.CustomGBForce) for force in fastest.getForces())
    np.testing.assert_allclose(*found, atol=2e-3)  # the two round Coulomb's constant differently
