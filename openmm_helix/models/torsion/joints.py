"""What the moves need to know of the free torsions."""

from typing import NamedTuple

import numpy as np

from ...peptide.molecule import Molecule, Torsion
from .tables import Tables

WINDOW = 4  # residues in a semi-local move


class Joints(NamedTuple):
    """The free torsions, those of the backbone first and in chain order."""

    backbone: int
    bases: np.ndarray
    hubs: np.ndarray  # each turns about the bond from its base to its hub
    stretches: np.ndarray  # (torsions, 2): the first atom that is turned, and the one after the last
    side_chains: np.ndarray  # (torsions, 2): likewise, the whole side chain that a χ belongs to
    moves_bonds: np.ndarray
    moves_contacts: np.ndarray
    windows: np.ndarray  # (windows, 5): first torsion, number of torsions, and the last residue's CA, C, O


def create_joints(molecule: Molecule, tables: Tables) -> Joints:
    torsions = molecule.torsions
    stems = {t.label[0]: (t.axis[1], t.stop) for t in molecule.side_torsions if t.label[1] == "chi1"}
    bonding = np.concatenate([tables.bonds.hydrogens, tables.bonds.oxygens])
    return Joints(
        backbone=len(molecule.backbone_torsions),
        bases=np.array([torsion.axis[0] for torsion in torsions]),
        hubs=np.array([torsion.axis[1] for torsion in torsions]),
        stretches=np.array([(torsion.first, torsion.stop) for torsion in torsions]),
        side_chains=np.array([stems.get(torsion.label[0], (0, 0)) for torsion in torsions]),
        moves_bonds=np.array([_turns_any(torsion, bonding) for torsion in torsions]),
        moves_contacts=np.array([_turns_any(torsion, tables.contacts.atoms) for torsion in torsions]),
        windows=_windows(molecule),
    )


def _turns_any(torsion: Torsion, atoms: np.ndarray) -> bool:
    return bool(np.any((atoms >= torsion.first) & (atoms < torsion.stop)))


def _windows(molecule: Molecule) -> np.ndarray:
    residues = np.array([torsion.label[0] for torsion in molecule.backbone_torsions])
    rows = []
    for last in range(WINDOW, molecule.length + 1):
        inside = np.flatnonzero((residues > last - WINDOW) & (residues <= last))
        rows.append([inside[0], len(inside), *(molecule.index[last, name] for name in ("CA", "C", "O"))])
    return np.array(rows, int).reshape(-1, 5)
