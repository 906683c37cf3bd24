"""A ledger layer's rows, to choose from."""

from __future__ import annotations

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
    x: Any  # as the layer has them
    y: Any


def usual_fields(layer: QgsVectorLayer, axes: Axes) -> tuple[str, str]:
    """Those for x and y; empty unless the headers leave no doubt."""
    north, east = coordinate_columns(layer.fields().names())
    if len(north) != 1 or len(east) != 1:
        return "", ""
    found = axis_columns(north[0], east[0], axes)
    return ("", "") if found.drawn else (found.x, found.y)


class LedgerRows:
    def __init__(self, layer: QgsVectorLayer, x_field: str, y_field: str) -> None:
        self._fields = x_field, y_field
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setLimit(MAX_ROWS)
        named_by = name_field(layer.fields(), but=self._fields)
        self.rows = []
        for number, feature in enumerate(layer.getFeatures(request), 1):
            name = feature[named_by] if named_by else None
            self.rows.append(
                LedgerRow(str(number) if is_null(name) else shorten(name), feature[x_field], feature[y_field])
            )
        self.warnings = (
            [tr("Only the first {count} rows are listed.", count=MAX_ROWS)] if layer.featureCount() > MAX_ROWS else []
        )
        evidence = [
            MarkEvidence(samples([row[column] for row in self.rows if isinstance(row[column], str)]))
            for column in (1, 2)
        ]
        self._marks = []
        for field, own, other in zip(self._fields, evidence, evidence[::-1]):
            mark, warning = own.decide(field, [other])
            self._marks.append(mark)
            self.warnings.append(warning)

    def coordinates(self, index: int) -> tuple[float, float]:
        row, numbers = self.rows[index], []
        for field, value, mark in zip(self._fields, row[1:], self._marks):
            try:
                if is_null(value):
                    raise GeodesyError(tr("no value"))
                numbers.append(parse_number(str(value), mark if isinstance(value, str) else "point"))
            except GeodesyError as cause:
                raise GeodesyError(tr("Row {row}, {field}: {cause}", row=index + 1, field=field, cause=cause)) from None
        return numbers[0], numbers[1]
