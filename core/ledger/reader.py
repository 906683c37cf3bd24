"""From a file to a table: the row of steps that find its layout, and the passes that read it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any, Callable, NamedTuple, Union

from ..messages import GeodesyError, tr
from ..text.number_columns import parse_numbers
from .cells import looks_like_data
from .chunks import chunks_of
from .column_types import ColumnTypes, describe_types
from .georeferencer import map_points, refuse_disabled
from .header_rows import Header, field_names, find_header, table_width, with_lower_lines
from .labels import LabelledTable, with_labels
from .limits import HEAD_ROWS, Row, Table
from .signs import find_signs
from .spreadsheet import Spreadsheet
from .strays import Strays, is_filled
from .text_table import TextTable

Value = Union[str, float, None]


class Record(NamedTuple):
    line: int
    values: list[Value]
    fault: str  # why the row does not fit the table; `values` then holds its cells as text


class Block(NamedTuple):
    """Consecutive records, by their parts."""

    lines: Sequence[int]
    values: list[list[Value]]
    faults: dict[int, str]  # by index


class LedgerFile:
    """A ledger's columns and rows. Text files are read again for each pass and never held in memory."""

    def __init__(
        self,
        path: str | Path,
        *,
        encoding: str = "auto",
        separator: str = "auto",
        decimal: str = "auto",
        header_row: int | None = None,
        worksheet: str = "",
        canceled: Callable[[], bool] = bool,
    ) -> None:
        """`header_row` counts from 1; 0 means that there is none, and None that it is to be found."""
        source = _open(Path(path), encoding, separator, worksheet)
        labelled = with_labels(source) if separator == "auto" and not header_row else None
        self._table = table = labelled or source
        head = list(islice(filter(is_filled, table.rows()), HEAD_ROWS))
        if not head:
            raise GeodesyError(tr("{path} holds no table.", path=path))
        header = self._header(head, header_row)
        below = [row.cells for row in head if row.line > header.last_line and not (row.comment or row.fault)]
        width = table_width(header.cells, below, table.cells_are_certain)
        data = [cells for cells in below if looks_like_data(cells) and len(cells) <= width]
        self._strays = Strays(header, width, data, table.is_positional)
        self._last_header_line = header.last_line
        self._signs = find_signs(header.cells, width, data)
        self.names = field_names(self._signs.names, len(self._signs.names))
        self.map_points = map_points(table, self.names)
        types = ColumnTypes(self.names, from_spreadsheet=isinstance(source, Spreadsheet))
        self.row_count = 0
        for lines, columns, _ in self._text_blocks():
            if canceled():
                break
            self.row_count += len(lines)
            types.weigh(columns)
        self._marks = types.decide(decimal, has_rows=self.row_count > 0)
        self.numeric = [mark is not None for mark in self._marks]
        self.warnings = [*table.warnings, *self._signs.warnings, *types.warnings]
        self.notes = [table.describe(), *self._describe_layout(header, head), *describe_types(self.names, self._marks)]

    def records(self) -> Iterator[Record]:
        for block in self.blocks():
            for index, (line, values) in enumerate(zip(block.lines, block.values)):
                yield Record(line, values, block.faults.get(index, ""))

    def blocks(self) -> Iterator[Block]:
        width = len(self.names)
        for lines, columns, refused in self._text_blocks():
            values = list(map(list, zip(*map(_typed, columns, self._marks))))
            for index, row in refused.items():
                values[index] = [*(row.cells + [""] * width)[: width - 1], " | ".join(row.cells[width - 1 :])]
            yield Block(lines, values, {index: row.fault for index, row in refused.items()})

    def _text_blocks(self) -> Iterator[tuple[Sequence[int], Sequence[Sequence[str]], dict[int, Row]]]:
        """The lines' numbers, the columns, and the refused rows by their index."""
        table, first = self._table, True
        is_as_written = not (self._signs.numbers or self.map_points)
        for chunk in table.chunks() if isinstance(table, TextTable) else chunks_of(table.rows()):
            if is_as_written and not first and self._strays.are_points(chunk.columns):
                yield chunk.lines, chunk.columns, {}
            elif rows := list(self._table_rows(chunk.rows, first)):
                first = first and rows[-1].line <= self._last_header_line
                refused = {index: row for index, row in enumerate(rows) if row.fault}
                yield [row.line for row in rows], self._columns(rows), refused

    def _table_rows(self, rows: Iterable[Row], first: bool) -> Iterator[Row]:
        rows = self._strays.sift(rows, first)
        if self._signs.numbers:
            rows = map(self._signs.merged, rows)
        return refuse_disabled(rows) if self.map_points else rows

    def _columns(self, rows: list[Row]) -> list[Sequence[str]]:
        """A refused row is blank in them."""
        blank = [""] * len(self.names)
        full = [
            blank if fault else cells if len(cells) == len(blank) else (cells + blank)[: len(blank)]
            for _, cells, _, fault in rows
        ]
        return list(zip(*full))

    def _header(self, head: list[Row], line: int | None) -> Header:
        if isinstance(self._table, LabelledTable):
            return Header(self._table.header, [], 0)
        if line is None:
            return find_header(head, self._table.is_positional)
        if not line:
            return Header([], [], 0)
        rows = list(islice((row for row in self._table.rows() if row.line >= line and is_filled(row)), 3))
        if not rows or rows[0].line != line:
            raise GeodesyError(tr("HEADER_ROW: line {line} is empty.", line=line))
        return with_lower_lines(rows[:1], rows[1:], self._table.is_positional)

    def _describe_layout(self, header: Header, head: list[Row]) -> Iterator[str]:
        if header.rows:
            yield tr("Header: line {line}.", line=", ".join(str(row.line) for row in header.rows))
        elif not header.cells:
            yield tr("There is no header.")
        titles = sum(row.line <= header.last_line for row in head) - len(header.rows)
        if titles > 0:
            yield tr("Title lines skipped: {count}.", count=titles)
        for sign in sorted(self._signs.dropped):
            number = self._signs.numbers[sign]
            yield tr("Column {sign} of the file holds the sign of column {number}.", sign=sign + 1, number=number + 1)


def _typed(cells: Sequence[str], mark: str | None) -> Sequence[Any]:
    values: Sequence[Any] = parse_numbers(cells, mark)[0] if mark else cells
    return values if all(cells) else [value if cell else None for cell, value in zip(cells, values)]


def _open(path: Path, encoding: str, separator: str, worksheet: str) -> Table:
    try:
        with open(path, "rb") as file:
            signature = file.read(4)
    except OSError as error:
        raise GeodesyError(tr("Cannot read {path}: {cause}", path=path, cause=error.strerror)) from error
    if signature == b"\xd0\xcf\x11\xe0":
        raise GeodesyError(tr("{path} is an old or encrypted Office file. Save it as XLSX, ODS or CSV.", path=path))
    return Spreadsheet(path, worksheet) if signature == b"PK\x03\x04" else TextTable(path, encoding, separator)
