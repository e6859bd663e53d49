"""All atoms, torsions only, moved by Monte Carlo (Irbäck, Samuelsson, Sjunnesson & Wallin 2003)."""

from ..entry import ModelEntry, ModelOption

ENTRY = ModelEntry(
    "torsion",
    f"{__name__}.model",
    "TorsionModel",
    {
        "potential": ModelOption(
            "The paper's (the default), or one that has measured helicities.", {"paper": "paper", "fitted": "fitted"}
        ),
        "ph": ModelOption("Implies the fitted potential. Default: 7.", metavar="X"),
        "salt": ModelOption("The ionic strength in mol/L. Implies the fitted potential. Default: 0.1.", metavar="M"),
    },
)
