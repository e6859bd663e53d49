"""All atoms, torsions only, moved by Monte Carlo (Irbäck, Samuelsson, Sjunnesson & Wallin 2003)."""

from ..entry import ModelEntry

ENTRY = ModelEntry("torsion", f"{__name__}.model", "TorsionModel")
