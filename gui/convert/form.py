"""The page's widgets, and their settings."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QHeaderView,
    QLabel,
    QLineEdit,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...core.catalogue import SERIES, SYSTEMS
from ...core.earth.ellipsoid import ELLIPSOIDS
from ...core.earth.units import MERIDIANS
from ...core.messages import tr
from ...core.projection.gauss_sphere import SPHERES
from ...core.sheets import Series
from ..filter_box import SystemBox
from ..running import Running
from ..widgets import (
    Message,
    choice_box,
    choose,
    labelled_fields,
    scrolling,
    side_by_side,
    stack,
    system_file_field,
    text_label,
)
from .results import Entry

_SETTINGS = "classical_geodesy/"
_IN_PROJECT = "ClassicalGeodesy", "system_file"
_LEAST_ROWS = 4
POINT, MEASURE, DIRECT, SPHERE = "point", "measure", "direct", "sphere"  # what a click is for
THE_LISTS = "list"  # as a system: that of the list on the other page


def last_system() -> str:
    key = QgsSettings().value(_SETTINGS + "system")
    return str(key) if key in SYSTEMS else "tuebingen"


def projects_system_file() -> str:
    """It is made for one area, so it belongs to the project and not to the user's profile."""
    return str(QgsProject.instance().readEntry(*_IN_PROJECT)[0])


def _rows_that_hide(fields: Mapping[str, QWidget]) -> list[QWidget]:
    """Each in a widget of its own, as Qt 5 leaves a gap for a hidden row of a form."""
    labels = [QLabel(text) for text in fields]
    rows = []
    for label, field in zip(labels, fields.values()):
        label.setMinimumWidth(max(each.sizeHint().width() for each in labels))
        layout = side_by_side(label, field)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setStretch(1, 1)
        rows.append(QWidget())
        rows[-1].setLayout(layout)
    return rows


class Form(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.system = SystemBox()
        self.series = choice_box({})
        self.system_file = system_file_field()
        self.nearest = text_label(Qt.TextFormat.RichText)
        self.meridian = choice_box({key: meridian.name for key, meridian in MERIDIANS.items()})
        self.show_axes = QCheckBox(tr("Show origin and axes"))
        self.pick, self.measure = QPushButton(tr("Read a point")), QPushButton(tr("Measure"))
        self.set_out, self.on_sphere = QPushButton(tr("Azimuth and length")), QPushButton(tr("Gauss sphere"))
        self.modes = {POINT: self.pick, MEASURE: self.measure, DIRECT: self.set_out, SPHERE: self.on_sphere}
        for button in self.modes.values():
            button.setCheckable(True)
        self.azimuth, self.length = QLineEdit(), QLineEdit()
        self.azimuth.setPlaceholderText("274°21′03″; 100 gon; N 45° W")
        self.ellipsoid = choice_box(
            {"": tr("That of the system"), **{key: each.name for key, each in ELLIPSOIDS.items()}}
        )
        self.sphere = choice_box({key: each.name for key, each in SPHERES.items()})
        self.method = choice_box({})
        self.readings = text_label(Qt.TextFormat.RichText)
        self.readings.hide()
        self.place, self.go = QLineEdit(), QPushButton(tr("Go"))
        self.place.setPlaceholderText(tr("x; y, latitude; longitude, or a sheet"))
        self.identify, self.candidates = QPushButton(tr("Which system?")), text_label(Qt.TextFormat.RichText)
        self.identify.setToolTip(tr("Finds the system that takes the typed x and y to about the middle of the map."))
        self.candidates.hide()
        self.message, self.accuracy = Message(), text_label()
        self.running = Running()
        self.values = QTreeWidget()
        self.values.setColumnCount(2)
        self.values.setHeaderHidden(True)
        self.values.setRootIsDecorated(False)
        self.values.setAlternatingRowColors(True)
        self.values.header().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        self.values.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.copy, self.collect = QPushButton(tr("Copy")), QPushButton(tr("Add to layer"))
        self.sheet = QPushButton(tr("Computation sheet"))
        self.copy.setToolTip(tr("Copies the selected value, or all if none is selected."))
        self._lay_out()
        self._restore()

    def show_entries(self, entries: list[Entry]) -> None:
        self.values.clear()
        self.values.addTopLevelItems([QTreeWidgetItem([entry.label, entry.text]) for entry in entries])
        row = max(self.values.sizeHintForRow(0), self.fontMetrics().height())
        self.values.setFixedHeight(max(len(entries), _LEAST_ROWS) * row + 2 * self.values.frameWidth() + 2)
        self.copy.setEnabled(bool(entries))

    def show_fields_of(self, mode: str) -> None:
        wanted = {
            self.azimuth: mode == DIRECT,
            self.length: mode == DIRECT,
            self.ellipsoid: mode in (MEASURE, DIRECT),
            self.sphere: mode == SPHERE,
            self.method: self.method.count() > 1,
        }
        for field, is_wanted in wanted.items():
            field.parentWidget().setVisible(is_wanted)

    def offer_methods(self, names: Mapping[str, str]) -> None:
        """The one that is chosen stays, if it can."""
        if (
            list(names) == [self.method.itemData(index) for index in range(1, self.method.count())]
            and self.method.count()
        ):
            return
        chosen = self.method.currentData()
        with QSignalBlocker(self.method):
            self.method.clear()
            for key, name in {"": tr("Exact"), **names}.items():
                self.method.addItem(tr(name), key)
            choose(self.method, chosen)

    def offer_readings(self, html: str) -> None:
        self.readings.setText(html)
        self.readings.setVisible(bool(html))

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
        if self.system.currentData() != THE_LISTS:
            settings.setValue(_SETTINGS + "system", self.system.currentData())
        if self.system_file.filePath() != projects_system_file():
            QgsProject.instance().writeEntry(*_IN_PROJECT, self.system_file.filePath())
        settings.setValue(_SETTINGS + "series", self.series.currentData())
        settings.setValue(_SETTINGS + "meridian", self.meridian.currentData())
        settings.setValue(_SETTINGS + "show_axes", self.show_axes.isChecked())

    def _restore(self) -> None:
        settings = QgsSettings()
        choose(self.system, last_system())
        choose(self.meridian, settings.value(_SETTINGS + "meridian", "greenwich"))
        self.system_file.setFilePath(projects_system_file())
        self.show_axes.setChecked(settings.value(_SETTINGS + "show_axes", False, bool))

    def _lay_out(self) -> None:
        page = QWidget()
        settings = {
            tr("System file"): self.system_file,
            tr("Sheets"): self.series,
            tr("Old longitudes from"): self.meridian,
        }
        stack(
            page,
            labelled_fields([(tr("System"), self.system)]),
            side_by_side(self.pick, self.on_sphere),
            side_by_side(self.measure, self.set_out),
            self.place,
            side_by_side(self.go, self.identify),
            self.readings,
            *_rows_that_hide(
                {
                    tr("Azimuth"): self.azimuth,
                    tr("Length"): self.length,
                    tr("Ellipsoid"): self.ellipsoid,
                    tr("Sphere"): self.sphere,
                    tr("Method"): self.method,
                }
            ),
            *(self.running, self.message, self.candidates, self.values),
            side_by_side(self.copy, self.collect),
            self.sheet,
            self.nearest,
            labelled_fields(settings.items()),
            self.show_axes,
        )
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addWidget(scrolling(page), 1)
        layout.addWidget(self.accuracy)
