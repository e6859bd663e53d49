import html
import re

import numpy as np
import pytest

from openmm_helix.analysis.estimate import with_error
from openmm_helix.peptide.geometry import chain_torsions
from openmm_helix.report import figures
from openmm_helix.report.chain_picture import _face_on, box_picture, chain_pictures
from openmm_helix.report.pages import Panel, _typeset, render
from openmm_helix.report.structure_sections import Section


def test_the_page_is_whole_and_needs_no_network(default_run):
    page = (default_run.folder / "report.html").read_text(encoding="utf-8")
    assert all(target.startswith("data:") for target in re.findall(r'(?:src|href)="([^"]*)"', page))
    assert page.count("data-scene='") == 4 and len(page.encode()) < 5e6
    text = html.unescape(re.sub(r"<[^>]*>", "", page))
    assert text.index(default_run.summary.replace("_", "")) < text.index("Transition temperature")
    titles = re.findall(r'alt="([^"]*)"', page)
    assert {
        "Helicity H",
        "Heat capacity",
        "Helicity",
        "Most helical",
        "Least helical",
        "Changes of temperature",
    } <= set(titles)
    assert "Folding & Design 3, 481" in text


def test_markup_stays_text():
    assert _typeset("<b> `a_h<` ε_h") == "&lt;b&gt; <code>a_h&lt;</code> ε<sub>h</sub>"


def test_a_picture_never_mirrors_the_chain(helix16):
    for seed in range(10):
        coil = helix16.random_coil(np.random.default_rng(seed))
        assert chain_torsions(_face_on(coil)) == pytest.approx(chain_torsions(coil))
        (chain,) = chain_pictures([coil])[0].scene["chains"]
        assert np.sin(chain_torsions(np.array(chain["beads"]))) == pytest.approx(np.sin(chain_torsions(coil)), abs=0.02)


def test_chains_are_drawn_apart():
    trace = np.random.default_rng(1).normal(size=(6, 3))
    scene = chain_pictures([trace], ["A:Ala1", "A:Ala2", "A:Ala3", "B:Gly1", "B:Ala2", "C:Ala1"])[0].scene
    assert [len(chain["beads"]) for chain in scene["chains"]] == [3, 2, 1]


def test_a_crowded_box_takes_little_of_the_page():
    random = np.random.default_rng(1)
    traces = random.uniform(0, 40, (500, 1, 3)) + random.normal(0, 0.2, (500, 16, 3)).cumsum(axis=1)
    picture = box_picture(traces, 40.0)
    assert picture.scene is None and figures.embed(picture.axes).startswith("data:image/png")


@pytest.mark.parametrize("megabytes", [2, 4])
def test_the_viewer_never_takes_a_page_over_5_mb(megabytes):
    results = {"summary": "", "warnings": [], "remarks": [], "blocks": 1, "effective_frames": 1}
    sections = [Section("", [Panel("x" * megabytes * 10**6, "", "", {"chains": []})])]
    page = render(
        "openmm_helix.workflows.analyze", results=results, settings={"versions": {}}, name="", sections=sections
    )
    assert len(page) < 5e6 and ("<script" in page) == (megabytes == 2) != ("cannot be turned" in page)


@pytest.mark.parametrize(
    ("mean", "error", "text"),
    [
        (0.31849, 0.0071, "0.318 ± 0.007"),
        (0.31849, 0.0123, "0.318 ± 0.012"),
        (1163.2, 41.0, "1163 ± 41"),
        (1.0, 0.0, "1"),
        (0.5, np.nan, "0.5"),
        (np.inf, np.nan, "–"),
    ],
)
def test_rounding_follows_the_error(mean, error, text):
    assert with_error(mean, error) == text
