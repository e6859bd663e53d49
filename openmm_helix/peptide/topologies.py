"""Parts and plain copies of OpenMM topologies."""

from collections.abc import Iterable
from itertools import groupby
from typing import Any

from openmm import app


def topology_to_json(topology: app.Topology, chosen: Iterable[int] | None = None) -> dict[str, Any]:
    """The `chosen` atoms in their order in the topology, or all; without the box."""
    atoms = list(topology.atoms())
    atoms = atoms if chosen is None else [atoms[index] for index in sorted(chosen)]
    places = {atom.index: place for place, atom in enumerate(atoms)}
    return {
        "residues": [
            [residue.chain.index, residue.name, residue.id, [[a.name, a.element and a.element.symbol] for a in members]]
            for residue, members in groupby(atoms, lambda atom: atom.residue)
        ],
        "bonds": [
            [places[a.index], places[b.index]] for a, b in topology.bonds() if a.index in places and b.index in places
        ],
    }


def topology_from_json(data: dict[str, Any]) -> app.Topology:
    topology, atoms = app.Topology(), []
    for _, residues in groupby(data["residues"], lambda row: row[0]):
        chain = topology.addChain()
        for _, name, number, members in residues:
            residue = topology.addResidue(name, chain, number)
            atoms += [
                topology.addAtom(atom, symbol and app.Element.getBySymbol(symbol), residue) for atom, symbol in members
            ]
    for first, second in data["bonds"]:
        topology.addBond(atoms[first], atoms[second])
    return topology


def part_of(topology: app.Topology, atoms: Iterable[int]) -> app.Topology:
    return topology_from_json(topology_to_json(topology, atoms))
