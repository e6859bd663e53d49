from itertools import groupby, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openmm import unit
from scipy.integrate import quad

from openmm_helix import Estimate, InputError, analysis
from openmm_helix.analysis.equilibrium.run_fits import fit_curves
from openmm_helix.analysis.equilibrium.thermodynamics import Thermodynamics
from openmm_helix.analysis.estimate import Blocked
from tests.reference.statistics import assert_mean

R = 0.00198720426
T = np.linspace(273, 366, 12)


def log_k(energy, melting, temperatures=T):
    return (1 / temperatures - 1 / melting) * energy / R


def two_state(temperatures=T, melting=310.0):
    k = np.exp(log_k(16.0, melting, temperatures))
    return (-5 - 50 * k) / (1 + k)


def square_well():
    def mean(x):
        return quad(lambda t: t * np.exp(x * t), 0, 1)[0] / quad(lambda t: np.exp(x * t), 0, 1)[0]

    return -5 - 45 * np.array([mean(x) for x in log_k(40.0, 310)])


def heat_capacity():
    def energy(temperatures):
        return 34 / (1 + np.exp(log_k(18.0, 310, temperatures)))

    return (energy(T + 1e-3) - energy(T - 1e-3)) / 2e-3 + 0.2 - 0.001 * (T - 310)


def propagation(cold):
    return cold * np.exp(log_k(1.3, 273))


FITS = {
    "two-state": (
        analysis.fit_two_state,
        two_state(),
        {"unfolded": -5, "folded": -50, "energy_change": 16, "melting_temperature": 310},
    ),
    "square-well": (
        analysis.fit_square_well,
        square_well(),
        {"unfolded": -5, "folded": -50, "energy_change": 40, "melting_temperature": 310},
    ),
    "heat-capacity": (
        analysis.fit_heat_capacity,
        heat_capacity(),
        {"calorimetric_energy": 34, "baseline": 0.2, "baseline_slope": -0.001, "energy_change": 18},
    ),
    "lifson-roig": (
        lambda *data: analysis.fit_lifson_roig(*data, residues=21),
        analysis.lifson_roig(21, 0.016, propagation(1.86)),
        {"v": 0.016, "w": 1.86, "energy_change": 1.3, "s": 1.86 / 1.016, "sigma": 0.016**2 / 1.016**4},
    ),
    "zimm-bragg": (
        lambda *data: analysis.fit_zimm_bragg(*data, residues=21),
        analysis.zimm_bragg(21, 0.001, propagation(1.7)),
        {"sigma": 0.001, "s": 1.7, "energy_change": 1.3},
    ),
}


@given(st.lists(st.booleans(), min_size=1, max_size=30))
def test_helix_content_is_the_papers(h):
    segments = sum(max(0, len(list(run)) - 2) for is_h, run in groupby(h[1:-1]) if is_h)
    phi, psi = np.where(h, -60.0, -120.0), np.full(len(h), -47.0)
    assert analysis.helix_content(phi, psi) == segments / max(1, len(h) - 4)
    phi[0], psi[-1] = np.nan, np.nan
    assert analysis.helical_residues(np.radians(phi + 360) * unit.radian, psi).sum() == segments


def test_the_helical_window():
    for phi, psi, inside in [(-89, -76, 1), (-31, -18, 1), (-91, -47, 0), (-29, -47, 0), (-60, -78, 0), (-60, -16, 0)]:
        assert analysis.helix_content([[phi] * 9], [[psi] * 9]).tolist() == [inside]


@given(st.integers(5, 11), st.floats(0.001, 2), st.floats(0.1, 5))
def test_transfer_matrices_agree_with_enumeration(residues, nucleation, weight):
    def mean(units, counts):
        table = np.array(
            [counts([len(list(run)) for h, run in groupby(state) if h]) for state in product((0, 1), repeat=units)]
        )
        return np.average(table[:, 1], weights=nucleation ** table[:, 0] * weight ** table[:, 1]) / (residues - 4)

    lifson_roig = mean(residues - 2, lambda runs: (sum(min(n, 2) for n in runs), sum(max(n - 2, 0) for n in runs)))
    assert analysis.lifson_roig(residues, nucleation, weight) == pytest.approx(lifson_roig)
    assert analysis.zimm_bragg(residues, nucleation, weight) == pytest.approx(
        mean(residues - 4, lambda r: (len(r), sum(r)))
    )


def test_a_long_chain_has_the_closed_form_of_an_infinite_one():
    s, sigma = np.array([0.9, 1.0, 1.1, 30.0]), 0.01
    expected = 0.5 + (s - 1) / 2 / np.sqrt((1 - s) ** 2 + 4 * sigma * s)
    np.testing.assert_allclose(analysis.zimm_bragg(5000, sigma, s), expected, atol=0.002)


def test_the_conversion_gives_the_papers_numbers_and_nearly_the_same_curve():
    sigma, s = analysis.lifson_roig_to_zimm_bragg(0.016, 1.86)
    assert (round(sigma, 5), round(s, 2)) == (0.00024, 1.83)
    assert analysis.zimm_bragg_to_lifson_roig(sigma, s) == pytest.approx((0.016, 1.86))
    w = np.linspace(0.8, 2, 13)
    converted = analysis.zimm_bragg(21, *analysis.lifson_roig_to_zimm_bragg(0.016, w))
    np.testing.assert_allclose(converted, analysis.lifson_roig(21, 0.016, w), atol=0.016)  # they differ at order v


