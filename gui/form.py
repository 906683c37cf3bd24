"""The panel's widgets, and their settings."""

from __future__ import annotations

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QHeaderView,
    QLineEdit,
    QPushButton,
    QTabWidget,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from ..core.catalogue import SERIES, SYSTEMS, label
from ..core.earth.units import MERIDIANS
from ..core.messages import tr
from ..core.sheets import Series
from .readout import Entry
from .widgets import Message, choice_box, side_by_side, system_file_field, text_label

_SETTINGS = "classical_geodesy/"


class Form(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.system = choice_box({key: label(key) for key in sorted(SYSTEMS, key=lambda key: "prussia-" in key)})
        self.series = choice_box({})
        self.system_file = system_file_field()
        self.nearest = text_label(Qt.TextFormat.RichText)
        self.meridian = choice_box({key: meridian.name for key, meridian in MERIDIANS.items()})
        self.show_axes = QCheckBox(tr("Show origin and axes"))
        self.pick, self.measure = QPushButton(tr("Read a point")), QPushButton(tr("Measure a geodesic"))
        self.pick.setCheckable(True)
        self.measure.setCheckable(True)
        self.place, self.go = QLineEdit(), QPushButton(tr("Go"))
        self.place.setPlaceholderText(tr("x; y, latitude; longitude, or a sheet"))
        self.identify, self.candidates = QPushButton(tr("Which system?")), text_label(Qt.TextFormat.RichText)
        self.identify.setToolTip(tr("Finds the system that takes the typed x and y to about the middle of the map."))
        self.candidates.hide()
        self.message, self.accuracy = Message(), text_label()
        self.place_scan = QPushButton(tr("Place a scanned sheet…"))
        self.place_folder = QPushButton(tr("Place a folder of scans…"))
        self.tabs = QTabWidget()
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
        self.message.say(message)

    def offer_series(self, own: Series | None, keys: list[str]) -> None:
        """The one that is chosen stays, if it can."""
        chosen = self.series.currentData() or QgsSettings().value(_SETTINGS + "series", "", str)
        with QSignalBlocker(self.series):
            self.series.clear()
            self.series.addItem(tr(own.name) if own else tr("No series chosen"), "")
            for key in keys:
                self.series.addItem(tr(SERIES[key].name), key)
            self.series.setCurrentIndex(max(self.series.findData(chosen), 0))

    def save(self) -> None:
        settings = QgsSettings()
        settings.setValue(_SETTINGS + "system", self.system.currentData())
        settings.setValue(_SETTINGS + "system_file", self.system_file.filePath())
        settings.setValue(_SETTINGS + "series", self.series.currentData())
        settings.setValue(_SETTINGS + "meridian", self.meridian.currentData())
        settings.setValue(_SETTINGS + "show_axes", self.show_axes.isChecked())

    def _restore(self) -> None:
        settings = QgsSettings()
        for box, key, default in ((self.system, "system", "tuebingen"), (self.meridian, "meridian", "greenwich")):
            box.setCurrentIndex(max(box.findData(settings.value(_SETTINGS + key, default)), 0))
        self.system_file.setFilePath(settings.value(_SETTINGS + "system_file", "", str))
        self.show_axes.setChecked(settings.value(_SETTINGS + "show_axes", False, bool))

    def _lay_out(self) -> None:
        page = QWidget()
        layout = QFormLayout(page)
        layout.addRow(tr("Meridian"), self.meridian)
        layout.addRow(self.show_axes)
        layout.addRow(self.nearest)
        layout.addRow(side_by_side(self.pick, self.measure))
        layout.addRow(self.place)
        layout.addRow(side_by_side(self.go, self.identify))
        for widget in (self.message, self.candidates, self.values, self.accuracy):
            layout.addRow(widget)
        layout.addRow(side_by_side(self.copy, self.collect))
        self.tabs.addTab(page, tr("Convert"))
        layout = QFormLayout(self)
        layout.addRow(tr("System"), self.system)
        layout.addRow(tr("System file"), self.system_file)
        layout.addRow(tr("Sheets"), self.series)
        layout.addRow(self.place_scan)
        layout.addRow(self.place_folder)
        layout.addRow(self.tabs)
