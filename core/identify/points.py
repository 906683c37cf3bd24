"""Sets of points as complex numbers, north + i·east, and measures of them that a few blunders do not disturb."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..fit.linear import find_outliers, regress
from ..system import AXES

# Each of the eight ways to lay two columns on the map, once.
ORIENTATIONS = (
    *((axes, False) for axes in AXES),
    *((axes, True) for axes in ("north-east", "south-west", "north-west")),
)
DEGREE = 111_195.0  # metres
_LEAST_BLUNDER = 0.1  # metres
_DISTORTION = 1e-4  # of a point's distance from the others: what an old network or a change of datum does to a shape
# The most by which a wrong projection moves a point: shares of that distance, and of its square.
_PER_METRE, _PER_SQUARE_METRE = 4e-3, 2e-7
# A wrong projection would move the other points too. So it explains no more than so many times their misses.
_SHOWN_BY_THE_OTHERS = 10.0


def laid_out(x: Array, y: Array, axes: str, swapped: bool) -> Array:
    north, east = AXES[axes].to_compass(y, x) if swapped else AXES[axes].to_compass(x, y)
    return north + 1j * east


def median_of(points: Array) -> complex:
    return complex(np.median(points.real), np.median(points.imag))


def spread_of(points: Array) -> float:
    """The median distance from the median point."""
    return float(np.median(np.abs(points - median_of(points))))


def middle_of(points: Array) -> complex:
    """The mean, without any point that a slip of the pen has thrown far away."""
    return complex(points[_near_the_rest(points)].mean())


def distances(one: Array, other: Array) -> Array:
    """Metres between positions that are latitude + i·longitude and lie close together."""
    step = one - other
    return DEGREE * np.hypot(step.real, ((step.imag + 180) % 360 - 180) * np.cos(np.radians(one.real)))


def median_distance(one: Array, other: Array) -> float:
    """Of the rows that both have; infinite if there are none."""
    found = distances(one, other)
    return float(np.median(found[np.isfinite(found)])) if np.isfinite(found).any() else np.inf


def blunders_among(points: Array, places: Array) -> Array:
    """Which points do not fit the others' shape, by more than another projection or datum could explain."""
    if len(np.unique(points)) < 3:
        return np.zeros(len(points), dtype=bool)
    suspects = find_outliers(points, places, "similarity", _LEAST_BLUNDER)
    others = regress(points[~suspects], places[~suspects], "similarity")
    distance = np.abs(places - median_of(places[~suspects]))
    farther = 1 + (distance / max(spread_of(places[~suspects]), _LEAST_BLUNDER)) ** 2
    shown = _SHOWN_BY_THE_OTHERS * np.abs(others.residual).max() * farther
    possible = distance * (_PER_METRE + distance * _PER_SQUARE_METRE)
    explained = _LEAST_BLUNDER + _DISTORTION * distance + np.minimum(shown, np.minimum(possible, distance / 10))
    return suspects & (np.abs(places - others.predict(points)) > explained)


def _near_the_rest(points: Array) -> Array:
    return np.abs(points - median_of(points)) <= 5 * spread_of(points)
