"""The panel's widgets, and their settings."""

from __future__ import annotations

from qgis.core import QgsSettings
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QLineEdit,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from ..core.catalogue import SYSTEMS, label
from ..core.earth.units import MERIDIANS
from ..core.messages import tr
from .readout import Entry

_SETTINGS = "classical_geodesy/"


class Form(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.system = QComboBox()
        self.system.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        for key in sorted(SYSTEMS, key=lambda key: key.startswith("prussia-")):
            self.system.addItem(label(key), key)
        self.system_file = QgsFileWidget()
        self.system_file.setFilter(tr("System files (*.json)"))
        self.system_file.lineEdit().setPlaceholderText(tr("optional; replaces the system"))
        self.nearest = _text(Qt.TextFormat.RichText)
        self.meridian = QComboBox()
        for key, meridian in MERIDIANS.items():
            self.meridian.addItem(meridian.name, key)
        self.show_axes = QCheckBox(tr("Show origin and axes"))
        self.pick, self.measure = QPushButton(tr("Read a point")), QPushButton(tr("Measure a geodesic"))
        self.pick.setCheckable(True)
        self.measure.setCheckable(True)
        self.place, self.go = QLineEdit(), QPushButton(tr("Go"))
        self.place.setPlaceholderText(tr("x; y, latitude; longitude, or a sheet"))
        self.message, self.accuracy = _text(), _text()
        self.message.setStyleSheet("border-left: 3px solid #e0600a; padding-left: 4px")
        self.values = QTreeWidget()
        self.values.setColumnCount(2)
        self.values.setHeaderHidden(True)
        self.values.setRootIsDecorated(False)
        self.values.setAlternatingRowColors(True)
        self.values.header().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        widest = f"{tr('Abscissa x')} ({tr('survey feet')})    888°88′88.8888″ W"
        self.values.setMinimumWidth(self.fontMetrics().horizontalAdvance(widest) + 20)
        self.values.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.copy, self.collect = QPushButton(tr("Copy")), QPushButton(tr("Add to layer"))
        self.copy.setToolTip(tr("Copies the selected value, or all if none is selected."))
        self._lay_out()
        self._restore()

    def show_entries(self, entries: list[Entry]) -> None:
        self.values.clear()
        self.values.addTopLevelItems([QTreeWidgetItem([entry.label, entry.text]) for entry in entries])
        self.copy.setEnabled(bool(entries))

    def say(self, message: str) -> None:
        self.message.setText(message)
        self.message.setVisible(bool(message))

    def save(self) -> None:
        settings = QgsSettings()
        settings.setValue(_SETTINGS + "system", self.system.currentData())
        settings.setValue(_SETTINGS + "system_file", self.system_file.filePath())
        settings.setValue(_SETTINGS + "meridian", self.meridian.currentData())
        settings.setValue(_SETTINGS + "show_axes", self.show_axes.isChecked())

    def _restore(self) -> None:
        settings = QgsSettings()
        for box, key, default in ((self.system, "system", "tuebingen"), (self.meridian, "meridian", "greenwich")):
            box.setCurrentIndex(max(box.findData(settings.value(_SETTINGS + key, default)), 0))
        self.system_file.setFilePath(settings.value(_SETTINGS + "system_file", "", str))
        self.show_axes.setChecked(settings.value(_SETTINGS + "show_axes", False, bool))

    def _lay_out(self) -> None:
        layout = QFormLayout(self)
        layout.addRow(tr("System"), self.system)
        layout.addRow(tr("System file"), self.system_file)
        layout.addRow(tr("Meridian"), self.meridian)
        layout.addRow(self.show_axes)
        layout.addRow(self.nearest)
        layout.addRow(_side_by_side(self.pick, self.measure))
        layout.addRow(_side_by_side(self.place, self.go))
        for widget in (self.message, self.values, self.accuracy):
            layout.addRow(widget)
        layout.addRow(_side_by_side(self.copy, self.collect))


def _text(text_format: Qt.TextFormat = Qt.TextFormat.PlainText) -> QLabel:
    text = QLabel()
    text.setTextFormat(text_format)
    text.setWordWrap(True)
    return text


def _side_by_side(*widgets: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout()
    for widget in widgets:
        layout.addWidget(widget)
    return layout
