"""Drop-downs that are filtered by typing any part of an entry."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.PyQt.QtCore import QEvent, QObject, Qt, QTimer
from qgis.PyQt.QtWidgets import QComboBox, QCompleter

from ..core.catalogue import by_country, label
from ..core.messages import tr
from .widgets import narrow

_ROWS_IN_VIEW = 20


class FilterBox(QComboBox):
    def __init__(self) -> None:
        super().__init__()
        narrow(self).setMaxVisibleItems(_ROWS_IN_VIEW)
        self.view().setUniformItemSizes(True)
        self.setEditable(True)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.setToolTip(tr("Type any part of a name to find it."))
        completer = self.completer()
        completer.setCompletionMode(QCompleter.CompletionMode.PopupCompletion)
        completer.setFilterMode(Qt.MatchFlag.MatchContains)
        completer.setMaxVisibleItems(_ROWS_IN_VIEW)
        self.lineEdit().returnPressed.disconnect()  # Qt's own would choose a heading
        self.lineEdit().editingFinished.disconnect()
        self.lineEdit().returnPressed.connect(self._take_the_only_match)
        self.lineEdit().editingFinished.connect(self._show_the_choice)
        self.currentIndexChanged.connect(self._show_the_choice)
        self.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn and not self.completer().popup().isVisible():
            QTimer.singleShot(0, self._select_the_name)  # after the click that gave the focus
        return False

    def _select_the_name(self) -> None:
        """So that typing replaces it."""
        if self.currentText() == self.itemText(self.currentIndex()):
            self.lineEdit().selectAll()

    def _take_the_only_match(self) -> None:
        typed = self.currentText().casefold()
        rows = [row for row in range(self.count()) if typed in self.itemText(row).casefold()]
        rows = [row for row in rows if self.model().item(row).isEnabled()]
        if len(rows) == 1 and rows[0] != self.currentIndex():
            self.setCurrentIndex(rows[0])
            self.activated.emit(rows[0])

    def _show_the_choice(self) -> None:
        """Text that chose nothing must not stand there as if it had."""
        self.setEditText(self.itemText(self.currentIndex()))
        self.lineEdit().setCursorPosition(0)


class SystemBox(FilterBox):
    """The catalogue, by country."""

    def __init__(self, first: Mapping[str, str] | None = None) -> None:
        """`first` are entries, by key, that stand above it."""
        super().__init__()
        for key, text in (first or {}).items():
            self.addItem(tr(text) if text else "", key)
        for country, keys in by_country().items():
            self._add_heading(country)
            for key in keys:
                self.addItem(label(key), key)

    def _add_heading(self, text: str) -> None:
        self.addItem(text)
        item = self.model().item(self.count() - 1)
        font = item.font()
        font.setBold(True)
        item.setFont(font)
        item.setEnabled(False)
