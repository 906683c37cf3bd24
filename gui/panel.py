"""The docked panel, with its two pages."""

from __future__ import annotations

from qgis.gui import QgsDockWidget, QgsMapCanvas
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QTabWidget, QWidget

from ..core.messages import tr
from .convert.page import ConvertPage
from .guide.guide import Guide
from .guide.undo_keys import UndoKeys

WIDTH = 360  # pixels


class Panel(QgsDockWidget):
    def __init__(self, canvas: QgsMapCanvas, window: QWidget) -> None:
        super().__init__("Classical Geodesy", window)
        self.setObjectName("classicalGeodesyPanel")
        self.guide, self.convert, self.tabs = Guide(canvas), ConvertPage(canvas), QTabWidget()
        self.tabs.setDocumentMode(True)
        self.tabs.addTab(self.guide, tr("Your list"))
        self.tabs.addTab(self.convert, tr("Single points"))
        self.setWidget(self.tabs)
        self._is_in_view = False
        self._keys = UndoKeys(self.guide.undo, self.guide.redo, self, (canvas, window))
        self.guide.system_changed.connect(self.convert.offer_the_lists_system)
        self.tabs.currentChanged.connect(self._tell_the_pages)
        self.visibilityChanged.connect(self._visibility_changed)

    def sizeHint(self) -> QSize:
        return QSize(WIDTH, super().sizeHint().height())

    def show_page(self, page: Guide | ConvertPage) -> None:
        self.tabs.setCurrentWidget(page)
        self.setUserVisible(True)
        page.take_the_clicks()

    def release_canvas(self) -> None:
        """Before the panel is deleted."""
        self.visibilityChanged.disconnect(self._visibility_changed)
        self.tabs.currentChanged.disconnect(self._tell_the_pages)
        self._keys.remove()
        self.guide.release_canvas()
        self.convert.release_canvas()

    def _visibility_changed(self, is_in_view: bool) -> None:
        self._is_in_view = is_in_view
        self._tell_the_pages()

    def _tell_the_pages(self) -> None:
        """The other page lets go of the map before the chosen one takes it."""
        chosen = self.tabs.currentWidget()
        other = self.convert if chosen is self.guide else self.guide
        other.set_in_view(False)
        chosen.set_in_view(self._is_in_view)
