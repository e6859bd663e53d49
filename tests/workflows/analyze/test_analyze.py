import json
from itertools import combinations

import mdtraj
import numpy as np
import pytest

import openmm_helix as helix
from openmm_helix import InputError
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.formats import frames as reading
from openmm_helix.workflows.analyze import page as analysis_page

SEQUENCE, FRAMES = "Ac-WAEAAKAGAL-NH2", 300
BOX = np.array([[4.0, 0, 0], [1.3, 3.8, 0], [-1.3, 1.9, 3.3]])
OPTIONS = {"core": "2,11", "distances": ["2:CA,11:CA", "2,7"], "temperature": "5C"}


@pytest.fixture(autouse=True)
def small_chunks_and_no_page(monkeypatch, request):
    monkeypatch.setattr(reading, "_CHUNK_ATOMS", 10_000)
    if "page" not in request.node.name:
        monkeypatch.setattr(analysis_page, "render", lambda *_: "")


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    """A folder with native.pdb and md.trr, and those frames: half of them frayed helices and half coils."""
    folder, model = tmp_path_factory.mktemp("sample"), helix.TorsionModel(SEQUENCE)
    helix.prepare(model, out=folder)
    (folder / "start.pdb").rename(folder / "native.pdb")
    engine = model.create_engine(
        np.array([model.native_positions._value] * 2), np.array([280.0, 450.0]), 1, EngineOptions()
    )
    positions = [engine.advance(1000) or engine.frames() for _ in range(FRAMES // 2)]
    positions = np.swapaxes(positions, 0, 1).reshape(FRAMES, -1, 3)
    frames = mdtraj.Trajectory(positions, mdtraj.load_topology(folder / "native.pdb"), 10.0 * np.arange(FRAMES))
    frames.save(folder / "md.trr")
    return folder, frames


@pytest.fixture
def analyze(sample, tmp_path):
    def run(trajectories=sample[0] / "md.trr", **options):
        files = {"top": sample[0] / "native.pdb", "reference": sample[0] / "native.pdb"}
        return helix.analyze(trajectories, out=tmp_path / f"out{len(list(tmp_path.glob('out*')))}", **files | options)

    return run


@pytest.fixture(scope="module")
def made():
    return {}


@pytest.fixture
def usual(analyze, made):
    """The analysis without options, made once. A fixture of the module's scope would miss the small chunks."""
    if not made:
        made["usual"] = analyze()
    return made["usual"]


def mean(found, name):
    return dict(zip(found.data["observables"][name]["index"], found.data["averages"][name]["mean"], strict=True))


def between(frames, first, second):
    pairs = frames.topology.select_pairs(first, second)
    return 10 * mdtraj.compute_distances(frames, pairs).min(axis=1)


def test_sizes_deviations_and_distances_against_mdtraj(analyze, sample):
    found, frames, native = analyze(**OPTIONS), sample[1], mdtraj.load(sample[0] / "native.pdb")
    heavy, alpha = frames.topology.select("not element H"), frames.topology.select("name CA")
    side = "not element H and not name N CA C O and resid"
    contacts = [
        p
        for p in combinations(range(10), 2)
        if p[1] - p[0] > 1 and mdtraj.compute_distances(native, [alpha[list(p)]]) < 0.65
    ]
    expected = {
        "radius_of_gyration": 10 * mdtraj.compute_rg(frames.atom_slice(heavy)),
        "core_radius_of_gyration": 10 * mdtraj.compute_rg(frames.atom_slice(frames.topology.select(f"{side} 1 10"))),
        "rmsd": 10 * mdtraj.rmsd(frames[:], native, atom_indices=heavy),
        "rmsd_ca": 10 * mdtraj.rmsd(frames[:], native, atom_indices=alpha),
        "native_contacts": np.mean(mdtraj.compute_distances(frames, alpha[contacts]) < 0.65, axis=1),
        "distance_1": between(frames, "resid 1 and name CA", "resid 10 and name CA"),
        "distance_2": between(frames, f"{side} 1", f"{side} 6"),
        "salt_bridge_1": between(frames, "name OE1 OE2", "name NZ"),
        "time": frames.time / 1000,
    }
    for name, values in expected.items():
        np.testing.assert_allclose(found.series[name], values, atol=2e-3, err_msg=name)
    assert found.data["averages"]["rmsd"]["mean"] == pytest.approx(expected["rmsd"].mean(), abs=1e-3)
    assert found.data["averages"]["salt_bridges"]["mean"] == pytest.approx(np.mean(expected["salt_bridge_1"] < 4))
    assert mean(found, "chosen_distances")["Trp2 CA–Leu11 CA"] == pytest.approx(
        np.mean(expected["distance_1"] ** -6) ** (-1 / 6)
    )
    protons = between(frames, "resid 2 and name HA", "resid 5 and name H").astype(float)
    assert mean(found, "proton_distances")["Ala3 HA–Ala6 H"] == pytest.approx(
        np.mean(protons**-6) ** (-1 / 6), rel=1e-5
    )


def test_backbone_measures_against_mdtraj(analyze, sample):
    found, frames = analyze(**OPTIONS), sample[1]
    phi, psi = (np.degrees(compute(frames)[1]) for compute in (mdtraj.compute_phi, mdtraj.compute_psi))
    helical = helix.analysis.helical_residues(phi, psi)
    assert 0.1 < found.helicity.mean < 0.6
    np.testing.assert_allclose(found.series["helicity"], helical.sum(axis=1) / 6, atol=1e-6)
    np.testing.assert_allclose(found.data["helicity_by_residue"]["mean"], helical.mean(axis=0), atol=1e-6)
    edges = np.rint(np.array(found.data["history"]["edges"]) / 0.01).astype(int)
    np.testing.assert_allclose(
        found.data["history"]["helicity_by_residue"],
        np.add.reduceat(helical, edges[:-1], dtype=float) / np.diff(edges)[:, None],
    )
    codes = mdtraj.compute_dssp(frames)[:, 1:-1]
    np.testing.assert_allclose(
        found.data["averages"]["helix_by_residue"]["mean"], np.mean(codes == "H", axis=0), atol=1e-6
    )
    assert np.array_equal(found.series["sheet_residues"], np.sum(codes == "E", axis=1))
    couplings = np.delete(mdtraj.compute_J3_HN_HA(frames)[1].mean(axis=0), 7)  # glycine has two HA
    np.testing.assert_allclose(found.data["averages"]["j_coupling"]["mean"], couplings, atol=1e-3)
    counts = np.histogram2d(phi.ravel(), psi.ravel(), 72, [[-180, 180]] * 2)[0]
    assert np.abs(found.data["ramachandran"] - counts / counts.sum()).sum() < 2e-3  # an angle or two on an edge
    assert found.data["ellipticity_222"]["mean"] == pytest.approx(1955 + (-42_750 * 0.7 - 1955) * found.helicity.mean)

    near = np.hypot(phi + 62, psi + 41) < 20
    for row in found.data["patterns"]["torsion_patterns"][:5]:
        assert row["population"]["mean"] == pytest.approx(
            np.mean((near == [c == "1" for c in row["pattern"]]).all(axis=1))
        )


def test_hydrogen_bonds_against_mdtraj(usual, sample):
    found, frames = usual, sample[1]
    helical = [between(frames, f"resid {i} and name O", f"resid {i + 4} and name N") < 3.6 for i in range(8)]
    assert np.array_equal(found.series["helical_hydrogen_bonds"], np.sum(helical, axis=0))
    triples = [
        [frames.topology.residue(i).atom(name).index for i, name in ((d, "N"), (d, "H"), (a, "O"))]
        for d in range(1, 11)
        for a in range(11)
        if abs(d - a) > 1
    ]
    both = mdtraj.load(sample[0] / "native.pdb").join(frames)
    formed = (mdtraj.compute_distances(both, np.array(triples)[:, ::2]) < 0.35) & (
        mdtraj.compute_angles(both, triples) > np.radians(120)
    )
    assert formed[0].sum() == 7
    assert np.array_equal(found.series["native_hydrogen_bonds"], formed[1:, formed[0]].sum(axis=1))


def test_principal_components_and_clusters(usual, sample):
    found, alpha = usual, sample[1].topology.select("name CA")
    traces = sample[1].atom_slice(alpha).superpose(mdtraj.load(sample[0] / "native.pdb", atom_indices=alpha))
    flat = 10 * traces.xyz.reshape(FRAMES, -1).astype(float)
    scores, values, _ = np.linalg.svd(flat - flat.mean(axis=0), full_matrices=False)
    for k in (0, 1):
        np.testing.assert_allclose(np.abs(found.series[f"pc{k + 1}"]), np.abs(scores[:, k] * values[k]), atol=5e-3)
    np.testing.assert_allclose(found.data["variance_explained"], values[:2] ** 2 / np.sum(values**2), rtol=1e-3)
    neighbours = np.array([mdtraj.rmsd(traces, traces, k) < 0.2 for k in range(FRAMES)]).mean(axis=1)
    first = found.data["clusters"][0]
    assert first["population"]["mean"] == pytest.approx(neighbours.max()) == neighbours[first["frame"]]
    for cluster in found.data["clusters"]:
        assert mdtraj.rmsd(mdtraj.load(found.folder / cluster["file"]), sample[1][cluster["frame"]])[0] < 2e-3


@pytest.mark.parametrize("chains", [1, 2])
def test_a_copy_wrapped_across_a_triclinic_box_gives_the_same(sample, tmp_path, chains):
    frames = sample[1] if chains == 1 else sample[1][:150].stack(sample[1][149::-1])
    frames = mdtraj.Trajectory(
        frames.xyz + 1.2 * (np.arange(frames.n_atoms) >= sample[1].n_atoms)[:, None], frames.topology
    )
    drift = np.random.default_rng(1).uniform(0, 1, (len(frames), 1, 3))
    wrapped = mdtraj.Trajectory((frames.xyz @ np.linalg.inv(1.2 * BOX) + drift) % 1 @ (1.2 * BOX), frames.topology)
    wrapped.unitcell_vectors = np.tile(1.2 * BOX, (len(frames), 1, 1))
    assert mdtraj.compute_distances(wrapped, [[0, 1]], periodic=False).max() > 1
    wrapped.save(tmp_path / "wrapped.trr")
    wrapped[0].save(tmp_path / "wrapped.gro", precision=6)
    plain = helix.analyze(frames, out=tmp_path / "plain")
    found = helix.analyze(tmp_path / "wrapped.trr", top=tmp_path / "wrapped.gro", out=tmp_path / "wrapped")
    assert found.data["sequences"] == plain.data["sequences"] == [SEQUENCE] * chains
    for name in ("helicity", "radius_of_gyration", "rmsd", "helix_residues", "helical_hydrogen_bonds", "salt_bridge_1"):
        np.testing.assert_allclose(found.series[name], plain.series[name], atol=0.02, err_msg=name)


@pytest.mark.filterwarnings("ignore:.*netCDF4")
@pytest.mark.parametrize("suffix", ["xtc", "trr", "dcd", "nc", "pdb", "gro", "mdcrd", "xyz", "lammpstrj"])
def test_every_format_is_read_and_a_truncated_file_up_to_its_cut(analyze, usual, sample, tmp_path, suffix, capfd):
    path, frames = tmp_path / f"md.{suffix}", sample[1][100:200]
    frames.unitcell_vectors = np.tile(5 * np.eye(3), (100, 1, 1))
    frames.save(path)
    whole = analyze(path)
    np.testing.assert_allclose(whole.series["rmsd"], usual.series["rmsd"][100:200], atol=0.01)
    assert not any("cut short" in warning for warning in whole.warnings)
    path.write_bytes(path.read_bytes()[: int(0.906 * path.stat().st_size)])
    cut = analyze(path)
    assert cut.data["frames"] in (89, 90)
    assert f"cut short or damaged after frame {cut.data['frames']}" in cut.warnings[0]
    np.testing.assert_allclose(cut.series["rmsd"], whole.series["rmsd"][: cut.data["frames"]], atol=1e-4)
    assert capfd.readouterr() == ("", "")


def test_several_files_are_one_run_without_the_frame_that_both_have(analyze, usual, sample, tmp_path):
    for name, part in (("a.trr", sample[1][:121]), ("b.trr", sample[1][120:])):
        part.save(tmp_path / name)
    one, joined = usual, analyze([tmp_path / "a.trr", tmp_path / "b.trr"])
    np.testing.assert_allclose(joined.series["rmsd"], one.series["rmsd"], atol=1e-4)
    assert joined.warnings == one.warnings
    assert "clock" in analyze([tmp_path / "b.trr", tmp_path / "a.trr"]).warnings[0]


def test_solvent_is_skipped_and_a_part_of_the_reference_is_matched(analyze, sample, tmp_path):
    frames = sample[1].atom_slice(sample[1].topology.select("resid 3 to 9"))
    water = mdtraj.Topology()
    water.add_atom("O", mdtraj.element.oxygen, water.add_residue("HOH", water.add_chain()))
    frames = mdtraj.Trajectory(np.full((FRAMES, 1, 3), 3.0), water).stack(frames)
    for residue in frames.topology.residues:
        residue.resSeq += 100
    frames.save(tmp_path / "part.dcd")
    frames[0].save(tmp_path / "part.pdb")
    part = analyze(tmp_path / "part.dcd", top=tmp_path / "part.pdb", residues="4-10", core="4,7", frame_time="2ns")
    whole = analyze(residues="4-10", core="4,7")
    assert part.data["sequences"] == whole.data["sequences"] == ["EAAKAGA"]
    for name in ("rmsd", "core_radius_of_gyration"):
        np.testing.assert_allclose(part.series[name], whole.series[name], atol=2e-3)
    for residues in ("5-9", "104-108", None):  # in the reference's numbers, in the trajectory's, or by sequence
        inner = analyze(tmp_path / "part.dcd", top=tmp_path / "part.pdb", residues=residues)
        assert inner.data["sequences"] == ["AAKAG" if residues == "5-9" else "EAAKA" if residues else "EAAKAGA"]
        assert not any("differs" in warning for warning in inner.warnings)
    assert part.series["time"][-1] == 2 * (FRAMES - 1)


def test_a_psf_gives_segments_and_numbers_and_must_match(analyze, sample, tmp_path):
    def write_psf(topology):
        atoms = [
            f"{a.index + 1:8} PROA {a.residue.resSeq + 40:<4} {a.residue.name} {a.name} X 0 {a.element.mass:.3f} 0"
            for a in topology.atoms
        ]
        bonds = [f"{a.index + 1:8}{b.index + 1:8}" for a, b in topology.bonds]
        sections = [
            "PSF",
            "       1 !NTITLE\n REMARKS",
            "\n".join([f"{len(atoms):8} !NATOM", *atoms]),
            "\n".join([f"{len(bonds):8} !NBOND: bonds", *bonds]),
        ]
        (tmp_path / "a.psf").write_text("\n\n".join([*sections, "       0 !NTHETA: angles\n\n"]))
        return tmp_path / "a.psf"

    found = analyze(top=write_psf(sample[1].topology), reference=None, chain="PROA", residues="44-50")
    assert found.data["observables"]["helicity_by_residue"]["index"][0] == "Glu44"
    with pytest.raises(InputError, match="do not match"):
        analyze(top=write_psf(mdtraj.Topology.from_openmm(helix.TorsionModel("Ac-LAGAKAAEAW-NH2").topology)))


def test_two_atoms_swapped_in_every_residue_do_not_pass(analyze, sample, tmp_path):
    order = np.arange(sample[1].n_atoms)
    for residue in list(sample[1].topology.residues)[1:7]:
        pair = [residue.atom(name).index for name in ("CB", "C")]
        order[pair] = pair[::-1]
    mdtraj.Trajectory(sample[1].xyz[:5, order], sample[1].topology).save(tmp_path / "swapped.dcd")
    with pytest.raises(InputError, match="another order"):
        analyze(tmp_path / "swapped.dcd")


@pytest.mark.filterwarnings("ignore:.*netCDF4")
def test_a_file_is_known_by_its_content_and_numbers_from_zero_start_at_one(analyze, sample, tmp_path):
    frames = sample[1][:5]
    frames.save(tmp_path / "a.nc")
    assert analyze((tmp_path / "a.nc").rename(tmp_path / "A.MDCRD")).data["frames"] == 5
    for residue in frames.topology.residues:
        residue.resSeq = residue.index
    assert analyze(frames, top=None).data["observables"]["helicity_by_residue"]["index"][0] == "Trp2"


def test_a_frame_that_has_blown_up_ends_its_file(analyze, sample):
    frames = sample[1][:]
    frames.xyz[200:, 5] = np.nan
    found = analyze(frames, top=None)
    assert found.data["frames"] == 200
    assert "frame 201" in found.warnings[0]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"top": "other.pdb"}, "has 146 atoms and the topology 53"),
        ({"top": "shuffled.pdb"}, "do not match"),
        ({"top": None}, "--top"),
        ({"trajectories": "missing.xtc"}, "no such file"),
        ({"trajectories": "empty.xtc"}, "no frame that can be read"),
        ({"residues": "41-56"}, "no residues 41-56"),
        ({"reference": "other.pdb"}, "10 residues.*reference 5"),
        ({"maps": ["rmsd,charge"]}, "Choose from: helicity"),
        ({"distances": ["2:CX,5"]}, "no atom CX"),
        ({"core": "77"}, "names no residue"),
        ({"states": "rmsd,2"}, "rmsd,6,2"),
        ({"frame_time": "soon"}, "10ps"),
    ],
)
def test_bad_input(analyze, sample, tmp_path, monkeypatch, options, message):
    monkeypatch.chdir(tmp_path)
    for name, sequence in (("other", "AAAAA"), ("shuffled", "Ac-LAGAKAAEAW-NH2")):
        (helix.prepare(helix.TorsionModel(sequence), out=name).folder / "start.pdb").rename(f"{name}.pdb")
    (tmp_path / "empty.xtc").touch()
    with pytest.raises(InputError, match=message):
        analyze(**{"reference": None} | options)
    assert not list(tmp_path.glob("out*"))


