"""A survey system as an immutable value, and the exact conversions that follow from it.

A point has three kinds of coordinates. The *ledger* holds x and y in the system's own axes and unit. The survey's *own
datum* holds the latitudes and longitudes of the old books. The *map* is on a datum that QGIS knows. Usually the last
two are the same; where they are not, `placement` lays the lengths out on the map, after any `adjustment`.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ..arrays import Array, as_arrays, quiet
from ..earth.units import MERIDIANS, UNITS, unit_in_words
from ..messages import GeodesyError, localised, mark, tr
from ..projection import Projection
from ..projection.coordinates import Position
from ..projection.graticule import Graticule
from ..projection.modern_grid import ModernGrid
from .adjustment import Adjustment
from .area import UNKNOWN_AREA, Area
from .axes import AXES
from .correction import Fit
from .listing import Listing
from .released_names import with_released_names

PLANE = "plane"  # the key and the source of such a system
PLANE_NAME = mark("Flat grid with an origin of its own")
_FAR = 0.25  # of an area's longer side


class Ledger(NamedTuple):
    """Abscissa and ordinate in the system's axes and unit; gamma and scale as in `coordinates`."""

    x: Array
    y: Array
    gamma: Array
    scale: Array


@with_released_names
@dataclass(frozen=True)
class SurveySystem:
    """A projection with its origin, axes and unit, and its tie to today's map. `dataclasses.replace` changes one."""

    name: str
    projection: Projection
    datum: str = ""  # the map's geographic CRS, as EPSG:n or WKT; empty for the bare ellipsoid
    axes: str = "north-east"
    unit: str = "metre"
    false_origin: tuple[float, float] = (0.0, 0.0)  # metres north and east that the origin is given
    horizon: float = 1.0  # sea-level length over ledger length
    placement: Projection | None = None
    fit: Fit | None = None
    area: Area = UNKNOWN_AREA
    is_wuerttemberg: bool = False  # so its sheets and its authors' methods apply
    source: str = ""
    accuracy_note: str = ""  # sentences on how far off its points may be; no more than the evidence supports
    approximate: bool = False  # that note is a warning
    tie: str = ""  # what ties it to the map
    evidence: str = ""  # for that tie
    unit_length: float | None = None  # metres, if the unit is "custom"
    control_crs: str = ""  # the CRS of a fit's control points, written like `datum`
    other_units: tuple[str, ...] = field(default=(), compare=False)  # that its ledgers also use; no file holds them
    adjustment: Adjustment | None = None  # part of the tie, so a fit comes on top of it
    listing: Listing = field(default_factory=Listing, compare=False)
    is_a_guess: bool = False  # a search has found it, but not with certainty

    @property
    def map_projection(self) -> Projection:
        return self.placement or self.projection

    @property
    def grid_crs(self) -> str:
        """EPSG:n or WKT, if the system is a modern grid or a list of latitudes and longitudes."""
        return self.projection.crs if isinstance(self.projection, ModernGrid) else ""

    @property
    def graticule(self) -> Graticule | None:
        """If its x and y are latitude and longitude."""
        return self.projection if isinstance(self.projection, Graticule) else None

    @property
    def is_plane(self) -> bool:
        """A flat grid with no known origin, which only a fit puts on the map."""
        return self.source == PLANE

    @property
    def unit_metres(self) -> float:
        return self.unit_length or UNITS[self.unit].metres

    @property
    def has_area(self) -> bool:
        return self.area != UNKNOWN_AREA

    def ledger_metres(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Metres north and east of the origin, before the horizon and any fit, for x and y in the system's unit."""
        north, east = AXES[self.axes].to_compass(*as_arrays(x, y))
        if self.graticule:
            return self.graticule.from_list(north, east)
        return north * self.unit_metres - self.false_origin[0], east * self.unit_metres - self.false_origin[1]

    def from_ledger_metres(self, north: Array, east: Array) -> tuple[Array, Array]:
        """The reverse of `ledger_metres`."""
        if self.graticule:
            return AXES[self.axes].from_compass(*self.graticule.to_list(north, east))
        north, east = north + self.false_origin[0], east + self.false_origin[1]
        return AXES[self.axes].from_compass(north / self.unit_metres, east / self.unit_metres)

    def to_plane(self, x: Array, y: Array, on_map: bool = False) -> tuple[Array, Array]:
        """Ledger coordinates as metres on the projection of the own datum or, `on_map`, of the map."""
        north, east = self.ledger_metres(x, y)
        north, east = north * self.horizon, east * self.horizon
        if on_map and self.adjustment:
            north, east = self.adjustment.apply(north, east)
        fit = self._fit(on_map)
        return fit.apply(north, east) if fit else (north, east)

    def from_plane(self, north: Array, east: Array, on_map: bool = False) -> tuple[Array, Array]:
        fit = self._fit(on_map)
        if fit:
            north, east = fit.undo(north, east)
        if on_map and self.adjustment:
            north, east = self.adjustment.undo(north, east)
        return self.from_ledger_metres(north / self.horizon, east / self.horizon)

    @quiet
    def to_geographic(self, x: Array, y: Array, on_map: bool = False) -> Position:
        """Degrees of latitude and of longitude from Greenwich, for x and y in the system's axes and unit.

        They are on the survey's own datum or, `on_map`, on `datum`.
        """
        position = self._projection(on_map).inverse(*self.to_plane(x, y, on_map))
        return Position(position.lat, position.lon, *self.ledger_factors(position.gamma, position.scale, on_map))

    @quiet
    def to_ledger(self, lat: Array, lon: Array, on_map: bool = False) -> Ledger:
        """x and y in the system's axes and unit, for degrees. The reverse of `to_geographic`."""
        grid = self._projection(on_map).forward(lat, lon)
        return Ledger(
            *self.from_plane(grid.north, grid.east, on_map), *self.ledger_factors(grid.gamma, grid.scale, on_map)
        )

    def ledger_factors(self, gamma: Array, scale: Array, on_map: bool = False) -> tuple[Array, Array]:
        """The projection's convergence and scale, as they hold for the ledger's north and lengths."""
        if on_map and self.adjustment:
            gamma, scale = gamma + self.adjustment.turn / 3600, scale / abs(self.adjustment.factor)
        fit = self._fit(on_map)
        if not fit:
            return gamma, scale / self.horizon
        a, b, c, d = fit.matrix
        stretch = math.hypot(b, d) if self.projection.kind == "transverse" else math.hypot(a, c)
        return gamma + math.degrees(math.atan2(c, a)), scale / (self.horizon * stretch)

    def doubts(self, x: Array, y: Array) -> dict[str, Array]:
        """Warnings about ledger points, each with where it applies."""
        north, east = self.ledger_metres(x, y)
        north, east = north * self.horizon, east * self.horizon
        on_map = replace(self.fit, local=None).apply(north, east) if self.fit else (north, east)
        far = tr("Points lie far outside the system's area. Check whether x and y are swapped, or the unit is wrong.")
        found = {far: self.area.excludes(on_map[0], on_map[1], _FAR)} if self.has_area else {}
        if self.fit:
            beyond = tr(
                "Points lie well outside the control points, and may be farther off than stated. Add control "
                "points near them."
            )
            found[beyond] = self.fit.area.excludes(north, east, _FAR)
        return found

    def with_conformal(self) -> SurveySystem:
        """The same system with the conformal cross coordinate."""
        if self.projection.conformal or self.projection.kind == "schreiber" or self.grid_crs:
            return self
        self._require_unfitted()
        placement = self.placement and replace(self.placement, conformal=True)
        return replace(self, projection=replace(self.projection, conformal=True), placement=placement)

    def at_sea_level(self) -> SurveySystem:
        """The same system with its lengths taken as they stand."""
        if self.horizon != 1:
            self._require_unfitted()
        return replace(self, horizon=1.0)

    def require_a_grid(self) -> None:
        if self.graticule:
            raise GeodesyError(
                tr("This system file is for a list of latitudes and longitudes, which has no grid. Choose another.")
            )

    def _require_unfitted(self) -> None:
        if self.fit:
            raise GeodesyError(tr("the system was fitted with the other setting; change it back or fit again"))

    def _projection(self, on_map: bool) -> Projection:
        return self.map_projection if on_map else self.projection

    def _fit(self, on_map: bool) -> Fit | None:
        """A fit corrects the tie to the map, and leaves a separate own datum as the books have it."""
        return self.fit if on_map or not self.placement else None

    def describe(self) -> str:
        return "; ".join(self.description())

    def description(self) -> list[str]:
        """Its name, its axes, its unit, and any digits that its lists leave off."""
        if self.graticule:
            return [tr(self.name), tr(AXES[self.axes].name), self.unit_in_words()]
        unit = tr(UNITS[self.unit].name)
        if self.unit_length:
            unit += localised(f" = {self.unit_length:.10g} m")
        if self.is_plane:  # whose axes may point anywhere
            return [tr(self.name), unit]
        parts = [tr(self.name), tr(AXES[self.axes].name), unit]
        if left_off := self.left_off():
            parts.append(tr("the list leaves {x} off x, and {y} off y", x=left_off[0], y=left_off[1]))
        return parts

    def left_off(self) -> tuple[str, str] | None:
        """What a list in a modern grid leaves off its x and y, as numbers to show."""
        if not (self.grid_crs and any(self.false_origin)):
            return None
        x, y = (localised(f"{0 - value:.11g}") for value in self.from_ledger_metres(0.0, 0.0))  # 0 − 0 has no sign
        return x, y

    def unit_in_words(self) -> str:
        """To follow "in"."""
        if graticule := self.graticule:
            names = (
                each.name for each in MERIDIANS.values() if abs(each.east_of_greenwich - graticule.meridian) < 1e-6
            )
            meridian = next(names, localised(f"{graticule.meridian:g}°"))
            if graticule.unit == 1:
                return tr("degrees from {meridian}", meridian=meridian)
            return tr("gons from {meridian}", meridian=meridian)
        return unit_in_words(self.unit, self.unit_length)
