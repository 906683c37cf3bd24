"""A system's CRS as PROJ text, which cannot name a datum."""

from __future__ import annotations

import re

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...core import geodesic
from ...core.earth.ellipsoid import ELLIPSOIDS
from ...core.system import AXES, SurveySystem
from ...core.system.accuracy import WGS84
from ..transform.datum import system_datum
from ..transform.operations import as_drawn
from .choice import GridCrs


def proj_string(system: SurveySystem, found: GridCrs) -> str:
    """Unless the CRS has a shift of its own, it gets the Helmert shift that QGIS lists for the datum, if any."""
    datum, text = system_datum(system), str(osr.SpatialReference(found.wkt).ExportToProj4()).strip()
    if datum.prime_meridian:
        # Count from Greenwich, or QGIS takes the text for EPSG:8044 or 8045, whose axes point south and west.
        text = re.sub(r" \+pm=\S+", "", text)
        text = re.sub(
            r"(?:(?<=lon_0=)|(?<=lonc=))\S+", lambda lon: f"{float(lon[0]) + datum.prime_meridian:.13f}", text
        )
    shift = re.search(r"\+towgs84=\S+", datum.crs.toProj())
    return f"{text} {shift[0]}" if shift and "+towgs84" not in text and "+nadgrids" not in text else text


def proj_text_offset(system: SurveySystem, found: GridCrs, text: str) -> float:
    """How far apart, in metres, the WKT and the PROJ text put the system's area on WGS 84."""
    north, east = AXES[system.axes].to_compass(*system.from_plane(*system.area.lattice(5), on_map=True))
    wgs84 = QgsCoordinateReferenceSystem(WGS84)
    wkt_lon, wkt_lat = as_drawn(found.crs, wgs84, east, north)
    text_lon, text_lat = as_drawn(QgsCoordinateReferenceSystem.fromProj(text), wgs84, east, north)
    offsets = geodesic.inverse(ELLIPSOIDS["wgs84"], wkt_lat, wkt_lon, text_lat, text_lon).s12
    return float(np.max(offsets[np.isfinite(offsets)], initial=0))  # before PROJ 9.6, cass can fail where x = 0
