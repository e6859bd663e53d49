"""The restraint of directional milestoning."""

import operator
from collections.abc import Iterable
from typing import Any

import numpy as np
import openmm
from openmm import unit

from ..errors import InputError, whole_number
from ..units import magnitude

_MOST_RIVALS = 30  # a CustomCVForce has at most 32 variables
_SQUARE = f"min(gap, {2 * np.pi!r} - gap)^2; gap = abs(theta - centre)"
_PARAMETERS = ("stiffness", "pull", "shift", "width")


def _radians(angles: Any) -> np.ndarray:
    return np.array(angles.value_in_unit(unit.radian) if unit.is_quantity(angles) else angles, float)


class MilestoneForce(openmm.CustomCVForce):
    """Holds a System on the milestone from anchor a to anchor b (Jas et al. 2012, eq. 1).

    With d_x the distance to anchor x in the periodic space of the `torsions` (four particle indices each), and
    L_x that from x to b, s = (d_a² − d_b² − Δ²) / 2L_a is the depth beyond the milestone, and

    V = k/2 [min(s, 0)² + max(s − w, 0)² + Σ_c min((d_c² − d_b²) / 2L_c, 0)²].

    It is flat in a slab of width w, and keeps b nearer than each of up to `rivals` other anchors c. It is off
    until `hold` or `pull` is called. Its global parameters all begin with `milestone_`, and hold the anchors too.

    >>> force = MilestoneForce([(0, 1, 2, 3), (1, 2, 3, 4)], rivals=2)
    >>> force.getNumCollectiveVariables()
    4
    """

    def __init__(self, torsions: Iterable[Iterable[int]], *, rivals: int = 0) -> None:
        self._quartets = [[operator.index(atom) for atom in quartet] for quartet in torsions]
        if not self._quartets or any(len(set(each)) != 4 or len(each) != 4 or min(each) < 0 for each in self._quartets):
            raise InputError("Give at least one torsion, each as four distinct particle indices.")
        self._rivals = whole_number("The number of rivals", rivals, 0, _MOST_RIVALS)
        walls = "".join(f" + min(0, (d{c} - d0)*milestone_slope{c})^2" for c in range(2, 2 + self._rivals))
        super().__init__(
            f"(milestone_stiffness*(min(0, s)^2 + max(0, s - milestone_width)^2{walls}) + milestone_pull*d0)/2;"
            "s = (d1 - d0 - milestone_shift^2)*milestone_slope1"
        )
        self.setName("MilestoneForce")
        for name in (*_PARAMETERS, *(f"slope{c}" for c in range(1, 2 + self._rivals))):
            self.addGlobalParameter(f"milestone_{name}", 0.0)
        for anchor in range(2 + self._rivals):
            # As global parameters the anchors are part of a Context's state, and so of its checkpoints.
            names = [f"milestone_anchor{anchor}_{k}" for k in range(len(self._quartets))]
            centre = " + ".join(f"delta(k - {k})*{name}" for k, name in enumerate(names))
            square = openmm.CustomTorsionForce(f"{_SQUARE}; centre = {centre}")
            square.addPerTorsionParameter("k")
            for k, (name, quartet) in enumerate(zip(names, self._quartets, strict=True)):
                square.addGlobalParameter(name, 0.0)
                square.addTorsion(*quartet, [k])
            self.addCollectiveVariable(f"d{anchor}", square)

    def hold(
        self,
        context: openmm.Context,
        origin: Any,
        destination: Any,
        *,
        stiffness: Any,
        shift: float = 0.0,
        width: float = 0.0,
        rivals: Any = (),
    ) -> None:
        """Anchors, `shift` (Δ) and `width` (w) are in radians, and `stiffness` (k) in kJ/mol/rad²."""
        anchors = self._place(context, [destination, origin, *rivals])
        lengths = np.linalg.norm((anchors[1:] - anchors[0] + np.pi) % (2 * np.pi) - np.pi, axis=1)
        if not lengths.all():
            raise InputError("No other anchor may be the same as the destination.")
        slopes = np.pad(1 / (2 * lengths), (0, 1 + self._rivals - len(lengths)))
        values = dict(zip(_PARAMETERS, (_stiffness(stiffness), 0, shift, width), strict=True))
        for name, value in (values | {f"slope{c}": slope for c, slope in enumerate(slopes, 1)}).items():
            context.setParameter(f"milestone_{name}", float(value))

    def pull(self, context: openmm.Context, anchor: Any, *, stiffness: Any) -> None:
        """Instead V = k d²/2, towards one anchor."""
        self._place(context, [anchor])
        context.setParameter("milestone_stiffness", 0.0)
        context.setParameter("milestone_pull", _stiffness(stiffness))

    def _place(self, context: openmm.Context, given: list[Any]) -> np.ndarray:
        anchors = [(_radians(anchor) + np.pi) % (2 * np.pi) - np.pi for anchor in given]
        if len(anchors) > 2 + self._rivals or any(each.shape != (len(self._quartets),) for each in anchors):
            raise InputError(f"Give {len(self._quartets)} angles for each anchor, and at most {self._rivals} rivals.")
        for variable, anchor in enumerate(anchors):
            for k, angle in enumerate(anchor.tolist()):
                context.setParameter(f"milestone_anchor{variable}_{k}", angle)
        return np.array(anchors)


def _stiffness(value: Any) -> float:
    return magnitude(value, unit.kilojoule_per_mole / unit.radian**2, "The stiffness")
