"""Fields as arrays of numbers, whether they hold numbers or text."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

import numpy as np
from qgis.core import QgsFields

from ...core.arrays import Array
from ...core.messages import GeodesyError, shorten, tr
from ...core.text.angle_readings import Angles
from ...core.text.angles import LIMITS, NOT_PACKED, out_of_range
from ...core.text.lengths import Lengths
from ...core.text.number_columns import parse_numbers
from ..front_ends.labels import labelled
from ..versions.compat import as_text, holds_text, is_null
from .batch import Batch, RowSource
from .decimal_marks import DecimalMarks


class Column:
    """A row that cannot be read is rejected, and is NaN in the array."""

    def __init__(self, source: RowSource, parameter: str, name: str) -> None:
        """`parameter` is the setting to blame if there is no field of that name."""
        self.name = name
        self.index = field_index(source.fields, parameter, name)
        self._numeric = source.fields.at(self.index).isNumeric()

    def read(self, batch: Batch) -> Array:
        values = batch.values(self.index)
        self._prepare(values)
        try:
            array = self._from_numbers(np.array(values, float)) if self._numeric else self._from_texts(batch, values)
        except (TypeError, ValueError):  # a null
            array = self._one_by_one(batch, values)
        for index in np.flatnonzero(~self._is_valid(array)).tolist():
            if is_null(values[index]):
                batch.reject_one(index, self.name, tr("no value"))
            elif index not in batch.faults:
                is_finite = isinstance(values[index], str) or np.isfinite(float(values[index]))
                cause = self._cause(array[index]) if is_finite else tr("not a finite number")
                batch.reject_one(index, self.name, cause, values[index])
            array[index] = np.nan
        return array

    def _one_by_one(self, batch: Batch, values: Sequence[Any]) -> Array:
        array = np.full(len(values), np.nan)
        for index, value in enumerate(values):
            try:
                if isinstance(value, str):
                    array[index] = self._parse(value)
                elif isinstance(value, (int, float, Decimal)) and not isinstance(value, bool):
                    array[index] = self._from_numbers(float(value))
                elif not is_null(value):
                    batch.reject_one(index, self.name, tr("not a number"), as_text(value))
            except GeodesyError as error:
                batch.reject_one(index, self.name, str(error), value)
        return array

    def _prepare(self, values: Sequence[Any]) -> None:
        """Before these values are read."""

    def _from_texts(self, batch: Batch, values: Sequence[Any]) -> Array:
        """It may raise a TypeError if one is no text."""
        return self._one_by_one(batch, values)

    def _from_numbers(self, numbers: Array) -> Array:
        raise NotImplementedError

    def _parse(self, text: str) -> float:
        raise NotImplementedError

    def _is_valid(self, array: Array) -> Array:
        return np.isfinite(array)

    def _cause(self, result: float) -> str:
        """Why a finite number gave this result, which is not valid."""
        return tr("not a finite number")


class AngleColumn(Column):
    def __init__(self, source: RowSource, parameter: str, name: str, angles: Angles) -> None:
        super().__init__(source, parameter, name)
        self._angles = angles

    def _from_numbers(self, numbers: Array) -> Array:
        return self._angles.from_numbers(numbers)

    def _parse(self, text: str) -> float:
        return self._angles.parse(text)

    def _is_valid(self, array: Array) -> Array:
        return np.abs(array) <= LIMITS[self._angles.role]

    def _cause(self, result: float) -> str:
        return tr(NOT_PACKED) if np.isnan(result) else out_of_range(self._angles.role)


class LengthColumn(Column):
    def __init__(self, source: RowSource, parameter: str, name: str, lengths: Lengths) -> None:
        super().__init__(source, parameter, name)
        self._lengths = lengths
        self.decimal = source.decimal
        self.marks: DecimalMarks | None = None  # if `decimal` is to be found from the rows

    def _prepare(self, values: Sequence[Any]) -> None:
        if self.marks:
            self.decimal = self.marks.mark_for(self.index, values)

    def _from_texts(self, batch: Batch, values: Sequence[Any]) -> Array:
        numbers, causes = parse_numbers(values, self.decimal)
        array = self._from_numbers(np.array(numbers))
        for index in causes:  # which may have a unit
            try:
                array[index] = self._parse(values[index])
            except GeodesyError as error:
                batch.reject_one(index, self.name, str(error), values[index])
        return array

    def _from_numbers(self, numbers: Array) -> Array:
        return numbers * self._lengths.factor

    def _parse(self, text: str) -> float:
        return self._lengths.parse(text, self.decimal)


def field_index(fields: QgsFields, parameter: str, name: str) -> int:
    index = fields.lookupField(name)
    if index < 0:
        raise GeodesyError(
            tr("{parameter}: the layer has no field “{name}”.", parameter=labelled(parameter), name=shorten(name))
        )
    return int(index)


def length_columns(source: RowSource, names: dict[str, str], lengths: Lengths | None) -> list[LengthColumn]:
    """Columns by parameter and field name, each with its decimal mark decided from all of its rows.

    They are read into the unit of `lengths`. Without that, bare numbers are taken as they stand.
    """
    columns = [
        LengthColumn(source, parameter, name, lengths.of_column(name) if lengths else Lengths())
        for parameter, name in names.items()
    ]
    fields = source.fields
    undecided = [column for column in columns if column.decimal == "auto" and holds_text(fields.at(column.index))]
    if undecided:
        marks = DecimalMarks(source, {column.index: column.name for column in undecided})
        for column in undecided:
            column.marks = marks
    return columns
