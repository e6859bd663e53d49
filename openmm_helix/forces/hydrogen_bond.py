"""The hydrogen bond between virtual CO and NH groups."""

from collections.abc import Iterable

import openmm
from openmm import unit

from ._chain import ENERGY_UNIT, PARAMETERS, in_kilojoules, windows

# Particles 1-4 are beads i, i+1, i+3 and i+4. u and w are the bonds that carry CO and NH, and
# s runs from CO to NH. The sites exist only in this expression, so the System needs no more
# particles.
SITE_GEOMETRY = (
    "uu = ux^2 + uy^2 + uz^2; ww = wx^2 + wy^2 + wz^2; ss = sx^2 + sy^2 + sz^2;"
    "su = sx*ux + sy*uy + sz*uz; sw = sx*wx + sy*wy + sz*wz;"
    "sx = x3 - x2 + (ux + wx)*2/3; sy = y3 - y2 + (uy + wy)*2/3; sz = z3 - z2 + (uz + wz)*2/3;"
    "ux = x2 - x1; uy = y2 - y1; uz = z2 - z1; wx = x4 - x3; wy = y4 - y3; wz = z4 - z3"
)


def bonded_quadruples(beads: Iterable[int]) -> list[list[int]]:
    """Beads i, i+1, i+3 and i+4 for each hydrogen bond."""
    return [turn[:2] + turn[3:] for turn in windows(beads, 5)]


class VirtualHydrogenBondForce(openmm.CustomCompoundBondForce):
    """V = −(ε_h/3) Σ exp[−2 (cos²φ + cos²ψ)] (Klimov et al. 1998, eqs 6 and 7). Force group 4.

    CO(i) lies a third of the way from bead i to i+1, and NH(i+4) two thirds of the way from bead
    i+3 to i+4. φ and ψ are the angles that the line from CO to NH makes with those two bonds.
    `beads` are particle indices in chain order and `energy_unit` is ε_h.

    >>> VirtualHydrogenBondForce(range(16)).getNumBonds()
    12
    """

    def __init__(self, beads: Iterable[int], *, energy_unit: unit.Quantity = ENERGY_UNIT) -> None:
        super().__init__(4, f"-strength*exp(-directionality*(su^2/uu + sw^2/ww)/ss); {SITE_GEOMETRY}")
        self.setName("VirtualHydrogenBondForce")
        self.setForceGroup(4)
        self.addPerBondParameter("strength")
        self.addPerBondParameter("directionality")
        table = PARAMETERS["hydrogen_bond"]
        values = [table["strength"] * in_kilojoules(energy_unit), table["directionality"]]
        for quadruple in bonded_quadruples(beads):
            self.addBond(quadruple, values)
