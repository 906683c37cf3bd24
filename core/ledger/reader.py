"""A ledger's rows as values: the passes through a file whose layout is known."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple, Tuple, Union

from ..messages import GeodesyError, tr
from ..progress import Canceled, never_canceled
from .chunks import chunks_of
from .column_types import ColumnTypes, describe_types
from .file_kinds import open_table
from .georeferencer import map_points, refuse_disabled
from .layout import Layout, find_layout
from .limits import HEAD_ROWS
from .other_tables import OtherTables
from .spreadsheet import Spreadsheet
from .strays import Strays
from .table import Row, Table
from .text_table import TextTable
from .web_page import WebPage

Value = Union[str, float, None]
_TextBlock = Tuple["Sequence[int]", "Sequence[Sequence[str]]", "dict[int, Row]"]  # lines, columns, refused rows
_KEPT_CELLS = 1_000_000  # which take about 100 MB while they are read


class Record(NamedTuple):
    line: int
    values: list[Value]
    fault: str  # why the row does not fit the table; `values` then holds its cells as text


class Block(NamedTuple):
    """Consecutive records, by their parts."""

    lines: Sequence[int]
    columns: list[Sequence[Value]]
    faults: dict[int, str]  # by index


class LedgerFile:
    """A ledger's columns and rows. A text file is read once, unless it is too large to keep: then for each pass."""

    def __init__(
        self,
        path: str | Path,
        *,
        encoding: str = "auto",
        separator: str = "auto",
        decimal: str = "auto",
        header_row: int | None = None,
        worksheet: str = "",
        blocks: int | None = None,
        canceled: Canceled = never_canceled,
    ) -> None:
        """`header_row` counts from 1; 0 means that there is none, and None that it is to be found.

        `blocks` is how many stand side by side; None means that this is to be found too.
        """
        source = open_table(Path(path), encoding, separator, worksheet, header_row, canceled)
        layout = find_layout(source, header_row, blocks, may_be_labelled=separator == "auto" and not header_row)
        if layout is None:
            raise GeodesyError(tr("{path} holds no table. Choose a file with one point in each line.", path=path))
        self._table, self._signs, self._angles = layout.table, layout.signs, layout.angles
        self._halves = layout.halves
        self._last_header_line = layout.header.last_line
        self._strays = Strays(layout.header, layout.width, layout.points, layout.table.is_positional)
        self.names = layout.names
        self.parts_of_angles = [self.names[index] for angle in layout.angles.angles for index in angle.parts]
        self.map_points = map_points(self._table, self.names)
        self.remarks = _remarks_of(source, layout)

        self._decimal = decimal
        self._types = types = ColumnTypes(self.names, from_spreadsheet=isinstance(source, Spreadsheet))
        other_tables = self._strays.new_pass()
        self.row_count, kept = self._weigh_all_rows(types, other_tables, canceled)
        self._marks = types.decide(decimal, has_rows=self.row_count > 0)
        self.numeric = [mark is not None for mark in self._marks]

        self._kept = None if kept is None else list(map(self._typed, kept))
        doubts = [doubt.text for doubt in self._table.doubts]
        self.warnings = [*doubts, *other_tables.warnings, *layout.warnings, *types.warnings]
        self.notes = [self._table.describe(), *layout.notes, *describe_types(self.names, self._marks)]

    def records(self) -> Iterator[Record]:
        """Each row below the header. A number is a float, and an empty cell None."""
        for block in self.blocks():
            for index, (line, *values) in enumerate(zip(block.lines, *block.columns)):
                yield Record(line, values, block.faults.get(index, ""))

    def blocks(self) -> Iterator[Block]:
        if self._kept is not None:
            return iter(self._kept)
        return map(self._typed, self._text_blocks(self._strays.new_pass()))

    def _typed(self, block: _TextBlock) -> Block:
        lines, texts, refused = block
        columns = [
            self._types.values(index, cells, mark, self._decimal)
            for index, (cells, mark) in enumerate(zip(texts, self._marks))
        ]
        if refused:
            rows, last = list(zip(*columns)), len(self.names) - 1
            for index, row in refused.items():  # the last column takes any surplus cells, so that none is lost
                rows[index] = (*map(str, _padded(row.cells, last)), " | ".join(row.cells[last:]))
            columns = list(zip(*rows))
        return Block(lines, columns, {index: row.fault for index, row in refused.items()})

    def _weigh_all_rows(
        self, types: ColumnTypes, other_tables: OtherTables, canceled: Canceled
    ) -> tuple[int, list[_TextBlock] | None]:
        """It returns their count, and the rows themselves if they can be kept."""
        count, kept = 0, []
        for block in self._text_blocks(other_tables):
            if canceled():
                return count, None
            count += len(block[0])
            types.weigh(block[1])
            if count * len(self.names) <= _KEPT_CELLS:
                kept.append(block)
        return count, kept if count * len(self.names) <= _KEPT_CELLS else None

    def _text_blocks(self, others: OtherTables) -> Iterator[_TextBlock]:
        table, first = self._table, True
        is_as_written = not (self._signs.numbers or self.map_points)
        chunks = table.chunks() if isinstance(table, TextTable) else chunks_of(table.rows())
        for chunk in chunks:
            if is_as_written and not first and others.is_idle and self._strays.are_points(chunk.columns):
                # The fast path: no row of this chunk needs a look of its own.
                yield chunk.lines, self._with_new_columns(chunk.columns), {}
            elif rows := list(self._table_rows(chunk.rows, first, others)):
                first = first and rows[-1].line <= self._last_header_line
                refused = {index: row for index, row in enumerate(rows) if row.fault}
                yield [row.line for row in rows], self._with_new_columns(self._columns(rows)), refused

    def _table_rows(self, rows: Iterable[Row], first: bool, others: OtherTables) -> Iterator[Row]:
        rows = self._strays.sift(rows, first, others)
        if self._signs.numbers:
            rows = map(self._signs.merged, rows)
        return refuse_disabled(rows) if self.map_points else rows

    def _columns(self, rows: list[Row]) -> list[Sequence[str]]:
        """A refused row is blank in them."""
        width = len(self._signs.names)
        return list(zip(*(_padded([] if row.fault else row.cells, width) for row in rows)))

    def _with_new_columns(self, columns: Sequence[Sequence[str]]) -> list[Sequence[str]]:
        joined = (angle.joined(columns) for angle in self._angles.angles)
        return [*columns, *joined, *(half.cells(columns) for half in self._halves)]


def _remarks_of(source: Table, layout: Layout) -> list[str]:
    """What the file says in words outside its rows: titles, comments, and the text round a web page's table."""
    lines = islice(source.lines(), HEAD_ROWS)
    above = min([layout.header.last_line + 1, *(row.line for row in layout.header.rows)])
    found = [row.cells[0] for row in lines if row.cells[0] and (row.comment or row.line < above)]
    return [*found, *source.surroundings] if isinstance(source, WebPage) else found


def _padded(cells: list[str], width: int) -> list[str]:
    """Filled up or cut off to this width."""
    return cells if len(cells) == width else (cells + [""] * width)[:width]
