"""What `predict` and `predict_many` hand back. Details are worked out when they are first asked for."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from ...analysis.estimate import Estimate, with_error
from ...models.helix_coil.ensemble import Ensemble, letters
from ...models.helix_coil.uncertainty import DEPARTURES, Errors
from ...peptide.sequence import Peptide, number_of
from ...report import notebook
from ...storage.files import plain
from . import details
from .plan import MODEL, Conditions

SCOPE = (
    "The model is of a monomer in water, with no tertiary contacts. Errors are those expected against a measurement."
)


_LABELS = ("n_cap", "c_cap", "group", "residues", "changes")
_LABEL = re.compile(r"(?<=^[A-Z])\d+(?=[A-Z]?$)")


def _renumbered(value: Any, numbers: tuple[str, ...] | None, is_label: bool = False) -> Any:
    """With the `numbers` of the file in all labels such as E3 and A5K."""
    if numbers and isinstance(value, dict):
        return {key: _renumbered(each, numbers, key in _LABELS) for key, each in value.items()}
    if numbers and isinstance(value, list):
        return [_renumbered(each, numbers, is_label) for each in value]
    return _LABEL.sub(lambda place: number_of(int(place[0]), numbers), value) if is_label else value


@dataclass
class Prediction:
    """The error of `helicity` is the expected miss against a measurement by circular dichroism."""

    helicity: Estimate
    folder: Path | None
    """None unless `out` was given."""
    _peptide: Peptide = field(repr=False)
    _conditions: Conditions = field(repr=False)
    _ensemble: Ensemble = field(repr=False, compare=False)
    _errors: Errors = field(repr=False, compare=False)
    _asked: dict[str, Any] = field(repr=False, compare=False)

    @property
    def helicity_by_residue(self) -> Estimate:
        """Two arrays. The means average to `helicity`."""
        return Estimate(self._ensemble.by_residue[0].copy(), self._errors.by_residue()[0])

    @property
    def ellipticity(self) -> Estimate:
        """The mean residue ellipticity at 222 nm, in deg cm²/dmol; NaN for under four residues."""
        return details.ellipticity(self.helicity, len(self._peptide), self._conditions.temperature)

    @property
    def summary(self) -> str:
        name = str(self._peptide)
        name = name if len(name) <= 60 else f"{name[:40]}…{name[-12:]}"
        return f"{name} has a helicity of {with_error(self.helicity.mean, self.helicity.error)} at {self._conditions}."

    @property
    def warnings(self) -> tuple[str, ...]:
        unlike = self._errors.unlike(0)
        found = [*self._peptide.remarks]
        found += [f"{each.remark} The error is widened for that." for each in DEPARTURES if each.name in unlike]
        if self._peptide.residues.count("C") > 1:
            found.append("The cysteines are taken as reduced. The model has no disulfides.")
        return tuple(found)

    def _repr_html_(self) -> str:
        return notebook.result_html(self.summary, self.warnings, self.folder)

    def tables(self) -> dict[str, Any]:
        """By name, as pandas DataFrames: `residues`, `helices`, and those of a scan or of mutations."""
        from .store import tables

        frame = notebook.require_pandas().DataFrame
        return {name: frame(list(rows), columns=list(header)) for name, (header, rows) in tables(self.data).items()}

    @cached_property
    def data(self) -> dict[str, Any]:
        """The whole of results.json, with `helices`, `terms`, `pka`, `scan`, `mutations` and `designs`."""
        chain, ensemble = letters(self._peptide), self._ensemble
        helices = details.likeliest_helices(chain, ensemble)
        found = {
            "command": "predict",
            "model": MODEL,
            "sequences": [str(self._peptide)],
            "residues": self._peptide.residues,
            "residue_numbers": self._peptide.numbers,
            "read_as": self._peptide.spelled_out(),
            "summary": self.summary,
            "warnings": self.warnings,
            "scope": SCOPE,
            **self._conditions._asdict(),
            "helicity": self.helicity,
            "helicity_by_residue": self.helicity_by_residue,
            "nascent_helicity": ensemble.nascent[0],
            "ellipticity": self.ellipticity,
            "unlike_the_fit": self._errors.unlike(0),
            "helices": helices,
            "terms": details.terms(chain, ensemble, helices[0]) if helices else None,
            "pka": details.pka_values(chain, ensemble, self._conditions),
        }
        found = plain(found | dict.fromkeys(("scan", "measured", "keep", "mutations", "designs")) | self._asked)
        return _renumbered(found, self._peptide.numbers)


@dataclass(frozen=True)
class Predictions:
    """Arrays with an element for each peptide, in the order given, which are NaN where `problems` has one."""

    summary: str
    helicity: Estimate = field(repr=False)
    problems: dict[int, str] = field(repr=False)
    """Why a peptide could not be read, by its index."""
    folder: Path | None
    warnings: tuple[str, ...]
    table: dict[str, list[Any]] = field(repr=False)
    """The columns of tables/predictions.csv, as `pandas.DataFrame` takes them."""

    def _repr_html_(self) -> str:
        return notebook.result_html(self.summary, self.warnings, self.folder)

    def tables(self) -> dict[str, Any]:
        """`predictions`, as a pandas DataFrame."""
        return {"predictions": notebook.require_pandas().DataFrame(self.table)}
