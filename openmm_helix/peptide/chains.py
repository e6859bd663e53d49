"""Which residues are bonded to which, from where their atoms are. Chain labels and TER records are not asked."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_array, csgraph
from scipy.sparse.csgraph import breadth_first_order, minimum_spanning_tree
from scipy.spatial import KDTree

from .periodic import LONGEST_BOND, distances
from .residues import C_CAPS, N_CAPS, WATERS, Atoms, Residue, element_of
from .sequence import ONE_LETTER

_PEPTIDE_BOND, _ALPHA_CARBONS, _DISULFIDE, _COVALENT = 0.2, 0.43, 0.25, 0.17  # nm, at most
_TO_SULFUR = 0.025  # by which each sulfur lengthens a bond


class Link(NamedTuple):
    """A bond between residues that is not one of the backbone's."""

    first: Residue
    second: Residue
    kind: str


def carbonyl_of(residue: Residue) -> int | None:
    if residue.name == "SIN":  # either end of a succinyl may be the amide: it is the one with a single oxygen
        return residue.atoms.get("C4" if {"O1", "O2"} <= residue.atoms.keys() else "C1")
    return None if residue.name in C_CAPS else residue.atoms.get("C")


def nitrogen_of(residue: Residue) -> int | None:
    return None if residue.name in N_CAPS else residue.atoms.get("N")


def joint(first: Residue, second: Residue) -> tuple[int, int, float] | None:
    """The atoms by which `second` would follow `first`, and how far apart they may be."""
    carbon, nitrogen = carbonyl_of(first), nitrogen_of(second)
    if carbon is not None and nitrogen is not None:
        return carbon, nitrogen, _PEPTIDE_BOND
    if "CA" in first.atoms and "CA" in second.atoms:
        return first.atoms["CA"], second.atoms["CA"], _ALPHA_CARBONS
    return None


def find_chains(residues: list[Residue], atoms: Atoms, box: np.ndarray | None) -> list[list[Residue]]:
    """Unbroken runs of amino acids with their caps, from N to C. A ring is opened at its first residue."""
    units = [residue for residue in residues if residue.is_amino_acid or residue.is_cap]
    x, following = atoms.positions, {}

    def bonded(i: int, j: int, box: np.ndarray | None) -> bool:
        found = joint(units[i], units[j])
        return bool(found and min(distances(x[[found[0]]], x[[found[1]]], b)[0, 0] for b in (None, box)) < found[2])

    for i in range(len(units) - 1):
        if bonded(i, i + 1, box):
            following[i] = i + 1
    # The rest may stand anywhere in the file, as caps that were added last do.
    heads = set(range(len(units))) - set(following.values())
    for i in sorted(set(range(len(units))) - following.keys()):
        whole = carbonyl_of(units[i]) is not None
        for j in sorted(heads - {i}) if whole else ():
            if nitrogen_of(units[j]) is not None and bonded(i, j, box if units[i].is_cap or units[j].is_cap else None):
                following[i] = j
                heads.remove(j)
                break

    chains, seen = [], set()
    for start in [*sorted(heads), *range(len(units))]:
        chain, at = [], start
        while at >= 0 and at not in seen:
            seen.add(at)
            chain.append(units[at])
            at = following.get(at, -1)
        # A lone cap or unknown amino acid is a ligand.
        if len(chain) > 1 or (chain and chain[0].name in ONE_LETTER):
            chains.append(chain)
    return sorted(chains, key=lambda chain: min(min(residue.atoms.values()) for residue in chain))


def is_break(first: list[Residue], second: list[Residue]) -> bool:
    """Whether two runs are one chain with a gap: the labels go on, and the first has no proper end."""
    end, start = first[-1], second[0]
    open_ends = not (end.is_cap or start.is_cap or "OXT" in end.atoms or "H3" in start.atoms)
    return open_ends and end.chain == start.chain and start.order > end.order


