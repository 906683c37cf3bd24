"""A series of sheets between meridians and parallels. Angles are degrees on its own datum, east of Greenwich."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..arrays import Array, as_arrays
from ..messages import tr
from .bounds import Bounds
from .named import MAX_SHEETS, Indexes, NamedSheets, Scheme

SECTIONS = ("NW", "NE", "SW", "SE")  # a sheet's quarters, numbered from 1
_ON_THE_LINE = 1e-9  # of a sheet: rounding must not move a point off a sheet line


class GraticuleScheme(Scheme, Protocol):
    def has(self, row: float, column: float) -> bool:
        """Whether a sheet lies there: running numbers follow the outline of the land."""


@dataclass(frozen=True)
class GraticuleSeries(NamedSheets):
    """A sheet is its row, its column, and its section or 0."""

    name: str
    datum: str  # an EPSG code or WKT
    north: int  # minutes of arc: the edges that row 0 and column 0 would have
    west: int
    width: int  # minutes of arc
    height: int
    scheme: GraticuleScheme
    source: str
    doubt: str
    notes: tuple[tuple[Container[int], Container[int], str], ...] = ()  # on the sheets of these rows and columns

    def bounds(self, sheet: Indexes) -> Bounds:
        row, column, section = sheet
        size = 0.5 if section else 1
        down, across = divmod(max(section - 1, 0), 2)
        north, west = self.north - (row + down / 2) * self.height, self.west + (column + across / 2) * self.width
        return Bounds(west / 60, (north - size * self.height) / 60, (west + size * self.width) / 60, north / 60)

    def note_on(self, sheet: Indexes) -> str:
        return " ".join(tr(note) for rows, columns, note in self.notes if sheet[0] in rows and sheet[1] in columns)

    def names(self, lat: Array, lon: Array) -> list[str | None]:
        """The whole sheet of each point; None beyond the series. A sheet line belongs to the north or the east."""
        rows, columns = self._indexes(*map(np.ravel, as_arrays(lat, lon)))
        return [
            self.name_of((int(row), int(column), 0)) if self.scheme.has(row, column) else None
            for row, column in zip(rows.tolist(), columns.tolist())
        ]

    def around(self, lat: Array, lon: Array) -> list[Indexes]:
        """The whole sheets of the block that holds all the points, from the north-west."""
        rows, columns = self._indexes(lat, lon)
        known = np.isfinite(rows + columns)
        block: list[Indexes] = []
        if known.any():
            in_rows = [row for row in self.scheme.rows if rows[known].min() <= row <= rows[known].max()]
            in_columns = [each for each in self.scheme.columns if columns[known].min() <= each <= columns[known].max()]
            block = [(row, column, 0) for row in in_rows for column in in_columns if self.scheme.has(row, column)]
        if not 0 < len(block) <= MAX_SHEETS:
            raise self._far_or_too_many()
        return block

    def _indexes(self, lat: Array, lon: Array) -> tuple[Array, Array]:
        rows = np.floor((self.north - 60 * lat) / self.height - _ON_THE_LINE)
        return rows, np.floor((60 * lon - self.west) / self.width + _ON_THE_LINE)
