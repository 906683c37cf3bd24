"""From a file to a table: the row of steps that find its layout, and the passes that read it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple, Union

from ..messages import GeodesyError, tr
from ..progress import Canceled, never_canceled
from ..settings import Setting
from .cells import looks_like_data
from .chunks import chunks_of
from .column_types import ColumnTypes, describe_types
from .file_kinds import open_table
from .georeferencer import map_points, refuse_disabled
from .header_rows import Header, field_names, find_header, table_width, with_lower_lines
from .labels import LabelledTable, with_labels
from .limits import HEAD_ROWS, Row, Table
from .other_tables import OtherTables, end_of_the_first, up_to_another_header
from .side_by_side import doubt_about_blocks, unfolded
from .signs import find_signs
from .split_angles import find_split_angles, spread_over_angles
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
        blocks: int | None = None,
        canceled: Canceled = never_canceled,
    ) -> None:
        """`header_row` counts from 1; 0 means that there is none, and None that it is to be found.

        `blocks` is how many stand side by side; None means that this is to be found too.
        """
        source = open_table(Path(path), encoding, separator, worksheet, header_row, canceled)
        labelled = with_labels(source) if separator == "auto" and not header_row else None
        self._table: Table = labelled or source
        head = self._head(header_row)
        if not head:
            raise GeodesyError(tr("{path} holds no table. Choose a file with one point in each line.", path=path))
        header = self._header(head, header_row)
        if not labelled:  # else the labels have given the layout
            if side_by_side := unfolded(source, header, head, blocks):
                self._table, header = side_by_side, side_by_side.header
                head = self._head(header_row)
            if header_row != 0:
                header = spread_over_angles(header, head)
        self._find_columns(header, head)

        self._decimal = decimal
        self._types = types = ColumnTypes(self.names, from_spreadsheet=isinstance(source, Spreadsheet))
        other_tables = self._strays.new_pass()
        self.row_count = self._weigh_all_rows(types, other_tables, canceled)
        self._marks = types.decide(decimal, has_rows=self.row_count > 0)
        self.numeric = [mark is not None for mark in self._marks]

        self.warnings = [doubt.text for doubt in self._table.doubts]
        for step in (other_tables, self._signs, self._angles, types):
            self.warnings += step.warnings
        if blocks is None and (doubt := doubt_about_blocks(self.names)):
            self.warnings.append(doubt)
        self.notes = [
            self._table.describe(),
            *self._describe_layout(header, head),
            *describe_types(self.names, self._marks),
        ]

    def records(self) -> Iterator[Record]:
        for block in self.blocks():
            for index, (line, values) in enumerate(zip(block.lines, block.values)):
                yield Record(line, values, block.faults.get(index, ""))

    def blocks(self) -> Iterator[Block]:
        width = len(self.names)
        for lines, columns, refused in self._text_blocks(self._strays.new_pass()):
            typed_columns = [
                self._types.values(index, cells, mark, self._decimal)
                for index, (cells, mark) in enumerate(zip(columns, self._marks))
            ]
            values = list(map(list, zip(*typed_columns)))
            for index, row in refused.items():  # the last column takes any surplus cells, so that none is lost
                values[index] = [*map(str, _padded(row.cells, width - 1)), " | ".join(row.cells[width - 1 :])]
            yield Block(lines, values, {index: row.fault for index, row in refused.items()})

    def _find_columns(self, header: Header, head: list[Row]) -> None:
        """From the first rows: how many there are, which belong together, and what they are called."""
        self._last_header_line = header.last_line
        below = [row for row in head if row.line > header.last_line and not (row.comment or row.fault)]
        below = up_to_another_header(header.cells, below)
        width = table_width(header.cells, [row.cells for row in below], self._table.cells_are_certain)
        data = [row for row in below if looks_like_data(row.cells) and len(row.cells) <= width]
        self._strays = Strays(header, width, below, self._table.is_positional)
        self._signs = find_signs(header.cells, width, [row.cells for row in data])
        self._angles = find_split_angles(self._signs.names, [self._signs.merged(row).cells for row in data])
        self.names = field_names(self._angles.names, len(self._angles.names))
        self.map_points = map_points(self._table, self.names)

    def _weigh_all_rows(self, types: ColumnTypes, other_tables: OtherTables, canceled: Canceled) -> int:
        """It returns their count."""
        count = 0
        for lines, columns, _ in self._text_blocks(other_tables):
            if canceled():
                break
            count += len(lines)
            types.weigh(columns)
        return count

    def _text_blocks(
        self, others: OtherTables
    ) -> Iterator[tuple[Sequence[int], Sequence[Sequence[str]], dict[int, Row]]]:
        """The lines' numbers, the columns, and the refused rows by their index."""
        table, first = self._table, True
        is_as_written = not (self._signs.numbers or self.map_points)
        chunks = table.chunks() if isinstance(table, TextTable) else chunks_of(table.rows())
        for chunk in chunks:
            if is_as_written and not first and others.is_idle and self._strays.are_points(chunk.columns):
                # The fast path: no row of this chunk needs a look of its own.
                yield chunk.lines, self._with_angles(chunk.columns), {}
            elif rows := list(self._table_rows(chunk.rows, first, others)):
                first = first and rows[-1].line <= self._last_header_line
                refused = {index: row for index, row in enumerate(rows) if row.fault}
                yield [row.line for row in rows], self._with_angles(self._columns(rows)), refused

    def _table_rows(self, rows: Iterable[Row], first: bool, others: OtherTables) -> Iterator[Row]:
        rows = self._strays.sift(rows, first, others)
        if self._signs.numbers:
            rows = map(self._signs.merged, rows)
        return refuse_disabled(rows) if self.map_points else rows

    def _columns(self, rows: list[Row]) -> list[Sequence[str]]:
        """A refused row is blank in them."""
        width = len(self._signs.names)
        return list(zip(*(_padded([] if row.fault else row.cells, width) for row in rows)))

    def _with_angles(self, columns: Sequence[Sequence[str]]) -> list[Sequence[str]]:
        return [*columns, *(angle.joined(columns) for angle in self._angles.angles)]

    def _head(self, header_row: int | None) -> list[Row]:
        """The first rows of the first table, with what stands above it."""
        head = list(islice(filter(is_filled, self._table.rows()), HEAD_ROWS))
        lines = islice(filter(is_filled, self._table.lines()), HEAD_ROWS)
        end = end_of_the_first(((row.line, row.cells[0]) for row in lines), header_row)
        return [row for row in head if row.line <= end]

    def _header(self, head: list[Row], line: int | None) -> Header:
        if isinstance(self._table, LabelledTable):
            return Header(self._table.header, [], 0)
        if line is None:
            return find_header(head, self._table.is_positional)
        if not line:
            return Header([], [], 0)
        rows = list(islice((row for row in self._table.rows() if row.line >= line and is_filled(row)), 3))
        if not rows or rows[0].line != line:
            raise GeodesyError(
                tr(
                    "Line {line} is empty, so it cannot be the header. Check {setting}.",
                    line=line,
                    setting=Setting.HEADER_LINE,
                )
            )
        return with_lower_lines(rows[:1], rows[1:], self._table.is_positional)

    def _describe_layout(self, header: Header, head: list[Row]) -> Iterator[str]:
        if header.rows:
            yield tr("The header is in line {line}.", line=", ".join(str(row.line) for row in header.rows))
        elif not header.cells:
            yield tr("There is no header.")
        titles = sum(row.line <= header.last_line for row in head) - len(header.rows)
        if titles > 0:
            yield tr("Title lines skipped: {count}.", count=titles)
        for sign in sorted(self._signs.dropped):
            number = self._signs.numbers[sign]
            yield tr("Column {sign} of the file holds the sign of column {number}.", sign=sign + 1, number=number + 1)
        yield from self._angles.describe(self.names)


def _padded(cells: list[str], width: int) -> list[str]:
    """Filled up or cut off to this width."""
    return cells if len(cells) == width else (cells + [""] * width)[:width]
