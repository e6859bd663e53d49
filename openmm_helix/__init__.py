"""Helix-coil thermodynamics of peptides, with error bars, on OpenMM."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import InputError, SimulationError

if TYPE_CHECKING:
    from .analysis.estimate import Estimate
    from .models.calpha.model import CalphaModel
    from .workflows.cool import CoolingResult, cool
    from .workflows.melt import melt, resume, write_report
    from .workflows.result import MeltResult

__version__ = "0.1.0"

__all__ = [
    "CalphaModel",
    "CoolingResult",
    "Estimate",
    "InputError",
    "MeltResult",
    "SimulationError",
    "cool",
    "melt",
    "resume",
    "write_report",
]

# Imported on first use, so that `openmm-helix --help` need not load OpenMM or Numba.
_HOMES = {
    "CalphaModel": ".models.calpha.model",
    "CoolingResult": ".workflows.cool",
    "Estimate": ".analysis.estimate",
    "MeltResult": ".workflows.result",
    "cool": ".workflows.cool",
    "melt": ".workflows.melt",
    "resume": ".workflows.melt",
    "write_report": ".workflows.melt",
}


def __getattr__(name: str) -> Any:
    if name == "forces":
        return import_module(".forces", __name__)
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name], __name__), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__", "forces"]
