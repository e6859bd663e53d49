"""Making the chains of a structure whole in every frame, and checking that the frames are of that structure."""

from dataclasses import replace

import mdtraj
import numpy as np
from scipy.spatial.transform import Rotation

from ..peptide import periodic
from ..peptide.structure import Structure
from .frames import Frames

_BROKEN_BOND, _ODD_BOND = 0.5, 0.04  # nm: the length of one that has blown up, and how far off one is suspect
_STILL = 0.15, 0.25  # nm and radians: loose, since the fit may have been on some of the atoms
_SAMPLED = 16


def too_many(odd: np.ndarray) -> bool:
    """Whether more bonds are odd than a rough starting structure would explain."""
    return bool(odd.sum() > max(1, 0.01 * len(odd)))


class Unwrapper:
    def __init__(self, structure: Structure) -> None:
        place = np.full(len(structure.atoms.records), -1)
        place[structure.indices] = np.arange(len(structure.indices))
        tree = place[structure.tree]
        self._tree = tree[(tree >= 0).all(axis=1)]
        self._chains = structure.chain_slices
        self._own = self._lengths(structure.positions._value[None])[0]

    def _lengths(self, positions: np.ndarray) -> np.ndarray:
        return mdtraj.compute_distances(mdtraj.Trajectory(positions, None), self._tree, periodic=False)

    def unwrap(self, frames: Frames) -> tuple[Frames, int]:
        """The frames, and how many of the first are sound: finite, not blank, and with no bond drawn out."""
        positions, longest = np.array(frames.positions, np.float32, order="C"), np.zeros(len(frames))
        boxes = np.zeros((len(frames), 3, 3), np.float32)
        if frames.boxes is not None:
            boxed = periodic.is_real(frames.boxes)
            boxes[boxed] = frames.boxes[boxed]
        periodic.make_whole(positions, boxes, self._tree, longest)
        if len(self._chains) > 1 and (boxed := periodic.is_real(boxes)).any():
            together = positions[boxed]
            periodic.gather_chains(together, boxes[boxed], self._chains)
            positions[boxed] = together
        sound = (longest < _BROKEN_BOND) & (longest > 0)
        return replace(frames, positions=positions), len(sound) if sound.all() else int(sound.argmin())

    def were_fitted(self, frames: Frames) -> bool:
        """Whether chains lie apart, so that the box must bring them together, in frames that were turned after the run.

        The box was not turned with them. The sign of it is a chain, or the whole, that keeps its place and its axes.
        """
        if len(self._chains) < 2 or len(frames) < 3 or frames.boxes is None:
            return False
        few = frames[:: max(1, len(frames) // _SAMPLED)]
        if np.allclose(self.unwrap(few)[0].positions, few.positions, atol=_BROKEN_BOND):
            return False
        for part in (*self._chains[:_SAMPLED], slice(None)):
            centres = few.positions[:, part].mean(axis=1, keepdims=True)
            centred = (few.positions[:, part] - centres).astype(float)
            turns = [Rotation.align_vectors(centred[0], each)[0].magnitude() for each in centred[1:]]
            if np.ptp(centres, axis=0).max() < _STILL[0] and max(turns) < _STILL[1]:
                return True
        return False

    def fits(self, frames: Frames) -> bool:
        """Whether the first frame has the bonds of the structure, as it has not if its atoms are in another order."""
        whole, sound = self.unwrap(frames[:1])
        lengths = self._lengths(whole.positions)[0]
        return bool(sound) and not too_many((np.abs(lengths - self._own) > _ODD_BOND) & (self._own < 0.2))
