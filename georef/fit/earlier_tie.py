"""The tie that a fitted system started from.

A fit lays a system out anew on the datum of its control points, and its file does not name the datum that it left.
But the origin has moved by exactly the change of datum between the two, so the right one can be recognised.
"""

from __future__ import annotations

import functools
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core.catalogue import known_ties
from ...core.earth.ellipsoid import Ellipsoid
from ...core.messages import GeodesyError
from ...core.projection import Projection
from ...core.system import SurveySystem
from ..transform.datum import Datum, datum_of, system_datum
from ..transform.transformer import Transformer

_SAME_ORIGIN = 1e-8  # degrees, or a millimetre
_MARGIN = 8.0  # degrees: Prussia carried its datum that far beyond today's area


def origin_on(datum: Datum, transformer: Transformer, origin: Projection) -> tuple[float, float]:
    """Where it takes a projection's origin. If it has no answer the origin stays, and a fit takes that up."""
    (lat0,), (lon0,) = datum.to_degrees(*transformer.from_datum(np.array([origin.lat0]), np.array([origin.lon0])))
    return (origin.lat0, origin.lon0) if np.isnan(lat0) else (float(lat0), float(lon0))


def before_its_fit(system: SurveySystem, context: QgsCoordinateTransformContext) -> SurveySystem | None:
    """None if the fit has moved the system, and no known tie explains from where."""
    unfitted, placement = replace(system, fit=None, control_crs=""), system.placement
    if not (system.fit and system.control_crs and placement):
        return unfitted
    datum = system_datum(unfitted)
    for definition, earlier in _possible_ties(system.projection):
        candidate = replace(unfitted, datum=definition, placement=earlier)
        lat0, lon0 = origin_on(
            datum, Transformer(system_datum(candidate), datum.crs, context), candidate.map_projection
        )
        same_axis = candidate.map_projection.azimuth == placement.azimuth
        if same_axis and abs(lat0 - placement.lat0) + abs(lon0 - placement.lon0) < _SAME_ORIGIN:
            return candidate
    return None


def _possible_ties(projection: Projection) -> Iterator[tuple[str, Projection | None]]:
    """The catalogue's, then the datums that a custom system may have had, and last the bare ellipsoid."""
    yield from known_ties(projection)
    for code in _datums_near(projection.ellipsoid, projection.lat0, projection.lon0):
        yield code, None
    yield "", None


@functools.lru_cache(maxsize=8)
def _datums_near(ellipsoid: Ellipsoid, lat: float, lon: float) -> list[str]:
    """Those on this ellipsoid, the nearest first."""
    found = []
    for entry in osr.GetCRSInfoListFromDatabase("EPSG"):
        if entry.type != osr.OSR_CRS_TYPE_GEOGRAPHIC_2D or entry.deprecated or not entry.bbox_valid:
            continue
        sideways = max(entry.west_lon_degree - lon, lon - entry.east_lon_degree)
        beyond = max(sideways, entry.south_lat_degree - lat, lat - entry.north_lat_degree, 0)
        code = f"EPSG:{entry.code}"
        if beyond <= _MARGIN and _rests_on(code, ellipsoid):
            found.append((beyond, code))
    return [code for _, code in sorted(found)]


def _rests_on(code: str, ellipsoid: Ellipsoid) -> bool:
    crs = QgsCoordinateReferenceSystem(code)
    try:
        return bool(crs.isValid()) and abs(datum_of(crs).ellipsoid.a - ellipsoid.a) < 1
    except GeodesyError:
        return False
