"""A list that is printed in several blocks side by side, to save paper."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain, takewhile, zip_longest
from typing import NamedTuple

from ..messages import GeodesyError, tr
from ..settings import Setting
from .cells import column, is_number, mostly, value_count
from .header_rows import Header
from .headers import coordinate_columns, meaning_of, names_an_identifier, names_the_same_column, words_of
from .options import MAX_BLOCKS
from .table import Row, Table, checked_row

_BARS = ("|", "||", "‖", "│", "║")
_MAX_SHARED = 2  # columns before the first block
_PAGE_ROWS = 5000  # at most, so that a file is never held in memory
_FRACTION = re.compile(r"\d[.,]\d+\W?$")


class Blocks(NamedTuple):
    """Columns before and after the blocks belong to the points of all."""

    start: int
    width: int
    number: int

    def parts(self, cells: Sequence[str]) -> list[list[str]]:
        """Each block's own cells."""
        end = self.start + self.width * self.number
        full = ["" if cell in _BARS else cell for cell in cells] + [""] * (end - len(cells))
        return [full[first : first + self.width] for first in range(self.start, end, self.width)]

    def with_shared(self, part: list[str], cells: Sequence[str]) -> list[str]:
        before = ["" if cell in _BARS else cell for cell in cells[: self.start]]
        after = [cell for cell in cells[self.start + self.width * self.number :] if cell not in _BARS]
        return before + part + after


class UnfoldedTable:
    """One row for each point, in the order in which a page is read."""

    def __init__(self, source: Table, header: Header, blocks: Blocks, data: list[list[str]]) -> None:
        self._source, self._blocks, self._last_header_line = source, blocks, header.last_line
        self.cells_are_certain, self.is_positional = source.cells_are_certain, source.is_positional
        self.doubts, self.end = source.doubts, source.end
        names = self._first_block(Row(0, _names(header, source))).cells
        self.header = Header(names, list(map(self._first_block, header.rows)), header.last_line)
        self._runs_across = len(data) > 1 and _is_numbered_across(blocks.parts(data[0]))

    def describe(self) -> str:
        unfolded = tr(
            "The list stands in {count} blocks side by side, which are read as one. If each line is a single row, set "
            "{setting} to 1.",
            count=self._blocks.number,
            setting=Setting.BLOCKS,
        )
        return f"{self._source.describe()} {unfolded}"

    def lines(self) -> Iterator[Row]:
        return self._source.lines()

    def rows(self) -> Iterator[Row]:
        page: list[list[Row]] = []
        for row in self._source.rows():
            is_text = bool(row.cells) and (row.comment or not value_count(row.cells))
            if is_text or row.line <= self._last_header_line:
                yield from self._in_order(page)
                if page and not page[-1][0].cells:
                    yield page[-1][0]  # the empty line that sets this one off
                page = []
                first, second = self._blocks.parts(row.cells)[:2]
                yield self._first_block(row) if any(second) and _same_names(first, second) else row
            else:
                page.append(self._unfolded(row))
                if len(page) == _PAGE_ROWS:
                    yield from self._in_order(page)
                    page = []
        yield from self._in_order(page)

    def _first_block(self, row: Row) -> Row:
        cells = self._blocks.with_shared(self._blocks.parts(row.cells)[0], row.cells)
        return checked_row(row.line, cells, row.comment)

    def _unfolded(self, row: Row) -> list[Row]:
        blocks = self._blocks
        parts = blocks.parts(row.cells)
        if row.fault or not any(map(any, parts)):
            return [row]
        filled = {sum(map(bool, part)) for part in parts} - {0}
        if not self.is_positional and len(filled) > 1:
            return [row._replace(fault=tr("a cell is missing, and spaces do not show which"))]
        return [checked_row(row.line, blocks.with_shared(part, row.cells) if any(part) else []) for part in parts]

    def _in_order(self, page: list[list[Row]]) -> Iterator[Row]:
        ordered = chain.from_iterable(page if self._runs_across else zip_longest(*page))
        return (row for row in ordered if row is not None)


def unfolded(table: Table, header: Header, data: list[list[str]], wanted: int | None) -> UnfoldedTable | None:
    """`wanted` is the number of blocks, or None if it is to be found. None for a table of one block."""
    if wanted == 1:
        return None
    names = _names(header, table)
    if wanted:
        blocks = _as_asked(names, data, wanted)
    else:
        found = (each for each in _repeated_names(names) if _names_its_points(each, names, data))
        blocks = next(chain(found, _repeated_columns(names, data)), None)
    return blocks and UnfoldedTable(table, header, blocks, data)


