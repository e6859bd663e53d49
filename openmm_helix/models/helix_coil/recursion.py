"""The exact sum over all arrangements of helices on a chain, in O(n²) operations.

A state is a path from place 0 to the end, by coil steps s → s + 1 of weight 1 and by helices i → j of weight
w(i, j) = exp(−g(i, j)). Two helices may share a cap, which then has the further weight `shared`.
"""

from typing import NamedTuple

import numpy as np

_STEP = 1e-12  # of the complex-step derivative, whose error is of the order of its square
_UNSCALED = 100  # places whose weights cannot overflow


class Sums(NamedTuple):
    probability: np.ndarray
    """Of each helix (i, j)."""
    covariance: np.ndarray
    """Of each helix's presence with the sum of `size` over all helices."""
    sharing: np.ndarray
    """The probability that a place caps two helices."""
    log_partition: np.ndarray


def sum_over_states(energy: np.ndarray, shared: np.ndarray, size: np.ndarray) -> Sums:
    """`energy` is g in kT, of the shape (chains, places, places), and infinite where no helix can be.

    Each weight gets the factor 1 + iε size(i, j), so that the imaginary parts of all sums carry the covariances.
    """
    chains, places = shared.shape
    step = np.ones((chains, places))
    scale = np.zeros(chains)
    if places > _UNSCALED:
        levels = _log_forward(energy)
        energy = energy + levels[:, None, :] - levels[:, :, None]
        step[:, :-1], scale = np.exp(-np.diff(levels)), levels[:, -1]
    weight = np.exp(-energy) * (1 + 1j * _STEP * size)
    # A helix that ends at j is weighted as if another began there. A jump past j takes that back where none does.
    past = (1 - shared) * step
    paths = np.zeros((2, chains, places + 1, places + 1), complex)
    np.multiply(weight, shared[:, None, :], out=paths[0, :, :-1, :-1])
    paths[0, :, :-1, 1:] += weight * past[:, None, :]
    paths[0].reshape(chains, -1)[:, 1 :: places + 2] += step
    # Read from the far end, the same recursion gives the backward sums.
    paths[1] = paths[0, :, ::-1, ::-1].swapaxes(1, 2)
    sums = np.zeros((2, chains, places + 1), complex)
    sums[..., 0] = 1
    for place, into in enumerate(paths.conj().transpose(3, 0, 1, 2)[1:], 1):
        sums[..., place] = np.vecdot(into, sums)  # which conjugates its first argument
    total = sums[0, :, -1:]
    before, after = sums[0, :, :-1], sums[1, :, ::-1] / total
    ending = before[:, :, None] * weight
    found = ending * (shared * after[:, :-1] + past * after[:, 1:])[:, None, :]
    sharing = ending.real.sum(axis=1) * shared * (after[:, :-1] - step * after[:, 1:]).real
    return Sums(found.real, found.imag / _STEP, sharing, np.log(total[:, 0].real) + scale)


def _log_forward(energy: np.ndarray) -> np.ndarray:
    """About the logarithm of the sum up to each place. Dividing by that keeps a long chain's numbers near 1."""
    levels = np.zeros(energy.shape[:2])
    for place in range(1, energy.shape[1]):
        ways = levels[:, :place] - energy[:, :place, place]
        ways[:, -1] = levels[:, place - 1]
        top = ways.max(axis=1)
        levels[:, place] = top + np.log(np.exp(ways - top[:, None]).sum(axis=1))
    return levels
