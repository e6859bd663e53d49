"""What both schemes must find, the choice between them, and what a run says of its cost."""

import json
import shutil
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import openmm_helix as helix
from openmm_helix.workflows.milestone import forecast
from openmm_helix.workflows.milestone.state import MilestoneBudget, Recipe
from tests.reference import milestones as reference

WARM = {"temperature": 0.7, "seed": 1}
DATA = Path(__file__).parents[2] / "data"


@pytest.fixture(scope="module")
def beads():
    return helix.CalphaModel("LBLLB")


@pytest.fixture(scope="module")
def plain(beads):
    """Times and populations by counting, and the share of each pattern in each of 20 blocks."""
    pieces = []
    counted = reference.count_passages(beads, 0.7, 3e7, seen=lambda *both: pieces.append(both))
    torsions, bonds = map(np.concatenate, zip(*pieces, strict=True))
    helical = np.cos(torsions - np.radians(60)) > np.cos(np.radians(30))
    shares = {}
    for kind, flags in (("helical_pattern", helical), ("bond_pattern", bonds)):
        for row in np.unique(flags, axis=0):
            blocks = [block.mean() for block in np.array_split((flags == row).all(axis=1), 20)]
            shares[kind, "".join("01"[int(flag)] for flag in row)] = np.mean(blocks), np.std(blocks, ddof=1) / 20**0.5
    return counted, shares


@pytest.fixture(scope="module")
def split(beads, tmp_path_factory):
    return helix.milestone(beads, out=tmp_path_factory.mktemp("split"), **WARM)


@pytest.fixture(scope="module")
def directional(beads, tmp_path_factory):
    options = WARM | {"exploration": "0.1ns", "equilibration": "50ps"}
    return helix.milestone(beads, out=tmp_path_factory.mktemp("directional"), **options)


def test_splitting_is_the_default_and_agrees_with_brute_force(split, plain):
    assert split.converged and split.data["scheme"] == "splitting" and not split.warnings
    ours = {"folding_time": split.folding_time, "unfolding_time": split.unfolding_time, **split.populations}
    for name, counted in plain[0].items():
        assert abs(ours[name].mean - counted.mean) < 4 * np.hypot(ours[name].error, counted.error)
        assert counted.error < 0.1 * counted.mean


@pytest.mark.parametrize("scheme", ["split", pytest.param("directional", marks=pytest.mark.long)])
def test_patterns_are_those_of_a_long_plain_run(scheme, plain, request):
    patterns = request.getfixturevalue(scheme).data["patterns"]
    assert len(plain[1]) == 6
    for (kind, label), (share, error) in plain[1].items():
        k, found = patterns[kind]["labels"].index(label), patterns[kind]["probability"]
        assert abs(found["mean"][k] - share) < 4 * np.hypot(found["error"][k], error) < share + 0.01


def test_splitting_gives_every_result_that_the_released_scheme_gave(split):
    then = json.loads((DATA / "milestone-format-1/results.json").read_text(encoding="utf-8"))
    now = json.loads((split.folder / "results.json").read_text(encoding="utf-8"), parse_constant=pytest.fail)
    assert set(then) <= set(now)
    assert [name for name, part in then.items() if isinstance(part, dict) and set(part) - set(now[name])] == []
    links = now["torsion_states"]["links"]
    into_helix = np.array(links["destination"]) == now["torsion_states"]["labels"].index("11")
    assert np.sum(links["net_flux"]["mean"], where=into_helix) == pytest.approx(1)
    assert now["anchors"]["distance_from_helix"][0] == 0 and 3 < now["anchors"]["radius_of_gyration"][0] < 4


def test_splitting_on_an_executor_and_in_two_sittings_is_the_run_in_one(beads, split, tmp_path):
    with ThreadPoolExecutor(2) as threads:
        early = helix.milestone(beads, out=tmp_path, steps=500_000, executor=threads, **WARM)
    assert not early.converged and "resume" in early.warnings[0]
    assert helix.resume(tmp_path, precision=0.1, workers=1).unfolding_time == split.unfolding_time


def test_a_stored_run_by_splitting_reports_and_resumes(tmp_path):
    folder = shutil.copytree(DATA / "splitting-format-1", tmp_path / "run")
    then, now = json.loads((folder / "results.json").read_text(encoding="utf-8")), helix.write_report(folder).data
    assert set(then) <= set(now) and now["folding_time"] == pytest.approx(then["folding_time"], rel=0.01)
    assert helix.resume(folder, steps=2 * then["work"]["steps"]).data["work"]["rounds"] > then["work"]["rounds"]


@pytest.mark.parametrize("options", [{"steps": 1}, {"steps": 50_000, "anchors_from": [[180, 60], [60, -60]]}])
def test_the_smallest_runs_by_splitting_claim_nothing(beads, options, tmp_path):
    result = helix.milestone(beads, out=tmp_path, **WARM | options)
    assert result.folding_time is None and not result.converged and "Too few trajectories" in result.warnings[0]


def test_a_scheme_that_cannot_run_is_refused(beads, wet, tmp_path):
    for model, options, message in [
        (beads, {"scheme": "weighted"}, "splitting.*directional"),
        (beads, {"scheme": "splitting", "per_milestone": 4}, "--per-milestone is for --scheme directional"),
        (wet, {"scheme": "splitting"}, "--dynamics langevin"),
    ]:
        with pytest.raises(helix.InputError, match=message):
            helix.milestone(model, out=tmp_path / "run", **options)
    assert not (tmp_path / "run").exists()


def test_a_run_says_when_fold_would_be_cheaper():
    """At 10%, plain dynamics needs 100 passages each way, and a run at 20% four times its steps."""
    times = np.array([1e3, 1e5])
    assert "too low for milestoning" in forecast.beside_plain(times, 0.2, 3e6, 0.1)
    assert "only the folding time, `fold` would be cheaper, at 1e+05" in forecast.beside_plain(times, 0.2, 2e6, 0.1)
    assert "fold" not in forecast.beside_plain(times, 0.2, 2e4, 0.1)


@pytest.mark.parametrize("seconds", [120, 3000, 1e6])
def test_steering_takes_at_most_a_quarter_of_the_budget(seconds):
    stored = json.loads((DATA / "milestone-format-1/settings.json").read_text(encoding="utf-8"))["recipe"]
    recipe = replace(Recipe(**stored), centres=None, interval=10, steering=1000, costly=True)
    fitted = forecast.within_budget(recipe, MilestoneBudget(None, None, seconds, 0.1, True), rate=200)
    assert (fitted.most_anchors + 1) * fitted.steering * fitted.interval / 200 <= seconds / 4
    assert (fitted == recipe) == (seconds == 1e6)
