import csv
import io
import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from openmm_helix import InputError, predict, predict_many

A, B = "Ac-AAQAAAAQAAAAQAA-NH2", "AEAAAKEAAAKA"


def from_text(folder, text, name="peptides.csv", **keywords):
    (folder / name).write_text(text, encoding="utf-8")
    return predict_many(folder / name, **keywords)


def test_bad_rows_are_named_and_the_rest_predicted(tmp_path):
    text = f"Name,Sequence,T (°C),pH,salt_mM,notes\nwt,{A},1,7,10,\n\nx,AAXA,,,,\n,{B},,2.5,,\n"
    text += f"acid,{B},,70,,\nnone,,,,,a\nwide,{B},1,7,4,10,more\n"
    result = from_text(tmp_path, text, salt=0.5, out=tmp_path / "run")
    expected = predict(A, temperature="1C", salt=0.01).helicity, predict(B, ph=2.5, salt=0.5).helicity
    assert result.helicity.mean[[0, 2]] == pytest.approx([each.mean for each in expected])
    assert result.helicity.error[[0, 2]] == pytest.approx([each.error for each in expected], rel=1e-4)
    assert list(result.problems) == [1, 3, 4, 5] and np.isnan(result.helicity.mean[[1, 3, 4, 5]]).all()
    assert "not used: notes" in result.warnings[0] and "4 of 6" in result.warnings[1]
    rows = list(csv.DictReader((tmp_path / "run/tables/predictions.csv").read_text().splitlines()))
    assert [row["name"] for row in rows] == ["wt", "x", "line 5", "acid", "none", "wide"]
    assert "'X'" in rows[1]["problem"] and "pH" in rows[3]["problem"] and rows[3]["helicity"] == ""
    stored = json.loads((tmp_path / "run/results.json").read_text())
    assert np.mean(stored["helicity_by_residue"]["mean"][2]) == pytest.approx(stored["helicity"]["mean"][2])


@pytest.mark.parametrize(
    "text",
    [
        f"sep=;\nsequence;pH\n{A};7,0\n{B};7\n",
        f"# made by hand\npeptide\tsequence\none\t{A}\ntwo\t{B}\n",
        f"sequence\n{A}\n{B}\n",
        f"{A}\n{B}\n",
        f"Peptides\nordered in May\n\n;sequence;pH\n1;{A};7\n2;{B};7\n",
        f'"id","Peptide sequence","ionic strength (M)"\n"a, b","{A}",0.1\n#2,{B},"0,100"\n',
        f">same\n{A}\n>same\n{B[:10]}\n{B[10:]}\n",
    ],
)
def test_forms_of_a_file(tmp_path, text):
    assert from_text(tmp_path, text).table["helicity"] == predict_many([A, B]).table["helicity"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("sequence,pH\n", "no peptides"),
        (f"one,{A}\ntwo,{B}\n", "no header"),
        (f"sequence,salt,ionic strength\n{A},1,2\n", "both"),
        (f'sequence,name\n{A},"open\n{B},b\n', "quote"),
        ("sequence\nAXA\n", "No peptide could be read. line 2: 'X'"),
        (f"sequence\tsalt_mM\n{A}\t1,000\n", "must be a number"),
    ],
)
def test_files_that_are_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        from_text(tmp_path, text, out=tmp_path / "run")
    assert not (tmp_path / "run").exists()


def test_an_empty_fasta_record_does_not_end_the_rest(tmp_path):
    assert from_text(tmp_path, f">a\n>b\n{A}\n", "x.fasta").problems == {0: "It has no sequence."}


NAMES = st.text('ab ,;\t"é<#', min_size=1, max_size=8).map(lambda name: f"n{name}n")
ROWS = st.tuples(NAMES, st.text("AEKLG", min_size=4, max_size=9), st.integers(0, 140).map(lambda ph: ph / 10))


@given(st.lists(ROWS, min_size=1, max_size=4), st.sampled_from(",;\t"), st.permutations(range(3)))
def test_a_written_table_reads_back(tmp_path_factory, rows, delimiter, order):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows([row[k] for k in order] for row in [("id", "seq", "pH"), *rows])
    table = from_text(tmp_path_factory.mktemp("table"), text.getvalue()).table
    assert list(zip(table["name"], table["sequence"], table["pH"], strict=True)) == rows


def test_the_page_escapes_names(tmp_path):
    predict_many({"<b>bold</b>": A, "bad": "<i>"}, out=tmp_path)
    page = (tmp_path / "report.html").read_text()
    assert "&lt;b&gt;bold" in page and "<b>bold" not in page and "<i>" not in page
