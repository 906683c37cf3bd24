"""What the panel draws on the map: numbered marks, the control points' arrows, and the list's shape."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY
from qgis.gui import QgsMapCanvas, QgsVertexMarker
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QFont, QPen
from qgis.PyQt.QtWidgets import QGraphicsSimpleTextItem

from ..core.arrays import Array
from ..core.work.rows import PlacedRow
from ..georef.layers.styles import BLUE, GREY, ORANGE, RED
from ..georef.work.live_fit import LiveFit
from .drawing import LINE, POINT, remove_items, rubber_band

MARK_SIZE = 26  # pixels
_LONGEST_ARROW, _ARROW_HEAD = 70, 9  # pixels
_NO_MISS = 0.001  # metres
_MOST_POINTS = 500


class Marks:
    """Circles: filled if they carry a text, and open if they only point at something."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self.items: list[QgsVertexMarker] = []

    def draw(self, points: Sequence[QgsPointXY], texts: Sequence[str] = (), chosen: int = 0) -> None:
        self.remove()
        for index, point in enumerate(points):
            colour, mark = QColor(ORANGE if index == chosen else GREY), QgsVertexMarker(self._canvas)
            mark.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
            mark.setIconSize(MARK_SIZE)
            mark.setPenWidth(3)
            mark.setColor(colour)
            mark.setCenter(point)
            mark.setZValue(-index + 100)
            if texts:
                mark.setFillColor(colour)
                _write_on(mark, texts[index])
            self.items.append(mark)

    def remove(self) -> None:
        remove_items(self._canvas, self.items)
        self.items = []


def _write_on(mark: QgsVertexMarker, text: str) -> None:
    label, font = QGraphicsSimpleTextItem(text, mark), QFont()
    font.setBold(True)
    label.setFont(font)
    label.setBrush(QColor("white"))
    label.setPen(QPen(Qt.PenStyle.NoPen))
    label.setPos(-label.boundingRect().center())


class Arrows:
    """From each control point, away from where the fit puts it. The longest always has the same length."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self.bands = {colour: rubber_band(canvas, LINE, colour) for colour in (GREY, BLUE, RED)}

    def draw(self, fit: LiveFit | None) -> None:
        lines: dict[str, list[list[QgsPointXY]]] = {colour: [] for colour in self.bands}
        if fit is not None:
            pixel, misses = self._canvas.mapUnitsPerPixel(), np.nan_to_num(fit.clicked - fit.fitted)
            shown = (fit.res_m > _NO_MISS) & (misses != 0)
            longest = np.abs(misses[shown & fit.used]).max(initial=0)
            for index in np.flatnonzero(shown).tolist():
                miss, start = misses[index], fit.clicked[index]
                length = _LONGEST_ARROW * min(abs(miss) / (longest or abs(miss)), 1.5)
                direction = miss / abs(miss) * pixel
                tip, head = start + length * direction, min(_ARROW_HEAD, length / 2) * direction
                path = (start, tip, tip - head * (1 + 0.5j), tip, tip - head * (1 - 0.5j))
                lines[_colour_of(fit, index)].append([QgsPointXY(point.real, point.imag) for point in path])
        for colour, band in self.bands.items():
            band.setToGeometry(QgsGeometry.fromMultiPolylineXY(lines[colour]) if lines[colour] else QgsGeometry(), None)

    def remove(self) -> None:
        remove_items(self._canvas, self.bands.values())


def _colour_of(fit: LiveFit, index: int) -> str:
    if fit.outlier[index]:
        return RED
    return BLUE if fit.used[index] else GREY


class Shapes:
    """The outline of the list, and its mirror image in the line of the control points."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self.outline, self.mirrored_outline = rubber_band(canvas, LINE, BLUE), rubber_band(canvas, LINE, GREY)
        self.mirrored_points = rubber_band(canvas, POINT, GREY)
        self.mirrored_outline.setLineStyle(Qt.PenStyle.DashLine)

    def draw(self, fit: LiveFit | None, rows: Sequence[PlacedRow]) -> None:
        points = mirrored = QgsGeometry()
        if fit is not None and rows:
            places = np.array([complex(row.map_x, row.map_y) for row in rows[:: len(rows) // _MOST_POINTS + 1]])
            points, mirrored = _multi_point(places), _multi_point(self._mirrored(places, fit.clicked[fit.used]))
        self.mirrored_points.setToGeometry(mirrored, None)
        for band, each in ((self.outline, points), (self.mirrored_outline, mirrored)):
            hull = each if each.isNull() else each.convexHull().convertToType(LINE)
            band.setToGeometry(hull or QgsGeometry(), None)

    def remove(self) -> None:
        remove_items(self._canvas, (self.outline, self.mirrored_outline, self.mirrored_points))

    def _mirrored(self, places: Array, control: Array) -> Array:
        start, end = control[0], control[np.argmax(np.abs(control - control[0]))]
        is_in_degrees = self._canvas.mapSettings().destinationCrs().isGeographic()
        width = math.cos(math.radians(start.imag)) if is_in_degrees else 1.0
        steps, line = (each.real * width + 1j * each.imag for each in (places - start, end - start))
        steps = np.conj(steps / line) * line
        return start + steps.real / width + 1j * steps.imag


def _multi_point(places: Array) -> QgsGeometry:
    return QgsGeometry.fromMultiPointXY([QgsPointXY(place.real, place.imag) for place in places.tolist()])
