"""PROJ's formulas for a projected CRS, on that CRS's own datum."""

from __future__ import annotations

import functools
import math
from threading import Lock
from typing import Any

import numpy as np
from osgeo import osr

from ..arrays import Array, blockwise, only_where
from ..earth.ellipsoid import Ellipsoid
from ..earth.units import wrap_longitude
from ..gdal_calls import gdal_errors
from ..messages import GeodesyError, shorten, tr
from .coordinates import Grid, Position
from .patch import Patch

_COMPASS = {osr.OAO_North: 1, osr.OAO_South: -1, osr.OAO_East: 1j, osr.OAO_West: -1j}
_STEP = 100.0  # metres to the north and south, between which convergence and scale are measured
_REACH = 200e3  # metres
_TOLERANCES = 1e-11, 1e-11, 1e-8, 1e-9  # a micrometre; and what rounding leaves of convergence and scale
_COMES_BACK = 1.0  # metres: far from a grid, PROJ can give an answer that belongs to another place


class ByProj:
    def __init__(self, crs: str) -> None:
        projected = osr.SpatialReference()
        try:
            with gdal_errors():
                if crs.startswith("EPSG:"):
                    projected.ImportFromEPSG(int(crs.partition(":")[2]))
                else:
                    projected.ImportFromWkt(crs)
                base = projected.CloneGeogCS() if projected.IsProjected() else None
        except RuntimeError:
            base = None
        if base is None:
            raise GeodesyError(tr("“{crs}” is no projected CRS of the EPSG database", crs=shorten(crs)))
        base.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        projected.SetAxisMappingStrategy(osr.OAMS_AUTHORITY_COMPLIANT)
        self.unit: float = projected.GetLinearUnits()
        self.ellipsoid = Ellipsoid(base.GetSemiMajor(), base.GetInvFlattening(), base.GetAttrValue("SPHEROID"))
        self._steps = _unit_steps(projected)
        self._degrees = round(math.degrees(base.GetAngularUnits()), 12)
        self._meridian = float(base.GetAttrValue("PRIMEM", 1))
        self._onto, self._back = _Transformation(base, projected), _Transformation(projected, base)

    @property
    def axes(self) -> str:
        """The key of the directions in which the grid counts."""
        both = sum(self._steps)
        return f"{'north' if both.real > 0 else 'south'}-{'east' if both.imag > 0 else 'west'}"

    @blockwise
    def forward(self, lat: Array, lon: Array) -> Grid:
        points = self.project(lat, lon)
        back_lat, back_lon = self._unproject(points)
        comes_back = np.abs(self._metres(lat, back_lat - lat, back_lon - lon)) < _COMES_BACK
        return Grid(*only_where(comes_back, points.real, points.imag, *self._factors(points, lat)))

    @blockwise
    def inverse(self, north: Array, east: Array) -> Position:
        points = north + 1j * east
        lat, lon = self._unproject(points)
        comes_back = np.abs(self.project(lat, lon) - points) < _COMES_BACK
        return Position(*only_where(comes_back, lat, lon, *self._factors(points, lat)))

    def project(self, lat: Array, lon: Array) -> Array:
        """North + i·east in metres, unchecked."""
        first, second = self._onto(wrap_longitude(lon - self._meridian) / self._degrees, lat / self._degrees)
        return (first * self._steps[0] + second * self._steps[1]) * self.unit

    def _unproject(self, points: Array) -> tuple[Array, Array]:
        lon, lat = self._back(*((points / step).real / self.unit for step in self._steps))
        return lat * self._degrees, wrap_longitude(lon * self._degrees + self._meridian)

    def _factors(self, points: Array, lat: Array) -> tuple[Array, Array]:
        (south_lat, south_lon), (north_lat, north_lon) = (self._unproject(points + way) for way in (-_STEP, _STEP))
        on_the_ground = self._metres(lat, north_lat - south_lat, north_lon - south_lon)
        return np.degrees(np.angle(on_the_ground)), 2 * _STEP / np.abs(on_the_ground)

    def _metres(self, lat: Array, to_north: Array, to_east: Array) -> Array:
        """A short step in degrees, as north + i·east."""
        phi = np.radians(lat)
        along_parallel = self.ellipsoid.normal_radius(phi) * np.cos(phi) * np.radians(wrap_longitude(to_east))
        return self.ellipsoid.meridian_radius(phi) * np.radians(to_north) + 1j * along_parallel


class NearAPlace:
    """The same formulas for the lists of one place. An inverse takes PROJ four passes, so many get a series."""

    def __init__(self, formulas: ByProj, lat: float, lon: float) -> None:
        self.forward, self._exact_inverse = formulas.forward, formulas.inverse
        self._middle = complex(np.nan_to_num(formulas.project(np.array([lat]), np.array([lon]))[0]).round(-3))
        self._patch = Patch(self._from_the_middle, (_REACH, _REACH), _TOLERANCES)

    @blockwise
    def inverse(self, north: Array, east: Array) -> Position:
        return Position(*self._patch(north - self._middle.real, east - self._middle.imag))

    def _from_the_middle(self, north: Array, east: Array) -> Position:
        return self._exact_inverse(north + self._middle.real, east + self._middle.imag)


@functools.lru_cache(maxsize=1024)
def by_proj(crs: str) -> ByProj:
    """PROJ takes milliseconds to build one, and a search tries hundreds."""
    return ByProj(crs)


def _unit_steps(projected: Any) -> tuple[complex, complex]:
    """Where the first and the second coordinate point. At a pole both are said to point north, or south."""
    first, second = (complex(_COMPASS.get(projected.GetAxisOrientation(None, axis), 0)) for axis in (0, 1))
    are_at_a_right_angle = bool((first * second).imag)
    if are_at_a_right_angle:
        return first, second
    return (1, 1j) if "north" in projected.GetAxisName(None, 0).lower() else (1j, 1)


class _Transformation:
    """It is made when it is first needed, and threads take turns with it. Failed points come out as NaN."""

    def __init__(self, source: Any, target: Any) -> None:
        self._ends, self._turn = (source, target), Lock()
        self._made: Any = None

    def __call__(self, first: Array, second: Array) -> Array:
        moved, given = np.full((len(first), 2), np.nan), np.isfinite(first + second)
        if given.any():
            with self._turn, gdal_errors():
                moved[given] = self._move(np.column_stack((first[given], second[given])))
        return np.where(np.isfinite(moved), moved, np.nan).T

    def _move(self, points: Array) -> Array:
        try:
            self._made = self._made or osr.CoordinateTransformation(*self._ends)
            return np.array(self._made.TransformPoints(points.tolist()))[:, :2]
        except (RuntimeError, TypeError, AttributeError):  # PROJ lacks the method, or one point has failed
            if len(points) == 1 or not self._made:
                return np.full_like(points, np.nan)
            return np.concatenate([self._move(half) for half in np.array_split(points, 2)])
