"""The peptide of an explicit model: its caps, its protons and its atoms."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from openmm import app
from scipy.spatial import KDTree

from ...errors import InputError, choose
from ...peptide.building import build_peptide
from ...peptide.helix import HELICAL_PHI, HELICAL_PSI
from ...peptide.molecule import Label
from ...peptide.notation import read_sequence
from ...peptide.plain_chain import plain_peptide
from ...peptide.protonation import STATES, state_at, state_in_file
from ...peptide.rotors import Rotors
from ...peptide.sequence import THREE_LETTER, Peptide, number_of
from ...peptide.structure import Structure
from ...units import checked_positions

MOST_RESIDUES = 100
HELIX = (sum(HELICAL_PHI) / 2, sum(HELICAL_PSI) / 2)
CLASH = 0.17  # nm, between heavy atoms that are more than three bonds apart
_SHORTEST_BOND, _DISULFIDE = 0.1, 0.25  # nm


@dataclass(frozen=True)
class Solute:
    peptide: Peptide
    states: dict[int, str]
    """Of every residue that has several, by its number from 1."""
    topology: app.Topology
    rotors: Rotors
    positions: np.ndarray
    """In nm."""
    given: bool
    """Whether those are the user's, and not a helix."""
    ph: float


def build_solute(source: str | Structure, caps: Any, ph: Any, protonation: Any, start: Any) -> Solute:
    structure = source if isinstance(source, Structure) else None
    if structure:
        _require_distinct_atoms(structure)
    read = plain_peptide(source, "explicit", flexible=True) if isinstance(source, Structure) else read_sequence(source)
    peptide = _with_caps(read, caps)
    if len(peptide) > MOST_RESIDUES:
        raise InputError(f"The chain has {len(peptide)} residues, and the explicit model takes up to {MOST_RESIDUES}.")
    if peptide.n_cap == "Suc":
        raise InputError("The explicit model has no parameters for the succinyl cap (Suc). Use Ac, or a free end.")
    states, remarks = _states(peptide, structure, ph, protonation)
    known = _heavy_atoms(structure) if structure else {}
    if structure and not known:
        remarks.append(f"{structure.source} lacks backbone atoms, so only its sequence is used.")
    topology, positions = build_peptide(peptide, states, known)
    if start is not None:
        positions = checked_positions(start, len(positions))
    _add_disulfides(topology, positions, states, peptide)
    rotors, atoms = Rotors(topology), list(topology.atoms())
    if start is None and known:
        built = np.array([(int(atom.residue.id), atom.name) not in known for atom in atoms])
        positions = rotors.relieve(positions, built)
        inner = (atom for atom in atoms if built[atom.index] and 0 < int(atom.residue.id) <= len(peptide))
        if added := sum(atom.element.symbol != "H" and atom.name != "OXT" for atom in inner):
            remarks.append(f"Built {added} heavy atom{'s' * (added > 1)} that the file lacks.")
    elif start is None:
        positions = rotors.regular(positions, *HELIX)
    given = start is not None or bool(known)
    distance, *pair = rotors.closest_pair(positions, ~built if start is None and known else None)
    if given and distance < CLASH:
        first, second = (f"{atoms[i].name} of {atoms[i].residue.name} {_number(atoms[i], peptide)}" for i in pair)
        raise clash(first, second, distance)
    return Solute(
        replace(peptide, remarks=(*peptide.remarks, *remarks)),
        states,
        topology,
        rotors,
        positions,
        given,
        float(ph or 7),
    )


def _number(atom: app.Atom, peptide: Peptide) -> str:
    return number_of(int(atom.residue.id), peptide.numbers)


def clash(first: str, second: str, distance: float) -> InputError:
    return InputError(
        f"The coordinates clash: {first} and {second} are {10 * distance:.2f} Å apart. "
        "Correct the structure, or give the sequence to start from a helix."
    )


def _require_distinct_atoms(structure: Structure) -> None:
    """First, since such atoms also look like breaks, links and D residues."""
    heavy = [(r, name, i) for r in structure.residues for name, i in r.atoms.items() if name.lstrip("123")[0] != "H"]
    points = structure.atoms.positions[[index for *_, index in heavy]]
    for i, j in sorted(KDTree(points).query_pairs(_SHORTEST_BOND)):
        first, second = (f"{heavy[k][1]} of {heavy[k][0]}" for k in (i, j))
        raise clash(first, second, float(np.linalg.norm(points[i] - points[j])))


