"""The free energy g(i, j) of every helix of many chains at once, and derivatives by the parameters.

Each place s has an energy E(a, b) that depends on its distances to the two caps, and g is the sum of those over the
helix. An ionisable group adds −ln(1 − x̄ + x̄ exp(−φ(a, b))), the exact sum over its two states, where x̄ is its degree
of ionisation in the coil. The mixed differences of E, laid at (s − a, s + b) and summed along both axes, give all g in
O(n²) operations.
"""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from . import conditions
from .terms import CODES, FAR, SHORTEST, SIZE, STARTS, TABLES, TERMINUS_REACH, TERMS, Term

_SIDE, _AXES = FAR + 1, 3
_BEYOND = CODES.index(".")
_SITES = ("own", "N", "C")
_AS_N_CAP, _AS_C_CAP = FAR, FAR * _SIDE
_ONE_AXIS = np.eye(_SIDE) - np.eye(_SIDE, k=1)
_DIFFERENCES = np.kron(_ONE_AXIS, _ONE_AXIS)
_NO_CAP = np.array([np.inf if code in "ho" else 0.0 for code in CODES])


class _Columns:
    """Terms as arrays, with a column for each."""

    def __init__(self, terms: Sequence[Term]) -> None:
        self.terms = terms
        self.offsets = np.zeros((_AXES, len(terms)), int)
        # Summed over the axes, these give the parameter's index, or a negative number where the term does not apply.
        parts = np.zeros((_AXES, len(terms), len(CODES)), np.intp)
        cells = np.zeros((len(terms), _SIDE, _SIDE))
        for column, term in enumerate(terms):
            table = TABLES[term.table]
            stride = table.size
            for axis, (offset, classes) in enumerate(zip(term.offsets, table.axes, strict=True)):
                stride //= len(classes)
                places = {code: stride * place for place, members in enumerate(classes) for code in members}
                parts[axis, column] = [places.get(code, -2 * SIZE) for code in CODES]
                self.offsets[axis, column] = offset
            parts[0, column] += STARTS[term.table]
            cells[column, term.a[0] : term.a[1] + 1, term.b[0] : term.b[1] + 1] = term.sign
        self.cells = cells.reshape(len(terms), -1)
        self.differences = self.cells @ _DIFFERENCES
        self._parts, self._rows = parts.ravel(), np.arange(0, parts.size, len(CODES)).reshape(_AXES, -1)
        self._functions = np.array([conditions.FUNCTIONS.index(term.condition) for term in terms])
        self._distances = np.array([-term.distance for term in terms])
        # A window's last element is 1.
        self._charges = np.array([(*term.mean_charges, FAR + 1, FAR + 1)[:2] for term in terms]).T + FAR
        self.of_site = np.array([[term.site == site for term in terms] for site in _SITES], float)

    def indices(self, codes: np.ndarray) -> np.ndarray:
        """`codes` has a window of the chain on its last axis."""
        parts = self._parts.take(codes.take(self.offsets + FAR, axis=-1) + self._rows)
        return np.maximum(parts[..., 0, :] + parts[..., 1, :] + parts[..., 2, :], 0)

    def charges(self, ionised: np.ndarray) -> np.ndarray:
        return ionised.take(self._charges[0], axis=-1) * ionised.take(self._charges[1], axis=-1)

    def conditions(self, functions: np.ndarray, kappa: np.ndarray) -> np.ndarray:
        return functions.take(self._functions, axis=1) * np.exp(kappa[:, None] * self._distances)


@cache
def _columns() -> tuple[_Columns, _Columns]:
    return _Columns([term for term in TERMS if not term.site]), _Columns([term for term in TERMS if term.site])


class _Layout(NamedTuple):
    windows: np.ndarray
    """The places around each place. Those beyond the ends are `places`, and the last of a window is `places` + 1."""
    corners: np.ndarray
    """Where each place's differences lie in the flat table, or one past its end."""
    too_short: np.ndarray
    sites: np.ndarray
    """Rows: the group's place, the place to which its terms belong, and which of _SITES it is."""


@lru_cache(maxsize=64)
def _layout(places: int) -> _Layout:
    each, near = np.arange(places), np.arange(_SIDE)
    windows = each[:, None] + np.arange(-FAR, FAR + 2)
    windows[(windows < 0) | (windows >= places)] = places
    windows[:, -1] = places + 1
    i, j = each[:, None, None] - near[:, None], each[:, None, None] + near
    corners = np.where((i >= 0) & (j < places), i * places + j, places**2).reshape(places, -1)
    reach = range(1, min(TERMINUS_REACH, places - 2) + 1)
    sites = [(s, s, 0) for s in each] + [(0, k, 1) for k in reach] + [(places - 1, places - 1 - k, 2) for k in reach]
    return _Layout(windows, corners, np.where(each - each[:, None] > SHORTEST, 0.0, np.inf), np.array(sites).T)


