"""What is measured of the walkers. Counts are for one chain, as a mean over the chains."""

import numpy as np

from ...engine.protocol import Arrays
from ...peptide.chains import association
from ...peptide.geometry import chain_torsions, unit_vectors
from .beads import PARAMETERS, Chain
from .geometry import bond_shapes, contacts
from .system import System

_HELIX = PARAMETERS["helix"]
_CHAINS_WITH_TORSIONS = 8  # samples keep φ and ψ of no more
TURN = 4
"""An α-helical bond joins C(i) to N(i + TURN)."""


def backbone_torsions(chain: Chain, positions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """φ and ψ in degrees, from chains of shape (..., beads, 3). The first φ and the last ψ are NaN."""
    torsions = np.degrees(chain_torsions(positions[..., chain.names != "CB", :]))
    unknown = np.full((*positions.shape[:-2], 1), np.nan)
    return np.concatenate([unknown, torsions[..., 2::3]], -1), np.concatenate([torsions[..., ::3], unknown], -1)


def in_helical_segments(phi: np.ndarray, psi: np.ndarray) -> np.ndarray:
    """Whether each residue is one of three or more in a row with helical torsions."""
    near = (np.abs(phi - _HELIX["phi"]) <= _HELIX["window"]) & (np.abs(psi - _HELIX["psi"]) <= _HELIX["window"])
    helical, shortest = np.zeros_like(near), _HELIX["shortest_segment"]
    if near.shape[-1] >= shortest:
        starts = np.lib.stride_tricks.sliding_window_view(near, shortest, axis=-1).all(axis=-1)
        for shift in range(shortest):
            helical[..., shift : shift + starts.shape[-1]] |= starts
    return helical


def _of_bonds(chain: Chain, system: System, positions: np.ndarray, partners: np.ndarray) -> Arrays:
    """The sums of the angles and lengths. Reports divide them by the number of bonds."""
    walker, donors = np.nonzero((partners >= 0) & np.tile(chain.names == "N", system.chains))
    first = walker * positions.shape[1]
    shapes = bond_shapes(system, positions.reshape(-1, 3), first + donors, first + partners[walker, donors])
    shapes[:2] = np.degrees(np.arccos(np.clip(shapes[:2], -1, 1)))
    names = ("hydrogen_bonds", "donor_angle", "acceptor_angle", "hydrogen_bond_length")
    return {
        name: np.bincount(walker, values, len(positions)) / system.chains
        for name, values in zip(names, (None, *shapes), strict=True)
    }


def observe(chain: Chain, system: System, positions: np.ndarray, partners: np.ndarray) -> Arrays:
    """From positions in Å, of shape (walkers, beads, 3), and each bead's partner."""
    walkers, size = len(positions), chain.size
    chains = positions.reshape(walkers, system.chains, size, 3)
    own_partners = partners.reshape(chains.shape[:3]) - size * np.arange(system.chains)[:, None]
    formed = (own_partners[..., chain.beads("C")[:-TURN]] == chain.beads("N")[TURN:]).mean(axis=1)
    phi, psi = backbone_torsions(chain, chains)
    helical = in_helical_segments(phi, psi)
    centred = chains - np.average(chains, axis=2, weights=chain.masses, keepdims=True)
    touches = [contacts(system, each) // size for each in positions]
    touching = np.array([pairs.shape[1] for pairs in touches])

    found = _of_bonds(chain, system, positions, partners)
    found |= {
        "energy": -np.count_nonzero(partners >= 0, axis=1) / 2 - system.hydrophobicity * touching,
        "helicity": formed.sum(axis=1) / max(1, formed.shape[1]),
        "radius_of_gyration": np.sqrt(np.average(np.sum(centred**2, -1), -1, chain.masses)).mean(axis=1),
        "helical_hydrogen_bonds": formed.sum(axis=1),
        "other_hydrogen_bonds": found["hydrogen_bonds"] - formed.sum(axis=1),
        "helicity_by_residue": helical.mean(axis=1),
        "helical_segments": (helical[..., 1:] > helical[..., :-1]).sum(axis=2).mean(axis=1),
        **dict.fromkeys(("helical_residues", "segment_length"), helical.sum(axis=2).mean(axis=1)),
        "phi": phi[:, :_CHAINS_WITH_TORSIONS].reshape(walkers, -1),
        "psi": psi[:, :_CHAINS_WITH_TORSIONS].reshape(walkers, -1),
    }
    if formed.size:
        found["helical_bonds_by_residue"] = formed
    if system.hydrophobicity:
        found["side_chain_contacts"] = touching / system.chains
    if system.chains > 1:
        axes = unit_vectors(chains[:, :, chain.beads("C")[-1]] - chains[:, :, 0])
        bonds = [np.array([np.arange(len(each)), each])[:, each > np.arange(len(each))] // size for each in partners]
        rows = [association(*parts) for parts in zip(axes, bonds, touches, strict=True)]
        found |= {name: np.array([row[name] for row in rows]) for name in rows[0]}
    return {name: values.astype(np.float32) for name, values in found.items()}
