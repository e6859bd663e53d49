"""The distributions from which the block move draws. Any would be exact; these make it likely to succeed."""

from functools import cache

import numpy as np

from ...peptide.molecule import GEOMETRY, Molecule
from ...peptide.sequence import Peptide
from ...units import KILOCALORIES_PER_KELVIN
from .blocks import CELLS, SETTINGS, Blocks, create_blocks
from .conformations import Chain

_CENTRES = (np.arange(CELLS) + 0.5) * 360 / CELLS - 180
_ALIKE = {"G": "G", "A": "A", "P": "P", "V": "V", "I": "V", "T": "V"}  # all others are taken as Ser
_ROTAMERS = (-60, 60, 180)


@cache
def _tables(code: str, before_proline: bool) -> np.ndarray:
    """The helix's is Gaussian. The coil's is the Boltzmann weight of the residue alone, with any proline after it."""
    chain = Chain(Molecule(Peptide(code + "P" * before_proline, "Ac", "NMe")))
    phi, psi = (each.ravel() for each in np.meshgrid(_CENTRES, _CENTRES, indexing="ij"))
    possible = np.ones(CELLS**2, bool)
    if code == "P":
        possible = np.arange(CELLS**2) // CELLS == (GEOMETRY["backbone"]["proline_phi"] + 180) * CELLS // 360
    torsions, weights = np.full((possible.sum(), len(chain.system.joints.hubs)), np.pi), np.zeros(CELLS**2)
    torsions[:, chain.psi[0]] = np.radians(psi[possible])
    if code != "P":
        torsions[:, chain.phi[0]] = np.radians(phi)
    energies = []
    for angle in _ROTAMERS if code in "VS" else _ROTAMERS[:1]:
        torsions[:, chain.system.joints.backbone :][:, :1] = np.radians(angle)
        energies.append(chain.evaluate(torsions).terms.sum(axis=1))
    thermal = KILOCALORIES_PER_KELVIN * SETTINGS["coil_temperature"]
    weights[possible] = np.exp((np.min(energies) - energies) / thermal).sum(axis=0)
    (phi0, psi0), width = SETTINGS["helix_centre"], SETTINGS["helix_width"]
    helix = possible * np.exp(-((phi - phi0) ** 2 + (psi - psi0) ** 2) / (2 * width**2))
    coil = (1 - SETTINGS["floor"]) * weights / weights.sum() + SETTINGS["floor"] * possible / possible.sum()
    return np.array([helix / helix.sum(), coil])


def blocks_for(residues: str, mix: str = "helices") -> Blocks:
    keys = [(_ALIKE.get(code, "S"), after == "P") for code, after in zip(residues, residues[1:] + " ", strict=True)]
    kinds = list(dict.fromkeys(keys))
    return create_blocks([kinds.index(key) for key in keys], np.array([_tables(*key) for key in kinds]), mix)
