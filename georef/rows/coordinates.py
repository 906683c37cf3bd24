"""A system's x and y from two fields."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.arrays import Array
from ...core.ledger.column_choice import AxisColumns, direction_doubt
from ...core.system import AXES, SurveySystem
from ...core.text.angle_readings import Angles
from ...core.text.lengths import Lengths
from .batch import Batch, RowSource
from .columns import AngleColumn, Column, length_columns


class FieldCoordinates:
    def __init__(self, source: RowSource, system: SurveySystem, fields: AxisColumns, lengths: Lengths) -> None:
        axes, names = AXES[system.axes], {"X_FIELD": fields.x, "Y_FIELD": fields.y}
        self.names, self.subject = (fields.x, fields.y), f"{fields.x}, {fields.y}"
        self._signs = (axes.x_sign, axes.y_sign) if fields.drawn else (1, 1)
        self._columns: Sequence[Column]
        if not system.graticule:
            self._columns = length_columns(source, names, lengths)
            if not fields.drawn:
                source.log.warn(direction_doubt(fields.x, "x", axes))
                source.log.warn(direction_doubt(fields.y, "y", axes))
        elif system.graticule.unit != 1:  # gons are plain numbers
            self._columns = length_columns(source, names, None)
        else:  # the system has the meridian, as it was found with the names in mind
            self._columns = (
                AngleColumn(source, "X_FIELD", fields.x, Angles("latitude")),
                AngleColumn(source, "Y_FIELD", fields.y, Angles("longitude")),
            )
        self.indexes = [column.index for column in self._columns]

    def read(self, batch: Batch) -> tuple[Array, Array]:
        x, y = (sign * column.read(batch) for sign, column in zip(self._signs, self._columns))
        return x, y
