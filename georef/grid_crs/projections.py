"""The projections of PROJ that come nearest to a system on its own datum, each with its measured deviation."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core.arrays import Array
from ...core.earth.units import UNITS
from ...core.formats import proj_text
from ...core.messages import GeodesyError, tr
from ...core.system import AXES, Area, SurveySystem
from ...core.system.accuracy import ETRS89, WGS84
from ..transform.datum import WKT2, Datum, bare_datum, crs_of, spatial_reference, system_datum, wkt_of
from ..transform.transformer import Transformer
from .stand_in import fitted_area, part_served, stand_in
from .wkt import split_shift, with_helmert, with_shift

_LATTICE = 21
_THE_SAME = 0.001  # metres
_MAX_TURN = 0.2  # degrees: a datum shift's rotation is only right while it is small


class Approximation(NamedTuple):
    deviation: float  # the greatest where it is meant to hold, in metres
    wkt: str

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        return QgsCoordinateReferenceSystem.fromWkt(self.wkt)


def nearest_projection(system: SurveySystem, area: Area | None = None) -> Approximation:
    """The best over the system's area, or over a part of it."""
    found = projections(system, area)
    if area is None or len(found) == 1 or system.adjustment or system.grid_crs:
        return min(found)
    return min(found, key=lambda candidate: float(np.max(np.hypot(*_misses(system, candidate.wkt, area)))))


def projections(system: SurveySystem, area: Area | None = None) -> list[Approximation]:
    datum, part = system_datum(system), part_served(system, area)
    if system.grid_crs:
        itself = _measured(system, wkt_of(crs_of(system.grid_crs)), part)
        if itself.deviation < _THE_SAME:
            return [itself]
    plain = stand_in(system, part)
    # Each PROJ text, with the system whose origin and unit it is to have.
    texts = []
    if not plain.grid_crs:
        texts += [(plain, text) for text in proj_text.candidates(plain, datum.prime_meridian)]
    if system.grid_crs:
        texts.append((system, proj_text.method_of(spatial_reference(crs_of(system.grid_crs)).ExportToProj4())))
    found = []
    for each, text in texts:
        false_east, false_north = _false_origin(each, datum, text)
        if np.isfinite(false_east + false_north):
            found.append(_measured(system, _wkt(each, datum, text, false_east, false_north), part))
    found = [candidate for candidate in found if np.isfinite(candidate.deviation)]
    if not found:
        raise GeodesyError(
            tr("QGIS cannot express this system as a CRS. Convert the coordinates with the other tools instead.")
        )
    return found


def turned_by_datum(system: SurveySystem, area: Area | None = None) -> Approximation | None:
    """PROJ cannot turn a Soldner grid, but a datum shift can turn the whole ellipsoid about the origin."""
    if not (system.map_projection.azimuth or system.adjustment) or system.datum not in (ETRS89, WGS84):
        return None
    part = part_served(system, area)
    plain = stand_in(system, part)
    projection, fit = plain.map_projection, plain.fit
    if abs(projection.azimuth + (fit.rotation if fit else 0.0)) > _MAX_TURN:
        return None
    origin = plain.to_geographic(*plain.from_ledger_metres(0.0, 0.0), on_map=True)
    straight = replace(projection, lat0=float(origin.lat), lon0=float(origin.lon), azimuth=0.0)
    text = proj_text.candidates(replace(plain, placement=straight, fit=None))[0]
    false_north, false_east = (metres * plain.horizon * (fit.scale if fit else 1) for metres in plain.false_origin)
    # On an ellipsoid that it knows, PROJ spends ten seconds comparing the shift with every datum's.
    unlisted = replace(projection.ellipsoid, a=projection.ellipsoid.a + 0.001)
    wkt = _wkt(plain, bare_datum(unlisted), text, false_east, false_north)
    return _measured(system, with_helmert(wkt, proj_text.turning_shift(straight, float(origin.gamma))), part)


def _false_origin(system: SurveySystem, datum: Datum, text: str) -> tuple[float, float]:
    """East and north. Where the projection only comes near the system, it is what the CRS would miss by without."""
    if system.fit or system.map_projection.azimuth or system.grid_crs:
        east, north = _misses(system, _wkt(system, datum, text, 0, 0), _exact_at(system))
        return float(np.mean(east)), float(np.mean(north))
    north, east = system.false_origin
    return east * system.horizon, north * system.horizon


def _exact_at(system: SurveySystem) -> Area:
    """Where an approximate CRS is to be right on average."""
    if not (system.fit or system.grid_crs):
        return Area(0.0, 0.0, 0.0, 0.0)
    round_the_control_points = fitted_area(system) if system.control_crs else None
    return round_the_control_points or system.area


def _measured(system: SurveySystem, wkt: str, part: Area | None = None) -> Approximation:
    areas = [system.area]
    if part:
        areas = [part]
    elif system.fit and system.control_crs:
        areas.append(_exact_at(system))
    return Approximation(float(np.max([np.hypot(*_misses(system, wkt, area)) for area in areas])), wkt)


def _misses(system: SurveySystem, wkt: str, area: Area) -> tuple[Array, Array]:
    """Metres east and north, on a lattice."""
    x, y = system.from_plane(*area.lattice(_LATTICE), on_map=True)
    position = system.to_geographic(x, y, on_map=True)
    datum = system_datum(system)._replace(control_crs=None, is_fitted=False)
    transformer = Transformer(datum, QgsCoordinateReferenceSystem.fromWkt(wkt), QgsCoordinateTransformContext())
    crs_x, crs_y = transformer.from_datum(position.lat, position.lon)
    north, east = AXES[system.axes].to_compass(x, y)
    unit = proj_text.unit_on_the_map(system)
    return (east - crs_x) * unit, (north - crs_y) * unit


def _wkt(system: SurveySystem, datum: Datum, text: str, false_east: float, false_north: float) -> str:
    unit = proj_text.unit_on_the_map(system)
    geographic, shift = split_shift(wkt_of(datum.crs))
    reference = osr.SpatialReference()
    reference.ImportFromProj4(f"{text} +x_0={false_east!r} +y_0={false_north!r} +ellps=GRS80 +type=crs")
    reference.CopyGeogCSFrom(osr.SpatialReference(geographic))
    if unit != 1:
        reduced = "" if unit == system.unit_metres else " (on the ellipsoid)"
        reference.SetLinearUnitsAndUpdateParameters(UNITS[system.unit].name + reduced, unit)
    reference.SetProjCS(system.name)
    return with_shift(reference.ExportToWkt(WKT2), shift)
