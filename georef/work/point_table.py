"""The work's points with all their fields, as `placeledger` writes them with AS_READ."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsProcessingUtils, QgsRectangle

from ..layers.fields import FIELDS, alias, field_values
from ..transform.datum import axis_directions
from ..versions.compat import make_fields


class PointTable:
    """The list's own fields, followed by the new ones. It holds lists, as features would cost many times more."""

    def __init__(self, own_fields: QgsFields, new: Sequence[str], crs: QgsCoordinateReferenceSystem, unit: str) -> None:
        self.crs = crs
        self.fields = QgsProcessingUtils.combineFields(
            own_fields, make_fields({name: FIELDS[name].kind for name in new})
        )
        self.own_columns: list[list[Any]] = [[] for _ in own_fields]
        self.new_columns: dict[str, list[Any]] = {name: [] for name in new}
        self.names = dict(zip(new, self.fields.names()[own_fields.count() :]))  # lat_2, if the list has a lat
        directions = axis_directions(crs)
        self.aliases = {actual: alias(name, unit, directions=directions) for name, actual in self.names.items()}

    @property
    def count(self) -> int:
        return len(self.new_columns["map_x"])

    def add(self, own: Sequence[Sequence[Any]], new: Mapping[str, Any]) -> None:
        for column, values in zip(self.own_columns, own):
            column.extend(values)
        for name, column in self.new_columns.items():
            column.extend(field_values(name, new[name]))

    def rows(self) -> Iterator[tuple[Any, ...]]:
        return zip(*self.own_columns, *self.new_columns.values())

    def places(self) -> Iterator[tuple[float, float]]:
        return zip(self.new_columns["map_x"], self.new_columns["map_y"])

    def extent(self) -> QgsRectangle:
        x, y = self.new_columns["map_x"] or [0.0], self.new_columns["map_y"] or [0.0]
        return QgsRectangle(min(x), min(y), max(x), max(y))

    def checksum(self) -> str:
        """Work files hold it, so another method would have every one of them written anew."""
        content = hashlib.sha256(repr((self.crs.toWkt(), self.fields.names())).encode())
        for row in self.rows():
            content.update(repr(list(row)).encode())
        return content.hexdigest()
