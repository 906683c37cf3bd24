"""Marks on the map that belong to no layer, and bringing places into view."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from qgis.core import QgsPointXY, QgsRectangle, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QGraphicsItem

POINT, LINE = QgsWkbTypes.GeometryType.PointGeometry, QgsWkbTypes.GeometryType.LineGeometry
_CLOSEST_SCALE, _MARGIN = 2500, 1.35


def rubber_band(canvas: QgsMapCanvas, kind: QgsWkbTypes.GeometryType, colour: str) -> QgsRubberBand:
    band = QgsRubberBand(canvas, kind)
    band.setColor(QColor(colour))
    band.setSecondaryStrokeColor(QColor("white"))
    band.setWidth(2)
    band.setIconSize(11)
    return band


def remove_items(canvas: QgsMapCanvas, items: Iterable[QGraphicsItem]) -> None:
    for item in items:
        canvas.scene().removeItem(item)
        sip.delete(item)


def zoom_to(canvas: QgsMapCanvas, points: Sequence[QgsPointXY]) -> None:
    """With a margin, and for a single point with some of its surroundings."""
    xs, ys = [point.x() for point in points], [point.y() for point in points]
    box = QgsRectangle(min(xs), min(ys), max(xs), max(ys))
    side = max(box.width(), box.height(), 1e-4) * _MARGIN
    box.scale(_MARGIN)
    canvas.setExtent(box if box.area() else QgsRectangle.fromCenterAndSize(box.center(), side, side))
    if canvas.scale() < _CLOSEST_SCALE:
        canvas.zoomScale(_CLOSEST_SCALE)
    canvas.refresh()
