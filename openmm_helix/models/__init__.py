"""The models. Each is a folder whose light `__init__` says how the command line reaches it."""

from ..errors import choose
from . import calpha, explicit, four_bead, torsion
from .entry import ModelEntry

MODELS = {entry.name: entry for entry in (torsion.ENTRY, calpha.ENTRY, four_bead.ENTRY, explicit.ENTRY)}
DEFAULT_MODEL = torsion.ENTRY.name


def find_model(name: str) -> ModelEntry:
    return MODELS[choose("The model", name, MODELS)]
