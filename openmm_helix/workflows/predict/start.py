"""The helicity of one peptide."""

import os
from typing import TYPE_CHECKING, Any

import numpy as np

from ...analysis.estimate import Estimate
from ...errors import InputError, choose, whole_number
from ...models.helix_coil.buffer import PH, SALT, TEMPERATURE
from ...models.helix_coil.ensemble import Ensemble, ensembles, letters
from ...models.helix_coil.fitted import fitted_parameters
from ...models.helix_coil.uncertainty import Errors
from ..common.progress import Progress
from . import details, plan
from .mutations import CHANGES, MOST_CHANGES, search, single_mutations
from .result import Prediction

if TYPE_CHECKING:
    from ...peptide.structure import Structure

_SCANS = {
    "temperature": 273.15 + np.arange(0, 91, 5),
    "ph": np.arange(2, 12.1, 0.5),
    "salt": np.array([0, 0.005, 0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 0.75, 1, 1.5, 2, 2.5]),
}


def predict(
    peptide: "str | Structure",
    *,
    temperature: Any = TEMPERATURE,
    ph: Any = PH,
    salt: Any = SALT,
    scan: str | None = None,
    mutations: bool = False,
    keep: Any = None,
    changes: int | None = None,
    measured: str | os.PathLike[str] | None = None,
    out: str | os.PathLike[str] | None = None,
    progress: Progress | None = None,
) -> Prediction:
    """The helicity of a peptide as a monomer in water, from a helix-coil model that is fitted to measurements.

    `temperature` is in K, or text such as "25C". `salt` is the ionic strength in mol/L, or text such as "150mM".
    `scan` is "temperature", "ph" or "salt", and adds a curve. `mutations` ranks all single substitutions and caps.
    `keep` has the residues that must not change, from 1 or by a Structure's own numbers. It, or `changes`, also starts
    a search for the best sequences with up to that many changes, by default 3. `measured` is a file with a curve to
    set beside the model's. These results are in `data`. Only `out` makes it write files.

    >>> result = predict("Ac-(AAQAA)3-NH2", temperature=274, ph=7, salt=0.1)
    >>> len(result.helicity_by_residue.mean)
    15
    """
    read, conditions = plan.read_peptide(peptide), plan.read_conditions(temperature, ph, salt)
    chain, parameters, progress = letters(read), fitted_parameters(), progress or Progress()
    scanned = None if scan is None else choose("The scan", scan, _SCANS)
    kept = [] if keep is None else plan.read_kept(keep, read)
    most = CHANGES if changes is None else whole_number("--changes", changes, 1, MOST_CHANGES)
    asked: dict[str, Any] = {}
    if measured is not None:
        asked["measured"] = _beside(measured, chain, conditions)
        if (scanned := scanned or asked["measured"]["condition"]) != asked["measured"]["condition"]:
            raise InputError(f"The measurements are against {asked['measured']['condition']}. Leave out --scan.")
    if out is not None:
        from . import store

        folder = store.unused_folder(out)
    ensemble = Ensemble(parameters.values, [chain], np.array([conditions]))
    errors = Errors(parameters, ensemble)
    if scanned:
        asked["scan"] = _scan(chain, conditions, scanned, _SCANS[scanned])
    searched = keep is not None or changes is not None
    if mutations or searched:
        singles = single_mutations(chain, conditions, kept, progress)
        asked |= {"keep": kept, "mutations": singles}
        if searched:
            asked["designs"] = search(chain, conditions, singles, most, progress)
    helicity = Estimate(float(ensemble.helicity[0]), float(errors.total[0]))
    result = Prediction(helicity, None, read, conditions, ensemble, errors, asked)
    if out is not None:
        store.write(folder, result.data, store.tables(result.data))
        result.folder = folder.path
    return result


def _beside(path: str | os.PathLike[str], chain: str, conditions: plan.Conditions) -> dict[str, Any]:
    from ..common.measured import beside_model, read_measured

    found = read_measured(path, len(chain) - 2, conditions.temperature)
    for end in found["values"][[0, -1]]:
        plan.read_conditions(*conditions._replace(**{found["condition"]: float(end)}))
    return beside_model(found, _scan(chain, conditions, found["condition"], found["values"])["helicity"])


def _scan(chain: str, conditions: plan.Conditions, name: str, values: np.ndarray) -> dict[str, Any]:
    parameters = fitted_parameters()
    rows, found = np.tile(conditions, (len(values), 1)), np.zeros((2, len(values)))
    rows[:, conditions._fields.index(name)] = values
    unlike: list[list[str]] = []
    for batch, ensemble in ensembles(parameters.values, [chain] * len(values), rows):
        errors = Errors(parameters, ensemble)
        found[:, batch] = ensemble.helicity, errors.total
        unlike += map(errors.unlike, range(len(batch)))
    helicity = Estimate(*found)
    return {
        "condition": name,
        "values": values,
        "helicity": helicity,
        "ellipticity": details.ellipticity(helicity, len(chain) - 2, rows[:, 0]),
        "unlike_the_fit": unlike,
    }
