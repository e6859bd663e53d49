"""Systems with a PythonForce. OpenMM stores its function as a pickle, and crashes on one that it cannot load."""

import html
import io
import pickle
from typing import Any
from xml.etree import ElementTree

import openmm

from ...errors import InputError


class _Importing(pickle.Unpickler):
    """Loads only what another process could."""

    def find_class(self, module: str, name: str) -> Any:
        if module in ("__main__", "__mp_main__"):
            raise ImportError(f"{name} is defined in the script or notebook itself")
        return super().find_class(module, name)


def _require_loadable(data: bytes) -> None:
    try:
        if not data:
            raise ValueError("it cannot be pickled, as a lambda or a nested function cannot")
        _Importing(io.BytesIO(data)).load()
    except Exception as error:  # a pickle may raise anything
        raise InputError(
            f"The function of the System's PythonForce cannot be imported: {error}. Walkers move in other processes, "
            "so define it at the top of a module that is installed or on PYTHONPATH."
        ) from None


def require_importable(system: openmm.System) -> None:
    if any(type(force).__name__ == "PythonForce" for force in _all_forces(system.getForces())):
        try:
            text = openmm.XmlSerializer.serialize(system)
        except openmm.OpenMMException:
            _require_loadable(b"")
        _require_functions(text)


def _all_forces(forces: list[openmm.Force]) -> list[openmm.Force]:
    """With those that are inside others."""
    inner = [
        f.getCollectiveVariable(k)
        for f in forces
        if isinstance(f, openmm.CustomCVForce)
        for k in range(f.getNumCollectiveVariables())
    ]
    inner += [f.getForce(k) for f in forces if isinstance(f, openmm.ATMForce) for k in range(f.getNumForces())]
    return forces + (_all_forces(inner) if inner else [])


def _require_functions(text: str) -> None:
    for node in ElementTree.fromstring(text).iter():
        if node.get("type") == "PythonForce":
            _require_loadable(bytes.fromhex(node.get("function", "")))


def read_system(text: str) -> openmm.System:
    """From XML, whose pickles the caller must trust."""
    try:
        if "<!" in text.replace("<!--", ""):
            raise ValueError("it has a document type, whose entities could hide a pickle")
        if "PythonForce" in html.unescape(text):
            _require_functions(text)
        return openmm.XmlSerializer.deserialize(text)
    except InputError:
        raise
    except (ElementTree.ParseError, ValueError, openmm.OpenMMException) as error:
        raise InputError(f"That is not the XML of an OpenMM System: {error}") from None
