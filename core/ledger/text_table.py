"""Rows of a text file, cut at its separator."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice, takewhile
from pathlib import Path
from typing import TYPE_CHECKING

from ..messages import GeodesyError, tr
from ..settings import Doubt, Setting
from . import whitespace
from .cells import is_a_length, is_number, is_value, mentions_coordinates, mostly
from .chunks import BLOCK_ROWS, Chunk, plain_columns
from .comments import Comments
from .encodings import detect_encoding
from .extent import last_line
from .headers import names_one_pair
from .limits import HEAD_ROWS, MAX_LINE
from .options import SEPARATORS
from .padded_tabs import are_padded
from .table import Row, checked_row

_DELIMITERS = {"tab": "\t", "semicolon": ";", "pipe": "|", "comma": ","}
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
_SECONDS_MARK = re.compile(r"""(['′] *[\t;|,] *)"(?= *(?:[\t;|,]|$))""")  # in a header; it opens no quotation
_DIGIT = re.compile(r"\d")
_BLOCK = MAX_LINE  # characters read at a time

if TYPE_CHECKING:
    Numbered = Iterable[tuple[int, str]]


class TextTable:
    cells_are_certain = False

    def __init__(
        self, path: Path, encoding: str = "auto", separator: str = "auto", header_row: int | None = None
    ) -> None:
        self._path = path
        self.encoding, doubt = detect_encoding(path, encoding)
        self.doubts = [Doubt(Setting.ENCODING, doubt)] if doubt else []
        filled = list(islice((entry for entry in enumerate(self._lines(), 1) if entry[1].strip()), HEAD_ROWS))
        self._comments = Comments([line for _, line in filled])
        self.end = last_line(((row.line, row.cells[0]) for row in self._whole(filled)), header_row)
        head = [line for number, line in filled if number <= self.end]
        table_lines = self._without_remarks(head)
        cutters = [cutter for cutter in whitespace.cutters(table_lines) if separator in ("auto", cutter.separator)]
        self._cutter = cutters[0] if cutters else None
        self.separator = self._detect_separator(table_lines, cutters) if separator == "auto" else separator
        may_be_padded = separator == "auto" and self.separator not in ("semicolon", "pipe", "comma")
        if may_be_padded and are_padded(self._head_cells(table_lines, "tab")):
            self.separator = "tabs"
        self.is_positional = self.separator not in ("space", "tabs")

    def describe(self) -> str:
        return tr(
            "Encoding: {encoding}. Separator: {separator}.",
            encoding=self.encoding.upper(),
            separator=tr(SEPARATORS[self.separator]),
        )

    def rows(self) -> Iterator[Row]:
        return self._split(enumerate(self._lines(), 1), self.separator)

    def chunks(self) -> Iterator[Chunk]:
        delimiter, numbered = _DELIMITERS.get(self.separator), enumerate(self._lines(), 1)
        while block := list(islice(numbered, BLOCK_ROWS)):
            numbers, lines = zip(*block)
            columns = plain_columns(lines, delimiter) if delimiter and not self._comments.are_among(lines) else []
            yield Chunk(self._split(block, self.separator, numbered), numbers, columns)

    def lines(self) -> Iterator[Row]:
        return self._whole(enumerate(self._lines(), 1))

    def _whole(self, lines: Numbered) -> Iterator[Row]:
        for number, line in lines:
            comment = self._comments.text_of(line)
            yield Row(number, [(line if comment is None else comment).strip()], comment is not None)

    def _lines(self) -> Iterator[str]:
        count, rest = 0, ""
        with open(self._path, encoding=self.encoding) as file:
            try:
                while block := file.read(_BLOCK):
                    text = (rest + block).replace("\ufeff", "").replace("\x1a", "")
                    *lines, rest = text.split("\n")
                    if _CONTROL.search(text) or max(len(rest), len(lines[0]) if lines else 0) > MAX_LINE:
                        _refuse([*lines, rest], count + 1)
                    count += len(lines)
                    yield from lines
            except UnicodeError as error:
                raise GeodesyError(
                    tr(
                        "The file's letters are not stored as {encoding}. Set {setting} to another choice.",
                        encoding=self.encoding.upper(),
                        setting=Setting.ENCODING,
                    )
                ) from error
        if rest:
            yield rest

    def _without_remarks(self, head: list[str]) -> list[str]:
        """The lines that show the layout. A comment just above the rest may be their header."""
        texts = [self._comments.text_of(line) for line in head]
        lines = [line for line, text in zip(head, texts) if text is None]
        leading_comments = list(takewhile(lambda text: text is not None, texts))
        above = leading_comments[-1] if lines and leading_comments else None
        return [above, *lines] if above and names_one_pair(above) else lines

    def _split(self, lines: Numbered, separator: str, following: Numbered = ()) -> Iterator[Row]:
        """A quotation that is open at the end of `lines` takes what it needs from `following`."""
        if separator == "tabs":
            for row in self._split(lines, "tab", following):
                yield row._replace(cells=list(filter(None, row.cells)))
            return
        delimiter, numbered = _DELIMITERS.get(separator), iter(lines)
        for number, line in numbered:
            comment = self._comments.text_of(line)
            if comment is not None:
                line = comment
            if delimiter and '"' in line:
                line = _SECONDS_MARK.sub(r"\1″", line)
            if not delimiter:
                cells = self._cutter.cut(line) if self._cutter else [line]
            elif '"' not in line:
                cells = line.split(delimiter)
            elif comment is None:
                cells = _quoted_cells(number, line, chain(numbered, following), delimiter)
            else:  # a comment's quotation need not be closed
                cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
            yield checked_row(number, cells, comment is not None)

    def _detect_separator(self, head: list[str], cutters: list[whitespace.Cutter]) -> str:
        """The one that cuts most lines into equally many cells, and leaves most of those numbers."""
        merits = {separator: self._merit(head, separator) for separator in (*_DELIMITERS, cutters[0].separator)}
        best = max(merits, key=merits.__getitem__)
        if not merits[best]:  # take the commonest, so that reading names what is wrong with it
            return max(("tab", "semicolon", "pipe"), key=lambda key: "".join(head).count(_DELIMITERS[key]))
        rivals = [each for each in cutters if each.merit == cutters[0].merit and each.width != cutters[0].width]
        if best not in _DELIMITERS and rivals and any(re.search(r"(?<![\d.,])\d{1,3} \d{3}\b", line) for line in head):
            warning = tr(
                "A single space may group digits or separate columns. If the columns are wrong, set {setting}.",
                setting=Setting.SEPARATOR,
            )
            self.doubts.append(Doubt(Setting.SEPARATOR, warning))
        return best

    def _head_cells(self, head: list[str], separator: str) -> list[list[str]]:
        rows = []
        with suppress(GeodesyError):  # the head may end inside a quotation; a real fault shows when the rows are read
            for row in self._split(enumerate(head, 1), separator):
                rows.append(row.cells)
        return rows

    def _merit(self, head: list[str], separator: str) -> float:
        rows = self._head_cells(head, separator)
        widths = Counter(len(cells) for cells in rows if len(cells) > 1)
        if not widths:
            return 0
        width, count = widths.most_common(1)[0]
        usual = [cells for cells in rows if len(cells) == width]
        numbers = sum(is_number(cell) or is_a_length(cell) for cells in usual for cell in cells)
        merit = count + min(numbers, 2 * count) / 2
        # A tab, semicolon or bar is seldom there by chance; commas and spaces also occur within numbers and names.
        if separator == "comma":
            return 0 if _commas_are_decimal(head) else merit
        if separator == "pipe" and mostly(
            _is_a_block, [cell for cells in rows for cell in cells if _DIGIT.search(cell)]
        ):
            return 0
        if separator in _DELIMITERS:
            return 4 * merit
        if separator != "space" and numbers >= count:  # columns that stand in line, with a number in each row
            return merit
        return merit * (0.9 if numbers >= 1.5 * count else 0.5)


def _is_a_block(cell: str) -> bool:
    """Bars may also part whole blocks, whose columns are spaces apart."""
    return len(cell.split()) > 2 and whitespace.is_glued(cell)


def _commas_are_decimal(head: list[str]) -> bool:
    """Whether, in the lines with several numbers, spaces part them and every comma is inside one."""
    lines = [line.split() for line in head if re.search(r"\d,\d", line)]

    def decimal(words: list[str]) -> bool:
        return all(word.count(",") == 1 and word[-1] != "," and is_value(word) for word in words if "," in word)

    several = [words for words in lines if sum("," in word for word in words) > 1]
    return mostly(decimal, several) and sum(map(decimal, lines)) >= 0.8 * len(lines)


def _quoted_cells(number: int, line: str, following: Iterator[tuple[int, str]], delimiter: str) -> list[str]:
    """csv asks for another line only inside an open quotation."""

    def lines() -> Iterator[str]:
        yield line + "\n"
        for _, text in following:
            # A ditto mark opens one too, and the next would close it.
            if text.count(delimiter) == line.count(delimiter) > 1 and mentions_coordinates(text.split(delimiter)):
                break
            yield text + "\n"
        raise csv.Error

    try:
        return next(csv.reader(lines(), delimiter=delimiter, skipinitialspace=True))
    except csv.Error as error:
        raise GeodesyError(
            tr(
                "Line {line} opens a quotation that is never closed. If the mark means ditto, write the word.",
                line=number,
            )
        ) from error


def _refuse(lines: list[str], first: int) -> None:
    for number, line in enumerate(lines, first):
        if len(line) > MAX_LINE:
            raise GeodesyError(
                tr(
                    "Line {line} is longer than {limit} characters. Check that the file is a list of points.",
                    line=number,
                    limit=MAX_LINE,
                )
            )
        if _CONTROL.search(line):
            raise GeodesyError(
                tr(
                    "Line {line} holds binary data, so this is no text table. Save the list as CSV, XLSX or ODS.",
                    line=number,
                )
            )
