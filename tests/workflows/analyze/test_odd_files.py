"""Ordinary files that are easy to misread. Each is made here, and must give what its plain form gives."""

import struct

import mdtraj
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openmm import Vec3, app
from scipy.linalg import sqrtm
from scipy.spatial.transform import Rotation

import openmm_helix as helix
from openmm_helix import InputError
from openmm_helix.peptide import periodic
from openmm_helix.workflows.analyze import page
from openmm_helix.workflows.common.progress import Progress
from openmm_helix.workflows.common.trajectory_source import TrajectorySource, spacing

OCTAHEDRON = periodic.box_vectors(np.full(3, 5.0), np.full(3, 109.4712)).astype(float)


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    """A folder with start.pdb, and 30 frames, 10 ps apart, that all differ."""
    folder, model = tmp_path_factory.mktemp("odd"), helix.TorsionModel("Ac-AEAAAKEASAKA-NH2")
    helix.prepare(model, out=folder)
    torsions = model.native_torsions + np.random.default_rng(0).normal(0, 8, (30, len(model.torsion_names)))
    topology = mdtraj.load_topology(folder / "start.pdb")
    return folder, mdtraj.Trajectory(model.positions(torsions)._value, topology, 10.0 * np.arange(30))


def read(paths, top, **options):
    source = TrajectorySource(paths, top, Progress(), **options)
    source.check(source.structure)
    positions, values = zip(*source.chunks(source.structure), strict=True)
    spacing(np.concatenate([each["time"] for each in values]), source.warnings)
    return np.concatenate(positions), " ".join(source.warnings)


def assert_same_shapes(found, expected):
    sizes = [np.linalg.norm(each - each.mean(axis=1, keepdims=True), axis=2) for each in (found, expected)]
    np.testing.assert_allclose(*sizes, atol=3e-3)


@pytest.mark.parametrize("width", [4, 8])
def test_trr_records_without_coordinates_are_skipped(sample, tmp_path, width):
    folder, frames = sample
    size, records = 3 * frames.n_atoms * width, []
    for step, positions in enumerate(frames.xyz):
        for has_positions in (True, False):
            sizes = (0, 0, 9 * width, 0, 0, 0, 0, size * has_positions, size, 0, frames.n_atoms, step, 0)
            numbers = [10.0 * step + 5 * (not has_positions), 0, *9 * np.eye(3).ravel()]
            numbers += [*positions.ravel()] * has_positions + [7.0] * positions.size
            records += [
                struct.pack(">3i12s13i", 1993, 13, 12, b"GMX_trn_file", *sizes),
                np.array(numbers, f">f{width}").tobytes(),
            ]
    (tmp_path / "md.trr").write_bytes(b"".join(records))
    found, warnings = read(tmp_path / "md.trr", folder / "start.pdb")
    assert np.array_equal(found, frames.xyz) and not warnings


def test_restarts_that_overlap_count_once_and_other_runs_in_full(sample, tmp_path):
    folder, frames = sample
    parts = [tmp_path / name for name in ("1.xtc", "2.xtc", "joined.xtc")]
    lost = frames[:20]
    lost.xyz[10:] = frames.xyz[0]
    for part, path in zip((lost, frames[10:], frames[:20] + frames[10:]), parts, strict=True):
        part.save(path)
    for paths in (parts[:2], parts[2:]):
        found, warnings = read(paths, folder / "start.pdb")
        assert_same_shapes(found, frames.xyz)
        assert "10 frames" in warnings and "clock" not in warnings
    assert len(read(parts[:2], folder / "start.pdb", trust_times=False)[0]) == 40
    assert len(read([parts[0], parts[0]], folder / "start.pdb")[0]) == 40


def test_times_that_only_count_frames_get_a_remark(sample, tmp_path):
    mdtraj.Trajectory(sample[1].xyz, sample[1].topology).save(tmp_path / "md.xtc")
    assert "may only count the frames" in read(tmp_path / "md.xtc", sample[0] / "start.pdb")[1]


@pytest.mark.parametrize("counted", [0, 12])
def test_netcdf_whose_header_lags_behind(sample, tmp_path, counted):
    sample[1].save(tmp_path / "md.nc")
    content = (tmp_path / "md.nc").read_bytes()
    (tmp_path / "md.nc").write_bytes(content[:4] + struct.pack(">I", counted) + content[8:])
    assert_same_shapes(read(tmp_path / "md.nc", sample[0] / "start.pdb")[0], sample[1].xyz)


def test_the_solute_alone_with_the_whole_systems_topology(sample, tmp_path):
    pdb, water = app.PDBFile(str(sample[0] / "start.pdb")), app.Topology()
    residue = water.addResidue("HOH", water.addChain())
    for name in ("O", "H1", "H2"):
        water.addAtom(name, app.Element.getBySymbol(name[0]), residue)
    whole = app.Modeller(water, [Vec3(3, 3, 3), Vec3(3.1, 3, 3), Vec3(3, 3.1, 3)] * pdb.positions.unit)
    whole.add(pdb.topology, pdb.positions)
    with (tmp_path / "solvated.pdb").open("w") as file:
        app.PDBFile.writeFile(whole.topology, whole.positions, file)
    sample[1].save(tmp_path / "md.xtc")
    assert_same_shapes(read(tmp_path / "md.xtc", tmp_path / "solvated.pdb")[0], sample[1].xyz)


