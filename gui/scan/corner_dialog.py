"""A window in which a scan's four corners are checked or clicked. Its subclasses say what becomes of them."""

from __future__ import annotations

from contextlib import ExitStack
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
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...core.catalogue import SERIES, SYSTEMS, series_for, series_of
from ...core.formats.system_file import parse_system, system_text
from ...core.messages import GeodesyError, mark, tr
from ...core.progress import CancelledError, Progress
from ...core.scan.frame import DoubtfulFrameError, find_frame
from ...core.scan.picture import Scan, open_scan
from ...core.sheets import Series
from ...core.sheets.shape import Shape
from ...core.work.state import Scan as PlacedScan
from ...georef.work.steps import checksum_of, system_file
from ..running import Running
from ..widgets import Message, choice_box, choose, open_manual, scrolling, side_by_side, system_file_field
from .surroundings import Surroundings
from .view import CORNER_NAMES, ScanView

ONLY_A_GUESS = mark("The corners that you see are only a guess.")
_CLOSE_UP_SIDE, _FORM_WIDTH = 150, 350  # pixels of the screen


class Button(QPushButton):
    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.setAutoDefault(False)  # Enter in a field must not press it

    def mouseDoubleClickEvent(self, event: object) -> None:
        """Ignored: the second click would confirm the next scan's corners before anyone has seen them."""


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
        self._open = ExitStack()
        self.series = choice_box({key: series.name for key, series in SERIES.items()})
        self.system_file = system_file_field()
        self.view, self.close_ups = ScanView(), [ScanView() for _ in CORNER_NAMES]
        self.message, self.running = Message(), Running()
        self.whole, self.start_over = Button(tr("Whole scan")), Button(tr("Clear the corners"))
        self.help, self.stop = Button(tr("Help")), Button(tr("Close"))
        self.help.clicked.connect(lambda: open_manual("sheets"))
        self.view.clicked.connect(self._set_nearest)
        for index, close_up in enumerate(self.close_ups):
            close_up.clicked.connect(partial(self._set_corner, index))
        self.whole.clicked.connect(self.view.show_all)
        self.start_over.clicked.connect(lambda: self.show_corners([]))
        self.stop.clicked.connect(self.reject)
        self.finished.connect(self.running.stop)

    def lay_out(self, form: QFormLayout) -> None:
        """The form on the left, so that a low screen leaves the scan its height."""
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

    def frame_or_guess(self, shape: Shape) -> tuple[list[complex], str]:
        """The corners to start from, and any doubt about them."""
        try:
            return find_frame(self.scan, shape).tolist() if self.scan else [], ""
        except DoubtfulFrameError as error:
            if error.guess is None:
                return [], error.doubt
            return error.guess.tolist(), f"{error.doubt} {tr(ONLY_A_GUESS)}"

    def show_corners(self, corners: list[complex], remark: str = "") -> None:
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
        self.message.say(" ".join(filter(None, (*warnings, remark, hint))))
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
        self.scan, self.corners, self.clicked = scan, [], False
        for view in (self.view, *self.close_ups):
            view.show_scan(scan)

    def _set_nearest(self, place: complex) -> None:
        """A click moves the nearest corner or, while some are missing, sets the next."""
        if self.has_corners:
            self._set_corner(int(np.argmin(np.abs(np.array(self.corners) - place))), place)
        else:
            self._set_corner(len(self.corners), place)

    def _set_corner(self, index: int, place: complex) -> None:
        self.clicked = True
        self.show_corners([*self.corners[:index], place, *self.corners[index + 1 :]])
