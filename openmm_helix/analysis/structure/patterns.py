"""Patterns of bonds or residues, and their cooperativity (Jas et al. 2012, Tables 1 and 2)."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from ...errors import InputError
from ..estimate import Estimate, propagate
from ..histograms import sample_weights
from .averages import label_shares, ratio

MOST_PATTERNS = 64
_BLOCKS = 16


@dataclass(frozen=True)
class Pattern:
    pattern: str
    """Such as "011", from the N-terminus."""
    population: Estimate
    cooperativity: Estimate
    """The population over what it would be if all places were independent."""


def find_patterns(formed: Any, *, weights: Any = None) -> list[Pattern]:
    """The 64 commonest patterns in booleans of shape (frames, places), the commonest first.

    The errors take 16 consecutive blocks of the frames to be independent.
    """
    formed = np.asarray(formed)
    if formed.ndim != 2 or not formed.size or not np.isin(formed, (0, 1)).all():
        raise InputError("Give a table of True and False, with a row for each frame and a column for each place.")
    edges = np.unique(np.arange(_BLOCKS + 1) * len(formed) // _BLOCKS)
    packed = np.packbits(formed.astype(bool), axis=1)
    return packed_patterns(packed, formed.shape[1], sample_weights(weights, len(formed)), edges)


def packed_patterns(packed: np.ndarray, places: int, weights: np.ndarray, edges: np.ndarray) -> list[Pattern]:
    """`packed` has eight places to a byte. Only patterns that occur are listed, so any length will do."""
    wide = np.ascontiguousarray(np.pad(packed, ((0, 0), (0, max(0, 8 - packed.shape[1])))))
    keys = wide.view(np.uint64 if wide.shape[1] == 8 else f"V{wide.shape[1]}").ravel()
    kinds, labels = np.unique(keys, return_inverse=True)
    totals = np.bincount(labels, weights)
    order = np.argsort(-totals, kind="stable")
    listed = order[: min(MOST_PATTERNS, np.count_nonzero(totals))]
    bits = np.unpackbits(kinds[listed, None].view(np.uint8), axis=1)[:, :places].astype(bool)
    populations = label_shares(np.argsort(order)[labels], len(listed), weights, edges)
    blocks = [slice(*pair) for pair in pairwise(edges)]
    sums = np.array([np.einsum("f,fp->p", weights[b], np.unpackbits(packed[b], axis=1, count=places)) for b in blocks])
    singles = ratio(sums, np.add.reduceat(weights, edges[:-1]))
    enrichment = propagate(lambda found, p: found / np.where(bits, p, 1 - p).prod(axis=1), populations, singles)
    rows = zip(bits, *vars(populations.estimate()).values(), *vars(enrichment.estimate()).values(), strict=True)
    return [Pattern("".join("01"[int(bit)] for bit in row), Estimate(a, b), Estimate(c, d)) for row, a, b, c, d in rows]
