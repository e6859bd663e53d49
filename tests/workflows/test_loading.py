import shutil
import subprocess
import sys
from pathlib import Path

import mdtraj
import numpy as np
import pytest
from matplotlib.figure import Figure

import openmm_helix as helix
from openmm_helix.storage.folder import RunFolder


def contents(folder):
    return {
        path: (path.stat().st_mtime_ns, path.is_file() and path.read_bytes()) for path in (folder, *folder.rglob("*"))
    }


@pytest.fixture(scope="module")
def melted(tmp_path_factory):
    out = tmp_path_factory.mktemp("load") / "run"
    return helix.melt(
        helix.TorsionModel("Ac-A9-NH2"), out=out, temperatures="275:345:4", steps=400_000, walkers=4, seed=1
    )


@pytest.mark.parametrize("running", [False, True])
def test_a_melt_loads_as_it_was_returned_and_nothing_is_written(melted, running, tmp_path):
    folder = shutil.copytree(melted.folder, tmp_path / "copy")
    if running:
        (folder / "results.json").unlink()
    before, loaded = contents(folder), helix.load(folder)
    assert loaded.summary == melted.summary and loaded.folder == folder
    assert np.array_equal(loaded.smooth_curves["helicity"].error, melted.smooth_curves["helicity"].error)
    assert not running or f"resume {folder} " in loaded.warnings[0] == loaded.data["warnings"][0]
    curves = loaded.tables()["curves"]
    assert curves[curves.observable == "helicity"]["mean"].tolist() == pytest.approx(
        melted.curves["helicity"].mean, rel=1e-5
    )
    assert isinstance(loaded.figures()["Helicity"], Figure) and contents(folder) == before


def test_a_finished_melt_is_not_analysed_again_unless_its_precision_has_changed(melted, tmp_path, monkeypatch):
    folder = RunFolder(shutil.copytree(melted.folder, tmp_path / "copy"))
    with monkeypatch.context() as patch:
        patch.delattr("openmm_helix.workflows.melt.stored_run.judge")
        assert helix.load(folder.path).data == melted.data
    settings = folder.read_settings()
    folder.write_settings(settings | {"budget": settings["budget"] | {"precision": 0.001}})
    assert helix.load(folder.path).data["precision"] == 0.001


def test_every_command_loads(melted, tmp_path):
    beads = helix.CalphaModel("LLBLLBBL")
    results = [
        helix.predict("A9", out=tmp_path / "predict"),
        helix.analyze(melted.folder, out=tmp_path / "analyze"),
        helix.fold(beads, out=tmp_path / "fold", temperature=0.5, trajectories=8, seed=1),
        helix.compare({"<b>one</b>": beads, "two": beads}, out=tmp_path / "compare", steps=2000, seed=1),
    ]
    prepared, before = helix.prepare(beads, out=tmp_path / "prepare"), contents(tmp_path)
    for result in results:
        loaded = helix.load(result.folder)
        assert (loaded.summary, loaded.warnings, loaded.folder) == (result.summary, result.warnings, result.folder)
    assert loaded.results["two"].folder == result.results["two"].folder and loaded.data == result.data
    assert "&lt;b&gt;one" in loaded._repr_html_() and "<b>one" not in loaded._repr_html_()
    assert helix.load(prepared.folder).positions._value == pytest.approx(prepared.positions._value, abs=1e-4)
    assert contents(tmp_path) == before


def test_frames_are_drawn_by_their_weights(melted, tmp_path):
    for temperature in (280, "60C"):
        frames = melted.trajectory(temperature=temperature, frames=2000)
        weighted = helix.analyze(melted.folder, out=tmp_path / str(temperature), temperature=temperature)
        heavy = frames.atom_slice(frames.topology.select("not element H"))
        size = weighted.data["averages"]["radius_of_gyration"]["mean"]
        assert len(frames) == 2000 and 10 * mdtraj.compute_rg(heavy).mean() == pytest.approx(size, abs=0.02)
    with pytest.raises(helix.InputError, match="from 275 to 345"):
        melted.trajectory(temperature=400)


@pytest.mark.long
def test_the_tutorial_runs_and_shows_progress_and_a_figure(tmp_path):
    shutil.copy(Path(__file__).parents[2] / "examples/tutorial.ipynb", tmp_path)
    script = (
        "import nbclient, nbformat; book = nbformat.read('tutorial.ipynb', 4); "
        "nbclient.NotebookClient(book, timeout=600).execute(); nbformat.write(book, 'done.ipynb')"
    )
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)
    done = (tmp_path / "done.ipynb").read_text(encoding="utf-8")
    assert "image/png" in done and "simulated tempering" in done and len(mdtraj.load(tmp_path / "ensemble.pdb")) == 50
