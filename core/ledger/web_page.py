"""The tables of a saved web page. They are read like the worksheets of a spreadsheet, and named 1, 2 and so on."""

from __future__ import annotations

import re
from html.parser import HTMLParser
from pathlib import Path

from ..messages import GeodesyError, tr
from ..settings import Doubt, Setting
from ..spreadsheet.cells import Cell, CellBudget, Rows
from .encodings import detect_encoding
from .limits import MAX_COLUMNS
from .options import ENCODINGS
from .spreadsheet import Spreadsheet

_MAX_BYTES = 100_000_000
_UNSEEN = ("script", "style", "sup")  # a raised 1 points to a footnote, and is no digit of the number before it
_BREAKS = ("br", "p", "div", "li", "h1", "h2", "h3", "h4", "caption", "title")
_CHARSET = re.compile(rb"""charset\s*=\s*["']?([-\w]+)""", re.IGNORECASE)


class WebPage(Spreadsheet):
    def __init__(self, path: Path, encoding: str, worksheet: str, header_row: int | None) -> None:
        if path.stat().st_size > _MAX_BYTES:
            raise GeodesyError(tr("The web page is larger than 100 MB. Save its table as CSV."))
        content, page = path.read_bytes(), _Page()
        encoding, doubt = _encoding_of(path, content, encoding)
        page.feed(content.decode(encoding, "replace"))
        page.close()
        tables = [table.rows for table in page.tables if any(len(cells) > 1 for _, cells in table.rows)]
        if not tables:
            raise GeodesyError(
                tr("The web page {path} holds no table. Copy the list into a text file, and read that.", path=path)
            )
        super().__init__({str(number): rows for number, rows in enumerate(tables, 1)}, worksheet, header_row)
        self.surroundings = [line for line in map(str.strip, "".join(page.text).splitlines()) if line]
        if doubt:
            self.doubts.append(Doubt(Setting.ENCODING, doubt))

    def describe(self) -> str:
        return tr("The web page's table {name} is read (of: {names}).", name=self._name, names=", ".join(self._names))


def _encoding_of(path: Path, content: bytes, wanted: str) -> tuple[str, str]:
    """The page's own word settles only what would be a guess: editors change the bytes and leave the word."""
    encoding, doubt = detect_encoding(path, wanted)
    stated = _CHARSET.search(content[:4096])
    name = stated[1].decode().lower().replace("iso-8859-1", "windows-1252") if stated else ""
    return (name, "") if doubt and name in ENCODINGS and name not in ("auto", "utf-8", "utf-16") else (encoding, doubt)


class _Table:
    """A cell that spans columns stands in the first. One that spans rows is repeated, unless it is a heading."""

    def __init__(self) -> None:
        self.rows: Rows = []
        self.text: list[str] | None = None  # of the open cell
        self._cells: list[Cell] = []
        self._spans, self._is_heading = (1, 1), False
        self._from_above: dict[int, tuple[str, int]] = {}  # by column: the text, and the last row that it reaches

    def begin_cell(self, attributes: dict[str, str | None], is_heading: bool) -> None:
        self.end_cell()
        self.text, self._is_heading = [], is_heading
        self._spans = _span(attributes.get("colspan")), _span(attributes.get("rowspan"))

    def end_cell(self) -> None:
        if self.text is None:
            return
        self._take_from_above()
        columns, rows = self._spans
        for text in [" ".join("".join(self.text).split())] + [""] * (columns - 1):
            self._from_above[len(self._cells)] = "" if self._is_heading else text, len(self.rows) + rows - 1
            self._cells.append(text)
        self.text = None

    def end_row(self) -> int:
        """It returns the number of its cells."""
        self.end_cell()
        if not self._cells:
            return 0
        self._take_from_above()
        self.rows.append((len(self.rows) + 1, self._cells))
        self._cells = []
        return len(self.rows[-1][1])

    def _take_from_above(self) -> None:
        while (above := self._from_above.get(len(self._cells))) and above[1] >= len(self.rows):
            self._cells.append(above[0])


def _span(value: str | None) -> int:
    return min(max(int(value), 1), MAX_COLUMNS) if value and re.fullmatch(r"[0-9]{1,6}", value) else 1


class _Page(HTMLParser):
    """Pages may leave out the tags that end a cell or a row, and may put one table inside another."""

    def __init__(self) -> None:
        super().__init__()
        self.tables: list[_Table] = []
        self.text: list[str] = []  # outside the cells
        self._open: list[_Table] = []
        self._unseen, self._budget = "", CellBudget()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("td", "th", "tr"):
            self._unseen = ""
        if tag in _UNSEEN:
            self._unseen = tag
        elif tag in _BREAKS:
            self.handle_data("\n")
        elif tag == "table":
            self.tables.append(_Table())
            self._open.append(self.tables[-1])
        elif self._open and tag == "tr":
            self._budget.spend(self._open[-1].end_row())
        elif self._open and tag in ("td", "th"):
            self._open[-1].begin_cell(dict(attrs), is_heading=tag == "th")

    def handle_endtag(self, tag: str) -> None:
        if tag == self._unseen:
            self._unseen = ""
        elif self._open and tag in ("td", "th"):
            self._open[-1].end_cell()
        elif self._open and tag == "table":
            self._open.pop().end_row()

    def handle_data(self, data: str) -> None:
        cell = self._open[-1].text if self._open else None
        if (
            self._unseen == "sup"
            and cell is not None
            and not re.fullmatch(r"[\s\[(]*(?:\d{1,2}|[a-f*†]?)[\s\])]*", data)
        ):
            cell.append(data)  # as the degree sign or the g of an angle
        elif not self._unseen:
            (self.text if cell is None else cell).append(data)

    def close(self) -> None:
        super().close()
        for table in self._open:
            table.end_row()
