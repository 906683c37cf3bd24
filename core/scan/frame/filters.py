"""Smoothing, down the first axis of an array. SciPy has such filters, but does not ship with every QGIS."""

from __future__ import annotations

from typing import Callable

import numpy as np
from numpy.polynomial import Polynomial

from ...arrays import Array


def greatest(values: Array, size: int) -> Array:
    return _sliding(np.maximum, values, size)


def least(values: Array, size: int) -> Array:
    return _sliding(np.minimum, values, size)


def closed(values: Array, size: int) -> Array:
    """With every dip filled that is narrower than `size`."""
    return least(greatest(values, size), size)


def running_median(values: Array, size: int) -> Array:
    padded = np.pad(values, size // 2, "reflect")
    return np.sort([padded[shift : shift + len(values)] for shift in range(size)], axis=0)[size // 2]


def ramp(values: Array | float, zero: Array | float, one: Array | float) -> Array:
    """A soft threshold: 0 at `zero` and beyond, 1 at `one` and beyond."""
    return np.minimum(np.maximum((values - zero) / (one - zero), 0), 1)


def _sliding(combine: Callable[[Array, Array], Array], values: Array, size: int) -> Array:
    """The window doubles in each step. An even size counts as the next odd one."""
    half = size // 2
    result = np.concatenate((values[:1].repeat(half, axis=0), values, values[-1:].repeat(half, axis=0)))
    covered = 1
    while covered <= 2 * half:
        shift = min(covered, 2 * half + 1 - covered)
        result = combine(result[:-shift], result[shift:])
        covered += shift
    return result


def robust_curve(along: Array, across: Array, degree: int) -> Polynomial:
    """Without the stations that a road or a letter has drawn aside."""
    weights = np.ones(len(along))
    for _ in range(5):
        curve = Polynomial.fit(along, across, degree, w=weights)
        misses = np.abs(across - curve(along))
        weights = 1 / (1 + (misses / (2.5 * np.median(misses) + 0.03)) ** 2)
    return curve
