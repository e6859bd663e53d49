"""OpenMM forces that work in any System, and changed copies of all-atom Systems.

Each force takes the indices of its particles in chain order. None defines an exclusion, and only
MilestoneForce has global parameters, so none can clash with the forces that a System already has.
"""

from .angle import CalphaAngleForce
from .bond import CalphaBondForce
from .dihedral import CalphaDihedralForce
from .dipolar_hydrogen_bond import DipolarHydrogenBondForce
from .geometric_mixing import for_alchemy
from .hydrogen_bond import VirtualHydrogenBondForce
from .milestone import MilestoneForce
from .pair import CalphaPairForce
from .range_split import split_by_range
from .solute_tempering import SoluteTempering

__all__ = [
    "CalphaAngleForce",
    "CalphaBondForce",
    "CalphaDihedralForce",
    "CalphaPairForce",
    "DipolarHydrogenBondForce",
    "MilestoneForce",
    "SoluteTempering",
    "VirtualHydrogenBondForce",
    "for_alchemy",
    "split_by_range",
]