def test_charmms_crd(sample, tmp_path):
    import parmed

    parmed.load_file(str(sample[0] / "start.pdb")).save(str(tmp_path / "start.crd"), format="charmmcrd")
    assert_same_shapes(
        read(tmp_path / "start.crd", sample[0] / "start.pdb")[0], mdtraj.load(sample[0] / "start.pdb").xyz
    )


def dimer(sample, folder, box):
    """Its frames, with a PDB file that has the box; and the same with the second chain in other images."""
    one = sample[1][:8]
    frames = one.stack(mdtraj.Trajectory(one.xyz + np.float32([0.9, 0.9, 0.9]), one.topology))
    frames.unitcell_vectors = np.tile(box, (8, 1, 1))
    frames[0].save(folder / "dimer.pdb")
    apart = frames[:]
    apart.xyz[:, one.n_atoms :] += (np.random.default_rng(1).integers(-1, 2, (8, 1, 3)) @ box).astype(np.float32)
    return frames, apart


def test_charmms_shape_matrix_is_not_read_as_angles(sample, tmp_path):
    frames, apart = dimer(sample, tmp_path, OCTAHEDRON)
    symmetric = sqrtm(OCTAHEDRON @ OCTAHEDRON.T).real
    apart.xyz = apart.xyz @ np.linalg.solve(OCTAHEDRON, symmetric)
    apart.save(tmp_path / "md.dcd")
    content, each = bytearray((tmp_path / "md.dcd").read_bytes()), 12 * frames.n_atoms + 24 + 56
    for start in range(len(content) - 8 * each + 4, len(content), each):
        content[start : start + 48] = (10 * symmetric[np.tril_indices(3)]).tobytes()
    (tmp_path / "md.dcd").write_bytes(content)
    assert_same_shapes(read(tmp_path / "md.dcd", tmp_path / "dimer.pdb")[0], frames.xyz)


def test_a_format_without_angles_takes_those_of_the_topology(sample, tmp_path):
    frames, apart = dimer(sample, tmp_path, OCTAHEDRON)
    with mdtraj.formats.MDCRDTrajectoryFile(str(tmp_path / "md.mdcrd"), mode="w") as file:
        file.write(10 * apart.xyz, np.full((8, 3), 50.0))
    assert_same_shapes(read(tmp_path / "md.mdcrd", tmp_path / "dimer.pdb")[0], frames.xyz)


def test_frames_that_were_rotated_after_the_run_get_a_warning(sample, tmp_path):
    _, tumbling = dimer(sample, tmp_path, 5 * np.eye(3))
    fitted, first = tumbling[:], np.arange(sample[1].n_atoms)
    tumbling.xyz += np.linspace(0, 1, 8, dtype=np.float32)[:, None, None]
    fitted.xyz = fitted.xyz @ Rotation.random(8, 2).as_matrix()
    fitted.superpose(fitted, 0, first).save(tmp_path / "fitted.xtc")
    tumbling.save(tmp_path / "plain.xtc")
    assert "box does not fit" in read(tmp_path / "fitted.xtc", tmp_path / "dimer.pdb")[1]
    assert not read(tmp_path / "plain.xtc", tmp_path / "dimer.pdb")[1]


@settings(max_examples=10)
@given(st.tuples(*[st.floats(3, 6)] * 3), st.tuples(*[st.floats(65, 110)] * 3), st.floats(-9, 9))
def test_wrapping_in_any_triclinic_box_changes_nothing(sample, sides, angles, shift):
    box, frames = periodic.box_vectors(np.array(sides), np.array(angles)).astype(float), sample[1][:4]
    frames.xyz = ((frames.xyz + shift) @ np.linalg.inv(box)) % 1 @ box
    frames.unitcell_vectors = np.tile(box, (4, 1, 1))
    assert_same_shapes(read(frames, None)[0], sample[1].xyz[:4])


def edited(sample, path, change):
    lines = (sample[0] / "start.pdb").read_text().splitlines()
    path.write_text("\n".join(change(line) if line.startswith(("ATOM", "HETATM")) else line for line in lines))
    return path


@pytest.mark.parametrize("atoms", ["", "OE1 OE2"], ids=["the whole residue", "some of its atoms"])
def test_a_residue_is_known_by_its_atoms(sample, tmp_path, monkeypatch, atoms):
    def renamed(line):
        return line.replace("GLU", "GL4") if not atoms or line[12:16].strip() in atoms.split() else line

    monkeypatch.setattr(page, "render", lambda *_: "")
    paths = sample[0] / "start.pdb", edited(sample, tmp_path / "gl4.pdb", renamed)
    plain, found = (helix.analyze(path, out=tmp_path / path.stem).data for path in paths)
    assert found["sequences"] == ["Ac-AEAAAKEASAKA-NH2"] and found["averages"] == plain["averages"]


@pytest.mark.parametrize(
    ("atom", "residue", "message"),
    [("P", "SER", "SER.*carries a phosphate"), ("F1", "SER", "SER.*carries a modification"), ("C1", "MET", "SER|MET")],
)
def test_a_heavy_atom_on_the_peptide_is_never_dropped_in_silence(sample, tmp_path, atom, residue, message):
    def patched(line):
        is_hydroxyl = line[12:16].strip() == "HG" and line[17:20] == "SER"
        return f"{line[:12]} {atom:3} {residue}{line[20:66]}" if is_hydroxyl else line

    with pytest.raises(InputError, match=message):
        helix.TorsionModel(helix.read_structure(edited(sample, tmp_path / "patched.pdb", patched)))
