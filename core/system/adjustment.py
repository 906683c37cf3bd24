"""The part of a tie that an origin alone cannot give: how the old grid is turned, stretched and bent on today's."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array
from .area import Area

BEND_TERMS = 6
BEND_UNIT = 100e3  # metres
MAX_BEND = 100.0  # metres, of one coefficient
_SETTLED, _MAX_STEPS = 1e-3, 8  # metres: the bend's slope is so small that the error left is under a micrometre


@dataclass(frozen=True)
class Bend:
    """Metres north and east, each with coefficients of 1, u, v, u², uv and v²; u and v are north and east in 100 km."""

    north: tuple[float, ...]
    east: tuple[float, ...]
    area: Area  # beyond it the bend keeps the value at its edge, where a polynomial would run away

    def at(self, north: Array, east: Array) -> tuple[Array, Array]:
        u = np.clip(north, self.area.south, self.area.north) / BEND_UNIT
        v = np.clip(east, self.area.west, self.area.east) / BEND_UNIT
        return _quadratic(u, v, *self.north), _quadratic(u, v, *self.east)


def _quadratic(u: Array, v: Array, c: float, cu: float, cv: float, cuu: float, cuv: float, cvv: float) -> Array:
    return c + u * (cu + cuu * u + cuv * v) + v * (cv + cvv * v)


@dataclass(frozen=True)
class Adjustment:
    """It turns and stretches about the origin, and then adds the bend, taken at the place before."""

    turn: float  # arc seconds by which grid north lies east of north
    stretch: float  # parts per million
    bend: Bend | None = None

    @cached_property
    def factor(self) -> complex:
        """Of north + i·east."""
        return cmath.rect(1 + self.stretch * 1e-6, math.radians(self.turn / 3600))

    def unbent(self) -> Adjustment:
        return Adjustment(self.turn, self.stretch)

    def apply(self, north: Array, east: Array) -> tuple[Array, Array]:
        new_north, new_east = _times(self.factor, north, east)
        if not self.bend:
            return new_north, new_east
        more_north, more_east = self.bend.at(north, east)
        return new_north + more_north, new_east + more_east

    def undo(self, north: Array, east: Array) -> tuple[Array, Array]:
        found = _times(1 / self.factor, north, east)
        if not self.bend:
            return found
        for _ in range(_MAX_STEPS):
            more_north, more_east = self.bend.at(*found)
            before, found = found, _times(1 / self.factor, north - more_north, east - more_east)
            if not np.any(np.abs(found[0] - before[0]) + np.abs(found[1] - before[1]) > _SETTLED):
                break
        return found


def _times(factor: complex, north: Array, east: Array) -> tuple[Array, Array]:
    return factor.real * north - factor.imag * east, factor.imag * north + factor.real * east
