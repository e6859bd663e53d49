"""A hydrogen bond between virtual CO and NH dipoles."""

from collections.abc import Iterable

import openmm
from openmm import unit

from ._chain import ENERGY_UNIT, LENGTH_UNIT, PARAMETERS, in_kilojoules, in_nanometers
from .hydrogen_bond import SITE_GEOMETRY, bonded_quadruples


class DipolarHydrogenBondForce(openmm.CustomCompoundBondForce):
    """Our reading of the dipolar bond that Klimov et al. 1998 mention without a formula. Force group 4.

        V = (ε_h/3) Σ [μ₁·μ₂ − 3 (μ₁·ŝ)(μ₂·ŝ)] r₀³ / (s³ + r₀³)

    s runs from CO to NH, placed as in VirtualHydrogenBondForce. A peptide dipole stands across
    its Cα-Cα bond and turns about it, so each μ is the part of ŝ at right angles to its own bond.
    r₀ = 1.87 a keeps V finite as s → 0, and makes V = −ε_h/3 for aligned dipoles at s = r₀.
    `beads` are particle indices in chain order, `energy_unit` is ε_h and `length_unit` is a.

    >>> DipolarHydrogenBondForce(range(16)).getNumBonds()
    12
    """

    def __init__(
        self,
        beads: Iterable[int],
        *,
        energy_unit: unit.Quantity = ENERGY_UNIT,
        length_unit: unit.Quantity = LENGTH_UNIT,
    ) -> None:
        super().__init__(
            4,
            "strength*(mutual - 3*(1 - cos2u)*(1 - cos2w))/(1 + (sqrt(ss)/reach)^3);"
            "mutual = 1 - cos2u - cos2w + su*sw*(ux*wx + uy*wy + uz*wz)/(ss*uu*ww);"
            f"cos2u = su^2/(ss*uu); cos2w = sw^2/(ss*ww); {SITE_GEOMETRY}",
        )
        self.setName("DipolarHydrogenBondForce")
        self.setForceGroup(4)
        self.addPerBondParameter("strength")
        self.addPerBondParameter("reach")
        table = PARAMETERS["hydrogen_bond"]
        strength = table["strength"] * in_kilojoules(energy_unit)
        reach = table["dipolar_range"] * in_nanometers(length_unit)
        for quadruple in bonded_quadruples(beads):
            self.addBond(quadruple, [strength, reach])
