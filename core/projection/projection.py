"""A projection as an immutable value: its kind, ellipsoid and origin."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, quiet
from ..earth.ellipsoid import Ellipsoid
from ..messages import GeodesyError, mark, tr
from .coordinates import Grid, Position
from .schreiber import Schreiber
from .soldner import Soldner
from .transverse_axis import GeodesicAxis

KINDS = {
    "soldner": mark("Soldner"),
    "transverse": mark("Transverse axis"),
    "schreiber": mark("Schreiber's double projection"),
}


@dataclass(frozen=True)
class Projection:
    """Degrees (longitude from Greenwich) to metres north and east of the origin, and back.

    A row with no unique answer comes out as NaN.
    """

    kind: str
    ellipsoid: Ellipsoid
    lat0: float
    lon0: float
    azimuth: float = 0.0  # of grid north at the origin
    conformal: bool = False  # stretch the cross coordinate c to r asinh(tan(c/r)), r = √(MN) at the origin

    def __post_init__(self) -> None:
        if self.kind not in KINDS:
            raise GeodesyError(tr("the projection must be one of: {keys}", keys=", ".join(KINDS)))
        if not (abs(self.lat0) <= 90 and abs(self.lon0) <= 360 and abs(self.azimuth) <= 360):
            raise GeodesyError(tr("the origin or the axis azimuth is out of range"))
        if self.kind == "schreiber" and (self.azimuth or self.conformal):
            raise GeodesyError(tr("Schreiber's projection takes no axis azimuth and is conformal already"))

    @cached_property
    def _formulas(self) -> Soldner | GeodesicAxis | Schreiber:
        if self.kind == "schreiber":
            return Schreiber(self.ellipsoid, self.lat0, self.lon0)
        if self.kind == "soldner" and not self.azimuth:
            return Soldner(self.ellipsoid, self.lat0, self.lon0)
        return GeodesicAxis(self.ellipsoid, self.lat0, self.lon0, self.azimuth, self.kind == "transverse")

    @cached_property
    def mean_radius(self) -> float:
        return float(self.ellipsoid.mean_radius(math.radians(self.lat0)))

    @quiet
    def forward(self, lat: Array, lon: Array) -> Grid:
        """Metres north and east of the origin, for degrees of latitude and of longitude from Greenwich."""
        grid = self._formulas.forward(lat, lon)
        if not self.conformal:
            return grid
        r = self.mean_radius
        if self.kind == "transverse":
            return grid._replace(north=r * np.arcsinh(np.tan(grid.north / r)))
        return grid._replace(east=r * np.arcsinh(np.tan(grid.east / r)))

    @quiet
    def inverse(self, north: Array, east: Array) -> Position:
        """Degrees of latitude and of longitude from Greenwich, for metres north and east of the origin."""
        r = self.mean_radius
        if self.conformal and self.kind == "transverse":
            north = r * np.arctan(np.sinh(np.divide(north, r)))
        elif self.conformal:
            east = r * np.arctan(np.sinh(np.divide(east, r)))
        return self._formulas.inverse(north, east)
