"""The projected CRSs of QGIS's database whose area holds a place."""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from osgeo import gdal, osr

from ..core.arrays import Array
from ..core.catalogue import SYSTEMS

_MARGIN = 1.5  # degrees: offices carry a zone on to their border
_UNCOMMON, _BEYOND_ITS_AREA = 0.1, 0.5
# The grids that lists come in, as against their twins on other datums or with other names for the axes.
_COMMON = {
    *range(31466, 31470),  # DHDN, Gauss-Krüger
    *range(25828, 25839),  # ETRS89, UTM
    *range(31254, 31260),  # MGI, Gauss-Krüger
    *range(2176, 2181),  # Poland
    *(4647, 5650, 5513, 5514, 21781, 2056, 23700, 3794, 3912, 3346, 28992, 2154, 27700, 3035, 3857),
}
_WGS84_UTM = {*range(32601, 32661), *range(32701, 32761)}


class Grid(NamedTuple):
    code: int
    name: str
    plausibility: float

    @property
    def key(self) -> str:
        return f"EPSG:{self.code}"


def grids_at(lat: float, lon: float) -> Iterator[Grid]:
    codes, names, (west, south, east, north) = _database()
    # An area may cross the date line.
    from_west, width = (lon - west) % 360, np.where(east - west >= 360, 360, (east - west) % 360)
    sideways = np.where(from_west <= width, 0, np.minimum(from_west - width, 360 - from_west))
    beyond = np.maximum(sideways, np.maximum(south - lat, lat - north))
    for index in np.flatnonzero(beyond <= _MARGIN).tolist():
        code = codes[index]
        plausibility = 1.0 if code in _COMMON else _UNCOMMON
        if code in _WGS84_UTM:
            plausibility = 0.9  # common too, but in Europe ETRS89 is meant
        if beyond[index] > 0:
            plausibility *= _BEYOND_ITS_AREA
        yield Grid(code, names[index], plausibility)


class Sketch(NamedTuple):
    """A place in a grid, without the change of datum: quick, and good to a kilometre or so."""

    reach: float  # the place's distance from the grid's zero, in its unit
    unit: float  # metres
    ground: float  # metres on the ground for one in the grid


def sketch(grid: Grid, lat: float, lon: float) -> Sketch | None:
    """None if the grid has no answer there."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        projected = osr.SpatialReference()
        projected.ImportFromEPSG(grid.code)
        base = projected.CloneGeogCS()
        base.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        degrees, step = math.degrees(base.GetAngularUnits()), 1e-3
        east = (lon - float(base.GetAttrValue("PRIMEM", 1))) / degrees
        here, northward = osr.CoordinateTransformation(base, projected).TransformPoints(
            [(east, lat / degrees), (east, (lat + step) / degrees)]
        )
    except (RuntimeError, TypeError, AttributeError):  # PROJ lacks the method
        return None
    finally:
        gdal.PopErrorHandler()
    unit = projected.GetLinearUnits()
    length = math.hypot(northward[0] - here[0], northward[1] - here[1]) * unit
    if not 0 < length < math.inf:
        return None
    return Sketch(math.hypot(*here[:2]), unit, math.radians(step) * 6371e3 / length)


@functools.lru_cache(maxsize=1)
def _database() -> tuple[list[int], list[str], Array]:
    """Those that the catalogue holds as survey systems are left out."""
    known = {system.source for system in SYSTEMS.values()}
    entries = [
        entry
        for entry in osr.GetCRSInfoListFromDatabase("EPSG")
        if entry.type == osr.OSR_CRS_TYPE_PROJECTED
        and entry.bbox_valid
        and not entry.deprecated
        and f"EPSG:{entry.code}" not in known
    ]
    boxes = [
        (entry.west_lon_degree, entry.south_lat_degree, entry.east_lon_degree, entry.north_lat_degree)
        for entry in entries
    ]
    return [int(entry.code) for entry in entries], [entry.name for entry in entries], np.array(boxes).T
