"""Fields as arrays of numbers, whether they hold numbers or text."""

from __future__ import annotations

from decimal import Decimal
from itertools import compress
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest

from ....core.arrays import Array
from ....core.messages import GeodesyError, shorten, tr
from ....core.text.angles import LIMITS, out_of_range, parse_angle
from ....core.text.number_columns import parse_numbers, samples
from ....core.text.numbers import MarkEvidence, parse_number
from ....georef.compat import holds_text, is_null
from ....georef.labels import labelled
from ..job import Job
from .batch import Batch, batches

_MAX_NEIGHBOURS = 20


class Column:
    """`role` is "length" or an angle's. A row that cannot be read is rejected, and is NaN in the array."""

    def __init__(self, job: Job, parameter: str, role: str, name: str = "") -> None:
        self.name = name or job.text(parameter)
        self.index = field_index(job.source, parameter, self.name)
        self.role = role
        self.decimal = job.choice("DECIMAL", "auto")
        self._numeric = job.source.fields().at(self.index).isNumeric()

    def read(self, batch: Batch) -> Array:
        values = batch.values(self.index)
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
                    batch.reject_one(index, self.name, tr("not a number"))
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


def all_or_none(job: Job, *parameters: str) -> bool:
    """Whether these parameters are set. It is an error to set only some."""
    count = sum(map(job.is_set, parameters))
    if 0 < count < len(parameters):
        raise GeodesyError(tr("Set all or none of {names}.", names=labelled(*parameters)))
    return count > 0


def length_columns(job: Job, names: dict[str, str]) -> list[Column]:
    """Columns by parameter and field name, each with its decimal mark decided from all of its rows."""
    columns = [Column(job, parameter, "length", name) for parameter, name in names.items()]
    fields = job.source.fields()
    undecided = [column for column in columns if column.decimal == "auto" and holds_text(fields.at(column.index))]
    if not undecided:
        return columns
    evidence = _weigh(job, [column.index for column in undecided])
    if any(found.doubtful and not found.certain for found in evidence.values()):
        others = [index for index, field in enumerate(fields) if holds_text(field) and index not in evidence]
        evidence.update(_weigh(job, others[:_MAX_NEIGHBOURS], numbers_only=True))
    for column in undecided:
        neighbours = [found for index, found in evidence.items() if index != column.index]
        column.decimal, warning = evidence[column.index].decide(column.name, neighbours)
        job.warn(warning)
        job.warn(evidence[column.index].star_warning(column.name, column.decimal))
    return columns


def _weigh(job: Job, indexes: list[int], numbers_only: bool = False) -> dict[int, MarkEvidence]:
    """With `numbers_only`, a column drops out at its first text that is no number."""
    evidence = {index: MarkEvidence() for index in indexes}
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setSubsetOfAttributes(indexes)
    for batch in batches(job.source, request):
        if job.feedback.isCanceled() or not evidence:
            break
        for index, found in list(evidence.items()):
            values = compress(batch.values(index), batch.accepted()) if batch.faults else batch.values(index)
            texts = samples([text for text in values if isinstance(text, str)])
            are_numbers = [found.add(text) for text in texts if text.strip()]
            if numbers_only and not all(are_numbers):
                del evidence[index]
    return evidence
