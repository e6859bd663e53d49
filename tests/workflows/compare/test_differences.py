import csv
import html

import numpy as np
import pytest

from openmm_helix import Estimate, MeltResult
from openmm_helix.report.notebook import collecting
from openmm_helix.storage.folder import RunFolder
from openmm_helix.workflows.compare.mutations import mutations
from openmm_helix.workflows.compare.results import publish


def result(helicity, melting, mixed=True, sequence="AAKA", error=0.01):
    """At two temperatures, with a profile that rises along the chain."""
    places, mean, errors = np.arange(1, len(sequence) + 1), np.array([helicity, 0.25]), np.array([error, 0.01])
    data = {
        "sequences": [sequence],
        "residue_numbers": None,
        "sampling": {"mixed": mixed},
        "work": {"steps": 1, "cpu_seconds": 1},
        "observables": {"helicity_by_residue": {"index": places.tolist()}},
        **{"model": "torsion", "temperature_unit": "K", "kelvin_per_unit": 1, "temperatures": [280, 320]},
    }
    profile = Estimate(np.outer(mean, places / 4), np.outer(errors, places))
    curves = {"helicity": Estimate(mean, errors), "helicity_by_residue": profile}
    transition = Estimate(melting, 1.0) if mixed else None
    return MeltResult("", mixed, transition, None, (), np.array([280.0, 320.0]), curves, None, {}, data)


def compare(folder, *members):
    """The comparison and its figures."""
    results = {f"p{number}": each for number, each in enumerate(members)}
    RunFolder(folder).write_settings({"members": [{"name": name, "folder": name} for name in results]})
    with collecting() as figures:
        return publish(RunFolder(folder), results), figures


@pytest.mark.parametrize(
    ("mutant", "words"),
    [
        (result(0.52, 302.0), ["not clearly more or less helical", "not clearly shifted (+2.0 ± 1.4 K)"]),
        (result(0.54, 296.0), ["is more helical", "is shifted by -4.0 ± 1.4 K"]),
        (result(0.9, 320.0, mixed=False), ["not clearly more or less helical"]),
    ],
    ids=["within two errors", "beyond", "beyond, but from walkers that have not mixed"],
)
def test_a_difference_is_real_only_beyond_its_error(mutant, words, tmp_path):
    text = compare(tmp_path, result(0.5, 300.0), mutant)[0].summary
    assert [word for word in words if word in text] == words


def test_differences_are_tabled_and_drawn_with_their_errors_and_mutations(tmp_path):
    mutant, longer = result(0.3, 290.0, sequence="AGKA", error=0.02), result(0.51, 301.0, sequence="AAKAA")
    _, figures = compare(tmp_path, result(0.5, 300.0), mutant, longer)
    with (tmp_path / "tables/differences.csv").open() as file:
        rows = {tuple(row[:3]): row[3:] for row in csv.reader(file)}
    assert np.array(rows["p1", "280", ""], float) == pytest.approx([-0.2, np.hypot(0.01, 0.02)])
    assert np.array(rows["p1", "280", "3"], float) == pytest.approx([-0.15, np.hypot(0.03, 0.06)])
    assert [key for key in rows if key[0] == "p2"] == [("p2", "280", ""), ("p2", "320", "")]
    real, doubtful = (bar.lines for bar in figures["Shift of the transition"].axes[0].containers)
    assert real[2][0].get_segments()[0][:, 0] == pytest.approx([-10 - 2**0.5, -10 + 2**0.5])
    assert real[0].get_markerfacecolor() != "white" == doubtful[0].get_markerfacecolor()
    marks = {text.get_text(): text.xy[0] for text in figures["Along the chain"].axes[0].texts}
    assert marks == {"A2G": 2, "+A after 4": 5}


@pytest.mark.parametrize("unknown", [{"helicity": np.nan}, {"error": np.nan}, {"error": np.inf}])
@pytest.mark.parametrize("place", [0, 1], ids=["reference", "mutant"])
def test_what_is_not_known_becomes_no_number(unknown, place, tmp_path):
    members = [result(0.5, 300.0)]
    members.insert(place, result(**{"helicity": 0.777, "melting": None, "mixed": False} | unknown))
    found, figures = compare(tmp_path, *members)
    row = found.data["peptides"][1]
    assert row["helicity_change"] is row["transition_shift"] is row["helicity_change_by_residue"] is None
    assert row["helicity_change_by_temperature"]["mean"] == [None, 0]
    assert not {"Change in helicity", "Shift of the transition"} & figures.keys()
    assert np.isnan(figures["Melting"].axes[0].lines[place].get_ydata()).tolist() == [True, False]
    page = html.unescape((tmp_path / "report.html").read_text(encoding="utf-8"))
    assert page.count("<td>not known yet</td>") == 4 and "0.777" not in page and "0.277" not in page


def test_many_peptides_get_a_plot_each_over_the_reference(tmp_path):
    members = [result(0.1 * number, 300.0, mixed=number != 3) for number in range(8)]
    _, figures = compare(tmp_path, *members)
    for number, axes in zip(range(1, 8), figures["Melting"].axes, strict=True):
        assert axes.get_title("left") == f"{number + 1}. p{number}" + " †" * (number == 3)
        assert [line.get_ydata()[0] for line in axes.lines[:2]] == [0, 0.1 * number]
    (unknown,) = figures["Shift of the transition"].axes[0].texts
    assert (unknown.get_text(), unknown.get_position()[1]) == ("not known yet", 2)


@pytest.mark.parametrize(
    ("other", "expected"),
    [
        ("Ac-ADKEL-NH2", {}),
        ("Ac-GDKEP-NH2", {"A41G": 1, "L45P": 5}),
        ("ADKEL-NMe", {"−Ac": 0, "+NMe": 6}),
        ("Ac-AEL-NH2", {"Δ42–43": 1.5}),
        ("Ac-ADKE-NH2", {"Δ45": 4.5}),
        ("Ac-ADGGGKEL-NH2", {"+GGG after 42": 4}),
        ("Ac-YADKEL-NH2", {"+Y before 41": 1}),
        ("Ac-ADGGEL-NH2", {"43→GG": 3.5}),
        ("Ac-WWWWWWL-NH2", {"another sequence": None}),
    ],
)
def test_mutations_have_the_numbers_of_the_reference_and_places_in_their_own_chain(other, expected):
    found = mutations("Ac-ADKEL-NH2", other, ["41", "42", "43", "44", "45"])
    assert {each["name"]: each["place"] for each in found} == expected
