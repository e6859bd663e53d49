"""All atoms in water: OPLS-AA as in Zhou (2004), or another force field of OpenMM's."""

from ..entry import ModelEntry, ModelOption

ENTRY = ModelEntry(
    "explicit",
    f"{__name__}.model",
    "ExplicitModel",
    {
        "caps": ModelOption("The two ends, such as Ac,NMe or none,NH2. Default: as given.", metavar="N,C"),
        "ph": ModelOption("Sets the charges of side chains. Default: a file's own, or else 7.", metavar="X"),
        "protonation": ModelOption("States of single residues, such as 46=ASH,50=HIP.", metavar="LIST"),
        "force_field": ModelOption(
            "oplsaa (the default), amber14, amber19, charmm36, charmm36m or XML files.", metavar="NAME"
        ),
        "water": ModelOption(
            "Such as spc or tip3p; implicit, gbn2 or none. Default: the force field's.", metavar="NAME"
        ),
        "box": ModelOption("The side of a cube, in nm. Default: room for the unfolded chain.", metavar="X"),
        "salt": ModelOption("NaCl in mol/L, besides the ions that cancel the charge. Default: 0.", metavar="X"),
        "pressure": ModelOption("In bar. Default: constant volume, at 1 g/cm³.", metavar="X"),
        "cutoff": ModelOption("In nm. Default: 1, or 1.2 for CHARMM.", metavar="X"),
        "coordinates": ModelOption("For a .prmtop, .top, .psf or .xml file as the peptide.", metavar="FILE"),
        "parameters": ModelOption("For a .psf file: its .prm, .rtf and .str files, with commas.", metavar="FILES"),
        "coils": ModelOption("Whether half the walkers start as coils. Default: on.", {"on": True, "off": False}),
    },
)
