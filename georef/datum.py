"""A datum: a geographic CRS, with what it takes to read its coordinates as degrees from Greenwich."""

from __future__ import annotations

import functools
import math
from typing import Any, NamedTuple

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ..core.arrays import Array
from ..core.earth.ellipsoid import Ellipsoid
from ..core.earth.units import wrap_longitude
from ..core.messages import GeodesyError, shorten, tr
from ..core.system import SurveySystem

WKT2 = ["FORMAT=WKT2_2019"]


class Datum(NamedTuple):
    crs: QgsCoordinateReferenceSystem
    name: str
    ellipsoid: Ellipsoid
    prime_meridian: float = 0.0
    degrees_per_unit: float = 1.0
    bare: bool = False  # only an ellipsoid, tied to nothing

    @property
    def definition(self) -> str:
        """As `SurveySystem.datum` holds it."""
        if self.bare:
            return ""
        return str(self.crs.authid()) if self.crs.authid().startswith("EPSG:") else wkt_of(self.crs)

    def to_degrees(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Latitude, and longitude from Greenwich."""
        return y * self.degrees_per_unit, x * self.degrees_per_unit + self.prime_meridian

    def from_degrees(self, lat: Array, lon: Array) -> tuple[Array, Array]:
        """x and y in `crs`."""
        return wrap_longitude(lon - self.prime_meridian) / self.degrees_per_unit, lat / self.degrees_per_unit


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def spatial_reference(crs: QgsCoordinateReferenceSystem) -> Any:
    return osr.SpatialReference(wkt_of(crs))


def datum_of(crs: QgsCoordinateReferenceSystem) -> Datum:
    """The two-dimensional geographic CRS that a CRS rests on."""
    datum = _datum_of_wkt(wkt_of(crs))
    return datum._replace(crs=QgsCoordinateReferenceSystem(datum.crs))


@functools.lru_cache(maxsize=64)
def _datum_of_wkt(wkt: str) -> Datum:
    try:
        base = osr.SpatialReference(wkt).CloneGeogCS()
    except RuntimeError:
        base = None
    if base is None or not base.IsGeographic() or base.IsDerivedGeographic():
        raise GeodesyError(tr("The CRS rests on no geographic datum. Reproject the layer first."))
    base.DemoteTo2D()
    crs = QgsCoordinateReferenceSystem.fromWkt(base.ExportToWkt(WKT2))
    ellipsoid = Ellipsoid(base.GetSemiMajor(), base.GetInvFlattening(), base.GetAttrValue("SPHEROID"))
    name = f"{base.GetName()} ({crs.authid()})" if crs.authid() else base.GetName()
    unit = round(math.degrees(base.GetAngularUnits()), 12)
    return Datum(crs, name, ellipsoid, float(base.GetAttrValue("PRIMEM", 1)), unit)


def bare_datum(ellipsoid: Ellipsoid) -> Datum:
    figure = f"+a={ellipsoid.a!r} +rf={ellipsoid.inv_flattening!r}" if ellipsoid.f else f"+R={ellipsoid.a!r}"
    crs = QgsCoordinateReferenceSystem.fromProj(f"+proj=longlat {figure} +no_defs +type=crs")
    return Datum(crs, tr("the bare ellipsoid {name}", name=tr(ellipsoid.name)), ellipsoid, bare=True)


def system_datum(system: SurveySystem) -> Datum:
    """The datum of a system's map frame."""
    if not system.datum:
        return bare_datum(system.map_projection.ellipsoid)
    if system.datum.upper().startswith("EPSG:"):
        crs = QgsCoordinateReferenceSystem(system.datum)
    else:
        crs = QgsCoordinateReferenceSystem.fromWkt(system.datum)
    if not crs.isValid():
        raise GeodesyError(tr("QGIS does not know the system's datum “{datum}”.", datum=shorten(system.datum)))
    return datum_of(crs)
