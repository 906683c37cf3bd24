"""Clicks on the map, with the project's snapping."""

from __future__ import annotations

from qgis.core import QgsPointLocator, QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsSnapIndicator
from qgis.PyQt.QtCore import Qt, pyqtSignal


class PickTool(QgsMapTool):
    picked = pyqtSignal(QgsPointXY)
    cancelled = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._indicator: QgsSnapIndicator | None = None

    def activate(self) -> None:
        self._indicator = QgsSnapIndicator(self.canvas())
        super().activate()

    def deactivate(self) -> None:
        if self._indicator:
            self._indicator.setMatch(QgsPointLocator.Match())
        self._indicator = None
        super().deactivate()

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        event.snapPoint()
        if self._indicator:
            self._indicator.setMatch(event.mapPointMatch())

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.picked.emit(event.snapPoint())
        else:
            self.cancelled.emit()
