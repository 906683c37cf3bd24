"""What the four steps have in common."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...core.messages import GeodesyError
from ...georef.layers.project_map import transformed
from ..widgets import Message, embolden, text_label
from .open_list import ShowsTheList


class MainButton(NamedTuple):
    text: str
    is_enabled: bool = True


class Step(ShowsTheList, QWidget):
    """It shows the work, and changes it only through the session."""

    told = pyqtSignal(str)  # the answer to what the user has just tried, which stays in view until the next change
    click_wanted = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self.canvas = canvas
        self.prompt, self.message = text_label(), Message()
        embolden(self.prompt)

    def refresh(self) -> None:
        """Show the work as it is."""
        raise NotImplementedError

    def main_button(self) -> MainButton:
        raise NotImplementedError

    def go_on(self) -> None:
        """What the main button does."""
        raise NotImplementedError

    def draw(self) -> None:
        """Its marks on the map, while it is in view."""

    def put_away(self) -> None:
        """It is out of view."""

    def waits_for_a_click(self) -> bool:
        return False

    def picked(self, point: QgsPointXY) -> None:
        """A click on the map, in its CRS."""

    def release_canvas(self) -> None:
        """Before the panel is deleted."""

    @contextmanager
    def telling_errors(self) -> Iterator[None]:
        try:
            yield
        except GeodesyError as error:
            self.told.emit(str(error))

    @property
    def map_crs(self) -> QgsCoordinateReferenceSystem:
        return self.canvas.mapSettings().destinationCrs()

    def from_map(self, point: QgsPointXY, crs: QgsCoordinateReferenceSystem | str) -> QgsPointXY:
        return transformed(point, self.map_crs, crs, QgsProject.instance().transformContext())

    def to_map(self, point: QgsPointXY, crs: QgsCoordinateReferenceSystem | str) -> QgsPointXY:
        return transformed(point, crs, self.map_crs, QgsProject.instance().transformContext())

    def own_layers(self) -> Collection[QgsMapLayer]:
        return self.session.layers.own() if self.open_list else ()
