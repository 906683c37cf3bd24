"""Small parts that the panel's pages share."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from html import escape

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QLabel, QMessageBox, QWidget

from ..core.messages import GeodesyError, tr
from ..georef.styles import ORANGE


def text_label(text_format: Qt.TextFormat = Qt.TextFormat.PlainText) -> QLabel:
    label = QLabel()
    label.setTextFormat(text_format)
    label.setWordWrap(True)
    return label


class Message(QLabel):
    """Plain text that stands out, and takes no room while there is none."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setStyleSheet(f"border: none; border-left: 3px solid {ORANGE}; padding-left: 4px")
        self.hide()

    def say(self, text: str) -> None:
        self.setText(text)
        self.setVisible(bool(text))

    @contextmanager
    def showing_errors(self) -> Iterator[None]:
        try:
            yield
        except GeodesyError as error:
            self.say(str(error))


def may_replace(parent: QWidget, path: str) -> bool:
    """Asks if there is such a file. For names that no file dialog has seen as they are."""
    if not os.path.lexists(path):
        return True
    buttons, text = QMessageBox.StandardButton, tr("{path} exists already. Do you want to replace it?", path=path)
    answer = QMessageBox.question(
        parent, "Classical Geodesy", f"<p>{escape(text)}</p>", buttons.Yes | buttons.No, buttons.No
    )
    return bool(answer == buttons.Yes)


def narrow(box: QComboBox) -> QComboBox:
    """Long entries must not widen the panel."""
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)
    return box


def choice_box(labels: Mapping[str, str], key: str = "") -> QComboBox:
    box = narrow(QComboBox())
    for each, label in labels.items():
        box.addItem(tr(label), each)
    box.setCurrentIndex(max(box.findData(key), 0))
    return box


def system_file_field() -> QgsFileWidget:
    field = QgsFileWidget()
    field.setFilter(tr("System files (*.json)"))
    field.lineEdit().setPlaceholderText(tr("optional; replaces the system"))
    return field


def side_by_side(*widgets: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout()
    for widget in widgets:
        layout.addWidget(widget)
    return layout
