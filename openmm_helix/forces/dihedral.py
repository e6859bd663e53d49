"""The dihedral of four successive Cα beads."""

import math
from collections.abc import Iterable

import openmm
from openmm import unit

from ..errors import choose
from ._chain import ENERGY_UNIT, PARAMETERS, in_kilojoules, windows


class CalphaDihedralForce(openmm.CustomTorsionForce):
    """The dihedral potentials of Klimov et al. 1998, in ε_h. Force group 3.

        form "A" (eq. 4):  V = Σ (1 − cos φ) + (1 + cos 3φ) + (1 + cos(φ + π/4))
        form "B" (eq. 5):  V = Σ (1 − cos φ) + 1.6 (1 + cos 3φ) + 2 (1 − sin φ)

    φ has the IUPAC sign, so that both favour +60°, a right-handed helix. `beads` are particle
    indices in chain order and `energy_unit` is ε_h.

    >>> CalphaDihedralForce(range(16), form="A").getNumTorsions()
    13
    """

    def __init__(self, beads: Iterable[int], *, form: str = "B", energy_unit: unit.Quantity = ENERGY_UNIT) -> None:
        super().__init__("a*(1 - cos(theta)) + b*(1 + cos(3*theta)) + c*(1 + cos(theta + phase))")
        self.setName("CalphaDihedralForce")
        self.setForceGroup(3)
        for name in ("a", "b", "c", "phase"):
            self.addPerTorsionParameter(name)
        table = PARAMETERS["dihedral"][choose("dihedral", form, PARAMETERS["dihedral"])]
        amplitudes = [table[name] * in_kilojoules(energy_unit) for name in "abc"]
        for quadruple in windows(beads, 4):
            self.addTorsion(*quadruple, [*amplitudes, math.radians(table["phase_degrees"])])
