import io

import mdtraj
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openmm import app, unit

from openmm_helix import InputError, TorsionModel
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.formats.writers import pdb_text
from tests.reference.torsion import Reference

ALL = "ACDEFGHIKLMNPQRSTVWY"
ROTORS = dict(zip("GAVLISTCMPDNEQKRHFYW", map(int, "01344232402233542232"), strict=True))
sequences = st.builds(
    "{}({}){}".format,
    st.sampled_from(["", "Ac-", "Suc-"]),
    st.text(ALL, min_size=1, max_size=24).map(lambda codes: ")(".join(codes)),
    st.sampled_from(["", "-NH2", "-NMe"]),
)


def random_torsions(model, count, seed=0):
    return np.random.default_rng(seed).uniform(-180, 180, (count, len(model.torsion_names)))


def angstroms(model, torsions):
    return model.positions(torsions).value_in_unit(unit.angstrom)


def trajectory(model, torsions):
    return mdtraj.Trajectory(angstroms(model, torsions) / 10, mdtraj.Topology.from_openmm(model.topology))


def assert_energies(model, torsions):
    reference = Reference(model.topology, angstroms(model, random_torsions(model, 4, seed=99)))
    found = model.energies(torsions)
    for row, positions in enumerate(angstroms(model, torsions)):
        for name, expected in reference.energies(positions).items():
            # Twelfth powers of float32 distances, which are short in a clash.
            value = found[name].value_in_unit(unit.kilocalorie_per_mole)[row]
            assert value == pytest.approx(expected, rel=1e-4 if abs(expected) < 1e4 else 5e-3, abs=2e-4), name
    return found


@given(sequences)
def test_energies_of_random_chains_are_those_of_the_equations(sequence):
    model = TorsionModel(sequence)
    assert_energies(model, random_torsions(model, 1))


@pytest.mark.parametrize("seed", range(4))
def test_energies_of_folded_chains_of_all_residues_are_those_of_the_equations(seed):
    generator = np.random.default_rng(seed)
    letters = "".join(generator.permutation(list(ALL * 2)))
    model = TorsionModel(("{}", "Ac-{}-NH2", "Suc-{}-NMe", "P{}P")[seed].format(letters))
    starts = np.array([model.native_positions._value, model.random_coil(generator)])
    engine = model.create_engine(starts, np.full(2, 273.0), seed, EngineOptions())
    engine.advance(50_000)
    found = assert_energies(model, model.torsions(engine.frames()))
    assert max(found["hydrogen_bonds"]._value.max(), found["hydrophobicity"]._value.max()) < 0  # all terms took part


@pytest.mark.parametrize(
    ("sequence", "atoms", "backbone", "side"),
    [
        ("GEWTYDDATKTFTVTE", 247, 32, 41),
        ("A5(AAARA)3A", 255, 42, 30),
        ("Ac-Gly-NMe", 19, 2, 2),
        ("Suc-Pro-NH2", 28, 1, 3),
    ],
)
def test_counts_of_atoms_and_torsions(sequence, atoms, backbone, side):
    model = TorsionModel(sequence)
    kinds = [name[:3] for _, name in model.torsion_names]
    assert (model.topology.getNumAtoms(), len(kinds) - kinds.count("chi"), kinds.count("chi")) == (
        atoms,
        backbone,
        side,
    )


def test_each_residue_has_its_rotors():
    names = TorsionModel(ALL).torsion_names
    assert {c: sum(n == i and "chi" in t for n, t in names) for i, c in enumerate(ALL, 1)} == ROTORS


@given(sequences)
def test_torsions_come_back_from_positions_and_bonds_keep_their_lengths(sequence):
    model = TorsionModel(sequence)
    torsions = random_torsions(model, 3)
    np.testing.assert_allclose(model.torsions(model.positions(torsions * unit.degree)), torsions, atol=1e-8)
    first, second = np.transpose([(a.index, b.index) for a, b in model.topology.bonds()])
    positions = angstroms(model, torsions)
    lengths = np.linalg.norm(positions[:, first] - positions[:, second], axis=-1)
    assert np.ptp(lengths, axis=0).max() < 1e-9
    assert 0.999 < lengths.min() <= lengths.max() < 1.811  # ring closures too


