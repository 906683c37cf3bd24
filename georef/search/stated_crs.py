"""The CRS that a list names, as QGIS knows it."""

from __future__ import annotations

import re
from collections.abc import Iterable

from qgis.core import QgsCoordinateReferenceSystem

from ...core.identify import Prospect
from ...core.identify.graticules import graticule_on, prospect_of
from ...core.identify.unclicked import Box, Claim
from ...core.messages import GeodesyError, tr
from ...core.system import tie_words
from ..transform.datum import WKT2, datum_of, definition_of, spatial_reference, wkt_of
from .modern_grids import KnownGrid, exact_prospect, sketch

WORLD = (-180.0, -90.0, 180.0, 90.0)
_ROUND_A_PLACE = 3.0  # degrees


def known_crss(definitions: Iterable[str]) -> list[QgsCoordinateReferenceSystem]:
    """Each without any height. One that QGIS does not know is left out."""
    return [crs for crs in map(_known, definitions) if crs]


def _known(definition: str) -> QgsCoordinateReferenceSystem | None:
    if definition.startswith("EPSG:"):
        crs = QgsCoordinateReferenceSystem(definition)
    elif definition.startswith("+"):
        crs = QgsCoordinateReferenceSystem.fromProj(definition)
    else:
        crs = QgsCoordinateReferenceSystem.fromWkt(definition)
    try:
        if not crs.isValid():
            return None
        if crs.isGeographic():
            return datum_of(crs).crs
        reference = spatial_reference(crs)
        if reference.GetAxesCount() > 2:
            reference.DemoteTo2D()
            crs = QgsCoordinateReferenceSystem.fromWkt(reference.ExportToWkt(WKT2))
        return crs if reference.IsProjected() and datum_of(crs) else None
    except (GeodesyError, RuntimeError):
        return None


def grid_of(crs: QgsCoordinateReferenceSystem, lat: float, lon: float) -> KnownGrid:
    """One that states no area is taken to hold round this place."""
    round_it = lon - _ROUND_A_PLACE, max(lat - _ROUND_A_PLACE, -90), lon + _ROUND_A_PLACE, min(lat + _ROUND_A_PLACE, 90)
    name = crs.description() or spatial_reference(crs).GetName()
    if name in ("", "unknown", "unnamed"):
        name = tr("CRS of the file ({projection})", projection=crs.projectionAcronym())
    return KnownGrid(definition_of(crs), name, 1.0, True, _area_of(crs) or round_it, is_stated=True)


def graticule_of(crs: QgsCoordinateReferenceSystem, lat: float, lon: float) -> Prospect:
    """The place is on its datum."""
    datum = datum_of(crs)
    graticule = graticule_on(datum.definition, datum.ellipsoid, lat, lon, datum.prime_meridian, datum.degrees_per_unit)
    name = crs.description() or datum.name
    return prospect_of(graticule, name, tie_words.AS_STATED)._replace(is_stated=True)


def claim_of(crs: QgsCoordinateReferenceSystem) -> Claim | None:
    """None if PROJ cannot compute with it."""
    box = _area_of(crs)
    lat, lon = _middle_of(box) if box else _origin_of(crs)
    if crs.isGeographic():
        return Claim(graticule_of(crs, lat, lon), box or WORLD)
    grid = grid_of(crs, lat, lon)
    sketched = sketch(grid, [lat], [lon])
    prospect = sketched and exact_prospect(grid, sketched, lat, lon)
    x_runs_north = bool(re.search(r'AXIS\["[^"]*\([xX]\)",(north|south)', wkt_of(crs)))
    return prospect and Claim(prospect, box or WORLD, x_runs_north)


def _area_of(crs: QgsCoordinateReferenceSystem) -> Box | None:
    area = spatial_reference(crs).GetAreaOfUse()
    if not area or area.west_lon_degree < -180:  # which stands for none
        return None
    return area.west_lon_degree, area.south_lat_degree, area.east_lon_degree, area.north_lat_degree


def _middle_of(box: Box) -> tuple[float, float]:
    west, south, east, north = box
    return (south + north) / 2, (west + ((east - west) % 360 or 360) / 2 + 180) % 360 - 180


def _origin_of(crs: QgsCoordinateReferenceSystem) -> tuple[float, float]:
    """Or some place near enough to it that the projection works there."""
    reference = spatial_reference(crs)

    def first_of(*names: str) -> float:
        return next(filter(None, map(reference.GetNormProjParm, names)), 0.0) if reference.IsProjected() else 0.0

    lat = first_of("latitude_of_origin", "latitude_of_center", "standard_parallel_1")
    lon = first_of("central_meridian", "longitude_of_center") + datum_of(crs).prime_meridian
    return max(min(lat, 89.0), -89.0), lon
