"""Bayesian regression of helicity on the helix-coil parameters, with random effects for papers and peptides.

The model is linearised about the current parameters (Gauss-Newton), which makes the measurements jointly Gaussian.
"""

import csv
from pathlib import Path

import numpy as np
from scipy.linalg import cho_factor, lapack

from openmm_helix.models.helix_coil.ensemble import ensembles, letters
from openmm_helix.models.helix_coil.terms import SIZE
from openmm_helix.models.helix_coil.uncertainty import EFFECTS, effects
from openmm_helix.peptide.notation import read_sequence

_STEPS, _DAMPING = 10, 0.7
_FREEDOM = 4  # of the Student distribution of a row's own noise
_BETWEEN_LABORATORIES = 0.08  # for the rows of a compilation


def read_measurements(path: Path) -> np.ndarray:
    with path.open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    numbers = {"temperature": "temperature_K", "ph": "pH", "salt": "ionic_strength_M", "helicity": "helicity"}
    columns: dict[str, list] = {name: [float(row[heading]) for row in rows] for name, heading in numbers.items()}
    columns["chain"] = [letters(read_sequence(row["peptide"])) for row in rows]
    columns["paper"] = [row["paper"] for row in rows]
    for name, flag in (("natural", "natural"), ("compiled", "secondary_compilation")):
        columns[name] = [flag in row["flags"].split(";") for row in rows]
    return np.rec.fromarrays(list(columns.values()), names=list(columns))


def conditions_of(rows: np.ndarray) -> np.ndarray:
    return np.array([rows["temperature"], rows["ph"], rows["salt"]]).T


def linearise(values: np.ndarray, chains: list[str], conditions: np.ndarray) -> tuple[np.ndarray, ...]:
    """Helicity, its gradient and the sizes of the random effects."""
    helicity, gradient, sizes = (np.zeros((len(chains), *shape)) for shape in ((), (SIZE,), (len(EFFECTS),)))
    for batch, ensemble in ensembles(values, chains, conditions):
        helicity[batch], gradient[batch], sizes[batch] = ensemble.helicity, ensemble.gradient(), effects(ensemble)
    return helicity, gradient, sizes


def _same_group(rows: np.ndarray) -> dict[str, np.ndarray]:
    labels = {
        "paper": rows["paper"],
        "peptide": rows["chain"],
        "sample": np.strings.add(rows["paper"], rows["chain"]),
        "peptide at a pH": np.strings.add(rows["chain"], np.round(rows["ph"] / 2).astype(str)),
    }
    numbers = {group: np.unique(each, return_inverse=True)[1] for group, each in labels.items()}
    return {group: each[:, None] == each for group, each in numbers.items()}


def fit(rows: np.ndarray, mean: np.ndarray, prior: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The posterior's mode and covariance, from those of the prior."""
    values, inflation, same = mean.copy(), np.ones(len(rows)), _same_group(rows)
    groups = np.array([effect.group for effect in EFFECTS])
    for _ in range(_STEPS):
        helicity, gradient, sizes = linearise(values, list(rows["chain"]), conditions_of(rows))
        usual = (sizes[:, groups == "row"] ** 2).sum(axis=1) + rows["compiled"] * _BETWEEN_LABORATORIES**2
        gain, own = gradient @ prior, usual * inflation
        covariance = gain @ gradient.T + np.diag(own)
        for group, shared in same.items():
            covariance += shared * (sizes[:, groups == group] @ sizes[:, groups == group].T)
        half = np.tril(lapack.dpotri(cho_factor(covariance, lower=True)[0], lower=True)[0])
        inverse = half + np.tril(half, -1).T
        weights = inverse @ (rows["helicity"] - helicity + gradient @ (values - mean))
        values += _DAMPING * (mean + weights @ gain - values)
        expected_square = (own * weights) ** 2 + own - own**2 * np.diag(inverse)
        inflation = (_FREEDOM + expected_square / usual) / (_FREEDOM + 1)
    return values, prior - gain.T @ inverse @ gain
