"""The equilibrium of many chains of one length: helicity, its derivatives, and ionisation."""

from functools import lru_cache

import numpy as np

from ...peptide.sequence import Peptide
from .energy import HelixEnergies
from .recursion import sum_over_states
from .terms import C_ENDS, CODES, N_ENDS

CAP_SHARE = [0.5]
"""What a residue counts for in the helicity when it caps a helix."""
_INDEX = bytes.maketrans(CODES.encode(), bytes(range(len(CODES))))


def letters(peptide: Peptide) -> str:
    """One of CODES for each place."""
    return N_ENDS[peptide.n_cap] + peptide.residues + C_ENDS[peptide.c_cap]


def encode(chains: list[str]) -> np.ndarray:
    """From `letters`, all of one length, to the shape (chains, places)."""
    return np.frombuffer("".join(chains).encode().translate(_INDEX), np.uint8).reshape(len(chains), -1).astype(np.intp)


@lru_cache(maxsize=16)
def helix_sizes(places: int) -> np.ndarray:
    """What the helix (i, j) adds to the helicity."""
    each = np.arange(places)
    as_cap = np.where((each > 0) & (each < places - 1), CAP_SHARE[0], 0.0)
    return (each - each[:, None] - 1 + as_cap + as_cap[:, None]) / (places - 2)


def _inside(by_helix: np.ndarray) -> np.ndarray:
    """For each residue, the sum over the helices that hold it."""
    return (by_helix.sum(axis=2)[:, :-2] - by_helix.sum(axis=1)[:, 1:-1]).cumsum(axis=1)


def _by_residue(by_helix: np.ndarray) -> np.ndarray:
    return _inside(by_helix) + CAP_SHARE[0] * (by_helix.sum(axis=1) + by_helix.sum(axis=2))[:, 1:-1]


class Ensemble:
    """`codes` has the shape (chains, places), and each condition the shape (chains,). Energies are in kT."""

    def __init__(
        self, values: np.ndarray, codes: np.ndarray, temperature: np.ndarray, ph: np.ndarray, salt: np.ndarray
    ) -> None:
        self.codes, self.temperature, self.ph, self.salt = codes, temperature, ph, salt
        self.energies = HelixEnergies(values, codes, temperature, ph, salt)
        sizes = helix_sizes(codes.shape[1])
        self.sums = sum_over_states(self.energies.table, self.energies.shared, sizes)
        self.helicity = self.sums.probability.reshape(len(codes), -1) @ sizes.ravel()

    def helicity_by_residue(self) -> np.ndarray:
        return np.clip(_by_residue(self.sums.probability), 0, 1)

    def response(self) -> np.ndarray:
        """The rise in helicity for each kT by which a residue's helical state is lowered."""
        return _inside(self.sums.covariance)

    def gradient(self) -> np.ndarray:
        """Of the helicity by the parameters. It leaves out the small term of a charged cap that two helices share."""
        return self.energies.gradient(-self.sums.covariance)

    def ionisation(self) -> np.ndarray:
        return self.energies.ionisation(self.sums.probability, self.sums.sharing)
