"""The helicities of many peptides, as one table."""

import os
import time
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from ...analysis.estimate import Estimate
from ...errors import InputError
from ...formats.peptide_tables import Row, read_peptides
from ...models.helix_coil.buffer import PH, SALT, TEMPERATURE
from ...models.helix_coil.ensemble import ensembles, letters
from ...models.helix_coil.fitted import fitted_parameters
from ...models.helix_coil.uncertainty import Errors
from ..common.progress import Progress
from . import details, plan
from .result import SCOPE, Predictions

MOST_PEPTIDES = 1_000_000
_MOST_BY_RESIDUE = 100_000  # residues in all, beyond which results.json leaves them out
_MOST_NAMED = 3


def predict_many(
    peptides: str | os.PathLike[str] | Iterable[str] | Mapping[str, str],
    *,
    temperature: Any = TEMPERATURE,
    ph: Any = PH,
    salt: Any = SALT,
    out: str | os.PathLike[str] | None = None,
    progress: Progress | None = None,
) -> Predictions:
    """As `predict`, for sequences, a mapping of names to sequences, or the path of a FASTA, CSV or TSV file.

    A table's own columns of temperature, pH and salt come before the arguments. A peptide that cannot be read is named
    in `problems`, and the others are predicted all the same.
    """
    defaults, progress = plan.read_conditions(temperature, ph, salt), progress or Progress()
    if out is not None:
        from . import store

        folder = store.unused_folder(out)
    warnings: list[str] = []
    table, chains, conditions = _read(_rows(peptides, warnings), defaults, progress)
    problems = {index: problem for index, problem in enumerate(table["problem"]) if problem}
    named = "; ".join(f"{table['name'][index][:40]}: {problems[index]}" for index in list(problems)[:_MOST_NAMED])
    if not chains:
        raise InputError(f"No peptide could be read. {named}" if problems else "There are no peptides. Give some.")
    helicity, by_residue = _predict(chains, conditions, table, progress)
    if problems:
        count = f"{len(problems):,} of {len(conditions):,}"
        warnings.append(f"{count} could not be read, and the column `problem` says why. {named}")
    if unlike := sum(map(bool, table["unlike_the_fit"])):
        warnings.append(f"Unlike the fitting data, and so with a wider error: {unlike:,}. See `unlike_the_fit`.")
    low, high = np.nanmin(helicity.mean), np.nanmax(helicity.mean)
    summary = f"{len(chains):,} peptide{'s' * (len(chains) > 1)}, with helicities from {low:.2f} to {high:.2f}."
    if out is not None:
        data: dict[str, Any] = {
            "command": "predict",
            "model": plan.MODEL,
            "summary": summary,
            "warnings": warnings,
            "scope": SCOPE,
        }
        data |= {"names": table["name"], "sequences": table["sequence"], "problems": table["problem"]}
        data |= dict(zip(defaults._fields, conditions.T, strict=True))
        data |= {"helicity": helicity, "helicity_by_residue": by_residue, "unlike_the_fit": table["unlike_the_fit"]}
        store.write(folder, data, {"predictions": (list(table), zip(*table.values(), strict=True))})
    return Predictions(summary, helicity, problems, None if out is None else folder.path, tuple(warnings), table)


def _rows(peptides: Any, remarks: list[str]) -> Iterable[Row]:
    if isinstance(peptides, str | os.PathLike):
        return read_peptides(peptides, remarks)
    if not isinstance(peptides, Iterable):
        raise InputError(f"Give sequences or the path of a file, not {peptides!r}.")
    named = peptides.items() if isinstance(peptides, Mapping) else enumerate(peptides, 1)
    return (Row(str(name), sequence, {}, "") for name, sequence in named)


def _read(
    rows: Iterable[Row], defaults: plan.Conditions, progress: Progress
) -> tuple[dict[str, list[Any]], dict[int, str], np.ndarray]:
    """The table so far, the chains of its good rows by their index, and the conditions of all."""
    read_conditions = lru_cache(1024)(plan.read_conditions)
    records, chains, conditions = [], {}, []
    for index, row in enumerate(rows):
        if index == MOST_PEPTIDES:
            raise InputError(f"There are over {MOST_PEPTIDES:,} peptides. Split them.")
        try:
            if row.problem:
                raise InputError(row.problem)
            peptide = plan.read_peptide(row.sequence)
            own = read_conditions(**defaults._asdict() | row.conditions) if row.conditions else defaults
        except InputError as error:
            records.append((row.name, str(row.sequence)[:2000], "", str(error)))
            conditions.append(plan.Conditions(np.nan, np.nan, np.nan))
        else:
            records.append((row.name, str(peptide), " ".join(peptide.remarks), ""))
            chains[index] = letters(peptide)
            conditions.append(own)
        if index % 1000 == 999:
            progress.update(0, None, f"{index + 1:,} peptides read")
    columns = enumerate(("name", "sequence", "remarks", "problem"))
    return {name: [record[k] for record in records] for k, name in columns}, chains, np.array(conditions)


def _predict(
    chains: dict[int, str], conditions: np.ndarray, table: dict[str, list[Any]], progress: Progress
) -> tuple[Estimate, Estimate | None]:
    """Adds the results to `table`, before its remarks."""
    parameters, good, count = fitted_parameters(), np.array(list(chains)), len(conditions)
    found, residues, unlike = np.full((2, count), np.nan), np.full(count, np.nan), [""] * count
    residues[good] = [len(chain) - 2 for chain in chains.values()]
    total, done, started = np.nansum(residues), 0.0, time.monotonic()
    by_residue = Estimate([None] * count, [None] * count) if total <= _MOST_BY_RESIDUE else None
    for batch, ensemble in ensembles(parameters.values, list(chains.values()), conditions[good]):
        errors, rows = Errors(parameters, ensemble), good[batch]
        found[:, rows] = ensemble.helicity, errors.total
        for within in np.flatnonzero(errors.departures.any(axis=1)).tolist():
            unlike[rows[within]] = "; ".join(errors.unlike(within))
        if by_residue:
            for row, mean, error in zip(rows, ensemble.by_residue, errors.by_residue(), strict=True):
                by_residue.mean[row], by_residue.error[row] = mean, error
        done += ensemble.residues.size
        progress.update(done / total, (time.monotonic() - started) * (total / done - 1), f"{len(chains):,} peptides")
    helicity = Estimate(*found)
    theta = details.ellipticity(helicity, residues, conditions[:, 0])
    names = ("temperature_K", "pH", "ionic_strength_M", "helicity", "error", "theta222", "theta222_error")
    numbers = (*conditions.T, *found.round(4), theta.mean.round(), theta.error.round())
    table |= {name: column.tolist() for name, column in zip(names, numbers, strict=True)} | {"unlike_the_fit": unlike}
    for last in ("remarks", "problem"):
        table[last] = table.pop(last)
    return helicity, by_residue
