"""The placed points as an export."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...core.export.table import Export, ExportColumn, MapCrs, columns_of
from ...core.export.writing import write_export
from ...core.formats.system_file import parse_system
from ...core.messages import tr
from ...core.progress import CancelledError
from ...core.system.accuracy import WGS84
from ..front_ends.channel import TaskFeedback
from ..layers.fields import DIRECTIONS
from ..transform.datum import axis_directions, definition_of, system_datum
from ..transform.today import Today
from .placing import Placed, wording_of


class Exporter:
    """Made on the main thread, and called in a task. It returns whether the file was written."""

    def __init__(
        self, placed: Placed, system: str, doubts: Sequence[str], context: QgsCoordinateTransformContext, path: Path
    ) -> None:
        self._placed, self._system, self._doubts = placed, parse_system(system), doubts
        self._context, self._path = context, path
        self._crs = placed.table.crs

    def __call__(self, feedback: TaskFeedback) -> bool:
        with suppress(CancelledError):
            write_export(self._export(), self._path, feedback.isCanceled)
            return True
        return False

    def _export(self) -> Export:
        table, placed = self._placed.table, self._placed.table.new_columns
        own = [
            ExportColumn(field.name(), values, field.isNumeric())
            for field, values in zip(table.fields, table.own_columns)
        ]
        crs, accuracy = self._map_crs(), self._accuracy()
        return Export(
            columns=columns_of(own, placed, self._system, crs, accuracy),
            names=[row.name for row in self._placed.rows],
            accuracy=accuracy,
            map_crs=crs,
            map_points=list(table.places()),
            wgs84_points=list(zip(placed["lon_wgs84"], placed["lat_wgs84"])),
        )

    def _map_crs(self) -> MapCrs:
        crs = self._crs
        first, second = (tr(DIRECTIONS[direction]) for direction in axis_directions(crs))
        return MapCrs(crs.userFriendlyIdentifier(), definition_of(crs), crs.isGeographic(), (first, second))

    def _accuracy(self) -> str:
        """Whoever gets the file does not see the panel, so it holds every doubt."""
        placed, wording = self._placed, wording_of(self._placed)
        parts = [wording.what, wording.how_far]
        if self._crs.authid() != WGS84:  # else the verdict has said it
            today = Today(system_datum(self._system), self._context)
            x, y = np.array([(row.x, row.y) for row in placed.rows]).T
            today.positions(*self._system.to_geographic(x, y, on_map=True)[:2])
            parts.append(today.doubt())
        if placed.rejected_count:
            parts.append(
                tr("Rows of the list that could not be placed are left out: {count}.", count=placed.rejected_count)
            )
        return " ".join(dict.fromkeys(filter(None, (*parts, *self._doubts, *wording.details))))
