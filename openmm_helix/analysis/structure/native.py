"""What is measured in each frame against a reference structure (Zhou 2004)."""

from collections.abc import Iterator

import mdtraj
import numpy as np
from scipy.spatial import KDTree

from ...errors import InputError
from .measures import Meaning, Measure, Values, distances
from .sites import Sites

_CONTACT, _BOND_LENGTH, _BOND_COSINE = 6.5, 3.5, -0.5  # Å, Å, cos 120°


class Native:
    """A reference with as many residues, laid onto the atoms of `sites`. Atoms that it lacks are NaN."""

    def __init__(self, sites: Sites, reference: Sites) -> None:
        self._sites, theirs = sites, reference.structure.positions._value
        self.positions = np.full((len(sites.structure.indices), 3), np.nan, np.float32)
        pairs = list(zip(sites.residues, reference.residues, strict=True))
        for mine, other in zip(sites.structure.chains, reference.structure.chains, strict=False):
            pairs += [
                (mine[end], other[end]) for end in (0, -1) if mine[end].is_cap and mine[end].name == other[end].name
            ]
        for residue, twin in pairs:
            for name in residue.atoms.keys() & twin.atoms.keys():
                if residue.name == twin.name or name in ("N", "H", "CA", "C", "O", "CB"):
                    self.positions[sites.atom(residue, name)] = theirs[reference.atom(twin, name)]
        known = np.append(np.isfinite(self.positions[:, 0]), False)  # for the index −1
        self.heavy, self._known = sites.heavy[known[sites.heavy]], known
        self.alpha_carbons = sites.alpha_carbons[known[sites.alpha_carbons]]
        if not len(self.alpha_carbons):
            raise InputError(f"{reference.structure.source} has no CA atoms to compare. Give another reference.")

    def deviations(self, name: str) -> Iterator[Measure]:
        """`name` says what the reference is."""
        if len(self.alpha_carbons) >= 3:
            yield self._rmsd("rmsd", self.heavy, Meaning("RMSD", "Å", f"of the heavy atoms, from {name}"))
            yield self._rmsd("rmsd_ca", self.alpha_carbons, Meaning("Cα RMSD", "Å", f"from {name}"))

    def _rmsd(self, name: str, atoms: np.ndarray, meaning: Meaning) -> Measure:
        target = mdtraj.Trajectory(self.positions[None, atoms], None)

        def take(frames: mdtraj.Trajectory) -> Values:
            return {
                name: 10 * mdtraj.rmsd(mdtraj.Trajectory(frames.xyz.take(atoms, axis=1), None), target, parallel=False)
            }

        return Measure({name: meaning}, take)

    def contacts(self) -> Iterator[Measure]:
        sites, atoms = self._sites, self.alpha_carbons
        adjacent = {(sites.atom(a, "CA"), sites.atom(b, "CA")) for _, a, b in sites.with_neighbours()}
        close = sorted(KDTree(10 * self.positions[atoms]).query_pairs(_CONTACT))
        if pairs := [(atoms[i], atoms[j]) for i, j in close if (atoms[i], atoms[j]) not in adjacent]:
            rule = f"the fraction kept of the reference's {len(pairs)} non-adjacent Cα pairs within 6.5 Å"
            yield Measure(
                {"native_contacts": Meaning("Native contacts", "", rule)},
                lambda frames: {"native_contacts": (distances(frames, pairs) < _CONTACT).mean(axis=1)},
            )

    def hydrogen_bonds(self) -> Iterator[Measure]:
        """Backbone bonds. Each H is put 1 Å from its N on the outer bisector, so files without hydrogens serve too."""
        sites, units = self._sites, self._sites.with_neighbours()
        donors = {
            k: atoms
            for k, (before, residue, _) in enumerate(units)
            for atoms in [
                (sites.nitrogen(residue), sites.carbonyl(before), sites.atom(residue, "C" if residue.is_cap else "CA"))
            ]
            if residue.name != "PRO" and self._known[list(atoms)].all()
        }
        acceptors = {
            k: sites.oxygen(residue) for k, (_, residue, _) in enumerate(units) if self._known[sites.oxygen(residue)]
        }
        if not (donors and acceptors):
            return
        donor_of, acceptor_of = list(donors), list(acceptors)
        trees = (
            KDTree(10 * self.positions[atoms]) for atoms in ([d[0] for d in donors.values()], list(acceptors.values()))
        )
        near = next(trees).query_ball_tree(next(trees), _BOND_LENGTH)
        pairs = [(donor_of[i], acceptor_of[j]) for i, found in enumerate(near) for j in sorted(found)]
        pairs = [(i, j) for i, j in pairs if abs(i - j) > 1]
        atoms = np.array([(*donors[i], acceptors[j]) for i, j in pairs], int).reshape(-1, 4)
        native = _bonded(self.positions[None], atoms)[0]
        if not native.any():
            return
        labels = [f"{sites.label(units[i][1])} NH–{sites.label(units[j][1])} CO" for i, j in np.array(pairs)[native]]

        def take(frames: mdtraj.Trajectory) -> Values:
            formed = _bonded(frames.xyz, atoms[native])
            return {"native_hydrogen_bonds": formed.sum(axis=1), "native_hydrogen_bonds_by_pair": formed}

        rule = f"of the reference's {len(labels)} backbone bonds, those with N-O under 3.5 Å and N-H-O over 120°"
        meanings = {
            "native_hydrogen_bonds": Meaning("Native hydrogen bonds", "", rule),
            "native_hydrogen_bonds_by_pair": Meaning("Native hydrogen bond", "", rule, labels),
        }
        yield Measure(meanings, take)


def _bonded(positions: np.ndarray, atoms: np.ndarray) -> np.ndarray:
    """`atoms` has rows of an N, its two neighbours, and an O."""
    nitrogen, first, second, oxygen = (np.moveaxis(positions.take(column, axis=1), -1, 0).copy() for column in atoms.T)

    def length(vectors: np.ndarray) -> np.ndarray:
        return np.sqrt(np.sum(vectors * vectors, axis=0))

    outward = (nitrogen - first) / length(nitrogen - first) + (nitrogen - second) / length(nitrogen - second)
    amide = outward * (0.1 / length(outward))
    onward = oxygen - nitrogen - amide
    cosine = -np.sum(amide * onward, axis=0) / (0.1 * length(onward))
    return (10 * length(oxygen - nitrogen) < _BOND_LENGTH) & (cosine < _BOND_COSINE)
