import locale
import os
from functools import cached_property
from pathlib import Path

import pytest
from hypothesis import settings

from openmm_helix.cluster.launcher import CORES, own_cores

ROOT = Path(__file__).parent.parent

os.environ["PYTHONPATH"] = str(ROOT)
os.environ["OPENBLAS_NUM_THREADS"] = "1"  # idle threads spin, and take a core from the engines
if workers := int(os.environ.get("PYTEST_XDIST_WORKER_COUNT", 0)):
    # Each worker keeps to its share, for the same reason. Tests of several cores ask for them with `workers`.
    for name in (CORES, "OPENMM_CPU_THREADS", "OMP_NUM_THREADS", "POCL_MAX_PTHREAD_COUNT"):
        os.environ[name] = str(max(1, len(own_cores()) // workers))

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")


# Third-party structure files, which are not ours to commit. Their tests exist only where the files do.
STRUCTURES = Path(os.environ.get("OPENMM_HELIX_STRUCTURES", ROOT.parent / "shared" / "structures"))
collect_ignore = [] if STRUCTURES.is_dir() else ["formats/test_real_files.py"]


def pytest_report_header():
    return [f"not run: {name}, since OPENMM_HELIX_STRUCTURES names no folder of files" for name in collect_ignore]


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Tests that share a run go to one worker, which makes it once."""
    with_default_run = {item.path for item in items if "default_run" in item.fixturenames}
    for item in items:
        if not item.get_closest_marker("long"):
            item.add_marker(pytest.mark.xdist_group("default" if item.path in with_default_run else item.path.stem))
        elif "default_run" in item.fixturenames:
            item.add_marker(pytest.mark.xdist_group("default"))


@pytest.fixture(autouse=True)
def figures_are_drawn_only_for_pages(request, monkeypatch):
    """Drawing takes most of a small run. Figures are still built, and runs that tests share draw theirs."""
    if "page" not in request.node.nodeid and "smallest" not in request.node.nodeid:
        monkeypatch.setattr("openmm_helix.report.figures.embed", lambda axes: "")


@pytest.fixture(scope="session", autouse=True)
def each_helical_minimum_is_found_once():
    """Every new Cα model, and so every resumed run, would make a Context to find it."""
    import openmm

    from openmm_helix import CalphaModel

    find, found = CalphaModel.helical_minimum.func, {}

    def recall(model):
        if (system := openmm.XmlSerializer.serialize(model.create_system())) not in found:
            found[system] = find(model)
        return found[system]

    shared = cached_property(recall)
    shared.__set_name__(CalphaModel, "helical_minimum")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(CalphaModel, "helical_minimum", shared)
        yield


@pytest.fixture(autouse=True)
def locale_is_kept():
    """A library may leave the process in the C locale, which makes ASCII the default for files."""
    before = locale.setlocale(locale.LC_ALL)
    yield
    locale.setlocale(locale.LC_ALL, before)


@pytest.fixture
def structures():
    return STRUCTURES


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.skipped and os.environ.get("OPENMM_HELIX_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"skipped where all optional parts should be: {report.longrepr}"
    return report


@pytest.fixture(params=["Reference", "CPU", "OpenCL"])
def platform(request):
    from openmm_helix import InputError
    from openmm_helix.engine.openmm.platforms import find_platform

    try:
        return find_platform(request.param)
    except InputError as error:
        pytest.skip(str(error))


@pytest.fixture(scope="session")
def helix16():
    from openmm_helix import CalphaModel

    return CalphaModel("LLBLLBBLLBLLBBLL")


@pytest.fixture(scope="session")
def default_run(helix16, tmp_path_factory):
    """The main job. Tests that write to its folder must copy it first."""
    from openmm_helix import melt

    return melt(helix16, out=tmp_path_factory.mktemp("default") / "run", seed=1)


@pytest.fixture(scope="session")
def wet():
    """Nearly the smallest system in water that has a peptide and ions."""
    from openmm_helix import ExplicitModel

    return ExplicitModel("Ac-K-NMe", box=1.9, cutoff=0.9, salt=0.3)
