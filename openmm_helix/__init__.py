"""Helix-coil thermodynamics and kinetics of peptides, with error bars, on OpenMM."""

import lazy_loader

__version__ = "0.1.0"

# The names in __init__.pyi, imported on first use, so that `openmm-helix --help` need not load OpenMM or Numba.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
