"""What clicks and choices do on the page for control points."""

from __future__ import annotations

from contextlib import suppress
from typing import Any, Callable

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSignalBlocker, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QTreeWidgetItem

from ...core.formats.system_file import write_system
from ...core.messages import GeodesyError, tr
from ...core.system import AXES, SurveySystem
from ..map_tool import PickTool
from ..readout import Readout
from . import point_layer
from .form import ControlForm
from .ledger_rows import LedgerRows, usual_fields
from .live_fit import Arrows, LiveFit, fit_points
from .point_layer import ControlPoint


class ControlPage(ControlForm):
    saved = pyqtSignal(str)

    def __init__(self, canvas: QgsMapCanvas, system: Callable[[], SurveySystem]) -> None:
        super().__init__()
        self._canvas, self._system = canvas, system
        self._rows: LedgerRows | None = None
        self._watched: QgsVectorLayer | None = None
        self.points: list[ControlPoint] = []
        self.fit: LiveFit | None = None
        self.tool, self.arrows = PickTool(canvas), Arrows(canvas)
        project = QgsProject.instance()
        self._outside: tuple[tuple[Any, Any], ...] = (
            (project.layersAdded, self._layers_changed),
            (project.layersRemoved, self._layers_changed),
            (canvas.scaleChanged, self._draw),
            (canvas.destinationCrsChanged, self.refresh),
        )
        self._connect()
        self.list_layers()

    def release_canvas(self) -> None:
        for signal, slot in self._outside:
            signal.disconnect(slot)
        self._watch(None)
        self._canvas.unsetMapTool(self.tool)
        sip.delete(self.tool)
        self.arrows.remove()
        self._outside = ()

    def showEvent(self, event: Any) -> None:
        """No layer is read until the page is looked at."""
        self.refresh()
        if self._rows is None:
            self._ledger_changed()

    def hideEvent(self, event: Any) -> None:
        if self._outside:
            self._canvas.unsetMapTool(self.tool)
            self.arrows.draw(None)

    def refresh(self, *_: object) -> None:
        if not self.isVisible():
            return
        layer, self.points, self.fit = self._layer(), [], None
        self._watch(layer)
        self.message.say("")
        with self.message.showing_errors():
            self.points = point_layer.read_points(layer) if layer is not None else []
            if layer is not None and self.points:
                map_crs = self._canvas.mapSettings().destinationCrs()
                self.fit = fit_points(self._system(), self.points, self.model.currentData(), layer.crs(), map_crs)
        self.show_points(self.points, self.fit)
        self._draw()

    def save_as(self, path: str) -> None:
        with self.message.showing_errors():
            if path and self.fit:
                path = path if path.lower().endswith(".json") else f"{path}.json"
                write_system(self.fit.result.system, path)
                self.saved.emit(path)
                self.message.say(tr("The panel uses the saved system. Give its file to the algorithms too."))

    def _connect(self) -> None:
        for signal, slot in self._outside:
            signal.connect(slot)
        self.ledger.layerChanged.connect(self._ledger_changed)
        for box in (self.x_field, self.y_field):
            box.fieldChanged.connect(self._read_rows)
        self.row.activated.connect(self._show_row)
        for box in (self.layer, self.model):
            box.currentIndexChanged.connect(self.refresh)
        self.set_point.clicked.connect(lambda on: self._arm(self.set_point if on else None))
        self.move_point.clicked.connect(lambda on: self._arm(self.move_point if on else None))
        self.remove.clicked.connect(self._remove)
        self.save.clicked.connect(self._ask_for_file)
        self.table.itemChanged.connect(self._ticked)
        self.table.currentItemChanged.connect(self.enable_buttons)
        self.tool.picked.connect(self._picked)
        self.tool.cancelled.connect(lambda: self._arm(None))
        self.tool.deactivated.connect(lambda: self._show_armed(None))

    def _layer(self) -> QgsVectorLayer | None:
        return QgsProject.instance().mapLayer(self.layer.currentData() or "")

    def _watch(self, layer: QgsVectorLayer | None) -> None:
        """So that QGIS's own editing tools move the fit too."""
        if self._watched is not None and not sip.isdeleted(self._watched):
            for signal in (self._watched.editCommandEnded, self._watched.editingStopped):
                signal.disconnect(self.refresh)
        self._watched = layer
        for signal in (layer.editCommandEnded, layer.editingStopped) if layer is not None else ():
            signal.connect(self.refresh)

    def _layers_changed(self, *_: object) -> None:
        self.list_layers()
        self.refresh()

    def _draw(self, *_: object) -> None:
        self.arrows.draw(self.fit if self.isVisible() else None)

    def _ledger_changed(self, *_: object) -> None:
        layer, names = self.ledger.currentLayer(), ("", "")
        with suppress(GeodesyError):
            names = usual_fields(layer, AXES[self._system().axes]) if layer is not None else names
        for box, name in zip((self.x_field, self.y_field), names):
            with QSignalBlocker(box):
                box.setLayer(layer)
                box.setField(name)
        self._read_rows()

    def _read_rows(self, *_: object) -> None:
        layer, names = self.ledger.currentLayer(), (self.x_field.currentField(), self.y_field.currentField())
        self._rows = None
        self.row.clear()
        if layer is None or not all(names):
            self.message.say(tr("Choose the ledger's layer, and its fields for x and y."))
        elif self.isVisible():
            with self.message.showing_errors():
                self._rows = LedgerRows(layer, *names)
                self.row.addItems([f"{row.name} {row.remark}  ({row.x}; {row.y})" for row in self._rows.rows])
                self.message.say(" ".join(filter(None, self._rows.warnings)))
        self.enable_buttons()

    def _show_row(self, *_: object) -> None:
        """Bring the place where the point is expected into view."""
        with self.message.showing_errors():
            if self._rows:
                readout = Readout(self.fit.result.system if self.fit else self._system(), "greenwich")
                x, y = self._rows.coordinates(self.row.currentIndex())
                expected = readout.spot(x, y, self._canvas.mapSettings().destinationCrs()).point
                if not self._canvas.extent().contains(expected):
                    self._canvas.setCenter(expected)
                    self._canvas.refresh()

    def _arm(self, button: Any) -> None:
        if button is None:
            self._canvas.unsetMapTool(self.tool)
        elif self._canvas.mapTool() is not self.tool:
            self._canvas.setMapTool(self.tool)
        self._show_armed(button)

    def _show_armed(self, button: Any) -> None:
        for each in (self.set_point, self.move_point):
            each.setChecked(each is button)

    def _selected(self) -> ControlPoint | None:
        index = self.table.indexOfTopLevelItem(self.table.currentItem())
        return self.points[index] if 0 <= index < len(self.points) else None

    def _picked(self, place: QgsPointXY) -> None:
        with self.message.showing_errors():
            layer, point = self._layer(), self._selected()
            if self.move_point.isChecked() and layer is not None and point:
                point_layer.move_point(layer, point, self._in_layer(layer, place))
                self._arm(None)
            elif self.set_point.isChecked() and self._rows:
                self._set_point(self._rows, place)
            self.refresh()

    def _set_point(self, rows: LedgerRows, place: QgsPointXY) -> None:
        """A row that has a point already moves it."""
        index, crs, layer = self.row.currentIndex(), self._canvas.mapSettings().destinationCrs(), self._layer()
        name, (x, y) = rows.rows[index].name, rows.coordinates(index)
        if not crs.isValid():
            raise GeodesyError(tr("The project has no CRS. Set one first."))
        if layer is None:
            layer = point_layer.new_layer(crs, self._system().unit)
            self.layer.setCurrentIndex(self.layer.findData(layer.id()))
        earlier = next((point for point in self.points if (point.name, point.x, point.y) == (name, x, y)), None)
        if earlier:
            point_layer.move_point(layer, earlier, self._in_layer(layer, place))
        else:
            point_layer.add_point(layer, name, x, y, self._in_layer(layer, place))

    def _in_layer(self, layer: QgsVectorLayer, place: QgsPointXY) -> QgsPointXY:
        crs = self._canvas.mapSettings().destinationCrs()
        try:
            return QgsCoordinateTransform(crs, layer.crs(), QgsProject.instance()).transform(place)
        except QgsCsException:
            raise GeodesyError(tr("This place is out of range for the system or the map.")) from None

    def _ticked(self, item: QTreeWidgetItem) -> None:
        layer, point = self._layer(), self.points[self.table.indexOfTopLevelItem(item)]
        with self.message.showing_errors():
            if layer is not None:
                point_layer.switch_point(layer, point, item.checkState(0) == Qt.CheckState.Checked)
            self.refresh()

    def _remove(self) -> None:
        layer, point = self._layer(), self._selected()
        with self.message.showing_errors():
            if layer is not None and point:
                point_layer.remove_point(layer, point)
            self.refresh()

    def _ask_for_file(self) -> None:
        title, start = tr("Save the fitted system as"), QgsProject.instance().homePath()
        self.save_as(QFileDialog.getSaveFileName(self, title, start, tr("System files (*.json)"))[0])
