"""Small parts that the panel's pages share."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from html import escape
from typing import Any, Callable

from qgis.core import QgsMapLayer
from qgis.gui import QgsFileWidget, QgsScrollArea
from qgis.PyQt.QtCore import QEvent, QObject, QSize, Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QResizeEvent
from qgis.PyQt.QtWidgets import (
    QAbstractSpinBox,
    QComboBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QListWidget,
    QMenu,
    QMessageBox,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ..core.messages import GeodesyError, shorten, tr
from ..georef.front_ends.manual import page
from ..georef.layers.styles import ORANGE

_TALLEST_LIST, _LEAST_WIDTH, _GAP = 170, 320, 5  # pixels


def text_label(text_format: Qt.TextFormat = Qt.TextFormat.PlainText) -> QLabel:
    widget = QLabel()
    widget.setTextFormat(text_format)
    widget.setWordWrap(True)
    widget.setMinimumWidth(1)  # a long word must not widen the panel
    return widget


def breakable(text: str) -> str:
    """With a space of no width after each separator, so that a long path wraps and is not cut off."""
    return "".join(f"{letter}\u200b" if letter in "/\\_" else letter for letter in text)


class Message(QLabel):
    """Plain text that stands out, and takes no room while there is none."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setMinimumWidth(1)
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


class Button(QPushButton):
    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.setAutoDefault(False)  # Enter in a field must not press it

    def mouseDoubleClickEvent(self, event: object) -> None:
        """Ignored: the second click would confirm the next scan's corners before anyone has seen them."""


class TextList(QListWidget):
    """Entries that wrap. It is as high as they need, up to a limit, and takes no room while there are none."""

    def __init__(self) -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setAlternatingRowColors(True)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self._texts: list[str] = []
        self.hide()

    def show_texts(self, texts: list[str], is_wanted: bool = True) -> None:
        if texts != self._texts:
            self._texts = texts
            self.clear()
            self.addItems(texts)
            self._fit_height()
        self.setVisible(bool(texts) and is_wanted)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_height()

    def _fit_height(self) -> None:
        width = self.viewport().width() - 2 * _GAP
        heights = []
        for row, text in enumerate(self._texts):
            box = self.fontMetrics().boundingRect(0, 0, width, 0, Qt.TextFlag.TextWordWrap, text)
            heights.append(box.height() + _GAP)
            self.item(row).setSizeHint(QSize(width, heights[-1]))
        self.setFixedHeight(min(sum(heights) + 2 * self.frameWidth() + _GAP, _TALLEST_LIST))


def open_manual(name: str) -> None:
    QDesktopServices.openUrl(QUrl(page(name)))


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
    for each, text in labels.items():
        box.addItem(tr(text) if text else "", each)
    choose(box, key)
    return box


def choose(box: QComboBox, key: object) -> None:
    box.setCurrentIndex(max(box.findData(key), 0))


def add_layer_menu(menu: QMenu, offered: Callable[[], Sequence[QgsMapLayer]], chosen: Callable[[Any], None]) -> None:
    """Fills the menu with the layers on offer each time that it opens."""

    def fill() -> None:
        menu.clear()
        for layer in offered():
            action = menu.addAction(shorten(layer.name()).replace("&", "&&"))
            action.triggered.connect(lambda _, layer=layer: chosen(layer))
        if menu.isEmpty():
            menu.addAction(tr("The project has no such layer.")).setEnabled(False)

    menu.aboutToShow.connect(fill)


def labelled_fields(rows: Iterable[tuple[str, QWidget]]) -> QFormLayout:
    form = QFormLayout()
    form.setContentsMargins(0, 0, 0, 0)
    form.setVerticalSpacing(_GAP)
    form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    for text, field in rows:
        form.addRow(text, field)
    return form


def stack(parent: QWidget, *parts: QWidget | QLayout) -> None:
    """One below the other, from the top."""
    column = QVBoxLayout(parent)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(_GAP)
    for part in parts:
        if isinstance(part, QLayout):
            column.addLayout(part)
        else:
            column.addWidget(part)
    column.addStretch()


def embolden(widget: QWidget) -> None:
    font = widget.font()
    font.setBold(True)
    widget.setFont(font)


class _WheelGuard(QObject):
    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Wheel:
            event.ignore()  # which hands it on to the page
        return bool(event.type() == QEvent.Type.Wheel)


def scrolling(content: QWidget) -> QgsScrollArea:
    """In it, the wheel scrolls and changes no field that it passes."""
    area = QgsScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidget(content)
    guard = _WheelGuard(area)
    for field in (*content.findChildren(QComboBox), *content.findChildren(QAbstractSpinBox)):
        field.installEventFilter(guard)
    area.setMinimumWidth(_LEAST_WIDTH)
    return area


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
