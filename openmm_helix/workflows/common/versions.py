"""What a run folder records of the software that wrote it."""

import sys
from importlib.metadata import version

import openmm

from ... import __version__


def library_versions() -> dict[str, str]:
    libraries = {name: version(name) for name in ("numpy", "scipy", "numba", "mdtraj", "pymbar")}
    return {"openmm-helix": __version__, "python": sys.version.split()[0], "openmm": openmm.__version__, **libraries}
