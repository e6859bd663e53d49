from pathlib import Path

import numpy as np

from openmm_helix.models.helix_coil.fitted import fitted_parameters
from openmm_helix.models.helix_coil.terms import SIZE, STARTS


def test_the_fit_finds_known_parameters_through_the_offsets_of_papers(monkeypatch):
    """Each paper has a scale and a baseline of its own, and favours one guest, so that ignoring them would mislead."""
    monkeypatch.syspath_prepend(Path(__file__).parents[2] / "tools/helix_coil")
    from regression import fit, linearise

    rng, truth, papers = np.random.default_rng(0), fitted_parameters().values, np.repeat(np.arange(20), 10)
    chains = [f"a{''.join(rng.choice(['A', 'LVKQ'[paper % 4]], 17, p=[0.85, 0.15]))}n" for paper in papers]
    conditions = np.tile([273.15, 7, 0.1], (len(chains), 1))
    helicity = linearise(truth, chains, conditions)[0] * rng.normal(1, 0.07, 20)[papers]
    helicity += rng.normal(0, 0.015, 20)[papers] + rng.normal(0, 0.02, len(chains))
    columns = [chains, papers.astype(str), *conditions.T, helicity, np.zeros(len(chains), bool)]
    rows = np.rec.fromarrays(columns, names="chain,paper,temperature,ph,salt,helicity,compiled")
    free = [STARTS["propensity"] + "ACDEFGHIKLMNPQRSTVWY".index(code) for code in "ALVKQ"]
    start, prior = truth.copy(), np.zeros((SIZE, SIZE))
    start[free] += [0.1, -0.3, -0.3, 0.3, 0.3]
    prior[free, free] = 0.3**2
    values, covariance = fit(rows, start, prior)
    errors = np.sqrt(np.diag(covariance)[free])
    assert errors.max() < 0.06 and np.all(np.abs(values - truth)[free] < 3 * errors)
