"""Ctrl+Z and its opposite, without taking them from QGIS's own editing."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtGui import QKeyEvent, QKeySequence
from qgis.PyQt.QtWidgets import QAbstractButton, QWidget


class UndoKeys(QObject):
    """Two shortcuts for one key cancel each other. So we have none, and take the keys that reach these widgets."""

    def __init__(self, undo: QAbstractButton, redo: QAbstractButton, panel: QWidget, others: Sequence[QWidget]) -> None:
        super().__init__(panel)
        self._undo, self._redo, self._panel, self._widgets = undo, redo, panel, (panel, *others)
        for widget in self._widgets:
            widget.installEventFilter(self)

    def remove(self) -> None:
        for widget in self._widgets:
            widget.removeEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() not in (QEvent.Type.KeyPress, QEvent.Type.ShortcutOverride):
            return False
        button = self._button_for(event)
        if button is None or not button.isEnabled() or button.visibleRegion().isEmpty():
            return False
        is_editing = any(layer.isEditable() for layer in QgsProject.instance().mapLayers().values())
        if is_editing and watched is not self._panel:
            return False  # one Ctrl+Z too many for that layer must not reach our work
        if event.type() == QEvent.Type.KeyPress:
            button.click()
        event.accept()
        return True

    def _button_for(self, event: QKeyEvent) -> QAbstractButton | None:
        if event.matches(QKeySequence.StandardKey.Undo):
            return self._undo
        is_ctrl_y = event.key() == Qt.Key.Key_Y and event.modifiers() == Qt.KeyboardModifier.ControlModifier
        return self._redo if is_ctrl_y or event.matches(QKeySequence.StandardKey.Redo) else None
