"""A rectangle on a system's grid."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Array


class Area(NamedTuple):
    """Metres north and east of the origin."""

    south: float
    north: float
    west: float
    east: float

    @classmethod
    def of_kilometres(cls, south: float, north: float, west: float, east: float) -> Area:
        return cls(south * 1e3, north * 1e3, west * 1e3, east * 1e3)

    @classmethod
    def around(cls, north: Array, east: Array) -> Area:
        return cls(float(np.min(north)), float(np.max(north)), float(np.min(east)), float(np.max(east)))

    @property
    def centre(self) -> tuple[float, float]:
        return (self.south + self.north) / 2, (self.west + self.east) / 2

    def excludes(self, north: Array, east: Array, margin: float = 0.0) -> Array:
        """Which points lie outside, by more than `margin` times the longer side."""
        extra = margin * max(self.north - self.south, self.east - self.west)
        beyond_north = (north < self.south - extra) | (north > self.north + extra)
        return beyond_north | (east < self.west - extra) | (east > self.east + extra)

    @property
    def reach(self) -> float:
        """From the origin to its farthest corner."""
        return math.hypot(max(-self.south, self.north), max(-self.west, self.east))

    def distance(self, north: float, east: float) -> float:
        """From the nearest edge; 0 inside."""
        return math.hypot(max(self.south - north, north - self.north, 0), max(self.west - east, east - self.east, 0))

    def lattice(self, count: int) -> tuple[Array, Array]:
        north, east = np.meshgrid(np.linspace(self.south, self.north, count), np.linspace(self.west, self.east, count))
        return north.ravel(), east.ravel()


# Of a system that states none. It serves to measure a CRS, and says nothing about where points belong.
UNKNOWN_AREA = Area(-100e3, 100e3, -100e3, 100e3)
