"""A survey system as an immutable value, and the exact conversions that follow from it.

Three frames are involved. The *ledger* holds x and y in the system's own axes and unit. The survey's *own datum*
holds the latitudes and longitudes of the old books. The *map* frame is a datum that QGIS knows. Usually the last
two are the same; where they are not, `placement` lays the lengths out on the map.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array, as_arrays, quiet
from ..earth.units import UNITS
from ..messages import GeodesyError, mark, tr
from ..projection import Projection
from ..projection.coordinates import Position

_FAR = 0.25  # of an area's longer side


class Axes(NamedTuple):
    name: str
    swapped: bool  # x runs east or west
    x_sign: int
    y_sign: int

    def to_compass(self, x: Array, y: Array) -> tuple[Array, Array]:
        """North and east."""
        x, y = self.x_sign * x, self.y_sign * y
        return (y, x) if self.swapped else (x, y)

    def from_compass(self, north: Array, east: Array) -> tuple[Array, Array]:
        x, y = (east, north) if self.swapped else (north, east)
        return self.x_sign * x + 0.0, self.y_sign * y + 0.0  # adding 0 turns −0 into 0


# Saved models hold a choice's index: only append.
AXES = {
    "north-east": Axes(mark("x north, y east"), False, 1, 1),
    "south-west": Axes(mark("x south, y west"), False, -1, -1),
    "north-west": Axes(mark("x north, y west"), False, 1, -1),
    "east-south": Axes(mark("x east, y south"), True, 1, -1),
}


class Area(NamedTuple):
    """Metres north and east of the origin."""

    south: float
    north: float
    west: float
    east: float

    def excludes(self, north: Array, east: Array, margin: float = 0.0) -> Array:
        """Which points lie outside, by more than `margin` times the longer side."""
        extra = margin * max(self.north - self.south, self.east - self.west)
        beyond_north = (north < self.south - extra) | (north > self.north + extra)
        return beyond_north | (east < self.west - extra) | (east > self.east + extra)

    def lattice(self, count: int) -> tuple[Array, Array]:
        north, east = np.meshgrid(np.linspace(self.south, self.north, count), np.linspace(self.west, self.east, count))
        return north.ravel(), east.ravel()


_USUAL_AREA = Area(-100e3, 100e3, -100e3, 100e3)


@dataclass(frozen=True)
class Fit:
    """A correction found from control points: (north, east) on the map's grid = matrix · (north, east) + shift."""

    model: str
    matrix: tuple[float, float, float, float]  # by rows
    shift: tuple[float, float]
    points: int
    rms: float
    loo_rms: float | None  # None if no point could be checked
    area: Area  # of the control points

    def __post_init__(self) -> None:
        if not self.determinant > 0:
            raise GeodesyError(tr("the fit mirrors or collapses the plane"))

    @property
    def determinant(self) -> float:
        a, b, c, d = self.matrix
        return a * d - b * c

    @property
    def rotation(self) -> float:
        """Degrees clockwise, of the nearest similarity."""
        a, b, c, d = self.matrix
        return math.degrees(math.atan2(c - b, a + d))

    @property
    def scale(self) -> float:
        return math.sqrt(self.determinant)

    def apply(self, north: Array, east: Array) -> tuple[Array, Array]:
        a, b, c, d = self.matrix
        return a * north + b * east + self.shift[0], c * north + d * east + self.shift[1]

    def undo(self, north: Array, east: Array) -> tuple[Array, Array]:
        a, b, c, d = self.matrix
        north, east = north - self.shift[0], east - self.shift[1]
        return (d * north - b * east) / self.determinant, (a * east - c * north) / self.determinant


class Ledger(NamedTuple):
    """Abscissa and ordinate in the system's axes and unit; gamma and scale as in `coordinates`."""

    x: Array
    y: Array
    gamma: Array
    scale: Array


