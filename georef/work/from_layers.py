"""Taking a list, or control points, from a layer of the project."""

from __future__ import annotations

import csv
import io
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ...core.ledger.column_choice import AxisColumns, no_columns_error, recognise_columns
from ...core.messages import GeodesyError, tr
from ...core.system import AXES, Axes
from ...core.text.numbers import beyond_doubt, parse_number
from ...core.work.state import ControlPoint, ReadingSettings
from ..front_ends.channel import TaskFeedback
from ..layers.fields import IN_USE, as_name, name_field
from ..layers.project_map import transformed
from ..versions.compat import as_text, is_null, is_switched_off
from .list_copies import require_room

LAYER_READING = ReadingSettings(encoding="utf-8", separator="semicolon", header_row=1, blocks=1)


class LayerAsList:
    """Made on the main thread, and called in a task. It returns the bytes of a list."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self._names, self._source = layer.fields().names(), QgsVectorLayerFeatureSource(layer)

    def __call__(self, feedback: TaskFeedback) -> bytes:
        text = io.StringIO(newline="")
        writer = csv.writer(text, delimiter=";", quoting=csv.QUOTE_ALL)
        writer.writerow(self._names)
        for feature in self._source.getFeatures(QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)):
            if feedback.isCanceled():
                break
            writer.writerow(map(_cell, feature.attributes()))
        content = text.getvalue().encode(errors="replace")
        require_room(len(content))
        return content


def _cell(value: Any) -> str:
    return beyond_doubt(as_text(value)) if isinstance(value, float) else as_text(value)


def may_hold_control_points(layer: QgsMapLayer) -> bool:
    if not isinstance(layer, QgsVectorLayer) or layer.geometryType() != QgsWkbTypes.GeometryType.PointGeometry:
        return False
    with suppress(GeodesyError):
        return bool(layer.crs().isValid() and _columns(layer, AXES["north-east"]))
    return False


def _columns(layer: QgsVectorLayer, axes: Axes) -> AxisColumns:
    columns = recognise_columns(layer.fields().names(), axes, has_geometry=True)
    if not columns:
        raise no_columns_error(layer.fields().names())
    return columns


def control_points_of(layer: QgsVectorLayer, axes: Axes, crs: QgsCoordinateReferenceSystem) -> list[ControlPoint]:
    """Points at today's places with their x and y in two fields, as `fitsystem` takes them."""
    columns = _columns(layer, axes)
    if columns.drawn:
        raise GeodesyError(
            tr("These are the Georeferencer's points. Give them to “Fit a system to control points” in the Toolbox.")
        )
    named_by, has_ticks = name_field(layer.fields(), but=(columns.x, columns.y)), IN_USE in layer.fields().names()
    points = []
    for row, feature in enumerate(layer.getFeatures(), 1):
        try:
            if feature.geometry().isEmpty() or is_null(feature[columns.x]) or is_null(feature[columns.y]):
                raise GeodesyError(tr("no value"))
            x, y = (parse_number(str(feature[name]), "point") for name in (columns.x, columns.y))
            place = QgsPointXY(feature.geometry().vertexAt(0))
            place = transformed(place, layer.crs(), crs, QgsProject.instance().transformContext())
        except GeodesyError as cause:
            fault = tr("Row {row}, {field}: {cause}", row=row, field=layer.name(), cause=cause)
            raise GeodesyError(tr("No point was taken, as one cannot be read. {fault}", fault=fault)) from None
        name = as_name(feature[named_by]) if named_by else ""
        is_used = not (has_ticks and is_switched_off(feature[IN_USE]))
        points.append(ControlPoint(name or str(row), x, y, place.x(), place.y(), is_used))
    return points
