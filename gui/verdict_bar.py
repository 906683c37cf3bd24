"""A run's last words in the message bars, where no log scrolls them away."""

from __future__ import annotations

from qgis.core import Qgis
from qgis.gui import QgsMessageBar, QgsMessageBarItem, QgsProcessingAlgorithmDialogBase
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QSizePolicy

from ..core.messages import tr
from ..georef import front_end
from ..georef.front_end import Verdict
from .widgets import text_label

_BUTTONS = 130  # pixels that the bar takes for itself
_MOST_LETTERS = 600
_PANEL_SECONDS = 12  # it has the verdict in view anyway, and the bar covers the map


class VerdictBar(QObject):
    _told = pyqtSignal(object)  # which brings a verdict to the main thread

    def __init__(self, bar: QgsMessageBar) -> None:
        super().__init__()
        self._bar = bar
        self._told.connect(self._show, Qt.ConnectionType.QueuedConnection)
        front_end.listeners.append(self._tell)

    def remove(self) -> None:
        front_end.listeners.remove(self._tell)
        sip.delete(self)

    def _tell(self, verdict: Verdict) -> None:
        self._told.emit(verdict)

    def _show(self, verdict: Verdict) -> None:
        """Also in the dialog that ran it, which covers the window's bar."""
        name = "classicalGeodesyVerdict" if verdict.algorithm else "classicalGeodesyPanelVerdict"
        dialogs = [each for each in QApplication.topLevelWidgets() if _may_have_run(each, verdict)]
        for bar in (self._bar, *(dialog.messageBar() for dialog in dialogs)):
            for earlier in bar.items():
                if earlier.objectName() == name:
                    bar.popWidget(earlier)
            if verdict.lines:
                bar.pushItem(_item(verdict, name, bar.parentWidget().width()))


def _item(verdict: Verdict, name: str, width: int) -> QgsMessageBarItem:
    text = text_label()  # unlike the bar's own text, it shows all its lines
    text.setText(_as_much_as_fits(verdict.lines))
    text.setStyleSheet("color: black; background: transparent")  # the bar is light in every theme
    text.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    text.setFixedHeight(text.heightForWidth(max(width - _BUTTONS, _BUTTONS)))
    level = Qgis.MessageLevel.Warning if verdict.is_warning else Qgis.MessageLevel.Success
    item = QgsMessageBarItem(text, level, 0 if verdict.algorithm else _PANEL_SECONDS)
    item.setObjectName(name)
    sip.transferto(text, item)  # QGIS takes it over without telling Python
    return item


def _as_much_as_fits(lines: list[str]) -> str:
    shown = lines[0]
    for line in lines[1:]:
        if len(shown) + len(line) > _MOST_LETTERS:
            return f"{shown} {tr('The log has further remarks.')}"
        shown += f" {line}"
    return shown


def _may_have_run(widget: QObject, verdict: Verdict) -> bool:
    if not (verdict.algorithm and isinstance(widget, QgsProcessingAlgorithmDialogBase) and widget.isVisible()):
        return False
    algorithm = widget.algorithm()
    steps = algorithm.childAlgorithms().values() if hasattr(algorithm, "childAlgorithms") else ()
    return verdict.algorithm in (algorithm.id(), *(step.algorithmId() for step in steps))
