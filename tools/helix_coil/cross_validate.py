"""Score the helix-coil fit on papers that it has not seen: five folds by paper, over several random splits.

python tools/helix_coil/cross_validate.py DATA_FOLDER [--splits 10]
"""

import argparse
from itertools import combinations
from pathlib import Path

import numpy as np
from priors import prior_covariance, prior_mean
from regression import conditions_of, fit, read_measurements

from openmm_helix.models.helix_coil.ensemble import Ensemble
from openmm_helix.models.helix_coil.uncertainty import Errors, Parameters

FOLDS = 5


def pairs_within_papers(rows: np.ndarray) -> dict[str, np.ndarray]:
    """Rows of one paper that differ in one residue or cap, or in one condition, and in nothing else."""
    found: dict[str, list] = {"one mutation": [], "temperature": [], "pH": [], "salt": []}
    for paper in np.unique(rows["paper"]):
        for pair in combinations(np.flatnonzero(rows["paper"] == paper), 2):
            first, second = rows[list(pair)]
            # A buffer's ionic strength moves a little with its pH.
            differs = np.abs(conditions_of(first) - conditions_of(second)) > (0.5, 0.2, 0.02)
            if first["chain"] == second["chain"] and differs.sum() == 1:
                found[("temperature", "pH", "salt")[differs.argmax()]].append(pair)
            comparable = len(first["chain"]) == len(second["chain"]) and not differs.any()
            if comparable and sum(a != b for a, b in zip(first["chain"], second["chain"], strict=True)) == 1:
                found["one mutation"].append(pair)
    return {kind: np.array(each) for kind, each in found.items()}


def left_out(rows: np.ndarray, mean: np.ndarray, prior: np.ndarray, seed: int) -> list[tuple[float, Errors]]:
    papers = np.random.default_rng(seed).permutation(np.unique(rows["paper"]))
    found = {}
    for fold in np.array_split(papers, FOLDS):
        hidden = np.isin(rows["paper"], fold)
        values, covariance = fit(rows[~hidden], mean, prior)
        variances, directions = np.linalg.eigh(covariance)
        parameters = Parameters(values, directions * np.sqrt(np.abs(variances)), np.zeros(len(values)))
        for row in np.flatnonzero(hidden):
            ensemble = Ensemble(values, [rows["chain"][row]], conditions_of(rows[[row]]))
            found[row] = ensemble.helicity[0], Errors(parameters, ensemble)
    return [found[row] for row in range(len(rows))]


def score(name: str, measured: np.ndarray, misses: np.ndarray, errors: np.ndarray | None) -> None:
    """`misses` and `errors` have a row for each split."""
    rmse, spread = np.sqrt(np.mean(misses**2)), np.sqrt(np.mean(misses**2, axis=1))
    cover = "" if errors is None else "".join(f"{np.mean(np.abs(misses) < k * errors):9.0%}" for k in (1, 2))
    print(
        f"{name:26}{len(measured):6}{measured.std():8.3f}{rmse:8.4f}  {spread.min():.3f} to {spread.max():.3f}"
        f"{misses.mean():+8.3f}{cover}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="holds helicity.csv and the tables of the priors")
    parser.add_argument("--splits", type=int, default=10)
    parser.add_argument("--first-seed", type=int, default=200, help="those below 200 served to choose the form")
    options = parser.parse_args()
    rows, mean = read_measurements(options.data / "helicity.csv"), prior_mean(options.data)
    prior, pairs = prior_covariance(mean), pairs_within_papers(rows)
    changed = 1 / (np.strings.str_len(rows["chain"]) - 2)
    misses, errors, of_changes = [], [], []
    for seed in range(options.first_seed, options.first_seed + options.splits):
        predicted, each = zip(*left_out(rows, mean, prior, seed), strict=True)
        misses.append(predicted - rows["helicity"])
        errors.append([one.total[0] for one in each])
        of_changes.append([each[a].of_change(each[b], changed[[a]])[0] for a, b in pairs["one mutation"]])
    miss, error = np.array(misses), np.array(errors)
    print(f"{'':26}{'rows':>6}{'SD':>8}{'RMSE':>8}  {'over splits':14}{'bias':>8}{'in 1':>9}{'in 2':>9}")
    for name, chosen in {
        "all": np.ones(len(rows), bool),
        "up to 2 M salt": rows["salt"] <= 2,
        "designed": ~rows["natural"],
        "natural": rows["natural"],
        "above 280 K": rows["temperature"] > 280,
    }.items():
        score(name, rows["helicity"][chosen], miss[:, chosen], error[:, chosen])
    for kind, (a, b) in ((kind, each.T) for kind, each in pairs.items()):
        change = rows["helicity"][a] - rows["helicity"][b]
        stated = np.array(of_changes) if kind == "one mutation" else None
        score(f"change with {kind}", np.where(np.arange(len(a)) % 2, change, -change), miss[:, a] - miss[:, b], stated)


if __name__ == "__main__":
    main()
