"""The points of a plan: each is a click on the scan, and a row of the list or a typed x and y."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QAction, QLineEdit, QListWidget, QVBoxLayout, QWidget

from ...core.messages import GeodesyError, shorten, tr
from ...core.places import parse_pair
from ...core.system.distance_words import rough_distance
from ...core.work.rows import PlacedRow
from ...core.work.state import ScanPoint
from ..filter_box import FilterBox
from ..widgets import Button, labelled_fields, side_by_side


class PointsPane(QWidget):
    changed = pyqtSignal()  # by the user
    told = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.points: tuple[ScanPoint, ...] = ()
        self.clicked: complex | None = None  # on the scan, and waiting for its x and y
        self._picture = self._checksum = ""
        self._rows: Sequence[PlacedRow] = ()
        self._before: list[tuple[ScanPoint, ...]] = []
        self.row, self.typed, self.table = FilterBox(), QLineEdit(), QListWidget()
        self.row.lineEdit().setPlaceholderText(tr("choose, or type its name"))
        self.typed.setPlaceholderText(tr("x; y, and Enter"))
        self.remove, self.undo = Button(tr("Remove")), Button(tr("Undo"))
        self._form = labelled_fields([(tr("Its row"), self.row), (tr("… or its x; y"), self.typed)])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(self._form)
        layout.addWidget(self.table)
        layout.addLayout(side_by_side(self.remove, self.undo))
        self.row.activated.connect(self._take_the_row)
        self.typed.returnPressed.connect(self._take_the_typed)
        self.table.currentRowChanged.connect(self._enable_buttons)
        self.remove.clicked.connect(self._remove)
        self.undo.clicked.connect(self._undo)
        by_its_keys = QAction(self)
        by_its_keys.setShortcut(QKeySequence(QKeySequence.StandardKey.Undo))
        by_its_keys.triggered.connect(lambda: self.undo.click())
        self.addAction(by_its_keys)

    def show_points(self, picture: str, points: Sequence[ScanPoint]) -> None:
        """Of the picture with this checksum."""
        if picture != self._picture or tuple(points) != self.points:  # which the panel's undo may have changed
            self._before = []
        if picture != self._picture:
            self.clicked = None
        self._picture, self.points = picture, tuple(points)

    def offer_rows(self, rows: Sequence[PlacedRow], checksum: str) -> None:
        """Of the list with this checksum."""
        if rows is not self._rows:
            self.row.clear()
            self.row.addItems([shorten(f"{row.name} {row.remark}".strip()) for row in rows])
            self.row.setCurrentIndex(-1)
        self._rows, self._checksum = rows, checksum
        for widget in (self.row, self._form.labelForField(self.row)):
            widget.setVisible(bool(rows))

    def show_misses(self, metres: Sequence[float]) -> None:
        """There are none while nothing checks the points."""
        self.table.clear()
        named = {point.name for point in self.points if point.checksum}
        remarks = {row.name: row.remark for row in self._rows if row.name in named}
        for index, point in enumerate(self.points):
            miss = tr(": {distance} off", distance=rough_distance(metres[index])) if len(metres) else ""
            self.table.addItem(shorten(f"{point.name} {remarks.get(point.name, '')}".strip()) + miss)
        self._enable_buttons()

    def take_the_click(self, place: complex) -> None:
        self.clicked = place
        if self.row.currentIndex() >= 0:  # which was chosen first
            self._take_the_row(self.row.currentIndex())
        else:
            self.changed.emit()

    def _take_the_row(self, index: int) -> None:
        if index >= 0 and self.clicked is not None:
            row = self._rows[index]
            self.row.setCurrentIndex(-1)
            self._add(self.clicked, row.name, row.x, row.y, self._checksum)
        elif index >= 0:
            self.told.emit(tr("Now click this point on the scan."))

    def _take_the_typed(self) -> None:
        try:
            if self.clicked is None:
                raise GeodesyError(tr("Click the point on the scan first."))
            x, y, _, note = parse_pair(self.typed.text())
        except GeodesyError as error:
            self.told.emit(str(error) if self.clicked is None else tr("Type x and y with a semicolon between them."))
            return
        self.typed.clear()
        self._add(self.clicked, f"{x:.10g}; {y:.10g}", x, y, "")
        if note:
            self.told.emit(note)

    def _add(self, place: complex, name: str, x: float, y: float, checksum: str) -> None:
        """A point that is set again moves."""
        point = ScanPoint(self._picture, name, round(place.real, 2), round(place.imag, 2), x, y, checksum)
        self._change((*(each for each in self.points if (each.x, each.y) != (x, y)), point))

    def _remove(self) -> None:
        row = self.table.currentRow()
        self._change((*self.points[:row], *self.points[row + 1 :]))

    def _change(self, points: tuple[ScanPoint, ...]) -> None:
        self._before.append(self.points)
        self.points, self.clicked = points, None
        self.changed.emit()

    def _undo(self) -> None:
        if self.clicked is None:
            self.points = self._before.pop()
        self.clicked = None
        self.changed.emit()

    def _enable_buttons(self) -> None:
        self.remove.setEnabled(self.table.currentRow() >= 0)
        self.undo.setEnabled(bool(self._before) or self.clicked is not None)
