"""OpenMM forces that work in any System.

Each class takes the indices of its particles in chain order. None defines an exclusion, and only
MilestoneForce has global parameters, so none can clash with the forces that a System already has.
"""

from .angle import CalphaAngleForce
from .bond import CalphaBondForce
from .dihedral import CalphaDihedralForce
from .dipolar_hydrogen_bond import DipolarHydrogenBondForce
from .hydrogen_bond import VirtualHydrogenBondForce
from .milestone import MilestoneForce
from .pair import CalphaPairForce
from .range_split import split_by_range

__all__ = [
    "CalphaAngleForce",
    "CalphaBondForce",
    "CalphaDihedralForce",
    "CalphaPairForce",
    "DipolarHydrogenBondForce",
    "MilestoneForce",
    "VirtualHydrogenBondForce",
    "split_by_range",
]
