"""What the page for single points computes from its marked spots, and what can be done with the results."""

from __future__ import annotations

from html import escape

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingUtils, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication

from ...core.catalogue import GRATICULE_SERIES, SYSTEMS, label, nearest_systems, series_for, series_of
from ...core.earth.units import unit_in_words
from ...core.formats.files import write_atomically
from ...core.formats.system_file import parse_system, read_system
from ...core.historical.methods import METHODS
from ...core.messages import tr
from ...core.sheets import Indexes
from ...core.system import SurveySystem
from ...georef.map_sheets.on_map import sheets_of
from ...georef.transform.datum import datum_of
from ...georef.transform.transformer import Transformer
from ..map_tool import PickTool
from ..widgets import breakable
from . import geodesics
from .collector import Collector
from .form import DIRECT, MEASURE, POINT, SPHERE, THE_LISTS, Form
from .old_methods import old_methods
from .overlay import Overlay
from .readout import OUTSIDE, Readout
from .results import Entry, Results
from .sphere import OnSphere
from .surface import Spot, Surface

_NEAR = 400e3  # metres: an origin that is farther away is no suggestion


class Calculator(Form):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        self._spots: list[Spot] = []
        self._sheet: Indexes | None = None
        self._lists_system = ""
        self._mode, self._is_in_view = POINT, False
        self._collector = Collector()
        self._results = Results()
        self.tool, self.overlay = PickTool(canvas), Overlay(canvas)
        for edited in (self.azimuth.textChanged, self.length.textChanged, self.method.currentIndexChanged):
            edited.connect(self._refresh)
        self.copy.clicked.connect(self._copy)
        self.values.itemDoubleClicked.connect(self._copy)
        self.collect.clicked.connect(self._collect)
        self.sheet.clicked.connect(self._open_sheet)

    @property
    def entries(self) -> list[Entry]:
        return self._results.entries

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

    def _surface(self) -> Surface:
        readout = self._readout()
        if self._mode == SPHERE:
            return OnSphere(self.sphere.currentData(), readout.meridian)
        if self._mode != POINT and self.ellipsoid.currentData():
            return geodesics.on_ellipsoid(self.ellipsoid.currentData(), readout.meridian)
        return readout

    def _refresh(self) -> None:
        self._results = Results()
        self.overlay.clear()
        self._show_mode(self._canvas.mapTool() is self.tool)
        self.say(self._hint())
        self.accuracy.clear()
        self.system.setEnabled(not self.system_file.filePath())
        with self.message.showing_errors():
            self._suggest()
            self._read(self._surface())
        self.show_fields_of(self._mode)
        self.show_entries(self.entries)
        self.sheet.setEnabled(self._results.working is not None)
        has_x_and_y = self._mode != MEASURE and any(entry.field == "x" for entry in self.entries)
        self.collect.setEnabled(has_x_and_y)

    def _hint(self) -> str:
        if self._mode == MEASURE and len(self._spots) < 2:
            return tr("Click the start of the line, then its end.")
        if self._mode == DIRECT and not (self._spots and self._has_a_course):
            return tr("Click the start of the line, and type its azimuth and its length.")
        return ""

    @property
    def _has_a_course(self) -> bool:
        return bool(self.azimuth.text().strip() and self.length.text().strip())

    def _read(self, surface: Surface) -> None:
        self.offer_methods({key: method.name for key, method in old_methods(self._mode, surface).items()})
        lengths = geodesics.lengths_on(surface)
        self.length.setPlaceholderText(
            tr("in {unit}, or with its unit", unit=unit_in_words(lengths.unit, lengths.unit_length))
        )
        if self._is_in_view:
            self._draw_settings(surface)
            self.overlay.draw_spots(self._spots)
        self._results = results = self._computed(surface)
        if self._is_in_view and results.end:
            self.overlay.draw_spots([results.end])
            self.overlay.draw_line(surface, self._spots[0], results.end, results.course)
        elif self._is_in_view and len(self._spots) == 2:
            self.overlay.draw_line(surface, self._spots[0], self._spots[1])
        self.accuracy.setText(surface.accuracy())
        if self._mode != POINT and tr(OUTSIDE) in surface.doubts:
            self.say(tr("This lies outside the system's area. For a line on today's map, choose the ellipsoid WGS 84."))

    def _draw_settings(self, surface: Surface) -> None:
        if not isinstance(surface, Readout):
            return
        if self.show_axes.isChecked() and not surface.system.grid_crs:  # whose zero is far away
            self.overlay.draw_axes(surface)
        if self._sheet and surface.series:
            self.overlay.draw_sheet(sheets_of(surface.series, surface.system), self._sheet)

    def _computed(self, surface: Surface) -> Results:
        spots, method = self._spots, self.method.currentData()
        if len(spots) == 2:
            return geodesics.measure(surface, spots[0], spots[1], by_the_sphere=bool(method))
        if spots and self._mode == DIRECT and self._has_a_course:
            course = geodesics.typed_course(surface, self.azimuth.text(), self.length.text())
            return geodesics.lay_out(surface, spots[0], course, by_bessel=bool(method))
        if spots and isinstance(surface, OnSphere):
            return surface.point(spots[0])
        if spots and isinstance(surface, Readout) and self._mode != DIRECT:
            return surface.point(spots[0], METHODS.get(method))
        return Results()

    def _suggest(self) -> None:
        self.nearest.clear()
        point, crs = self._spots[0][:2] if self._spots else (self._canvas.center(), self._crs)
        if not crs.isValid():
            return
        transformer = Transformer(datum_of(crs), crs, QgsProject.instance().transformContext())
        (lat,), (lon,) = transformer.to_datum(np.array([point.x()]), np.array([point.y()]))
        if not np.isfinite(lat):
            return
        anchors = [
            f'<a href="{key}">{escape(label(key))}</a> {metres / 1000:.0f}&nbsp;km'
            for key, metres in nearest_systems(lat, lon)
            if metres < _NEAR
        ]
        if anchors:
            self.nearest.setText(tr("Nearest origins: {systems}", systems=", ".join(anchors)))

    def _show_mode(self, active: bool) -> None:
        for mode, button in self.modes.items():
            button.setChecked(active and mode == self._mode)

    def _copy(self) -> None:
        selected = self.values.selectedItems()
        everything = "\n".join(f"{entry.label}\t{entry.text}" for entry in self.entries)
        QApplication.clipboard().setText(selected[0].text(1) if selected else everything)

    def _collect(self) -> None:
        with self.message.showing_errors():
            readout, spot = self._readout(), self._results.end or self._spots[0]
            method = self.method.currentData() if self._mode == POINT else ""
            layer = self._collector.add(readout, spot, readout.point(spot, METHODS.get(method)).entries, method)
            self.say(tr("Added to the scratch layer “{name}”. Save it to keep it.", name=layer.name()))

    def _open_sheet(self) -> None:
        with self.message.showing_errors():
            method = old_methods(self._mode, self._surface()).get(self.method.currentData())
            source = (
                tr("Method: {method}. Source: {source}.", method=tr(method.name), source=method.source)
                if method
                else ""
            )
            path = QgsProcessingUtils.generateTempFilename("computation-sheet.html")
            write_atomically(path, self._results.sheet(tr("Computation sheet"), self.accuracy.text(), source))
            if not QDesktopServices.openUrl(QUrl.fromLocalFile(path)):
                self.say(tr("No browser could be opened. The sheet is in the file {path}.", path=breakable(path)))
