"""Each oddity of real files, in a small file of our own."""

import gzip
import io
from functools import cache

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openmm import app, unit

import openmm_helix as helix
from openmm_helix import InputError, read_structure


@cache
def _built(sequence):
    model = helix.TorsionModel(sequence)
    return model.topology, model.native_positions.value_in_unit(unit.angstrom)


def atoms_of(sequence, chain="A", first=1, shift=(0, 0, 0)):
    topology, positions = _built(sequence)
    return [
        {"name": a.name, "residue": a.residue.name, "chain": chain, "number": a.residue.index + first, "x": x + shift}
        for a, x in zip(topology.atoms(), positions, strict=True)
    ]


def pdb(atoms, header=""):
    def line(atom):
        if isinstance(atom, str):
            return atom
        name = atom["name"] if len(atom["name"]) == 4 else f" {atom['name']}"
        residue = f"{atom['residue']:4}{atom['chain']:1}{atom['number']:4d}{atom.get('insertion', ' ')}"
        numbers = "".join(f"{x:8.3f}" for x in atom["x"]) + f"{atom.get('occupancy', 1):6.2f}"
        return f"ATOM      1 {name:4}{atom.get('location', ' ')}{residue}   {numbers}  0.00"

    return header + "\n".join(map(line, atoms)) + "\nEND\n"


def gro(atoms, box, digits=3):
    lines = [
        f"{a['number']:5d}{a['residue']:5}{a['name']:>5}{1:5d}"
        + "".join(f"{x / 10:{digits + 5}.{digits}f}" for x in a["x"])
        for a in atoms
    ]
    return "\n".join(["title", str(len(atoms)), *lines, " ".join(map(str, box)), ""])


@pytest.fixture
def read(tmp_path):
    def run(content, name="a.pdb", **choice):
        content = pdb(content) if isinstance(content, list) else content
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_structure(tmp_path / name, **choice)

    return run


def where(structure):
    atoms = zip(structure.topology.atoms(), structure.positions.value_in_unit(unit.angstrom), strict=True)
    return {(atom.residue.index, atom.name): x for atom, x in atoms}


def assert_same(one, other, tolerance=2e-3):
    a, b = where(one), where(other)
    assert (one.sequences, a.keys()) == (other.sequences, b.keys())
    assert np.ptp([a[key] - b[key] for key in a], axis=0).max() < tolerance


def changed(atoms, test, **changes):
    return [atom | changes if test(atom) else atom for atom in atoms]


PLAIN = "Ac-AKHIW-NMe"


def test_a_ter_record_inside_a_chain_does_not_cut_it(read):
    atoms = atoms_of(PLAIN)
    relabelled = [
        *(a for a in atoms if a["number"] <= 3),
        "TER",
        *(a | {"chain": "B"} for a in atoms if a["number"] > 3),
    ]
    assert_same(read(relabelled), read(atoms))


@pytest.mark.parametrize("first", [1, 3, 4])
def test_two_chains_under_one_label_are_two(read, first):
    atoms = atoms_of("AGK") + atoms_of("KAW", first=first, shift=(30, 0, 0))
    assert read(atoms).sequences == ["AGK", "KAW"]
    assert read(atoms, chain=2).sequences == ["KAW"]
    with pytest.raises(InputError, match=r"several chains.*chain 2 \(A\)"):
        helix.TorsionModel(read(atoms))


def test_atoms_of_a_residue_may_stand_in_two_places(read):
    atoms = atoms_of(PLAIN) + atoms_of(PLAIN, shift=(30, 0, 0))
    assert_same(read(sorted(atoms, key=lambda atom: atom["name"].startswith("H"))), read(atoms))


def test_caps_may_come_last(read):
    atoms = atoms_of(PLAIN)
    assert_same(read(sorted(atoms, key=lambda atom: atom["residue"] == "ACE")), read(atoms))


@pytest.mark.parametrize("side", [1.0, 0.0, 6.0])
def test_a_placeholder_or_tiny_cell_moves_nothing(read, side):
    cell = f"CRYST1{side:9.3f}{side:9.3f}{side:9.3f}  90.00  90.00  90.00 P 1           1\n"
    assert_same(read(pdb(atoms_of(PLAIN), cell)), read(atoms_of(PLAIN)))


@given(st.tuples(*[st.floats(0, 1)] * 3), st.sampled_from([3, 5]))
def test_a_chain_split_by_a_triclinic_box_is_made_whole(tmp_path_factory, corner, digits):
    box, path = np.array([[30.0, 0, 0], [10, 28, 0], [-10, 14, 24]]), tmp_path_factory.mktemp("gro")
    atoms = atoms_of(PLAIN)
    wrapped = [a | {"x": (a["x"] @ np.linalg.inv(box) + corner) % 1 @ box} for a in atoms]
    (path / "a.gro").write_text(gro(wrapped, [3, 2.8, 2.4, 0, 0, 1, 0, -1, 1.4], digits))
    (path / "a.pdb").write_text(pdb(atoms))
    assert_same(read_structure(path / "a.gro"), read_structure(path / "a.pdb"), tolerance=0.012)


