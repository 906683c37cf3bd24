"""A run's last words in the message bars, where no log scrolls them away."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis
from qgis.gui import QgsMessageBar, QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QPushButton, QSizePolicy, QWidget

from ..core.messages import tr
from ..georef.front_ends import channel
from ..georef.front_ends.channel import Announcement
from ..georef.versions.faults import dispensable
from .widgets import text_label

_OF_A_RUN, _OF_THE_PANEL = "classicalGeodesyVerdict", "classicalGeodesyPanelVerdict"
_BUTTONS = 130  # pixels that the bar takes for itself
_MOST_LETTERS = 700
_PANEL_SECONDS = 12  # it has the verdict in view anyway, and the bar covers the map


class VerdictBar(QObject):
    _told = pyqtSignal(object)  # which brings a verdict to the main thread

    def __init__(self, bar: QgsMessageBar) -> None:
        super().__init__()
        self._bar = bar
        self._told.connect(self._show, Qt.ConnectionType.QueuedConnection)
        channel.listeners.append(self._tell)

    def remove(self) -> None:
        channel.listeners.remove(self._tell)
        sip.delete(self)

    def _tell(self, announcement: Announcement) -> None:
        self._told.emit(announcement)

    def _show(self, announcement: Announcement) -> None:
        """Also in the dialog that ran it, which covers the window's bar."""
        _replace(self._bar, announcement)
        with dispensable():
            for bar in _bars_of_dialogs(announcement):
                _replace(bar, announcement)


def _replace(bar: QgsMessageBar, announcement: Announcement) -> None:
    """A bar holds one verdict. The panel can take back only its own."""
    outdated = (_OF_THE_PANEL,) if announcement.is_empty else (_OF_A_RUN, _OF_THE_PANEL)
    for earlier in bar.items():
        if earlier.objectName() in outdated:
            bar.popWidget(earlier)
    if not announcement.is_empty:
        bar.pushItem(_item(announcement, bar.parentWidget().width()))


def _item(announcement: Announcement, width: int) -> QgsMessageBarItem:
    text = text_label()  # unlike the bar's own text, it shows all its lines
    text.setStyleSheet("color: black; background: transparent")  # the bar is light in every theme
    text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    text.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    room = max(width - _BUTTONS * (2 if announcement.details else 1), _BUTTONS)

    def show(with_details: bool) -> None:
        sentences = _as_much_as_fits([*announcement.lines, *(announcement.details if with_details else ())])
        text.setText(f"{announcement.answer}\n{sentences}".strip())
        text.setMinimumHeight(0)  # else it would never shrink again
        text.setFixedHeight(text.heightForWidth(room))

    show(False)
    level = Qgis.MessageLevel.Warning if announcement.is_warning else Qgis.MessageLevel.Success
    item = QgsMessageBarItem(text, level, 0 if announcement.algorithm or announcement.is_lasting else _PANEL_SECONDS)
    if not announcement.is_lasting:
        item.setObjectName(_OF_A_RUN if announcement.algorithm else _OF_THE_PANEL)
    sip.transferto(text, item)  # QGIS takes it over without telling Python
    if announcement.details:
        button = QPushButton(tr("Details"))
        button.setCheckable(True)
        button.toggled.connect(show)
        item.layout().addWidget(button)
    return item


def _as_much_as_fits(lines: list[str]) -> str:
    shown, *others = lines or [""]
    for line in others:
        if len(shown) + len(line) > _MOST_LETTERS:
            return f"{shown} {tr('The log has further remarks.')}"
        shown += f" {line}"
    return shown


def _bars_of_dialogs(announcement: Announcement) -> list[QgsMessageBar]:
    """A dialog is known by what it can do: QGIS 4.2 has renamed its class, and puts it inside another window."""
    windows = [each for each in QApplication.topLevelWidgets() if announcement.algorithm and each.isVisible()]
    widgets = dict.fromkeys(widget for window in windows for widget in (window, *window.findChildren(QWidget)))
    dialogs = [each for each in widgets if hasattr(each, "messageBar") and hasattr(each, "algorithm")]
    return [dialog.messageBar() for dialog in dialogs if dialog.isVisible() and _may_have_run(dialog, announcement)]


def _may_have_run(dialog: Any, announcement: Announcement) -> bool:
    algorithm = dialog.algorithm()
    steps = algorithm.childAlgorithms().values() if hasattr(algorithm, "childAlgorithms") else ()
    return announcement.algorithm in (algorithm.id(), *(step.algorithmId() for step in steps))