def doubt_about_blocks(names: list[str]) -> str:
    """A warning if a header that was not unfolded names x and y more than once."""
    north, east = coordinate_columns(names)
    if len(north) < 2 or len(east) < 2 or words_of(north[0]) != words_of(north[1]):
        return ""
    return tr(
        "The header names x and y {count} times, and a conversion takes only one pair. If these are blocks of "
        "different points side by side, set {setting} to {count}.",
        count=len(north),
        setting=Setting.BLOCKS,
    )


def _names(header: Header, table: Table) -> list[str]:
    """Where gaps leave no trace, a line of units cannot be told to its blocks."""
    return header.cells if table.is_positional or not header.rows else max((row.cells for row in header.rows), key=len)


def _is_numbered_across(parts: list[list[str]]) -> bool:
    first, second = parts[0][0], parts[1][0]
    return first.isdecimal() and second.isdecimal() and int(second) == int(first) + 1


def _same_names(first: list[str], other: list[str]) -> bool:
    return all(map(names_the_same_column, first, other))


def _as_asked(names: list[str], data: list[list[str]], number: int) -> Blocks | None:
    for blocks in _repeated_names(names):
        if blocks.number == number:
            return blocks
    columns = max(map(len, [names, *data]))
    blocks = Blocks(0, math.ceil(columns / number), number)
    has_gaps = all(not part[-1] for cells in data for part in blocks.parts(cells))
    if blocks.width < 2 or (columns % number and not has_gaps):
        raise GeodesyError(
            tr(
                "The table's {columns} columns do not fall into {count} blocks. Check {setting}.",
                columns=columns,
                count=number,
                setting=Setting.BLOCKS,
            )
        )
    return blocks


def _repeated_names(names: list[str]) -> Iterator[Blocks]:
    for start in range(_MAX_SHARED + 1):
        for width in range(2, len(names) - start):
            first, *others = Blocks(start, width, MAX_BLOCKS).parts(names)
            number = 1 + len(list(takewhile(partial(_same_names, first), others)))
            shared = names[:start] + names[start + width * number :]
            if number > 1 and sum(map(bool, first)) > 1 and not any(map(meaning_of, shared)):
                yield Blocks(start, width, number)


def _names_its_points(blocks: Blocks, names: list[str], data: list[list[str]]) -> bool:
    """Blocks that share their points' names are two systems, or the two ends of lines."""
    first = blocks.parts(names)[0]
    named = [index for index, name in enumerate(first) if names_an_identifier(name) and not meaning_of(name)]
    if not named and all(coordinate_columns(first)) and not meaning_of(first[0]):
        named = [0]
    after = [cell for cells in data for cell in cells[blocks.start + blocks.width * blocks.number :] if cell]
    return bool(named) and not mostly(is_number, after) and _have_their_own(blocks, named[0], data)


def _have_their_own(blocks: Blocks, index: int, data: list[list[str]]) -> bool:
    """Whether no name in this column occurs in two blocks."""
    names = [set(column(parts, index)) for parts in zip(*map(blocks.parts, data))]
    return sum(map(len, names)) == len(set().union(*names))


def _repeated_columns(names: list[str], data: list[list[str]]) -> Iterator[Blocks]:
    """Without a header over each: a point's own name and two numbers with fractions, again and again."""
    columns = max(map(len, data), default=0)
    for number in range(MAX_BLOCKS, 1, -1):
        blocks = Blocks(0, math.ceil(columns / number), number)
        if len(data) < 2 or blocks.width < max(len(names), 3):
            continue
        by_block = list(zip(*map(blocks.parts, data)))
        first, *others = ([_kind(column(parts, index)) for index in range(blocks.width)] for parts in by_block)
        point_names = [name for parts in by_block for name in column(parts, 0)]
        is_a_list = first[0] == "other" and first.count("fractions") > 1 and len(set(point_names)) == len(point_names)
        if is_a_list and all(kinds == first for kinds in others):
            yield blocks


def _kind(cells: list[str]) -> str:
    if not cells:
        return "empty"
    return "fractions" if mostly(_FRACTION.search, cells) else "other"
