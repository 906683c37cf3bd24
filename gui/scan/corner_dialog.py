"""A window in which a scan's four corners are checked or clicked. Its subclasses say what becomes of them."""

from __future__ import annotations

from contextlib import ExitStack, suppress
from functools import partial
from typing import Callable

import numpy as np
from qgis.core import QgsProcessingUtils, QgsRasterLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QDialog,
    QFormLayout,
    QGridLayout,
    QHBoxLayout,
    QProgressDialog,
    QVBoxLayout,
    QWidget,
)

from ...core.catalogue import SERIES, SYSTEMS, series_for, series_of
from ...core.catalogue.sheet_names import Meanings
from ...core.formats.system_file import parse_system, system_text
from ...core.messages import GeodesyError, tr
from ...core.progress import CancelledError, Progress
from ...core.scan.frame import DoubtfulFrameError, find_frame
from ...core.scan.picture import Scan, open_scan
from ...core.settings import SHEET_RADIUS
from ...core.sheets import Series
from ...core.sheets.shape import Shape
from ...core.work.state import PlacedScan
from ...georef.map_sheets.finder import RoughPlace, find_sheet
from ...georef.map_sheets.on_map import MapSheet, sheets_of
from ...georef.work.list_copies import checksum_of, system_file
from ..running import Running
from ..widgets import Button, Message, choice_box, choose, open_manual, scrolling, side_by_side, system_file_field
from .numbering_question import NumberingQuestion
from .surroundings import Surroundings
from .view import CORNER_NAMES, ScanView

_CLOSE_UP_SIDE, _FORM_WIDTH = 150, 350  # pixels of the screen


def _frame_or_guess(scan: Scan, shape: Shape) -> tuple[list[complex], str]:
    try:
        return find_frame(scan, shape).tolist(), ""
    except DoubtfulFrameError as error:
        return [] if error.guess is None else error.guess.tolist(), error.doubt
    except CancelledError:  # the scan was closed
        return [], ""


