"""Bayesian regression of helicity on the helix-coil parameters, with random effects for papers and peptides.

The model is linearised about the current parameters (Gauss-Newton), which makes the measurements jointly Gaussian,
with a covariance that is a sum of components. The components' widths maximise the marginal likelihood.
"""

import csv
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
from priors import Component
from scipy.linalg import cho_factor, cho_solve, lapack
from scipy.optimize import minimize

from openmm_helix.models.helix_coil.ensemble import Ensemble, encode, letters
from openmm_helix.models.helix_coil.terms import CODES, SIZE
from openmm_helix.peptide.notation import read_sequence

_STEPS, _TUNED_AT = 12, (3, 6)
_DAMPING = 0.7
_WIDTH_SPREAD = 0.5  # of the logarithm of a width, about its first guess
_FREEDOM = 4  # of the Student distribution of a row's own noise


def read_measurements(path: Path) -> np.ndarray:
    with path.open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    numbers = {"temperature": "temperature_K", "ph": "pH", "salt": "ionic_strength_M", "helicity": "helicity"}
    columns = {name: [float(row[heading]) for row in rows] for name, heading in numbers.items()}
    columns["chain"] = [letters(read_sequence(row["peptide"])) for row in rows]
    columns["paper"] = [row["paper"] for row in rows]
    for name, flag in (("natural", "natural"), ("compiled", "secondary_compilation")):
        columns[name] = [flag in row["flags"].split(";") for row in rows]
    return np.rec.fromarrays(list(columns.values()), names=list(columns))


class Linear(NamedTuple):
    helicity: np.ndarray
    gradient: np.ndarray
    uniform: np.ndarray
    """The rise in helicity for each kT by which every helical residue is lowered."""
    guests: np.ndarray
    """The same for independent changes of the residues other than alanine, in quadrature."""


def linearise(values: np.ndarray, rows: np.ndarray) -> Linear:
    found = Linear(np.zeros(len(rows)), np.zeros((len(rows), SIZE)), np.zeros(len(rows)), np.zeros(len(rows)))
    lengths = np.strings.str_len(rows["chain"])
    for length in np.unique(lengths):
        some = rows[chosen := lengths == length]
        codes = encode(list(some["chain"]))
        ensemble = Ensemble(values, codes, some["temperature"], some["ph"], some["salt"])
        response = ensemble.response()
        found.helicity[chosen], found.gradient[chosen] = ensemble.helicity, ensemble.gradient()
        found.uniform[chosen] = response.sum(axis=1)
        found.guests[chosen] = np.linalg.norm(response * (codes[:, 1:-1] != CODES.index("A")), axis=1)
    return found


def effects(rows: np.ndarray, at: Linear) -> dict[str, tuple[float, np.ndarray, np.ndarray]]:
    """For each random effect: a first guess of its width, the groups that share a value, and what multiplies that."""
    own, ones = np.arange(len(rows)), np.ones(len(rows))
    # A compilation's rows come from different laboratories.
    paper = np.where(rows["compiled"], own.astype(str), rows["paper"])
    sample = np.strings.add(paper, rows["chain"])
    return {
        "paper's baseline": (0.02, paper, ones),
        "paper's scale": (0.07, paper, at.helicity),
        "paper's stability": (0.02, paper, at.uniform),
        "paper's salt": (0.01, paper, at.uniform * rows["salt"]),
        "paper's warming": (0.02, paper, (rows["temperature"] - 273.15) / 50),
        "sample's scale": (0.04, sample, at.helicity),
        "peptide's stability": (0.1, rows["chain"], at.guests),
        "peptide's charges": (0.05, np.strings.add(rows["chain"], np.round(rows["ph"] / 2).astype(str)), at.guests),
        "row": (0.015, own, ones),
    }


def _inverse(matrix: np.ndarray) -> tuple[np.ndarray, float]:
    """With half the logarithm of the determinant."""
    factor, _ = cho_factor(matrix, lower=True, check_finite=False)
    half = np.tril(lapack.dpotri(factor, lower=True)[0])
    return half + np.tril(half, -1).T, np.log(np.diag(factor)).sum()


def _tune(kernels: np.ndarray, targets: np.ndarray, guesses: np.ndarray, start: np.ndarray) -> np.ndarray:
    flat = kernels.reshape(len(kernels), -1)

    def cost(logs: np.ndarray) -> tuple[float, np.ndarray]:
        variances, away = np.exp(2 * logs), (logs - np.log(guesses)) / _WIDTH_SPREAD
        inverse, log_root = _inverse((variances @ flat).reshape(kernels.shape[1:]))
        weights = inverse @ targets
        slopes = variances * (flat @ (inverse - np.outer(weights, weights)).ravel())
        return targets @ weights / 2 + log_root + away @ away / 2, slopes + away / _WIDTH_SPREAD

    return np.exp(minimize(cost, np.log(start), jac=True, method="L-BFGS-B", options={"maxiter": 10}).x)


@dataclass(frozen=True)
class Fit:
    values: np.ndarray
    covariance: np.ndarray
    widths: dict[str, float]


def fit(rows: np.ndarray, mean: np.ndarray, components: dict[str, Component], tuned_at=_TUNED_AT) -> Fit:
    values, noise = mean.copy(), np.ones(len(rows))
    first = {name: width for name, (width, *_) in effects(rows, linearise(mean, rows)).items()}
    first |= {name: part.width for name, part in components.items()}
    widths = dict(first)
    for step in range(_STEPS):
        at = linearise(values, rows)
        targets = rows["helicity"] - at.helicity + at.gradient @ (values - mean)
        kernels = {}
        for name, (_, groups, factor) in effects(rows, at).items():
            labels = np.unique(groups, return_inverse=True)[1]
            kernels[name] = (labels[:, None] == labels) * np.outer(factor, factor)
        kernels["row"] *= noise
        if step in tuned_at:
            moved = [at.gradient[:, part.rows] @ part.basis for part in components.values()]
            stacked = np.array([*kernels.values(), *(each @ each.T for each in moved)])
            tuned = _tune(stacked, targets, *(np.array(list(each.values())) for each in (first, widths)))
            widths = dict(zip(first, tuned, strict=True))
        if step == 0 or step in tuned_at:
            prior = np.zeros((SIZE, SIZE))
            for name, part in components.items():
                prior[np.ix_(part.rows, part.rows)] += widths[name] ** 2 * part.basis @ part.basis.T
        gain = at.gradient @ prior
        inverse, _ = _inverse(gain @ at.gradient.T + sum(widths[name] ** 2 * each for name, each in kernels.items()))
        weights = inverse @ targets
        values += _DAMPING * (mean + weights @ gain - values)
        own = widths["row"] ** 2 * noise
        expected_square = (own * weights) ** 2 + own - own**2 * np.diag(inverse)
        noise = (_FREEDOM + expected_square / widths["row"] ** 2) / (_FREEDOM + 1)
    return Fit(values, prior - gain.T @ inverse @ gain, widths)
