"""Helix-coil thermodynamics and kinetics of peptides, with error bars, on OpenMM."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import InputError, SimulationError

if TYPE_CHECKING:
    from .analysis.estimate import Estimate
    from .engine.respa import RespaIntegrator
    from .models.calpha.model import CalphaModel
    from .models.explicit.model import ExplicitModel
    from .models.four_bead.model import FourBeadModel
    from .models.torsion.model import TorsionModel
    from .peptide.structure import Structure, read_structure
    from .workflows.analyze import analyze
    from .workflows.compare import compare
    from .workflows.cool import CoolingResult, cool
    from .workflows.fold import fold
    from .workflows.melt import melt
    from .workflows.milestone import milestone
    from .workflows.prepare import prepare
    from .workflows.result import Analysis, Comparison, FoldResult, MeltResult, MilestoneResult, Prepared
    from .workflows.stored import resume, write_report

__version__ = "0.1.0"

__all__ = [
    "Analysis",
    "CalphaModel",
    "Comparison",
    "CoolingResult",
    "Estimate",
    "ExplicitModel",
    "FoldResult",
    "FourBeadModel",
    "InputError",
    "MeltResult",
    "MilestoneResult",
    "Prepared",
    "RespaIntegrator",
    "SimulationError",
    "Structure",
    "TorsionModel",
    "analyze",
    "compare",
    "cool",
    "fold",
    "melt",
    "milestone",
    "prepare",
    "read_structure",
    "resume",
    "write_report",
]

# Imported on first use, so that `openmm-helix --help` need not load OpenMM or Numba.
_HOMES = {
    "Analysis": ".workflows.result",
    "CalphaModel": ".models.calpha.model",
    "Comparison": ".workflows.result",
    "CoolingResult": ".workflows.cool",
    "Estimate": ".analysis.estimate",
    "ExplicitModel": ".models.explicit.model",
    "FoldResult": ".workflows.result",
    "FourBeadModel": ".models.four_bead.model",
    "MeltResult": ".workflows.result",
    "MilestoneResult": ".workflows.result",
    "Prepared": ".workflows.result",
    "RespaIntegrator": ".engine.respa",
    "Structure": ".peptide.structure",
    "TorsionModel": ".models.torsion.model",
    "analyze": ".workflows.analyze",
    "compare": ".workflows.compare",
    "cool": ".workflows.cool",
    "fold": ".workflows.fold",
    "melt": ".workflows.melt",
    "milestone": ".workflows.milestone",
    "prepare": ".workflows.prepare",
    "read_structure": ".peptide.structure",
    "resume": ".workflows.stored",
    "write_report": ".workflows.stored",
}


def __getattr__(name: str) -> Any:
    if name in ("analysis", "forces"):
        return import_module(f".{name}", __name__)
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name], __name__), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__", "analysis", "forces"]