class CornerDialog(QDialog):
    placed = pyqtSignal(object, str)  # the work's record of it, and what to tell the user

    def __init__(
        self, title: str, canvas: QgsMapCanvas, surroundings: Callable[[], Surroundings], parent: QWidget
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.canvas, self.surroundings = canvas, surroundings
        self.scan: Scan | None = None
        self.corners: list[complex] = []
        self.clicked = False  # the user has set a corner on this scan
        self.are_guessed = False  # the corners, unless the user has set one
        self.place_of_sheets: RoughPlace | None = None  # which tells old numbers from new
        self.question: NumberingQuestion | None = None
        self._wanted: Callable[[], None] | None = None  # the search that is due, or under way
        self._open = ExitStack()
        self.series = choice_box({key: series.name for key, series in SERIES.items()})
        self.system_file = system_file_field()
        self.view, self.close_ups = ScanView(), [ScanView() for _ in CORNER_NAMES]
        self.message, self.running = Message(), Running()
        self.whole, self.start_over = Button(tr("Whole scan")), Button(tr("Clear the corners"))
        self.help, self.stop = Button(tr("Help")), Button(tr("Close"))
        self.help.clicked.connect(lambda: open_manual("sheets"))
        self.view.clicked.connect(self.take_the_click)
        for index, close_up in enumerate(self.close_ups):
            close_up.clicked.connect(partial(self._set_corner, index))
        self.whole.clicked.connect(self.view.show_all)
        self.start_over.clicked.connect(self._clear_the_corners)
        self.stop.clicked.connect(self.reject)
        self.finished.connect(self.running.stop)

    def lay_out(self, form: QFormLayout, *beside: QWidget) -> None:
        """The form on the left, so that a low screen leaves the scan its height. `beside` go on the right."""
        left, right, grid, column = QVBoxLayout(), QVBoxLayout(), QGridLayout(), QWidget()
        left.setContentsMargins(0, 0, 0, 0)
        left.addLayout(form)
        left.addWidget(self.running)
        left.addWidget(self.message)
        left.addStretch()
        column.setLayout(left)
        area = scrolling(column)  # a long message must not push the window off the screen
        area.setFixedWidth(_FORM_WIDTH)
        for close_up, place in zip(self.close_ups, ((0, 0), (0, 1), (1, 1), (1, 0))):
            close_up.setFixedSize(_CLOSE_UP_SIDE, _CLOSE_UP_SIDE)
            grid.addWidget(close_up, *place)
        right.addLayout(grid)
        for widget in beside:
            widget.setFixedWidth(2 * _CLOSE_UP_SIDE)
            right.addWidget(widget, 3)
        right.addLayout(side_by_side(self.whole, self.start_over))
        right.addStretch()
        right.addLayout(side_by_side(self.help, self.stop))
        layout = QHBoxLayout(self)
        layout.addWidget(area)
        layout.addWidget(self.view, 1)
        layout.addLayout(right)
        screen = self.screen().availableGeometry()
        self.resize(min(1500, int(0.94 * screen.width())), min(900, int(0.88 * screen.height())))

    def suggest(self) -> None:
        """The series of the list's system."""
        system = self.surroundings().system
        keys = series_for(parse_system(system)) if system else []
        if keys and self.series.currentData() not in keys:
            own = series_of(parse_system(system))
            choose(self.series, next((key for key in keys if SERIES[key] == own), keys[0]))

    def lists_system(self) -> str:
        """Its text, if the sheets are drawn on its grid and the user has given no other."""
        system = self.surroundings().system
        applies = system and self.series.currentData() in series_for(parse_system(system))
        return system if applies and not self.system_file.filePath() else ""

    def common_parameters(self) -> dict[str, object]:
        crs = self.canvas.mapSettings().destinationCrs()
        path = system_file(self.lists_system()) if self.lists_system() else self.system_file.filePath()
        return {
            "SERIES": self.series.currentData() or None,
            "SYSTEM_FILE": path if isinstance(SERIES.get(self.series.currentData()), Series) else None,
            "TARGET_CRS": crs if crs.isValid() else None,
        }

    def record(self, algorithm: str, source: str, output: str) -> PlacedScan:
        """Of a run that is about to start. What it will show, and under which name, comes with its results."""
        key, series, system = self.series.currentData(), SERIES.get(self.series.currentData()), ""
        if isinstance(series, Series) and not self.system_file.filePath():
            system = checksum_of(self.lists_system() or system_text(SYSTEMS[series.system]))
        return PlacedScan(algorithm, source, output, shown="", name="", series=key, system=system)

    def show_layer(self, layer: QgsRasterLayer) -> None:
        extent = self.canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        self.canvas.setExtent(extent.scaled(1.05))
        self.canvas.refresh()

    def load(self, path: str) -> str:
        """Shows this scan, or none for "". It returns why the scan cannot be read, if so."""
        self._wanted = None
        self._show_scan(None)
        self._open.close()
        if not path:
            return ""
        waiting = QProgressDialog(tr("Reading the scan…"), tr("Cancel"), 0, 100, self)
        waiting.setWindowModality(Qt.WindowModality.WindowModal)
        waiting.setMinimumDuration(500)
        progress = Progress(lambda share: waiting.setValue(int(100 * share)), waiting.wasCanceled)
        try:
            self._show_scan(self._open.enter_context(open_scan(path, progress, QgsProcessingUtils.tempFolder())))
        except (GeodesyError, CancelledError) as error:
            return str(error)
        finally:
            waiting.reset()
            waiting.deleteLater()
        return ""

    def seek_frame(self, shape: Shape, found: Callable[[list[complex], str], None]) -> None:
        """In a task. `found` gets the corners and any doubt, unless the user or another search has got ahead of it."""
        scan = self.scan
        if scan is None:
            return

        def start() -> None:
            self.running.call(tr("Looking for the frame"), lambda _: _frame_or_guess(scan, shape), done)
            self.enable_buttons()

        def done(outcome: tuple[list[complex], str] | None, _: str) -> None:
            if self._wanted is start:
                self._wanted = None
                if outcome and not self.clicked:
                    found(*outcome)
            self.go_on_seeking()

        self._wanted = start
        self.go_on_seeking()

    def go_on_seeking(self) -> None:
        """A search waits for whatever else is running."""
        if self._wanted and not self.running.is_busy:
            self._wanted()
        self.enable_buttons()

    def sheet_by_the_place(self, meanings: Meanings) -> MapSheet | None:
        """None if the name has several readings, and the place that is known does not decide."""
        sheets, near = sheets_of(SERIES[self.series.currentData()]), self.surroundings().near
        if len(meanings.options) == 1 and not meanings.needs_a_place:
            return find_sheet(sheets, meanings)[0]
        with suppress(GeodesyError):
            if place := self.place_of_sheets or (near and RoughPlace(near.lat, near.lon, SHEET_RADIUS)):
                return find_sheet(sheets, meanings, place)[0]
        return None

    def ask_for_the_place(self, meanings: Meanings, then: Callable[[], None], is_for_a_folder: bool = False) -> None:
        def answered(place: RoughPlace | None) -> None:
            self.place_of_sheets = place
            then()

        self._drop_the_question()
        sheets = sheets_of(SERIES[self.series.currentData()])
        self.question = NumberingQuestion(self, self.canvas, sheets, meanings, answered, is_for_a_folder)
        self.question.ask()

    def abandon(self) -> None:
        """Close, and leave all as it is."""
        self._drop_the_question()
        self._wanted = None
        self.done(0)
        self.running.abandon()

    def _drop_the_question(self) -> None:
        if self.question is not None:
            self.question.close()
            self.question.deleteLater()
        self.question = None

    def show_corners(self, corners: list[complex], reason: str = "", remark: str = "") -> None:
        """A `reason` why the scan is not placed comes first, and a `remark` last."""
        self.corners = corners
        self.view.show_corners(corners)
        for index, close_up in enumerate(self.close_ups):
            close_up.show_corners(corners)
            close_up.follow(corners[index] if index < len(corners) else None)
        hint = ""
        if self.scan and len(corners) < len(CORNER_NAMES):
            hint = tr("Click the frame's {corner} corner. The wheel zooms.", corner=tr(CORNER_NAMES[len(corners)]))
        elif self.scan:
            hint = tr("Each circle must lie on a corner of the innermost line round the map. A click moves it.")
        warnings = self.scan.warnings if self.scan else []
        is_a_guess = corners and self.are_guessed and not self.clicked
        guess = tr("The corners that you see are only a guess.") if is_a_guess else ""
        self.message.say(" ".join(filter(None, (reason, guess, *warnings, hint, remark))))
        self.enable_buttons()

    def enable_buttons(self) -> None:
        self.system_file.setEnabled(isinstance(SERIES.get(self.series.currentData()), Series))
        unless_given = tr("that of your list") if self.lists_system() else tr("optional; replaces the system")
        self.system_file.lineEdit().setPlaceholderText(unless_given)
        for each in (self.whole, self.start_over):
            each.setEnabled(self.scan is not None)

    @property
    def has_corners(self) -> bool:
        return self.scan is not None and len(self.corners) == len(CORNER_NAMES)

    def _show_scan(self, scan: Scan | None) -> None:
        self.scan, self.corners = scan, []
        self.clicked = self.are_guessed = False
        for view in (self.view, *self.close_ups):
            view.show_scan(scan)

    def take_the_click(self, place: complex) -> None:
        """A click moves the nearest corner or, while some are missing, sets the next."""
        if self.has_corners:
            self._set_corner(int(np.argmin(np.abs(np.array(self.corners) - place))), place)
        else:
            self._set_corner(len(self.corners), place)

    def _clear_the_corners(self) -> None:
        self.are_guessed = False
        self.show_corners([])

    def _set_corner(self, index: int, place: complex) -> None:
        self.clicked = True
        self.show_corners([*self.corners[:index], place, *self.corners[index + 1 :]])
