"""The widgets of the page for control points."""

from __future__ import annotations

import math

from qgis.core import QgsMapLayerProxyModel, QgsProject
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFormLayout,
    QHeaderView,
    QLabel,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from ...core.fit import MODELS
from ...core.messages import tr
from ...georef.styles import RED
from ..widgets import Message, choice_box, narrow, side_by_side, text_label
from .differences import Difference
from .live_fit import LiveFit
from .point_layer import ControlPoint, holds_control_points


class ControlForm(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.ledger = narrow(QgsMapLayerComboBox())
        self.ledger.setFilters(QgsMapLayerProxyModel.Filter.VectorLayer)
        self.x_field, self.y_field = narrow(QgsFieldComboBox()), narrow(QgsFieldComboBox())
        self.row = narrow(QComboBox())
        self.layer = narrow(QComboBox())
        self.set_point, self.move_point = QPushButton(tr("Click its true place")), QPushButton(tr("Move"))
        self.set_point.setCheckable(True)
        self.move_point.setCheckable(True)
        self.remove, self.save = QPushButton(tr("Remove")), QPushButton(tr("Save the system and use it…"))
        self.table = QTreeWidget()
        self.table.setHeaderLabels([tr("Point"), tr("Residual (m)"), tr("Left out (m)")])
        self.table.setRootIsDecorated(False)
        self.table.header().setStretchLastSection(False)
        self.table.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.model = choice_box(MODELS, "similarity")
        self.message, self.summary = Message(), text_label()
        self.mismatch, self.take_values = Message(), QPushButton(tr("Take the ledger's x and y"))
        self.take_values.hide()
        self._shown: list[ControlPoint] = []
        self._lay_out()

    def list_layers(self) -> None:
        """The project's layers of control points. The chosen one stays."""
        chosen = self.layer.currentData()
        with QSignalBlocker(self.layer):
            self.layer.clear()
            self.layer.addItem(tr("A new layer"), "")
            for layer in filter(holds_control_points, QgsProject.instance().mapLayers().values()):
                self.layer.addItem(layer.name(), layer.id())
            self.layer.setCurrentIndex(max(self.layer.findData(chosen), 0))

    def show_points(self, points: list[ControlPoint], fit: LiveFit | None) -> None:
        """The items are kept, as one of them may be reporting its tick just now."""
        table, selected = self.table, self.point_of(self.table.currentItem())
        self._shown = points
        with QSignalBlocker(table):
            while table.topLevelItemCount() > len(points):
                table.takeTopLevelItem(len(points))
            for index, point in enumerate(points):
                item = table.topLevelItem(index) or QTreeWidgetItem(table)
                misses = (fit.res_m[index], fit.loo_m[index]) if fit else (math.nan, math.nan)
                texts = [point.name, *(f"{miss:.2f}" if math.isfinite(miss) else "–" for miss in misses)]
                colour = QColor(RED) if fit and fit.colours[index] == RED else table.palette().text().color()
                for column, text in enumerate(texts):
                    item.setText(column, text)
                    item.setForeground(column, colour)
                    if column:
                        item.setTextAlignment(column, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                item.setCheckState(0, Qt.CheckState.Checked if point.used else Qt.CheckState.Unchecked)
            self._select(selected)
        self.summary.setText(" ".join(fit.notes) if fit else "")
        self.save.setEnabled(fit is not None)
        self.enable_buttons()

    def point_of(self, item: QTreeWidgetItem | None) -> ControlPoint | None:
        index = self.table.indexOfTopLevelItem(item)
        return self._shown[index] if 0 <= index < len(self._shown) else None

    def show_differences(self, differences: list[Difference]) -> None:
        self.take_values.setVisible(bool(differences))
        if not differences:
            self.mismatch.say("")
            return
        point, x, y, _ = differences[0]
        self.mismatch.say(
            tr(
                "Point {name} has {own} here, but {other} in the ledger. The fit uses the values here. Points that "
                "differ: {count}.",
                name=point.name,
                own=f"{point.x:.12g}; {point.y:.12g}",
                other=f"{x:.12g}; {y:.12g}",
                count=len(differences),
            )
        )

    def _select(self, point: ControlPoint | None) -> None:
        """The selection stays with its point. If that is gone, a second click on Remove must not take the next."""
        if point is None:
            return
        named = [each for each in self._shown if each.name == point.name]
        alike = [each for each in named if (each.x, each.y) == (point.x, point.y) or each.place == point.place]
        if alike:
            self.table.setCurrentItem(self.table.topLevelItem(self._shown.index(point if point in alike else alike[0])))
        else:
            self.table.setCurrentItem(None)
            self.table.clearSelection()

    def enable_buttons(self) -> None:
        for button in (self.move_point, self.remove):
            button.setEnabled(self.table.currentItem() is not None)
        self.set_point.setEnabled(self.row.count() > 0)

    def _lay_out(self) -> None:
        fields = side_by_side(self.x_field, QLabel("y"), self.y_field)
        fields.setStretch(0, 1)
        fields.setStretch(2, 1)
        layout = QFormLayout(self)
        layout.addRow(tr("Ledger"), self.ledger)
        layout.addRow("x", fields)
        layout.addRow(tr("Point"), self.row)
        layout.addRow(self.set_point)
        layout.addRow(self.message)
        layout.addRow(tr("Kept in"), self.layer)
        layout.addRow(self.table)
        layout.addRow(side_by_side(self.move_point, self.remove))
        layout.addRow(self.mismatch)
        layout.addRow(self.take_values)
        layout.addRow(tr("Model"), self.model)
        layout.addRow(self.summary)
        layout.addRow(self.save)
