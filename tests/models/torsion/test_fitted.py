from itertools import groupby, product

import numpy as np
import pytest

import openmm_helix as helix
from openmm_helix import InputError, TorsionModel
from openmm_helix.engine.protocol import EngineOptions
from openmm_helix.models.helix_coil.ensemble import Ensemble
from openmm_helix.models.helix_coil.fitted import fitted_parameters
from openmm_helix.models.helix_coil.patterns import fraction_helix, in_helices
from openmm_helix.models.torsion.block_tables import blocks_for
from openmm_helix.models.torsion.engine import BlockMoveEngine
from openmm_helix.models.torsion.fitted import create_guide, guide_terms
from tests.reference.statistics import assert_mean

K = 0.0019872043


def runs(pattern):
    """The places of the caps of each helix, for a pattern by residue."""
    place = 0
    for helical, members in groupby(pattern):
        if (length := len(list(members))) >= 4 and helical:
            yield place, place + length + 1
        place += length


def angles(patterns):
    return np.where(patterns, -60.0, -140.0), np.where(patterns, -45.0, 150.0)


def test_without_the_base_the_kernel_samples_the_guides_patterns():
    """The guide is random, and strong enough for two helices to share a cap. The free amine's residue is in none."""
    chain, rng, walkers = "hGGGGGGGGGGn", np.random.default_rng(0), 400
    lengths, prior = np.arange(12) - np.arange(12)[:, None] - 1, 105 * 100 / 360**2
    guide = create_guide(chain, 7, 0.1)._replace(
        base_thermal_energy=1e300,
        constant=rng.normal(0, 0.5, (12, 12)) - 1.6 * lengths,
        enthalpy=rng.normal(0, 0.3, (12, 12)) - 0.4 * lengths,
        shared=np.full(12, -1.0),
    )
    patterns = np.array(list(product((False, True), repeat=10)))
    weights, inside = np.where(patterns, prior, 1 - prior).prod(axis=1), np.zeros((len(patterns), 12))
    for row, pattern in enumerate(patterns):
        found = list(runs([False, *pattern[1:]]))
        energy = sum(guide.constant[i, j] + guide.enthalpy[i, j] / (K * 290) for i, j in found) - (len(found) == 2)
        weights[row] *= np.exp(-energy)
        for i, j in found:
            inside[row, i + 1 : j] = 1
        constant, enthalpy = guide_terms(guide, chain, *angles(pattern[None]))
        assert constant[0] + enthalpy[0] / (K * 290) == pytest.approx(energy)
    assert np.array_equal(in_helices(chain, *angles(patterns)), inside)
    sampled = TorsionModel("G10-NH2")._chain.changed(guide=guide, blocks=blocks_for("G" * 10))
    engine = BlockMoveEngine(
        sampled, np.zeros((walkers, 20)), np.full(walkers, 290.0), seed=1, mix=(0, 1, 0.1, 0.1, 0.3)
    )
    engine.advance(4000)
    seen = []
    for _ in range(20):
        engine.advance(200)
        seen.append(in_helices(chain, *sampled.backbone_degrees(engine.walkers.torsions)))
    expected = np.average(inside, axis=0, weights=weights)[2:-1]
    assert 0.2 < expected.mean() < 0.8
    assert_mean(np.mean(seen, axis=0)[:, 2:-1], expected)


def test_swaps_and_weights_agree_with_direct_energies_at_both_temperatures():
    model, cold, hot = TorsionModel("Ac-AEAAAKEAAHKA-NH2", ph=6.5, salt=0.05), 280.0, 330.0
    starts = np.array([model.native_positions._value] * 12)
    engine = model.create_engine(starts, np.full(12, 290.0), 1, EngineOptions(dynamics="blocks"))
    engine.advance(3000)
    energies, torsions = engine.measure()["energy"], np.degrees(engine.walkers.torsions)
    direct = model.reduced_energy(torsions, cold) - model.reduced_energy(torsions, hot)
    # MBAR weighs a sample by this difference, and a swap's exponent is that of two samples.
    assert np.ptp(energies) > 1 and (1 / cold - 1 / hot) / K * energies == pytest.approx(direct, abs=1e-5)


