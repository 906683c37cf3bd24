"""The projected CRSs of QGIS's database that may be in use at a place, each as a prospect and as a system."""

from __future__ import annotations

import functools
import math
import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from osgeo import osr

from ...core.arrays import Array, quiet
from ...core.catalogue import SYSTEMS
from ...core.earth.ellipsoid import ELLIPSOIDS
from ...core.identify.prospects import Prospect, grid_units
from ...core.messages import GeodesyError
from ...core.projection.by_proj import by_proj
from ...core.projection.modern_grid import GRID_KIND, ModernGrid
from ...core.system import Area, SurveySystem, tie_words
from ..layers.lands import lands_at
from ..transform.datum import crs_of, datum_of

# Degrees beyond its area. A land may carry one zone across its whole breadth.
_MARGIN, _MARGIN_OF_A_ZONE, _MARGIN_OF_A_COMMON_GRID = 1.5, 4.5, 8.0
_CONTINENT = 40.0  # degrees of longitude: nobody leaves digits off a grid that is wider
_ZONE = re.compile(r"Gauss|UTM|\bTM|\bGK")
_UNCOMMON, _BEYOND_ITS_AREA, _OF_A_NEIGHBOUR = 0.1, 0.5, 0.1
_OF_TODAYS_DATUM = 1.5  # among the uncommon ones
# The grids that lists come in, as against the same grids on other datums or with other names for the axes.
_COMMON = {
    *range(31466, 31470),  # DHDN, Gauss-Krüger
    *range(25828, 25839),  # ETRS89, UTM
    *range(31254, 31260),  # MGI, Gauss-Krüger
    *range(2176, 2181),  # Poland
    *(5513, 5514, 21781, 2056, 23700, 3794, 3912, 3346, 28992, 2154, 27700, 3035, 3857),
    *(3003, 3004, 31370, 2169, 3006, 3021, 3067, 3765, 3844, 29903, 2157),
}
# Common too, but ETRS89 without the zone's number is meant where both fit.
_OTHER_UTM = {*range(32601, 32661), *range(32701, 32761), 4647, 5650}
_TRUE_BOXES = {31469: (13.5, 48.5, 15.04, 54.7)}  # EPSG gives this zone only its sliver of former West Germany


class KnownGrid(NamedTuple):
    key: str  # EPSG:n, or the WKT of one that a list states
    name: str
    plausibility: float
    is_at_home: bool
    box: Sequence[float]  # its area: west, south, east, north
    is_stated: bool = False


def grids_at(lat: float, lon: float) -> Iterator[KnownGrid]:
    entries, boxes = _database()
    west, south, east, north = boxes.T
    # An area may cross the date line.
    from_west, width = (lon - west) % 360, np.where(east - west >= 360, 360, (east - west) % 360)
    sideways = np.where(from_west <= width, 0, np.minimum(from_west - width, 360 - from_west))
    beyond, lands = np.maximum(sideways, np.maximum(south - lat, lat - north)), lands_at(lat, lon)
    for index in np.flatnonzero(beyond <= _MARGIN_OF_A_COMMON_GRID).tolist():
        code, name, area = entries[index]
        plausibility = 1.0 if code in _COMMON else _UNCOMMON
        if code in _OTHER_UTM:
            plausibility = 0.9
        elif "(" in name.partition(" / ")[0]:
            plausibility *= 0.9  # so that NAD83 is named rather than NAD83(HARN)
        margin = _MARGIN
        if lands.names_only_a_neighbour(area):
            plausibility *= _OF_A_NEIGHBOUR
        elif code in _COMMON or code in _OTHER_UTM:
            margin = _MARGIN_OF_A_COMMON_GRID
        elif _ZONE.search(name):
            margin = _MARGIN_OF_A_ZONE
        if beyond[index] > 0:
            plausibility *= _BEYOND_ITS_AREA
        if beyond[index] <= margin:
            yield KnownGrid(f"EPSG:{code}", name, plausibility, bool(beyond[index] <= 0), tuple(boxes[index]))


@quiet
def sketch(grid: KnownGrid, lat: Array, lon: Array) -> Prospect | None:
    """The places without the change of datum: quick, and good to a kilometre or so. None if there is no answer."""
    try:
        formulas = by_proj(grid.key)
    except GeodesyError:
        return None
    step = 1e-3  # degrees
    *places, northward = formulas.project(np.append(lat, lat[0] + step), np.append(lon, lon[0]))
    if not (np.isfinite(places).all() and abs(northward - places[0]) > 0):
        return None
    is_favoured = grid.plausibility <= _UNCOMMON and formulas.ellipsoid.a == ELLIPSOIDS["wgs84"].a
    return Prospect(
        key=grid.key,
        name=f"{grid.key} ({grid.name})" if grid.key.startswith("EPSG:") else grid.name,
        places=np.array(places),
        axes=formulas.axes,
        units=grid_units(formulas.unit),
        plausibility=grid.plausibility * (_OF_TODAYS_DATUM if is_favoured else 1.0),
        tie_doubt=2.0,
        ground=math.radians(step) * 6371e3 / abs(northward - places[0]),
        is_modern=True,
        is_at_home=grid.is_at_home,
        may_lack_digits=abs(grid.box[2] - grid.box[0]) < _CONTINENT,
        datum_name=grid.name.partition(" / ")[0],
        is_stated=grid.is_stated,
    )


def exact_prospect(grid: KnownGrid, prospect: Prospect, lat: float, lon: float) -> Prospect | None:
    """The sketch with its system, for use near that place. None if QGIS does not know the grid."""
    try:
        datum = datum_of(crs_of(grid.key))
    except GeodesyError:
        return None
    projection = ModernGrid(GRID_KIND, datum.ellipsoid, lat, lon, crs=grid.key)
    west, south, east, north = grid.box
    box = Area(min(south, lat), max(north, lat), min(west, lon), max(east, lon))
    corners = projection.forward(*box.lattice(5))
    reached = np.append(corners.north + 1j * corners.east, prospect.places)
    reached = reached[np.isfinite(reached)]
    system = SurveySystem(
        prospect.name,
        projection,
        datum.definition,
        axes=prospect.axes,
        area=Area.around(reached.real, reached.imag),
        source=grid.key if grid.key.startswith("EPSG:") else "",
        accuracy_note=tie_words.AS_STATED if grid.is_stated else tie_words.AS_THE_LIST,
    )
    return prospect._replace(grid=system)


@functools.lru_cache(maxsize=1)
def _database() -> tuple[list[tuple[int, str, str]], Any]:
    """Each grid's code, name and area in words, and their boxes. Those of the catalogue are left out."""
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
        _TRUE_BOXES.get(int(entry.code))
        or (entry.west_lon_degree, entry.south_lat_degree, entry.east_lon_degree, entry.north_lat_degree)
        for entry in entries
    ]
    return [(int(entry.code), entry.name, entry.area_name or "") for entry in entries], np.array(boxes)
