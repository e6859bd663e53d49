"""Four hard spheres a residue, moved by discontinuous molecular dynamics (Smith & Hall 2001)."""

from ..entry import ModelEntry, ModelOption

ENTRY = ModelEntry(
    "four-bead",
    f"{__name__}.model",
    "FourBeadModel",
    {
        "side_chains": ModelOption("Diameters in Å, such as 4.9 or L=5.4,S=4. Default: alanine's.", metavar="SIZES"),
        "potential": ModelOption(
            "fitted gives hydrogen bonds the room with which A20 melts as in the paper. Default: paper.",
            {"paper": "paper", "fitted": "fitted"},
        ),
        "bond_rule": ModelOption(
            "Only shoulder allows exchange, reweighting and pivots. Default: paper; shoulder if fitted.",
            {"paper": "paper", "shoulder": "shoulder"},
        ),
        "breaking_angle": ModelOption("Under which the paper's rule forces a bond apart. Default: 90.", metavar="X"),
        "chains": ModelOption("Copies of the peptide, in a periodic box. Default: 1.", metavar="N"),
        "concentration": ModelOption("Of several chains, in mM. Default: 10.", metavar="X"),
        "hydrophobicity": ModelOption("Depth of side-chain wells, in ε. Default: 0.1; 0 for one chain.", metavar="X"),
    },
)
