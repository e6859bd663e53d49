import json
from itertools import combinations, product

import numpy as np
import pytest
from openmm import unit

import openmm_helix as helix
from openmm_helix import InputError, predict
from openmm_helix.models.helix_coil.fitted import fitted_parameters
from tests.reference.helix_coil import R, enumerate_states, helix_energy

HOST, COLD = "Ac-(AAQAA)3-NH2", {"temperature": 274, "ph": 7, "salt": 0.1}


def helicity(sequence, **conditions):
    return predict(sequence, **COLD | conditions).helicity.mean


def test_the_profile_that_was_not_fitted_is_near_that_of_nmr():
    """Shalongo, Dugad & Stellwagen (1994) have 0.56, 0.57 and 0.40 for residues 3-5, 6-9 and 10-13."""
    result = predict(HOST, **COLD)
    mean, error = vars(result.helicity_by_residue).values()
    for part, measured in ((slice(2, 5), 0.56), (slice(5, 9), 0.57), (slice(9, 13), 0.40)):
        assert abs(mean[part].mean() - measured) < 2 * error[part].mean() < 0.25
    assert mean.mean() == pytest.approx(result.helicity.mean) and not result.warnings


@pytest.mark.parametrize(
    "falling",
    [
        [f"Ac-AAQAAAA{guest}AAQAAA-NH2" for guest in "ALVGP"],
        [HOST, "(AAQAA)3-NH2", "(AAQAA)3"],
        ["Ac-EE(AAQAA)2KK-NH2", "Ac-KK(AAQAA)2EE-NH2"],
        ["Ac-A(EAAAK)3A-NH2", "Ac-A(EAAKA)3A-NH2", "Ac-A(EAAAE)3A-NH2"],
        ["S(AAQAA)3-NH2", "Q(AAQAA)3-NH2"],
    ],
    ids=["propensity", "ends", "dipole", "ion pairs", "N-cap"],
)
def test_textbook_trends(falling):
    assert np.all(np.diff([helicity(each, salt=0.01) for each in falling]) < -0.02)


def test_conditions_may_have_units():
    written = predict(HOST, temperature="25C", ph="7.0", salt="150 mM").helicity
    assert written == predict(HOST, salt=0.15).helicity
    quantities = predict(HOST, temperature=298.15 * unit.kelvin, salt=150 * unit.millimolar).helicity
    assert quantities.mean == pytest.approx(written.mean)


@pytest.mark.parametrize(
    ("sequence", "keywords", "message"),
    [
        (HOST, {"ph": 70}, r"0 to 14, not 70\. Did you mean 7\?"),
        (HOST, {"ph": float("nan")}, "0 to 14"),
        (HOST, {"ph": "neutral"}, "must be a number"),
        (HOST, {"salt": -0.1}, "cannot be negative"),
        (HOST, {"salt": 150}, r"Did you mean 150mM\?"),
        (HOST, {"salt": "nan"}, "up to 6"),
        (HOST, {"salt": 3 * unit.kelvin}, "not a concentration"),
        (HOST, {"temperature": 25}, r"Did you mean 25C\?"),
        ("AAXAA", {}, "'X' at position 3"),
        ("A1001", {}, "up to 1,000"),
        (["AAAA"], {}, "must be text"),
        (HOST, {"scan": "pressure"}, "temperature, ph, salt"),
        (HOST, {"keep": "3,16"}, "from 1 to 15"),
        (HOST, {"keep": "Q3"}, "not a position"),
        (HOST, {"keep": "N,1-15,C"}, "nothing to change"),
        (HOST, {"changes": 0}, "from 1 to 10"),
        ("A201", {"mutations": True}, "up to 200"),
    ],
)
def test_bad_input_is_refused_and_writes_nothing(tmp_path, sequence, keywords, message):
    with pytest.raises(InputError, match=message):
        predict(sequence, out=tmp_path / "run", **keywords)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("name", "sequence", "keywords"),
    [
        ("long", "Ac-(AAQAA)16-NH2", {}),
        ("hot", HOST, {"temperature": 365}),
        ("high salt", HOST, {"salt": 4}),
        ("hydrophobic", "Ac-(LALLK)3-NH2", {}),
        ("β formers", "Ac-(TVQTA)3-NH2", {}),
    ],
)
def test_input_unlike_the_data_gets_a_larger_error_and_a_remark(name, sequence, keywords):
    result = predict(sequence, **COLD | keywords)
    assert result.data["unlike_the_fit"] == [name] and "widened" in result.warnings[0]
    assert result.helicity.error > max(0.1, predict(HOST, **COLD).helicity.error)


def test_the_error_of_the_parameters_is_the_scatter_of_predictions_from_their_covariance():
    from openmm_helix.models.helix_coil.ensemble import Ensemble
    from openmm_helix.models.helix_coil.uncertainty import effects

    fitted, rng, conditions = fitted_parameters(), np.random.default_rng(0), np.array([[274, 7, 0.1]])
    chain, draws, small = ["aSPEELAKKAFEAARGYn"], 400, 0.1
    moves = rng.standard_normal((draws, fitted.factor.shape[1])) @ fitted.factor.T
    moves += rng.standard_normal(moves.shape) * fitted.independent
    scatter = np.std([Ensemble(fitted.values + small * move, chain, conditions).helicity for move in moves]) / small
    others = np.sum(effects(Ensemble(fitted.values, chain, conditions)) ** 2)
    stated = predict("Ac-SPEELAKKAFEAARGY-NH2", **COLD).helicity.error
    assert np.sqrt(stated**2 - others) == pytest.approx(scatter, rel=4 / np.sqrt(2 * draws))