@dataclass(frozen=True)
class SurveySystem:
    name: str
    projection: Projection
    datum: str = ""  # the map frame's geographic CRS, as EPSG:n or WKT; empty for the bare ellipsoid
    axes: str = "north-east"
    unit: str = "metre"
    false_origin: tuple[float, float] = (0.0, 0.0)  # metres north and east that the origin is given
    horizon: float = 1.0  # sea-level length over ledger length
    placement: Projection | None = None
    fit: Fit | None = None
    area: Area = _USUAL_AREA
    has_sheets: bool = False
    source: str = ""
    link: str = ""  # how well the system is tied to the map
    approximate: bool = False  # the link deserves a warning

    @property
    def map_projection(self) -> Projection:
        return self.placement or self.projection

    @property
    def unit_metres(self) -> float:
        return UNITS[self.unit].metres

    def ledger_metres(self, x: Array, y: Array) -> tuple[Array, Array]:
        """North and east of the origin, before the horizon and any fit."""
        north, east = AXES[self.axes].to_compass(*as_arrays(x, y))
        return north * self.unit_metres - self.false_origin[0], east * self.unit_metres - self.false_origin[1]

    def from_ledger_metres(self, north: Array, east: Array) -> tuple[Array, Array]:
        north, east = north + self.false_origin[0], east + self.false_origin[1]
        return AXES[self.axes].from_compass(north / self.unit_metres, east / self.unit_metres)

    def to_plane(self, x: Array, y: Array, on_map: bool = False) -> tuple[Array, Array]:
        """Ledger coordinates as metres on the projection of the own datum or, `on_map`, of the map."""
        north, east = self.ledger_metres(x, y)
        north, east = north * self.horizon, east * self.horizon
        fit = self._fit(on_map)
        return fit.apply(north, east) if fit else (north, east)

    def from_plane(self, north: Array, east: Array, on_map: bool = False) -> tuple[Array, Array]:
        fit = self._fit(on_map)
        if fit:
            north, east = fit.undo(north, east)
        return self.from_ledger_metres(north / self.horizon, east / self.horizon)

    @quiet
    def to_geographic(self, x: Array, y: Array, on_map: bool = False) -> Position:
        """Latitude and longitude on the own datum or, `on_map`, on `datum`."""
        position = self._projection(on_map).inverse(*self.to_plane(x, y, on_map))
        return Position(position.lat, position.lon, *self.ledger_factors(position.gamma, position.scale, on_map))

    @quiet
    def to_ledger(self, lat: Array, lon: Array, on_map: bool = False) -> Ledger:
        """The reverse of `to_geographic`."""
        grid = self._projection(on_map).forward(lat, lon)
        return Ledger(
            *self.from_plane(grid.north, grid.east, on_map), *self.ledger_factors(grid.gamma, grid.scale, on_map)
        )

    def ledger_factors(self, gamma: Array, scale: Array, on_map: bool = False) -> tuple[Array, Array]:
        """The projection's convergence and scale, as they hold for the ledger's north and lengths."""
        fit = self._fit(on_map)
        if not fit:
            return gamma, scale / self.horizon
        a, b, c, d = fit.matrix
        stretch = math.hypot(b, d) if self.projection.kind == "transverse" else math.hypot(a, c)
        return gamma + math.degrees(math.atan2(c, a)), scale / (self.horizon * stretch)

    def doubts(self, x: Array, y: Array) -> dict[str, Array]:
        """Warnings about ledger points, each with where it applies."""
        north, east = self.to_plane(x, y, on_map=True)
        far = tr("Points lie far outside the system's area: are the axes swapped, or is the unit wrong?")
        found = {far: self.area.excludes(north, east, _FAR)}
        if self.fit:
            beyond = tr("Points lie well outside the control points, where the fit is less accurate than stated.")
            north, east = self.fit.undo(north, east)
            found[beyond] = self.fit.area.excludes(north, east, _FAR)
        return found

    def with_conformal(self) -> SurveySystem:
        """The same system with the conformal cross coordinate."""
        if self.projection.conformal or self.projection.kind == "schreiber":
            return self
        self._require_unfitted()
        placement = self.placement and replace(self.placement, conformal=True)
        return replace(self, projection=replace(self.projection, conformal=True), placement=placement)

    def at_sea_level(self) -> SurveySystem:
        """The same system with its lengths taken as they stand."""
        if self.horizon != 1:
            self._require_unfitted()
        return replace(self, horizon=1.0)

    def _require_unfitted(self) -> None:
        if self.fit:
            raise GeodesyError(tr("the system was fitted with the other setting; change it back or fit again"))

    def _projection(self, on_map: bool) -> Projection:
        return self.map_projection if on_map else self.projection

    def _fit(self, on_map: bool) -> Fit | None:
        """A fit corrects the link to the map, and leaves a separate own datum as the books have it."""
        return self.fit if on_map or not self.placement else None

    def describe(self) -> str:
        return f"{tr(self.name)}; {tr(AXES[self.axes].name)}; {tr(UNITS[self.unit].name)}"

    def describe_link(self) -> str:
        if not self.fit:
            return tr(self.link)
        if self.fit.loo_rms is None:
            return tr(
                "Fitted to {count} control points, too few to check: the accuracy is unknown.", count=self.fit.points
            )
        return tr(
            "Fitted to {count} control points. A point left out of the fit was missed by {error} m (RMS).",
            count=self.fit.points,
            error=f"{self.fit.loo_rms:.3f}",
        )

    @property
    def link_is_doubtful(self) -> bool:
        return self.fit.loo_rms is None if self.fit else self.approximate
