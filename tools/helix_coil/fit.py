"""Fit the helix-coil model to measured helicities, and write its parameters and their covariance to forcefields/.

python tools/helix_coil/fit.py DATA_FOLDER
"""

import argparse
import json
import textwrap
from pathlib import Path

import numpy as np
from priors import prior_covariance, prior_mean
from regression import conditions_of, fit, linearise, read_measurements

from openmm_helix.models.helix_coil.fitted import COVARIANCE, NAME
from openmm_helix.models.helix_coil.terms import RESIDUES, SIZE, STARTS, TABLES

_RANK = 400
_PRIORS = [
    "Lacroix, Viguera & Serrano, J. Mol. Biol. 284:173 (1998)",
    "Muñoz & Serrano, J. Mol. Biol. 245:275 (1995)",
    "Thurlkill, Grimsley, Scholtz & Pace, Protein Sci. 15:1214 (2006)",
]
_HEAD = f"""\
# FITTED parameters of the helix-coil model, written by tools/helix_coil/fit.py. Their covariance is in
# {COVARIANCE}. Energies are in kcal/mol at 273.15 K; docs/helix-coil.md says what multiplies each.
# An axis lists classes of residue. Small letters are end groups: a acetyl, s succinyl, h free amine, n amide,
# m N-methylamide, o free acid.
# The measurements are the credit of the papers below. They were retyped by a model from the tables that
# mengqvist/AGADIR (MIT) collects, and few of the papers themselves were seen.
"""


def _other_peptides(rows: np.ndarray, count: int, rng: np.random.Generator) -> tuple[list[str], np.ndarray]:
    """Measured chains with none to all of their residues drawn anew, under shuffled conditions."""
    chains = []
    for chain in rng.choice(rows["chain"], count):
        share = rng.random() ** 2
        inner = "".join(rng.choice(list(RESIDUES)) if rng.random() < share else code for code in chain[1:-1])
        chains.append(rng.choice(list("ash")) + inner + rng.choice(list("no")))
    return chains, rng.permuted(conditions_of(rng.choice(rows, count)), axis=0)


def compress(covariance: np.ndarray, gradients: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The directions that matter most for `gradients`; what they leave of the pair tables, as independent errors."""
    variances, directions = np.linalg.eigh(covariance)
    root = directions * np.sqrt(np.abs(variances))
    moved = gradients @ root
    moved /= np.linalg.norm(moved, axis=1, keepdims=True) + 0.01
    factor = root @ np.linalg.eigh(moved.T @ moved)[1][:, -_RANK:]
    left, pairs = np.diag(covariance) - (factor**2).sum(axis=1), np.zeros(SIZE)
    for name in ("pair_3", "pair_4"):
        pairs[STARTS[name] : STARTS[name] + TABLES[name].size] = 1
    return factor.astype(np.float16), (pairs * np.sqrt(np.abs(left))).astype(np.float16)


def _list(items: list) -> str:
    text = json.dumps(items, ensure_ascii=False)
    if len(text) < 108:
        return text
    if isinstance(items[0], float):
        return "[\n" + textwrap.fill(text[1:-1], 120, initial_indent="  ", subsequent_indent="  ") + "\n]"
    return "[\n" + "".join(f"  {json.dumps(item, ensure_ascii=False)},\n" for item in items) + "]"


def as_toml(values: np.ndarray, rows: np.ndarray) -> str:
    papers, peptides = sorted(set(map(str, rows["paper"]))), len(set(rows["chain"]))
    lines = [_HEAD, "[fit]", f"measurements = {len(rows)}", f"peptides = {peptides}"]
    lines += [f"priors = {_list(_PRIORS)}", f"papers = {_list(papers)}"]
    for name, table in TABLES.items():
        own = values[STARTS[name] : STARTS[name] + table.size].reshape(table.shape or 1).round(5) + 0.0
        lines += ["", f"[tables.{name}]", f"axes = {json.dumps([' '.join(axis) for axis in table.axes])}"]
        lines.append(f"values = {_list(own.tolist())}")
    return "\n".join(lines) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="holds helicity.csv and the tables of the priors")
    parser.add_argument("--out", type=Path, default=Path(__file__).parents[2] / "forcefields")
    options = parser.parse_args()
    rows, mean = read_measurements(options.data / "helicity.csv"), prior_mean(options.data)
    values, covariance = fit(rows, mean, prior_covariance(mean))
    for name, each in (("prior", mean), ("fit", values)):
        misses = linearise(each, list(rows["chain"]), conditions_of(rows))[0] - rows["helicity"]
        print(f"RMSE of the {name} on the fitting data: {np.sqrt(np.mean(misses**2)):.4f}")

    rng = np.random.default_rng(0)
    factor, independent = compress(covariance, linearise(values, *_other_peptides(rows, 8000, rng))[1])
    _, gradients, effects = linearise(values, *_other_peptides(rows, 2000, rng))
    others = (effects**2).sum(axis=1)
    stored = ((gradients @ factor.astype(float)) ** 2).sum(axis=1) + ((gradients * independent) ** 2).sum(axis=1)
    ratios = np.sqrt((stored + others) / (np.vecdot(gradients @ covariance, gradients) + others))
    print(f"Errors by the stored covariance over those by the whole one: {ratios.min():.3f} to {ratios.max():.3f}")
    (options.out / f"{NAME}.toml").write_text(as_toml(values, rows), encoding="utf-8")
    np.savez(options.out / COVARIANCE, factor=factor, independent=independent)


if __name__ == "__main__":
    main()