def test_the_page_shows_what_applies_and_needs_only_the_folder(analyze, sample, tmp_path):
    found = analyze(maps=["helicity,distance_1"], **OPTIONS)
    results = json.loads((found.folder / "results.json").read_text(encoding="utf-8"), parse_constant=pytest.fail)
    assert (results["model"], results["sequences"], len(results["helicity_by_residue"]["mean"])) == (
        None,
        [SEQUENCE],
        10,
    )
    page = (found.folder / "report.html").read_text(encoding="utf-8")
    assert all(word in page for word in ("Native hydrogen bond", "Glu4–Lys7", "Free-energy map", "Cooperativity"))
    (found.folder / "report.html").unlink()
    assert np.array_equal(helix.write_report(found.folder).series, found.series)
    assert (found.folder / "report.html").read_text(encoding="utf-8") == page
    single = analyze(sample[0] / "native.pdb", reference=None, residues="2-3")
    assert single.data["helicity"] == {"mean": 0, "error": None}
    assert "Native" not in (single.folder / "report.html").read_text(encoding="utf-8")


def test_a_run_of_ours_is_reweighted_to_any_temperature(default_run, tmp_path):
    for temperature in (0.2, 1.0):
        found = helix.analyze(default_run.folder, temperature=temperature, out=tmp_path / str(temperature))
        for name, scale in (("energy", 1), ("radius_of_gyration", 3.8)):
            expected = scale * np.interp(
                temperature, default_run.smooth_temperatures, default_run.smooth_curves[name].mean
            )
            estimate = found.data["averages"][name]
            assert abs(estimate["mean"] - expected) < 4 * estimate["error"] < 0.05 * expected
    assert found.data["sequences"] == ["LLBLLBBLLBLLBBLL"]
    assert default_run.data["structure"]["clusters"][0]["population"]["mean"] > 0.99
    with pytest.raises(InputError, match=r"from 0\.05 to 1\.5"):
        helix.analyze(default_run.folder, temperature=3, out=tmp_path / "hot")


def test_too_few_passages_get_a_warning(analyze, sample):
    helical, coil = sample[1][0], sample[1][-1]
    once, often = (analyze(mdtraj.join(each)) for each in ([helical] * 40 + [coil] * 40, [helical, coil] * 40))
    assert (once.data["passages"]["to_helix"], once.data["passages"]["to_coil"]) == (0, 1)
    assert any("too few passages" in warning and "not known" in warning for warning in once.warnings)
    assert often.data["passages"]["to_helix"] == 39 and "passages" not in " ".join(often.warnings)
    assert "never unfolds" in " ".join(analyze(mdtraj.join([helical] * 40)).warnings)
