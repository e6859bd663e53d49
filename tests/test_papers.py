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
    result = helix.melt(helix.TorsionModel("A5(AAARA)3A"), out=tmp_path, seed=1, workers=2)
    assert result.converged
    # Helicity falls by 0.025 a kelvin there, so that its error of 0.03 is about 1.2 K.
    assert_agrees(result.transition_temperature, 310, last_digit=1, largest_error=2.5)


def test_sequence_b_folds_where_klimov_found(default_run, tmp_path):
    """The default run, extended to the length of those in examples/papers/klimov_thermodynamics.py."""
    result = helix.resume(shutil.copytree(default_run.folder, tmp_path / "run"), steps=4_000_000, workers=2)
    assert result.converged
    # Δχ has a flat peak, which runs of this length place to about 0.01.
    assert_agrees(result.transition_temperature, 0.31, last_digit=0.01, largest_error=0.02)
    for name, printed, largest_error in (("native_basin_midpoint", 0.31, 0.02), ("heat_capacity_peak", 1.13, 0.05)):
        assert_agrees(helix.Estimate(**result.data[name]), printed, 0.01, largest_error)