class HelixEnergies:
    """For chains of one length. `codes` has the shape (chains, places), and each condition the shape (chains,)."""

    def __init__(
        self, values: np.ndarray, codes: np.ndarray, temperature: np.ndarray, ph: np.ndarray, salt: np.ndarray
    ) -> None:
        chains, places = self._shape = codes.shape
        self._values = values
        layout, (plain, charged) = _layout(places), _columns()
        functions, kappa = conditions.functions(temperature, salt), conditions.inverse_debye_length(salt)
        self.in_coil = conditions.ionisation_in_coil(codes, temperature, ph)
        padded_codes, padded = np.full((chains, places + 2), _BEYOND), np.zeros((chains, places + 2))
        padded_codes[:, :places], padded[:, :places], padded[:, -1] = codes, self.in_coil, 1
        near_codes, near_ionised = padded_codes.take(layout.windows, axis=1), padded.take(layout.windows, axis=1)

        self._indices = plain.indices(near_codes)
        self._factors = plain.charges(near_ionised) * plain.conditions(functions, kappa)[:, None, :]
        differences = (values.take(self._indices) * self._factors).reshape(chains * places, -1) @ plain.differences

        chain, site = np.nonzero(self.in_coil.take(layout.sites[0], axis=1))
        group, place, kind = layout.sites.take(site, axis=1)
        self._sites = chain, group, place, kind
        self._site_indices = charged.indices(near_codes[chain, place])
        self._site_factors = charged.charges(near_ionised[chain, place]) * charged.of_site[kind]
        self._site_factors *= charged.conditions(functions, kappa)[chain]
        mean = self.in_coil[chain, group][:, None]
        weights = mean * np.exp((values.take(self._site_indices) * self._site_factors) @ -charged.cells)
        totals = weights + (1 - mean)
        self._ionised = weights / totals

        self._corners = layout.corners + (places**2 + 1) * np.arange(chains)[:, None, None]
        self._site_corners = self._corners[chain, place]
        size = chains * (places**2 + 1)
        table = np.bincount(self._corners.ravel(), differences.ravel(), size)
        table -= np.bincount(self._site_corners.ravel(), (np.log(totals) @ _DIFFERENCES).ravel(), size)
        table = table.reshape(chains, -1)[:, :-1].reshape(chains, places, places)
        no_cap = _NO_CAP.take(codes)
        self.table = table.cumsum(axis=2)[:, ::-1].cumsum(axis=1)[:, ::-1] + layout.too_short
        """g(i, j) in kT."""
        self.table[:, 0] += no_cap[:, :1]
        self.table[:, :, -1] += no_cap[:, -1:]

        # A group between two helices feels both at once, which is not the product of the two sums.
        both = weights[:, _AS_N_CAP] * weights[:, _AS_C_CAP] / mean[:, 0]
        self._ionised_between = both / (both + (1 - mean[:, 0]))
        ratios = (both + (1 - mean[:, 0])) / (totals[:, _AS_N_CAP] * totals[:, _AS_C_CAP])
        self.shared = np.ones(codes.shape)
        """The further weight of a place that caps two helices."""
        np.multiply.at(self.shared, (chain, place), ratios)

    @property
    def alanine(self) -> float:
        """The propensity of alanine, in kT."""
        return self._values[STARTS["propensity"] + CODES.index("A")] / conditions.RT

    def _by_corner(self, by_helix: np.ndarray) -> np.ndarray:
        """The transpose of the two sums that make the table."""
        flat = np.zeros((len(by_helix), by_helix[0].size + 1))
        flat[:, :-1] = by_helix.cumsum(axis=1)[:, :, ::-1].cumsum(axis=2)[:, :, ::-1].reshape(len(flat), -1)
        return flat.ravel()

    def gradient(self, by_helix: np.ndarray) -> np.ndarray:
        """Σ by_helix(i, j) ∂g(i, j)/∂θ, of the shape (chains, parameters)."""
        (chains, places), (plain, charged), flat = self._shape, _columns(), self._by_corner(by_helix)
        terms = flat.take(self._corners).reshape(chains * places, -1) @ plain.differences.T
        site_terms = ((flat.take(self._site_corners) @ _DIFFERENCES.T) * self._ionised) @ charged.cells.T
        indices = self._indices + SIZE * np.arange(chains)[:, None, None]
        site_indices = self._site_indices + SIZE * self._sites[0][:, None]
        found = np.bincount(indices.ravel(), terms.ravel() * self._factors.ravel(), chains * SIZE)
        found += np.bincount(site_indices.ravel(), (site_terms * self._site_factors).ravel(), chains * SIZE)
        found[::SIZE] = 0
        return found.reshape(chains, SIZE)

    def ionisation(self, probability: np.ndarray, sharing: np.ndarray) -> np.ndarray:
        """The degree of ionisation of each place, from the probabilities of the helices and of the shared caps."""
        chain, group, place, _ = self._sites
        mean = self.in_coil[chain, group]
        changes = self._ionised - mean[:, None]
        change = np.vecdot(self._by_corner(probability).take(self._site_corners) @ _DIFFERENCES.T, changes)
        between = self._ionised_between - mean - changes[:, _AS_N_CAP] - changes[:, _AS_C_CAP]
        found = self.in_coil.copy()
        np.add.at(found, (chain, group), change + sharing[chain, place] * between)
        return found

    def contributions(self, i: int, j: int) -> Iterator[tuple[Term, int, float]]:
        """Each term of the first chain's helix (i, j), with its place and its mean energy in kT.

        What they leave of g(i, j) is the cost of changing the groups' ionisation from that of the coil.
        """
        (plain, charged), places = _columns(), np.arange(i, j + 1)
        cell = np.zeros(self._shape[1], int)
        cell[places] = np.minimum(places - i, FAR) * _SIDE + np.minimum(j - places, FAR)
        chain, _, place, _ = self._sites
        sites = np.flatnonzero((chain == 0) & (place >= i) & (place <= j))
        site_factors = self._site_factors[sites] * self._ionised[sites, cell[place[sites]], None]
        for columns, where, indices, factors in (
            (plain, places, self._indices[0, places], self._factors[0, places]),
            (charged, place[sites], self._site_indices[sites], site_factors),
        ):
            energies = self._values[indices] * factors * columns.cells.T[cell[where]]
            for row, column in np.argwhere(energies):
                yield columns.terms[column], int(where[row]), float(energies[row, column])
