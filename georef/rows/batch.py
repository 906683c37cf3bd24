"""A batch of input rows, and what is wrong with some of them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import QgsFields

from ...core.arrays import Array
from ...core.messages import shorten, tr
from ..front_ends.run_log import RunLog


class Fault(NamedTuple):
    field: str  # empty if the whole row is at fault
    cause: str
    value: str = ""

    def describe(self, row: int) -> str:
        if not self.field:
            return tr("Row {row}: {cause}", row=row, cause=self.cause)
        text = tr("Row {row}, {field}: {cause}", row=row, field=self.field, cause=self.cause)
        return f"{text} (“{self.value}”)" if self.value else text


class Batch:
    def __init__(self, rows: Sequence[int]) -> None:
        self.rows = rows  # as users count them
        self.faults: dict[int, Fault] = {}

    def values(self, field_index: int) -> Sequence[Any]:
        raise NotImplementedError

    def reject_one(self, index: int, field: str, cause: str, value: object = "") -> None:
        """A row keeps its first fault."""
        self.faults.setdefault(index, Fault(field, cause, shorten(value)))

    def reject(self, mask: Array, field: str, cause: str) -> None:
        for index in np.flatnonzero(mask).tolist():
            self.reject_one(index, field, cause)

    def accepted(self) -> Array:
        mask = np.ones(len(self.rows), dtype=bool)
        mask[list(self.faults)] = False
        return mask


class RowSource(NamedTuple):
    """Rows that can be gone through again, and the run that reads them."""

    fields: QgsFields
    batches: Callable[[Sequence[int]], Iterator[Batch]]  # with the values of at least these fields
    decimal: str  # the mark that the user has chosen, or "auto"
    log: RunLog
