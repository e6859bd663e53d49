"""One bead a residue, with virtual-atom hydrogen bonds (Klimov, Betancourt & Thirumalai 1998)."""

from ..entry import ModelEntry, ModelOption

ENTRY = ModelEntry(
    "calpha",
    f"{__name__}.model",
    "CalphaModel",
    {
        "dihedral": ModelOption("Dihedral potential: eq. 4 (A) or eq. 5 (B, the default).", {"A": "A", "B": "B"}),
        "repulsion": ModelOption(
            "Repulsion of L beads: eq. 9 (long, the default) or eq. 10 (short).",
            {"long": "long", "short": "short"},
        ),
        "hydrogen_bonds": ModelOption(
            "Virtual-atom bonds (on, the default), none, or our reading of the dipolar form.",
            {"on": True, "off": False, "dipolar": "dipolar"},
        ),
    },
)
