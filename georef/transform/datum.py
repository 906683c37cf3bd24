"""A datum: a geographic CRS, with what it takes to read its coordinates as degrees from Greenwich."""

from __future__ import annotations

import functools
import math
import re
from typing import Any, NamedTuple

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Array
from ...core.earth.ellipsoid import Ellipsoid
from ...core.earth.units import wrap_longitude
from ...core.messages import GeodesyError, shorten, tr
from ...core.system import SurveySystem
from ...core.system.accuracy import fit_may_be_misplaced

WKT2 = ["FORMAT=WKT2_2019"]


class Datum(NamedTuple):
    crs: QgsCoordinateReferenceSystem
    name: str
    ellipsoid: Ellipsoid
    prime_meridian: float = 0.0
    degrees_per_unit: float = 1.0
    bare: bool = False  # only an ellipsoid, tied to nothing
    code: str = ""  # EPSG:n, also where the CRS carries a shift of its own
    control_crs: QgsCoordinateReferenceSystem | None = None  # points go wherever QGIS takes a layer in this CRS
    is_fitted: bool = False  # to points in that CRS; a modern grid has it for its own
    direct_only: bool = False  # an old fit relies on QGIS's own operation, even a ballpark one

    @property
    def definition(self) -> str:
        """As `SurveySystem.datum` holds it."""
        return "" if self.bare else definition_of(self.crs)

    def carries(self, crs: QgsCoordinateReferenceSystem) -> bool:
        """Whether a CRS rests on this datum."""
        try:
            other = datum_of(crs)
        except GeodesyError:
            return False
        return bool(other.crs == self.crs or (self.code and other.code == self.code))

    def to_degrees(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Latitude, and longitude from Greenwich."""
        return y * self.degrees_per_unit, x * self.degrees_per_unit + self.prime_meridian

    def from_degrees(self, lat: Array, lon: Array) -> tuple[Array, Array]:
        """x and y in `crs`."""
        return wrap_longitude(lon - self.prime_meridian) / self.degrees_per_unit, lat / self.degrees_per_unit


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def definition_of(crs: QgsCoordinateReferenceSystem) -> str:
    """As a system file holds a CRS."""
    return str(crs.authid()) if crs.authid().startswith("EPSG:") else wkt_of(crs)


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
    if base is None or not base.IsGeographic() or "DERIVINGCONVERSION" in base.ExportToWkt(WKT2):
        raise GeodesyError(
            tr("The CRS rests on no geographic datum, or names a grid that is not installed. Choose another.")
        )
    if base.GetAxesCount() > 2:
        base.DemoteTo2D()
    crs = QgsCoordinateReferenceSystem.fromWkt(base.ExportToWkt(WKT2))
    ellipsoid = Ellipsoid(base.GetSemiMajor(), base.GetInvFlattening(), base.GetAttrValue("SPHEROID"))
    name = f"{base.GetName()} ({crs.authid()})" if crs.authid() else base.GetName()
    unit = round(math.degrees(base.GetAngularUnits()), 12)
    code = f"EPSG:{base.GetAuthorityCode('GEOGCS')}" if base.GetAuthorityName("GEOGCS") == "EPSG" else crs.authid()
    return Datum(crs, name, ellipsoid, float(base.GetAttrValue("PRIMEM", 1)), unit, code=code)


def bare_datum(ellipsoid: Ellipsoid) -> Datum:
    figure = f"+a={ellipsoid.a!r} +rf={ellipsoid.inv_flattening!r}" if ellipsoid.f else f"+R={ellipsoid.a!r}"
    crs = QgsCoordinateReferenceSystem.fromProj(f"+proj=longlat {figure} +no_defs +type=crs")
    return Datum(crs, tr("the bare ellipsoid {name}", name=tr(ellipsoid.name)), ellipsoid, bare=True)


def system_datum(system: SurveySystem) -> Datum:
    """The datum on which a system lies on the map."""
    if not system.datum:
        return bare_datum(system.map_projection.ellipsoid)
    datum = datum_of(crs_of(system.datum))
    if system.grid_crs:
        grid = crs_of(system.grid_crs)
        if not datum.carries(grid):
            raise GeodesyError(tr("The system's grid {grid} does not lie on its datum.", grid=system.grid_crs))
        control_crs = crs_of(system.control_crs) if system.control_crs else grid
        return datum._replace(control_crs=control_crs, is_fitted=bool(system.control_crs))
    if not system.fit:
        return datum
    control_crs = crs_of(system.control_crs) if system.control_crs else datum.crs
    return datum._replace(control_crs=control_crs, is_fitted=True, direct_only=fit_may_be_misplaced(system))


def crs_of(definition: str) -> QgsCoordinateReferenceSystem:
    if definition.upper().startswith("EPSG:"):
        crs = QgsCoordinateReferenceSystem(definition)
    else:
        crs = QgsCoordinateReferenceSystem.fromWkt(definition)
    if not crs.isValid():
        raise GeodesyError(tr("QGIS does not know the system's datum “{datum}”.", datum=shorten(definition)))
    return crs


def axis_directions(crs: QgsCoordinateReferenceSystem) -> tuple[str, str]:
    """Where a geometry's x and y point in QGIS: east and north, but south and west in EPSG:5513."""
    named = re.findall(r'AXIS\["[^"]*",(north|south|east|west)', wkt_of(crs))
    if len(named) < 2:
        return "east", "north"
    first, second = named[:2]
    is_polar = first == second
    is_turned_by_qgis = (first, second) == ("north", "east")
    return ("east", "north") if is_polar or is_turned_by_qgis else (first, second)
