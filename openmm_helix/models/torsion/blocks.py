"""The block move: φ and ψ of up to four neighbouring residues are drawn anew, all as helix or all as coil.

With the chance p(x) of the helix tables, which depends on how helical the block x is, the proposal has the density
q(x′|x) = p(x) Π H(x′) + (1 − p(x)) Π C(x′), and the acceptance has the factor q(x|x′)/q(x′|x).
"""

import math
from typing import NamedTuple

import numpy as np

from ...simd.jit import inline
from .pattern import Backbone, angles_of, is_helical, residue_is_helical, wrapped
from .proposals import Proposal, below, fraction
from .tables import PARAMETERS

CELLS = 60  # along φ and along ψ
HELIX, COIL = range(2)
SETTINGS = PARAMETERS["moves"]["blocks"]


class Blocks(NamedTuple):
    kinds: np.ndarray  # the row of each residue in the tables
    chances: np.ndarray  # (kinds, 2, cells): of each cell, as helix and as coil; proline's lie in one row of φ
    cumulative: np.ndarray
    lengths: tuple[float, float, float]  # the chance of at most one, two and three residues
    going_on: tuple[float, float, float]  # by the number of helical flanks
    opposite: float  # the chance of the tables that the block is not in
    clash: float  # in kT


def create_blocks(kinds: list[int], chances: np.ndarray, mix: str = "helices") -> Blocks:
    cumulative, own = np.cumsum(chances, axis=2), SETTINGS[mix]
    cumulative /= cumulative[..., -1:]
    rules = tuple(np.cumsum(own["lengths"])[:3].tolist()), tuple(own["going_on"]), own["opposite"], SETTINGS["clash"]
    return Blocks(np.array(kinds, int), chances, cumulative, *rules)


@inline
def cell_of(angle: float) -> int:
    return min(CELLS - 1, int((wrapped(angle) + math.pi) * (CELLS / (2.0 * math.pi))))


@inline
def _within(cell: int, bits: int) -> float:
    return (cell + (bits + 0.5) * 2.0**-16) * (2.0 * math.pi / CELLS) - math.pi


@inline
def _draw(cumulative: np.ndarray, chance: float) -> int:
    low, count = 0, len(cumulative)
    while count > 1:
        half = count >> 1
        low += half * (cumulative[low + half - 1] < chance)
        count -= half
    return low


@inline
def propose_block(
    blocks: Blocks, backbone: Backbone, torsions: np.ndarray, words: np.ndarray, proposal: Proposal
) -> tuple[int, float]:
    """Returns how many torsions it turns, and ln[q(x|x′)/q(x′|x)]."""
    choice, residues = fraction(words[1]), len(blocks.kinds)
    length = min(
        residues, 1 + (choice > blocks.lengths[0]) + (choice > blocks.lengths[1]) + (choice > blocks.lengths[2])
    )
    first = below(words[0], residues - length + 1)
    # Most that succeed are at the end of a helix. The flanks do not move, so favouring those is symmetric.
    flanks = 0
    for near in (first - 2, first + length):
        flanks += residue_is_helical(backbone, torsions, near) and residue_is_helical(backbone, torsions, near + 1)
    if fraction(words[2]) > blocks.going_on[flanks]:
        return 0, 0.0
    slope, was_helical = (2.0 * blocks.opposite - 1.0) / length, 0
    for residue in range(first, first + length):
        was_helical += residue_is_helical(backbone, torsions, residue)
    forward = blocks.opposite - slope * was_helical
    table = HELIX if fraction(words[5]) < forward else COIL
    count, now_helical, old_helix, old_coil, new_helix, new_coil = 0, 0, 1.0, 1.0, 1.0, 1.0
    for k in range(length):
        residue = first + k
        chances, bits = blocks.chances[blocks.kinds[residue]], np.int64(words[7 + 2 * k])
        phi, psi = angles_of(backbone, torsions, residue)
        old = cell_of(phi) * CELLS + cell_of(psi)
        new = _draw(blocks.cumulative[blocks.kinds[residue], table], fraction(words[6 + 2 * k]))
        old_helix, old_coil = old_helix * chances[HELIX, old], old_coil * chances[COIL, old]
        new_helix, new_coil = new_helix * chances[HELIX, new], new_coil * chances[COIL, new]
        new_phi, new_psi = phi, _within(new % CELLS, bits & 65535)  # type: ignore[arg-type]
        if backbone.phi[residue] >= 0:
            new_phi = _within(new // CELLS, bits >> 16)  # type: ignore[arg-type]
            proposal.torsions[count], proposal.turns[count] = backbone.phi[residue], wrapped(new_phi - phi)
            count += 1
        proposal.torsions[count], proposal.turns[count] = backbone.psi[residue], wrapped(new_psi - psi)
        count += 1
        now_helical += is_helical(new_phi, new_psi)
    backward = blocks.opposite - slope * now_helical
    there = forward * new_helix + (1.0 - forward) * new_coil
    return count, math.log((backward * old_helix + (1.0 - backward) * old_coil) / there)
