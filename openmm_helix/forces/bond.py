"""The virtual bond between successive Cα beads."""

from collections.abc import Iterable

import openmm
from openmm import unit

from ._chain import ENERGY_UNIT, LENGTH_UNIT, PARAMETERS, in_kilojoules, in_nanometers, windows


class CalphaBondForce(openmm.CustomBondForce):
    """V = Σ (k/2) (r − a)², with k = 100 ε_h/a² (Klimov et al. 1998, eq. 2). Force group 1.

    `beads` are particle indices in chain order, `energy_unit` is ε_h and `length_unit` is a.

    >>> CalphaBondForce(range(16)).getNumBonds()
    15
    """

    def __init__(
        self,
        beads: Iterable[int],
        *,
        energy_unit: unit.Quantity = ENERGY_UNIT,
        length_unit: unit.Quantity = LENGTH_UNIT,
    ) -> None:
        super().__init__("0.5*stiffness*(r - length)^2")
        self.setName("CalphaBondForce")
        self.setForceGroup(1)
        self.addPerBondParameter("stiffness")
        self.addPerBondParameter("length")
        length = in_nanometers(length_unit)
        stiffness = PARAMETERS["bond"]["stiffness"] * in_kilojoules(energy_unit) / length**2
        for pair in windows(beads, 2):
            self.addBond(*pair, [stiffness, length])
