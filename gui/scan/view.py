"""A scan to look at closely, with the frame's corners on it. The scene's unit is the scan's pixel."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QGraphicsScene, QGraphicsView

from ...core.arrays import Array
from ...core.messages import mark, tr
from ...core.scan.picture import Scan
from ...georef.layers.styles import RED

CORNER_NAMES = (mark("NW"), mark("NE"), mark("SE"), mark("SW"))
_DETAIL_PIXELS = 4_000_000  # a smaller window is read from the scan itself
_CLICK_SLACK, _CLOSE_UP, _CROSS = 4, 4, 14


class ScanView(QGraphicsView):
    clicked = pyqtSignal(complex)

    def __init__(self) -> None:
        super().__init__()
        self.setScene(QGraphicsScene(self))
        self.setDragMode(QGraphicsView.DragMode.ScrollHandDrag)
        self.setTransformationAnchor(QGraphicsView.ViewportAnchor.AnchorUnderMouse)
        self.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.FullViewportUpdate)
        self.viewport().setCursor(Qt.CursorShape.CrossCursor)
        self._scan: Scan | None = None
        self._corners: list[complex] = []
        self._marks: Mapping[complex, str] = {}
        self._overview, self._white = QImage(), 1.0
        self._pressed: Any = None
        self._shows_all = self._is_blank = False
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)  # dragging pans
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def show_scan(self, scan: Scan | None) -> None:
        self._scan = scan
        if scan:
            self._white = max(float(scan.overview.max()), 1e-6)
            self._overview = self._image(scan.overview)
            self.setSceneRect(0, 0, scan.width, scan.height)
            self.show_all()
        self.viewport().update()

    def show_corners(self, corners: list[complex]) -> None:
        self._corners = corners
        self.viewport().update()

    def show_marks(self, marks: Mapping[complex, str]) -> None:
        """Points with their names."""
        self._marks = marks
        self.viewport().update()

    def show_all(self) -> None:
        self._shows_all = True
        self.fitInView(self.sceneRect(), Qt.AspectRatioMode.KeepAspectRatio)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        if self._shows_all:
            self.show_all()

    def close_up(self, place: complex, zoom: float = _CLOSE_UP) -> None:
        self._shows_all = False
        self.resetTransform()
        self.scale(zoom, zoom)
        self.centerOn(place.real, place.imag)

    def follow(self, place: complex | None) -> None:
        """As a close-up of one corner, which shows nothing while there is none."""
        self._is_blank = place is None
        if self._scan and place is not None:
            # The scene reaches far beyond the scan, so that a corner at its edge can be in the middle too.
            self.setSceneRect(place.real - 1e4, place.imag - 1e4, 2e4, 2e4)
            self.close_up(place, _CLOSE_UP / 2 / min(self._scan.reduction, 3))
        self.viewport().update()

    def wheelEvent(self, event: Any) -> None:
        factor = 1.002 ** event.angleDelta().y()
        if 0.01 < self.transform().m11() * factor < 40:
            self._shows_all = False
            self.scale(factor, factor)

    def mousePressEvent(self, event: Any) -> None:
        self._pressed = event.pos()
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: Any) -> None:
        super().mouseReleaseEvent(event)
        self.viewport().setCursor(Qt.CursorShape.CrossCursor)
        stayed = self._pressed is not None and (event.pos() - self._pressed).manhattanLength() <= _CLICK_SLACK
        if self._scan and not self._is_blank and stayed and event.button() == Qt.MouseButton.LeftButton:
            place = self.viewportTransform().inverted()[0].map(QPointF(event.pos()) + QPointF(0.5, 0.5))
            self.clicked.emit(complex(place.x(), place.y()))

    def drawBackground(self, painter: QPainter, rect: QRectF) -> None:
        scan = None if self._is_blank else self._scan
        window = rect.intersected(QRectF(0, 0, scan.width, scan.height)).toAlignedRect() if scan else None
        if not scan or not window:
            return
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform, self.transform().m11() < 2)
        if scan.reduction > 1 and window.width() * window.height() <= _DETAIL_PIXELS:
            painter.drawImage(QRectF(window), self._image(scan.grey(*window.getRect())))
        else:
            height, width = np.multiply(scan.overview.shape, scan.reduction).tolist()
            painter.drawImage(QRectF(0, 0, width, height), self._overview)

    def drawForeground(self, painter: QPainter, rect: QRectF) -> None:
        if self._is_blank:
            return
        to_screen = self.viewportTransform()
        points = [to_screen.map(QPointF(corner.real, corner.imag)) for corner in self._corners]
        painter.resetTransform()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(RED), 1, Qt.PenStyle.DashLine))
        if len(points) == len(CORNER_NAMES):
            painter.drawPolygon(QPolygonF(points))
        painter.setPen(QPen(QColor(RED), 2))
        for name, point, angle in zip(CORNER_NAMES, points, (45, 135, 225, 315)):
            painter.drawEllipse(point, _CROSS / 2, _CROSS / 2)
            inward = QPointF(math.cos(math.radians(angle)), math.sin(math.radians(angle))) * 2.5 * _CROSS
            painter.drawText(point + inward + QPointF(-10, 5), tr(name))
        for place, name in self._marks.items():
            point = to_screen.map(QPointF(place.real, place.imag))
            painter.drawEllipse(point, _CROSS / 2, _CROSS / 2)
            painter.drawText(point + QPointF(_CROSS, -_CROSS / 2), name)

    def _image(self, grey: Array) -> QImage:
        values = np.ascontiguousarray(np.minimum(grey / self._white, 1) * 255, dtype=np.uint8)
        height, width = values.shape
        return QImage(values.tobytes(), width, height, width, QImage.Format.Format_Grayscale8).copy()
