"""Control points as an ordinary point layer, which `fitsystem` takes too."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsMapLayer,
    QgsMemoryProviderUtils,
    QgsPointXY,
    QgsProject,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsVectorLayerUtils,
    QgsWkbTypes,
)

from ...core.messages import GeodesyError, tr
from ...core.text.numbers import parse_number
from ...georef.compat import is_null, is_switched_off, make_fields
from ...georef.fields import IN_USE, alias
from ...georef.styles import BLUE, GREY, dot, label_with

_FIELDS = {"name": str, "x": float, "y": float, IN_USE: bool}


class ControlPoint(NamedTuple):
    id: int
    name: str
    x: float
    y: float
    place: QgsPointXY
    used: bool


def holds_control_points(layer: QgsMapLayer) -> bool:
    is_points = isinstance(layer, QgsVectorLayer) and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    return is_points and set(_FIELDS) <= set(layer.fields().names())


def new_layer(crs: QgsCoordinateReferenceSystem, unit: str) -> QgsVectorLayer:
    fields = make_fields(_FIELDS)
    layer = QgsMemoryProviderUtils.createMemoryLayer(tr("Control points"), fields, QgsWkbTypes.Type.Point, crs)
    for index, name in enumerate(_FIELDS):
        layer.setFieldAlias(index, tr("Point") if name == "name" else alias(name, unit))
    layer.setRenderer(QgsSingleSymbolRenderer(dot(f"if({IN_USE}, '{BLUE}', '{GREY}')")))
    label_with(layer, "name")
    return QgsProject.instance().addMapLayer(layer)


def read_points(layer: QgsVectorLayer) -> list[ControlPoint]:
    if not holds_control_points(layer):
        raise GeodesyError(tr("The layer needs the fields {names}.", names=", ".join(_FIELDS)))
    points = []
    for row, feature in enumerate(layer.getFeatures(), 1):
        try:
            if feature.geometry().isEmpty() or is_null(feature["x"]) or is_null(feature["y"]):
                raise GeodesyError(tr("no value"))
            x, y = (parse_number(str(feature[name]), "point") for name in "xy")
        except GeodesyError as cause:
            raise GeodesyError(tr("Row {row}, {field}: {cause}", row=row, field=layer.name(), cause=cause)) from None
        name = str(row if is_null(feature["name"]) else feature["name"])
        place = QgsPointXY(feature.geometry().vertexAt(0))
        points.append(ControlPoint(feature.id(), name, x, y, place, not is_switched_off(feature[IN_USE])))
    return points


def add_point(layer: QgsVectorLayer, name: str, x: float, y: float, place: QgsPointXY) -> None:
    values = {layer.fields().indexOf(field): value for field, value in zip(_FIELDS, (name, x, y, True))}
    feature: QgsFeature = QgsVectorLayerUtils.createFeature(layer, QgsGeometry.fromPointXY(place), values)
    with _editing(layer):
        layer.addFeature(feature)


def move_point(layer: QgsVectorLayer, point: ControlPoint, place: QgsPointXY) -> None:
    with _editing(layer):
        layer.changeGeometry(point.id, QgsGeometry.fromPointXY(place))


def switch_point(layer: QgsVectorLayer, point: ControlPoint, used: bool) -> None:
    with _editing(layer):
        layer.changeAttributeValue(point.id, layer.fields().indexOf(IN_USE), int(used))


def remove_point(layer: QgsVectorLayer, point: ControlPoint) -> None:
    with _editing(layer):
        layer.deleteFeature(point.id)


@contextmanager
def _editing(layer: QgsVectorLayer) -> Iterator[None]:
    """A change joins the user's own edit session, or else is saved at once."""
    is_ours = not layer.isEditable()
    if is_ours and not layer.startEditing():
        raise GeodesyError(tr("The layer “{name}” cannot be changed.", name=layer.name()))
    yield
    if is_ours and not layer.commitChanges():
        layer.rollBack()
        raise GeodesyError(tr("The layer “{name}” cannot be changed.", name=layer.name()))
    layer.triggerRepaint()