def test_mdtraj_reads_the_torsions_that_were_given():
    model = TorsionModel(f"Ac-{ALL}-NMe")
    torsions = random_torsions(model, 2)
    frames, column = trajectory(model, torsions), {name: k for k, name in enumerate(model.torsion_names)}
    for kind in ("phi", "psi", "omega", "chi1", "chi2", "chi3", "chi4"):
        quartets, measured = getattr(mdtraj, f"compute_{kind}")(frames)
        for quartet, angles in zip(quartets, measured.T, strict=True):
            residue = frames.topology.atom(quartet[1]).residue
            fixed = {"omega": 180.0, "phi": -65.0}.get(kind, 0.0)
            free = column.get((residue.index, kind))
            assert free is not None or kind == "omega" or residue.name == "PRO"
            expected = fixed if free is None else torsions[:, free]
            assert np.abs((np.degrees(angles) - expected + 180) % 360 - 180).max() < 0.01, (kind, residue)


def test_every_centre_has_the_hand_of_the_natural_amino_acids():
    model = TorsionModel(ALL)
    x = angstroms(model, random_torsions(model, 1))[0]
    # By the rules of Cahn, Ingold and Prelog: S at CA (Cys is the same but named R), 3S in Ile, 3R in Thr.
    for residue in model.topology.residues():
        at = {atom.name: x[atom.index] for atom in residue.atoms()}
        centres = [("CA", "N", "C", "CB", "S")] * (residue.name != "GLY")
        centres += {"ILE": [("CB", "CA", "CG1", "CG2", "S")], "THR": [("CB", "OG1", "CA", "CG2", "R")]}.get(
            residue.name, []
        )
        for centre, *ranked, hand in centres:
            volume = np.linalg.det([at[name] - at[centre] for name in ranked])
            assert (volume > 0) == (hand == "S"), (residue.name, centre)


def test_the_geometry_meets_its_published_checks():
    model = TorsionModel("APA")
    frames = trajectory(model, random_torsions(model, 1))

    def atoms(*labels):
        return [[frames.topology.residue(int(label[0])).atom(label[1:]).index for label in labels]]

    assert mdtraj.compute_distances(frames, atoms("1N", "1CD")) == pytest.approx(0.1470, abs=3e-4)
    assert np.degrees(mdtraj.compute_dihedrals(frames, atoms("0CA", "0C", "1N", "1CD"))) == pytest.approx(-7.0, abs=0.2)
    for labels, angle in {"2C 2CA 2CB": 109.1, "2C 2CA 2HA": 107.9, "2CB 2CA 2HA": 109.8, "0C 1N 1CD": 128.0}.items():
        assert np.degrees(mdtraj.compute_angles(frames, atoms(*labels.split()))) == pytest.approx(angle, abs=0.2)


@pytest.mark.parametrize("sequence", [f"Ac-{ALL}-NMe", ALL, f"P{ALL}-NH2"])
def test_a_stock_force_field_knows_every_residue_of_the_pdb_file(sequence):
    model = TorsionModel(sequence)
    read = app.PDBFile(io.StringIO(pdb_text(model.topology, model.native_positions)))
    assert read.topology.getNumBonds() == model.topology.getNumBonds()
    assert app.ForceField("amber14/protein.ff14SB.xml").createSystem(read.topology).getNumParticles() == len(
        read.positions
    )


def test_the_native_state_is_an_alpha_helix_without_clashes():
    model = TorsionModel("Ac-AEWAKFLRAYIVAA-NH2")
    assert set(mdtraj.compute_dssp(trajectory(model, model.native_torsions[None]), simplified=False)[0, 2:-2]) == {"H"}
    assert (
        model.energies(model.native_torsions)["excluded_volume"] / model.energy_unit
        < 0.4 * model.topology.getNumAtoms()
    )


def test_bad_input():
    with pytest.raises(InputError, match="101 residues"):
        TorsionModel("A101")
    model = TorsionModel("AG")
    for torsions, message in (([0, 0], "shape"), ([np.nan] * 5, "finite"), ([1] * 5 * unit.meter, "degree")):
        with pytest.raises(InputError, match=message):
            model.energies(torsions)