def bond_tree(chain: list[Residue], positions: np.ndarray, box: np.ndarray | None) -> list[tuple[int, int]]:
    """Pairs of an atom and one that it is bonded to, which span the chain; whatever the atoms are called."""
    tree: list[tuple[int, int]] = []
    for number, residue in enumerate(chain):
        members, root = list(residue.atoms.values()), 0
        if number and (found := joint(chain[number - 1], residue)):
            tree.append((found[1], found[0]))
            root = members.index(found[1])
        for trial in (None, box):  # a box smaller than the molecule must not be believed without need
            shortest = minimum_spanning_tree(distances(positions[members], positions[members], trial) + 1e-6)
            if not shortest.nnz or shortest.max() < LONGEST_BOND:
                break
        order, parents = breadth_first_order(shortest, root, directed=False)
        tree += [(members[atom], members[parents[atom]]) for atom in order[1:]]
    return tree


def find_links(
    residues: list[Residue], chains: list[list[Residue]], atoms: Atoms, box: np.ndarray | None
) -> list[Link]:
    """Disulfides, rings, and bonds to ligands. The chains must be whole."""
    sulfurs = [residue for chain in chains for residue in chain if "SG" in residue.atoms]
    at = atoms.positions[[residue.atoms["SG"] for residue in sulfurs]]
    near = np.minimum(distances(at, at, None), distances(at, at, box)) < _DISULFIDE
    links = [Link(sulfurs[i], sulfurs[j], "disulfide") for i, j in np.argwhere(np.triu(near, 1))]

    place = {id(residue): (c, k) for c, chain in enumerate(chains) for k, residue in enumerate(chain)}
    heavy = [
        (index, residue)
        for residue in residues
        if residue.name not in WATERS
        for index in residue.atoms.values()
        if (element := element_of(atoms.records[index])) and element.symbol != "H"
    ]
    if heavy:
        at = atoms.positions[[index for index, _ in heavy]]
        sulfur = [atoms.records[index].name.upper().startswith("S") and len(r.atoms) > 1 for index, r in heavy]
        for i, j in sorted(KDTree(at).query_pairs(_COVALENT + 2 * _TO_SULFUR)):
            first, second = heavy[i][1], heavy[j][1]
            a, b = place.get(id(first)), place.get(id(second))
            longer = 0 if a and b and sulfur[i] and sulfur[j] else sulfur[i] + sulfur[j]  # disulfides are found above
            if (
                (a or b)
                and np.linalg.norm(at[i] - at[j]) <= _COVALENT + longer * _TO_SULFUR
                and not (a and b and a[0] == b[0] and abs(a[1] - b[1]) < 2)
            ):
                links.append(Link(first, second, "bond or clash"))
    return links


_LEAST_LINKS = 3  # that put two chains in one cluster or sheet, as in the analysis of PRIME20


def _joined(pairs: np.ndarray, chains: int) -> np.ndarray:
    """Of shape (2, n): the pairs of different chains that occur often enough in `pairs`, each once."""
    codes, counts = np.unique(pairs.min(axis=0) * chains + pairs.max(axis=0), return_counts=True)
    first, second = np.divmod(codes[counts >= _LEAST_LINKS], chains)
    return np.array([first, second])[:, first != second]


def _group_sizes(joined: np.ndarray, chains: int) -> np.ndarray:
    graph = coo_array((np.ones(joined.shape[1]), tuple(joined.astype(np.int32))), shape=(chains, chains))
    return np.bincount(csgraph.connected_components(graph, directed=False)[1])


def association(axes: np.ndarray, bonds: np.ndarray, touches: np.ndarray) -> dict[str, float]:
    """From each chain's unit axis, and the two chains of each hydrogen bond and of each side-chain contact."""
    chains = len(axes)
    in_sheet = _joined(bonds, chains)
    clusters = _group_sizes(np.hstack([in_sheet, _joined(touches, chains)]), chains)
    sheets = _group_sizes(in_sheet, chains)
    squared_cosines = (np.sum((axes.T @ axes) ** 2) - chains) / (chains * (chains - 1))  # the mean over all pairs
    return {
        "hydrogen_bonds_between_chains": np.count_nonzero(bonds[0] != bonds[1]) / chains,
        "clustered": clusters[clusters > 1].sum() / chains,
        "largest_cluster": clusters.max(),
        "in_sheets": sheets[sheets > 1].sum() / chains,
        "largest_sheet": sheets.max(),
        "sheet_neighbours": 2 * in_sheet.shape[1] / chains,
        "alignment": 1.5 * squared_cosines - 0.5,
        "sheet_alignment": np.sum(3 * np.sum(axes[in_sheet[0]] * axes[in_sheet[1]], axis=1) ** 2 - 1) / chains,
    }
