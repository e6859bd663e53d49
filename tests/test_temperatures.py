import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openmm import unit

from openmm_helix import InputError
from openmm_helix.temperatures import TemperatureScale

REDUCED, KELVIN = TemperatureScale("ε_h/k_B", 1000.0, 0.01, 5.0), TemperatureScale("K", 1.0, 150.0, 1000.0)


def ladder(value, scale=REDUCED):
    return scale.read_ladder(value, lambda low, high: 3)


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("0.3, 0.2", [0.2, 0.3]),
        ("300K,27C, −3 °c", [0.27015, 0.3, 0.30015]),
        ("0.1:1.6:5", [0.1, 0.2, 0.4, 0.8, 1.6]),
        ("400k:0.1", [0.1, 0.2, 0.4]),
        (0.3, [0.3]),
        (np.array([0.2, 0.3]), [0.2, 0.3]),
        (300 * unit.kelvin, [0.3]),
        ([200, 300] * unit.kelvin, [0.2, 0.3]),
        ([0.2, "300K", 400 * unit.kelvin], [0.2, 0.3, 0.4]),
    ],
)
def test_ways_to_write_temperatures(written, expected):
    assert ladder(written) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("written", "scale", "message"),
    [
        ("300", REDUCED, r"Did you mean 300K\?"),
        ("27", REDUCED, r"Did you mean 27C\?"),
        ("0.3K", REDUCED, r"Did you mean 0.3\?"),
        ("25", KELVIN, r"Did you mean 25C\?"),
        ("1e9", REDUCED, r"absurd.*5000 K\)\.$"),
        ("nan", REDUCED, "not a temperature"),
        ("0.2,200K", REDUCED, "twice"),
        ("0.2:0.3:1", REDUCED, "from 2 to 256"),
        ("0.2:0.3:1e99", REDUCED, "from 2 to 256"),
        ("0.2:0.3:4:5", REDUCED, "low:high:count"),
        ("", REDUCED, "from 1 to 256"),
        (3 * unit.nanometer, REDUCED, "not a temperature"),
    ],
)
def test_bad_temperatures_are_explained(written, scale, message):
    with pytest.raises(InputError, match=message):
        ladder(written, scale)


@given(st.text("0123.:,KCe- ") | st.text())
def test_any_text_gives_a_rising_ladder_in_range_or_is_refused(text):
    try:
        temperatures = ladder(text)
    except InputError:
        return
    assert np.all(np.diff(temperatures) > 0)
    assert 0.01 <= temperatures[0] <= temperatures[-1] <= 5
