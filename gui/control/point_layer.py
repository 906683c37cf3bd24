"""Control points as an ordinary point layer, which `fitsystem` takes too."""

from __future__ import annotations

from typing import Callable, NamedTuple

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


def as_it_is_now(layer: QgsVectorLayer, point: ControlPoint) -> ControlPoint:
    """Found by what it holds, since saving a layer gives its features other ids."""
    alike = [each for each in read_points(layer) if each._replace(id=point.id) == point]
    if not alike:
        raise GeodesyError(tr("This point has just been changed in its layer, so nothing was done. Try again."))
    return point if point in alike else alike[0]


def add_point(layer: QgsVectorLayer, name: str, x: float, y: float, place: QgsPointXY) -> None:
    values = {layer.fields().indexOf(field): value for field, value in zip(_FIELDS, (name, x, y, True))}
    feature: QgsFeature = QgsVectorLayerUtils.createFeature(layer, QgsGeometry.fromPointXY(place), values)
    _edit(layer, lambda: layer.addFeature(feature))


def move_point(layer: QgsVectorLayer, point: ControlPoint, place: QgsPointXY) -> None:
    _edit(layer, lambda: layer.changeGeometry(point.id, QgsGeometry.fromPointXY(place)))


def switch_point(layer: QgsVectorLayer, point: ControlPoint, used: bool) -> None:
    _edit(layer, lambda: layer.changeAttributeValue(point.id, layer.fields().indexOf(IN_USE), int(used)))


def set_coordinates(layer: QgsVectorLayer, coordinates: dict[int, tuple[float, float]]) -> None:
    """x and y by the points' ids."""
    indexes = [layer.fields().indexOf(name) for name in "xy"]
    changes = {key: dict(zip(indexes, pair)) for key, pair in coordinates.items()}
    _edit(layer, lambda: all(layer.changeAttributeValues(key, values) for key, values in changes.items()))


def remove_point(layer: QgsVectorLayer, point: ControlPoint) -> None:
    _edit(layer, lambda: layer.deleteFeature(point.id))


def _edit(layer: QgsVectorLayer, change: Callable[[], bool]) -> None:
    """A change joins the user's own edit session as one step to undo, or else is saved at once."""
    refusal = GeodesyError(tr("The layer “{name}” cannot be changed.", name=layer.name()))
    is_ours = not layer.isEditable()
    if is_ours and not layer.startEditing():
        raise refusal
    layer.beginEditCommand(tr("Control points"))
    is_done = change()
    if is_done:
        layer.endEditCommand()
    else:
        layer.destroyEditCommand()
    if is_ours and not (is_done and layer.commitChanges()):
        layer.rollBack()
        is_done = False
    if not is_done:
        raise refusal
    layer.triggerRepaint()