def _with_caps(peptide: Peptide, caps: Any) -> Peptide:
    if caps is None:
        return peptide
    words = [str(cap) for cap in caps] if isinstance(caps, list | tuple) else re.split(r"\s*,\s*", str(caps).strip())
    if len(words := words * 2 if words == ["none"] else words) != 2:
        raise InputError(f"{caps!r} does not name the caps of both ends. Write it like Ac,NMe or none,NH2.")
    start = choose("The first cap", {"ace": "Ac"}.get(words[0].lower(), words[0]), ("Ac", "none"))
    end = choose("The last cap", words[1], ("NMe", "NH2", "none"))
    return replace(peptide, n_cap=None if start == "none" else start, c_cap=None if end == "none" else end)


def _heavy_atoms(structure: Structure) -> dict[Label, np.ndarray]:
    """Nothing, unless the backbone is whole."""
    residues = structure.residues
    if not all({"N", "CA", "C"} <= residue.atoms.keys() for residue in residues if not residue.is_cap):
        return {}
    return {
        (number, name): structure.atoms.positions[index]
        for number, residue in enumerate(residues, 0 if residues[0].is_cap else 1)
        for name, index in residue.atoms.items()
        if name.lstrip("123")[0] != "H"
    }


def _states(peptide: Peptide, structure: Structure | None, ph: Any, wishes: Any) -> tuple[dict[int, str], list[str]]:
    names = {number: THREE_LETTER[code] for number, code in enumerate(peptide.residues, 1)}
    in_file = dict(enumerate((r for r in structure.residues if not r.is_cap), 1)) if structure else {}
    try:
        acidity = 7.0 if ph is None else float(ph)
    except (TypeError, ValueError):
        acidity = np.nan
    if not 0 <= acidity <= 14:
        raise InputError(f"The pH must be a number from 0 to 14, not {ph}.")
    states = {number: state_at(name, acidity) for number, name in names.items() if name in STATES}
    bridged = {id(residue) for link in structure.links for residue in link[:2]} if structure else set()
    for number, residue in in_file.items():
        if state := "CYX" if id(residue) in bridged else state_in_file(residue) if ph is None else None:
            states[number] = state

    numbers = {number_of(place, peptide.numbers): place for place in names}
    for label, state in _wishes(wishes):
        if label not in numbers:
            first, *_, last = [*numbers] * 2 if len(numbers) == 1 else numbers
            raise InputError(f"There is no residue {label} to protonate. The chain runs from {first} to {last}.")
        if (name := names[numbers[label]]) not in STATES:
            raise InputError(f"Residue {label} is {name}, which has one protonation state. Leave it out.")
        states[numbers[label]] = choose(f"For {name} {label}, the state", state, STATES[name])
    remarks = []
    if (acidity < 3.5 and not peptide.c_cap) or (
        acidity > 8 and (not peptide.n_cap or set("CY") & {*peptide.residues})
    ):
        remarks.append(f"Free ends, Cys, Tyr and Arg keep their charges of pH 7, which at pH {acidity:g} is not right.")
    return states, remarks


def _wishes(protonation: Any) -> list[tuple[str, str]]:
    if isinstance(protonation, Mapping):
        return [(str(label).upper(), state) for label, state in protonation.items()]
    found = [re.fullmatch(r"\s*(\S+?)\s*[=:]\s*(\w+)\s*", part) for part in str(protonation).split(",")]
    if protonation and not all(found):
        raise InputError(f"{protonation!r} is not a list of protonation states. Write it like 46=ASH,50=HIP.")
    return [(match[1].upper(), match[2]) for match in found if match]


def _add_disulfides(topology: app.Topology, positions: np.ndarray, states: dict[int, str], peptide: Peptide) -> None:
    sulfurs = [atom for atom in topology.atoms() if atom.name == "SG" and states.get(int(atom.residue.id)) == "CYX"]
    for atom in sulfurs:
        near = [o for o in sulfurs if 0 < np.linalg.norm(positions[o.index] - positions[atom.index]) < _DISULFIDE]
        if len(near) != 1:
            raise InputError(
                f"CYX {_number(atom, peptide)} has no single partner for a disulfide within 2.5 Å. "
                "Give a structure that has the bond, or make the residue CYS."
            )
        if atom.index < near[0].index:
            topology.addBond(atom, near[0])
