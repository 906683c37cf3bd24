"""Lines that are no points. One that holds coordinates is refused with its cause; it never just disappears."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from operator import itemgetter

from ..messages import GeodesyError, tr
from .cells import column, is_value, looks_like_data, mentions_coordinates, mostly
from .header_rows import Header
from .headers import coordinate_columns
from .limits import Row

_RULE = re.compile(r"[-=_+|:─═ ]*")
_TOTALS = {
    word + end for word in ("total", "sum", "summe", "summa", "gesamt", "zusammen", "übertrag") for end in ("", ":")
}
_DIGITS = re.compile(r"\d\d")
_WKT = re.compile(r"CRS: ")


def is_filled(row: Row) -> bool:
    """Neither empty nor a ruled line."""
    text = "".join(row.cells)
    return bool(text) and not (len(text) > 2 and _RULE.fullmatch(text))


class Strays:
    def __init__(self, header: Header, width: int, data: list[list[str]], positional: bool) -> None:
        self._header, self._width = header, width
        self._header_lines = {row.line for row in header.rows}
        self._repeats = [[cell.casefold() for cell in row.cells] for row in header.rows]
        full = [cells for cells in data if len(cells) == max(map(len, data))]
        self._values = [index for index in range(width) if mostly(is_value, column(full, index))]
        self._texts = (
            [] if positional else [index for index in range(max(self._values, default=0)) if index not in self._values]
        )
        self._probe = self._values[-1] if self._values else 0
        self._numbering = [str(number) for number in range(1, width + 1)] if header.cells and width > 3 else None

    def are_points(self, columns: Sequence[Sequence[str]]) -> bool:
        """Whether `sift` would pass all these rows as they are, if they are not the table's first."""
        if len(columns) != self._width or not (all(columns[0]) and all(columns[self._probe])):
            return False
        last_characters = "".join(map(itemgetter(-1), columns[self._probe]))
        return last_characters.isdigit() and _TOTALS.isdisjoint(map(str.lower, columns[0]))

    def sift(self, rows: Iterable[Row], first: bool) -> Iterator[Row]:
        """The table's rows, and the refused ones with their fault. `first` says that none came before."""
        width, last_line, probe = self._width, self._header.last_line + 1, self._probe
        for row in rows:
            line, cells, comment, fault = row
            # Nearly every row is plainly a point, and must be told so quickly.
            plain = len(cells) == width and cells[probe][-1:].isdigit() and cells[0] and cells[0].lower() not in _TOTALS
            if plain and not (first or comment or fault):
                yield row
            elif is_filled(row) and (cause := self._fault(row, first)) is not None:
                first = first and line < last_line
                yield row._replace(fault=cause)

    def _fault(self, row: Row, first: bool) -> str | None:
        """Empty for a row of the table, and None for a line that is skipped."""
        cells = row.cells
        if row.line in self._header_lines or [cell.casefold() for cell in cells] in self._repeats:
            return None
        if row.comment:
            return tr("commented out") if self._holds_coordinates(cells) and not _WKT.match(cells[0]) else None
        if row.fault:
            return row.fault
        if row.line <= self._header.last_line:
            return tr("it stands above the header; set HEADER_ROW") if self._holds_coordinates(cells) else None
        # The rows below another header may have x and y the other way round.
        is_text = not _DIGITS.search(" ".join(cells)) and not looks_like_data(cells)
        if is_text and self._header.cells and all(coordinate_columns(cells)):
            raise GeodesyError(
                tr("Line {line} starts a table with other columns. Put it in a file of its own.", line=row.line)
            )
        if len(cells) > self._width:
            return tr("{count} cells, but the table has {width} columns", count=len(cells), width=self._width)
        if next(filter(None, cells)).lower() in _TOTALS:
            return tr("a total, not a point")
        if first and cells == self._numbering:
            return tr("the numbers of the columns, not a point")
        if len(cells) < self._width and any(
            is_value(cell) for index in self._texts for cell in cells[index : index + 1]
        ):
            return tr("a cell is missing, and spaces do not show which")
        return ""

    def _holds_coordinates(self, cells: list[str]) -> bool:
        in_place = [index for index in self._values if index < len(cells) and is_value(cells[index])]
        fits = len(in_place) > 1 and len(in_place) >= len(self._values) - 1 and len(cells) <= self._width
        return fits or mentions_coordinates(cells)
