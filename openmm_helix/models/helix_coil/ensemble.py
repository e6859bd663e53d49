"""The equilibrium of many chains of one length: helicity, its derivatives, and ionisation."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...peptide.sequence import Peptide
from .energy import HelixEnergies
from .recursion import sum_over_states
from .terms import C_ENDS, CODES, N_ENDS, NASCENT, STARTS

CAP_SHARE = 0.25
"""What a residue counts for in the helicity when it caps a helix."""
_INDEX = bytes.maketrans(CODES.encode(), bytes(range(len(CODES))))
_ENDS = {letter: name for ends in (N_ENDS, C_ENDS) for name, letter in ends.items()}
_BATCH = 1024  # places in all chains together, so that the arrays stay in the processor's cache


def letters(peptide: Peptide) -> str:
    """The chain, as one of CODES for each place."""
    return N_ENDS[peptide.n_cap] + peptide.residues + C_ENDS[peptide.c_cap]


def peptide_of(chain: str) -> Peptide:
    return Peptide(chain[1:-1], _ENDS[chain[0]], _ENDS[chain[-1]])


def members(residues: str) -> np.ndarray:
    """By code, 1 for these residues and 0 for the others."""
    return np.array([code in residues for code in CODES], float)


_NASCENT = members(NASCENT)


class Ensemble:
    """`conditions` has a row for each chain, with the temperature in K, the pH and the ionic strength in mol/L.

    A residue counts 1 inside a helix, CAP_SHARE as a cap, and for the rest of the time its share of nascent helix.
    """

    def __init__(self, values: np.ndarray, chains: Sequence[str], conditions: np.ndarray) -> None:
        codes = np.frombuffer("".join(chains).encode().translate(_INDEX), np.uint8)
        self.codes = codes.reshape(len(chains), -1).astype(np.intp)
        self.residues = self.codes[:, 1:-1]
        self.temperature, self.ph, self.salt = conditions.T
        self.energies = HelixEnergies(values, self.codes, self.temperature, self.ph, self.salt)
        can_be_nascent = _NASCENT.take(self.residues)
        nascent = values[STARTS["nascent"]] * can_be_nascent
        gain = np.zeros(self.codes.shape)
        gain[:, 1:-1] = (1 - nascent) / nascent.shape[1]
        up_to = gain.cumsum(axis=1)
        sizes = (up_to - (1 - CAP_SHARE) * gain)[:, None, :] - (up_to - CAP_SHARE * gain)[:, :, None]
        self.sums = sum_over_states(self.energies.table, self.energies.shared, sizes)
        both = np.array([self.sums.probability, self.sums.covariance])
        begin, end = both.sum(axis=3), both.sum(axis=2)
        inside = (begin[..., :-2] - end[..., 1:-1]).cumsum(axis=2)
        self.response = inside[1]
        """By residue, the rise in the chain's helicity for each kT by which its helical state is lowered."""
        in_coil = 1 - np.maximum(inside[0] + CAP_SHARE * (begin[0] + end[0])[:, 1:-1], 0)
        self._in_coil = in_coil
        self.helicity = (1 - in_coil * (1 - nascent)).sum(axis=1) / nascent.shape[1]
        self.nascent_share = np.vecdot(can_be_nascent, in_coil) / nascent.shape[1]
        """The derivative of the helicity by the parameter `nascent`."""
        self.nascent = values[STARTS["nascent"]] * self.nascent_share

    @property
    def by_residue(self) -> np.ndarray:
        """CD does not tell where nascent helix lies, so it is spread over all of the coil but the prolines."""
        room = self._in_coil * (self.residues != CODES.index("P"))
        return 1 - self._in_coil + room * (self.nascent / np.maximum(room.mean(axis=1), 1e-300))[:, None]

    def gradient(self) -> np.ndarray:
        """Of the helicity by the parameters. It leaves out the small term of a charged cap that two helices share."""
        found = self.energies.gradient(-self.sums.covariance)
        found[:, STARTS["nascent"]] = self.nascent_share
        return found

    def ionisation(self) -> np.ndarray:
        return self.energies.ionisation(self.sums.probability, self.sums.sharing)


def ensembles(
    values: np.ndarray, chains: Sequence[str], conditions: np.ndarray
) -> Iterator[tuple[np.ndarray, Ensemble]]:
    """For chains of any lengths, in batches, each with the indices of its chains."""
    lengths = np.array([len(chain) for chain in chains])
    for length in np.unique(lengths):
        alike, size = np.flatnonzero(lengths == length), max(1, min(_BATCH // length, 256 * _BATCH // length**2))
        for start in range(0, len(alike), size):
            batch = alike[start : start + size]
            yield batch, Ensemble(values, [chains[index] for index in batch], conditions[batch])
