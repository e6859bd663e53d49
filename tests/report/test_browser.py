"""Every kind of page in a real browser that has no network."""

import io
import shutil
import sys
from pathlib import Path

import mdtraj
import numpy as np
import pytest
from matplotlib.image import imread
from playwright.sync_api import sync_playwright

import openmm_helix as helix
from openmm_helix.cli import main

pytestmark = [pytest.mark.long, pytest.mark.xdist_group("browser")]

MARKUP = "</script><img src=x.png onerror=alert(1)><b>bold</b>&amp;'--> $x$"
VIEWS = {"melt": 4, "analyze": 2, "compare": 0, "predict": 0, "fold": 0, "milestone": 0}


@pytest.fixture(scope="module")
def browser():
    if not (program := shutil.which("chromium")):
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        # WebGL on the CPU, so that no GPU is needed.
        yield (launched := playwright.chromium.launch(executable_path=program, args=["--enable-unsafe-swiftshader"]))
        launched.close()


@pytest.fixture(scope="module")
def pages(browser, tmp_path_factory):
    root = tmp_path_factory.mktemp("pages")
    beads = ["--model=calpha", "--temperatures=0.9,1.2", "--walkers=2", "--steps=300000", "--seed=1", "--workers=1"]
    for command, out, one, other, options in (
        ("melt", "compare", "LLBLLBBLLB", "LLBLBBBLLB", beads),
        ("predict", "predict", "AAAAKAAAAK", "AAAGKAAAAK", []),
    ):
        (fasta := root / f"{out}.fasta").write_text(f">wild\n{one}\n>{MARKUP}\n{other}\n")
        with pytest.MonkeyPatch.context() as patch, pytest.raises(SystemExit, match="0"):
            patch.setattr(sys, "argv", ["openmm-helix", command, str(fasta), "-o", str(root / out), *options])
            main()
    for command in ("fold", "milestone"):
        helix.write_report(shutil.copytree(Path(__file__).parents[1] / f"data/{command}-format-1", root / command))
    model = helix.TorsionModel("Ac-A12-NH2")
    shapes = [helix.prepare(model, out=root / each, conformation=each).folder for each in ("helix", "extended")]
    mdtraj.load([str(shapes[k] / "start.pdb") for k in (0, 0, 1)]).save(root / "frames.pdb")
    helix.analyze(root / "frames.pdb", out=root / "analyze")
    return {kind: root / kind / "report.html" for kind in VIEWS} | {"melt": root / "compare/01-wild/report.html"}


@pytest.fixture
def visit(browser):
    """Gives the page, and a list that collects its errors, dialogs and requests."""

    def open_page(path, before="", **options):
        page, faults = browser.new_page(offline=True, viewport={"width": 900, "height": 400}, **options), []
        page.set_default_timeout(90_000)
        page.add_init_script(before)
        page.on("pageerror", lambda error: faults.append(f"error: {error}"))
        page.on("console", lambda message: message.type == "error" and faults.append(f"console: {message.text}"))
        page.on("dialog", lambda dialog: (faults.append("dialog"), dialog.dismiss()))
        own = (path.as_uri(), "data:", "blob:")
        page.on("request", lambda request: request.url.startswith(own) or faults.append(f"request: {request.url}"))
        page.goto(path.as_uri())
        return page, faults

    yield open_page
    for context in browser.contexts:
        context.close()


def ink(element):
    """Where it is coloured."""
    return np.ptp(imread(io.BytesIO(element.screenshot()))[..., :3], axis=2) > 0.2


def test_faults_of_a_page_are_seen(visit, tmp_path):
    (tmp_path / "bad.html").write_text(f"<script>missing()</script>{MARKUP}")
    page, faults = visit(tmp_path / "bad.html")
    assert {fault.partition(":")[0] for fault in faults} == {"error", "console", "dialog", "request"}
    assert MARKUP not in page.inner_text("body")


@pytest.mark.parametrize("kind", VIEWS)
def test_a_page_works_offline(visit, pages, kind):
    page, faults = visit(pages[kind])
    assert page.locator(".answer").inner_text() and pages[kind].stat().st_size < 5e6
    assert page.evaluate("[...document.images].every((image) => image.naturalWidth > 0)")
    assert page.locator("figure[data-scene]").count() == VIEWS[kind]
    assert bool(page.locator("script").count()) == bool(VIEWS[kind])
    if kind in ("compare", "predict"):
        assert MARKUP in page.inner_text("table") and not page.locator("img[onerror]").count()
    if VIEWS[kind]:
        assert "Licensed under the MIT license" in page.text_content("details")
        page.locator("figure[data-scene]").last.scroll_into_view_if_needed()
        view = page.locator("figure[data-scene]").last.locator(".view")
        view.wait_for(state="visible")
        box = view.bounding_box()
        page.mouse.move(x := box["x"] + 20, y := box["y"] + box["height"] / 2)
        before = ink(view)
        page.mouse.move(x + 50, y + 30, steps=2)
        page.mouse.move(x, y)
        assert before.sum() > 500 and np.mean(ink(view)[before]) > 0.95, "it is drawn, and keeps still"
        page.mouse.down()
        page.mouse.move(x + 50, y + 30, steps=2)
        page.mouse.up()
        after = ink(view)
        assert after.sum() > 500 and np.mean(after[before]) < 0.7, "it has turned"
        top = page.evaluate("scrollY")
        page.mouse.wheel(0, -100)
        page.wait_for_function(f"scrollY < {top}")  # the wheel is left to the page
    assert faults == []


@pytest.mark.parametrize(
    "lack",
    [{"java_script_enabled": False}, {"before": "HTMLCanvasElement.prototype.getContext = () => null"}],
    ids=["JavaScript", "WebGL"],
)
def test_the_page_keeps_its_pictures_without(visit, pages, lack):
    page, faults = visit(pages["analyze"], **lack)
    figure = page.locator("figure[data-scene]").first
    assert ink(figure).sum() > 500 and "Drag" not in figure.inner_text() and faults == []
