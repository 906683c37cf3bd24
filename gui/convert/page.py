"""What clicks, typing and settings do on the page for single points."""

from __future__ import annotations

from html import escape
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSignalBlocker
from qgis.PyQt.QtWidgets import QApplication

from ...core.catalogue import GRATICULE_SERIES, SYSTEMS, label, nearest_systems, series_for, series_of
from ...core.earth.units import MERIDIANS
from ...core.formats.system_file import parse_system, read_system
from ...core.identify import Answer
from ...core.messages import tr
from ...core.places import parse_pair, parse_place, topographic_sheet
from ...core.sheets import Indexes, Series
from ...core.system import SurveySystem
from ...georef.datum import datum_of
from ...georef.link import Link
from ...georef.sheets import sheets_of
from ..map_tool import PickTool
from ..widgets import choose
from . import which_system
from .collector import Collector
from .form import THE_LISTS, Form, last_system, projects_system_file
from .overlay import Overlay
from .readout import Entry, Readout, Spot

_NEAR = 400e3  # metres: an origin that is farther away is no suggestion


class ConvertPage(Form):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        self._spots: list[Spot] = []
        self._sheet: Indexes | None = None
        self._answer = Answer()
        self._asked = self._lists_system = ""
        self._measuring = self._is_in_view = False
        self._collector = Collector()
        self.entries: list[Entry] = []
        self.tool, self.overlay = PickTool(canvas), Overlay(canvas)
        project = QgsProject.instance()
        self._outside: tuple[tuple[Any, Any], ...] = (
            (canvas.destinationCrsChanged, self._refresh),
            (project.cleared, self._project_changed),
            (project.readProject, self._project_changed),
        )
        self._connect()
        self._refresh()

    def set_in_view(self, is_in_view: bool) -> None:
        if is_in_view == self._is_in_view:
            return
        self._is_in_view = is_in_view
        if is_in_view:
            self.take_the_clicks()
        else:
            self._canvas.unsetMapTool(self.tool)
            self.overlay.clear()

    def take_the_clicks(self) -> None:
        self.start_picking(self._measuring)

    def offer_the_lists_system(self, text: str) -> None:
        """It is chosen when it first comes, and follows the fit."""
        if text and parse_system(text).graticule:  # which has no x and y to show
            text = ""
        was_offered, self._lists_system = bool(self._lists_system), text
        with QSignalBlocker(self.system):
            if text and not was_offered:
                self.system.insertItem(0, tr("That of your list"), THE_LISTS)
                self.system.setCurrentIndex(0)
            elif was_offered and not text:
                self.system.removeItem(0)
                choose(self.system, last_system())
        if self._is_in_view:  # else it is refreshed when it comes into view
            self._refresh()

    def start_picking(self, measuring: bool = False) -> None:
        if measuring != self._measuring:
            self._measuring, self._spots, self._sheet = measuring, [], None
        if self._canvas.mapTool() is not self.tool:
            self._canvas.setMapTool(self.tool)
        self._refresh()

    def release_canvas(self) -> None:
        for signal, slot in self._outside:
            signal.disconnect(slot)
        self.running.abandon()
        self._canvas.unsetMapTool(self.tool)
        sip.delete(self.tool)
        self.overlay.remove()

    def _connect(self) -> None:
        for changed in (
            self.system.currentIndexChanged,
            self.system_file.fileChanged,
            self.series.currentIndexChanged,
            self.meridian.currentIndexChanged,
            self.show_axes.toggled,
        ):
            changed.connect(self._settings_changed)
        self.nearest.linkActivated.connect(self._choose)
        self.pick.clicked.connect(lambda: self.start_picking())
        self.measure.clicked.connect(lambda: self.start_picking(measuring=True))
        self.place.returnPressed.connect(self._go)
        self.go.clicked.connect(self._go)
        self.identify.clicked.connect(self._identify)
        self.candidates.linkActivated.connect(self._use_candidate)
        self.copy.clicked.connect(self._copy)
        self.values.itemDoubleClicked.connect(self._copy)
        self.collect.clicked.connect(self._collect)
        self.tool.picked.connect(self._picked)
        self.tool.cancelled.connect(self._forget)
        self.tool.deactivated.connect(lambda: self._show_mode(active=False))
        for signal, slot in self._outside:
            signal.connect(slot)

    @property
    def _crs(self) -> QgsCoordinateReferenceSystem:
        return self._canvas.mapSettings().destinationCrs()

    def _system(self) -> SurveySystem:
        path = self.system_file.filePath()
        if path:
            return read_system(path)
        key = self.system.currentData()
        return parse_system(self._lists_system) if key == THE_LISTS else SYSTEMS[key]

    def _readout(self) -> Readout:
        system = self._system()
        own = series_of(system)
        on_its_grid = [] if own else series_for(system)
        self.offer_series(own, [*on_its_grid, *GRATICULE_SERIES])
        return Readout(system, self.meridian.currentData(), self.series.currentData())

    def _refresh(self) -> None:
        self.entries = []
        self.overlay.clear()
        self._show_mode(self._canvas.mapTool() is self.tool)
        self.say(tr("Click the start of the line, then its end.") if self._measuring and len(self._spots) < 2 else "")
        self.accuracy.clear()
        self.system.setEnabled(not self.system_file.filePath())
        with self.message.showing_errors():
            self._suggest()
            self._read(self._readout())
        self.show_entries(self.entries)
        self.collect.setEnabled(bool(self.entries) and len(self._spots) == 1)

    def _read(self, readout: Readout) -> None:
        if self._is_in_view:
            if self.show_axes.isChecked() and not readout.system.grid_crs:  # whose zero is far away
                self.overlay.draw_axes(readout)
            self.overlay.draw_spots(readout, self._spots)
            if self._sheet and readout.series:
                self.overlay.draw_sheet(sheets_of(readout.series, readout.system), self._sheet)
        if len(self._spots) == 2:
            self.entries = readout.line_entries(*self._spots)
        elif self._spots:
            self.entries = readout.point_entries(self._spots[0])
        self.accuracy.setText(readout.accuracy())

    def _suggest(self) -> None:
        self.nearest.clear()
        point, crs = self._spots[0] if self._spots else (self._canvas.center(), self._crs)
        if not crs.isValid():
            return
        link = Link(datum_of(crs), crs, QgsProject.instance().transformContext())
        (lat,), (lon,) = link.to_datum(np.array([point.x()]), np.array([point.y()]))
        if not np.isfinite(lat):
            return
        links = [
            f'<a href="{key}">{escape(label(key))}</a> {metres / 1000:.0f}&nbsp;km'
            for key, metres in nearest_systems(lat, lon)
            if metres < _NEAR
        ]
        if links:
            self.nearest.setText(tr("Nearest origins: {systems}", systems=", ".join(links)))

    def _show_mode(self, active: bool) -> None:
        self.pick.setChecked(active and not self._measuring)
        self.measure.setChecked(active and self._measuring)

    def _settings_changed(self) -> None:
        self._sheet = None
        self.save()
        self._refresh()

    def _use_file(self, path: str) -> None:
        self.system_file.setFilePath(path)
        self._settings_changed()  # the path may be the same, and the file new

    def _identify(self) -> None:
        if self.running.is_busy:
            return
        self._answer, self._asked = Answer(), self.place.text()
        self.candidates.hide()
        with self.message.showing_errors():
            self.running.call(
                tr("Finding the system"), which_system.question(self._canvas, self._asked), self._identified
            )

    def _identified(self, answer: Answer | None, reason: str) -> None:
        if answer is None or self.running.was_cancelled:
            self.say(reason)
            return
        self._answer = answer
        self.candidates.setText(which_system.as_html(answer))
        self.candidates.setVisible(bool(answer.candidates))
        self.say(which_system.summary(answer))

    def _use_candidate(self, index: str) -> None:
        with self.message.showing_errors():
            candidate, typed = self._answer.candidates[int(index)], parse_pair(self._asked)
            if candidate.key in SYSTEMS:
                self._choose(candidate.key)
            self._use_file(which_system.file_for(candidate, self._answer.with_its_doubt(candidate)))
            self.place.setText(f"{typed.y!r}; {typed.x!r}" if candidate.swapped else self._asked)
            self._go()
            if candidate.swapped:
                self.say(tr("The two values were exchanged: your second one is x."))

    def _choose(self, key: str) -> None:
        self.system_file.setFilePath("")
        self.system.setCurrentIndex(self.system.findData(key))

    def _picked(self, point: QgsPointXY) -> None:
        self._mark(Spot(QgsPointXY(point), self._crs))

    def _mark(self, spot: Spot, sheet: Indexes | None = None) -> None:
        start = self._spots if self._measuring and len(self._spots) == 1 else []
        self._spots, self._sheet = [*start, spot], None if start else sheet
        self._refresh()

    def _forget(self) -> None:
        self._spots, self._sheet = [], None
        self.candidates.hide()
        self._refresh()

    def _project_changed(self, *_: object) -> None:
        self.system_file.setFilePath(projects_system_file())
        self._forget()

    def _go(self) -> None:
        with self.message.showing_errors():
            if found := topographic_sheet(self.place.text(), self.series.currentData()):
                self._go_to_sheet(*found)
                return
            readout = self._readout()
            series = readout.series if isinstance(readout.series, Series) else None
            meridian = MERIDIANS[readout.meridian].east_of_greenwich
            place = parse_place(self.place.text(), readout.system, meridian, series)
            spot = readout.spot(place.x, place.y, self._crs)
            self._canvas.setCenter(spot.point)
            self._canvas.refresh()
            self._mark(spot, place.sheet)
            if place.note:
                self.say(place.note)

    def _go_to_sheet(self, key: str, indexes: Indexes) -> None:
        self.series.setCurrentIndex(self.series.findData(key))
        series = GRATICULE_SERIES[key]
        sheet = sheets_of(series).sheet(indexes)
        (middle,) = sheet.on_map(self._readout().link(self._crs, sheet.datum), np.array([0.5]), np.array([0.5]))
        spot = Spot(QgsPointXY(middle.real, middle.imag), self._crs)
        self._canvas.setCenter(spot.point)
        self._canvas.refresh()
        self._mark(spot, indexes)
        self.say(f"{tr('Sheet: {name}.', name=sheet.name)} {sheet.edges} {tr(series.doubt)}")

    def _copy(self) -> None:
        selected = self.values.selectedItems()
        everything = "\n".join(f"{entry.label}\t{entry.text}" for entry in self.entries)
        QApplication.clipboard().setText(selected[0].text(1) if selected else everything)

    def _collect(self) -> None:
        with self.message.showing_errors():
            readout, spot = self._readout(), self._spots[0]
            layer = self._collector.add(readout, spot, readout.point_entries(spot))
            self.say(tr("Added to the scratch layer “{name}”. Save it to keep it.", name=layer.name()))
