"""Torsions of very many conformations."""

import math

import numpy as np

from ..simd.jit import inline, kernel

Vector = tuple[float, float, float]


@inline
def _bond(positions: np.ndarray, tail: int, head: int) -> Vector:
    a, b = positions[tail], positions[head]
    return b[0] - a[0], b[1] - a[1], b[2] - a[2]


@inline
def _cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


@inline
def _dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@kernel
def _sines_and_cosines(phases: np.ndarray, quartets: np.ndarray, sines: np.ndarray, cosines: np.ndarray) -> None:
    """Each times a positive factor that the two share."""
    for frame in range(len(phases)):
        positions = phases[frame, 0]
        for k in range(len(quartets)):
            first = _bond(positions, quartets[k, 0], quartets[k, 1])
            axis = _bond(positions, quartets[k, 1], quartets[k, 2])
            far = _cross(axis, _bond(positions, quartets[k, 2], quartets[k, 3]))
            sines[frame, k] = _dot(first, far) * math.sqrt(_dot(axis, axis))
            cosines[frame, k] = _dot(_cross(first, axis), far)


def torsions_of(phases: np.ndarray, quartets: np.ndarray) -> np.ndarray:
    """In radians, with the IUPAC sign. The last three axes of `phases` are as a Propagator has them."""
    flat = np.ascontiguousarray(phases).reshape(-1, *phases.shape[-3:])
    sines, cosines = np.empty((2, len(flat), len(quartets)), np.float32)
    _sines_and_cosines(flat, quartets, sines, cosines)
    return np.arctan2(sines, cosines).reshape(*phases.shape[:-3], len(quartets))  # NumPy's is vectorised
