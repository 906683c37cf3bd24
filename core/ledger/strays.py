"""Lines that are no points. One that holds coordinates is refused with its cause; it never just disappears."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from operator import itemgetter

from ..messages import GeodesyError, tr
from ..settings import Setting
from .cells import column, is_number, is_value, looks_like_data, magnitude, mentions_coordinates, mostly, value_count
from .header_rows import Header, is_lower_line
from .headers import coordinate_columns, names_the_same_column
from .other_tables import FirstTable, OtherTables
from .table import Row

_RULE = re.compile(r"[-=_+|:─═ ]*")
_TOTALS = {
    word + end for word in ("total", "sum", "summe", "summa", "gesamt", "zusammen", "übertrag") for end in ("", ":")
}
# How a cell of another table may begin: as a name, though x may mark a complement, or as a residual.
_SUSPECT = re.compile(r"^(?:[A-Za-wyzΔ]|[-+−]?0[.,]0*[1-9])", re.MULTILINE)
_DIGITS = re.compile(r"\d\d")
_WKT = re.compile(r"CRS: ")


def is_filled(row: Row) -> bool:
    """Neither empty nor a ruled line."""
    text = "".join(row.cells)
    return bool(text) and not (len(text) > 2 and _RULE.fullmatch(text))


class Strays:
    def __init__(self, header: Header, width: int, points: list[Row], positional: bool) -> None:
        """`points` are the table's first rows of numbers."""
        data = [row.cells for row in points if len(row.cells) <= width]
        self._header, self._width = header, width
        self._header_lines = {row.line for row in header.rows}
        full = [cells for cells in data if len(cells) == max(map(len, data))]
        self._values = [index for index in range(width) if mostly(is_value, column(full, index))]
        self._is_positional = positional
        self._texts = [index for index in range(max(self._values, default=0)) if index not in self._values]
        sizes = {index: list(map(magnitude, filter(is_number, column(full, index)))) for index in self._values}
        self._ranges = {index: (min(each), max(each)) for index, each in sizes.items() if each}
        self._probe = self._values[-1] if self._values else 0  # the column that quickly shows a plain point
        self._numbering = [str(number) for number in range(1, width + 1)] if header.cells and width > 3 else None
        self._first_table = FirstTable.of(header.cells, self._values, positional, points)

    def new_pass(self) -> OtherTables:
        return OtherTables(self._first_table)

    def are_points(self, columns: Sequence[Sequence[str]]) -> bool:
        """Whether `sift` would pass all these rows as they are, if they are not the table's first."""
        if len(columns) != self._width or not (all(columns[0]) and all(columns[self._probe])):
            return False
        last_characters = "".join(map(itemgetter(-1), columns[self._probe]))
        if not last_characters.isdigit() or _SUSPECT.search("\n".join(columns[self._probe])):
            return False
        return _TOTALS.isdisjoint(map(str.lower, columns[0]))

    def sift(self, rows: Iterable[Row], first: bool, others: OtherTables) -> Iterator[Row]:
        """The table's rows, and the refused ones with their fault. `first` says that none came before."""
        width, last_line, probe = self._width, self._header.last_line + 1, self._probe
        for row in rows:
            line, cells, comment, fault = row
            # Nearly every row is plainly a point, and must be told so quickly.
            plain = len(cells) == width and cells[probe][-1:].isdigit() and cells[0] and cells[0].lower() not in _TOTALS
            if plain and others.is_idle and not (first or comment or fault or _SUSPECT.match(cells[probe])):
                yield row
            elif not is_filled(row) or comment or self._is_header(row):
                if line >= last_line and not first:
                    self._note_gap(row, others)
                if comment and self._holds_coordinates(cells) and not _WKT.match(cells[0]):
                    yield row._replace(fault=tr("commented out"))
            elif (cause := self._fault(row, first, others)) is not None:
                first = first and line < last_line
                yield row._replace(fault=cause)

    def _is_header(self, row: Row) -> bool:
        """The header, or a line of it that is printed again."""
        if row.line in self._header_lines:
            return True
        for line in self._header.rows:
            if [cell.casefold() for cell in line.cells] == [cell.casefold() for cell in row.cells]:
                return True
        if not row.cells or looks_like_data(row.cells) or value_count(row.cells):
            return False
        spellings = (self._header.cells, *(line.cells for line in self._header.rows))
        return any(
            len(names) == len(row.cells) and all(map(names_the_same_column, names, row.cells)) for names in spellings
        )

    def _note_gap(self, row: Row, others: OtherTables) -> None:
        # A second table may have the same line of units.
        if self._is_header(row) and not is_lower_line(row.cells):
            others.see_own_header()
        else:
            others.see_gap(" ".join(row.cells) if row.comment else "")

    def _fault(self, row: Row, first: bool, others: OtherTables) -> str | None:
        """Empty for a row of the table, and None for a line that is skipped."""
        cells = row.cells
        if row.fault:
            return row.fault
        if row.line <= self._header.last_line:
            return (
                tr("it stands above the header; set {setting}", setting=Setting.HEADER_LINE)
                if self._holds_coordinates(cells)
                else None
            )
        # The rows below another header may have x and y the other way round.
        is_text = not _DIGITS.search(" ".join(cells)) and not looks_like_data(cells)
        if is_text and self._header.cells and all(coordinate_columns(cells)):
            raise GeodesyError(
                tr("Line {line} starts a table with other columns. Put it in a file of its own.", line=row.line)
            )
        if next(filter(None, cells)).lower() in _TOTALS:
            return tr("a total, not a point")
        if not first and (cause := others.fault(row)):
            return cause
        if len(cells) > self._width:
            return tr("{count} cells, but the table has {width} columns", count=len(cells), width=self._width)
        if first and cells == self._numbering:
            return tr("the numbers of the columns, not a point")
        if len(cells) < self._width and not self._is_positional and self._may_have_slipped(cells):
            return tr("a cell is missing, and spaces do not show which")
        return ""

    def _may_have_slipped(self, cells: list[str]) -> bool:
        """Whether a short row has a number in a name's place, or ends with one that suits the next column."""
        if any(is_value(cells[index]) for index in self._texts if index < len(cells)):
            return True
        low, high = self._ranges.get(len(cells), (math.inf, 0))
        return len(cells) > 2 and is_number(cells[-1]) and low / 2 <= magnitude(cells[-1]) <= 2 * high

    def _holds_coordinates(self, cells: list[str]) -> bool:
        in_place = [index for index in self._values if index < len(cells) and is_value(cells[index])]
        fits = len(in_place) > 1 and len(in_place) >= len(self._values) - 1 and len(cells) <= self._width
        return fits or mentions_coordinates(cells)
