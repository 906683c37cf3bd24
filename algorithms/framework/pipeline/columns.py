"""Fields as arrays of numbers, whether they hold numbers or text."""

from __future__ import annotations

from decimal import Decimal
from typing import Any

import numpy as np

from ....core.arrays import Array
from ....core.messages import GeodesyError, shorten, tr
from ....core.text.angles import LIMITS, out_of_range, parse_angle
from ....core.text.number_columns import parse_numbers
from ....core.text.numbers import parse_number
from ....georef.compat import as_text, holds_text, is_null
from ....georef.labels import labelled
from ..job import Job
from .batch import Batch
from .decimal_marks import DecimalMarks


class Column:
    """`role` is "length" or an angle's. A row that cannot be read is rejected, and is NaN in the array."""

    def __init__(self, job: Job, parameter: str, role: str, name: str = "") -> None:
        self.name = name or job.text(parameter)
        self.index = field_index(job.source, parameter, self.name)
        self.role = role
        self.decimal = job.choice("DECIMAL", "auto")
        self.marks: DecimalMarks | None = None  # if `decimal` is to be found from the rows
        self._numeric = job.source.fields().at(self.index).isNumeric()

    def read(self, batch: Batch) -> Array:
        values = batch.values(self.index)
        if self.marks:
            self.decimal = self.marks.mark_for(self.index, values)
        try:
            array = np.array(values, dtype=float) if self._numeric else self._from_texts(batch, values)
        except (TypeError, ValueError):  # a null
            array = self._one_by_one(batch, values)
        bad = ~np.isfinite(array) if self.role == "length" else ~(np.abs(array) <= LIMITS[self.role])
        for index in np.flatnonzero(bad).tolist():
            if is_null(values[index]):
                batch.reject_one(index, self.name, tr("no value"))
            else:
                cause = out_of_range(self.role) if np.isfinite(array[index]) else tr("not a finite number")
                batch.reject_one(index, self.name, cause, values[index])
            array[index] = np.nan
        return array

    def _from_texts(self, batch: Batch, values: list[Any]) -> Array:
        """Raises a TypeError if one is no text."""
        if self.role != "length":
            return self._one_by_one(batch, values)
        numbers, causes = parse_numbers(values, self.decimal)
        for index, cause in causes.items():
            batch.reject_one(index, self.name, cause, values[index])
        return np.array(numbers)

    def _one_by_one(self, batch: Batch, values: list[Any]) -> Array:
        array = np.full(len(values), np.nan)
        for index, value in enumerate(values):
            try:
                if isinstance(value, str):
                    array[index] = self._parse(value)
                elif isinstance(value, (int, float, Decimal)) and not isinstance(value, bool):
                    array[index] = value
                elif not is_null(value):
                    batch.reject_one(index, self.name, tr("not a number"), as_text(value))
            except GeodesyError as error:
                batch.reject_one(index, self.name, str(error), value)
        return array

    def _parse(self, text: str) -> float:
        return parse_number(text, self.decimal) if self.role == "length" else parse_angle(text, self.role)


def field_index(source: Any, parameter: str, name: str) -> int:
    index = source.fields().lookupField(name)
    if index < 0:
        raise GeodesyError(
            tr("{parameter}: the layer has no field “{name}”.", parameter=labelled(parameter), name=shorten(name))
        )
    return int(index)


def length_columns(job: Job, names: dict[str, str]) -> list[Column]:
    """Columns by parameter and field name, each with its decimal mark decided from all of its rows."""
    columns = [Column(job, parameter, "length", name) for parameter, name in names.items()]
    fields = job.source.fields()
    undecided = [column for column in columns if column.decimal == "auto" and holds_text(fields.at(column.index))]
    if undecided:
        marks = DecimalMarks(job, {column.index: column.name for column in undecided})
        for column in undecided:
            column.marks = marks
    return columns
