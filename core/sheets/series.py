"""A series of sheets: equal rectangles on a system's grid, with a scheme of names. Lengths are ledger metres."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, as_arrays
from .named import MAX_SHEETS, Indexes, NamedSheets, Scheme
from .shape import Shape

_NO_SHEET = 0.5
_ON_THE_LINE = 1e-6  # metres: rounding must not move a point off a sheet line


def sheet_index(metres: Array, side: float) -> Array:
    """The index along one axis. A point on a sheet line belongs to the sheet farther from the axis."""
    count = np.floor((np.abs(metres) + _ON_THE_LINE) / side)
    return np.where(metres < -_ON_THE_LINE, -count - 1, count)


class _Names(dict):
    """By north + i·east, each made when it is first asked for."""

    def __init__(self, series: Series) -> None:
        self._series = series

    def __missing__(self, sheet: complex) -> str | None:
        name = None if sheet == _NO_SHEET else self._series.name_of((int(sheet.real), int(sheet.imag)))
        self[sheet] = name
        return name


@dataclass(frozen=True)
class Series(NamedSheets):
    """A sheet is the indexes of its south-west corner: north and east."""

    name: str
    system: str  # a key of the catalogue
    width: float
    height: float
    scheme: Scheme
    source: str
    doubt: str = ""
    quarter_on_paper: float = 0.0  # metres across, if its quarters are scanned by themselves

    @property
    def shape(self) -> Shape:
        return Shape(self.width / self.height, quarter_on_paper=self.quarter_on_paper)

    def names(self, north: Array, east: Array) -> list[str | None]:
        """The sheet of each point, given in metres from the origin; None where the scheme has no name."""
        rows, columns = self._indexes(*map(np.ravel, as_arrays(north, east)))
        named = self._are_named(rows, columns)
        if len(self._names) > MAX_SHEETS:
            self._names.clear()
        return list(map(self._names.__getitem__, np.where(named, rows + 1j * columns, _NO_SHEET).tolist()))

    @cached_property
    def _names(self) -> _Names:
        return _Names(self)

    def corners(self, sheets: Sequence[Indexes]) -> tuple[Array, Array]:
        """North and east, one row for each sheet: its SW, SE, NE and NW corner."""
        index = np.array(sheets, dtype=float).reshape(-1, 2)
        north, east = index[:, :1] + np.array((0, 0, 1, 1)), index[:, 1:] + np.array((0, 1, 1, 0))
        return north * self.height, east * self.width

    def within(self, sheet: Indexes, across: Array, down: Array) -> tuple[Array, Array]:
        """North and east at these shares of a sheet, from its NW corner."""
        return (sheet[0] + 1 - down) * self.height, (sheet[1] + across) * self.width

    def around(self, north: Array, east: Array) -> list[Indexes]:
        """The block of sheets that holds all the points, from the north-west. It refuses an absurd number."""
        rows, columns = self._indexes(north, east)
        count = (np.ptp(rows) + 1) * (np.ptp(columns) + 1)
        if not (count <= MAX_SHEETS and self._are_named(rows, columns).any()):
            raise self._far_or_too_many()
        return [
            (row, column)
            for row in range(int(rows.max()), int(rows.min()) - 1, -1)
            for column in range(int(columns.min()), int(columns.max()) + 1)
            if row in self.scheme.rows and column in self.scheme.columns
        ]

    def _indexes(self, north: Array, east: Array) -> tuple[Array, Array]:
        return sheet_index(north, self.height), sheet_index(east, self.width)

    def _are_named(self, rows: Array, columns: Array) -> Array:
        named_rows, named_columns = self.scheme.rows, self.scheme.columns
        in_rows = (rows >= named_rows.start) & (rows < named_rows.stop)
        return in_rows & (columns >= named_columns.start) & (columns < named_columns.stop)
