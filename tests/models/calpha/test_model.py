import doctest

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openmm import unit

from openmm_helix import CalphaModel, InputError
from openmm_helix.models.calpha import conformations, model
from openmm_helix.models.calpha.beads import read_beads
from openmm_helix.peptide.geometry import build_chain
from tests.reference import calpha as reference


# From an independent implementation of the printed equations; see docs/validation/klimov-1998.md.
@pytest.mark.parametrize(
    ("dihedral", "repulsion", "bonded", "energy", "mean_dihedral", "radius"),
    [
        ("B", "long", True, 9.21115, 59.758, 2.6074),
        ("B", "long", False, 11.04200, 60.993, 2.6451),
        ("B", "short", True, 7.60803, 58.856, 2.5231),
        ("A", "short", True, 13.70277, 57.712, 2.4893),
    ],
)
def test_helical_minima(dihedral, repulsion, bonded, energy, mean_dihedral, radius):
    helix = CalphaModel("LLBLLBBLLBLLBBLL", dihedral=dihedral, repulsion=repulsion, hydrogen_bonds=bonded)
    minimum = helix.helical_minimum
    assert minimum.energy == pytest.approx(energy, abs=1e-5)
    assert minimum.mean_dihedral == pytest.approx(mean_dihedral, abs=1e-3)
    assert minimum.radius_of_gyration == pytest.approx(radius, abs=1e-4)
    assert minimum.contacts == [(i, i + 3) for i in range(13)]


def test_pitch_of_a_regular_helix():
    turn = 2 * np.pi / 3.6 * np.arange(12)
    points = np.column_stack([np.cos(turn), np.sin(turn), 0.4 * turn])
    assert conformations.HelicalMinimum(points, 0.0).pitch == pytest.approx(3.6)


@pytest.mark.parametrize(
    ("beads", "options"),
    [
        ("BBBBB", {}),
        ("B" * 40, {"dihedral": "A", "repulsion": "short"}),
        ("LLBLLBBL" * 2, {"hydrogen_bonds": "dipolar"}),
        ("LLBLLBBLLB" * 50, {}),
    ],
)
def test_any_chain_has_a_right_handed_minimum(beads, options):
    helix = CalphaModel(beads, **options)
    assert np.all(np.abs(np.degrees(reference.dihedrals(helix.helical_minimum.positions)) - 50) < 25)
    seen = helix.observe(helix.native_positions)
    assert (seen["overlap"], seen["helicity"], seen["helical_hydrogen_bonds"]) == (0, 1, len(beads) - 4)
    assert seen["energy"] == pytest.approx(helix.helical_minimum.energy, rel=1e-5)


@given(st.integers(0, 2**32), st.floats(0.01, 0.2))
def test_observables_follow_their_definitions(helix16, seed, noise):
    native = helix16.helical_minimum.positions
    r = native + np.random.default_rng(seed).normal(0, noise, native.shape)
    seen = helix16.observe((r + 1000) * 3.8 * unit.angstrom)
    for name, expected in reference.observables(r, native).items():
        assert np.allclose(seen[name], expected, atol=1e-5), name


def test_the_mirror_image_has_native_distances_but_no_helicity(helix16):
    seen = helix16.observe(np.array([1, -1])[:, None, None] * helix16.native_positions._value)
    assert seen["overlap"].tolist() == [0, 0]
    assert seen["helicity"].tolist() == [1, 0]


@given(st.integers(5, 120), st.integers(0, 2**32))
def test_coils_have_ideal_bonds_and_no_clash(beads, seed):
    coil = conformations.random_coil(beads, np.random.default_rng(seed))
    rebuilt = build_chain(np.ones(beads - 1), np.full(beads - 2, 1.8326), reference.dihedrals(coil))
    distances = conformations.distances(coil)
    assert np.allclose(distances, conformations.distances(rebuilt))
    assert distances[np.triu_indices(beads, 3)].min() >= 1


def test_default_units(helix16):
    assert helix16.time_unit / unit.picosecond == pytest.approx(3)
    assert 0.31 * helix16.temperature_unit / unit.kelvin == pytest.approx(312, abs=0.1)
    heavy = CalphaModel("LLBLL", mass=4 * helix16.mass)
    assert heavy.time_unit / unit.picosecond == pytest.approx(6)
    assert CalphaModel(**heavy.arguments()).arguments() == heavy.arguments()


def test_amino_acids_are_mapped_and_the_run_says_so():
    helix = CalphaModel("acdef ghikl\nmnpqrstvwy")
    assert helix.beads == "LLLLBLLBLBBLLLLLLBBB"
    assert helix.beads in helix.describe().remarks[0]
    assert "not as leucines" in CalphaModel("LLLLL").describe().remarks[0]


@pytest.mark.parametrize(
    ("sequence", "options", "message"),
    [
        ("LLBLLXBLL", {}, "'X' at position 6"),
        ("LLBLLABLL", {}, "'A' at position 6 is not a bead"),
        ("AAKBAAK", {}, "'B' at position 4 is not an amino acid"),
        ("LLBL", {}, "too short"),
        ("", {}, "too short"),
        ("L" * 501, {}, "too long"),
        (None, {}, "must be text"),
        ("LLBLL", {"hydrogen_bonds": "no"}, "True, False or 'dipolar'"),
        ("LLBLL", {"mass": 1 * unit.nanometer}, "mass"),
    ],
)
def test_bad_input_is_named(sequence, options, message):
    with pytest.raises(InputError, match=message):
        CalphaModel(sequence, **options)


@given(st.text() | st.text("BLblAK \n", min_size=4))
def test_any_text_is_read_or_refused(text):
    try:
        sequence, beads = read_beads(text)
    except InputError:
        return
    assert len(sequence) == len(beads) >= 5
    assert set(beads) <= set("BL")


def test_docstring_example_runs():
    failed, attempted = doctest.testmod(model)
    assert attempted and not failed