def test_insertion_codes_tell_residues_apart_and_can_end_a_range(read):
    atoms = changed(atoms_of("GAAAK"), lambda a: a["number"] == 3, number=2, insertion="A")
    atoms = changed(atoms, lambda a: a["number"] == 4, number=2, insertion="B")
    assert read(atoms).sequences == ["GAAAK"]
    assert read(atoms, residues="2A-5").sequences == ["AAK"]


def test_the_most_occupied_location_is_kept(read):
    atoms = atoms_of("ASA")
    minor = [
        a | {"location": "A", "occupancy": 0.3, "x": a["x"] + 0.5, "residue": "THR"} for a in atoms if a["number"] == 2
    ]
    major = changed(atoms, lambda a: a["number"] == 2, location="B", occupancy=0.7)
    found = read(sorted(minor + major, key=lambda atom: atom["number"]))
    assert_same(found, read(atoms))
    assert "alternate" in found.remarks[0]


@pytest.mark.parametrize(
    "names",
    [
        {"HIS": "HID", "NME": "NAC", "LYS": "LYSH", "ILE CD1": "CD", "NME C": "CH3"},
        {"HIS": "HSD", "NME": "NMA", "ALA H": "HN", "ALA HB1": "1HB", "NME C": "CA", "ACE CH3": "CA"},
        {"HIS": "HISD", "ACE H1": "HH31", "ACE H2": "HH32", "ACE H3": "HH33", "LYS HB3": "HB1"},
    ],
)
def test_each_programs_names(read, names):
    atoms = atoms_of(PLAIN)
    renamed = [
        a
        | {
            "residue": names.get(a["residue"], a["residue"]),
            "name": names.get(f"{a['residue']} {a['name']}", a["name"]),
        }
        for a in atoms
    ]
    assert_same(read(renamed), read(atoms))


def test_termini_with_their_own_names_and_charmm_caps_inside_residues(read):
    atoms = changed(
        changed(atoms_of("AKG"), lambda a: a["number"] == 1, residue="NALA"), lambda a: a["number"] == 3, residue="CGLY"
    )
    assert read(atoms).sequences == ["AKG"]
    patch = {"ACE C": "CY", "ACE O": "OY", "ACE CH3": "CAY", "NH2 N": "NT", "NH2 HN1": "HT1", "NH2 HN2": "HT2"}
    patch |= {f"ACE H{k}": f"HY{k}" for k in (1, 2, 3)}
    host = {"ACE": {"residue": "ALA", "number": 2}, "NH2": {"residue": "LYS", "number": 3}}
    atoms = atoms_of("Ac-AK-NH2")
    inside = [
        a | host.get(a["residue"], {}) | {"name": patch.get(f"{a['residue']} {a['name']}", a["name"])} for a in atoms
    ]
    assert_same(read(inside), read(atoms))


def test_water_ions_ligands_and_virtual_sites_are_dropped_and_named(read):
    def lone(residue, number, *names):
        return [
            {"name": n, "residue": residue, "chain": "A", "number": number, "x": np.array([20.0 + 3 * number, k, 0])}
            for k, n in enumerate(names)
        ]

    atoms = atoms_of("AAK")
    others = lone("TIP3", 4, "OH2", "H1", "H2") + lone("SOL", 5, "OW") + lone("CA", 6, "CA") + lone("CLA", 7, "CLA")
    found = read([*atoms, atoms[-1] | {"name": "MNZ1"}, *others, *lone("ACE", 8, "C", "O", "CH3")])
    assert_same(found, read(atoms))
    assert found.remarks == ("Dropped from a.pdb: 2 water, 1 CA, 1 CLA, 1 ACE.",)


def with_disulfide():
    first, second = atoms_of("ACA"), atoms_of("GCG", chain="B")
    sulfur, other = (next(a["x"] for a in atoms if a["name"] == "SG") for atoms in (first, second))
    outward = sulfur - np.mean([a["x"] for a in first], axis=0)
    middle = sulfur + 1.02 * outward / np.linalg.norm(outward)
    turn = 2 * np.outer(axis := np.cross(outward, [1, 0, 0]), axis) / (axis @ axis) - np.eye(3)
    return first + [a | {"x": middle + turn @ (a["x"] - other + sulfur - middle)} for a in second]


