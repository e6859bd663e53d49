"""What lies behind one peptide's helicity: its likeliest helices, their terms, and its pKa values."""

from collections import defaultdict
from typing import Any

import numpy as np

from ...analysis.estimate import Estimate
from ...models.helix_coil.conditions import CHARGE, GAS_CONSTANT, coil_pka, ellipticity_baselines
from ...models.helix_coil.ensemble import Ensemble, ensembles, peptide_of
from ...models.helix_coil.fitted import fitted_parameters
from ...models.helix_coil.terms import CODES, TABLES
from .plan import Conditions

_HELICES, _INTERACTIONS = 5, 12
_OF_EVERY_HELIX = ("hydrogen bonds", "nucleation", "salt", "neighbours")
_PKA_REACH, _PKA_STEP = 2.0, 0.5


def label(chain: str, place: int) -> str:
    """Such as E3, or the name of an end group."""
    if 0 < place < len(chain) - 1:
        return f"{chain[place]}{place}"
    peptide = peptide_of(chain)
    return (peptide.c_cap or "C-terminus") if place else (peptide.n_cap or "N-terminus")


def ellipticity(helicity: Estimate, residues: Any, temperature: Any) -> Estimate:
    """θ222 in deg cm²/dmol."""
    coil, span = ellipticity_baselines(residues, temperature)
    return Estimate(coil + span * helicity.mean, np.abs(span) * helicity.error)


def likeliest_helices(chain: str, ensemble: Ensemble) -> list[dict[str, Any]]:
    """Those that add most to the helicity. `first` and `last` are helical, and the caps lie beside them."""
    probability, places = ensemble.sums.probability[0], np.arange(len(chain))
    weight = probability * (places - places[:, None] - 1)
    best = np.argsort(-weight, axis=None)[: min(_HELICES, np.count_nonzero(weight > 0))]
    thermal = GAS_CONSTANT * ensemble.temperature[0]
    return [
        {
            "first": i + 1,
            "last": j - 1,
            "n_cap": label(chain, i),
            "c_cap": label(chain, j),
            "probability": probability[i, j],
            "free_energy": thermal * ensemble.energies.table[0, i, j],
        }
        for i, j in (divmod(int(flat), len(chain)) for flat in best)
    ]


def terms(chain: str, ensemble: Ensemble, helix: dict[str, Any]) -> dict[str, Any]:
    """In kcal/mol: by kind, which sum to the helix's free energy, and the strongest for single residues or pairs."""
    thermal = GAS_CONSTANT * ensemble.temperature[0]
    kinds: dict[str, float] = defaultdict(float)
    single: dict[tuple[str, tuple[int, ...]], float] = defaultdict(float)
    for term, place, energy in ensemble.energies.contributions(helix["first"] - 1, helix["last"] + 1):
        kind = TABLES[term.table].kind
        kinds[kind] += thermal * energy
        if kind not in _OF_EVERY_HELIX:
            name = "pair" if kind.endswith("pairs") else kind
            single[name, tuple(place + offset for offset in term.offsets)] += thermal * energy
    kinds["change of ionisation"] = helix["free_energy"] - sum(kinds.values())
    # Every residue has a propensity, so that only its excess over alanine's says anything.
    alanine = thermal * ensemble.energies.alanine
    single = {key: energy - alanine * (key[0] == "propensities") for key, energy in single.items()}
    strongest = sorted(single.items(), key=lambda item: -abs(item[1]))[:_INTERACTIONS]
    return {
        "by_kind": {kind: energy for kind, energy in kinds.items() if abs(energy) > 1e-6},
        "strongest": [
            {
                "kind": "propensity, less alanine's" if kind == "propensities" else kind,
                "residues": [label(chain, place) for place in places],
                "energy": energy,
            }
            for (kind, places), energy in strongest
        ],
    }


def pka_values(chain: str, ensemble: Ensemble, conditions: Conditions) -> list[dict[str, Any]]:
    """The pH at which each group is half ionised, with the helix in equilibrium at that pH. Arg is left out."""
    codes = ensemble.codes[0]
    groups = np.flatnonzero((CHARGE[codes] != 0) & (codes != CODES.index("R")))
    in_coil = coil_pka(ensemble.temperature)[0, codes[groups]]
    near = np.arange(-_PKA_REACH, _PKA_REACH + _PKA_STEP, _PKA_STEP)
    grid = np.unique(np.round((in_coil[:, None] + near) / _PKA_STEP)) * _PKA_STEP
    rows = np.tile(conditions, (len(grid), 1))
    rows[:, 1], ionised = grid, np.zeros((len(grid), len(groups)))
    for batch, each in ensembles(fitted_parameters().values, [chain] * len(grid), rows):
        ionised[batch] = each.ionisation()[:, groups]
    ionised = np.clip(ionised, 1e-15, 1 - 1e-15)
    # This rises with the pH, nearly in a line, and is zero at the pKa.
    logits = -CHARGE[codes[groups]] * np.log10(ionised / (1 - ionised))
    charges = (CHARGE[codes] * ensemble.ionisation()[0])[groups]
    return [
        {
            "group": label(chain, group),
            "pka": np.interp(0, logit, grid, left=np.nan, right=np.nan),
            "in_coil": pka,
            "charge": charge,
        }
        for group, logit, pka, charge in zip(groups.tolist(), logits.T, in_coil, charges, strict=True)
    ]
