"""Writing the tables of a GeoPackage whose layers are on the map."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFields,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.messages import GeodesyError, tr
from ..fields import layer_options
from .reference import source_of

_ROWS_AT_A_TIME = 1000  # which take about a twentieth of a second


def open_table(path: Path, table: str) -> QgsVectorLayer | None:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(source_of(path, table), table, "ogr", options) if path.is_file() else None
    return layer if layer is not None and layer.isValid() else None


def make_table(path: Path, table: str, fields: QgsFields, crs: QgsCoordinateReferenceSystem | None = None) -> Any:
    """An empty one, with points if there is a CRS. The file's other tables stay."""
    options, actions = QgsVectorFileWriter.SaveVectorOptions(), QgsVectorFileWriter.ActionOnExistingFile
    options.driverName, options.layerName = "GPKG", table
    options.actionOnExistingFile = actions.CreateOrOverwriteLayer if path.exists() else actions.CreateOrOverwriteFile
    options.layerOptions = layer_options(".gpkg", fields)
    kind = QgsWkbTypes.Type.NoGeometry if crs is None else QgsWkbTypes.Type.Point
    writer = QgsVectorFileWriter.create(
        str(path), fields, kind, crs or QgsCoordinateReferenceSystem(), QgsCoordinateTransformContext(), options
    )
    cause = writer.errorMessage()
    del writer  # which closes the file
    layer = None if cause else open_table(path, table)
    if layer is None:
        raise cannot_save(path)
    return layer


def emptied_table(path: Path, table: str, fields: QgsFields, crs: QgsCoordinateReferenceSystem) -> Any:
    """Made anew if it would not fit, or is long: deleting rows from a spatial index takes far longer."""
    layer = open_table(path, table)
    fits = layer is not None and layer.crs() == crs and _columns(layer.fields())[1:] == _columns(fields)
    if layer is None or not fits or layer.featureCount() > _ROWS_AT_A_TIME:
        del layer
        return make_table(path, table, fields, crs)
    if not layer.dataProvider().truncate():
        raise cannot_save(path)
    return layer


def fill(path: Path, layer: QgsVectorLayer, features: Iterable[QgsFeature]) -> Iterator[int]:
    """In portions, after each of which it yields the count so far. The rows are numbered from 1 each time."""
    numbered = enumerate(features, 1)
    while portion := list(islice(numbered, _ROWS_AT_A_TIME)):
        for number, feature in portion:
            feature.setAttributes([number, *feature.attributes()])
        if not layer.dataProvider().addFeatures([feature for _, feature in portion])[0]:
            raise cannot_save(path)
        yield portion[-1][0]


def cannot_save(path: Path) -> GeodesyError:
    return GeodesyError(
        tr(
            "Your work cannot be saved in {path}. Check that the file is still there, that no other program holds it, "
            "and that the disk is not full. Then press “Try again”.",
            path=path,
        )
    )


def _columns(fields: QgsFields) -> list[tuple[str, Any]]:
    return [(field.name(), field.type()) for field in fields]
