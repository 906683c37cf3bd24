"""The widgets of the window for scans."""

from __future__ import annotations

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QDialog, QFormLayout, QLineEdit, QProgressBar, QPushButton, QVBoxLayout, QWidget

from ...core.catalogue import SERIES
from ...core.messages import tr
from ..widgets import Message, choice_box, side_by_side
from .view import CORNER_NAMES, ScanView


class ScanForm(QDialog):
    def __init__(self, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Place a scanned sheet"))
        self.file, self.output, self.system_file = QgsFileWidget(), QgsFileWidget(), QgsFileWidget()
        self.file.setFilter(tr("Scans (*.jpg *.jpeg *.png *.tif *.tiff);;All files (*)"))
        self.system_file.setFilter(tr("System files (*.json)"))
        self.system_file.lineEdit().setPlaceholderText(tr("optional; replaces the system"))
        self.output.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.output.setConfirmOverwrite(False)  # we ask, as the name can also be typed, or completed later
        self.output.setFilter("GeoTIFF (*.tif)")
        self.output.lineEdit().setPlaceholderText(tr("a temporary file"))
        self.series, self.sheet = choice_box({key: series.name for key, series in SERIES.items()}), QLineEdit()
        self.view, self.message, self.progress = ScanView(), Message(), QProgressBar()
        self.progress.hide()
        self.close_ups = [QPushButton(tr(name)) for name in CORNER_NAMES]
        self.whole, self.start_over = QPushButton(tr("Whole scan")), QPushButton(tr("Clear the corners"))
        self.place, self.stop = QPushButton(tr("Place the sheet")), QPushButton(tr("Close"))
        for button in (*self.close_ups, self.whole, self.start_over, self.place, self.stop):
            button.setAutoDefault(False)
        self._lay_out()
        self.resize(820, min(820, int(0.9 * self.screen().availableGeometry().height())))

    def _lay_out(self) -> None:
        above, below, layout = QFormLayout(), QFormLayout(), QVBoxLayout(self)
        above.addRow(tr("Scan"), self.file)
        above.addRow(tr("Map sheet"), side_by_side(self.series, self.sheet))
        below.addRow(tr("System file"), self.system_file)
        below.addRow(tr("Placed sheet"), self.output)
        layout.addLayout(above)
        layout.addWidget(self.view, 1)
        layout.addLayout(side_by_side(*self.close_ups, self.whole, self.start_over))
        layout.addWidget(self.message)
        layout.addLayout(below)
        layout.addLayout(side_by_side(self.progress, self.place, self.stop))
