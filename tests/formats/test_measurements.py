import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.special import expit

import openmm_helix as helix
from openmm_helix.formats.measurements import read_measurements


@pytest.mark.parametrize(
    "text",
    [
        "Temperature (°C),[θ]222\n0,-17500\n20.5,-10200\n",
        'My peptide\n\nsample;T / K;MRE;MRE error\na;293,65;-10.200;5\nb;273,15;"-17.500";5\nc;300;n/a;\n',
        'temp,theta222 (10^3 deg cm2/dmol)\n0,−17.5\n20.5,"-10,2"\n',
        "# T (C)  MRE\n0   -1.75e4\n20.5 -10200\n",
        "TITLE\tmelt\nXUNITS\tTemperature [C]\nYUNITS\tMol. Ellip.\nXYDATA\n"
        "0\t-17500\t300\n20.5\t-10200\t301\n\n##### Extended\nx\n",
    ],
)
def test_one_curve_as_programs_save_it(text, tmp_path):
    (tmp_path / "cd.txt").write_text(text, encoding="utf-8")
    found = read_measurements(tmp_path / "cd.txt")
    assert (found.condition, found.quantity) == ("temperature", "theta222")
    assert [*found.values, *found.measured] == pytest.approx([273.15, 293.65, -17500, -10200])


@given(
    st.lists(st.tuples(st.floats(2, 12), st.floats(0, 1)), min_size=1, max_size=9),
    st.sampled_from(",;\t"),
    st.booleans(),
)
def test_what_is_written_reads_back(tmp_path_factory, rows, delimiter, percent):
    path = tmp_path_factory.mktemp("curve") / "curve.csv"
    lines = [("pH", "% helix" if percent else "helicity"), *((x, y * 100**percent) for x, y in rows)]
    path.write_text("\n".join(delimiter.join(map(str, line)) for line in lines))
    found = read_measurements(path)
    assert np.transpose([found.values, found.measured]) == pytest.approx(np.array(sorted(rows, key=lambda row: row[0])))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("T,CD [mdeg]\n0,-420\n", "millidegrees"),
        ("T,MRE\n0,-17.5\n", "factor of 1000"),
        ("0,0.5\n10,0.4\n", "no header"),
        ("T,helicity\n0,0,5\n", "more cells"),
        ("T,pH,helicity\n0,7,0.5\n10,8,0.4\n", "both"),
        ("T,helicity\n0,high\n", "Line 2"),
    ],
)
def test_what_cannot_be_read_is_refused_for_its_cause(text, words, tmp_path):
    (tmp_path / "cd.csv").write_text(text)
    with pytest.raises(helix.InputError, match=words):
        read_measurements(tmp_path / "cd.csv")


def test_predict_and_melt_give_residuals_on_their_pages(tmp_path):
    peptide, temperatures = "Ac-A9-NH2", (280, 300, 350)
    thetas = [helix.predict(peptide, temperature=each).ellipticity.mean for each in temperatures]
    (path := tmp_path / "cd.csv").write_text(
        "T (K),MRE\n" + "".join(f"{t},{y}\n" for t, y in zip(temperatures, thetas, strict=True))
    )
    predicted = helix.predict(peptide, measured=path, out=tmp_path / "predict")
    assert predicted.data["measured"]["residuals"] == pytest.approx([0, 0, 0], abs=1e-9)
    run = helix.melt(
        helix.TorsionModel(peptide), out=tmp_path / "run", temperatures="280,300", steps=40_000, seed=1, measured=path
    )
    *residuals, outside = run.data["measured"]["residuals"]
    assert outside is None and residuals == pytest.approx(
        predicted.data["measured"]["helicity"][:2] - run.curves["fraction_helix"].mean
    )
    assert all(
        "Your measurements" in (each.folder / "report.html").read_text(encoding="utf-8") for each in (predicted, run)
    )


def test_sloping_baselines_are_recovered_with_honest_errors():
    kelvin, misses = np.linspace(275, 365, 46), []
    folded = expit((1 / kelvin - 1 / 320) * 40 / 0.0019872043)
    curve = folded * (0.8 - 0.002 * (kelvin - 320)) + (1 - folded) * (0.1 + 0.001 * (kelvin - 320))
    for seed in range(30):
        noisy = np.random.default_rng(seed).normal(curve, 0.01)
        fit = helix.analysis.fit_two_state(kelvin, noisy, sloping_baselines=True).parameters
        right = {"melting_temperature": 320, "energy_change": 40, "folded_slope": -0.002}
        misses.append([(fit[name].mean - value) / fit[name].error for name, value in right.items()])
    assert np.all(np.abs(np.sqrt(np.mean(np.square(misses), axis=0)) - 1) < 3.5 / np.sqrt(2 * 30))
    assert "both baselines" in helix.analysis.fit_two_state(kelvin[21:], noisy[21:], sloping_baselines=True).remark
