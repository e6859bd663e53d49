"""The torsions that bring the model's fixed geometry closest to a structure."""

import numpy as np
from scipy.spatial.transform import Rotation

from ...peptide.molecule import Molecule
from ...peptide.structure import Structure
from .conformations import Chain

_ITERATIONS = 40
_DAMPING = 1.0  # Å²/rad²; it keeps steps small where the atoms hardly fix a torsion
_TRIALS = np.radians(np.arange(0, 360, 15))


def fit_torsions(structure: Structure, molecule: Molecule, chain: Chain, helix: np.ndarray) -> tuple[np.ndarray, float]:
    """Torsions, and the RMSD of the heavy atoms in Å.

    The measured torsions alone would not do: small differences in bond angles add up along the chain.
    Torsions that turn no known atom start from `helix`, and side chains among them seek the lowest energy.
    """
    target = np.full((chain.atoms, 3), np.nan)
    for number, residue in zip(molecule.residue_names, structure.residues, strict=True):
        for name, index in residue.atoms.items():
            if (number, name) in molecule.index and name[0] != "H" and residue.name != "SIN":
                target[molecule.index[number, name]] = 10 * structure.atoms.positions[index]
    known = np.flatnonzero(np.isfinite(target[:, 0]))
    measured = _measure(chain, target)
    torsions = np.where(np.isfinite(measured), measured, helix)
    target = target[known] - target[known].mean(axis=0)
    joints = chain.system.joints
    turned = (known >= joints.stretches[:, :1]) & (known < joints.stretches[:, 1:])

    for iteration in range(_ITERATIONS + 1):
        x = chain.evaluate(torsions[None]).positions[0]
        x -= x[known].mean(axis=0)
        misfit = Rotation.align_vectors(x[known], target)[0].apply(target) - x[known]
        if iteration == _ITERATIONS:
            break
        axes = x[joints.hubs] - x[joints.bases]
        axes /= np.linalg.norm(axes, axis=1, keepdims=True)
        turns = np.cross(axes[:, None], x[known] - x[joints.hubs, None]) * turned[..., None]
        rigid = [*(np.cross(axis, x[known]) for axis in np.eye(3)), *np.repeat(np.eye(3)[:, None], len(known), 1)]
        slopes = np.vstack([turns, rigid]).reshape(len(torsions) + 6, -1)
        damping = _DAMPING + np.sum(misfit**2)  # far from the answer, the linear step is not to be trusted
        torsions += np.linalg.solve(slopes @ slopes.T + damping * np.eye(len(slopes)), slopes @ misfit.ravel())[:-6]

    for free in 2 * [k for k in range(joints.backbone, len(torsions)) if not turned[k].any()]:
        trials = np.tile(torsions, (len(_TRIALS), 1))
        trials[:, free] = _TRIALS
        torsions = trials[chain.evaluate(trials).terms.sum(axis=1).argmin()]
    return torsions, float(np.sqrt(np.mean(np.sum(misfit**2, axis=1))))


def _measure(chain: Chain, positions: np.ndarray) -> np.ndarray:
    """Each torsion from the first of its atoms that is known, with those that place it; else NaN."""
    recipe, torsions = chain.system.recipe, np.full(len(chain.system.joints.hubs), np.nan)
    rows = np.flatnonzero(recipe.torsions >= 0)[::-1]
    values = chain.torsions_at(positions, rows)
    torsions[recipe.torsions[rows[np.isfinite(values)]]] = values[np.isfinite(values)]
    return torsions