def test_each_group_is_half_ionised_at_its_pka_and_the_dipole_shifts_it():
    data = predict("Ac-DAAAAAAAAAAH-NH2", temperature=274, salt=0.01).data
    for place, row in zip((1, 12), data["pka"], strict=True):
        ionised = enumerate_states(fitted_parameters().values, "aDAAAAAAAAAAHn", 274, row["pka"], 0.01)[2]
        assert ionised[place] == pytest.approx(0.5, abs=0.002)
    acid, base = (row["pka"] - row["in_coil"] for row in data["pka"])
    assert acid < 0 < base


def test_the_terms_are_those_of_the_likeliest_helix():
    data = predict("Ac-AEAAAKEAAAKA-NH2", **COLD).data
    best, terms = data["helices"][0], data["terms"]
    span = best["first"] - 1, best["last"] + 1
    fixed, by_group = helix_energy(fitted_parameters().values, "aAEAAAKEAAAKAn", *span, 274, 7, 0.1)
    assert best["free_energy"] == pytest.approx(R * 274 * (fixed + by_group.sum()), abs=0.01)  # all are 99.8% ionised
    assert abs(terms["by_kind"]["change of ionisation"]) < 0.01
    assert any(each["residues"] == ["E2", "K6"] and each["energy"] < 0 for each in terms["strongest"])


def test_ellipticity_converts_back_to_helicity():
    result = predict(HOST, temperature=293.15)
    helical, coil = -40000 * (1 - 2.5 / 15) + 2000, 640 - 900
    assert (result.ellipticity.mean - coil) / (helical - coil) == pytest.approx(result.helicity.mean)


@pytest.mark.parametrize("name", ["temperature", "ph", "salt"])
def test_a_scan_is_single_predictions(name):
    scan = predict("Ac-A(EAAAK)3A-NH2", **COLD, scan=name).data["scan"]
    singles = [predict("Ac-A(EAAAK)3A-NH2", **COLD | {name: value}).helicity for value in scan["values"]]
    assert scan["helicity"]["mean"] == pytest.approx([each.mean for each in singles])
    assert scan["helicity"]["error"] == pytest.approx([each.error for each in singles], rel=1e-4)


def test_mutations_are_all_there_ranked_and_true():
    result = predict("AAEGAKAAPAAK", **COLD, mutations=True)
    rows = result.data["mutations"]
    assert len({row["sequence"] for row in rows}) == len(rows) == 12 * 19 + 3 and result.data["designs"] is None
    gains = [row["gain"]["mean"] for row in rows]
    assert gains == sorted(gains, reverse=True) and all(row["gain"]["error"] > 0 for row in rows)
    for row in rows[::20]:
        assert row["gain"]["mean"] == pytest.approx(helicity(row["sequence"]) - result.helicity.mean)
    assert {"Ac", "Suc", "NH2", "P9A"} <= {row["changes"][0] for row in rows}


def test_the_search_keeps_what_it_must_and_finds_what_trying_all_does():
    residues, free = "AGFAAVSWAAGLKA", (1, 5, 6, 10)
    kept = ["N", "C", *(k + 1 for k in range(14) if k not in free)]
    designs = predict(f"Ac-{residues}-NH2", **COLD, keep=kept, changes=2).data["designs"]
    every = []
    for (i, j), (a, b) in product(combinations(free, 2), product("ACDEFGHIKLMNPQRSTVWY", repeat=2)):
        every.append(f"Ac-{residues[:i]}{a}{residues[i + 1 : j]}{b}{residues[j + 1 :]}-NH2")
    assert {row["sequence"] for row in designs} <= set(every)
    assert designs[0]["sequence"] == every[np.argmax(helix.predict_many(every, **COLD).helicity.mean)]


@pytest.mark.parametrize("sequence", ["A", "Ac-AAAA-NH2", "PPPPPP", "Suc-DEHKCYR-NMe"])
def test_the_smallest_peptides_have_a_folder(tmp_path, sequence):
    result = predict(sequence, scan="salt", changes=2, out=tmp_path)
    assert 0 <= result.helicity.mean < 0.15 and "</svg>" in (tmp_path / "report.html").read_text()


def test_the_folder_holds_the_results_and_its_page_can_be_written_again(tmp_path):
    result = predict(HOST, **COLD, scan="temperature", keep=[3, 7], changes=1, out=tmp_path)
    stored = json.loads((tmp_path / "results.json").read_text())
    assert stored == {"format_version": 1, **result.data} and stored["sequences"] == ["Ac-AAQAAAAQAAAAQAA-NH2"]
    tables = {path.stem for path in (tmp_path / "tables").iterdir()}
    assert tables == {"residues", "helices", "terms", "scan", "mutations", "designs"}
    page = (tmp_path / "report.html").read_text()
    assert page.count("<rect") == 13 * 19 and "monomer in water" in page
    (tmp_path / "report.html").unlink()
    assert helix.write_report(tmp_path).summary == result.summary and (tmp_path / "report.html").read_text() == page
    with pytest.raises(InputError, match="already holds results"):
        predict(HOST, out=tmp_path)
    with pytest.raises(InputError, match="a prediction"):
        helix.resume(tmp_path)
