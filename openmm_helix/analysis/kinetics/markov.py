"""Sparse Markov chains whose rare events lie between groups of states.

Each solver alternates an exact step among the groups with a few plain steps of the chain. A sweep costs no more
than the chain has entries, where a sparse LU would fill in.
"""

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.linalg import spsolve

from ...simd.jit import kernel

_MOST_SWEEPS, _PLAIN_STEPS = 100, 24


def _has_settled(changes: np.ndarray, guess: np.ndarray | None) -> bool:
    """By the relative changes in a sweep. A solution that starts from another is only a resample."""
    return bool(changes.max() < 1e-7 if guess is None else changes.mean() < 1e-3)


@kernel
def _eliminate(rates: np.ndarray, weights: np.ndarray) -> None:
    """The stationary weights by elimination without a subtraction, so the smallest is as exact as the largest."""
    for last in range(len(rates) - 1, 0, -1):
        leaving = rates[last, :last].sum()
        for i in range(last):
            rates[i, last] /= leaving
            share, row, onward = rates[i, last], rates[i], rates[last]
            if share > 0:
                for j in range(np.uint64(last)):  # unsigned: no test for a negative index
                    row[j] += share * onward[j]
    weights[0] = 1
    for state in range(1, len(rates)):
        total = 0.0
        for i in range(state):
            total += weights[i] * rates[i, state]
        weights[state] = total


class Chain:
    """States are numbered from 0 and each is in one of `groups`. Entries that join the same two states add up."""

    def __init__(self, sources: np.ndarray, targets: np.ndarray, groups: np.ndarray) -> None:
        self.size, self._groups = len(groups), np.unique(groups, return_inverse=True)[1]
        self._count = int(self._groups.max()) + 1
        links, self._link = np.unique(sources.astype(np.int64) * self.size + targets, return_inverse=True)
        self._rows, self._columns = np.divmod(links, self.size)
        self._starts = np.searchsorted(self._rows, np.arange(self.size + 1))
        self._group_link = self._groups[self._rows] * self._count + self._groups[self._columns]

    def matrix(self, probabilities: np.ndarray) -> sparse.csr_array:
        """From one for each entry."""
        data = np.bincount(self._link, probabilities, len(self._rows))
        return sparse.csr_array((data, self._columns, self._starts), shape=(self.size, self.size))

    def _shares(self, weights: np.ndarray) -> np.ndarray:
        return weights / np.bincount(self._groups, weights)[self._groups]

    def _between_groups(self, matrix: sparse.csr_array, shares: np.ndarray) -> np.ndarray:
        return np.bincount(self._group_link, matrix.data * shares[self._rows], self._count**2).reshape(self._count, -1)

    def stationary(self, matrix: sparse.csr_array, guess: np.ndarray | None = None) -> np.ndarray:
        """q (I − K) = 0 with Σ q = 1, for a chain in which every state leads to every other."""
        flux, totals, onward = np.ones(self.size) if guess is None else guess, np.empty(self._count), matrix.T
        for _ in range(_MOST_SWEEPS):
            before, shares = flux, self._shares(flux)
            _eliminate(self._between_groups(matrix, shares), totals)
            flux = shares * (totals / totals.sum())[self._groups]
            for _ in range(_PLAIN_STEPS):
                flux = 0.2 * flux + 0.8 * (onward @ flux)  # a periodic chain would otherwise never settle
            if _has_settled(np.abs(flux / before - 1), guess):
                return flux
        others = np.arange(self.size) != flux.argmax()
        system = (sparse.eye_array(self.size) - onward).tocsr()[others]
        flux[others] = spsolve(system[:, others].tocsc(), -system[:, ~others] @ flux[~others])
        return np.maximum(flux, 1e-300) / flux.sum()

    def accumulate(
        self, matrix: sparse.csr_array, rewards: np.ndarray, flux: np.ndarray, guess: np.ndarray | None = None
    ) -> np.ndarray:
        """u = (I − K)⁻¹ rewards, for a `matrix` that leaks. `flux` is stationary without the leak."""
        shares, total = self._shares(flux), np.zeros(self.size) if guess is None else guess
        factors = linalg.lu_factor(np.eye(self._count) - self._between_groups(matrix, shares), check_finite=False)
        for _ in range(_MOST_SWEEPS):
            before, misfit = total, np.bincount(self._groups, shares * (rewards + matrix @ total - total))
            total = total + linalg.lu_solve(factors, misfit, check_finite=False)[self._groups]
            for _ in range(_PLAIN_STEPS):
                total = 0.2 * total + 0.8 * (rewards + matrix @ total)
            if _has_settled(np.abs(total - before) / (np.abs(total) + 1e-6 * np.abs(total).max() + 1e-300), guess):
                return total
        return spsolve((sparse.eye_array(self.size) - matrix).tocsc(), rewards)
