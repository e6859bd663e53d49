"""The papers' headline results, through the public API. See docs/validation/."""

import shutil

import pytest

import openmm_helix as helix

pytestmark = pytest.mark.long


def assert_agrees(found, printed, last_digit, largest_error):
    """Within four of the run's errors and the paper's rounding. The cap keeps a vague run from passing."""
    assert found.error < largest_error
    assert abs(found.mean - printed) < 4 * found.error + last_digit / 2


def test_fs_melts_where_irback_found(tmp_path):
    """By exchange, since tempering would spend most of so short a run on learning its weights."""
    options = {"temperatures": "273:366:8", "sampler": "exchange", "walkers": 8, "steps": 8_000_000}
    result = helix.melt(helix.TorsionModel("A5(AAARA)3A"), out=tmp_path, seed=1, workers=2, **options)
    # 10⁹ moves give ±0.6 K, so these should give ±2.4 K, or ±3.4 K if half are discarded.
    assert_agrees(result.transition_temperature, 310, last_digit=1, largest_error=4)


def test_sequence_b_folds_where_klimov_found(default_run, tmp_path):
    """The default run, extended to the length of those in examples/papers/klimov_thermodynamics.py."""
    result = helix.resume(shutil.copytree(default_run.folder, tmp_path / "run"), steps=4_000_000, workers=2)
    assert result.converged
    # Δχ has a flat peak, which runs of this length place to about 0.01.
    assert_agrees(result.transition_temperature, 0.31, last_digit=0.01, largest_error=0.02)
    for name, printed, largest_error in (("native_basin_midpoint", 0.31, 0.02), ("heat_capacity_peak", 1.13, 0.05)):
        assert_agrees(helix.Estimate(**result.data[name]), printed, 0.01, largest_error)
