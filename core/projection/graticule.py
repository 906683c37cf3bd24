"""Latitudes and longitudes in the place of a grid, so that a list of them is a system like any other."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Array, as_arrays, only_where
from ..earth.units import wrap_longitude
from .coordinates import Grid, Position
from .modern_grid import ModernGrid

GRATICULE_KIND = "graticule"
_HIGHEST = 85.0  # degrees: the plane must keep some width


@dataclass(frozen=True)
class Graticule(ModernGrid):
    """Its plane has metres that are true at `lat0`, `lon0`. Only a fit to control points needs them."""

    meridian: float = 0.0  # degrees east of Greenwich, from which the list counts
    unit: float = 1.0  # degrees: 0.9 for a list in gons

    @cached_property
    def _formulas(self) -> Any:
        phi = math.radians(min(abs(self.lat0), _HIGHEST))
        north, east = self.ellipsoid.meridian_radius(phi), self.ellipsoid.normal_radius(phi) * math.cos(phi)
        return _Rectangles(self.lat0, self.lon0, math.radians(north), math.radians(east))

    def from_list(self, lat: Array, lon: Array) -> tuple[Array, Array]:
        """Metres north and east, from angles as the list counts them."""
        grid = self.forward(lat * self.unit, lon * self.unit + self.meridian)
        return grid.north, grid.east

    def to_list(self, north: Array, east: Array) -> tuple[Array, Array]:
        position = self.inverse(north, east)
        return position.lat / self.unit, wrap_longitude(position.lon - self.meridian) / self.unit


@dataclass(frozen=True)
class _Rectangles:
    lat0: float
    lon0: float
    north: float  # metres in a degree
    east: float

    def forward(self, lat: Array, lon: Array) -> Grid:
        lat, lon = as_arrays(lat, lon)
        north, east = (lat - self.lat0) * self.north, wrap_longitude(lon - self.lon0) * self.east
        return Grid(*only_where(np.abs(lat) <= 90, north, east, np.zeros_like(lat), np.ones_like(lat)))

    def inverse(self, north: Array, east: Array) -> Position:
        north, east = as_arrays(north, east)
        lat, lon = self.lat0 + north / self.north, wrap_longitude(self.lon0 + east / self.east)
        is_on_earth = np.abs(lat) <= 90 + 1e-9
        return Position(*only_where(is_on_earth, np.clip(lat, -90, 90), lon, np.zeros_like(lat), np.ones_like(lat)))
