"""From rows of cells to a table: the rows that hold data, and the columns that hold numbers."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice, zip_longest
from pathlib import Path
from typing import Callable, NamedTuple, Union

from ..messages import GeodesyError, tr
from ..text.numbers import MarkEvidence, assumption, parse_number
from .headers import coordinate_columns, names_an_identifier
from .layout import field_names, find_header, number_count, table_width
from .limits import HEAD_ROWS, Row
from .spreadsheet import Spreadsheet
from .text_table import TextTable

Value = Union[str, float, None]
_RULE = re.compile(r"[-=_+|:─═ ]*")
_TOTAL = re.compile(r"(total|sum|summe|summa|gesamt|zusammen|übertrag):?", re.IGNORECASE)
_DIGITS = re.compile(r"\d\d")
_CODE = re.compile(r"0\d+|\d{16,}")  # digits that a number would lose


class Record(NamedTuple):
    line: int
    values: list[Value]
    fault: str  # why the row does not fit the table; `values` then holds its cells as text


class LedgerFile:
    """A ledger's columns and rows. Text files are read again for each pass and never held in memory.

    A column becomes numbers only if all of it can; otherwise it keeps its text, so nothing is lost.
    """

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
        self._table = _open(Path(path), encoding, separator, worksheet)
        head = list(islice(self._filled_rows(), HEAD_ROWS))
        if not head:
            raise GeodesyError(tr("{path} holds no table.", path=path))
        header = find_header(head) if header_row is None else self._row_at(header_row)
        self._header = header.cells
        self._first_line = header.line + 1
        below = [row for row in head if row.line > header.line]
        self.names = field_names(header.cells, table_width(header.cells, below, isinstance(self._table, Spreadsheet)))
        self.warnings: list[str] = []
        self.row_count = 0
        self._marks = self._decide_marks(decimal, canceled)
        self.numeric = [mark is not None for mark in self._marks]
        self.notes = [
            self._table.describe(),
            tr("Header: line {line}.", line=header.line) if header.cells else tr("There is no header."),
            *self._describe_marks(),
        ]
        skipped = [row for row in head if row.line < header.line + (not header.cells)]
        if skipped:
            self.notes.append(tr("Title lines skipped: {count}.", count=len(skipped)))
        self.warnings += [
            tr("Line {line} looks like data but stands above the header, and is skipped.", line=row.line)
            for row in skipped
            if number_count(row) > 1
        ][:3]

    def records(self) -> Iterator[Record]:
        width = len(self.names)
        for line, cells in self._data_rows():
            if fault := self._fault(cells):
                yield Record(line, [*(cells + [""] * width)[: width - 1], " | ".join(cells[width - 1 :])], fault)
                continue
            pairs = zip_longest(cells, self._marks)
            yield Record(
                line, [(parse_number(cell, mark) if mark else cell) if cell else None for cell, mark in pairs], ""
            )

    def _fault(self, cells: list[str]) -> str:
        if len(cells) > len(self.names):
            return tr("{count} cells, but the table has {width} columns", count=len(cells), width=len(self.names))
        return tr("a total, not a point") if _TOTAL.fullmatch(next(filter(None, cells))) else ""

    def _filled_rows(self) -> Iterator[Row]:
        for row in self._table.rows():
            text = "".join(row.cells)
            if text and not (len(text) > 2 and _RULE.fullmatch(text)):
                yield row

    def _data_rows(self) -> Iterator[Row]:
        header = [cell.casefold() for cell in self._header]
        for row in self._filled_rows():
            repeated = len(row.cells) == len(header) and [cell.casefold() for cell in row.cells] == header
            if row.line < self._first_line or repeated:
                continue
            # The rows below another header may have x and y the other way round.
            if header and not _DIGITS.search(" ".join(row.cells)) and all(coordinate_columns(row.cells)):
                raise GeodesyError(
                    tr("Line {line} starts a table with other columns. Put it in a file of its own.", line=row.line)
                )
            yield row

    def _row_at(self, line: int) -> Row:
        row = next((row for row in self._filled_rows() if row.line >= line), None) if line else Row(0, [])
        if row is None or row.line != line:
            raise GeodesyError(tr("HEADER_ROW: line {line} is empty.", line=line))
        return row

    def _decide_marks(self, decimal: str, canceled: Callable[[], bool]) -> list[str | None]:
        """For each column the `decimal` to parse it with, or None to keep its text."""
        x_columns, y_columns = coordinate_columns(self.names)
        coordinates = [index for index, name in enumerate(self.names) if name in x_columns + y_columns]
        identifiers = {index for index, name in enumerate(self.names) if names_an_identifier(name)}
        if len(self.names) > 2:
            identifiers.add(0)
        evidence = {
            index: MarkEvidence()
            for index in range(len(self.names))
            if index in coordinates or index not in identifiers
        }
        numeric, filled = set(evidence), set()
        for _, cells in self._data_rows():
            self.row_count += 1
            if self.row_count % 1024 == 0 and canceled():
                break
            for index, cell in enumerate(() if self._fault(cells) else cells):
                if cell and index in evidence:
                    filled.add(index)
                    if not evidence[index].add(cell) or (index not in coordinates and _CODE.fullmatch(cell)):
                        numeric.discard(index)
        marks: list[str | None] = [None] * len(self.names)
        for index in sorted(numeric & filled):
            neighbours = [evidence[other] for other in evidence if other != index and other in {*numeric, *coordinates}]
            try:
                marks[index] = self._mark(self.names[index], evidence[index], neighbours, decimal)
            except GeodesyError as error:
                if index in coordinates:
                    raise
                self.warnings.append(f"{error} {tr('The column stays text.')}")
        if self.row_count and any(marks[index] is None for index in coordinates):
            self.warnings.append(
                tr("The coordinates stay text, as not all are numbers. Converting them names the rows.")
            )
            marks = [None if index in coordinates else mark for index, mark in enumerate(marks)]
        return marks

    def _mark(self, name: str, evidence: MarkEvidence, neighbours: list[MarkEvidence], decimal: str) -> str | None:
        # GDAL writes number cells with a point, so in a spreadsheet 1.234 may be a fraction whatever the rest says.
        in_doubt = isinstance(self._table, Spreadsheet) and "point" in evidence.doubtful
        if decimal != "auto":
            if in_doubt and decimal == "comma":
                self.warnings.append(assumption(name, evidence.doubtful["point"], decimal))
            return decimal if evidence.certain <= {decimal} else None
        mark, warning = evidence.decide(name, neighbours)
        if in_doubt and mark == "comma":
            raise GeodesyError(
                tr("The decimal mark of column {column} is ambiguous. Set the parameter DECIMAL.", column=name)
            )
        if warning:
            self.warnings.append(warning)
        return None if mark == "mixed" and evidence.doubtful else mark

    def _describe_marks(self) -> Iterator[str]:
        for name, mark in zip(self.names, self._marks):
            kinds = {
                None: tr("text"),
                "point": tr("numbers with a decimal point"),
                "comma": tr("numbers with a decimal comma"),
            }
            yield tr("Column {column}: {kind}.", column=name, kind=kinds.get(mark, tr("numbers")))


def _open(path: Path, encoding: str, separator: str, worksheet: str) -> TextTable | Spreadsheet:
    try:
        with open(path, "rb") as file:
            signature = file.read(4)
    except OSError as error:
        raise GeodesyError(tr("Cannot read {path}: {cause}", path=path, cause=error.strerror)) from error
    if signature == b"\xd0\xcf\x11\xe0":
        raise GeodesyError(tr("{path} is an old or encrypted Office file. Save it as XLSX, ODS or CSV.", path=path))
    return Spreadsheet(path, worksheet) if signature == b"PK\x03\x04" else TextTable(path, encoding, separator)
