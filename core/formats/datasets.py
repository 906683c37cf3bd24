"""Writing points and tables with GDAL."""

from __future__ import annotations

import uuid
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, Callable, Optional, Tuple

from osgeo import gdal, ogr, osr

from ..gdal_calls import failing_as
from ..messages import tr
from .files import drafted

PointRow = Tuple[Any, Optional[Tuple[Any, Any]]]  # its values, and its x and y if it has a place
_FIELD_TYPES = {str: ogr.OFTString, float: ogr.OFTReal, int: ogr.OFTInteger, bool: ogr.OFTInteger, bytes: ogr.OFTBinary}


def write_dataset(path: Path, driver: str, fill: Callable[[Any], None]) -> None:
    """A new file, whole or not at all. It is built in memory, as few drivers report a full disk.

    `fill` gets the empty dataset, and must keep nothing of it.
    """
    in_memory = f"/vsimem/{uuid.uuid4().hex}{path.suffix.lower()}"
    try:
        with failing_as(lambda cause: tr("Cannot write {path}: {cause}", path=path, cause=cause)):
            dataset = ogr.GetDriverByName(driver).CreateDataSource(in_memory)
            fill(dataset)
            del dataset  # which closes it
            content = _bytes_of(in_memory)
    finally:
        if gdal.VSIStatL(in_memory):
            gdal.Unlink(in_memory)
    with drafted(path) as draft:
        draft.write_bytes(content)


def _bytes_of(name: str) -> bytes:
    file = gdal.VSIFOpenL(name, "rb")
    try:
        return bytes(gdal.VSIFReadL(1, gdal.VSIStatL(name).size, file))
    finally:
        gdal.VSIFCloseL(file)


def osr_reference(definition: str) -> Any:
    """From EPSG:n or WKT, with its axes as QGIS has them."""
    reference = osr.SpatialReference()
    if definition.upper().startswith("EPSG:"):
        reference.ImportFromEPSG(int(definition.partition(":")[2]))
    else:
        reference.ImportFromWkt(definition)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def field_type(kind: type) -> int:
    return int(_FIELD_TYPES[kind])


def add_fields(layer: Any, kinds: Mapping[str, type]) -> None:
    for name, kind in kinds.items():
        field = ogr.FieldDefn(name, field_type(kind))
        if kind is bool:
            field.SetSubType(ogr.OFSTBoolean)
        require_success(layer.CreateField(field))


def add_rows(layer: Any, names: Sequence[str], rows: Iterable[PointRow], first_key: int | None = None) -> None:
    """`names` are the fields of the rows' values. None leaves a field empty."""
    definition = layer.GetLayerDefn()
    indexes = [definition.GetFieldIndex(name) for name in names]
    has_geometry = definition.GetGeomFieldCount() > 0
    feature, point = ogr.Feature(definition), ogr.Geometry(ogr.wkbPoint)  # refilled, which is quicker than new ones
    for count, (values, place) in enumerate(rows):
        for index, value in zip(indexes, values):
            if value is None:
                feature.UnsetField(index)
            else:
                feature.SetField(index, value)
        if place:
            point.SetPoint_2D(0, *place)
        if has_geometry:  # newer GDAL refuses even an empty one for a plain table
            feature.SetGeometry(point if place else None)
        feature.SetFID(ogr.NullFID if first_key is None else first_key + count)
        require_success(layer.CreateFeature(feature))


def require_success(status: int) -> None:
    """As GDAL does where its exceptions are switched on."""
    if status != ogr.OGRERR_NONE:
        raise RuntimeError(f"OGR error {status}")
