"""Clicks on the map, with the project's snapping. A drag pans."""

from __future__ import annotations

from collections.abc import Collection
from typing import Callable

from qgis.core import QgsMapLayer, QgsPointLocator, QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsSnapIndicator
from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal

_LEAST_DRAG = 6  # pixels; less is a click with an unsteady hand


class _Without(QgsPointLocator.MatchFilter):
    def __init__(self, layers: Collection[QgsMapLayer]) -> None:
        super().__init__()
        self._ids = {layer.id() for layer in layers}

    def acceptMatch(self, match: QgsPointLocator.Match) -> bool:
        return match.layer() is None or match.layer().id() not in self._ids


class PickTool(QgsMapTool):
    picked = pyqtSignal(QgsPointXY)
    cancelled = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, ignored: Callable[[], Collection[QgsMapLayer]] | None = None) -> None:
        """It does not snap to the `ignored` layers."""
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._ignored = ignored
        self._indicator: QgsSnapIndicator | None = None
        self._pressed_at: QPoint | None = None  # None also in the second half of a double click
        self._is_panning = False

    def activate(self) -> None:
        self._indicator = QgsSnapIndicator(self.canvas())
        super().activate()

    def deactivate(self) -> None:
        if self._indicator:
            self._indicator.setMatch(QgsPointLocator.Match())
        self._indicator = None
        super().deactivate()

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        self._pressed_at = QPoint(event.pos()) if event.button() == Qt.MouseButton.LeftButton else None

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._is_dragged(event):
            self._is_panning = True
            self.canvas().panAction(event)
        elif self._indicator:
            self._indicator.setMatch(self._match(event, may_wait=False))

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        is_dragged, was_pressed = self._is_dragged(event), self._pressed_at is not None
        self._pressed_at, self._is_panning = None, False
        if is_dragged:
            self.canvas().panActionEnd(event.pos())
        elif event.button() == Qt.MouseButton.RightButton:
            self.cancelled.emit()
        elif was_pressed:
            match = self._match(event, may_wait=True)
            self.picked.emit(match.point() if match.isValid() else event.originalMapPoint())

    def _is_dragged(self, event: QgsMapMouseEvent) -> bool:
        if self._pressed_at is None:
            return False
        return self._is_panning or (event.pos() - self._pressed_at).manhattanLength() >= _LEAST_DRAG

    def _match(self, event: QgsMapMouseEvent, may_wait: bool) -> QgsPointLocator.Match:
        """`may_wait` for QGIS to index the layers."""
        without = _Without(self._ignored() if self._ignored else ())
        return self.canvas().snappingUtils().snapToMap(event.originalMapPoint(), without, not may_wait)
