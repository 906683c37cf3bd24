"""Noticing a failed write. QGIS drops the errors that GDAL raises on closing a file, and some drivers raise none."""

from __future__ import annotations

import os
import shutil
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsPoint, QgsPointXY, QgsVectorLayer

from ....core.arrays import Array
from ....core.formats.endings import ends_properly
from ....core.gdal_calls import gdal_errors
from ....core.system.accuracy import WGS84
from ....georef.transform.operations import as_drawn

_COUNTABLE = {".gpkg", ".sqlite", ".shp", ".dbf", ".geojson", ".fgb"}
_HOLD_EPSG_CODES = {".gpkg", ".sqlite", ".geojson", ".fgb"}
_SAME_PLACE = 1e-6  # degrees


def disk_is_full(destination: str) -> bool:
    name = destination.partition("|")[0]
    if not os.path.isfile(name):
        return False
    usage = shutil.disk_usage(Path(name).parent)
    return usage.total > 0 and usage.free == 0


def is_complete(destination: str, count: int) -> bool:
    """Whether a closed output holds `count` rows, as far as its format lets us tell."""
    name, _, layer_name = destination.partition("|layername=")
    if not count or not os.path.isfile(name):
        return True
    if disk_is_full(name) or not ends_properly(Path(name)):
        return False
    suffix = Path(name).suffix.lower()
    if suffix == ".csv":
        with open(name, "rb") as file:
            return sum(block.count(b"\n") for block in iter(lambda: file.read(1 << 20), b"")) > count
    with gdal_errors() as errors:
        try:
            return suffix not in _COUNTABLE or (_has_rows(name, layer_name, count) and not errors)
        except RuntimeError:
            return False


def _has_rows(name: str, layer_name: str, count: int) -> bool:
    dataset = gdal.OpenEx(name, gdal.OF_VECTOR)
    if dataset is None:
        return False
    layer = dataset.GetLayerByName(layer_name) if layer_name else dataset.GetLayer(0)
    if layer is None or layer.GetFeatureCount() < count:
        return False
    # These two formats take their count from a header, so read the last row too.
    return (
        dataset.GetDriver().ShortName not in ("ESRI Shapefile", "FlatGeobuf") or layer.GetFeature(count - 1) is not None
    )


def keeps_crs(destination: str, crs: QgsCoordinateReferenceSystem, vertex: QgsPoint) -> bool:
    """Whether QGIS, opening the closed file, draws a vertex where `crs` does."""
    has_code = crs.authid().startswith("EPSG:")
    if not crs.isValid() or (has_code and Path(destination.partition("|")[0]).suffix.lower() in _HOLD_EPSG_CODES):
        return True
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    with gdal_errors():
        saved = QgsVectorLayer(destination, "", "ogr", options)
    if not saved.isSpatial():
        return has_code or crs.isGeographic()  # a table: its fields hold the coordinates, and the user knows their CRS
    if not saved.crs().isValid():
        return False
    if draws_alike(crs, saved.crs(), vertex):
        return True
    # KML and its like are reprojected on the way.
    reprojected = saved.crs().isGeographic() and not crs.isGeographic()
    return bool(reprojected and saved.extent().buffered(1e-4).contains(QgsPointXY(*_drawn_at(crs, vertex))))


def draws_alike(meant: QgsCoordinateReferenceSystem, saved: QgsCoordinateReferenceSystem, vertex: QgsPoint) -> bool:
    place = _drawn_at(meant, vertex)
    return bool(np.isnan(place).any() or np.abs(_drawn_at(saved, vertex) - place).max() < _SAME_PLACE)


def _drawn_at(crs: QgsCoordinateReferenceSystem, vertex: QgsPoint) -> Array:
    return np.ravel(as_drawn(crs, QgsCoordinateReferenceSystem(WGS84), np.array([vertex.x()]), np.array([vertex.y()])))