@pytest.mark.parametrize("temperature", [273.0, 277.0, 296.0, 315.0])
def test_the_guide_follows_the_helix_coil_model_over_temperature(temperature):
    from openmm_helix import parameters

    chain, nothing = "aAEAAAKEAAAKEAAAKAn", dict.fromkeys(parameters.load("torsion-fitted")["own"], 0.0)
    guide = create_guide(chain, 7, 0.1, nothing)
    table = Ensemble(fitted_parameters().values, [chain], np.array([[temperature, 7, 0.1]])).energies.table[0]
    misses = (guide.constant + guide.enthalpy / (K * temperature) - table)[np.isfinite(table)]
    assert np.abs(misses).max() < (1e-4 if temperature in (277, 315) else 0.2)


def test_fraction_helix_is_what_predict_averages():
    chain, conditions = "hSLAAEAAVAKAn", np.array([[274, 7, 0.1]])
    ensemble = Ensemble(fitted_parameters().values, [chain], conditions)
    patterns = np.array([each for each in product((False, True), repeat=11) if not each[0]])
    patterns = patterns[[sum(each) == sum(j - i - 1 for i, j in runs(each)) for each in patterns]]  # no short runs
    shared = ensemble.energies.shared[0]
    weights = [
        np.exp(-sum(ensemble.energies.table[0, i, j] for i, j in found))
        * (shared[found[0][1]] if len(found) == 2 and found[0][1] == found[1][0] else 1)
        for found in (list(runs(each)) for each in patterns)
    ]
    mean = np.average(fraction_helix(chain, *angles(patterns)), weights=weights)
    assert mean == pytest.approx(helix.predict("SLAAEAAVAKA-NH2", temperature=274).helicity.mean, abs=1e-6)


def test_options_and_refusals(tmp_path):
    assert TorsionModel("A8", potential="fitted").arguments() == TorsionModel("A8", ph=7).arguments()
    assert TorsionModel("A8").arguments().keys() == {"sequence", "start"}
    for keywords, message in [({"potential": "paper", "salt": 0.1}, "no pH"), ({"ph": 70}, "0 to 14")]:
        with pytest.raises(InputError, match=message):
            TorsionModel("A8", **keywords)
    with pytest.raises(InputError, match="gives no times"):
        helix.fold(TorsionModel("A8", ph=7), out=tmp_path)
    with pytest.raises(InputError, match="no ground state"):
        helix.cool(TorsionModel("A8", ph=7))


def test_sequences_that_may_form_sheets_get_a_warning():
    for sequence in ("GEWTYDDATKTFTVTE", "SWTWENGKWTWK", "RYVEVNGKKILQ"):
        assert "hairpin" in TorsionModel(sequence, ph=7).describe().caveats[0]
    assert not TorsionModel("Ac-YGAEAAAKEAAAKA-NH2", ph=7).describe().caveats


@pytest.mark.long
def test_a_melt_and_its_page_agree_with_predict(tmp_path):
    """To the 0.05 that the fit of g_own leaves, and three of the run's errors."""
    ph = 2.0
    model = TorsionModel("Ac-EEAAAKAAAAKK-NH2", ph=ph, salt=0.01)
    result = helix.melt(model, temperatures="274:330:4", seed=1, out=tmp_path)
    found, predicted = result.curves["fraction_helix"], result.data["predicted"]["fraction_helix"]["mean"]
    assert predicted[0] == pytest.approx(helix.predict(model.sequence, temperature=274, ph=ph, salt=0.01).helicity.mean)
    assert result.converged and np.all(np.abs(found.mean - predicted) < 0.05 + 3 * found.error)
    assert "by construction" in (tmp_path / "report.html").read_text()
    assert helix.resume(tmp_path, steps=result.data["work"]["steps_per_walker"] + 2000).data["ph"] == ph
