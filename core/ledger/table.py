"""A file as rows of cells, whichever kind of file it is."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple, Protocol

from ..messages import GeodesyError, tr
from ..settings import Doubt
from ..spreadsheet.cells import Number
from .limits import MAX_CELL, MAX_COLUMNS


class Row(NamedTuple):
    line: int  # counted from 1
    cells: list[str]
    comment: bool = False  # the line began with a comment mark, which is not in its cells
    fault: str = ""  # why it is no row of the table


class Table(Protocol):
    """Rows of cells, as often as they are asked for."""

    cells_are_certain: bool  # no stray separator can have made one
    is_positional: bool  # an empty cell keeps its place
    doubts: list[Doubt]
    end: float  # the last line that may be used to find the layout

    def describe(self) -> str: ...

    def rows(self) -> Iterator[Row]: ...

    def lines(self) -> Iterator[Row]:
        """Each row as one cell, with any separators in it."""


def checked_row(line: int, cells: list[str], comment: bool = False) -> Row:
    """The row with its cells trimmed and without empty cells at its end."""
    if max(map(len, cells), default=0) > MAX_CELL:
        raise GeodesyError(
            tr(
                "Line {line} has a cell of more than {limit} characters. Check that the file is a list of points.",
                line=line,
                limit=MAX_CELL,
            )
        )
    cells = [cell if isinstance(cell, Number) else cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    if len(cells) > MAX_COLUMNS:
        raise GeodesyError(
            tr(
                "Line {line} has more than {limit} columns. Check that the file is a list of points.",
                line=line,
                limit=MAX_COLUMNS,
            )
        )
    return Row(line, cells, comment)
