"""A ledger layer's rows, to choose from."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ...core.ledger.headers import axis_columns, coordinate_columns
from ...core.messages import GeodesyError, shorten, tr
from ...core.system import Axes
from ...core.text.number_columns import samples
from ...core.text.numbers import MarkEvidence, parse_number
from ...georef.compat import is_null
from ...georef.fields import name_field

MAX_ROWS = 20_000


class LedgerRow(NamedTuple):
    name: str
    remark: str
    x: Any  # as the layer has them
    y: Any


def usual_fields(layer: QgsVectorLayer, axes: Axes) -> tuple[str, str]:
    """Those for x and y; empty unless the headers leave no doubt."""
    north, east = coordinate_columns(layer.fields().names(), layer.isSpatial())
    if len(north) != 1 or len(east) != 1:
        return "", ""
    found = axis_columns(north[0], east[0], axes)
    return ("", "") if found.drawn else (found.x, found.y)


class LedgerRows:
    def __init__(self, layer: QgsVectorLayer, x_field: str, y_field: str) -> None:
        self._fields = x_field, y_field
        self.origin = layer.id(), layer.source(), layer.subsetString(), x_field, y_field
        self.are_named = bool(name_field(layer.fields(), but=self._fields))
        self.rows = list(_rows_of(layer, x_field, y_field))
        self.warnings = []
        if layer.featureCount() > MAX_ROWS:
            self.warnings.append(tr("Only the first {count} rows are listed.", count=MAX_ROWS))
        evidence = [_weighed([row.x for row in self.rows]), _weighed([row.y for row in self.rows])]
        self._marks = []
        for field, own, other in zip(self._fields, evidence, evidence[::-1]):
            mark, warning = own.decide(field, [other])
            self._marks.append(mark)
            self.warnings.append(warning)

    def readable(self) -> Iterator[tuple[str, float, float]]:
        """The name, x and y of each row that has numbers."""
        for index, row in enumerate(self.rows):
            with suppress(GeodesyError):
                yield row.name, *self.coordinates(index)

    def coordinates(self, index: int) -> tuple[float, float]:
        row, numbers = self.rows[index], []
        for field, value, mark in zip(self._fields, (row.x, row.y), self._marks):
            try:
                if is_null(value):
                    raise GeodesyError(tr("no value"))
                numbers.append(parse_number(str(value), mark if isinstance(value, str) else "point"))
            except GeodesyError as cause:
                raise GeodesyError(tr("Row {row}, {field}: {cause}", row=index + 1, field=field, cause=cause)) from None
        return numbers[0], numbers[1]


def _rows_of(layer: QgsVectorLayer, x_field: str, y_field: str) -> Iterator[LedgerRow]:
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setLimit(MAX_ROWS)
    named_by = name_field(layer.fields(), but=(x_field, y_field))
    described_by = name_field(layer.fields(), but=(x_field, y_field, named_by))
    for number, feature in enumerate(layer.getFeatures(request), 1):
        name, remark = (_text(feature[field]) if field else "" for field in (named_by, described_by))
        yield LedgerRow(name or str(number), remark, feature[x_field], feature[y_field])


def _text(value: Any) -> str:
    return "" if is_null(value) else shorten(value)


def _weighed(values: list[Any]) -> MarkEvidence:
    return MarkEvidence(samples([value for value in values if isinstance(value, str)]))
