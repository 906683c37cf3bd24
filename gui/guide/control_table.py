"""The table of control points, and the list of rows to choose the next one from."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QAbstractListModel, QAbstractTableModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTreeView,
)

from ...core.messages import localised, tr
from ...core.work.rows import PlacedRow
from ...core.work.state import ControlPoint
from ...georef.layers.styles import RED
from ...georef.work.live_fit import LiveFit

_Role = Qt.ItemDataRole
_IS_OUTLIER = _Role.UserRole
_NO_PARENT = QModelIndex()


class RowList(QAbstractListModel):
    """Texts are made as they come into view, so that a long list costs nothing."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: Sequence[PlacedRow] = ()

    def show_rows(self, rows: Sequence[PlacedRow]) -> None:
        if len(rows) == len(self.rows):  # a reset would close the list under the user's hand
            self.rows = rows
            return
        self.beginResetModel()
        self.rows = rows
        self.endResetModel()

    def rowCount(self, parent: QModelIndex = _NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def data(self, index: QModelIndex, role: int = _Role.DisplayRole) -> Any:
        return title_of(self.rows[index.row()]) if index.isValid() and role == _Role.DisplayRole else None


def title_of(row: PlacedRow) -> str:
    return f"{row.name} {row.remark}".strip()


class _Points(QAbstractTableModel):
    ticked = pyqtSignal(int, bool)

    def __init__(self) -> None:
        super().__init__()
        self.points: Sequence[ControlPoint] = ()
        self.fit: LiveFit | None = None
        self.remarks: dict[tuple[str, float, float], str] = {}  # of their rows

    def rowCount(self, parent: QModelIndex = _NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.points)

    def columnCount(self, parent: QModelIndex = _NO_PARENT) -> int:
        return 3

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if role == _Role.DisplayRole:
            return (tr("Point"), tr("Miss (m)"), tr("Left out (m)"))[section]
        if role == _Role.ToolTipRole:
            miss = tr("How far the fit puts the point from where you clicked.")
            return (
                tr("Clear a tick to fit without that point."),
                miss,
                tr("The same, if the fit is made without this point."),
            )[section]
        return None

    def flags(self, index: QModelIndex) -> Any:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return flags | Qt.ItemFlag.ItemIsUserCheckable if index.column() == 0 else flags

    def data(self, index: QModelIndex, role: int = _Role.DisplayRole) -> Any:
        row, column = index.row(), index.column()
        if role == _IS_OUTLIER:
            return bool(self.fit and self.fit.outlier[row])
        if column == 0 and role == _Role.CheckStateRole:
            return Qt.CheckState.Checked if self.points[row].used else Qt.CheckState.Unchecked
        if column == 0:
            point = self.points[row]
            title = f"{point.name} {self.remarks.get(point[:3], '')}".strip()
            return title if role == _Role.DisplayRole else None
        if role == _Role.DisplayRole:
            miss = self._miss(row, column)
            return localised(f"{miss:.2f}") if math.isfinite(miss) else "–"
        return None

    def _miss(self, row: int, column: int) -> float:
        if self.fit is None:
            return math.nan
        return float(self.fit.res_m[row] if column == 1 else self.fit.loo_m[row])

    def setData(self, index: QModelIndex, value: Any, role: int = _Role.EditRole) -> bool:
        if role == _Role.CheckStateRole:
            self.ticked.emit(index.row(), not self.points[index.row()].used)
        return bool(role == _Role.CheckStateRole)


class _Cells(QStyledItemDelegate):
    """An outlier's figures are painted white on red by hand, as QGIS's dark themes override an item's colours."""

    def initStyleOption(self, option: QStyleOptionViewItem, index: QModelIndex) -> None:
        super().initStyleOption(option, index)
        if index.column():
            option.displayAlignment = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex) -> None:
        if not (index.column() and index.data(_IS_OUTLIER)):
            super().paint(painter, option, index)
            return
        margin = option.widget.style().pixelMetric(QStyle.PixelMetric.PM_FocusFrameHMargin) + 1
        painter.save()
        painter.fillRect(option.rect, QColor(RED))
        painter.setPen(QColor("white"))
        right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        painter.drawText(option.rect.adjusted(0, 0, -margin, 0), right, index.data())
        painter.restore()


class ControlTable(QTreeView):
    def __init__(self) -> None:
        super().__init__()
        self._points = _Points()
        self.ticked = self._points.ticked
        self.setModel(self._points)
        self.setItemDelegate(_Cells(self))
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        for column in (1, 2):
            self.setColumnWidth(column, self.header().sectionSizeHint(column))

    @property
    def selected(self) -> int:
        """-1 if no point is."""
        return next((int(index.row()) for index in self.selectionModel().selectedRows()), -1)

    def show_points(self, points: Sequence[ControlPoint], fit: LiveFit | None, rows: Sequence[PlacedRow]) -> None:
        """Once a point is added or gone none is selected, so that a second click on Remove takes no neighbour."""
        model, has_grown = self._points, len(points) > len(self._points.points)
        names = {point.name for point in points}
        model.remarks = {(row.name, row.x, row.y): row.remark for row in rows if row.name in names} if names else {}
        if len(points) == len(model.points):
            model.points, model.fit = points, fit
            self.viewport().update()
            return
        top = self.indexAt(self.viewport().rect().topLeft()).row()
        model.beginResetModel()
        model.points, model.fit = points, fit
        model.endResetModel()
        if has_grown:
            self.scrollToBottom()
        else:
            self.scrollTo(model.index(min(top, len(points) - 1), 0), QAbstractItemView.ScrollHint.PositionAtTop)
