"""What clicks, typing and settings do on the page for single points."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSignalBlocker

from ...core.catalogue import GRATICULE_SERIES, SYSTEMS
from ...core.catalogue.sheet_names import meanings_of_name
from ...core.formats.system_file import parse_system
from ...core.identify import Answer
from ...core.messages import tr
from ...core.places import TypedPlace, parse_pair, topographic_sheet
from ...core.sheets import Indexes
from ...core.system.accuracy import WGS84
from ...georef.layers.project_map import transformed
from ...georef.map_sheets.on_map import sheets_of
from ..drawing import zoom_to
from ..widgets import choose
from . import typed_places, which_system
from .calculator import Calculator
from .form import MEASURE, POINT, THE_LISTS, last_system, projects_system_file
from .readout import Readout
from .surface import Spot


class ConvertPage(Calculator):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._answer = Answer()
        self._asked = ""
        self._readings: list[TypedPlace] = []  # of the text that was typed last
        self._before_typing: list[Spot] = []
        self._preferred = ""  # the kind of reading that the user has asked for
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
        self.start_picking(self._mode)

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

    def start_picking(self, mode: str = POINT) -> None:
        if mode != self._mode:
            is_one_point = MEASURE not in (mode, self._mode)  # which then serves the next computation too
            self._mode, self._spots, self._sheet = mode, self._spots if is_one_point else [], None
            self._preferred = ""
            self.offer_readings("")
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
            self.ellipsoid.currentIndexChanged,
            self.sphere.currentIndexChanged,
            self.show_axes.toggled,
        ):
            changed.connect(self._settings_changed)
        self.nearest.linkActivated.connect(self._choose)
        for mode, button in self.modes.items():
            button.clicked.connect(lambda _, mode=mode: self.start_picking(mode))
        self.length.returnPressed.connect(self._bring_into_view)
        self.readings.linkActivated.connect(self._read_otherwise)
        self.place.returnPressed.connect(lambda: self._go(self._preferred))
        self.go.clicked.connect(lambda: self._go(self._preferred))
        self.identify.clicked.connect(self._identify)
        self.candidates.linkActivated.connect(self._use_candidate)
        self.tool.picked.connect(self._picked)
        self.tool.cancelled.connect(self._forget)
        self.tool.deactivated.connect(lambda: self._show_mode(active=False))
        for signal, slot in self._outside:
            signal.connect(slot)

    def _settings_changed(self) -> None:
        self._sheet = None
        self.offer_readings("")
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
            self.start_picking(self._mode if isinstance(self._surface(), Readout) else POINT)
            self._go(preferred="ledger")
            if candidate.swapped:
                self.say(tr("The two values were exchanged: your second one is x."))

    def _choose(self, key: str) -> None:
        self.system_file.setFilePath("")
        self.system.setCurrentIndex(self.system.findData(key))

    def _picked(self, point: QgsPointXY) -> None:
        self.offer_readings("")
        self._mark(Spot(QgsPointXY(point), self._crs))

    def _mark(self, spot: Spot, sheet: Indexes | None = None) -> None:
        start = self._spots if self._mode == MEASURE and len(self._spots) == 1 else []
        self._spots, self._sheet = [*start, spot], None if start else sheet
        self._refresh()

    def _forget(self) -> None:
        self._spots, self._sheet = [], None
        self.candidates.hide()
        self.offer_readings("")
        self._refresh()

    def _project_changed(self, *_: object) -> None:
        self.system_file.setFilePath(projects_system_file())
        self._forget()

    def _go(self, preferred: str) -> None:
        self.offer_readings("")
        with self.message.showing_errors():
            if found := topographic_sheet(self.place.text(), self.series.currentData()):
                self._go_to_sheet(*found)
                return
            self._readings = typed_places.readings_of(self.place.text(), self._surface())
            self._before_typing = self._spots
            self._take(preferred)

    def _read_otherwise(self, kind: str) -> None:
        """The next places are read so too."""
        self._preferred, self._spots = kind, self._before_typing
        with self.message.showing_errors():
            self._take(kind)

    def _take(self, kind: str) -> None:
        place = next((each for each in self._readings if each.kind == kind), self._readings[0])
        self.offer_readings(typed_places.as_html(self._readings, place))
        if place.kind == "today":
            spot = Spot(QgsPointXY(place.second, place.first), QgsCoordinateReferenceSystem(WGS84))
        else:
            spot = self._surface().spot_of(place, self._crs)
        self._canvas.setCenter(self._on_the_canvas(spot))
        self._canvas.refresh()
        self._mark(spot, place.sheet)
        if place.note:
            self.say(place.note)

    def _on_the_canvas(self, spot: Spot) -> QgsPointXY:
        return transformed(spot.point, spot.crs, self._crs, QgsProject.instance().transformContext())

    def _bring_into_view(self) -> None:
        """The line that is laid out, if it leaves the map."""
        with self.message.showing_errors():
            ends = list(map(self._on_the_canvas, (self._spots[0], self._results.end))) if self._results.end else []
            if not all(map(self._canvas.extent().contains, ends)):
                zoom_to(self._canvas, ends)

    def _go_to_sheet(self, key: str, indexes: Indexes) -> None:
        self.series.setCurrentIndex(self.series.findData(key))
        series = GRATICULE_SERIES[key]
        sheet = sheets_of(series).sheet(indexes)
        (middle,) = sheet.on_map(self._readout().transformer(self._crs, sheet.datum), np.array([0.5]), np.array([0.5]))
        spot = Spot(QgsPointXY(middle.real, middle.imag), self._crs)
        self._canvas.setCenter(spot.point)
        self._canvas.refresh()
        self._mark(spot, indexes)
        remarks = [tr("Sheet: {name}.", name=sheet.name), sheet.edges, tr(series.doubt)]
        for other in meanings_of_name(self.place.text(), series).options[1:]:
            remarks.append(tr("As an old number it is today's {name}.", name=series.name_of(other.sheet)))
        self.say(" ".join(filter(None, remarks)))
