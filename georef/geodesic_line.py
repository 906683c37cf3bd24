"""A geodesic as a QGIS geometry."""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsLineString, QgsMultiLineString

from ..core.earth.ellipsoid import Ellipsoid
from ..core.geodesic.path import DEFAULT_STEP, geodesic_path
from .datum import Datum


def geodesic_line(
    datum: Datum, ellipsoid: Ellipsoid, lat1: float, lon1: float, azi1: float, s12: float, step: float = DEFAULT_STEP
) -> QgsGeometry:
    """A multi-line in the datum's CRS, split at that CRS's own date line."""
    line = QgsMultiLineString()
    for lon, lat in geodesic_path(ellipsoid, lat1, lon1 - datum.prime_meridian, azi1, s12, step):
        line.addGeometry(
            QgsLineString((lon / datum.degrees_per_unit).tolist(), (lat / datum.degrees_per_unit).tolist())
        )
    return QgsGeometry(line)
