"""The docked panel: what clicks, typing and settings do."""

from __future__ import annotations

from html import escape
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProject
from qgis.gui import QgsDockWidget, QgsMapCanvas, QgsScrollArea
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QApplication, QWidget

from ..core.catalogue import GRATICULE_SERIES, SYSTEMS, label, nearest_systems, series_for, series_of
from ..core.earth.units import MERIDIANS
from ..core.formats.system_file import read_system
from ..core.identify import Candidate
from ..core.messages import tr
from ..core.sheets import Indexes, Series
from ..core.system import SurveySystem
from ..core.text.places import parse_pair, parse_place, topographic_sheet
from ..georef.datum import datum_of
from ..georef.link import Link
from ..georef.sheets import sheets_of
from . import which_system
from .collector import Collector
from .control.page import ControlPage
from .form import Form
from .map_tool import PickTool
from .overlay import Overlay
from .readout import Entry, Readout, Spot


class Panel(QgsDockWidget):
    def __init__(self, canvas: QgsMapCanvas, parent: QWidget | None = None) -> None:
        super().__init__("Classical Geodesy", parent)
        self.setObjectName("classicalGeodesyPanel")
        self._canvas = canvas
        self._spots: list[Spot] = []
        self._sheet: Indexes | None = None
        self._candidates: list[Candidate] = []
        self._asked = ""
        self._measuring = False
        self._collector = Collector()
        self.entries: list[Entry] = []
        self.form, self.tool, self.overlay = Form(), PickTool(canvas), Overlay(canvas)
        self.control = ControlPage(canvas, self._system)
        self.form.tabs.addTab(self.control, tr("Control points"))
        self.scan_dialog: Any = None
        self.folder_dialog: Any = None
        scroll = QgsScrollArea()
        scroll.setWidgetResizable(True)
        scroll.setVerticalOnly(True)
        scroll.setWidget(self.form)
        scroll.setMinimumWidth(self.form.minimumSizeHint().width() + scroll.verticalScrollBar().sizeHint().width())
        self.setWidget(scroll)
        self._connect()
        self._refresh()

    def start_picking(self, measuring: bool = False) -> None:
        if measuring != self._measuring:
            self._measuring, self._spots, self._sheet = measuring, [], None
        if self._canvas.mapTool() is not self.tool:
            self._canvas.setMapTool(self.tool)
        self._refresh()

    def release_canvas(self) -> None:
        """Before the panel is deleted."""
        self._canvas.destinationCrsChanged.disconnect(self._refresh)
        QgsProject.instance().cleared.disconnect(self._forget)
        self.closed.disconnect(self._closed)
        self.opened.disconnect(self._refresh)
        self._canvas.unsetMapTool(self.tool)
        sip.delete(self.tool)
        self.overlay.remove()
        self.control.release_canvas()
        for dialog in filter(None, (self.scan_dialog, self.folder_dialog)):
            dialog.close()

    def _connect(self) -> None:
        form = self.form
        for changed in (
            form.system.currentIndexChanged,
            form.system_file.fileChanged,
            form.series.currentIndexChanged,
            form.meridian.currentIndexChanged,
            form.show_axes.toggled,
        ):
            changed.connect(self._settings_changed)
        form.nearest.linkActivated.connect(self._choose)
        form.pick.clicked.connect(lambda: self.start_picking())
        form.measure.clicked.connect(lambda: self.start_picking(measuring=True))
        form.place.returnPressed.connect(self._go)
        form.go.clicked.connect(self._go)
        form.identify.clicked.connect(self._identify)
        form.candidates.linkActivated.connect(self._use_candidate)
        form.place_scan.clicked.connect(self._place_scan)
        form.place_folder.clicked.connect(self._place_folder)
        self.control.saved.connect(self._use_file)
        form.copy.clicked.connect(self._copy)
        form.values.itemDoubleClicked.connect(self._copy)
        form.collect.clicked.connect(self._collect)
        self.tool.picked.connect(self._picked)
        self.tool.cancelled.connect(self._forget)
        self.tool.deactivated.connect(lambda: self._show_mode(active=False))
        self._canvas.destinationCrsChanged.connect(self._refresh)
        QgsProject.instance().cleared.connect(self._forget)
        self.closed.connect(self._closed)
        self.opened.connect(self._refresh)

    @property
    def _crs(self) -> QgsCoordinateReferenceSystem:
        return self._canvas.mapSettings().destinationCrs()

    def _system(self) -> SurveySystem:
        path = self.form.system_file.filePath()
        return read_system(path) if path else SYSTEMS[self.form.system.currentData()]

    def _readout(self) -> Readout:
        system = self._system()
        own = series_of(system)
        self.form.offer_series(own, [*(() if own else series_for(system)), *GRATICULE_SERIES])
        return Readout(system, self.form.meridian.currentData(), self.form.series.currentData())

    def _refresh(self) -> None:
        form = self.form
        self.entries = []
        self.overlay.clear()
        self._show_mode(self._canvas.mapTool() is self.tool)
        form.say(tr("Click the start of the line, then its end.") if self._measuring and len(self._spots) < 2 else "")
        form.accuracy.clear()
        form.system.setEnabled(not form.system_file.filePath())
        with self.form.message.showing_errors():
            self._suggest()
            self._read(self._readout())
        form.show_entries(self.entries)
        form.collect.setEnabled(bool(self.entries) and len(self._spots) == 1)

    def _read(self, readout: Readout) -> None:
        if not self.isHidden():
            if self.form.show_axes.isChecked() and not readout.system.grid_crs:  # whose zero is far away
                self.overlay.draw_axes(readout)
            self.overlay.draw_spots(readout, self._spots)
            if self._sheet and readout.series:
                self.overlay.draw_sheet(sheets_of(readout.series, readout.system), self._sheet)
        if self._spots:
            self.entries = (
                readout.line_entries(*self._spots) if self._spots[1:] else readout.point_entries(self._spots[0])
            )
        self.form.accuracy.setText(readout.accuracy())

    def _suggest(self) -> None:
        self.form.nearest.clear()
        point, crs = self._spots[0] if self._spots else (self._canvas.center(), self._crs)
        if crs.isValid():
            link = Link(datum_of(crs), crs, QgsProject.instance().transformContext())
            (lat,), (lon,) = link.to_datum(np.array([point.x()]), np.array([point.y()]))
            links = [
                f'<a href="{key}">{escape(label(key))}</a> {metres / 1000:.0f}&nbsp;km'
                for key, metres in (nearest_systems(lat, lon) if np.isfinite(lat) else ())
            ]
            self.form.nearest.setText(tr("Nearest origins: {systems}", systems=", ".join(links)) if links else "")

    def _show_mode(self, active: bool) -> None:
        self.form.pick.setChecked(active and not self._measuring)
        self.form.measure.setChecked(active and self._measuring)

    def _settings_changed(self) -> None:
        self._sheet = None
        self.form.save()
        self._refresh()
        self.control.refresh()

    def _use_file(self, path: str) -> None:
        self.form.system_file.setFilePath(path)
        self._settings_changed()  # the path may be the same, and the file new

    def _identify(self) -> None:
        self._candidates, self._asked = [], self.form.place.text()
        self.form.candidates.hide()
        with self.form.message.showing_errors():
            answer = which_system.ask(self._canvas, self._asked)
            self._candidates = answer.candidates
            self.form.candidates.setText(which_system.as_html(answer))
            self.form.candidates.setVisible(bool(answer.candidates))
            self.form.say(which_system.summary(answer))

    def _use_candidate(self, index: str) -> None:
        with self.form.message.showing_errors():
            candidate, typed = self._candidates[int(index)], parse_pair(self._asked)
            if candidate.key in SYSTEMS:
                self._choose(candidate.key)
            self._use_file(which_system.file_for(candidate))
            self.form.place.setText(f"{typed.y!r}; {typed.x!r}" if candidate.swapped else self._asked)
            self._go()
            if candidate.swapped:
                self.form.say(tr("The two values were exchanged: your second one is x."))

    def _place_scan(self) -> None:
        from .scan.dialog import ScanDialog  # which needs GDAL's arrays

        if self.scan_dialog is None:
            self.scan_dialog = ScanDialog(self._canvas, self)
        with self.form.message.showing_errors():
            readout = self._readout()
            self.scan_dialog.suggest(readout.series, self.form.system_file.filePath())
        self.scan_dialog.show()

    def _place_folder(self) -> None:
        from .scan.folder_dialog import FolderDialog

        if self.folder_dialog is None:
            self.folder_dialog = FolderDialog(self._canvas, self)
        if not self.folder_dialog.resume():
            with self.form.message.showing_errors():
                self.folder_dialog.suggest(self._readout().series, self.form.system_file.filePath())
        self.folder_dialog.show()

    def _choose(self, key: str) -> None:
        self.form.system_file.setFilePath("")
        self.form.system.setCurrentIndex(self.form.system.findData(key))

    def _picked(self, point: QgsPointXY) -> None:
        self._mark(Spot(QgsPointXY(point), self._crs))

    def _mark(self, spot: Spot, sheet: Indexes | None = None) -> None:
        start = self._spots if self._measuring and len(self._spots) == 1 else []
        self._spots, self._sheet = [*start, spot], None if start else sheet
        self._refresh()

    def _forget(self) -> None:
        self._spots, self._sheet = [], None
        self.form.candidates.hide()
        self._refresh()

    def _closed(self) -> None:
        self._canvas.unsetMapTool(self.tool)
        self.overlay.clear()

    def _go(self) -> None:
        with self.form.message.showing_errors():
            if found := topographic_sheet(self.form.place.text(), self.form.series.currentData()):
                self._go_to_sheet(*found)
                return
            readout = self._readout()
            series = readout.series if isinstance(readout.series, Series) else None
            meridian = MERIDIANS[readout.meridian].east_of_greenwich
            place = parse_place(self.form.place.text(), readout.system, meridian, series)
            spot = readout.spot(place.x, place.y, self._crs)
            self._canvas.setCenter(spot.point)
            self._canvas.refresh()
            self._mark(spot, place.sheet)
            if place.note:
                self.form.say(place.note)

    def _go_to_sheet(self, key: str, indexes: Indexes) -> None:
        self.form.series.setCurrentIndex(self.form.series.findData(key))
        series = GRATICULE_SERIES[key]
        sheet = sheets_of(series).sheet(indexes)
        (middle,) = sheet.on_map(self._readout().link(self._crs, sheet.datum), np.array([0.5]), np.array([0.5]))
        spot = Spot(QgsPointXY(middle.real, middle.imag), self._crs)
        self._canvas.setCenter(spot.point)
        self._canvas.refresh()
        self._mark(spot, indexes)
        self.form.say(f"{tr('Sheet: {name}.', name=sheet.name)} {sheet.edges} {tr(series.doubt)}")

    def _copy(self) -> None:
        selected = self.form.values.selectedItems()
        everything = "\n".join(f"{entry.label}\t{entry.text}" for entry in self.entries)
        QApplication.clipboard().setText(selected[0].text(1) if selected else everything)

    def _collect(self) -> None:
        with self.form.message.showing_errors():
            readout, spot = self._readout(), self._spots[0]
            layer = self._collector.add(readout, spot, readout.point_entries(spot))
            self.form.say(tr("Added to the scratch layer “{name}”. Save it to keep it.", name=layer.name()))
