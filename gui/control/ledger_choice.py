"""The ledger, its fields for x and y, and the list of its rows."""

from __future__ import annotations

from contextlib import suppress
from typing import Callable

from qgis.PyQt.QtCore import QSignalBlocker

from ...core.messages import GeodesyError, tr
from ...core.system import AXES, SurveySystem
from .form import ControlForm
from .ledger_rows import LedgerRow, LedgerRows, usual_fields


class LedgerChoice:
    def __init__(self, form: ControlForm, system: Callable[[], SurveySystem]) -> None:
        self._form, self._system = form, system
        self.rows: LedgerRows | None = None
        self.remark = ""  # what the user should know of them
        self._chosen = "", ""
        self._offered: list[str] = []  # the layer's fields when those were chosen

    @property
    def fields_have_changed(self) -> bool:
        """When a field is deleted, its box slides to the next one as if the user had chosen that."""
        return self._offered != self._layer_fields()

    def recognise_fields(self) -> None:
        form = self._form
        layer, names = form.ledger.currentLayer(), ("", "")
        if layer is not None:
            with suppress(GeodesyError):
                names = usual_fields(layer, AXES[self._system().axes])
        self._show_fields(names)

    def read(self) -> None:
        """Bring the rows up to date with the layer."""
        form, before = self._form, self.rows
        if self.fields_have_changed:
            self._show_fields(self._chosen)
        layer, names = form.ledger.currentLayer(), (form.x_field.currentField(), form.y_field.currentField())
        self._chosen = names[0] or self._chosen[0], names[1] or self._chosen[1]
        self.rows, self.remark = None, tr("Choose the ledger's layer, and its fields for x and y.")
        if layer is not None and set(names) <= set(layer.fields().names()):
            try:
                self.rows = LedgerRows(layer, *names)
                self.remark = " ".join(filter(None, self.rows.warnings))
            except GeodesyError as error:
                self.remark = str(error)
        if self.rows is None:
            form.row.clear()
        elif before is None or before.rows != self.rows.rows:
            same_layer = before is not None and before.origin[0] == self.rows.origin[0]
            self._list(self.rows.rows, before.rows if before and same_layer else [])

    def _layer_fields(self) -> list[str]:
        layer = self._form.ledger.currentLayer()
        return [] if layer is None else layer.fields().names()

    def _show_fields(self, names: tuple[str, str]) -> None:
        self._chosen, self._offered = names, self._layer_fields()
        for box, name in zip((self._form.x_field, self._form.y_field), names):
            with QSignalBlocker(box):
                box.setLayer(self._form.ledger.currentLayer())
                box.setField(name)

    def _list(self, rows: list[LedgerRow], before: list[LedgerRow]) -> None:
        """The chosen row stays chosen. If it is gone none is, lest a click go to its neighbour."""
        box = self._form.row
        index = box.currentIndex()
        box.clear()
        box.addItems([f"{row.name} {row.remark}  ({row.x}; {row.y})" for row in rows])
        if before:
            box.setCurrentIndex(_find(before[index], rows, len(rows) == len(before), index) if index >= 0 else -1)


def _find(chosen: LedgerRow, rows: list[LedgerRow], same_count: bool, index: int) -> int:
    if same_count and rows[index].name == chosen.name:
        return index
    for position, row in enumerate(rows):
        if (row.x, row.y) == (chosen.x, chosen.y):
            return position
    return -1
