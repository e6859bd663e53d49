"""Files of energies, in any order of columns and cut anywhere."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from openmm_helix import InputError
from openmm_helix.formats.energies import read_energies
from openmm_helix.formats.exchanges import read_gromacs_log, read_sampler
from tests.reference import foreign_runs as foreign

TIMES, ENERGIES = 0.5 + 0.5 * np.arange(30), np.random.default_rng(0).normal(-123456, 100, 30).round(3)
FORMS = {
    "xvg": lambda t, e: foreign.xvg(t, Kinetic_En=-e, Potential=e),
    "mdout": lambda t, e: foreign.mdout(t, e, 300 + 0 * t),
    **{f"csv{mark}": lambda t, e, mark=mark: foreign.state_data(t, e, mark) for mark in ",;\t "},
    "spreadsheet": lambda t, e: foreign.state_data(t, e).replace('"', "").replace("#Step", '"#""Step"""'),
    "decimal commas": lambda t, e: foreign.state_data(t, e, ";").replace(".", ","),
    "kcal and ns": lambda t, e: (
        foreign.state_data(t / 1000, e / 4.184).replace("(ps)", "[ns]").replace("kJ/mole", "kcal/mol")
    ),
}


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("energies") / "file"


@given(
    st.sampled_from(list(FORMS)),
    st.lists(st.floats(-1e7, 1e7), min_size=1, max_size=20),
    st.sampled_from(["\n", "\r\n"]),
)
def test_what_is_written_is_read(path, form, energies, end):
    path.write_text(FORMS[form](TIMES[: len(energies)], np.array(energies)), newline=end)
    found = read_energies(path)
    assert found.potential == pytest.approx(energies, abs=1e-3)
    assert found.times == pytest.approx(TIMES[: len(energies)])


@given(st.sampled_from(list(FORMS)), st.integers(1, 200))
def test_a_file_that_a_kill_has_cut_gives_its_whole_records_or_is_refused(path, form, lost):
    text = FORMS[form](TIMES, ENERGIES).partition("\n      A V E")[0]
    path.write_text(text[:-lost])
    try:
        found = read_energies(path)
    except InputError as error:
        assert "Line" in str(error)
    else:
        assert len(found) > 20 and found.potential == pytest.approx(ENERGIES[: len(found)], abs=1)


@given(st.sampled_from(list(FORMS)), st.integers(0, 900), st.text(max_size=6))
def test_damage_never_crashes(path, form, place, noise):
    text = FORMS[form](TIMES, ENERGIES)
    path.write_text(text[:place] + noise + text[place + 3 :], encoding="utf-8")
    try:
        assert np.isfinite(read_energies(path).potential).all()
    except InputError as error:
        assert str(path) in str(error)


def test_parts_that_are_joined_count_their_common_record_once(path):
    path.write_text(FORMS["csv,"](TIMES[:10], ENERGIES[:10]) + FORMS["csv,"](TIMES[9:], ENERGIES[9:]))
    assert read_energies(path).potential == pytest.approx(ENERGIES)


@given(st.lists(st.sets(st.sampled_from(range(0, 12, 2))), min_size=1, max_size=12))
def test_the_log_s_swaps_are_followed(path, chosen):
    swaps, walkers = [[rung + k % 2 for rung in pairs] for k, pairs in enumerate(chosen)], np.arange(13)
    path.write_text(foreign.gromacs_log(TIMES[: len(swaps)], swaps, 300 + np.arange(13)))
    for pairs in swaps:
        for rung in pairs:
            walkers[[rung, rung + 1]] = walkers[[rung + 1, rung]]
    assert np.array_equal(read_gromacs_log(path).walkers[-1], walkers)


def test_a_sampler_s_reduced_energies_tell_its_temperatures_and_another_hamiltonian(tmp_path):
    ladder, potentials = np.array([300.0, 341.237]), ENERGIES[:6].reshape(3, 2)
    (tmp_path / "log.csv").write_text("Iteration,Step,Replica_0_State,Replica_1_State\n1,5,0,1\n2,10,1,0\n3,15,1,0\n")
    for name in ("state_0.dcd", "state_1.dcd"):
        (tmp_path / name).touch()
    reduced = (potentials[..., None] / (foreign.R * ladder)).reshape(3, 4)
    np.savetxt(tmp_path / "energy.csv", reduced, delimiter=",")
    _, (cold, hot), holders = read_sampler(tmp_path, ladder.round())
    assert cold.potential == pytest.approx(potentials[[0, 1, 2], [0, 1, 1]]) and hot.bath == pytest.approx(341.237)
    assert holders.tolist() == [[0, 1], [1, 0], [1, 0]]
    reduced[1, 1::2] += 1  # a restraint in the second state
    np.savetxt(tmp_path / "energy.csv", reduced, delimiter=",")
    with pytest.raises(InputError, match="more than temperature"):
        read_sampler(tmp_path, ladder)
