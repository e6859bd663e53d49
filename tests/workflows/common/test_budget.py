import pytest
from hypothesis import given
from hypothesis import strategies as st

from openmm_helix import InputError
from openmm_helix.workflows.common.budget import read_budget, read_duration


@given(st.integers(0, 99), st.integers(0, 59), st.integers(1, 59))
def test_ways_to_write_a_duration(hours, minutes, seconds):
    total = 3600 * hours + 60 * minutes + seconds
    spellings = (f"{hours}h {minutes}min {seconds}S", f"{hours}:{minutes:02}:{seconds:02}", str(total), total)
    assert {read_duration(text) for text in spellings} == {total}


@pytest.mark.parametrize("text", ["", "soon", "-5s", "0s", "5 parsecs", "1h30", "1:30", "1e3s", float("nan")])
def test_bad_durations(text):
    with pytest.raises(InputError):
        read_duration(text)


def test_a_budget_given_alone_is_spent_in_full():
    assert read_budget(None, None, None, 0.01).stop_at_precision
    assert not read_budget("1e6", None, None, 0.01).stop_at_precision
    both = read_budget(None, "1m", "0.05", 0.01, spent=30)
    assert (both.stop_at_precision, both.precision, both.seconds) == (True, 0.05, 90)


@pytest.mark.parametrize("budget", [(0, None, None), ("1.5", None, None), ("nan", None, None), (None, None, 3)])
def test_bad_budgets(budget):
    with pytest.raises(InputError):
        read_budget(*budget, 0.01)
