"""Single points and rigid motions in kernels: tuples of float64."""

import math

import numpy as np

from .jit import inline

Point = tuple[float, float, float]
Motion = tuple[Point, Point, Point, Point]
"""The three rows of a rotation, then a translation."""

STILL: Motion = ((1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0), (0.0, 0.0, 0.0))


@inline
def row(array: np.ndarray, index: int) -> Point:
    return array[index, 0], array[index, 1], array[index, 2]


@inline
def set_row(array: np.ndarray, index: int, point: Point) -> None:
    array[index, 0], array[index, 1], array[index, 2] = point


@inline
def minus(a: Point, b: Point) -> Point:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


@inline
def scaled(a: Point, factor: float) -> Point:
    return a[0] * factor, a[1] * factor, a[2] * factor


@inline
def along(start: Point, direction: Point, distance: float) -> Point:
    return start[0] + direction[0] * distance, start[1] + direction[1] * distance, start[2] + direction[2] * distance


@inline
def dot(a: Point, b: Point) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@inline
def cross(a: Point, b: Point) -> Point:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


@inline
def unit(a: Point) -> Point:
    return scaled(a, 1.0 / math.sqrt(dot(a, a)))


@inline
def turn_between(axis: Point, start: Point, end: Point) -> float:
    """The angle about the unit vector `axis` that takes `start` to the side of `end`."""
    return math.atan2(dot(axis, cross(start, end)), dot(start, end) - dot(axis, start) * dot(axis, end))


@inline
def rotation(centre: Point, axis: Point, half_sin: float, half_cos: float) -> Motion:
    """About the line through `centre` along `axis`, which may have any length, by twice the given angle."""
    inverse = 2.0 / (half_sin * half_sin + half_cos * half_cos)  # exactly rigid, whatever their rounding
    sin, versine = inverse * half_sin * half_cos, inverse * half_sin * half_sin
    x, y, z = unit(axis)
    cos = 1.0 - versine
    first = (cos + versine * x * x, versine * x * y - sin * z, versine * x * z + sin * y)
    second = (versine * x * y + sin * z, cos + versine * y * y, versine * y * z - sin * x)
    third = (versine * x * z - sin * y, versine * y * z + sin * x, cos + versine * z * z)
    return first, second, third, minus(centre, (dot(first, centre), dot(second, centre), dot(third, centre)))


@inline
def turned(motion: Motion, a: Point) -> Point:
    return dot(motion[0], a), dot(motion[1], a), dot(motion[2], a)


@inline
def _combine(weights: Point, rows: Motion) -> Point:
    return along(along(scaled(rows[0], weights[0]), rows[1], weights[1]), rows[2], weights[2])


@inline
def after(second: Motion, first: Motion) -> Motion:
    """The motion `first`, then `second`."""
    shift = along(turned(second, first[3]), second[3], 1.0)
    return _combine(second[0], first), _combine(second[1], first), _combine(second[2], first), shift
