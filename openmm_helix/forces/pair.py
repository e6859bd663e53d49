"""The interaction of Cα beads three or more apart along the chain."""

from collections.abc import Iterable

import numpy as np
import openmm
from openmm import unit

from ..errors import InputError, choose
from ._chain import ENERGY_UNIT, LENGTH_UNIT, PARAMETERS, chain_indices, in_kilojoules, in_nanometers


def pair_signs(kinds: str, repulsion: str) -> np.ndarray:
    """The coefficient s of the r⁻⁶ term for every two beads; shape (beads, beads)."""
    repulsions = PARAMETERS["pair"]["repulsion"]
    hydrophobic = np.array([kind == "B" for kind in kinds])
    return np.where(
        np.outer(hydrophobic, hydrophobic),
        PARAMETERS["pair"]["hydrophobic"],
        repulsions[choose("repulsion", repulsion, repulsions)],
    )


class CalphaPairForce(openmm.CustomBondForce):
    """V = Σ 4 ε_h [(a/r)¹² + s (a/r)⁶] over j ≥ i + 3 (Klimov et al. 1998, eqs 8-11). Force group 5.

    s = −1 between two hydrophobic beads. For every other pair s = 1 with `repulsion="long"` and
    0 with `"short"`. `beads` are particle indices in chain order, `kinds` has a B (hydrophobic) or
    an L for each, `energy_unit` is ε_h and `length_unit` is a.

    The pairs are listed as bonds, with no cut-off: a CustomNonbondedForce would have to cover every
    particle of the System and repeat the exclusions of its other non-bonded forces.

    >>> CalphaPairForce(range(16), "LLBLLBBLLBLLBBLL").getNumBonds()
    91
    """

    def __init__(
        self,
        beads: Iterable[int],
        kinds: str,
        *,
        repulsion: str = "long",
        energy_unit: unit.Quantity = ENERGY_UNIT,
        length_unit: unit.Quantity = LENGTH_UNIT,
    ) -> None:
        super().__init__("4*epsilon*s6*(s6 + sign); s6 = (sigma/r)^6")
        self.setName("CalphaPairForce")
        self.setForceGroup(5)
        for name in ("epsilon", "sigma", "sign"):
            self.addPerBondParameter(name)
        indices = chain_indices(beads)
        if len(kinds) != len(indices) or set(kinds) - set("BL"):
            raise InputError(f"kinds must have one B or L for each of the {len(indices)} beads: {kinds!r}.")
        epsilon, sigma = in_kilojoules(energy_unit), in_nanometers(length_unit)
        signs = pair_signs(kinds, repulsion).tolist()
        for i, first in enumerate(indices):
            for j in range(i + 3, len(indices)):
                self.addBond(first, indices[j], [epsilon, sigma, signs[i][j]])