@pytest.mark.parametrize("name", FITS)
def test_an_exact_curve_gives_its_parameters(name):
    fit, curve, truth = FITS[name]
    found = fit(T, curve)
    assert {key: found.parameters[key].mean for key in truth} == pytest.approx(truth, rel=1e-4)
    np.testing.assert_allclose(found(T), curve, rtol=1e-5)


@pytest.mark.long
@pytest.mark.parametrize("name", FITS)
def test_errors_are_honest_for_correlated_points(name):
    fit, curve, truth = FITS[name]
    covariance = (0.001 * np.ptp(curve)) ** 2 * np.exp(-np.abs(T[:, None] - T) / 30)
    noisy = np.random.default_rng(1).multivariate_normal(curve, covariance, 100)
    found = [fit(T, values, covariance).parameters for values in noisy]
    scores = np.array([[(each[key].mean - value) / each[key].error for key, value in truth.items()] for each in found])
    assert_mean(np.abs(scores) < 1, 0.683)


def test_a_run_hands_its_curves_to_the_fits_in_their_units():
    curves = {"helicity": FITS["lifson-roig"][1], "signal": two_state(), "heat_capacity": heat_capacity() / R}
    blocked = {name: Blocked(curve, 1e-3 * np.ptp(curve) * np.eye(len(T))) for name, curve in curves.items()}
    found = Thermodynamics({}, blocked, None, {}, {"heat_capacity_peak": Estimate(310.0, 0.1)})
    fits = fit_curves(found, T, R, ["helicity", "signal"], 21)
    assert fits["helicity"]["lifson_roig"].parameters["w"].mean == pytest.approx(1.86, rel=1e-4)
    assert fits["signal"]["two_state"].parameters["energy_change"].mean == pytest.approx(16, rel=1e-4)
    assert fits["heat_capacity"]["two_state"].parameters["calorimetric_energy"].mean == pytest.approx(34, rel=1e-4)


def test_a_held_melting_temperature_passes_on_its_error():
    def energy(melting):
        return analysis.fit_two_state(T, two_state(), 1e-3, melting_temperature=melting).parameters["energy_change"]

    assert energy(310).mean == pytest.approx(16)
    assert energy(Estimate(310, 0.2)).error == pytest.approx(abs(energy(310.2).mean - 16), rel=0.1)


@pytest.mark.parametrize("fit", [analysis.fit_two_state, analysis.fit_square_well, analysis.fit_heat_capacity])
@pytest.mark.parametrize("errors", [None, 0.02])
def test_a_curve_without_a_transition_has_no_melting_temperature(fit, errors):
    noise = np.random.default_rng(2).normal(0, 0.02, len(T))
    for values in (np.zeros_like(T), 0.3 + noise, 1 - T / 400, 1 - T / 400 + noise, two_state(melting=250) + noise):
        found = fit(T, values, errors)
        assert found.melting_temperature is None
        assert "no transition" in found.remark


def test_neither_a_held_midpoint_nor_the_square_well_makes_a_transition_of_a_tail():
    assert analysis.fit_square_well(T, two_state(melting=265), 0.2).melting_temperature is None
    assert analysis.fit_two_state(T, np.exp((273 - T) / 30), 0.003, melting_temperature=310).parameters == {}


def test_a_flat_curve_has_no_helix_coil_parameters():
    for values in (np.zeros_like(T), np.full_like(T, 0.4), 0.02 + np.random.default_rng(3).normal(0, 0.01, len(T))):
        assert analysis.fit_lifson_roig(T, values, 0.01, residues=21).parameters == {}


def test_the_free_energy_of_a_gaussian_is_a_parabola_also_after_reweighting():
    x = np.random.default_rng(4).normal(0, 1, 400_000)
    centres, profile = analysis.free_energy_profile(x, 300, weights=np.exp(0.5 * x), bins=np.arange(-1.55, 2.5, 0.1))
    # The thinnest bin has 900 samples, so its logarithm has an error of 0.033.
    np.testing.assert_allclose(profile / (R * 300), (centres - 0.5) ** 2 / 2, atol=0.14)
    assert np.isnan(analysis.free_energy_profile([0, 0, 3], 300, bins=3)[1]).tolist() == [False, True, False]


def test_a_ramachandran_map_has_phi_first_and_skips_missing_angles():
    centres, found = analysis.ramachandran_map(
        [[np.nan, -60], [300, 180]], [[0, 130], [130, -45]], weights=[1, 2], bins=4
    )
    assert centres.tolist() == [-135, -45, 45, 135]
    assert (found[1, 3], found[0, 1], found.sum()) == (0.6, 0.4, 1)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: analysis.fit_two_state(T[:4], T[:4]), "at least 5"),
        (lambda: analysis.fit_two_state(T, T[1:]), "a value for each"),
        (lambda: analysis.fit_two_state(T - 273, two_state()), "Celsius"),
        (lambda: analysis.fit_two_state(T, two_state(), -1), "positive"),
        (lambda: analysis.fit_two_state(T, T * np.nan), "finite"),
        (lambda: analysis.fit_lifson_roig(T, T / 4, residues=21), "percent"),
        (lambda: analysis.lifson_roig(4, 0.1, 1), "5 or more"),
        (lambda: analysis.zimm_bragg_to_lifson_roig(0.1, 1), "1/16"),
        (lambda: analysis.helix_content([0] * 5, [0] * 4), "every residue"),
        (lambda: analysis.free_energy_profile([], 300), "at least one"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(InputError, match=message):
        call()
