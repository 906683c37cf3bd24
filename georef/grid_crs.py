"""A CRS for a survey system's grid (east, north, in the system's unit), and how far it strays from the system."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ..core import geodesic
from ..core.arrays import Array
from ..core.earth.units import UNITS
from ..core.formats import proj_text
from ..core.messages import GeodesyError, tr
from ..core.system import AXES, SurveySystem
from .datum import WKT2, Datum, datum_of, spatial_reference, system_datum
from .link import Link

GOOD_ENOUGH = 0.01  # metres
_SAME_PLACE = 0.001  # metres
_LATTICE = 21


class GridCrs(NamedTuple):
    crs: QgsCoordinateReferenceSystem
    wkt: str
    proj: str
    deviation: float  # the greatest over the system's area, in metres

    def describe(self) -> str:
        if self.deviation <= GOOD_ENOUGH:
            text = tr("Over the system's area the CRS stays within {metres} m of the exact conversion.")
        else:
            text = tr(
                "PROJ cannot express this system well: over its area the CRS is up to {metres} m from the exact "
                "conversion. Use it for display, and the algorithms for coordinates."
            )
        return text.format(metres=f"{self.deviation:.4f}")


def grid_crs(system: SurveySystem) -> GridCrs:
    datum = system_datum(system)
    north, east = system.area.lattice(_LATTICE)
    x, y = system.from_plane(north, east, on_map=True)
    position = system.to_geographic(x, y, on_map=True)
    drawn_north, drawn_east = AXES[system.axes].to_compass(x, y)
    unit = proj_text.unit_on_the_map(system)

    def misses(reference: Any) -> tuple[Array, Array]:
        crs = QgsCoordinateReferenceSystem.fromWkt(reference.ExportToWkt(WKT2))
        crs_x, crs_y = Link(datum, crs, QgsCoordinateTransformContext()).from_datum(position.lat, position.lon)
        return (drawn_east - crs_x) * unit, (drawn_north - crs_y) * unit

    found = []
    for text in proj_text.candidates(system, datum.prime_meridian):
        false_north, false_east = (metres * system.horizon for metres in system.false_origin)
        if system.fit or system.map_projection.azimuth:
            false_east, false_north = (float(np.mean(miss)) for miss in misses(_reference(system, datum, text, 0, 0)))
        if np.isfinite(false_east + false_north):
            reference = _reference(system, datum, text, false_east, false_north)
            deviation = float(np.max(np.hypot(*misses(reference))))
            if np.isfinite(deviation):
                found.append((deviation, reference))
    if not found:
        raise GeodesyError(tr("PROJ cannot express this system as a CRS."))
    deviation, reference = min(found, key=lambda candidate: candidate[0])
    wkt = reference.ExportToWkt(WKT2)
    return GridCrs(QgsCoordinateReferenceSystem.fromWkt(wkt), wkt, _proj_string(reference, datum), deviation)


def is_grid_crs(crs: QgsCoordinateReferenceSystem, system: SurveySystem) -> bool:
    """Whether `crs` gives the coordinates of the system's own CRS. Saving rewords a CRS, so == will not do."""
    if not crs.isValid() or crs.isGeographic():
        return False
    try:
        own = grid_crs(system).crs
    except GeodesyError:
        return False
    datum, context = system_datum(system), QgsCoordinateTransformContext()
    lat, lon, _, _ = system.map_projection.inverse(*system.area.lattice(3))
    theirs, ours = (Link(datum, each, context, watch=False).from_datum(lat, lon) for each in (crs, own))
    return bool(np.all(np.abs(np.subtract(theirs, ours)) * system.unit_metres < _SAME_PLACE))


def _reference(system: SurveySystem, datum: Datum, text: str, false_east: float, false_north: float) -> Any:
    unit = proj_text.unit_on_the_map(system)
    reference = osr.SpatialReference()
    reference.ImportFromProj4(f"{text} +x_0={false_east!r} +y_0={false_north!r} +ellps=GRS80 +type=crs")
    reference.CopyGeogCSFrom(spatial_reference(datum.crs))
    if unit != 1:
        reduced = "" if unit == system.unit_metres else " (on the ellipsoid)"
        reference.SetLinearUnitsAndUpdateParameters(UNITS[system.unit].name + reduced, unit)
    reference.SetProjCS(system.name)
    return reference


def _proj_string(reference: Any, datum: Datum) -> str:
    """PROJ text cannot name a datum, so it gets the Helmert shift that QGIS lists for it, if any."""
    text = str(reference.ExportToProj4()).strip()
    if datum.prime_meridian:
        # Count from Greenwich, or QGIS takes the text for EPSG:8044 or 8045, whose axes point south and west.
        text = re.sub(r" \+pm=\S+", "", text)
        text = re.sub(
            r"(?:(?<=lon_0=)|(?<=lonc=))\S+", lambda lon: f"{float(lon[0]) + datum.prime_meridian:.13f}", text
        )
    shift = re.search(r"\+towgs84=\S+", datum.crs.toProj())
    return f"{text} {shift[0]}" if shift and "+towgs84" not in text else text


def proj_text_offset(system: SurveySystem, found: GridCrs, context: QgsCoordinateTransformContext) -> float:
    """How far apart, in metres, the WKT and the PROJ text put the system's area on WGS 84."""
    wgs84 = datum_of(QgsCoordinateReferenceSystem("EPSG:4326"))
    north, east = AXES[system.axes].to_compass(*system.from_plane(*system.area.lattice(5), on_map=True))
    forms = found.crs, QgsCoordinateReferenceSystem.fromProj(found.proj)
    by_wkt, by_text = (Link(wgs84, crs, context).to_datum(east, north) for crs in forms)
    offsets = geodesic.inverse(wgs84.ellipsoid, *by_wkt, *by_text).s12
    return float(np.max(offsets[np.isfinite(offsets)], initial=0))  # before PROJ 9.6, cass can fail where x = 0
