"""The ways to write an angle as one number."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array, quiet
from ..messages import mark

_PER_SECOND = 10**8  # a double has room for this many parts of a packed second


class AngleUnit(NamedTuple):
    name: str
    symbol: str
    in_words: str  # to follow "in"
    to_degrees: Callable[[Array], Array]
    from_degrees: Callable[[Array], Array]


@quiet
def unpack(packed: Array) -> Array:
    """274.2103 is 274°21′03″. NaN if the minutes or the seconds are over 59."""
    digits = np.rint(np.abs(packed) * (10_000 * _PER_SECOND))  # whole numbers, so that 0.21 is not 0°20′99.99″
    degrees, rest = np.divmod(digits, 10_000 * _PER_SECOND)
    minutes, seconds = np.divmod(rest, 100 * _PER_SECOND)
    seconds = seconds / _PER_SECOND
    angle = np.copysign(degrees + minutes / 60 + seconds / 3600, packed)
    return np.where((minutes < 60) & (seconds < 60), angle, np.nan)[()]


@quiet
def pack(degrees: Array) -> Array:
    """The reverse. It rounds once and then carries, so it never writes 60″."""
    parts = np.rint(np.abs(degrees) * (3600 * _PER_SECOND))
    whole, rest = np.divmod(parts, 3600 * _PER_SECOND)
    minutes, seconds = np.divmod(rest, 60 * _PER_SECOND)
    return np.copysign(((whole * 100 + minutes) * 100 * _PER_SECOND + seconds) / (10_000 * _PER_SECOND), degrees)


def _unchanged(degrees: Array) -> Array:
    return degrees


# Saved models hold a choice's index: only append to this table.
CHOSEN_ANGLE_UNITS = {
    "degree": AngleUnit(mark("Degrees"), "°", mark("degrees"), _unchanged, _unchanged),
    "gon": AngleUnit(
        mark("Gons (400 to the circle)"), "gon", mark("gons"), lambda gons: gons * 9 / 10, lambda angle: angle * 10 / 9
    ),
    "packed": AngleUnit(
        mark("Packed: 274.2103 is 274°21′03″"), "d.mmss", mark("degrees, minutes and seconds (d.mmss)"), unpack, pack
    ),
}
# A column's name can also ask for this one.
ANGLE_UNITS = {**CHOSEN_ANGLE_UNITS, "radian": AngleUnit("", "rad", mark("radians"), np.degrees, np.radians)}


def azimuths_in(unit: str, degrees: Array) -> Array:
    """One that rounds to the full circle becomes zero."""
    convert = ANGLE_UNITS[unit].from_degrees
    values = convert(degrees)
    return np.where(values == convert(360.0), 0.0, values)[()]
