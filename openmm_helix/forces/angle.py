"""The angle between three successive Cα beads."""

from collections.abc import Iterable

import openmm
from openmm import unit

from ._chain import ENERGY_UNIT, PARAMETERS, in_kilojoules, windows


class CalphaAngleForce(openmm.CustomAngleForce):
    """V = Σ (k/2) (θ − 105°)², with k = 20 ε_h/rad² (Klimov et al. 1998, eq. 3). Force group 2.

    `beads` are particle indices in chain order and `energy_unit` is ε_h.

    >>> CalphaAngleForce(range(16)).getNumAngles()
    14
    """

    def __init__(self, beads: Iterable[int], *, energy_unit: unit.Quantity = ENERGY_UNIT) -> None:
        super().__init__("0.5*stiffness*(theta - rest)^2")
        self.setName("CalphaAngleForce")
        self.setForceGroup(2)
        self.addPerAngleParameter("stiffness")
        self.addPerAngleParameter("rest")
        stiffness = PARAMETERS["angle"]["stiffness"] * in_kilojoules(energy_unit)
        for triple in windows(beads, 3):
            self.addAngle(*triple, [stiffness, PARAMETERS["angle"]["rest_radians"]])