def with_cis_bond():
    atoms = atoms_of("GGGG")
    carbon, nitrogen = (next(a["x"] for a in atoms if (a["number"], a["name"]) == key) for key in ((2, "C"), (3, "N")))
    axis = (nitrogen - carbon) / np.linalg.norm(nitrogen - carbon)
    turned = [
        a | {"x": carbon + (2 * np.outer(axis, axis) - np.eye(3)) @ (a["x"] - carbon)} if a["number"] > 2 else a
        for a in atoms
    ]
    return [a for a in turned if a["number"] in (2, 3)]


@pytest.mark.parametrize("model", [helix.TorsionModel, helix.CalphaModel])
@pytest.mark.parametrize(
    ("atoms", "message"),
    [
        (with_disulfide, "disulfide between CYS A:2 and CYS B:2"),
        (with_cis_bond, "cis peptide bond between GLY A:2 and GLY A:3"),
        (lambda: [a | {"x": -a["x"]} for a in atoms_of("GGKGG")], "D residue LYS A:3"),
        (lambda: [a for a in atoms_of("A9") if a["number"] != 5], "chain break between ALA A:4 and ALA A:6"),
        (lambda: changed(atoms_of("AAMAA"), lambda a: a["number"] == 3, residue="MSE"), "residue MSE A:3"),
    ],
)
def test_what_a_model_cannot_represent_is_refused_by_name(read, model, atoms, message):
    with pytest.raises(InputError, match=message):
        model(read(atoms(), chain="A"))


def test_a_range_keeps_its_caps_and_may_avoid_or_span_a_gap(read):
    atoms = atoms_of("Ac-AKHIWAG-NH2", first=10)
    assert read(atoms, residues="11-12").sequences == ["Ac-AK"]
    assert read(atoms, residues=(16, 17)).sequences == ["AG-NH2"]
    gapped = [a for a in atoms if a["number"] != 14]
    assert read(gapped, residues="12-16").sequences == ["KH", "WA"]
    assert helix.TorsionModel(read(gapped, residues="15-17")).sequence == "WAG-NH2"


def test_a_protonation_state_does_not_change_in_silence(read):
    model = helix.TorsionModel(read(changed(atoms_of("AHA"), lambda a: a["number"] == 2, residue="HIP")))
    assert "HIP A:2" in " ".join(model.describe().remarks)


def test_mmcif_gzip_encodings_and_models(read):
    topology, positions = _built(PLAIN)
    text = io.StringIO()
    app.PDBxFile.writeHeader(topology, text)
    for model in (1, 2):
        app.PDBxFile.writeModel(topology, (positions + 7 * (model - 1)) * unit.angstrom, text, model)
    plain = read(atoms_of(PLAIN))
    assert_same(read(gzip.compress(text.getvalue().encode()), "a.CIF.gz"), plain)
    assert read(text.getvalue(), "a.cif", model=2).positions._value[0] == pytest.approx(
        positions[0] / 10 + 0.7, abs=1e-4
    )
    assert_same(read(pdb(atoms_of(PLAIN)).replace("\n", "\r\n").encode("utf-16")), plain)


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("", {}, "no peptide"),
        ("HETATM    1  O   HOH A   1       0.000   0.000   0.000\n", {}, "no peptide, only 1 water"),
        ("ATOM      1  N   ALA A   1       0.000   0.0", {}, "cut short in line 1"),
        ("ATOM 1 N ALA A 1 0.0 0.0 0.0\nEND\n", {}, "Line 1"),
        ("title\n3\n    1ALA      N    1   0.333   0.155  -0.000\n", {"name": "a.gro"}, "cut short"),
        ("data_x\n_cell.length_a 1\n", {"name": "a.cif"}, "no whole table"),
        (gzip.compress(b"REMARK\n" * 100, mtime=0)[:-12], {"name": "a.pdb.gz"}, "cut short"),
        ("", {"name": "a.mol"}, "not named like"),
        (None, {"residues": "4-9"}, "no residues 4-9.*residues 1-5"),
        (None, {"residues": "4-2"}, "no residues"),
        (None, {"residues": "all"}, "41-56"),
        (None, {"chain": "Z"}, "no chain Z"),
        (None, {"model": 2}, "has 1 model"),
    ],
)
def test_bad_files_and_choices(read, content, options, message):
    with pytest.raises(InputError, match=message):
        read(atoms_of("AAAAA") if content is None else content, **options)


@given(st.integers(0, 10**6), st.text("0123456789 .-ATOMN\n", max_size=6), st.integers(0, 90))
def test_a_damaged_file_is_read_or_refused(tmp_path_factory, place, text, lost):
    whole, folder = atoms_of("Ac-GS"), tmp_path_factory.mktemp("damaged")
    for name, content in (("a.pdb", pdb(whole)), ("a.gro", gro(whole, [3, 3, 3]))):
        at = place % len(content)
        (folder / name).write_text(content[:at] + text + content[at + lost :])
        try:
            assert np.isfinite(read_structure(folder / name).positions._value).all()
        except InputError as error:
            assert "\n" not in str(error)
