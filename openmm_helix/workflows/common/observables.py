"""A user's observables in a run: what its settings keep of them, and how they are made again from that."""

import tempfile
from collections.abc import Callable, Collection
from pathlib import Path
from typing import Any

import numpy as np
from openmm import unit

from ...analysis.structure.measures import Values
from ...analysis.structure.observables import Definitions, Observables, read_definitions
from ...errors import InputError, SimulationError
from ...formats.structure_files import read_models
from ...formats.writers import numbered_pdb
from ...models.protocol import Model
from ...peptide.notation import read_sequence
from ...peptide.residues import find_residues
from ...peptide.sequence import THREE_LETTER
from ...peptide.structure import Structure, assemble
from ...peptide.topologies import part_of
from ...storage import files
from ...storage.folder import TOPOLOGY

ONE_CHAIN = "Observables of your own are for runs of one chain. Leave them out."


def topology_text(model: Model, description: dict[str, Any], positions: np.ndarray) -> str:
    """topology.pdb, with those `positions` of the stored atoms."""
    atoms, trace = description.get("stored_atoms"), description["trace_atoms"]
    topology = part_of(model.topology, np.array(atoms)) if atoms else model.topology
    trace = np.searchsorted(atoms, trace) if atoms else trace
    return numbered_pdb(topology, unit.Quantity(positions, unit.nanometer), trace, description.get("residue_numbers"))


def stored_structure(path: Path, description: dict[str, Any]) -> Structure:
    """From a run's topology.pdb."""
    atoms = next(read_models(path))
    if len(description["trace_atoms"]) < len(atoms.records):
        return assemble(atoms, "the run's first structure")
    # Beads are not amino acids, and their bonds may have any length.
    residues, letters = find_residues(atoms), read_sequence(description["sequences"][0], also="B").residues
    for residue, letter in zip(residues, letters, strict=True):
        residue.name = letter if "B" in letters else THREE_LETTER[letter]
    return Structure("the run's first structure", (), [residues], [], atoms, np.empty((0, 2), int))


def places_in_model(structure: Structure, description: dict[str, Any]) -> np.ndarray:
    """Of the atoms of a run's stored structure, or of a part of it."""
    atoms = description.get("stored_atoms")
    return np.array(atoms)[structure.indices] if atoms else structure.indices


def _made(stored: dict[str, Any], definitions: Definitions, taken: Collection[str]) -> tuple[Observables, Structure]:
    """From the text of topology.pdb, so that a selection means the same in the run as afterwards."""
    with tempfile.TemporaryDirectory() as scratch:
        (path := Path(scratch, TOPOLOGY)).write_text(stored["topology"], encoding="utf-8")
        structure = stored_structure(path, stored["layout"])
    return Observables(definitions, structure, places_in_model(structure, stored["layout"]), taken), structure


def plan_observables(model: Model, given: Any) -> dict[str, Any] | None:
    """Checked, and in the types of JSON. Of a function only its values for two frames are kept."""
    if not (definitions := read_definitions(given)):
        return None
    description = files.plain(model.describe())
    if len(description["sequences"]) > 1:
        raise InputError(ONE_CHAIN)
    positions = model.start_positions.value_in_unit(unit.nanometer)[description["stored_atoms"] or slice(None)]
    stored = {
        "topology": topology_text(model, description, positions),
        "layout": {name: description[name] for name in ("sequences", "trace_atoms", "stored_atoms")},
    }
    made, structure = _made(stored, definitions, description["observables"])
    meanings = files.plain(made.meanings)
    for name, each in definitions.items():
        if isinstance(each, str) and structure.chains[0][0].is_cap and not description["residue_numbers"]:
            meanings[name]["definition"] += f" (residues as in {TOPOLOGY}, where the cap is 1)"
    return files.plain(
        {
            "definitions": {name: each for name, each in definitions.items() if not callable(each)},
            "functions": {name: made.probe[name] for name, each in definitions.items() if callable(each)},
            "meanings": meanings,
            **stored,
        }
    )


def functions_among(given: Any) -> Definitions:
    return {name: each for name, each in read_definitions(given).items() if callable(each)}


def own_meanings(plan: dict[str, Any]) -> dict[str, dict[str, Any]]:
    return (plan.get("observables") or {}).get("meanings", {})


def tell_observables(plan: dict[str, Any], say: Callable[[str], None]) -> None:
    """Which atoms the selections have found."""
    if stored := plan.get("observables"):
        for name in (*stored["definitions"], *stored["functions"]):
            say(f"{name} is {stored['meanings'][name]['definition']}.")


def require_known(plan: dict[str, Any], given: Definitions) -> None:
    """Of what `resume` was given."""
    stored = plan.get("observables") or {"definitions": {}, "functions": {}}
    for name, each in given.items():
        if not (name in stored["functions"] if callable(each) else stored["definitions"].get(name) == each):
            raise InputError(f"The run did not begin with that observable {name}. Measure it afterwards, by `analyze`.")


class RunObservables:
    """From what `plan_observables` gave, and the functions among `given`. It takes the positions of `atoms`."""

    def __init__(self, stored: dict[str, Any], given: Definitions) -> None:
        if lacking := [name for name in stored["functions"] if name not in given]:
            raise InputError(
                f"The observable {lacking[0]} is a Python function, which a run cannot keep. Give it again: "
                f"`helix.resume(folder, observables={{{lacking[0]!r}: function}})`."
            )
        known = stored["definitions"] | {name: given[name] for name in stored["functions"]}
        self._made, structure = _made(stored, {name: known[name] for name in stored["meanings"] if name in known}, ())
        self.atoms: list[int] = places_in_model(structure, stored["layout"]).tolist()
        for name, values in stored["functions"].items():
            if not np.allclose(self._made.probe[name], values, rtol=1e-4, atol=1e-5):
                raise InputError(f"The function of {name} gives other values than when the run began. Give that one.")

    def __call__(self, positions: np.ndarray) -> Values:
        try:
            return self._made(positions)
        except InputError as error:
            raise SimulationError(f"{error} The run stands at its last checkpoint.") from None
