"""Geodesics as geometries in a datum's CRS, split at that CRS's own date line."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import Array
from ...core.earth.ellipsoid import Ellipsoid
from ...core.formats import wkb
from ...core.geodesic.path import DEFAULT_STEP, geodesic_paths, portions
from .datum import Datum


def geodesic_lines(datum: Datum, ellipsoid: Ellipsoid, starts: Array, step: float) -> Iterator[list[bytes]]:
    """Multi-lines as WKB, a portion at a time. `starts` has the rows lat1, lon1, azi1 and s12."""
    for rows in portions(starts[3], step):
        lat1, lon1, azi1, s12 = starts[:, rows]
        lon, lat, sizes, counts = geodesic_paths(ellipsoid, lat1, lon1 - datum.prime_meridian, azi1, s12, step)
        yield wkb.multi_lines(lon / datum.degrees_per_unit, lat / datum.degrees_per_unit, sizes, counts)


def geodesic_line(datum: Datum, ellipsoid: Ellipsoid, lat1: float, lon1: float, azi1: float, s12: float) -> QgsGeometry:
    line = QgsGeometry()
    line.fromWkb(next(geodesic_lines(datum, ellipsoid, np.array([[lat1], [lon1], [azi1], [s12]]), DEFAULT_STEP))[0])
    return line
