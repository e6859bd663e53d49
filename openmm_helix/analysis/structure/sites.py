"""Where the atoms that the measures need are, in a structure's order of atoms."""

import re

import numpy as np

from ...errors import InputError
from ...peptide.chains import carbonyl_of, nitrogen_of
from ...peptide.residues import Residue, element_of, standard_atom_name
from ...peptide.structure import Structure

_BACKBONE = {"N", "CA", "C", "O", "OXT"}
_NAME = re.compile(r"(?:(\w+):)?(-?\d+[A-Za-z]?)(?::([A-Za-z]\w*'?))?")


class Sites:
    """Residues are counted from 0 over all chains, without the caps. An atom that is not there has the index −1."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self._place = {index: place for place, index in enumerate(structure.indices.tolist())}
        self.residues = [residue for residue in structure.residues if not residue.is_cap]
        lengths = np.array([sum(not residue.is_cap for residue in chain) for chain in structure.chains])
        self.chains = [slice(stop - length, stop) for stop, length in zip(np.cumsum(lengths), lengths, strict=True)]
        self.heavy = np.array(
            [self._place[i] for r in structure.residues for i in r.atoms.values() if self._is_heavy(i)]
        )
        self.alpha_carbons = np.array([self.atom(residue, "CA") for residue in self.residues])
        labels = [chain[0].chain for chain in structure.chains]
        if not all(labels) or len(set(labels)) < len(labels):
            labels = [str(number + 1) for number in range(len(labels))]
        self.chain_labels = labels
        self._chain_names = {id(r): name for name, chain in zip(labels, structure.chains, strict=True) for r in chain}
        self.has_backbone = any({"N", "CA", "C"} <= residue.atoms.keys() for residue in self.residues)

    def _is_heavy(self, index: int) -> bool:
        return getattr(element_of(self.structure.atoms.records[index]), "symbol", "H") != "H"

    def label(self, residue: Residue) -> str:
        chain = f"{self._chain_names[id(residue)]}:" if len(self.chains) > 1 else ""
        return f"{chain}{residue.name.title() if not residue.is_cap else residue.name + ' '}{residue.number}"

    def atom(self, residue: Residue | None, *names: str) -> int:
        """The first of `names` that is there."""
        return next((self._place[residue.atoms[name]] for name in names if residue and name in residue.atoms), -1)

    def carbonyl(self, residue: Residue | None) -> int:
        return self._place.get(residue and carbonyl_of(residue), -1)

    def nitrogen(self, residue: Residue | None) -> int:
        return self._place.get(residue and nitrogen_of(residue), -1)

    def oxygen(self, residue: Residue) -> int:
        return self.atom(residue, "O3" if residue.name == "SIN" else "O")

    def side_chain(self, residue: Residue) -> list[int]:
        """Its heavy atoms; for glycine, the CA."""
        atoms = [self._place[i] for name, i in residue.atoms.items() if name not in _BACKBONE and self._is_heavy(i)]
        return atoms or [self.atom(residue, "CA", *residue.atoms)]

    def with_neighbours(self) -> list[tuple[Residue | None, Residue, Residue | None]]:
        """Every residue and cap, between those that it is bonded to."""
        return [
            triple
            for chain in self.structure.chains
            for triple in zip([None, *chain[:-1]], chain, [*chain[1:], None], strict=True)
        ]

    def torsion_atoms(self) -> np.ndarray:
        """Of shape (2, residues, 4): those of φ, then those of ψ."""
        rows = [
            [self.carbonyl(before), *(self.atom(residue, name) for name in ("N", "CA", "C")), self.nitrogen(after)]
            for before, residue, after in self.with_neighbours()
            if not residue.is_cap
        ]
        return np.array([np.array(rows)[:, :4], np.array(rows)[:, 1:]])

    def find(self, text: str, other: "Sites | None" = None) -> tuple[Residue, list[int]]:
        """From "43", "A:43" or "43:CG": the residue, and that atom or else its side chain.

        A number that this structure lacks may be that of the same residue in `other`.
        """
        if not (found := _NAME.fullmatch(str(text).strip())):
            raise InputError(f"{text!r} is not a residue or an atom. Write it like 43, 43:CG or A:43:CG.")
        chain, number, name = found.groups()
        for sites in filter(None, (self, other)):
            matches = [
                k
                for k, r in enumerate(sites.residues)
                if r.number == number.upper() and chain in (None, r.chain, sites._chain_names[id(r)])
            ]
            if matches:
                break
        if len(matches) != 1:
            raise InputError(
                f"{text!r} names {'several residues' if matches else 'no residue'} of {self.structure.source}, "
                f"which has {self.structure.overview()}."
            )
        residue = self.residues[matches[0]]
        name = name and standard_atom_name(residue, name.upper())
        if name and name not in residue.atoms:
            raise InputError(f"{residue} has no atom {name}. Choose from: {', '.join(residue.atoms)}.")
        return residue, [self.atom(residue, name)] if name else self.side_chain(residue)
