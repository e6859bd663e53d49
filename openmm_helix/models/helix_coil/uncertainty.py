"""How far a measurement is expected to lie from a prediction. docs/helix-coil.md has the model and its test."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .ensemble import Ensemble, members
from .terms import RESIDUES

_NOT_ALANINE = members(RESIDUES.replace("A", ""))
_KINDS = np.column_stack([members("CFILMVWY"), members("FITVWY")])  # hydrophobic; β formers
EXTRAPOLATION = 0.1
"""The most that each departure adds to the error, in quadrature. No data could test it."""


class Departure(NamedTuple):
    """A way to be unlike the fitting data, which begins at one value and is complete at another."""

    name: str
    begins: float
    complete: float
    remark: str


DEPARTURES = (
    Departure("long", 50, 75, "Few chains in the fit had over 50 residues, and a long one may form tertiary contacts."),
    Departure("hot", 330, 355, "Few measurements in the fit were above 330 K."),
    Departure("cold", -273, -260, "No measurement in the fit was below 273 K."),
    Departure(
        "high salt", 1.5, 3, "Above 1.5 M the kind of salt matters, and the model knows only its ionic strength."
    ),
    Departure("extreme pH", 5, 6, "Few measurements in the fit were outside pH 2 to 12."),
    Departure("hydrophobic", 0.4, 0.55, "It is more hydrophobic than most peptides in the fit, and may associate."),
    Departure("β formers", 0.33, 0.45, "It is rich in β formers (F, I, T, V, W, Y), and the model has no sheets."),
)


def departures(ensemble: Ensemble) -> np.ndarray:
    """From 0 to 1, of the shape (chains, DEPARTURES)."""
    residues = ensemble.residues
    found = np.empty((len(residues), len(DEPARTURES)))
    found[:, 0], found[:, 1], found[:, 2] = residues.shape[1], ensemble.temperature, -ensemble.temperature
    found[:, 3], found[:, 4] = ensemble.salt, np.abs(ensemble.ph - 7)
    found[:, 5:] = _KINDS.take(residues, axis=0).sum(axis=1) / residues.shape[1]
    return np.minimum(np.maximum(found - _BEGINS, 0) / (_COMPLETE - _BEGINS), 1)


_BEGINS, _COMPLETE = np.array([(each.begins, each.complete) for each in DEPARTURES]).T


class Effect(NamedTuple):
    """A random deviation, of which all measurements in one `group` share the value."""

    name: str
    group: str
    width: float


EFFECTS = (
    Effect("baseline", "paper", 0.015),
    Effect("baseline's slope with temperature", "paper", 0.04),
    Effect("scale", "paper", 0.05),
    Effect("stability", "paper", 0.006),
    Effect("kind of salt", "paper", 0.01),
    Effect("concentration", "sample", 0.04),
    Effect("missing interactions", "peptide", 0.12),
    Effect("missing interactions of charges", "peptide at a pH", 0.07),
    Effect("CD of the coil", "peptide", 0.15),
    Effect("noise", "row", 0.011),
)
_WIDTHS = np.array([effect.width for effect in EFFECTS])
_OF_PAPER = np.array([effect.group == "paper" for effect in EFFECTS])
_OF_ENERGY = np.array([effect.name.startswith(("stability", "kind", "missing")) for effect in EFFECTS])
_OF_SCALE = np.array([effect.name in ("scale", "concentration") for effect in EFFECTS])
_OF_PEPTIDE = np.array([effect.group.startswith("peptide") for effect in EFFECTS])
_REACH = 4.0  # residues whose interactions one change renews


def effects(ensemble: Ensemble) -> np.ndarray:
    """The standard deviation that each of EFFECTS gives the helicity, of the shape (chains, EFFECTS).

    Stability is an energy in kT for every helical residue alike. Missing interactions are one for each but alanine.
    """
    uniform, helicity = ensemble.response.sum(axis=1), ensemble.helicity
    guests = np.sqrt(np.vecdot(ensemble.response**2, _NOT_ALANINE.take(ensemble.residues)))
    warm, one, coil = (ensemble.temperature - 273.15) / 50, np.ones(len(uniform)), ensemble.nascent_share
    factors = [one, warm, helicity, uniform, uniform * ensemble.salt, helicity, guests, guests, coil, one]
    return np.array(factors).T * _WIDTHS


@dataclass(frozen=True)
class Parameters:
    """The covariance is `factor` `factor`ᵀ, plus the squares of `independent` on the diagonal."""

    values: np.ndarray
    factor: np.ndarray
    independent: np.ndarray


class Errors:
    """Of the helicities of an ensemble."""

    def __init__(self, parameters: Parameters, ensemble: Ensemble) -> None:
        gradient, self._ensemble = ensemble.gradient().astype(parameters.factor.dtype), ensemble
        if len(gradient) == 1:  # one chain feels few of the parameters, and reading the factor is the cost
            felt = gradient[0].nonzero()[0]
            along = gradient.take(felt, axis=1) @ parameters.factor.take(felt, axis=0)
        else:
            along = gradient @ parameters.factor
        self._fitted = np.concatenate([along, gradient * parameters.independent], axis=1)
        self._effects, self.departures = effects(ensemble), departures(ensemble)
        self._extrapolated = EXTRAPOLATION**2 * self.departures.sum(axis=1)
        self._of_fit = np.vecdot(self._fitted, self._fitted)
        self.total = np.sqrt(self._of_fit + np.vecdot(self._effects, self._effects) + self._extrapolated)

    def unlike(self, chain: int) -> list[str]:
        """The names of the chain's departures from the fitting data."""
        return [DEPARTURES[index].name for index in np.flatnonzero(self.departures[chain])]

    def by_residue(self) -> np.ndarray:
        """Errors of energies are shared as the residues respond, those of scale as they are helical."""
        squares, tiny = self._effects**2, 1e-12
        of_energy, of_scale = self._of_fit + squares @ _OF_ENERGY, squares @ _OF_SCALE
        found = (self.total**2 - of_energy - of_scale)[:, None]
        for variance, profile in ((of_energy, np.abs(self._ensemble.response)), (of_scale, self._ensemble.by_residue)):
            found = found + variance[:, None] * ((profile + tiny) / (profile.mean(axis=1)[:, None] + tiny)) ** 2
        return np.sqrt(found)

    def of_change(self, reference: "Errors", changed: np.ndarray) -> np.ndarray:
        """Of the differences from the one chain of `reference`, as one laboratory would measure them.

        `changed` is the share of the residues that differ. The missing interactions of the others cancel.
        """
        fitted, shared = self._fitted - reference._fitted, self._effects - reference._effects
        own = self._effects**2 + reference._effects**2
        apart = np.where(_OF_PEPTIDE, np.minimum(1, _REACH * changed)[:, None], ~_OF_PAPER)
        variance = np.vecdot(fitted, fitted) + (apart * own + (1 - apart) * shared**2).sum(axis=1)
        return np.sqrt(variance + np.abs(self._extrapolated - reference._extrapolated))
