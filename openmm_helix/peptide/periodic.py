"""Periodic boxes, whose rows are their vectors, in nm. Any triclinic shape will do."""

from itertools import product

import numpy as np
from scipy.spatial.distance import cdist

from ..simd import points
from ..simd.jit import kernel

LONGEST_BOND = 0.25
_NARROWEST = 0.4  # a box that cannot hold two bonds, such as the 1 Å of NMR entries, is a placeholder
_NEIGHBOURS = np.array(list(product((0, -1, 1), repeat=3)))
_HALF_NEIGHBOURS = np.array([step for step in _NEIGHBOURS if tuple(step) > (0, 0, 0)])


def box_vectors(lengths: np.ndarray, degrees: np.ndarray) -> np.ndarray:
    """From sides and angles of shape (..., 3). A cell of zeros, which stands for none, is not `is_real`."""
    cos_a, cos_b, cos_c = np.moveaxis(np.cos(np.radians(degrees, dtype=float)), -1, 0)
    rows = np.zeros((*np.shape(lengths), 3))
    with np.errstate(all="ignore"):
        rows[..., 0, 0], rows[..., 1, 0], rows[..., 2, 0] = 1, cos_c, cos_b
        rows[..., 1, 1] = np.sqrt(1 - cos_c**2)
        rows[..., 2, 1] = (cos_a - cos_b * cos_c) / rows[..., 1, 1]
        rows[..., 2, 2] = np.sqrt(1 - cos_b**2 - rows[..., 2, 1] ** 2)
        return (rows * np.asarray(lengths)[..., None]).astype(np.float32)


def is_real(boxes: np.ndarray) -> np.ndarray:
    """For boxes of shape (..., 3, 3), in the lower triangular form that all programs write."""
    return np.all(np.diagonal(boxes, axis1=-2, axis2=-1) > _NARROWEST, axis=-1)


def image_shifts(offsets: np.ndarray, boxes: np.ndarray) -> np.ndarray:
    """What to add to `offsets` (..., n, 3), of bonds and the like, to undo the wrapping in `boxes` (..., 3, 3)."""
    return -np.rint(offsets @ np.linalg.inv(boxes)) @ boxes


def distances(first: np.ndarray, second: np.ndarray, box: np.ndarray | None) -> np.ndarray:
    """Between all of `first` and all of `second`; across the box if they are short."""
    offsets = first[:, None] - second
    return np.linalg.norm(offsets if box is None else offsets + image_shifts(offsets, box), axis=-1)


def image_distances(frames: np.ndarray, boxes: np.ndarray, farthest: float) -> np.ndarray:
    """In each frame, the least distance from a whole molecule to its own images, or `farthest` if that is less."""
    shifts = _HALF_NEIGHBOURS @ boxes
    lengths = np.linalg.norm(shifts, axis=-1)
    # Most images are clear of the molecule along their own shift.
    gaps = lengths - np.ptp(frames @ np.swapaxes(shifts, 1, 2), axis=1) / lengths
    found = np.full(len(frames), float(farthest))
    for frame, shift in np.argwhere(gaps < farthest):
        found[frame] = min(found[frame], cdist(frames[frame], frames[frame] + shifts[frame, shift]).min())
    return found


@kernel
def make_whole(positions: np.ndarray, boxes: np.ndarray, tree: np.ndarray, longest: np.ndarray) -> None:
    """Move each atom to its image beside its parent, and note each frame's longest bond. A box of zeros is none.

    `tree` has rows of an atom and the atom that it is bonded to, which comes in an earlier row or in none.
    """
    for frame in range(len(positions)):
        x, box, most = positions[frame], boxes[frame], 0.0
        for bond in range(len(tree)):
            atom, parent = points.row(x, tree[bond, 0]), points.row(x, tree[bond, 1])
            offset = points.along((0.0, 0.0, 0.0), points.minus(atom, parent), 1.0)
            if not points.dot(offset, offset) < LONGEST_BOND**2 and box[0, 0] > 0:
                for axis in (2, 1, 0):  # the box is lower triangular
                    offset = points.along(offset, points.row(box, axis), -np.rint(offset[axis] / box[axis, axis]))
                points.set_row(x, tree[bond, 0], points.along(parent, offset, 1.0))
            length2 = points.dot(offset, offset)
            most = max(most, length2) if length2 < np.inf else np.inf
        longest[frame] = np.sqrt(most)


def gather_chains(frames: np.ndarray, boxes: np.ndarray, chains: list[slice]) -> None:
    """Move each whole chain to its image nearest to the centre of those before it."""
    for chain in chains[1:]:
        offset = (frames[:, chain].mean(axis=1) - frames[:, : chain.start].mean(axis=1))[:, None]
        shifts = image_shifts(offset, boxes) + _NEIGHBOURS @ boxes
        nearest = np.linalg.norm(offset + shifts, axis=-1).argmin(axis=1)
        frames[:, chain] += shifts[np.arange(len(frames)), nearest][:, None]
