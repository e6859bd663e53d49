"""Protonation states of side chains, under Amber's names."""

from .residues import Residue
from .sequence import ONE_LETTER, SIDE_CHAIN_PKA

STATES = {
    "ASP": ("ASP", "ASH"),
    "GLU": ("GLU", "GLH"),
    "HIS": ("HIE", "HID", "HIP"),
    "LYS": ("LYS", "LYN"),
    "CYS": ("CYS", "CYX"),
}
"""That of pH 7 comes first."""
# Below the pKa, and above it.
_TITRATIONS = {"ASP": ("ASH", "ASP"), "GLU": ("GLH", "GLU"), "HIS": ("HIP", "HIE"), "LYS": ("LYS", "LYN")}
_WRITTEN = {
    "HIP": "HIP HSP HISH HISP",
    "HID": "HID HSD HISA HISD",
    "HIE": "HIE HSE HISB HISE",
    "ASH": "ASH ASPH ASPP",
    "GLH": "GLH GLUH GLUP",
    "LYN": "LYN LYSN LSN",
}
_BY_NAME = {name: state for state, names in _WRITTEN.items() for name in names.split()}


def state_at(residue: str, ph: float) -> str:
    """The commoner one."""
    return _TITRATIONS[residue][ph >= SIDE_CHAIN_PKA[ONE_LETTER[residue]]] if residue in _TITRATIONS else residue


def state_in_file(residue: Residue) -> str | None:
    """What its name or its hydrogens tell, if they tell anything."""

    def count(*names: str) -> int:
        return sum(name in residue.atoms for name in names)

    written = residue.written.upper()
    if named := _BY_NAME.get(written) or _BY_NAME.get(written[1:]):  # as CHIE, at a terminus
        return named
    return {
        "HIS": [None, "HID", "HIE", "HIP"][count("HD1") + 2 * count("HE2")],
        "ASP": "ASH" if count("HD1", "HD2") else None,
        "GLU": "GLH" if count("HE1", "HE2") else None,
        "LYS": "LYN" if count("HZ1", "HZ2", "HZ3") == 2 else None,
    }.get(residue.name)
