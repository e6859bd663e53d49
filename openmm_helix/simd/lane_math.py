"""Geometry and elementary functions on lanes, good to a few units in the last place of float32.

The polynomials interpolate at Chebyshev points, which comes close to the best of their degree.
"""

import math
from collections.abc import Callable

import numpy as np
from numpy.polynomial import Chebyshev, Polynomial

from .jit import inline
from .lanes import (
    Floats,
    Vectors,
    absolute,
    bits_of,
    from_bits,
    from_signed,
    load,
    splat,
    sqrt,
    store,
    truncate,
    vector,
    where,
    xyz,
)


@inline
def load3(array: np.ndarray, index: int) -> Vectors:
    """Entry `index` of an array of shape (entries, 3, 16)."""
    return vector(load(array, 3 * index), load(array, 3 * index + 1), load(array, 3 * index + 2))


@inline
def store3(array: np.ndarray, index: int, value: Vectors) -> None:
    x, y, z = xyz(value)
    store(array, 3 * index, x)
    store(array, 3 * index + 1, y)
    store(array, 3 * index + 2, z)


@inline
def add3(array: np.ndarray, index: int, value: Vectors) -> None:
    store3(array, index, load3(array, index) + value)


@inline
def dot(a: Vectors, b: Vectors) -> Floats:
    ax, ay, az = xyz(a)
    bx, by, bz = xyz(b)
    return ax * bx + ay * by + az * bz


@inline
def cross(a: Vectors, b: Vectors) -> Vectors:
    ax, ay, az = xyz(a)
    bx, by, bz = xyz(b)
    return vector(ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx)


def _fit(function: Callable, low: float, high: float, degree: int) -> Callable[[Floats], Floats]:
    """A polynomial that stands in for `function` on [low, high]."""
    series = Chebyshev.interpolate(function, degree, (low, high)).convert(kind=Polynomial)
    descending = tuple(float(coefficient) for coefficient in series.coef[::-1])

    @inline
    def polynomial(x: Floats) -> Floats:
        total = splat(descending[0])
        for power in range(1, degree + 1):
            total = total * x + descending[power]
        return total

    return polynomial


_HALF_LN2 = math.log(2) / 2
_ROOT_HALF = math.sqrt(0.5)
_ROOT_HALF_BITS = int(np.float32(_ROOT_HALF).view(np.uint32))
_acos_over_root = _fit(lambda x: np.arccos(x) / np.sqrt(1 - x), 0, 1, 7)
_exp_near_zero = _fit(np.exp, -_HALF_LN2, _HALF_LN2, 6)
_log1p_over_x = _fit(lambda x: np.log1p(x) / x, _ROOT_HALF - 1, 2 * _ROOT_HALF - 1, 8)
_sinc_of_square = _fit(lambda s: np.sin(np.sqrt(s)) / np.sqrt(s), 0, math.pi**2 / 4, 4)
_cos_of_square = _fit(lambda s: np.cos(np.sqrt(s)), 0, math.pi**2 / 4, 4)


@inline
def acos(x: Floats) -> Floats:
    """For −1 ≤ x ≤ 1."""
    size = absolute(x)
    acute = sqrt(1.0 - size) * _acos_over_root(size)
    return where(x < 0.0, math.pi - acute, acute)


@inline
def exp(x: Floats) -> Floats:
    """For |x| < 87, as 2ⁿ exp(x − n ln 2)."""
    biased_power = truncate(x * (1 / math.log(2)) + 127.5)
    remainder = x - from_signed(biased_power - 127) * math.log(2)
    return from_bits(biased_power << 23) * _exp_near_zero(remainder)


@inline
def log(x: Floats) -> Floats:
    """For positive x, as n ln 2 + ln m with √½ ≤ m < √2."""
    shifted = bits_of(x) + (0x3F800000 - _ROOT_HALF_BITS)
    power = from_signed((shifted >> 23) - 127)
    excess = from_bits((shifted & 0x007FFFFF) + _ROOT_HALF_BITS) - 1.0
    return power * math.log(2) + excess * _log1p_over_x(excess)


@inline
def sin_cos(angle: Floats) -> tuple[Floats, Floats]:
    """For |angle| ≤ π/2."""
    square = angle * angle
    return angle * _sinc_of_square(square), _cos_of_square(square)
