import html
import re

import numpy as np
import pytest

from openmm_helix.analysis.estimate import with_error
from openmm_helix.peptide.geometry import chain_torsions
from openmm_helix.report.chain_picture import _face_on
from openmm_helix.report.pages import _typeset


def test_the_page_is_whole_and_needs_no_network(default_run):
    page = (default_run.folder / "report.html").read_text(encoding="utf-8")
    assert all(target.startswith("data:") for target in re.findall(r'(?:src|href)="([^"]*)"', page))
    assert "<script" not in page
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
