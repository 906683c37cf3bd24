"""What clicks and choices do on the page for control points."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QTreeWidgetItem

from ...core.formats.system_file import write_system
from ...core.messages import GeodesyError, shorten, tr
from ...core.system import SurveySystem
from ..map_tool import PickTool
from ..readout import Readout
from ..widgets import may_replace
from . import point_layer
from .differences import Difference, LedgerHistory, rounded
from .form import ControlForm
from .layer_watch import LayerWatch
from .ledger_choice import LedgerChoice
from .ledger_rows import LedgerRows
from .live_fit import Arrows, LiveFit, fit_points
from .point_layer import ControlPoint


class ControlPage(ControlForm):
    """The layers are the only truth: it shows what they hold, and reads them again before it acts."""

    saved = pyqtSignal(str)

    def __init__(self, canvas: QgsMapCanvas, system: Callable[[], SurveySystem]) -> None:
        super().__init__()
        self._canvas, self._system = canvas, system
        self._ledger, self._history = LedgerChoice(self, system), LedgerHistory()
        self._ledger_watch, self._points_watch = LayerWatch(self._follow, self), LayerWatch(self._follow_points, self)
        self._differences: list[Difference] = []
        self._fitted_from: object = None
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
        self._ledger_watch.watch(None)
        self._points_watch.watch(None)
        self._canvas.unsetMapTool(self.tool)
        sip.delete(self.tool)
        self.arrows.remove()
        self._outside = ()

    def showEvent(self, event: Any) -> None:
        """No layer is read until the page is looked at."""
        if self._ledger.rows is None:
            self._ledger.recognise_fields()
        self.refresh()

    def hideEvent(self, event: Any) -> None:
        if self._outside:
            self._canvas.unsetMapTool(self.tool)
            self.arrows.draw(None)

    def refresh(self, *_: object) -> None:
        """After a change of the settings, on which the fit depends too."""
        self._fitted_from = None
        self._follow()

    def save_as(self, path: str) -> None:
        if not path:
            return
        if not path.lower().endswith(".json"):
            path += ".json"
            if not may_replace(self, path):
                return
        self._follow()
        with self.message.showing_errors():
            if self.fit:
                write_system(self.fit.result.system, path)
                self.saved.emit(path)
                self.message.say(tr("The panel uses the saved system. Give its file to the algorithms too."))

    def _connect(self) -> None:
        for signal, slot in self._outside:
            signal.connect(slot)
        self.ledger.layerChanged.connect(self._ledger_changed)
        for box in (self.x_field, self.y_field):
            box.fieldChanged.connect(self._field_changed)
        self.row.activated.connect(self._show_row)
        for box in (self.layer, self.model):
            box.currentIndexChanged.connect(self.refresh)
        self.set_point.clicked.connect(lambda on: self._arm(self.set_point if on else None))
        self.move_point.clicked.connect(lambda on: self._arm(self.move_point if on else None))
        self.remove.clicked.connect(self._remove)
        self.take_values.clicked.connect(self._take_values)
        self.save.clicked.connect(self._ask_for_file)
        self.table.itemChanged.connect(self._ticked)
        self.table.currentItemChanged.connect(self.enable_buttons)
        self.tool.picked.connect(self._picked)
        self.tool.cancelled.connect(lambda: self._arm(None))
        self.tool.deactivated.connect(lambda: self._show_armed(None))

    def _layer(self) -> QgsVectorLayer | None:
        return QgsProject.instance().mapLayer(self.layer.currentData() or "")

    def _follow(self) -> None:
        """Read both layers."""
        if not (self.isVisible() and self._outside):
            return
        earlier_remark = self._ledger.remark
        self._ledger_watch.watch(self.ledger.currentLayer())
        self._ledger.read()
        if self._ledger.remark != earlier_remark:
            self.message.say(self._ledger.remark)
        self._follow_points()

    def _follow_points(self) -> None:
        """Read the control points, and fit again if they have changed. A long ledger is too slow to read with them."""
        if not (self.isVisible() and self._outside):
            return
        layer = self._layer()
        self._points_watch.watch(layer)
        try:
            remarks = [self._ledger.remark, *self._read_points(layer)]
            if self._fitted_from != (self.points, _crs_of(layer)):
                self.message.say(" ".join(filter(None, remarks)))
                self._fit(layer)
        except GeodesyError as error:
            self.fit, self._fitted_from = None, None
            self.message.say(str(error))
        self.show_points(self.points, self.fit)
        self.show_differences(self._differences)
        self._draw()

    def _read_points(self, layer: QgsVectorLayer | None) -> list[str]:
        """A row that was corrected in the ledger corrects its point. Returns what to say of that."""
        self.points, self._differences, rows = [], [], self._ledger.rows
        if layer is not None:
            self.points = point_layer.read_points(layer)
        if rows is not None:
            self._differences = self._history.compare(rows, self.points)
        corrections = [each for each in self._differences if each.is_correction]
        if layer is None or not corrections:
            return []
        _take_the_ledgers(layer, corrections)
        self._read_points(layer)
        names = shorten(", ".join(each.point.name for each in corrections))
        return [tr("The ledger has changed, and these control points with it: {names}.", names=names)]

    def _fit(self, layer: QgsVectorLayer | None) -> None:
        self.fit, self._fitted_from = None, (self.points, _crs_of(layer))
        if layer is not None and self.points:
            map_crs = self._canvas.mapSettings().destinationCrs()
            self.fit = fit_points(self._system(), self.points, self.model.currentData(), layer.crs(), map_crs)

    def _layers_changed(self, *_: object) -> None:
        self.list_layers()
        self.refresh()

    def _draw(self, *_: object) -> None:
        self.arrows.draw(self.fit if self.isVisible() else None)

    def _ledger_changed(self, *_: object) -> None:
        self._ledger.recognise_fields()
        self.refresh()

    def _field_changed(self, *_: object) -> None:
        if not self._ledger.fields_have_changed:
            self.refresh()

    def _show_row(self, *_: object) -> None:
        """Bring the place where the point is expected into view."""
        with self.message.showing_errors():
            if self._ledger.rows:
                readout = Readout(self.fit.result.system if self.fit else self._system(), "greenwich")
                x, y = self._ledger.rows.coordinates(self.row.currentIndex())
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

    def _picked(self, place: QgsPointXY) -> None:
        if self.move_point.isChecked():
            self._arm(None)
            self._change(
                self.table.currentItem(),
                lambda layer, point: point_layer.move_point(layer, point, self._in_layer(layer, place)),
            )
        elif self.set_point.isChecked():
            self._follow()
            with self.message.showing_errors():
                if self._ledger.rows:
                    self._set_point(self._ledger.rows, place)
                    self._follow_points()

    def _set_point(self, rows: LedgerRows, place: QgsPointXY) -> None:
        """A row that has a point already moves it."""
        index, crs, layer = self.row.currentIndex(), self._canvas.mapSettings().destinationCrs(), self._layer()
        if index < 0:
            raise GeodesyError(tr("Choose the point of the ledger first."))
        name, (x, y) = rows.rows[index].name, rows.coordinates(index)
        if not crs.isValid():
            raise GeodesyError(
                tr(
                    "The project has no CRS, so a click has no place on earth. Add a map to the project, or "
                    "choose a CRS at the bottom right of the window."
                )
            )
        if layer is None:
            layer = point_layer.new_layer(crs, self._system().unit)
            self.layer.setCurrentIndex(self.layer.findData(layer.id()))
        place = self._in_layer(layer, place)
        same = [point for point in self.points if rounded(point.x, point.y) == rounded(x, y)]
        mistyped = [each for each in self._differences if (each.x, each.y) == (x, y) and each.shares_a_value]
        if same:
            point_layer.move_point(layer, same[0], place)
        elif mistyped:
            _take_the_ledgers(layer, mistyped[:1])
            point_layer.move_point(layer, mistyped[0].point, place)
        else:
            point_layer.add_point(layer, name, x, y, place)

    def _in_layer(self, layer: QgsVectorLayer, place: QgsPointXY) -> QgsPointXY:
        crs = self._canvas.mapSettings().destinationCrs()
        try:
            return QgsCoordinateTransform(crs, layer.crs(), QgsProject.instance()).transform(place)
        except QgsCsException:
            raise GeodesyError(
                tr("This place lies too far away for the system or for the map's CRS. Check the place and the system.")
            ) from None

    def _change(self, item: QTreeWidgetItem | None, change: Callable[[QgsVectorLayer, ControlPoint], None]) -> None:
        layer, point = self._layer(), self.point_of(item)
        try:
            if layer is not None and point:
                change(layer, point_layer.as_it_is_now(layer, point))
        except GeodesyError as error:
            self._follow_points()
            self.message.say(str(error))
        else:
            self._follow_points()

    def _ticked(self, item: QTreeWidgetItem) -> None:
        used = item.checkState(0) == Qt.CheckState.Checked
        self._change(item, lambda layer, point: point_layer.switch_point(layer, point, used))

    def _remove(self) -> None:
        self._change(self.table.currentItem(), point_layer.remove_point)

    def _take_values(self) -> None:
        self._follow()
        layer = self._layer()
        with self.message.showing_errors():
            if layer is not None and self._differences:
                _take_the_ledgers(layer, self._differences)
                self._follow_points()

    def _ask_for_file(self) -> None:
        title, start = tr("Save the fitted system as"), QgsProject.instance().homePath()
        self.save_as(QFileDialog.getSaveFileName(self, title, start, tr("System files (*.json)"))[0])


def _take_the_ledgers(layer: QgsVectorLayer, differences: list[Difference]) -> None:
    point_layer.set_coordinates(layer, {each.point.id: (each.x, each.y) for each in differences})


def _crs_of(layer: QgsVectorLayer | None) -> object:
    return None if layer is None else layer.crs()
