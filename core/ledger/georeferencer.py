"""The .points files of QGIS's Georeferencer: a table whose rows also have a place on the map."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from ..messages import tr
from .table import Row, Table


class MapPoints(NamedTuple):
    """Columns 0 and 1 are east and north in this CRS."""

    wkt: str  # empty if the file names none


def map_points(table: Table, names: list[str]) -> MapPoints | None:
    if names[:2] != ["mapX", "mapY"] or names[4:5] != ["enable"]:
        return None
    comments = [row.cells[0] for row in islice(table.lines(), 3) if row.comment]
    return MapPoints(next((text[4:].strip() for text in comments if text.startswith("CRS:")), ""))


def refuse_disabled(rows: Iterable[Row]) -> Iterator[Row]:
    for row in rows:
        disabled = not row.fault and row.cells[4:5] == ["0"]
        yield row._replace(fault=tr("switched off in the Georeferencer")) if disabled else row
