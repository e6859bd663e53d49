"""What is measured of several chains: each by itself, and the clusters and sheets among them."""

from collections.abc import Iterator

import mdtraj
import numpy as np
from scipy.spatial import KDTree

from ...peptide.chains import association
from ...peptide.geometry import unit_vectors
from .measures import Meaning, Measure, Values, radius_of_gyration
from .sites import Sites

_BOND, _CARBONYL = 0.36, 0.123  # nm: from N to O, and from C to O
_ATOMS_TOUCH, _BEADS_TOUCH = 0.45, 0.66
_LINKS = "three backbone hydrogen bonds (N to O under 3.6 Å)"


def sizes_of_chains(sites: Sites) -> Iterator[Measure]:
    meaning, starts = Meaning(""), sites.structure.chain_slices
    parts = [
        radius_of_gyration("", sites.heavy[(sites.heavy >= s.start) & (sites.heavy < s.stop)], meaning) for s in starts
    ]

    def take(frames: mdtraj.Trajectory) -> Values:
        found = np.column_stack([part.take(frames)[""] for part in parts])
        return {"chain_radius_of_gyration": found.mean(axis=1), "radius_of_gyration_by_chain": found}

    meanings = {
        "chain_radius_of_gyration": Meaning("Radius of gyration of a chain", "Å", "the mean over the chains"),
        "radius_of_gyration_by_chain": Meaning(
            "Chain", "Å", "the radius of gyration of its heavy atoms", sites.chain_labels
        ),
    }
    yield Measure(meanings, take)


def _pairs(first: np.ndarray, second: np.ndarray, reach: float, box: float | None) -> np.ndarray:
    """Of shape (2, pairs): places in `first` and in `second` that are within `reach`."""
    trees = [
        KDTree(each % box % box if box else each, boxsize=box) for each in (first.astype(float), second.astype(float))
    ]
    found = trees[0].sparse_distance_matrix(trees[1], reach, output_type="ndarray")
    return np.array([found["i"], found["j"]])


def clusters_and_sheets(sites: Sites, box: float | None = None) -> Iterator[Measure]:
    """`box` is the side in nm of a periodic cube, for chains that were not brought together."""
    chain_of = np.repeat(np.arange(len(sites.chains)), [chain.stop - chain.start for chain in sites.chains])
    quartets = sites.torsion_atoms()
    donors = np.flatnonzero((quartets[0, :, :2].min(axis=1) >= 0) & [r.name != "PRO" for r in sites.residues])
    acceptors = np.flatnonzero(quartets[1, :, 1:].min(axis=1) >= 0)
    side_chains = [sites.side_chain(residue) for residue in sites.residues]
    owners, atoms = np.repeat(np.arange(len(side_chains)), list(map(len, side_chains))), np.concatenate(side_chains)
    reach = _ATOMS_TOUCH if max(map(sites.oxygen, sites.residues)) >= 0 else _BEADS_TOUCH
    ends = sites.alpha_carbons[[[chain.start for chain in sites.chains], [chain.stop - 1 for chain in sites.chains]]]

    def of_frame(x: np.ndarray) -> dict[str, float]:
        # Each O is put on the outer bisector, so that beads serve too.
        alpha, carbon, nitrogen = x[quartets[1, acceptors, 1:].T]
        oxygens = carbon + _CARBONYL * unit_vectors(unit_vectors(carbon - alpha) + unit_vectors(carbon - nitrogen))
        i, j = _pairs(x[quartets[0, donors, 1]], oxygens, _BOND, box)
        touching = np.unique(owners[_pairs(x[atoms], x[atoms], reach, box)], axis=1)
        touches = chain_of[touching[:, touching[0] < touching[1]]]
        with np.errstate(invalid="ignore"):  # a chain of one residue has no axis
            axes = np.nan_to_num(unit_vectors(x[ends[1]] - x[ends[0]]))
        return association(axes, chain_of[np.array([donors[i], acceptors[j]])], touches)

    def take(frames: mdtraj.Trajectory) -> Values:
        rows = [of_frame(x) for x in frames.xyz]
        return {name: np.array([row[name] for row in rows], float) for name in meanings}

    contacts = f"three pairs of side chains within {10 * reach:g} Å"
    meanings = {
        "clustered": Meaning("Chains in clusters", "", f"the share that has {_LINKS} or {contacts} with another"),
        "largest_cluster": Meaning("Largest cluster", "chains"),
        "in_sheets": Meaning("Chains in sheets", "", "the share that has three such hydrogen bonds with another"),
        "largest_sheet": Meaning("Largest sheet", "chains"),
        "hydrogen_bonds_between_chains": Meaning("Hydrogen bonds between chains", "", "over the number of chains"),
        "alignment": Meaning("Alignment", "", "the mean of P₂(cos θ) between the chains' end-to-end vectors"),
    }
    if len(donors) and len(acceptors):
        yield Measure(meanings, take)
