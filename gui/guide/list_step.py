"""Step 1: what was read from the list, and the settings that correct it."""

from __future__ import annotations

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QSignalBlocker, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QLineEdit,
    QPushButton,
    QSpinBox,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ...core.ledger.options import ENCODINGS, MAX_BLOCKS, SEPARATORS
from ...core.ledger.reader import Record
from ...core.messages import localised, mark, tr
from ...core.text.numbers import DECIMAL_MARKS
from ...core.work.rows import with_columns
from ...core.work.state import NOTHING_FOUND, PLACE, ReadingSettings
from ...georef.work.reading import ListAsRead
from ..widgets import breakable, choice_box, choose, labelled_fields, side_by_side, stack, text_label
from .step import MainButton, Step

LABELS = {
    "FILE": mark("Open a list"),
    "X_FIELD": mark("Column x"),
    "Y_FIELD": mark("Column y"),
    "ENCODING": mark("Encoding"),
    "SEPARATOR": mark("Separator"),
    "DECIMAL": mark("Decimal mark"),
    "HEADER_ROW": mark("Header line"),
    "WORKSHEET": mark("Worksheet"),
    "BLOCKS": mark("Blocks side by side"),
}
_PREVIEW_HEIGHT = 130


class ListStep(Step):
    file_wanted = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.example, self.from_layer = QPushButton(tr("Open the example")), QPushButton(tr("Use a layer as the list"))
        self.read_again, self.other = QPushButton(tr("Read again")), QPushButton(tr("Another list"))
        self.read_again.setToolTip(tr("Takes in what you have corrected in your file."))
        self.x_column, self.y_column = choice_box({}), choice_box({})
        self.preview = QTableWidget()
        self.preview.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.preview.setFixedHeight(_PREVIEW_HEIGHT)
        self.preview.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.encoding, self.separator = choice_box(ENCODINGS), choice_box(SEPARATORS)
        self.decimal, self.worksheet = choice_box(DECIMAL_MARKS), QLineEdit()
        self.header_row, self.blocks = _detected_or_number(0, 9999), _detected_or_number(1, MAX_BLOCKS)
        self.header_row.setToolTip(tr("0 means that the list has no header."))
        self.worksheet.setPlaceholderText(tr("Detect"))
        self.notes, self.kept_in, self._details = text_label(), text_label(), QWidget()
        self.move_work = QPushButton(tr("Keep the work in another folder…"))
        self.introduction, self._welcome = text_label(), QWidget()
        self.introduction.setText(
            tr(
                "It may be a text file or a spreadsheet, with x and y for each point. You need not know its system. "
                "Your file is only read, never changed."
            )
        )
        self._shown: ListAsRead | None = None
        self._lay_out()
        self.x_column.activated.connect(lambda: self._choose_columns(x_is_new=True))
        self.y_column.activated.connect(lambda: self._choose_columns(x_is_new=False))
        for changed in (
            *(box.activated for box in (self.encoding, self.separator, self.decimal)),
            *(box.valueChanged for box in (self.header_row, self.blocks)),
            self.worksheet.editingFinished,
        ):
            changed.connect(self._set_reading)

    def main_button(self) -> MainButton:
        if not self.open_list:
            return MainButton(tr("Open a list…"))
        return MainButton(tr("Next: place the list"), all(self.updater.columns_in_use))

    def go_on(self) -> None:
        if self.open_list:
            self.session.amend(step=PLACE)
        else:
            self.file_wanted.emit()

    def refresh(self) -> None:
        self._details.setVisible(bool(self.open_list))
        self._welcome.setVisible(not self.open_list)
        if not self.open_list:
            self.prompt.setText(tr("Open your list of old coordinates with the button at the bottom."))
            self.message.say("")
            self._show_list(None)
            return
        work, as_read = self.work, self.updater.as_read
        self.prompt.setText(describe_reading(work.file_name, as_read))
        doubts = [self.updater.reason("read")]
        if as_read:
            doubts += [*as_read.ledger.warnings, "" if work.x_column in as_read.names else as_read.column_doubt]
        self.message.say(" ".join(filter(None, doubts)))
        self.read_again.setEnabled(bool(work.source or work.source_layer))
        kept_in = mark("Once the list is on the map, your work is saved as you go, in {path}.")
        if self.session.has_a_file:
            kept_in = mark("Your work is saved as you go, in {path}.")
        self.kept_in.setText(tr(kept_in, path=breakable(str(self.session.file.path))))
        self._show_list(as_read)
        self._show_reading(work.reading)

    def _show_list(self, as_read: ListAsRead | None) -> None:
        if as_read is not self._shown:
            self._shown = as_read
            self._fill_preview(as_read.names if as_read else [], as_read.head if as_read else [])
            self.notes.setText(_notes_on(as_read) if as_read else "")
        if as_read and all(self.updater.columns_in_use):
            for box, name in zip((self.x_column, self.y_column), self.updater.columns_in_use):
                box.setCurrentIndex(as_read.names.index(name))

    def _fill_preview(self, names: list[str], head: list[Record]) -> None:
        self.preview.clear()
        self.preview.setColumnCount(len(names))
        self.preview.setRowCount(len(head))
        self.preview.setHorizontalHeaderLabels(names)
        self.preview.setVerticalHeaderLabels([str(record.line) for record in head])
        for row, record in enumerate(head):
            for column, value in enumerate(record.values):
                text = localised(str(value)) if isinstance(value, float) else value
                self.preview.setItem(row, column, QTableWidgetItem(text or ""))
        self.preview.resizeColumnsToContents()
        for box in (self.x_column, self.y_column):
            box.clear()
            box.addItems(names)
            box.setCurrentIndex(-1)

    def _show_reading(self, reading: ReadingSettings) -> None:
        choose(self.encoding, reading.encoding)
        choose(self.separator, reading.separator)
        choose(self.decimal, reading.decimal)
        for spin, number in ((self.header_row, reading.header_row), (self.blocks, reading.blocks)):
            with QSignalBlocker(spin):
                spin.setValue(spin.minimum() if number is None else number)
        if not self.worksheet.hasFocus():
            self.worksheet.setText(reading.worksheet)

    def _set_reading(self) -> None:
        """A field also reports its value when it is hidden, as a list is closed."""
        if self.open_list:
            reading = ReadingSettings(
                encoding=self.encoding.currentData(),
                separator=self.separator.currentData(),
                decimal=self.decimal.currentData(),
                header_row=_number(self.header_row),
                worksheet=self.worksheet.text().strip(),
                blocks=_number(self.blocks),
            )
            self.session.change(reading=reading)

    def _choose_columns(self, x_is_new: bool) -> None:
        """Choosing the other one's column exchanges the two."""
        x, y = self.x_column.currentText(), self.y_column.currentText()
        if self._shown and x and y:
            if x == y:
                before = self.updater.columns_in_use
                x, y = (x, before[0]) if x_is_new else (before[1], y)
            if x and y and x != y:
                work, before = self.work, self.updater.columns_in_use
                is_outdated = work.options and {x, y} != set(before)  # the system was found for other numbers
                self.session.change(**with_columns(work, before, x, y), **(NOTHING_FOUND if is_outdated else {}))

    def _lay_out(self) -> None:
        columns = {"X_FIELD": self.x_column, "Y_FIELD": self.y_column}
        settings = {
            "ENCODING": self.encoding,
            "SEPARATOR": self.separator,
            "DECIMAL": self.decimal,
            "HEADER_ROW": self.header_row,
            "WORKSHEET": self.worksheet,
            "BLOCKS": self.blocks,
        }
        stack(
            self._details,
            labelled_fields((tr(LABELS[name]), field) for name, field in columns.items()),
            self.preview,
            side_by_side(self.read_again, self.other),
            labelled_fields((tr(LABELS[name]), field) for name, field in settings.items()),
            self.notes,
            self.kept_in,
            self.move_work,
        )
        stack(self._welcome, self.introduction, self.example, self.from_layer)
        stack(self, self.prompt, self.message, self._welcome, self._details)


def describe_reading(file_name: str, as_read: ListAsRead | None) -> str:
    if as_read is None:
        return tr("Your list is {name}.", name=breakable(file_name))
    return tr("Rows read from {name}: {count}.", name=breakable(file_name), count=as_read.ledger.row_count)


def _notes_on(as_read: ListAsRead) -> str:
    why_these_columns = as_read.columns.reason if as_read.columns and not as_read.column_doubt else ""
    return " ".join((*as_read.ledger.notes, why_these_columns))


def _detected_or_number(least: int, most: int) -> QSpinBox:
    box = QSpinBox()
    box.setRange(least - 1, most)
    box.setSpecialValueText(tr("Detect"))
    box.setKeyboardTracking(False)
    return box


def _number(box: QSpinBox) -> int | None:
    return None if box.value() == box.minimum() else int(box.value())
