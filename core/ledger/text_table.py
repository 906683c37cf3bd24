"""Rows of a text file: its encoding and its separator."""

from __future__ import annotations

import codecs
import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

from ..messages import GeodesyError, mark, tr
from ..text.numbers import readings
from .limits import HEAD_ROWS, MAX_LINE, Row, checked_row

# Saved models hold a choice's index: only append.
ENCODINGS = {
    "auto": mark("Detect"),
    "utf-8": "UTF-8",
    "utf-16": "UTF-16",
    "windows-1252": "Windows-1252",
    "windows-1250": "Windows-1250",
    "cp850": "DOS 850",
    "mac-roman": "Mac Roman",
}
SEPARATORS = {
    "auto": mark("Detect"),
    "tab": mark("Tab"),
    "semicolon": mark("Semicolon"),
    "pipe": mark("Vertical bar"),
    "comma": mark("Comma"),
    "aligned": mark("Aligned columns"),
    "space": mark("Space"),
}
_DELIMITERS = {"tab": "\t", "semicolon": ";", "pipe": "|", "comma": ",", "space": " "}
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_ALIGNED_CELL = re.compile(r"(?:[-+±−–—] +(?=\d))?\S+(?:[^\S\t]\S+)*")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")


class TextTable:
    def __init__(self, path: Path, encoding: str = "auto", separator: str = "auto") -> None:
        self._path = path
        self.encoding = _detect_encoding(path, encoding)
        head = list(islice((line for line in self._lines() if line.strip()), HEAD_ROWS))
        self._spans = _column_spans(head)
        self.separator = self._detect_separator(head) if separator == "auto" else separator

    def describe(self) -> str:
        return tr(
            "Encoding: {encoding}. Separator: {separator}.",
            encoding=self.encoding.upper(),
            separator=tr(SEPARATORS[self.separator]),
        )

    def rows(self) -> Iterator[Row]:
        return self._split(self._lines(), self.separator)

    def _lines(self) -> Iterator[str]:
        with open(self._path, encoding=self.encoding) as file:
            try:
                for number, line in enumerate(iter(lambda: file.readline(MAX_LINE + 2), ""), 1):
                    if len(line.rstrip("\n")) > MAX_LINE:
                        raise GeodesyError(
                            tr("Line {line} is longer than {limit} characters.", line=number, limit=MAX_LINE)
                        )
                    line = line.strip("\ufeff\x1a")
                    if _CONTROL.search(line):
                        raise GeodesyError(tr("Line {line} holds binary data: this is no text table.", line=number))
                    yield line
            except UnicodeError as error:
                raise GeodesyError(
                    tr("The file is not valid {encoding}. Set the parameter ENCODING.", encoding=self.encoding.upper())
                ) from error

    def _split(self, lines: Iterable[str], separator: str) -> Iterator[Row]:
        if separator == "aligned":
            for number, line in enumerate(lines, 1):
                yield checked_row(number, _aligned_cells(line, self._spans))
            return
        if separator == "space":
            lines = (line.replace("\t", " ").lstrip(" ") for line in lines)
        ended: list[bool] = []
        reader = csv.reader(_then(lines, ended), delimiter=_DELIMITERS[separator], skipinitialspace=True)
        start = 1
        try:
            for cells in reader:
                if ended:
                    raise csv.Error
                yield checked_row(start, cells)
                start = reader.line_num + 1
        except csv.Error as error:
            raise GeodesyError(tr("Line {line} opens a quotation that is never closed.", line=start)) from error

    def _detect_separator(self, head: list[str]) -> str:
        """The one that cuts most lines into equally many cells, and leaves most of those numbers."""

        def merit(separator: str) -> float:
            rows = []
            try:
                for row in self._split(head, separator):
                    rows.append(row.cells)
            except GeodesyError:
                pass  # the head may end inside a quotation; a real fault shows when the rows are read
            widths = Counter(len(cells) for cells in rows if len(cells) > 1)
            if not widths:
                return 0
            width, count = widths.most_common(1)[0]
            numbers = sum(readings(cell) != (None, None) for cells in rows if len(cells) == width for cell in cells)
            # A tab, semicolon or bar is seldom there by chance; commas and spaces also occur within numbers.
            weight = {"comma": 1, "aligned": 1, "space": 0.5}.get(separator, 4)
            return weight * (count + min(numbers, 2 * count) / 2)

        best = max(list(SEPARATORS)[1:], key=merit)
        # If none gives a table, take the commonest, so that reading names what is wrong with it.
        return (
            best
            if merit(best)
            else max(("tab", "semicolon", "pipe"), key=lambda key: "".join(head).count(_DELIMITERS[key]))
        )


def _then(lines: Iterable[str], ended: list[bool]) -> Iterator[str]:
    """The lines, noting when they run out: csv asks for one more only inside an open quotation."""
    yield from lines
    ended.append(True)


def _detect_encoding(path: Path, wanted: str) -> str:
    with open(path, "rb") as file:
        head = file.read(4096)
        marked = next((name for bom, name in _BYTE_ORDER_MARKS.items() if head.startswith(bom)), "")
        if wanted not in ("auto", "utf-16"):
            return wanted
        if marked:
            return marked
        even, odd = head[0::2].count(0), head[1::2].count(0)
        if wanted == "utf-16" or max(even, odd) > len(head) / 4 > 4 * min(even, odd):
            return "utf-16-le" if odd >= even else "utf-16-be"
        file.seek(0)
        decoder = codecs.getincrementaldecoder("utf-8")("replace")
        invalid = accented = 0
        while block := file.read(8 * MAX_LINE):
            text = decoder.decode(block, final=len(block) < 8 * MAX_LINE)
            invalid += text.count("\ufffd") - block.count("\ufffd".encode())
            accented += len(text) - len(text.encode("ascii", "ignore"))
            if "\n" not in text and "\r" not in text:
                break  # such a line is refused later, so there is no need to read on
        # Mostly valid UTF-8 is damaged UTF-8: reading it says so, where Windows-1252 would garble it.
        return "windows-1252" if 2 * invalid > accented else "utf-8"


def _column_spans(head: list[str]) -> list[tuple[int, int]]:
    """Where the columns of aligned text stand, going by the lines that have the usual number of cells or more."""
    lines = [[match.span() for match in _ALIGNED_CELL.finditer(line)] for line in head]
    widths = Counter(len(spans) for spans in lines if len(spans) > 1)
    if not widths:
        return []
    width = max(widths.most_common(1)[0][0], next(iter(widths)))
    columns = zip(*(spans for spans in lines if len(spans) == width))
    return [(min(start for start, _ in column), max(end for _, end in column)) for column in columns]


def _aligned_cells(line: str, spans: list[tuple[int, int]]) -> list[str]:
    """Cells are two or more spaces apart. In a row with gaps, a cell goes to the column it stands in."""
    matches = list(_ALIGNED_CELL.finditer(line))
    if not 0 < len(matches) < len(spans):
        return [match[0] for match in matches]
    cells = [""] * len(spans)
    for match in matches:
        overlaps = [min(match.end(), end) - max(match.start(), start) for start, end in spans]
        column = overlaps.index(max(overlaps))
        cells[column] = f"{cells[column]}  {match[0]}".strip()
    return cells
