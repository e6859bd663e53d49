"""Between Cartesian and internal coordinates. Angles are in radians; torsions have the IUPAC sign."""

import numpy as np


def unit_vectors(vectors: np.ndarray) -> np.ndarray:
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def cross(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """np.cross, without the overhead that dominates it for single vectors."""
    ahead, behind = [1, 2, 0], [2, 0, 1]
    return a[..., ahead] * b[..., behind] - a[..., behind] * b[..., ahead]


def place(
    a: np.ndarray, b: np.ndarray, c: np.ndarray, length: float, angle: float, torsion: float | np.ndarray
) -> np.ndarray:
    """The point X with |CX| = length, angle B-C-X and torsion A-B-C-X; one for each torsion given."""
    along = unit_vectors(c - b)
    normal = unit_vectors(cross(b - a, along))
    turn = np.asarray(torsion)[..., None]
    sideways = np.cos(turn) * cross(normal, along) + np.sin(turn) * normal
    return c + length * (np.sin(angle) * sideways - np.cos(angle) * along)


def build_chain(lengths: np.ndarray, angles: np.ndarray, torsions: np.ndarray) -> np.ndarray:
    """An unbranched chain of n points from n − 1 lengths, n − 2 angles and n − 3 torsions."""
    points = np.zeros((len(lengths) + 1, 3))
    points[1, 0] = lengths[0]
    points[2] = points[1] + lengths[1] * np.array([-np.cos(angles[0]), np.sin(angles[0]), 0])
    for i, torsion in enumerate(torsions):
        points[i + 3] = place(points[i], points[i + 1], points[i + 2], lengths[i + 2], angles[i + 1], torsion)
    return points


def chain_torsions(points: np.ndarray) -> np.ndarray:
    """The torsions along chains of shape (..., n, 3)."""
    bonds = np.diff(points, axis=-2)
    normals = cross(bonds[..., :-1, :], bonds[..., 1:, :])
    near, far = normals[..., :-1, :], normals[..., 1:, :]
    sine = np.sum(bonds[..., :-2, :] * far, axis=-1) * np.linalg.norm(bonds[..., 1:-1, :], axis=-1)
    return np.arctan2(sine, np.sum(near * far, axis=-1))
